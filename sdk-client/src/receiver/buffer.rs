//! The bounded buffer between a receiver and one stream.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::plumbing::memory_of;
use ngmlc_api::{Cause, Message};
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{Budget, Reservation};

/// How many notes may wait to be read. They are small, and the sender is told nothing of them.
const MAX_UNMETERED: usize = 8;

/// How much the streams of one receiver may leave unread.
pub(crate) struct BufferLimits {
    /// For each stream.
    pub items: usize,
    /// For them all.
    pub memory: Budget,
}

/// The room that one notification takes, until its last item has been read.
pub(crate) struct BufferReservation(Arc<Reservation>);

struct Unread<T> {
    item: T,
    /// A note has none.
    reservation: Option<Arc<Reservation>>,
}

pub(crate) struct Buffer<T> {
    /// Boxed, so that the few slots that an idle stream keeps are small.
    unread: VecDeque<Box<Unread<T>>>,
    unmetered: usize,
    bytes: usize,
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self { unread: VecDeque::new(), unmetered: 0, bytes: 0 }
    }
}

pub(crate) fn retry_later(detail: &str) -> Problem {
    Problem::new(Cause::NfCongestionRisk).detail(detail).retry_after(Duration::from_secs(1))
}

impl<T> Buffer<T> {
    /// Makes room for a notification of `count` items. A batch is taken whole or not at all, so one that is larger than
    /// the buffer is taken when the buffer is empty: otherwise it could never be delivered.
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

    /// Adds an item that takes no room, unless too many such wait already.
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
