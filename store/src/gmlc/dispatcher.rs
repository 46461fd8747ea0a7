//! The loop that delivers the outbox. Every replica runs one, and each may deliver what any replica has added.
//!
//! # Model
//!
//! A *lane* is the queue of one session: a row in `lanes`, and the rows in `outbox` numbered from its `head` up to, but
//! without, its `tail`. A dispatcher owns a lane for one attempt at its head, and then releases it.
//!
//! ```text
//!   ┌─▶ ready ── CLAIM ──▶ owned: `deliver` runs ──▶ unrecorded ── RECORD ─┐
//!   │                                                                      │
//!   ├───────────────── a final outcome: the head advances ◀────────────────┤
//!   └───────────────── still pending: after a backoff ◀────────────────────┘
//! ```
//!
//! A round is normally two statements, however many lanes it serves: [`RECORD`] for the attempts that have ended, and
//! [`CLAIM`] for the lanes that are ready. Ownership depends on a heartbeat (see `replica`), so the lanes of a replica
//! that dies are released for others to claim.
//!
//! # Invariants
//!
//! - A lane has at most one owner, and only its head is sent. That keeps a session's notifications in order.
//! - A claim marks the head as possibly processed (`is_exposed`) *before* it is sent. If the replica dies, the next
//!   owner sees the mark, and does not send the notification again under `AtMostOnce`.
//! - A result is recorded only if the lane still has the same owner, head and count of failures. Recording changes one of
//!   the last two, so a statement that arrives late cannot release the lane from a later attempt.
//! - A claim returns little. The server would otherwise keep its row locks while it waits to write to a frozen replica.
//! - A lane is in `held` from its claim until its result is recorded or discarded. One that we own and that is not in
//!   `held` is released after the next heartbeat.
//! - Claiming and recording skip locked lanes, so a user's long transaction delays only the lanes that it writes to.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use ngmlc_server::Notifier;
use tokio::sync::oneshot;
use tokio::task::JoinSet;
use tokio::time::Instant;
use tokio_postgres::Row;

use super::delivery::{AttemptResult, Reachability, deliver};
use super::origins::Origins;
use super::outcome::Outcome;
use super::queue::Queue;
use super::replica::{Incarnation, Replica};
use super::termination::end_sessions;
use crate::Error;
use crate::batch::column;
use crate::database::Pool;

/// How often to look for what other replicas have added, and for lanes whose backoff is over.
const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// How soon to retry recording a result whose lane was locked.
const LOCK_RETRY_INTERVAL: Duration = Duration::from_millis(5);
const MAX_HELD_LANES: usize = 1024;
/// An origin with this many held lanes is left out of further claims, so that an unresponsive receiver cannot use up
/// [`MAX_HELD_LANES`]. It is also the most that one claim takes.
const MAX_PER_ORIGIN: usize = 100;

/// Builds a statement that makes replica `$1` the owner of up to `$3` lanes, and returns each with the notification at its
/// head. `$choice` selects among the lanes, by the origins `$2`.
///
/// - `free` locks lanes that have no owner, are not empty and are past their backoff. The most urgent come first, and then
///   those that have waited longest. It finds none if the replica has expired.
/// - `claimed` sets the owner and `is_exposed`, and returns the earlier value of that as `was_exposed`.
/// - `fits` is false for the rows that would take the result past what a socket's buffer holds. They come without their
///   large columns, which [`LOAD`] then reads.
macro_rules! claim {
    ($choice:literal) => {
        concat!(
            "WITH free AS (
                SELECT id, is_exposed FROM ngmlc.lanes
                WHERE owner IS NULL AND head < tail AND ready_at <= now() AND ", $choice, "
                    AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $1 AND alive_until > now())
                ORDER BY priority, ready_at LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED),
            claimed AS (
                UPDATE ngmlc.lanes l SET owner = $1, is_exposed = true FROM free WHERE l.id = free.id
                RETURNING l.id, head, uri, origin, binding, priority, failures, free.is_exposed AS was_exposed),
            heads AS (
                SELECT claimed.*, session, is_update, body, may_repeat, outcome, status, give_up_at,
                    sum(coalesce(o.bytes, 0) + 2 * octet_length(uri) + coalesce(octet_length(binding), 0))
                        OVER (ROWS UNBOUNDED PRECEDING) < 128000 AS fits
                FROM claimed LEFT JOIN ngmlc.outbox o ON o.lane = claimed.id AND o.number = claimed.head)
            SELECT id, head, priority, failures, was_exposed, session, is_update, may_repeat, outcome, status, give_up_at,
                give_up_at < now() AS is_late, fits, CASE WHEN fits THEN uri END AS uri, CASE WHEN fits THEN origin END AS origin,
                CASE WHEN fits THEN binding END AS binding, CASE WHEN fits THEN body END AS body
            FROM heads"
        )
    };
}
/// Claims lanes of any origin but those.
const CLAIM: &str = claim!("origin <> ALL ($2)");
/// Claims four lanes of each of those origins, which are away. The newest of those that have failed least come first, so that
/// sessions whose notifications always fail cannot hide that the receiver is back.
const CLAIM_PROBES: &str = claim!(
    "id = ANY (ARRAY (SELECT id FROM (
        SELECT id, row_number() OVER (PARTITION BY origin ORDER BY failures, ready_at DESC) AS place FROM ngmlc.lanes
        WHERE owner IS NULL AND head < tail AND ready_at <= now() AND origin = ANY ($2)) AS ranked WHERE place <= 4))"
);

