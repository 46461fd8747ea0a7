//! Decoding, validating and encoding whole messages.

use std::fmt;

use super::decoding::memory::{MEMORY_PER_BODY_BYTE, MemoryMeter};
use super::{Codec, Invalid, Reader};
use crate::rules::ProseRules;

/// How many levels of objects and arrays a message may have (TS 29.501 clause 6.2).
pub const DEFAULT_MAX_DEPTH: usize = 32;

/// The largest body that a message may have, in bytes (TS 29.501 clause 6.2).
pub const MAX_BODY_BYTES: usize = 16_000_000;

/// The default limit on a body, in bytes.
pub const DEFAULT_MAX_BODY_BYTES: usize = 2 << 20;

/// Decoding recurses once for each level, so this caps any configured depth to protect the stack.
const HARD_MAX_DEPTH: usize = 128;

/// The limits that apply while a message is decoded.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    /// The deepest nesting of objects and arrays.
    pub max_depth: usize,
    /// The limit on the body's length. The decoded message may take `MEMORY_PER_BODY_BYTE` times as much memory.
    pub max_body_bytes: usize,
}

impl Bounds {
    /// The limits for a text that did not come through one of our body limits. They are wide enough to decode again any
    /// message that was accepted under any setting.
    pub(crate) fn permissive(json: &[u8], max_depth: usize) -> Self {
        Self { max_depth, max_body_bytes: json.len().max(MAX_BODY_BYTES) }
    }

    /// The default limits, with the body limit raised to the text's length if that is greater.
    pub(super) fn default_for(json: &[u8]) -> Self {
        Self { max_depth: DEFAULT_MAX_DEPTH, max_body_bytes: json.len().max(DEFAULT_MAX_BODY_BYTES) }
    }

    pub(super) fn depth(self) -> usize {
        self.max_depth.min(HARD_MAX_DEPTH)
    }

    pub(super) fn meter(self) -> MemoryMeter {
        MemoryMeter::new(self.max_body_bytes.saturating_mul(MEMORY_PER_BODY_BYTE))
    }
}

/// A message that has been read.
pub struct Decoded<M> {
    /// The message.
    pub message: M,
    /// The bytes that it holds on the heap.
    pub memory: usize,
}

pub(crate) mod sealed {
    use super::{Bounds, Decoded, Invalid};

    /// Keeps [`Message`](super::Message) to the generated types.
    pub trait Sealed: Sized + super::Codec<Value = Self> {
        /// Whether an operation takes this type, so that the prose rules bind it when it is received.
        const IS_REQUEST: bool;

        fn read_within(json: &[u8], bounds: Bounds) -> Result<Decoded<Self>, Invalid>;
    }
}

/// A JSON object of the API: a request, a response, a notification, or a part of one.
///
/// Each object and union in [`types`](crate::types) implements it. Use its methods to decode, validate and encode
/// messages yourself, such as to store them or to send them over your own HTTP stack.
///
/// serde works too, but is less exact. `Deserialize` is slower, reports a fault only as text and leaves out the prose
/// rules (those that TS 29.515 states only in its text), and `Serialize` checks nothing.
///
/// ```
/// use ngmlc_api::Message;
/// use ngmlc_api::types::{ExternalClientType, InputData, Supi};
///
/// // The schema allows a request without a UE or a group, but the specification's prose does not.
/// let request = InputData::new(ExternalClientType::ValueAddedServices);
/// assert!(request.validate().is_err());
///
/// let request = request.supi(Supi::new("imsi-001010000000001")?);
/// let json = request.to_json()?;
/// assert_eq!(InputData::from_json(&json)?, request);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Message:
    sealed::Sealed + Clone + fmt::Debug + PartialEq + serde::Serialize + schemars::JsonSchema + Send + Sync + 'static
{
    /// Decodes a received message. A request is checked against the schema and the prose rules, and anything else only
    /// against the schema.
    ///
    /// A leading UTF-8 byte-order mark is ignored. A message is rejected as [`TooLarge`](super::InvalidKind::TooLarge)
    /// if it would take more than 256 MB of memory, or more than 16 times its text's length if that is greater.
    fn from_json(json: impl AsRef<[u8]>) -> Result<Self, Invalid> {
        Self::from_json_with_max_depth(json.as_ref(), DEFAULT_MAX_DEPTH)
    }

    /// As [`from_json`](Self::from_json), with another limit on nesting. A limit over 128 counts as 128.
    fn from_json_with_max_depth(json: &[u8], max_depth: usize) -> Result<Self, Invalid>;

    /// Checks a message that is about to be sent against the schema and the prose rules.
    fn validate(&self) -> Result<(), Invalid>;

    /// Validates the message, and writes it as compact JSON.
    fn to_json(&self) -> Result<Vec<u8>, Invalid> {
        self.validate()?;
        Ok(write(self))
    }
}

