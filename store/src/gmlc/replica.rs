//! Keeps a row in `replicas` alive. All that a loop owns hangs on that one row, so it renews one lease, however much it has.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;

use crate::Error;
use crate::database::Pool;

/// With a second for another replica to notice, a takeover is within 15 s of a death.
const EPOCH_TTL: Duration = Duration::from_secs(10);
const HEARTBEAT_INTERVAL: Duration = Duration::from_secs(1);

/// The life of one row. Once over, it never comes back.
pub(super) struct ReplicaEpoch {
    pub id: i64,
    /// Counted from before the statement was sent, so it ends here before it does in the database.
    expires_at: Mutex<Instant>,
}

impl ReplicaEpoch {
    pub fn has_expired(&self) -> bool {
        *self.expires_at.lock() <= Instant::now()
    }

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

    /// The term, unless it is time to [`renew`](Self::renew) it.
    pub fn fresh_epoch(&self) -> Option<Arc<ReplicaEpoch>> {
        if self.renewed_at.elapsed() < HEARTBEAT_INTERVAL { self.replica_epoch.clone() } else { None }
    }

    /// Prolongs the term, or begins another. It also frees what the dead have left.
    pub async fn renew(&mut self) -> Result<Arc<ReplicaEpoch>, Error> {
        let started = Instant::now();
        let seconds = EPOCH_TTL.as_secs_f64();
        if let Some(replica_epoch) = &self.replica_epoch
            && !replica_epoch.has_expired()
        {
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

    /// A row stays for a while after it owns nothing, since a claim of its own may still be committing.
    async fn release_expired(&self) -> Result<(), Error> {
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

    /// Ends the term, so that others take over at once. If the database is away, they do when the lease runs out.
    pub async fn expire_now(&mut self) {
        let Some(replica_epoch) = self.replica_epoch.take() else { return };
        *replica_epoch.expires_at.lock() = Instant::now();
        let sql = "UPDATE ngmlc.replicas SET alive_until = now() WHERE id = $1";
        if self.pool.query(sql, &[&replica_epoch.id]).await.is_ok() {
            let _ = self.release_expired().await;
        }
    }
}