/// Reads the lanes `$2` of replica `$1` whole, with the columns of a claim. `$3` has their `was_exposed`.
const LOAD: &str = "
    SELECT id, head, priority, failures, was_exposed, session, is_update, may_repeat, outcome, status, give_up_at,
        give_up_at < now() AS is_late, uri, origin, binding, body
    FROM unnest($2::bigint[], $3::boolean[]) AS claimed (id, was_exposed) JOIN ngmlc.lanes l USING (id)
        LEFT JOIN ngmlc.outbox o ON o.lane = l.id AND o.number = l.head
    WHERE owner = $1";

/// Records the results of attempts, and releases their lanes. The parameters are the columns of `attempts`.
///
/// - `ours` locks the lanes that still have the owner, the head and the failures with which they were claimed.
/// - `ended` stores each final outcome, and erases the notification's body.
/// - `advanced` moves the head of those lanes on. A lane that becomes empty holds only its URI, and expires within a
///   minute.
/// - `postponed` counts a failure and sets the backoff, for each notification that is still pending.
///
/// Returns the lanes that are still ours but were skipped, because a transaction that adds to them has them locked.
/// Their results must be recorded again.
const RECORD: &str = "
    WITH attempts AS (
        SELECT * FROM unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::text[], $5::smallint[], $6::float8[], $7::boolean[],
            $8::integer[])
        AS attempts (lane, number, replica, outcome, status, pause, is_exposed, failed)),
    ours AS (
        SELECT attempts.* FROM attempts JOIN ngmlc.lanes l ON l.id = lane AND l.owner = replica AND l.head = number AND l.failures = failed
        FOR NO KEY UPDATE OF l SKIP LOCKED),
    ended AS (
        UPDATE ngmlc.outbox o SET outcome = ours.outcome, status = ours.status, body = NULL
        FROM ours WHERE o.lane = ours.lane AND o.number = ours.number AND ours.outcome IS NOT NULL RETURNING o.lane, o.bytes),
    advanced AS (
        UPDATE ngmlc.lanes l SET owner = NULL, head = head + 1, bytes = l.bytes - ended.bytes, failures = 0, is_exposed = false,
            ready_at = now(),
            expires_at = CASE WHEN head + 1 = tail THEN least(expires_at, now() + interval '1 minute') ELSE expires_at END
        FROM ended WHERE l.id = ended.lane),
    postponed AS (
        UPDATE ngmlc.lanes l SET owner = NULL, failures = failures + 1, is_exposed = ours.is_exposed,
            ready_at = now() + make_interval(secs => pause)
        FROM ours WHERE l.id = ours.lane AND ours.outcome IS NULL)
    SELECT lane FROM attempts JOIN ngmlc.lanes l ON l.id = lane AND l.owner = replica AND l.head = number AND l.failures = failed
    WHERE lane NOT IN (SELECT lane FROM ours)";

/// Finds the lanes that replica `$1` owns and that are not among the held lanes `$2`, which happens when the response to a
/// claim is lost.
const FIND_STRAYS: &str = "SELECT id, head, failures FROM ngmlc.lanes WHERE owner = $1 AND id <> ALL ($2)";

/// The number and the bytes of the pending notifications of all replicas.
const COUNT: &str =
    "SELECT coalesce(sum(tail - head), 0)::bigint, coalesce(sum(bytes), 0)::bigint FROM ngmlc.lanes WHERE head < tail";

pub(super) struct Dispatcher {
    queue: Arc<Queue>,
    pool: Pool,
    notifier: Notifier,
    replica: Replica,
    attempts: JoinSet<AttemptResult>,
    /// The origin of each lane whose attempt is running or unrecorded, by the ids of the lane and the incarnation.
    held: HashMap<(i64, i64), String>,
    /// The results that the database does not have yet. They are kept through an outage.
    unrecorded: Vec<AttemptResult>,
    origins: Origins,
}

