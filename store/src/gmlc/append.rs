//! The fast path for the usual write to the outbox: one notification, for a lane that exists. Such writes are batched
//! (see `batch`). Whatever this skips goes through the statements in `queue`.

use tokio_postgres::Row;

use crate::Error;
use crate::batch::{Write, column};
use crate::database::{Pool, idle_expiry};

/// Appends one notification to each of many lanes, and skips a write instead of waiting for a lock.
///
/// This restates the rules of `enqueue!` and `ENQUEUE_FENCED` in `queue`: the fence, the lane's bound, and how a lane's
/// binding, priority and expiry change. **A change to one must be made in the other.** The text cannot be shared, since
/// this joins arrays and that upserts one lane.
///
/// | Step | What it does |
/// |---|---|
/// | `wanted` | The batch, as a table with a row for each write |
/// | `held` | Locks the sessions whose fence holds: the owner and the epoch match, and the owner is alive |
/// | `free` | Locks the lanes that exist and have room, for the writes that have no fence or whose fence holds |
/// | `grown` | Advances the tail of those lanes |
/// | `saved` | Stores the new state of each fenced session, and restarts its idle limit |
/// | `added` | Inserts the notifications |
///
/// `$1` to `$9` are the columns of `wanted`, and `$10` to `$14` are the [`OutboxParams`].
const APPEND: &str = concat!("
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
        UPDATE ngmlc.sessions s SET state = free.state, expires_at = ", idle_expiry!("$14"), "
        FROM free WHERE s.id = free.session AND free.replica IS NOT NULL),
    added AS (
        INSERT INTO ngmlc.outbox (lane, number, session, is_update, body, bytes, may_repeat, give_up_at, expires_at)
        SELECT lane, number, session, is_update, body, length(body), $12,
            now() + make_interval(secs => $13), now() + make_interval(secs => $11) FROM free)
    SELECT place, lane AS id, number AS first FROM free");

/// The statement parameters that are the same for all notifications of one outbox. Times are in seconds.
#[derive(Clone, Copy)]
pub(super) struct OutboxParams {
    pub max_per_lane: i64,
    pub retention: f64,
    /// Whether the guarantee is at least once. It is stored in the column `may_repeat`.
    pub may_resend: bool,
    pub give_up_after: f64,
    pub idle_limit: f64,
}

/// A `queue::Fence` that owns the session's new state, so that it can wait for a batch.
pub(super) struct OwnedFence {
    pub replica: i64,
    pub lease_epoch: i64,
    pub state: Vec<u8>,
}

/// One notification to append.
pub(super) struct Append {
    /// The key of its lane.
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
