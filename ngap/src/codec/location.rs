//! User Location Information.

use ngmlc_api::types::{Ecgi, Ncgi, Nid, Tai};
use oxirush_ngap::ngap::{
    self, Criticality::*, UserLocationInformation as Asn, UserLocationInformationWAGF as Wireline,
};
use oxirush_ngap::{BitString, Encode};

use super::fields::{Extensions, IeReader, IeWriter, decode, id};
use super::request::read_altitude;
use super::{Result, Wire};
use crate::*;

fn read_time(time: ngap::TimeStamp) -> Timestamp {
    Timestamp(u32::from_be_bytes(time.0))
}

fn write_time(time: Timestamp) -> ngap::TimeStamp {
    ngap::TimeStamp(time.0.to_be_bytes())
}

fn read_port(port: ngap::PortNumber) -> u16 {
    u16::from_be_bytes(port.0)
}

fn write_port(port: u16) -> ngap::PortNumber {
    ngap::PortNumber(port.to_be_bytes())
}

impl Wire for TransportAddress {
    type Asn<'a> = ngap::TransportLayerAddress<'a>;

    fn read(address: Self::Asn<'_>) -> Result<Self> {
        Ok(Self { octets: address.0.as_octets().to_vec(), bits: address.0.len() })
    }

    fn write(&self) -> Result<Self::Asn<'static>> {
        BitString::new(self.octets.clone(), self.bits).map(ngap::TransportLayerAddress).map_err(Error::new)
    }
}

impl Wire for UserLocation {
    type Asn<'a> = Asn<'a>;

    fn read(location: Asn<'_>) -> Result<Self> {
        match location {
            Asn::userLocationInformationNR(it) => {
                read_cell(Ncgi::read(it.nr_cgi)?.into(), it.tai, it.time_stamp, it.ie_extensions)
            }
            Asn::userLocationInformationEUTRA(it) => {
                read_cell(Ecgi::read(it.eutra_cgi)?.into(), it.tai, it.time_stamp, it.ie_extensions)
            }
            Asn::userLocationInformationN3IWF_with_PortNumber(it) => {
                let access =
                    Non3gppAccess::N3iwf { address: Wire::read(it.ip_address)?, port: Some(read_port(it.port_number)) };
                read_non_3gpp(access, None, it.ie_extensions)
            }
            Asn::choice_Extensions(field) => {
                let field = OtherIe::from_field(&field);
                match read_extension_access(&field) {
                    Ok(Some(location)) => Ok(location),
                    Err(error) if !error.is_from_later_release() || field.is_critical() => Err(error),
                    _ => Ok(Self::Other(field)),
                }
            }
        }
    }

    fn write(&self) -> Result<Asn<'static>> {
        match self {
            Self::Cell(location) => write_cell(location),
            Self::Non3gpp(location) => write_non_3gpp(location),
            Self::Other(field) => Ok(Asn::choice_Extensions(field.clone().into_field())),
        }
    }
}

fn read_cell(
    mut cell: Cell,
    stated: ngap::TAI,
    time: Option<ngap::TimeStamp>,
    extensions: Extensions,
) -> Result<UserLocation> {
    let mut ies = IeReader::of_extensions(extensions)?;
    let pscell = ies.optional(id::PSCELL, |bytes| Cell::read(decode(bytes)?))?;
    let Cell::Nr(nr) = &mut cell else {
        let location = CellLocation::new(cell, Tai::read(stated)?);
        return Ok(CellLocation { timestamp: time.map(read_time), pscell, other_ies: ies.rest(), ..location }.into());
    };
    nr.nid = ies.optional(id::NID, |bytes| Nid::read(decode(bytes)?))?;
    let mut ntn = ies.optional(id::NTN_TAI, |bytes| NtnTaiInformation::read(decode(bytes)?))?;
    let mut tai = read_tai(stated, ntn.as_mut())?;
    tai.nid = nr.nid.clone();
    let flight = ies.optional(id::FLIGHT, |bytes| {
        let flight: ngap::AerialUEFlightInformationReporting = decode(bytes)?;
        Ok(FlightInformation::new(read_altitude(flight.altitude)?, read_time(flight.time_stamp)))
    })?;
    Ok(CellLocation { cell, tai, ntn, timestamp: time.map(read_time), pscell, flight, other_ies: ies.rest() }.into())
}

/// Returns the UE's TAI. If there is NTN TAI information, it comes from there: the location's own TAI is then to be
/// ignored, and may be filler (clause 9.3.1.16).
fn read_tai(stated: ngap::TAI, ntn: Option<&mut NtnTaiInformation>) -> Result<Tai> {
    let Some(ntn) = ntn else { return Tai::read(stated) };
    let tai = ntn.candidates().next().ok_or_else(|| Error::new("the NTN TAI information lists no tracking area"))?;
    let octets = |tai: ngap::TAI| (tai.plmn_identity.0, tai.tac.0);
    let stated = octets(stated);
    ntn.ignored_tai = (stated != octets(tai.write()?)).then_some(stated);
    Ok(tai)
}

