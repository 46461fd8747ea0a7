// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.572.

use super::*;

/// `ReportedEventType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReportedEventType {
    /// `PERIODIC_EVENT` on the wire.
    PeriodicEvent,
    /// `ENTERING_AREA_EVENT` on the wire.
    EnteringAreaEvent,
    /// `LEAVING_AREA_EVENT` on the wire.
    LeavingAreaEvent,
    /// `BEING_INSIDE_AREA_EVENT` on the wire.
    BeingInsideAreaEvent,
    /// `MOTION_EVENT` on the wire.
    MotionEvent,
    /// `MAXIMUM_INTERVAL_EXPIRATION_EVENT` on the wire.
    MaximumIntervalExpirationEvent,
    /// `LOCATION_CANCELLATION_EVENT` on the wire.
    LocationCancellationEvent,
    /// `INTERMEDIATE_EVENT` on the wire.
    IntermediateEvent,
    /// `DIRECT_REPORT_EVENT` on the wire.
    DirectReportEvent,
    /// `CUMULATIVE_EVENT_REPORT` on the wire.
    CumulativeEventReport,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ReportedEventType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::PeriodicEvent,
        Self::EnteringAreaEvent,
        Self::LeavingAreaEvent,
        Self::BeingInsideAreaEvent,
        Self::MotionEvent,
        Self::MaximumIntervalExpirationEvent,
        Self::LocationCancellationEvent,
        Self::IntermediateEvent,
        Self::DirectReportEvent,
        Self::CumulativeEventReport,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::PeriodicEvent => "PERIODIC_EVENT",
            Self::EnteringAreaEvent => "ENTERING_AREA_EVENT",
            Self::LeavingAreaEvent => "LEAVING_AREA_EVENT",
            Self::BeingInsideAreaEvent => "BEING_INSIDE_AREA_EVENT",
            Self::MotionEvent => "MOTION_EVENT",
            Self::MaximumIntervalExpirationEvent => "MAXIMUM_INTERVAL_EXPIRATION_EVENT",
            Self::LocationCancellationEvent => "LOCATION_CANCELLATION_EVENT",
            Self::IntermediateEvent => "INTERMEDIATE_EVENT",
            Self::DirectReportEvent => "DIRECT_REPORT_EVENT",
            Self::CumulativeEventReport => "CUMULATIVE_EVENT_REPORT",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "PERIODIC_EVENT" => Some(Self::PeriodicEvent),
            "ENTERING_AREA_EVENT" => Some(Self::EnteringAreaEvent),
            "LEAVING_AREA_EVENT" => Some(Self::LeavingAreaEvent),
            "BEING_INSIDE_AREA_EVENT" => Some(Self::BeingInsideAreaEvent),
            "MOTION_EVENT" => Some(Self::MotionEvent),
            "MAXIMUM_INTERVAL_EXPIRATION_EVENT" => Some(Self::MaximumIntervalExpirationEvent),
            "LOCATION_CANCELLATION_EVENT" => Some(Self::LocationCancellationEvent),
            "INTERMEDIATE_EVENT" => Some(Self::IntermediateEvent),
            "DIRECT_REPORT_EVENT" => Some(Self::DirectReportEvent),
            "CUMULATIVE_EVENT_REPORT" => Some(Self::CumulativeEventReport),
            _ => None,
        }
    }
}

enum_impls!(ReportedEventType, open);
schema_impl!(
    ReportedEventType,
    "ReportedEventType",
    r#"{"anyOf":[{"type":"string","enum":["PERIODIC_EVENT","ENTERING_AREA_EVENT","LEAVING_AREA_EVENT","BEING_INSIDE_AREA_EVENT","MOTION_EVENT","MAXIMUM_INTERVAL_EXPIRATION_EVENT","LOCATION_CANCELLATION_EVENT","INTERMEDIATE_EVENT","DIRECT_REPORT_EVENT","CUMULATIVE_EVENT_REPORT"]},{"type":"string"}]}"#
);
