//! Reads the cell table from CSV, as a spreadsheet saves it or as OpenCelliD publishes it.
//!
//! The first row names the columns, in any order, and other columns are ignored. Fields may be separated by commas,
//! semicolons or tabs, and a number may have a decimal comma. Identities are decimal, or hexadecimal after `0x`: a spreadsheet
//! would take a bare `000000e12` for a number with an exponent.

use std::collections::HashMap;

use csv::{ByteRecord, ReaderBuilder};
use ngmlc_server::types::PlmnId;

use super::table::{Cell, CellTable, PlmnNumbers, Radio, numbers_of};
use crate::text::normalize;

/// No terrestrial cell reaches further, in metres.
const MAX_RADIUS: f64 = 200_000.0;
/// The columns of OpenCelliD, whose files for single countries have no header.
const OPEN_CELL_ID: &str =
    "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averagesignal";

/// The place of each column in a row.
struct Columns {
    count: usize,
    radio: Option<usize>,
    mcc: usize,
    mnc: usize,
    tac: usize,
    cell: usize,
    lat: usize,
    lon: usize,
    radius: usize,
    /// OpenCelliD's data comes from phones, and has rows that cannot be right. Those are passed over, whereas such a row in
    /// an operator's own table is an error.
    is_crowdsourced: bool,
}

/// Why a row gives no cell.
enum Fault {
    /// A field is not of its kind.
    Malformed(String),
    /// A field is empty, or has a value that cannot be right.
    OutOfRange(String),
}

impl Fault {
    /// Shows the text with escapes, since a space or a minus sign may only look like one.
    fn for_text(text: &str, why: String) -> Self {
        if text.is_empty() {
            return Self::OutOfRange(format!("{why}, and is empty"));
        }
        Self::Malformed(format!("{why}, and is \"{}\"", text[..text.floor_char_boundary(40)].escape_default()))
    }
}

fn field(row: &ByteRecord, index: usize) -> &str {
    str::from_utf8(row.get(index).unwrap_or_default().trim_ascii()).unwrap_or("?")
}

fn integer(row: &ByteRecord, index: usize, name: &str, max: u64) -> Result<u64, Fault> {
    let text = field(row, index);
    let number = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => i128::from_str_radix(&text[2..], 16),
        // Nine digits with a leading zero are how 3GPP writes a cell id in hexadecimal, so they must not pass for decimal.
        [b'0', _, ..] if max > 999 => {
            return Err(Fault::Malformed(format!(
                "{name} has leading zeros: write it in decimal, or in hexadecimal after 0x"
            )));
        }
        _ => text.parse(),
    };
    let number = number.map_err(|_| {
        let why = "must be a whole number with all its digits, in decimal or in hexadecimal after 0x";
        Fault::for_text(text, format!("{name} {why}"))
    })?;
    u64::try_from(number)
        .ok()
        .filter(|number| *number <= max)
        .ok_or_else(|| Fault::OutOfRange(format!("{name} must be 0 to {max}")))
}

fn real(row: &ByteRecord, index: usize, name: &str, min: f64, max: f64) -> Result<f64, Fault> {
    let text = field(row, index);
    let number = text.parse().or_else(|_| text.replacen(',', ".", 1).parse::<f64>());
    let number = number.map_err(|_| Fault::for_text(text, format!("{name} must be a number")))?;
    if (min..=max).contains(&number) {
        Ok(number)
    } else {
        Err(Fault::OutOfRange(format!("{name} must be {min} to {max}")))
    }
}

/// A radius such as `1,500` or `1.500` may have a separator of thousands, and would then be read as a thousandth of itself.
fn radius(row: &ByteRecord, index: usize) -> Result<f64, Fault> {
    if let [_, b',' | b'.', _, _, _] | [_, _, b',' | b'.', _, _, _] | [_, _, _, b',', _, _, _] =
        field(row, index).as_bytes()
    {
        return Err(Fault::Malformed("radius must have no separator of thousands, and not three decimals".to_owned()));
    }
    real(row, index, "radius", 1.0, MAX_RADIUS)
}

