// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! Ngmlc_Location 1.2.1, and the further APIs.

// The contract decides how many members are required, how large a variant is, and what things are called.
#![allow(clippy::too_many_arguments, clippy::large_enum_variant, clippy::enum_variant_names)]
#![allow(clippy::wrong_self_convention, clippy::should_implement_trait, clippy::collapsible_if)]
// What a revision has removed stays, as deprecated, and is still read and written.
#![allow(deprecated)]

#[cfg(feature = "southbound")]
mod amf_lmf_ts29572_scalars;
#[cfg(any(feature = "nrf", feature = "southbound"))]
mod amf_nrf_udm_ts29571_objects;
#[cfg(feature = "southbound")]
mod amf_ts29503_scalars;
#[cfg(feature = "southbound")]
mod amf_ts29518_enums;
#[cfg(feature = "southbound")]
mod amf_ts29518_objects;
#[cfg(feature = "southbound")]
mod amf_ts29518_scalars;
#[cfg(feature = "southbound")]
mod amf_ts29571_objects;
#[cfg(feature = "southbound")]
mod amf_ts29571_scalars;
#[cfg(feature = "southbound")]
mod amf_ts29572_objects;
#[cfg(feature = "southbound")]
mod amf_ts29572_scalars;
#[cfg(feature = "southbound")]
mod amf_udm_ts29571_enums;
#[cfg(feature = "southbound")]
mod amf_udm_ts29571_scalars;
#[cfg(feature = "client")]
pub(crate) mod client;
#[cfg(feature = "southbound")]
mod lmf_ts29572_enums;
#[cfg(feature = "southbound")]
mod lmf_ts29572_objects;
#[cfg(feature = "southbound")]
pub mod namf_loc_operations;
#[cfg(feature = "nrf")]
pub mod nnrf_disc_operations;
#[cfg(feature = "nrf")]
pub mod nnrf_nfm_operations;
#[cfg(feature = "nrf")]
mod nrf_ts29510_enums;
#[cfg(feature = "nrf")]
mod nrf_ts29510_objects;
#[cfg(feature = "nrf")]
mod nrf_ts29510_scalars;
#[cfg(feature = "nrf")]
mod nrf_ts29510_unions;
#[cfg(feature = "nrf")]
mod nrf_ts29510_variants;
#[cfg(feature = "nrf")]
mod nrf_ts29571_enums;
#[cfg(feature = "nrf")]
mod nrf_ts29571_objects;
#[cfg(any(feature = "nrf", feature = "southbound"))]
mod nrf_udm_ts29503_scalars;
#[cfg(any(feature = "nrf", feature = "southbound"))]
mod nrf_udm_ts29571_enums;
#[cfg(any(feature = "nrf", feature = "southbound"))]
mod nrf_udm_ts29571_objects;
#[cfg(feature = "southbound")]
pub mod nudm_sdm_operations;
#[cfg(feature = "southbound")]
pub mod nudm_uecm_operations;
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
#[cfg(feature = "southbound")]
mod udm_ts29503_enums;
#[cfg(feature = "southbound")]
mod udm_ts29503_objects;
#[cfg(feature = "southbound")]
mod udm_ts29503_scalars;
#[cfg(feature = "southbound")]
mod udm_ts29503_unions;
#[cfg(feature = "southbound")]
mod udm_ts29503_variants;
#[cfg(feature = "southbound")]
mod udm_ts29571_enums;
#[cfg(feature = "southbound")]
mod udm_ts29571_objects;
#[cfg(feature = "southbound")]
mod udm_ts29571_scalars;
#[cfg(feature = "southbound")]
mod udm_ts29571_variants;

