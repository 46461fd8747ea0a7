//! Deletes what has outlived its retention. Each row says when that is, so replicas need not agree on it.

use std::time::Duration;

use crate::database::Pool;

const MAX_INTERVAL: Duration = Duration::from_secs(30);
const BATCH_SIZE: i64 = 2000;

/// Each takes a batch, and passes over what is locked.
const SWEEPS: [&str; 7] = [
    "DELETE FROM ngmlc.finished WHERE id IN
        (SELECT id FROM ngmlc.finished f WHERE NOT EXISTS (SELECT FROM ngmlc.lanes WHERE key = f.lane_key AND head < tail)
        LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    "DELETE FROM ngmlc.sessions WHERE id IN
        (SELECT id FROM ngmlc.sessions WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    "DELETE FROM ngmlc.lanes WHERE id IN
        (SELECT id FROM ngmlc.lanes WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    // No replica has run for so long. The outcome can be asked for during one more day.
    "UPDATE ngmlc.outbox SET body = NULL, outcome = 'expired', expires_at = now() + interval '1 day' WHERE (lane, number) IN
        (SELECT lane, number FROM ngmlc.outbox WHERE expires_at < now() AND outcome IS NULL LIMIT $1 FOR UPDATE SKIP LOCKED)
    RETURNING 1",
    "DELETE FROM ngmlc.outbox WHERE (lane, number) IN
        (SELECT lane, number FROM ngmlc.outbox o WHERE expires_at < now() AND outcome IS NOT NULL
            AND NOT EXISTS (SELECT FROM ngmlc.lanes l WHERE l.id = o.lane AND l.head <= o.number)
        LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    "DELETE FROM ngmlc.streams WHERE id IN
        (SELECT id FROM ngmlc.streams WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
    "DELETE FROM ngmlc.inbox WHERE (stream, number) IN
        (SELECT stream, number FROM ngmlc.inbox WHERE expires_at < now() LIMIT $1 FOR UPDATE SKIP LOCKED) RETURNING 1",
];

pub(crate) async fn run(pool: Pool, retention: Duration) {
    loop {
        for sweep in SWEEPS {
            while pool.query(sweep, &[&BATCH_SIZE]).await.is_ok_and(|swept| swept.len() as i64 == BATCH_SIZE) {}
        }
        tokio::time::sleep((retention / 2).min(MAX_INTERVAL)).await;
    }
}
