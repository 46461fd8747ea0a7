//! Runs statements: each with a deadline, and with parameters that no log can show.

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

/// For getting a connection, and then again for a statement.
const TIMEOUT: Duration = Duration::from_secs(5);
/// The server gives up on a statement before we do, so that its outcome is known. It also ends the transaction of a
/// process that has frozen, before that one's leases run out.
const SESSION_SETTINGS: &str = "SET statement_timeout = '4s'; SET idle_in_transaction_session_timeout = '8s'; \
    SET default_transaction_isolation = 'read committed'; SET jit = off";

pub(crate) type Parameters<'a> = [&'a (dyn ToSql + Sync)];

#[derive(Clone)]
pub(crate) struct Pool {
    connections: deadpool_postgres::Pool,
    /// So that an outage is logged once. The pools of one store share it.
    is_down: Arc<AtomicBool>,
}

/// Where a statement runs.
#[derive(Clone, Copy)]
pub(crate) enum Db<'a> {
    /// By itself, and committed.
    Pool(&'a Pool),
    Within(&'a Transaction<'a>),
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

    /// For a transaction of our own.
    pub async fn guarded_connection(&self) -> Result<ConnectionGuard, Error> {
        self.connection().await.map(|connection| ConnectionGuard(Some(connection)))
    }

    /// For a caller whose timeouts we do not see: one that has just answered.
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
                // Whatever is sent on it next would wait behind this.
                drop(Object::take(connection));
                Err(timed_out(was_sent))
            }
        }
    }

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

/// A connection that does not go back to the pool unless it proves sound. One that has gone silent would fail each next user.
pub(crate) struct ConnectionGuard(Option<Object>);

impl ConnectionGuard {
    pub fn connection(&mut self) -> &mut Object {
        self.0.as_mut().expect("it is taken only with self")
    }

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
            Self::Within(transaction) => {
                let outcome = tokio::time::timeout(TIMEOUT, transaction.query(sql, &redacted)).await;
                outcome.map_err(|_| timed_out(false))?.map_err(|error| Error::from_driver(&error, false))
            }
        }
    }
}

/// Bounds a step of a transaction of our own, which the driver would wait for without end.
pub(crate) async fn with_timeout<T>(
    step: impl Future<Output = Result<T, tokio_postgres::Error>>,
    commits: bool,
) -> Result<T, Error> {
    tokio::time::timeout(TIMEOUT, step)
        .await
        .map_err(|_| timed_out(commits))?
        .map_err(|error| Error::from_driver(&error, commits))
}

/// The driver's debug log shows each parameter.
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

/// What rows are looked up by, in place of a peer's text: that may be of any length, and hold what `text` cannot.
pub(crate) fn digest<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> Vec<u8> {
    let mut context = Context::new(&SHA256);
    for part in parts {
        context.update(&(part.as_ref().len() as u64).to_be_bytes());
        context.update(part.as_ref());
    }
    context.finish().as_ref().to_vec()
}
