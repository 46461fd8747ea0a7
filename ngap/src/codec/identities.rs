//! Networks, tracking areas, cells and nodes.

use ngmlc_api::types::{Ecgi, EutraCellId, Mcc, Mnc, Ncgi, Nid, NrCellId, PlmnId, Tac, Tai};
use oxirush_ngap::{Bits, helpers, ngap};

use super::{Result, Wire, fields, read_all, unknown_kind};
use crate::{Cell, Error, NtnTaiInformation, RanNode};

fn bits(value: u64, length: u8) -> Result<Bits> {
    Bits::new(value, length.into()).map_err(Error::new)
}

/// Converts a bit string to an API type that is written in hex digits.
fn from_bits<T: std::str::FromStr<Err: std::fmt::Display>>(bits: Bits) -> Result<T> {
    format!("{:0width$x}", bits.value(), width = bits.len() / 4).parse().map_err(Error::new)
}

fn to_bits(digits: &str) -> Result<Bits> {
    Bits::new(u64::from_str_radix(digits, 16).map_err(Error::new)?, digits.len() * 4).map_err(Error::new)
}

/// Fails if there is a `nid`. NGAP carries one only as an extension of an NR location, whose writer removes it from the
/// cell and the TAI before they get here.
fn reject_nid(nid: &Option<Nid>) -> Result<()> {
    if nid.is_some() {
        return Err(Error::new("NGAP has no place for a nid here"));
    }
    Ok(())
}

impl Wire for Nid {
    type Asn<'a> = ngap::NID;

    fn read(nid: ngap::NID) -> Result<Self> {
        from_bits(nid.0)
    }

    fn write(&self) -> Result<ngap::NID> {
        to_bits(self.as_str()).map(ngap::NID)
    }
}

impl Wire for PlmnId {
    type Asn<'a> = ngap::PLMNIdentity;

    fn read(identity: ngap::PLMNIdentity) -> Result<Self> {
        let not_digits = || Error::new(format!("the PLMN identity {} is not made of digits", hex::encode(identity.0)));
        let (mcc, mnc) = helpers::plmn_from(&identity).ok_or_else(not_digits)?;
        Ok(Self::new(Mcc::new(mcc).map_err(Error::new)?, Mnc::new(mnc).map_err(Error::new)?))
    }

    fn write(&self) -> Result<ngap::PLMNIdentity> {
        helpers::plmn(self.mcc.as_str(), self.mnc.as_str()).map_err(Error::new)
    }
}

impl Wire for Tac {
    type Asn<'a> = ngap::TAC;

    fn read(tac: ngap::TAC) -> Result<Self> {
        Self::new(hex::encode(tac.0)).map_err(Error::new)
    }

    fn write(&self) -> Result<ngap::TAC> {
        let octets = hex::FromHex::from_hex(self.as_str());
        octets.map(ngap::TAC).map_err(|_| Error::new("a 5GS tracking area code has six hex digits"))
    }
}

impl Wire for Tai {
    type Asn<'a> = ngap::TAI;

    fn read(tai: ngap::TAI) -> Result<Self> {
        Ok(Self::new(PlmnId::read(tai.plmn_identity)?, Tac::read(tai.tac)?))
    }

    fn write(&self) -> Result<ngap::TAI> {
        reject_nid(&self.nid)?;
        Ok(ngap::TAI::new(self.plmn_id.write()?, self.tac.write()?, None))
    }
}

impl Wire for NtnTaiInformation {
    type Asn<'a> = ngap::NRNTNTAIInformation;

    fn read(ntn: ngap::NRNTNTAIInformation) -> Result<Self> {
        Ok(Self {
            ue_tac: ntn.ue_location_derived_tac_in_nr_ntn.map(Tac::read).transpose()?,
            ..Self::new(PlmnId::read(ntn.serving_plmn)?, read_all(ntn.tac_list_in_nr_ntn.0)?)
        })
    }

    fn write(&self) -> Result<ngap::NRNTNTAIInformation> {
        let tacs = ngap::TACListInNRNTN(self.tacs.iter().map(Wire::write).collect::<Result<_>>()?);
        let ue_tac = self.ue_tac.as_ref().map(Wire::write).transpose()?;
        Ok(ngap::NRNTNTAIInformation::new(self.plmn_id.write()?, tacs, ue_tac, None))
    }
}

