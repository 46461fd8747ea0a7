//! A body that has been received, by either end.

use bytes::Bytes;

/// The chunks of a body so far. Memory grows with what has arrived, never with what was announced.
pub(crate) struct Collected {
    /// The usual body is one chunk, which is not copied.
    first: Bytes,
    joined: Vec<u8>,
    room: usize,
}

impl Collected {
    pub fn new(limit: usize) -> Self {
        Self { first: Bytes::new(), joined: Vec::new(), room: limit }
    }

    /// Keeps as much of the chunk as there is room for, and tells whether that is all of it.
    pub fn push(&mut self, mut chunk: Bytes) -> bool {
        let fits = chunk.len() <= self.room;
        chunk.truncate(self.room);
        self.room -= chunk.len();
        if self.first.is_empty() && self.joined.is_empty() {
            self.first = chunk;
        } else if !chunk.is_empty() {
            self.joined.extend_from_slice(&std::mem::take(&mut self.first));
            self.joined.extend_from_slice(&chunk);
        }
        fits
    }

    pub fn finish(self) -> Bytes {
        if self.joined.is_empty() { self.first } else { self.joined.into() }
    }
}
