//! What the generated code stands on: reading, checking and writing JSON.
//!
//! Nothing here names a type of the API, so this module and `generated` compile for any revision of the
//! specification. All they take from the rest of the crate is `rules`.

mod codec;
mod cursor;
mod date_time;
mod decimal;
mod endpoint;
mod extensions;
mod fault;
mod memory;
mod message;
mod object;
mod operation;
mod parameters;
mod reader;
mod scalar;
mod schema;
mod text;
mod transcode;
mod unknown_members;
mod utf8;
mod wrappers;

#[allow(unused_imports, reason = "which of these the generated code needs depends on the revision")]
pub(crate) use {
    codec::{Boxed, Codec, Direction, Flag, List, Map, Rules, UNBOUNDED},
    cursor::KnownKey,
    date_time::date_time_impls,
    fault::Fault,
    message::{composite_impls, sealed, without_bom},
    object::{Object, Visit, member_names, object_codec, union_codec},
    reader::{Reader, Tag},
    scalar::{enum_impls, integer_impls, number_impls, serde_impls},
    schema::schema_impl,
    text::{Automaton, Format, Text, TextRule, free_text_impls, text_impls},
    wrappers::{OrNull, UniqueList},
};
#[allow(unused_imports, reason = "the macros of this module name these")]
pub(crate) mod support {
    pub(crate) use super::date_time::{from_system_time, to_system_time};
    pub(crate) use super::endpoint::{encode_request, read_response};
    pub(crate) use super::memory::allocation_size;
    pub(crate) use super::message::{debug, read};
    pub(crate) use super::object::{check_object, object_heap_size, serialize_object, write_object};
    pub(crate) use super::schema::build_schema;
    pub(crate) use super::text::write_str;
    pub(crate) use super::transcode::deserialize;
    pub(crate) use super::unknown_members::{UnknownMemberFinder, find_unknown_in_object};
}

pub use endpoint::{Endpoint, EndpointInfo};
pub use extensions::Extensions;
pub use fault::{Invalid, InvalidKind, InvalidValue};
pub use memory::MEMORY_PER_BODY_BYTE;
pub use message::{
    Bounds, DEFAULT_MAX_BODY_BYTES, DEFAULT_MAX_DEPTH, Decoded, MAX_BODY_BYTES, Message, MessageType, advice,
    as_received, check_outgoing, decode, memory_of,
};
pub use operation::{Operation, OperationInfo, OperationVisitor, Reply};
pub use parameters::{Address, Parameter, Placement};
pub use scalar::Unrecognized;
pub use unknown_members::UnknownMember;
pub use utf8::utf8_text;
