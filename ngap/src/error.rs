//! Why bytes or values were refused.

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

    pub(crate) fn later_release(why: impl fmt::Display) -> Self {
        Self(Reason { why: why.to_string(), is_later: true })
    }

    /// Whether the bytes are sound, and hold a value that a later release has added.
    pub(crate) fn is_from_later_release(&self) -> bool {
        self.0.is_later
    }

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
