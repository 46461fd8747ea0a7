// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.572.

use super::*;

/// Whether an estimate is as accurate as was asked.
///
/// `AccuracyFulfilmentIndicator` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AccuracyFulfilmentIndicator {
    /// `REQUESTED_ACCURACY_FULFILLED`.
    RequestedAccuracyFulfilled,
    /// `REQUESTED_ACCURACY_NOT_FULFILLED`.
    RequestedAccuracyNotFulfilled,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl AccuracyFulfilmentIndicator {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::RequestedAccuracyFulfilled, Self::RequestedAccuracyNotFulfilled];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::RequestedAccuracyFulfilled => "REQUESTED_ACCURACY_FULFILLED",
            Self::RequestedAccuracyNotFulfilled => "REQUESTED_ACCURACY_NOT_FULFILLED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "REQUESTED_ACCURACY_FULFILLED" => Some(Self::RequestedAccuracyFulfilled),
            "REQUESTED_ACCURACY_NOT_FULFILLED" => Some(Self::RequestedAccuracyNotFulfilled),
            _ => None,
        }
    }
}

enum_impls!(AccuracyFulfilmentIndicator, open);
schema_impl!(
    AccuracyFulfilmentIndicator,
    "AccuracyFulfilmentIndicator",
    r#"{"anyOf":[{"type":"string","enum":["REQUESTED_ACCURACY_FULFILLED","REQUESTED_ACCURACY_NOT_FULFILLED"]},{"type":"string"}]}"#
);

/// The kind of service that asks for a location.
///
/// `ExternalClientType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExternalClientType {
    /// `EMERGENCY_SERVICES`.
    EmergencyServices,
    /// `VALUE_ADDED_SERVICES`.
    ValueAddedServices,
    /// `PLMN_OPERATOR_SERVICES`.
    PlmnOperatorServices,
    /// `LAWFUL_INTERCEPT_SERVICES`.
    LawfulInterceptServices,
    /// `PLMN_OPERATOR_BROADCAST_SERVICES`.
    PlmnOperatorBroadcastServices,
    /// `PLMN_OPERATOR_OM`.
    PlmnOperatorOm,
    /// `PLMN_OPERATOR_ANONYMOUS_STATISTICS`.
    PlmnOperatorAnonymousStatistics,
    /// `PLMN_OPERATOR_TARGET_MS_SERVICE_SUPPORT`.
    PlmnOperatorTargetMsServiceSupport,
    /// `SL_POS`.
    SlPos,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ExternalClientType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::EmergencyServices,
        Self::ValueAddedServices,
        Self::PlmnOperatorServices,
        Self::LawfulInterceptServices,
        Self::PlmnOperatorBroadcastServices,
        Self::PlmnOperatorOm,
        Self::PlmnOperatorAnonymousStatistics,
        Self::PlmnOperatorTargetMsServiceSupport,
        Self::SlPos,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::EmergencyServices => "EMERGENCY_SERVICES",
            Self::ValueAddedServices => "VALUE_ADDED_SERVICES",
            Self::PlmnOperatorServices => "PLMN_OPERATOR_SERVICES",
            Self::LawfulInterceptServices => "LAWFUL_INTERCEPT_SERVICES",
            Self::PlmnOperatorBroadcastServices => "PLMN_OPERATOR_BROADCAST_SERVICES",
            Self::PlmnOperatorOm => "PLMN_OPERATOR_OM",
            Self::PlmnOperatorAnonymousStatistics => "PLMN_OPERATOR_ANONYMOUS_STATISTICS",
            Self::PlmnOperatorTargetMsServiceSupport => "PLMN_OPERATOR_TARGET_MS_SERVICE_SUPPORT",
            Self::SlPos => "SL_POS",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "EMERGENCY_SERVICES" => Some(Self::EmergencyServices),
            "VALUE_ADDED_SERVICES" => Some(Self::ValueAddedServices),
            "PLMN_OPERATOR_SERVICES" => Some(Self::PlmnOperatorServices),
            "LAWFUL_INTERCEPT_SERVICES" => Some(Self::LawfulInterceptServices),
            "PLMN_OPERATOR_BROADCAST_SERVICES" => Some(Self::PlmnOperatorBroadcastServices),
            "PLMN_OPERATOR_OM" => Some(Self::PlmnOperatorOm),
            "PLMN_OPERATOR_ANONYMOUS_STATISTICS" => Some(Self::PlmnOperatorAnonymousStatistics),
            "PLMN_OPERATOR_TARGET_MS_SERVICE_SUPPORT" => Some(Self::PlmnOperatorTargetMsServiceSupport),
            "SL_POS" => Some(Self::SlPos),
            _ => None,
        }
    }
}

