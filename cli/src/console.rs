//! Standard input and output.
//!
//! Text from a peer must not be able to control the terminal or forge a line. So `print_stdout!`, `print_stderr!` and [`print_json`]
//! escape control characters, and commands use them in place of `println!`.

use std::io::{ErrorKind, IsTerminal, Read, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::{Context, Result, ensure};

/// Set once a write to stdout has failed, for any reason.
static STDOUT_FAILED: AtomicBool = AtomicBool::new(false);
/// Set if that reason was not a closed pipe.
static OUTPUT_IS_LOST: AtomicBool = AtomicBool::new(false);

/// Prints a line of the command's result on stdout, with control characters escaped.
macro_rules! print_stdout {
    ($($format:tt)*) => { $crate::console::print($crate::console::escape_controls(&format!($($format)*)).as_bytes()) };
}

/// Prints a line of progress, a warning or an error on stderr, with control characters escaped.
macro_rules! print_stderr {
    ($($format:tt)*) => {{
        let _ = std::io::Write::write_fmt(&mut std::io::stderr(), format_args!("{}\n", $crate::console::escape_controls(&format!($($format)*))));
    }};
}

/// Whether a character can control a terminal, start a line, or change the direction of the text around it.
fn is_terminal_control(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Replaces each character that could control a terminal with its Rust escape.
pub fn escape_controls(text: &str) -> String {
    text.chars().flat_map(|c| if is_terminal_control(c) { c.escape_default().collect() } else { vec![c] }).collect()
}

/// Prints JSON, with `\u` escapes for the characters that could control a terminal. That keeps its meaning: apart from
/// the line breaks of the layout, such characters occur only inside strings.
pub fn print_json(json: &str) {
    let mut safe = String::with_capacity(json.len());
    for c in json.chars() {
        if is_terminal_control(c) && c != '\n' { safe += &format!("\\u{:04x}", u32::from(c)) } else { safe.push(c) }
    }
    print(safe.as_bytes());
}

/// Quotes the text if necessary, so that it can be pasted into a POSIX shell as one argument.
pub fn shell_word(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:@%+,".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// Prints a line on stdout without escaping. Unlike `println!`, it does not panic if the write fails.
pub fn print(line: &[u8]) {
    let mut stdout = std::io::stdout().lock();
    if let Err(error) = stdout.write_all(line).and_then(|()| stdout.write_all(b"\n")).and_then(|()| stdout.flush())
        && !STDOUT_FAILED.swap(true, Relaxed)
        && error.kind() != ErrorKind::BrokenPipe
    {
        print_stderr!("error: cannot write the output: {error}");
        OUTPUT_IS_LOST.store(true, Relaxed);
    }
}

/// Whether a write to stdout failed for another reason than a closed pipe, such as a full disk. The command then fails.
pub fn is_output_lost() -> bool {
    OUTPUT_IS_LOST.load(Relaxed)
}

/// Whether stdout can no longer be written, as after `| head`. A command that prints a stream then stops.
pub fn is_stdout_closed() -> bool {
    STDOUT_FAILED.load(Relaxed)
}

/// Reads a file, or standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    const MAX_FILE_BYTES: u64 = 16_000_000;
    let failed = || format!("cannot read {}", path.display());
    let source: Box<dyn Read> = if path == "-" {
        if std::io::stdin().is_terminal() {
            print_stderr!("Reading from standard input, until Ctrl-D.");
        }
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path).with_context(failed)?)
    };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).with_context(failed)?;
    ensure!(
        bytes.len() as u64 <= MAX_FILE_BYTES,
        "{} is larger than any message may be: {MAX_FILE_BYTES} bytes",
        path.display()
    );
    Ok(bytes)
}

/// Reads a file of text, which must be UTF-8, without its byte-order mark.
pub fn read_text(path: &Path) -> Result<String> {
    let bytes = read(path)?;
    Ok(ngmlc_api::plumbing::utf8_text(&bytes).with_context(|| path.display().to_string())?.to_owned())
}

/// An error and its causes on one line. A `SetupError` has its cause in its own message, which is not repeated.
pub fn with_causes(error: &anyhow::Error) -> String {
    let mut texts = Vec::new();
    for cause in error.chain() {
        texts.push(cause.to_string());
        if cause.is::<ngmlc_client::SetupError>() {
            break;
        }
    }
    texts.join(": ")
}
