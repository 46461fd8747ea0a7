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
const NOTES: usize = 8;

/// How much the streams of one receiver may leave unread.
pub(crate) struct Capacity {
    /// For each stream.
    pub items: usize,
    /// For them all.
    pub memory: Budget,
}

/// The room that one notification takes, until its last item has been read.
pub(crate) struct Room(Arc<Reservation>);

struct Unread<T> {
    item: T,
    /// A note has none.
    room: Option<Arc<Reservation>>,
}

pub(crate) struct Inbox<T> {
    /// Boxed, so that the few slots that an idle stream keeps are small.
    unread: VecDeque<Box<Unread<T>>>,
    notes: usize,
    bytes: usize,
}

impl<T> Default for Inbox<T> {
    fn default() -> Self {
        Self { unread: VecDeque::new(), notes: 0, bytes: 0 }
    }
}

pub(crate) fn try_later(detail: &str) -> Problem {
    Problem::new(Cause::NfCongestionRisk).detail(detail).retry_after(Duration::from_secs(1))
}

impl<T> Inbox<T> {
    /// Makes room for a notification of `count` items. A batch is taken whole or not at all, so one that is larger than
    /// the buffer is taken when the buffer is empty: otherwise it could never be delivered.
    pub fn reserve(
        &mut self,
        notification: &impl Message,
        count: usize,
        priority: MessagePriority,
        capacity: &Capacity,
    ) -> Result<Room, Problem> {
        let items = self.unread.len() - self.notes;
        if items > 0 && items + count > capacity.items {
            return Err(try_later("the reader is behind"));
        }
        let reservation = capacity.memory.reserve_fairly(memory_of(notification), self.bytes, priority);
        let reservation =
            reservation.ok_or_else(|| try_later("unread notifications hold all the memory that they may"))?;
        self.bytes += reservation.amount();
        Ok(Room(Arc::new(reservation)))
    }

    pub fn push(&mut self, item: T, room: &Room) {
        self.unread.push_back(Box::new(Unread { item, room: Some(room.0.clone()) }));
    }

    /// Adds an item that takes no room, unless too many such wait already.
    pub fn push_note(&mut self, item: T) {
        if self.notes < NOTES {
            self.notes += 1;
            self.unread.push_back(Box::new(Unread { item, room: None }));
        }
    }

    pub fn pop(&mut self) -> Option<T> {
        let Unread { item, room } = *self.unread.pop_front()?;
        match room {
            Some(room) => self.bytes -= Arc::into_inner(room).map_or(0, |reservation| reservation.amount()),
            None => self.notes -= 1,
        }
        if self.unread.is_empty() {
            self.unread.shrink_to(4);
        }
        Some(item)
    }
}