enum_impls!(ExternalClientType, open);
schema_impl!(
    ExternalClientType,
    "ExternalClientType",
    r#"{"anyOf":[{"type":"string","enum":["EMERGENCY_SERVICES","VALUE_ADDED_SERVICES","PLMN_OPERATOR_SERVICES","LAWFUL_INTERCEPT_SERVICES","PLMN_OPERATOR_BROADCAST_SERVICES","PLMN_OPERATOR_OM","PLMN_OPERATOR_ANONYMOUS_STATISTICS","PLMN_OPERATOR_TARGET_MS_SERVICE_SUPPORT","SL_POS"]},{"type":"string"}]}"#
);

/// `FixType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FixType {
    /// `CARRIER_PHASE_FLOAT`.
    CarrierPhaseFloat,
    /// `CARRIER_PHASE_FIX`.
    CarrierPhaseFix,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl FixType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::CarrierPhaseFloat, Self::CarrierPhaseFix];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::CarrierPhaseFloat => "CARRIER_PHASE_FLOAT",
            Self::CarrierPhaseFix => "CARRIER_PHASE_FIX",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "CARRIER_PHASE_FLOAT" => Some(Self::CarrierPhaseFloat),
            "CARRIER_PHASE_FIX" => Some(Self::CarrierPhaseFix),
            _ => None,
        }
    }
}

enum_impls!(FixType, open);
schema_impl!(
    FixType,
    "FixType",
    r#"{"anyOf":[{"type":"string","enum":["CARRIER_PHASE_FLOAT","CARRIER_PHASE_FIX"]},{"type":"string"}]}"#
);

/// `GnssId` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GnssId {
    /// `GPS`.
    Gps,
    /// `GALILEO`.
    Galileo,
    /// `SBAS`.
    Sbas,
    /// `MODERNIZED_GPS`.
    ModernizedGps,
    /// `QZSS`.
    Qzss,
    /// `GLONASS`.
    Glonass,
    /// `BDS`.
    Bds,
    /// `NAVIC`.
    Navic,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl GnssId {
    /// The values that this revision lists.
    pub const LISTED: &[Self] =
        &[Self::Gps, Self::Galileo, Self::Sbas, Self::ModernizedGps, Self::Qzss, Self::Glonass, Self::Bds, Self::Navic];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Gps => "GPS",
            Self::Galileo => "GALILEO",
            Self::Sbas => "SBAS",
            Self::ModernizedGps => "MODERNIZED_GPS",
            Self::Qzss => "QZSS",
            Self::Glonass => "GLONASS",
            Self::Bds => "BDS",
            Self::Navic => "NAVIC",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "GPS" => Some(Self::Gps),
            "GALILEO" => Some(Self::Galileo),
            "SBAS" => Some(Self::Sbas),
            "MODERNIZED_GPS" => Some(Self::ModernizedGps),
            "QZSS" => Some(Self::Qzss),
            "GLONASS" => Some(Self::Glonass),
            "BDS" => Some(Self::Bds),
            "NAVIC" => Some(Self::Navic),
            _ => None,
        }
    }
}

enum_impls!(GnssId, open);
schema_impl!(
    GnssId,
    "GnssId",
    r#"{"anyOf":[{"type":"string","enum":["GPS","GALILEO","SBAS","MODERNIZED_GPS","QZSS","GLONASS","BDS","NAVIC"]},{"type":"string"}]}"#
);

/// `IndoorOutdoorInd` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IndoorOutdoorInd {
    /// `INDOOR`.
    Indoor,
    /// `OUTDOOR`.
    Outdoor,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl IndoorOutdoorInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Indoor, Self::Outdoor];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Indoor => "INDOOR",
            Self::Outdoor => "OUTDOOR",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "INDOOR" => Some(Self::Indoor),
            "OUTDOOR" => Some(Self::Outdoor),
            _ => None,
        }
    }
}

enum_impls!(IndoorOutdoorInd, open);
schema_impl!(
    IndoorOutdoorInd,
    "IndoorOutdoorInd",
    r#"{"anyOf":[{"type":"string","enum":["INDOOR","OUTDOOR"]},{"type":"string"}]}"#
);

/// How urgent a request is.
///
/// `LcsPriority` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LcsPriority {
    /// `HIGHEST_PRIORITY`.
    HighestPriority,
    /// `NORMAL_PRIORITY`.
    NormalPriority,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LcsPriority {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::HighestPriority, Self::NormalPriority];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::HighestPriority => "HIGHEST_PRIORITY",
            Self::NormalPriority => "NORMAL_PRIORITY",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "HIGHEST_PRIORITY" => Some(Self::HighestPriority),
            "NORMAL_PRIORITY" => Some(Self::NormalPriority),
            _ => None,
        }
    }
}

