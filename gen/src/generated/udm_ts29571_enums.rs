// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.571.

use super::*;

/// `AccessType` of TS 29.571.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AccessType {
    /// `3GPP_ACCESS` on the wire.
    ThreeGppAccess,
    /// `NON_3GPP_ACCESS` on the wire.
    Non3gppAccess,
}

impl AccessType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::ThreeGppAccess, Self::Non3gppAccess];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::ThreeGppAccess => "3GPP_ACCESS",
            Self::Non3gppAccess => "NON_3GPP_ACCESS",
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "3GPP_ACCESS" => Some(Self::ThreeGppAccess),
            "NON_3GPP_ACCESS" => Some(Self::Non3gppAccess),
            _ => None,
        }
    }
}

enum_impls!(AccessType, closed, "must be one of 3GPP_ACCESS, NON_3GPP_ACCESS");
schema_impl!(AccessType, "AccessType", r#"{"type":"string","enum":["3GPP_ACCESS","NON_3GPP_ACCESS"]}"#);
