//! Which addresses notifications may go to.

use std::fmt;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::str::FromStr;

use ipnet::IpNet;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use url::{Host, Url};

use crate::error::local_error;
use crate::{BoxError, Error, ErrorKind, SetupError};

/// The networks that a notifier may connect to.
///
/// Callback URIs come from the network, so without a list a caller could aim a GMLC at anything that it can reach. The
/// list is held against the address that is connected to, after name resolution and after every redirect.
///
/// ```
/// # use ngmlc_sbi::AllowList;
/// let list: AllowList = "10.20.0.0/16, 2001:db8::7".parse()?;
/// assert!(list.allows([10, 20, 0, 1].into()) && !list.allows([127, 0, 0, 1].into()));
/// # Ok::<(), ngmlc_sbi::SetupError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AllowList(Vec<IpNet>);

impl AllowList {
    /// `127.0.0.0/8` and `::1`.
    pub fn loopback() -> Self {
        Self(vec![IpNet::new_assert(Ipv4Addr::new(127, 0, 0, 0).into(), 8), IpAddr::from(Ipv6Addr::LOCALHOST).into()])
    }

    /// The networks of both lists.
    #[must_use]
    pub fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// Whether the address is on the list. An IPv4 address that is written as IPv6 counts as IPv4.
    pub fn allows(&self, address: IpAddr) -> bool {
        self.0.iter().any(|network| network.contains(&address.to_canonical()))
    }

    /// Checks a host that is an address. Names are checked when they are resolved.
    pub(crate) fn check_literal(&self, url: &Url) -> Result<(), Error> {
        match url.host() {
            Some(Host::Ipv4(address)) if !self.allows(address.into()) => Err(NotAllowed.into()),
            Some(Host::Ipv6(address)) if !self.allows(address.into()) => Err(NotAllowed.into()),
            _ => Ok(()),
        }
    }

    /// Checks a host before anything is sent. `all` is for a host that an SCP will connect to: since it chooses the
    /// address, each one must be allowed.
    pub(crate) async fn check(&self, url: &Url, all: bool) -> Result<(), Error> {
        let Some(name) = url.domain() else { return self.check_literal(url) };
        let unresolved = |error| Error::transport(format!("cannot check {name}: {error}"), error, false);
        let found = resolve(name, None).await.map_err(unresolved)?;
        let (allowed, refused): (Vec<_>, Vec<_>) = found.into_iter().partition(|address| self.allows(address.ip()));
        if allowed.is_empty() || all && !refused.is_empty() { Err(NotAllowed.into()) } else { Ok(()) }
    }
}

/// Addresses and networks in CIDR form, parted by commas.
impl FromStr for AllowList {
    type Err = SetupError;

    fn from_str(text: &str) -> Result<Self, SetupError> {
        let network = |part: &str| {
            let parsed = part.parse().or_else(|_| part.parse::<IpAddr>().map(IpNet::from));
            parsed.map_err(|_| {
                SetupError::new(format!("{part:?} is neither an IP address nor a network such as 10.0.0.0/8"))
            })
        };
        text.split(',').map(str::trim).map(network).collect::<Result<_, _>>().map(Self)
    }
}

/// The addresses of a host, without those that are not allowed.
pub(super) async fn resolve(host: &str, list: Option<&AllowList>) -> Result<Vec<SocketAddr>, BoxError> {
    let found = tokio::net::lookup_host((host, 0)).await.map_err(Unresolved)?;
    let allowed: Vec<_> = found.filter(|address| list.is_none_or(|list| list.allows(address.ip()))).collect();
    if allowed.is_empty() && list.is_some() { Err(NotAllowed.into()) } else { Ok(allowed) }
}

/// Resolves names for the connector. The check against the list and the connection thus use the same answer, and a name
/// that changes in between gains nothing.
pub(super) struct Resolver(pub Option<AllowList>);

impl Resolve for Resolver {
    fn resolve(&self, name: Name) -> Resolving {
        let list = self.0.clone();
        Box::pin(async move { Ok(Box::new(resolve(name.as_str(), list.as_ref()).await?.into_iter()) as Addrs) })
    }
}

#[derive(Debug)]
pub(super) struct Unresolved(std::io::Error);

impl fmt::Display for Unresolved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the name does not resolve ({})", self.0)
    }
}

impl std::error::Error for Unresolved {}

#[derive(Debug)]
pub(super) struct NotAllowed;

impl fmt::Display for NotAllowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the address is not on the allow-list")
    }
}

impl std::error::Error for NotAllowed {}

impl From<NotAllowed> for Error {
    fn from(reason: NotAllowed) -> Self {
        local_error(ErrorKind::NotAllowed, reason.to_string(), false)
    }
}