enum_impls!(LcsPriority, open);
schema_impl!(
    LcsPriority,
    "LcsPriority",
    r#"{"anyOf":[{"type":"string","enum":["HIGHEST_PRIORITY","NORMAL_PRIORITY"]},{"type":"string"}]}"#
);

/// What happens when the accuracy cannot be met.
///
/// `LcsQosClass` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LcsQosClass {
    /// `BEST_EFFORT`.
    BestEffort,
    /// `ASSURED`.
    Assured,
    /// `MULTIPLE_QOS`.
    MultipleQos,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LcsQosClass {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::BestEffort, Self::Assured, Self::MultipleQos];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::BestEffort => "BEST_EFFORT",
            Self::Assured => "ASSURED",
            Self::MultipleQos => "MULTIPLE_QOS",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "BEST_EFFORT" => Some(Self::BestEffort),
            "ASSURED" => Some(Self::Assured),
            "MULTIPLE_QOS" => Some(Self::MultipleQos),
            _ => None,
        }
    }
}

enum_impls!(LcsQosClass, open);
schema_impl!(
    LcsQosClass,
    "LcsQosClass",
    r#"{"anyOf":[{"type":"string","enum":["BEST_EFFORT","ASSURED","MULTIPLE_QOS"]},{"type":"string"}]}"#
);

/// The event that a deferred request waits for.
///
/// `LdrType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LdrType {
    /// `UE_AVAILABLE`.
    UeAvailable,
    /// `PERIODIC`.
    Periodic,
    /// `ENTERING_INTO_AREA`.
    EnteringIntoArea,
    /// `LEAVING_FROM_AREA`.
    LeavingFromArea,
    /// `BEING_INSIDE_AREA`.
    BeingInsideArea,
    /// `MOTION`.
    Motion,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LdrType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::UeAvailable,
        Self::Periodic,
        Self::EnteringIntoArea,
        Self::LeavingFromArea,
        Self::BeingInsideArea,
        Self::Motion,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::UeAvailable => "UE_AVAILABLE",
            Self::Periodic => "PERIODIC",
            Self::EnteringIntoArea => "ENTERING_INTO_AREA",
            Self::LeavingFromArea => "LEAVING_FROM_AREA",
            Self::BeingInsideArea => "BEING_INSIDE_AREA",
            Self::Motion => "MOTION",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "UE_AVAILABLE" => Some(Self::UeAvailable),
            "PERIODIC" => Some(Self::Periodic),
            "ENTERING_INTO_AREA" => Some(Self::EnteringIntoArea),
            "LEAVING_FROM_AREA" => Some(Self::LeavingFromArea),
            "BEING_INSIDE_AREA" => Some(Self::BeingInsideArea),
            "MOTION" => Some(Self::Motion),
            _ => None,
        }
    }
}

enum_impls!(LdrType, open);
schema_impl!(
    LdrType,
    "LdrType",
    r#"{"anyOf":[{"type":"string","enum":["UE_AVAILABLE","PERIODIC","ENTERING_INTO_AREA","LEAVING_FROM_AREA","BEING_INSIDE_AREA","MOTION"]},{"type":"string"}]}"#
);

/// `LosNlosMeasureInd` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LosNlosMeasureInd {
    /// `LOS`.
    Los,
    /// `NLOS`.
    Nlos,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl LosNlosMeasureInd {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Los, Self::Nlos];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Los => "LOS",
            Self::Nlos => "NLOS",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOS" => Some(Self::Los),
            "NLOS" => Some(Self::Nlos),
            _ => None,
        }
    }
}

enum_impls!(LosNlosMeasureInd, open);
schema_impl!(
    LosNlosMeasureInd,
    "LosNlosMeasureInd",
    r#"{"anyOf":[{"type":"string","enum":["LOS","NLOS"]},{"type":"string"}]}"#
);

/// Whether an event is reported once or each time.
///
/// `OccurrenceInfo` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OccurrenceInfo {
    /// `ONE_TIME_EVENT`.
    OneTimeEvent,
    /// `MULTIPLE_TIME_EVENT`.
    MultipleTimeEvent,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl OccurrenceInfo {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::OneTimeEvent, Self::MultipleTimeEvent];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::OneTimeEvent => "ONE_TIME_EVENT",
            Self::MultipleTimeEvent => "MULTIPLE_TIME_EVENT",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "ONE_TIME_EVENT" => Some(Self::OneTimeEvent),
            "MULTIPLE_TIME_EVENT" => Some(Self::MultipleTimeEvent),
            _ => None,
        }
    }
}

