//! The commands, when nobody reads their output any more, as in `cargo xtask spec diff | head -1`.

use super::*;

/// The writing end of a pipe whose reader has gone.
fn closed_pipe() -> std::io::PipeWriter {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    writer
}

/// Runs a command with a closed stdout, and returns its exit code and its stderr.
fn run_unread(workspace: &Workspace, arguments: &[&str]) -> (Option<i32>, String) {
    let output = workspace.command(arguments).stdout(closed_pipe()).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let workspace = Workspace::new();
    assert_eq!(run_unread(&workspace, &["spec", "diff", "--from", "source"]), (Some(0), String::new()));
    assert_eq!(run_unread(&workspace, &["gen", "--check"]), (Some(0), String::new()));
}

#[test]
fn a_closed_pipe_skips_no_work() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "[CALM]", "[CALM, CROSS]");
    // This pull also prints warnings, so stderr is closed too.
    for arguments in [&["spec", "pull", "--from", "source"][..], &["gen"][..]] {
        let status = workspace.command(arguments).stdout(closed_pipe()).stderr(closed_pipe()).status().unwrap();
        assert_eq!(status.code(), Some(0), "{arguments:?}");
    }
    assert!(workspace.outputs()[&workspace.path("spec/names.toml")].contains("CROSS"));
    assert!(workspace.run(&["gen", "--check"]).0);

    fs::create_dir(workspace.path("bench")).unwrap();
    fs::write(workspace.path("bench/run"), "set -e\necho first\necho second\necho >finished\n").unwrap();
    assert_eq!(run_unread(&workspace, &["bench"]).0, Some(0));
    assert!(workspace.path("finished").exists());
    let (succeeded, output) = workspace.run(&["bench"]);
    assert!(succeeded && output.starts_with("first\nsecond\n"), "{output}");
}

#[test]
fn a_closed_pipe_hides_no_failure() {
    let workspace = Workspace::new();
    fs::write(workspace.path("gen/src/generated/extra.rs"), "").unwrap();
    let (code, stderr) = run_unread(&workspace, &["gen", "--check"]);
    assert!(code == Some(1) && stderr.contains("has drifted"), "{code:?}: {stderr}");

    let status = workspace.command(&["gen", "--check"]).stdout(closed_pipe()).stderr(closed_pipe()).status().unwrap();
    assert_eq!(status.code(), Some(1));
}
