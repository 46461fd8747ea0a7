// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.503.

use super::*;

/// `AreaUsageInd` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AreaUsageInd {
    /// `INSIDE_REPORTING` on the wire.
    InsideReporting,
    /// `OUTSIDE_REPORTING` on the wire.
    OutsideReporting,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl AreaUsageInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::InsideReporting, Self::OutsideReporting];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::InsideReporting => "INSIDE_REPORTING",
            Self::OutsideReporting => "OUTSIDE_REPORTING",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "INSIDE_REPORTING" => Some(Self::InsideReporting),
            "OUTSIDE_REPORTING" => Some(Self::OutsideReporting),
            _ => None,
        }
    }
}

enum_impls!(AreaUsageInd, open);
schema_impl!(
    AreaUsageInd,
    "AreaUsageInd",
    r#"{"anyOf":[{"type":"string","enum":["INSIDE_REPORTING","OUTSIDE_REPORTING"]},{"type":"string"}]}"#
);

/// `CodeWordInd` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CodeWordInd {
    /// `CODEWORD_CHECK_IN_UE` on the wire.
    CodewordCheckInUe,
    /// `CODEWORD_CHECK_IN_GMLC` on the wire.
    CodewordCheckInGmlc,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl CodeWordInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::CodewordCheckInUe, Self::CodewordCheckInGmlc];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::CodewordCheckInUe => "CODEWORD_CHECK_IN_UE",
            Self::CodewordCheckInGmlc => "CODEWORD_CHECK_IN_GMLC",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "CODEWORD_CHECK_IN_UE" => Some(Self::CodewordCheckInUe),
            "CODEWORD_CHECK_IN_GMLC" => Some(Self::CodewordCheckInGmlc),
            _ => None,
        }
    }
}

enum_impls!(CodeWordInd, open);
schema_impl!(
    CodeWordInd,
    "CodeWordInd",
    r#"{"anyOf":[{"type":"string","enum":["CODEWORD_CHECK_IN_UE","CODEWORD_CHECK_IN_GMLC"]},{"type":"string"}]}"#
);

/// `LcsClientClass` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LcsClientClass {
    /// `BROADCAST_SERVICE` on the wire.
    BroadcastService,
    /// `OM_IN_HPLMN` on the wire.
    OmInHplmn,
    /// `OM_IN_VPLMN` on the wire.
    OmInVplmn,
    /// `ANONYMOUS_LOCATION_SERVICE` on the wire.
    AnonymousLocationService,
    /// `SPECIFIC_SERVICE` on the wire.
    SpecificService,
    /// `NWDAF_IN_HPLMN` on the wire.
    NwdafInHplmn,
    /// `NWDAF_IN_VPLMN` on the wire.
    NwdafInVplmn,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LcsClientClass {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::BroadcastService,
        Self::OmInHplmn,
        Self::OmInVplmn,
        Self::AnonymousLocationService,
        Self::SpecificService,
        Self::NwdafInHplmn,
        Self::NwdafInVplmn,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::BroadcastService => "BROADCAST_SERVICE",
            Self::OmInHplmn => "OM_IN_HPLMN",
            Self::OmInVplmn => "OM_IN_VPLMN",
            Self::AnonymousLocationService => "ANONYMOUS_LOCATION_SERVICE",
            Self::SpecificService => "SPECIFIC_SERVICE",
            Self::NwdafInHplmn => "NWDAF_IN_HPLMN",
            Self::NwdafInVplmn => "NWDAF_IN_VPLMN",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "BROADCAST_SERVICE" => Some(Self::BroadcastService),
            "OM_IN_HPLMN" => Some(Self::OmInHplmn),
            "OM_IN_VPLMN" => Some(Self::OmInVplmn),
            "ANONYMOUS_LOCATION_SERVICE" => Some(Self::AnonymousLocationService),
            "SPECIFIC_SERVICE" => Some(Self::SpecificService),
            "NWDAF_IN_HPLMN" => Some(Self::NwdafInHplmn),
            "NWDAF_IN_VPLMN" => Some(Self::NwdafInVplmn),
            _ => None,
        }
    }
}

enum_impls!(LcsClientClass, open);
schema_impl!(
    LcsClientClass,
    "LcsClientClass",
    r#"{"anyOf":[{"type":"string","enum":["BROADCAST_SERVICE","OM_IN_HPLMN","OM_IN_VPLMN","ANONYMOUS_LOCATION_SERVICE","SPECIFIC_SERVICE","NWDAF_IN_HPLMN","NWDAF_IN_VPLMN"]},{"type":"string"}]}"#
);