enum_impls!(OccurrenceInfo, open);
schema_impl!(
    OccurrenceInfo,
    "OccurrenceInfo",
    r#"{"anyOf":[{"type":"string","enum":["ONE_TIME_EVENT","MULTIPLE_TIME_EVENT"]},{"type":"string"}]}"#
);

/// `PositioningMethod` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PositioningMethod {
    /// `CELLID`.
    Cellid,
    /// `ECID`.
    Ecid,
    /// `OTDOA`.
    Otdoa,
    /// `BAROMETRIC_PRESSURE`.
    BarometricPressure,
    /// `WLAN`.
    Wlan,
    /// `BLUETOOTH`.
    Bluetooth,
    /// `MBS`.
    Mbs,
    /// `MOTION_SENSOR`.
    MotionSensor,
    /// `DL_TDOA`.
    DlTdoa,
    /// `DL_AOD`.
    DlAod,
    /// `MULTI-RTT`.
    MultiRtt,
    /// `NR_ECID`.
    NrEcid,
    /// `UL_TDOA`.
    UlTdoa,
    /// `UL_AOA`.
    UlAoa,
    /// `NETWORK_SPECIFIC`.
    NetworkSpecific,
    /// `SL_TDOA`.
    SlTdoa,
    /// `SL_TOA`.
    SlToa,
    /// `SL_AoA`.
    SlAoa,
    /// `SL_RT`.
    SlRt,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl PositioningMethod {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::Cellid,
        Self::Ecid,
        Self::Otdoa,
        Self::BarometricPressure,
        Self::Wlan,
        Self::Bluetooth,
        Self::Mbs,
        Self::MotionSensor,
        Self::DlTdoa,
        Self::DlAod,
        Self::MultiRtt,
        Self::NrEcid,
        Self::UlTdoa,
        Self::UlAoa,
        Self::NetworkSpecific,
        Self::SlTdoa,
        Self::SlToa,
        Self::SlAoa,
        Self::SlRt,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Cellid => "CELLID",
            Self::Ecid => "ECID",
            Self::Otdoa => "OTDOA",
            Self::BarometricPressure => "BAROMETRIC_PRESSURE",
            Self::Wlan => "WLAN",
            Self::Bluetooth => "BLUETOOTH",
            Self::Mbs => "MBS",
            Self::MotionSensor => "MOTION_SENSOR",
            Self::DlTdoa => "DL_TDOA",
            Self::DlAod => "DL_AOD",
            Self::MultiRtt => "MULTI-RTT",
            Self::NrEcid => "NR_ECID",
            Self::UlTdoa => "UL_TDOA",
            Self::UlAoa => "UL_AOA",
            Self::NetworkSpecific => "NETWORK_SPECIFIC",
            Self::SlTdoa => "SL_TDOA",
            Self::SlToa => "SL_TOA",
            Self::SlAoa => "SL_AoA",
            Self::SlRt => "SL_RT",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "CELLID" => Some(Self::Cellid),
            "ECID" => Some(Self::Ecid),
            "OTDOA" => Some(Self::Otdoa),
            "BAROMETRIC_PRESSURE" => Some(Self::BarometricPressure),
            "WLAN" => Some(Self::Wlan),
            "BLUETOOTH" => Some(Self::Bluetooth),
            "MBS" => Some(Self::Mbs),
            "MOTION_SENSOR" => Some(Self::MotionSensor),
            "DL_TDOA" => Some(Self::DlTdoa),
            "DL_AOD" => Some(Self::DlAod),
            "MULTI-RTT" => Some(Self::MultiRtt),
            "NR_ECID" => Some(Self::NrEcid),
            "UL_TDOA" => Some(Self::UlTdoa),
            "UL_AOA" => Some(Self::UlAoa),
            "NETWORK_SPECIFIC" => Some(Self::NetworkSpecific),
            "SL_TDOA" => Some(Self::SlTdoa),
            "SL_TOA" => Some(Self::SlToa),
            "SL_AoA" => Some(Self::SlAoa),
            "SL_RT" => Some(Self::SlRt),
            _ => None,
        }
    }
}

enum_impls!(PositioningMethod, open);
schema_impl!(
    PositioningMethod,
    "PositioningMethod",
    r#"{"anyOf":[{"type":"string","enum":["CELLID","ECID","OTDOA","BAROMETRIC_PRESSURE","WLAN","BLUETOOTH","MBS","MOTION_SENSOR","DL_TDOA","DL_AOD","MULTI-RTT","NR_ECID","UL_TDOA","UL_AOA","NETWORK_SPECIFIC","SL_TDOA","SL_TOA","SL_AoA","SL_RT"]},{"type":"string"}]}"#
);

