// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.518.

use super::*;

/// `LocationPrivacyVerResult` of TS 29.518. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LocationPrivacyVerResult {
    /// `LOCATION_ALLOWED`.
    LocationAllowed,
    /// `LOCATION_NOT_ALLOWED`.
    LocationNotAllowed,
    /// `RESPONSE_TIME_OUT`.
    ResponseTimeOut,
    /// `RANGING_ALLOWED`.
    RangingAllowed,
    /// `RANGING_NOT_ALLOWED`.
    RangingNotAllowed,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LocationPrivacyVerResult {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::LocationAllowed,
        Self::LocationNotAllowed,
        Self::ResponseTimeOut,
        Self::RangingAllowed,
        Self::RangingNotAllowed,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LocationAllowed => "LOCATION_ALLOWED",
            Self::LocationNotAllowed => "LOCATION_NOT_ALLOWED",
            Self::ResponseTimeOut => "RESPONSE_TIME_OUT",
            Self::RangingAllowed => "RANGING_ALLOWED",
            Self::RangingNotAllowed => "RANGING_NOT_ALLOWED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOCATION_ALLOWED" => Some(Self::LocationAllowed),
            "LOCATION_NOT_ALLOWED" => Some(Self::LocationNotAllowed),
            "RESPONSE_TIME_OUT" => Some(Self::ResponseTimeOut),
            "RANGING_ALLOWED" => Some(Self::RangingAllowed),
            "RANGING_NOT_ALLOWED" => Some(Self::RangingNotAllowed),
            _ => None,
        }
    }
}

enum_impls!(LocationPrivacyVerResult, open);
schema_impl!(
    LocationPrivacyVerResult,
    "LocationPrivacyVerResult",
    r#"{"anyOf":[{"type":"string","enum":["LOCATION_ALLOWED","LOCATION_NOT_ALLOWED","RESPONSE_TIME_OUT","RANGING_ALLOWED","RANGING_NOT_ALLOWED"]},{"type":"string"}]}"#
);

/// `LpHapType` of TS 29.518. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LpHapType {
    /// `LOW_POW_HIGH_ACCU_POS`.
    LowPowHighAccuPos,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LpHapType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::LowPowHighAccuPos];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LowPowHighAccuPos => "LOW_POW_HIGH_ACCU_POS",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOW_POW_HIGH_ACCU_POS" => Some(Self::LowPowHighAccuPos),
            _ => None,
        }
    }
}

enum_impls!(LpHapType, open);
schema_impl!(
    LpHapType,
    "LpHapType",
    r#"{"anyOf":[{"type":"string","enum":["LOW_POW_HIGH_ACCU_POS"]},{"type":"string"}]}"#
);
