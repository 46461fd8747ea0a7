//! `cargo xtask bench`: runs the script `bench/run`.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::console;

pub fn run(root: &Path, arguments: &[String]) -> Result<()> {
    // The benchmark would die on a closed pipe, so its output is relayed through `console`, unless it goes to a
    // terminal.
    let stdout = if io::stdout().is_terminal() { Stdio::inherit() } else { Stdio::piped() };
    let mut child = Command::new("bash")
        .arg(root.join("bench/run"))
        .args(arguments)
        .stdout(stdout)
        .spawn()
        .context("cannot start bench/run")?;
    let relayed = match child.stdout.take() {
        Some(mut output) => io::copy(&mut output, &mut console::Stdout),
        None => Ok(0),
    };
    let status = child.wait().context("cannot wait for bench/run")?;
    relayed.context("cannot write to stdout")?;
    ensure!(status.success(), "the benchmark failed");
    Ok(())
}
