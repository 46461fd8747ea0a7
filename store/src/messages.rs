//! Converts messages to and from the JSON that is stored.

use ngmlc_api::Message;

use crate::Error;

/// Decodes without a limit on nesting, so that a message can be read back whatever limit it was received under.
pub(crate) fn read<M: Message>(json: &[u8]) -> Result<M, Error> {
    M::from_json_with_max_depth(json, usize::MAX).map_err(Error::unreadable)
}

/// Encodes a received message without validating it. Some rules bind only the sender, and a message that we have
/// accepted must be stored even if it breaks them.
pub(crate) fn as_received(message: &impl Message) -> Vec<u8> {
    serde_json::to_vec(message).expect("a message has only strings as keys")
}

/// Escapes all but ASCII in a JSON text, so that a `text` column can hold it in a database of any encoding.
#[cfg(feature = "nef")]
pub(crate) fn in_ascii(json: String) -> String {
    if json.is_ascii() {
        return json;
    }
    let escape = |unit: u16| match u8::try_from(unit).ok().filter(u8::is_ascii) {
        Some(ascii) => char::from(ascii).to_string(),
        None => format!("\\u{unit:04x}"),
    };
    json.encode_utf16().map(escape).collect()
}
