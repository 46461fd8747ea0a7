// Written by `cargo xtask gen` from spec/ngmlc.openapi.json. Do not edit.

//! Ngmlc_Location 1.2.1.

// The contract decides how many members are required, how large a variant is, and what things are called.
#![allow(clippy::too_many_arguments, clippy::large_enum_variant, clippy::enum_variant_names)]
#![allow(clippy::wrong_self_convention, clippy::should_implement_trait)]

#[cfg(feature = "client")]
pub(crate) mod client;
pub(crate) mod operations;
#[cfg(feature = "server")]
pub(crate) mod server;
mod ts29122_objects;
mod ts29510_enums;
mod ts29510_objects;
mod ts29510_scalars;
mod ts29515_enums;
mod ts29515_objects;
mod ts29515_scalars;
mod ts29518_enums;
mod ts29520_enums;
mod ts29571_enums;
mod ts29571_objects;
mod ts29571_scalars;
mod ts29572_enums;
mod ts29572_objects;
mod ts29572_scalars;
mod ts29572_unions;
mod ts29572_variants;

use crate::wire::*;
use types::*;

pub(crate) mod types {
    pub use super::ts29122_objects::*;
    pub use super::ts29510_enums::*;
    pub use super::ts29510_objects::*;
    pub use super::ts29510_scalars::*;
    pub use super::ts29515_enums::*;
    pub use super::ts29515_objects::*;
    pub use super::ts29515_scalars::*;
    pub use super::ts29518_enums::*;
    pub use super::ts29520_enums::*;
    pub use super::ts29571_enums::*;
    pub use super::ts29571_objects::*;
    pub use super::ts29571_scalars::*;
    pub use super::ts29572_enums::*;
    pub use super::ts29572_objects::*;
    pub use super::ts29572_scalars::*;
    pub use super::ts29572_unions::*;
    pub use super::ts29572_variants::*;
}