/// `PositioningMode` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PositioningMode {
    /// `UE_BASED`.
    UeBased,
    /// `UE_ASSISTED`.
    UeAssisted,
    /// `CONVENTIONAL`.
    Conventional,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl PositioningMode {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::UeBased, Self::UeAssisted, Self::Conventional];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::UeBased => "UE_BASED",
            Self::UeAssisted => "UE_ASSISTED",
            Self::Conventional => "CONVENTIONAL",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "UE_BASED" => Some(Self::UeBased),
            "UE_ASSISTED" => Some(Self::UeAssisted),
            "CONVENTIONAL" => Some(Self::Conventional),
            _ => None,
        }
    }
}

enum_impls!(PositioningMode, open);
schema_impl!(
    PositioningMode,
    "PositioningMode",
    r#"{"anyOf":[{"type":"string","enum":["UE_BASED","UE_ASSISTED","CONVENTIONAL"]},{"type":"string"}]}"#
);

/// What a ranging request wants to know.
///
/// `RangingSlResult` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RangingSlResult {
    /// `ABSOLUTE_LOCATION`.
    AbsoluteLocation,
    /// `RELATIVE_LOCATION`.
    RelativeLocation,
    /// `RANGING_DIRECTION`.
    RangingDirection,
    /// `RANGING`.
    Ranging,
    /// `DIRECTION`.
    Direction,
    /// `VELOCITY`.
    Velocity,
    /// `RELATIVE_VELOCITY`.
    RelativeVelocity,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl RangingSlResult {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::AbsoluteLocation,
        Self::RelativeLocation,
        Self::RangingDirection,
        Self::Ranging,
        Self::Direction,
        Self::Velocity,
        Self::RelativeVelocity,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::AbsoluteLocation => "ABSOLUTE_LOCATION",
            Self::RelativeLocation => "RELATIVE_LOCATION",
            Self::RangingDirection => "RANGING_DIRECTION",
            Self::Ranging => "RANGING",
            Self::Direction => "DIRECTION",
            Self::Velocity => "VELOCITY",
            Self::RelativeVelocity => "RELATIVE_VELOCITY",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "ABSOLUTE_LOCATION" => Some(Self::AbsoluteLocation),
            "RELATIVE_LOCATION" => Some(Self::RelativeLocation),
            "RANGING_DIRECTION" => Some(Self::RangingDirection),
            "RANGING" => Some(Self::Ranging),
            "DIRECTION" => Some(Self::Direction),
            "VELOCITY" => Some(Self::Velocity),
            "RELATIVE_VELOCITY" => Some(Self::RelativeVelocity),
            _ => None,
        }
    }
}

enum_impls!(RangingSlResult, open);
schema_impl!(
    RangingSlResult,
    "RangingSlResult",
    r#"{"anyOf":[{"type":"string","enum":["ABSOLUTE_LOCATION","RELATIVE_LOCATION","RANGING_DIRECTION","RANGING","DIRECTION","VELOCITY","RELATIVE_VELOCITY"]},{"type":"string"}]}"#
);

/// `RelatedUeType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RelatedUeType {
    /// `LOCATED_UE`.
    LocatedUe,
    /// `REFERENCE_UE`.
    ReferenceUe,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl RelatedUeType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::LocatedUe, Self::ReferenceUe];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LocatedUe => "LOCATED_UE",
            Self::ReferenceUe => "REFERENCE_UE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOCATED_UE" => Some(Self::LocatedUe),
            "REFERENCE_UE" => Some(Self::ReferenceUe),
            _ => None,
        }
    }
}

enum_impls!(RelatedUeType, open);
schema_impl!(
    RelatedUeType,
    "RelatedUeType",
    r#"{"anyOf":[{"type":"string","enum":["LOCATED_UE","REFERENCE_UE"]},{"type":"string"}]}"#
);

/// `ReportingAreaType` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReportingAreaType {
    /// `EPS_TRACKING_AREA_IDENTITY`.
    EpsTrackingAreaIdentity,
    /// `E-UTRAN_CELL_GLOBAL_IDENTIFICATION`.
    EUtranCellGlobalIdentification,
    /// `5GS_TRACKING_AREA_IDENTITY`.
    FiveGsTrackingAreaIdentity,
    /// `NR_CELL_GLOBAL_IDENTITY`.
    NrCellGlobalIdentity,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ReportingAreaType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::EpsTrackingAreaIdentity,
        Self::EUtranCellGlobalIdentification,
        Self::FiveGsTrackingAreaIdentity,
        Self::NrCellGlobalIdentity,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::EpsTrackingAreaIdentity => "EPS_TRACKING_AREA_IDENTITY",
            Self::EUtranCellGlobalIdentification => "E-UTRAN_CELL_GLOBAL_IDENTIFICATION",
            Self::FiveGsTrackingAreaIdentity => "5GS_TRACKING_AREA_IDENTITY",
            Self::NrCellGlobalIdentity => "NR_CELL_GLOBAL_IDENTITY",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "EPS_TRACKING_AREA_IDENTITY" => Some(Self::EpsTrackingAreaIdentity),
            "E-UTRAN_CELL_GLOBAL_IDENTIFICATION" => Some(Self::EUtranCellGlobalIdentification),
            "5GS_TRACKING_AREA_IDENTITY" => Some(Self::FiveGsTrackingAreaIdentity),
            "NR_CELL_GLOBAL_IDENTITY" => Some(Self::NrCellGlobalIdentity),
            _ => None,
        }
    }
}

