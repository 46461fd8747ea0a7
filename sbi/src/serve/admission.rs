//! Bounds the requests in flight, and keeps room for the urgent ones.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::headers::MessagePriority;

#[derive(Default)]
pub(super) struct Admission(AtomicUsize);

/// A place among the requests in flight, until it is dropped.
pub(super) struct Place<'a>(&'a AtomicUsize);

impl Admission {
    /// The shares are those that [`Limits::max_in_flight`](crate::Limits::max_in_flight) states.
    pub fn admit(&self, priority: MessagePriority, limit: usize) -> Option<Place<'_>> {
        let tenths = match priority.get() {
            0..8 => 10,
            8..24 => 9,
            24 => 8,
            _ => 6,
        };
        let room = limit.saturating_mul(tenths).div_ceil(10);
        self.0.fetch_update(Relaxed, Relaxed, |count| (count < room).then_some(count + 1)).ok()?;
        Some(Place(&self.0))
    }

    pub fn in_flight(&self) -> usize {
        self.0.load(Relaxed)
    }
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        self.0.fetch_sub(1, Relaxed);
    }
}
