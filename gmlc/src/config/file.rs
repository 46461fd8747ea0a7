//! The TOML file, format 1. `template.toml` explains each key. Users' files must keep loading, so a key may be added here,
//! but never changed or removed.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::num::{NonZeroU8, NonZeroU32};
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use ngmlc_server::headers::Binding;
use ngmlc_server::types::*;
use ngmlc_server::udm::{ExtGroupId, LcsClientClass};
use ngmlc_server::{AllowList, Discovery};
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::values::{ClientType, CountryCode, HttpUri, Plmn};

pub const FORMAT: i64 = 1;

/// Parsed before the rest, so that a file of a later format fails for its format, and not for its first unknown key.
#[derive(Deserialize)]
pub struct Version {
    pub format: Option<i64>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct File {
    #[serde(rename = "format")]
    _format: i64,
    pub server: Server,
    pub tls: Tls,
    pub tokens: Tokens,
    pub core: Core,
    pub amf: Vec<Amf>,
    pub positioning: Positioning,
    pub privacy: Privacy,
    pub caller: Vec<Caller>,
    pub service_types: HashMap<String, LcsServiceType>,
    pub client_groups: HashMap<ExtGroupId, Vec<String>>,
    pub update_routes: HashMap<String, Parsed<HttpUri>>,
    pub subscriber: Vec<Subscriber>,
    pub peer: Vec<Peer>,
}

impl File {
    /// The first key that differs in `new`, among those that are used only at the start.
    pub fn change_that_needs_restart(&self, new: &Self) -> Option<&'static str> {
        macro_rules! compare {
            ($($table:ident.$key:ident $(.$method:ident())?),*) => {
                [$((self.$table.$key$(.$method())? != new.$table.$key$(.$method())?, stringify!($table.$key))),*]
            };
        }
        let changes = compare!(
            server.listen,
            server.advertise,
            server.callback_root,
            server.admin,
            server.instance_id,
            server.nf_set,
            server.store,
            server.notify_networks,
            server.allow_unauthorized,
            server.timeout_seconds,
            core.nrf,
            core.scp,
            core.plmns,
            tls.certificate.is_some(),
            tls.require_client_certificate,
            tokens.keys.is_empty(),
            tokens.bind_to_certificate,
            tokens.accept_empty_claims
        );
        let register = (self.core.registers() != new.core.registers(), "core.register");
        changes.into_iter().chain([register]).find_map(|(has_changed, key)| has_changed.then_some(key))
    }
}

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Server {
    pub listen: SocketAddr,
    pub advertise: Option<Parsed<HttpUri>>,
    pub callback_root: Option<Parsed<HttpUri>>,
    pub admin: Option<SocketAddr>,
    pub instance_id: Option<NfInstanceId>,
    pub nf_set: Option<NfSetId>,
    pub store: Option<String>,
    pub notify_networks: Vec<Parsed<AllowList>>,
    pub core_networks: Vec<Parsed<AllowList>>,
    pub allow_unauthorized: bool,
    pub timeout_seconds: NonZeroU8,
    pub max_sessions: NonZeroU32,
}

const fn count(value: u32) -> NonZeroU32 {
    NonZeroU32::new(value).expect("a default is not zero")
}

/// As the template writes it, so that a reload finds no change when that line is turned on.
pub fn loopback() -> Vec<Parsed<AllowList>> {
    ["127.0.0.0/8", "::1"].map(|network| Parsed(network.parse().expect("it is a network"))).into()
}

impl Default for Server {
    fn default() -> Self {
        Self {
            listen: ([127, 0, 0, 1], 8080).into(),
            advertise: None,
            callback_root: None,
            admin: None,
            instance_id: None,
            nf_set: None,
            store: None,
            notify_networks: loopback(),
            core_networks: loopback(),
            allow_unauthorized: false,
            timeout_seconds: NonZeroU8::new(25).expect("it is not zero"),
            max_sessions: count(250_000),
        }
    }
}

