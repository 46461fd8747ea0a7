//! Lists of information elements: those of a message, and the extensions of a structure.

use oxirush_ngap::ngap::{self, Criticality};
use oxirush_ngap::{Decode, Encode, aper};

use super::Result;
use crate::{Error, OtherIe};

/// Protocol IE ids, with their names for error messages.
pub mod id {
    pub type Id = (u16, &'static str);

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
    pub const HFC_NODE_WITH_TAI: Id = (362, "HFC Node ID new");
    pub const CABLE_WITH_TAI: Id = (363, "Global Cable ID new");
    pub const ALSO_CANCELLED: Id = (368, "Additional Cancelled Location Reporting Reference ID List");
    pub const N3IWF_WITHOUT_PORT: Id = (439, "N3IWF user location without port number");
    pub const AERIAL_FAILED: Id = (446, "Aerial UE Flight Information Ongoing Reporting Failed");
    pub const FLIGHT: Id = (493, "Aerial UE Flight Information Reporting");
    pub const AERIAL_CONTROLS: Id = (494, "Aerial UE Flight Information Reporting Control List");
}

pub fn decode<'a, T: Decode<'a>>(bytes: &'a [u8]) -> Result<T> {
    aper::decode(bytes).map_err(Error::new)
}

pub fn encode<T: Encode>(value: &T) -> Result<Vec<u8>> {
    aper::encode_strict(value).map_err(Error::new)
}

impl OtherIe {
    pub(super) fn of(field: &ngap::ProtocolIEField<'_>) -> Self {
        Self { id: field.id.0, criticality: field.criticality as u8, value: field.value.to_vec() }
    }

    pub(super) fn holding((id, _): id::Id, criticality: Criticality, value: &impl Encode) -> Result<Self> {
        Ok(Self { id, criticality: criticality as u8, value: encode(value)? })
    }

    pub(super) fn into_field(self) -> ngap::ProtocolIEField<'static> {
        let criticality = [Criticality::reject, Criticality::ignore].get(usize::from(self.criticality)).copied();
        ngap::ProtocolIEField {
            id: ngap::ProtocolIEID(self.id),
            criticality: criticality.unwrap_or(Criticality::notify),
            value: self.value.into(),
        }
    }
}

/// When reading, the elements that have not been taken yet. When writing, those that have been put.
#[derive(Default)]
pub struct Fields(pub Vec<OtherIe>);

pub type Extensions = Option<ngap::ProtocolExtensionContainer<'static>>;

impl Fields {
    pub fn of_message(container: ngap::ProtocolIEContainer<'_>) -> Result<Self> {
        Self::distinct(container.0.iter().map(OtherIe::of).collect())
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
            None => Ok(Self(fields)),
        }
    }

    pub fn optional<T>(&mut self, (id, name): id::Id, read: impl FnOnce(&[u8]) -> Result<T>) -> Result<Option<T>> {
        let Some(index) = self.0.iter().position(|field| field.id == id) else { return Ok(None) };
        read(&self.0.remove(index).value).map(Some).map_err(|why| Error::new(format!("{name} (IE {id}): {why}")))
    }

    pub fn required<T>(&mut self, id: id::Id, read: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
        self.optional(id, read)?.ok_or_else(|| Error::new(format!("{} (IE {}) is missing", id.1, id.0)))
    }

    pub fn put(&mut self, id: id::Id, criticality: Criticality, value: Option<impl Encode>) -> Result<()> {
        self.0.extend(value.map(|value| OtherIe::holding(id, criticality, &value)).transpose()?);
        Ok(())
    }

    pub fn and(mut self, others: &[OtherIe]) -> Self {
        self.0.extend_from_slice(others);
        self
    }

    pub fn into_message(self) -> ngap::ProtocolIEContainer<'static> {
        ngap::ProtocolIEContainer(self.0.into_iter().map(OtherIe::into_field).collect())
    }

    pub fn into_extensions(self) -> Extensions {
        let extension = |field: ngap::ProtocolIEField<'static>| ngap::ProtocolExtensionField {
            id: ngap::ProtocolExtensionID(field.id.0),
            criticality: field.criticality,
            extension_value: field.value,
        };
        Some(ngap::ProtocolExtensionContainer(self.into_message().0.into_iter().map(extension).collect()))
            .filter(|it| !it.0.is_empty())
    }
}
