// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.571.

use super::*;

/// `Guami` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Guami {
    /// `plmnId` on the wire.
    pub plmn_id: PlmnIdNid,
    /// The AMF that serves the UE, where that is known. `amfId` on the wire.
    pub amf_id: AmfId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl Guami {
    /// With the required members, and no other.
    pub fn new(plmn_id: impl Into<PlmnIdNid>, amf_id: impl Into<AmfId>) -> Self {
        Self { plmn_id: plmn_id.into(), amf_id: amf_id.into(), extensions: Extensions::new() }
    }
}

impl Object for Guami {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut plmn_id = None;
        let mut amf_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => plmn_id = reader.required::<PlmnIdNid>("plmnId")?,
                _ => amf_id = reader.required::<AmfId>("amfId")?,
            }
        }
        let required_members = [("plmnId", plmn_id.is_some()), ("amfId", amf_id.is_some())];
        let Some(plmn_id) = plmn_id else { return Err(Fault::absent(&required_members)) };
        let Some(amf_id) = amf_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { plmn_id, amf_id, extensions: members.unknown })
    }

    member_names!(("plmnId", 0), ("amfId", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<PlmnIdNid>("plmnId", &self.plmn_id)?;
        visitor.required::<AmfId>("amfId", &self.amf_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(Guami);
composite_impls!(Guami, is_request: false);
schema_impl!(
    Guami,
    "Guami",
    r#"{"type":"object","required":["plmnId","amfId"],"properties":{"plmnId":{"$ref":"PlmnIdNid"},"amfId":{"$ref":"AmfId"}}}"#,
    AmfId,
    PlmnIdNid
);
