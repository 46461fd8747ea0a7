//! From JSON text to typed values.

pub(super) mod cursor;
mod decimal;
pub(super) mod memory;
pub(super) mod reader;
pub(super) mod transcode;
pub(super) mod utf8;
