// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.510.

use super::*;

/// `CreateSubscription.parameters` of TS 29.510.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct CreateSubscriptionParameters {
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl CreateSubscriptionParameters {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Object for CreateSubscriptionParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut members = reader.object()?;
        reader.member::<Self>(&mut members)?;
        Ok(Self { extensions: members.unknown })
    }

    member_names!();

    #[inline(always)]
    fn visit<V: Visit>(&self, _: &mut V) -> Result<(), V::Error> {
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(CreateSubscriptionParameters);
composite_impls!(CreateSubscriptionParameters, is_request: false);
schema_impl!(CreateSubscriptionParameters, "CreateSubscription.parameters", r#"{"type":"object","properties":{}}"#);

/// `DefaultNotificationSubscription` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct DefaultNotificationSubscription {
    /// `notificationType` on the wire.
    pub notification_type: NotificationType,
    /// `callbackUri` on the wire.
    pub callback_uri: Uri,
    /// `versions` on the wire. Items: at least 1.
    pub versions: Option<Vec<String>>,
    /// `binding` on the wire.
    pub binding: Option<String>,
    /// `acceptedEncoding` on the wire.
    pub accepted_encoding: Option<String>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DefaultNotificationSubscription {
    /// With the required members, and no other.
    pub fn new(notification_type: impl Into<NotificationType>, callback_uri: impl Into<Uri>) -> Self {
        Self {
            notification_type: notification_type.into(),
            callback_uri: callback_uri.into(),
            versions: None,
            binding: None,
            accepted_encoding: None,
            supported_features: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `versions`.
    #[must_use]
    pub fn versions(mut self, value: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.versions = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `binding`.
    #[must_use]
    pub fn binding(mut self, value: impl Into<String>) -> Self {
        self.binding = Some(value.into());
        self
    }

    /// Sets `acceptedEncoding`.
    #[must_use]
    pub fn accepted_encoding(mut self, value: impl Into<String>) -> Self {
        self.accepted_encoding = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }
}

impl Object for DefaultNotificationSubscription {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut notification_type = None;
        let mut callback_uri = None;
        let mut versions = None;
        let mut binding = None;
        let mut accepted_encoding = None;
        let mut supported_features = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => notification_type = reader.required::<NotificationType>("notificationType")?,
                1 => callback_uri = reader.required::<Uri>("callbackUri")?,
                2 => versions = reader.optional::<List<String, 1, UNBOUNDED>>("versions")?,
                3 => binding = reader.optional::<String>("binding")?,
                4 => accepted_encoding = reader.optional::<String>("acceptedEncoding")?,
                _ => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
            }
        }
        let required_members =
            [("notificationType", notification_type.is_some()), ("callbackUri", callback_uri.is_some())];
        let Some(notification_type) = notification_type else { return Err(Fault::absent(&required_members)) };
        let Some(callback_uri) = callback_uri else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            notification_type,
            callback_uri,
            versions,
            binding,
            accepted_encoding,
            supported_features,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("notificationType", 0),
        ("callbackUri", 1),
        ("versions", 2),
        ("binding", 3),
        ("acceptedEncoding", 4),
        ("supportedFeatures", 5)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NotificationType>("notificationType", &self.notification_type)?;
        visitor.required::<Uri>("callbackUri", &self.callback_uri)?;
        visitor.optional::<List<String, 1, UNBOUNDED>>("versions", &self.versions)?;
        visitor.optional::<String>("binding", &self.binding)?;
        visitor.optional::<String>("acceptedEncoding", &self.accepted_encoding)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DefaultNotificationSubscription);
composite_impls!(DefaultNotificationSubscription, is_request: false);
schema_impl!(
    DefaultNotificationSubscription,
    "DefaultNotificationSubscription",
    r#"{"type":"object","required":["notificationType","callbackUri"],"properties":{"notificationType":{"$ref":"NotificationType"},"callbackUri":{"$ref":"Uri"},"versions":{"type":"array","items":{"type":"string"},"minItems":1},"binding":{"type":"string"},"acceptedEncoding":{"type":"string"},"supportedFeatures":{"$ref":"SupportedFeatures"}}}"#,
    NotificationType,
    SupportedFeatures,
    Uri
);

/// `DeregisterNFInstance.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct DeregisterNfInstanceParameters {
    /// `nfInstanceID` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DeregisterNfInstanceParameters {
    /// With the required members, and no other.
    pub fn new(nf_instance_id: impl Into<NfInstanceId>) -> Self {
        Self { nf_instance_id: nf_instance_id.into(), extensions: Extensions::new() }
    }
}

impl Object for DeregisterNfInstanceParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            nf_instance_id = reader.required::<NfInstanceId>("nfInstanceID")?;
        }
        let required_members = [("nfInstanceID", nf_instance_id.is_some())];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { nf_instance_id, extensions: members.unknown })
    }

    member_names!(("nfInstanceID", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceID", &self.nf_instance_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DeregisterNfInstanceParameters);
composite_impls!(DeregisterNfInstanceParameters, is_request: false);
schema_impl!(
    DeregisterNfInstanceParameters,
    "DeregisterNFInstance.parameters",
    r#"{"type":"object","properties":{"nfInstanceID":{"$ref":"NfInstanceId"}},"required":["nfInstanceID"]}"#,
    NfInstanceId
);

/// `GmlcInfo` of TS 29.510.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct GmlcInfo {
    /// `servingClientTypes` on the wire. Items: at least 1.
    pub serving_client_types: Option<Vec<ExternalClientType>>,
    /// `gmlcNumbers` on the wire. Items: at least 1.
    pub gmlc_numbers: Option<Vec<GmlcInfoGmlcNumbersItem>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GmlcInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `servingClientTypes`.
    #[must_use]
    pub fn serving_client_types(mut self, value: impl IntoIterator<Item = impl Into<ExternalClientType>>) -> Self {
        self.serving_client_types = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gmlcNumbers`.
    #[must_use]
    pub fn gmlc_numbers(mut self, value: impl IntoIterator<Item = impl Into<GmlcInfoGmlcNumbersItem>>) -> Self {
        self.gmlc_numbers = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for GmlcInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut serving_client_types = None;
        let mut gmlc_numbers = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    serving_client_types =
                        reader.optional::<List<ExternalClientType, 1, UNBOUNDED>>("servingClientTypes")?
                }
                _ => gmlc_numbers = reader.optional::<List<GmlcInfoGmlcNumbersItem, 1, UNBOUNDED>>("gmlcNumbers")?,
            }
        }
        Ok(Self { serving_client_types, gmlc_numbers, extensions: members.unknown })
    }

    member_names!(("servingClientTypes", 0), ("gmlcNumbers", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<ExternalClientType, 1, UNBOUNDED>>("servingClientTypes", &self.serving_client_types)?;
        visitor.optional::<List<GmlcInfoGmlcNumbersItem, 1, UNBOUNDED>>("gmlcNumbers", &self.gmlc_numbers)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GmlcInfo);
composite_impls!(GmlcInfo, is_request: false);
schema_impl!(
    GmlcInfo,
    "GmlcInfo",
    r#"{"type":"object","properties":{"servingClientTypes":{"type":"array","items":{"$ref":"ExternalClientType"},"minItems":1},"gmlcNumbers":{"type":"array","items":{"type":"string","pattern":"^[0-9]{5,15}$"},"minItems":1}}}"#,
    ExternalClientType
);

/// `IpEndPoint` of TS 29.510. Of its members, ipv4Address and ipv6Address must not come together.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct IpEndPoint {
    /// `ipv4Address` on the wire.
    pub ipv4_address: Option<Ipv4Addr>,
    /// `ipv6Address` on the wire.
    pub ipv6_address: Option<Ipv6Addr>,
    /// `transport` on the wire.
    pub transport: Option<TransportProtocol>,
    /// `port` on the wire.
    pub port: Option<IpEndPointPort>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl IpEndPoint {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `ipv4Address`.
    #[must_use]
    pub fn ipv4_address(mut self, value: impl Into<Ipv4Addr>) -> Self {
        self.ipv4_address = Some(value.into());
        self
    }

    /// Sets `ipv6Address`.
    #[must_use]
    pub fn ipv6_address(mut self, value: impl Into<Ipv6Addr>) -> Self {
        self.ipv6_address = Some(value.into());
        self
    }

    /// Sets `transport`.
    #[must_use]
    pub fn transport(mut self, value: impl Into<TransportProtocol>) -> Self {
        self.transport = Some(value.into());
        self
    }

    /// Sets `port`.
    #[must_use]
    pub fn port(mut self, value: impl Into<IpEndPointPort>) -> Self {
        self.port = Some(value.into());
        self
    }
}

impl Object for IpEndPoint {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ipv4_address = None;
        let mut ipv6_address = None;
        let mut transport = None;
        let mut port = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ipv4_address = reader.optional::<Ipv4Addr>("ipv4Address")?,
                1 => ipv6_address = reader.optional::<Ipv6Addr>("ipv6Address")?,
                2 => transport = reader.optional::<TransportProtocol>("transport")?,
                _ => port = reader.optional::<IpEndPointPort>("port")?,
            }
        }
        let value = Self { ipv4_address, ipv6_address, transport, port, extensions: members.unknown };
        value.check_presence().map(|()| value)
    }

    member_names!(("ipv4Address", 0), ("ipv6Address", 1), ("transport", 2), ("port", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Ipv4Addr>("ipv4Address", &self.ipv4_address)?;
        visitor.optional::<Ipv6Addr>("ipv6Address", &self.ipv6_address)?;
        visitor.optional::<TransportProtocol>("transport", &self.transport)?;
        visitor.optional::<IpEndPointPort>("port", &self.port)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }

    fn check_presence(&self) -> Result<(), Fault> {
        if self.ipv4_address.is_some() && self.ipv6_address.is_some() {
            return Err(Fault::clash(
                &["ipv4Address", "ipv6Address"],
                "ipv4Address and ipv6Address must not come together",
            ));
        }
        Ok(())
    }
}

object_codec!(IpEndPoint);
composite_impls!(IpEndPoint, is_request: false);
schema_impl!(
    IpEndPoint,
    "IpEndPoint",
    r#"{"type":"object","not":{"type":"object","required":["ipv4Address","ipv6Address"]},"properties":{"ipv4Address":{"$ref":"Ipv4Addr"},"ipv6Address":{"$ref":"Ipv6Addr"},"transport":{"$ref":"TransportProtocol"},"port":{"type":"integer","maximum":65535,"minimum":0}}}"#,
    Ipv4Addr,
    Ipv6Addr,
    TransportProtocol
);

/// `NFProfile` of TS 29.510. Of its members, at least one of fqdn, ipv4Addresses, ipv6Addresses is required.
#[doc(alias = "NFProfile")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NfProfile {
    /// `nfInstanceId` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// `nfInstanceName` on the wire.
    pub nf_instance_name: Option<String>,
    /// `nfType` on the wire.
    pub nf_type: NfType,
    /// `nfStatus` on the wire.
    pub nf_status: NfStatus,
    /// `heartBeatTimer` on the wire.
    pub heart_beat_timer: Option<NfProfileHeartBeatTimer>,
    /// `plmnList` on the wire. Items: at least 1.
    pub plmn_list: Option<Vec<PlmnId>>,
    /// `fqdn` on the wire.
    pub fqdn: Option<Fqdn>,
    /// `ipv4Addresses` on the wire. Items: at least 1.
    pub ipv4_addresses: Option<Vec<Ipv4Addr>>,
    /// `ipv6Addresses` on the wire. Items: at least 1.
    pub ipv6_addresses: Option<Vec<Ipv6Addr>>,
    /// `allowedNfTypes` on the wire. Items: at least 1.
    pub allowed_nf_types: Option<Vec<NfType>>,
    /// `priority` on the wire.
    pub priority: Option<NfProfilePriority>,
    /// `capacity` on the wire.
    pub capacity: Option<NfProfileCapacity>,
    /// `load` on the wire.
    pub load: Option<NfProfileLoad>,
    /// `loadTimeStamp` on the wire.
    pub load_time_stamp: Option<DateTime>,
    /// `locality` on the wire.
    pub locality: Option<String>,
    /// `customInfo` on the wire.
    pub custom_info: Option<NfProfileCustomInfo>,
    /// `recoveryTime` on the wire.
    pub recovery_time: Option<DateTime>,
    /// `nfServices` on the wire. Items: at least 1. 3GPP has deprecated it.
    pub nf_services: Option<Vec<NfService>>,
    /// `nfServiceList` on the wire. Items: at least 1.
    pub nf_service_list: Option<std::collections::BTreeMap<String, NfService>>,
    /// `nfProfileChangesSupportInd` on the wire. Only a request has it. Absent means `false`.
    pub nf_profile_changes_support_ind: Option<bool>,
    /// `nfProfileChangesInd` on the wire. Only a response has it. Absent means `false`.
    pub nf_profile_changes_ind: Option<bool>,
    /// `defaultNotificationSubscriptions` on the wire.
    pub default_notification_subscriptions: Option<Vec<DefaultNotificationSubscription>>,
    /// `gmlcInfo` on the wire.
    pub gmlc_info: Option<GmlcInfo>,
    /// `nfSetIdList` on the wire. Items: at least 1.
    pub nf_set_id_list: Option<Vec<NfSetId>>,
    /// `lcHSupportInd` on the wire. Absent means `false`.
    pub lc_h_support_ind: Option<bool>,
    /// `olcHSupportInd` on the wire. Absent means `false`.
    pub olc_h_support_ind: Option<bool>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NfProfile {
    /// With the required members, and no other.
    pub fn new(
        nf_instance_id: impl Into<NfInstanceId>,
        nf_type: impl Into<NfType>,
        nf_status: impl Into<NfStatus>,
    ) -> Self {
        Self {
            nf_instance_id: nf_instance_id.into(),
            nf_instance_name: None,
            nf_type: nf_type.into(),
            nf_status: nf_status.into(),
            heart_beat_timer: None,
            plmn_list: None,
            fqdn: None,
            ipv4_addresses: None,
            ipv6_addresses: None,
            allowed_nf_types: None,
            priority: None,
            capacity: None,
            load: None,
            load_time_stamp: None,
            locality: None,
            custom_info: None,
            recovery_time: None,
            nf_services: None,
            nf_service_list: None,
            nf_profile_changes_support_ind: None,
            nf_profile_changes_ind: None,
            default_notification_subscriptions: None,
            gmlc_info: None,
            nf_set_id_list: None,
            lc_h_support_ind: None,
            olc_h_support_ind: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `nfInstanceName`.
    #[must_use]
    pub fn nf_instance_name(mut self, value: impl Into<String>) -> Self {
        self.nf_instance_name = Some(value.into());
        self
    }

    /// Sets `heartBeatTimer`.
    #[must_use]
    pub fn heart_beat_timer(mut self, value: impl Into<NfProfileHeartBeatTimer>) -> Self {
        self.heart_beat_timer = Some(value.into());
        self
    }

    /// Sets `plmnList`.
    #[must_use]
    pub fn plmn_list(mut self, value: impl IntoIterator<Item = impl Into<PlmnId>>) -> Self {
        self.plmn_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `fqdn`.
    #[must_use]
    pub fn fqdn(mut self, value: impl Into<Fqdn>) -> Self {
        self.fqdn = Some(value.into());
        self
    }

    /// Sets `ipv4Addresses`.
    #[must_use]
    pub fn ipv4_addresses(mut self, value: impl IntoIterator<Item = impl Into<Ipv4Addr>>) -> Self {
        self.ipv4_addresses = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ipv6Addresses`.
    #[must_use]
    pub fn ipv6_addresses(mut self, value: impl IntoIterator<Item = impl Into<Ipv6Addr>>) -> Self {
        self.ipv6_addresses = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `allowedNfTypes`.
    #[must_use]
    pub fn allowed_nf_types(mut self, value: impl IntoIterator<Item = impl Into<NfType>>) -> Self {
        self.allowed_nf_types = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `priority`.
    #[must_use]
    pub fn priority(mut self, value: impl Into<NfProfilePriority>) -> Self {
        self.priority = Some(value.into());
        self
    }

    /// Sets `capacity`.
    #[must_use]
    pub fn capacity(mut self, value: impl Into<NfProfileCapacity>) -> Self {
        self.capacity = Some(value.into());
        self
    }

    /// Sets `load`.
    #[must_use]
    pub fn load(mut self, value: impl Into<NfProfileLoad>) -> Self {
        self.load = Some(value.into());
        self
    }

    /// Sets `loadTimeStamp`.
    #[must_use]
    pub fn load_time_stamp(mut self, value: impl Into<DateTime>) -> Self {
        self.load_time_stamp = Some(value.into());
        self
    }

    /// Sets `locality`.
    #[must_use]
    pub fn locality(mut self, value: impl Into<String>) -> Self {
        self.locality = Some(value.into());
        self
    }

    /// Sets `customInfo`.
    #[must_use]
    pub fn custom_info(mut self, value: impl Into<NfProfileCustomInfo>) -> Self {
        self.custom_info = Some(value.into());
        self
    }

    /// Sets `recoveryTime`.
    #[must_use]
    pub fn recovery_time(mut self, value: impl Into<DateTime>) -> Self {
        self.recovery_time = Some(value.into());
        self
    }

    /// Sets `nfServices`.
    #[must_use]
    pub fn nf_services(mut self, value: impl IntoIterator<Item = impl Into<NfService>>) -> Self {
        self.nf_services = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `nfServiceList`.
    #[must_use]
    pub fn nf_service_list(mut self, value: impl Into<std::collections::BTreeMap<String, NfService>>) -> Self {
        self.nf_service_list = Some(value.into());
        self
    }

    /// Sets `nfProfileChangesSupportInd`.
    #[must_use]
    pub fn nf_profile_changes_support_ind(mut self, value: bool) -> Self {
        self.nf_profile_changes_support_ind = Some(value);
        self
    }

    /// `nfProfileChangesSupportInd`, or its default when it is absent.
    pub fn nf_profile_changes_support_ind_or_default(&self) -> bool {
        self.nf_profile_changes_support_ind.unwrap_or(false)
    }

    /// Sets `nfProfileChangesInd`.
    #[must_use]
    pub fn nf_profile_changes_ind(mut self, value: bool) -> Self {
        self.nf_profile_changes_ind = Some(value);
        self
    }

    /// `nfProfileChangesInd`, or its default when it is absent.
    pub fn nf_profile_changes_ind_or_default(&self) -> bool {
        self.nf_profile_changes_ind.unwrap_or(false)
    }

    /// Sets `defaultNotificationSubscriptions`.
    #[must_use]
    pub fn default_notification_subscriptions(
        mut self,
        value: impl IntoIterator<Item = impl Into<DefaultNotificationSubscription>>,
    ) -> Self {
        self.default_notification_subscriptions = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gmlcInfo`.
    #[must_use]
    pub fn gmlc_info(mut self, value: impl Into<GmlcInfo>) -> Self {
        self.gmlc_info = Some(value.into());
        self
    }

    /// Sets `nfSetIdList`.
    #[must_use]
    pub fn nf_set_id_list(mut self, value: impl IntoIterator<Item = impl Into<NfSetId>>) -> Self {
        self.nf_set_id_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `lcHSupportInd`.
    #[must_use]
    pub fn lc_h_support_ind(mut self, value: bool) -> Self {
        self.lc_h_support_ind = Some(value);
        self
    }

    /// `lcHSupportInd`, or its default when it is absent.
    pub fn lc_h_support_ind_or_default(&self) -> bool {
        self.lc_h_support_ind.unwrap_or(false)
    }

    /// Sets `olcHSupportInd`.
    #[must_use]
    pub fn olc_h_support_ind(mut self, value: bool) -> Self {
        self.olc_h_support_ind = Some(value);
        self
    }

    /// `olcHSupportInd`, or its default when it is absent.
    pub fn olc_h_support_ind_or_default(&self) -> bool {
        self.olc_h_support_ind.unwrap_or(false)
    }
}

impl Object for NfProfile {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut nf_instance_name = None;
        let mut nf_type = None;
        let mut nf_status = None;
        let mut heart_beat_timer = None;
        let mut plmn_list = None;
        let mut fqdn = None;
        let mut ipv4_addresses = None;
        let mut ipv6_addresses = None;
        let mut allowed_nf_types = None;
        let mut priority = None;
        let mut capacity = None;
        let mut load = None;
        let mut load_time_stamp = None;
        let mut locality = None;
        let mut custom_info = None;
        let mut recovery_time = None;
        let mut nf_services = None;
        let mut nf_service_list = None;
        let mut nf_profile_changes_support_ind = None;
        let mut nf_profile_changes_ind = None;
        let mut default_notification_subscriptions = None;
        let mut gmlc_info = None;
        let mut nf_set_id_list = None;
        let mut lc_h_support_ind = None;
        let mut olc_h_support_ind = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => nf_instance_id = reader.required::<NfInstanceId>("nfInstanceId")?,
                1 => nf_instance_name = reader.optional::<String>("nfInstanceName")?,
                2 => nf_type = reader.required::<NfType>("nfType")?,
                3 => nf_status = reader.required::<NfStatus>("nfStatus")?,
                4 => heart_beat_timer = reader.optional::<NfProfileHeartBeatTimer>("heartBeatTimer")?,
                5 => plmn_list = reader.optional::<List<PlmnId, 1, UNBOUNDED>>("plmnList")?,
                6 => fqdn = reader.optional::<Fqdn>("fqdn")?,
                7 => ipv4_addresses = reader.optional::<List<Ipv4Addr, 1, UNBOUNDED>>("ipv4Addresses")?,
                8 => ipv6_addresses = reader.optional::<List<Ipv6Addr, 1, UNBOUNDED>>("ipv6Addresses")?,
                9 => allowed_nf_types = reader.optional::<List<NfType, 1, UNBOUNDED>>("allowedNfTypes")?,
                10 => priority = reader.optional::<NfProfilePriority>("priority")?,
                11 => capacity = reader.optional::<NfProfileCapacity>("capacity")?,
                12 => load = reader.optional::<NfProfileLoad>("load")?,
                13 => load_time_stamp = reader.optional::<DateTime>("loadTimeStamp")?,
                14 => locality = reader.optional::<String>("locality")?,
                15 => custom_info = reader.optional::<NfProfileCustomInfo>("customInfo")?,
                16 => recovery_time = reader.optional::<DateTime>("recoveryTime")?,
                17 => nf_services = reader.optional::<List<NfService, 1, UNBOUNDED>>("nfServices")?,
                18 => nf_service_list = reader.optional::<Map<NfService, 1, UNBOUNDED>>("nfServiceList")?,
                19 => nf_profile_changes_support_ind = reader.optional::<bool>("nfProfileChangesSupportInd")?,
                20 => nf_profile_changes_ind = reader.optional::<bool>("nfProfileChangesInd")?,
                21 => {
                    default_notification_subscriptions = reader
                        .optional::<List<DefaultNotificationSubscription, 0, UNBOUNDED>>(
                            "defaultNotificationSubscriptions",
                        )?
                }
                22 => gmlc_info = reader.optional::<GmlcInfo>("gmlcInfo")?,
                23 => nf_set_id_list = reader.optional::<List<NfSetId, 1, UNBOUNDED>>("nfSetIdList")?,
                24 => lc_h_support_ind = reader.optional::<bool>("lcHSupportInd")?,
                _ => olc_h_support_ind = reader.optional::<bool>("olcHSupportInd")?,
            }
        }
        let required_members = [
            ("nfInstanceId", nf_instance_id.is_some()),
            ("nfType", nf_type.is_some()),
            ("nfStatus", nf_status.is_some()),
        ];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(nf_type) = nf_type else { return Err(Fault::absent(&required_members)) };
        let Some(nf_status) = nf_status else { return Err(Fault::absent(&required_members)) };
        let value = Self {
            nf_instance_id,
            nf_instance_name,
            nf_type,
            nf_status,
            heart_beat_timer,
            plmn_list,
            fqdn,
            ipv4_addresses,
            ipv6_addresses,
            allowed_nf_types,
            priority,
            capacity,
            load,
            load_time_stamp,
            locality,
            custom_info,
            recovery_time,
            nf_services,
            nf_service_list,
            nf_profile_changes_support_ind,
            nf_profile_changes_ind,
            default_notification_subscriptions,
            gmlc_info,
            nf_set_id_list,
            lc_h_support_ind,
            olc_h_support_ind,
            extensions: members.unknown,
        };
        value.check_presence().map(|()| value)
    }

    member_names!(
        ("nfInstanceId", 0),
        ("nfInstanceName", 1),
        ("nfType", 2),
        ("nfStatus", 3),
        ("heartBeatTimer", 4),
        ("plmnList", 5),
        ("fqdn", 6),
        ("ipv4Addresses", 7),
        ("ipv6Addresses", 8),
        ("allowedNfTypes", 9),
        ("priority", 10),
        ("capacity", 11),
        ("load", 12),
        ("loadTimeStamp", 13),
        ("locality", 14),
        ("customInfo", 15),
        ("recoveryTime", 16),
        ("nfServices", 17),
        ("nfServiceList", 18),
        ("nfProfileChangesSupportInd", 19),
        ("nfProfileChangesInd", 20),
        ("defaultNotificationSubscriptions", 21),
        ("gmlcInfo", 22),
        ("nfSetIdList", 23),
        ("lcHSupportInd", 24),
        ("olcHSupportInd", 25)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceId", &self.nf_instance_id)?;
        visitor.optional::<String>("nfInstanceName", &self.nf_instance_name)?;
        visitor.required::<NfType>("nfType", &self.nf_type)?;
        visitor.required::<NfStatus>("nfStatus", &self.nf_status)?;
        visitor.optional::<NfProfileHeartBeatTimer>("heartBeatTimer", &self.heart_beat_timer)?;
        visitor.optional::<List<PlmnId, 1, UNBOUNDED>>("plmnList", &self.plmn_list)?;
        visitor.optional::<Fqdn>("fqdn", &self.fqdn)?;
        visitor.optional::<List<Ipv4Addr, 1, UNBOUNDED>>("ipv4Addresses", &self.ipv4_addresses)?;
        visitor.optional::<List<Ipv6Addr, 1, UNBOUNDED>>("ipv6Addresses", &self.ipv6_addresses)?;
        visitor.optional::<List<NfType, 1, UNBOUNDED>>("allowedNfTypes", &self.allowed_nf_types)?;
        visitor.optional::<NfProfilePriority>("priority", &self.priority)?;
        visitor.optional::<NfProfileCapacity>("capacity", &self.capacity)?;
        visitor.optional::<NfProfileLoad>("load", &self.load)?;
        visitor.optional::<DateTime>("loadTimeStamp", &self.load_time_stamp)?;
        visitor.optional::<String>("locality", &self.locality)?;
        visitor.optional::<NfProfileCustomInfo>("customInfo", &self.custom_info)?;
        visitor.optional::<DateTime>("recoveryTime", &self.recovery_time)?;
        visitor.optional::<List<NfService, 1, UNBOUNDED>>("nfServices", &self.nf_services)?;
        visitor.optional::<Map<NfService, 1, UNBOUNDED>>("nfServiceList", &self.nf_service_list)?;
        visitor.optional::<bool>("nfProfileChangesSupportInd", &self.nf_profile_changes_support_ind)?;
        visitor.optional::<bool>("nfProfileChangesInd", &self.nf_profile_changes_ind)?;
        visitor.optional::<List<DefaultNotificationSubscription, 0, UNBOUNDED>>(
            "defaultNotificationSubscriptions",
            &self.default_notification_subscriptions,
        )?;
        visitor.optional::<GmlcInfo>("gmlcInfo", &self.gmlc_info)?;
        visitor.optional::<List<NfSetId, 1, UNBOUNDED>>("nfSetIdList", &self.nf_set_id_list)?;
        visitor.optional::<bool>("lcHSupportInd", &self.lc_h_support_ind)?;
        visitor.optional::<bool>("olcHSupportInd", &self.olc_h_support_ind)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }

    fn check_presence(&self) -> Result<(), Fault> {
        if ![self.fqdn.is_some(), self.ipv4_addresses.is_some(), self.ipv6_addresses.is_some()].contains(&true) {
            return Err(Fault::missing(
                &["fqdn", "ipv4Addresses", "ipv6Addresses"],
                "at least one of fqdn, ipv4Addresses, ipv6Addresses is required",
            ));
        }
        Ok(())
    }

    fn check_direction(&self, direction: Direction) -> Result<(), Fault> {
        if direction == Direction::Request && self.nf_profile_changes_ind.is_some() {
            return Err(
                Fault::incorrect("is read-only, so a request must not have it").in_member("nfProfileChangesInd", false)
            );
        }
        Ok(())
    }
}

object_codec!(NfProfile);
composite_impls!(NfProfile, is_request: false);
schema_impl!(
    NfProfile,
    "NFProfile",
    r#"{"type":"object","required":["nfInstanceId","nfType","nfStatus"],"anyOf":[{"type":"object","required":["fqdn"]},{"type":"object","required":["ipv4Addresses"]},{"type":"object","required":["ipv6Addresses"]}],"properties":{"nfInstanceId":{"$ref":"NfInstanceId"},"nfInstanceName":{"type":"string"},"nfType":{"$ref":"NfType"},"nfStatus":{"$ref":"NfStatus"},"heartBeatTimer":{"type":"integer","minimum":1},"plmnList":{"type":"array","items":{"$ref":"PlmnId"},"minItems":1},"fqdn":{"$ref":"Fqdn"},"ipv4Addresses":{"type":"array","items":{"$ref":"Ipv4Addr"},"minItems":1},"ipv6Addresses":{"type":"array","items":{"$ref":"Ipv6Addr"},"minItems":1},"allowedNfTypes":{"type":"array","items":{"$ref":"NfType"},"minItems":1},"priority":{"type":"integer","maximum":65535,"minimum":0},"capacity":{"type":"integer","maximum":65535,"minimum":0},"load":{"type":"integer","maximum":100,"minimum":0},"loadTimeStamp":{"$ref":"DateTime"},"locality":{"type":"string"},"customInfo":{"type":"object"},"recoveryTime":{"$ref":"DateTime"},"nfServices":{"type":"array","deprecated":true,"items":{"$ref":"NfService"},"minItems":1},"nfServiceList":{"type":"object","additionalProperties":{"$ref":"NfService"},"minProperties":1},"nfProfileChangesSupportInd":{"type":"boolean","default":false,"writeOnly":true},"nfProfileChangesInd":{"type":"boolean","default":false,"readOnly":true},"defaultNotificationSubscriptions":{"type":"array","items":{"$ref":"DefaultNotificationSubscription"}},"gmlcInfo":{"$ref":"GmlcInfo"},"nfSetIdList":{"type":"array","items":{"$ref":"NfSetId"},"minItems":1},"lcHSupportInd":{"type":"boolean","default":false},"olcHSupportInd":{"type":"boolean","default":false}}}"#,
    DateTime,
    DefaultNotificationSubscription,
    Fqdn,
    GmlcInfo,
    Ipv4Addr,
    Ipv6Addr,
    NfInstanceId,
    NfService,
    NfSetId,
    NfStatus,
    NfType,
    PlmnId
);

/// `NFProfile.customInfo` of TS 29.510.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct NfProfileCustomInfo {
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NfProfileCustomInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Object for NfProfileCustomInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut members = reader.object()?;
        reader.member::<Self>(&mut members)?;
        Ok(Self { extensions: members.unknown })
    }

    member_names!();

    #[inline(always)]
    fn visit<V: Visit>(&self, _: &mut V) -> Result<(), V::Error> {
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NfProfileCustomInfo);
composite_impls!(NfProfileCustomInfo, is_request: false);
schema_impl!(NfProfileCustomInfo, "NFProfile.customInfo", r#"{"type":"object"}"#);

/// `NFProfileRegistrationError` of TS 29.510. It extends [`ProblemDetails`], derefs to it, and is one flat
/// object on the wire.
#[doc(alias = "NFProfileRegistrationError")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NfProfileRegistrationError {
    /// The members of the type that this one extends, and the unknown ones.
    pub base: ProblemDetails,
    /// `sharedDataIds` on the wire. Items: at least 1.
    pub shared_data_ids: Vec<SharedDataIdListSharedDataIdsItem>,
}

impl NfProfileRegistrationError {
    /// With the required members, and no other.
    pub fn new(shared_data_ids: impl IntoIterator<Item = impl Into<SharedDataIdListSharedDataIdsItem>>) -> Self {
        Self {
            base: ProblemDetails {
                r#type: None,
                title: None,
                status: None,
                detail: None,
                instance: None,
                cause: None,
                invalid_params: None,
                supported_features: None,
                access_token_error: None,
                access_token_request: None,
                nrf_id: None,
                supported_api_versions: None,
                no_profile_match_info: None,
                extensions: Extensions::new(),
            },
            shared_data_ids: shared_data_ids.into_iter().map(Into::into).collect(),
        }
    }

    /// Sets `type`. A URI for the kind of problem.
    #[must_use]
    pub fn r#type(mut self, value: impl Into<Uri>) -> Self {
        self.base.r#type = Some(value.into());
        self
    }

    /// Sets `title`. The kind of problem in a few words, for people.
    #[must_use]
    pub fn title(mut self, value: impl Into<String>) -> Self {
        self.base.title = Some(value.into());
        self
    }

    /// Sets `status`. The answer's HTTP status.
    #[must_use]
    pub fn status(mut self, value: i64) -> Self {
        self.base.status = Some(value);
        self
    }

    /// Sets `detail`. What went wrong this time, for people.
    #[must_use]
    pub fn detail(mut self, value: impl Into<String>) -> Self {
        self.base.detail = Some(value.into());
        self
    }

    /// Sets `instance`. A URI for this one occurrence.
    #[must_use]
    pub fn instance(mut self, value: impl Into<Uri>) -> Self {
        self.base.instance = Some(value.into());
        self
    }

    /// Sets `cause`. The reason, for programs. See [`Cause`](crate::Cause).
    #[must_use]
    pub fn cause(mut self, value: impl Into<String>) -> Self {
        self.base.cause = Some(value.into());
        self
    }

    /// Sets `invalidParams`. The members, headers or query parameters at fault.
    #[must_use]
    pub fn invalid_params(mut self, value: impl IntoIterator<Item = impl Into<InvalidParam>>) -> Self {
        self.base.invalid_params = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `supportedFeatures`. The features that the refusing side has, when one that it lacks was needed.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.base.supported_features = Some(value.into());
        self
    }

    /// Sets `accessTokenError`. Why the NRF gave an SCP no token for this request.
    #[must_use]
    pub fn access_token_error(mut self, value: impl Into<AccessTokenErr>) -> Self {
        self.base.access_token_error = Some(Box::new(value.into()));
        self
    }

    /// Sets `accessTokenRequest`. What that SCP had asked the NRF for.
    #[must_use]
    pub fn access_token_request(mut self, value: impl Into<AccessTokenReq>) -> Self {
        self.base.access_token_request = Some(Box::new(value.into()));
        self
    }

    /// Sets `nrfId`. The NRF that refused the token.
    #[must_use]
    pub fn nrf_id(mut self, value: impl Into<Fqdn>) -> Self {
        self.base.nrf_id = Some(value.into());
        self
    }

    /// Sets `supportedApiVersions`. The versions that can be had, when the one that was asked for cannot.
    #[must_use]
    pub fn supported_api_versions(mut self, value: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.base.supported_api_versions = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `noProfileMatchInfo`. Why a search at the NRF found nobody.
    #[must_use]
    pub fn no_profile_match_info(mut self, value: impl Into<NoProfileMatchInfo>) -> Self {
        self.base.no_profile_match_info = Some(value.into());
        self
    }
}

impl std::ops::Deref for NfProfileRegistrationError {
    type Target = ProblemDetails;

    fn deref(&self) -> &ProblemDetails {
        &self.base
    }
}

impl std::ops::DerefMut for NfProfileRegistrationError {
    fn deref_mut(&mut self) -> &mut ProblemDetails {
        &mut self.base
    }
}

impl Object for NfProfileRegistrationError {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut r#type = None;
        let mut title = None;
        let mut status = None;
        let mut detail = None;
        let mut instance = None;
        let mut cause = None;
        let mut invalid_params = None;
        let mut supported_features = None;
        let mut access_token_error = None;
        let mut access_token_request = None;
        let mut nrf_id = None;
        let mut supported_api_versions = None;
        let mut no_profile_match_info = None;
        let mut shared_data_ids = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => r#type = reader.optional::<Uri>("type")?,
                1 => title = reader.optional::<String>("title")?,
                2 => status = reader.optional::<i64>("status")?,
                3 => detail = reader.optional::<String>("detail")?,
                4 => instance = reader.optional::<Uri>("instance")?,
                5 => cause = reader.optional::<String>("cause")?,
                6 => invalid_params = reader.optional::<List<InvalidParam, 1, UNBOUNDED>>("invalidParams")?,
                7 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                8 => access_token_error = reader.optional::<Boxed<AccessTokenErr>>("accessTokenError")?,
                9 => access_token_request = reader.optional::<Boxed<AccessTokenReq>>("accessTokenRequest")?,
                10 => nrf_id = reader.optional::<Fqdn>("nrfId")?,
                11 => supported_api_versions = reader.optional::<List<String, 1, UNBOUNDED>>("supportedApiVersions")?,
                12 => no_profile_match_info = reader.optional::<NoProfileMatchInfo>("noProfileMatchInfo")?,
                _ => {
                    shared_data_ids =
                        reader.required::<List<SharedDataIdListSharedDataIdsItem, 1, UNBOUNDED>>("sharedDataIds")?
                }
            }
        }
        let required_members = [("sharedDataIds", shared_data_ids.is_some())];
        let Some(shared_data_ids) = shared_data_ids else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            base: ProblemDetails {
                r#type,
                title,
                status,
                detail,
                instance,
                cause,
                invalid_params,
                supported_features,
                access_token_error,
                access_token_request,
                nrf_id,
                supported_api_versions,
                no_profile_match_info,
                extensions: members.unknown,
            },
            shared_data_ids,
        })
    }

    member_names!(
        ("type", 0),
        ("title", 1),
        ("status", 2),
        ("detail", 3),
        ("instance", 4),
        ("cause", 5),
        ("invalidParams", 6),
        ("supportedFeatures", 7),
        ("accessTokenError", 8),
        ("accessTokenRequest", 9),
        ("nrfId", 10),
        ("supportedApiVersions", 11),
        ("noProfileMatchInfo", 12),
        ("sharedDataIds", 13)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Uri>("type", &self.base.r#type)?;
        visitor.optional::<String>("title", &self.base.title)?;
        visitor.optional::<i64>("status", &self.base.status)?;
        visitor.optional::<String>("detail", &self.base.detail)?;
        visitor.optional::<Uri>("instance", &self.base.instance)?;
        visitor.optional::<String>("cause", &self.base.cause)?;
        visitor.optional::<List<InvalidParam, 1, UNBOUNDED>>("invalidParams", &self.base.invalid_params)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.base.supported_features)?;
        visitor.optional::<Boxed<AccessTokenErr>>("accessTokenError", &self.base.access_token_error)?;
        visitor.optional::<Boxed<AccessTokenReq>>("accessTokenRequest", &self.base.access_token_request)?;
        visitor.optional::<Fqdn>("nrfId", &self.base.nrf_id)?;
        visitor.optional::<List<String, 1, UNBOUNDED>>("supportedApiVersions", &self.base.supported_api_versions)?;
        visitor.optional::<NoProfileMatchInfo>("noProfileMatchInfo", &self.base.no_profile_match_info)?;
        visitor.required::<List<SharedDataIdListSharedDataIdsItem, 1, UNBOUNDED>>(
            "sharedDataIds",
            &self.shared_data_ids,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.base.extensions
    }

    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        R::apply(&self.base)
    }
}

object_codec!(NfProfileRegistrationError);
composite_impls!(NfProfileRegistrationError, is_request: false);
schema_impl!(
    NfProfileRegistrationError,
    "NFProfileRegistrationError",
    r#"{"allOf":[{"$ref":"ProblemDetails"},{"$ref":"SharedDataIdList"}]}"#,
    ProblemDetails,
    SharedDataIdList
);

/// `NFProfile` of TS 29.510.
#[doc(alias = "NFProfile")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct DiscoveredProfile {
    /// `nfInstanceId` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// `nfInstanceName` on the wire.
    pub nf_instance_name: Option<String>,
    /// `nfType` on the wire.
    pub nf_type: NfType,
    /// `nfStatus` on the wire.
    pub nf_status: NfStatus,
    /// `plmnList` on the wire. Items: at least 1.
    pub plmn_list: Option<Vec<PlmnId>>,
    /// `fqdn` on the wire.
    pub fqdn: Option<Fqdn>,
    /// `ipv4Addresses` on the wire. Items: at least 1.
    pub ipv4_addresses: Option<Vec<Ipv4Addr>>,
    /// `ipv6Addresses` on the wire. Items: at least 1.
    pub ipv6_addresses: Option<Vec<Ipv6Addr>>,
    /// `capacity` on the wire.
    pub capacity: Option<DiscoveredProfileCapacity>,
    /// `load` on the wire.
    pub load: Option<DiscoveredProfileLoad>,
    /// `loadTimeStamp` on the wire.
    pub load_time_stamp: Option<DateTime>,
    /// `locality` on the wire.
    pub locality: Option<String>,
    /// `priority` on the wire.
    pub priority: Option<DiscoveredProfilePriority>,
    /// `recoveryTime` on the wire.
    pub recovery_time: Option<DateTime>,
    /// `nfServices` on the wire. Items: at least 1. 3GPP has deprecated it.
    pub nf_services: Option<Vec<DiscoveredService>>,
    /// `nfServiceList` on the wire. Items: at least 1.
    pub nf_service_list: Option<std::collections::BTreeMap<String, DiscoveredService>>,
    /// `defaultNotificationSubscriptions` on the wire.
    pub default_notification_subscriptions: Option<Vec<DefaultNotificationSubscription>>,
    /// `gmlcInfo` on the wire.
    pub gmlc_info: Option<GmlcInfo>,
    /// `nfSetIdList` on the wire. Items: at least 1.
    pub nf_set_id_list: Option<Vec<NfSetId>>,
    /// `lcHSupportInd` on the wire. Absent means `false`.
    pub lc_h_support_ind: Option<bool>,
    /// `olcHSupportInd` on the wire. Absent means `false`.
    pub olc_h_support_ind: Option<bool>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DiscoveredProfile {
    /// With the required members, and no other.
    pub fn new(
        nf_instance_id: impl Into<NfInstanceId>,
        nf_type: impl Into<NfType>,
        nf_status: impl Into<NfStatus>,
    ) -> Self {
        Self {
            nf_instance_id: nf_instance_id.into(),
            nf_instance_name: None,
            nf_type: nf_type.into(),
            nf_status: nf_status.into(),
            plmn_list: None,
            fqdn: None,
            ipv4_addresses: None,
            ipv6_addresses: None,
            capacity: None,
            load: None,
            load_time_stamp: None,
            locality: None,
            priority: None,
            recovery_time: None,
            nf_services: None,
            nf_service_list: None,
            default_notification_subscriptions: None,
            gmlc_info: None,
            nf_set_id_list: None,
            lc_h_support_ind: None,
            olc_h_support_ind: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `nfInstanceName`.
    #[must_use]
    pub fn nf_instance_name(mut self, value: impl Into<String>) -> Self {
        self.nf_instance_name = Some(value.into());
        self
    }

    /// Sets `plmnList`.
    #[must_use]
    pub fn plmn_list(mut self, value: impl IntoIterator<Item = impl Into<PlmnId>>) -> Self {
        self.plmn_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `fqdn`.
    #[must_use]
    pub fn fqdn(mut self, value: impl Into<Fqdn>) -> Self {
        self.fqdn = Some(value.into());
        self
    }

    /// Sets `ipv4Addresses`.
    #[must_use]
    pub fn ipv4_addresses(mut self, value: impl IntoIterator<Item = impl Into<Ipv4Addr>>) -> Self {
        self.ipv4_addresses = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ipv6Addresses`.
    #[must_use]
    pub fn ipv6_addresses(mut self, value: impl IntoIterator<Item = impl Into<Ipv6Addr>>) -> Self {
        self.ipv6_addresses = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `capacity`.
    #[must_use]
    pub fn capacity(mut self, value: impl Into<DiscoveredProfileCapacity>) -> Self {
        self.capacity = Some(value.into());
        self
    }

    /// Sets `load`.
    #[must_use]
    pub fn load(mut self, value: impl Into<DiscoveredProfileLoad>) -> Self {
        self.load = Some(value.into());
        self
    }

    /// Sets `loadTimeStamp`.
    #[must_use]
    pub fn load_time_stamp(mut self, value: impl Into<DateTime>) -> Self {
        self.load_time_stamp = Some(value.into());
        self
    }

    /// Sets `locality`.
    #[must_use]
    pub fn locality(mut self, value: impl Into<String>) -> Self {
        self.locality = Some(value.into());
        self
    }

    /// Sets `priority`.
    #[must_use]
    pub fn priority(mut self, value: impl Into<DiscoveredProfilePriority>) -> Self {
        self.priority = Some(value.into());
        self
    }

    /// Sets `recoveryTime`.
    #[must_use]
    pub fn recovery_time(mut self, value: impl Into<DateTime>) -> Self {
        self.recovery_time = Some(value.into());
        self
    }

    /// Sets `nfServices`.
    #[must_use]
    pub fn nf_services(mut self, value: impl IntoIterator<Item = impl Into<DiscoveredService>>) -> Self {
        self.nf_services = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `nfServiceList`.
    #[must_use]
    pub fn nf_service_list(mut self, value: impl Into<std::collections::BTreeMap<String, DiscoveredService>>) -> Self {
        self.nf_service_list = Some(value.into());
        self
    }

    /// Sets `defaultNotificationSubscriptions`.
    #[must_use]
    pub fn default_notification_subscriptions(
        mut self,
        value: impl IntoIterator<Item = impl Into<DefaultNotificationSubscription>>,
    ) -> Self {
        self.default_notification_subscriptions = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gmlcInfo`.
    #[must_use]
    pub fn gmlc_info(mut self, value: impl Into<GmlcInfo>) -> Self {
        self.gmlc_info = Some(value.into());
        self
    }

    /// Sets `nfSetIdList`.
    #[must_use]
    pub fn nf_set_id_list(mut self, value: impl IntoIterator<Item = impl Into<NfSetId>>) -> Self {
        self.nf_set_id_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `lcHSupportInd`.
    #[must_use]
    pub fn lc_h_support_ind(mut self, value: bool) -> Self {
        self.lc_h_support_ind = Some(value);
        self
    }

    /// `lcHSupportInd`, or its default when it is absent.
    pub fn lc_h_support_ind_or_default(&self) -> bool {
        self.lc_h_support_ind.unwrap_or(false)
    }

    /// Sets `olcHSupportInd`.
    #[must_use]
    pub fn olc_h_support_ind(mut self, value: bool) -> Self {
        self.olc_h_support_ind = Some(value);
        self
    }

    /// `olcHSupportInd`, or its default when it is absent.
    pub fn olc_h_support_ind_or_default(&self) -> bool {
        self.olc_h_support_ind.unwrap_or(false)
    }
}

impl Object for DiscoveredProfile {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut nf_instance_name = None;
        let mut nf_type = None;
        let mut nf_status = None;
        let mut plmn_list = None;
        let mut fqdn = None;
        let mut ipv4_addresses = None;
        let mut ipv6_addresses = None;
        let mut capacity = None;
        let mut load = None;
        let mut load_time_stamp = None;
        let mut locality = None;
        let mut priority = None;
        let mut recovery_time = None;
        let mut nf_services = None;
        let mut nf_service_list = None;
        let mut default_notification_subscriptions = None;
        let mut gmlc_info = None;
        let mut nf_set_id_list = None;
        let mut lc_h_support_ind = None;
        let mut olc_h_support_ind = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => nf_instance_id = reader.required::<NfInstanceId>("nfInstanceId")?,
                1 => nf_instance_name = reader.optional::<String>("nfInstanceName")?,
                2 => nf_type = reader.required::<NfType>("nfType")?,
                3 => nf_status = reader.required::<NfStatus>("nfStatus")?,
                4 => plmn_list = reader.optional::<List<PlmnId, 1, UNBOUNDED>>("plmnList")?,
                5 => fqdn = reader.optional::<Fqdn>("fqdn")?,
                6 => ipv4_addresses = reader.optional::<List<Ipv4Addr, 1, UNBOUNDED>>("ipv4Addresses")?,
                7 => ipv6_addresses = reader.optional::<List<Ipv6Addr, 1, UNBOUNDED>>("ipv6Addresses")?,
                8 => capacity = reader.optional::<DiscoveredProfileCapacity>("capacity")?,
                9 => load = reader.optional::<DiscoveredProfileLoad>("load")?,
                10 => load_time_stamp = reader.optional::<DateTime>("loadTimeStamp")?,
                11 => locality = reader.optional::<String>("locality")?,
                12 => priority = reader.optional::<DiscoveredProfilePriority>("priority")?,
                13 => recovery_time = reader.optional::<DateTime>("recoveryTime")?,
                14 => nf_services = reader.optional::<List<DiscoveredService, 1, UNBOUNDED>>("nfServices")?,
                15 => nf_service_list = reader.optional::<Map<DiscoveredService, 1, UNBOUNDED>>("nfServiceList")?,
                16 => {
                    default_notification_subscriptions = reader
                        .optional::<List<DefaultNotificationSubscription, 0, UNBOUNDED>>(
                            "defaultNotificationSubscriptions",
                        )?
                }
                17 => gmlc_info = reader.optional::<GmlcInfo>("gmlcInfo")?,
                18 => nf_set_id_list = reader.optional::<List<NfSetId, 1, UNBOUNDED>>("nfSetIdList")?,
                19 => lc_h_support_ind = reader.optional::<bool>("lcHSupportInd")?,
                _ => olc_h_support_ind = reader.optional::<bool>("olcHSupportInd")?,
            }
        }
        let required_members = [
            ("nfInstanceId", nf_instance_id.is_some()),
            ("nfType", nf_type.is_some()),
            ("nfStatus", nf_status.is_some()),
        ];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(nf_type) = nf_type else { return Err(Fault::absent(&required_members)) };
        let Some(nf_status) = nf_status else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            nf_instance_id,
            nf_instance_name,
            nf_type,
            nf_status,
            plmn_list,
            fqdn,
            ipv4_addresses,
            ipv6_addresses,
            capacity,
            load,
            load_time_stamp,
            locality,
            priority,
            recovery_time,
            nf_services,
            nf_service_list,
            default_notification_subscriptions,
            gmlc_info,
            nf_set_id_list,
            lc_h_support_ind,
            olc_h_support_ind,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("nfInstanceId", 0),
        ("nfInstanceName", 1),
        ("nfType", 2),
        ("nfStatus", 3),
        ("plmnList", 4),
        ("fqdn", 5),
        ("ipv4Addresses", 6),
        ("ipv6Addresses", 7),
        ("capacity", 8),
        ("load", 9),
        ("loadTimeStamp", 10),
        ("locality", 11),
        ("priority", 12),
        ("recoveryTime", 13),
        ("nfServices", 14),
        ("nfServiceList", 15),
        ("defaultNotificationSubscriptions", 16),
        ("gmlcInfo", 17),
        ("nfSetIdList", 18),
        ("lcHSupportInd", 19),
        ("olcHSupportInd", 20)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceId", &self.nf_instance_id)?;
        visitor.optional::<String>("nfInstanceName", &self.nf_instance_name)?;
        visitor.required::<NfType>("nfType", &self.nf_type)?;
        visitor.required::<NfStatus>("nfStatus", &self.nf_status)?;
        visitor.optional::<List<PlmnId, 1, UNBOUNDED>>("plmnList", &self.plmn_list)?;
        visitor.optional::<Fqdn>("fqdn", &self.fqdn)?;
        visitor.optional::<List<Ipv4Addr, 1, UNBOUNDED>>("ipv4Addresses", &self.ipv4_addresses)?;
        visitor.optional::<List<Ipv6Addr, 1, UNBOUNDED>>("ipv6Addresses", &self.ipv6_addresses)?;
        visitor.optional::<DiscoveredProfileCapacity>("capacity", &self.capacity)?;
        visitor.optional::<DiscoveredProfileLoad>("load", &self.load)?;
        visitor.optional::<DateTime>("loadTimeStamp", &self.load_time_stamp)?;
        visitor.optional::<String>("locality", &self.locality)?;
        visitor.optional::<DiscoveredProfilePriority>("priority", &self.priority)?;
        visitor.optional::<DateTime>("recoveryTime", &self.recovery_time)?;
        visitor.optional::<List<DiscoveredService, 1, UNBOUNDED>>("nfServices", &self.nf_services)?;
        visitor.optional::<Map<DiscoveredService, 1, UNBOUNDED>>("nfServiceList", &self.nf_service_list)?;
        visitor.optional::<List<DefaultNotificationSubscription, 0, UNBOUNDED>>(
            "defaultNotificationSubscriptions",
            &self.default_notification_subscriptions,
        )?;
        visitor.optional::<GmlcInfo>("gmlcInfo", &self.gmlc_info)?;
        visitor.optional::<List<NfSetId, 1, UNBOUNDED>>("nfSetIdList", &self.nf_set_id_list)?;
        visitor.optional::<bool>("lcHSupportInd", &self.lc_h_support_ind)?;
        visitor.optional::<bool>("olcHSupportInd", &self.olc_h_support_ind)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DiscoveredProfile);
composite_impls!(DiscoveredProfile, is_request: false);
schema_impl!(
    DiscoveredProfile,
    "NFProfile_TS29510_Nnrf_NFDiscovery",
    r#"{"type":"object","required":["nfInstanceId","nfType","nfStatus"],"properties":{"nfInstanceId":{"$ref":"NfInstanceId"},"nfInstanceName":{"type":"string"},"nfType":{"$ref":"NfType"},"nfStatus":{"$ref":"NfStatus"},"plmnList":{"type":"array","items":{"$ref":"PlmnId"},"minItems":1},"fqdn":{"$ref":"Fqdn"},"ipv4Addresses":{"type":"array","items":{"$ref":"Ipv4Addr"},"minItems":1},"ipv6Addresses":{"type":"array","items":{"$ref":"Ipv6Addr"},"minItems":1},"capacity":{"type":"integer","maximum":65535,"minimum":0},"load":{"type":"integer","maximum":100,"minimum":0},"loadTimeStamp":{"$ref":"DateTime"},"locality":{"type":"string"},"priority":{"type":"integer","maximum":65535,"minimum":0},"recoveryTime":{"$ref":"DateTime"},"nfServices":{"type":"array","deprecated":true,"items":{"$ref":"DiscoveredService"},"minItems":1},"nfServiceList":{"type":"object","additionalProperties":{"$ref":"DiscoveredService"},"minProperties":1},"defaultNotificationSubscriptions":{"type":"array","items":{"$ref":"DefaultNotificationSubscription"}},"gmlcInfo":{"$ref":"GmlcInfo"},"nfSetIdList":{"type":"array","items":{"$ref":"NfSetId"},"minItems":1},"lcHSupportInd":{"type":"boolean","default":false},"olcHSupportInd":{"type":"boolean","default":false}}}"#,
    DateTime,
    DefaultNotificationSubscription,
    DiscoveredService,
    Fqdn,
    GmlcInfo,
    Ipv4Addr,
    Ipv6Addr,
    NfInstanceId,
    NfSetId,
    NfStatus,
    NfType,
    PlmnId
);

/// `NFService` of TS 29.510.
#[doc(alias = "NFService")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NfService {
    /// `serviceInstanceId` on the wire.
    pub service_instance_id: String,
    /// `serviceName` on the wire.
    pub service_name: ServiceName,
    /// `versions` on the wire. Items: at least 1.
    pub versions: Vec<NfServiceVersion>,
    /// `scheme` on the wire.
    pub scheme: UriScheme,
    /// `nfServiceStatus` on the wire.
    pub nf_service_status: NfServiceStatus,
    /// `fqdn` on the wire.
    pub fqdn: Option<Fqdn>,
    /// `ipEndPoints` on the wire. Items: at least 1.
    pub ip_end_points: Option<Vec<IpEndPoint>>,
    /// `apiPrefix` on the wire.
    pub api_prefix: Option<String>,
    /// `allowedNfTypes` on the wire. Items: at least 1.
    pub allowed_nf_types: Option<Vec<NfType>>,
    /// `allowedOperationsPerNfType` on the wire. Items: at least 1.
    pub allowed_operations_per_nf_type: Option<std::collections::BTreeMap<String, Vec<String>>>,
    /// `allowedOperationsPerNfInstance` on the wire. Items: at least 1.
    pub allowed_operations_per_nf_instance: Option<std::collections::BTreeMap<String, Vec<String>>>,
    /// `priority` on the wire.
    pub priority: Option<NfServicePriority>,
    /// `capacity` on the wire.
    pub capacity: Option<NfServiceCapacity>,
    /// `load` on the wire.
    pub load: Option<NfServiceLoad>,
    /// `loadTimeStamp` on the wire.
    pub load_time_stamp: Option<DateTime>,
    /// `recoveryTime` on the wire.
    pub recovery_time: Option<DateTime>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `nfServiceSetIdList` on the wire. Items: at least 1.
    pub nf_service_set_id_list: Option<Vec<NfServiceSetId>>,
    /// `oauth2Required` on the wire.
    pub oauth2_required: Option<bool>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NfService {
    /// With the required members, and no other.
    pub fn new(
        service_instance_id: impl Into<String>,
        service_name: impl Into<ServiceName>,
        versions: impl IntoIterator<Item = impl Into<NfServiceVersion>>,
        scheme: impl Into<UriScheme>,
        nf_service_status: impl Into<NfServiceStatus>,
    ) -> Self {
        Self {
            service_instance_id: service_instance_id.into(),
            service_name: service_name.into(),
            versions: versions.into_iter().map(Into::into).collect(),
            scheme: scheme.into(),
            nf_service_status: nf_service_status.into(),
            fqdn: None,
            ip_end_points: None,
            api_prefix: None,
            allowed_nf_types: None,
            allowed_operations_per_nf_type: None,
            allowed_operations_per_nf_instance: None,
            priority: None,
            capacity: None,
            load: None,
            load_time_stamp: None,
            recovery_time: None,
            supported_features: None,
            nf_service_set_id_list: None,
            oauth2_required: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `fqdn`.
    #[must_use]
    pub fn fqdn(mut self, value: impl Into<Fqdn>) -> Self {
        self.fqdn = Some(value.into());
        self
    }

    /// Sets `ipEndPoints`.
    #[must_use]
    pub fn ip_end_points(mut self, value: impl IntoIterator<Item = impl Into<IpEndPoint>>) -> Self {
        self.ip_end_points = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `apiPrefix`.
    #[must_use]
    pub fn api_prefix(mut self, value: impl Into<String>) -> Self {
        self.api_prefix = Some(value.into());
        self
    }

    /// Sets `allowedNfTypes`.
    #[must_use]
    pub fn allowed_nf_types(mut self, value: impl IntoIterator<Item = impl Into<NfType>>) -> Self {
        self.allowed_nf_types = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `allowedOperationsPerNfType`.
    #[must_use]
    pub fn allowed_operations_per_nf_type(
        mut self,
        value: impl Into<std::collections::BTreeMap<String, Vec<String>>>,
    ) -> Self {
        self.allowed_operations_per_nf_type = Some(value.into());
        self
    }

    /// Sets `allowedOperationsPerNfInstance`.
    #[must_use]
    pub fn allowed_operations_per_nf_instance(
        mut self,
        value: impl Into<std::collections::BTreeMap<String, Vec<String>>>,
    ) -> Self {
        self.allowed_operations_per_nf_instance = Some(value.into());
        self
    }

    /// Sets `priority`.
    #[must_use]
    pub fn priority(mut self, value: impl Into<NfServicePriority>) -> Self {
        self.priority = Some(value.into());
        self
    }

    /// Sets `capacity`.
    #[must_use]
    pub fn capacity(mut self, value: impl Into<NfServiceCapacity>) -> Self {
        self.capacity = Some(value.into());
        self
    }

    /// Sets `load`.
    #[must_use]
    pub fn load(mut self, value: impl Into<NfServiceLoad>) -> Self {
        self.load = Some(value.into());
        self
    }

    /// Sets `loadTimeStamp`.
    #[must_use]
    pub fn load_time_stamp(mut self, value: impl Into<DateTime>) -> Self {
        self.load_time_stamp = Some(value.into());
        self
    }

    /// Sets `recoveryTime`.
    #[must_use]
    pub fn recovery_time(mut self, value: impl Into<DateTime>) -> Self {
        self.recovery_time = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `nfServiceSetIdList`.
    #[must_use]
    pub fn nf_service_set_id_list(mut self, value: impl IntoIterator<Item = impl Into<NfServiceSetId>>) -> Self {
        self.nf_service_set_id_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `oauth2Required`.
    #[must_use]
    pub fn oauth2_required(mut self, value: bool) -> Self {
        self.oauth2_required = Some(value);
        self
    }
}

impl Object for NfService {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut service_instance_id = None;
        let mut service_name = None;
        let mut versions = None;
        let mut scheme = None;
        let mut nf_service_status = None;
        let mut fqdn = None;
        let mut ip_end_points = None;
        let mut api_prefix = None;
        let mut allowed_nf_types = None;
        let mut allowed_operations_per_nf_type = None;
        let mut allowed_operations_per_nf_instance = None;
        let mut priority = None;
        let mut capacity = None;
        let mut load = None;
        let mut load_time_stamp = None;
        let mut recovery_time = None;
        let mut supported_features = None;
        let mut nf_service_set_id_list = None;
        let mut oauth2_required = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => service_instance_id = reader.required::<String>("serviceInstanceId")?,
                1 => service_name = reader.required::<ServiceName>("serviceName")?,
                2 => versions = reader.required::<List<NfServiceVersion, 1, UNBOUNDED>>("versions")?,
                3 => scheme = reader.required::<UriScheme>("scheme")?,
                4 => nf_service_status = reader.required::<NfServiceStatus>("nfServiceStatus")?,
                5 => fqdn = reader.optional::<Fqdn>("fqdn")?,
                6 => ip_end_points = reader.optional::<List<IpEndPoint, 1, UNBOUNDED>>("ipEndPoints")?,
                7 => api_prefix = reader.optional::<String>("apiPrefix")?,
                8 => allowed_nf_types = reader.optional::<List<NfType, 1, UNBOUNDED>>("allowedNfTypes")?,
                9 => {
                    allowed_operations_per_nf_type = reader
                        .optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>("allowedOperationsPerNfType")?
                }
                10 => {
                    allowed_operations_per_nf_instance = reader
                        .optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>("allowedOperationsPerNfInstance")?
                }
                11 => priority = reader.optional::<NfServicePriority>("priority")?,
                12 => capacity = reader.optional::<NfServiceCapacity>("capacity")?,
                13 => load = reader.optional::<NfServiceLoad>("load")?,
                14 => load_time_stamp = reader.optional::<DateTime>("loadTimeStamp")?,
                15 => recovery_time = reader.optional::<DateTime>("recoveryTime")?,
                16 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                17 => {
                    nf_service_set_id_list =
                        reader.optional::<List<NfServiceSetId, 1, UNBOUNDED>>("nfServiceSetIdList")?
                }
                _ => oauth2_required = reader.optional::<bool>("oauth2Required")?,
            }
        }
        let required_members = [
            ("serviceInstanceId", service_instance_id.is_some()),
            ("serviceName", service_name.is_some()),
            ("versions", versions.is_some()),
            ("scheme", scheme.is_some()),
            ("nfServiceStatus", nf_service_status.is_some()),
        ];
        let Some(service_instance_id) = service_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(service_name) = service_name else { return Err(Fault::absent(&required_members)) };
        let Some(versions) = versions else { return Err(Fault::absent(&required_members)) };
        let Some(scheme) = scheme else { return Err(Fault::absent(&required_members)) };
        let Some(nf_service_status) = nf_service_status else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            service_instance_id,
            service_name,
            versions,
            scheme,
            nf_service_status,
            fqdn,
            ip_end_points,
            api_prefix,
            allowed_nf_types,
            allowed_operations_per_nf_type,
            allowed_operations_per_nf_instance,
            priority,
            capacity,
            load,
            load_time_stamp,
            recovery_time,
            supported_features,
            nf_service_set_id_list,
            oauth2_required,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("serviceInstanceId", 0),
        ("serviceName", 1),
        ("versions", 2),
        ("scheme", 3),
        ("nfServiceStatus", 4),
        ("fqdn", 5),
        ("ipEndPoints", 6),
        ("apiPrefix", 7),
        ("allowedNfTypes", 8),
        ("allowedOperationsPerNfType", 9),
        ("allowedOperationsPerNfInstance", 10),
        ("priority", 11),
        ("capacity", 12),
        ("load", 13),
        ("loadTimeStamp", 14),
        ("recoveryTime", 15),
        ("supportedFeatures", 16),
        ("nfServiceSetIdList", 17),
        ("oauth2Required", 18)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<String>("serviceInstanceId", &self.service_instance_id)?;
        visitor.required::<ServiceName>("serviceName", &self.service_name)?;
        visitor.required::<List<NfServiceVersion, 1, UNBOUNDED>>("versions", &self.versions)?;
        visitor.required::<UriScheme>("scheme", &self.scheme)?;
        visitor.required::<NfServiceStatus>("nfServiceStatus", &self.nf_service_status)?;
        visitor.optional::<Fqdn>("fqdn", &self.fqdn)?;
        visitor.optional::<List<IpEndPoint, 1, UNBOUNDED>>("ipEndPoints", &self.ip_end_points)?;
        visitor.optional::<String>("apiPrefix", &self.api_prefix)?;
        visitor.optional::<List<NfType, 1, UNBOUNDED>>("allowedNfTypes", &self.allowed_nf_types)?;
        visitor.optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>(
            "allowedOperationsPerNfType",
            &self.allowed_operations_per_nf_type,
        )?;
        visitor.optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>(
            "allowedOperationsPerNfInstance",
            &self.allowed_operations_per_nf_instance,
        )?;
        visitor.optional::<NfServicePriority>("priority", &self.priority)?;
        visitor.optional::<NfServiceCapacity>("capacity", &self.capacity)?;
        visitor.optional::<NfServiceLoad>("load", &self.load)?;
        visitor.optional::<DateTime>("loadTimeStamp", &self.load_time_stamp)?;
        visitor.optional::<DateTime>("recoveryTime", &self.recovery_time)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<List<NfServiceSetId, 1, UNBOUNDED>>("nfServiceSetIdList", &self.nf_service_set_id_list)?;
        visitor.optional::<bool>("oauth2Required", &self.oauth2_required)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NfService);
composite_impls!(NfService, is_request: false);
schema_impl!(
    NfService,
    "NFService",
    r#"{"type":"object","required":["serviceInstanceId","serviceName","versions","scheme","nfServiceStatus"],"properties":{"serviceInstanceId":{"type":"string"},"serviceName":{"$ref":"ServiceName"},"versions":{"type":"array","items":{"$ref":"NfServiceVersion"},"minItems":1},"scheme":{"$ref":"UriScheme"},"nfServiceStatus":{"$ref":"NfServiceStatus"},"fqdn":{"$ref":"Fqdn"},"ipEndPoints":{"type":"array","items":{"$ref":"IpEndPoint"},"minItems":1},"apiPrefix":{"type":"string"},"allowedNfTypes":{"type":"array","items":{"$ref":"NfType"},"minItems":1},"allowedOperationsPerNfType":{"type":"object","additionalProperties":{"type":"array","items":{"type":"string"},"minItems":1},"minProperties":1},"allowedOperationsPerNfInstance":{"type":"object","additionalProperties":{"type":"array","items":{"type":"string"},"minItems":1},"minProperties":1},"priority":{"type":"integer","maximum":65535,"minimum":0},"capacity":{"type":"integer","maximum":65535,"minimum":0},"load":{"type":"integer","maximum":100,"minimum":0},"loadTimeStamp":{"$ref":"DateTime"},"recoveryTime":{"$ref":"DateTime"},"supportedFeatures":{"$ref":"SupportedFeatures"},"nfServiceSetIdList":{"type":"array","items":{"$ref":"NfServiceSetId"},"minItems":1},"oauth2Required":{"type":"boolean"}}}"#,
    DateTime,
    Fqdn,
    IpEndPoint,
    NfServiceSetId,
    NfServiceStatus,
    NfServiceVersion,
    NfType,
    ServiceName,
    SupportedFeatures,
    UriScheme
);

/// `NFServiceVersion` of TS 29.510.
#[doc(alias = "NFServiceVersion")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NfServiceVersion {
    /// `apiVersionInUri` on the wire.
    pub api_version_in_uri: String,
    /// `apiFullVersion` on the wire.
    pub api_full_version: String,
    /// `expiry` on the wire.
    pub expiry: Option<DateTime>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NfServiceVersion {
    /// With the required members, and no other.
    pub fn new(api_version_in_uri: impl Into<String>, api_full_version: impl Into<String>) -> Self {
        Self {
            api_version_in_uri: api_version_in_uri.into(),
            api_full_version: api_full_version.into(),
            expiry: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `expiry`.
    #[must_use]
    pub fn expiry(mut self, value: impl Into<DateTime>) -> Self {
        self.expiry = Some(value.into());
        self
    }
}

impl Object for NfServiceVersion {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut api_version_in_uri = None;
        let mut api_full_version = None;
        let mut expiry = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => api_version_in_uri = reader.required::<String>("apiVersionInUri")?,
                1 => api_full_version = reader.required::<String>("apiFullVersion")?,
                _ => expiry = reader.optional::<DateTime>("expiry")?,
            }
        }
        let required_members =
            [("apiVersionInUri", api_version_in_uri.is_some()), ("apiFullVersion", api_full_version.is_some())];
        let Some(api_version_in_uri) = api_version_in_uri else { return Err(Fault::absent(&required_members)) };
        let Some(api_full_version) = api_full_version else { return Err(Fault::absent(&required_members)) };
        Ok(Self { api_version_in_uri, api_full_version, expiry, extensions: members.unknown })
    }

    member_names!(("apiVersionInUri", 0), ("apiFullVersion", 1), ("expiry", 2));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<String>("apiVersionInUri", &self.api_version_in_uri)?;
        visitor.required::<String>("apiFullVersion", &self.api_full_version)?;
        visitor.optional::<DateTime>("expiry", &self.expiry)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NfServiceVersion);
composite_impls!(NfServiceVersion, is_request: false);
schema_impl!(
    NfServiceVersion,
    "NFServiceVersion",
    r#"{"type":"object","required":["apiVersionInUri","apiFullVersion"],"properties":{"apiVersionInUri":{"type":"string"},"apiFullVersion":{"type":"string"},"expiry":{"$ref":"DateTime"}}}"#,
    DateTime
);

/// `NFService` of TS 29.510.
#[doc(alias = "NFService")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct DiscoveredService {
    /// `serviceInstanceId` on the wire.
    pub service_instance_id: String,
    /// `serviceName` on the wire.
    pub service_name: ServiceName,
    /// `versions` on the wire. Items: at least 1.
    pub versions: Vec<NfServiceVersion>,
    /// `scheme` on the wire.
    pub scheme: UriScheme,
    /// `nfServiceStatus` on the wire.
    pub nf_service_status: NfServiceStatus,
    /// `fqdn` on the wire.
    pub fqdn: Option<Fqdn>,
    /// `ipEndPoints` on the wire. Items: at least 1.
    pub ip_end_points: Option<Vec<IpEndPoint>>,
    /// `apiPrefix` on the wire.
    pub api_prefix: Option<String>,
    /// `capacity` on the wire.
    pub capacity: Option<DiscoveredServiceCapacity>,
    /// `load` on the wire.
    pub load: Option<DiscoveredServiceLoad>,
    /// `loadTimeStamp` on the wire.
    pub load_time_stamp: Option<DateTime>,
    /// `priority` on the wire.
    pub priority: Option<DiscoveredServicePriority>,
    /// `recoveryTime` on the wire.
    pub recovery_time: Option<DateTime>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `nfServiceSetIdList` on the wire. Items: at least 1.
    pub nf_service_set_id_list: Option<Vec<NfServiceSetId>>,
    /// `oauth2Required` on the wire.
    pub oauth2_required: Option<bool>,
    /// `allowedOperationsPerNfType` on the wire. Items: at least 1.
    pub allowed_operations_per_nf_type: Option<std::collections::BTreeMap<String, Vec<String>>>,
    /// `allowedOperationsPerNfInstance` on the wire. Items: at least 1.
    pub allowed_operations_per_nf_instance: Option<std::collections::BTreeMap<String, Vec<String>>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DiscoveredService {
    /// With the required members, and no other.
    pub fn new(
        service_instance_id: impl Into<String>,
        service_name: impl Into<ServiceName>,
        versions: impl IntoIterator<Item = impl Into<NfServiceVersion>>,
        scheme: impl Into<UriScheme>,
        nf_service_status: impl Into<NfServiceStatus>,
    ) -> Self {
        Self {
            service_instance_id: service_instance_id.into(),
            service_name: service_name.into(),
            versions: versions.into_iter().map(Into::into).collect(),
            scheme: scheme.into(),
            nf_service_status: nf_service_status.into(),
            fqdn: None,
            ip_end_points: None,
            api_prefix: None,
            capacity: None,
            load: None,
            load_time_stamp: None,
            priority: None,
            recovery_time: None,
            supported_features: None,
            nf_service_set_id_list: None,
            oauth2_required: None,
            allowed_operations_per_nf_type: None,
            allowed_operations_per_nf_instance: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `fqdn`.
    #[must_use]
    pub fn fqdn(mut self, value: impl Into<Fqdn>) -> Self {
        self.fqdn = Some(value.into());
        self
    }

    /// Sets `ipEndPoints`.
    #[must_use]
    pub fn ip_end_points(mut self, value: impl IntoIterator<Item = impl Into<IpEndPoint>>) -> Self {
        self.ip_end_points = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `apiPrefix`.
    #[must_use]
    pub fn api_prefix(mut self, value: impl Into<String>) -> Self {
        self.api_prefix = Some(value.into());
        self
    }

    /// Sets `capacity`.
    #[must_use]
    pub fn capacity(mut self, value: impl Into<DiscoveredServiceCapacity>) -> Self {
        self.capacity = Some(value.into());
        self
    }

    /// Sets `load`.
    #[must_use]
    pub fn load(mut self, value: impl Into<DiscoveredServiceLoad>) -> Self {
        self.load = Some(value.into());
        self
    }

    /// Sets `loadTimeStamp`.
    #[must_use]
    pub fn load_time_stamp(mut self, value: impl Into<DateTime>) -> Self {
        self.load_time_stamp = Some(value.into());
        self
    }

    /// Sets `priority`.
    #[must_use]
    pub fn priority(mut self, value: impl Into<DiscoveredServicePriority>) -> Self {
        self.priority = Some(value.into());
        self
    }

    /// Sets `recoveryTime`.
    #[must_use]
    pub fn recovery_time(mut self, value: impl Into<DateTime>) -> Self {
        self.recovery_time = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `nfServiceSetIdList`.
    #[must_use]
    pub fn nf_service_set_id_list(mut self, value: impl IntoIterator<Item = impl Into<NfServiceSetId>>) -> Self {
        self.nf_service_set_id_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `oauth2Required`.
    #[must_use]
    pub fn oauth2_required(mut self, value: bool) -> Self {
        self.oauth2_required = Some(value);
        self
    }

    /// Sets `allowedOperationsPerNfType`.
    #[must_use]
    pub fn allowed_operations_per_nf_type(
        mut self,
        value: impl Into<std::collections::BTreeMap<String, Vec<String>>>,
    ) -> Self {
        self.allowed_operations_per_nf_type = Some(value.into());
        self
    }

    /// Sets `allowedOperationsPerNfInstance`.
    #[must_use]
    pub fn allowed_operations_per_nf_instance(
        mut self,
        value: impl Into<std::collections::BTreeMap<String, Vec<String>>>,
    ) -> Self {
        self.allowed_operations_per_nf_instance = Some(value.into());
        self
    }
}

impl Object for DiscoveredService {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut service_instance_id = None;
        let mut service_name = None;
        let mut versions = None;
        let mut scheme = None;
        let mut nf_service_status = None;
        let mut fqdn = None;
        let mut ip_end_points = None;
        let mut api_prefix = None;
        let mut capacity = None;
        let mut load = None;
        let mut load_time_stamp = None;
        let mut priority = None;
        let mut recovery_time = None;
        let mut supported_features = None;
        let mut nf_service_set_id_list = None;
        let mut oauth2_required = None;
        let mut allowed_operations_per_nf_type = None;
        let mut allowed_operations_per_nf_instance = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => service_instance_id = reader.required::<String>("serviceInstanceId")?,
                1 => service_name = reader.required::<ServiceName>("serviceName")?,
                2 => versions = reader.required::<List<NfServiceVersion, 1, UNBOUNDED>>("versions")?,
                3 => scheme = reader.required::<UriScheme>("scheme")?,
                4 => nf_service_status = reader.required::<NfServiceStatus>("nfServiceStatus")?,
                5 => fqdn = reader.optional::<Fqdn>("fqdn")?,
                6 => ip_end_points = reader.optional::<List<IpEndPoint, 1, UNBOUNDED>>("ipEndPoints")?,
                7 => api_prefix = reader.optional::<String>("apiPrefix")?,
                8 => capacity = reader.optional::<DiscoveredServiceCapacity>("capacity")?,
                9 => load = reader.optional::<DiscoveredServiceLoad>("load")?,
                10 => load_time_stamp = reader.optional::<DateTime>("loadTimeStamp")?,
                11 => priority = reader.optional::<DiscoveredServicePriority>("priority")?,
                12 => recovery_time = reader.optional::<DateTime>("recoveryTime")?,
                13 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                14 => {
                    nf_service_set_id_list =
                        reader.optional::<List<NfServiceSetId, 1, UNBOUNDED>>("nfServiceSetIdList")?
                }
                15 => oauth2_required = reader.optional::<bool>("oauth2Required")?,
                16 => {
                    allowed_operations_per_nf_type = reader
                        .optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>("allowedOperationsPerNfType")?
                }
                _ => {
                    allowed_operations_per_nf_instance = reader
                        .optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>("allowedOperationsPerNfInstance")?
                }
            }
        }
        let required_members = [
            ("serviceInstanceId", service_instance_id.is_some()),
            ("serviceName", service_name.is_some()),
            ("versions", versions.is_some()),
            ("scheme", scheme.is_some()),
            ("nfServiceStatus", nf_service_status.is_some()),
        ];
        let Some(service_instance_id) = service_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(service_name) = service_name else { return Err(Fault::absent(&required_members)) };
        let Some(versions) = versions else { return Err(Fault::absent(&required_members)) };
        let Some(scheme) = scheme else { return Err(Fault::absent(&required_members)) };
        let Some(nf_service_status) = nf_service_status else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            service_instance_id,
            service_name,
            versions,
            scheme,
            nf_service_status,
            fqdn,
            ip_end_points,
            api_prefix,
            capacity,
            load,
            load_time_stamp,
            priority,
            recovery_time,
            supported_features,
            nf_service_set_id_list,
            oauth2_required,
            allowed_operations_per_nf_type,
            allowed_operations_per_nf_instance,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("serviceInstanceId", 0),
        ("serviceName", 1),
        ("versions", 2),
        ("scheme", 3),
        ("nfServiceStatus", 4),
        ("fqdn", 5),
        ("ipEndPoints", 6),
        ("apiPrefix", 7),
        ("capacity", 8),
        ("load", 9),
        ("loadTimeStamp", 10),
        ("priority", 11),
        ("recoveryTime", 12),
        ("supportedFeatures", 13),
        ("nfServiceSetIdList", 14),
        ("oauth2Required", 15),
        ("allowedOperationsPerNfType", 16),
        ("allowedOperationsPerNfInstance", 17)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<String>("serviceInstanceId", &self.service_instance_id)?;
        visitor.required::<ServiceName>("serviceName", &self.service_name)?;
        visitor.required::<List<NfServiceVersion, 1, UNBOUNDED>>("versions", &self.versions)?;
        visitor.required::<UriScheme>("scheme", &self.scheme)?;
        visitor.required::<NfServiceStatus>("nfServiceStatus", &self.nf_service_status)?;
        visitor.optional::<Fqdn>("fqdn", &self.fqdn)?;
        visitor.optional::<List<IpEndPoint, 1, UNBOUNDED>>("ipEndPoints", &self.ip_end_points)?;
        visitor.optional::<String>("apiPrefix", &self.api_prefix)?;
        visitor.optional::<DiscoveredServiceCapacity>("capacity", &self.capacity)?;
        visitor.optional::<DiscoveredServiceLoad>("load", &self.load)?;
        visitor.optional::<DateTime>("loadTimeStamp", &self.load_time_stamp)?;
        visitor.optional::<DiscoveredServicePriority>("priority", &self.priority)?;
        visitor.optional::<DateTime>("recoveryTime", &self.recovery_time)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<List<NfServiceSetId, 1, UNBOUNDED>>("nfServiceSetIdList", &self.nf_service_set_id_list)?;
        visitor.optional::<bool>("oauth2Required", &self.oauth2_required)?;
        visitor.optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>(
            "allowedOperationsPerNfType",
            &self.allowed_operations_per_nf_type,
        )?;
        visitor.optional::<Map<List<String, 1, UNBOUNDED>, 1, UNBOUNDED>>(
            "allowedOperationsPerNfInstance",
            &self.allowed_operations_per_nf_instance,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DiscoveredService);
composite_impls!(DiscoveredService, is_request: false);
schema_impl!(
    DiscoveredService,
    "NFService_TS29510_Nnrf_NFDiscovery",
    r#"{"type":"object","required":["serviceInstanceId","serviceName","versions","scheme","nfServiceStatus"],"properties":{"serviceInstanceId":{"type":"string"},"serviceName":{"$ref":"ServiceName"},"versions":{"type":"array","items":{"$ref":"NfServiceVersion"},"minItems":1},"scheme":{"$ref":"UriScheme"},"nfServiceStatus":{"$ref":"NfServiceStatus"},"fqdn":{"$ref":"Fqdn"},"ipEndPoints":{"type":"array","items":{"$ref":"IpEndPoint"},"minItems":1},"apiPrefix":{"type":"string"},"capacity":{"type":"integer","maximum":65535,"minimum":0},"load":{"type":"integer","maximum":100,"minimum":0},"loadTimeStamp":{"$ref":"DateTime"},"priority":{"type":"integer","maximum":65535,"minimum":0},"recoveryTime":{"$ref":"DateTime"},"supportedFeatures":{"$ref":"SupportedFeatures"},"nfServiceSetIdList":{"type":"array","items":{"$ref":"NfServiceSetId"},"minItems":1},"oauth2Required":{"type":"boolean"},"allowedOperationsPerNfType":{"type":"object","additionalProperties":{"type":"array","items":{"type":"string"},"minItems":1},"minProperties":1},"allowedOperationsPerNfInstance":{"type":"object","additionalProperties":{"type":"array","items":{"type":"string"},"minItems":1},"minProperties":1}}}"#,
    DateTime,
    Fqdn,
    IpEndPoint,
    NfServiceSetId,
    NfServiceStatus,
    NfServiceVersion,
    ServiceName,
    SupportedFeatures,
    UriScheme
);

/// `NotifCondition` of TS 29.510. Of its members, monitoredAttributes and unmonitoredAttributes must not come
/// together.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct NotifCondition {
    /// `monitoredAttributes` on the wire. Items: at least 1.
    pub monitored_attributes: Option<Vec<String>>,
    /// `unmonitoredAttributes` on the wire. Items: at least 1.
    pub unmonitored_attributes: Option<Vec<String>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NotifCondition {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `monitoredAttributes`.
    #[must_use]
    pub fn monitored_attributes(mut self, value: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.monitored_attributes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `unmonitoredAttributes`.
    #[must_use]
    pub fn unmonitored_attributes(mut self, value: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.unmonitored_attributes = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for NotifCondition {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut monitored_attributes = None;
        let mut unmonitored_attributes = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => monitored_attributes = reader.optional::<List<String, 1, UNBOUNDED>>("monitoredAttributes")?,
                _ => unmonitored_attributes = reader.optional::<List<String, 1, UNBOUNDED>>("unmonitoredAttributes")?,
            }
        }
        let value = Self { monitored_attributes, unmonitored_attributes, extensions: members.unknown };
        value.check_presence().map(|()| value)
    }

    member_names!(("monitoredAttributes", 0), ("unmonitoredAttributes", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<String, 1, UNBOUNDED>>("monitoredAttributes", &self.monitored_attributes)?;
        visitor.optional::<List<String, 1, UNBOUNDED>>("unmonitoredAttributes", &self.unmonitored_attributes)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }

    fn check_presence(&self) -> Result<(), Fault> {
        if self.monitored_attributes.is_some() && self.unmonitored_attributes.is_some() {
            return Err(Fault::clash(
                &["monitoredAttributes", "unmonitoredAttributes"],
                "monitoredAttributes and unmonitoredAttributes must not come together",
            ));
        }
        Ok(())
    }
}

object_codec!(NotifCondition);
composite_impls!(NotifCondition, is_request: false);
schema_impl!(
    NotifCondition,
    "NotifCondition",
    r#"{"type":"object","not":{"type":"object","required":["monitoredAttributes","unmonitoredAttributes"]},"properties":{"monitoredAttributes":{"type":"array","items":{"type":"string"},"minItems":1},"unmonitoredAttributes":{"type":"array","items":{"type":"string"},"minItems":1}}}"#
);

/// `NotificationData` of TS 29.510. Of its members, when event is NF_PROFILE_CHANGED, exactly one of nfProfile,
/// profileChanges, completeNfProfile is required. Of its members, when event is NF_REGISTERED, exactly one of
/// nfProfile, completeNfProfile is required. Of its members, when event is SHARED_DATA_CHANGED, at least one of
/// sharedDataChanges is required.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NotificationData {
    /// `event` on the wire.
    pub event: NotificationEventType,
    /// `nfInstanceUri` on the wire.
    pub nf_instance_uri: Uri,
    /// `nfProfile` on the wire.
    pub nf_profile: Option<NfProfile>,
    /// `profileChanges` on the wire. Items: at least 1.
    pub profile_changes: Option<Vec<ChangeItem>>,
    /// `sharedDataChanges` on the wire. Items: at least 1.
    pub shared_data_changes: Option<Vec<ChangeItem>>,
    /// `conditionEvent` on the wire.
    pub condition_event: Option<ConditionEventType>,
    /// `completeNfProfile` on the wire.
    pub complete_nf_profile: Option<NfProfile>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NotificationData {
    /// With the required members, and no other.
    pub fn new(event: impl Into<NotificationEventType>, nf_instance_uri: impl Into<Uri>) -> Self {
        Self {
            event: event.into(),
            nf_instance_uri: nf_instance_uri.into(),
            nf_profile: None,
            profile_changes: None,
            shared_data_changes: None,
            condition_event: None,
            complete_nf_profile: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `nfProfile`.
    #[must_use]
    pub fn nf_profile(mut self, value: impl Into<NfProfile>) -> Self {
        self.nf_profile = Some(value.into());
        self
    }

    /// Sets `profileChanges`.
    #[must_use]
    pub fn profile_changes(mut self, value: impl IntoIterator<Item = impl Into<ChangeItem>>) -> Self {
        self.profile_changes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `sharedDataChanges`.
    #[must_use]
    pub fn shared_data_changes(mut self, value: impl IntoIterator<Item = impl Into<ChangeItem>>) -> Self {
        self.shared_data_changes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `conditionEvent`.
    #[must_use]
    pub fn condition_event(mut self, value: impl Into<ConditionEventType>) -> Self {
        self.condition_event = Some(value.into());
        self
    }

    /// Sets `completeNfProfile`.
    #[must_use]
    pub fn complete_nf_profile(mut self, value: impl Into<NfProfile>) -> Self {
        self.complete_nf_profile = Some(value.into());
        self
    }
}

impl Object for NotificationData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut event = None;
        let mut nf_instance_uri = None;
        let mut nf_profile = None;
        let mut profile_changes = None;
        let mut shared_data_changes = None;
        let mut condition_event = None;
        let mut complete_nf_profile = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => event = reader.required::<NotificationEventType>("event")?,
                1 => nf_instance_uri = reader.required::<Uri>("nfInstanceUri")?,
                2 => nf_profile = reader.optional::<NfProfile>("nfProfile")?,
                3 => profile_changes = reader.optional::<List<ChangeItem, 1, UNBOUNDED>>("profileChanges")?,
                4 => shared_data_changes = reader.optional::<List<ChangeItem, 1, UNBOUNDED>>("sharedDataChanges")?,
                5 => condition_event = reader.optional::<ConditionEventType>("conditionEvent")?,
                _ => complete_nf_profile = reader.optional::<NfProfile>("completeNfProfile")?,
            }
        }
        let required_members = [("event", event.is_some()), ("nfInstanceUri", nf_instance_uri.is_some())];
        let Some(event) = event else { return Err(Fault::absent(&required_members)) };
        let Some(nf_instance_uri) = nf_instance_uri else { return Err(Fault::absent(&required_members)) };
        let value = Self {
            event,
            nf_instance_uri,
            nf_profile,
            profile_changes,
            shared_data_changes,
            condition_event,
            complete_nf_profile,
            extensions: members.unknown,
        };
        value.check_presence().map(|()| value)
    }

    member_names!(
        ("event", 0),
        ("nfInstanceUri", 1),
        ("nfProfile", 2),
        ("profileChanges", 3),
        ("sharedDataChanges", 4),
        ("conditionEvent", 5),
        ("completeNfProfile", 6)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NotificationEventType>("event", &self.event)?;
        visitor.required::<Uri>("nfInstanceUri", &self.nf_instance_uri)?;
        visitor.optional::<NfProfile>("nfProfile", &self.nf_profile)?;
        visitor.optional::<List<ChangeItem, 1, UNBOUNDED>>("profileChanges", &self.profile_changes)?;
        visitor.optional::<List<ChangeItem, 1, UNBOUNDED>>("sharedDataChanges", &self.shared_data_changes)?;
        visitor.optional::<ConditionEventType>("conditionEvent", &self.condition_event)?;
        visitor.optional::<NfProfile>("completeNfProfile", &self.complete_nf_profile)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }

    fn check_presence(&self) -> Result<(), Fault> {
        if ["NF_PROFILE_CHANGED"].contains(&self.event.as_str()) {
            match [self.nf_profile.is_some(), self.profile_changes.is_some(), self.complete_nf_profile.is_some()]
                .iter()
                .filter(|present| **present)
                .count()
            {
                0 => {
                    return Err(Fault::missing(
                        &["nfProfile", "profileChanges", "completeNfProfile"],
                        "when event is NF_PROFILE_CHANGED, exactly one of nfProfile, profileChanges, completeNfProfile is required",
                    ));
                }
                1 => {}
                _ => {
                    return Err(Fault::clash(
                        &["nfProfile", "profileChanges", "completeNfProfile"],
                        "when event is NF_PROFILE_CHANGED, exactly one of nfProfile, profileChanges, completeNfProfile is required",
                    ));
                }
            }
        }
        if ["NF_REGISTERED"].contains(&self.event.as_str()) {
            match [self.nf_profile.is_some(), self.complete_nf_profile.is_some()]
                .iter()
                .filter(|present| **present)
                .count()
            {
                0 => {
                    return Err(Fault::missing(
                        &["nfProfile", "completeNfProfile"],
                        "when event is NF_REGISTERED, exactly one of nfProfile, completeNfProfile is required",
                    ));
                }
                1 => {}
                _ => {
                    return Err(Fault::clash(
                        &["nfProfile", "completeNfProfile"],
                        "when event is NF_REGISTERED, exactly one of nfProfile, completeNfProfile is required",
                    ));
                }
            }
        }
        if ["SHARED_DATA_CHANGED"].contains(&self.event.as_str()) {
            if ![self.shared_data_changes.is_some()].contains(&true) {
                return Err(Fault::missing(
                    &["sharedDataChanges"],
                    "when event is SHARED_DATA_CHANGED, at least one of sharedDataChanges is required",
                ));
            }
        }
        Ok(())
    }
}

object_codec!(NotificationData);
composite_impls!(NotificationData, is_request: false);
schema_impl!(
    NotificationData,
    "NotificationData",
    r#"{"type":"object","required":["event","nfInstanceUri"],"allOf":[{"anyOf":[{"not":{"properties":{"event":{"type":"string","enum":["NF_PROFILE_CHANGED"]}}}},{"oneOf":[{"type":"object","required":["nfProfile"]},{"type":"object","required":["profileChanges"]},{"type":"object","required":["completeNfProfile"]}]}]},{"anyOf":[{"not":{"properties":{"event":{"type":"string","enum":["NF_REGISTERED"]}}}},{"oneOf":[{"type":"object","required":["nfProfile"]},{"type":"object","required":["completeNfProfile"]}]}]},{"anyOf":[{"not":{"properties":{"event":{"type":"string","enum":["SHARED_DATA_CHANGED"]}}}},{"type":"object","required":["sharedDataChanges"]}]}],"properties":{"event":{"$ref":"NotificationEventType"},"nfInstanceUri":{"$ref":"Uri"},"nfProfile":{"$ref":"NfProfile"},"profileChanges":{"type":"array","items":{"$ref":"ChangeItem"},"minItems":1},"sharedDataChanges":{"type":"array","items":{"$ref":"ChangeItem"},"minItems":1},"conditionEvent":{"$ref":"ConditionEventType"},"completeNfProfile":{"$ref":"NfProfile"}}}"#,
    ChangeItem,
    ConditionEventType,
    NfProfile,
    NotificationEventType,
    Uri
);

/// `RegisterNFInstance.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RegisterNfInstanceParameters {
    /// `nfInstanceID` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RegisterNfInstanceParameters {
    /// With the required members, and no other.
    pub fn new(nf_instance_id: impl Into<NfInstanceId>) -> Self {
        Self { nf_instance_id: nf_instance_id.into(), extensions: Extensions::new() }
    }
}

impl Object for RegisterNfInstanceParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            nf_instance_id = reader.required::<NfInstanceId>("nfInstanceID")?;
        }
        let required_members = [("nfInstanceID", nf_instance_id.is_some())];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { nf_instance_id, extensions: members.unknown })
    }

    member_names!(("nfInstanceID", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceID", &self.nf_instance_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RegisterNfInstanceParameters);
composite_impls!(RegisterNfInstanceParameters, is_request: false);
schema_impl!(
    RegisterNfInstanceParameters,
    "RegisterNFInstance.parameters",
    r#"{"type":"object","properties":{"nfInstanceID":{"$ref":"NfInstanceId"}},"required":["nfInstanceID"]}"#,
    NfInstanceId
);

/// `RemoveSubscription.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RemoveSubscriptionParameters {
    /// `subscriptionID` on the wire.
    pub subscription_id: RemoveSubscriptionSubscriptionId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RemoveSubscriptionParameters {
    /// With the required members, and no other.
    pub fn new(subscription_id: impl Into<RemoveSubscriptionSubscriptionId>) -> Self {
        Self { subscription_id: subscription_id.into(), extensions: Extensions::new() }
    }
}

impl Object for RemoveSubscriptionParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut subscription_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            subscription_id = reader.required::<RemoveSubscriptionSubscriptionId>("subscriptionID")?;
        }
        let required_members = [("subscriptionID", subscription_id.is_some())];
        let Some(subscription_id) = subscription_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { subscription_id, extensions: members.unknown })
    }

    member_names!(("subscriptionID", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<RemoveSubscriptionSubscriptionId>("subscriptionID", &self.subscription_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RemoveSubscriptionParameters);
composite_impls!(RemoveSubscriptionParameters, is_request: false);
schema_impl!(
    RemoveSubscriptionParameters,
    "RemoveSubscription.parameters",
    r#"{"type":"object","properties":{"subscriptionID":{"type":"string","minLength":1}},"required":["subscriptionID"]}"#
);

/// `SearchNFInstances.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SearchNfInstancesParameters {
    /// `target-nf-type` on the wire.
    pub target_nf_type: NfType,
    /// `requester-nf-type` on the wire.
    pub requester_nf_type: NfType,
    /// `requester-nf-instance-id` on the wire.
    pub requester_nf_instance_id: Option<NfInstanceId>,
    /// `service-names` on the wire. Items: at least 1, and all different.
    pub service_names: Option<Vec<ServiceName>>,
    /// `target-plmn-list` on the wire. Items: at least 1.
    pub target_plmn_list: Option<Vec<PlmnId>>,
    /// `requester-plmn-list` on the wire. Items: at least 1.
    pub requester_plmn_list: Option<Vec<PlmnId>>,
    /// `target-nf-instance-id` on the wire.
    pub target_nf_instance_id: Option<NfInstanceId>,
    /// `guami` on the wire.
    pub guami: Option<Guami>,
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Option<Supi>,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `external-group-identity` on the wire.
    pub external_group_identity: Option<ExtGroupId>,
    /// `internal-group-identity` on the wire.
    pub internal_group_identity: Option<GroupId>,
    /// `preferred-locality` on the wire.
    pub preferred_locality: Option<String>,
    /// `limit` on the wire.
    pub limit: Option<SearchNfInstancesLimit>,
    /// `required-features` on the wire. Items: at least 1.
    pub required_features: Option<Vec<SupportedFeatures>>,
    /// `max-payload-size` on the wire. Absent means `124`.
    pub max_payload_size: Option<SearchNfInstancesMaxPayloadSize>,
    /// `client-type` on the wire.
    pub client_type: Option<ExternalClientType>,
    /// `If-None-Match` on the wire.
    pub if_none_match: Option<String>,
    /// `target-nf-set-id` on the wire.
    pub target_nf_set_id: Option<NfSetId>,
    /// `notification-type` on the wire.
    pub notification_type: Option<NotificationType>,
    /// `requester-features` on the wire.
    pub requester_features: Option<SupportedFeatures>,
    /// `gmlc-number` on the wire.
    pub gmlc_number: Option<SearchNfInstancesGmlcNumber>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SearchNfInstancesParameters {
    /// With the required members, and no other.
    pub fn new(target_nf_type: impl Into<NfType>, requester_nf_type: impl Into<NfType>) -> Self {
        Self {
            target_nf_type: target_nf_type.into(),
            requester_nf_type: requester_nf_type.into(),
            requester_nf_instance_id: None,
            service_names: None,
            target_plmn_list: None,
            requester_plmn_list: None,
            target_nf_instance_id: None,
            guami: None,
            supi: None,
            gpsi: None,
            external_group_identity: None,
            internal_group_identity: None,
            preferred_locality: None,
            limit: None,
            required_features: None,
            max_payload_size: None,
            client_type: None,
            if_none_match: None,
            target_nf_set_id: None,
            notification_type: None,
            requester_features: None,
            gmlc_number: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `requester-nf-instance-id`.
    #[must_use]
    pub fn requester_nf_instance_id(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.requester_nf_instance_id = Some(value.into());
        self
    }

    /// Sets `service-names`.
    #[must_use]
    pub fn service_names(mut self, value: impl IntoIterator<Item = impl Into<ServiceName>>) -> Self {
        self.service_names = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `target-plmn-list`.
    #[must_use]
    pub fn target_plmn_list(mut self, value: impl IntoIterator<Item = impl Into<PlmnId>>) -> Self {
        self.target_plmn_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `requester-plmn-list`.
    #[must_use]
    pub fn requester_plmn_list(mut self, value: impl IntoIterator<Item = impl Into<PlmnId>>) -> Self {
        self.requester_plmn_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `target-nf-instance-id`.
    #[must_use]
    pub fn target_nf_instance_id(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.target_nf_instance_id = Some(value.into());
        self
    }

    /// Sets `guami`.
    #[must_use]
    pub fn guami(mut self, value: impl Into<Guami>) -> Self {
        self.guami = Some(value.into());
        self
    }

    /// Sets `supi`. The UE, by its permanent identity.
    #[must_use]
    pub fn supi(mut self, value: impl Into<Supi>) -> Self {
        self.supi = Some(value.into());
        self
    }

    /// Sets `gpsi`. The UE, by its public identity.
    #[must_use]
    pub fn gpsi(mut self, value: impl Into<Gpsi>) -> Self {
        self.gpsi = Some(value.into());
        self
    }

    /// Sets `external-group-identity`.
    #[must_use]
    pub fn external_group_identity(mut self, value: impl Into<ExtGroupId>) -> Self {
        self.external_group_identity = Some(value.into());
        self
    }

    /// Sets `internal-group-identity`.
    #[must_use]
    pub fn internal_group_identity(mut self, value: impl Into<GroupId>) -> Self {
        self.internal_group_identity = Some(value.into());
        self
    }

    /// Sets `preferred-locality`.
    #[must_use]
    pub fn preferred_locality(mut self, value: impl Into<String>) -> Self {
        self.preferred_locality = Some(value.into());
        self
    }

    /// Sets `limit`.
    #[must_use]
    pub fn limit(mut self, value: impl Into<SearchNfInstancesLimit>) -> Self {
        self.limit = Some(value.into());
        self
    }

    /// Sets `required-features`.
    #[must_use]
    pub fn required_features(mut self, value: impl IntoIterator<Item = impl Into<SupportedFeatures>>) -> Self {
        self.required_features = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `max-payload-size`.
    #[must_use]
    pub fn max_payload_size(mut self, value: impl Into<SearchNfInstancesMaxPayloadSize>) -> Self {
        self.max_payload_size = Some(value.into());
        self
    }

    /// `max-payload-size`, or its default when it is absent.
    pub fn max_payload_size_or_default(&self) -> SearchNfInstancesMaxPayloadSize {
        self.max_payload_size.unwrap_or(SearchNfInstancesMaxPayloadSize::clamped(124))
    }

    /// Sets `client-type`.
    #[must_use]
    pub fn client_type(mut self, value: impl Into<ExternalClientType>) -> Self {
        self.client_type = Some(value.into());
        self
    }

    /// Sets `If-None-Match`.
    #[must_use]
    pub fn if_none_match(mut self, value: impl Into<String>) -> Self {
        self.if_none_match = Some(value.into());
        self
    }

    /// Sets `target-nf-set-id`.
    #[must_use]
    pub fn target_nf_set_id(mut self, value: impl Into<NfSetId>) -> Self {
        self.target_nf_set_id = Some(value.into());
        self
    }

    /// Sets `notification-type`.
    #[must_use]
    pub fn notification_type(mut self, value: impl Into<NotificationType>) -> Self {
        self.notification_type = Some(value.into());
        self
    }

    /// Sets `requester-features`.
    #[must_use]
    pub fn requester_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.requester_features = Some(value.into());
        self
    }

    /// Sets `gmlc-number`.
    #[must_use]
    pub fn gmlc_number(mut self, value: impl Into<SearchNfInstancesGmlcNumber>) -> Self {
        self.gmlc_number = Some(value.into());
        self
    }
}

impl Object for SearchNfInstancesParameters {
    const LATER: &[&str] = &["guami", "supi", "gpsi", "external-group-identity", "internal-group-identity"];

    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut target_nf_type = None;
        let mut requester_nf_type = None;
        let mut requester_nf_instance_id = None;
        let mut service_names = None;
        let mut target_plmn_list = None;
        let mut requester_plmn_list = None;
        let mut target_nf_instance_id = None;
        let mut guami = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut external_group_identity = None;
        let mut internal_group_identity = None;
        let mut preferred_locality = None;
        let mut limit = None;
        let mut required_features = None;
        let mut max_payload_size = None;
        let mut client_type = None;
        let mut if_none_match = None;
        let mut target_nf_set_id = None;
        let mut notification_type = None;
        let mut requester_features = None;
        let mut gmlc_number = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => target_nf_type = reader.required::<NfType>("target-nf-type")?,
                1 => requester_nf_type = reader.required::<NfType>("requester-nf-type")?,
                2 => requester_nf_instance_id = reader.optional::<NfInstanceId>("requester-nf-instance-id")?,
                3 => service_names = reader.optional::<UniqueList<ServiceName, 1, UNBOUNDED>>("service-names")?,
                4 => target_plmn_list = reader.optional::<List<PlmnId, 1, UNBOUNDED>>("target-plmn-list")?,
                5 => requester_plmn_list = reader.optional::<List<PlmnId, 1, UNBOUNDED>>("requester-plmn-list")?,
                6 => target_nf_instance_id = reader.optional::<NfInstanceId>("target-nf-instance-id")?,
                7 => guami = reader.optional::<Guami>("guami")?,
                8 => supi = reader.optional::<Supi>("supi")?,
                9 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                10 => external_group_identity = reader.optional::<ExtGroupId>("external-group-identity")?,
                11 => internal_group_identity = reader.optional::<GroupId>("internal-group-identity")?,
                12 => preferred_locality = reader.optional::<String>("preferred-locality")?,
                13 => limit = reader.optional::<SearchNfInstancesLimit>("limit")?,
                14 => {
                    required_features = reader.optional::<List<SupportedFeatures, 1, UNBOUNDED>>("required-features")?
                }
                15 => max_payload_size = reader.optional::<SearchNfInstancesMaxPayloadSize>("max-payload-size")?,
                16 => client_type = reader.optional::<ExternalClientType>("client-type")?,
                17 => if_none_match = reader.optional::<String>("If-None-Match")?,
                18 => target_nf_set_id = reader.optional::<NfSetId>("target-nf-set-id")?,
                19 => notification_type = reader.optional::<NotificationType>("notification-type")?,
                20 => requester_features = reader.optional::<SupportedFeatures>("requester-features")?,
                _ => gmlc_number = reader.optional::<SearchNfInstancesGmlcNumber>("gmlc-number")?,
            }
        }
        let required_members =
            [("target-nf-type", target_nf_type.is_some()), ("requester-nf-type", requester_nf_type.is_some())];
        let Some(target_nf_type) = target_nf_type else { return Err(Fault::absent(&required_members)) };
        let Some(requester_nf_type) = requester_nf_type else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            target_nf_type,
            requester_nf_type,
            requester_nf_instance_id,
            service_names,
            target_plmn_list,
            requester_plmn_list,
            target_nf_instance_id,
            guami,
            supi,
            gpsi,
            external_group_identity,
            internal_group_identity,
            preferred_locality,
            limit,
            required_features,
            max_payload_size,
            client_type,
            if_none_match,
            target_nf_set_id,
            notification_type,
            requester_features,
            gmlc_number,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("target-nf-type", 0),
        ("requester-nf-type", 1),
        ("requester-nf-instance-id", 2),
        ("service-names", 3),
        ("target-plmn-list", 4),
        ("requester-plmn-list", 5),
        ("target-nf-instance-id", 6),
        ("guami", 7),
        ("supi", 8),
        ("gpsi", 9),
        ("external-group-identity", 10),
        ("internal-group-identity", 11),
        ("preferred-locality", 12),
        ("limit", 13),
        ("required-features", 14),
        ("max-payload-size", 15),
        ("client-type", 16),
        ("If-None-Match", 17),
        ("target-nf-set-id", 18),
        ("notification-type", 19),
        ("requester-features", 20),
        ("gmlc-number", 21)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfType>("target-nf-type", &self.target_nf_type)?;
        visitor.required::<NfType>("requester-nf-type", &self.requester_nf_type)?;
        visitor.optional::<NfInstanceId>("requester-nf-instance-id", &self.requester_nf_instance_id)?;
        visitor.optional::<UniqueList<ServiceName, 1, UNBOUNDED>>("service-names", &self.service_names)?;
        visitor.optional::<List<PlmnId, 1, UNBOUNDED>>("target-plmn-list", &self.target_plmn_list)?;
        visitor.optional::<List<PlmnId, 1, UNBOUNDED>>("requester-plmn-list", &self.requester_plmn_list)?;
        visitor.optional::<NfInstanceId>("target-nf-instance-id", &self.target_nf_instance_id)?;
        if !self.extensions.has("guami") {
            visitor.optional::<Guami>("guami", &self.guami)?;
        }
        if !self.extensions.has("supi") {
            visitor.optional::<Supi>("supi", &self.supi)?;
        }
        if !self.extensions.has("gpsi") {
            visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        }
        if !self.extensions.has("external-group-identity") {
            visitor.optional::<ExtGroupId>("external-group-identity", &self.external_group_identity)?;
        }
        if !self.extensions.has("internal-group-identity") {
            visitor.optional::<GroupId>("internal-group-identity", &self.internal_group_identity)?;
        }
        visitor.optional::<String>("preferred-locality", &self.preferred_locality)?;
        visitor.optional::<SearchNfInstancesLimit>("limit", &self.limit)?;
        visitor.optional::<List<SupportedFeatures, 1, UNBOUNDED>>("required-features", &self.required_features)?;
        visitor.optional::<SearchNfInstancesMaxPayloadSize>("max-payload-size", &self.max_payload_size)?;
        visitor.optional::<ExternalClientType>("client-type", &self.client_type)?;
        visitor.optional::<String>("If-None-Match", &self.if_none_match)?;
        visitor.optional::<NfSetId>("target-nf-set-id", &self.target_nf_set_id)?;
        visitor.optional::<NotificationType>("notification-type", &self.notification_type)?;
        visitor.optional::<SupportedFeatures>("requester-features", &self.requester_features)?;
        visitor.optional::<SearchNfInstancesGmlcNumber>("gmlc-number", &self.gmlc_number)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SearchNfInstancesParameters);
composite_impls!(SearchNfInstancesParameters, is_request: false);
schema_impl!(
    SearchNfInstancesParameters,
    "SearchNFInstances.parameters",
    r#"{"type":"object","properties":{"target-nf-type":{"$ref":"NfType"},"requester-nf-type":{"$ref":"NfType"},"requester-nf-instance-id":{"$ref":"NfInstanceId"},"service-names":{"type":"array","items":{"$ref":"ServiceName"},"minItems":1,"uniqueItems":true},"target-plmn-list":{"type":"array","items":{"$ref":"PlmnId"},"minItems":1},"requester-plmn-list":{"type":"array","items":{"$ref":"PlmnId"},"minItems":1},"target-nf-instance-id":{"$ref":"NfInstanceId"},"guami":{"$ref":"Guami"},"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"external-group-identity":{"$ref":"ExtGroupId"},"internal-group-identity":{"$ref":"GroupId"},"preferred-locality":{"type":"string"},"limit":{"type":"integer","minimum":1},"required-features":{"type":"array","items":{"$ref":"SupportedFeatures"},"minItems":1},"max-payload-size":{"type":"integer","default":124,"maximum":2000},"client-type":{"$ref":"ExternalClientType"},"If-None-Match":{"type":"string"},"target-nf-set-id":{"$ref":"NfSetId"},"notification-type":{"$ref":"NotificationType"},"requester-features":{"$ref":"SupportedFeatures"},"gmlc-number":{"type":"string","pattern":"^[0-9]{5,15}$"}},"required":["target-nf-type","requester-nf-type"]}"#,
    ExtGroupId,
    ExternalClientType,
    Gpsi,
    GroupId,
    Guami,
    NfInstanceId,
    NfSetId,
    NfType,
    NotificationType,
    PlmnId,
    ServiceName,
    Supi,
    SupportedFeatures
);

/// `SearchResult` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SearchResult {
    /// `validityPeriod` on the wire.
    pub validity_period: i64,
    /// `nfInstances` on the wire.
    pub nf_instances: Vec<DiscoveredProfile>,
    /// `nrfSupportedFeatures` on the wire.
    pub nrf_supported_features: Option<SupportedFeatures>,
    /// `alteredPriorityInd` on the wire.
    pub altered_priority_ind: Option<bool>,
    /// `ignoredQueryParams` on the wire. Items: at least 1.
    pub ignored_query_params: Option<Vec<String>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SearchResult {
    /// With the required members, and no other.
    pub fn new(validity_period: i64, nf_instances: impl IntoIterator<Item = impl Into<DiscoveredProfile>>) -> Self {
        Self {
            validity_period,
            nf_instances: nf_instances.into_iter().map(Into::into).collect(),
            nrf_supported_features: None,
            altered_priority_ind: None,
            ignored_query_params: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `nrfSupportedFeatures`.
    #[must_use]
    pub fn nrf_supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.nrf_supported_features = Some(value.into());
        self
    }

    /// Sets `alteredPriorityInd`.
    #[must_use]
    pub fn altered_priority_ind(mut self, value: bool) -> Self {
        self.altered_priority_ind = Some(value);
        self
    }

    /// Sets `ignoredQueryParams`.
    #[must_use]
    pub fn ignored_query_params(mut self, value: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.ignored_query_params = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for SearchResult {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut validity_period = None;
        let mut nf_instances = None;
        let mut nrf_supported_features = None;
        let mut altered_priority_ind = None;
        let mut ignored_query_params = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => validity_period = reader.required::<i64>("validityPeriod")?,
                1 => nf_instances = reader.required::<List<DiscoveredProfile, 0, UNBOUNDED>>("nfInstances")?,
                2 => nrf_supported_features = reader.optional::<SupportedFeatures>("nrfSupportedFeatures")?,
                3 => altered_priority_ind = reader.optional::<bool>("alteredPriorityInd")?,
                _ => ignored_query_params = reader.optional::<List<String, 1, UNBOUNDED>>("ignoredQueryParams")?,
            }
        }
        let required_members = [("validityPeriod", validity_period.is_some()), ("nfInstances", nf_instances.is_some())];
        let Some(validity_period) = validity_period else { return Err(Fault::absent(&required_members)) };
        let Some(nf_instances) = nf_instances else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            validity_period,
            nf_instances,
            nrf_supported_features,
            altered_priority_ind,
            ignored_query_params,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("validityPeriod", 0),
        ("nfInstances", 1),
        ("nrfSupportedFeatures", 2),
        ("alteredPriorityInd", 3),
        ("ignoredQueryParams", 4)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<i64>("validityPeriod", &self.validity_period)?;
        visitor.required::<List<DiscoveredProfile, 0, UNBOUNDED>>("nfInstances", &self.nf_instances)?;
        visitor.optional::<SupportedFeatures>("nrfSupportedFeatures", &self.nrf_supported_features)?;
        visitor.optional::<bool>("alteredPriorityInd", &self.altered_priority_ind)?;
        visitor.optional::<List<String, 1, UNBOUNDED>>("ignoredQueryParams", &self.ignored_query_params)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SearchResult);
composite_impls!(SearchResult, is_request: false);
schema_impl!(
    SearchResult,
    "SearchResult",
    r#"{"type":"object","required":["validityPeriod","nfInstances"],"properties":{"validityPeriod":{"type":"integer"},"nfInstances":{"type":"array","items":{"$ref":"DiscoveredProfile"}},"nrfSupportedFeatures":{"$ref":"SupportedFeatures"},"alteredPriorityInd":{"type":"boolean"},"ignoredQueryParams":{"type":"array","items":{"type":"string"},"minItems":1}}}"#,
    DiscoveredProfile,
    SupportedFeatures
);

/// `SharedDataIdList` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SharedDataIdList {
    /// `sharedDataIds` on the wire. Items: at least 1.
    pub shared_data_ids: Vec<SharedDataIdListSharedDataIdsItem>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SharedDataIdList {
    /// With the required members, and no other.
    pub fn new(shared_data_ids: impl IntoIterator<Item = impl Into<SharedDataIdListSharedDataIdsItem>>) -> Self {
        Self { shared_data_ids: shared_data_ids.into_iter().map(Into::into).collect(), extensions: Extensions::new() }
    }
}

impl Object for SharedDataIdList {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut shared_data_ids = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            shared_data_ids =
                reader.required::<List<SharedDataIdListSharedDataIdsItem, 1, UNBOUNDED>>("sharedDataIds")?;
        }
        let required_members = [("sharedDataIds", shared_data_ids.is_some())];
        let Some(shared_data_ids) = shared_data_ids else { return Err(Fault::absent(&required_members)) };
        Ok(Self { shared_data_ids, extensions: members.unknown })
    }

    member_names!(("sharedDataIds", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<List<SharedDataIdListSharedDataIdsItem, 1, UNBOUNDED>>(
            "sharedDataIds",
            &self.shared_data_ids,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SharedDataIdList);
composite_impls!(SharedDataIdList, is_request: false);
schema_impl!(
    SharedDataIdList,
    "SharedDataIdList",
    r#"{"type":"object","required":["sharedDataIds"],"properties":{"sharedDataIds":{"type":"array","items":{"type":"string","format":"uuid"},"minItems":1}}}"#
);

/// `SubscriptionData` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SubscriptionData {
    /// `nfStatusNotificationUri` on the wire.
    pub nf_status_notification_uri: String,
    /// `reqNfInstanceId` on the wire.
    pub req_nf_instance_id: Option<NfInstanceId>,
    /// `subscrCond` on the wire.
    pub subscr_cond: Option<SubscrCond>,
    /// `subscriptionId` on the wire. Only a response has it.
    pub subscription_id: Option<SubscriptionDataSubscriptionId>,
    /// `validityTime` on the wire.
    pub validity_time: Option<DateTime>,
    /// `reqNotifEvents` on the wire. Items: at least 1.
    pub req_notif_events: Option<Vec<NotificationEventType>>,
    /// `notifCondition` on the wire.
    pub notif_condition: Option<NotifCondition>,
    /// `reqNfType` on the wire.
    pub req_nf_type: Option<NfType>,
    /// `requesterFeatures` on the wire. Only a request has it.
    pub requester_features: Option<SupportedFeatures>,
    /// `nrfSupportedFeatures` on the wire. Only a response has it.
    pub nrf_supported_features: Option<SupportedFeatures>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SubscriptionData {
    /// With the required members, and no other.
    pub fn new(nf_status_notification_uri: impl Into<String>) -> Self {
        Self {
            nf_status_notification_uri: nf_status_notification_uri.into(),
            req_nf_instance_id: None,
            subscr_cond: None,
            subscription_id: None,
            validity_time: None,
            req_notif_events: None,
            notif_condition: None,
            req_nf_type: None,
            requester_features: None,
            nrf_supported_features: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `reqNfInstanceId`.
    #[must_use]
    pub fn req_nf_instance_id(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.req_nf_instance_id = Some(value.into());
        self
    }

    /// Sets `subscrCond`.
    #[must_use]
    pub fn subscr_cond(mut self, value: impl Into<SubscrCond>) -> Self {
        self.subscr_cond = Some(value.into());
        self
    }

    /// Sets `subscriptionId`.
    #[must_use]
    pub fn subscription_id(mut self, value: impl Into<SubscriptionDataSubscriptionId>) -> Self {
        self.subscription_id = Some(value.into());
        self
    }

    /// Sets `validityTime`.
    #[must_use]
    pub fn validity_time(mut self, value: impl Into<DateTime>) -> Self {
        self.validity_time = Some(value.into());
        self
    }

    /// Sets `reqNotifEvents`.
    #[must_use]
    pub fn req_notif_events(mut self, value: impl IntoIterator<Item = impl Into<NotificationEventType>>) -> Self {
        self.req_notif_events = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `notifCondition`.
    #[must_use]
    pub fn notif_condition(mut self, value: impl Into<NotifCondition>) -> Self {
        self.notif_condition = Some(value.into());
        self
    }

    /// Sets `reqNfType`.
    #[must_use]
    pub fn req_nf_type(mut self, value: impl Into<NfType>) -> Self {
        self.req_nf_type = Some(value.into());
        self
    }

    /// Sets `requesterFeatures`.
    #[must_use]
    pub fn requester_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.requester_features = Some(value.into());
        self
    }

    /// Sets `nrfSupportedFeatures`.
    #[must_use]
    pub fn nrf_supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.nrf_supported_features = Some(value.into());
        self
    }
}

impl Object for SubscriptionData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_status_notification_uri = None;
        let mut req_nf_instance_id = None;
        let mut subscr_cond = None;
        let mut subscription_id = None;
        let mut validity_time = None;
        let mut req_notif_events = None;
        let mut notif_condition = None;
        let mut req_nf_type = None;
        let mut requester_features = None;
        let mut nrf_supported_features = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => nf_status_notification_uri = reader.required::<String>("nfStatusNotificationUri")?,
                1 => req_nf_instance_id = reader.optional::<NfInstanceId>("reqNfInstanceId")?,
                2 => subscr_cond = reader.optional::<SubscrCond>("subscrCond")?,
                3 => subscription_id = reader.optional::<SubscriptionDataSubscriptionId>("subscriptionId")?,
                4 => validity_time = reader.optional::<DateTime>("validityTime")?,
                5 => {
                    req_notif_events = reader.optional::<List<NotificationEventType, 1, UNBOUNDED>>("reqNotifEvents")?
                }
                6 => notif_condition = reader.optional::<NotifCondition>("notifCondition")?,
                7 => req_nf_type = reader.optional::<NfType>("reqNfType")?,
                8 => requester_features = reader.optional::<SupportedFeatures>("requesterFeatures")?,
                _ => nrf_supported_features = reader.optional::<SupportedFeatures>("nrfSupportedFeatures")?,
            }
        }
        let required_members = [("nfStatusNotificationUri", nf_status_notification_uri.is_some())];
        let Some(nf_status_notification_uri) = nf_status_notification_uri else {
            return Err(Fault::absent(&required_members));
        };
        Ok(Self {
            nf_status_notification_uri,
            req_nf_instance_id,
            subscr_cond,
            subscription_id,
            validity_time,
            req_notif_events,
            notif_condition,
            req_nf_type,
            requester_features,
            nrf_supported_features,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("nfStatusNotificationUri", 0),
        ("reqNfInstanceId", 1),
        ("subscrCond", 2),
        ("subscriptionId", 3),
        ("validityTime", 4),
        ("reqNotifEvents", 5),
        ("notifCondition", 6),
        ("reqNfType", 7),
        ("requesterFeatures", 8),
        ("nrfSupportedFeatures", 9)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<String>("nfStatusNotificationUri", &self.nf_status_notification_uri)?;
        visitor.optional::<NfInstanceId>("reqNfInstanceId", &self.req_nf_instance_id)?;
        visitor.optional::<SubscrCond>("subscrCond", &self.subscr_cond)?;
        visitor.optional::<SubscriptionDataSubscriptionId>("subscriptionId", &self.subscription_id)?;
        visitor.optional::<DateTime>("validityTime", &self.validity_time)?;
        visitor.optional::<List<NotificationEventType, 1, UNBOUNDED>>("reqNotifEvents", &self.req_notif_events)?;
        visitor.optional::<NotifCondition>("notifCondition", &self.notif_condition)?;
        visitor.optional::<NfType>("reqNfType", &self.req_nf_type)?;
        visitor.optional::<SupportedFeatures>("requesterFeatures", &self.requester_features)?;
        visitor.optional::<SupportedFeatures>("nrfSupportedFeatures", &self.nrf_supported_features)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }

    fn check_direction(&self, direction: Direction) -> Result<(), Fault> {
        if direction == Direction::Request && self.subscription_id.is_some() {
            return Err(
                Fault::incorrect("is read-only, so a request must not have it").in_member("subscriptionId", false)
            );
        }
        if direction == Direction::Request && self.nrf_supported_features.is_some() {
            return Err(Fault::incorrect("is read-only, so a request must not have it")
                .in_member("nrfSupportedFeatures", false));
        }
        Ok(())
    }
}

object_codec!(SubscriptionData);
composite_impls!(SubscriptionData, is_request: false);
schema_impl!(
    SubscriptionData,
    "SubscriptionData",
    r#"{"type":"object","required":["nfStatusNotificationUri"],"properties":{"nfStatusNotificationUri":{"type":"string"},"reqNfInstanceId":{"$ref":"NfInstanceId"},"subscrCond":{"$ref":"SubscrCond"},"subscriptionId":{"type":"string","minLength":1,"readOnly":true},"validityTime":{"$ref":"DateTime"},"reqNotifEvents":{"type":"array","items":{"$ref":"NotificationEventType"},"minItems":1},"notifCondition":{"$ref":"NotifCondition"},"reqNfType":{"$ref":"NfType"},"requesterFeatures":{"allOf":[{"$ref":"SupportedFeatures"}],"writeOnly":true},"nrfSupportedFeatures":{"allOf":[{"$ref":"SupportedFeatures"}],"readOnly":true}}}"#,
    DateTime,
    NfInstanceId,
    NfType,
    NotifCondition,
    NotificationEventType,
    SubscrCond,
    SupportedFeatures
);

/// `UpdateNFInstance.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct UpdateNfInstanceParameters {
    /// `nfInstanceID` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// `If-Match` on the wire.
    pub if_match: Option<String>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UpdateNfInstanceParameters {
    /// With the required members, and no other.
    pub fn new(nf_instance_id: impl Into<NfInstanceId>) -> Self {
        Self { nf_instance_id: nf_instance_id.into(), if_match: None, extensions: Extensions::new() }
    }

    /// Sets `If-Match`.
    #[must_use]
    pub fn if_match(mut self, value: impl Into<String>) -> Self {
        self.if_match = Some(value.into());
        self
    }
}

impl Object for UpdateNfInstanceParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut if_match = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => nf_instance_id = reader.required::<NfInstanceId>("nfInstanceID")?,
                _ => if_match = reader.optional::<String>("If-Match")?,
            }
        }
        let required_members = [("nfInstanceID", nf_instance_id.is_some())];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { nf_instance_id, if_match, extensions: members.unknown })
    }

    member_names!(("nfInstanceID", 0), ("If-Match", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceID", &self.nf_instance_id)?;
        visitor.optional::<String>("If-Match", &self.if_match)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UpdateNfInstanceParameters);
composite_impls!(UpdateNfInstanceParameters, is_request: false);
schema_impl!(
    UpdateNfInstanceParameters,
    "UpdateNFInstance.parameters",
    r#"{"type":"object","properties":{"nfInstanceID":{"$ref":"NfInstanceId"},"If-Match":{"type":"string"}},"required":["nfInstanceID"]}"#,
    NfInstanceId
);

/// `UpdateSubscription.parameters` of TS 29.510.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct UpdateSubscriptionParameters {
    /// `subscriptionID` on the wire.
    pub subscription_id: UpdateSubscriptionSubscriptionId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UpdateSubscriptionParameters {
    /// With the required members, and no other.
    pub fn new(subscription_id: impl Into<UpdateSubscriptionSubscriptionId>) -> Self {
        Self { subscription_id: subscription_id.into(), extensions: Extensions::new() }
    }
}

impl Object for UpdateSubscriptionParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut subscription_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            subscription_id = reader.required::<UpdateSubscriptionSubscriptionId>("subscriptionID")?;
        }
        let required_members = [("subscriptionID", subscription_id.is_some())];
        let Some(subscription_id) = subscription_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { subscription_id, extensions: members.unknown })
    }

    member_names!(("subscriptionID", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<UpdateSubscriptionSubscriptionId>("subscriptionID", &self.subscription_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UpdateSubscriptionParameters);
composite_impls!(UpdateSubscriptionParameters, is_request: false);
schema_impl!(
    UpdateSubscriptionParameters,
    "UpdateSubscription.parameters",
    r#"{"type":"object","properties":{"subscriptionID":{"type":"string","minLength":1}},"required":["subscriptionID"]}"#
);
