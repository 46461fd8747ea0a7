//! Helpers for reading PEM files, which tolerate a byte-order mark and explain the usual mistakes.

use crate::SetupError;

/// Strips a UTF-8 byte-order mark. Fails if the bytes are UTF-16 or binary, with an error that calls the file `what`.
pub(crate) fn pem_text<'a>(what: &str, pem: &'a [u8]) -> Result<&'a [u8], SetupError> {
    if pem.contains(&0) {
        return Err(SetupError::new(format!("the {what} is UTF-16 or binary (DER): it must be PEM, saved as UTF-8")));
    }
    Ok(pem.strip_prefix(b"\xef\xbb\xbf").unwrap_or(pem))
}

/// The label of each block, such as `CERTIFICATE`. Only short, plain labels are returned, so that an error message that
/// shows them cannot leak a key.
pub(crate) fn labels(pem: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(pem);
    let labels =
        text.split("-----BEGIN ").skip(1).filter_map(|block| block.split_once("-----")).map(|(label, _)| label);
    let is_plain =
        |label: &&str| label.len() <= 40 && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ');
    labels.filter(is_plain).map(str::to_owned).collect()
}

/// Describes what a file holds in place of the expected block, as the end of an error message.
pub(crate) fn found_instead(pem: &[u8]) -> String {
    match labels(pem).first() {
        Some(label) => format!("the file holds a block of the kind {label}"),
        None => "the file has no line that starts with -----BEGIN".to_owned(),
    }
}
