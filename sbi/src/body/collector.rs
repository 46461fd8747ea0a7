//! Collects the chunks of a body, within the size limit and the memory budget.

use bytes::Bytes;

use crate::budget::Reservation;

/// Why a chunk was not kept whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overflow {
    /// The body is larger than the size limit.
    BodyLimit,
    /// The memory budget has no room for it.
    Budget,
}

/// The chunks of a body so far. Memory grows with what has arrived, never with `Content-Length`, so a peer cannot make
/// us allocate by announcing a large body.
pub(crate) struct BodyCollector<'a> {
    /// The first chunk, while it is the only one. Most bodies are one chunk, which is then never copied.
    first: Bytes,
    /// All the chunks, once there are several.
    joined: Vec<u8>,
    limit: usize,
    reservation: &'a mut Reservation,
    /// The size of the reservation before the body.
    base: usize,
}

impl<'a> BodyCollector<'a> {
    pub fn new(limit: usize, reservation: &'a mut Reservation) -> Self {
        Self { first: Bytes::new(), joined: Vec::new(), limit, base: reservation.amount(), reservation }
    }

    /// Appends a chunk. If that exceeds the size limit, it keeps the part that fits, and returns an error.
    pub fn push(&mut self, mut chunk: Bytes) -> Result<(), Overflow> {
        let before = self.first.len() + self.joined.len();
        let fits = chunk.len() <= self.limit - before;
        chunk.truncate(self.limit - before);
        let length = before + chunk.len();
        if before == 0 {
            self.reserve(length)?;
            self.first = chunk;
        } else if !chunk.is_empty() {
            if length > self.joined.capacity() {
                let capacity = length.next_power_of_two().min(self.limit);
                self.reserve(capacity)?;
                self.joined.reserve_exact(capacity - self.joined.len());
            }
            self.joined.extend_from_slice(&std::mem::take(&mut self.first));
            self.joined.extend_from_slice(&chunk);
        }
        if fits { Ok(()) } else { Err(Overflow::BodyLimit) }
    }

    /// Resizes the reservation to cover `bytes` of body in all.
    fn reserve(&mut self, bytes: usize) -> Result<(), Overflow> {
        if self.reservation.resize(self.base + bytes) { Ok(()) } else { Err(Overflow::Budget) }
    }

    pub fn finish(self) -> Bytes {
        if self.joined.is_empty() { self.first } else { self.joined.into() }
    }
}
