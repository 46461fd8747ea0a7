//! The connection pools. Each statement runs with a timeout, and with parameters that are hidden from logs.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use aws_lc_rs::digest::{Context, SHA256};
use bytes::BytesMut;
use deadpool_postgres::{Hook, HookError, Manager, Object, PoolError};
use tokio::time::{Instant, timeout_at};
use tokio_postgres::types::{IsNull, ToSql, Type};
use tokio_postgres::{Config, Row, Transaction};
use tokio_postgres_rustls::MakeRustlsConnect;

use crate::{Error, ErrorKind};

/// Applies to getting a connection, and then again to the statement.
const TIMEOUT: Duration = Duration::from_secs(5);
/// Set on each new connection. The statement timeout is below [`TIMEOUT`], so that the server aborts a slow statement
/// before we give up on it, and we know that it was not committed. The idle timeout aborts the transaction of a frozen
/// process, and so releases its locks, before that process's leases expire.
const SESSION_SETTINGS: &str = "SET statement_timeout = '4s'; SET idle_in_transaction_session_timeout = '8s'; \
    SET default_transaction_isolation = 'read committed'; SET jit = off";

pub(crate) type Parameters<'a> = [&'a (dyn ToSql + Sync)];

#[derive(Clone)]
pub(crate) struct Pool {
    connections: deadpool_postgres::Pool,
    /// Whether the last statement failed. The pools of one store share it, so that an outage is logged once.
    is_down: Arc<AtomicBool>,
}

/// Where a statement runs.
#[derive(Clone, Copy)]
pub(crate) enum Db<'a> {
    /// On a pooled connection, as a transaction of its own.
    Pool(&'a Pool),
    /// In an open transaction, which the caller commits.
    InTransaction(&'a Transaction<'a>),
}

impl Pool {
    pub fn new(config: Config, tls: MakeRustlsConnect, size: usize, is_down: Arc<AtomicBool>) -> Result<Self, Error> {
        let set_up = Hook::async_fn(|client, _| {
            Box::pin(async { client.batch_execute(SESSION_SETTINGS).await.map_err(HookError::Backend) })
        });
        let connections =
            deadpool_postgres::Pool::builder(Manager::new(config, tls)).max_size(size).post_create(set_up).build();
        Ok(Self { connections: connections.map_err(|error| Error::new(ErrorKind::Invalid, error))?, is_down })
    }

    pub async fn connection(&self) -> Result<Object, Error> {
        match tokio::time::timeout(TIMEOUT, self.connections.get()).await {
            Ok(Ok(connection)) => Ok(connection),
            Ok(Err(PoolError::Backend(error) | PoolError::PostCreateHook(HookError::Backend(error)))) => {
                Err(Error::from_driver(&error, false))
            }
            Ok(Err(error)) => Err(Error::unavailable(error, false)),
            Err(_) => Err(Error::unavailable(format_args!("no connection within {TIMEOUT:?}"), false)),
        }
    }

    /// A connection for a transaction of our own, which is closed if that does not complete.
    pub async fn guarded_connection(&self) -> Result<ConnectionGuard, Error> {
        self.connection().await.map(|connection| ConnectionGuard(Some(connection)))
    }

    /// A connection that has just responded to an empty statement. It is for the user's own statements, whose timeouts
    /// we do not see: we could not otherwise remove a dead connection from the pool.
    pub async fn live_connection(&self) -> Result<Object, Error> {
        let mut guard = self.guarded_connection().await?;
        with_timeout(guard.connection().batch_execute(""), false).await?;
        Ok(guard.into_healthy())
    }

    pub async fn query(&self, sql: &'static str, parameters: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        Db::Pool(self).query(sql, parameters).await
    }

