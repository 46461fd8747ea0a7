//! The sessions that run in this process alone, so that they can be found and ended.

use std::collections::BTreeMap;
use std::sync::Arc;

use ngmlc_api::types::{LdrReference, Uri};
use ngmlc_server::{Cause, ErrorKind, Notifier, Problem};
use parking_lot::Mutex;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::reporting::Reporting;
use crate::activity::{ActivityLog, SessionGuard};
use crate::world::scenario::UeOrGroup;

const MAX_SESSIONS: usize = 10_000;
/// A session gives up after this many notifications in a row were not delivered.
const MAX_CONSECUTIVE_FAILURES: u32 = 3;

struct RunningSession {
    /// A request may give two URIs, and either cancels it.
    uris: Vec<Uri>,
    target: UeOrGroup,
    cancel: CancellationToken,
}

/// By reference, which callers choose and may share, and then by a serial number.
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
    /// Starts a session. It takes the place of one with the same reference, URI and target.
    pub fn start(
        &self,
        target: UeOrGroup,
        mut reporting: Reporting,
        notifier: Notifier,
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
                        // The notifier has queued it, and delivers it without being awaited.
                        drop(notifier.event_notify(&uri, reports));
                    }
                }
                () = run_session(&mut reporting, &notifier, &uri, &session_guard) => {}
            }
            table.lock().running.remove(&key);
        });
        Ok(())
    }

    /// Tells whether there was such a session.
    pub fn cancel(&self, reference: &LdrReference, uri: &Uri, target: UeOrGroup) -> bool {
        self.table.lock().cancel(reference, uri, target)
    }

    pub fn len(&self) -> usize {
        self.table.lock().running.len()
    }

    /// Returns when each session has queued its last report.
    pub async fn end_all(&self) {
        self.shutdown.cancel();
        self.tasks.close();
        self.tasks.wait().await;
    }
}

/// Runs until every member has ended, or the receiver is gone. It waits for each notification to be delivered, so a slow
/// receiver gets every report, late.
async fn run_session(reporting: &mut Reporting, notifier: &Notifier, uri: &Uri, session_guard: &SessionGuard) {
    let mut failures = 0;
    while let Some(time) = reporting.due() {
        reporting.clock.sleep_until(time).await;
        let batches = reporting.advance(time, reporting.clock.now()).into_iter();
        let deliveries: Vec<_> =
            batches.map(|batch| (session_guard.notification(&batch), notifier.event_notify(uri, batch))).collect();
        for (entry, delivery) in deliveries {
            let outcome = delivery.await;
            entry.finish_with_delivery(&outcome);
            failures = match outcome {
                Ok(()) => 0,
                // The receiver has asked to be spared, which is no sign that it is gone.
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
