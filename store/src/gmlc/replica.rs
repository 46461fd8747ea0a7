//! The heartbeat that keeps a replica's ownership of lanes and sessions valid.
//!
//! # Model
//!
//! The dispatcher and the lease manager each have a [`Replica`], which keeps one row in `replicas` alive. A lane or a
//! session names that row as its `owner`. So one update a second renews everything that a loop owns, however much that
//! is.
//!
//! An [`Incarnation`] is the life of one such row. If it expires, the loop inserts a new row and starts again, owning
//! nothing. Each heartbeat also releases the lanes that the expired rows of any replica own. Their sessions are claimed
//! directly, as `lease_manager` describes.
//!
//! # Invariants
//!
//! - An expired incarnation is never renewed, because another replica may already have taken over.
//! - An incarnation expires locally no later than in the database: its time is counted from before the heartbeat was sent.
//! - `alive_until` is only ever compared with the database's clock, so the replicas' clocks need not agree.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;

use crate::Error;
use crate::database::Pool;

/// How long an incarnation lasts after its last heartbeat. What is left of 15 s is for another replica to
/// notice, and to claim the sessions.
const HEARTBEAT_TTL: Duration = Duration::from_secs(10);
const HEARTBEAT_INTERVAL: Duration = Duration::from_secs(1);

/// The life of one row in `replicas`.
pub(super) struct Incarnation {
    /// The row's id, which is the `owner` of what is claimed in this incarnation.
    pub id: i64,
    /// When it expires by our own clock, unless it is renewed.
    expires_at: Mutex<Instant>,
}

impl Incarnation {
    pub fn has_expired(&self) -> bool {
        *self.expires_at.lock() <= Instant::now()
    }

    /// Completes when the incarnation has expired. Each heartbeat postpones that.
    pub async fn expired(&self) {
        while !self.has_expired() {
            let expires_at = *self.expires_at.lock();
            tokio::time::sleep_until(expires_at).await;
        }
    }
}

pub(super) struct Replica {
    pool: Pool,
    incarnation: Option<Arc<Incarnation>>,
    renewed_at: Instant,
}

impl Replica {
    pub fn new(pool: Pool) -> Self {
        Self { pool, incarnation: None, renewed_at: Instant::now() }
    }

    /// The current incarnation, or `None` if it is time to call [`renew`](Self::renew).
    pub fn fresh_incarnation(&self) -> Option<Arc<Incarnation>> {
        if self.renewed_at.elapsed() < HEARTBEAT_INTERVAL { self.incarnation.clone() } else { None }
    }

    /// The heartbeat: extends the current incarnation, or starts a new one if that has expired. It also releases the lanes
    /// of expired replicas.
    pub async fn renew(&mut self) -> Result<Arc<Incarnation>, Error> {
        let started = Instant::now();
        let seconds = HEARTBEAT_TTL.as_secs_f64();
        if let Some(incarnation) = &self.incarnation
            && !incarnation.has_expired()
        {
            // Extends the row only if it is still alive. Unlike `now()`, `clock_timestamp()` is the time of the check
            // and not that of the start of the transaction.
            let sql = "UPDATE ngmlc.replicas SET alive_until = now() + make_interval(secs => $2)
                WHERE id = $1 AND alive_until > clock_timestamp() RETURNING id";
            let is_alive =
                !self.pool.query(sql, &[&incarnation.id, &seconds]).await?.is_empty() && !incarnation.has_expired();
            *incarnation.expires_at.lock() = if is_alive { started + HEARTBEAT_TTL } else { started };
        }
        if self.incarnation.take_if(|incarnation| incarnation.has_expired()).is_some() {
            tracing::warn!("this replica's lease has run out: what it had goes to whoever claims it");
        }
        let incarnation = match &self.incarnation {
            Some(incarnation) => incarnation.clone(),
            None => {
                let sql =
                    "INSERT INTO ngmlc.replicas (alive_until) VALUES (now() + make_interval(secs => $1)) RETURNING id";
                let id = self.pool.query(sql, &[&seconds]).await?[0].get(0);
                self.incarnation
                    .insert(Arc::new(Incarnation { id, expires_at: Mutex::new(started + HEARTBEAT_TTL) }))
                    .clone()
            }
        };
        self.release_expired().await?;
        self.renewed_at = started;
        Ok(incarnation)
    }

    /// Releases the lanes of all expired replicas, so that they can be claimed.
    async fn release_expired(&self) -> Result<(), Error> {
        // Lanes that are locked are left for the next heartbeat.
        // The `DELETE` removes a replica that owns nothing, but only a minute after it expired: one of its
        // claims may still be committing, and only owners that have a row here are ever taken over.
        let sql = "
            WITH dead AS (SELECT array_agg(id) AS ids FROM ngmlc.replicas WHERE alive_until < now()),
            lanes AS (UPDATE ngmlc.lanes SET owner = NULL WHERE id IN (
                SELECT id FROM ngmlc.lanes WHERE owner = ANY ((SELECT ids FROM dead)::bigint[]) FOR NO KEY UPDATE SKIP LOCKED))
            DELETE FROM ngmlc.replicas WHERE id IN (
                SELECT id FROM ngmlc.replicas r WHERE alive_until < now() - interval '1 minute'
                    AND NOT EXISTS (SELECT FROM ngmlc.lanes WHERE owner = r.id)
                    AND (SELECT min(owner) FROM ngmlc.sessions WHERE owner >= r.id) IS DISTINCT FROM r.id
                FOR UPDATE SKIP LOCKED)";
        self.pool.query(sql, &[]).await.map(drop)
    }

    /// Ends the incarnation, so that other replicas take over at once. If the database is unavailable, they do so when the
    /// incarnation expires.
    pub async fn expire_now(&mut self) {
        let Some(incarnation) = self.incarnation.take() else { return };
        *incarnation.expires_at.lock() = Instant::now();
        let sql = "UPDATE ngmlc.replicas SET alive_until = now() WHERE id = $1";
        if self.pool.query(sql, &[&incarnation.id]).await.is_ok() {
            let _ = self.release_expired().await;
        }
    }
}
