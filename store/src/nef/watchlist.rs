//! Wakes the readers of this process when their streams change, and notes the times at which it could not have heard of that.
//!
//! A notification that this replica stores wakes its reader at once. Those that other replicas store are found by polling, with
//! one statement whose cost follows what has happened, and not how many readers wait. It looks at:
//!
//! - The entries whose transactions have committed since the last poll's snapshot.
//! - The stream of each reader that has begun to wait since then, which may have just missed an entry.
//! - The streams of a hundred other readers, in turn. That finds one that has been deleted, or resumed elsewhere.
//!
//! A spurious wake-up is harmless: the reader just fetches again.
//!
//! A replica that has had to answer a notification with 503 notes that in `ngmlc.outages` as soon as it can write again. The
//! poll reads that row too, because the session's reader may be on a replica that has noticed nothing.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Excluded, Unbounded};
use std::sync::{Arc, Weak};
use std::time::{Duration, SystemTime};

use ngmlc_client::CallbackId;
use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::time::Instant;

use crate::Error;
use crate::batch::column;
use crate::database::Pool;

/// How soon a report that another replica has stored is noticed. `NOTIFY` would be faster, but it serializes all
/// commits.
const MIN_POLL_INTERVAL: Duration = Duration::from_millis(100);
const MAX_POLL_INTERVAL: Duration = Duration::from_secs(2);
/// While no reader waits, we poll only to notice an outage.
const IDLE_POLL_INTERVAL: Duration = Duration::from_secs(1);
/// If a poll ends this much later than planned, the database or this process has been frozen.
const MAX_LATENESS: Duration = Duration::from_millis(1500);
const READERS_IN_TURN: usize = 100;

/// `$1` to `$3` are readers to check, and `$4` is the last poll's snapshot, or NULL to look for no entries.
const POLL: &str = "
    WITH added AS (
        SELECT stream, max(number) AS number FROM (
            SELECT stream, number FROM ngmlc.inbox WHERE body IS NOT NULL
                AND added_by >= pg_snapshot_xmax($4::text::pg_snapshot) AND added_by < pg_snapshot_xmax(pg_current_snapshot())
            UNION ALL SELECT stream, number FROM ngmlc.inbox WHERE body IS NOT NULL
                AND added_by = ANY (ARRAY (SELECT pg_snapshot_xip($4::text::pg_snapshot)))) AS entries
        GROUP BY stream)
    SELECT pg_current_snapshot()::text AS snapshot, pg_postmaster_start_time() AS server,
        (SELECT extract(epoch FROM now() - ended_at)::float8 FROM ngmlc.outages WHERE id = 1) AS seconds_since_outage,
        ARRAY (SELECT place FROM unnest($1::text[], $2::bigint[], $3::bigint[]) WITH ORDINALITY AS w (id, reader, fetched, place)
            WHERE (SELECT s.reader = w.reader AND s.received = w.fetched FROM ngmlc.streams s WHERE s.id = w.id) IS NOT TRUE) AS changed,
        coalesce(array_agg(stream), '{}') AS streams, coalesce(array_agg(number), '{}') AS numbers
    FROM added";

const PUBLISH_OUTAGE: &str = "INSERT INTO ngmlc.outages AS o VALUES (1, now())
    ON CONFLICT (id) DO UPDATE SET ended_at = greatest(o.ended_at, now())";

/// A stream's id, and the number of one of its readers.
type Reader = (CallbackId, i64);

struct Waiter {
    /// The number of the last entry that the reader has fetched.
    fetched: i64,
    /// Dropping it wakes the reader.
    _wake: oneshot::Sender<()>,
}

#[derive(Default)]
pub(super) struct Watchlist(Mutex<State>);

#[derive(Default)]
struct State {
    waiters: BTreeMap<Reader, Waiter>,
    /// Those that have begun to wait since the last poll.
    unchecked: BTreeSet<Reader>,
    last_absence: Option<Instant>,
    /// Whether a notification has been turned away since the other replicas were last told.
    has_unpublished_outage: bool,
    /// When the next poll must have ended.
    poll_deadline: Option<Instant>,
}

/// What one poll passes on to the next.
#[derive(Default)]
struct PollProgress {
    snapshot: Option<String>,
    /// When the server was started, which tells one from another. Their snapshots cannot be compared.
    server: Option<SystemTime>,
    last_in_turn: Option<Reader>,
}

/// Removes a reader from the list when it stops waiting, even if its future is dropped.
struct WaiterGuard<'a>(&'a Watchlist, Reader);

impl Drop for WaiterGuard<'_> {
    fn drop(&mut self) {
        let mut state = self.0.0.lock();
        state.waiters.remove(&self.1);
        state.unchecked.remove(&self.1);
    }
}

impl State {
    /// Wakes the readers of a stream that have not fetched the entry with this number.
    fn wake(&mut self, id: CallbackId, number: i64) {
        self.waiters.extract_if((id, 0)..=(id, i64::MAX), |_, waiter| waiter.fetched < number).for_each(drop);
    }
}

