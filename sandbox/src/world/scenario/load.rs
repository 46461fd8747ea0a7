//! Parses and validates a scenario file. Each error carries the line and the key at fault.

use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::path::Path;
use std::time::Duration;

use ngmlc_api::types::*;
use ngmlc_ngap::CellLocation;
use toml::Spanned;

use super::model::{Amf, Cell, Group, Privacy, Scenario, Ue};
use super::{file, privacy};
use crate::world::motion::Route;

/// Why a scenario could not be loaded, and where in the file the mistake is.
#[derive(Clone, PartialEq, Eq)]
pub struct ScenarioError {
    line: Option<usize>,
    key: String,
    message: String,
}

impl ScenarioError {
    fn of_file(message: String) -> Self {
        Self { line: None, key: String::new(), message }
    }

    /// The line, from 1, unless the mistake concerns the whole file.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The key, such as `ue[0].route[1].lat`. Empty if the text is not TOML.
    pub fn key(&self) -> &str {
        &self.key
    }
}

impl fmt::Display for ScenarioError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        if !self.key.is_empty() {
            write!(f, "{}: ", self.key)?;
        }
        f.write_str(&self.message)
    }
}

impl fmt::Debug for ScenarioError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ScenarioError: {self}")
    }
}

impl std::error::Error for ScenarioError {}

type Result<T> = std::result::Result<T, ScenarioError>;

impl Scenario {
    /// The text of the built-in scenario.
    pub const BUILT_IN: &str = include_str!("built_in.toml");

    /// Four cells in Paris, seven UEs and two groups.
    pub fn built_in() -> Self {
        Self::BUILT_IN.parse().expect("the built-in scenario is valid")
    }

    /// Reads a file, which must be UTF-8.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self> {
        let bytes = std::fs::read(path).map_err(|error| ScenarioError::of_file(format!("cannot be read: {error}")))?;
        ngmlc_api::plumbing::utf8_text(&bytes).map_err(|why| ScenarioError::of_file(why.to_string()))?.parse()
    }
}

impl std::str::FromStr for Scenario {
    type Err = ScenarioError;

    fn from_str(text: &str) -> Result<Self> {
        Loader(text.trim_start_matches('\u{feff}')).load()
    }
}

/// Holds the file's text, to turn byte offsets into line numbers.
struct Loader<'a>(&'a str);

