//! Which addresses notifications may go to.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::str::FromStr;
use std::sync::Arc;

use ipnet::IpNet;
use url::{Host, Url};

use crate::error::local_error;
use crate::{Error, ErrorKind, SetupError};

/// The networks that a notifier may connect to.
///
/// Callback URIs come from the network, so without a list a caller could aim a GMLC at anything that it can reach. The
/// list is checked against the address that is connected to, after name resolution and after every redirect.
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

    /// Checks a host ahead of sending. `all` is for a host that an SCP will connect to: since it chooses the address,
    /// each one must be allowed.
    pub(crate) async fn check(&self, url: &Url, all: bool) -> Result<(), Error> {
        let addresses: Vec<IpAddr> = match url.host() {
            Some(Host::Ipv4(address)) => vec![address.into()],
            Some(Host::Ipv6(address)) => vec![address.into()],
            Some(Host::Domain(name)) => {
                let unresolved = |error| {
                    let message = format!("cannot check {name}: the name does not resolve ({error})");
                    Error::transport(message).caused_by(Arc::new(error))
                };
                tokio::net::lookup_host((name, 0)).await.map_err(unresolved)?.map(|it| it.ip()).collect()
            }
            None => Vec::new(),
        };
        let allowed = addresses.iter().filter(|address| self.allows(**address)).count();
        if allowed == 0 || all && allowed < addresses.len() { Err(not_allowed()) } else { Ok(()) }
    }
}

/// Addresses and networks in CIDR form, separated by commas.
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

pub(super) fn not_allowed() -> Error {
    local_error(ErrorKind::NotAllowed, "the address is not on the allow-list", false)
}
