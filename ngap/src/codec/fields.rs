//! Lists of information elements: those of a message, and the extensions of a structure.

use oxirush_ngap::ngap::{self, Criticality};
use oxirush_ngap::{Decode, Encode, aper};

use super::Result;
use crate::{Error, OtherIe};

/// Protocol IE ids, with their names for error messages.
pub mod id {
    pub type Id = (u16, &'static str);

    pub fn name((id, name): Id) -> String {
        format!("{name} (IE {id})")
    }

    pub const AMF_UE_ID: Id = (10, "AMF UE NGAP ID");
    pub const CAUSE: Id = (15, "Cause");
    pub const REQUEST_TYPE: Id = (33, "Location Reporting Request Type");
    pub const RAN_UE_ID: Id = (85, "RAN UE NGAP ID");
    pub const PRESENCE_LIST: Id = (116, "UE Presence in Area of Interest List");
    pub const USER_LOCATION: Id = (121, "User Location Information");
    pub const PSCELL: Id = (149, "PSCell Information");
    pub const ADDITIONAL_INFO: Id = (170, "Additional Location Information");
    pub const TAI: Id = (213, "TAI");
    pub const W_AGF: Id = (243, "W-AGF user location");
    pub const TNGF: Id = (244, "TNGF user location");
    pub const TWIF: Id = (248, "TWIF user location");
    pub const NID: Id = (263, "NID");
    pub const CABLE: Id = (275, "Global Cable ID");
    pub const NTN_TAI: Id = (287, "NR NTN TAI Information");
    pub const HFC_NODE_WITH_TAI: Id = (362, "HFC Node ID new");
    pub const CABLE_WITH_TAI: Id = (363, "Global Cable ID new");
    pub const ALSO_CANCELLED: Id = (368, "Additional Cancelled Location Reporting Reference ID List");
    pub const N3IWF_WITHOUT_PORT: Id = (439, "N3IWF user location without port number");
    pub const AERIAL_FAILED: Id = (446, "Aerial UE Flight Information Ongoing Reporting Failed");
    pub const FLIGHT: Id = (493, "Aerial UE Flight Information Reporting");
    pub const AERIAL_CONTROLS: Id = (494, "Aerial UE Flight Information Reporting Control List");
}

pub fn decode<'a, T: Decode<'a>>(bytes: &'a [u8]) -> Result<T> {
    // Only the text of the codec's error distinguishes a value from a later release from malformed bytes.
    aper::decode(bytes).map_err(|why| match why.to_string() {
        why if why.contains("after its extension marker") => Error::later_release(why),
        why => Error::new(why),
    })
}

pub fn encode<T: Encode>(value: &T) -> Result<Vec<u8>> {
    aper::encode_strict(value).map_err(Error::new)
}

impl OtherIe {
    pub(super) fn from_field(field: &ngap::ProtocolIEField<'_>) -> Self {
        Self { id: field.id.0, criticality: field.criticality as u8, value: field.value.to_vec() }
    }

    pub(super) fn encode_value((id, _): id::Id, criticality: Criticality, value: &impl Encode) -> Result<Self> {
        Ok(Self { id, criticality: criticality as u8, value: encode(value)? })
    }

    /// Whether a receiver that does not understand this IE must reject the message.
    pub(super) fn is_critical(&self) -> bool {
        self.criticality == Criticality::reject as u8
    }

    pub(super) fn into_field(self) -> ngap::ProtocolIEField<'static> {
        let criticality = match self.criticality {
            0 => Criticality::reject,
            1 => Criticality::ignore,
            _ => Criticality::notify,
        };
        ngap::ProtocolIEField { id: ngap::ProtocolIEID(self.id), criticality, value: self.value.into() }
    }
}

/// Reads a list of IEs. The caller takes those that it knows by id, and keeps the [`rest`](Self::rest) as `other_ies`.
pub struct IeReader {
    unread: Vec<OtherIe>,
    /// IEs that the caller asked for, but that hold a value from a later release.
    later: Vec<OtherIe>,
}

pub type Extensions = Option<ngap::ProtocolExtensionContainer<'static>>;

