// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.510.

use super::*;

/// `ConditionEventType` of TS 29.510. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConditionEventType {
    /// `NF_ADDED`.
    NfAdded,
    /// `NF_REMOVED`.
    NfRemoved,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ConditionEventType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::NfAdded, Self::NfRemoved];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::NfAdded => "NF_ADDED",
            Self::NfRemoved => "NF_REMOVED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "NF_ADDED" => Some(Self::NfAdded),
            "NF_REMOVED" => Some(Self::NfRemoved),
            _ => None,
        }
    }
}

enum_impls!(ConditionEventType, open);
schema_impl!(
    ConditionEventType,
    "ConditionEventType",
    r#"{"anyOf":[{"type":"string","enum":["NF_ADDED","NF_REMOVED"]},{"type":"string"}]}"#
);

/// `NFServiceStatus` of TS 29.510. The list is open: any other string is kept.
#[doc(alias = "NFServiceStatus")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NfServiceStatus {
    /// `REGISTERED`.
    Registered,
    /// `SUSPENDED`.
    Suspended,
    /// `UNDISCOVERABLE`.
    Undiscoverable,
    /// `CANARY_RELEASE`.
    CanaryRelease,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl NfServiceStatus {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Registered, Self::Suspended, Self::Undiscoverable, Self::CanaryRelease];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Registered => "REGISTERED",
            Self::Suspended => "SUSPENDED",
            Self::Undiscoverable => "UNDISCOVERABLE",
            Self::CanaryRelease => "CANARY_RELEASE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "REGISTERED" => Some(Self::Registered),
            "SUSPENDED" => Some(Self::Suspended),
            "UNDISCOVERABLE" => Some(Self::Undiscoverable),
            "CANARY_RELEASE" => Some(Self::CanaryRelease),
            _ => None,
        }
    }
}

enum_impls!(NfServiceStatus, open);
schema_impl!(
    NfServiceStatus,
    "NFServiceStatus",
    r#"{"anyOf":[{"type":"string","enum":["REGISTERED","SUSPENDED","UNDISCOVERABLE","CANARY_RELEASE"]},{"type":"string"}]}"#
);

/// `NFStatus` of TS 29.510. The list is open: any other string is kept.
#[doc(alias = "NFStatus")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NfStatus {
    /// `REGISTERED`.
    Registered,
    /// `SUSPENDED`.
    Suspended,
    /// `UNDISCOVERABLE`.
    Undiscoverable,
    /// `CANARY_RELEASE`.
    CanaryRelease,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl NfStatus {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Registered, Self::Suspended, Self::Undiscoverable, Self::CanaryRelease];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Registered => "REGISTERED",
            Self::Suspended => "SUSPENDED",
            Self::Undiscoverable => "UNDISCOVERABLE",
            Self::CanaryRelease => "CANARY_RELEASE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "REGISTERED" => Some(Self::Registered),
            "SUSPENDED" => Some(Self::Suspended),
            "UNDISCOVERABLE" => Some(Self::Undiscoverable),
            "CANARY_RELEASE" => Some(Self::CanaryRelease),
            _ => None,
        }
    }
}

enum_impls!(NfStatus, open);
schema_impl!(
    NfStatus,
    "NFStatus",
    r#"{"anyOf":[{"type":"string","enum":["REGISTERED","SUSPENDED","UNDISCOVERABLE","CANARY_RELEASE"]},{"type":"string"}]}"#
);

/// `NotificationEventType` of TS 29.510. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotificationEventType {
    /// `NF_REGISTERED`.
    NfRegistered,
    /// `NF_DEREGISTERED`.
    NfDeregistered,
    /// `NF_PROFILE_CHANGED`.
    NfProfileChanged,
    /// `SHARED_DATA_CHANGED`.
    SharedDataChanged,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl NotificationEventType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] =
        &[Self::NfRegistered, Self::NfDeregistered, Self::NfProfileChanged, Self::SharedDataChanged];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::NfRegistered => "NF_REGISTERED",
            Self::NfDeregistered => "NF_DEREGISTERED",
            Self::NfProfileChanged => "NF_PROFILE_CHANGED",
            Self::SharedDataChanged => "SHARED_DATA_CHANGED",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "NF_REGISTERED" => Some(Self::NfRegistered),
            "NF_DEREGISTERED" => Some(Self::NfDeregistered),
            "NF_PROFILE_CHANGED" => Some(Self::NfProfileChanged),
            "SHARED_DATA_CHANGED" => Some(Self::SharedDataChanged),
            _ => None,
        }
    }
}

enum_impls!(NotificationEventType, open);
schema_impl!(
    NotificationEventType,
    "NotificationEventType",
    r#"{"anyOf":[{"type":"string","enum":["NF_REGISTERED","NF_DEREGISTERED","NF_PROFILE_CHANGED","SHARED_DATA_CHANGED"]},{"type":"string"}]}"#
);

/// `NotificationType` of TS 29.510. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotificationType {
    /// `N1_MESSAGES`.
    N1Messages,
    /// `N2_INFORMATION`.
    N2Information,
    /// `LOCATION_NOTIFICATION`.
    LocationNotification,
    /// `DATA_REMOVAL_NOTIFICATION`.
    DataRemovalNotification,
    /// `DATA_CHANGE_NOTIFICATION`.
    DataChangeNotification,
    /// `LOCATION_UPDATE_NOTIFICATION`.
    LocationUpdateNotification,
    /// `NSSAA_REAUTH_NOTIFICATION`.
    NssaaReauthNotification,
    /// `NSSAA_REVOC_NOTIFICATION`.
    NssaaRevocNotification,
    /// `MATCH_INFO_NOTIFICATION`.
    MatchInfoNotification,
    /// `DATA_RESTORATION_NOTIFICATION`.
    DataRestorationNotification,
    /// `TSCTS_NOTIFICATION`.
    TsctsNotification,
    /// `LCS_KEY_DELIVERY_NOTIFICATION`.
    LcsKeyDeliveryNotification,
    /// `UUAA_MM_AUTH_NOTIFICATION`.
    UuaaMmAuthNotification,
    /// `DC_SESSION_EVENT_NOTIFICATION`.
    DcSessionEventNotification,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl NotificationType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::N1Messages,
        Self::N2Information,
        Self::LocationNotification,
        Self::DataRemovalNotification,
        Self::DataChangeNotification,
        Self::LocationUpdateNotification,
        Self::NssaaReauthNotification,
        Self::NssaaRevocNotification,
        Self::MatchInfoNotification,
        Self::DataRestorationNotification,
        Self::TsctsNotification,
        Self::LcsKeyDeliveryNotification,
        Self::UuaaMmAuthNotification,
        Self::DcSessionEventNotification,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::N1Messages => "N1_MESSAGES",
            Self::N2Information => "N2_INFORMATION",
            Self::LocationNotification => "LOCATION_NOTIFICATION",
            Self::DataRemovalNotification => "DATA_REMOVAL_NOTIFICATION",
            Self::DataChangeNotification => "DATA_CHANGE_NOTIFICATION",
            Self::LocationUpdateNotification => "LOCATION_UPDATE_NOTIFICATION",
            Self::NssaaReauthNotification => "NSSAA_REAUTH_NOTIFICATION",
            Self::NssaaRevocNotification => "NSSAA_REVOC_NOTIFICATION",
            Self::MatchInfoNotification => "MATCH_INFO_NOTIFICATION",
            Self::DataRestorationNotification => "DATA_RESTORATION_NOTIFICATION",
            Self::TsctsNotification => "TSCTS_NOTIFICATION",
            Self::LcsKeyDeliveryNotification => "LCS_KEY_DELIVERY_NOTIFICATION",
            Self::UuaaMmAuthNotification => "UUAA_MM_AUTH_NOTIFICATION",
            Self::DcSessionEventNotification => "DC_SESSION_EVENT_NOTIFICATION",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "N1_MESSAGES" => Some(Self::N1Messages),
            "N2_INFORMATION" => Some(Self::N2Information),
            "LOCATION_NOTIFICATION" => Some(Self::LocationNotification),
            "DATA_REMOVAL_NOTIFICATION" => Some(Self::DataRemovalNotification),
            "DATA_CHANGE_NOTIFICATION" => Some(Self::DataChangeNotification),
            "LOCATION_UPDATE_NOTIFICATION" => Some(Self::LocationUpdateNotification),
            "NSSAA_REAUTH_NOTIFICATION" => Some(Self::NssaaReauthNotification),
            "NSSAA_REVOC_NOTIFICATION" => Some(Self::NssaaRevocNotification),
            "MATCH_INFO_NOTIFICATION" => Some(Self::MatchInfoNotification),
            "DATA_RESTORATION_NOTIFICATION" => Some(Self::DataRestorationNotification),
            "TSCTS_NOTIFICATION" => Some(Self::TsctsNotification),
            "LCS_KEY_DELIVERY_NOTIFICATION" => Some(Self::LcsKeyDeliveryNotification),
            "UUAA_MM_AUTH_NOTIFICATION" => Some(Self::UuaaMmAuthNotification),
            "DC_SESSION_EVENT_NOTIFICATION" => Some(Self::DcSessionEventNotification),
            _ => None,
        }
    }
}

