//! A validated scenario, and the lookups on it. The rest of the crate refers to a cell, a UE or a group by its index.

use std::collections::HashMap;
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_api::udm::LcsPrivacyData;
use ngmlc_ngap::CellLocation;

use super::file::{self, Operation};
use crate::world::motion::{Position, Route};

/// The cells, UEs and groups that a sandbox simulates.
///
/// Use [`built_in`](Self::built_in), read a TOML file with [`from_file`](Self::from_file), or parse a string. The
/// sandbox's guide describes every key.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::Supi;
/// use ngmlc_sandbox::Scenario;
///
/// let scenario: Scenario = r#"
///     format = 1
///
///     [[cell]]
///     id = "000000001"
///     tac = "000001"
///     lat = 48.85
///     lon = 2.29
///
///     [[ue]]
///     supi = "imsi-001010000000001"
///     speed_kmh = 36
///     route = [{ lat = 48.85, lon = 2.29 }, { lat = 48.86, lon = 2.29 }]
/// "#
/// .parse()?;
///
/// // The UE drives north.
/// let supi = Supi::new("imsi-001010000000001")?;
/// let position = scenario.position(&supi, Duration::from_secs(10)).ok_or("no such UE")?;
/// assert!(position.point.lat.get() > 48.85);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scenario {
    pub(crate) latency: Duration,
    pub(crate) max_group_size: usize,
    pub(crate) origin: Option<file::Origin>,
    pub(super) service_identities: HashMap<LcsServiceTypeId, ServiceIdentity>,
    pub(crate) cells: Vec<Cell>,
    pub(crate) ues: Vec<Ue>,
    pub(crate) groups: Vec<Group>,
    pub(super) ids: Ids,
    /// The file that it was read from, by which replicas tell whether they have the same scenario.
    #[cfg(feature = "store")]
    pub(crate) text: std::sync::Arc<str>,
}

/// The index of the UE or group that has each identity.
#[derive(Clone, Debug, Default)]
pub(super) struct Ids {
    pub supi: HashMap<Supi, usize>,
    pub gpsi: HashMap<Gpsi, usize>,
    pub app_layer: HashMap<ApplicationLayerId, usize>,
    pub ext_group: HashMap<ExternalGroupId, usize>,
    pub int_group: HashMap<GroupId, usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub location: CellLocation,
    pub mast: GeographicalCoordinates,
    pub civic: Option<CivicAddress>,
    pub amf: Amf,
}

/// One of the core's AMFs, with the number that a scenario gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Amf {
    First = 1,
    Second = 2,
}

/// What the core knows of a subscriber's privacy, from a simulated time on.
#[derive(Clone, Debug)]
pub(crate) struct Privacy {
    pub from: f64,
    pub data: Option<LcsPrivacyData>,
    /// What the user says when asked.
    pub answer: Option<LocationPrivacyVerResult>,
}

#[derive(Clone, Debug)]
pub(crate) struct Ue {
    pub supi: Supi,
    pub gpsi: Option<Gpsi>,
    pub app_layer_id: Option<ApplicationLayerId>,
    pub route: Route,
    /// In metres, in every direction.
    pub accuracy: f64,
    pub latency: Option<Duration>,
    pub ranging: bool,
    /// In the order of time.
    pub privacy: Vec<Privacy>,
    pub(super) sleep: Option<file::Sleep>,
    /// A cause, and the operations that this UE rejects with it.
    pub(super) rejection: Option<(Cause, Vec<Operation>)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub external_id: Option<ExternalGroupId>,
    pub internal_id: Option<GroupId>,
    pub members: Vec<usize>,
    pub rejection: Option<Cause>,
}

/// The UE or the group that a request is about, by its index in the scenario.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum UeOrGroup {
    Ue(usize),
    Group(usize),
}

impl Ue {
    /// Location data with only the UE's SUPI and GPSI set.
    pub fn identity_entry(&self) -> LocationData {
        let mut data = LocationData::new().supi(self.supi.clone());
        data.gpsi = self.gpsi.clone();
        data
    }

    /// Fails with the configured cause if the scenario makes this UE reject the operation.
    pub fn allows(&self, operation: Operation) -> Result<(), Cause> {
        match &self.rejection {
            Some((cause, operations)) if operations.contains(&operation) => Err(*cause),
            _ => Ok(()),
        }
    }

