//! What is known of a connection, and when it takes one more request.

use std::error::Error;
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};
use tokio::sync::Notify;
use tokio::time::Instant;

pub(in crate::send) type ConnectError = Arc<dyn Error + Send + Sync>;

#[derive(Default)]
pub(super) struct Vitals {
    facts: Mutex<Facts>,
    /// The requests that wait to enter stand in line here.
    door: tokio::sync::Mutex<()>,
    changed: Notify,
}

#[derive(Default)]
pub(super) struct Facts {
    /// When the present TCP connection last brought an answer.
    pub heard: Option<Instant>,
    /// The requests that hyper has been given, and those of them that have their stream.
    pub entered: usize,
    pub open: usize,
    /// How many streams the peer has been seen to allow.
    pub proven: usize,
    /// Why the latest attempt to connect failed, and when. hyper tells only the request that made it.
    pub unconnected: Option<(ConnectError, Instant)>,
}

impl Facts {
    /// Whether hyper may take the latest request's body on its guess of 100 streams, and only then learn that the peer
    /// allows fewer.
    pub fn may_be_guessing(&self) -> bool {
        self.heard.is_none() && (2..=100).contains(&self.entered)
    }
}

impl Vitals {
    pub fn facts(&self) -> MutexGuard<'_, Facts> {
        self.facts.lock()
    }

    pub fn change(&self, change: impl FnOnce(&mut Facts)) {
        change(&mut self.facts());
        self.changed.notify_one();
    }

    /// Waits until hyper may be given one more request, and counts it. Fails if connecting has failed since `began`.
    ///
    /// Beyond the streams that are proven, requests enter one at a time, each when all before it have their stream. Then
    /// only one can get stuck inside hyper, which leaves its body alone. A burst would be queued there whole, and
    /// cancelling that looks to the peer like an attack.
    pub async fn enter(&self, began: Instant) -> Result<(), ConnectError> {
        let _first_in_line = self.door.lock().await;
        loop {
            {
                let mut facts = self.facts();
                if let Some((error, _)) = facts.unconnected.as_ref().filter(|(_, when)| *when > began) {
                    return Err(error.clone());
                }
                if facts.entered < facts.proven || facts.entered == facts.open {
                    facts.entered += 1;
                    return Ok(());
                }
            }
            self.changed.notified().await;
        }
    }
}
