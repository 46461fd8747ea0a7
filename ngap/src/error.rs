//! The error of decoding, encoding and conversion.

use std::fmt;

/// Bytes that are not a location reporting message, or a value that NGAP cannot carry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Reason);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Reason {
    why: String,
    is_later: bool,
}

impl Error {
    /// Not `From`, which would put the codec's error type into the public API.
    pub(crate) fn new(why: impl fmt::Display) -> Self {
        Self(Reason { why: why.to_string(), is_later: false })
    }

    /// An error for well-formed bytes that hold a value from a later release. The codec can often recover from it.
    pub(crate) fn later_release(why: impl fmt::Display) -> Self {
        Self(Reason { why: why.to_string(), is_later: true })
    }

    /// Whether the bytes are well formed, and only hold a value that a later release has added.
    pub(crate) fn is_from_later_release(&self) -> bool {
        self.0.is_later
    }

    /// Prefixes the message with the name of the enclosing IE.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self(Reason { why: format!("{place}: {}", self.0.why), ..self.0 })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.why)
    }
}

impl std::error::Error for Error {}
