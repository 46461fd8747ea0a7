// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.572.

use super::*;

/// `RelatedUe` of TS 29.572.
#[doc(alias = "RelatedUe")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct LmfRelatedUe {
    /// `applicationlayerId` on the wire.
    pub application_layer_id: ApplicationLayerId,
    /// `relatedUeType` on the wire.
    pub related_ue_type: RelatedUeType,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LmfRelatedUe {
    /// With the required members, and no other.
    pub fn new(application_layer_id: impl Into<ApplicationLayerId>, related_ue_type: impl Into<RelatedUeType>) -> Self {
        Self {
            application_layer_id: application_layer_id.into(),
            related_ue_type: related_ue_type.into(),
            extensions: Extensions::new(),
        }
    }
}

impl Object for LmfRelatedUe {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut application_layer_id = None;
        let mut related_ue_type = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => application_layer_id = reader.required::<ApplicationLayerId>("applicationlayerId")?,
                _ => related_ue_type = reader.required::<RelatedUeType>("relatedUeType")?,
            }
        }
        let required_members =
            [("applicationlayerId", application_layer_id.is_some()), ("relatedUeType", related_ue_type.is_some())];
        let Some(application_layer_id) = application_layer_id else { return Err(Fault::absent(&required_members)) };
        let Some(related_ue_type) = related_ue_type else { return Err(Fault::absent(&required_members)) };
        Ok(Self { application_layer_id, related_ue_type, extensions: members.unknown })
    }

    member_names!(("applicationlayerId", 0), ("relatedUeType", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ApplicationLayerId>("applicationlayerId", &self.application_layer_id)?;
        visitor.required::<RelatedUeType>("relatedUeType", &self.related_ue_type)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LmfRelatedUe);
composite_impls!(LmfRelatedUe, is_request: false);
schema_impl!(
    LmfRelatedUe,
    "RelatedUe_TS29572_Nlmf_Location",
    r#"{"type":"object","required":["applicationlayerId","relatedUeType"],"properties":{"applicationlayerId":{"$ref":"ApplicationLayerId"},"relatedUeType":{"$ref":"RelatedUeType"}}}"#,
    ApplicationLayerId,
    RelatedUeType
);
