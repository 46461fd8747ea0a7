//! Deletes expired rows. Every replica runs this. Each row holds its own expiry time, so replicas need not have the
//! same retention.

use std::time::Duration;

use crate::database::Pool;

const MAX_INTERVAL: Duration = Duration::from_secs(30);
const BATCH_SIZE: i64 = 2000;

/// Each statement handles up to `$1` rows, skips those that are locked, and returns a row for each that it handled.
const SWEEPS: [&str; 8] = [
    // Revocations whose owner is gone.
    "DELETE FROM ngmlc.revocations WHERE (owner, session, epoch) IN
        (SELECT * FROM ngmlc.revocations WHERE NOT EXISTS (SELECT FROM ngmlc.replicas WHERE id = owner AND alive_until > now())
        LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    // Finished sessions whose lane is empty, so that there is nothing left to cancel.
    "DELETE FROM ngmlc.finished WHERE id IN
        (SELECT id FROM ngmlc.finished f WHERE NOT EXISTS (SELECT FROM ngmlc.lanes WHERE key = f.lane_key AND head < tail)
        LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    // A GMLC's sessions that have reached the idle limit.
    "DELETE FROM ngmlc.sessions WHERE id = ANY (ARRAY
        (SELECT id FROM ngmlc.sessions WHERE expires_at < now() ORDER BY expires_at LIMIT $1 FOR UPDATE SKIP LOCKED)) RETURNING 1",
    // Lanes that have been empty for a minute, or to which nothing was added for the whole retention.
    "DELETE FROM ngmlc.lanes WHERE id IN
        (SELECT id FROM ngmlc.lanes WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    // Notifications that are still pending after the retention, as when no replica has run for that long. The body is
    // erased, and the outcome can be queried for one more day.
    "UPDATE ngmlc.outbox SET body = NULL, outcome = 'expired', expires_at = now() + interval '1 day' WHERE (lane, number) IN
        (SELECT lane, number FROM ngmlc.outbox WHERE expires_at < now() AND outcome IS NULL LIMIT $1 FOR UPDATE SKIP LOCKED)
    RETURNING 1",
    // Expired outcomes. One that its lane's head has not passed yet stays, since the dispatcher must still read it.
    "DELETE FROM ngmlc.outbox WHERE (lane, number) IN
        (SELECT lane, number FROM ngmlc.outbox o WHERE expires_at < now() AND outcome IS NOT NULL
            AND NOT EXISTS (SELECT FROM ngmlc.lanes l WHERE l.id = o.lane AND l.head <= o.number)
        LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    // A NEF's expired sessions and subscriptions.
    "DELETE FROM ngmlc.streams WHERE id = ANY (ARRAY
        (SELECT id FROM ngmlc.streams WHERE expires_at < now() ORDER BY expires_at LIMIT $1 FOR UPDATE SKIP LOCKED)) RETURNING 1",
    // A NEF's expired notifications.
    "DELETE FROM ngmlc.inbox WHERE (stream, number) IN
        (SELECT stream, number FROM ngmlc.inbox WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
];

pub(crate) async fn run(pool: Pool, retention: Duration) {
    loop {
        for sweep in SWEEPS {
            // A full batch means that there may be more. After an error, the next pass tries again.
            while pool.query(sweep, &[&BATCH_SIZE]).await.is_ok_and(|swept| swept.len() as i64 == BATCH_SIZE) {}
        }
        tokio::time::sleep((retention / 2).min(MAX_INTERVAL)).await;
    }
}
