//! One attempt to deliver the notification at the head of a lane. [`classify`] decides whether it is retried.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::headers::Binding;
use ngmlc_server::types::{EventNotifyDataExt, LocUpdateNotification, Uri};
use ngmlc_server::{Delivery, Error, ErrorKind, Message, Notifier, Retry};
use tokio::time::Instant;
use tokio_postgres::Row;

use super::outcome::Outcome;
use super::queue::priority_and_binding;
use super::replica::Incarnation;
use crate::database::digest;

const MIN_BACKOFF: Duration = Duration::from_millis(200);
const MAX_BACKOFF: Duration = Duration::from_secs(5);
/// A notification that fails later than this has probably reached its receiver, and hung there.
const SLOW_FAILURE: Duration = Duration::from_secs(1);

/// What an attempt has shown about its receiver as a whole.
#[derive(Clone, Copy)]
pub(super) enum Reachability {
    /// It was not made, or took so long that the fault may lie with this one session.
    Unknown,
    Responded,
    /// There was no response, or only one that a gateway gives for a server that is down.
    Away,
}

/// How an attempt has ended, for the dispatcher to record.
pub(super) struct AttemptResult {
    pub lane: i64,
    pub number: i64,
    /// The id of the [`Incarnation`] in which the lane was claimed.
    pub replica: i64,
    /// How often the notification had failed before this attempt.
    pub failures: i32,
    pub session: Option<i64>,
    pub reachability: Reachability,
    /// `Pending` means that the notification is retried after `backoff`.
    pub outcome: Outcome,
    pub backoff: Duration,
    /// Whether this attempt or an earlier one may have reached the receiver. The column is `is_exposed`.
    pub maybe_processed: bool,
    /// The receiver's binding, if its response has changed it.
    pub binding: Option<Binding>,
}

/// Makes one attempt, unless the notification must not be sent. `row` is a lane as the dispatcher's `CLAIM` returns it.
pub(super) async fn deliver(row: Row, notifier: Notifier, incarnation: Arc<Incarnation>) -> AttemptResult {
    let mut attempt = AttemptResult {
        session: row.get("session"),
        outcome: Outcome::from_row(&row),
        maybe_processed: row.get("was_exposed"),
        ..AttemptResult::pending(&row, incarnation.id)
    };
    // Without a body, either the notification already has an outcome, as after a cancellation, and the lane advances.
    // Or it was committed after the claim had taken its snapshot, and is still `Pending` for the next claim.
    let Some(body) = row.get::<_, Option<&[u8]>>("body") else { return attempt };
    // Another replica may have the lane by now.
    if incarnation.has_expired() {
        return attempt;
    }
    let may_resend: bool = row.get("may_repeat");
    if attempt.maybe_processed && !may_resend {
        return AttemptResult { outcome: Outcome::Unknown, ..attempt }.logged(None);
    } else if row.get("is_late") {
        return AttemptResult { outcome: Outcome::Expired, ..attempt }.logged(None);
    }
    let (priority, binding) = priority_and_binding(&row);
    let notifier = notifier
        .with_priority(priority)
        .with_binding(binding.clone())
        .with_idempotency_key(idempotency_key(&row), may_resend);
    // A body that we cannot decode can never be sent. `Unknown` is the final outcome that promises nothing.
    let Some(delivery) = send(&notifier, &row, body) else {
        return AttemptResult { outcome: Outcome::Unknown, ..attempt }.logged(None);
    };
    let failures = attempt.failures.unsigned_abs();
    // Free the stored body while we wait for the response.
    drop(row);
    let started = Instant::now();
    let Err(error) = delivery.await else {
        return AttemptResult {
            outcome: Outcome::Delivered,
            reachability: Reachability::Responded,
            binding: notifier.binding().filter(|it| Some(it) != binding.as_ref()),
            ..attempt
        };
    };
    attempt.maybe_processed |= error.may_have_been_processed();
    attempt.outcome = classify(&error, may_resend);
    attempt.reachability = match error.status().map(|status| status.as_u16()) {
        _ if attempt.outcome == Outcome::NotAllowed => Reachability::Unknown,
        Some(500 | 502..=504) | None if error.may_have_been_processed() && started.elapsed() > SLOW_FAILURE => {
            Reachability::Unknown
        }
        Some(500 | 502..=504) | None => Reachability::Away,
        Some(_) => Reachability::Responded,
    };
    let own_backoff = Retry::attempts(u32::MAX).backoff(MIN_BACKOFF, MAX_BACKOFF).backoff_after(failures + 1);
    attempt.backoff = own_backoff.max(error.retry_after().unwrap_or_default());
    if attempt.outcome == Outcome::Pending && failures == 4 {
        tracing::warn!(%error, "a notification has failed five times, and is still being tried");
    }
    attempt.logged(Some(&error))
}

