//! What the other ngmlc crates build on. It is not part of the public API, and may change in any release.

#[cfg(feature = "client")]
pub mod client;
#[cfg(feature = "server")]
pub mod server;

pub use crate::generated::MESSAGE_TYPES;
pub use crate::generated::operations::*;
pub use crate::wire::{
    Bounds, DEFAULT_MAX_BODY_BYTES, DEFAULT_MAX_DEPTH, Decoded, LARGEST_BODY, MEMORY_PER_BODY_BYTE, MessageType,
    Operation, OperationInfo, OperationVisitor, Reply, UnknownMember, as_received, decode, memory_of,
};
