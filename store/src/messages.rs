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
