//! Opens one connection: it tries each address of each host in turn, until a server accepts us and allows writes.

use std::net::IpAddr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;
use tokio_postgres::config::SslMode;
use tokio_postgres::error::SqlState;
use tokio_postgres::{Client, SimpleQueryMessage};
use tokio_postgres_rustls::MakeRustlsConnect;
use tokio_util::task::AbortOnDropHandle;

use super::parameters::Parameters;
use super::password_file;
use super::settings::{Host, Settings};
use crate::database::with_timeout;
use crate::{Error, ErrorKind};

/// Tells which server process serves a connection, and whether it allows writes. It uses no prepared statement, so that it
/// works behind any pooler.
const IDENTIFY: &str = "SELECT pg_backend_pid() || ' ' || pg_postmaster_start_time() AS process,
    current_setting('transaction_read_only') AS read_only";
/// How long we stay away from a server that has proved read-only. Finding that out takes a whole login, and its processor time.
const READ_ONLY_PAUSE: Duration = Duration::from_millis(250);

/// An open connection. Dropping it closes the socket at once.
pub(super) struct Link {
    pub client: Client,
    /// Tells its server process from all others, on any server.
    process: String,
    tls: MakeRustlsConnect,
    _driver: AbortOnDropHandle<Result<(), tokio_postgres::Error>>,
}

impl Link {
    /// Asks the server, on a further socket, to cancel the statement that is running. Nothing tells whether it has.
    pub async fn cancel(&self) {
        let _ = self.client.cancel_token().cancel_query(self.tls.clone()).await;
    }
}

/// Runs the statements `first`, and then returns the connection's server process, or `None` if that allows no writes.
pub(super) async fn identify(client: &Client, first: &str) -> Result<Option<String>, tokio_postgres::Error> {
    let messages = client.simple_query(&format!("{first}; {IDENTIFY}")).await?;
    let last_row =
        messages.iter().rev().find_map(|it| if let SimpleQueryMessage::Row(row) = it { Some(row) } else { None });
    Ok(last_row.filter(|row| row.get("read_only") == Some("off")).and_then(|row| row.get("process")).map(str::to_owned))
}

/// A host's name, one of its addresses, and its port.
type Endpoint = (String, Option<IpAddr>, u16);

pub(crate) struct Connector {
    settings: Settings,
    /// The index of the host to begin with. It stays at one that has accepted us, and moves past one as soon as that is
    /// tried. So a silent host does not hold up every connection, even if each caller gives up before its timeout.
    first_host: AtomicUsize,
    /// The servers that have lately proved read-only, and when.
    read_only: Mutex<Vec<(Endpoint, Instant)>>,
}

impl Connector {
    /// Reads the connection string and the environment. It connects to nothing yet.
    pub fn new(text: &str) -> Result<Self, Error> {
        let settings = Settings::new(Parameters::collect(text, &|name| std::env::var(name).ok())?)?;
        let first_host = if settings.shuffles_hosts { fastrand::usize(..settings.hosts.len()) } else { 0 };
        Ok(Self { settings, first_host: first_host.into(), read_only: Mutex::default() })
    }

    /// Makes the first connection, and checks that no pooler shares its server process with other clients.
    ///
    /// The store's settings and prepared statements belong to a server process. A pooler in transaction mode shows by
    /// giving one connection different processes, or two connections the same. This runs before anything is set, so that
    /// no setting of ours reaches the pooler's other clients.
    pub async fn check(&self) -> Result<(), Error> {
        let links = [self.connect().await?, self.connect().await?];
        let mut is_shared = links[0].process == links[1].process;
        for link in links.iter().chain(links.iter().rev()) {
            is_shared |= with_timeout(identify(&link.client, ""), false).await?.is_some_and(|it| it != link.process);
        }
        if is_shared {
            let why =
                "the database is behind a pooler in transaction or statement mode, and the store needs session mode";
            return Err(Error::new(ErrorKind::Invalid, why));
        }
        Ok(())
    }