impl Watchlist {
    /// Completes when the stream may have entries after `fetched`, or is no longer this reader's.
    pub async fn changed(&self, reader: Reader, fetched: i64) {
        let (wake, woken) = oneshot::channel();
        {
            let mut state = self.0.lock();
            state.waiters.insert(reader, Waiter { fetched, _wake: wake });
            state.unchecked.insert(reader);
        }
        let _guard = WaiterGuard(self, reader);
        let _ = woken.await;
    }

    /// Wakes the readers of a stream.
    pub fn wake(&self, id: CallbackId) {
        self.0.lock().wake(id, i64::MAX);
    }

    /// Records that a notification could not have been stored just now.
    pub fn record_absence(&self) {
        self.0.lock().last_absence = Some(Instant::now());
    }

    /// Records that a notification was turned away just now, which concerns the readers of every replica.
    pub fn record_unstored_notification(&self) {
        self.record_absence();
        self.0.lock().has_unpublished_outage = true;
    }

    async fn publish_outage(&self, pool: &Pool) {
        let is_due = std::mem::take(&mut self.0.lock().has_unpublished_outage);
        if is_due && pool.query(PUBLISH_OUTAGE, &[]).await.is_err() {
            self.record_unstored_notification();
        }
    }

    /// The last time at which the database was unavailable to a replica, or this process was not running.
    pub fn last_absence(&self) -> Option<Instant> {
        let mut state = self.0.lock();
        let now = Instant::now();
        if state.poll_deadline.is_some_and(|deadline| deadline < now) {
            state.last_absence = Some(now);
        }
        state.last_absence
    }

    /// Polls the database until the list is dropped.
    pub async fn poll(list: Weak<Self>, pool: Pool) {
        let mut progress = PollProgress::default();
        let mut interval = MIN_POLL_INTERVAL;
        let mut last_poll = Instant::now();
        loop {
            tokio::time::sleep(interval).await;
            let Some(list) = list.upgrade() else { return };
            let started = Instant::now();
            list.publish_outage(&pool).await;
            let is_idle = list.0.lock().waiters.is_empty();
            if !is_idle || started - last_poll >= IDLE_POLL_INTERVAL {
                last_poll = started;
                if list.check(&pool, &mut progress).await.is_err() {
                    // The readers find out for themselves whether they can go on.
                    list.record_absence();
                    list.0.lock().waiters.clear();
                }
            }
            // Waiting four times as long as a slow poll took keeps the database free for other work.
            interval = (4 * started.elapsed()).clamp(MIN_POLL_INTERVAL, MAX_POLL_INTERVAL);
            // This records an absence if the deadline has passed.
            list.last_absence();
            list.0.lock().poll_deadline = Some(Instant::now() + interval + MAX_LATENESS);
        }
    }

    /// Returns the readers whose streams the next poll looks at, each with what it has fetched, and whether those are all.
    fn take_readers_to_check(&self, progress: &mut PollProgress) -> (Vec<(Reader, i64)>, bool) {
        let mut state = self.0.lock();
        let mut readers = std::mem::take(&mut state.unchecked);
        let after_last = state.waiters.range((progress.last_in_turn.map_or(Unbounded, Excluded), Unbounded));
        for (reader, _) in after_last.chain(&state.waiters).take(READERS_IN_TURN) {
            readers.insert(*reader);
            progress.last_in_turn = Some(*reader);
        }
        let waiting: Vec<_> =
            readers.into_iter().filter_map(|it| Some((it, state.waiters.get(&it)?.fetched))).collect();
        let are_all = waiting.len() == state.waiters.len();
        (waiting, are_all)
    }

    async fn check(self: &Arc<Self>, pool: &Pool, progress: &mut PollProgress) -> Result<(), Error> {
        let (readers, are_all) = self.take_readers_to_check(progress);
        let since = progress.snapshot.take().filter(|_| !are_all);
        let ids = column(&readers, |((id, _), _)| id.to_string());
        let numbers = column(&readers, |((_, number), _)| *number);
        let fetched = column(&readers, |(_, fetched)| *fetched);
        let row = &pool.query(POLL, &[&ids, &numbers, &fetched, &since]).await?[0];
        progress.snapshot = row.get("snapshot");

        let mut state = self.0.lock();
        let since_outage = row.get::<_, Option<f64>>("seconds_since_outage");
        let outage = since_outage.and_then(|age| Instant::now().checked_sub(Duration::try_from_secs_f64(age).ok()?));
        state.last_absence = state.last_absence.max(outage);
        let server = row.get("server");
        if progress.server.replace(server).is_some_and(|before| before != server) {
            state.last_absence = Some(Instant::now());
            state.waiters.clear();
        }
        for place in row.get::<_, Vec<i64>>("changed") {
            // `WITH ORDINALITY` counts from 1.
            state.waiters.remove(&readers[place as usize - 1].0);
        }
        for (stream, number) in row.get::<_, Vec<&str>>("streams").into_iter().zip(row.get::<_, Vec<i64>>("numbers")) {
            if let Ok(id) = stream.parse() {
                state.wake(id, number);
            }
        }
        Ok(())
    }
}
