//! One try at the notification at the head of a lane.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_server::headers::{Binding, MessagePriority};
use ngmlc_server::types::{EventNotifyDataExt, LocUpdateNotification, Uri};
use ngmlc_server::{Delivery, Error, ErrorKind, Message, Notifier, Retry};
use tokio_postgres::Row;

use super::outcome::Outcome;
use super::replica::Term;

const FIRST_PAUSE: Duration = Duration::from_millis(200);
const LONGEST_PAUSE: Duration = Duration::from_secs(5);

/// How a try has ended.
pub(super) struct Landing {
    pub lane: i64,
    pub number: i64,
    pub replica: i64,
    pub session: Option<i64>,
    /// While it is pending, it is tried again after the pause.
    pub outcome: Outcome,
    pub pause: Duration,
    pub is_exposed: bool,
    /// The receiver's new one.
    pub binding: Option<Binding>,
}

/// `row` is one that the dispatcher has claimed.
pub(super) async fn fly(row: Row, notifier: Notifier, term: Arc<Term>) -> Landing {
    let mut landing = Landing {
        lane: row.get("id"),
        number: row.get("head"),
        replica: term.id,
        session: row.get("session"),
        outcome: Outcome::of(&row),
        pause: Duration::ZERO,
        is_exposed: row.get("was_exposed"),
        binding: None,
    };
    // With no body, it has an outcome already, or was committed after the claim had begun.
    let Some(body) = row.get::<_, Option<&[u8]>>("body").filter(|_| !term.is_over()) else { return landing };
    let may_repeat: bool = row.get("may_repeat");
    if landing.is_exposed && !may_repeat {
        return Landing { outcome: Outcome::Unknown, ..landing }.logged(None);
    } else if row.get("is_late") {
        return Landing { outcome: Outcome::Expired, ..landing }.logged(None);
    }
    let binding: Option<Binding> = row.get::<_, Option<&str>>("binding").and_then(|text| text.parse().ok());
    let priority = u8::try_from(row.get::<_, i16>("priority")).ok().and_then(MessagePriority::new).unwrap_or_default();
    let notifier = notifier.with_priority(priority).with_binding(binding.clone());
    let Some(delivery) = send(&notifier, &row, body) else {
        return Landing { outcome: Outcome::Unknown, ..landing }.logged(None);
    };
    let failures = row.get::<_, i32>("failures").unsigned_abs();
    drop(row);
    let Err(error) = delivery.await else {
        return Landing {
            outcome: Outcome::Delivered,
            binding: notifier.binding().filter(|it| Some(it) != binding.as_ref()),
            ..landing
        };
    };
    landing.is_exposed |= error.may_have_been_processed();
    landing.outcome = judge(&error, may_repeat);
    let backoff = Retry::attempts(u32::MAX).backoff(FIRST_PAUSE, LONGEST_PAUSE).backoff_after(failures + 1);
    landing.pause = backoff.max(error.retry_after().unwrap_or_default());
    if landing.outcome == Outcome::Pending && failures == 4 {
        tracing::warn!(%error, "a notification has failed five times, and is still being tried");
    }
    landing.logged(Some(&error))
}

fn send(notifier: &Notifier, row: &Row, body: &[u8]) -> Option<Delivery> {
    let uri = Uri::new(row.get::<_, &str>("uri"));
    Some(match row.get("is_update") {
        true => notifier.location_update_notify(&uri, LocUpdateNotification::from_json(body).ok()?),
        false => notifier.event_notify(&uri, EventNotifyDataExt::from_json(body).ok()?),
    })
}

fn judge(error: &Error, may_repeat: bool) -> Outcome {
    match error.status() {
        _ if error.is_gone() => Outcome::Gone,
        _ if matches!(error.kind(), ErrorKind::NotAllowed | ErrorKind::InvalidInput) => Outcome::NotAllowed,
        Some(status) if status.is_success() => Outcome::Delivered,
        _ if error.may_have_been_processed() && !may_repeat => Outcome::Unknown,
        _ if error.may_have_been_processed() || error.is_retryable() => Outcome::Pending,
        // A failover, or an SCP that is without its NRF, passes. So does a body that came too slowly.
        Some(status) if matches!(status.as_u16(), 408 | 500 | 502 | 504) => Outcome::Pending,
        Some(status) => Outcome::Refused(status),
        None => Outcome::Pending,
    }
}

impl Landing {
    fn logged(self, error: Option<&Error>) -> Self {
        if self.outcome != Outcome::Pending {
            let error = error.map(tracing::field::display);
            tracing::warn!(outcome = ?self.outcome, error, "the outbox has given up a notification");
        }
        self
    }
}
