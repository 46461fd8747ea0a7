//! The bounded buffer between a receiver and one stream.
//!
//! Space is reserved before a notification is acknowledged. If there is none, the GMLC gets 429 and retries, so nothing
//! that got its 204 has to be dropped.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::plumbing::memory_of;
use ngmlc_api::{Cause, Message};
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{Budget, Reservation};

/// How many unmetered items may be unread. These are the `Refused` events, which are small and do not count against
/// [`BufferLimits`]. Further ones are dropped, which does not affect the GMLC.
const MAX_UNMETERED: usize = 8;

/// How much the streams of one receiver may leave unread.
pub(crate) struct BufferLimits {
    /// The limit for each stream.
    pub items: usize,
    /// The budget for all streams together.
    pub memory: Budget,
}

/// The memory of one notification. Its items share it, and it is released when the last has been read.
pub(crate) struct BufferReservation(Arc<Reservation>);

struct Unread<T> {
    item: T,
    /// `None` for an unmetered item.
    reservation: Option<Arc<Reservation>>,
}

pub(crate) struct Buffer<T> {
    /// Boxed, so that the few slots that an idle stream keeps are small.
    unread: VecDeque<Box<Unread<T>>>,
    /// How many of the unread items are unmetered.
    unmetered: usize,
    /// How much of the shared budget this buffer holds.
    bytes: usize,
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self { unread: VecDeque::new(), unmetered: 0, bytes: 0 }
    }
}

/// A 429 that asks the GMLC to retry after a second.
pub(crate) fn retry_later(detail: &str) -> Problem {
    Problem::new(Cause::NfCongestionRisk).detail(detail).retry_after(Duration::from_secs(1))
}

impl<T> Buffer<T> {
    /// Reserves space for a notification of `count` items. A batch is accepted whole or not at all. One with more items
    /// than the limit is accepted when the buffer is empty, since it could otherwise never be delivered.
    pub fn reserve(
        &mut self,
        notification: &impl Message,
        count: usize,
        priority: MessagePriority,
        limits: &BufferLimits,
    ) -> Result<BufferReservation, Problem> {
        let items = self.unread.len() - self.unmetered;
        if items > 0 && items + count > limits.items {
            return Err(retry_later("the reader is behind"));
        }
        let reservation = limits.memory.reserve_fairly(memory_of(notification), self.bytes, priority);
        let reservation =
            reservation.ok_or_else(|| retry_later("unread notifications hold all the memory that they may"))?;
        self.bytes += reservation.amount();
        Ok(BufferReservation(Arc::new(reservation)))
    }

    pub fn push(&mut self, item: T, reservation: &BufferReservation) {
        self.unread.push_back(Box::new(Unread { item, reservation: Some(reservation.0.clone()) }));
    }

    /// Adds an item without a reservation, or drops it if [`MAX_UNMETERED`] such items are unread.
    pub fn push_unmetered(&mut self, item: T) {
        if self.unmetered < MAX_UNMETERED {
            self.unmetered += 1;
            self.unread.push_back(Box::new(Unread { item, reservation: None }));
        }
    }

    pub fn pop(&mut self) -> Option<T> {
        let Unread { item, reservation } = *self.unread.pop_front()?;
        match reservation {
            Some(shared) => {
                // The memory is released with the last item of its notification.
                if let Some(reservation) = Arc::into_inner(shared) {
                    self.bytes -= reservation.amount();
                }
            }
            None => self.unmetered -= 1,
        }
        if self.unread.is_empty() {
            self.unread.shrink_to(4);
        }
        Some(item)
    }
}
