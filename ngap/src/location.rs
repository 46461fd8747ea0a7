//! Where a UE is (TS 38.413 clause 9.3.1.16).

use std::time::{Duration, SystemTime};

use ngmlc_api::types::{DateTime, Ecgi, Ncgi, PlmnId, ReportingArea, Tai};
use serde::Serialize;

use crate::{Error, Non3gppLocation, NtnTaiInformation, OtherIe, Presence};

/// User Location Information.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "the large one is the usual one")]
pub enum UserLocation {
    /// In an NR or E-UTRA cell.
    Cell(CellLocation),
    /// On WLAN or a fixed line.
    Non3gpp(Non3gppLocation),
    /// On a kind of access that a later release adds.
    Other(OtherIe),
}

impl From<CellLocation> for UserLocation {
    fn from(location: CellLocation) -> Self {
        Self::Cell(location)
    }
}

impl From<Non3gppLocation> for UserLocation {
    fn from(location: Non3gppLocation) -> Self {
        Self::Non3gpp(location)
    }
}

/// An NR or E-UTRA cell, by its global identity.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub enum Cell {
    /// NR.
    #[serde(rename = "ncgi")]
    Nr(Ncgi),
    /// E-UTRA.
    #[serde(rename = "ecgi")]
    Eutra(Ecgi),
}

pub(crate) fn same_plmn(a: &PlmnId, b: &PlmnId) -> bool {
    (&a.mcc, &a.mnc) == (&b.mcc, &b.mnc)
}

/// Unlike `==`, compares only the PLMN and the TAC, and ignores the case of hex digits.
fn same_tai(a: &Tai, b: &Tai) -> bool {
    same_plmn(&a.plmn_id, &b.plmn_id) && a.tac.as_str().eq_ignore_ascii_case(b.tac.as_str())
}

impl Cell {
    /// The network, the cell's identity, and how many bits that has.
    pub(crate) fn parts(&self) -> (&PlmnId, u64, u8) {
        let (plmn, digits, bits) = match self {
            Self::Nr(cell) => (&cell.plmn_id, cell.nr_cell_id.as_str(), 36),
            Self::Eutra(cell) => (&cell.plmn_id, cell.eutra_cell_id.as_str(), 28),
        };
        (plmn, u64::from_str_radix(digits, 16).expect("the type holds only hex digits"), bits)
    }

    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        let (plmn, identity, bits) = self.parts();
        let (other_plmn, other_identity, other_bits) = other.parts();
        same_plmn(plmn, other_plmn) && identity == other_identity && bits == other_bits
    }
}

impl From<Ncgi> for Cell {
    fn from(cell: Ncgi) -> Self {
        Self::Nr(cell)
    }
}

impl From<Ecgi> for Cell {
    fn from(cell: Ecgi) -> Self {
        Self::Eutra(cell)
    }
}

impl From<Cell> for ReportingArea {
    fn from(cell: Cell) -> Self {
        match cell {
            Cell::Nr(cell) => cell.into(),
            Cell::Eutra(cell) => cell.into(),
        }
    }
}