use crate::wire::*;
#[cfg(feature = "southbound")]
pub use amf_lmf_ts29572_scalars::*;
#[cfg(any(feature = "nrf", feature = "southbound"))]
pub use amf_nrf_udm_ts29571_objects::*;
#[cfg(feature = "southbound")]
pub use amf_ts29503_scalars::*;
#[cfg(feature = "southbound")]
pub use amf_ts29518_enums::*;
#[cfg(feature = "southbound")]
pub use amf_ts29518_objects::*;
#[cfg(feature = "southbound")]
pub use amf_ts29518_scalars::*;
#[cfg(feature = "southbound")]
pub use amf_ts29571_objects::*;
#[cfg(feature = "southbound")]
pub use amf_ts29571_scalars::*;
#[cfg(feature = "southbound")]
pub use amf_ts29572_objects::*;
#[cfg(feature = "southbound")]
pub use amf_ts29572_scalars::*;
#[cfg(feature = "southbound")]
pub use amf_udm_ts29571_enums::*;
#[cfg(feature = "southbound")]
pub use amf_udm_ts29571_scalars::*;
#[cfg(feature = "southbound")]
pub use lmf_ts29572_enums::*;
#[cfg(feature = "southbound")]
pub use lmf_ts29572_objects::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29510_enums::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29510_objects::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29510_scalars::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29510_unions::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29510_variants::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29571_enums::*;
#[cfg(feature = "nrf")]
pub use nrf_ts29571_objects::*;
#[cfg(any(feature = "nrf", feature = "southbound"))]
pub use nrf_udm_ts29503_scalars::*;
#[cfg(any(feature = "nrf", feature = "southbound"))]
pub use nrf_udm_ts29571_enums::*;
#[cfg(any(feature = "nrf", feature = "southbound"))]
pub use nrf_udm_ts29571_objects::*;
pub use types::*;
#[cfg(feature = "southbound")]
pub use udm_ts29503_enums::*;
#[cfg(feature = "southbound")]
pub use udm_ts29503_objects::*;
#[cfg(feature = "southbound")]
pub use udm_ts29503_scalars::*;
#[cfg(feature = "southbound")]
pub use udm_ts29503_unions::*;
#[cfg(feature = "southbound")]
pub use udm_ts29503_variants::*;
#[cfg(feature = "southbound")]
pub use udm_ts29571_enums::*;
#[cfg(feature = "southbound")]
pub use udm_ts29571_objects::*;
#[cfg(feature = "southbound")]
pub use udm_ts29571_scalars::*;
#[cfg(feature = "southbound")]
pub use udm_ts29571_variants::*;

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

