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

/// The processor time that a process has used so far, in seconds: all its threads', and the kernel's on its behalf.
pub fn processor_time(process: u32) -> Result<f64> {
    const TICKS_A_SECOND: f64 = 100.0;
    let stat = std::fs::read_to_string(format!("/proc/{process}/stat"))?;
    let fields = stat.rsplit_once(") ").context("the process has no name")?.1.split(' ');
    Ok(fields.skip(11).take(2).map(str::parse::<f64>).sum::<Result<f64, _>>()? / TICKS_A_SECOND)
}

/// A child process, usually this program in one of its roles. It is killed when this is dropped.
pub struct Role(Child, Lines<BufReader<ChildStdout>>);

impl Role {
    pub fn start(core: &str, seconds: u64, arguments: &[&str]) -> Result<Self> {
        let mut command = pinned(core, std::env::current_exe()?);
        Self::spawn(command.arg(format!("--seconds={seconds}")).args(arguments))
    }

    pub fn spawn(command: &mut Command) -> Result<Self> {
        let mut child = command.stdout(Stdio::piped()).spawn()?;
        let lines = BufReader::new(child.stdout.take().context("there is no pipe")?).lines();
        Ok(Self(child, lines))
    }

    pub fn processor_time(&self) -> Result<f64> {
        processor_time(self.0.id())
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
