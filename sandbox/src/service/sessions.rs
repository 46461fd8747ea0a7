//! Runs the sessions of a simulator that has no store, each in a task of its own.
//!
//! A table lists the running sessions, so that a cancellation can find them. A session ends in one of four ways:
//!
//! | Cause | What is sent |
//! |---|---|
//! | All of its UEs have finished | Nothing more: the last reports have gone out |
//! | It is cancelled or replaced, or the simulator is dropped | Nothing |
//! | Its receiver is gone, or fails `MAX_CONSECUTIVE_FAILURES` times in a row | Nothing |
//! | The simulator shuts down | A termination report for each remaining UE |
//!
//! A cancellation or a replacement removes the session from the table at once. In every other case the task removes it
//! as it ends.

use std::collections::BTreeMap;
use std::sync::Arc;

use ngmlc_api::types::{EventNotifyDataExt, LdrReference, Uri};
use ngmlc_server::{Cause, Error, ErrorKind, Notifier, Problem};
use parking_lot::Mutex;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::reporting::Reporting;
use crate::activity::{ActivityLog, SessionGuard};
use crate::world::scenario::UeOrGroup;

const MAX_SESSIONS: usize = 10_000;
/// A session gives up after this many notifications in a row were not delivered.
pub(super) const MAX_CONSECUTIVE_FAILURES: u32 = 3;

/// Where a session's notifications go, and in which form.
pub(crate) trait Recipient: Send + Sync + 'static {
    /// Sends a notification, and records it in the activity log. `uri` is the one that the session is known by.
    fn send(
        &self,
        session: &SessionGuard,
        uri: &Uri,
        reports: EventNotifyDataExt,
    ) -> impl Future<Output = Result<(), Error>> + Send;
}

/// The notifier queues the notification at once, and delivers it even if the future is dropped.
impl Recipient for Notifier {
    fn send(
        &self,
        session: &SessionGuard,
        uri: &Uri,
        reports: EventNotifyDataExt,
    ) -> impl Future<Output = Result<(), Error>> + Send {
        let (entry, delivery) = (session.notification(&reports), self.event_notify(uri, reports));
        async move {
            let outcome = delivery.await;
            entry.finish_with_delivery(&outcome);
            outcome
        }
    }
}

struct RunningSession {
    /// A request may give both `hgmlcCallBackUri` and `eventNotificationUri`. A cancellation may name either.
    uris: Vec<Uri>,
    target: UeOrGroup,
    cancel: CancellationToken,
}

/// The key is the LDR reference and a serial number, because callers choose the references, and two may choose the
/// same.
#[derive(Default)]
struct Table {
    running: BTreeMap<(LdrReference, u64), RunningSession>,
    serial: u64,
}

impl Table {
    fn cancel(&mut self, reference: &LdrReference, uri: &Uri, target: UeOrGroup) -> bool {
        let same_reference = (reference.clone(), 0)..=(reference.clone(), u64::MAX);
        let found = self.running.extract_if(same_reference, |_, it| it.target == target && it.uris.contains(uri));
        let mut was_found = false;
        for (_, session) in found {
            session.cancel.cancel();
            was_found = true;
        }
        was_found
    }
}

#[derive(Default)]
pub(crate) struct LocalSessions {
    table: Arc<Mutex<Table>>,
    shutdown: CancellationToken,
    tasks: TaskTracker,
}

impl LocalSessions {
    /// Starts a session. It replaces a running one with the same reference, URI and target.
    pub fn start(
        &self,
        target: UeOrGroup,
        mut reporting: Reporting,
        recipient: impl Recipient,
        uri: Uri,
        activity: &Arc<ActivityLog>,
    ) -> Result<(), Problem> {
        let mut table = self.table.lock();
        table.cancel(&reporting.reference, &uri, target);
        if self.shutdown.is_cancelled() || table.running.len() >= MAX_SESSIONS {
            return Err(Problem::new(Cause::NfCongestion).detail("the sandbox takes no more sessions"));
        }
        table.serial += 1;
        let key = (reporting.reference.clone(), table.serial);
        let cancel = CancellationToken::new();
        let uris =
            reporting.input.hgmlc_callback_uri.iter().chain(&reporting.input.event_notification_uri).cloned().collect();
        table.running.insert(key.clone(), RunningSession { uris, target, cancel: cancel.clone() });

        let table = self.table.clone();
        let shutdown = self.shutdown.clone();
        let session_guard = activity.add_session(reporting.input.clone(), reporting.reference.clone());
        self.tasks.spawn(async move {
            tokio::select! {
                biased;
                () = cancel.cancelled() => {}
                () = shutdown.cancelled() => {
                    for reports in reporting.termination_reports() {
                        // Only a notifier's sessions are shut down, and it delivers without being awaited.
                        drop(recipient.send(&session_guard, &uri, reports));
                    }
                }
                () = run_session(&mut reporting, &recipient, &uri, &session_guard) => {}
            }
            table.lock().running.remove(&key);
        });
        Ok(())
    }

    /// Cancels a session, and returns whether there was one.
    pub fn cancel(&self, reference: &LdrReference, uri: &Uri, target: UeOrGroup) -> bool {
        self.table.lock().cancel(reference, uri, target)
    }

    pub fn len(&self) -> usize {
        self.table.lock().running.len()
    }

    /// Ends all sessions, and accepts no more. Returns once each has queued its termination reports.
    pub async fn end_all(&self) {
        self.shutdown.cancel();
        self.tasks.close();
        self.tasks.wait().await;
    }
}

/// Sends reports until every UE has finished, or the receiver is gone. It waits for each delivery before it goes on, so
/// a slow receiver gets every report, but late.
async fn run_session(reporting: &mut Reporting, recipient: &impl Recipient, uri: &Uri, session_guard: &SessionGuard) {
    let mut failures = 0;
    while let Some(time) = reporting.due() {
        reporting.clock.sleep_until(time).await;
        let batches = reporting.advance(time, reporting.clock.now()).into_iter();
        let deliveries: Vec<_> = batches.map(|batch| recipient.send(session_guard, uri, batch)).collect();
        for delivery in deliveries {
            failures = match delivery.await {
                Ok(()) => 0,
                // The notification was throttled because the receiver is overloaded. That is no sign that it is gone.
                Err(error) if error.kind() == ErrorKind::Overloaded => failures,
                Err(error) if error.is_gone() || failures + 1 == MAX_CONSECUTIVE_FAILURES => return,
                Err(_) => failures + 1,
            };
        }
    }
}

impl Drop for LocalSessions {
    fn drop(&mut self) {
        for session in self.table.lock().running.values() {
            session.cancel.cancel();
        }
    }
}
