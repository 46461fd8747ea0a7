//! Follows a stored session's notifications through the outbox, so that it ends for the same responses as one in memory.

use std::collections::VecDeque;
use std::time::Duration;

use ngmlc_store::{NotificationId, Outcome, Sessions};
use tokio::time::Instant;

use super::sessions::MAX_CONSECUTIVE_FAILURES;
use super::subscriptions::ends_subscription;

/// How long a session waits for an outcome before it reports on. So it keeps in step with a receiver that responds, and queues
/// its reports for one that is away.
const MAX_WAIT: Duration = Duration::from_secs(1);
const MIN_POLL_INTERVAL: Duration = Duration::from_millis(5);
const MAX_POLL_INTERVAL: Duration = Duration::from_secs(5);

/// The notification's outcome, or `None` if it has none by `deadline`.
async fn outcome(sessions: &Sessions, id: NotificationId, deadline: Option<Instant>) -> Option<Outcome> {
    let mut pause = MIN_POLL_INTERVAL;
    loop {
        match sessions.outbox().outcome(id).await {
            Ok(Some(Outcome::Pending)) | Err(_) => {}
            Ok(outcome) => return Some(outcome.unwrap_or(Outcome::Unknown)),
        }
        if deadline.is_some_and(|deadline| Instant::now() + pause > deadline) {
            return None;
        }
        tokio::time::sleep(pause).await;
        pause = (2 * pause).min(MAX_POLL_INTERVAL);
    }
}

/// The notifications of one lease whose outcomes have not been seen yet.
#[derive(Default)]
pub(super) struct Outcomes {
    /// With the time at which each was committed, the oldest first. The outbox bounds their number.
    awaited: VecDeque<(NotificationId, Instant)>,
    failures: u32,
}

impl Outcomes {
    pub fn add(&mut self, ids: Vec<NotificationId>) {
        self.awaited.extend(ids.into_iter().map(|id| (id, Instant::now())));
    }

    /// Whether the last outcome was a failure, so that the next may end the session.
    pub fn is_failing(&self) -> bool {
        self.failures > 0
    }

    /// Collects the outcomes so far. If too many in a row were failures, it ends the session and returns false.
    pub async fn may_go_on(&mut self, sessions: &Sessions) -> bool {
        while let Some(&(id, committed)) = self.awaited.front() {
            let Some(outcome) = outcome(sessions, id, Some(committed + MAX_WAIT)).await else { break };
            self.awaited.pop_front();
            self.failures = if outcome == Outcome::Delivered { 0 } else { self.failures + 1 };
            if self.failures >= MAX_CONSECUTIVE_FAILURES {
                let _ = sessions.end_session_of(id).await;
                return false;
            }
        }
        true
    }
}

/// Ends a subscription if its subscriber rejects this update. It gives up when the notifier in memory would have.
pub(super) async fn end_if_rejected(sessions: Sessions, update: NotificationId) {
    let deadline = Instant::now() + Duration::from_secs(30);
    if let Some(Outcome::Refused(status)) = outcome(&sessions, update, Some(deadline)).await
        && ends_subscription(status)
    {
        let _ = sessions.end_session_of(update).await;
    }
}
