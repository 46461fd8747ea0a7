//! The task that sends the notifications of one lane.

use std::pin::pin;
use std::sync::{Arc, OnceLock};

use http::HeaderMap;
use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify};
use ngmlc_api::types::Uri;
use ngmlc_sbi::headers::{SbiHeader, set_idempotency_key};
#[cfg(feature = "nrf")]
use ngmlc_sbi::plumbing::ReceiverDirectory;
use ngmlc_sbi::plumbing::{CallOptions, CallState, LoadReporter, Peers, Sender, local_error};
use ngmlc_sbi::{Error, ErrorKind};
use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;

use super::lanes::{Lane, Lanes, QueuedNotification};
use super::notification::Notification;

/// What all workers and all clones of one `Notifier` share.
pub(super) struct WorkerContext {
    pub sender: Sender,
    /// Writes the server's load and overload headers. It is set when a server is given this notifier.
    pub load_reporter: OnceLock<Arc<LoadReporter>>,
    pub lanes: Mutex<Lanes>,
    /// Notified when the last pending notification has its outcome.
    pub emptied: Notify,
    /// Cancelled when a shutdown's grace period is over. The workers then fail all that is left.
    pub abandon: CancellationToken,
    pub logs_failures: bool,
    pub is_at_least_once: bool,
    /// Finds the other instances of a receiver's binding, if the notifier has been given an NRF.
    #[cfg(feature = "nrf")]
    pub receivers: Option<ReceiverDirectory>,
}

/// Completes when the `Delivery` of this sender is dropped, and never without a sender.
async fn dropped<T>(outcome: Option<&mut tokio::sync::oneshot::Sender<T>>) {
    match outcome {
        Some(outcome) => outcome.closed().await,
        None => std::future::pending().await,
    }
}

impl WorkerContext {
    /// A lane's worker: sends its notifications one at a time, and ends when the lane is empty.
    pub async fn run_lane(self: Arc<Self>, mut lane: Lane) {
        loop {
            let call_state = CallState::default();
            let mut outcome = lane.current.outcome.take();
            let result = {
                let send = pin!(self.send(&lane, &call_state));
                tokio::select! {
                    biased;
                    () = self.abandon.cancelled() => Err("the notifier shut down first"),
                    () = dropped(outcome.as_mut().filter(|_| lane.current.cancels_on_drop)) => Err("it was cancelled"),
                    result = send => Ok(result),
                }
            };
            lane.current.outcome = outcome;
            let result = result.unwrap_or_else(|why| {
                let error = local_error(ErrorKind::Shutdown, why, call_state.maybe_processed());
                self.sender.count_unsent(lane.current.operation(), &error);
                Err(error)
            });
            // The order matters twice. A failure is recorded before the count can reach zero, or a shutdown could
            // return without it. And the notification leaves the queue before its `Delivery` completes, so that a
            // caller who awaits that finds room for the next one.
            let (next, total) = {
                let mut lanes = self.lanes.lock();
                lanes.record_failure(&lane.key.0, &lane.current, &result);
                if let Err(error) = &result
                    && lane.current.gone_error.is_none()
                    && error.is_gone()
                {
                    lanes.mark_waiting_as_gone(&lane, error);
                }
                (lanes.finish(&mut lane), lanes.total())
            };
            if total == 0 {
                self.emptied.notify_waiters();
            }
            let Some(next) = next else {
                lane.current.complete(result, self.logs_failures);
                return;
            };
            std::mem::replace(&mut lane.current, next).complete(result, self.logs_failures);
        }
    }

    /// Sends the lane's current notification, with the retries that the `Sender` makes.
    async fn send(
        &self,
        Lane { current: queued, callback, permits, .. }: &Lane,
        call_state: &CallState,
    ) -> Result<(), Error> {
        if let Some(gone_error) = &queued.gone_error {
            self.sender.count_unsent(queued.operation(), gone_error);
            return Err(gone_error.clone());
        }
        let uses_scp = self.sender.scp().is_some();
        let destinations = queued.binding_state.as_ref().and_then(|state| state.lock().destinations(callback));
        let mut headers = HeaderMap::new();
        set_idempotency_key(&mut headers, u128::from_be_bytes(queued.repetition.key));
        if let Some(destinations) = &destinations {
            destinations.write_headers(&mut headers, uses_scp);
        }
        if let Some(load_reporter) = self.load_reporter.get() {
            load_reporter.write_headers(&mut headers);
        }
        if let Some(binding) = &self.sender.config().binding {
            binding.write(&mut headers);
        }
        let options = CallOptions {
            priority: queued.priority,
            may_be_repeated: queued.repetition.is_at_least_once,
            headers: Some(&headers),
            concurrency_limit: Some(permits.for_priority(queued.priority)),
            call_state: Some(call_state),
            ..CallOptions::default()
        };

        let targets = destinations.as_ref().map_or(std::slice::from_ref(callback), |it| &it.targets);
        let peers = Peers::Fixed(targets);
        #[cfg(feature = "nrf")]
        let lookup = match (&self.receivers, destinations.as_ref().and_then(|it| it.binding.as_ref())) {
            (Some(receivers), Some(binding)) => {
                receivers.lookup(&self.sender, targets, binding, queued.callback_type())
            }
            _ => None,
        };
        #[cfg(feature = "nrf")]
        let peers = lookup.as_ref().map_or(peers, |lookup| Peers::Discovered(lookup));
        let result = match &queued.notification {
            Notification::Event(reports) => self.sender.call::<EventNotify>(peers, reports, options).await,
            Notification::LocationUpdate(update) => {
                self.sender.call::<LocationUpdateNotify>(peers, update, options).await
            }
        };
        if let Some(binding_state) = &queued.binding_state
            && let Some(hop) = call_state.last_hop()
            && (result.is_ok() || hop.is_context_transferred)
        {
            binding_state.lock().record_response(callback, hop, uses_scp);
        }
        result
    }

    /// Counts, records and completes a notification that failed before it entered a lane.
    pub fn fail_unqueued(&self, uri: &Uri, queued: QueuedNotification, error: Error) {
        self.sender.count_unsent(queued.operation(), &error);
        let result = Err(error);
        self.lanes.lock().record_failure(uri, &queued, &result);
        queued.complete(result, self.logs_failures);
    }
}