    pub(super) async fn connect(&self) -> Result<Link, Error> {
        let Settings { hosts, connect_timeout, .. } = &self.settings;
        let first = self.first_host.load(Relaxed);
        let mut failures = Vec::new();
        for index in (first..hosts.len()).chain(0..first) {
            self.first_host.store((index + 1) % hosts.len(), Relaxed);
            let host = &hosts[index];
            let late = |_| Err(Error::unavailable(format_args!("no connection within {connect_timeout:?}"), false));
            let addresses = tokio::time::timeout(*connect_timeout, resolve(host)).await;
            let addresses = match addresses.unwrap_or(Err(std::io::ErrorKind::TimedOut.into())) {
                Ok(addresses) => addresses,
                Err(error) => {
                    failures
                        .push((host, Error::unavailable(format_args!("its name cannot be looked up: {error}"), false)));
                    continue;
                }
            };
            for address in addresses {
                match tokio::time::timeout(*connect_timeout, self.connect_to(host, address)).await.unwrap_or_else(late)
                {
                    Ok(link) => {
                        self.first_host.store(index, Relaxed);
                        return Ok(link);
                    }
                    Err(error) if error.kind() == ErrorKind::Invalid => return Err(error),
                    Err(error) => failures.push((host, error)),
                }
            }
        }
        let all: Vec<_> = failures.iter().map(|(host, error)| format!("{error} (at {host})")).collect();
        Err(Error::new(ErrorKind::Unavailable, all.join("; ")))
    }

    /// `address` is `None` for a Unix socket, where libpq never uses TLS.
    async fn connect_to(&self, host: &Host, address: Option<IpAddr>) -> Result<Link, Error> {
        let endpoint = (host.name.clone(), address, host.port);
        let read_only = || Error::unavailable("the server is read-only, and the store must write", false);
        if self.was_just_read_only(&endpoint) {
            return Err(read_only());
        }
        let Settings { parameters, driver, tls, .. } = &self.settings;
        let mut config = driver.clone();
        config.host(&host.name).port(host.port);
        if let Some(address) = address {
            config.hostaddr(address);
        }
        if let Some(password) = self.password_for(host) {
            config.password(password);
        }
        let mut mode = if address.is_some() { tls.driver_mode() } else { SslMode::Disable };
        let mut tls_failure = None;
        let (client, connection, tls) = loop {
            let tls = MakeRustlsConnect::new(tls.config(parameters, mode)?);
            match config.ssl_mode(mode).connect(tls.clone()).await {
                Ok((client, connection)) => break (client, connection, tls),
                Err(error) if mode == SslMode::Prefer && may_work_without_tls(&error) => {
                    tls_failure = Some(error);
                    mode = SslMode::Disable;
                }
                Err(error) => return Err(Error::from_driver(&tls_failure.unwrap_or(error), false)),
            }
        };
        let driver = AbortOnDropHandle::new(tokio::spawn(connection));
        let process = identify(&client, "").await.map_err(|error| Error::from_driver(&error, false))?;
        let Some(process) = process else {
            self.read_only.lock().push((endpoint, Instant::now()));
            return Err(read_only());
        };
        Ok(Link { client, process, tls, _driver: driver })
    }

    fn was_just_read_only(&self, endpoint: &Endpoint) -> bool {
        let mut read_only = self.read_only.lock();
        read_only.retain(|(_, found_at)| found_at.elapsed() < READ_ONLY_PAUSE);
        read_only.iter().any(|(it, _)| it == endpoint)
    }

    fn password_for(&self, host: &Host) -> Option<String> {
        let Settings { parameters, driver, .. } = &self.settings;
        if let Some(password) = parameters.get("password") {
            return Some(password.to_owned());
        }
        let wanted = [host.name_in_password_file(), &host.port.to_string(), driver.get_dbname()?, driver.get_user()?];
        password_file::look_up(&parameters.file("passfile", ".pgpass")?, wanted)
    }
}

async fn resolve(host: &Host) -> std::io::Result<Vec<Option<IpAddr>>> {
    if host.is_socket() || host.address.is_some() {
        return Ok(vec![host.address]);
    }
    Ok(tokio::net::lookup_host((host.name.as_str(), host.port)).await?.map(|it| Some(it.ip())).collect())
}

/// Whether the TLS handshake has failed, or `pg_hba.conf` has no line for TLS. libpq then tries plain text.
fn may_work_without_tls(error: &tokio_postgres::Error) -> bool {
    let cause = std::error::Error::source(error).and_then(|cause| cause.downcast_ref::<std::io::Error>());
    error.code() == Some(&SqlState::INVALID_AUTHORIZATION_SPECIFICATION)
        || cause.and_then(std::io::Error::get_ref).is_some_and(|cause| cause.is::<rustls::Error>())
}
