//! Bounds the streams of a whole listener. Each takes memory before admission can count or refuse it.

use http::HeaderMap;
use tokio::sync::{Semaphore, SemaphorePermit};

use crate::Limits;
use crate::budget::{Budget, Reservation};
use crate::headers::{MessagePriority, SbiHeader};

const MAX_UNREAD_ERRORS: usize = 4096;
/// A request counts once more for each so many headers.
const HEADERS_PER_STREAM: usize = 32;

pub(super) struct StreamLimits {
    /// How many streams a connection gets, and how many connections may still get so many.
    tiers: [(u32, Semaphore); 2],
    min_streams: u32,
    tasks: Budget,
    unread_errors: Semaphore,
}

/// The streams that one connection may have open, until this is dropped.
pub(super) struct StreamQuota<'a> {
    pub streams: u32,
    _tier: Option<SemaphorePermit<'a>>,
}

impl StreamLimits {
    /// The numbers are those that [`Limits::max_streams`] states.
    pub fn new(limits: &Limits) -> Self {
        let reduced = |default: u32| {
            if limits.max_streams.is_some() { limits.streams() } else { limits.streams().min(default) }
        };
        Self {
            tiers: [(limits.streams(), Semaphore::new(32)), (reduced(200), Semaphore::new(480))],
            min_streams: reduced(50),
            // The lowest priority's share of this is more than all the requests in flight, so that admission decides.
            tasks: Budget::new(limits.max_in_flight.saturating_mul(2).saturating_add(2048)),
            unread_errors: Semaphore::new(MAX_UNREAD_ERRORS),
        }
    }

    pub fn acquire_quota(&self) -> StreamQuota<'_> {
        for (streams, permits) in &self.tiers {
            if let Ok(permit) = permits.try_acquire() {
                return StreamQuota { streams: *streams, _tier: Some(permit) };
            }
        }
        StreamQuota { streams: self.min_streams, _tier: None }
    }

    /// Room for one more stream's task. Without it the stream is refused, which is safe to repeat.
    pub fn reserve_task(&self, headers: &HeaderMap) -> Option<Reservation> {
        let priority = MessagePriority::read(headers).ok().flatten().unwrap_or_default();
        self.tasks.reserve(1 + headers.len() / HEADERS_PER_STREAM, priority)
    }

    /// Room for a refusal to wait until it is read. It is kept apart, so that callers who are not even authorized cannot
    /// keep others out by reading nothing.
    pub fn reserve_unread_error(&self) -> Option<SemaphorePermit<'_>> {
        self.unread_errors.try_acquire().ok()
    }
}