    async fn run(&self, sql: &'static str, parameters: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let connection = self.connection().await?;
        let mut was_sent = false;
        let run = async {
            let statement = connection.prepare_cached(sql).await?;
            was_sent = true;
            connection.query(&statement, parameters).await
        };
        match timeout_at(Instant::now() + TIMEOUT, run).await {
            Ok(outcome) => outcome.map_err(|error| Error::from_driver(&error, was_sent)),
            Err(_) => {
                // Close the connection. Its next statement would wait behind the one that has timed out.
                drop(Object::take(connection));
                Err(timed_out(was_sent))
            }
        }
    }

    /// Logs the start and the end of an outage.
    fn log_availability(&self, failure: Option<&Error>) {
        match (self.is_down.swap(failure.is_some(), Relaxed), failure) {
            (false, Some(error)) => {
                tracing::warn!(%error, "the store is interrupted, and goes on when the database is back")
            }
            (true, None) => tracing::warn!("the database is back"),
            _ => {}
        }
    }
}

/// Closes a connection on drop, unless [`into_healthy`](Self::into_healthy) was called. A connection that has stopped
/// responding must not return to the pool, where it would fail each later user.
pub(crate) struct ConnectionGuard(Option<Object>);

impl ConnectionGuard {
    pub fn connection(&mut self) -> &mut Object {
        self.0.as_mut().expect("it is taken only with self")
    }

    /// Disarms the guard. Dropping the result returns the connection to the pool.
    pub fn into_healthy(mut self) -> Object {
        self.0.take().expect("it is taken only with self")
    }
}

impl Drop for ConnectionGuard {
    fn drop(&mut self) {
        if let Some(connection) = self.0.take() {
            drop(Object::take(connection));
        }
    }
}

fn timed_out(was_sent: bool) -> Error {
    Error::unavailable(format_args!("no answer within {TIMEOUT:?}"), was_sent)
}

impl Db<'_> {
    pub async fn query(self, sql: &'static str, parameters: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let redacted: Vec<_> = parameters.iter().map(|parameter| Redacted(*parameter)).collect();
        let redacted: Vec<_> = redacted.iter().map(|parameter| parameter as &(dyn ToSql + Sync)).collect();
        match self {
            Self::Pool(pool) => {
                let outcome = pool.run(sql, &redacted).await;
                pool.log_availability(outcome.as_ref().err());
                outcome
            }
            Self::InTransaction(transaction) => {
                let outcome = tokio::time::timeout(TIMEOUT, transaction.query(sql, &redacted)).await;
                outcome.map_err(|_| timed_out(false))?.map_err(|error| Error::from_driver(&error, false))
            }
        }
    }
}

/// Puts a timeout on a step such as `BEGIN` or `COMMIT`, for which the driver has none. `commits` says that a failure
/// of this step may still have stored something.
pub(crate) async fn with_timeout<T>(
    step: impl Future<Output = Result<T, tokio_postgres::Error>>,
    commits: bool,
) -> Result<T, Error> {
    tokio::time::timeout(TIMEOUT, step)
        .await
        .map_err(|_| timed_out(commits))?
        .map_err(|error| Error::from_driver(&error, commits))
}

/// A parameter whose `Debug` shows nothing. The driver's debug log prints each parameter, and ours hold locations and
/// UE identities.
struct Redacted<'a>(&'a (dyn ToSql + Sync));

impl fmt::Debug for Redacted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl ToSql for Redacted<'_> {
    fn to_sql(&self, kind: &Type, out: &mut BytesMut) -> Result<IsNull, Box<dyn std::error::Error + Sync + Send>> {
        self.0.to_sql_checked(kind, out)
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    tokio_postgres::types::to_sql_checked!();
}

/// The SHA-256 of some parts, each with its length in front. Rows are looked up by this and not by a peer's text, which
/// may be of any length and may contain what PostgreSQL's `text` cannot.
pub(crate) fn digest<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> Vec<u8> {
    let mut context = Context::new(&SHA256);
    for part in parts {
        context.update(&(part.as_ref().len() as u64).to_be_bytes());
        context.update(part.as_ref());
    }
    context.finish().as_ref().to_vec()
}
