//! The headers of load control and overload control (TS 29.500 clauses 6.3.3 and 6.4.3).
//!
//! Each header is a comma-separated list. An [`Lci`] or an [`Oci`] is one element of that list.

use std::fmt;
use std::time::Duration;

use chrono::{DateTime, Datelike, Utc};
use http::{HeaderMap, HeaderName};
use url::Url;

use super::grammar::{
    digits, header, is_token, list_elements, saturating_digits, sealed::Sealed, split, trim, unquote,
};

header!(Lci, "3gpp-Sbi-Lci", "3gpp-sbi-lci", "a timestamp, a load and a scope");
header!(Oci, "3gpp-Sbi-Oci", "3gpp-sbi-oci", "a timestamp, a period of validity, a reduction and a scope");

/// How many elements of one header are read, and how long the scope of each may be. A sender stores the elements, so
/// their number and size must be bounded whatever the peer sends.
const MAX_ELEMENTS: usize = 16;
const MAX_SCOPE_LENGTH: usize = 1024;

/// What a load or overload report applies to. Ids are in lower case.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum ControlScope {
    CallbackUris(Vec<Url>),
    ServiceInstance {
        service: String,
        instance: Option<String>,
    },
    ServiceSet(String),
    Instance(String),
    Set(String),
    /// One service of a consumer's instance or set.
    Service {
        name: String,
        within: Box<Self>,
    },
    Scp(String),
    Sepp(String),
}

/// Load control information: the load of a scope, in percent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Lci {
    pub timestamp: DateTime<Utc>,
    pub percent: u8,
    pub scope: ControlScope,
}

/// Overload control information: by what percentage traffic to a scope is to be reduced, and for how long.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Oci {
    pub timestamp: DateTime<Utc>,
    pub validity: Duration,
    pub percent: u8,
    pub scope: ControlScope,
    /// Whether the scope is written as that of a service consumer. The reduction then applies only to notifications.
    pub is_consumer_scope: bool,
}

/// The `Name: value` parts of an element that are still to be read.
struct Parts<'a>(std::iter::Peekable<std::vec::IntoIter<(String, &'a str)>>);

impl<'a> Parts<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let part = |part: &'a str| part.split_once(':').map(|(name, value)| (name.to_ascii_lowercase(), trim(value)));
        Some(Self(split(text, ';').map(part).collect::<Option<Vec<_>>>()?.into_iter().peekable()))
    }

    /// Consumes the next part and returns its value, if its name is `wanted`.
    fn take(&mut self, wanted: &str) -> Option<&'a str> {
        self.0.next_if(|(name, _)| name == wanted).map(|(_, value)| value)
    }

    fn timestamp(&mut self) -> Option<DateTime<Utc>> {
        let seconds = DateTime::parse_from_rfc2822(unquote(self.take("timestamp")?)?).ok()?.timestamp();
        DateTime::from_timestamp(seconds, 0).filter(|time| (1970..=9999).contains(&time.year()))
    }

    fn percent(&mut self, name: &str) -> Option<u8> {
        digits(self.take(name)?.strip_suffix('%')?)?.try_into().ok().filter(|percent| *percent <= 100)
    }

    /// Parses the scope, which must be all that is left. A scope that further parts narrow to slices, as only an SMF
    /// sends, is therefore not accepted.
    fn scope(mut self) -> Option<ParsedScope> {
        let id = |text: &str| is_token(text).then(|| text.to_ascii_lowercase());
        let (name, value) = self.0.next()?;
        // The text of TS 29.500 writes a consumer's scopes like a producer's (`NF-Set`), but its grammar writes them
        // with `NFC` (`NFC-Set`). Accept both.
        let mut scope = match name.replacen("nfc-", "nf-", 1).as_str() {
            "nf-instance" => ControlScope::Instance(id(value)?),
            "nf-set" => ControlScope::Set(id(value)?),
            "nf-service-set" => ControlScope::ServiceSet(id(value)?),
            "nf-service-instance" => {
                let instance = match self.take("nf-inst") {
                    Some(text) => Some(id(text)?),
                    None => None,
                };
                ControlScope::ServiceInstance { service: id(value)?, instance }
            }
            "scp-fqdn" => ControlScope::Scp(id(value)?),
            "sepp-fqdn" => ControlScope::Sepp(id(value)?),
            "callback-uri" => {
                let uri = |quoted| crate::uri::parse(unquote(quoted)?).ok().filter(|url| !url.as_str().contains('"'));
                ControlScope::CallbackUris(split(value, '&').map(uri).collect::<Option<_>>()?)
            }
            _ => return None,
        };
        if matches!(scope, ControlScope::Instance(_) | ControlScope::Set(_))
            && let Some(service) = self.take("service-name")
        {
            scope = ControlScope::Service { name: id(service)?, within: Box::new(scope) };
        }
        let names_service = matches!(scope, ControlScope::Service { .. });
        let is_consumer_scope = names_service || name.starts_with("nfc-") || name == "callback-uri";
        let is_valid = self.0.next().is_none() && scope.to_header_text("NF").len() <= MAX_SCOPE_LENGTH;
        is_valid.then_some(ParsedScope { scope, is_consumer_scope })
    }
}

