//! What an AMF asks for (TS 38.413 clause 9.3.1.65).

use std::time::Duration;

use ngmlc_api::types::{Ncgi, PlmnId, ReportingArea, ReportingAreaType, Tai};
use serde::Serialize;

use crate::location::same_plmn;
use crate::{Cell, CellLocation, Error, OtherIe, Presence};

/// How many areas of interest a UE can have. Their reference ids run from 1 to this.
pub(crate) const MAX_AREAS: u8 = 64;
const MAX_TAIS_IN_AREA: usize = 16;
const MAX_CELLS_IN_AREA: usize = 256;

/// What a request starts or stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum EventType {
    /// One report, now.
    Direct,
    /// A report now, and at each change of cell.
    ChangeOfServingCell,
    /// A report now, and whenever the UE enters or leaves one of the areas.
    PresenceInArea,
    /// Ends [`ChangeOfServingCell`](Self::ChangeOfServingCell).
    StopChangeOfServingCell,
    /// Stops watching the areas that the request lists as cancelled.
    StopPresenceInArea,
    /// Ends all reporting for the UE.
    Cancel,
    /// Combines `ChangeOfServingCell` and `PresenceInArea`.
    ChangeOfServingCellAndPresenceInArea,
    /// Reports of an aerial UE's altitude.
    AerialFlightInformation,
    /// Ends the reports of an aerial UE's altitude.
    CancelAerialFlightInformation,
    /// The request holds a value from a later release. The whole request is kept undecoded in its `other_ies`, and is
    /// encoded from there.
    Unknown,
}

/// Location Reporting Request Type: the reporting that an AMF starts or stops. Its report area is always the cell,
/// since NGAP defines no other.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RequestType {
    /// What to start or stop.
    pub event_type: EventType,
    /// The areas to watch.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub areas: Vec<AreaOfInterest>,
    /// The reference id of an area to stop watching.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cancelled: Option<u8>,
    /// The reference ids of up to 63 more areas to stop watching.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_cancelled: Vec<u8>,
    /// Whether reports include the PSCell, and a change of PSCell causes a report.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub include_pscell: bool,
    /// When to report an aerial UE's altitude (IE 494).
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub aerial: Vec<AerialControl>,
    /// Further information elements.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl RequestType {
    /// Creates a request with only its event type set.
    pub fn new(event_type: EventType) -> Self {
        Self {
            event_type,
            areas: Vec::new(),
            cancelled: None,
            also_cancelled: Vec::new(),
            include_pscell: false,
            aerial: Vec::new(),
            other_ies: Vec::new(),
        }
    }

    /// Sets the areas to watch.
    #[must_use]
    pub fn areas(self, areas: impl IntoIterator<Item = AreaOfInterest>) -> Self {
        Self { areas: areas.into_iter().collect(), ..self }
    }

    /// Sets the areas to stop watching: the first as `cancelled`, and the rest as `also_cancelled`.
    #[must_use]
    pub fn cancel(self, reference_ids: impl IntoIterator<Item = u8>) -> Self {
        let mut ids = reference_ids.into_iter();
        Self { cancelled: ids.next(), also_cancelled: ids.collect(), ..self }
    }

    /// Asks for the PSCell.
    #[must_use]
    pub fn include_pscell(self, include_pscell: bool) -> Self {
        Self { include_pscell, ..self }
    }

    /// Sets when to report the altitude.
    #[must_use]
    pub fn aerial(self, controls: impl IntoIterator<Item = AerialControl>) -> Self {
        Self { aerial: controls.into_iter().collect(), ..self }
    }
}

/// A node of the radio network.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum RanNode {
    /// A gNB. Its id is the top bits of its cells' identities.
    Gnb {
        /// Its network.
        plmn_id: PlmnId,
        /// Its id.
        id: u32,
        /// The length of the id: 22 to 32.
        bits: u8,
    },
    /// An ng-eNB. Its id is the top bits of its cells' identities.
    NgEnb {
        /// Its network.
        plmn_id: PlmnId,
        /// Its id.
        id: u32,
        /// The length of the id: 18, 20 or 21.
        bits: u8,
    },
    /// A node that has no cells, as a Global RAN Node ID in aligned PER.
    Other(#[serde(serialize_with = "crate::message::as_hex")] Vec<u8>),
}

impl RanNode {
    fn serves(&self, cell: &Cell) -> bool {
        let ((Self::Gnb { plmn_id, id, bits }, Cell::Nr(_)) | (Self::NgEnb { plmn_id, id, bits }, Cell::Eutra(_))) =
            (self, cell)
        else {
            return false;
        };
        let (plmn, identity, length) = cell.parts();
        same_plmn(plmn, plmn_id) && length.checked_sub(*bits).is_some_and(|rest| identity >> rest == u64::from(*id))
    }
}

/// An area of interest: a UE is in it when it is in any of its parts.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AreaOfInterest {
    /// The id by which reports and cancellations refer to the area, from 1 to 64.
    pub reference_id: u8,
    /// Up to 16 tracking areas.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tais: Vec<Tai>,
    /// Up to 256 cells.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cells: Vec<Cell>,
    /// Up to 64 nodes, each standing for all of its cells.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ran_nodes: Vec<RanNode>,
}

impl AreaOfInterest {
    /// Creates an empty area.
    pub fn new(reference_id: u8) -> Self {
        Self { reference_id, tais: Vec::new(), cells: Vec::new(), ran_nodes: Vec::new() }
    }

