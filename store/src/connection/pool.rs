//! Lends connections, and recovers those that come back in an unknown state.
//!
//! # Model
//!
//! A connection returns to the pool at once only if its user has [marked it clean](PooledConnection::mark_clean). After an
//! error, a timeout, a dropped future or the application's own statements, a background task keeps its place and resets
//! it:
//!
//! | The reset | The connection |
//! |---|---|
//! | Succeeds | Returns to the pool, with no transaction and with our settings |
//! | Finds the server read-only, as after a switchover | Is closed, and so is every other |
//! | Is rejected, or ends only after we have cancelled the statement before it | Is closed |
//! | Gets no response even then | Is closed, and its backend counts as abandoned (see `backends`) |
//!
//! # Invariants
//!
//! - No statement of the store runs in a transaction that an earlier user has left open.
//! - [`Pool::disruptions`] changes after the last moment at which a failed statement can have taken effect.

use std::collections::HashMap;
use std::ops::{Deref, DerefMut};
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use deadpool::managed::{Manager, Metrics, Object, PoolError, RecycleError, RecycleResult};
use tokio::time::timeout;
use tokio_postgres::{Client, Statement};

use super::backends::{Backends, Place};
use super::connector::{Connector, Link, identify};
use crate::database::{TIMEOUT, with_timeout};
use crate::schema::sequences;
use crate::{Error, ErrorKind};

/// For the store's background loops: the sweeper, the outbox's dispatcher, the lease manager and the inbox's poll.
const CONTROL_CONNECTIONS: usize = 3;
/// A pool reserves memory for each connection that it may have, and no server takes this many.
const MAX_CONNECTIONS: usize = 1 << 16;
/// How long a reset may take, and then again after a cancellation.
const RESET_TIMEOUT: Duration = Duration::from_secs(2);
/// How long a closed connection keeps its place, so that its backend exits before the next one starts.
const EXIT_DELAY: Duration = Duration::from_millis(50);

/// Set on each connection. The statement timeout is below [`TIMEOUT`], so that the server aborts a slow statement before we
/// give up on it, and we know that it was not committed. The idle timeout aborts the transaction of a frozen process, and
/// so releases its locks, before that process's leases expire.
const SESSION_SETTINGS: &str = "SET statement_timeout = '4s'; SET idle_in_transaction_session_timeout = '8s'; \
    SET default_transaction_isolation = 'read committed'; SET jit = off";
/// The loops' statements each have an index to use. A plan that was prepared while a table was small would scan all of it,
/// several times a second, until the table is next analyzed.
const CONTROL_SETTINGS: &str = "SET enable_seqscan = off; SET enable_bitmapscan = off";
/// `BEGIN` keeps `ROLLBACK` from writing a warning into the server's log when there is no transaction.
const RESET: &str = "BEGIN; ROLLBACK; CLOSE ALL; SET SESSION AUTHORIZATION DEFAULT; RESET ALL; UNLISTEN *; \
    SELECT pg_advisory_unlock_all()";

/// A connection while it is in the pool.
struct Pooled {
    link: Option<Link>,
    place: Place,
    statements: HashMap<&'static str, Statement>,
}

struct PoolManager {
    backends: Arc<Backends>,
    settings: Arc<str>,
}

impl Manager for PoolManager {
    type Type = Pooled;
    type Error = Error;

    async fn create(&self) -> Result<Pooled, Error> {
        let (link, place) = self.backends.open().await?;
        with_timeout(link.client.batch_execute(&format!("{}; {}", self.settings, place.marking())), false).await?;
        with_timeout(sequences::advance(&link.client), false).await?;
        Ok(Pooled { link: Some(link), place, statements: HashMap::new() })
    }

    async fn recycle(&self, pooled: &mut Pooled, _: &Metrics) -> RecycleResult<Error> {
        if pooled.link.as_ref().is_some_and(|link| !link.client.is_closed()) && self.backends.is_current(&pooled.place)
        {
            return Ok(());
        }
        self.backends.record_disruption();
        Err(RecycleError::message("the connection is closed"))
    }
}

#[derive(Clone)]
pub(crate) struct Pool(deadpool::managed::Pool<PoolManager>);

impl Pool {
    /// A pool of `size` connections for the application's calls, and one for the background loops. Neither connects before
    /// it is used.
    pub fn pair(connector: Connector, size: usize) -> Result<[Self; 2], Error> {
        let size = size.min(MAX_CONNECTIONS);
        let backends = Arc::new(Backends::new(connector, size + CONTROL_CONNECTIONS));
        let pool = |size, settings: String| {
            let manager = PoolManager { backends: backends.clone(), settings: settings.into() };
            let pool = deadpool::managed::Pool::builder(manager).max_size(size).build();
            pool.map(Self).map_err(|error| Error::new(ErrorKind::Invalid, error))
        };
        Ok([
            pool(size, SESSION_SETTINGS.to_owned())?,
            pool(CONTROL_CONNECTIONS, format!("{SESSION_SETTINGS}; {CONTROL_SETTINGS}"))?,
        ])
    }

    fn backends(&self) -> &Backends {
        &self.0.manager().backends
    }

