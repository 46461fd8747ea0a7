//! The heartbeat that keeps a replica's ownership of lanes and sessions valid.
//!
//! # Model
//!
//! The dispatcher and the lease manager each have a [`Replica`], which keeps one row in `replicas` alive. A lane or a
//! session names that row as its `owner`. So one update a second renews everything that a loop owns, however much that
//! is.
//!
//! A [`ReplicaEpoch`] is the life of one such row. If it expires, the loop inserts a new row and starts again, owning
//! nothing. Each heartbeat also releases what the expired rows of any replica own. `lease_manager` describes the whole
//! takeover.
//!
//! # Invariants
//!
//! - An expired epoch is never renewed, because another replica may already have taken over.
//! - An epoch expires locally no later than in the database: its time is counted from before the heartbeat was sent.
//! - `alive_until` is only ever compared with the database's clock, so the replicas' clocks need not agree.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;

use crate::Error;
use crate::database::Pool;

/// How long an epoch lasts after its last heartbeat. Another replica needs about a second more to notice, which keeps a
/// takeover within 15 s of a crash.
const EPOCH_TTL: Duration = Duration::from_secs(10);
const HEARTBEAT_INTERVAL: Duration = Duration::from_secs(1);

/// The life of one row in `replicas`.
pub(super) struct ReplicaEpoch {
    /// The row's id, which is the `owner` of what is claimed in this epoch.
    pub id: i64,
    /// When it expires by our own clock, unless it is renewed.
    expires_at: Mutex<Instant>,
}

impl ReplicaEpoch {
    pub fn has_expired(&self) -> bool {
        *self.expires_at.lock() <= Instant::now()
    }

    /// Completes when the epoch has expired. Each heartbeat postpones that.
    pub async fn expired(&self) {
        while !self.has_expired() {
            let expires_at = *self.expires_at.lock();
            tokio::time::sleep_until(expires_at).await;
        }
    }
}

pub(super) struct Replica {
    pool: Pool,
    replica_epoch: Option<Arc<ReplicaEpoch>>,
    renewed_at: Instant,
}

impl Replica {
    pub fn new(pool: Pool) -> Self {
        Self { pool, replica_epoch: None, renewed_at: Instant::now() }
    }

    /// The current epoch, or `None` if it is time to call [`renew`](Self::renew).
    pub fn fresh_epoch(&self) -> Option<Arc<ReplicaEpoch>> {
        if self.renewed_at.elapsed() < HEARTBEAT_INTERVAL { self.replica_epoch.clone() } else { None }
    }

    /// The heartbeat: extends the current epoch, or starts a new one if that has expired. It also releases what expired
    /// replicas own.
    pub async fn renew(&mut self) -> Result<Arc<ReplicaEpoch>, Error> {
        let started = Instant::now();
        let seconds = EPOCH_TTL.as_secs_f64();
        if let Some(replica_epoch) = &self.replica_epoch
            && !replica_epoch.has_expired()
        {
            // Extends the row only if it is still alive. Unlike `now()`, `clock_timestamp()` is the time of the check
            // and not that of the start of the transaction.
            let sql = "UPDATE ngmlc.replicas SET alive_until = now() + make_interval(secs => $2)
                WHERE id = $1 AND alive_until > clock_timestamp() RETURNING id";
            let is_alive =
                !self.pool.query(sql, &[&replica_epoch.id, &seconds]).await?.is_empty() && !replica_epoch.has_expired();
            *replica_epoch.expires_at.lock() = if is_alive { started + EPOCH_TTL } else { started };
        }
        if self.replica_epoch.take_if(|replica_epoch| replica_epoch.has_expired()).is_some() {
            tracing::warn!("this replica's lease has run out: what it had goes to whoever claims it");
        }
        let replica_epoch = match &self.replica_epoch {
            Some(replica_epoch) => replica_epoch.clone(),
            None => {
                let sql =
                    "INSERT INTO ngmlc.replicas (alive_until) VALUES (now() + make_interval(secs => $1)) RETURNING id";
                let id = self.pool.query(sql, &[&seconds]).await?[0].get(0);
                self.replica_epoch
                    .insert(Arc::new(ReplicaEpoch { id, expires_at: Mutex::new(started + EPOCH_TTL) }))
                    .clone()
            }
        };
        self.release_expired().await?;
        self.renewed_at = started;
        Ok(replica_epoch)
    }

    /// Releases the lanes and sessions of all expired replicas, so that they can be claimed.
    async fn release_expired(&self) -> Result<(), Error> {
        // `lanes` and `sessions` clear the owner. Rows that are locked or past the limit are left for the next
        // heartbeat. The `DELETE` removes a replica that owns nothing, but only a minute after it expired: one of its
        // claims may still be committing, and only owners that have a row here are ever released.
        let sql = "
            WITH dead AS (SELECT array_agg(id) AS ids FROM ngmlc.replicas WHERE alive_until < now()),
            lanes AS (UPDATE ngmlc.lanes SET owner = NULL WHERE id IN (
                SELECT id FROM ngmlc.lanes WHERE owner = ANY ((SELECT ids FROM dead)::bigint[]) FOR NO KEY UPDATE SKIP LOCKED)),
            sessions AS (UPDATE ngmlc.sessions SET owner = NULL WHERE id IN (
                SELECT id FROM ngmlc.sessions WHERE owner = ANY ((SELECT ids FROM dead)::bigint[])
                LIMIT 50000 FOR NO KEY UPDATE SKIP LOCKED))
            DELETE FROM ngmlc.replicas WHERE id IN (
                SELECT id FROM ngmlc.replicas r WHERE alive_until < now() - interval '1 minute'
                    AND NOT EXISTS (SELECT FROM ngmlc.lanes WHERE owner = r.id)
                    AND NOT EXISTS (SELECT FROM ngmlc.sessions WHERE owner = r.id)
                FOR UPDATE SKIP LOCKED)";
        self.pool.query(sql, &[]).await.map(drop)
    }

    /// Ends the epoch, so that other replicas take over at once. If the database is unavailable, they do so when the
    /// epoch expires.
    pub async fn expire_now(&mut self) {
        let Some(replica_epoch) = self.replica_epoch.take() else { return };
        *replica_epoch.expires_at.lock() = Instant::now();
        let sql = "UPDATE ngmlc.replicas SET alive_until = now() WHERE id = $1";
        if self.pool.query(sql, &[&replica_epoch.id]).await.is_ok() {
            let _ = self.release_expired().await;
        }
    }
}
