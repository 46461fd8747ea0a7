//! What the other ngmlc crates build on. It is not part of the public API, and may change in any release.

#[cfg(feature = "client")]
mod client;
#[cfg(feature = "server")]
pub mod server;

pub use crate::generated::MESSAGE_TYPES;
#[allow(unused_imports, reason = "each is behind a feature")]
pub use crate::generated::further_operations::*;
pub use crate::generated::operations::*;
pub use crate::wire::{
    Address, Bounds, DEFAULT_MAX_BODY_BYTES, DEFAULT_MAX_DEPTH, Decoded, Endpoint, EndpointInfo, MAX_BODY_BYTES,
    MEMORY_PER_BODY_BYTE, MessageType, Operation, OperationInfo, OperationVisitor, Parameter, Placement, Reply,
    UnknownMember, advice, as_received, check_outgoing, decode, memory_of, unknown_members, utf8_text,
};
