//! Runs statements: each with a timeout, and with parameters that are hidden from logs.

use std::fmt;
use std::time::Duration;

use aws_lc_rs::digest::{Context, SHA256};
use bytes::BytesMut;
use tokio_postgres::types::{IsNull, ToSql, Type};
use tokio_postgres::{Row, Transaction};

use crate::Error;
pub(crate) use crate::connection::Pool;

/// Applies to getting a connection, and then again to the statement.
pub(crate) const TIMEOUT: Duration = Duration::from_secs(5);

pub(crate) type Parameters<'a> = [&'a (dyn ToSql + Sync)];

/// The SQL for when a session expires that is used now, where `$limit` is the parameter with the idle limit in seconds.
///
/// It is rounded up to a hundredth of the limit, so that most writes leave the column as it is. PostgreSQL then need not
/// add the row to each of the table's indexes again.
#[cfg(any(feature = "gmlc", feature = "nef"))]
macro_rules! idle_expiry {
    ($limit:literal) => {
        concat!(
            "to_timestamp(ceil(extract(epoch FROM now())::float8 * 100 / ",
            $limit,
            "::float8 + 100) * ",
            $limit,
            " / 100)"
        )
    };
}
#[cfg(any(feature = "gmlc", feature = "nef"))]
pub(crate) use idle_expiry;

/// Where a statement runs.
#[derive(Clone, Copy)]
pub(crate) enum Db<'a> {
    /// On a pooled connection, as a transaction of its own.
    Pool(&'a Pool),
    /// In an open transaction, which the caller commits.
    InTransaction(&'a Transaction<'a>),
}

impl Pool {
    pub async fn query(&self, sql: &'static str, parameters: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        Db::Pool(self).query(sql, parameters).await
    }

    /// Runs a statement, and commits only once that has responded. So one that arrives after its timeout has no
    /// effect. A late `COMMIT` keeps the rows locked, and the statements that follow it wait for their turn.
    #[cfg(feature = "gmlc")]
    pub async fn execute_in_transaction(&self, sql: &'static str, parameters: &Parameters<'_>) -> Result<(), Error> {
        let run = async {
            let mut connection = self.connection().await?;
            let statement = with_timeout(connection.prepare_cached(sql), false).await?;
            let transaction = with_timeout(connection.transaction(), false).await?;
            with_timeout(transaction.execute_raw(&statement, parameters.iter().map(|it| Redacted(*it))), false).await?;
            with_timeout(transaction.commit(), true).await?;
            connection.mark_clean();
            Ok(())
        };
        let outcome = run.await;
        self.log_availability(outcome.as_ref().err());
        outcome
    }

    async fn run(&self, sql: &'static str, parameters: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let mut connection = self.connection().await?;
        let mut was_sent = false;
        let run = async {
            let statement = connection.prepare_cached(sql).await?;
            was_sent = true;
            connection.query(&statement, parameters).await
        };
        let outcome = tokio::time::timeout(TIMEOUT, run).await.map_err(|_| timed_out(was_sent))?;
        let rows = outcome.map_err(|error| Error::from_driver(&error, was_sent))?;
        connection.mark_clean();
        Ok(rows)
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