/// A UE's location in the radio network.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CellLocation {
    /// The serving cell. In a private network, an NR cell and its tracking area have the `nid`.
    #[serde(flatten)]
    pub cell: Cell,
    /// The UE's tracking area. In a satellite cell where the gNB does not know it, this is only the first that `ntn`
    /// lists.
    pub tai: Tai,
    /// For an NR cell of a satellite (IE 287).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ntn: Option<NtnTaiInformation>,
    /// When the UE was known to be there. Absent means now.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub timestamp: Option<Timestamp>,
    /// Under dual connectivity, the secondary node's primary cell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pscell: Option<Cell>,
    /// For an aerial UE in an NR cell (IE 493).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flight: Option<FlightInformation>,
    /// Further information elements, such as that for a mobile relay.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl CellLocation {
    /// Creates one from its mandatory parts.
    pub fn new(cell: impl Into<Cell>, tai: Tai) -> Self {
        Self { cell: cell.into(), tai, ntn: None, timestamp: None, pscell: None, flight: None, other_ies: Vec::new() }
    }

    /// Sets the PSCell.
    #[must_use]
    pub fn pscell(self, cell: impl Into<Cell>) -> Self {
        Self { pscell: Some(cell.into()), ..self }
    }

    /// Makes it a satellite's cell, and sets `tai` to agree.
    #[must_use]
    pub fn ntn(mut self, ntn: NtnTaiInformation) -> Self {
        if let Some(tai) = ntn.candidates().next() {
            self.tai.plmn_id = tai.plmn_id;
            self.tai.tac = tai.tac;
        }
        Self { ntn: Some(ntn), ..self }
    }

    /// The tracking areas that the UE may be in.
    fn tracking_areas(&self) -> Vec<Tai> {
        self.ntn.as_ref().map_or_else(|| vec![self.tai.clone()], |ntn| ntn.candidates().collect())
    }

    /// The UE's presence in a set of tracking areas. It is unknown if only some of those that the UE may be in belong
    /// to the set, as can happen in a satellite cell.
    pub(crate) fn presence_in(&self, tais: &[Tai]) -> Presence {
        let ours = self.tracking_areas();
        match ours.iter().filter(|tai| tais.iter().any(|other| same_tai(tai, other))).count() {
            0 => Presence::Out,
            shared if shared == ours.len() => Presence::In,
            _ => Presence::Unknown,
        }
    }

    pub(crate) fn has_same_tracking_areas(&self, other: &Self) -> bool {
        self.presence_in(&other.tracking_areas()) == Presence::In
            && other.presence_in(&self.tracking_areas()) == Presence::In
    }
}

/// How high an aerial UE was, and when.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FlightInformation {
    /// In metres, from -420 to 10,000.
    pub altitude: i32,
    /// When the UE was at that altitude.
    pub timestamp: Timestamp,
}

impl FlightInformation {
    /// Creates one from an altitude in metres, and its time.
    pub fn new(altitude: i32, timestamp: Timestamp) -> Self {
        Self { altitude, timestamp }
    }
}

/// An NGAP time stamp: the 32-bit seconds of an NTP timestamp. As in RFC 4330, it is read as a time between 1968 and
/// 2104, which handles the count's wrap in 2036.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Timestamp(pub(crate) u32);

impl Timestamp {
    /// The earliest time that can be expressed, whose count is `0x8000_0000`. NTP counts from 1900, which is
    /// 2,208,988,800 seconds before the Unix epoch.
    fn earliest() -> SystemTime {
        SystemTime::UNIX_EPOCH - Duration::from_secs(2_208_988_800 - (1 << 31))
    }

    /// Truncates to whole seconds, and clamps to the range that NGAP can express.
    pub(crate) fn nearest(time: SystemTime) -> Self {
        let seconds = time.duration_since(Self::earliest()).unwrap_or_default().as_secs();
        Self(u32::try_from(seconds).unwrap_or(u32::MAX) ^ (1 << 31))
    }
}

impl From<Timestamp> for SystemTime {
    fn from(timestamp: Timestamp) -> Self {
        Timestamp::earliest() + Duration::from_secs((timestamp.0 ^ (1 << 31)).into())
    }
}

/// Truncates to whole seconds.
impl TryFrom<SystemTime> for Timestamp {
    type Error = Error;

    fn try_from(time: SystemTime) -> Result<Self, Error> {
        let nearest = Self::nearest(time);
        let fits = time.duration_since(nearest.into()).is_ok_and(|rest| rest.as_secs() == 0);
        if fits { Ok(nearest) } else { Err(Error::new("an NGAP timestamp lies between 1968 and 2104")) }
    }
}

impl From<Timestamp> for DateTime {
    fn from(timestamp: Timestamp) -> Self {
        Self::try_from(SystemTime::from(timestamp)).expect("1968 to 2104 is within RFC 3339's years")
    }
}

/// Truncates to whole seconds.
impl TryFrom<&DateTime> for Timestamp {
    type Error = Error;

    fn try_from(time: &DateTime) -> Result<Self, Error> {
        time.to_system_time().try_into()
    }
}

impl Serialize for Timestamp {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        DateTime::from(*self).serialize(serializer)
    }
}