impl Dispatcher {
    pub fn new(queue: Arc<Queue>, notifier: Notifier) -> Self {
        let pool = queue.store.0.control.clone();
        let replica = Replica::new(pool.clone());
        Self {
            queue,
            pool,
            notifier,
            replica,
            attempts: JoinSet::new(),
            held: HashMap::new(),
            unrecorded: Vec::new(),
            origins: Origins::default(),
        }
    }

    /// Runs until `stop` gives a grace period or is dropped. The attempts in flight then have that long to end and be
    /// recorded, after which all lanes are released.
    pub async fn run(mut self, mut stop: oneshot::Receiver<Duration>) {
        let grace = loop {
            let (pause, is_failing) = match self.round(true).await {
                Ok(pause) => (pause, false),
                Err(_) => (POLL_INTERVAL, true),
            };
            // After an error, always wait for the poll interval, so that an outage causes no busy loop.
            tokio::select! {
                biased;
                grace = &mut stop => break grace.unwrap_or(POLL_INTERVAL),
                () = std::future::ready(()), if pause.is_zero() => {}
                Some(attempt) = self.attempts.join_next(), if !is_failing => self.unrecorded.extend(attempt),
                () = self.queue.added.notified(), if !is_failing => {}
                () = tokio::time::sleep(pause) => {}
            }
        };
        let started = Instant::now();
        while !self.held.is_empty() && started.elapsed() < grace {
            let _ = tokio::time::timeout(grace.saturating_sub(started.elapsed()), self.round(false)).await;
            tokio::time::sleep(4 * LOCK_RETRY_INTERVAL).await;
        }
        self.replica.expire_now().await;
    }

    /// Records results, sends a heartbeat if one is due, and claims lanes. Returns how long to wait before the next
    /// round, unless an attempt ends or a notification is added first.
    async fn round(&mut self, may_claim: bool) -> Result<Duration, Error> {
        while let Some(attempt) = self.attempts.try_join_next() {
            self.unrecorded.extend(attempt);
        }
        // Record before the heartbeat. After an outage, that releases the lanes of our expired incarnation, and the results
        // of what was delivered meanwhile would be lost.
        self.record().await?;
        let incarnation = match self.replica.fresh_incarnation() {
            Some(incarnation) => incarnation,
            None => self.renew().await?,
        };
        let room = MAX_HELD_LANES.saturating_sub(self.held.len()).min(MAX_PER_ORIGIN);
        let claimed = if may_claim && room > 0 { self.claim(&incarnation, room).await? } else { 0 };
        if claimed == MAX_PER_ORIGIN {
            // A full claim: more lanes may be ready.
            Ok(Duration::ZERO)
        } else if self.unrecorded.is_empty() {
            Ok(POLL_INTERVAL)
        } else {
            Ok(LOCK_RETRY_INTERVAL)
        }
    }

    /// Sends a heartbeat, releases stray lanes, and refreshes the counts against which the bounds are checked.
    async fn renew(&mut self) -> Result<Arc<Incarnation>, Error> {
        let incarnation = self.replica.renew().await?;
        let lanes: Vec<i64> =
            self.held.keys().filter(|(_, replica)| *replica == incarnation.id).map(|(lane, _)| *lane).collect();
        for stray in self.pool.query(FIND_STRAYS, &[&incarnation.id, &lanes]).await? {
            self.held.insert((stray.get("id"), incarnation.id), String::new());
            self.unrecorded.push(AttemptResult::pending(&stray, incarnation.id));
        }
        let count = &self.pool.query(COUNT, &[]).await?[0];
        self.queue.waiting.store(count.get(0), Relaxed);
        self.queue.waiting_bytes.store(count.get(1), Relaxed);
        Ok(incarnation)
    }

    /// Claims up to `room` lanes, and spawns an attempt for each. Returns how many it claimed.
    async fn claim(&mut self, incarnation: &Arc<Incarnation>, room: usize) -> Result<usize, Error> {
        let mut in_flight = HashMap::<&str, usize>::new();
        for origin in self.held.values() {
            *in_flight.entry(origin).or_default() += 1;
        }
        let busy = in_flight.into_iter().filter(|(_, count)| *count >= MAX_PER_ORIGIN).map(|(origin, _)| origin);
        let excluded: Vec<_> = busy.chain(self.origins.away()).collect();
        let rows = self.pool.query(CLAIM, &[&incarnation.id, &excluded, &(room as i64)]).await?;
        let claimed = rows.len();
        self.start_attempts(incarnation, rows).await?;

        let mut due = self.origins.take_due(Instant::now());
        due.retain(|origin| self.held.values().filter(|held| *held == origin).count() < MAX_PER_ORIGIN);
        if !due.is_empty() {
            let rows = self.pool.query(CLAIM_PROBES, &[&incarnation.id, &due, &(room as i64)]).await?;
            self.start_attempts(incarnation, rows).await?;
        }
        Ok(claimed)
    }