/// `LocationPrivacyInd` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LocationPrivacyInd {
    /// `LOCATION_DISALLOWED` on the wire.
    LocationDisallowed,
    /// `LOCATION_ALLOWED` on the wire.
    LocationAllowed,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LocationPrivacyInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::LocationDisallowed, Self::LocationAllowed];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LocationDisallowed => "LOCATION_DISALLOWED",
            Self::LocationAllowed => "LOCATION_ALLOWED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOCATION_DISALLOWED" => Some(Self::LocationDisallowed),
            "LOCATION_ALLOWED" => Some(Self::LocationAllowed),
            _ => None,
        }
    }
}

enum_impls!(LocationPrivacyInd, open);
schema_impl!(
    LocationPrivacyInd,
    "LocationPrivacyInd",
    r#"{"anyOf":[{"type":"string","enum":["LOCATION_DISALLOWED","LOCATION_ALLOWED"]},{"type":"string"}]}"#
);

/// `PrivacyCheckRelatedAction` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrivacyCheckRelatedAction {
    /// `LOCATION_NOT_ALLOWED` on the wire.
    LocationNotAllowed,
    /// `LOCATION_ALLOWED_WITH_NOTIFICATION` on the wire.
    LocationAllowedWithNotification,
    /// `LOCATION_ALLOWED_WITHOUT_NOTIFICATION` on the wire.
    LocationAllowedWithoutNotification,
    /// `LOCATION_ALLOWED_WITHOUT_RESPONSE` on the wire.
    LocationAllowedWithoutResponse,
    /// `LOCATION_RESTRICTED_WITHOUT_RESPONSE` on the wire.
    LocationRestrictedWithoutResponse,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl PrivacyCheckRelatedAction {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::LocationNotAllowed,
        Self::LocationAllowedWithNotification,
        Self::LocationAllowedWithoutNotification,
        Self::LocationAllowedWithoutResponse,
        Self::LocationRestrictedWithoutResponse,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LocationNotAllowed => "LOCATION_NOT_ALLOWED",
            Self::LocationAllowedWithNotification => "LOCATION_ALLOWED_WITH_NOTIFICATION",
            Self::LocationAllowedWithoutNotification => "LOCATION_ALLOWED_WITHOUT_NOTIFICATION",
            Self::LocationAllowedWithoutResponse => "LOCATION_ALLOWED_WITHOUT_RESPONSE",
            Self::LocationRestrictedWithoutResponse => "LOCATION_RESTRICTED_WITHOUT_RESPONSE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOCATION_NOT_ALLOWED" => Some(Self::LocationNotAllowed),
            "LOCATION_ALLOWED_WITH_NOTIFICATION" => Some(Self::LocationAllowedWithNotification),
            "LOCATION_ALLOWED_WITHOUT_NOTIFICATION" => Some(Self::LocationAllowedWithoutNotification),
            "LOCATION_ALLOWED_WITHOUT_RESPONSE" => Some(Self::LocationAllowedWithoutResponse),
            "LOCATION_RESTRICTED_WITHOUT_RESPONSE" => Some(Self::LocationRestrictedWithoutResponse),
            _ => None,
        }
    }
}

enum_impls!(PrivacyCheckRelatedAction, open);
schema_impl!(
    PrivacyCheckRelatedAction,
    "PrivacyCheckRelatedAction",
    r#"{"anyOf":[{"type":"string","enum":["LOCATION_NOT_ALLOWED","LOCATION_ALLOWED_WITH_NOTIFICATION","LOCATION_ALLOWED_WITHOUT_NOTIFICATION","LOCATION_ALLOWED_WITHOUT_RESPONSE","LOCATION_RESTRICTED_WITHOUT_RESPONSE"]},{"type":"string"}]}"#
);

