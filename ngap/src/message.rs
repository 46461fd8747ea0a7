//! The NGAP messages that carry or control location reports.

use serde::Serialize;

use crate::{Cause, RequestType, UserLocation};

/// An NGAP message that concerns a UE's location.
///
/// [`decode`](Self::decode) and [`encode`](Self::encode) convert it from and to the aligned PER of the N2 interface. It
/// also serializes with serde, for display as JSON.
///
/// ```
/// use ngmlc_ngap::{EventType, Message};
///
/// let bytes = hex::decode("00104015000003000a00020001005500020002002140020100")?;
/// let message = Message::decode(&bytes)?;
///
/// let Message::LocationReportingControl(control) = &message else { return Err("another message".into()) };
/// assert_eq!(control.ue.amf_ue_ngap_id, 1);
/// assert_eq!(control.request.event_type, EventType::ChangeOfServingCell);
/// assert_eq!(message.encode()?, bytes);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "message", rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "messages are matched on far more often than they are stored")]
#[doc(alias = "PDU")]
pub enum Message {
    /// From the AMF.
    LocationReportingControl(LocationReportingControl),
    /// From the gNB.
    LocationReport(LocationReport),
    /// From the gNB.
    LocationReportingFailureIndication(LocationReportingFailureIndication),
    /// From the gNB.
    SecondaryRatDataUsageReport(SecondaryRatDataUsageReport),
}

/// The two numbers by which the AMF and the gNB know a UE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct UeIds {
    /// The AMF UE NGAP ID, which has 40 bits.
    pub amf_ue_ngap_id: u64,
    /// The RAN UE NGAP ID, which the gNB assigns.
    pub ran_ue_ngap_id: u32,
}

impl UeIds {
    /// Pairs the AMF's id for the UE with the gNB's.
    pub fn new(amf_ue_ngap_id: u64, ran_ue_ngap_id: u32) -> Self {
        Self { amf_ue_ngap_id, ran_ue_ngap_id }
    }
}

/// An information element (IE) that this crate has no field for. It is kept as it was received, and encoded again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct OtherIe {
    /// Its protocol IE id.
    pub id: u16,
    /// 0 to reject, 1 to ignore, 2 to ignore and notify.
    pub criticality: u8,
    /// Its value, in aligned PER.
    #[serde(serialize_with = "as_hex")]
    pub value: Vec<u8>,
}

pub(crate) fn as_hex<S: serde::Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&hex::encode(bytes))
}

/// LOCATION REPORTING CONTROL.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LocationReportingControl {
    /// The UE.
    #[serde(flatten)]
    pub ue: UeIds,
    /// What to start or stop.
    pub request: RequestType,
    /// Further information elements.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl LocationReportingControl {
    /// Creates one from its mandatory parts.
    pub fn new(ue: UeIds, request: RequestType) -> Self {
        Self { ue, request, other_ies: Vec::new() }
    }
}

/// Whether a UE is in an area of interest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum Presence {
    /// The UE is in the area.
    In,
    /// The UE is outside the area.
    Out,
    /// The gNB cannot tell.
    Unknown,
}

/// A UE's presence in one area of interest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AreaPresence {
    /// The area's reference id.
    pub reference_id: u8,
    /// Whether the UE is in it.
    pub presence: Presence,
}

impl AreaPresence {
    /// For the area with this reference id.
    pub fn new(reference_id: u8, presence: Presence) -> Self {
        Self { reference_id, presence }
    }
}

/// LOCATION REPORT.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LocationReport {
    /// The UE.
    #[serde(flatten)]
    pub ue: UeIds,
    /// Where it is.
    pub location: UserLocation,
    /// Its presence in areas of interest.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub presence: Vec<AreaPresence>,
    /// The request that caused this report.
    pub request: RequestType,
    /// Further information elements.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl LocationReport {
    /// Creates one from its mandatory parts.
    pub fn new(ue: UeIds, location: impl Into<UserLocation>, request: RequestType) -> Self {
        Self { ue, location: location.into(), presence: Vec::new(), request, other_ies: Vec::new() }
    }
}

/// LOCATION REPORTING FAILURE INDICATION.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LocationReportingFailureIndication {
    /// The UE.
    #[serde(flatten)]
    pub ue: UeIds,
    /// Why reporting failed.
    pub cause: Cause,
    /// Whether flight information reporting that was under way has stopped (IE 446).
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub aerial_reporting_failed: bool,
    /// Further information elements.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl LocationReportingFailureIndication {
    /// Creates one from its mandatory parts.
    pub fn new(ue: UeIds, cause: Cause) -> Self {
        Self { ue, cause, aerial_reporting_failed: false, other_ies: Vec::new() }
    }
}

/// SECONDARY RAT DATA USAGE REPORT, read for the location that it may carry.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SecondaryRatDataUsageReport {
    /// The UE.
    #[serde(flatten)]
    pub ue: UeIds,
    /// Where it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub location: Option<UserLocation>,
    /// The usage itself, and any further information elements.
    pub other_ies: Vec<OtherIe>,
}

impl From<LocationReportingControl> for Message {
    fn from(control: LocationReportingControl) -> Self {
        Self::LocationReportingControl(control)
    }
}

impl From<LocationReport> for Message {
    fn from(report: LocationReport) -> Self {
        Self::LocationReport(report)
    }
}

impl From<LocationReportingFailureIndication> for Message {
    fn from(failure: LocationReportingFailureIndication) -> Self {
        Self::LocationReportingFailureIndication(failure)
    }
}
