//! Printing that tolerates a closed pipe.
//!
//! `println!` panics when the reader of a pipe has gone, as in `cargo xtask spec diff | head -1`. Here such output is
//! discarded, so the command finishes its work and exits with its own status. Any other failure to write to stdout,
//! such as a full disk, is an error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use anyhow::{Context, Result};

/// Standard output, which discards what is written after its reader has gone.
pub struct Stdout;

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match io::stdout().write(bytes) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(bytes.len()),
            result => result,
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match io::stdout().flush() {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result,
        }
    }
}

/// Prints to stdout.
pub fn print(text: impl Display) -> Result<()> {
    Stdout.write_all(text.to_string().as_bytes()).and_then(|()| Stdout.flush()).context("cannot write to stdout")
}

/// Prints a line to stdout.
pub fn print_line(text: impl Display) -> Result<()> {
    print(format!("{text}\n"))
}

/// Prints a warning to stderr.
pub fn warning(text: impl Display) {
    print_to_stderr("warning", text);
}

/// Prints an error to stderr.
pub fn error(text: impl Display) {
    print_to_stderr("error", text);
}

fn print_to_stderr(level: &str, text: impl Display) {
    // A failure to write to stderr cannot be reported anywhere.
    let _ = writeln!(io::stderr(), "{level}: {text}");
}
