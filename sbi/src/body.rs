//! A body that is being received, by either end: collecting it, and working on it without holding others up.

use bytes::Bytes;
use tokio::sync::Semaphore;

use crate::budget::Reservation;
use crate::headers::MessagePriority;

/// Up to this size, a body is dealt with on the spot.
pub(crate) const SMALL_BODY: usize = 16 << 10;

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

/// How many large bodies the whole process works on at once. What comes of one is charged to a budget only when it is
/// whole, so these bound what is not.
static OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(2);
static URGENT_OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(1);

/// Does work whose time grows with a body of this length: at once for a small one, and else on another thread, so that
/// the runtime goes on serving.
pub(crate) async fn offload_if_large<T: Send + 'static>(
    length: usize,
    priority: MessagePriority,
    work: impl FnOnce() -> T + Send + 'static,
) -> T {
    if length <= SMALL_BODY {
        return work();
    }
    let permit = if priority.is_urgent() { &URGENT_OFFLOAD_PERMITS } else { &OFFLOAD_PERMITS }.acquire().await;
    // The turn goes with the work, which runs to its end even if this future is dropped.
    match tokio::task::spawn_blocking(move || Box::new((work(), permit))).await {
        Ok(done) => done.0,
        Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
        // The runtime is shutting down, and drops this task next.
        Err(_) => std::future::pending().await,
    }
}
