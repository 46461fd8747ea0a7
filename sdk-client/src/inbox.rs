//! The bounded buffer between a receiver and one stream.

use std::collections::VecDeque;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use ngmlc_api::plumbing::memory_of;
use ngmlc_api::{Cause, Message};
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{Budget, Charge};

/// How much the streams of one receiver may leave unread.
pub(crate) struct Capacity {
    /// For each stream.
    pub items: usize,
    /// For them all.
    pub memory: Budget,
}

/// The room that one notification takes, until its last item has been read.
pub(crate) struct Room(Arc<Charge>);

struct Unread<T> {
    item: T,
    room: Arc<Charge>,
}

pub(crate) struct Inbox<T> {
    /// Boxed, so that the few slots that an idle stream keeps are small.
    items: VecDeque<Box<Unread<T>>>,
    held: usize,
    reader: Option<Waker>,
    closed: bool,
}

impl<T> Default for Inbox<T> {
    fn default() -> Self {
        Self { items: VecDeque::new(), held: 0, reader: None, closed: false }
    }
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
        let behind = |detail| Problem::new(Cause::NfCongestionRisk).detail(detail).retry_after(Duration::from_secs(1));
        if self.closed {
            return Err(Cause::LocationSessionUnknown.into());
        }
        if !self.items.is_empty() && self.items.len() + count > capacity.items {
            return Err(behind("the reader is behind"));
        }
        let charge = capacity.memory.charge_fairly(memory_of(notification), self.held, priority);
        let charge = charge.ok_or_else(|| behind("unread notifications hold all the memory that they may"))?;
        self.held += charge.amount();
        Ok(Room(Arc::new(charge)))
    }

    pub fn push(&mut self, item: T, room: &Room) {
        self.items.push_back(Box::new(Unread { item, room: room.0.clone() }));
        self.wake();
    }

    /// Refuses what comes from now on. What has been taken can still be read.
    pub fn close(&mut self) {
        self.closed = true;
        self.wake();
    }

    pub fn is_closed(&self) -> bool {
        self.closed
    }

    fn wake(&mut self) {
        if let Some(reader) = self.reader.take() {
            reader.wake();
        }
    }

    pub fn poll_next(&mut self, cx: &Context<'_>) -> Poll<Option<T>> {
        let item = self.items.pop_front();
        if self.items.is_empty() {
            self.items.shrink_to(4);
        }
        if item.is_none() && !self.closed {
            self.reader = Some(cx.waker().clone());
            return Poll::Pending;
        }
        Poll::Ready(item.map(|unread| {
            self.held -= Arc::into_inner(unread.room).map_or(0, |charge| charge.amount());
            unread.item
        }))
    }
}
