//! The simulated world.

mod file;
mod load;

use std::collections::HashMap;
use std::path::Path;
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_ngap::CellLocation;

pub(crate) use file::Operation;
pub use load::ScenarioError;

use crate::motion::{Position, Route};

/// Cells, UEs and groups. The sandbox's guide describes the TOML; parse it with [`str::parse`].
#[derive(Clone, Debug)]
pub struct Scenario {
    pub(crate) latency: Duration,
    pub(crate) max_group_size: usize,
    pub(crate) origin: Option<file::Origin>,
    pub(crate) cells: Vec<Cell>,
    pub(crate) ues: Vec<Ue>,
    pub(crate) groups: Vec<Group>,
    ids: Ids,
}

/// The index of the UE or group that has each identity.
#[derive(Clone, Debug, Default)]
struct Ids {
    supi: HashMap<Supi, usize>,
    gpsi: HashMap<Gpsi, usize>,
    app_layer: HashMap<ApplicationLayerId, usize>,
    ext_group: HashMap<ExternalGroupId, usize>,
    int_group: HashMap<GroupId, usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub location: CellLocation,
    pub mast: GeographicalCoordinates,
    pub civic: Option<CivicAddress>,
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
    sleep: Option<file::Sleep>,
    /// A cause, and the operations that are refused with it.
    refusal: Option<(Cause, Vec<Operation>)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub members: Vec<usize>,
    pub refusal: Option<Cause>,
}

/// What a request is about, by its index.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Ue(usize),
    Group(usize),
}

impl Ue {
    /// Fails if the scenario has this UE refuse the operation.
    pub fn allows(&self, operation: Operation) -> Result<(), Cause> {
        self.refusal
            .as_ref()
            .filter(|(_, operations)| operations.contains(&operation))
            .map_or(Ok(()), |(cause, _)| Err(*cause))
    }

    /// If the UE is asleep at this time: when it fell asleep, and when it wakes.
    pub fn asleep(&self, time: f64) -> Option<(f64, f64)> {
        let sleep = self.sleep?;
        let since = time - time % f64::from(sleep.every);
        Some((since, since + f64::from(sleep.seconds))).filter(|(_, until)| time < *until)
    }
}

/// The one thing that all the given identities name.
fn agreed(found: impl IntoIterator<Item = Option<Option<usize>>>) -> Result<usize, Cause> {
    let mut given = found.into_iter().flatten();
    let first = given.next().flatten();
    first.filter(|_| given.all(|other| other == first)).ok_or(Cause::UnknownUeIdentifier)
}

fn look_up<T: Eq + std::hash::Hash>(index: &HashMap<T, usize>, id: Option<&T>) -> Option<Option<usize>> {
    id.map(|id| index.get(id).copied())
}

impl Scenario {
    /// The text of the built-in scenario.
    pub const BUILT_IN: &str = include_str!("../built_in.toml");

    /// Four cells in Paris, seven UEs and two groups.
    pub fn built_in() -> Self {
        Self::BUILT_IN.parse().expect("the built-in scenario is valid")
    }

    /// Reads a file, which must be UTF-8.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, ScenarioError> {
        let bytes = std::fs::read(path).map_err(|error| ScenarioError::of_file(format!("cannot be read: {error}")))?;
        match std::str::from_utf8(&bytes) {
            _ if bytes.contains(&0) => {
                Err(ScenarioError::of_file("the file is UTF-16 or binary: save it as UTF-8".to_owned()))
            }
            Ok(text) => text.parse(),
            Err(error) => {
                let line = bytes[..error.valid_up_to()].split(|byte| *byte == b'\n').count();
                Err(ScenarioError::of_file(format!("line {line} is not UTF-8: save the file as UTF-8")))
            }
        }
    }

    /// Where a UE is, this long in simulated time after the start. `None` if there is no such UE.
    pub fn position(&self, supi: &Supi, elapsed: Duration) -> Option<Position> {
        Some(Position::of(self, &self.ues[*self.ids.supi.get(supi)?], elapsed.as_secs_f64()))
    }

    pub(crate) fn find_ue(
        &self,
        supi: Option<&Supi>,
        gpsi: Option<&Gpsi>,
        app_layer: Option<&ApplicationLayerId>,
    ) -> Result<usize, Cause> {
        agreed([look_up(&self.ids.supi, supi), look_up(&self.ids.gpsi, gpsi), look_up(&self.ids.app_layer, app_layer)])
    }

    pub(crate) fn find_group(
        &self,
        external: Option<&ExternalGroupId>,
        internal: Option<&GroupId>,
    ) -> Result<usize, Cause> {
        agreed([look_up(&self.ids.ext_group, external), look_up(&self.ids.int_group, internal)])
    }
}

impl std::str::FromStr for Scenario {
    type Err = ScenarioError;

    fn from_str(text: &str) -> Result<Self, ScenarioError> {
        load::Loader(text.trim_start_matches('\u{feff}')).load()
    }
}
