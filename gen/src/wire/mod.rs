//! The runtime of the generated code: it reads, validates and writes JSON.
//!
//! Each generated type implements `Codec`, mostly through a macro of this module. A message passes through it like
//! this:
//!
//! ```text
//! received:  bytes ─▶ Cursor ─▶ Reader ─▶ Codec::read (schema) ─▶ Codec::check (requests: prose rules) ─▶ value
//! sent:      value ─▶ Codec::check (rest of the schema, prose rules) ─▶ Codec::write ─▶ bytes
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `message`, `message_type` | The entry points for whole messages, and their limits |
//! | `fault` | The errors, with the JSON Pointers of the members at fault |
//! | `decoding` | Steps through JSON text, within limits on depth and memory |
//! | `values` | `Codec`, and its implementation for each kind of value |
//! | `operations` | Describes each operation as a type |
//!
//! Nothing here names a type of the API, so this module and `generated` compile for any revision of the specification.
//! All that they take from the rest of the crate is `rules`.
//!
//! The macros expand inside `generated`, which imports everything that this file exports. That is why they use names
//! such as `Codec` and `support::write_str` without a path.

mod decoding;
mod fault;
mod message;
mod message_type;
mod operations;
mod values;

#[allow(unused_imports, reason = "which of these the generated code needs depends on the revision")]
pub(crate) use {
    decoding::cursor::KnownKey,
    decoding::reader::{Reader, Tag},
    fault::Fault,
    message::{composite_impls, sealed, without_bom},
    values::codec::{Boxed, Codec, Direction, Flag, List, Map, Rules, UNBOUNDED},
    values::date_time::date_time_impls,
    values::object::{Object, Visit, member_names, object_codec, union_codec},
    values::scalar::{enum_impls, integer_impls, number_impls, serde_impls},
    values::schema::schema_impl,
    values::text::{Automaton, Format, Text, TextRule, free_text_impls, text_impls},
    values::wrappers::{OrNull, UniqueList},
};
#[allow(unused_imports, reason = "the macros of this module name these")]
pub(crate) mod support {
    pub(crate) use super::decoding::memory::allocation_size;
    pub(crate) use super::decoding::transcode::deserialize;
    pub(crate) use super::message::{debug, read};
    pub(crate) use super::operations::endpoint::{encode_request, read_response};
    pub(crate) use super::values::date_time::{from_system_time, to_system_time};
    pub(crate) use super::values::object::{
        check_object, count_true, object_heap_size, serialize_object, write_object,
    };
    pub(crate) use super::values::schema::build_schema;
    pub(crate) use super::values::text::write_str;
    pub(crate) use super::values::unknown_members::{UnknownMemberFinder, find_unknown_in_object};
}

pub use decoding::memory::MEMORY_PER_BODY_BYTE;
pub use decoding::utf8::utf8_text;
pub use fault::{Invalid, InvalidKind, InvalidValue};
pub use message::{
    Bounds, DEFAULT_MAX_BODY_BYTES, DEFAULT_MAX_DEPTH, Decoded, MAX_BODY_BYTES, Message, advice, as_received,
    check_outgoing, decode, memory_of,
};
pub use message_type::{MessageType, unknown_members};
pub use operations::endpoint::{Endpoint, EndpointInfo, ErrorResponse};
pub use operations::operation::{Operation, OperationInfo, OperationVisitor, Reply};
pub use operations::parameters::{Address, Parameter, Placement};
pub use values::extensions::Extensions;
pub use values::scalar::Unrecognized;
pub use values::unknown_members::UnknownMember;
