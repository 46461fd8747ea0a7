//! How much memory a message holds. Three bytes of JSON, `{},`, can stand for a struct of several hundred, so a limit on
//! the text alone bounds too little.

use crate::wire::Fault;

/// A decoded message may hold this many times the limit on its text.
pub const MEMORY_PER_BODY_BYTE: usize = 16;

/// What a common allocator takes for a block: a word of its own, in steps of 16 bytes.
#[inline]
pub(crate) const fn allocation_size(bytes: usize) -> usize {
    match bytes {
        0 => 0,
        1..=24 => 32,
        _ => (bytes + 8).next_multiple_of(16),
    }
}

/// What a `BTreeMap` takes for this many entries of this size. A node has room for eleven, and holds at least five.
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

/// Counts what a message holds while it is read, so that reading stops as soon as that is too much.
#[derive(Clone, Copy)]
pub(crate) struct MemoryMeter {
    left: usize,
    /// The most that any one unknown member needed for a moment. Checking the message needs it again, so it is set aside.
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

    #[inline]
    pub fn charge(&mut self, bytes: usize) -> Result<(), Fault> {
        self.left = self.left.checked_sub(bytes).ok_or_else(|| Fault::too_large(self.limit))?;
        Ok(())
    }

    /// Gives back what has been held since `earlier`, but for what must be set aside.
    pub fn release_since(&mut self, earlier: Self) {
        self.reserved = earlier.reserved.max(earlier.left - self.left);
        self.left = earlier.left - (self.reserved - earlier.reserved);
    }
}
