//! The loop that claims sessions for this replica, and keeps its leases in step with the database.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};
use std::time::Duration;

use tokio::sync::{Notify, mpsc};
use tokio_util::sync::{CancellationToken, DropGuard};

use super::lease::Lease;
use super::queue::Queue;
use super::replica::{Replica, ReplicaEpoch};
use crate::Error;
use crate::database::Pool;

const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// How many leases may wait to be taken.
pub(super) const MAX_UNCLAIMED_LEASES: usize = 256;

const CLAIM: &str = "
    UPDATE ngmlc.sessions SET owner = $1, epoch = epoch + 1
    WHERE id = ANY (ARRAY (SELECT id FROM ngmlc.sessions WHERE owner IS NULL LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED))
        AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $1 AND alive_until > now())
    RETURNING id, epoch, reference, request, state, priority, binding";

/// Lets go of the sessions that we have no lease for, and returns the leases that have no session.
const RECONCILE: &str = "
    WITH leases AS (SELECT * FROM unnest($2::bigint[], $3::bigint[]) AS leases (id, epoch)),
    strays AS (UPDATE ngmlc.sessions SET owner = NULL WHERE id IN (
        SELECT id FROM ngmlc.sessions WHERE owner = $1 AND id IN (
            SELECT id FROM (SELECT id, epoch FROM ngmlc.sessions WHERE owner = $1 EXCEPT SELECT * FROM leases) AS unleased)
        FOR NO KEY UPDATE SKIP LOCKED))
    SELECT id FROM (SELECT * FROM leases EXCEPT SELECT id, epoch FROM ngmlc.sessions WHERE owner = $1) AS void";

/// What the sessions and their keeper share.
#[derive(Default)]
pub(super) struct ManagerSignals {
    /// A replica that takes no leases must not hold any.
    pub wants_leases: AtomicBool,
    pub wake: Notify,
    /// How many sessions there are: as last counted, and with those that this replica has opened since.
    pub count: AtomicI64,
}

struct HeldLease {
    lease_epoch: i64,
    replica: i64,
    ended: CancellationToken,
    _end_on_drop: DropGuard,
}

pub(super) struct LeaseManager {
    queue: Arc<Queue>,
    signals: Arc<ManagerSignals>,
    pool: Pool,
    replica: Replica,
    leases: mpsc::Sender<Lease>,
    held: HashMap<i64, HeldLease>,
}

impl LeaseManager {
    pub fn new(queue: Arc<Queue>, signals: Arc<ManagerSignals>, leases: mpsc::Sender<Lease>) -> Self {
        let pool = queue.store.0.control.clone();
        Self { queue, signals, replica: Replica::new(pool.clone()), pool, leases, held: HashMap::new() }
    }

    pub async fn run(mut self, stop: CancellationToken) {
        while !stop.is_cancelled() {
            let outcome = self.round().await;
            let may_be_more = matches!(outcome, Ok(1..)) || self.leases.capacity() == 0;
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

    /// Tells how many it has claimed.
    async fn round(&mut self) -> Result<usize, Error> {
        let replica_epoch = match self.replica.fresh_epoch() {
            Some(replica_epoch) => replica_epoch,
            None => self.renew().await?,
        };
        let room = self.leases.capacity();
        if room == 0 || !self.signals.wants_leases.load(Relaxed) {
            return Ok(0);
        }
        let rows = self.pool.query(CLAIM, &[&replica_epoch.id, &(room as i64)]).await?;
        for row in &rows {
            let ended = CancellationToken::new();
            let held = HeldLease {
                lease_epoch: row.get("epoch"),
                replica: replica_epoch.id,
                ended: ended.clone(),
                _end_on_drop: ended.clone().drop_guard(),
            };
            self.held.insert(row.get("id"), held);
            match Lease::new(self.queue.clone(), replica_epoch.clone(), row, ended) {
                Ok(lease) => {
                    let _ = self.leases.try_send(lease);
                }
                // It stays with us, so that it is not claimed and logged again and again.
                Err(error) => tracing::error!(%error, "a stored session is passed over"),
            }
        }
        Ok(rows.len())
    }

    async fn renew(&mut self) -> Result<Arc<ReplicaEpoch>, Error> {
        let replica_epoch = self.replica.renew().await?;
        self.held.retain(|_, held| held.replica == replica_epoch.id && !held.ended.is_cancelled());
        let (ids, epochs): (Vec<i64>, Vec<i64>) = self.held.iter().map(|(id, held)| (*id, held.lease_epoch)).unzip();
        for stale in self.pool.query(RECONCILE, &[&replica_epoch.id, &ids, &epochs]).await? {
            self.held.remove(&stale.get(0));
        }
        let count = self.pool.query("SELECT count(*) FROM ngmlc.sessions", &[]).await?;
        self.signals.count.store(count[0].get(0), Relaxed);
        Ok(replica_epoch)
    }
}