impl IeReader {
    pub fn of_message(container: ngap::ProtocolIEContainer<'_>) -> Result<Self> {
        Self::distinct(container.0.iter().map(OtherIe::from_field).collect())
    }

    pub fn of_extensions(container: Extensions) -> Result<Self> {
        let fields = container.into_iter().flat_map(|container| container.0);
        Self::distinct(
            fields
                .map(|it| OtherIe {
                    id: it.id.0,
                    criticality: it.criticality as u8,
                    value: it.extension_value.into_vec(),
                })
                .collect(),
        )
    }

    fn distinct(fields: Vec<OtherIe>) -> Result<Self> {
        let mut seen = std::collections::BTreeSet::new();
        match fields.iter().find(|field| !seen.insert(field.id)) {
            Some(field) => Err(Error::new(format!("IE {} is repeated", field.id))),
            None => Ok(Self { unread: fields, later: Vec::new() }),
        }
    }

    /// Takes and decodes an IE, if it is present. One that is not critical and holds a value from a later release
    /// counts as absent, and is kept for [`rest`](Self::rest).
    pub fn optional<T>(&mut self, id: id::Id, read: impl FnOnce(&[u8]) -> Result<T>) -> Result<Option<T>> {
        let Some(field) = self.take(id) else { return Ok(None) };
        match read(&field.value) {
            Err(error) if error.is_from_later_release() && !field.is_critical() => {
                self.later.push(field);
                Ok(None)
            }
            // `Error::new` drops the mark of a later release. So a critical IE fails the whole message, even if it is
            // nested in an IE that could be ignored.
            outcome => outcome.map(Some).map_err(|error| Error::new(error.within(id::name(id)))),
        }
    }

    pub fn required<T>(&mut self, id: id::Id, read: impl FnOnce(&OtherIe) -> Result<T>) -> Result<T> {
        let field = self.take(id).ok_or_else(|| Error::new(format!("{} is missing", id::name(id))))?;
        read(&field).map_err(|error| error.within(id::name(id)))
    }

    fn take(&mut self, (id, _): id::Id) -> Option<OtherIe> {
        let index = self.unread.iter().position(|field| field.id == id)?;
        Some(self.unread.remove(index))
    }

    pub fn rest(self) -> Vec<OtherIe> {
        [self.later, self.unread].concat()
    }
}

/// Builds a list of IEs, in the order of the calls.
pub struct IeWriter {
    written: Vec<OtherIe>,
    others: Vec<OtherIe>,
}

impl IeWriter {
    /// `others` are the `other_ies` of the value. They come last, unless `put` or `put_others` writes them earlier.
    pub fn with(others: &[OtherIe]) -> Self {
        Self { written: Vec::new(), others: others.to_vec() }
    }

    /// Appends an IE. If `value` is `None` and one of the others has this id, that one is appended instead, so that an
    /// IE that could not be decoded returns to its position.
    pub fn put(&mut self, id: id::Id, criticality: Criticality, value: Option<impl Encode>) -> Result<()> {
        match value {
            Some(value) => self.written.push(OtherIe::encode_value(id, criticality, &value)?),
            None => self.written.extend(self.others.extract_if(.., |field| field.id == id.0)),
        }
        Ok(())
    }

    pub fn put_encoded(&mut self, field: OtherIe) {
        self.written.push(field);
    }

    pub fn put_others(&mut self) {
        self.written.append(&mut self.others);
    }

    pub fn into_message(mut self) -> ngap::ProtocolIEContainer<'static> {
        self.put_others();
        ngap::ProtocolIEContainer(self.written.into_iter().map(OtherIe::into_field).collect())
    }

    pub fn into_extensions(self) -> Extensions {
        let extension = |field: ngap::ProtocolIEField<'static>| ngap::ProtocolExtensionField {
            id: ngap::ProtocolExtensionID(field.id.0),
            criticality: field.criticality,
            extension_value: field.value,
        };
        let fields = self.into_message().0;
        if fields.is_empty() {
            return None;
        }
        Some(ngap::ProtocolExtensionContainer(fields.into_iter().map(extension).collect()))
    }
}
