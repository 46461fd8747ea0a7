// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.571.

use super::*;

/// `LcsServiceAuth` of TS 29.571. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LcsServiceAuth {
    /// `LOCATION_ALLOWED_WITH_NOTIFICATION`.
    LocationAllowedWithNotification,
    /// `LOCATION_ALLOWED_WITHOUT_NOTIFICATION`.
    LocationAllowedWithoutNotification,
    /// `LOCATION_ALLOWED_WITHOUT_RESPONSE`.
    LocationAllowedWithoutResponse,
    /// `LOCATION_RESTRICTED_WITHOUT_RESPONSE`.
    LocationRestrictedWithoutResponse,
    /// `NOTIFICATION_ONLY`.
    NotificationOnly,
    /// `NOTIFICATION_AND_VERIFICATION_ONLY`.
    NotificationAndVerificationOnly,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LcsServiceAuth {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::LocationAllowedWithNotification,
        Self::LocationAllowedWithoutNotification,
        Self::LocationAllowedWithoutResponse,
        Self::LocationRestrictedWithoutResponse,
        Self::NotificationOnly,
        Self::NotificationAndVerificationOnly,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LocationAllowedWithNotification => "LOCATION_ALLOWED_WITH_NOTIFICATION",
            Self::LocationAllowedWithoutNotification => "LOCATION_ALLOWED_WITHOUT_NOTIFICATION",
            Self::LocationAllowedWithoutResponse => "LOCATION_ALLOWED_WITHOUT_RESPONSE",
            Self::LocationRestrictedWithoutResponse => "LOCATION_RESTRICTED_WITHOUT_RESPONSE",
            Self::NotificationOnly => "NOTIFICATION_ONLY",
            Self::NotificationAndVerificationOnly => "NOTIFICATION_AND_VERIFICATION_ONLY",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOCATION_ALLOWED_WITH_NOTIFICATION" => Some(Self::LocationAllowedWithNotification),
            "LOCATION_ALLOWED_WITHOUT_NOTIFICATION" => Some(Self::LocationAllowedWithoutNotification),
            "LOCATION_ALLOWED_WITHOUT_RESPONSE" => Some(Self::LocationAllowedWithoutResponse),
            "LOCATION_RESTRICTED_WITHOUT_RESPONSE" => Some(Self::LocationRestrictedWithoutResponse),
            "NOTIFICATION_ONLY" => Some(Self::NotificationOnly),
            "NOTIFICATION_AND_VERIFICATION_ONLY" => Some(Self::NotificationAndVerificationOnly),
            _ => None,
        }
    }
}

enum_impls!(LcsServiceAuth, open);
schema_impl!(
    LcsServiceAuth,
    "LcsServiceAuth",
    r#"{"anyOf":[{"type":"string","enum":["LOCATION_ALLOWED_WITH_NOTIFICATION","LOCATION_ALLOWED_WITHOUT_NOTIFICATION","LOCATION_ALLOWED_WITHOUT_RESPONSE","LOCATION_RESTRICTED_WITHOUT_RESPONSE","NOTIFICATION_ONLY","NOTIFICATION_AND_VERIFICATION_ONLY"]},{"type":"string"}]}"#
);
