//! The bounded buffer between a receiver and one stream.

use std::collections::VecDeque;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_sbi::Problem;

pub(crate) struct Inbox<T> {
    /// Boxed, so that the few slots that an idle stream keeps are small.
    items: VecDeque<Box<T>>,
    reader: Option<Waker>,
    closed: bool,
}

impl<T> Default for Inbox<T> {
    fn default() -> Self {
        Self { items: VecDeque::new(), reader: None, closed: false }
    }
}

impl<T> Inbox<T> {
    /// Whether `count` more items can be taken. A batch is taken whole or not at all, so one that is larger than the
    /// buffer is taken when the buffer is empty: otherwise it could never be delivered.
    pub fn check_room(&self, count: usize, capacity: usize) -> Result<(), Problem> {
        if self.closed {
            Err(Cause::LocationSessionUnknown.into())
        } else if !self.items.is_empty() && self.items.len() + count > capacity {
            Err(Problem::new(Cause::NfCongestionRisk)
                .detail("the reader is behind")
                .retry_after(Duration::from_secs(1)))
        } else {
            Ok(())
        }
    }

    pub fn push(&mut self, item: T) {
        self.items.push_back(Box::new(item));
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
        Poll::Ready(item.map(|item| *item))
    }
}