/// `RangingSlPrivacyCheckRelatedAction` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RangingSlPrivacyCheckRelatedAction {
    /// `RANGINGSL_NOT_ALLOWED` on the wire.
    RangingslNotAllowed,
    /// `RANGINGSL_ALLOWED_WITH_NOTIFICATION` on the wire.
    RangingslAllowedWithNotification,
    /// `RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION` on the wire.
    RangingslAllowedWithoutNotification,
    /// `RANGINGSL_ALLOWED_WITHOUT_RESPONSE` on the wire.
    RangingslAllowedWithoutResponse,
    /// `RANGINGSL_RESTRICTED_WITHOUT_RESPONSE` on the wire.
    RangingslRestrictedWithoutResponse,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl RangingSlPrivacyCheckRelatedAction {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::RangingslNotAllowed,
        Self::RangingslAllowedWithNotification,
        Self::RangingslAllowedWithoutNotification,
        Self::RangingslAllowedWithoutResponse,
        Self::RangingslRestrictedWithoutResponse,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::RangingslNotAllowed => "RANGINGSL_NOT_ALLOWED",
            Self::RangingslAllowedWithNotification => "RANGINGSL_ALLOWED_WITH_NOTIFICATION",
            Self::RangingslAllowedWithoutNotification => "RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION",
            Self::RangingslAllowedWithoutResponse => "RANGINGSL_ALLOWED_WITHOUT_RESPONSE",
            Self::RangingslRestrictedWithoutResponse => "RANGINGSL_RESTRICTED_WITHOUT_RESPONSE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "RANGINGSL_NOT_ALLOWED" => Some(Self::RangingslNotAllowed),
            "RANGINGSL_ALLOWED_WITH_NOTIFICATION" => Some(Self::RangingslAllowedWithNotification),
            "RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION" => Some(Self::RangingslAllowedWithoutNotification),
            "RANGINGSL_ALLOWED_WITHOUT_RESPONSE" => Some(Self::RangingslAllowedWithoutResponse),
            "RANGINGSL_RESTRICTED_WITHOUT_RESPONSE" => Some(Self::RangingslRestrictedWithoutResponse),
            _ => None,
        }
    }
}

enum_impls!(RangingSlPrivacyCheckRelatedAction, open);
schema_impl!(
    RangingSlPrivacyCheckRelatedAction,
    "RangingSlPrivacyCheckRelatedAction",
    r#"{"anyOf":[{"type":"string","enum":["RANGINGSL_NOT_ALLOWED","RANGINGSL_ALLOWED_WITH_NOTIFICATION","RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION","RANGINGSL_ALLOWED_WITHOUT_RESPONSE","RANGINGSL_RESTRICTED_WITHOUT_RESPONSE"]},{"type":"string"}]}"#
);

/// `RangingSlPrivacyInd` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RangingSlPrivacyInd {
    /// `RANGINGSL_DISALLOWED` on the wire.
    RangingslDisallowed,
    /// `RANGINGSL_ALLOWED` on the wire.
    RangingslAllowed,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl RangingSlPrivacyInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::RangingslDisallowed, Self::RangingslAllowed];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::RangingslDisallowed => "RANGINGSL_DISALLOWED",
            Self::RangingslAllowed => "RANGINGSL_ALLOWED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "RANGINGSL_DISALLOWED" => Some(Self::RangingslDisallowed),
            "RANGINGSL_ALLOWED" => Some(Self::RangingslAllowed),
            _ => None,
        }
    }
}

enum_impls!(RangingSlPrivacyInd, open);
schema_impl!(
    RangingSlPrivacyInd,
    "RangingSlPrivacyInd",
    r#"{"anyOf":[{"type":"string","enum":["RANGINGSL_DISALLOWED","RANGINGSL_ALLOWED"]},{"type":"string"}]}"#
);

/// `UpLocRepIndAf` of TS 29.503. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UpLocRepIndAf {
    /// `USER_PLANE_REPORT_ALLOWED` on the wire.
    UserPlaneReportAllowed,
    /// `USER_PLANE_REPORT_NOT_ALLOWED` on the wire.
    UserPlaneReportNotAllowed,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl UpLocRepIndAf {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::UserPlaneReportAllowed, Self::UserPlaneReportNotAllowed];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::UserPlaneReportAllowed => "USER_PLANE_REPORT_ALLOWED",
            Self::UserPlaneReportNotAllowed => "USER_PLANE_REPORT_NOT_ALLOWED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "USER_PLANE_REPORT_ALLOWED" => Some(Self::UserPlaneReportAllowed),
            "USER_PLANE_REPORT_NOT_ALLOWED" => Some(Self::UserPlaneReportNotAllowed),
            _ => None,
        }
    }
}

enum_impls!(UpLocRepIndAf, open);
schema_impl!(
    UpLocRepIndAf,
    "UpLocRepIndAf",
    r#"{"anyOf":[{"type":"string","enum":["USER_PLANE_REPORT_ALLOWED","USER_PLANE_REPORT_NOT_ALLOWED"]},{"type":"string"}]}"#
);