impl Loader<'_> {
    fn error(&self, offset: Option<usize>, key: impl Into<String>, message: impl Into<String>) -> ScenarioError {
        let line = offset.map(|offset| 1 + self.0.bytes().take(offset).filter(|byte| *byte == b'\n').count());
        ScenarioError { line, key: key.into(), message: message.into() }
    }

    /// Unless `condition` holds, fails with `message` at the line of `value`.
    fn ensure<T>(&self, condition: bool, value: &Spanned<T>, key: String, message: &str) -> Result<()> {
        if condition { Ok(()) } else { Err(self.error(Some(value.span().start), key, message)) }
    }

    fn parse<T: serde::de::DeserializeOwned>(&self) -> Result<T> {
        let to_error =
            |error: &toml::de::Error, key| self.error(error.span().map(|span| span.start), key, error.message());
        let document = toml::Deserializer::parse(self.0).map_err(|error| to_error(&error, String::new()))?;
        serde_path_to_error::deserialize(document).map_err(|error| {
            // `Spanned` shows up in the path as a step of its own.
            let path = error.path().to_string();
            to_error(error.inner(), path.replace(".$__serde_spanned_private_value", "").trim_matches('.').to_owned())
        })
    }

    /// Adds an identity to its index, if there is one. Fails if it is there already.
    fn index_unique_id<T: Clone + Eq + Hash>(
        &self,
        index: &mut HashMap<T, usize>,
        id: Option<&Spanned<T>>,
        owner: usize,
        key: String,
    ) -> Result<()> {
        let Some(id) = id else { return Ok(()) };
        let is_new = index.insert(id.get_ref().clone(), owner).is_none();
        self.ensure(is_new, id, key, "is used twice")
    }

    pub fn load(&self) -> Result<Scenario> {
        let format = self.parse::<file::Version>()?.format;
        if format.as_ref().is_none_or(|format| *format.get_ref() != file::FORMAT) {
            let line = Some(format.map_or(0, |format| format.span().start));
            return Err(self.error(
                line,
                "format",
                format!("this release reads only scenarios that say `format = {}`", file::FORMAT),
            ));
        }
        let file: file::File = self.parse()?;
        if file.cell.is_empty() {
            return Err(self.error(Some(0), "cell", "a scenario needs at least one [[cell]]"));
        }
        let test_network = || Some(PlmnId::new(Mcc::new("001").ok()?, Mnc::new("01").ok()?));
        let plmn =
            file.network.map(|it| PlmnId::new(it.mcc, it.mnc)).or_else(test_network).expect("001-01 is a valid PLMN");
        let mut scenario = Scenario {
            #[cfg(feature = "store")]
            text: self.0.into(),
            latency: Duration::from_millis(file.latency_ms.into()),
            max_group_size: file.max_group_size.unwrap_or(usize::MAX),
            origin: file.local_origin,
            service_identities: file.service_identities.into_iter().map(|(kind, name)| (kind.0, name)).collect(),
            cells: Vec::new(),
            ues: Vec::new(),
            groups: Vec::new(),
            ids: Default::default(),
        };
        let mut cell_ids = HashMap::new();
        for (index, cell) in file.cell.into_iter().enumerate() {
            let id = Spanned::new(cell.id.span(), cell.id.get_ref().to_lowercase());
            self.index_unique_id(&mut cell_ids, Some(&id), index, format!("cell[{index}].id"))?;
            scenario.cells.push(self.cell(index, cell, &plmn)?);
        }
        for (index, ue) in file.ue.into_iter().enumerate() {
            self.index_unique_id(&mut scenario.ids.supi, Some(&ue.supi), index, format!("ue[{index}].supi"))?;
            self.index_unique_id(&mut scenario.ids.gpsi, ue.gpsi.as_ref(), index, format!("ue[{index}].gpsi"))?;
            self.index_unique_id(
                &mut scenario.ids.app_layer,
                ue.app_layer_id.as_ref(),
                index,
                format!("ue[{index}].app_layer_id"),
            )?;
            scenario.ues.push(self.ue(index, ue)?);
        }
        for (index, group) in file.group.into_iter().enumerate() {
            let named = group.get_ref().ext_id.is_some() || group.get_ref().int_id.is_some();
            self.ensure(named, &group, format!("group[{index}]"), "needs ext_id or int_id")?;
            let group = group.into_inner();
            self.index_unique_id(
                &mut scenario.ids.ext_group,
                group.ext_id.as_ref(),
                index,
                format!("group[{index}].ext_id"),
            )?;
            self.index_unique_id(
                &mut scenario.ids.int_group,
                group.int_id.as_ref(),
                index,
                format!("group[{index}].int_id"),
            )?;
            scenario.groups.push(self.group(index, group, &scenario.ids.supi)?);
        }
        Ok(scenario)
    }

    fn cell(&self, index: usize, cell: file::Cell, plmn: &PlmnId) -> Result<Cell> {
        let key = |name: &str| format!("cell[{index}].{name}");
        let nr = NrCellId::new(cell.id.get_ref()).map(|id| ngmlc_ngap::Cell::from(Ncgi::new(plmn.clone(), id)));
        let identity = nr.or_else(|_| EutraCellId::new(cell.id.get_ref()).map(|id| Ecgi::new(plmn.clone(), id).into()));
        let identity = identity.map_err(|_| {
            self.error(Some(cell.id.span().start), key("id"), "must be 9 hex digits for NR, or 7 for E-UTRA")
        })?;
        self.ensure(cell.tac.get_ref().as_str().len() == 6, &cell.tac, key("tac"), "must be 6 hex digits")?;
        if let Some(civic) = &cell.civic
            && let Some((name, _)) = civic.get_ref().extensions.iter().next()
        {
            let key = key(&format!("civic.{name}"));
            return Err(self.error(Some(civic.span().start), key, "is not a member of CivicAddress"));
        }
        if let Some(amf) = &cell.amf {
            self.ensure(matches!(amf.get_ref(), 1 | 2), amf, key("amf"), "must be 1 or 2")?;
        }
        Ok(Cell {
            amf: if cell.amf.is_some_and(|it| *it.get_ref() == 2) { Amf::Second } else { Amf::First },
            location: CellLocation::new(identity, Tai::new(plmn.clone(), cell.tac.into_inner())),
            mast: GeographicalCoordinates::new(cell.lon, cell.lat),
            civic: cell.civic.map(Spanned::into_inner),
        })
    }

    fn ue(&self, index: usize, ue: file::Ue) -> Result<Ue> {
        let key = |name: &str| format!("ue[{index}].{name}");
        self.ensure(!ue.route.get_ref().is_empty(), &ue.route, key("route"), "needs at least one point")?;
        self.ensure(
            ue.route.get_ref().len() == 1 || ue.speed_kmh.is_some(),
            &ue.route,
            key("speed_kmh"),
            "is needed for a route of several points",
        )?;
        if let Some(accuracy) = &ue.accuracy {
            self.ensure(
                (0.01..=100_000.0).contains(&accuracy.get_ref().get()),
                accuracy,
                key("accuracy"),
                "must be 0.01 to 100000",
            )?;
        }
        if let Some(sleep) = &ue.sleep {
            self.ensure(
                sleep.get_ref().seconds < sleep.get_ref().every,
                sleep,
                key("sleep"),
                "`seconds` must be less than `every`",
            )?;
        }
        if let Some(operations) = &ue.refuse_in {
            self.ensure(ue.refuse.is_some(), operations, key("refuse_in"), "needs `refuse`")?;
        }
        let operations = ue.refuse_in.map_or(vec![file::Operation::ProvideLocation], Spanned::into_inner);
        let waypoint = |point: &file::Waypoint| {
            (GeographicalCoordinates::new(point.lon, point.lat), point.altitude.map_or(0.0, Altitude::get))
        };
        let mut privacy: Vec<Privacy> = Vec::new();
        for (index, entry) in ue.privacy.iter().enumerate() {
            let next = privacy::read(entry.get_ref(), privacy.last()).map_err(|(name, message)| {
                self.error(Some(entry.span().start), key(&format!("privacy[{index}].{name}")), message)
            });
            privacy.push(next?);
        }
        Ok(Ue {
            privacy,
            supi: ue.supi.into_inner(),
            gpsi: ue.gpsi.map(Spanned::into_inner),
            app_layer_id: ue.app_layer_id.map(Spanned::into_inner),
            route: Route::new(
                &ue.route.get_ref().iter().map(waypoint).collect::<Vec<_>>(),
                ue.speed_kmh.map_or(0.0, HorizontalSpeed::get),
            ),
            accuracy: ue.accuracy.map_or(10.0, |accuracy| accuracy.get_ref().get()),
            latency: ue.latency_ms.map(|millis| Duration::from_millis(millis.into())),
            ranging: ue.ranging.unwrap_or(true),
            sleep: ue.sleep.map(Spanned::into_inner),
            rejection: ue.refuse.map(|cause| (cause.0, operations)),
        })
    }

    fn group(&self, index: usize, group: file::Group, ues: &HashMap<Supi, usize>) -> Result<Group> {
        let key = || format!("group[{index}].members");
        self.ensure(!group.members.get_ref().is_empty(), &group.members, key(), "needs at least one member")?;
        let mut seen = HashMap::new();
        let mut members = Vec::new();
        for supi in group.members.get_ref() {
            self.index_unique_id(&mut seen, Some(supi), index, key())?;
            let unknown = || {
                self.error(
                    Some(supi.span().start),
                    key(),
                    format!("{:?} is not the supi of a [[ue]]", supi.get_ref().as_str()),
                )
            };
            members.push(*ues.get(supi.get_ref()).ok_or_else(unknown)?);
        }
        let (external_id, internal_id) = (group.ext_id.map(Spanned::into_inner), group.int_id.map(Spanned::into_inner));
        Ok(Group { external_id, internal_id, members, rejection: group.refuse.map(|cause| cause.0) })
    }
}