enum_impls!(ReportingAreaType, open);
schema_impl!(
    ReportingAreaType,
    "ReportingAreaType",
    r#"{"anyOf":[{"type":"string","enum":["EPS_TRACKING_AREA_IDENTITY","E-UTRAN_CELL_GLOBAL_IDENTIFICATION","5GS_TRACKING_AREA_IDENTITY","NR_CELL_GLOBAL_IDENTITY"]},{"type":"string"}]}"#
);

/// `ResponseTime` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResponseTime {
    /// `LOW_DELAY`.
    LowDelay,
    /// `DELAY_TOLERANT`.
    DelayTolerant,
    /// `NO_DELAY`.
    NoDelay,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ResponseTime {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::LowDelay, Self::DelayTolerant, Self::NoDelay];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::LowDelay => "LOW_DELAY",
            Self::DelayTolerant => "DELAY_TOLERANT",
            Self::NoDelay => "NO_DELAY",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "LOW_DELAY" => Some(Self::LowDelay),
            "DELAY_TOLERANT" => Some(Self::DelayTolerant),
            "NO_DELAY" => Some(Self::NoDelay),
            _ => None,
        }
    }
}

enum_impls!(ResponseTime, open);
schema_impl!(
    ResponseTime,
    "ResponseTime",
    r#"{"anyOf":[{"type":"string","enum":["LOW_DELAY","DELAY_TOLERANT","NO_DELAY"]},{"type":"string"}]}"#
);

/// The name of a shape.
///
/// `SupportedGADShapes` of TS 29.572. The list is open: any other string is kept.
#[doc(alias = "SupportedGADShapes")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SupportedGadShapes {
    /// `POINT`.
    Point,
    /// `POINT_UNCERTAINTY_CIRCLE`.
    PointUncertaintyCircle,
    /// `POINT_UNCERTAINTY_ELLIPSE`.
    PointUncertaintyEllipse,
    /// `POLYGON`.
    Polygon,
    /// `POINT_ALTITUDE`.
    PointAltitude,
    /// `POINT_ALTITUDE_UNCERTAINTY`.
    PointAltitudeUncertainty,
    /// `ELLIPSOID_ARC`.
    EllipsoidArc,
    /// `LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE`.
    Local2dPointUncertaintyEllipse,
    /// `LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID`.
    Local3dPointUncertaintyEllipsoid,
    /// `DISTANCE_DIRECTION`.
    DistanceDirection,
    /// `RELATIVE_2D_LOCATION_UNCERTAINTY_ELLIPSE`.
    Relative2dLocationUncertaintyEllipse,
    /// `RELATIVE_3D_LOCATION_UNCERTAINTY_ELLIPSOID`.
    Relative3dLocationUncertaintyEllipsoid,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl SupportedGadShapes {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::Point,
        Self::PointUncertaintyCircle,
        Self::PointUncertaintyEllipse,
        Self::Polygon,
        Self::PointAltitude,
        Self::PointAltitudeUncertainty,
        Self::EllipsoidArc,
        Self::Local2dPointUncertaintyEllipse,
        Self::Local3dPointUncertaintyEllipsoid,
        Self::DistanceDirection,
        Self::Relative2dLocationUncertaintyEllipse,
        Self::Relative3dLocationUncertaintyEllipsoid,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Point => "POINT",
            Self::PointUncertaintyCircle => "POINT_UNCERTAINTY_CIRCLE",
            Self::PointUncertaintyEllipse => "POINT_UNCERTAINTY_ELLIPSE",
            Self::Polygon => "POLYGON",
            Self::PointAltitude => "POINT_ALTITUDE",
            Self::PointAltitudeUncertainty => "POINT_ALTITUDE_UNCERTAINTY",
            Self::EllipsoidArc => "ELLIPSOID_ARC",
            Self::Local2dPointUncertaintyEllipse => "LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE",
            Self::Local3dPointUncertaintyEllipsoid => "LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID",
            Self::DistanceDirection => "DISTANCE_DIRECTION",
            Self::Relative2dLocationUncertaintyEllipse => "RELATIVE_2D_LOCATION_UNCERTAINTY_ELLIPSE",
            Self::Relative3dLocationUncertaintyEllipsoid => "RELATIVE_3D_LOCATION_UNCERTAINTY_ELLIPSOID",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "POINT" => Some(Self::Point),
            "POINT_UNCERTAINTY_CIRCLE" => Some(Self::PointUncertaintyCircle),
            "POINT_UNCERTAINTY_ELLIPSE" => Some(Self::PointUncertaintyEllipse),
            "POLYGON" => Some(Self::Polygon),
            "POINT_ALTITUDE" => Some(Self::PointAltitude),
            "POINT_ALTITUDE_UNCERTAINTY" => Some(Self::PointAltitudeUncertainty),
            "ELLIPSOID_ARC" => Some(Self::EllipsoidArc),
            "LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE" => Some(Self::Local2dPointUncertaintyEllipse),
            "LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID" => Some(Self::Local3dPointUncertaintyEllipsoid),
            "DISTANCE_DIRECTION" => Some(Self::DistanceDirection),
            "RELATIVE_2D_LOCATION_UNCERTAINTY_ELLIPSE" => Some(Self::Relative2dLocationUncertaintyEllipse),
            "RELATIVE_3D_LOCATION_UNCERTAINTY_ELLIPSOID" => Some(Self::Relative3dLocationUncertaintyEllipsoid),
            _ => None,
        }
    }
}