struct ParsedScope {
    scope: ControlScope,
    is_consumer_scope: bool,
}

impl ControlScope {
    /// Ranks scopes from the narrowest, 0, to the widest. Where several reports apply to a peer, the narrowest wins.
    pub(crate) fn breadth(&self) -> u8 {
        match self {
            Self::CallbackUris(_) => 0,
            Self::ServiceInstance { .. } => 1,
            Self::ServiceSet(_) => 2,
            Self::Service { within, .. } => within.breadth() - 1,
            Self::Instance(_) => 4,
            Self::Set(_) => 6,
            Self::Scp(_) | Self::Sepp(_) => 7,
        }
    }

    pub(crate) fn is_proxy(&self) -> bool {
        matches!(self, Self::Scp(_) | Self::Sepp(_))
    }

    /// Whether this is the SCP or the SEPP with this host name.
    pub(crate) fn is_proxy_at(&self, host: Option<&str>) -> bool {
        matches!(self, Self::Scp(name) | Self::Sepp(name) if Some(name.as_str()) == host)
    }

    /// Formats the scope. `prefix` is `NF` for a producer, or `NFC` for a consumer.
    fn to_header_text(&self, prefix: &str) -> String {
        match self {
            Self::CallbackUris(uris) => {
                format!("Callback-Uri: {}", uris.iter().map(|uri| format!("\"{uri}\"")).collect::<Vec<_>>().join(" & "))
            }
            Self::ServiceInstance { service, instance: Some(instance) } => {
                format!("{prefix}-Service-Instance: {service}; NF-Inst: {instance}")
            }
            Self::ServiceInstance { service, instance: None } => format!("{prefix}-Service-Instance: {service}"),
            Self::ServiceSet(id) => format!("{prefix}-Service-Set: {id}"),
            Self::Instance(id) => format!("{prefix}-Instance: {id}"),
            Self::Set(id) => format!("{prefix}-Set: {id}"),
            Self::Service { name, within } => format!("{}; Service-Name: {name}", within.to_header_text(prefix)),
            Self::Scp(name) => format!("SCP-FQDN: {name}"),
            Self::Sepp(name) => format!("SEPP-FQDN: {name}"),
        }
    }
}

/// Parses the elements of a header. Invalid ones are skipped, so that they invalidate neither the others nor the
/// message.
fn elements<H: Sealed + std::str::FromStr>(headers: &HeaderMap) -> impl Iterator<Item = H> {
    list_elements(headers, H::KEY).take(MAX_ELEMENTS).filter_map(|text| text.parse().ok())
}

fn write_timestamp(time: DateTime<Utc>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "Timestamp: \"{}\"", time.format("%a, %d %b %Y %H:%M:%S GMT"))
}

impl Lci {
    pub(crate) const HEADER: HeaderName = Self::KEY;

    pub(crate) fn all(headers: &HeaderMap) -> impl Iterator<Item = Self> {
        elements(headers)
    }

    fn parse(text: &str) -> Option<Self> {
        let mut parts = Parts::of(text)?;
        let timestamp = parts.timestamp()?;
        let percent = parts.percent("load-metric")?;
        let ParsedScope { scope, is_consumer_scope } = parts.scope()?;
        // Only a producer reports load.
        if is_consumer_scope {
            return None;
        }
        Some(Self { timestamp, percent, scope })
    }
}

impl fmt::Display for Lci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_timestamp(self.timestamp, f)?;
        write!(f, "; Load-Metric: {}%; {}", self.percent, self.scope.to_header_text("NF"))
    }
}

impl Oci {
    pub(crate) const HEADER: HeaderName = Self::KEY;

    pub(crate) fn all(headers: &HeaderMap) -> impl Iterator<Item = Self> {
        elements(headers)
    }

    fn parse(text: &str) -> Option<Self> {
        let mut parts = Parts::of(text)?;
        let timestamp = parts.timestamp()?;
        let seconds = parts.take("period-of-validity")?.strip_suffix('s')?;
        let validity = Duration::from_secs(saturating_digits(seconds)?.into());
        let percent = parts.percent("overload-reduction-metric")?;
        let ParsedScope { scope, is_consumer_scope } = parts.scope()?;
        Some(Self { timestamp, validity, percent, scope, is_consumer_scope })
    }
}

impl fmt::Display for Oci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_timestamp(self.timestamp, f)?;
        write!(
            f,
            "; Period-of-Validity: {}s; Overload-Reduction-Metric: {}%; ",
            self.validity.as_secs(),
            self.percent
        )?;
        f.write_str(&self.scope.to_header_text(if self.is_consumer_scope { "NFC" } else { "NF" }))
    }
}
