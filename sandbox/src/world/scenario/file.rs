//! The TOML file, format 1. Users' files must keep loading, so a key may be added here, but never changed or removed.

use std::collections::HashMap;

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use toml::Spanned;

pub const FORMAT: i64 = 1;

/// Parsed before the rest, so that a file of a later format fails with an error about its format, and not about its
/// first unknown key.
#[derive(Deserialize)]
pub struct Version {
    pub format: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "format")]
    _format: i64,
    pub network: Option<Network>,
    #[serde(default)]
    pub latency_ms: u32,
    pub max_group_size: Option<usize>,
    pub local_origin: Option<Origin>,
    #[serde(default)]
    pub service_identities: HashMap<Parsed<LcsServiceTypeId>, ServiceIdentity>,
    #[serde(default)]
    pub cell: Vec<Cell>,
    #[serde(default)]
    pub ue: Vec<Ue>,
    #[serde(default)]
    pub group: Vec<Spanned<Group>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Network {
    pub mcc: Mcc,
    pub mnc: Mnc,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Origin {
    pub id: String,
    pub lat: Latitude,
    pub lon: Longitude,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cell {
    pub id: Spanned<String>,
    pub tac: Spanned<Tac>,
    pub lat: Latitude,
    pub lon: Longitude,
    pub civic: Option<Spanned<CivicAddress>>,
    pub amf: Option<Spanned<u8>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ue {
    pub supi: Spanned<Supi>,
    pub gpsi: Option<Spanned<Gpsi>>,
    pub app_layer_id: Option<Spanned<ApplicationLayerId>>,
    pub route: Spanned<Vec<Waypoint>>,
    pub speed_kmh: Option<HorizontalSpeed>,
    pub accuracy: Option<Spanned<Accuracy>>,
    pub latency_ms: Option<u32>,
    pub ranging: Option<bool>,
    pub sleep: Option<Spanned<Sleep>>,
    pub refuse: Option<Parsed<Cause>>,
    pub refuse_in: Option<Spanned<Vec<Operation>>>,
    #[serde(default)]
    pub privacy: Vec<Spanned<Privacy>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Privacy {
    #[serde(default)]
    pub from: u32,
    pub data: Option<toml::Table>,
    pub answer: Option<LocationPrivacyVerResult>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Waypoint {
    pub lat: Latitude,
    pub lon: Longitude,
    pub altitude: Option<Altitude>,
}

/// The UE is unreachable for the first `seconds` of each period of `every` seconds.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sleep {
    pub seconds: u32,
    pub every: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub ext_id: Option<Spanned<ExternalGroupId>>,
    pub int_id: Option<Spanned<GroupId>>,
    pub members: Spanned<Vec<Spanned<Supi>>>,
    pub refuse: Option<Parsed<Cause>>,
}

/// A string that is parsed with `FromStr`.
#[derive(PartialEq, Eq, Hash)]
pub struct Parsed<T>(pub T);

impl<'de, T: std::str::FromStr<Err: std::fmt::Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(D::Error::custom)
    }
}

/// An operation that a scenario can make a UE reject. The names are those of the methods of `Gmlc`.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Operation {
    ProvideLocation,
    CancelLocation,
    LocationUpdate,
    LocationUpdateSubscribe,
    PrivacyCheckIdMapping,
}
