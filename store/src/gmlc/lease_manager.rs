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
//! 3. The next heartbeat of any replica sets `owner` to NULL in A's sessions (`Replica::release_expired`).
//! 4. B, which polls every 200 ms, runs [`CLAIM`]. That sets `owner` to B, increments `epoch`, and returns the state
//!    that A last committed.
//! 5. B's manager puts a [`Lease`] into a channel, from which `Sessions::claim` gives it to the application.
//!
//! There are three faster ways for a session to become free for step 4:
//!
//! - A shuts down: [`Replica::expire_now`] does steps 2 and 3 at once.
//! - The application drops the lease, or a failed write ends it: A releases the session after its next heartbeat, with
//!   [`RECONCILE`].
//! - A request with the same key replaces the session: `Sessions::insert` clears `owner`.
//!
//! # Invariants
//!
//! - A write under a lease commits only if `owner` and `epoch` match and the owner is alive. This *fence* is checked by
//!   the writing statement itself, with the session's row locked (see `queue`). Safety depends on that alone, and not
//!   on a replica noticing that its lease has ended.
//! - The state is committed together with the notifications, so B neither skips nor duplicates a report that A queued.
//! - A lease that has ended never becomes valid again. A further claim makes a new lease, even at the same replica.
//! - After each heartbeat, [`RECONCILE`] repairs any difference between `held` and the database. That is also how a
//!   replica learns that one of its sessions was cancelled or replaced.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};
use std::time::Duration;

use tokio::sync::{Notify, mpsc};
use tokio_util::sync::{CancellationToken, DropGuard};

use super::lease::Lease;
use super::queue::Queue;
use super::replica::{Incarnation, Replica};
use crate::Error;
use crate::database::Pool;

/// How often to look for sessions that other replicas have opened or released.
const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// How many leases may wait in the channel for the application to take them.
pub(super) const MAX_QUEUED_LEASES: usize = 256;

/// Makes replica `$1` the owner of up to `$2` sessions that have none, provided that it is still alive, and increments
/// the epoch of each. `SKIP LOCKED` lets replicas claim at the same time without waiting for each other.
const CLAIM: &str = "
    UPDATE ngmlc.sessions SET owner = $1, epoch = epoch + 1
    WHERE id = ANY (ARRAY (SELECT id FROM ngmlc.sessions WHERE owner IS NULL LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED))
        AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $1 AND alive_until > now())
    RETURNING id, epoch, reference, request, state, priority, binding";

/// Compares the leases that we hold (session ids `$2`, epochs `$3`) with the sessions that replica `$1` owns.
///
/// - `strays` releases each session that we own without holding its lease: the lease has ended here, or the response to
///   its claim was lost.
/// - The result lists each lease whose session we no longer own at that epoch: it was deleted, replaced or released.
const RECONCILE: &str = "
    WITH leases AS (SELECT * FROM unnest($2::bigint[], $3::bigint[]) AS leases (id, epoch)),
    strays AS (UPDATE ngmlc.sessions SET owner = NULL WHERE id IN (
        SELECT id FROM ngmlc.sessions WHERE owner = $1 AND id IN (
            SELECT id FROM (SELECT id, epoch FROM ngmlc.sessions WHERE owner = $1 EXCEPT SELECT * FROM leases) AS unleased)
        FOR NO KEY UPDATE SKIP LOCKED))
    SELECT id FROM (SELECT * FROM leases EXCEPT SELECT id, epoch FROM ngmlc.sessions WHERE owner = $1) AS void";

/// What `Sessions` and its lease manager share.
#[derive(Default)]
pub(super) struct ManagerSignals {
    /// Set by the first call of `Sessions::claim`. A replica that never calls it must not claim sessions, since nobody
    /// would report for them.
    pub wants_leases: AtomicBool,
    /// Makes the manager claim now, without waiting for its next poll.
    pub wake: Notify,
    /// How many sessions all replicas have: the last count, plus those that this replica has opened since.
    pub count: AtomicI64,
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
}

impl LeaseManager {
    pub fn new(queue: Arc<Queue>, signals: Arc<ManagerSignals>, leases: mpsc::Sender<Lease>) -> Self {
        let pool = queue.store.0.control.clone();
        Self { queue, signals, replica: Replica::new(pool.clone()), pool, leases, held: HashMap::new() }
    }

    /// Runs until `stop` is cancelled, and then gives up all leases.
    pub async fn run(mut self, stop: CancellationToken) {
        while !stop.is_cancelled() {
            let outcome = self.round().await;
            let may_be_more = matches!(outcome, Ok(1..)) || self.leases.capacity() == 0;
            // If more sessions may be free, claim again as soon as the channel has room. After an error, always wait
            // for the poll interval, so that an outage causes no busy loop.
            tokio::select! {
                () = stop.cancelled() => {}
                () = self.signals.wake.notified(), if outcome.is_ok() => {}
                Ok(_) = self.leases.reserve(), if may_be_more && outcome.is_ok() => {}
                () = tokio::time::sleep(POLL_INTERVAL) => {}
            }
        }
        self.held.clear();
        self.replica.expire_now().await;
    }

    /// Sends a heartbeat if one is due, and claims as many sessions as the channel has room for. Returns how many it
    /// claimed.
    async fn round(&mut self) -> Result<usize, Error> {
        let incarnation = match self.replica.fresh_incarnation() {
            Some(incarnation) => incarnation,
            None => self.renew().await?,
        };
        let room = self.leases.capacity();
        if room == 0 || !self.signals.wants_leases.load(Relaxed) {
            return Ok(0);
        }
        let rows = self.pool.query(CLAIM, &[&incarnation.id, &(room as i64)]).await?;
        for row in &rows {
            let ended = CancellationToken::new();
            let held = HeldLease {
                lease_epoch: row.get("epoch"),
                replica: incarnation.id,
                ended: ended.clone(),
                _end_on_drop: ended.clone().drop_guard(),
            };
            self.held.insert(row.get("id"), held);
            match Lease::new(self.queue.clone(), incarnation.clone(), row, ended) {
                // The channel has room, as this is its only sender. If it is closed, the lease is dropped.
                Ok(lease) => {
                    let _ = self.leases.try_send(lease);
                }
                // An unreadable session stays in `held`, so that it is not claimed and logged again and again.
                Err(error) => tracing::error!(%error, "a stored session is passed over"),
            }
        }
        Ok(rows.len())
    }

    /// Sends a heartbeat, reconciles `held` with the database, and counts the sessions.
    async fn renew(&mut self) -> Result<Arc<Incarnation>, Error> {
        let incarnation = self.replica.renew().await?;
        // Forget the leases of an expired incarnation, and those that have ended. `RECONCILE` then releases the
        // sessions of the latter.
        self.held.retain(|_, held| held.replica == incarnation.id && !held.ended.is_cancelled());
        let (ids, epochs): (Vec<i64>, Vec<i64>) = self.held.iter().map(|(id, held)| (*id, held.lease_epoch)).unzip();
        for stale in self.pool.query(RECONCILE, &[&incarnation.id, &ids, &epochs]).await? {
            self.held.remove(&stale.get(0));
        }
        let count = self.pool.query("SELECT count(*) FROM ngmlc.sessions", &[]).await?;
        self.signals.count.store(count[0].get(0), Relaxed);
        Ok(incarnation)
    }
}
