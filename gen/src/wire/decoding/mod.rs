//! From JSON text to typed values. This is the hot path: its inlining is tuned, so run the benchmark after a change.
//!
//! `cursor` and `decimal` step over tokens. `reader` builds values from them, and `memory` counts what those allocate.
//! `transcode` connects serde's `Deserialize` to the reader, and `utf8` explains a wrong encoding.

pub(super) mod cursor;
mod decimal;
pub(super) mod memory;
pub(super) mod reader;
pub(super) mod transcode;
pub(super) mod utf8;
