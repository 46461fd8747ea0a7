//! Child processes, each pinned to a core.

use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, ChildStdout, Command, Stdio};

use anyhow::{Context, Result};

pub const SERVER_CORE: &str = "0";
pub const LOAD_CORE: &str = "1";

pub fn pinned(core: &str, program: impl AsRef<std::ffi::OsStr>) -> Command {
    let mut command = Command::new("taskset");
    command.args(["--cpu-list", core]).arg(program);
    command
}

/// This program in one of its roles. It is killed when this is dropped.
pub struct Role(Child, Lines<BufReader<ChildStdout>>);

impl Role {
    pub fn start(core: &str, seconds: u64, arguments: &[&str]) -> Result<Self> {
        let mut command = pinned(core, std::env::current_exe()?);
        let mut child = command.arg(format!("--seconds={seconds}")).args(arguments).stdout(Stdio::piped()).spawn()?;
        let lines = BufReader::new(child.stdout.take().context("there is no pipe")?).lines();
        Ok(Self(child, lines))
    }

    /// The next line that it prints.
    pub fn read<T: std::str::FromStr<Err: std::error::Error + Send + Sync + 'static>>(&mut self) -> Result<T> {
        Ok(self.1.next().context("a part of the benchmark ended early")??.parse()?)
    }
}

impl Drop for Role {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