enum_impls!(SupportedGadShapes, open);
schema_impl!(
    SupportedGadShapes,
    "SupportedGADShapes",
    r#"{"anyOf":[{"type":"string","enum":["POINT","POINT_UNCERTAINTY_CIRCLE","POINT_UNCERTAINTY_ELLIPSE","POLYGON","POINT_ALTITUDE","POINT_ALTITUDE_UNCERTAINTY","ELLIPSOID_ARC","LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE","LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID","DISTANCE_DIRECTION","RELATIVE_2D_LOCATION_UNCERTAINTY_ELLIPSE","RELATIVE_3D_LOCATION_UNCERTAINTY_ELLIPSOID"]},{"type":"string"}]}"#
);

/// Why reporting ended.
///
/// `TerminationCause` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TerminationCause {
    /// `TERMINATION_BY_UE`.
    TerminationByUe,
    /// `TERMINATION_BY_NETWORK`.
    TerminationByNetwork,
    /// `NORMAL_TERMINATION`.
    NormalTermination,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl TerminationCause {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::TerminationByUe, Self::TerminationByNetwork, Self::NormalTermination];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::TerminationByUe => "TERMINATION_BY_UE",
            Self::TerminationByNetwork => "TERMINATION_BY_NETWORK",
            Self::NormalTermination => "NORMAL_TERMINATION",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "TERMINATION_BY_UE" => Some(Self::TerminationByUe),
            "TERMINATION_BY_NETWORK" => Some(Self::TerminationByNetwork),
            "NORMAL_TERMINATION" => Some(Self::NormalTermination),
            _ => None,
        }
    }
}

enum_impls!(TerminationCause, open);
schema_impl!(
    TerminationCause,
    "TerminationCause",
    r#"{"anyOf":[{"type":"string","enum":["TERMINATION_BY_UE","TERMINATION_BY_NETWORK","NORMAL_TERMINATION"]},{"type":"string"}]}"#
);

/// `UnitsAngularVelocity` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitsAngularVelocity {
    /// `DEGPERSEC1`.
    Degpersec1,
    /// `DEGPERSEC01`.
    Degpersec01,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl UnitsAngularVelocity {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Degpersec1, Self::Degpersec01];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Degpersec1 => "DEGPERSEC1",
            Self::Degpersec01 => "DEGPERSEC01",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "DEGPERSEC1" => Some(Self::Degpersec1),
            "DEGPERSEC01" => Some(Self::Degpersec01),
            _ => None,
        }
    }
}

enum_impls!(UnitsAngularVelocity, open);
schema_impl!(
    UnitsAngularVelocity,
    "UnitsAngularVelocity",
    r#"{"anyOf":[{"type":"string","enum":["DEGPERSEC1","DEGPERSEC01"]},{"type":"string"}]}"#
);

/// `UnitsLinearVelocity` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitsLinearVelocity {
    /// `MPERS`.
    Mpers,
    /// `CMPERS`.
    Cmpers,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl UnitsLinearVelocity {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Mpers, Self::Cmpers];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Mpers => "MPERS",
            Self::Cmpers => "CMPERS",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "MPERS" => Some(Self::Mpers),
            "CMPERS" => Some(Self::Cmpers),
            _ => None,
        }
    }
}