    async fn start_attempts(&mut self, incarnation: &Arc<Incarnation>, claimed: Vec<Row>) -> Result<(), Error> {
        let (whole, partial): (Vec<_>, Vec<_>) = claimed.into_iter().partition(|row| row.get("fits"));
        let mut start = |row: Row| {
            self.held.insert((row.get("id"), incarnation.id), row.get("origin"));
            self.attempts.spawn(deliver(row, self.notifier.clone(), incarnation.clone()));
        };
        whole.into_iter().for_each(&mut start);
        if !partial.is_empty() {
            let ids = column(&partial, |row| row.get::<_, i64>("id"));
            let were_exposed = column(&partial, |row| row.get::<_, bool>("was_exposed"));
            self.pool.query(LOAD, &[&incarnation.id, &ids, &were_exposed]).await?.into_iter().for_each(start);
        }
        Ok(())
    }

    /// Writes the unrecorded results to the database. Those whose lane is locked stay for the next round.
    async fn record(&mut self) -> Result<(), Error> {
        if self.unrecorded.is_empty() {
            return Ok(());
        }
        for attempt in &mut self.unrecorded {
            apply_to_session(&self.pool, attempt).await?;
        }
        let unrecorded = &self.unrecorded;
        let max_backoff = self.queue.give_up_after;
        let locked = self
            .pool
            .query(
                RECORD,
                &[
                    &column(unrecorded, |it| it.lane),
                    &column(unrecorded, |it| it.number),
                    &column(unrecorded, |it| it.replica),
                    &column(unrecorded, |it| it.outcome.name()),
                    &column(unrecorded, |it| it.outcome.status()),
                    &column(unrecorded, |it| it.backoff.min(max_backoff).as_secs_f64()),
                    &column(unrecorded, |it| it.maybe_processed),
                    &column(unrecorded, |it| it.failures),
                ],
            )
            .await?;
        for recorded in self.unrecorded.extract_if(.., |it| locked.iter().all(|row| row.get::<_, i64>(0) != it.lane)) {
            let Some(origin) = self.held.remove(&(recorded.lane, recorded.replica)) else { continue };
            match recorded.reachability {
                Reachability::Responded => self.origins.record_response(&origin),
                Reachability::Away => self.origins.record_failure(&origin, recorded.lane, Instant::now()),
                Reachability::Unknown => self.origins.record_inconclusive(&origin, Instant::now()),
            }
        }
        Ok(())
    }
}

/// Applies what the receiver's response means for the session: a new binding, or its end. Each is cleared from
/// `attempt` once it is done, so that it is not done again if recording has to be retried.
async fn apply_to_session(pool: &Pool, attempt: &mut AttemptResult) -> Result<(), Error> {
    if let Some(binding) = &attempt.binding {
        // Stores the binding in the session and in the lane, skipping either if it is locked.
        let sql = "
            WITH session AS (UPDATE ngmlc.sessions SET binding = $3 WHERE id IN (
                SELECT id FROM ngmlc.sessions WHERE id = $2 FOR NO KEY UPDATE SKIP LOCKED))
            UPDATE ngmlc.lanes SET binding = $3 WHERE id IN (SELECT id FROM ngmlc.lanes WHERE id = $1 FOR NO KEY UPDATE SKIP LOCKED)";
        pool.query(sql, &[&attempt.lane, &attempt.session, &binding.to_string()]).await?;
        attempt.binding = None;
    }
    if attempt.outcome == Outcome::Gone
        && let Some(session) = attempt.session
    {
        // A negative id is that of a record, whose owner must hear of this.
        if session < 0 {
            let mark = "UPDATE ngmlc.records SET is_gone = true, due_at = 'epoch', version = version # 1 WHERE id = $1 AND NOT is_gone";
            pool.query(mark, &[&session]).await?;
        }
        // A locked session is skipped. It is adding a notification, which will get the same response and end it then.
        let delete = "DELETE FROM ngmlc.sessions WHERE id IN (SELECT id FROM ngmlc.sessions WHERE id = $1 FOR UPDATE SKIP LOCKED)
            RETURNING id, lane_key";
        let finished = "SELECT id, lane_key FROM ngmlc.finished WHERE id = $1";
        end_sessions(pool, [delete, finished], &[&session], Outcome::Gone).await?;
        attempt.session = None;
    }
    Ok(())
}
