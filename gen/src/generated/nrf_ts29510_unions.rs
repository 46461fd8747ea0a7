// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The unions of TS 29.510.

use super::*;

/// `SubscrCond` of TS 29.510. The variant is the richest one whose required members are all present.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SubscrCond {
    /// A [`NfInstanceIdCond`].
    NfInstanceIdCond(NfInstanceIdCond),
    /// A [`NfInstanceIdListCond`].
    NfInstanceIdListCond(NfInstanceIdListCond),
    /// A [`NfTypeCond`].
    NfTypeCond(NfTypeCond),
    /// A [`ServiceNameCond`].
    ServiceNameCond(ServiceNameCond),
    /// A [`NfSetCond`].
    NfSetCond(NfSetCond),
}

impl SubscrCond {
    fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let present =
            reader.peek_members(&["nfInstanceId", "nfInstanceIdList", "nfType", "serviceName", "nfSetId"], 0b0)?;
        if present & 0b1 == 0b1 {
            NfInstanceIdCond::read(reader).map(Self::NfInstanceIdCond)
        } else if present & 0b10 == 0b10 {
            NfInstanceIdListCond::read(reader).map(Self::NfInstanceIdListCond)
        } else if present & 0b100 == 0b100 {
            NfTypeCond::read(reader).map(Self::NfTypeCond)
        } else if present & 0b1000 == 0b1000 {
            ServiceNameCond::read(reader).map(Self::ServiceNameCond)
        } else {
            NfSetCond::read(reader).map(Self::NfSetCond)
        }
    }

    fn check_variant(&self) -> Result<(), Fault> {
        Ok(())
    }
}

impl From<NfInstanceIdCond> for SubscrCond {
    fn from(value: NfInstanceIdCond) -> Self {
        Self::NfInstanceIdCond(value)
    }
}

impl From<NfInstanceIdListCond> for SubscrCond {
    fn from(value: NfInstanceIdListCond) -> Self {
        Self::NfInstanceIdListCond(value)
    }
}

impl From<NfTypeCond> for SubscrCond {
    fn from(value: NfTypeCond) -> Self {
        Self::NfTypeCond(value)
    }
}

impl From<ServiceNameCond> for SubscrCond {
    fn from(value: ServiceNameCond) -> Self {
        Self::ServiceNameCond(value)
    }
}

impl From<NfSetCond> for SubscrCond {
    fn from(value: NfSetCond) -> Self {
        Self::NfSetCond(value)
    }
}

union_codec!(SubscrCond: NfInstanceIdCond(NfInstanceIdCond), NfInstanceIdListCond(NfInstanceIdListCond), NfTypeCond(NfTypeCond), ServiceNameCond(ServiceNameCond), NfSetCond(NfSetCond));
composite_impls!(SubscrCond, is_request: false);
schema_impl!(
    SubscrCond,
    "SubscrCond",
    r#"{"oneOf":[{"$ref":"NfInstanceIdCond"},{"$ref":"NfInstanceIdListCond"},{"$ref":"NfTypeCond"},{"$ref":"ServiceNameCond"},{"$ref":"NfSetCond"}]}"#,
    NfInstanceIdCond,
    NfInstanceIdListCond,
    NfSetCond,
    NfTypeCond,
    ServiceNameCond
);