enum_impls!(UnitsLinearVelocity, open);
schema_impl!(
    UnitsLinearVelocity,
    "UnitsLinearVelocity",
    r#"{"anyOf":[{"type":"string","enum":["MPERS","CMPERS"]},{"type":"string"}]}"#
);

/// `Usage` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Usage {
    /// `UNSUCCESS`.
    Unsuccess,
    /// `SUCCESS_RESULTS_NOT_USED`.
    SuccessResultsNotUsed,
    /// `SUCCESS_RESULTS_USED_TO_VERIFY_LOCATION`.
    SuccessResultsUsedToVerifyLocation,
    /// `SUCCESS_RESULTS_USED_TO_GENERATE_LOCATION`.
    SuccessResultsUsedToGenerateLocation,
    /// `SUCCESS_METHOD_NOT_DETERMINED`.
    SuccessMethodNotDetermined,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl Usage {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::Unsuccess,
        Self::SuccessResultsNotUsed,
        Self::SuccessResultsUsedToVerifyLocation,
        Self::SuccessResultsUsedToGenerateLocation,
        Self::SuccessMethodNotDetermined,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Unsuccess => "UNSUCCESS",
            Self::SuccessResultsNotUsed => "SUCCESS_RESULTS_NOT_USED",
            Self::SuccessResultsUsedToVerifyLocation => "SUCCESS_RESULTS_USED_TO_VERIFY_LOCATION",
            Self::SuccessResultsUsedToGenerateLocation => "SUCCESS_RESULTS_USED_TO_GENERATE_LOCATION",
            Self::SuccessMethodNotDetermined => "SUCCESS_METHOD_NOT_DETERMINED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "UNSUCCESS" => Some(Self::Unsuccess),
            "SUCCESS_RESULTS_NOT_USED" => Some(Self::SuccessResultsNotUsed),
            "SUCCESS_RESULTS_USED_TO_VERIFY_LOCATION" => Some(Self::SuccessResultsUsedToVerifyLocation),
            "SUCCESS_RESULTS_USED_TO_GENERATE_LOCATION" => Some(Self::SuccessResultsUsedToGenerateLocation),
            "SUCCESS_METHOD_NOT_DETERMINED" => Some(Self::SuccessMethodNotDetermined),
            _ => None,
        }
    }
}

enum_impls!(Usage, open);
schema_impl!(
    Usage,
    "Usage",
    r#"{"anyOf":[{"type":"string","enum":["UNSUCCESS","SUCCESS_RESULTS_NOT_USED","SUCCESS_RESULTS_USED_TO_VERIFY_LOCATION","SUCCESS_RESULTS_USED_TO_GENERATE_LOCATION","SUCCESS_METHOD_NOT_DETERMINED"]},{"type":"string"}]}"#
);

/// `VelocityRequested` of TS 29.572. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum VelocityRequested {
    /// `VELOCITY_IS_NOT_REQUESTED`.
    VelocityIsNotRequested,
    /// `VELOCITY_IS_REQUESTED`.
    VelocityIsRequested,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl VelocityRequested {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::VelocityIsNotRequested, Self::VelocityIsRequested];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::VelocityIsNotRequested => "VELOCITY_IS_NOT_REQUESTED",
            Self::VelocityIsRequested => "VELOCITY_IS_REQUESTED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "VELOCITY_IS_NOT_REQUESTED" => Some(Self::VelocityIsNotRequested),
            "VELOCITY_IS_REQUESTED" => Some(Self::VelocityIsRequested),
            _ => None,
        }
    }
}

enum_impls!(VelocityRequested, open);
schema_impl!(
    VelocityRequested,
    "VelocityRequested",
    r#"{"anyOf":[{"type":"string","enum":["VELOCITY_IS_NOT_REQUESTED","VELOCITY_IS_REQUESTED"]},{"type":"string"}]}"#
);

/// `VerticalDirection` of TS 29.572.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum VerticalDirection {
    /// `UPWARD`.
    Upward,
    /// `DOWNWARD`.
    Downward,
}

impl VerticalDirection {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Upward, Self::Downward];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Upward => "UPWARD",
            Self::Downward => "DOWNWARD",
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "UPWARD" => Some(Self::Upward),
            "DOWNWARD" => Some(Self::Downward),
            _ => None,
        }
    }
}

enum_impls!(VerticalDirection, closed, "must be one of UPWARD, DOWNWARD");
schema_impl!(VerticalDirection, "VerticalDirection", r#"{"type":"string","enum":["UPWARD","DOWNWARD"]}"#);
