//! The inbox as a `NotificationHandler`: it commits each notification before that is acknowledged.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_client::headers::new_idempotency_key;
use ngmlc_client::types::{EventNotifyDataExt, EventNotifyDataType, LocUpdateNotification};
use ngmlc_client::{CallbackId, Cause, Context, NotificationHandler, Problem, SessionKey};

use super::inbox::Inbox;
use super::notification_write::NotificationWrite;
use super::summary::{is_last, summarize};
use crate::Error;
use crate::database::digest;
use crate::messages::{as_received, in_ascii};

/// How many rejections a stream records between two calls of `consume`. A session in memory keeps as many.
const MAX_UNREAD_REJECTIONS: i32 = 8;

/// Finds out why a write has stored nothing. `$1` is the stream, `$2` the notification's digest, and `$3` the digest of
/// its `ldrReference`, which is null for a location update. `is_open` means open for this kind of notification: a
/// stream of `updates` takes only location updates, and the others take only reports.
///
/// A repeat's entry is updated, although nothing changes, so that this commits as a write does. The entry may be one whose own
/// commit was never confirmed by a synchronous standby, and the repeat must not be acknowledged before that has it.
const WHY_NOT_STORED: &str = "
    WITH earlier AS (UPDATE ngmlc.inbox SET expires_at = expires_at WHERE stream = $1 AND digest = $2 RETURNING 1)
    SELECT EXISTS (SELECT FROM earlier) AS is_repeat,
        NOT is_closed AND (kind = 'updates') = ($3::bytea IS NULL) AS is_open, coalesce(reference = $3, true) AS is_ours
    FROM ngmlc.streams WHERE id = $1";

/// Adds an entry without a digest, whose body (`$2`) is the `ProblemDetails` that we sent. `$3` is the limit on such
/// entries, and `$4` the retention in seconds.
const ADD_REJECTION: &str = "
    WITH stream AS (
        UPDATE ngmlc.streams SET received = received + 1, refusals = refusals + 1
        WHERE id = $1 AND NOT is_closed AND kind <> 'updates' AND refusals < $3 RETURNING received, received_bytes)
    INSERT INTO ngmlc.inbox (stream, number, body, bytes_so_far, expires_at)
    SELECT $1, received, $2, received_bytes, now() + make_interval(secs => $4) FROM stream";

impl Inbox {
    /// Every database error becomes 503, even if the write may have been committed. The retry is then recognised by its key, or
    /// else is delivered twice, which is better than never.
    fn database_unavailable(&self, _: Error) -> Problem {
        self.watchlist.record_unstored_notification();
        Problem::new(Cause::NfCongestion).detail("the database is unavailable").retry_after(Duration::from_secs(1))
    }

    fn new_write(&self, cx: &Context, id: CallbackId, body: Vec<u8>) -> NotificationWrite {
        let stream = id.to_string();
        NotificationWrite {
            digest: match cx.idempotency_key() {
                Some(key) => digest([&stream, "key", key]),
                None if self.compares_bodies => digest([stream.as_bytes(), &body]),
                // Nothing shows it to be a repeat, so it gets a digest that no other has.
                None => new_idempotency_key().to_be_bytes().into(),
            },
            stream,
            body,
            reference: None,
            is_last: false,
            summary: None,
            wants_key: false,
            buffer: self.buffer,
            buffer_bytes: self.buffer_bytes,
            retention: self.store.0.retention.as_secs_f64(),
        }
    }

    /// Commits a notification, or returns the error response for it. For a new one, it returns the session's stored key
    /// if the write wants it and there is one. For a repeat, it returns `Ok(None)`.
    async fn store_notification(&self, id: CallbackId, write: NotificationWrite) -> Result<Option<String>, Problem> {
        let pool = &self.store.0.pool;
        let write = Arc::new(write);
        let database_unavailable = |error| self.database_unavailable(error);
        let mut added = self.batches.try_in_batch(&write).await.map_err(database_unavailable)?;
        // A batch skips a stream that is locked, so `None` does not yet mean that the stream has rejected the write.
        if added.is_none() {
            added = write.add_alone(pool).await.map_err(database_unavailable)?;
        }
        if let Some(row) = added {
            self.watchlist.wake(id);
            return Ok(row.get("key"));
        }
        let NotificationWrite { stream, digest, reference, .. } = &*write;
        match pool.query(WHY_NOT_STORED, &[stream, digest, reference]).await.map_err(database_unavailable)?.first() {
            Some(row) if row.get("is_repeat") => Ok(None),
            Some(row) if row.get("is_open") && row.get("is_ours") => Err(Problem::new(Cause::NfCongestionRisk)
                .detail("the reader is behind")
                .retry_after(Duration::from_secs(1))),
            Some(row) if row.get("is_open") => Err(wrong_reference()),
            _ => Err(Cause::LocationSessionUnknown.into()),
        }
    }
}

fn wrong_reference() -> Problem {
    let problem = Problem::new(Cause::LocationSessionUnknown).detail("the ldrReference is not this session's");
    problem.invalid_param("/ldrReference", "is not this session's")
}

impl NotificationHandler for Inbox {
    fn recognises_repeats(&self) -> bool {
        true
    }

    async fn event_notify(&self, cx: &Context, id: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
        if reports.iter().any(|report| report.ldr_reference != reports.ldr_reference) {
            return Err(wrong_reference());
        }
        let reference = Some(digest([reports.ldr_reference.as_str()]));
        let is_last = reports.iter().any(is_last);
        // A group's current locations are each their UE's last report.
        let ends_a_ue =
            is_last || reports.iter().any(|it| it.event_notify_data_type == EventNotifyDataType::FiveGcMtLr);
        let summary = ends_a_ue.then(|| summarize(&reports));
        let wants_key = cx.headers().contains_key("3gpp-sbi-binding");
        let write = NotificationWrite {
            reference,
            is_last,
            summary,
            wants_key,
            ..self.new_write(cx, id, as_received(&reports))
        };
        let key = self.store_notification(id, write).await?;
        if let Some(json) = key
            && let Ok(mut key) = SessionKey::from_json(&json)
            && key.rebind(cx)
        {
            // The report is committed, so a failure here must not fail the notification. The key then keeps its old
            // binding.
            let sql = "UPDATE ngmlc.streams SET key = $2 WHERE id = $1 AND key = $3";
            let _ = self.store.0.pool.query(sql, &[&id.to_string(), &in_ascii(key.to_json()), &json]).await;
        }
        Ok(())
    }

    async fn location_update_notify(
        &self,
        cx: &Context,
        id: CallbackId,
        update: LocUpdateNotification,
    ) -> Result<(), Problem> {
        self.store_notification(id, self.new_write(cx, id, as_received(&update))).await.map(drop)
    }

    fn refused(&self, id: CallbackId, problem: &Problem) {
        // Two kinds are not recorded. After a 503 the database is unavailable or this replica is overloaded, and a
        // write would add to that. For an unknown id there is no stream to record it in.
        let is_unknown_id =
            matches!(problem.status().as_u16(), 403 | 404) && problem.details().invalid_params.is_none();
        if problem.status() == 503 || is_unknown_id {
            return;
        }
        let Ok(permit) = Arc::clone(&self.rejection_permits).try_acquire_owned() else { return };
        let body = as_received(problem.details());
        let store = self.store.clone();
        tokio::spawn(async move {
            let stream = id.to_string();
            let retention = store.0.retention.as_secs_f64();
            let _ = store.0.pool.query(ADD_REJECTION, &[&stream, &body, &MAX_UNREAD_REJECTIONS, &retention]).await;
            drop(permit);
        });
    }
}