enum_impls!(NotificationType, open);
schema_impl!(
    NotificationType,
    "NotificationType",
    r#"{"anyOf":[{"type":"string","enum":["N1_MESSAGES","N2_INFORMATION","LOCATION_NOTIFICATION","DATA_REMOVAL_NOTIFICATION","DATA_CHANGE_NOTIFICATION","LOCATION_UPDATE_NOTIFICATION","NSSAA_REAUTH_NOTIFICATION","NSSAA_REVOC_NOTIFICATION","MATCH_INFO_NOTIFICATION","DATA_RESTORATION_NOTIFICATION","TSCTS_NOTIFICATION","LCS_KEY_DELIVERY_NOTIFICATION","UUAA_MM_AUTH_NOTIFICATION","DC_SESSION_EVENT_NOTIFICATION"]},{"type":"string"}]}"#
);

/// `ServiceName` of TS 29.510. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ServiceName {
    /// `nnrf-nfm`.
    NnrfNfm,
    /// `nnrf-disc`.
    NnrfDisc,
    /// `nnrf-oauth2`.
    NnrfOauth2,
    /// `nudm-sdm`.
    NudmSdm,
    /// `nudm-uecm`.
    NudmUecm,
    /// `nudm-ueau`.
    NudmUeau,
    /// `nudm-ee`.
    NudmEe,
    /// `nudm-pp`.
    NudmPp,
    /// `nudm-niddau`.
    NudmNiddau,
    /// `nudm-mt`.
    NudmMt,
    /// `nudm-ssau`.
    NudmSsau,
    /// `nudm-rsds`.
    NudmRsds,
    /// `nudm-ueid`.
    NudmUeid,
    /// `namf-comm`.
    NamfComm,
    /// `namf-evts`.
    NamfEvts,
    /// `namf-mt`.
    NamfMt,
    /// `namf-loc`.
    NamfLoc,
    /// `namf-mbs-comm`.
    NamfMbsComm,
    /// `namf-mbs-bc`.
    NamfMbsBc,
    /// `nsmf-pdusession`.
    NsmfPdusession,
    /// `nsmf-event-exposure`.
    NsmfEventExposure,
    /// `nsmf-nidd`.
    NsmfNidd,
    /// `nausf-auth`.
    NausfAuth,
    /// `nausf-sorprotection`.
    NausfSorprotection,
    /// `nausf-upuprotection`.
    NausfUpuprotection,
    /// `nnef-pfdmanagement`.
    NnefPfdmanagement,
    /// `nnef-smcontext`.
    NnefSmcontext,
    /// `nnef-smservice`.
    NnefSmservice,
    /// `nnef-eventexposure`.
    NnefEventexposure,
    /// `nnef-eas-deployment`.
    NnefEasDeployment,
    /// `nnef-dnai-mapping`.
    NnefDnaiMapping,
    /// `nnef-traffic-influence-data`.
    NnefTrafficInfluenceData,
    /// `nnef-ecs-addr-cfg-info`.
    NnefEcsAddrCfgInfo,
    /// `nnef-ueid`.
    NnefUeid,
    /// `3gpp-cp-parameter-provisioning`.
    ThreeGppCpParameterProvisioning,
    /// `3gpp-device-triggering`.
    ThreeGppDeviceTriggering,
    /// `3gpp-bdt`.
    ThreeGppBdt,
    /// `3gpp-traffic-influence`.
    ThreeGppTrafficInfluence,
    /// `3gpp-chargeable-party`.
    ThreeGppChargeableParty,
    /// `3gpp-as-session-with-qos`.
    ThreeGppAsSessionWithQos,
    /// `3gpp-msisdn-less-mo-sms`.
    ThreeGppMsisdnLessMoSms,
    /// `3gpp-service-parameter`.
    ThreeGppServiceParameter,
    /// `3gpp-monitoring-event`.
    ThreeGppMonitoringEvent,
    /// `3gpp-nidd-configuration-trigger`.
    ThreeGppNiddConfigurationTrigger,
    /// `3gpp-nidd`.
    ThreeGppNidd,
    /// `3gpp-analyticsexposure`.
    ThreeGppAnalyticsexposure,
    /// `3gpp-racs-parameter-provisioning`.
    ThreeGppRacsParameterProvisioning,
    /// `3gpp-ecr-control`.
    ThreeGppEcrControl,
    /// `3gpp-applying-bdt-policy`.
    ThreeGppApplyingBdtPolicy,
    /// `3gpp-mo-lcs-notify`.
    ThreeGppMoLcsNotify,
    /// `3gpp-time-sync`.
    ThreeGppTimeSync,
    /// `3gpp-am-influence`.
    ThreeGppAmInfluence,
    /// `3gpp-am-policyauthorization`.
    ThreeGppAmPolicyauthorization,
    /// `3gpp-akma`.
    ThreeGppAkma,
    /// `3gpp-eas-deployment`.
    ThreeGppEasDeployment,
    /// `3gpp-iptvconfiguration`.
    ThreeGppIptvconfiguration,
    /// `3gpp-mbs-tmgi`.
    ThreeGppMbsTmgi,
    /// `3gpp-mbs-session`.
    ThreeGppMbsSession,
    /// `3gpp-authentication`.
    ThreeGppAuthentication,
    /// `3gpp-asti`.
    ThreeGppAsti,
    /// `3gpp-pdtq-policy-negotiation`.
    ThreeGppPdtqPolicyNegotiation,
    /// `3gpp-musa`.
    ThreeGppMusa,
    /// `3gpp-5glan-pp`.
    ThreeGpp5glanPp,
    /// `3gpp-lpi-pp`.
    ThreeGppLpiPp,
    /// `3gpp-acs-pp`.
    ThreeGppAcsPp,
    /// `3gpp-ecs-address-provision`.
    ThreeGppEcsAddressProvision,
    /// `3gpp-data-reporting`.
    ThreeGppDataReporting,
    /// `3gpp-data-reporting-provisioning`.
    ThreeGppDataReportingProvisioning,
    /// `3gpp-ueid`.
    ThreeGppUeid,
    /// `3gpp-mb-us`.
    ThreeGppMbUs,
    /// `3gpp-mb-ud-ingest`.
    ThreeGppMbUdIngest,
    /// `3gpp-event-exposure`.
    ThreeGppEventExposure,
    /// `3gpp-mbs-group-msg`.
    ThreeGppMbsGroupMsg,
    /// `3gpp-dnai-mapping`.
    ThreeGppDnaiMapping,
    /// `3gpp-grp-pp`.
    ThreeGppGrpPp,
    /// `3gpp-slice-pp`.
    ThreeGppSlicePp,
    /// `3gpp-ue-address`.
    ThreeGppUeAddress,
    /// `3gpp-ecs-address`.
    ThreeGppEcsAddress,
    /// `3gpp-rslppi-pp`.
    ThreeGppRslppiPp,
    /// `3gpp-group-message-delivery-mb2`.
    ThreeGppGroupMessageDeliveryMb2,
    /// `3gpp-group-message-delivery-xmb`.
    ThreeGppGroupMessageDeliveryXmb,
    /// `3gpp-network-status-reporting`.
    ThreeGppNetworkStatusReporting,
    /// `3gpp-pfd-management`.
    ThreeGppPfdManagement,
    /// `3gpp-network-parameter-configuration`.
    ThreeGppNetworkParameterConfiguration,
    /// `npcf-am-policy-control`.
    NpcfAmPolicyControl,
    /// `npcf-smpolicycontrol`.
    NpcfSmpolicycontrol,
    /// `npcf-policyauthorization`.
    NpcfPolicyauthorization,
    /// `npcf-bdtpolicycontrol`.
    NpcfBdtpolicycontrol,
    /// `npcf-eventexposure`.
    NpcfEventexposure,
    /// `npcf-ue-policy-control`.
    NpcfUePolicyControl,
    /// `npcf-am-policyauthorization`.
    NpcfAmPolicyauthorization,
    /// `npcf-pdtq-policy-control`.
    NpcfPdtqPolicyControl,
    /// `npcf-mbspolicycontrol`.
    NpcfMbspolicycontrol,
    /// `npcf-mbspolicyauth`.
    NpcfMbspolicyauth,
    /// `nsmsf-sms`.
    NsmsfSms,
    /// `nnssf-nsselection`.
    NnssfNsselection,
    /// `nnssf-nssaiavailability`.
    NnssfNssaiavailability,
    /// `nudr-dr`.
    NudrDr,
    /// `nudr-group-id-map`.
    NudrGroupIdMap,
    /// `nlmf-loc`.
    NlmfLoc,
    /// `nlmf-broadcast`.
    NlmfBroadcast,
    /// `n5g-eir-eic`.
    N5gEirEic,
    /// `nbsf-management`.
    NbsfManagement,
    /// `nchf-spendinglimitcontrol`.
    NchfSpendinglimitcontrol,
    /// `nchf-convergedcharging`.
    NchfConvergedcharging,
    /// `nchf-offlineonlycharging`.
    NchfOfflineonlycharging,
    /// `nnwdaf-eventssubscription`.
    NnwdafEventssubscription,
    /// `nnwdaf-analyticsinfo`.
    NnwdafAnalyticsinfo,
    /// `nnwdaf-datamanagement`.
    NnwdafDatamanagement,
    /// `nnwdaf-mlmodelprovision`.
    NnwdafMlmodelprovision,
    /// `nnwdaf-mlmodeltraining`.
    NnwdafMlmodeltraining,
    /// `nnwdaf-mlmodelmonitor`.
    NnwdafMlmodelmonitor,
    /// `nnwdaf-roamingdata`.
    NnwdafRoamingdata,
    /// `nnwdaf-roaminganalytics`.
    NnwdafRoaminganalytics,
    /// `ngmlc-loc`.
    NgmlcLoc,
    /// `nucmf-provisioning`.
    NucmfProvisioning,
    /// `nucmf-uecapabilitymanagement`.
    NucmfUecapabilitymanagement,
    /// `nhss-sdm`.
    NhssSdm,
    /// `nhss-uecm`.
    NhssUecm,
    /// `nhss-ueau`.
    NhssUeau,
    /// `nhss-ee`.
    NhssEe,
    /// `nhss-ims-sdm`.
    NhssImsSdm,
    /// `nhss-ims-uecm`.
    NhssImsUecm,
    /// `nhss-ims-ueau`.
    NhssImsUeau,
    /// `nhss-gba-sdm`.
    NhssGbaSdm,
    /// `nhss-gba-ueau`.
    NhssGbaUeau,
    /// `nsepp-telescopic`.
    NseppTelescopic,
    /// `nsoraf-sor`.
    NsorafSor,
    /// `nspaf-secured-packet`.
    NspafSecuredPacket,
    /// `nudsf-dr`.
    NudsfDr,
    /// `nudsf-timer`.
    NudsfTimer,
    /// `nnssaaf-nssaa`.
    NnssaafNssaa,
    /// `nnssaaf-aiw`.
    NnssaafAiw,
    /// `naanf-akma`.
    NaanfAkma,
    /// `n5gddnmf-discovery`.
    N5gddnmfDiscovery,
    /// `nmfaf-3dadatamanagement`.
    Nmfaf3dadatamanagement,
    /// `nmfaf-3cadatamanagement`.
    Nmfaf3cadatamanagement,
    /// `nmfaf-contextmanagement`.
    NmfafContextmanagement,
    /// `neasdf-dnscontext`.
    NeasdfDnscontext,
    /// `neasdf-baselinednspattern`.
    NeasdfBaselinednspattern,
    /// `ndccf-datamanagement`.
    NdccfDatamanagement,
    /// `ndccf-contextmanagement`.
    NdccfContextmanagement,
    /// `nnsacf-nsac`.
    NnsacfNsac,
    /// `nnsacf-slice-ee`.
    NnsacfSliceEe,
    /// `nmbsmf-tmgi`.
    NmbsmfTmgi,
    /// `nmbsmf-mbssession`.
    NmbsmfMbssession,
    /// `nadrf-datamanagement`.
    NadrfDatamanagement,
    /// `nadrf-mlmodelmanagement`.
    NadrfMlmodelmanagement,
    /// `nbsp-gba`.
    NbspGba,
    /// `ntsctsf-time-sync`.
    NtsctsfTimeSync,
    /// `ntsctsf-qos-tscai`.
    NtsctsfQosTscai,
    /// `ntsctsf-asti`.
    NtsctsfAsti,
    /// `npkmf-keyreq`.
    NpkmfKeyreq,
    /// `npkmf-userid`.
    NpkmfUserid,
    /// `npkmf-discovery`.
    NpkmfDiscovery,
    /// `nmnpf-npstatus`.
    NmnpfNpstatus,
    /// `niwmsc-smservice`.
    NiwmscSmservice,
    /// `nmbsf-mbs-us`.
    NmbsfMbsUs,
    /// `nmbsf-mbs-ud-ingest`.
    NmbsfMbsUdIngest,
    /// `nmbstf-distsession`.
    NmbstfDistsession,
    /// `npanf-prosekey`.
    NpanfProsekey,
    /// `npanf-userid`.
    NpanfUserid,
    /// `nupf-ee`.
    NupfEe,
    /// `nupf-gueip`.
    NupfGueip,
    /// `naf-prose`.
    NafProse,
    /// `naf-eventexposure`.
    NafEventexposure,
    /// `nmf-mrm`.
    NmfMrm,
    /// `nimsas-sec`.
    NimsasSec,
    /// `nimsas-mc`.
    NimsasMc,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ServiceName {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::NnrfNfm,
        Self::NnrfDisc,
        Self::NnrfOauth2,
        Self::NudmSdm,
        Self::NudmUecm,
        Self::NudmUeau,
        Self::NudmEe,
        Self::NudmPp,
        Self::NudmNiddau,
        Self::NudmMt,
        Self::NudmSsau,
        Self::NudmRsds,
        Self::NudmUeid,
        Self::NamfComm,
        Self::NamfEvts,
        Self::NamfMt,
        Self::NamfLoc,
        Self::NamfMbsComm,
        Self::NamfMbsBc,
        Self::NsmfPdusession,
        Self::NsmfEventExposure,
        Self::NsmfNidd,
        Self::NausfAuth,
        Self::NausfSorprotection,
        Self::NausfUpuprotection,
        Self::NnefPfdmanagement,
        Self::NnefSmcontext,
        Self::NnefSmservice,
        Self::NnefEventexposure,
        Self::NnefEasDeployment,
        Self::NnefDnaiMapping,
        Self::NnefTrafficInfluenceData,
        Self::NnefEcsAddrCfgInfo,
        Self::NnefUeid,
        Self::ThreeGppCpParameterProvisioning,
        Self::ThreeGppDeviceTriggering,
        Self::ThreeGppBdt,
        Self::ThreeGppTrafficInfluence,
        Self::ThreeGppChargeableParty,
        Self::ThreeGppAsSessionWithQos,
        Self::ThreeGppMsisdnLessMoSms,
        Self::ThreeGppServiceParameter,
        Self::ThreeGppMonitoringEvent,
        Self::ThreeGppNiddConfigurationTrigger,
        Self::ThreeGppNidd,
        Self::ThreeGppAnalyticsexposure,
        Self::ThreeGppRacsParameterProvisioning,
        Self::ThreeGppEcrControl,
        Self::ThreeGppApplyingBdtPolicy,
        Self::ThreeGppMoLcsNotify,
        Self::ThreeGppTimeSync,
        Self::ThreeGppAmInfluence,
        Self::ThreeGppAmPolicyauthorization,
        Self::ThreeGppAkma,
        Self::ThreeGppEasDeployment,
        Self::ThreeGppIptvconfiguration,
        Self::ThreeGppMbsTmgi,
        Self::ThreeGppMbsSession,
        Self::ThreeGppAuthentication,
        Self::ThreeGppAsti,
        Self::ThreeGppPdtqPolicyNegotiation,
        Self::ThreeGppMusa,
        Self::ThreeGpp5glanPp,
        Self::ThreeGppLpiPp,
        Self::ThreeGppAcsPp,
        Self::ThreeGppEcsAddressProvision,
        Self::ThreeGppDataReporting,
        Self::ThreeGppDataReportingProvisioning,
        Self::ThreeGppUeid,
        Self::ThreeGppMbUs,
        Self::ThreeGppMbUdIngest,
        Self::ThreeGppEventExposure,
        Self::ThreeGppMbsGroupMsg,
        Self::ThreeGppDnaiMapping,
        Self::ThreeGppGrpPp,
        Self::ThreeGppSlicePp,
        Self::ThreeGppUeAddress,
        Self::ThreeGppEcsAddress,
        Self::ThreeGppRslppiPp,
        Self::ThreeGppGroupMessageDeliveryMb2,
        Self::ThreeGppGroupMessageDeliveryXmb,
        Self::ThreeGppNetworkStatusReporting,
        Self::ThreeGppPfdManagement,
        Self::ThreeGppNetworkParameterConfiguration,
        Self::NpcfAmPolicyControl,
        Self::NpcfSmpolicycontrol,
        Self::NpcfPolicyauthorization,
        Self::NpcfBdtpolicycontrol,
        Self::NpcfEventexposure,
        Self::NpcfUePolicyControl,
        Self::NpcfAmPolicyauthorization,
        Self::NpcfPdtqPolicyControl,
        Self::NpcfMbspolicycontrol,
        Self::NpcfMbspolicyauth,
        Self::NsmsfSms,
        Self::NnssfNsselection,
        Self::NnssfNssaiavailability,
        Self::NudrDr,
        Self::NudrGroupIdMap,
        Self::NlmfLoc,
        Self::NlmfBroadcast,
        Self::N5gEirEic,
        Self::NbsfManagement,
        Self::NchfSpendinglimitcontrol,
        Self::NchfConvergedcharging,
        Self::NchfOfflineonlycharging,
        Self::NnwdafEventssubscription,
        Self::NnwdafAnalyticsinfo,
        Self::NnwdafDatamanagement,
        Self::NnwdafMlmodelprovision,
        Self::NnwdafMlmodeltraining,
        Self::NnwdafMlmodelmonitor,
        Self::NnwdafRoamingdata,
        Self::NnwdafRoaminganalytics,
        Self::NgmlcLoc,
        Self::NucmfProvisioning,
        Self::NucmfUecapabilitymanagement,
        Self::NhssSdm,
        Self::NhssUecm,
        Self::NhssUeau,
        Self::NhssEe,
        Self::NhssImsSdm,
        Self::NhssImsUecm,
        Self::NhssImsUeau,
        Self::NhssGbaSdm,
        Self::NhssGbaUeau,
        Self::NseppTelescopic,
        Self::NsorafSor,
        Self::NspafSecuredPacket,
        Self::NudsfDr,
        Self::NudsfTimer,
        Self::NnssaafNssaa,
        Self::NnssaafAiw,
        Self::NaanfAkma,
        Self::N5gddnmfDiscovery,
        Self::Nmfaf3dadatamanagement,
        Self::Nmfaf3cadatamanagement,
        Self::NmfafContextmanagement,
        Self::NeasdfDnscontext,
        Self::NeasdfBaselinednspattern,
        Self::NdccfDatamanagement,
        Self::NdccfContextmanagement,
        Self::NnsacfNsac,
        Self::NnsacfSliceEe,
        Self::NmbsmfTmgi,
        Self::NmbsmfMbssession,
        Self::NadrfDatamanagement,
        Self::NadrfMlmodelmanagement,
        Self::NbspGba,
        Self::NtsctsfTimeSync,
        Self::NtsctsfQosTscai,
        Self::NtsctsfAsti,
        Self::NpkmfKeyreq,
        Self::NpkmfUserid,
        Self::NpkmfDiscovery,
        Self::NmnpfNpstatus,
        Self::NiwmscSmservice,
        Self::NmbsfMbsUs,
        Self::NmbsfMbsUdIngest,
        Self::NmbstfDistsession,
        Self::NpanfProsekey,
        Self::NpanfUserid,
        Self::NupfEe,
        Self::NupfGueip,
        Self::NafProse,
        Self::NafEventexposure,
        Self::NmfMrm,
        Self::NimsasSec,
        Self::NimsasMc,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::NnrfNfm => "nnrf-nfm",
            Self::NnrfDisc => "nnrf-disc",
            Self::NnrfOauth2 => "nnrf-oauth2",
            Self::NudmSdm => "nudm-sdm",
            Self::NudmUecm => "nudm-uecm",
            Self::NudmUeau => "nudm-ueau",
            Self::NudmEe => "nudm-ee",
            Self::NudmPp => "nudm-pp",
            Self::NudmNiddau => "nudm-niddau",
            Self::NudmMt => "nudm-mt",
            Self::NudmSsau => "nudm-ssau",
            Self::NudmRsds => "nudm-rsds",
            Self::NudmUeid => "nudm-ueid",
            Self::NamfComm => "namf-comm",
            Self::NamfEvts => "namf-evts",
            Self::NamfMt => "namf-mt",
            Self::NamfLoc => "namf-loc",
            Self::NamfMbsComm => "namf-mbs-comm",
            Self::NamfMbsBc => "namf-mbs-bc",
            Self::NsmfPdusession => "nsmf-pdusession",
            Self::NsmfEventExposure => "nsmf-event-exposure",
            Self::NsmfNidd => "nsmf-nidd",
            Self::NausfAuth => "nausf-auth",
            Self::NausfSorprotection => "nausf-sorprotection",
            Self::NausfUpuprotection => "nausf-upuprotection",
            Self::NnefPfdmanagement => "nnef-pfdmanagement",
            Self::NnefSmcontext => "nnef-smcontext",
            Self::NnefSmservice => "nnef-smservice",
            Self::NnefEventexposure => "nnef-eventexposure",
            Self::NnefEasDeployment => "nnef-eas-deployment",
            Self::NnefDnaiMapping => "nnef-dnai-mapping",
            Self::NnefTrafficInfluenceData => "nnef-traffic-influence-data",
            Self::NnefEcsAddrCfgInfo => "nnef-ecs-addr-cfg-info",
            Self::NnefUeid => "nnef-ueid",
            Self::ThreeGppCpParameterProvisioning => "3gpp-cp-parameter-provisioning",
            Self::ThreeGppDeviceTriggering => "3gpp-device-triggering",
            Self::ThreeGppBdt => "3gpp-bdt",
            Self::ThreeGppTrafficInfluence => "3gpp-traffic-influence",
            Self::ThreeGppChargeableParty => "3gpp-chargeable-party",
            Self::ThreeGppAsSessionWithQos => "3gpp-as-session-with-qos",
            Self::ThreeGppMsisdnLessMoSms => "3gpp-msisdn-less-mo-sms",
            Self::ThreeGppServiceParameter => "3gpp-service-parameter",
            Self::ThreeGppMonitoringEvent => "3gpp-monitoring-event",
            Self::ThreeGppNiddConfigurationTrigger => "3gpp-nidd-configuration-trigger",
            Self::ThreeGppNidd => "3gpp-nidd",
            Self::ThreeGppAnalyticsexposure => "3gpp-analyticsexposure",
            Self::ThreeGppRacsParameterProvisioning => "3gpp-racs-parameter-provisioning",
            Self::ThreeGppEcrControl => "3gpp-ecr-control",
            Self::ThreeGppApplyingBdtPolicy => "3gpp-applying-bdt-policy",
            Self::ThreeGppMoLcsNotify => "3gpp-mo-lcs-notify",
            Self::ThreeGppTimeSync => "3gpp-time-sync",
            Self::ThreeGppAmInfluence => "3gpp-am-influence",
            Self::ThreeGppAmPolicyauthorization => "3gpp-am-policyauthorization",
            Self::ThreeGppAkma => "3gpp-akma",
            Self::ThreeGppEasDeployment => "3gpp-eas-deployment",
            Self::ThreeGppIptvconfiguration => "3gpp-iptvconfiguration",
            Self::ThreeGppMbsTmgi => "3gpp-mbs-tmgi",
            Self::ThreeGppMbsSession => "3gpp-mbs-session",
            Self::ThreeGppAuthentication => "3gpp-authentication",
            Self::ThreeGppAsti => "3gpp-asti",
            Self::ThreeGppPdtqPolicyNegotiation => "3gpp-pdtq-policy-negotiation",
            Self::ThreeGppMusa => "3gpp-musa",
            Self::ThreeGpp5glanPp => "3gpp-5glan-pp",
            Self::ThreeGppLpiPp => "3gpp-lpi-pp",
            Self::ThreeGppAcsPp => "3gpp-acs-pp",
            Self::ThreeGppEcsAddressProvision => "3gpp-ecs-address-provision",
            Self::ThreeGppDataReporting => "3gpp-data-reporting",
            Self::ThreeGppDataReportingProvisioning => "3gpp-data-reporting-provisioning",
            Self::ThreeGppUeid => "3gpp-ueid",
            Self::ThreeGppMbUs => "3gpp-mb-us",
            Self::ThreeGppMbUdIngest => "3gpp-mb-ud-ingest",
            Self::ThreeGppEventExposure => "3gpp-event-exposure",
            Self::ThreeGppMbsGroupMsg => "3gpp-mbs-group-msg",
            Self::ThreeGppDnaiMapping => "3gpp-dnai-mapping",
            Self::ThreeGppGrpPp => "3gpp-grp-pp",
            Self::ThreeGppSlicePp => "3gpp-slice-pp",
            Self::ThreeGppUeAddress => "3gpp-ue-address",
            Self::ThreeGppEcsAddress => "3gpp-ecs-address",
            Self::ThreeGppRslppiPp => "3gpp-rslppi-pp",
            Self::ThreeGppGroupMessageDeliveryMb2 => "3gpp-group-message-delivery-mb2",
            Self::ThreeGppGroupMessageDeliveryXmb => "3gpp-group-message-delivery-xmb",
            Self::ThreeGppNetworkStatusReporting => "3gpp-network-status-reporting",
            Self::ThreeGppPfdManagement => "3gpp-pfd-management",
            Self::ThreeGppNetworkParameterConfiguration => "3gpp-network-parameter-configuration",
            Self::NpcfAmPolicyControl => "npcf-am-policy-control",
            Self::NpcfSmpolicycontrol => "npcf-smpolicycontrol",
            Self::NpcfPolicyauthorization => "npcf-policyauthorization",
            Self::NpcfBdtpolicycontrol => "npcf-bdtpolicycontrol",
            Self::NpcfEventexposure => "npcf-eventexposure",
            Self::NpcfUePolicyControl => "npcf-ue-policy-control",
            Self::NpcfAmPolicyauthorization => "npcf-am-policyauthorization",
            Self::NpcfPdtqPolicyControl => "npcf-pdtq-policy-control",
            Self::NpcfMbspolicycontrol => "npcf-mbspolicycontrol",
            Self::NpcfMbspolicyauth => "npcf-mbspolicyauth",
            Self::NsmsfSms => "nsmsf-sms",
            Self::NnssfNsselection => "nnssf-nsselection",
            Self::NnssfNssaiavailability => "nnssf-nssaiavailability",
            Self::NudrDr => "nudr-dr",
            Self::NudrGroupIdMap => "nudr-group-id-map",
            Self::NlmfLoc => "nlmf-loc",
            Self::NlmfBroadcast => "nlmf-broadcast",
            Self::N5gEirEic => "n5g-eir-eic",
            Self::NbsfManagement => "nbsf-management",
            Self::NchfSpendinglimitcontrol => "nchf-spendinglimitcontrol",
            Self::NchfConvergedcharging => "nchf-convergedcharging",
            Self::NchfOfflineonlycharging => "nchf-offlineonlycharging",
            Self::NnwdafEventssubscription => "nnwdaf-eventssubscription",
            Self::NnwdafAnalyticsinfo => "nnwdaf-analyticsinfo",
            Self::NnwdafDatamanagement => "nnwdaf-datamanagement",
            Self::NnwdafMlmodelprovision => "nnwdaf-mlmodelprovision",
            Self::NnwdafMlmodeltraining => "nnwdaf-mlmodeltraining",
            Self::NnwdafMlmodelmonitor => "nnwdaf-mlmodelmonitor",
            Self::NnwdafRoamingdata => "nnwdaf-roamingdata",
            Self::NnwdafRoaminganalytics => "nnwdaf-roaminganalytics",
            Self::NgmlcLoc => "ngmlc-loc",
            Self::NucmfProvisioning => "nucmf-provisioning",
            Self::NucmfUecapabilitymanagement => "nucmf-uecapabilitymanagement",
            Self::NhssSdm => "nhss-sdm",
            Self::NhssUecm => "nhss-uecm",
            Self::NhssUeau => "nhss-ueau",
            Self::NhssEe => "nhss-ee",
            Self::NhssImsSdm => "nhss-ims-sdm",
            Self::NhssImsUecm => "nhss-ims-uecm",
            Self::NhssImsUeau => "nhss-ims-ueau",
            Self::NhssGbaSdm => "nhss-gba-sdm",
            Self::NhssGbaUeau => "nhss-gba-ueau",
            Self::NseppTelescopic => "nsepp-telescopic",
            Self::NsorafSor => "nsoraf-sor",
            Self::NspafSecuredPacket => "nspaf-secured-packet",
            Self::NudsfDr => "nudsf-dr",
            Self::NudsfTimer => "nudsf-timer",
            Self::NnssaafNssaa => "nnssaaf-nssaa",
            Self::NnssaafAiw => "nnssaaf-aiw",
            Self::NaanfAkma => "naanf-akma",
            Self::N5gddnmfDiscovery => "n5gddnmf-discovery",
            Self::Nmfaf3dadatamanagement => "nmfaf-3dadatamanagement",
            Self::Nmfaf3cadatamanagement => "nmfaf-3cadatamanagement",
            Self::NmfafContextmanagement => "nmfaf-contextmanagement",
            Self::NeasdfDnscontext => "neasdf-dnscontext",
            Self::NeasdfBaselinednspattern => "neasdf-baselinednspattern",
            Self::NdccfDatamanagement => "ndccf-datamanagement",
            Self::NdccfContextmanagement => "ndccf-contextmanagement",
            Self::NnsacfNsac => "nnsacf-nsac",
            Self::NnsacfSliceEe => "nnsacf-slice-ee",
            Self::NmbsmfTmgi => "nmbsmf-tmgi",
            Self::NmbsmfMbssession => "nmbsmf-mbssession",
            Self::NadrfDatamanagement => "nadrf-datamanagement",
            Self::NadrfMlmodelmanagement => "nadrf-mlmodelmanagement",
            Self::NbspGba => "nbsp-gba",
            Self::NtsctsfTimeSync => "ntsctsf-time-sync",
            Self::NtsctsfQosTscai => "ntsctsf-qos-tscai",
            Self::NtsctsfAsti => "ntsctsf-asti",
            Self::NpkmfKeyreq => "npkmf-keyreq",
            Self::NpkmfUserid => "npkmf-userid",
            Self::NpkmfDiscovery => "npkmf-discovery",
            Self::NmnpfNpstatus => "nmnpf-npstatus",
            Self::NiwmscSmservice => "niwmsc-smservice",
            Self::NmbsfMbsUs => "nmbsf-mbs-us",
            Self::NmbsfMbsUdIngest => "nmbsf-mbs-ud-ingest",
            Self::NmbstfDistsession => "nmbstf-distsession",
            Self::NpanfProsekey => "npanf-prosekey",
            Self::NpanfUserid => "npanf-userid",
            Self::NupfEe => "nupf-ee",
            Self::NupfGueip => "nupf-gueip",
            Self::NafProse => "naf-prose",
            Self::NafEventexposure => "naf-eventexposure",
            Self::NmfMrm => "nmf-mrm",
            Self::NimsasSec => "nimsas-sec",
            Self::NimsasMc => "nimsas-mc",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "nnrf-nfm" => Some(Self::NnrfNfm),
            "nnrf-disc" => Some(Self::NnrfDisc),
            "nnrf-oauth2" => Some(Self::NnrfOauth2),
            "nudm-sdm" => Some(Self::NudmSdm),
            "nudm-uecm" => Some(Self::NudmUecm),
            "nudm-ueau" => Some(Self::NudmUeau),
            "nudm-ee" => Some(Self::NudmEe),
            "nudm-pp" => Some(Self::NudmPp),
            "nudm-niddau" => Some(Self::NudmNiddau),
            "nudm-mt" => Some(Self::NudmMt),
            "nudm-ssau" => Some(Self::NudmSsau),
            "nudm-rsds" => Some(Self::NudmRsds),
            "nudm-ueid" => Some(Self::NudmUeid),
            "namf-comm" => Some(Self::NamfComm),
            "namf-evts" => Some(Self::NamfEvts),
            "namf-mt" => Some(Self::NamfMt),
            "namf-loc" => Some(Self::NamfLoc),
            "namf-mbs-comm" => Some(Self::NamfMbsComm),
            "namf-mbs-bc" => Some(Self::NamfMbsBc),
            "nsmf-pdusession" => Some(Self::NsmfPdusession),
            "nsmf-event-exposure" => Some(Self::NsmfEventExposure),
            "nsmf-nidd" => Some(Self::NsmfNidd),
            "nausf-auth" => Some(Self::NausfAuth),
            "nausf-sorprotection" => Some(Self::NausfSorprotection),
            "nausf-upuprotection" => Some(Self::NausfUpuprotection),
            "nnef-pfdmanagement" => Some(Self::NnefPfdmanagement),
            "nnef-smcontext" => Some(Self::NnefSmcontext),
            "nnef-smservice" => Some(Self::NnefSmservice),
            "nnef-eventexposure" => Some(Self::NnefEventexposure),
            "nnef-eas-deployment" => Some(Self::NnefEasDeployment),
            "nnef-dnai-mapping" => Some(Self::NnefDnaiMapping),
            "nnef-traffic-influence-data" => Some(Self::NnefTrafficInfluenceData),
            "nnef-ecs-addr-cfg-info" => Some(Self::NnefEcsAddrCfgInfo),
            "nnef-ueid" => Some(Self::NnefUeid),
            "3gpp-cp-parameter-provisioning" => Some(Self::ThreeGppCpParameterProvisioning),
            "3gpp-device-triggering" => Some(Self::ThreeGppDeviceTriggering),
            "3gpp-bdt" => Some(Self::ThreeGppBdt),
            "3gpp-traffic-influence" => Some(Self::ThreeGppTrafficInfluence),
            "3gpp-chargeable-party" => Some(Self::ThreeGppChargeableParty),
            "3gpp-as-session-with-qos" => Some(Self::ThreeGppAsSessionWithQos),
            "3gpp-msisdn-less-mo-sms" => Some(Self::ThreeGppMsisdnLessMoSms),
            "3gpp-service-parameter" => Some(Self::ThreeGppServiceParameter),
            "3gpp-monitoring-event" => Some(Self::ThreeGppMonitoringEvent),
            "3gpp-nidd-configuration-trigger" => Some(Self::ThreeGppNiddConfigurationTrigger),
            "3gpp-nidd" => Some(Self::ThreeGppNidd),
            "3gpp-analyticsexposure" => Some(Self::ThreeGppAnalyticsexposure),
            "3gpp-racs-parameter-provisioning" => Some(Self::ThreeGppRacsParameterProvisioning),
            "3gpp-ecr-control" => Some(Self::ThreeGppEcrControl),
            "3gpp-applying-bdt-policy" => Some(Self::ThreeGppApplyingBdtPolicy),
            "3gpp-mo-lcs-notify" => Some(Self::ThreeGppMoLcsNotify),
            "3gpp-time-sync" => Some(Self::ThreeGppTimeSync),
            "3gpp-am-influence" => Some(Self::ThreeGppAmInfluence),
            "3gpp-am-policyauthorization" => Some(Self::ThreeGppAmPolicyauthorization),
            "3gpp-akma" => Some(Self::ThreeGppAkma),
            "3gpp-eas-deployment" => Some(Self::ThreeGppEasDeployment),
            "3gpp-iptvconfiguration" => Some(Self::ThreeGppIptvconfiguration),
            "3gpp-mbs-tmgi" => Some(Self::ThreeGppMbsTmgi),
            "3gpp-mbs-session" => Some(Self::ThreeGppMbsSession),
            "3gpp-authentication" => Some(Self::ThreeGppAuthentication),
            "3gpp-asti" => Some(Self::ThreeGppAsti),
            "3gpp-pdtq-policy-negotiation" => Some(Self::ThreeGppPdtqPolicyNegotiation),
            "3gpp-musa" => Some(Self::ThreeGppMusa),
            "3gpp-5glan-pp" => Some(Self::ThreeGpp5glanPp),
            "3gpp-lpi-pp" => Some(Self::ThreeGppLpiPp),
            "3gpp-acs-pp" => Some(Self::ThreeGppAcsPp),
            "3gpp-ecs-address-provision" => Some(Self::ThreeGppEcsAddressProvision),
            "3gpp-data-reporting" => Some(Self::ThreeGppDataReporting),
            "3gpp-data-reporting-provisioning" => Some(Self::ThreeGppDataReportingProvisioning),
            "3gpp-ueid" => Some(Self::ThreeGppUeid),
            "3gpp-mb-us" => Some(Self::ThreeGppMbUs),
            "3gpp-mb-ud-ingest" => Some(Self::ThreeGppMbUdIngest),
            "3gpp-event-exposure" => Some(Self::ThreeGppEventExposure),
            "3gpp-mbs-group-msg" => Some(Self::ThreeGppMbsGroupMsg),
            "3gpp-dnai-mapping" => Some(Self::ThreeGppDnaiMapping),
            "3gpp-grp-pp" => Some(Self::ThreeGppGrpPp),
            "3gpp-slice-pp" => Some(Self::ThreeGppSlicePp),
            "3gpp-ue-address" => Some(Self::ThreeGppUeAddress),
            "3gpp-ecs-address" => Some(Self::ThreeGppEcsAddress),
            "3gpp-rslppi-pp" => Some(Self::ThreeGppRslppiPp),
            "3gpp-group-message-delivery-mb2" => Some(Self::ThreeGppGroupMessageDeliveryMb2),
            "3gpp-group-message-delivery-xmb" => Some(Self::ThreeGppGroupMessageDeliveryXmb),
            "3gpp-network-status-reporting" => Some(Self::ThreeGppNetworkStatusReporting),
            "3gpp-pfd-management" => Some(Self::ThreeGppPfdManagement),
            "3gpp-network-parameter-configuration" => Some(Self::ThreeGppNetworkParameterConfiguration),
            "npcf-am-policy-control" => Some(Self::NpcfAmPolicyControl),
            "npcf-smpolicycontrol" => Some(Self::NpcfSmpolicycontrol),
            "npcf-policyauthorization" => Some(Self::NpcfPolicyauthorization),
            "npcf-bdtpolicycontrol" => Some(Self::NpcfBdtpolicycontrol),
            "npcf-eventexposure" => Some(Self::NpcfEventexposure),
            "npcf-ue-policy-control" => Some(Self::NpcfUePolicyControl),
            "npcf-am-policyauthorization" => Some(Self::NpcfAmPolicyauthorization),
            "npcf-pdtq-policy-control" => Some(Self::NpcfPdtqPolicyControl),
            "npcf-mbspolicycontrol" => Some(Self::NpcfMbspolicycontrol),
            "npcf-mbspolicyauth" => Some(Self::NpcfMbspolicyauth),
            "nsmsf-sms" => Some(Self::NsmsfSms),
            "nnssf-nsselection" => Some(Self::NnssfNsselection),
            "nnssf-nssaiavailability" => Some(Self::NnssfNssaiavailability),
            "nudr-dr" => Some(Self::NudrDr),
            "nudr-group-id-map" => Some(Self::NudrGroupIdMap),
            "nlmf-loc" => Some(Self::NlmfLoc),
            "nlmf-broadcast" => Some(Self::NlmfBroadcast),
            "n5g-eir-eic" => Some(Self::N5gEirEic),
            "nbsf-management" => Some(Self::NbsfManagement),
            "nchf-spendinglimitcontrol" => Some(Self::NchfSpendinglimitcontrol),
            "nchf-convergedcharging" => Some(Self::NchfConvergedcharging),
            "nchf-offlineonlycharging" => Some(Self::NchfOfflineonlycharging),
            "nnwdaf-eventssubscription" => Some(Self::NnwdafEventssubscription),
            "nnwdaf-analyticsinfo" => Some(Self::NnwdafAnalyticsinfo),
            "nnwdaf-datamanagement" => Some(Self::NnwdafDatamanagement),
            "nnwdaf-mlmodelprovision" => Some(Self::NnwdafMlmodelprovision),
            "nnwdaf-mlmodeltraining" => Some(Self::NnwdafMlmodeltraining),
            "nnwdaf-mlmodelmonitor" => Some(Self::NnwdafMlmodelmonitor),
            "nnwdaf-roamingdata" => Some(Self::NnwdafRoamingdata),
            "nnwdaf-roaminganalytics" => Some(Self::NnwdafRoaminganalytics),
            "ngmlc-loc" => Some(Self::NgmlcLoc),
            "nucmf-provisioning" => Some(Self::NucmfProvisioning),
            "nucmf-uecapabilitymanagement" => Some(Self::NucmfUecapabilitymanagement),
            "nhss-sdm" => Some(Self::NhssSdm),
            "nhss-uecm" => Some(Self::NhssUecm),
            "nhss-ueau" => Some(Self::NhssUeau),
            "nhss-ee" => Some(Self::NhssEe),
            "nhss-ims-sdm" => Some(Self::NhssImsSdm),
            "nhss-ims-uecm" => Some(Self::NhssImsUecm),
            "nhss-ims-ueau" => Some(Self::NhssImsUeau),
            "nhss-gba-sdm" => Some(Self::NhssGbaSdm),
            "nhss-gba-ueau" => Some(Self::NhssGbaUeau),
            "nsepp-telescopic" => Some(Self::NseppTelescopic),
            "nsoraf-sor" => Some(Self::NsorafSor),
            "nspaf-secured-packet" => Some(Self::NspafSecuredPacket),
            "nudsf-dr" => Some(Self::NudsfDr),
            "nudsf-timer" => Some(Self::NudsfTimer),
            "nnssaaf-nssaa" => Some(Self::NnssaafNssaa),
            "nnssaaf-aiw" => Some(Self::NnssaafAiw),
            "naanf-akma" => Some(Self::NaanfAkma),
            "n5gddnmf-discovery" => Some(Self::N5gddnmfDiscovery),
            "nmfaf-3dadatamanagement" => Some(Self::Nmfaf3dadatamanagement),
            "nmfaf-3cadatamanagement" => Some(Self::Nmfaf3cadatamanagement),
            "nmfaf-contextmanagement" => Some(Self::NmfafContextmanagement),
            "neasdf-dnscontext" => Some(Self::NeasdfDnscontext),
            "neasdf-baselinednspattern" => Some(Self::NeasdfBaselinednspattern),
            "ndccf-datamanagement" => Some(Self::NdccfDatamanagement),
            "ndccf-contextmanagement" => Some(Self::NdccfContextmanagement),
            "nnsacf-nsac" => Some(Self::NnsacfNsac),
            "nnsacf-slice-ee" => Some(Self::NnsacfSliceEe),
            "nmbsmf-tmgi" => Some(Self::NmbsmfTmgi),
            "nmbsmf-mbssession" => Some(Self::NmbsmfMbssession),
            "nadrf-datamanagement" => Some(Self::NadrfDatamanagement),
            "nadrf-mlmodelmanagement" => Some(Self::NadrfMlmodelmanagement),
            "nbsp-gba" => Some(Self::NbspGba),
            "ntsctsf-time-sync" => Some(Self::NtsctsfTimeSync),
            "ntsctsf-qos-tscai" => Some(Self::NtsctsfQosTscai),
            "ntsctsf-asti" => Some(Self::NtsctsfAsti),
            "npkmf-keyreq" => Some(Self::NpkmfKeyreq),
            "npkmf-userid" => Some(Self::NpkmfUserid),
            "npkmf-discovery" => Some(Self::NpkmfDiscovery),
            "nmnpf-npstatus" => Some(Self::NmnpfNpstatus),
            "niwmsc-smservice" => Some(Self::NiwmscSmservice),
            "nmbsf-mbs-us" => Some(Self::NmbsfMbsUs),
            "nmbsf-mbs-ud-ingest" => Some(Self::NmbsfMbsUdIngest),
            "nmbstf-distsession" => Some(Self::NmbstfDistsession),
            "npanf-prosekey" => Some(Self::NpanfProsekey),
            "npanf-userid" => Some(Self::NpanfUserid),
            "nupf-ee" => Some(Self::NupfEe),
            "nupf-gueip" => Some(Self::NupfGueip),
            "naf-prose" => Some(Self::NafProse),
            "naf-eventexposure" => Some(Self::NafEventexposure),
            "nmf-mrm" => Some(Self::NmfMrm),
            "nimsas-sec" => Some(Self::NimsasSec),
            "nimsas-mc" => Some(Self::NimsasMc),
            _ => None,
        }
    }
}

