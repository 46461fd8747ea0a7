//! Counts the memory that a decoded message holds. A limit on the text alone is not enough: three bytes of JSON, `{},`,
//! can become a struct of several hundred bytes.

use crate::wire::Fault;

/// A decoded message may take this many bytes of memory for each byte of the limit on the body's length.
pub const MEMORY_PER_BODY_BYTE: usize = 16;

/// The memory that a common allocator uses for an allocation: a word of overhead, in steps of 16 bytes, and at least
/// 32.
#[inline]
pub(crate) const fn allocation_size(bytes: usize) -> usize {
    match bytes {
        0 => 0,
        1..=24 => 32,
        _ => (bytes + 8).next_multiple_of(16),
    }
}

/// The memory that a `BTreeMap` uses for this many entries of this size. A node has room for eleven entries, and is
/// assumed to hold the minimum of five.
pub(in crate::wire) const fn btree_size(entries: usize, entry_size: usize) -> usize {
    entries.div_ceil(5) * allocation_size(11 * entry_size + 32)
}

/// An upper bound on what a `serde_json::Value` takes for this JSON.
pub(in crate::wire) fn json_value_size(json: &str) -> usize {
    let entry = size_of::<(String, serde_json::Value)>();
    let cost = |byte| match byte {
        b'{' => btree_size(1, entry),
        b'[' | b',' => 4 * entry,
        _ => 2,
    };
    json.bytes().map(cost).sum::<usize>() + allocation_size(1)
}

/// Counts the memory that a message takes while it is decoded, so that decoding stops as soon as the limit is exceeded.
/// `limit` is always the sum of `left`, `reserved` and what the message uses.
#[derive(Clone, Copy)]
pub(crate) struct MemoryMeter {
    left: usize,
    /// The most temporary memory that any one value needed, such as to sort the keys inside an unknown member.
    /// Validating the message needs that memory again, so it stays reserved.
    reserved: usize,
    limit: usize,
}

impl MemoryMeter {
    pub fn new(limit: usize) -> Self {
        Self { left: limit, reserved: 0, limit }
    }

    pub fn left(&self) -> usize {
        self.left
    }

    pub fn used(&self) -> usize {
        self.limit - self.left - self.reserved
    }

    /// Counts an allocation, and fails if it exceeds the limit.
    #[inline]
    pub fn charge(&mut self, bytes: usize) -> Result<(), Fault> {
        self.left = self.left.checked_sub(bytes).ok_or_else(|| Fault::too_large(self.limit))?;
        Ok(())
    }

    /// Releases what has been charged since the snapshot `earlier`, except for what must stay reserved.
    pub fn release_since(&mut self, earlier: Self) {
        self.reserved = earlier.reserved.max(earlier.left - self.left);
        self.left = earlier.left - (self.reserved - earlier.reserved);
    }
}