/// The notification's idempotency key. It follows from columns that never change, so every replica sends the same one.
///
/// A lane's id and a number alone are not unique enough: a database that was restored, or has failed over to a standby
/// that lagged, gives them out again. `give_up_at` adds the microsecond in which the notification was added.
fn idempotency_key(row: &Row) -> u128 {
    let give_up_at = row.get::<_, SystemTime>("give_up_at").duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let digest = digest([
        &row.get::<_, i64>("id").to_be_bytes()[..],
        &row.get::<_, i64>("head").to_be_bytes(),
        &give_up_at.as_micros().to_be_bytes(),
        row.get::<_, &str>("uri").as_bytes(),
    ]);
    u128::from_be_bytes(*digest.first_chunk().expect("SHA-256 gives 32 bytes"))
}

/// Decodes the stored body and queues it in the notifier. `None` if it cannot be decoded.
fn send(notifier: &Notifier, row: &Row, body: &[u8]) -> Option<Delivery> {
    let uri = Uri::new(row.get::<_, &str>("uri"));
    if row.get::<_, bool>("is_update") {
        Some(notifier.location_update_notify(&uri, LocUpdateNotification::from_json(body).ok()?))
    } else {
        Some(notifier.event_notify(&uri, EventNotifyDataExt::from_json(body).ok()?))
    }
}

/// The outcome of an attempt that ended in an error. `Pending` means that it is retried.
fn classify(error: &Error, may_resend: bool) -> Outcome {
    if error.is_gone() {
        return Outcome::Gone;
    }
    if matches!(error.kind(), ErrorKind::NotAllowed | ErrorKind::InvalidInput) {
        return Outcome::NotAllowed;
    }
    // The receiver has accepted it, and only the body of its response was unreadable.
    if error.status().is_some_and(|status| status.is_success()) {
        return Outcome::Delivered;
    }
    if let Some(status) = error.status().filter(|_| error.forbids_retry()) {
        return if error.may_have_been_processed() { Outcome::Unknown } else { Outcome::Refused(status) };
    }
    if error.may_have_been_processed() {
        return if may_resend { Outcome::Pending } else { Outcome::Unknown };
    }
    if error.is_retryable() {
        return Outcome::Pending;
    }
    match error.status() {
        // These are usually temporary: a failover, an SCP that has lost its NRF, or a body that arrived too slowly.
        Some(status) if matches!(status.as_u16(), 408 | 500 | 502 | 504) => Outcome::Pending,
        Some(status) => Outcome::Refused(status),
        None => Outcome::Pending,
    }
}

impl AttemptResult {
    /// The result for a lane whose notification is to be tried again at once, and may have been processed.
    pub fn pending(lane: &Row, replica: i64) -> Self {
        Self {
            lane: lane.get("id"),
            number: lane.get("head"),
            replica,
            failures: lane.get("failures"),
            session: None,
            reachability: Reachability::Unknown,
            outcome: Outcome::Pending,
            backoff: Duration::ZERO,
            maybe_processed: true,
            binding: None,
        }
    }

    /// Logs the outcome, unless the notification is going to be retried.
    fn logged(self, error: Option<&Error>) -> Self {
        if self.outcome != Outcome::Pending {
            let error = error.map(tracing::field::display);
            tracing::warn!(outcome = ?self.outcome, error, "the outbox has given up a notification");
        }
        self
    }
}
