//! The loop that claims sessions for this replica, and keeps its leases consistent with the database. It ensures that
//! each session is reported by one replica at a time, and is taken over if that replica goes away.
//!
//! # Model
//!
//! Replicas never talk to each other. A lease is three facts in the database:
//!
//! | Column | Meaning | In Rust |
//! |---|---|---|
//! | `sessions.owner` | The row in `replicas` that owns the session, or NULL | [`Incarnation::id`] |
//! | `replicas.alive_until` | When all leases of that row expire. A heartbeat keeps it 10 s ahead | [`Replica::renew`] |
//! | `sessions.epoch` | The fencing token, which each claim increments | `lease_epoch` |
//!
//! # How a lease passes from replica A to replica B
//!
//! 1. A stops sending heartbeats, because it has crashed, is frozen or cannot reach the database.
//! 2. Within 10 s, A's `alive_until` passes. From then on the database rejects A's writes. If A is still running, its
//!    own clock has already completed [`Lease::lost`].
//! 3. B, which polls every 200 ms, finds that an expired row owns sessions ([`OWNERS_TO_REPLACE`]).
//! 4. B runs [`CLAIM`], which sets `owner` to B and increments `epoch`. It then loads the state that A last committed.
//! 5. B's manager puts a [`Lease`] into a channel, from which `Sessions::claim` gives it to the application.
//!
//! There are three faster ways for a session to become free for step 3:
//!
//! - A shuts down: [`Replica::expire_now`] does step 2 at once.
//! - The application drops the lease, or a failed write ends it: A clears `owner` after its next heartbeat ([`RELEASE`]).
//! - A request with the same key replaces the session: `Sessions::insert` clears `owner`.
//!
//! # Staying in step with the database
//!
//! An idle session must cost the database nothing, so the manager deals only in changes. When a leased session is deleted or
//! replaced, a trigger adds a row to `revocations`, which the owner collects after each heartbeat. Only after a
//! [disruption](Pool::disruptions) does it compare all its leases with the database. By then a response may have been lost, a
//! claim may have been committed after its timeout, or a failover may have undone one.
//!
//! # Invariants
//!
//! - A write under a lease commits only if `owner` and `epoch` match and the owner is alive. This *fence* is checked by
//!   the writing statement itself, with the session's row locked (see `queue`). Safety depends on that alone, and not
//!   on a replica noticing that its lease has ended.
//! - The state is committed together with the notifications, so B neither skips nor duplicates a report that A queued.
//! - A lease that has ended never becomes valid again. A further claim makes a new lease, even at the same replica.
//! - A statement that holds row locks returns little. The server would otherwise keep those locks while it waits to write to
//!   a replica that is frozen, and no timeout ends that wait.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use tokio::sync::{Notify, mpsc};
use tokio_postgres::Row;
use tokio_util::sync::{CancellationToken, DropGuard};

use super::lease::Lease;
use super::queue::Queue;
use super::replica::{Incarnation, Replica};
use crate::Error;
use crate::database::Pool;

/// How often to look for sessions that other replicas have opened or released.
const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// How many leases are claimed ahead of the application. It grows from the first to the second only while the application
/// takes them as fast as they come, so that a replica which is busy leaves the rest to others.
const MIN_QUEUED_LEASES: usize = 256;
pub(super) const MAX_QUEUED_LEASES: usize = 4096;
/// How many sessions one statement releases, or revocations it collects.
const BATCH_SIZE: usize = 2048;

/// Lists the owners whose sessions are free: the replicas that have expired, and NULL. Asking for a minimum leaves the planner
/// no way but the index on the owner, whatever it believes of the rows.
const OWNERS_TO_REPLACE: &str = "
    SELECT id FROM ngmlc.replicas r WHERE alive_until < now() AND (SELECT min(owner) FROM ngmlc.sessions WHERE owner >= r.id) = r.id
    UNION ALL (SELECT owner FROM ngmlc.sessions WHERE owner IS NULL ORDER BY owner LIMIT 1)";

/// Builds the statement that makes replica `$1` the owner of up to `$2` sessions with ids above `$3`, provided that it is
/// still alive, and increments the epoch of each. `$is_free` selects the sessions by their owner, which is `$4`.
/// `SKIP LOCKED` lets replicas claim at the same time without waiting for each other. Returns their ids.
macro_rules! claim {
    ($is_free:literal) => {
        concat!(
            "WITH claimed AS (
                UPDATE ngmlc.sessions SET owner = $1, epoch = epoch + 1
                WHERE ctid = ANY (ARRAY (SELECT ctid FROM ngmlc.sessions WHERE ",
            $is_free,
            " AND id > $3
                    ORDER BY owner, id LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED))
                    AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $1 AND alive_until > now())
                RETURNING id)
            SELECT coalesce(array_agg(id), '{}') FROM claimed"
        )
    };
}
const CLAIM: &str = claim!("owner = $4 AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $4 AND alive_until < now())");
const CLAIM_UNOWNED: &str = claim!("owner IS NULL AND $4::bigint IS NULL");