fn write_cell(location: &CellLocation) -> Result<Asn<'static>> {
    let mut ies = IeWriter::with(&location.other_ies);
    let time = location.timestamp.map(write_time);
    ies.put(id::PSCELL, ignore, location.pscell.as_ref().map(Wire::write).transpose()?)?;
    let mut cell = match &location.cell {
        Cell::Nr(cell) => cell.clone(),
        Cell::Eutra(_) if location.flight.is_some() || location.ntn.is_some() => {
            return Err(Error::new("only an NR location can carry flight information or NTN TAI information"));
        }
        Cell::Eutra(cell) => {
            let eutra = ngap::UserLocationInformationEUTRA::new(
                cell.write()?,
                location.tai.write()?,
                time,
                ies.into_extensions(),
            );
            return Ok(Asn::userLocationInformationEUTRA(eutra));
        }
    };
    let mut tai = location.tai.clone();
    let nid = match (cell.nid.take(), tai.nid.take()) {
        (Some(a), Some(b)) if !a.as_str().eq_ignore_ascii_case(b.as_str()) => {
            return Err(Error::new("the cell and its tracking area have different nids"));
        }
        (a, b) => a.or(b),
    };
    ies.put(id::NID, reject, nid.as_ref().map(Wire::write).transpose()?)?;
    ies.put(id::NTN_TAI, ignore, location.ntn.as_ref().map(Wire::write).transpose()?)?;
    ies.put_others();
    let flight = location.flight.map(|it| {
        ngap::AerialUEFlightInformationReporting::new(
            ngap::Altitude(it.altitude.into()),
            write_time(it.timestamp),
            None,
        )
    });
    ies.put(id::FLIGHT, ignore, flight)?;
    let tai = match location.ntn.as_ref().and_then(|ntn| ntn.ignored_tai) {
        Some((plmn, tac)) => ngap::TAI::new(ngap::PLMNIdentity(plmn), ngap::TAC(tac), None),
        None => tai.write()?,
    };
    Ok(Asn::userLocationInformationNR(ngap::UserLocationInformationNR::new(
        cell.write()?,
        tai,
        time,
        ies.into_extensions(),
    )))
}

/// The tracking area is a field of the newer structures, and an extension of the older ones.
fn read_non_3gpp(access: Non3gppAccess, tai: Option<ngap::TAI>, extensions: Extensions) -> Result<UserLocation> {
    let mut ies = IeReader::of_extensions(extensions)?;
    let tai = if tai.is_some() { tai } else { ies.optional(id::TAI, |bytes| decode(bytes))? };
    Ok(Non3gppLocation { access, tai: tai.map(Tai::read).transpose()?, other_ies: ies.rest() }.into())
}

/// Reads the kinds of access that were added after Release 15, as extensions of the CHOICE. `None` for an unknown kind.
fn read_extension_access(field: &OtherIe) -> Result<Option<UserLocation>> {
    let bytes = field.value.as_slice();
    let location = match field.id {
        code if code == id::N3IWF_WITHOUT_PORT.0 => {
            let it: ngap::UserLocationInformationN3IWFWithoutPortNumber<'_> = decode(bytes)?;
            read_non_3gpp(
                Non3gppAccess::N3iwf { address: Wire::read(it.ip_address)?, port: None },
                it.tai,
                it.ie_extensions,
            )
        }
        code if code == id::TNGF.0 => {
            let it: ngap::UserLocationInformationTNGF<'_> = decode(bytes)?;
            let address = Wire::read(it.ip_address)?;
            let port = it.port_number.map(read_port);
            read_non_3gpp(
                Non3gppAccess::Tngf { tnap_id: it.tnap_id.0.into_vec(), address, port },
                None,
                it.ie_extensions,
            )
        }
        code if code == id::TWIF.0 => {
            let it: ngap::UserLocationInformationTWIF<'_> = decode(bytes)?;
            let address = Wire::read(it.ip_address)?;
            let port = it.port_number.map(read_port);
            read_non_3gpp(
                Non3gppAccess::Twif { twap_id: it.twap_id.0.into_vec(), address, port },
                None,
                it.ie_extensions,
            )
        }
        code if code == id::W_AGF.0 => return read_wireline(decode(bytes)?),
        _ => return Ok(None),
    };
    location.map(Some)
}

