//! The `ngmlc` binary, as a user runs it.

mod check;
mod core;
mod offline;
mod online;
mod serve;
mod sessions;

use std::process::Stdio;

use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader, Lines};
use tokio::process::{Child, ChildStdout, Command};

const UE: &str = "imsi-001010000000001";

struct CommandOutput {
    code: i32,
    out: String,
    err: String,
}

impl CommandOutput {
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.err))
    }
}

/// Starts `ngmlc` with piped input and output. The arguments are separated by single spaces.
fn spawn(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ngmlc"));
    command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .kill_on_drop(true)
        .spawn()
        .unwrap()
}

async fn finish(child: Child) -> CommandOutput {
    let output = child.wait_with_output().await.unwrap();
    CommandOutput {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

async fn run_with_input(arguments: &str, input: impl AsRef<[u8]>) -> CommandOutput {
    let mut child = spawn(arguments);
    // A command that is misused ends without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref()).await;
    finish(child).await
}

async fn run(arguments: &str) -> CommandOutput {
    run_with_input(arguments, "").await
}

fn lines(child: &mut Child) -> Lines<BufReader<ChildStdout>> {
    BufReader::new(child.stdout.take().unwrap()).lines()
}

/// Starts `ngmlc sandbox` on a free port, and returns the process and its apiRoot.
async fn sandbox(arguments: &str) -> (Child, String) {
    let mut child = spawn(format!("sandbox --listen 127.0.0.1:0 {arguments}").trim_end());
    let line = lines(&mut child).next_line().await.unwrap().unwrap();
    (child, line.strip_prefix("Listening on ").unwrap().to_owned())
}

#[cfg(unix)]
async fn signal(child: &Child, name: &str) {
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -s {name} {}", child.id().unwrap())])
            .status()
            .await
            .unwrap()
            .success()
    );
}
