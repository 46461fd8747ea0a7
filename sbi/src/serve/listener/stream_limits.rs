//! Bounds the HTTP/2 streams of a whole listener. A stream takes memory before admission can count or reject its
//! request, so admission alone is not enough.
//!
//! There are three limits: the streams that each connection may open, the stream tasks of all connections, and the
//! error responses that wait to be read.

use http::HeaderMap;
use tokio::sync::{Semaphore, SemaphorePermit};

use crate::Limits;
use crate::budget::{Budget, Reservation};
use crate::headers::{MessagePriority, SbiHeader};

const MAX_UNREAD_ERRORS: usize = 4096;
/// A request takes one more unit of the task budget for each this many headers, since they take memory too.
const HEADERS_PER_STREAM: usize = 32;

// These four are documented on `Limits::max_streams`, and must agree with it.
const FIRST_TIER_CONNECTIONS: usize = 32;
const SECOND_TIER_CONNECTIONS: usize = 480;
const SECOND_TIER_STREAMS: u32 = 200;
const MIN_STREAMS: u32 = 50;

pub(super) struct StreamLimits {
    /// From the highest tier down: the stream limit of a connection, and a permit for each connection that may have it.
    tiers: [(u32, Semaphore); 2],
    /// The stream limit of a connection when both tiers are full.
    min_streams: u32,
    tasks: Budget,
    unread_errors: Semaphore,
}

/// The stream limit of one connection. Dropping it gives the connection's permit back to its tier.
pub(super) struct StreamQuota<'a> {
    pub streams: u32,
    _tier: Option<SemaphorePermit<'a>>,
}

impl StreamLimits {
    pub fn new(limits: &Limits) -> Self {
        // A limit that the user has set applies to every connection, and is never reduced.
        let reduced = |default: u32| {
            if limits.max_streams.is_some() { limits.streams() } else { limits.streams().min(default) }
        };
        Self {
            tiers: [
                (limits.streams(), Semaphore::new(FIRST_TIER_CONNECTIONS)),
                (reduced(SECOND_TIER_STREAMS), Semaphore::new(SECOND_TIER_CONNECTIONS)),
            ],
            min_streams: reduced(MIN_STREAMS),
            // Even the lowest priority's share of this budget exceeds `max_in_flight`. So under ordinary overload it is
            // admission that rejects a request, with a proper 503.
            tasks: Budget::new(limits.max_in_flight.saturating_mul(2).saturating_add(2048)),
            unread_errors: Semaphore::new(MAX_UNREAD_ERRORS),
        }
    }

    /// Gives a new connection the highest stream limit that is still available.
    pub fn acquire_quota(&self) -> StreamQuota<'_> {
        for (streams, permits) in &self.tiers {
            if let Ok(permit) = permits.try_acquire() {
                return StreamQuota { streams: *streams, _tier: Some(permit) };
            }
        }
        StreamQuota { streams: self.min_streams, _tier: None }
    }

    /// Reserves room for the task of one more stream. On `None` the stream must be reset with `REFUSED_STREAM`, which
    /// the caller can safely retry.
    pub fn reserve_task(&self, headers: &HeaderMap) -> Option<Reservation> {
        let priority = MessagePriority::read(headers).ok().flatten().unwrap_or_default();
        self.tasks.reserve(1 + headers.len() / HEADERS_PER_STREAM, priority)
    }

    /// A permit for an error response to wait until it is read. These are counted apart from the tasks, so that callers
    /// who are not even authorized cannot keep others out by never reading their error responses.
    pub fn reserve_unread_error(&self) -> Option<SemaphorePermit<'_>> {
        self.unread_errors.try_acquire().ok()
    }
}
