//! Recognises a notification that its sender has sent again, by its idempotency key (TS 29.500 clause 5.2.8).
//!
//! # Model
//!
//! A sender that got no response cannot know whether its notification has arrived, and may retry it with the same key.
//! We remember the keys of the latest notifications that the handler has accepted, and acknowledge a repeat without
//! calling the handler again.
//!
//! # Invariants
//!
//! - A key is remembered only once the handler has returned `Ok`. So a repeat is never acknowledged unless the
//!   notification has been delivered: after a failure, or when the first attempt was dropped, the repeat is delivered.
//! - At most one notification with a given key is in the handler. A repeat that arrives meanwhile waits for its outcome.
//! - Keys count only within one callback id, so no sender can suppress another's notifications.

use std::collections::{HashSet, VecDeque};
use std::hash::{BuildHasher, RandomState};

use http::HeaderMap;
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::idempotency_key;
use parking_lot::Mutex;
use tokio::sync::Notify;

use super::callback::CallbackId;

/// A callback id, and a keyed hash of an idempotency key, which can be of any length.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct NotificationKey(CallbackId, u64);

pub(super) struct RepeatFilter {
    /// How many keys are remembered. 0 turns the filter off.
    capacity: usize,
    hasher: RandomState,
    keys: Mutex<Keys>,
    /// Notified whenever a key leaves `in_handler`.
    released: Notify,
}

#[derive(Default)]
struct Keys {
    /// Bounded by the limit on the requests in flight.
    in_handler: HashSet<NotificationKey>,
    delivered: HashSet<NotificationKey>,
    /// The keys of `delivered`, the oldest first.
    order: VecDeque<NotificationKey>,
}

/// Keeps a key in `in_handler` until it is dropped.
struct InHandler<'a> {
    filter: &'a RepeatFilter,
    key: NotificationKey,
    was_delivered: bool,
}

impl RepeatFilter {
    pub fn new(capacity: usize) -> Self {
        Self { capacity, hasher: RandomState::new(), keys: Mutex::default(), released: Notify::new() }
    }

    /// `None` if the notification has no idempotency key, or the filter is off.
    pub fn key_of(&self, id: CallbackId, headers: &HeaderMap) -> Option<NotificationKey> {
        let key = idempotency_key(headers).filter(|_| self.capacity > 0)?;
        Some(NotificationKey(id, self.hasher.hash_one(key)))
    }

    pub fn was_delivered(&self, key: NotificationKey) -> bool {
        self.keys.lock().delivered.contains(&key)
    }

    /// Calls `deliver`, unless a notification with this key has been delivered already.
    pub async fn deliver_once<F: Future<Output = Result<(), Problem>>>(
        &self,
        key: Option<NotificationKey>,
        deliver: impl FnOnce() -> F,
    ) -> Result<(), Problem> {
        let mut in_handler = None;
        if let Some(key) = key {
            in_handler = self.enter(key).await;
            if in_handler.is_none() {
                return Ok(());
            }
        }
        deliver().await?;
        if let Some(in_handler) = &mut in_handler {
            in_handler.was_delivered = true;
        }
        Ok(())
    }

    /// Waits until no notification with this key is in the handler. Returns `None` if one has been delivered.
    async fn enter(&self, key: NotificationKey) -> Option<InHandler<'_>> {
        loop {
            // Created before the check, so that a release between the two is not missed.
            let released = self.released.notified();
            {
                let mut keys = self.keys.lock();
                if keys.delivered.contains(&key) {
                    return None;
                }
                if keys.in_handler.insert(key) {
                    return Some(InHandler { filter: self, key, was_delivered: false });
                }
            }
            released.await;
        }
    }
}

impl Drop for InHandler<'_> {
    fn drop(&mut self) {
        let mut keys = self.filter.keys.lock();
        keys.in_handler.remove(&self.key);
        if self.was_delivered {
            if keys.order.len() == self.filter.capacity
                && let Some(oldest) = keys.order.pop_front()
            {
                keys.delivered.remove(&oldest);
            }
            keys.order.push_back(self.key);
            keys.delivered.insert(self.key);
        }
        drop(keys);
        self.filter.released.notify_waiters();
    }
}
