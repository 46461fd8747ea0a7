//! The task that sends the notifications of one lane.

use std::pin::pin;
use std::sync::{Arc, OnceLock};

use http::HeaderMap;
use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify};
use ngmlc_api::types::Uri;
use ngmlc_sbi::headers::SbiHeader;
use ngmlc_sbi::plumbing::{CallOptions, CallState, LoadReporter, Peers, Sender, local_error};
use ngmlc_sbi::{Error, ErrorKind};
use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;

use super::lanes::{Lane, Lanes, QueuedNotification};
use super::notification::Notification;

pub(super) struct WorkerContext {
    pub sender: Sender,
    /// The server's, once it has been given this notifier.
    pub load_reporter: OnceLock<Arc<LoadReporter>>,
    pub lanes: Mutex<Lanes>,
    /// Is told when the last notification has its outcome.
    pub emptied: Notify,
    pub abandon: CancellationToken,
    pub logs_failures: bool,
}

impl WorkerContext {
    /// Sends one session's notifications until it has no more.
    pub async fn run_lane(self: Arc<Self>, mut lane: Lane) {
        loop {
            let call_state = CallState::default();
            let result = self.abandon.run_until_cancelled(pin!(self.send(&lane, &call_state))).await;
            let result = result.unwrap_or_else(|| {
                let error =
                    local_error(ErrorKind::Shutdown, "the notifier shut down first", call_state.maybe_processed());
                self.sender.count_unsent(lane.current.operation(), &error);
                Err(error)
            });
            // A failure is in the report before the count can reach zero. The place in the queue is free before the
            // vendor hears of the outcome, so that the next notification finds room.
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

    async fn send(
        &self,
        Lane { current: queued, callback, permits, .. }: &Lane,
        call_state: &CallState,
    ) -> Result<(), Error> {
        if let Some(gone_error) = &queued.gone_error {
            self.sender.count_unsent(queued.operation(), gone_error);
            return Err(gone_error.clone());
        }
        let mut headers = HeaderMap::new();
        let target = [match &queued.binding_state {
            Some(binding_state) => binding_state.lock().next_target(callback, &mut headers),
            None => callback.clone(),
        }];
        if let Some(load_reporter) = self.load_reporter.get() {
            load_reporter.write_headers(&mut headers);
        }
        if let Some(binding) = &self.sender.config().binding {
            binding.write(&mut headers);
        }
        let options = CallOptions {
            priority: queued.priority,
            headers: Some(&headers),
            concurrency_limit: Some(permits.for_priority(queued.priority)),
            call_state: Some(call_state),
            ..CallOptions::default()
        };
        let peers = Peers::Given(&target);
        match &queued.notification {
            Notification::Event(reports) => self.sender.call::<EventNotify>(peers, reports, options).await?,
            Notification::LocationUpdate(update) => {
                self.sender.call::<LocationUpdateNotify>(peers, update, options).await?
            }
        }
        if let Some(binding_state) = &queued.binding_state
            && let Some(hop) = call_state.last_hop()
        {
            binding_state.lock().record_response(hop, self.sender.scp().is_some());
        }
        Ok(())
    }

    pub fn fail_unqueued(&self, uri: &Uri, queued: QueuedNotification, error: Error) {
        self.sender.count_unsent(queued.operation(), &error);
        let result = Err(error);
        self.lanes.lock().record_failure(uri, &queued, &result);
        queued.complete(result, self.logs_failures);
    }
}