    pub fn privacy_at(&self, time: f64) -> Option<&Privacy> {
        self.privacy.iter().rfind(|it| it.from <= time)
    }

    pub fn allows_ranging(&self) -> Result<(), Cause> {
        if self.ranging { Ok(()) } else { Err(Cause::RangingSlPosNotAllowed) }
    }

    /// When the UE's position was last known: `time` if it is awake, or else when it fell asleep.
    pub fn last_seen(&self, time: f64) -> f64 {
        self.sleep_interval(time).map_or(time, |(since, _)| since)
    }

    /// If the UE is asleep at this time: when it fell asleep, and when it wakes.
    pub fn sleep_interval(&self, time: f64) -> Option<(f64, f64)> {
        let sleep = self.sleep?;
        let since = time - time % f64::from(sleep.every);
        let until = since + f64::from(sleep.seconds);
        (time < until).then_some((since, until))
    }
}

/// The index that all identities of a request agree on. Each item comes from [`look_up`]. Fails if no identity is
/// given, if one is unknown, or if they name different UEs or groups.
fn common_index(found: impl IntoIterator<Item = Option<Option<usize>>>) -> Result<usize, Cause> {
    let mut given = found.into_iter().flatten();
    let first = given.next();
    if let Some(Some(index)) = first
        && given.all(|other| other == Some(index))
    {
        return Ok(index);
    }
    Err(Cause::UnknownUeIdentifier)
}

/// `None` if the request does not give this identity, and `Some(None)` if it gives an unknown one.
fn look_up<T: Eq + std::hash::Hash>(index: &HashMap<T, usize>, id: Option<&T>) -> Option<Option<usize>> {
    id.map(|id| index.get(id).copied())
}

impl Scenario {
    /// The true position of a UE after `elapsed` of simulated time. `None` if there is no such UE.
    pub fn position(&self, supi: &Supi, elapsed: Duration) -> Option<Position> {
        Some(self.position_at(&self.ues[*self.ids.supi.get(supi)?], elapsed.as_secs_f64()))
    }

    /// The true position at `time`, even if the UE is asleep. The cell with the nearest mast serves it.
    pub(crate) fn position_at(&self, ue: &Ue, time: f64) -> Position {
        ue.route.position(time, |point| {
            let distances = self.cells.iter().map(|cell| cell.mast.distance_to(point)).enumerate();
            let nearest = distances.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index);
            (nearest, self.cells[nearest].location.clone())
        })
    }

    /// The scenario as the AMF has it. `POSITIONING_DENIED` is in the UDM's data, and for a GMLC to obey or to override.
    pub(crate) fn without_denials(&self) -> Self {
        let mut scenario = self.clone();
        for ue in &mut scenario.ues {
            if let Some((Cause::PositioningDenied, operations)) = &mut ue.rejection {
                operations.retain(|it| *it != Operation::ProvideLocation);
            }
        }
        scenario
    }

    pub(crate) fn has_amf(&self, amf: Amf) -> bool {
        self.cells.iter().any(|cell| cell.amf == amf)
    }

    /// The AMF of the cell in which the UE was last seen.
    pub(crate) fn serving_amf(&self, ue: &Ue, time: f64) -> Amf {
        self.cells[self.position_at(ue, ue.last_seen(time)).cell_index].amf
    }

    pub(crate) fn service_identity(&self, kind: LcsServiceTypeId) -> ServiceIdentity {
        self.service_identities.get(&kind).cloned().unwrap_or_else(|| format!("service-{kind}").into())
    }

    pub(crate) fn find_ue(
        &self,
        supi: Option<&Supi>,
        gpsi: Option<&Gpsi>,
        app_layer: Option<&ApplicationLayerId>,
    ) -> Result<usize, Cause> {
        common_index([
            look_up(&self.ids.supi, supi),
            look_up(&self.ids.gpsi, gpsi),
            look_up(&self.ids.app_layer, app_layer),
        ])
    }

    pub(crate) fn find_group(
        &self,
        external: Option<&ExternalGroupId>,
        internal: Option<&GroupId>,
    ) -> Result<usize, Cause> {
        common_index([look_up(&self.ids.ext_group, external), look_up(&self.ids.int_group, internal)])
    }
}