    /// Packs reporting areas into as few areas of interest as possible, numbered from 1.
    ///
    /// Fails on a tracking area of EPS, which NGAP cannot name, and on an entry that lacks the identity that its type
    /// calls for.
    pub fn covering<'a>(areas: impl IntoIterator<Item = &'a ReportingArea>) -> Result<Vec<Self>, Error> {
        let mut tais = Vec::new();
        let mut cells = Vec::new();
        for (index, area) in areas.into_iter().enumerate() {
            match (&area.area_type, &area.tai, &area.ncgi, &area.ecgi) {
                (ReportingAreaType::FiveGsTrackingAreaIdentity, Some(tai), ..) if tai.tac.as_str().len() == 6 => {
                    tais.push(tai.clone())
                }
                (ReportingAreaType::NrCellGlobalIdentity, _, Some(cell), _) => cells.push(Cell::Nr(cell.clone())),
                (ReportingAreaType::EUtranCellGlobalIdentification, .., Some(cell)) => {
                    cells.push(Cell::Eutra(cell.clone()))
                }
                _ => {
                    return Err(Error::new(format!(
                        "area {index} is not a 5GS tracking area or a cell, with its identity"
                    )));
                }
            }
        }
        let mut tais = tais.chunks(MAX_TAIS_IN_AREA);
        let mut cells = cells.chunks(MAX_CELLS_IN_AREA);
        let count = u8::try_from(tais.len().max(cells.len())).ok().filter(|count| *count <= MAX_AREAS);
        let count = count.ok_or_else(|| Error::new("the areas do not fit into 64 areas of interest"))?;
        let area = |id| Self {
            tais: tais.next().unwrap_or_default().to_vec(),
            cells: cells.next().unwrap_or_default().to_vec(),
            ..Self::new(id)
        };
        Ok((1..=count).map(area).collect())
    }

    /// Its tracking areas and cells. Nodes are left out, since a [`ReportingArea`] cannot express a [`RanNode`].
    pub fn reporting_areas(&self) -> impl Iterator<Item = ReportingArea> {
        self.tais.iter().cloned().map(ReportingArea::from).chain(self.cells.iter().cloned().map(ReportingArea::from))
    }

    pub(crate) fn presence(&self, at: &CellLocation) -> Presence {
        let inside = self.cells.iter().any(|cell| cell.is_same_as(&at.cell))
            || self.ran_nodes.iter().any(|node| node.serves(&at.cell));
        if inside {
            Presence::In
        } else if self.tais.is_empty() && self.cells.is_empty() && self.ran_nodes.is_empty() {
            Presence::Unknown
        } else {
            at.presence_in(&self.tais)
        }
    }
}

/// Where an [`AerialControl`] applies.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum AerialArea {
    /// In a tracking area.
    Tai(Tai),
    /// In a node's cells.
    RanNode(RanNode),
    /// In one cell.
    Ncgi(Ncgi),
}

/// When to report an aerial UE's altitude, in one area.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AerialControl {
    /// Where this applies.
    pub area: AerialArea,
    /// The lower threshold in metres, from -420 to 10,000.
    pub lower_altitude: i32,
    /// The higher threshold in metres, from -420 to 10,000.
    pub higher_altitude: i32,
    /// One of [`PERIODS`](Self::PERIODS).
    #[serde(rename = "periodMs", serialize_with = "as_millis", skip_serializing_if = "Option::is_none")]
    pub period: Option<Duration>,
}

fn as_millis<S: serde::Serializer>(period: &Option<Duration>, serializer: S) -> Result<S::Ok, S::Error> {
    period.map(|period| u64::try_from(period.as_millis()).unwrap_or(u64::MAX)).serialize(serializer)
}

impl AerialControl {
    /// The periods that NGAP can ask for: from 120 ms to 30 minutes.
    pub const PERIODS: &[Duration] = &{
        const fn ms(millis: u64) -> Duration {
            Duration::from_millis(millis)
        }
        [
            ms(120),
            ms(240),
            ms(480),
            ms(640),
            ms(1024),
            ms(2048),
            ms(5120),
            ms(10_240),
            ms(20_480),
            ms(40_960),
            ms(60_000),
            ms(360_000),
            ms(720_000),
            ms(1_800_000),
        ]
    };

    /// Creates a control whose thresholds are the ends of `altitudes`, with no period.
    pub fn new(area: AerialArea, altitudes: std::ops::RangeInclusive<i32>) -> Self {
        Self { area, lower_altitude: *altitudes.start(), higher_altitude: *altitudes.end(), period: None }
    }

    /// Sets the period.
    #[must_use]
    pub fn period(self, period: Duration) -> Self {
        Self { period: Some(period), ..self }
    }

    /// Whether the UE is in the area of this control. Never in an E-UTRA cell, since only an NR location can carry
    /// flight information.
    pub(crate) fn applies(&self, at: &CellLocation) -> bool {
        matches!(at.cell, Cell::Nr(_))
            && match &self.area {
                AerialArea::Tai(tai) => at.presence_in(std::slice::from_ref(tai)) == Presence::In,
                AerialArea::RanNode(node) => node.serves(&at.cell),
                AerialArea::Ncgi(cell) => at.cell.is_same_as(&Cell::Nr(cell.clone())),
            }
    }
}