/// Reads a message that came from the network.
pub fn decode<M: Message>(json: &[u8], bounds: Bounds) -> Result<Decoded<M>, Invalid> {
    M::read_within(json, bounds)
}

/// The bytes that a message holds when it is kept on the heap.
pub fn memory_of<M: Message>(message: &M) -> usize {
    size_of::<M>() + M::heap_size(message)
}

/// Decodes a message, and passes it to `finish` with its heap size. It is inlined so that the message, which is large,
/// is moved only once: into the value that `finish` builds.
#[inline(always)]
pub(crate) fn read<M: Message, T>(json: &[u8], bounds: Bounds, finish: fn(M, usize) -> T) -> Result<T, Invalid> {
    let max_depth = bounds.depth();
    let mut meter = bounds.meter();
    let outcome = Reader::document::<M>(without_bom(json), max_depth, &mut meter);
    if let (true, Ok(message)) = (M::IS_REQUEST, &outcome) {
        M::check::<ProseRules>(message, max_depth)?;
    }
    match outcome {
        Ok(message) => Ok(finish(message, meter.used())),
        Err(fault) => Err(fault.into()),
    }
}

/// Strips a leading UTF-8 byte-order mark.
pub(crate) fn without_bom(json: &[u8]) -> &[u8] {
    json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json)
}

/// Encodes a message without validating it.
pub(super) fn write<M: Message>(message: &M) -> Vec<u8> {
    // Room for a usual message, so that it is written without growing.
    let mut out = Vec::with_capacity(1024);
    M::write(message, &mut out);
    out
}

/// Shows a message as its JSON, which leaves out the many absent members.
pub(crate) fn debug<M: Message>(name: &str, message: &M, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if f.alternate()
        && let Ok(pretty) = serde_json::to_string_pretty(message)
    {
        return write!(f, "{name} {pretty}");
    }
    write!(f, "{name} {}", String::from_utf8_lossy(&write(message)))
}

/// Decodes a message as a receiver with the default limits does. For a longer text, the body limit is raised to fit.
pub fn as_received<M: Message>(json: &[u8]) -> Result<M, Invalid> {
    decode(json, Bounds::default_for(json)).map(|decoded| decoded.message)
}

/// Checks a message against every rule for its sender, including the advisory ones that the SDKs only log.
pub fn check_outgoing<M: Message>(message: &M) -> Result<(), Invalid> {
    message.validate()?;
    match advice(message).into_iter().next() {
        Some(invalid) => Err(invalid),
        None => Ok(()),
    }
}

/// The message's violations of the advisory rules, which the SDKs only log.
#[inline]
pub fn advice<M: Message>(message: &M) -> Vec<Invalid> {
    crate::rules::advice(message)
}

/// Implements [`Message`] and its supertraits for an object or a union.
macro_rules! composite_impls {
    ($name:ident, is_request: $is_request:literal) => {
        impl sealed::Sealed for $name {
            const IS_REQUEST: bool = $is_request;

            fn read_within(json: &[u8], bounds: crate::wire::Bounds) -> Result<crate::wire::Decoded<Self>, Invalid> {
                support::read(json, bounds, |message, memory| crate::wire::Decoded { message, memory })
            }
        }

        // Written out for each type, so that the code is compiled once, here, and not in each user's crate.
        impl Message for $name {
            fn from_json_with_max_depth(json: &[u8], max_depth: usize) -> Result<Self, Invalid> {
                support::read(json, crate::wire::Bounds::permissive(json, max_depth), |message, _| message)
            }

            fn validate(&self) -> Result<(), Invalid> {
                Ok(Self::check::<crate::rules::ProseRules>(self, DEFAULT_MAX_DEPTH)?)
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                support::debug(stringify!($name), self, f)
            }
        }

        serde_impls!($name);
    };
}
pub(crate) use composite_impls;
