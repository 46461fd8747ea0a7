//! The commands, on a small made-up specification. `ci/revisions` runs them on the real ones.

mod apis;
mod closed_pipe;
mod revisions;

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

const MAIN: &str = "TS29515_Ngmlc_Location.yaml";
const OTHER: &str = "TS29571_Other.yaml";

/// A temporary workspace in which the small specification has been pulled and generated. Its folder `source` has a copy
/// of the YAML files for a test to edit.
struct Workspace(tempfile::TempDir);

impl Workspace {
    fn new() -> Self {
        let workspace = Self(tempfile::tempdir().unwrap());
        for folder in ["spec", "source"] {
            fs::create_dir(workspace.path(folder)).unwrap();
        }
        fs::write(workspace.path("spec/notes.toml"), "").unwrap();
        workspace.edit(MAIN, "", "");
        assert!(workspace.pull().0 && workspace.run(&["gen"]).0);
        workspace
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Restores the source, and makes one change to it.
    fn edit(&self, file: &str, from: &str, to: &str) {
        for name in [MAIN, OTHER] {
            let text = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tiny").join(name)).unwrap();
            assert!(name != file || text.contains(from), "{from}");
            fs::write(self.path("source").join(name), if name == file { text.replacen(from, to, 1) } else { text })
                .unwrap();
        }
    }

    fn command(&self, arguments: &[&str]) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_xtask"));
        command.current_dir(self.0.path()).env("NO_PROXY", "*").arg("--root=.").args(arguments);
        command
    }

    /// Whether the command succeeded, and its stdout followed by its stderr.
    fn run(&self, arguments: &[&str]) -> (bool, String) {
        let output = self.command(arguments).output().unwrap();
        assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
        (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    fn pull(&self) -> (bool, String) {
        self.run(&["spec", "pull", "--from", "source"])
    }

    /// Runs a pull, `gen` and `gen --check`, which must succeed. Returns all the generated code, with each run of white
    /// space as one space.
    fn regenerate(&self) -> String {
        for (succeeded, output) in [self.pull(), self.run(&["gen"]), self.run(&["gen", "--check"])] {
            assert!(succeeded, "{output}");
        }
        let code = self.outputs().into_iter().filter(|(path, _)| path.extension().unwrap() == "rs");
        code.flat_map(|(_, text)| text.split_whitespace().map(|word| format!("{word} ")).collect::<Vec<_>>()).collect()
    }

    fn report(&self) -> Value {
        let (succeeded, output) = self.run(&["spec", "diff", "--from", "source", "--json"]);
        assert!(succeeded, "{output}");
        serde_json::from_str(&output).unwrap()
    }

    /// Makes a further change to the source, wherever the text stands.
    fn replace(&self, file: &str, from: &str, to: &str) {
        let path = self.path("source").join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(from), "{from}");
        fs::write(path, text.replace(from, to)).unwrap();
    }

    /// The text of each file directly in `spec/` and `gen/src/generated`.
    fn outputs(&self) -> BTreeMap<PathBuf, String> {
        let entries =
            ["spec", "gen/src/generated"].into_iter().flat_map(|folder| fs::read_dir(self.path(folder)).unwrap());
        entries
            .map(|entry| entry.unwrap().path())
            .filter(|path| path.is_file())
            .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
            .collect()
    }
}

#[test]
fn the_contract_holds_what_is_reached_and_no_prose() {
    let workspace = Workspace::new();
    let contract: Value =
        serde_json::from_str(&workspace.outputs()[&workspace.path("spec/ngmlc.openapi.json")]).unwrap();
    let schemas = contract["components"]["schemas"].as_object().unwrap();
    assert!(schemas.keys().eq(["Question", "Question_TS29571_Other"]));
    assert_eq!(
        schemas["Question"]["properties"]["description"],
        json!({ "$ref": "#/components/schemas/Question_TS29571_Other" })
    );
    let everything: String = workspace.outputs().into_values().collect();
    assert!(!everything.contains("SOME PROSE") && !everything.contains(workspace.0.path().to_str().unwrap()));
    assert!(everything.contains("version = \"1.2.3\"") && everything.contains("pub next: Option<Box<Question>>"));
    assert!(workspace.pull().1.contains("warning: the fix add-location-datas-is-an-object"));
}

#[test]
fn a_released_member_needs_a_note_and_a_new_one_is_only_listed() {
    let workspace = Workspace::new();
    fs::create_dir(workspace.path("api")).unwrap();
    let released = "pub ngmlc_api::types::Question::title: Title\npub ngmlc_api::types::QuestionMood::Calm\n";
    fs::write(workspace.path("api/ngmlc_api.txt"), released).unwrap();
    let (succeeded, output) = workspace.run(&["notes"]);
    assert!(!succeeded && output.contains("\n  Question.title\n  Question.mood.CALM"), "{output}");

    let notes = "[members]\ntitle = 'What is asked.'\n'Question.mood.CALM' = 'No hurry.'\n";
    fs::write(workspace.path("spec/notes.toml"), notes).unwrap();
    let (succeeded, output) = workspace.run(&["notes"]);
    assert!(succeeded && output.contains("without a note yet: Question.size"), "{output}");
    let code = workspace.regenerate();
    assert!(code.contains("What is asked. `title` on the wire.") && code.contains("No hurry. `CALM` on the wire."));
}

#[test]
fn a_file_as_people_save_it_gives_the_same_contract() {
    let workspace = Workspace::new();
    let before = workspace.outputs();
    let path = workspace.path("source").join(MAIN);
    let text = fs::read_to_string(&path).unwrap();
    for variant in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")),
        text.replace('\n', "\t\n\t\n"),
        text.replace("      type: object", "     \ttype:\tobject"),
    ] {
        fs::write(&path, variant).unwrap();
        assert!(workspace.pull().0 && workspace.outputs() == before);
    }
}