impl Wire for Ncgi {
    type Asn<'a> = ngap::NRCGI;

    fn read(cell: ngap::NRCGI) -> Result<Self> {
        Ok(Self::new(PlmnId::read(cell.plmn_identity)?, from_bits::<NrCellId>(cell.nr_cell_identity.0)?))
    }

    fn write(&self) -> Result<ngap::NRCGI> {
        reject_nid(&self.nid)?;
        Ok(ngap::NRCGI::new(self.plmn_id.write()?, ngap::NRCellIdentity(to_bits(self.nr_cell_id.as_str())?), None))
    }
}

impl Wire for Ecgi {
    type Asn<'a> = ngap::EUTRACGI;

    fn read(cell: ngap::EUTRACGI) -> Result<Self> {
        Ok(Self::new(PlmnId::read(cell.plmn_identity)?, from_bits::<EutraCellId>(cell.eutra_cell_identity.0)?))
    }

    fn write(&self) -> Result<ngap::EUTRACGI> {
        reject_nid(&self.nid)?;
        Ok(ngap::EUTRACGI::new(
            self.plmn_id.write()?,
            ngap::EUTRACellIdentity(to_bits(self.eutra_cell_id.as_str())?),
            None,
        ))
    }
}

impl Wire for Cell {
    type Asn<'a> = ngap::NGRANCGI;

    fn read(cell: ngap::NGRANCGI) -> Result<Self> {
        match cell {
            ngap::NGRANCGI::nR_CGI(cell) => Ncgi::read(cell).map(Self::Nr),
            ngap::NGRANCGI::eUTRA_CGI(cell) => Ecgi::read(cell).map(Self::Eutra),
            _ => Err(unknown_kind("a cell")),
        }
    }

    fn write(&self) -> Result<ngap::NGRANCGI> {
        match self {
            Self::Nr(cell) => cell.write().map(ngap::NGRANCGI::nR_CGI),
            Self::Eutra(cell) => cell.write().map(ngap::NGRANCGI::eUTRA_CGI),
        }
    }
}

impl Wire for RanNode {
    type Asn<'a> = ngap::GlobalRANNodeID;

    fn read(node: ngap::GlobalRANNodeID) -> Result<Self> {
        use ngap::GlobalRANNodeID::{globalGNB_ID, globalNgENB_ID};
        use ngap::NgENBID::{longMacroNgENB_ID, macroNgENB_ID, shortMacroNgENB_ID};
        Ok(match node {
            globalGNB_ID(ngap::GlobalGNBID { plmn_identity, gnb_id: ngap::GNBID::gNB_ID(id), .. }) => {
                Self::Gnb { plmn_id: PlmnId::read(plmn_identity)?, id: id.value() as u32, bits: id.len() as u8 }
            }
            globalNgENB_ID(ngap::GlobalNgENBID {
                plmn_identity,
                ng_enb_id: macroNgENB_ID(id) | shortMacroNgENB_ID(id) | longMacroNgENB_ID(id),
                ..
            }) => Self::NgEnb { plmn_id: PlmnId::read(plmn_identity)?, id: id.value() as u32, bits: id.len() as u8 },
            other => Self::Other(fields::encode(&other)?),
        })
    }

    fn write(&self) -> Result<ngap::GlobalRANNodeID> {
        Ok(match self {
            Self::Gnb { plmn_id, id, bits: length } => {
                let id = ngap::GNBID::gNB_ID(bits((*id).into(), *length)?);
                ngap::GlobalRANNodeID::globalGNB_ID(ngap::GlobalGNBID::new(plmn_id.write()?, id, None))
            }
            Self::NgEnb { plmn_id, id, bits: length } => {
                let kind = match length {
                    18 => ngap::NgENBID::shortMacroNgENB_ID,
                    21 => ngap::NgENBID::longMacroNgENB_ID,
                    _ => ngap::NgENBID::macroNgENB_ID,
                };
                ngap::GlobalRANNodeID::globalNgENB_ID(ngap::GlobalNgENBID::new(
                    plmn_id.write()?,
                    kind(bits((*id).into(), *length)?),
                    None,
                ))
            }
            Self::Other(bytes) => fields::decode(bytes)?,
        })
    }
}
