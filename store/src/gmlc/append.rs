//! The usual write to the outbox, which can share a batch: one notification for a lane that exists.

use tokio_postgres::Row;

use crate::Error;
use crate::batch::{Write, column};
use crate::database::Pool;

/// What `queue`'s statements do, for many lanes, and without waiting for a lock.
const APPEND: &str = "
    WITH wanted AS (
        SELECT * FROM unnest($1::bytea[], $2::text[], $3::smallint[], $4::bytea[], $5::boolean[], $6::bigint[], $7::bigint[],
            $8::bigint[], $9::bytea[])
        WITH ORDINALITY AS w (key, binding, priority, body, is_update, session, replica, epoch, state, place)),
    held AS (
        SELECT s.id FROM wanted w JOIN ngmlc.sessions s ON s.id = w.session AND s.owner = w.replica AND s.epoch = w.epoch
        WHERE EXISTS (SELECT FROM ngmlc.replicas WHERE id = w.replica AND alive_until > clock_timestamp())
        FOR UPDATE OF s SKIP LOCKED),
    free AS (
        SELECT w.*, l.id AS lane, l.tail AS number FROM wanted w, LATERAL (
            SELECT id, tail FROM ngmlc.lanes WHERE key = w.key AND (head = tail OR tail - head < $10)
            FOR NO KEY UPDATE SKIP LOCKED) AS l
        WHERE w.replica IS NULL OR w.session IN (SELECT id FROM held)),
    grown AS (
        UPDATE ngmlc.lanes l SET tail = tail + 1, bytes = bytes + length(body), binding = coalesce(l.binding, free.binding),
            expires_at = now() + make_interval(secs => $11),
            priority = CASE WHEN head = tail THEN free.priority ELSE least(l.priority, free.priority) END
        FROM free WHERE l.id = free.lane),
    saved AS (
        UPDATE ngmlc.sessions s SET state = free.state, expires_at = now() + make_interval(secs => $14)
        FROM free WHERE s.id = free.session AND free.replica IS NOT NULL),
    added AS (
        INSERT INTO ngmlc.outbox (lane, number, session, is_update, body, bytes, may_repeat, give_up_at, expires_at)
        SELECT lane, number, session, is_update, body, length(body), $12,
            now() + make_interval(secs => $13), now() + make_interval(secs => $11) FROM free)
    SELECT place, lane AS id, number AS first FROM free";

/// What is the same for all the notifications of one outbox. Times are in seconds.
#[derive(Clone, Copy)]
pub(super) struct OutboxParams {
    pub max_per_lane: i64,
    pub retention: f64,
    pub may_resend: bool,
    pub give_up_after: f64,
    pub idle_limit: f64,
}

/// The lease that it is written under, and the session's new state.
pub(super) struct OwnedFence {
    pub replica: i64,
    pub lease_epoch: i64,
    pub state: Vec<u8>,
}

pub(super) struct Append {
    pub key: Vec<u8>,
    pub binding: Option<String>,
    pub priority: i16,
    pub body: Vec<u8>,
    pub is_update: bool,
    pub session: Option<i64>,
    pub fence: Option<OwnedFence>,
    pub params: OutboxParams,
}

impl Write for Append {
    fn key(&self) -> &[u8] {
        &self.key
    }

    fn bytes(&self) -> usize {
        self.body.len() + self.fence.as_ref().map_or(0, |fence| fence.state.len())
    }

    async fn run(pool: &Pool, batch: &[&Self]) -> Result<Vec<Row>, Error> {
        let Some(OutboxParams { max_per_lane, retention, may_resend, give_up_after, idle_limit }) =
            batch.first().map(|it| it.params)
        else {
            return Ok(Vec::new());
        };
        pool.query(
            APPEND,
            &[
                &column(batch, |it| &it.key),
                &column(batch, |it| &it.binding),
                &column(batch, |it| it.priority),
                &column(batch, |it| &it.body),
                &column(batch, |it| it.is_update),
                &column(batch, |it| it.session),
                &column(batch, |it| Some(it.fence.as_ref()?.replica)),
                &column(batch, |it| Some(it.fence.as_ref()?.lease_epoch)),
                &column(batch, |it| Some(&it.fence.as_ref()?.state)),
                &max_per_lane,
                &retention,
                &may_resend,
                &give_up_after,
                &idle_limit,
            ],
        )
        .await
    }
}