/// Loads the sessions `$2`, if replica `$1` still owns them.
const LOAD: &str = "
    SELECT id, epoch, reference, request, state, priority, binding FROM ngmlc.sessions
    WHERE id = ANY ($2) AND owner IS NOT DISTINCT FROM $1";

/// Clears the owner of the sessions `$2`, if replica `$1` still owns them at the epochs `$3`. Returns those that it had to
/// skip because they are locked.
const RELEASE: &str = "
    WITH ended AS (SELECT * FROM unnest($2::bigint[], $3::bigint[]) AS ended (id, epoch)),
    released AS (UPDATE ngmlc.sessions SET owner = NULL WHERE id = ANY (ARRAY (
        SELECT id FROM ngmlc.sessions s JOIN ended USING (id, epoch) WHERE id = ANY ($2) AND owner = $1
        FOR NO KEY UPDATE OF s SKIP LOCKED)) RETURNING id)
    SELECT id, epoch FROM ngmlc.sessions JOIN ended USING (id, epoch)
    WHERE id = ANY ($2) AND owner = $1 AND id NOT IN (SELECT id FROM released)";

/// Deletes up to `$2` revocations of replica `$1`, and returns them.
const COLLECT_REVOCATIONS: &str = "
    DELETE FROM ngmlc.revocations WHERE ctid = ANY (ARRAY (SELECT ctid FROM ngmlc.revocations WHERE owner = $1 LIMIT $2))
    RETURNING session AS id, epoch";

/// What `Sessions` and its lease manager share.
#[derive(Default)]
pub(super) struct ManagerSignals {
    /// Set by the first call of `Sessions::claim`. A replica that never calls it must not claim sessions, since nobody
    /// would report for them.
    pub wants_leases: AtomicBool,
    /// Makes the manager claim now, without waiting for its next poll.
    pub wake: Notify,
}

/// The manager's record of a lease that it has handed out. Dropping the record ends the lease.
struct HeldLease {
    lease_epoch: i64,
    /// The id of the [`Incarnation`] in which it was claimed.
    replica: i64,
    /// Shared with the [`Lease`]. Either side cancels it to end the lease.
    ended: CancellationToken,
    _end_on_drop: DropGuard,
}

pub(super) struct LeaseManager {
    queue: Arc<Queue>,
    signals: Arc<ManagerSignals>,
    pool: Pool,
    replica: Replica,
    leases: mpsc::Sender<Lease>,
    /// By session id.
    held: HashMap<i64, HeldLease>,
    /// The sessions that we own without a lease, until they are released.
    to_release: HashSet<LeaseId>,
    /// The pool's count of disruptions when all leases were last compared with the database. `None` after an error.
    compared_at: Option<u64>,
    /// How many leases may be waiting in the channel.
    window: usize,
    /// The owner whose sessions are being claimed, and the last id so far. Going on from there skips the index entries
    /// of the rows that have been claimed, which stay until a vacuum.
    progress: Option<(Option<i64>, i64)>,
}

/// A session's id, and the epoch of one lease of it.
type LeaseId = (i64, i64);

fn lease_id(row: &Row) -> LeaseId {
    (row.get("id"), row.get("epoch"))
}

impl LeaseManager {
    pub fn new(queue: Arc<Queue>, signals: Arc<ManagerSignals>, leases: mpsc::Sender<Lease>) -> Self {
        let pool = queue.store.0.control.clone();
        Self {
            queue,
            signals,
            replica: Replica::new(pool.clone()),
            pool,
            leases,
            held: HashMap::new(),
            to_release: HashSet::new(),
            compared_at: None,
            window: MIN_QUEUED_LEASES,
            progress: None,
        }
    }

    /// Runs until `stop` is cancelled, and then gives up all leases.
    pub async fn run(mut self, stop: CancellationToken) {
        while !stop.is_cancelled() {
            let outcome = self.round().await;
            if outcome.is_err() {
                self.compared_at = None;
            }
            // If more sessions may be free, claim again as soon as the application has taken those that wait. After an
            // error, always wait for the poll interval, so that an outage causes no busy loop.
            tokio::select! {
                () = stop.cancelled() => {}
                () = self.signals.wake.notified(), if outcome.is_ok() => {}
                Ok(_) = self.leases.reserve_many(MAX_QUEUED_LEASES), if matches!(outcome, Ok(true)) => {}
                () = tokio::time::sleep(POLL_INTERVAL) => self.window = MIN_QUEUED_LEASES,
            }
        }
        self.held.clear();
        self.replica.expire_now().await;
    }