/// Every object and union, by its name in the contract.
pub const MESSAGE_TYPES: &[MessageType] = &[
    MessageType::of::<RelativeLocation2d>("2DRelativeLocation"),
    MessageType::of::<RelativeLocation3d>("3DRelativeLocation"),
    MessageType::of::<AccessTokenErr>("AccessTokenErr"),
    MessageType::of::<AccessTokenReq>("AccessTokenReq"),
    MessageType::of::<AddLocationDatas>("AddLocationDatas"),
    MessageType::of::<AlertLimit>("AlertLimit"),
    MessageType::of::<AngularVelocity>("AngularVelocity"),
    MessageType::of::<AreaEventInfo>("AreaEventInfo"),
    MessageType::of::<AreaEventInfoAddition>("AreaEventInfoAddition"),
    MessageType::of::<AreaEventInfoExt>("AreaEventInfoExt"),
    MessageType::of::<CancelLocData>("CancelLocData"),
    MessageType::of::<CivicAddress>("CivicAddress"),
    MessageType::of::<Ecgi>("Ecgi"),
    MessageType::of::<EllipsoidArc>("EllipsoidArc"),
    MessageType::of::<EventNotifyData>("EventNotifyData"),
    MessageType::of::<EventNotifyDataAdditionalInfo>("EventNotifyDataAdditionalInfo"),
    MessageType::of::<EventNotifyDataExt>("EventNotifyDataExt"),
    MessageType::of::<GadShape>("GADShape"),
    MessageType::of::<GeographicArea>("GeographicArea"),
    MessageType::of::<GeographicalCoordinates>("GeographicalCoordinates"),
    MessageType::of::<GnssPositioningMethodAndUsage>("GnssPositioningMethodAndUsage"),
    MessageType::of::<HighAccuracyGnssMetrics>("HighAccuracyGnssMetrics"),
    MessageType::of::<HorizontalVelocity>("HorizontalVelocity"),
    MessageType::of::<HorizontalVelocityWithUncertainty>("HorizontalVelocityWithUncertainty"),
    MessageType::of::<HorizontalWithVerticalVelocity>("HorizontalWithVerticalVelocity"),
    MessageType::of::<HorizontalWithVerticalVelocityAndUncertainty>("HorizontalWithVerticalVelocityAndUncertainty"),
    MessageType::of::<InputData>("InputData"),
    MessageType::of::<IntegrityProtectionLevel>("IntegrityProtectionLevel"),
    MessageType::of::<IntegrityRequirements>("IntegrityRequirements"),
    MessageType::of::<IntegrityResult>("IntegrityResult"),
    MessageType::of::<InvalidParam>("InvalidParam"),
    MessageType::of::<LocUpdateData>("LocUpdateData"),
    MessageType::of::<LocUpdateNotification>("LocUpdateNotification"),
    MessageType::of::<LocUpdateSubs>("LocUpdateSubs"),
    MessageType::of::<Local2dPointUncertaintyEllipse>("Local2dPointUncertaintyEllipse"),
    MessageType::of::<Local3dPointUncertaintyEllipsoid>("Local3dPointUncertaintyEllipsoid"),
    MessageType::of::<LocalArea>("LocalArea"),
    MessageType::of::<LocalOrigin>("LocalOrigin"),
    MessageType::of::<LocationData>("LocationData"),
    MessageType::of::<LocationDataExt>("LocationDataExt"),
    MessageType::of::<LocationQos>("LocationQoS"),
    MessageType::of::<MappedLocationQosEps>("MappedLocationQoSEps"),
    MessageType::of::<MinorLocationQos>("MinorLocationQoS"),
    MessageType::of::<MlModelInterInd>("MlModelInterInd"),
    MessageType::of::<MotionEventInfo>("MotionEventInfo"),
    MessageType::of::<Ncgi>("Ncgi"),
    MessageType::of::<NoProfileMatchInfo>("NoProfileMatchInfo"),
    MessageType::of::<PeriodicEventInfo>("PeriodicEventInfo"),
    MessageType::of::<PlmnId>("PlmnId"),
    MessageType::of::<PlmnIdNid>("PlmnIdNid"),
    MessageType::of::<Point>("Point"),
    MessageType::of::<PointAltitude>("PointAltitude"),
    MessageType::of::<PointAltitudeUncertainty>("PointAltitudeUncertainty"),
    MessageType::of::<PointUncertaintyCircle>("PointUncertaintyCircle"),
    MessageType::of::<PointUncertaintyEllipse>("PointUncertaintyEllipse"),
    MessageType::of::<Polygon>("Polygon"),
    MessageType::of::<PositioningMethodAndUsage>("PositioningMethodAndUsage"),
    MessageType::of::<PrivacyCheckIdMappingReqData>("PrivacyCheckIdMappingReqData"),
    MessageType::of::<PrivacyCheckIdMappingRespData>("PrivacyCheckIdMappingRespData"),
    MessageType::of::<ProblemDetails>("ProblemDetails"),
    MessageType::of::<QueryParamCombination>("QueryParamCombination"),
    MessageType::of::<QueryParameter>("QueryParameter"),
    MessageType::of::<RadialVelocity>("RadialVelocity"),
    MessageType::of::<RangeDirection>("RangeDirection"),
    MessageType::of::<RedirectResponse>("RedirectResponse"),
    MessageType::of::<RelatedUe>("RelatedUe"),
    MessageType::of::<RelativeCartesianLocation>("RelativeCartesianLocation"),
    MessageType::of::<RelativeVelocityWithUncertainty>("RelativeVelocityWithUncertainty"),
    MessageType::of::<ReportingArea>("ReportingArea"),
    MessageType::of::<Snssai>("Snssai"),
    MessageType::of::<Tai>("Tai"),
    MessageType::of::<UePrivacyRequirements>("UePrivacyRequirements"),
    MessageType::of::<UncertaintyEllipse>("UncertaintyEllipse"),
    MessageType::of::<UncertaintyEllipsoid>("UncertaintyEllipsoid"),
    MessageType::of::<UpCumEvtRptCriteria>("UpCumEvtRptCriteria"),
    MessageType::of::<UpLocRepAddrAfRm>("UpLocRepAddrAfRm"),
    MessageType::of::<UpLocRepInfoAf>("UpLocRepInfoAf"),
    MessageType::of::<VelocityEstimate>("VelocityEstimate"),
];
