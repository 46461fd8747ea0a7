//! Message types that are chosen at run time, for tools that are given a type's name and a JSON text.

use super::message::write;
use super::values::unknown_members::{UnknownMember, UnknownMemberFinder};
use super::{Bounds, DEFAULT_MAX_DEPTH, Invalid, Message, Reader, as_received, check_outgoing, without_bom};

/// A message type that is chosen at run time, by its name in the contract.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct MessageType {
    pub name: &'static str,
    /// Reads a message as a receiver does, and writes it again.
    pub reencode: fn(&[u8]) -> Result<Vec<u8>, Invalid>,
    /// Decodes a message, and checks it against every rule for its sender, including those that the SDKs only log.
    pub check_outgoing: fn(&[u8]) -> Result<(), Invalid>,
    /// The first hundred members that the contract does not define. Empty if the message breaks the schema.
    pub unknown_members: fn(&[u8]) -> Vec<UnknownMember>,
    /// Takes a message through `Deserialize` and `Serialize`.
    #[cfg(test)]
    pub through_serde: fn(&str) -> serde_json::Result<String>,
}

impl MessageType {
    pub(crate) const fn of<M: Message + serde::de::DeserializeOwned>(name: &'static str) -> Self {
        Self {
            name,
            reencode: |json| as_received::<M>(json).map(|message| write(&message)),
            check_outgoing: |json| check_outgoing(&as_received::<M>(json)?),
            unknown_members: unknown_members::<M>,
            #[cfg(test)]
            through_serde: |json| serde_json::to_string(&serde_json::from_str::<M>(json)?),
        }
    }
}

/// Decodes without the prose rules: a misspelt member is a likely reason for breaking one, and must still be found.
pub fn unknown_members<M: Message>(json: &[u8]) -> Vec<UnknownMember> {
    let mut finder = UnknownMemberFinder::default();
    if let Ok(message) =
        Reader::document::<M>(without_bom(json), DEFAULT_MAX_DEPTH, &mut Bounds::default_for(json).meter())
    {
        M::find_unknown(&message, &mut finder);
    }
    finder.found
}
