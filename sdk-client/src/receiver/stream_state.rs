//! The state that a stream shares with its receiver.

use std::sync::Arc;
use std::task::Waker;

use ngmlc_api::types::LocUpdateNotification;
use parking_lot::Mutex;

use super::buffer::Buffer;

/// A stream's state behind a lock, with the waker of the one task that reads the stream. Clones share the state.
pub(crate) struct StreamState<T>(Arc<Mutex<(T, Option<Waker>)>>);

impl<T> StreamState<T> {
    pub fn new(state: T) -> Self {
        Self(Arc::new(Mutex::new((state, None))))
    }

    pub fn get<R>(&self, look: impl FnOnce(&T) -> R) -> R {
        look(&self.0.lock().0)
    }

    /// Changes the state, and wakes the reader.
    pub fn change<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let mut guard = self.0.lock();
        let result = change(&mut guard.0);
        let reader = guard.1.take();
        drop(guard);
        if let Some(reader) = reader {
            reader.wake();
        }
        result
    }

    /// Gives the reader access to the state, and registers it to be woken by the next [`change`](Self::change).
    pub fn read<R>(&self, reader: &Waker, read: impl FnOnce(&mut T) -> R) -> R {
        let mut guard = self.0.lock();
        guard.1 = Some(reader.clone());
        read(&mut guard.0)
    }
}

impl<T> Clone for StreamState<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The unread updates of a subscription, and whether it accepts more.
#[derive(Default)]
pub(crate) struct SubscriptionState {
    pub buffer: Buffer<LocUpdateNotification>,
    pub closed: bool,
}
