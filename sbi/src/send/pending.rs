//! Tells a user interface whom a call is waiting for, which may be an NRF that it had to ask first.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

/// A call that has not ended.
#[derive(Clone, Copy, Debug)]
pub struct PendingCall {
    /// The NF type that is called.
    pub peer_type: &'static str,
    /// Whether it goes through an SCP.
    pub is_through_scp: bool,
    /// How long it may take in all.
    pub timeout: Duration,
}

/// The pending calls of a client, and of its links to NRFs. Clones share them.
#[derive(Clone, Debug, Default)]
pub struct PendingCalls(Arc<Mutex<Vec<Arc<PendingCall>>>>);

/// Lists a call as pending, until it is dropped.
pub(super) struct PendingGuard<'a>(&'a PendingCalls, Arc<PendingCall>);

impl PendingCalls {
    /// The call that began last. If one call waits for another, it is the latter.
    pub fn latest(&self) -> Option<PendingCall> {
        self.0.lock().last().map(|call| **call)
    }

    pub(super) fn add(&self, call: PendingCall) -> PendingGuard<'_> {
        let call = Arc::new(call);
        self.0.lock().push(call.clone());
        PendingGuard(self, call)
    }
}

impl Drop for PendingGuard<'_> {
    fn drop(&mut self) {
        self.0.0.lock().retain(|call| !Arc::ptr_eq(call, &self.1));
    }
}
