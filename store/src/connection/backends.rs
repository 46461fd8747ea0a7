//! Keeps count of a store's server processes, and ends those that it has had to abandon.
//!
//! Closing a socket does not end a backend that is waiting, for a synchronous standby for instance, or that the close
//! never reaches. It keeps its locks and its place among `max_connections`, and may still run a statement. So a backend
//! that we abandon goes on counting against the store's limit, until another connection has ended it and seen it gone.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;
use tokio_postgres::Client;

use super::connector::{BackendId, Connector, Link};
use crate::Error;
use crate::batch::column;
use crate::database::with_timeout;

/// How often a connection that is in use anyway looks after the abandoned backends.
const TERMINATION_INTERVAL: Duration = Duration::from_secs(1);
/// How often a new connection does, and with what pause, before it gives up for lack of room.
const CHECKS_FOR_ROOM: usize = 10;
const CHECK_PAUSE: Duration = Duration::from_millis(50);

/// Tells each of these backends to exit, if it still exists, and returns those that did. The parameters are the fields of
/// [`BackendId`]. A role may end its own backends.
const TERMINATE: &str = "
    SELECT a.pid, pg_terminate_backend(a.pid)
    FROM unnest($1::integer[], $2::float8[], $3::float8[]) AS b (pid, seen_at, server_started_at) JOIN pg_stat_activity a USING (pid)
    WHERE a.usename = session_user AND extract(epoch FROM a.backend_start)::float8 <= seen_at
        AND abs(extract(epoch FROM pg_postmaster_start_time())::float8 - server_started_at) < 0.001";

/// What the two pools of a store share.
pub(super) struct Backends {
    connector: Connector,
    /// How many there may be, open and abandoned together.
    limit: usize,
    /// Each open connection holds a clone.
    open: Arc<()>,
    abandoned: Mutex<Vec<BackendId>>,
    /// When they were last told to exit. Whoever does that holds this lock.
    last_termination: tokio::sync::Mutex<Instant>,
    /// Connections of an earlier generation are not used again.
    generation: AtomicU64,
    disruptions: AtomicU64,
    /// Whether the last statement failed, so that an outage is logged once.
    pub is_down: AtomicBool,
}

/// An open connection's place among the store's backends.
pub(super) struct Place {
    generation: u64,
    _open: Arc<()>,
}

impl Backends {
    pub fn new(connector: Connector, limit: usize) -> Self {
        Self {
            connector,
            limit,
            open: Arc::default(),
            abandoned: Mutex::default(),
            last_termination: Instant::now().into(),
            generation: AtomicU64::new(0),
            disruptions: AtomicU64::new(0),
            is_down: AtomicBool::new(false),
        }
    }

    /// Opens a connection, unless abandoned backends that will not end leave no room for it.
    pub async fn open(&self) -> Result<(Link, Place), Error> {
        let place = || Place { generation: self.generation.load(Relaxed), _open: self.open.clone() };
        // One connection at a time may exceed the limit, to end the others.
        let last_termination = self.last_termination.lock().await;
        if self.abandoned.lock().is_empty() {
            drop(last_termination);
            let place = place();
            return Ok((self.connector.connect().await?, place));
        }
        let link = self.connector.connect().await?;
        for _ in 0..CHECKS_FOR_ROOM {
            self.terminate_abandoned(&link.client).await?;
            let open = Arc::strong_count(&self.open) - 1;
            if open + self.abandoned.lock().len() < self.limit {
                return Ok((link, place()));
            }
            tokio::time::sleep(CHECK_PAUSE).await;
        }
        Err(Error::unavailable("its processes for our earlier connections hang, and we open no more", false))
    }

    /// Records that a backend's socket is closed, without our knowing that the backend has ended.
    pub fn abandon(&self, backend: BackendId) {
        self.abandoned.lock().push(backend);
    }

    /// Uses a healthy connection to end the abandoned backends, if there are any and that is due.
    pub async fn look_after_abandoned(&self, client: &Client) -> Result<(), Error> {
        if !self.abandoned.lock().is_empty()
            && let Ok(mut last) = self.last_termination.try_lock()
            && last.elapsed() >= TERMINATION_INTERVAL
        {
            *last = Instant::now();
            self.terminate_abandoned(client).await?;
        }
        Ok(())
    }

    async fn terminate_abandoned(&self, client: &Client) -> Result<(), Error> {
        let all = self.abandoned.lock().clone();
        let columns =
            (column(&all, |it| it.pid), column(&all, |it| it.seen_at), column(&all, |it| it.server_started_at));
        let terminate = async {
            match client.query(TERMINATE, &[&columns.0, &columns.1, &columns.2]).await {
                // A role that has been denied these functions must still be able to connect.
                Err(error) if error.code() == Some(&tokio_postgres::error::SqlState::INSUFFICIENT_PRIVILEGE) => {
                    Ok(Vec::new())
                }
                outcome => outcome,
            }
        };
        let running = with_timeout(terminate, false).await?;
        let has_ended =
            |it: &BackendId| all.contains(it) && running.iter().all(|row| row.get::<_, i32>("pid") != it.pid);
        if self.abandoned.lock().extract_if(.., |it| has_ended(it)).count() > 0 {
            self.record_disruption();
        }
        Ok(())
    }

    /// Retires all open connections, because their server no longer allows writes.
    pub fn start_new_generation(&self) {
        self.generation.fetch_add(1, Relaxed);
    }

    pub fn is_current(&self, place: &Place) -> bool {
        place.generation == self.generation.load(Relaxed)
    }

    pub fn record_disruption(&self) {
        self.disruptions.fetch_add(1, Relaxed);
    }

    pub fn disruptions(&self) -> u64 {
        self.disruptions.load(Relaxed)
    }
}