impl Columns {
    fn of(names: &[String]) -> Result<Self, String> {
        let find = |known: &[&str]| names.iter().position(|name| known.contains(&name.as_str()));
        let need = |known: &[&str]| {
            if names.iter().filter(|name| known.contains(&name.as_str())).count() > 1 {
                return Err(format!("two columns give `{}`", known[0]));
            }
            find(known).ok_or_else(|| format!("the first row must name the columns, and has no `{}`", known[0]))
        };
        Ok(Self {
            count: names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1),
            radio: find(&["radio"]),
            mcc: need(&["mcc"])?,
            mnc: need(&["mnc", "net"])?,
            tac: need(&["tac", "area"])?,
            cell: need(&["cell"])?,
            lat: need(&["lat", "latitude"])?,
            lon: need(&["lon", "longitude"])?,
            radius: need(&["radius", "range"])?,
            is_crowdsourced: find(&["net"]).is_some(),
        })
    }

    /// `None` for a cell of 2G or 3G, or of another network than `ours`, which has the digits of each MNC.
    fn cell(&self, row: &ByteRecord, ours: &HashMap<PlmnNumbers, u8>) -> Result<Option<Cell>, Fault> {
        // Either would put values into the wrong columns, or lose whole rows.
        if (self.count..row.len()).any(|index| !field(row, index).is_empty()) {
            let why = "has more fields than there are columns: a number or a name may have a separator in it";
            return Err(Fault::Malformed(why.to_owned()));
        }
        if row.as_slice().iter().any(|byte| b"\r\n".contains(byte)) {
            return Err(Fault::Malformed(
                "a field that ends here has a line break: a quote may be unclosed".to_owned(),
            ));
        }
        let radio = self.radio.map_or("NR", |index| field(row, index));
        let is = |names: &[&str]| names.iter().any(|name| radio.eq_ignore_ascii_case(name));
        let (radio, bits) = match () {
            () if is(&["NR", ""]) => (Radio::Nr, 36),
            () if is(&["LTE"]) => (Radio::Lte, 28),
            () if is(&["GSM", "UMTS", "CDMA", "NBIOT"]) => return Ok(None),
            () => return Err(Fault::OutOfRange("radio must be NR or LTE".to_owned())),
        };
        let plmn = (integer(row, self.mcc, "mcc", 999)? as u16, integer(row, self.mnc, "mnc", 999)? as u16);
        let written_digits = ours.is_empty().then(|| field(row, self.mnc).len().clamp(2, 3) as u8);
        let Some(mnc_digits) = written_digits.or_else(|| ours.get(&plmn).copied()) else { return Ok(None) };
        Ok(Some(Cell {
            plmn,
            mnc_digits,
            radio,
            id: integer(row, self.cell, "cell", (1 << bits) - 1)?,
            tac: integer(row, self.tac, "tac", 0xff_ffff)? as u32,
            lat: real(row, self.lat, "lat", -90.0, 90.0)?,
            lon: real(row, self.lon, "lon", -180.0, 180.0)?,
            radius: radius(row, self.radius)?,
        }))
    }
}

/// The separator that the first line has most of. That also covers Excel's line `sep=;`.
fn delimiter(text: &[u8]) -> u8 {
    let first = text.trim_ascii_start().split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    [b'\t', b';', b',']
        .into_iter()
        .max_by_key(|candidate| first.iter().filter(|byte| *byte == candidate).count())
        .unwrap_or(b',')
}

impl CellTable {
    /// Keeps only the cells of `plmns`, unless that is empty. An error names its line.
    pub fn from_csv(bytes: Vec<u8>, plmns: &[PlmnId]) -> Result<Self, String> {
        let text = normalize(bytes)?;
        let ours = plmns.iter().map(|plmn| (numbers_of(plmn), plmn.mnc.as_str().len() as u8)).collect();
        let mut reader =
            ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter(&text)).from_reader(&text[..]);
        let mut row = ByteRecord::new();
        let mut header = None;
        let mut cells = Vec::new();
        let mut passed_over = 0;
        // The reader's own count of lines is of no use after a blank line, or with CRLF.
        let line_of = |end: u64| line_ending_at(&text, end as usize);
        while reader.read_byte_record(&mut row).map_err(|error| error.to_string())? {
            let end = reader.position().byte();
            if row.as_slice().trim_ascii().is_empty() || header.is_none() && field(&row, 0).starts_with("sep=") {
                continue;
            }
            let columns = match &header {
                Some(columns) => columns,
                None => {
                    let names: Vec<_> = (0..row.len()).map(|index| field(&row, index).to_ascii_lowercase()).collect();
                    let is_data = row.len() == OPEN_CELL_ID.split(',').count()
                        && names[1].parse::<u16>().is_ok()
                        && names[0].parse::<u16>().is_err();
                    let columns = Columns::of(&if is_data {
                        OPEN_CELL_ID.split(',').map(str::to_owned).collect()
                    } else {
                        names
                    });
                    let columns = header.insert(columns.map_err(|why| format!("line {}: {why}", line_of(end)))?);
                    if !is_data {
                        continue;
                    }
                    columns
                }
            };
            match columns.cell(&row, &ours) {
                Ok(cell) => cells.extend(cell.map(|cell| (cell.key(), end, cell))),
                Err(Fault::OutOfRange(_)) if columns.is_crowdsourced => passed_over += 1,
                Err(Fault::Malformed(why) | Fault::OutOfRange(why)) => {
                    return Err(format!("line {}: {why}", line_of(end)));
                }
            }
        }
        if cells.is_empty() {
            return Err(format!("has no NR or LTE cell{}", if plmns.is_empty() { "" } else { " of core.plmns" }));
        }
        if passed_over > 0 {
            tracing::warn!(
                rows = passed_over,
                "rows of the cell table have a value out of its range, and are passed over"
            );
        }
        cells.sort_by_key(|(key, ..)| *key);
        if header.is_some_and(|columns| !columns.is_crowdsourced)
            && let Some(pair) = cells.windows(2).find(|pair| pair[0].0 == pair[1].0)
        {
            return Err(format!("line {}: line {} has the same cell", line_of(pair[1].1), line_of(pair[0].1)));
        }
        Ok(Self(cells.into_iter().map(|(.., cell)| cell).collect()))
    }
}

/// The line, from 1, of the row that ends at this offset. Lines may end in LF, CRLF or CR.
fn line_ending_at(text: &[u8], end: usize) -> usize {
    let before = text[..end].trim_ascii_end();
    let count = |wanted: u8| before.iter().filter(|byte| **byte == wanted).count();
    1 + count(b'\n').max(count(b'\r'))
}