    /// Sends a heartbeat if one is due, and claims as many sessions as the window has room for. Returns whether more may be
    /// free.
    async fn round(&mut self) -> Result<bool, Error> {
        let incarnation = match self.replica.fresh_incarnation() {
            Some(incarnation) => incarnation,
            None => self.renew().await?,
        };
        if !self.signals.wants_leases.load(Relaxed) {
            return Ok(false);
        }
        let room = self.window.saturating_sub(MAX_QUEUED_LEASES - self.leases.capacity());
        if room == 0 {
            return Ok(true);
        }
        let starts = match self.progress.take() {
            Some(progress) => vec![progress],
            None => self.pool.query(OWNERS_TO_REPLACE, &[]).await?.iter().map(|row| (row.get(0), 0)).collect(),
        };
        // An owner whose sessions are all locked yields none, and must not hold up the others.
        for (owner, after) in starts {
            let sql = if owner.is_some() { CLAIM } else { CLAIM_UNOWNED };
            let ids: Vec<i64> =
                self.pool.query(sql, &[&incarnation.id, &(room as i64), &after, &owner]).await?[0].get(0);
            let Some(last) = ids.iter().max() else { continue };
            if ids.len() == self.window {
                self.progress = Some((owner, *last));
                self.window = (2 * self.window).min(MAX_QUEUED_LEASES);
            }
            for row in self.pool.query(LOAD, &[&incarnation.id, &ids]).await? {
                self.hand_out(&incarnation, &row);
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn hand_out(&mut self, incarnation: &Arc<Incarnation>, session: &Row) {
        let ended = CancellationToken::new();
        let held = HeldLease {
            lease_epoch: session.get("epoch"),
            replica: incarnation.id,
            ended: ended.clone(),
            _end_on_drop: ended.clone().drop_guard(),
        };
        self.held.insert(session.get("id"), held);
        // After a failover the same epoch can come again.
        self.to_release.remove(&lease_id(session));
        match Lease::new(self.queue.clone(), incarnation.clone(), session, ended) {
            // The channel has room, as this is its only sender. If it is closed, the lease is dropped.
            Ok(lease) => {
                let _ = self.leases.try_send(lease);
            }
            // An unreadable session stays in `held`, so that it is not claimed and logged again and again.
            Err(error) => tracing::error!(%error, "a stored session is passed over"),
        }
    }

    /// Sends a heartbeat, ends the leases that the database has revoked, and releases the sessions whose leases have ended
    /// here.
    async fn renew(&mut self) -> Result<Arc<Incarnation>, Error> {
        let incarnation = self.replica.renew().await?;
        let disruptions = Some(self.pool.disruptions());
        if self.compared_at != disruptions {
            self.compare_all(&incarnation).await?;
            self.compared_at = disruptions;
        }
        loop {
            let revoked = self.pool.query(COLLECT_REVOCATIONS, &[&incarnation.id, &(BATCH_SIZE as i64)]).await?;
            for (id, epoch) in revoked.iter().map(lease_id) {
                if self.held.get(&id).is_some_and(|held| held.lease_epoch == epoch) {
                    self.held.remove(&id);
                }
            }
            if revoked.len() < BATCH_SIZE {
                break;
            }
        }
        let ended = self.held.extract_if(|_, held| held.replica != incarnation.id || held.ended.is_cancelled());
        // What an expired incarnation owns is free already.
        self.to_release
            .extend(ended.filter(|(_, held)| held.replica == incarnation.id).map(|(id, held)| (id, held.lease_epoch)));
        let to_release: Vec<_> = self.to_release.iter().copied().collect();
        for batch in to_release.chunks(BATCH_SIZE) {
            let (ids, epochs): (Vec<i64>, Vec<i64>) = batch.iter().copied().unzip();
            let locked = self.pool.query(RELEASE, &[&incarnation.id, &ids, &epochs]).await?;
            for lease in batch {
                self.to_release.remove(lease);
            }
            self.to_release.extend(locked.iter().map(lease_id));
        }
        Ok(incarnation)
    }

    /// Ends each lease whose session we do not own at its epoch, and notes each session that we own without its lease.
    async fn compare_all(&mut self, incarnation: &Incarnation) -> Result<(), Error> {
        let rows = self.pool.query("SELECT id, epoch FROM ngmlc.sessions WHERE owner = $1", &[&incarnation.id]).await?;
        let mut owned: HashSet<_> = rows.iter().map(lease_id).collect();
        self.held.retain(|id, held| held.replica == incarnation.id && owned.remove(&(*id, held.lease_epoch)));
        self.to_release = owned;
        Ok(())
    }
}