enum_impls!(ServiceName, open);
schema_impl!(
    ServiceName,
    "ServiceName",
    r#"{"anyOf":[{"type":"string","enum":["nnrf-nfm","nnrf-disc","nnrf-oauth2","nudm-sdm","nudm-uecm","nudm-ueau","nudm-ee","nudm-pp","nudm-niddau","nudm-mt","nudm-ssau","nudm-rsds","nudm-ueid","namf-comm","namf-evts","namf-mt","namf-loc","namf-mbs-comm","namf-mbs-bc","nsmf-pdusession","nsmf-event-exposure","nsmf-nidd","nausf-auth","nausf-sorprotection","nausf-upuprotection","nnef-pfdmanagement","nnef-smcontext","nnef-smservice","nnef-eventexposure","nnef-eas-deployment","nnef-dnai-mapping","nnef-traffic-influence-data","nnef-ecs-addr-cfg-info","nnef-ueid","3gpp-cp-parameter-provisioning","3gpp-device-triggering","3gpp-bdt","3gpp-traffic-influence","3gpp-chargeable-party","3gpp-as-session-with-qos","3gpp-msisdn-less-mo-sms","3gpp-service-parameter","3gpp-monitoring-event","3gpp-nidd-configuration-trigger","3gpp-nidd","3gpp-analyticsexposure","3gpp-racs-parameter-provisioning","3gpp-ecr-control","3gpp-applying-bdt-policy","3gpp-mo-lcs-notify","3gpp-time-sync","3gpp-am-influence","3gpp-am-policyauthorization","3gpp-akma","3gpp-eas-deployment","3gpp-iptvconfiguration","3gpp-mbs-tmgi","3gpp-mbs-session","3gpp-authentication","3gpp-asti","3gpp-pdtq-policy-negotiation","3gpp-musa","3gpp-5glan-pp","3gpp-lpi-pp","3gpp-acs-pp","3gpp-ecs-address-provision","3gpp-data-reporting","3gpp-data-reporting-provisioning","3gpp-ueid","3gpp-mb-us","3gpp-mb-ud-ingest","3gpp-event-exposure","3gpp-mbs-group-msg","3gpp-dnai-mapping","3gpp-grp-pp","3gpp-slice-pp","3gpp-ue-address","3gpp-ecs-address","3gpp-rslppi-pp","3gpp-group-message-delivery-mb2","3gpp-group-message-delivery-xmb","3gpp-network-status-reporting","3gpp-pfd-management","3gpp-network-parameter-configuration","npcf-am-policy-control","npcf-smpolicycontrol","npcf-policyauthorization","npcf-bdtpolicycontrol","npcf-eventexposure","npcf-ue-policy-control","npcf-am-policyauthorization","npcf-pdtq-policy-control","npcf-mbspolicycontrol","npcf-mbspolicyauth","nsmsf-sms","nnssf-nsselection","nnssf-nssaiavailability","nudr-dr","nudr-group-id-map","nlmf-loc","nlmf-broadcast","n5g-eir-eic","nbsf-management","nchf-spendinglimitcontrol","nchf-convergedcharging","nchf-offlineonlycharging","nnwdaf-eventssubscription","nnwdaf-analyticsinfo","nnwdaf-datamanagement","nnwdaf-mlmodelprovision","nnwdaf-mlmodeltraining","nnwdaf-mlmodelmonitor","nnwdaf-roamingdata","nnwdaf-roaminganalytics","ngmlc-loc","nucmf-provisioning","nucmf-uecapabilitymanagement","nhss-sdm","nhss-uecm","nhss-ueau","nhss-ee","nhss-ims-sdm","nhss-ims-uecm","nhss-ims-ueau","nhss-gba-sdm","nhss-gba-ueau","nsepp-telescopic","nsoraf-sor","nspaf-secured-packet","nudsf-dr","nudsf-timer","nnssaaf-nssaa","nnssaaf-aiw","naanf-akma","n5gddnmf-discovery","nmfaf-3dadatamanagement","nmfaf-3cadatamanagement","nmfaf-contextmanagement","neasdf-dnscontext","neasdf-baselinednspattern","ndccf-datamanagement","ndccf-contextmanagement","nnsacf-nsac","nnsacf-slice-ee","nmbsmf-tmgi","nmbsmf-mbssession","nadrf-datamanagement","nadrf-mlmodelmanagement","nbsp-gba","ntsctsf-time-sync","ntsctsf-qos-tscai","ntsctsf-asti","npkmf-keyreq","npkmf-userid","npkmf-discovery","nmnpf-npstatus","niwmsc-smservice","nmbsf-mbs-us","nmbsf-mbs-ud-ingest","nmbstf-distsession","npanf-prosekey","npanf-userid","nupf-ee","nupf-gueip","naf-prose","naf-eventexposure","nmf-mrm","nimsas-sec","nimsas-mc"]},{"type":"string"}]}"#
);

/// `TransportProtocol` of TS 29.510. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TransportProtocol {
    /// `TCP`.
    Tcp,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl TransportProtocol {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Tcp];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Tcp => "TCP",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "TCP" => Some(Self::Tcp),
            _ => None,
        }
    }
}

enum_impls!(TransportProtocol, open);
schema_impl!(
    TransportProtocol,
    "TransportProtocol",
    r#"{"anyOf":[{"type":"string","enum":["TCP"]},{"type":"string"}]}"#
);