#[test]
fn a_fault_is_named_with_its_file_and_place_and_nothing_is_written() {
    let workspace = Workspace::new();
    let before = workspace.outputs();
    let question = format!("{MAIN}#/components/schemas/Question");
    let faults = [
        (MAIN, "TS29571_Other", "TS29571_Gone", [question.as_str(), "cannot read TS29571_Gone.yaml"]),
        (MAIN, "TS29571_Other", "../source/TS29571_Other", [&question, "not a plain file name"]),
        (OTHER, "    Question:", "    Renamed:", [&question, "no such component"]),
        (OTHER, "minItems: 1", "minItems: [1", [OTHER, "line 9"]),
        (
            OTHER,
            "minItems: 1",
            "minItems: 1\n      minItems: 2",
            ["TS29571_Other.yaml#/components/schemas/Question/minItems", "repeated"],
        ),
        (OTHER, "minItems: 1", "minItems: many", [OTHER, r#"`minItems` must be a count, but it is "many""#]),
        (MAIN, "[CALM]", "[CALM, { a: b }]", ["properties/mood/anyOf/0", r#"item 1 is {"a":"b"}"#]),
        (MAIN, "minimum: 1", "multipleOf: 2", ["Question/properties/size", "does not know `multipleOf: 2`"]),
        (MAIN, "minimum: 1", "minLength: 1", ["Question/properties/size", "`minLength: 1` beside `type: integer`"]),
        (MAIN, "default: 2", "default: 6", [&question, "default"]),
        (MAIN, "maxLength: 9", "pattern: '(?=a)'", ["Question/properties/title", "pattern"]),
        (MAIN, "[title]", "[titel]", [&question, "titel"]),
        (MAIN, "required: [title]", "additionalProperties: false", [&question, "additionalProperties"]),
        (MAIN, "next: { $ref", "next: { maxProperties: 1, $ref", ["Question/properties/next", "maxProperties"]),
        (MAIN, "summary: SOME PROSE", "parameters: [{ name: a, in: query }]", ["#/paths/~1ask/post", "parameters"]),
        (MAIN, "    post:", "    get:", ["#/paths/~1ask", "only POST"]),
    ];
    for (file, from, to, words) in faults {
        workspace.edit(file, from, to);
        let (succeeded, output) = workspace.pull();
        assert!(!succeeded && words.iter().all(|word| output.contains(word)), "{to}: {output}");
        assert!(workspace.outputs() == before);
    }
}

#[test]
fn the_drift_check_finds_edits_strays_and_a_changed_contract() {
    let workspace = Workspace::new();
    let before = workspace.outputs();
    assert!(workspace.run(&["gen", "--check"]).0);
    let edited = workspace.path("gen/src/generated/mod.rs");
    fs::write(&edited, before[&edited].clone() + "// by hand\n").unwrap();
    fs::write(workspace.path("gen/src/generated/extra.rs"), "").unwrap();
    fs::remove_file(workspace.path("gen/src/generated/server.rs")).unwrap();
    let (succeeded, output) = workspace.run(&["gen", "--check"]);
    assert!(
        !succeeded
            && ["-// by hand", "stray file: extra.rs", "missing file: server.rs"]
                .iter()
                .all(|line| output.contains(line)),
        "{output}"
    );
    assert!(workspace.run(&["gen"]).0 && workspace.outputs() == before);

    let contract = workspace.path("spec/ngmlc.openapi.json");
    fs::write(&contract, before[&contract].replace("\"maxLength\": 9", "\"maxLength\": 8")).unwrap();
    assert!(workspace.run(&["gen"]).1.contains("does not match the digest"));
}

#[test]
fn a_lock_of_format_1_opens_and_a_later_one_is_refused() {
    let workspace = Workspace::new();
    let path = workspace.path("spec/lock.toml");
    let digest = fs::read_to_string(&path).unwrap().lines().find(|line| line.starts_with("digest")).unwrap().to_owned();
    let lock = |format| {
        format!(
            "format = {format}\nsource = 's'\n{digest}\nfixes = []\n[files.a]\nspecification = 'b'\nversion = 'c'\napi_version = 'd'\n"
        )
    };
    for (format, opens) in [(1, true), (2, false)] {
        fs::write(&path, lock(format)).unwrap();
        assert_eq!(workspace.run(&["gen", "--check"]).0, opens);
    }
}

#[test]
fn a_url_source_fetches_each_file_of_the_ref_and_keeps_no_secret() {
    let workspace = Workspace::new();
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let folder = workspace.path("source");
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || {
        for mut stream in listener.incoming().map(Result::unwrap) {
            let head: Vec<_> =
                BufReader::new(&stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
            let file = head[0]
                .strip_prefix("GET /raw/REL-18/")
                .and_then(|rest| fs::read_to_string(folder.join(rest.split('?').next()?)).ok());
            let (status, body) = file.map_or((404, String::new()), |body| (200, body));
            write!(stream, "HTTP/1.1 {status} -\r\nconnection: close\r\ncontent-length: {}\r\n\r\n{body}", body.len())
                .unwrap();
        }
    });
    let url = format!("http://user:secret@{address}/raw/<ref>/<file>?token=secret");
    assert!(workspace.run(&["spec", "pull", "--from", &url]).0 && workspace.run(&["gen", "--check"]).0);
    assert!(
        workspace.outputs()[&workspace.path("spec/lock.toml")]
            .contains(&format!("source = \"http://{address}/raw/REL-18/<file>\""))
    );
    let (succeeded, output) = workspace.run(&["spec", "pull", "--from", &url, "--ref", "REL-99"]);
    assert!(
        !succeeded
            && output.contains(&format!("REL-99/{MAIN}"))
            && output.contains("404")
            && !output.contains("secret"),
        "{output}"
    );
}

#[test]
fn the_diff_marks_each_change_and_writes_nothing() {
    let workspace = Workspace::new();
    let before = workspace.outputs();
    assert!(workspace.run(&["spec", "diff", "--from", "source"]).1.contains("The contract does not change."));
    let changes = [
        (
            "        size:",
            "        new: { type: boolean }\n        size:",
            json!(["added", "member", "Question.new", false, false]),
        ),
        (
            "        next: { $ref: '#/components/schemas/Question' }",
            "",
            json!(["removed", "member", "Question.next", true, false]),
        ),
        ("[title]", "[title, size]", json!(["changed", "member", "Question.size", true, true])),
        ("maximum: 5", "maximum: 4", json!(["changed", "constraint", "Question.size", true, false])),
        ("maximum: 5", "maximum: 6", json!(["changed", "constraint", "Question.size", false, false])),
        ("default: 2", "default: 3", json!(["changed", "default", "Question.size", true, false])),
        (
            "maxLength: 9",
            "maxLength: 9, pattern: 'a|b'",
            json!(["changed", "constraint", "Question.title", true, false]),
        ),
        ("[CALM]", "[CALM, CROSS]", json!(["added", "enum value", "Question.mood", false, false])),
        ("[CALM]", "[CROSS]", json!(["removed", "enum value", "Question.mood", false, false])),
        (", { type: string }]", "]", json!(["changed", "constraint", "Question.mood", true, true])),
        ("/ask:", "/tell:", json!(["removed", "operation", "ask", true, false])),
    ];
    for (from, to, expected) in changes {
        workspace.edit(MAIN, from, to);
        let report = workspace.report();
        assert_eq!(
            json!(["action", "subject", "name", "breaks_wire", "breaks_rust"].map(|key| &report["changes"][0][key])),
            expected
        );
    }
    workspace.edit(MAIN, "maxLength: 9", "pattern: 'a|b'");
    let markdown = workspace.run(&["spec", "diff", "--from", "source"]).1;
    assert!(
        markdown.contains(r"match a\|b` | **breaking on the wire** |")
            && markdown.contains("- `callback-names-notifURI`"),
        "{markdown}"
    );
    assert!(workspace.outputs() == before);
}
