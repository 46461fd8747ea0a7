//! Subscriptions to location updates, held in memory. A replica keeps them in the store instead.

use std::collections::BTreeMap;
use std::sync::Arc;

use ngmlc_api::types::{LocUpdateNotification, Uri};
use ngmlc_server::{Cause, Notifier, Problem, StatusCode};
use parking_lot::Mutex;

use crate::activity::ActivityLog;

const MAX_SUBSCRIPTIONS: usize = 10_000;

/// Whether a subscriber that responds to an update with this status wants no more.
pub(super) fn ends_subscription(status: StatusCode) -> bool {
    matches!(status.as_u16(), 403 | 404)
}

/// Maps a UE's index and a subscriber's URI to the notifier that is bound to that subscriber.
#[derive(Default)]
pub(crate) struct Subscriptions(Arc<Mutex<BTreeMap<(usize, Uri), Notifier>>>);

impl Subscriptions {
    pub fn add(&self, ue: usize, uri: Uri, notifier: Notifier) -> Result<(), Problem> {
        let mut all = self.0.lock();
        if all.len() >= MAX_SUBSCRIPTIONS {
            return Err(Problem::new(Cause::InsufficientResources).detail("the sandbox takes no more subscriptions"));
        }
        all.insert((ue, uri), notifier);
        Ok(())
    }

    /// Sends an update to each of the UE's subscribers, without waiting for the deliveries.
    pub fn notify(&self, ue: usize, update: &LocUpdateNotification, activity: &Arc<ActivityLog>) {
        for (subscription, notifier) in self.0.lock().range((ue, Uri::new(""))..(ue + 1, Uri::new(""))) {
            let delivery = notifier.location_update_notify(&subscription.1, update.clone());
            let all = self.0.clone();
            let subscription = subscription.clone();
            let activity = activity.clone();
            let shown = activity.is_enabled().then(|| update.clone());
            // The API has no operation to unsubscribe, so a subscriber that rejects an update, or is gone, is removed.
            tokio::spawn(async move {
                let entry = shown.map(|update| activity.update(&update));
                let outcome = delivery.await;
                if let Some(entry) = entry {
                    entry.finish_with_delivery(&outcome);
                }
                if outcome.is_err_and(|error| error.is_gone() || error.status().is_some_and(ends_subscription)) {
                    all.lock().remove(&subscription);
                }
            });
        }
    }
}
