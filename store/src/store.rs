//! [`Store`]: the connection pools and the settings that a GMLC's side and a NEF's side share.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::Duration;

use tokio::task::JoinHandle;

use crate::connection::{Connector, Pool, PooledConnection};
use crate::{Error, ErrorKind, schema, sweeper};

const DAY: Duration = Duration::from_secs(86_400);

/// A PostgreSQL database with the store's schema, `ngmlc`. Clones are cheap, and share their connections.
///
/// A GMLC builds its `Outbox` and `Sessions` on it, and a NEF its `Inbox`. It also deletes expired rows in the
/// background, until the last clone is dropped.
///
/// ```no_run
/// use std::time::Duration;
///
/// use ngmlc_store::Store;
///
/// # async fn example() -> Result<(), ngmlc_store::Error> {
/// // The password is in PGPASSWORD.
/// let store = Store::builder("postgres://ngmlc@db.example/ngmlc?sslmode=verify-full&sslrootcert=ca.pem")
///     .connections(16)
///     .retention(Duration::from_secs(6 * 3600))
///     .connect()
///     .await?;
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Store(pub(crate) Arc<StoreResources>);

pub(crate) struct StoreResources {
    /// For the statements that the user's calls make.
    pub pool: Pool,
    /// For the background loops, so that heartbeats and deliveries never wait behind the user's calls.
    pub control: Pool,
    pub retention: Duration,
    pub idle_limit: Duration,
    sweeper: JoinHandle<()>,
}

impl Drop for StoreResources {
    fn drop(&mut self) {
        self.sweeper.abort();
    }
}

/// The settings of a [`Store`].
#[derive(Clone)]
#[must_use]
pub struct StoreBuilder {
    url: String,
    connections: usize,
    retention: Duration,
    idle_limit: Duration,
}

impl Store {
    /// Connects with the defaults.
    pub async fn connect(url: impl Into<String>) -> Result<Self, Error> {
        Self::builder(url).connect().await
    }

    /// Returns a builder for a URL such as `postgres://user@host/database?sslmode=verify-full&sslrootcert=ca.pem`.
    ///
    /// It is read as `psql` reads it. So it may also be pairs such as `host=db user=ngmlc`, and what it leaves out comes from
    /// the `PG*` variables, the service file and the password file. Of several hosts, the one that allows writes is used.
    pub fn builder(url: impl Into<String>) -> StoreBuilder {
        StoreBuilder { url: url.into(), connections: 8, retention: DAY, idle_limit: 101 * DAY }
    }

    /// A connection for transactions of your own. The database aborts a statement on it after four seconds, and a
    /// transaction that has been idle for eight. Dropping it rolls back an open transaction, and resets its settings.
    pub async fn connection(&self) -> Result<Connection, Error> {
        self.0.pool.connection_to_lend().await.map(Connection)
    }

    /// Lets all replicas agree on a value. The first proposal under a name is stored for good, and every call returns
    /// that one.
    pub async fn agree(&self, name: &str, proposal: &str) -> Result<String, Error> {
        // The update changes nothing. Unlike `DO NOTHING`, it makes `RETURNING` give the existing row.
        let sql = "INSERT INTO ngmlc.agreements AS a VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = a.value RETURNING value";
        Ok(self.0.pool.query(sql, &[&name, &proposal]).await?[0].get(0))
    }
}

#[cfg(test)]
impl Store {
    /// A store without a database, for tests that run no statement. A pool connects only when it is first used.
    pub(crate) fn unconnected() -> Self {
        let [pool, control] = Pool::pair(Connector::new("postgres://test@127.0.0.1:1").unwrap(), 1).unwrap();
        let sweeper = tokio::spawn(async {});
        Self(Arc::new(StoreResources { control, pool, retention: DAY, idle_limit: DAY, sweeper }))
    }
}

impl StoreBuilder {
    /// How many connections callers share. The default is 8. The store opens up to three more for itself.
    ///
    /// That also bounds its processes on the server, even if they hang. Only to end those does it briefly open another.
    pub fn connections(self, connections: usize) -> Self {
        Self { connections, ..self }
    }

    /// How long a location is kept at most, if it is neither delivered nor consumed, and how long the outcome of a
    /// notification is kept. The default is a day.
    pub fn retention(self, retention: Duration) -> Self {
        Self { retention, ..self }
    }

    /// How long a session is kept after its owner has last stored anything for it. The default is 101 days: one more
    /// than the API lets a session be silent.
    pub fn idle_limit(self, idle_limit: Duration) -> Self {
        Self { idle_limit, ..self }
    }

    /// Connects, and creates or migrates the schema. After that, the store recovers by itself from an outage of the
    /// database.
    pub async fn connect(self) -> Result<Store, Error> {
        let allowed = Duration::from_secs(1)..=3650 * DAY;
        if self.connections == 0 || !allowed.contains(&self.retention) || !allowed.contains(&self.idle_limit) {
            let rule =
                "a store needs a connection, and its retention and idle limit must be from a second to ten years";
            return Err(Error::new(ErrorKind::Invalid, rule));
        }
        let connector = Connector::new(&self.url)?;
        connector.check().await?;
        let [pool, control] = Pool::pair(connector, self.connections)?;
        schema::migrate(&pool).await?;
        let sweeper = tokio::spawn(sweeper::run(control.clone(), self.retention));
        Ok(Store(Arc::new(StoreResources {
            pool,
            control,
            retention: self.retention,
            idle_limit: self.idle_limit,
            sweeper,
        })))
    }
}

/// One of a store's connections, until it is dropped.
pub struct Connection(PooledConnection);

impl Deref for Connection {
    type Target = tokio_postgres::Client;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Connection {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

/// Implements a `Debug` that shows only the type's name, since the fields may hold a password or a location.
macro_rules! opaque_debug {
    ($($type:ident),*) => {$(
        impl std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($type)).finish_non_exhaustive()
            }
        }
    )*};
}
#[cfg(any(feature = "gmlc", feature = "nef"))]
pub(crate) use opaque_debug;

opaque_debug!(Store, StoreBuilder, Connection);