    pub async fn connection(&self) -> Result<PooledConnection, Error> {
        // Boxed, because it holds all that connecting needs, and would be part of the future of every statement.
        let pooled = match timeout(TIMEOUT, Box::pin(self.0.get())).await {
            Ok(Ok(pooled)) => pooled,
            // The settings were good at the start. A certificate file that cannot be read now may be half replaced.
            Ok(Err(PoolError::Backend(error))) => return Err(error.into_outage()),
            Ok(Err(error)) => return Err(Error::unavailable(error, false)),
            Err(_) => return Err(Error::unavailable(format_args!("no connection within {TIMEOUT:?}"), false)),
        };
        let connection = PooledConnection { pooled: Some(pooled), is_clean: false, is_lent_out: false };
        self.backends().look_after_abandoned(&connection).await?;
        Ok(connection)
    }

    /// A connection for the application's own statements. It has just responded to an empty one, since the application
    /// may have no timeout that would tell it of a dead connection.
    pub async fn connection_to_lend(&self) -> Result<PooledConnection, Error> {
        let mut connection = self.connection().await?;
        with_timeout(connection.batch_execute(""), false).await?;
        connection.is_lent_out = true;
        Ok(connection)
    }

    /// A count that changes whenever a statement has failed or a connection was lost. What the database holds may then
    /// differ from what we believe: a statement has had an effect that we never heard of, or a failover has undone one.
    pub fn disruptions(&self) -> u64 {
        self.backends().disruptions()
    }

    /// Logs the start and the end of an outage.
    pub fn log_availability(&self, failure: Option<&Error>) {
        let failure = failure.filter(|error| error.kind() == ErrorKind::Unavailable);
        match (self.backends().is_down.swap(failure.is_some(), Relaxed), failure) {
            (false, Some(error)) => {
                tracing::warn!(%error, "the store is interrupted, and goes on when the database is back")
            }
            (true, None) => tracing::warn!("the database is back"),
            _ => {}
        }
    }
}

/// A connection that has been taken from a pool. Dropping it gives it back.
pub(crate) struct PooledConnection {
    pooled: Option<Object<PoolManager>>,
    is_clean: bool,
    /// Whether the application has it, so that a reset is usual and no sign of a failure.
    is_lent_out: bool,
}

const OWNED_UNTIL_DROP: &str = "the connection is taken only by the drop";

impl PooledConnection {
    /// Says that all its statements have succeeded and no transaction is open, so that it needs no reset.
    pub fn mark_clean(&mut self) {
        self.is_clean = true;
    }

    /// Prepares a statement, once for each connection.
    pub async fn prepare_cached(&mut self, sql: &'static str) -> Result<Statement, tokio_postgres::Error> {
        if let Some(known) = self.pooled.as_ref().and_then(|it| it.statements.get(sql)) {
            return Ok(known.clone());
        }
        let statement = self.prepare(sql).await?;
        self.pooled.as_mut().expect(OWNED_UNTIL_DROP).statements.insert(sql, statement.clone());
        Ok(statement)
    }
}

impl Deref for PooledConnection {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.pooled.as_ref().and_then(|it| it.link.as_ref()).expect(OWNED_UNTIL_DROP).client
    }
}

impl DerefMut for PooledConnection {
    fn deref_mut(&mut self) -> &mut Client {
        &mut self.pooled.as_mut().and_then(|it| it.link.as_mut()).expect(OWNED_UNTIL_DROP).client
    }
}

impl Drop for PooledConnection {
    fn drop(&mut self) {
        let Some(mut pooled) = self.pooled.take().filter(|_| !self.is_clean) else { return };
        // Only a reset that succeeds puts the link back. If the task never runs, the pool finds the connection closed.
        let Some(link) = pooled.link.take() else { return };
        if let (Ok(runtime), Some(pool)) = (tokio::runtime::Handle::try_current(), Object::pool(&pooled)) {
            runtime.spawn(recover(Pool(pool), pooled, link, self.is_lent_out));
        }
    }
}

/// Resets a connection, or closes it, by the table at the top of this file.
async fn recover(pool: Pool, mut pooled: Object<PoolManager>, link: Link, was_lent_out: bool) {
    let PoolManager { backends, settings } = pool.0.manager();
    let (outcome, was_cancelled) = {
        let statements = format!("{RESET}; {settings}; {}", pooled.place.marking());
        let mut reset = pin!(identify(&link.client, &statements));
        match timeout(RESET_TIMEOUT, &mut reset).await {
            Ok(outcome) => (Ok(outcome), false),
            Err(_) => (timeout(RESET_TIMEOUT, async { tokio::join!(link.cancel(), reset).1 }).await, true),
        }
    };
    match outcome {
        // A cancellation can arrive late, and would then hit the next user's statement.
        Ok(Ok(Some(_))) if !was_cancelled => {
            if !was_lent_out {
                // The failure may have been that the application has deallocated them.
                pooled.statements.clear();
                backends.record_disruption();
            }
            pooled.link = Some(link);
            return;
        }
        Ok(Ok(Some(_))) => {}
        Ok(Ok(None)) => backends.retire_generation_of(&pooled.place),
        Ok(Err(error)) if error.as_db_error().is_some() => {}
        Ok(Err(_)) | Err(_) => backends.abandon(&pooled.place),
    }
    backends.record_disruption();
    drop(link);
    tokio::time::sleep(EXIT_DELAY).await;
    drop(Object::take(pooled));
}