impl Server {
    pub fn is_on_loopback(&self) -> bool {
        self.listen.ip().to_canonical().is_loopback()
    }

    /// Tells callers that any replica of the set can stand in for this one.
    pub fn binding(&self) -> Option<Binding> {
        format!("bl=nf-set; nfset={}", self.nf_set.as_ref()?).parse().ok()
    }

    pub fn timeout(&self) -> Duration {
        Duration::from_secs(self.timeout_seconds.get().into())
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tls {
    pub certificate: Option<PathBuf>,
    pub key: Option<PathBuf>,
    pub authorities: Vec<PathBuf>,
    pub require_client_certificate: bool,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tokens {
    pub keys: Vec<PathBuf>,
    pub bind_to_certificate: bool,
    pub accept_empty_claims: bool,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Core {
    pub nrf: Vec<Parsed<HttpUri>>,
    pub register: Option<bool>,
    pub udm: Option<Parsed<HttpUri>>,
    pub amf: Option<Parsed<HttpUri>>,
    pub scp: Option<Parsed<HttpUri>>,
    pub plmns: Vec<Parsed<Plmn>>,
    pub country_code: Option<Parsed<CountryCode>>,
}

impl Core {
    pub fn registers(&self) -> bool {
        self.register != Some(false)
    }

    pub fn discovery(&self) -> Option<Discovery> {
        let (first, more) = self.nrf.split_first()?;
        Some(more.iter().fold(Discovery::new(first.as_str()), |it, nrf| it.fallback(nrf.as_str())))
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Amf {
    pub instance_id: Option<NfInstanceId>,
    pub amf_id: Option<AmfId>,
    pub api_root: Parsed<HttpUri>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Lmf,
    Cell,
}

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Positioning {
    pub method: Method,
    pub cells: Option<PathBuf>,
    pub max_group_size: NonZeroU32,
    pub group_concurrency: NonZeroU32,
    pub grace_seconds: u32,
}

impl Default for Positioning {
    fn default() -> Self {
        Self {
            method: Method::Lmf,
            cells: None,
            max_group_size: count(1000),
            group_concurrency: count(128),
            grace_seconds: 60,
        }
    }
}

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Privacy {
    pub refresh_seconds: NonZeroU32,
    pub audit_log: Option<PathBuf>,
    pub unlisted_caller_types: Vec<Parsed<ClientType>>,
}

impl Default for Privacy {
    fn default() -> Self {
        Self { refresh_seconds: count(3600), audit_log: None, unlisted_caller_types: value_added() }
    }
}

fn value_added() -> Vec<Parsed<ClientType>> {
    vec![Parsed(ClientType(ExternalClientType::ValueAddedServices))]
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Caller {
    pub instance_id: NfInstanceId,
    pub types: Vec<Parsed<ClientType>>,
    #[serde(default)]
    pub override_privacy: bool,
    pub clients: Option<Vec<String>>,
    pub service_identities: Option<Vec<String>>,
    pub operator_class: Option<LcsClientClass>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Subscriber {
    pub supi: Supi,
    pub gpsi: Option<Gpsi>,
    pub app_layer_id: Option<ApplicationLayerId>,
    #[serde(default)]
    pub located_by: Vec<String>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Peer {
    pub plmn: Parsed<Plmn>,
    pub api_root: Option<Parsed<HttpUri>>,
    pub country_code: Option<Parsed<CountryCode>>,
    pub gmlc_number: Option<GmlcNumber>,
    #[serde(default)]
    pub instance_ids: Vec<NfInstanceId>,
    #[serde(default = "value_added")]
    pub types: Vec<Parsed<ClientType>>,
    #[serde(default)]
    pub allows_override: bool,
}

/// A string that is parsed with `FromStr`.
#[derive(Clone, PartialEq)]
pub struct Parsed<T>(pub T);

impl<T> std::ops::Deref for Parsed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<'de, T: FromStr<Err: std::fmt::Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(D::Error::custom)
    }
}
