// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.518.

use super::*;

/// `LocationEvent` of TS 29.518. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LocationEvent {
    /// `EMERGENCY_CALL_ORIGINATION` on the wire.
    EmergencyCallOrigination,
    /// `EMERGENCY_CALL_RELEASE` on the wire.
    EmergencyCallRelease,
    /// `EMERGENCY_CALL_HANDOVER` on the wire.
    EmergencyCallHandover,
    /// `ACTIVATION_OF_DEFERRED_LOCATION` on the wire.
    ActivationOfDeferredLocation,
    /// `UE_MOBILITY_FOR_DEFERRED_LOCATION` on the wire.
    UeMobilityForDeferredLocation,
    /// `CANCELLATION_OF_DEFERRED_LOCATION` on the wire.
    CancellationOfDeferredLocation,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LocationEvent {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::EmergencyCallOrigination,
        Self::EmergencyCallRelease,
        Self::EmergencyCallHandover,
        Self::ActivationOfDeferredLocation,
        Self::UeMobilityForDeferredLocation,
        Self::CancellationOfDeferredLocation,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::EmergencyCallOrigination => "EMERGENCY_CALL_ORIGINATION",
            Self::EmergencyCallRelease => "EMERGENCY_CALL_RELEASE",
            Self::EmergencyCallHandover => "EMERGENCY_CALL_HANDOVER",
            Self::ActivationOfDeferredLocation => "ACTIVATION_OF_DEFERRED_LOCATION",
            Self::UeMobilityForDeferredLocation => "UE_MOBILITY_FOR_DEFERRED_LOCATION",
            Self::CancellationOfDeferredLocation => "CANCELLATION_OF_DEFERRED_LOCATION",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "EMERGENCY_CALL_ORIGINATION" => Some(Self::EmergencyCallOrigination),
            "EMERGENCY_CALL_RELEASE" => Some(Self::EmergencyCallRelease),
            "EMERGENCY_CALL_HANDOVER" => Some(Self::EmergencyCallHandover),
            "ACTIVATION_OF_DEFERRED_LOCATION" => Some(Self::ActivationOfDeferredLocation),
            "UE_MOBILITY_FOR_DEFERRED_LOCATION" => Some(Self::UeMobilityForDeferredLocation),
            "CANCELLATION_OF_DEFERRED_LOCATION" => Some(Self::CancellationOfDeferredLocation),
            _ => None,
        }
    }
}

enum_impls!(LocationEvent, open);
schema_impl!(
    LocationEvent,
    "LocationEvent",
    r#"{"anyOf":[{"type":"string","enum":["EMERGENCY_CALL_ORIGINATION","EMERGENCY_CALL_RELEASE","EMERGENCY_CALL_HANDOVER","ACTIVATION_OF_DEFERRED_LOCATION","UE_MOBILITY_FOR_DEFERRED_LOCATION","CANCELLATION_OF_DEFERRED_LOCATION"]},{"type":"string"}]}"#
);

/// `LocationType` of TS 29.518. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LocationType {
    /// `CURRENT_LOCATION` on the wire.
    CurrentLocation,
    /// `CURRENT_OR_LAST_KNOWN_LOCATION` on the wire.
    CurrentOrLastKnownLocation,
    /// `NOTIFICATION_VERIFICATION_ONLY` on the wire.
    NotificationVerificationOnly,
    /// `DEFERRED_LOCATION` on the wire.
    DeferredLocation,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LocationType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::CurrentLocation,
        Self::CurrentOrLastKnownLocation,
        Self::NotificationVerificationOnly,
        Self::DeferredLocation,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::CurrentLocation => "CURRENT_LOCATION",
            Self::CurrentOrLastKnownLocation => "CURRENT_OR_LAST_KNOWN_LOCATION",
            Self::NotificationVerificationOnly => "NOTIFICATION_VERIFICATION_ONLY",
            Self::DeferredLocation => "DEFERRED_LOCATION",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "CURRENT_LOCATION" => Some(Self::CurrentLocation),
            "CURRENT_OR_LAST_KNOWN_LOCATION" => Some(Self::CurrentOrLastKnownLocation),
            "NOTIFICATION_VERIFICATION_ONLY" => Some(Self::NotificationVerificationOnly),
            "DEFERRED_LOCATION" => Some(Self::DeferredLocation),
            _ => None,
        }
    }
}

enum_impls!(LocationType, open);
schema_impl!(
    LocationType,
    "LocationType",
    r#"{"anyOf":[{"type":"string","enum":["CURRENT_LOCATION","CURRENT_OR_LAST_KNOWN_LOCATION","NOTIFICATION_VERIFICATION_ONLY","DEFERRED_LOCATION"]},{"type":"string"}]}"#
);
