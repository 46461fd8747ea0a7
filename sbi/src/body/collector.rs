//! Collects the chunks of a body, within the size limit and the memory budget.

use bytes::Bytes;

use crate::budget::Reservation;

/// Why a chunk was not kept whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overflow {
    BodyLimit,
    Budget,
}

/// The chunks of a body so far. Memory grows with what has arrived, never with what was announced.
pub(crate) struct BodyCollector<'a> {
    /// The usual body is one chunk, which is not copied.
    first: Bytes,
    joined: Vec<u8>,
    limit: usize,
    reservation: &'a mut Reservation,
    /// What the charge was before the body.
    base: usize,
}

impl<'a> BodyCollector<'a> {
    pub fn new(limit: usize, reservation: &'a mut Reservation) -> Self {
        Self { first: Bytes::new(), joined: Vec::new(), limit, base: reservation.amount(), reservation }
    }

    /// Past the body limit, it keeps as much of the chunk as there is room for.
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

    fn reserve(&mut self, bytes: usize) -> Result<(), Overflow> {
        if self.reservation.resize(self.base + bytes) { Ok(()) } else { Err(Overflow::Budget) }
    }

    pub fn finish(self) -> Bytes {
        if self.joined.is_empty() { self.first } else { self.joined.into() }
    }
}
