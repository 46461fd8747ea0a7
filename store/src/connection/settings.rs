//! Checks libpq's parameters, and turns them into the driver's settings.
//!
//! A parameter that asks for a check which we do not have is refused, so that we are never less secure than `psql` with
//! the same settings. One that changes nothing for us, such as `client_encoding` or `krbsrvname`, is ignored.

use std::fmt;
use std::net::IpAddr;
use std::path::Path;
use std::time::Duration;

use tokio_postgres::Config;
use tokio_postgres::config::{ChannelBinding, SslNegotiation};

use super::invalid;
use super::parameters::Parameters;
use super::tls::TlsSettings;
use crate::Error;

const DEFAULT_PORT: u16 = 5432;
/// libpq would wait for ever.
const DEFAULT_CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
/// The kernel's default of two hours would keep a dead connection for too long.
const MAX_KEEPALIVE_IDLE: Duration = Duration::from_secs(10);
/// Where libpq looks for the socket if no host is given. Which of them it is depends on how libpq was built.
const SOCKET_FOLDERS: [&str; 2] = ["/var/run/postgresql", "/tmp"];

/// One entry of the lists in `host`, `hostaddr` and `port`.
pub(super) struct Host {
    /// A DNS name, an IP address, or the folder of a Unix socket.
    pub name: String,
    /// Where to connect in place of looking the name up.
    pub address: Option<IpAddr>,
    pub port: u16,
}

impl Host {
    pub fn is_socket(&self) -> bool {
        self.address.is_none() && self.name.starts_with('/')
    }

    /// The name under which the password file lists it.
    pub fn name_in_password_file(&self) -> &str {
        if self.name == SOCKET_FOLDERS[0] { "localhost" } else { &self.name }
    }
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} port {}", self.name.escape_debug(), self.port)
    }
}

pub(super) struct Settings {
    pub parameters: Parameters,
    /// At least one.
    pub hosts: Vec<Host>,
    pub shuffles_hosts: bool,
    /// For each address, and for all of TCP, TLS and the login.
    pub connect_timeout: Duration,
    pub tls: TlsSettings,
    /// What is the same for all hosts. It has the user and the database, and no password.
    pub driver: Config,
}

impl Settings {
    pub fn new(parameters: Parameters) -> Result<Self, Error> {
        let hosts = hosts(&parameters)?;
        let applies = |name: &&str| *name != "requirepeer" || hosts.iter().any(Host::is_socket);
        for name in ["require_auth", "requirepeer", "sslcrldir"].into_iter().filter(applies) {
            if parameters.get(name).is_some() {
                return Err(invalid(format_args!("{name} is not supported")));
            }
        }
        parameters.choice("gssencmode", &["prefer", "disable"])?;
        parameters.choice("replication", &["false", "off", "no", "0"])?;
        // The store must write, so it passes over a read-only server whichever of these is given.
        parameters.choice("target_session_attrs", &["any", "read-write", "primary"])?;
        // libpq takes 1 for 2, which is its minimum.
        let connect_timeout =
            parameters.number("connect_timeout")?.map(|seconds| Duration::from_secs(seconds.max(2).into()));
        Ok(Self {
            hosts,
            shuffles_hosts: parameters.choice("load_balance_hosts", &["disable", "random"])? == "random",
            connect_timeout: connect_timeout.unwrap_or(DEFAULT_CONNECT_TIMEOUT),
            tls: TlsSettings::new(&parameters)?,
            driver: driver_settings(&parameters)?,
            parameters,
        })
    }
}