pub(crate) mod modules {
    /// The types of `TS29518_Namf_Location`. Those that Ngmlc_Location has too are in [`types`](crate::types).
    #[cfg(feature = "southbound")]
    pub mod amf {
        #[doc(inline)]
        pub use super::super::namf_loc_operations as namf_loc;
        pub use super::super::{
            AddNotifiedPosInfos, AddProvidePosInfos, BarometricPressure, CancelLocationParameters,
            CancelLocationUeContextId, CancelPosInfo, DiameterIdentity, DurationSec, E164Number, EutraLocation, Guami,
            LirReference, LmfRelatedUe, LocationEvent, LocationType, NotifiedPosInfo, NotifiedPosInfoExt, NrLocation,
            Pei, ProblemDetailsProvidePosInfo, ProvideLocInfo, ProvideLocationInfoParameters,
            ProvideLocationInfoUeContextId, ProvidePosInfo, ProvidePosInfoExt, ProvidePositioningInfoParameters,
            ProvidePositioningInfoUeContextId, RatType, RequestLocInfo, RequestPosInfo, TimeZone, UserLocation,
        };
    }
    /// The types of `TS29572_Nlmf_Location`. Those that Ngmlc_Location has too are in [`types`](crate::types).
    #[cfg(feature = "southbound")]
    pub mod lmf {
        pub use super::super::{
            AddEventNotifyDatas, LirReference, LmfEventNotifyData, LmfEventNotifyDataExt, ReportedEventType,
        };
    }
    /// The types of `TS29510_Nnrf_NFManagement` and `TS29510_Nnrf_NFDiscovery`. Those that Ngmlc_Location has too
    /// are in [`types`](crate::types).
    #[cfg(feature = "nrf")]
    pub mod nrf {
        #[doc(inline)]
        pub use super::super::nnrf_disc_operations as nnrf_disc;
        #[doc(inline)]
        pub use super::super::nnrf_nfm_operations as nnrf_nfm;
        pub use super::super::{
            ChangeItem, ChangeType, ConditionEventType, CreateSubscriptionParameters, DefaultNotificationSubscription,
            DeregisterNfInstanceParameters, DiscoveredProfile, DiscoveredProfileCapacity, DiscoveredProfileLoad,
            DiscoveredProfilePriority, DiscoveredService, DiscoveredServiceCapacity, DiscoveredServiceLoad,
            DiscoveredServicePriority, ExtGroupId, GmlcInfo, GmlcInfoGmlcNumbersItem, Guami, IpEndPoint,
            IpEndPointPort, NfInstanceIdCond, NfInstanceIdListCond, NfProfile, NfProfileCapacity, NfProfileCustomInfo,
            NfProfileHeartBeatTimer, NfProfileLoad, NfProfilePriority, NfProfileRegistrationError, NfService,
            NfServiceCapacity, NfServiceLoad, NfServicePriority, NfServiceStatus, NfServiceVersion, NfSetCond,
            NfStatus, NfTypeCond, NotifCondition, NotificationData, NotificationEventType, NotificationType, PatchItem,
            PatchOperation, RegisterNfInstanceParameters, RemoveSubscriptionParameters,
            RemoveSubscriptionSubscriptionId, SearchNfInstancesGmlcNumber, SearchNfInstancesLimit,
            SearchNfInstancesMaxPayloadSize, SearchNfInstancesParameters, SearchResult, ServiceName, ServiceNameCond,
            SharedDataIdList, SharedDataIdListSharedDataIdsItem, SubscrCond, SubscriptionData,
            SubscriptionDataSubscriptionId, TransportProtocol, UpdateNfInstanceBody, UpdateNfInstanceParameters,
            UpdateSubscriptionBody, UpdateSubscriptionParameters, UpdateSubscriptionSubscriptionId, UriScheme,
        };
    }
    /// The types of `TS29503_Nudm_SDM` and `TS29503_Nudm_UECM`. Those that Ngmlc_Location has too are in
    /// [`types`](crate::types).
    #[cfg(feature = "southbound")]
    pub mod udm {
        #[doc(inline)]
        pub use super::super::nudm_sdm_operations as nudm_sdm;
        #[doc(inline)]
        pub use super::super::nudm_uecm_operations as nudm_uecm;
        pub use super::super::{
            AccessType, AfExternal, AfId, Amf3GppAccessRegistration, ApplicationId, AreaUsageInd, ChangeItem,
            ChangeType, CodeWordInd, DataRestorationNotification, DefaultUnrelatedClass, ExtGroupId,
            ExternalUnrelatedClass, Get3gppRegistrationParameters, GetGroupIdentifiersParameters,
            GetLcsPrivacyDataParameters, GetLcsSubscriptionDataParameters, GetLocationInfoParameters,
            GetRangingSlPrivacyDataParameters, GetSupiOrGpsiParameters, GroupIdentifiers, Guami, IdTranslationResult,
            LcsClientClass, LcsClientExternal, LcsClientGroupExternal, LcsClientId, LcsPrivacyData,
            LcsSubscriptionData, LocationInfo, LocationPrivacyInd, Lpi, ModificationNotification, ModifyParameters,
            ModifyResult, NotifyItem, PatchResult, Pei, PlmnOperatorClass, PrivacyCheckRelatedAction, PurgeFlag,
            RangingSlAfExternal, RangingSlAppIdUnrelatedClass, RangingSlDefaultUnrelatedClass,
            RangingSlExternalUnrelatedClass, RangingSlLcsClientExternal, RangingSlPlmnOperatorClass,
            RangingSlPrivacyCheckRelatedAction, RangingSlPrivacyData, RangingSlPrivacyInd, RangingSlUnrelatedClass,
            RatType, RegistrationLocationInfo, ReportItem, Rslppi, SdmSubsModification, SdmSubscription,
            ServiceTypeUnrelatedClass, SubscribeParameters, SubscribedCodeWord, UeId, UnrelatedClass,
            UnsubscribeParameters, UpLocRepIndAf, ValidTimePeriod, VarUeId, VgmlcAddress,
        };
    }
}

