//! Keeps count of a store's server processes, and ends those that it has had to abandon.
//!
//! Closing a socket does not end a backend that is waiting, for a synchronous standby for instance, or that the close
//! never reaches. It keeps its locks and its place among `max_connections`, and may still run a statement. So a backend
//! that we abandon goes on counting against the store's limit, until another connection has ended it and seen it gone.
//!
//! A backend is known by its *mark*, an advisory lock on a random number. A process id would not do: it may be used again, and a
//! pooler lends the process to another client, after releasing its locks.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;
use tokio_postgres::Client;

use super::connector::{Connector, Link};
use crate::Error;
use crate::database::with_timeout;

/// How often a connection that is in use anyway looks after the abandoned backends.
const TERMINATION_INTERVAL: Duration = Duration::from_secs(1);
/// How often a new connection does, and with what pause, before it gives up for lack of room.
const CHECKS_FOR_ROOM: usize = 10;
const CHECK_PAUSE: Duration = Duration::from_millis(50);

/// Tells the backends that hold the marks `$1` to exit, and returns those marks. A role may end its own backends.
const TERMINATE: &str = "
    SELECT classid::bigint << 32 | objid::bigint AS mark, pg_terminate_backend(pid) FROM pg_locks
    WHERE locktype = 'advisory' AND objsubid = 1 AND classid::bigint << 32 | objid::bigint = ANY ($1)";

/// What the two pools of a store share.
pub(super) struct Backends {
    connector: Connector,
    /// How many there may be, open and abandoned together.
    limit: usize,
    /// Each open connection holds a clone.
    open: Arc<()>,
    /// Their marks.
    abandoned: Mutex<Vec<i64>>,
    /// While things go wrong, connections are opened one at a time, under this lock. So only one exceeds the limit to end
    /// abandoned backends, and a server that is down or read-only does not get a login for each statement.
    turn: tokio::sync::Mutex<Turn>,
    /// Connections of an earlier generation are not used again.
    generation: AtomicU64,
    disruptions: AtomicU64,
    /// Whether the last statement failed, so that an outage is logged once.
    pub is_down: AtomicBool,
}

struct Turn {
    /// When the abandoned backends were last told to exit.
    last_termination: Instant,
    /// When the last attempt to connect began, and its error, if it failed. Those who were waiting by then share the error.
    last_failure: Option<(Instant, Error)>,
}

/// An open connection's place among the store's backends.
pub(super) struct Place {
    generation: u64,
    mark: i64,
    _open: Arc<()>,
}

impl Place {
    /// The statement with which the backend takes its mark.
    pub fn marking(&self) -> String {
        format!("SELECT pg_advisory_lock_shared({})", self.mark)
    }
}

impl Backends {
    pub fn new(connector: Connector, limit: usize) -> Self {
        Self {
            connector,
            limit,
            open: Arc::default(),
            abandoned: Mutex::default(),
            turn: Turn { last_termination: Instant::now(), last_failure: None }.into(),
            generation: AtomicU64::new(0),
            disruptions: AtomicU64::new(0),
            is_down: AtomicBool::new(false),
        }
    }

    /// Opens a connection, unless abandoned backends that will not end leave no room for it.
    pub async fn open(&self) -> Result<(Link, Place), Error> {
        let place =
            || Place { generation: self.generation.load(Relaxed), mark: fastrand::i64(0..), _open: self.open.clone() };
        let asked_at = Instant::now();
        let mut turn = self.turn.lock().await;
        match &turn.last_failure {
            Some((started_at, error)) if *started_at >= asked_at => return Err(error.clone()),
            None if self.abandoned.lock().is_empty() && !self.is_down.load(Relaxed) => {
                drop(turn);
                let place = place();
                return Ok((self.connector.connect().await?, place));
            }
            _ => {}
        }
        let started_at = Instant::now();
        let outcome = self.connector.connect().await;
        turn.last_failure = outcome.as_ref().err().map(|error| (started_at, error.clone()));
        let link = outcome?;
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
    pub fn abandon(&self, place: &Place) {
        self.abandoned.lock().push(place.mark);
    }

    /// Uses a healthy connection to end the abandoned backends, if there are any and that is due.
    pub async fn look_after_abandoned(&self, client: &Client) -> Result<(), Error> {
        if !self.abandoned.lock().is_empty()
            && let Ok(mut turn) = self.turn.try_lock()
            && turn.last_termination.elapsed() >= TERMINATION_INTERVAL
        {
            turn.last_termination = Instant::now();
            self.terminate_abandoned(client).await?;
        }
        Ok(())
    }

    async fn terminate_abandoned(&self, client: &Client) -> Result<(), Error> {
        let all = self.abandoned.lock().clone();
        if all.is_empty() {
            return Ok(());
        }
        let terminate = async {
            match client.query(TERMINATE, &[&all]).await {
                // A role that has been denied these functions must still be able to connect.
                Err(error) if error.code() == Some(&tokio_postgres::error::SqlState::INSUFFICIENT_PRIVILEGE) => {
                    Ok(Vec::new())
                }
                outcome => outcome,
            }
        };
        let running = with_timeout(terminate, false).await?;
        let has_ended = |it: &i64| all.contains(it) && running.iter().all(|row| row.get::<_, i64>("mark") != *it);
        if self.abandoned.lock().extract_if(.., |it| has_ended(it)).count() > 0 {
            self.record_disruption();
        }
        Ok(())
    }

    /// Retires all open connections, because the server of this one no longer allows writes. If it was retired already, those
    /// that have been opened since stay.
    pub fn retire_generation_of(&self, place: &Place) {
        self.generation.fetch_max(place.generation + 1, Relaxed);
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
