//! The loop that delivers the outbox. A round is two statements, however many lanes it serves: one records what has attempts,
//! and one claims the heads of lanes that are free.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use ngmlc_server::Notifier;
use tokio::sync::oneshot;
use tokio::task::JoinSet;
use tokio::time::Instant;

use super::delivery::{AttemptResult, deliver};
use super::outcome::Outcome;
use super::queue::Queue;
use super::replica::{Replica, ReplicaEpoch};
use super::termination::end_sessions;
use crate::Error;
use crate::batch::column;
use crate::database::Pool;

/// How soon what other replicas have added, or what is due again, is seen.
const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// How soon a lane that someone had locked is tried again.
const LOCK_RETRY_INTERVAL: Duration = Duration::from_millis(5);
const MAX_HELD_LANES: usize = 1024;
/// An origin with so many under way gets no more, so that a silent one cannot take all. It is also the size of a claim.
const MAX_PER_ORIGIN: usize = 100;

const CLAIM: &str = "
    WITH free AS (
        SELECT id, is_exposed FROM ngmlc.lanes
        WHERE owner IS NULL AND head < tail AND ready_at <= now() AND origin <> ALL ($2)
            AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $1 AND alive_until > now())
        ORDER BY priority, ready_at LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED),
    claimed AS (
        UPDATE ngmlc.lanes l SET owner = $1, is_exposed = true FROM free WHERE l.id = free.id
        RETURNING l.id, head, uri, origin, binding, priority, failures, free.is_exposed AS was_exposed)
    SELECT claimed.*, session, is_update, body, may_repeat, outcome, status, give_up_at < now() AS is_late
    FROM claimed LEFT JOIN ngmlc.outbox o ON o.lane = claimed.id AND o.number = claimed.head";

/// Returns the lanes that are still ours, because a transaction that adds to them has them locked. A lane that is empty
/// holds only its URI, and goes soon.
const RECORD: &str = "
    WITH attempts AS (
        SELECT * FROM unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::text[], $5::smallint[], $6::float8[], $7::boolean[])
        AS attempts (lane, number, replica, outcome, status, pause, is_exposed)),
    ours AS (
        SELECT attempts.* FROM attempts JOIN ngmlc.lanes l ON l.id = lane AND l.owner = replica AND l.head = number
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
    SELECT lane FROM attempts JOIN ngmlc.lanes l ON l.id = lane AND l.owner = replica AND l.head = number
    WHERE lane NOT IN (SELECT lane FROM ours)";

/// Also lets go of the lanes of a claim whose answer never came.
const RELEASE_STRAYS_AND_COUNT: &str = "
    WITH strays AS (UPDATE ngmlc.lanes SET owner = NULL WHERE id IN (
        SELECT id FROM ngmlc.lanes WHERE owner = $1 AND id <> ALL ($2) FOR NO KEY UPDATE SKIP LOCKED))
    SELECT coalesce(sum(tail - head), 0)::bigint, coalesce(sum(bytes), 0)::bigint FROM ngmlc.lanes WHERE head < tail";

pub(super) struct Dispatcher {
    queue: Arc<Queue>,
    pool: Pool,
    notifier: Notifier,
    replica: Replica,
    attempts: JoinSet<AttemptResult>,
    /// The origin of each lane that is in flight or has attempts, by the lane and our term.
    held: HashMap<(i64, i64), String>,
    unrecorded: Vec<AttemptResult>,
}

impl Dispatcher {
    pub fn new(queue: Arc<Queue>, notifier: Notifier) -> Self {
        let pool = queue.store.0.control.clone();
        let replica = Replica::new(pool.clone());
        Self { queue, pool, notifier, replica, attempts: JoinSet::new(), held: HashMap::new(), unrecorded: Vec::new() }
    }

    /// `stop` tells how long the flights have to land.
    pub async fn run(mut self, mut stop: oneshot::Receiver<Duration>) {
        let grace = loop {
            let (pause, is_failing) = match self.round(true).await {
                Ok(pause) => (pause, false),
                Err(_) => (POLL_INTERVAL, true),
            };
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

    /// Tells how long there is nothing to do, unless something lands or is added.
    async fn round(&mut self, may_claim: bool) -> Result<Duration, Error> {
        while let Some(attempt) = self.attempts.try_join_next() {
            self.unrecorded.extend(attempt);
        }
        // First, so that after an outage what has been delivered is recorded before its lane is given up.
        self.record().await?;
        let replica_epoch = match self.replica.fresh_epoch() {
            Some(replica_epoch) => replica_epoch,
            None => self.renew().await?,
        };
        let room = MAX_HELD_LANES.saturating_sub(self.held.len()).min(MAX_PER_ORIGIN);
        let claimed = if may_claim && room > 0 { self.claim(&replica_epoch, room).await? } else { 0 };
        if claimed == MAX_PER_ORIGIN {
            // A full claim: more lanes may be ready.
            Ok(Duration::ZERO)
        } else if self.unrecorded.is_empty() {
            Ok(POLL_INTERVAL)
        } else {
            Ok(LOCK_RETRY_INTERVAL)
        }
    }

    async fn renew(&mut self) -> Result<Arc<ReplicaEpoch>, Error> {
        let replica_epoch = self.replica.renew().await?;
        let lanes: Vec<i64> =
            self.held.keys().filter(|(_, replica)| *replica == replica_epoch.id).map(|(lane, _)| *lane).collect();
        let count = &self.pool.query(RELEASE_STRAYS_AND_COUNT, &[&replica_epoch.id, &lanes]).await?[0];
        self.queue.waiting.store(count.get(0), Relaxed);
        self.queue.waiting_bytes.store(count.get(1), Relaxed);
        Ok(replica_epoch)
    }

    async fn claim(&mut self, replica_epoch: &Arc<ReplicaEpoch>, room: usize) -> Result<usize, Error> {
        let mut in_flight = HashMap::<&str, usize>::new();
        for origin in self.held.values() {
            *in_flight.entry(origin).or_default() += 1;
        }
        let busy: Vec<_> =
            in_flight.into_iter().filter(|(_, count)| *count >= MAX_PER_ORIGIN).map(|(origin, _)| origin).collect();
        let rows = self.pool.query(CLAIM, &[&replica_epoch.id, &busy, &(room as i64)]).await?;
        let claimed = rows.len();
        for row in rows {
            self.held.insert((row.get("id"), replica_epoch.id), row.get("origin"));
            self.attempts.spawn(deliver(row, self.notifier.clone(), replica_epoch.clone()));
        }
        Ok(claimed)
    }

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
                ],
            )
            .await?;
        for recorded in self.unrecorded.extract_if(.., |it| locked.iter().all(|row| row.get::<_, i64>(0) != it.lane)) {
            self.held.remove(&(recorded.lane, recorded.replica));
        }
        Ok(())
    }
}

/// Does to the session what the receiver's answer asks for.
async fn apply_to_session(pool: &Pool, attempt: &mut AttemptResult) -> Result<(), Error> {
    if let Some(binding) = &attempt.binding {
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
        // One that is locked is adding a notification, which will get the same answer.
        let delete = "DELETE FROM ngmlc.sessions WHERE id IN (SELECT id FROM ngmlc.sessions WHERE id = $1 FOR UPDATE SKIP LOCKED)
            RETURNING id, lane_key";
        let finished = "SELECT id, lane_key FROM ngmlc.finished WHERE id = $1";
        end_sessions(pool, [delete, finished], &[&session], Outcome::Gone).await?;
        attempt.session = None;
    }
    Ok(())
}