pub(crate) mod further_operations {
    #[cfg(feature = "southbound")]
    pub use super::namf_loc_operations as namf_loc;
    #[cfg(feature = "nrf")]
    pub use super::nnrf_disc_operations as nnrf_disc;
    #[cfg(feature = "nrf")]
    pub use super::nnrf_nfm_operations as nnrf_nfm;
    #[cfg(feature = "southbound")]
    pub use super::nudm_sdm_operations as nudm_sdm;
    #[cfg(feature = "southbound")]
    pub use super::nudm_uecm_operations as nudm_uecm;
}

/// Every object and union of Ngmlc_Location, by its name in the contract.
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

/// Each contract's file, and the objects and unions that it is the first to define.
#[cfg(test)]
pub(crate) static CONTRACTS: &[(&str, &[MessageType])] = &[
    (
        "ngmlc.openapi.json",
        &[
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
            MessageType::of::<HorizontalWithVerticalVelocityAndUncertainty>(
                "HorizontalWithVerticalVelocityAndUncertainty",
            ),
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
        ],
    ),
    #[cfg(feature = "nrf")]
    (
        "nnrf-nfm.openapi.json",
        &[
            MessageType::of::<ChangeItem>("ChangeItem"),
            MessageType::of::<DefaultNotificationSubscription>("DefaultNotificationSubscription"),
            MessageType::of::<GmlcInfo>("GmlcInfo"),
            MessageType::of::<IpEndPoint>("IpEndPoint"),
            MessageType::of::<NfProfile>("NFProfile"),
            MessageType::of::<NfProfileRegistrationError>("NFProfileRegistrationError"),
            MessageType::of::<NfService>("NFService"),
            MessageType::of::<NfServiceVersion>("NFServiceVersion"),
            MessageType::of::<NfInstanceIdCond>("NfInstanceIdCond"),
            MessageType::of::<NfInstanceIdListCond>("NfInstanceIdListCond"),
            MessageType::of::<NfSetCond>("NfSetCond"),
            MessageType::of::<NfTypeCond>("NfTypeCond"),
            MessageType::of::<NotifCondition>("NotifCondition"),
            MessageType::of::<NotificationData>("NotificationData"),
            MessageType::of::<PatchItem>("PatchItem"),
            MessageType::of::<ServiceNameCond>("ServiceNameCond"),
            MessageType::of::<SharedDataIdList>("SharedDataIdList"),
            MessageType::of::<SubscrCond>("SubscrCond"),
            MessageType::of::<SubscriptionData>("SubscriptionData"),
        ],
    ),
    #[cfg(feature = "nrf")]
    (
        "nnrf-disc.openapi.json",
        &[
            MessageType::of::<Guami>("Guami"),
            MessageType::of::<DiscoveredProfile>("NFProfile"),
            MessageType::of::<DiscoveredService>("NFService"),
            MessageType::of::<SearchResult>("SearchResult"),
        ],
    ),
    #[cfg(feature = "southbound")]
    (
        "namf-loc.openapi.json",
        &[
            MessageType::of::<AddNotifiedPosInfos>("AddNotifiedPosInfos"),
            MessageType::of::<AddProvidePosInfos>("AddProvidePosInfos"),
            MessageType::of::<CancelPosInfo>("CancelPosInfo"),
            MessageType::of::<EutraLocation>("EutraLocation"),
            MessageType::of::<NotifiedPosInfo>("NotifiedPosInfo"),
            MessageType::of::<NotifiedPosInfoExt>("NotifiedPosInfoExt"),
            MessageType::of::<NrLocation>("NrLocation"),
            MessageType::of::<ProblemDetailsProvidePosInfo>("ProblemDetailsProvidePosInfo"),
            MessageType::of::<ProvideLocInfo>("ProvideLocInfo"),
            MessageType::of::<ProvidePosInfo>("ProvidePosInfo"),
            MessageType::of::<ProvidePosInfoExt>("ProvidePosInfoExt"),
            MessageType::of::<LmfRelatedUe>("RelatedUe"),
            MessageType::of::<RequestLocInfo>("RequestLocInfo"),
            MessageType::of::<RequestPosInfo>("RequestPosInfo"),
            MessageType::of::<UserLocation>("UserLocation"),
        ],
    ),
    #[cfg(feature = "southbound")]
    (
        "nlmf-loc.openapi.json",
        &[
            MessageType::of::<AddEventNotifyDatas>("AddEventNotifyDatas"),
            MessageType::of::<LmfEventNotifyDataExt>("EventNotifyDataExt"),
            MessageType::of::<LmfEventNotifyData>("EventNotifyData"),
        ],
    ),
    #[cfg(feature = "southbound")]
    (
        "nudm-sdm.openapi.json",
        &[
            MessageType::of::<AfExternal>("AfExternal"),
            MessageType::of::<DataRestorationNotification>("DataRestorationNotification"),
            MessageType::of::<DefaultUnrelatedClass>("DefaultUnrelatedClass"),
            MessageType::of::<ExternalUnrelatedClass>("ExternalUnrelatedClass"),
            MessageType::of::<GroupIdentifiers>("GroupIdentifiers"),
            MessageType::of::<IdTranslationResult>("IdTranslationResult"),
            MessageType::of::<LcsClientExternal>("LcsClientExternal"),
            MessageType::of::<LcsClientGroupExternal>("LcsClientGroupExternal"),
            MessageType::of::<LcsPrivacyData>("LcsPrivacyData"),
            MessageType::of::<LcsSubscriptionData>("LcsSubscriptionData"),
            MessageType::of::<Lpi>("Lpi"),
            MessageType::of::<ModificationNotification>("ModificationNotification"),
            MessageType::of::<NotifyItem>("NotifyItem"),
            MessageType::of::<PatchResult>("PatchResult"),
            MessageType::of::<PlmnOperatorClass>("PlmnOperatorClass"),
            MessageType::of::<RangingSlAfExternal>("RangingSlAfExternal"),
            MessageType::of::<RangingSlAppIdUnrelatedClass>("RangingSlAppIDUnrelatedClass"),
            MessageType::of::<RangingSlDefaultUnrelatedClass>("RangingSlDefaultUnrelatedClass"),
            MessageType::of::<RangingSlExternalUnrelatedClass>("RangingSlExternalUnrelatedClass"),
            MessageType::of::<RangingSlLcsClientExternal>("RangingSlLcsClientExternal"),
            MessageType::of::<RangingSlPlmnOperatorClass>("RangingSlPlmnOperatorClass"),
            MessageType::of::<RangingSlPrivacyData>("RangingSlPrivacyData"),
            MessageType::of::<RangingSlUnrelatedClass>("RangingSlUnrelatedClass"),
            MessageType::of::<ReportItem>("ReportItem"),
            MessageType::of::<Rslppi>("Rslppi"),
            MessageType::of::<SdmSubsModification>("SdmSubsModification"),
            MessageType::of::<SdmSubscription>("SdmSubscription"),
            MessageType::of::<ServiceTypeUnrelatedClass>("ServiceTypeUnrelatedClass"),
            MessageType::of::<UeId>("UeId"),
            MessageType::of::<UnrelatedClass>("UnrelatedClass"),
            MessageType::of::<ValidTimePeriod>("ValidTimePeriod"),
        ],
    ),
    #[cfg(feature = "southbound")]
    (
        "nudm-uecm.openapi.json",
        &[
            MessageType::of::<Amf3GppAccessRegistration>("Amf3GppAccessRegistration"),
            MessageType::of::<LocationInfo>("LocationInfo"),
            MessageType::of::<RegistrationLocationInfo>("RegistrationLocationInfo"),
            MessageType::of::<VgmlcAddress>("VgmlcAddress"),
        ],
    ),
];
