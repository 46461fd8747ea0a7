//! Standard input and output.

use std::io::{ErrorKind, IsTerminal, Read, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::{Context, Result, ensure};

static STDOUT_FAILED: AtomicBool = AtomicBool::new(false);
static OUTPUT_IS_LOST: AtomicBool = AtomicBool::new(false);

/// Prints a line of readable output.
macro_rules! say {
    ($($format:tt)*) => { $crate::console::print($crate::console::escape_controls(&format!($($format)*)).as_bytes()) };
}

/// Prints a line for a person, on stderr.
macro_rules! tell {
    ($($format:tt)*) => {{
        let _ = std::io::Write::write_fmt(&mut std::io::stderr(), format_args!("{}\n", $crate::console::escape_controls(&format!($($format)*))));
    }};
}

/// Whether a character can steer a terminal, start a line, or turn the direction of the text around it.
fn is_terminal_control(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Text from a peer stays text.
pub fn escape_controls(text: &str) -> String {
    text.chars().flat_map(|c| if is_terminal_control(c) { c.escape_default().collect() } else { vec![c] }).collect()
}

/// Prints JSON, with what could steer a terminal as escapes. Such a character can stand only inside a string, but for the
/// line breaks of the layout.
pub fn print_json(json: &str) {
    let mut safe = String::with_capacity(json.len());
    for c in json.chars() {
        if is_terminal_control(c) && c != '\n' { safe += &format!("\\u{:04x}", u32::from(c)) } else { safe.push(c) }
    }
    print(safe.as_bytes());
}

/// A word that a person may paste into a shell.
pub fn shell_word(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:@%+,".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// Prints a line as it is. A closed pipe is no reason to panic.
pub fn print(line: &[u8]) {
    let mut stdout = std::io::stdout().lock();
    if let Err(error) = stdout.write_all(line).and_then(|()| stdout.write_all(b"\n")).and_then(|()| stdout.flush())
        && !STDOUT_FAILED.swap(true, Relaxed)
        && error.kind() != ErrorKind::BrokenPipe
    {
        tell!("error: cannot write the output: {error}");
        OUTPUT_IS_LOST.store(true, Relaxed);
    }
}

/// Whether output could not be written although it was wanted, so that the command has failed.
pub fn is_output_lost() -> bool {
    OUTPUT_IS_LOST.load(Relaxed)
}

/// Whether whoever read the output has gone.
pub fn is_unread() -> bool {
    STDOUT_FAILED.load(Relaxed)
}

/// Reads a file, or standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    const MAX_FILE_BYTES: u64 = 16_000_000;
    let failed = || format!("cannot read {}", path.display());
    let source: Box<dyn Read> = if path == "-" {
        if std::io::stdin().is_terminal() {
            tell!("Reading from standard input, until Ctrl-D.");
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