fn hosts(parameters: &Parameters) -> Result<Vec<Host>, Error> {
    let list = |name| parameters.get(name).map(|text| text.split(',').collect::<Vec<_>>()).unwrap_or_default();
    let (names, addresses, ports) = (list("host"), list("hostaddr"), list("port"));
    let count = names.len().max(addresses.len()).max(1);
    if ![0, count].contains(&names.len())
        || ![0, count].contains(&addresses.len())
        || ![0, 1, count].contains(&ports.len())
    {
        return Err(invalid("host, hostaddr and port must list equally many, or port only one"));
    }
    let host = |index: usize| {
        let port = match ports.get(index).or(ports.first()).map(|it| it.trim()).filter(|it| !it.is_empty()) {
            Some(text) => {
                text.parse().ok().filter(|port| *port > 0).ok_or_else(|| invalid("a port must be from 1 to 65535"))?
            }
            None => DEFAULT_PORT,
        };
        let address = addresses.get(index).filter(|it| !it.is_empty()).map(|it| it.parse::<IpAddr>());
        let address = address.transpose().map_err(|_| invalid("hostaddr must be an IP address"))?;
        let has_socket = |folder: &&str| Path::new(folder).join(format!(".s.PGSQL.{port}")).exists();
        let name = match (names.get(index).filter(|it| !it.is_empty()), address) {
            (Some(name), _) if name.starts_with('@') => {
                return Err(invalid("a host in the abstract socket namespace is not supported"));
            }
            (Some(name), _) => name.to_string(),
            (None, Some(address)) => address.to_string(),
            // Anyone can put a socket into /tmp, so it is used only where the other folder does not exist.
            (None, None) if Path::new(SOCKET_FOLDERS[0]).exists() => SOCKET_FOLDERS[0].to_owned(),
            (None, None) => {
                SOCKET_FOLDERS.into_iter().find(has_socket).ok_or_else(|| invalid("it names no host"))?.to_owned()
            }
        };
        Ok(Host { name, address, port })
    };
    (0..count).map(host).collect()
}

fn driver_settings(parameters: &Parameters) -> Result<Config, Error> {
    let seconds = |name| Ok::<_, Error>(parameters.number(name)?.map(|it| Duration::from_secs(it.into())));
    let user = match parameters.get("user") {
        Some(user) => user.to_owned(),
        None => whoami::username().map_err(|_| invalid("it names no user, and the system does not tell ours"))?,
    };
    let mut config = Config::new();
    config
        .dbname(parameters.get("dbname").unwrap_or(&user))
        .user(&user)
        .application_name(
            parameters.get("application_name").or(parameters.get("fallback_application_name")).unwrap_or("ngmlc"),
        )
        .keepalives(parameters.get("keepalives").is_none() || parameters.number("keepalives")?.is_some())
        .keepalives_idle(seconds("keepalives_idle")?.unwrap_or(Duration::MAX).min(MAX_KEEPALIVE_IDLE))
        .channel_binding(match parameters.choice("channel_binding", &["prefer", "disable", "require"])? {
            "disable" => ChannelBinding::Disable,
            "require" => ChannelBinding::Require,
            _ => ChannelBinding::Prefer,
        });
    if parameters.choice("sslnegotiation", &["postgres", "direct"])? == "direct" {
        config.ssl_negotiation(SslNegotiation::Direct);
    }
    if let Some(options) = parameters.get("options") {
        config.options(options);
    }
    if let Some(interval) = seconds("keepalives_interval")? {
        config.keepalives_interval(interval);
    }
    if let Some(count) = parameters.number("keepalives_count")?.or(parameters.number("keepalives_retries")?) {
        config.keepalives_retries(count);
    }
    if let Some(milliseconds) = parameters.number("tcp_user_timeout")? {
        config.tcp_user_timeout(Duration::from_millis(milliseconds.into()));
    }
    Ok(config)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn settings(query: &str) -> Result<Settings, Error> {
        Settings::new(Parameters::collect(&format!("postgres://u@a:1,b/d?{query}"), &|_| None)?)
    }

    #[test]
    fn what_changes_nothing_is_taken_and_a_check_that_we_lack_is_refused_by_name() {
        let taken =
            settings("client_encoding=LATIN1&gssencmode=disable&target_session_attrs=primary&keepalives_count=4")
                .unwrap();
        assert_eq!(taken.hosts.iter().map(ToString::to_string).collect::<Vec<_>>(), ["a port 1", "b port 5432"]);
        assert_eq!(taken.driver.get_keepalives_retries(), Some(4));
        for query in [
            "gssencmode=require",
            "require_auth=md5",
            "target_session_attrs=standby",
            "sslmode=yes",
            "sslmode=",
            "port=1,2,3",
        ] {
            let error = settings(query).err().unwrap().to_string();
            assert!(error.contains(query.split('=').next().unwrap()), "{error}");
        }
    }
}