fn read_wireline(location: Wireline<'_>) -> Result<Option<UserLocation>> {
    let node = |id: ngap::HFCNodeID<'_>| Non3gppAccess::HfcNode { hfc_node_id: id.0.into_vec() };
    let cable = |id: ngap::GlobalCableID<'_>| Non3gppAccess::Cable { global_cable_id: id.0.into_vec() };
    let (access, tai, extensions) = match location {
        Wireline::globalLine_ID(it) => {
            let is_pon = it.line_type.map(|kind| kind == ngap::LineType::pon);
            (
                Non3gppAccess::Line { global_line_id: it.global_line_identity.0.into_vec(), is_pon },
                None,
                it.ie_extensions,
            )
        }
        Wireline::hFCNode_ID(id) => (node(id), None, None),
        Wireline::choice_Extensions(field) if field.id.0 == id::CABLE.0 => (cable(decode(&field.value)?), None, None),
        Wireline::choice_Extensions(field) if field.id.0 == id::HFC_NODE_WITH_TAI.0 => {
            let it: ngap::HFCNodeIDNew<'_> = decode(&field.value)?;
            (node(it.hfc_node_id), Some(it.tai), it.ie_extensions)
        }
        Wireline::choice_Extensions(field) if field.id.0 == id::CABLE_WITH_TAI.0 => {
            let it: ngap::GlobalCableIDNew<'_> = decode(&field.value)?;
            (cable(it.global_cable_id), Some(it.tai), it.ie_extensions)
        }
        Wireline::choice_Extensions(_) => return Ok(None),
    };
    read_non_3gpp(access, tai, extensions).map(Some)
}

fn extension_field(id: id::Id, value: &impl Encode) -> Result<ngap::ProtocolIEField<'static>> {
    OtherIe::encode_value(id, ignore, value).map(OtherIe::into_field)
}

fn write_non_3gpp(location: &Non3gppLocation) -> Result<Asn<'static>> {
    let tai = location.tai.as_ref().map(Wire::write).transpose()?;
    let others = IeWriter::with(&location.other_ies).into_extensions();
    let mut ies = IeWriter::with(&location.other_ies);
    ies.put(id::TAI, ignore, tai.clone())?;
    let with_tai = ies.into_extensions();
    let wireline = |location: Wireline<'_>| extension_field(id::W_AGF, &location);
    let field = match (location.access.clone(), tai) {
        (Non3gppAccess::N3iwf { address, port: Some(port) }, _) => {
            let location =
                ngap::UserLocationInformationN3IWFWithPortNumber::new(address.write()?, write_port(port), with_tai);
            return Ok(Asn::userLocationInformationN3IWF_with_PortNumber(location));
        }
        (Non3gppAccess::N3iwf { address, port: None }, tai) => extension_field(
            id::N3IWF_WITHOUT_PORT,
            &ngap::UserLocationInformationN3IWFWithoutPortNumber::new(address.write()?, tai, others),
        ),
        (Non3gppAccess::Tngf { tnap_id, address, port }, _) => extension_field(
            id::TNGF,
            &ngap::UserLocationInformationTNGF::new(
                ngap::TNAPID(tnap_id.into()),
                address.write()?,
                port.map(write_port),
                with_tai,
            ),
        ),
        (Non3gppAccess::Twif { twap_id, address, port }, _) => extension_field(
            id::TWIF,
            &ngap::UserLocationInformationTWIF::new(
                ngap::TWAPID(twap_id.into()),
                address.write()?,
                port.map(write_port),
                with_tai,
            ),
        ),
        (Non3gppAccess::Line { global_line_id, is_pon }, _) => {
            let kind = is_pon.map(|is_pon| if is_pon { ngap::LineType::pon } else { ngap::LineType::dsl });
            wireline(Wireline::globalLine_ID(ngap::GlobalLineID::new(
                ngap::GlobalLineIdentity(global_line_id.into()),
                kind,
                with_tai,
            )))
        }
        (Non3gppAccess::HfcNode { hfc_node_id }, None) => {
            wireline(Wireline::hFCNode_ID(ngap::HFCNodeID(hfc_node_id.into())))
        }
        (Non3gppAccess::HfcNode { hfc_node_id }, Some(tai)) => {
            let node = ngap::HFCNodeIDNew::new(ngap::HFCNodeID(hfc_node_id.into()), tai, others);
            wireline(Wireline::choice_Extensions(extension_field(id::HFC_NODE_WITH_TAI, &node)?))
        }
        (Non3gppAccess::Cable { global_cable_id }, None) => wireline(Wireline::choice_Extensions(extension_field(
            id::CABLE,
            &ngap::GlobalCableID(global_cable_id.into()),
        )?)),
        (Non3gppAccess::Cable { global_cable_id }, Some(tai)) => {
            let cable = ngap::GlobalCableIDNew::new(ngap::GlobalCableID(global_cable_id.into()), tai, others);
            wireline(Wireline::choice_Extensions(extension_field(id::CABLE_WITH_TAI, &cable)?))
        }
    };
    field.map(Asn::choice_Extensions)
}
