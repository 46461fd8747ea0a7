//! The table, and finding a cell by its identity.

use ngmlc_server::amf::UserLocation;
use ngmlc_server::types::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Radio {
    Nr,
    Lte,
}

/// A PLMN as numbers, because spreadsheets and OpenCelliD drop leading zeros.
pub(super) type PlmnNumbers = (u16, u16);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub(super) plmn: PlmnNumbers,
    pub(super) mnc_digits: u8,
    pub(super) radio: Radio,
    pub(super) id: u64,
    pub(super) tac: u32,
    pub lat: f64,
    pub lon: f64,
    /// In metres.
    pub radius: f64,
}

/// The cells, in the order of their keys.
#[derive(Default)]
pub struct CellTable(pub(super) Vec<Cell>);

pub(super) fn numbers_of(plmn: &PlmnId) -> PlmnNumbers {
    (plmn.mcc.as_str().parse().unwrap_or_default(), plmn.mnc.as_str().parse().unwrap_or_default())
}

/// One number for a cell's identity, since that sorts fast. An NR cell id has 36 bits, and an MCC and an MNC have 10 each.
fn key((mcc, mnc): PlmnNumbers, radio: Radio, id: u64) -> u64 {
    u64::from(mcc) << 47 | u64::from(mnc) << 37 | (radio as u64) << 36 | id
}

impl Cell {
    pub(super) fn key(&self) -> u64 {
        key(self.plmn, self.radio, self.id)
    }

    pub fn centre(&self) -> GeographicalCoordinates {
        GeographicalCoordinates::new(Longitude::clamped(self.lon), Latitude::clamped(self.lat))
    }

    fn plmn_id(&self) -> Option<PlmnId> {
        let mnc = Mnc::new(format!("{:01$}", self.plmn.1, self.mnc_digits.into())).ok()?;
        Some(PlmnId::new(Mcc::new(format!("{:03}", self.plmn.0)).ok()?, mnc))
    }

    /// `None` only for numbers that the reader refuses.
    pub(super) fn as_area(&self) -> Option<ReportingArea> {
        Some(match self.radio {
            Radio::Nr => Ncgi::new(self.plmn_id()?, NrCellId::new(format!("{:09x}", self.id)).ok()?).into(),
            Radio::Lte => Ecgi::new(self.plmn_id()?, EutraCellId::new(format!("{:07x}", self.id)).ok()?).into(),
        })
    }

    pub(super) fn tracking_area(&self) -> Option<ReportingArea> {
        Some(Tai::new(self.plmn_id()?, Tac::new(format!("{:06x}", self.tac)).ok()?).into())
    }
}

impl CellTable {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The cell that the AMF names. OpenCelliD may list one cell in several tracking areas, and the AMF's is then preferred.
    pub fn find(&self, location: &UserLocation) -> Option<&Cell> {
        let nr = location.nr_location.as_ref().filter(|it| !it.ignore_ncgi_or_default());
        let nr = nr.map(|it| (&it.ncgi.plmn_id, Radio::Nr, it.ncgi.nr_cell_id.as_str(), &it.tai));
        let lte = location.eutra_location.as_ref().filter(|it| !it.ignore_ecgi_or_default());
        let lte = lte.map(|it| (&it.ecgi.plmn_id, Radio::Lte, it.ecgi.eutra_cell_id.as_str(), &it.tai));
        let (plmn, radio, id, tai) = nr.or(lte)?;
        let wanted = key(numbers_of(plmn), radio, u64::from_str_radix(id, 16).ok()?);
        let tac = u32::from_str_radix(tai.tac.as_str(), 16).ok();
        let same =
            self.0[self.0.partition_point(|cell| cell.key() < wanted)..].iter().take_while(|cell| cell.key() == wanted);
        same.min_by_key(|cell| Some(cell.tac) != tac)
    }
}
