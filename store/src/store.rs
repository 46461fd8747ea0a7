//! The database, as both sides share it.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::Duration;

use tokio::task::JoinHandle;
use tokio_postgres_rustls::MakeRustlsConnect;

use crate::database::Pool;
use crate::{Error, ErrorKind, connection_url, schema, sweeper};

const DAY: Duration = Duration::from_secs(86_400);
/// One for each of the store's own loops.
const CONTROL_CONNECTIONS: usize = 3;

/// A PostgreSQL database with the store's schema, `ngmlc`. Clones are cheap, and share their connections.
#[derive(Clone)]
pub struct Store(pub(crate) Arc<StoreResources>);

pub(crate) struct StoreResources {
    pub pool: Pool,
    /// For leases and deliveries, which must not wait behind callers.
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

    /// Starts the settings for a URL such as `postgres://user@host/database?sslmode=verify-full&sslrootcert=ca.pem`. The
    /// password may be in `PGPASSWORD` instead.
    pub fn builder(url: impl Into<String>) -> StoreBuilder {
        StoreBuilder { url: url.into(), connections: 8, retention: DAY, idle_limit: 101 * DAY }
    }

    /// A connection for transactions of your own. On it, a statement has four seconds, and a transaction may be idle for eight.
    pub async fn connection(&self) -> Result<Connection, Error> {
        self.0.pool.live_connection().await.map(Connection)
    }

    /// The value that the first replica to ask has proposed under this name. It is kept for good.
    pub async fn agree(&self, name: &str, proposal: &str) -> Result<String, Error> {
        let sql = "INSERT INTO ngmlc.agreements AS a VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = a.value RETURNING value";
        Ok(self.0.pool.query(sql, &[&name, &proposal]).await?[0].get(0))
    }
}

#[cfg(test)]
impl Store {
    /// A store without a database, for tests that run no statement. A pool connects only when it is first used.
    pub(crate) fn unconnected() -> Self {
        let tls = MakeRustlsConnect::new(crate::tls::TlsSettings::default().config().unwrap());
        let pool = Pool::new(tokio_postgres::Config::new(), tls, 1, Arc::default()).unwrap();
        let sweeper = tokio::spawn(async {});
        Self(Arc::new(StoreResources { control: pool.clone(), pool, retention: DAY, idle_limit: DAY, sweeper }))
    }
}

impl StoreBuilder {
    /// How many connections callers share. The default is 8. The store opens up to three more for itself.
    pub fn connections(self, connections: usize) -> Self {
        Self { connections, ..self }
    }

    /// How long a location is kept at most, if it is neither delivered nor consumed, and how long an outcome is. The default
    /// is a day.
    pub fn retention(self, retention: Duration) -> Self {
        Self { retention, ..self }
    }

    /// How long a session is kept after its owner has last stored anything for it. The default is 101 days: one more than the
    /// API lets a session be silent.
    pub fn idle_limit(self, idle_limit: Duration) -> Self {
        Self { idle_limit, ..self }
    }

    /// Connects, and makes or migrates the schema. From then on, an outage of the database is sat out.
    pub async fn connect(self) -> Result<Store, Error> {
        let allowed = Duration::from_secs(1)..=3650 * DAY;
        if self.connections == 0 || !allowed.contains(&self.retention) || !allowed.contains(&self.idle_limit) {
            let rule =
                "a store needs a connection, and its retention and idle limit must be from a second to ten years";
            return Err(Error::new(ErrorKind::Invalid, rule));
        }
        let (config, tls) = connection_url::parse(&self.url)?;
        let tls = MakeRustlsConnect::new(tls.config()?);
        let is_down = Arc::default();
        let pool = Pool::new(config.clone(), tls.clone(), self.connections, Arc::clone(&is_down))?;
        let control = Pool::new(config, tls, CONTROL_CONNECTIONS, is_down)?;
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
pub struct Connection(deadpool_postgres::Object);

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
