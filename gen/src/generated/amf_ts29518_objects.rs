// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.518.

use super::*;

/// `AddNotifiedPosInfos` of TS 29.518.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct AddNotifiedPosInfos {
    /// `addProvidePosInfos` on the wire. Also read as `addNotifiedPosInfos`. Items: at least 1.
    pub add_provide_pos_infos: Option<Vec<NotifiedPosInfo>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl AddNotifiedPosInfos {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `addProvidePosInfos`.
    #[must_use]
    pub fn add_provide_pos_infos(mut self, value: impl IntoIterator<Item = impl Into<NotifiedPosInfo>>) -> Self {
        self.add_provide_pos_infos = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for AddNotifiedPosInfos {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut add_provide_pos_infos = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            add_provide_pos_infos = reader.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addProvidePosInfos")?;
        }
        if add_provide_pos_infos.is_none()
            && let Some(raw) = members.unknown.take_raw("addNotifiedPosInfos")
        {
            add_provide_pos_infos = reader
                .reread(&raw, |reader| reader.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addNotifiedPosInfos"))?;
        }
        Ok(Self { add_provide_pos_infos, extensions: members.unknown })
    }

    member_names!(("addProvidePosInfos", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addProvidePosInfos", &self.add_provide_pos_infos)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(AddNotifiedPosInfos);
composite_impls!(AddNotifiedPosInfos, is_request: false);
schema_impl!(
    AddNotifiedPosInfos,
    "AddNotifiedPosInfos",
    r#"{"type":"object","properties":{"addProvidePosInfos":{"type":"array","items":{"$ref":"NotifiedPosInfo"},"minItems":1}}}"#,
    NotifiedPosInfo
);

/// `AddProvidePosInfos` of TS 29.518.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct AddProvidePosInfos {
    /// `addProvidePosInfos` on the wire. Items: at least 1.
    pub add_provide_pos_infos: Option<Vec<ProvidePosInfo>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl AddProvidePosInfos {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `addProvidePosInfos`.
    #[must_use]
    pub fn add_provide_pos_infos(mut self, value: impl IntoIterator<Item = impl Into<ProvidePosInfo>>) -> Self {
        self.add_provide_pos_infos = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for AddProvidePosInfos {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut add_provide_pos_infos = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            add_provide_pos_infos = reader.optional::<List<ProvidePosInfo, 1, UNBOUNDED>>("addProvidePosInfos")?;
        }
        Ok(Self { add_provide_pos_infos, extensions: members.unknown })
    }

    member_names!(("addProvidePosInfos", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<ProvidePosInfo, 1, UNBOUNDED>>("addProvidePosInfos", &self.add_provide_pos_infos)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(AddProvidePosInfos);
composite_impls!(AddProvidePosInfos, is_request: false);
schema_impl!(
    AddProvidePosInfos,
    "AddProvidePosInfos",
    r#"{"type":"object","properties":{"addProvidePosInfos":{"type":"array","items":{"$ref":"ProvidePosInfo"},"minItems":1}}}"#,
    ProvidePosInfo
);

/// `CancelLocation.parameters` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct CancelLocationParameters {
    /// `ueContextId` on the wire.
    pub ue_context_id: CancelLocationUeContextId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl CancelLocationParameters {
    /// With the required members, and no other.
    pub fn new(ue_context_id: impl Into<CancelLocationUeContextId>) -> Self {
        Self { ue_context_id: ue_context_id.into(), extensions: Extensions::new() }
    }
}

impl Object for CancelLocationParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_context_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_context_id = reader.required::<CancelLocationUeContextId>("ueContextId")?;
        }
        let required_members = [("ueContextId", ue_context_id.is_some())];
        let Some(ue_context_id) = ue_context_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_context_id, extensions: members.unknown })
    }

    member_names!(("ueContextId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<CancelLocationUeContextId>("ueContextId", &self.ue_context_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(CancelLocationParameters);
composite_impls!(CancelLocationParameters, is_request: false);
schema_impl!(
    CancelLocationParameters,
    "CancelLocation.parameters",
    r#"{"type":"object","properties":{"ueContextId":{"type":"string","pattern":"^(imsi-[0-9]{5,15}|nai-.+|gli-.+|gci-.+|imei-[0-9]{15}|imeisv-[0-9]{16}|.+)$"}},"required":["ueContextId"]}"#
);

/// `CancelPosInfo` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct CancelPosInfo {
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Supi,
    /// `hgmlcCallBackURI` on the wire.
    pub hgmlc_callback_uri: Uri,
    /// `ldrReference` on the wire.
    pub ldr_reference: LdrReference,
    /// `servingLMFIdentification` on the wire.
    pub serving_lmf_identification: Option<LmfIdentification>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl CancelPosInfo {
    /// With the required members, and no other.
    pub fn new(
        supi: impl Into<Supi>,
        hgmlc_callback_uri: impl Into<Uri>,
        ldr_reference: impl Into<LdrReference>,
    ) -> Self {
        Self {
            supi: supi.into(),
            hgmlc_callback_uri: hgmlc_callback_uri.into(),
            ldr_reference: ldr_reference.into(),
            serving_lmf_identification: None,
            supported_features: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }
}

impl Object for CancelPosInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut supi = None;
        let mut hgmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut serving_lmf_identification = None;
        let mut supported_features = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => supi = reader.required::<Supi>("supi")?,
                1 => hgmlc_callback_uri = reader.required::<Uri>("hgmlcCallBackURI")?,
                2 => ldr_reference = reader.required::<LdrReference>("ldrReference")?,
                3 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                _ => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
            }
        }
        let required_members = [
            ("supi", supi.is_some()),
            ("hgmlcCallBackURI", hgmlc_callback_uri.is_some()),
            ("ldrReference", ldr_reference.is_some()),
        ];
        let Some(supi) = supi else { return Err(Fault::absent(&required_members)) };
        let Some(hgmlc_callback_uri) = hgmlc_callback_uri else { return Err(Fault::absent(&required_members)) };
        let Some(ldr_reference) = ldr_reference else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            supi,
            hgmlc_callback_uri,
            ldr_reference,
            serving_lmf_identification,
            supported_features,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("supi", 0),
        ("hgmlcCallBackURI", 1),
        ("ldrReference", 2),
        ("servingLMFIdentification", 3),
        ("supportedFeatures", 4)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Supi>("supi", &self.supi)?;
        visitor.required::<Uri>("hgmlcCallBackURI", &self.hgmlc_callback_uri)?;
        visitor.required::<LdrReference>("ldrReference", &self.ldr_reference)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.serving_lmf_identification)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(CancelPosInfo);
composite_impls!(CancelPosInfo, is_request: false);
schema_impl!(
    CancelPosInfo,
    "CancelPosInfo",
    r#"{"type":"object","required":["supi","hgmlcCallBackURI","ldrReference"],"properties":{"supi":{"$ref":"Supi"},"hgmlcCallBackURI":{"$ref":"Uri"},"ldrReference":{"$ref":"LdrReference"},"servingLMFIdentification":{"$ref":"LmfIdentification"},"supportedFeatures":{"$ref":"SupportedFeatures"}}}"#,
    LdrReference,
    LmfIdentification,
    Supi,
    SupportedFeatures,
    Uri
);

/// `NotifiedPosInfo` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NotifiedPosInfo {
    /// `locationEvent` on the wire.
    pub location_event: LocationEvent,
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Option<Supi>,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `pei` on the wire.
    pub pei: Option<Pei>,
    /// Where the UE is, as a shape that also gives the uncertainty. `locationEstimate` on the wire.
    pub location_estimate: Option<GeographicArea>,
    /// Where the UE is in a local coordinate system, such as a factory's. `localLocationEstimate` on the wire.
    pub local_location_estimate: Option<Box<LocalArea>>,
    /// How long ago the UE was there, in minutes. `ageOfLocationEstimate` on the wire.
    pub age_of_location_estimate: Option<AgeOfLocationEstimate>,
    /// When the UE was there. `timestampOfLocationEstimate` on the wire.
    pub timestamp_of_location_estimate: Option<DateTime>,
    /// `velocityEstimate` on the wire.
    pub velocity_estimate: Option<VelocityEstimate>,
    /// The methods other than satellites that were tried, and what came of each. `positioningDataList` on the wire.
    /// Items: 0 to 9.
    pub positioning_data_list: Option<Vec<PositioningMethodAndUsage>>,
    /// The satellite systems that were tried, and what came of each. `gnssPositioningDataList` on the wire. Items:
    /// 0 to 9.
    pub gnss_positioning_data_list: Option<Vec<GnssPositioningMethodAndUsage>>,
    /// `ecgi` on the wire.
    pub ecgi: Option<Ecgi>,
    /// `ncgi` on the wire.
    pub ncgi: Option<Ncgi>,
    /// `remoteUeInd` on the wire. It is sent only when true.
    pub remote_ue_ind: bool,
    /// `servingNode` on the wire.
    pub serving_node: Option<NfInstanceId>,
    /// `targetMmeName` on the wire.
    pub target_mme_name: Option<DiameterIdentity>,
    /// `targetMmeRealm` on the wire.
    pub target_mme_realm: Option<DiameterIdentity>,
    /// `utranSrvccInd` on the wire.
    pub utran_srvcc_ind: Option<bool>,
    /// The postal address of the place, where the network knows it. `civicAddress` on the wire.
    pub civic_address: Option<Box<CivicAddress>>,
    /// `barometricPressure` on the wire.
    pub barometric_pressure: Option<BarometricPressure>,
    /// The UE's height above the WGS 84 ellipsoid, in metres. `altitude` on the wire.
    pub altitude: Option<Altitude>,
    /// `hgmlcCallBackURI` on the wire.
    pub hgmlc_callback_uri: Option<Uri>,
    /// `ldrReference` on the wire.
    pub ldr_reference: Option<LdrReference>,
    /// `servingLMFIdentification` on the wire.
    pub serving_lmf_identification: Option<LmfIdentification>,
    /// `terminationCause` on the wire.
    pub termination_cause: Option<TerminationCause>,
    /// Which of the accuracies of a `MULTIPLE_QOS` request was met. `achievedQos` on the wire.
    pub achieved_qos: Option<MinorLocationQos>,
    /// `mscServerId` on the wire.
    pub msc_server_id: Option<E164Number>,
    /// The quality of the fix, when it is a high-accuracy one from satellites. `haGnssMetrics` on the wire.
    pub ha_gnss_metrics: Option<HighAccuracyGnssMetrics>,
    /// Whether the UE is in a building, where that is known. `indoorOutdoorInd` on the wire.
    pub indoor_outdoor_ind: Option<IndoorOutdoorInd>,
    /// Whether the radio signals that were measured came by a direct path. `losNlosMeasureInd` on the wire.
    pub los_nlos_measure_ind: Option<LosNlosMeasureInd>,
    /// The other UE, to which the ranging results here refer. `relatedApplicationlayerId` on the wire.
    pub related_application_layer_id: Option<ApplicationLayerId>,
    /// The distance and the direction between the UE and the related UE. `distanceDirection` on the wire.
    pub distance_direction: Option<RangeDirection>,
    /// How uncertain the position relative to the related UE is, on the ground. `2dRelativeLocation` on the wire.
    pub relative_location_2d: Option<RelativeLocation2d>,
    /// How uncertain the position relative to the related UE is, with its height. `3dRelativeLocation` on the wire.
    pub relative_location_3d: Option<RelativeLocation3d>,
    /// How the UE moves, seen from the related UE. It needs `related_application_layer_id`. `relativeVelocity` on
    /// the wire.
    pub relative_velocity: Option<VelocityEstimate>,
    /// How far the position can be trusted. Expected when the request had `integrity_requirements`.
    /// `integrityResult` on the wire.
    pub integrity_result: Option<IntegrityResult>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NotifiedPosInfo {
    /// With the required members, and no other.
    pub fn new(location_event: impl Into<LocationEvent>) -> Self {
        Self {
            location_event: location_event.into(),
            supi: None,
            gpsi: None,
            pei: None,
            location_estimate: None,
            local_location_estimate: None,
            age_of_location_estimate: None,
            timestamp_of_location_estimate: None,
            velocity_estimate: None,
            positioning_data_list: None,
            gnss_positioning_data_list: None,
            ecgi: None,
            ncgi: None,
            remote_ue_ind: false,
            serving_node: None,
            target_mme_name: None,
            target_mme_realm: None,
            utran_srvcc_ind: None,
            civic_address: None,
            barometric_pressure: None,
            altitude: None,
            hgmlc_callback_uri: None,
            ldr_reference: None,
            serving_lmf_identification: None,
            termination_cause: None,
            achieved_qos: None,
            msc_server_id: None,
            ha_gnss_metrics: None,
            indoor_outdoor_ind: None,
            los_nlos_measure_ind: None,
            related_application_layer_id: None,
            distance_direction: None,
            relative_location_2d: None,
            relative_location_3d: None,
            relative_velocity: None,
            integrity_result: None,
            extensions: Extensions::new(),
        }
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

    /// Sets `pei`.
    #[must_use]
    pub fn pei(mut self, value: impl Into<Pei>) -> Self {
        self.pei = Some(value.into());
        self
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.location_estimate = Some(value.into());
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.local_location_estimate = Some(Box::new(value.into()));
        self
    }

    /// Sets `ageOfLocationEstimate`. How long ago the UE was there, in minutes.
    #[must_use]
    pub fn age_of_location_estimate(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.age_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `timestampOfLocationEstimate`. When the UE was there.
    #[must_use]
    pub fn timestamp_of_location_estimate(mut self, value: impl Into<DateTime>) -> Self {
        self.timestamp_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `positioningDataList`. The methods other than satellites that were tried, and what came of each.
    #[must_use]
    pub fn positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<PositioningMethodAndUsage>>,
    ) -> Self {
        self.positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gnssPositioningDataList`. The satellite systems that were tried, and what came of each.
    #[must_use]
    pub fn gnss_positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<GnssPositioningMethodAndUsage>>,
    ) -> Self {
        self.gnss_positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ecgi`.
    #[must_use]
    pub fn ecgi(mut self, value: impl Into<Ecgi>) -> Self {
        self.ecgi = Some(value.into());
        self
    }

    /// Sets `ncgi`.
    #[must_use]
    pub fn ncgi(mut self, value: impl Into<Ncgi>) -> Self {
        self.ncgi = Some(value.into());
        self
    }

    /// Sets `remoteUeInd`.
    #[must_use]
    pub fn remote_ue_ind(mut self, value: bool) -> Self {
        self.remote_ue_ind = value;
        self
    }

    /// Sets `servingNode`.
    #[must_use]
    pub fn serving_node(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.serving_node = Some(value.into());
        self
    }

    /// Sets `targetMmeName`.
    #[must_use]
    pub fn target_mme_name(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_name = Some(value.into());
        self
    }

    /// Sets `targetMmeRealm`.
    #[must_use]
    pub fn target_mme_realm(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_realm = Some(value.into());
        self
    }

    /// Sets `utranSrvccInd`.
    #[must_use]
    pub fn utran_srvcc_ind(mut self, value: bool) -> Self {
        self.utran_srvcc_ind = Some(value);
        self
    }

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `barometricPressure`.
    #[must_use]
    pub fn barometric_pressure(mut self, value: impl Into<BarometricPressure>) -> Self {
        self.barometric_pressure = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.altitude = Some(value.into());
        self
    }

    /// Sets `hgmlcCallBackURI`.
    #[must_use]
    pub fn hgmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.hgmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `ldrReference`.
    #[must_use]
    pub fn ldr_reference(mut self, value: impl Into<LdrReference>) -> Self {
        self.ldr_reference = Some(value.into());
        self
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `terminationCause`.
    #[must_use]
    pub fn termination_cause(mut self, value: impl Into<TerminationCause>) -> Self {
        self.termination_cause = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.achieved_qos = Some(value.into());
        self
    }

    /// Sets `mscServerId`.
    #[must_use]
    pub fn msc_server_id(mut self, value: impl Into<E164Number>) -> Self {
        self.msc_server_id = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `relatedApplicationlayerId`. The other UE, to which the ranging results here refer.
    #[must_use]
    pub fn related_application_layer_id(mut self, value: impl Into<ApplicationLayerId>) -> Self {
        self.related_application_layer_id = Some(value.into());
        self
    }

    /// Sets `distanceDirection`. The distance and the direction between the UE and the related UE.
    #[must_use]
    pub fn distance_direction(mut self, value: impl Into<RangeDirection>) -> Self {
        self.distance_direction = Some(value.into());
        self
    }

    /// Sets `2dRelativeLocation`. How uncertain the position relative to the related UE is, on the ground.
    #[must_use]
    pub fn relative_location_2d(mut self, value: impl Into<RelativeLocation2d>) -> Self {
        self.relative_location_2d = Some(value.into());
        self
    }

    /// Sets `3dRelativeLocation`. How uncertain the position relative to the related UE is, with its height.
    #[must_use]
    pub fn relative_location_3d(mut self, value: impl Into<RelativeLocation3d>) -> Self {
        self.relative_location_3d = Some(value.into());
        self
    }

    /// Sets `relativeVelocity`. How the UE moves, seen from the related UE. It needs
    /// `related_application_layer_id`.
    #[must_use]
    pub fn relative_velocity(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.relative_velocity = Some(value.into());
        self
    }

    /// Sets `integrityResult`. How far the position can be trusted. Expected when the request had
    /// `integrity_requirements`.
    #[must_use]
    pub fn integrity_result(mut self, value: impl Into<IntegrityResult>) -> Self {
        self.integrity_result = Some(value.into());
        self
    }
}

impl Object for NotifiedPosInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut location_event = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut pei = None;
        let mut location_estimate = None;
        let mut local_location_estimate = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut velocity_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut ecgi = None;
        let mut ncgi = None;
        let mut remote_ue_ind = None;
        let mut serving_node = None;
        let mut target_mme_name = None;
        let mut target_mme_realm = None;
        let mut utran_srvcc_ind = None;
        let mut civic_address = None;
        let mut barometric_pressure = None;
        let mut altitude = None;
        let mut hgmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut serving_lmf_identification = None;
        let mut termination_cause = None;
        let mut achieved_qos = None;
        let mut msc_server_id = None;
        let mut ha_gnss_metrics = None;
        let mut indoor_outdoor_ind = None;
        let mut los_nlos_measure_ind = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => location_event = reader.required::<LocationEvent>("locationEvent")?,
                1 => supi = reader.optional::<Supi>("supi")?,
                2 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                3 => pei = reader.optional::<Pei>("pei")?,
                4 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                5 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                6 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                7 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                8 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                9 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList")?
                }
                10 => {
                    gnss_positioning_data_list =
                        reader.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>("gnssPositioningDataList")?
                }
                11 => ecgi = reader.optional::<Ecgi>("ecgi")?,
                12 => ncgi = reader.optional::<Ncgi>("ncgi")?,
                13 => remote_ue_ind = reader.optional::<Flag>("remoteUeInd")?,
                14 => serving_node = reader.optional::<NfInstanceId>("servingNode")?,
                15 => target_mme_name = reader.optional::<Fqdn>("targetMmeName")?,
                16 => target_mme_realm = reader.optional::<Fqdn>("targetMmeRealm")?,
                17 => utran_srvcc_ind = reader.optional::<bool>("utranSrvccInd")?,
                18 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                19 => barometric_pressure = reader.optional::<BarometricPressure>("barometricPressure")?,
                20 => altitude = reader.optional::<Altitude>("altitude")?,
                21 => hgmlc_callback_uri = reader.optional::<Uri>("hgmlcCallBackURI")?,
                22 => ldr_reference = reader.optional::<LdrReference>("ldrReference")?,
                23 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                24 => termination_cause = reader.optional::<TerminationCause>("terminationCause")?,
                25 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                26 => msc_server_id = reader.optional::<E164Number>("mscServerId")?,
                27 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                28 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                29 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                30 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                31 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                32 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                33 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                34 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                _ => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
            }
        }
        let required_members = [("locationEvent", location_event.is_some())];
        let Some(location_event) = location_event else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            location_event,
            supi,
            gpsi,
            pei,
            location_estimate,
            local_location_estimate,
            age_of_location_estimate,
            timestamp_of_location_estimate,
            velocity_estimate,
            positioning_data_list,
            gnss_positioning_data_list,
            ecgi,
            ncgi,
            remote_ue_ind: remote_ue_ind.is_some(),
            serving_node,
            target_mme_name,
            target_mme_realm,
            utran_srvcc_ind,
            civic_address,
            barometric_pressure,
            altitude,
            hgmlc_callback_uri,
            ldr_reference,
            serving_lmf_identification,
            termination_cause,
            achieved_qos,
            msc_server_id,
            ha_gnss_metrics,
            indoor_outdoor_ind,
            los_nlos_measure_ind,
            related_application_layer_id,
            distance_direction,
            relative_location_2d,
            relative_location_3d,
            relative_velocity,
            integrity_result,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("locationEvent", 0),
        ("supi", 1),
        ("gpsi", 2),
        ("pei", 3),
        ("locationEstimate", 4),
        ("localLocationEstimate", 5),
        ("ageOfLocationEstimate", 6),
        ("timestampOfLocationEstimate", 7),
        ("velocityEstimate", 8),
        ("positioningDataList", 9),
        ("gnssPositioningDataList", 10),
        ("ecgi", 11),
        ("ncgi", 12),
        ("remoteUeInd", 13),
        ("servingNode", 14),
        ("targetMmeName", 15),
        ("targetMmeRealm", 16),
        ("utranSrvccInd", 17),
        ("civicAddress", 18),
        ("barometricPressure", 19),
        ("altitude", 20),
        ("hgmlcCallBackURI", 21),
        ("ldrReference", 22),
        ("servingLMFIdentification", 23),
        ("terminationCause", 24),
        ("achievedQos", 25),
        ("mscServerId", 26),
        ("haGnssMetrics", 27),
        ("indoorOutdoorInd", 28),
        ("losNlosMeasureInd", 29),
        ("relatedApplicationlayerId", 30),
        ("distanceDirection", 31),
        ("2dRelativeLocation", 32),
        ("3dRelativeLocation", 33),
        ("relativeVelocity", 34),
        ("integrityResult", 35)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LocationEvent>("locationEvent", &self.location_event)?;
        visitor.optional::<Supi>("supi", &self.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        visitor.optional::<Pei>("pei", &self.pei)?;
        visitor.optional::<GeographicArea>("locationEstimate", &self.location_estimate)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.local_location_estimate)?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.timestamp_of_location_estimate)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.velocity_estimate)?;
        visitor
            .optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList", &self.positioning_data_list)?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>(
            "gnssPositioningDataList",
            &self.gnss_positioning_data_list,
        )?;
        visitor.optional::<Ecgi>("ecgi", &self.ecgi)?;
        visitor.optional::<Ncgi>("ncgi", &self.ncgi)?;
        visitor.flag("remoteUeInd", self.remote_ue_ind)?;
        visitor.optional::<NfInstanceId>("servingNode", &self.serving_node)?;
        visitor.optional::<Fqdn>("targetMmeName", &self.target_mme_name)?;
        visitor.optional::<Fqdn>("targetMmeRealm", &self.target_mme_realm)?;
        visitor.optional::<bool>("utranSrvccInd", &self.utran_srvcc_ind)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.civic_address)?;
        visitor.optional::<BarometricPressure>("barometricPressure", &self.barometric_pressure)?;
        visitor.optional::<Altitude>("altitude", &self.altitude)?;
        visitor.optional::<Uri>("hgmlcCallBackURI", &self.hgmlc_callback_uri)?;
        visitor.optional::<LdrReference>("ldrReference", &self.ldr_reference)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.serving_lmf_identification)?;
        visitor.optional::<TerminationCause>("terminationCause", &self.termination_cause)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.achieved_qos)?;
        visitor.optional::<E164Number>("mscServerId", &self.msc_server_id)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.ha_gnss_metrics)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.indoor_outdoor_ind)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.los_nlos_measure_ind)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.integrity_result)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NotifiedPosInfo);
composite_impls!(NotifiedPosInfo, is_request: false);
schema_impl!(
    NotifiedPosInfo,
    "NotifiedPosInfo",
    r#"{"type":"object","required":["locationEvent"],"properties":{"locationEvent":{"$ref":"LocationEvent"},"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"pei":{"$ref":"Pei"},"locationEstimate":{"$ref":"GeographicArea"},"localLocationEstimate":{"$ref":"LocalArea"},"ageOfLocationEstimate":{"$ref":"AgeOfLocationEstimate"},"timestampOfLocationEstimate":{"$ref":"DateTime"},"velocityEstimate":{"$ref":"VelocityEstimate"},"positioningDataList":{"type":"array","items":{"$ref":"PositioningMethodAndUsage"},"maxItems":9,"minItems":0},"gnssPositioningDataList":{"type":"array","items":{"$ref":"GnssPositioningMethodAndUsage"},"maxItems":9,"minItems":0},"ecgi":{"$ref":"Ecgi"},"ncgi":{"$ref":"Ncgi"},"remoteUeInd":{"type":"boolean","enum":[true]},"servingNode":{"$ref":"NfInstanceId"},"targetMmeName":{"allOf":[{"$ref":"Fqdn"}]},"targetMmeRealm":{"allOf":[{"$ref":"Fqdn"}]},"utranSrvccInd":{"type":"boolean"},"civicAddress":{"$ref":"CivicAddress"},"barometricPressure":{"$ref":"BarometricPressure"},"altitude":{"$ref":"Altitude"},"hgmlcCallBackURI":{"$ref":"Uri"},"ldrReference":{"$ref":"LdrReference"},"servingLMFIdentification":{"$ref":"LmfIdentification"},"terminationCause":{"$ref":"TerminationCause"},"achievedQos":{"$ref":"MinorLocationQos"},"mscServerId":{"$ref":"E164Number"},"haGnssMetrics":{"$ref":"HighAccuracyGnssMetrics"},"indoorOutdoorInd":{"$ref":"IndoorOutdoorInd"},"losNlosMeasureInd":{"$ref":"LosNlosMeasureInd"},"relatedApplicationlayerId":{"$ref":"ApplicationLayerId"},"distanceDirection":{"$ref":"RangeDirection"},"2dRelativeLocation":{"$ref":"RelativeLocation2d"},"3dRelativeLocation":{"$ref":"RelativeLocation3d"},"relativeVelocity":{"$ref":"VelocityEstimate"},"integrityResult":{"$ref":"IntegrityResult"}}}"#,
    AgeOfLocationEstimate,
    Altitude,
    ApplicationLayerId,
    BarometricPressure,
    CivicAddress,
    DateTime,
    E164Number,
    Ecgi,
    Fqdn,
    GeographicArea,
    GnssPositioningMethodAndUsage,
    Gpsi,
    HighAccuracyGnssMetrics,
    IndoorOutdoorInd,
    IntegrityResult,
    LdrReference,
    LmfIdentification,
    LocalArea,
    LocationEvent,
    LosNlosMeasureInd,
    MinorLocationQos,
    Ncgi,
    NfInstanceId,
    Pei,
    PositioningMethodAndUsage,
    RangeDirection,
    RelativeLocation2d,
    RelativeLocation3d,
    Supi,
    TerminationCause,
    Uri,
    VelocityEstimate
);

/// `NotifiedPosInfoExt` of TS 29.518. It extends [`NotifiedPosInfo`], derefs to it, and is one flat object on
/// the wire.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NotifiedPosInfoExt {
    /// The members of the type that this one extends, and the unknown ones.
    pub base: NotifiedPosInfo,
    /// `addProvidePosInfos` on the wire. Also read as `addNotifiedPosInfos`. Items: at least 1.
    pub add_provide_pos_infos: Option<Vec<NotifiedPosInfo>>,
}

impl NotifiedPosInfoExt {
    /// With the required members, and no other.
    pub fn new(location_event: impl Into<LocationEvent>) -> Self {
        Self {
            base: NotifiedPosInfo {
                location_event: location_event.into(),
                supi: None,
                gpsi: None,
                pei: None,
                location_estimate: None,
                local_location_estimate: None,
                age_of_location_estimate: None,
                timestamp_of_location_estimate: None,
                velocity_estimate: None,
                positioning_data_list: None,
                gnss_positioning_data_list: None,
                ecgi: None,
                ncgi: None,
                remote_ue_ind: false,
                serving_node: None,
                target_mme_name: None,
                target_mme_realm: None,
                utran_srvcc_ind: None,
                civic_address: None,
                barometric_pressure: None,
                altitude: None,
                hgmlc_callback_uri: None,
                ldr_reference: None,
                serving_lmf_identification: None,
                termination_cause: None,
                achieved_qos: None,
                msc_server_id: None,
                ha_gnss_metrics: None,
                indoor_outdoor_ind: None,
                los_nlos_measure_ind: None,
                related_application_layer_id: None,
                distance_direction: None,
                relative_location_2d: None,
                relative_location_3d: None,
                relative_velocity: None,
                integrity_result: None,
                extensions: Extensions::new(),
            },
            add_provide_pos_infos: None,
        }
    }

    /// Sets `supi`. The UE, by its permanent identity.
    #[must_use]
    pub fn supi(mut self, value: impl Into<Supi>) -> Self {
        self.base.supi = Some(value.into());
        self
    }

    /// Sets `gpsi`. The UE, by its public identity.
    #[must_use]
    pub fn gpsi(mut self, value: impl Into<Gpsi>) -> Self {
        self.base.gpsi = Some(value.into());
        self
    }

    /// Sets `pei`.
    #[must_use]
    pub fn pei(mut self, value: impl Into<Pei>) -> Self {
        self.base.pei = Some(value.into());
        self
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.base.location_estimate = Some(value.into());
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.base.local_location_estimate = Some(Box::new(value.into()));
        self
    }

    /// Sets `ageOfLocationEstimate`. How long ago the UE was there, in minutes.
    #[must_use]
    pub fn age_of_location_estimate(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.base.age_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `timestampOfLocationEstimate`. When the UE was there.
    #[must_use]
    pub fn timestamp_of_location_estimate(mut self, value: impl Into<DateTime>) -> Self {
        self.base.timestamp_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.base.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `positioningDataList`. The methods other than satellites that were tried, and what came of each.
    #[must_use]
    pub fn positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<PositioningMethodAndUsage>>,
    ) -> Self {
        self.base.positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gnssPositioningDataList`. The satellite systems that were tried, and what came of each.
    #[must_use]
    pub fn gnss_positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<GnssPositioningMethodAndUsage>>,
    ) -> Self {
        self.base.gnss_positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ecgi`.
    #[must_use]
    pub fn ecgi(mut self, value: impl Into<Ecgi>) -> Self {
        self.base.ecgi = Some(value.into());
        self
    }

    /// Sets `ncgi`.
    #[must_use]
    pub fn ncgi(mut self, value: impl Into<Ncgi>) -> Self {
        self.base.ncgi = Some(value.into());
        self
    }

    /// Sets `remoteUeInd`.
    #[must_use]
    pub fn remote_ue_ind(mut self, value: bool) -> Self {
        self.base.remote_ue_ind = value;
        self
    }

    /// Sets `servingNode`.
    #[must_use]
    pub fn serving_node(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.base.serving_node = Some(value.into());
        self
    }

    /// Sets `targetMmeName`.
    #[must_use]
    pub fn target_mme_name(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.base.target_mme_name = Some(value.into());
        self
    }

    /// Sets `targetMmeRealm`.
    #[must_use]
    pub fn target_mme_realm(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.base.target_mme_realm = Some(value.into());
        self
    }

    /// Sets `utranSrvccInd`.
    #[must_use]
    pub fn utran_srvcc_ind(mut self, value: bool) -> Self {
        self.base.utran_srvcc_ind = Some(value);
        self
    }

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.base.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `barometricPressure`.
    #[must_use]
    pub fn barometric_pressure(mut self, value: impl Into<BarometricPressure>) -> Self {
        self.base.barometric_pressure = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.base.altitude = Some(value.into());
        self
    }

    /// Sets `hgmlcCallBackURI`.
    #[must_use]
    pub fn hgmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.base.hgmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `ldrReference`.
    #[must_use]
    pub fn ldr_reference(mut self, value: impl Into<LdrReference>) -> Self {
        self.base.ldr_reference = Some(value.into());
        self
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.base.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `terminationCause`.
    #[must_use]
    pub fn termination_cause(mut self, value: impl Into<TerminationCause>) -> Self {
        self.base.termination_cause = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.base.achieved_qos = Some(value.into());
        self
    }

    /// Sets `mscServerId`.
    #[must_use]
    pub fn msc_server_id(mut self, value: impl Into<E164Number>) -> Self {
        self.base.msc_server_id = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.base.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.base.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.base.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `relatedApplicationlayerId`. The other UE, to which the ranging results here refer.
    #[must_use]
    pub fn related_application_layer_id(mut self, value: impl Into<ApplicationLayerId>) -> Self {
        self.base.related_application_layer_id = Some(value.into());
        self
    }

    /// Sets `distanceDirection`. The distance and the direction between the UE and the related UE.
    #[must_use]
    pub fn distance_direction(mut self, value: impl Into<RangeDirection>) -> Self {
        self.base.distance_direction = Some(value.into());
        self
    }

    /// Sets `2dRelativeLocation`. How uncertain the position relative to the related UE is, on the ground.
    #[must_use]
    pub fn relative_location_2d(mut self, value: impl Into<RelativeLocation2d>) -> Self {
        self.base.relative_location_2d = Some(value.into());
        self
    }

    /// Sets `3dRelativeLocation`. How uncertain the position relative to the related UE is, with its height.
    #[must_use]
    pub fn relative_location_3d(mut self, value: impl Into<RelativeLocation3d>) -> Self {
        self.base.relative_location_3d = Some(value.into());
        self
    }

    /// Sets `relativeVelocity`. How the UE moves, seen from the related UE. It needs
    /// `related_application_layer_id`.
    #[must_use]
    pub fn relative_velocity(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.base.relative_velocity = Some(value.into());
        self
    }

    /// Sets `integrityResult`. How far the position can be trusted. Expected when the request had
    /// `integrity_requirements`.
    #[must_use]
    pub fn integrity_result(mut self, value: impl Into<IntegrityResult>) -> Self {
        self.base.integrity_result = Some(value.into());
        self
    }

    /// Sets `addProvidePosInfos`.
    #[must_use]
    pub fn add_provide_pos_infos(mut self, value: impl IntoIterator<Item = impl Into<NotifiedPosInfo>>) -> Self {
        self.add_provide_pos_infos = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl From<NotifiedPosInfo> for NotifiedPosInfoExt {
    fn from(base: NotifiedPosInfo) -> Self {
        Self { base, add_provide_pos_infos: None }
    }
}

impl std::ops::Deref for NotifiedPosInfoExt {
    type Target = NotifiedPosInfo;

    fn deref(&self) -> &NotifiedPosInfo {
        &self.base
    }
}

impl std::ops::DerefMut for NotifiedPosInfoExt {
    fn deref_mut(&mut self) -> &mut NotifiedPosInfo {
        &mut self.base
    }
}

impl Object for NotifiedPosInfoExt {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut location_event = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut pei = None;
        let mut location_estimate = None;
        let mut local_location_estimate = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut velocity_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut ecgi = None;
        let mut ncgi = None;
        let mut remote_ue_ind = None;
        let mut serving_node = None;
        let mut target_mme_name = None;
        let mut target_mme_realm = None;
        let mut utran_srvcc_ind = None;
        let mut civic_address = None;
        let mut barometric_pressure = None;
        let mut altitude = None;
        let mut hgmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut serving_lmf_identification = None;
        let mut termination_cause = None;
        let mut achieved_qos = None;
        let mut msc_server_id = None;
        let mut ha_gnss_metrics = None;
        let mut indoor_outdoor_ind = None;
        let mut los_nlos_measure_ind = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut add_provide_pos_infos = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => location_event = reader.required::<LocationEvent>("locationEvent")?,
                1 => supi = reader.optional::<Supi>("supi")?,
                2 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                3 => pei = reader.optional::<Pei>("pei")?,
                4 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                5 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                6 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                7 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                8 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                9 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList")?
                }
                10 => {
                    gnss_positioning_data_list =
                        reader.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>("gnssPositioningDataList")?
                }
                11 => ecgi = reader.optional::<Ecgi>("ecgi")?,
                12 => ncgi = reader.optional::<Ncgi>("ncgi")?,
                13 => remote_ue_ind = reader.optional::<Flag>("remoteUeInd")?,
                14 => serving_node = reader.optional::<NfInstanceId>("servingNode")?,
                15 => target_mme_name = reader.optional::<Fqdn>("targetMmeName")?,
                16 => target_mme_realm = reader.optional::<Fqdn>("targetMmeRealm")?,
                17 => utran_srvcc_ind = reader.optional::<bool>("utranSrvccInd")?,
                18 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                19 => barometric_pressure = reader.optional::<BarometricPressure>("barometricPressure")?,
                20 => altitude = reader.optional::<Altitude>("altitude")?,
                21 => hgmlc_callback_uri = reader.optional::<Uri>("hgmlcCallBackURI")?,
                22 => ldr_reference = reader.optional::<LdrReference>("ldrReference")?,
                23 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                24 => termination_cause = reader.optional::<TerminationCause>("terminationCause")?,
                25 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                26 => msc_server_id = reader.optional::<E164Number>("mscServerId")?,
                27 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                28 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                29 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                30 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                31 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                32 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                33 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                34 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                35 => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
                _ => {
                    add_provide_pos_infos =
                        reader.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addProvidePosInfos")?
                }
            }
        }
        if add_provide_pos_infos.is_none()
            && let Some(raw) = members.unknown.take_raw("addNotifiedPosInfos")
        {
            add_provide_pos_infos = reader
                .reread(&raw, |reader| reader.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addNotifiedPosInfos"))?;
        }
        let required_members = [("locationEvent", location_event.is_some())];
        let Some(location_event) = location_event else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            base: NotifiedPosInfo {
                location_event,
                supi,
                gpsi,
                pei,
                location_estimate,
                local_location_estimate,
                age_of_location_estimate,
                timestamp_of_location_estimate,
                velocity_estimate,
                positioning_data_list,
                gnss_positioning_data_list,
                ecgi,
                ncgi,
                remote_ue_ind: remote_ue_ind.is_some(),
                serving_node,
                target_mme_name,
                target_mme_realm,
                utran_srvcc_ind,
                civic_address,
                barometric_pressure,
                altitude,
                hgmlc_callback_uri,
                ldr_reference,
                serving_lmf_identification,
                termination_cause,
                achieved_qos,
                msc_server_id,
                ha_gnss_metrics,
                indoor_outdoor_ind,
                los_nlos_measure_ind,
                related_application_layer_id,
                distance_direction,
                relative_location_2d,
                relative_location_3d,
                relative_velocity,
                integrity_result,
                extensions: members.unknown,
            },
            add_provide_pos_infos,
        })
    }

    member_names!(
        ("locationEvent", 0),
        ("supi", 1),
        ("gpsi", 2),
        ("pei", 3),
        ("locationEstimate", 4),
        ("localLocationEstimate", 5),
        ("ageOfLocationEstimate", 6),
        ("timestampOfLocationEstimate", 7),
        ("velocityEstimate", 8),
        ("positioningDataList", 9),
        ("gnssPositioningDataList", 10),
        ("ecgi", 11),
        ("ncgi", 12),
        ("remoteUeInd", 13),
        ("servingNode", 14),
        ("targetMmeName", 15),
        ("targetMmeRealm", 16),
        ("utranSrvccInd", 17),
        ("civicAddress", 18),
        ("barometricPressure", 19),
        ("altitude", 20),
        ("hgmlcCallBackURI", 21),
        ("ldrReference", 22),
        ("servingLMFIdentification", 23),
        ("terminationCause", 24),
        ("achievedQos", 25),
        ("mscServerId", 26),
        ("haGnssMetrics", 27),
        ("indoorOutdoorInd", 28),
        ("losNlosMeasureInd", 29),
        ("relatedApplicationlayerId", 30),
        ("distanceDirection", 31),
        ("2dRelativeLocation", 32),
        ("3dRelativeLocation", 33),
        ("relativeVelocity", 34),
        ("integrityResult", 35),
        ("addProvidePosInfos", 36)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LocationEvent>("locationEvent", &self.base.location_event)?;
        visitor.optional::<Supi>("supi", &self.base.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.base.gpsi)?;
        visitor.optional::<Pei>("pei", &self.base.pei)?;
        visitor.optional::<GeographicArea>("locationEstimate", &self.base.location_estimate)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.base.local_location_estimate)?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.base.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.base.timestamp_of_location_estimate)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.base.velocity_estimate)?;
        visitor.optional::<List<PositioningMethodAndUsage, 0, 9>>(
            "positioningDataList",
            &self.base.positioning_data_list,
        )?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>(
            "gnssPositioningDataList",
            &self.base.gnss_positioning_data_list,
        )?;
        visitor.optional::<Ecgi>("ecgi", &self.base.ecgi)?;
        visitor.optional::<Ncgi>("ncgi", &self.base.ncgi)?;
        visitor.flag("remoteUeInd", self.base.remote_ue_ind)?;
        visitor.optional::<NfInstanceId>("servingNode", &self.base.serving_node)?;
        visitor.optional::<Fqdn>("targetMmeName", &self.base.target_mme_name)?;
        visitor.optional::<Fqdn>("targetMmeRealm", &self.base.target_mme_realm)?;
        visitor.optional::<bool>("utranSrvccInd", &self.base.utran_srvcc_ind)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.base.civic_address)?;
        visitor.optional::<BarometricPressure>("barometricPressure", &self.base.barometric_pressure)?;
        visitor.optional::<Altitude>("altitude", &self.base.altitude)?;
        visitor.optional::<Uri>("hgmlcCallBackURI", &self.base.hgmlc_callback_uri)?;
        visitor.optional::<LdrReference>("ldrReference", &self.base.ldr_reference)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.base.serving_lmf_identification)?;
        visitor.optional::<TerminationCause>("terminationCause", &self.base.termination_cause)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.base.achieved_qos)?;
        visitor.optional::<E164Number>("mscServerId", &self.base.msc_server_id)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.base.ha_gnss_metrics)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.base.indoor_outdoor_ind)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.base.los_nlos_measure_ind)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.base.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.base.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.base.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.base.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.base.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.base.integrity_result)?;
        visitor.optional::<List<NotifiedPosInfo, 1, UNBOUNDED>>("addProvidePosInfos", &self.add_provide_pos_infos)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.base.extensions
    }

    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        R::apply(&self.base)
    }
}

object_codec!(NotifiedPosInfoExt);
composite_impls!(NotifiedPosInfoExt, is_request: false);
schema_impl!(
    NotifiedPosInfoExt,
    "NotifiedPosInfoExt",
    r#"{"allOf":[{"$ref":"NotifiedPosInfo"},{"$ref":"AddNotifiedPosInfos"}]}"#,
    AddNotifiedPosInfos,
    NotifiedPosInfo
);

/// `ProblemDetailsProvidePosInfo` of TS 29.518. It extends [`ProblemDetails`], derefs to it, and is one flat
/// object on the wire.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ProblemDetailsProvidePosInfo {
    /// The members of the type that this one extends, and the unknown ones.
    pub base: ProblemDetails,
    /// Where the UE is, as a shape that also gives the uncertainty. `locationEstimate` on the wire.
    pub location_estimate: Option<GeographicArea>,
    /// Where the UE is in a local coordinate system, such as a factory's. `localLocationEstimate` on the wire.
    pub local_location_estimate: Option<Box<LocalArea>>,
    /// Whether the estimate is as accurate as was asked. `accuracyFulfilmentIndicator` on the wire.
    pub accuracy_fulfilment_indicator: Option<AccuracyFulfilmentIndicator>,
    /// How long ago the UE was there, in minutes. `ageOfLocationEstimate` on the wire.
    pub age_of_location_estimate: Option<AgeOfLocationEstimate>,
    /// When the UE was there. `timestampOfLocationEstimate` on the wire.
    pub timestamp_of_location_estimate: Option<DateTime>,
    /// `velocityEstimate` on the wire.
    pub velocity_estimate: Option<VelocityEstimate>,
    /// The methods other than satellites that were tried, and what came of each. `positioningDataList` on the wire.
    /// Items: 0 to 9.
    pub positioning_data_list: Option<Vec<PositioningMethodAndUsage>>,
    /// The satellite systems that were tried, and what came of each. `gnssPositioningDataList` on the wire. Items:
    /// 0 to 9.
    pub gnss_positioning_data_list: Option<Vec<GnssPositioningMethodAndUsage>>,
    /// `ecgi` on the wire.
    pub ecgi: Option<Ecgi>,
    /// `ncgi` on the wire.
    pub ncgi: Option<Ncgi>,
    /// `remoteUeInd` on the wire. It is sent only when true.
    pub remote_ue_ind: bool,
    /// `targetServingNode` on the wire.
    pub target_serving_node: Option<NfInstanceId>,
    /// `targetMmeName` on the wire.
    pub target_mme_name: Option<DiameterIdentity>,
    /// `targetMmeRealm` on the wire.
    pub target_mme_realm: Option<DiameterIdentity>,
    /// `utranSrvccInd` on the wire.
    pub utran_srvcc_ind: Option<bool>,
    /// The postal address of the place, where the network knows it. `civicAddress` on the wire.
    pub civic_address: Option<Box<CivicAddress>>,
    /// `barometricPressure` on the wire.
    pub barometric_pressure: Option<BarometricPressure>,
    /// The UE's height above the WGS 84 ellipsoid, in metres. `altitude` on the wire.
    pub altitude: Option<Altitude>,
    /// `servingLMFIdentification` on the wire.
    pub serving_lmf_identification: Option<LmfIdentification>,
    /// `locationPrivacyVerResult` on the wire.
    pub location_privacy_ver_result: Option<LocationPrivacyVerResult>,
    /// Which of the accuracies of a `MULTIPLE_QOS` request was met. `achievedQos` on the wire.
    pub achieved_qos: Option<MinorLocationQos>,
    /// `directReportInd` on the wire. Absent means `false`.
    pub direct_report_ind: Option<bool>,
    /// `acceptedPeriodicEventInfo` on the wire.
    pub accepted_periodic_event_info: Option<PeriodicEventInfo>,
    /// The quality of the fix, when it is a high-accuracy one from satellites. `haGnssMetrics` on the wire.
    pub ha_gnss_metrics: Option<HighAccuracyGnssMetrics>,
    /// Whether the UE is in a building, where that is known. `indoorOutdoorInd` on the wire.
    pub indoor_outdoor_ind: Option<IndoorOutdoorInd>,
    /// Whether the radio signals that were measured came by a direct path. `losNlosMeasureInd` on the wire.
    pub los_nlos_measure_ind: Option<LosNlosMeasureInd>,
    /// The other UE, to which the ranging results here refer. `relatedApplicationlayerId` on the wire.
    pub related_application_layer_id: Option<ApplicationLayerId>,
    /// The distance and the direction between the UE and the related UE. `distanceDirection` on the wire.
    pub distance_direction: Option<RangeDirection>,
    /// How uncertain the position relative to the related UE is, on the ground. `2dRelativeLocation` on the wire.
    pub relative_location_2d: Option<RelativeLocation2d>,
    /// How uncertain the position relative to the related UE is, with its height. `3dRelativeLocation` on the wire.
    pub relative_location_3d: Option<RelativeLocation3d>,
    /// How the UE moves, seen from the related UE. It needs `related_application_layer_id`. `relativeVelocity` on
    /// the wire.
    pub relative_velocity: Option<VelocityEstimate>,
    /// How far the position can be trusted. Expected when the request had `integrity_requirements`.
    /// `integrityResult` on the wire.
    pub integrity_result: Option<IntegrityResult>,
}

impl ProblemDetailsProvidePosInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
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

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.location_estimate = Some(value.into());
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.local_location_estimate = Some(Box::new(value.into()));
        self
    }

    /// Sets `accuracyFulfilmentIndicator`. Whether the estimate is as accurate as was asked.
    #[must_use]
    pub fn accuracy_fulfilment_indicator(mut self, value: impl Into<AccuracyFulfilmentIndicator>) -> Self {
        self.accuracy_fulfilment_indicator = Some(value.into());
        self
    }

    /// Sets `ageOfLocationEstimate`. How long ago the UE was there, in minutes.
    #[must_use]
    pub fn age_of_location_estimate(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.age_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `timestampOfLocationEstimate`. When the UE was there.
    #[must_use]
    pub fn timestamp_of_location_estimate(mut self, value: impl Into<DateTime>) -> Self {
        self.timestamp_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `positioningDataList`. The methods other than satellites that were tried, and what came of each.
    #[must_use]
    pub fn positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<PositioningMethodAndUsage>>,
    ) -> Self {
        self.positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gnssPositioningDataList`. The satellite systems that were tried, and what came of each.
    #[must_use]
    pub fn gnss_positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<GnssPositioningMethodAndUsage>>,
    ) -> Self {
        self.gnss_positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ecgi`.
    #[must_use]
    pub fn ecgi(mut self, value: impl Into<Ecgi>) -> Self {
        self.ecgi = Some(value.into());
        self
    }

    /// Sets `ncgi`.
    #[must_use]
    pub fn ncgi(mut self, value: impl Into<Ncgi>) -> Self {
        self.ncgi = Some(value.into());
        self
    }

    /// Sets `remoteUeInd`.
    #[must_use]
    pub fn remote_ue_ind(mut self, value: bool) -> Self {
        self.remote_ue_ind = value;
        self
    }

    /// Sets `targetServingNode`.
    #[must_use]
    pub fn target_serving_node(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.target_serving_node = Some(value.into());
        self
    }

    /// Sets `targetMmeName`.
    #[must_use]
    pub fn target_mme_name(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_name = Some(value.into());
        self
    }

    /// Sets `targetMmeRealm`.
    #[must_use]
    pub fn target_mme_realm(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_realm = Some(value.into());
        self
    }

    /// Sets `utranSrvccInd`.
    #[must_use]
    pub fn utran_srvcc_ind(mut self, value: bool) -> Self {
        self.utran_srvcc_ind = Some(value);
        self
    }

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `barometricPressure`.
    #[must_use]
    pub fn barometric_pressure(mut self, value: impl Into<BarometricPressure>) -> Self {
        self.barometric_pressure = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.altitude = Some(value.into());
        self
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `locationPrivacyVerResult`.
    #[must_use]
    pub fn location_privacy_ver_result(mut self, value: impl Into<LocationPrivacyVerResult>) -> Self {
        self.location_privacy_ver_result = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.achieved_qos = Some(value.into());
        self
    }

    /// Sets `directReportInd`.
    #[must_use]
    pub fn direct_report_ind(mut self, value: bool) -> Self {
        self.direct_report_ind = Some(value);
        self
    }

    /// `directReportInd`, or its default when it is absent.
    pub fn direct_report_ind_or_default(&self) -> bool {
        self.direct_report_ind.unwrap_or(false)
    }

    /// Sets `acceptedPeriodicEventInfo`.
    #[must_use]
    pub fn accepted_periodic_event_info(mut self, value: impl Into<PeriodicEventInfo>) -> Self {
        self.accepted_periodic_event_info = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `relatedApplicationlayerId`. The other UE, to which the ranging results here refer.
    #[must_use]
    pub fn related_application_layer_id(mut self, value: impl Into<ApplicationLayerId>) -> Self {
        self.related_application_layer_id = Some(value.into());
        self
    }

    /// Sets `distanceDirection`. The distance and the direction between the UE and the related UE.
    #[must_use]
    pub fn distance_direction(mut self, value: impl Into<RangeDirection>) -> Self {
        self.distance_direction = Some(value.into());
        self
    }

    /// Sets `2dRelativeLocation`. How uncertain the position relative to the related UE is, on the ground.
    #[must_use]
    pub fn relative_location_2d(mut self, value: impl Into<RelativeLocation2d>) -> Self {
        self.relative_location_2d = Some(value.into());
        self
    }

    /// Sets `3dRelativeLocation`. How uncertain the position relative to the related UE is, with its height.
    #[must_use]
    pub fn relative_location_3d(mut self, value: impl Into<RelativeLocation3d>) -> Self {
        self.relative_location_3d = Some(value.into());
        self
    }

    /// Sets `relativeVelocity`. How the UE moves, seen from the related UE. It needs
    /// `related_application_layer_id`.
    #[must_use]
    pub fn relative_velocity(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.relative_velocity = Some(value.into());
        self
    }

    /// Sets `integrityResult`. How far the position can be trusted. Expected when the request had
    /// `integrity_requirements`.
    #[must_use]
    pub fn integrity_result(mut self, value: impl Into<IntegrityResult>) -> Self {
        self.integrity_result = Some(value.into());
        self
    }
}

impl From<ProblemDetails> for ProblemDetailsProvidePosInfo {
    fn from(base: ProblemDetails) -> Self {
        Self {
            base,
            location_estimate: None,
            local_location_estimate: None,
            accuracy_fulfilment_indicator: None,
            age_of_location_estimate: None,
            timestamp_of_location_estimate: None,
            velocity_estimate: None,
            positioning_data_list: None,
            gnss_positioning_data_list: None,
            ecgi: None,
            ncgi: None,
            remote_ue_ind: false,
            target_serving_node: None,
            target_mme_name: None,
            target_mme_realm: None,
            utran_srvcc_ind: None,
            civic_address: None,
            barometric_pressure: None,
            altitude: None,
            serving_lmf_identification: None,
            location_privacy_ver_result: None,
            achieved_qos: None,
            direct_report_ind: None,
            accepted_periodic_event_info: None,
            ha_gnss_metrics: None,
            indoor_outdoor_ind: None,
            los_nlos_measure_ind: None,
            related_application_layer_id: None,
            distance_direction: None,
            relative_location_2d: None,
            relative_location_3d: None,
            relative_velocity: None,
            integrity_result: None,
        }
    }
}

impl std::ops::Deref for ProblemDetailsProvidePosInfo {
    type Target = ProblemDetails;

    fn deref(&self) -> &ProblemDetails {
        &self.base
    }
}

impl std::ops::DerefMut for ProblemDetailsProvidePosInfo {
    fn deref_mut(&mut self) -> &mut ProblemDetails {
        &mut self.base
    }
}

impl Object for ProblemDetailsProvidePosInfo {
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
        let mut location_estimate = None;
        let mut local_location_estimate = None;
        let mut accuracy_fulfilment_indicator = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut velocity_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut ecgi = None;
        let mut ncgi = None;
        let mut remote_ue_ind = None;
        let mut target_serving_node = None;
        let mut target_mme_name = None;
        let mut target_mme_realm = None;
        let mut utran_srvcc_ind = None;
        let mut civic_address = None;
        let mut barometric_pressure = None;
        let mut altitude = None;
        let mut serving_lmf_identification = None;
        let mut location_privacy_ver_result = None;
        let mut achieved_qos = None;
        let mut direct_report_ind = None;
        let mut accepted_periodic_event_info = None;
        let mut ha_gnss_metrics = None;
        let mut indoor_outdoor_ind = None;
        let mut los_nlos_measure_ind = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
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
                13 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                14 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                15 => {
                    accuracy_fulfilment_indicator =
                        reader.optional::<AccuracyFulfilmentIndicator>("accuracyFulfilmentIndicator")?
                }
                16 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                17 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                18 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                19 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList")?
                }
                20 => {
                    gnss_positioning_data_list =
                        reader.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>("gnssPositioningDataList")?
                }
                21 => ecgi = reader.optional::<Ecgi>("ecgi")?,
                22 => ncgi = reader.optional::<Ncgi>("ncgi")?,
                23 => remote_ue_ind = reader.optional::<Flag>("remoteUeInd")?,
                24 => target_serving_node = reader.optional::<NfInstanceId>("targetServingNode")?,
                25 => target_mme_name = reader.optional::<Fqdn>("targetMmeName")?,
                26 => target_mme_realm = reader.optional::<Fqdn>("targetMmeRealm")?,
                27 => utran_srvcc_ind = reader.optional::<bool>("utranSrvccInd")?,
                28 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                29 => barometric_pressure = reader.optional::<BarometricPressure>("barometricPressure")?,
                30 => altitude = reader.optional::<Altitude>("altitude")?,
                31 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                32 => {
                    location_privacy_ver_result =
                        reader.optional::<LocationPrivacyVerResult>("locationPrivacyVerResult")?
                }
                33 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                34 => direct_report_ind = reader.optional::<bool>("directReportInd")?,
                35 => {
                    accepted_periodic_event_info = reader.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo")?
                }
                36 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                37 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                38 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                39 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                40 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                41 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                42 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                43 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                _ => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
            }
        }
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
            location_estimate,
            local_location_estimate,
            accuracy_fulfilment_indicator,
            age_of_location_estimate,
            timestamp_of_location_estimate,
            velocity_estimate,
            positioning_data_list,
            gnss_positioning_data_list,
            ecgi,
            ncgi,
            remote_ue_ind: remote_ue_ind.is_some(),
            target_serving_node,
            target_mme_name,
            target_mme_realm,
            utran_srvcc_ind,
            civic_address,
            barometric_pressure,
            altitude,
            serving_lmf_identification,
            location_privacy_ver_result,
            achieved_qos,
            direct_report_ind,
            accepted_periodic_event_info,
            ha_gnss_metrics,
            indoor_outdoor_ind,
            los_nlos_measure_ind,
            related_application_layer_id,
            distance_direction,
            relative_location_2d,
            relative_location_3d,
            relative_velocity,
            integrity_result,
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
        ("locationEstimate", 13),
        ("localLocationEstimate", 14),
        ("accuracyFulfilmentIndicator", 15),
        ("ageOfLocationEstimate", 16),
        ("timestampOfLocationEstimate", 17),
        ("velocityEstimate", 18),
        ("positioningDataList", 19),
        ("gnssPositioningDataList", 20),
        ("ecgi", 21),
        ("ncgi", 22),
        ("remoteUeInd", 23),
        ("targetServingNode", 24),
        ("targetMmeName", 25),
        ("targetMmeRealm", 26),
        ("utranSrvccInd", 27),
        ("civicAddress", 28),
        ("barometricPressure", 29),
        ("altitude", 30),
        ("servingLMFIdentification", 31),
        ("locationPrivacyVerResult", 32),
        ("achievedQos", 33),
        ("directReportInd", 34),
        ("acceptedPeriodicEventInfo", 35),
        ("haGnssMetrics", 36),
        ("indoorOutdoorInd", 37),
        ("losNlosMeasureInd", 38),
        ("relatedApplicationlayerId", 39),
        ("distanceDirection", 40),
        ("2dRelativeLocation", 41),
        ("3dRelativeLocation", 42),
        ("relativeVelocity", 43),
        ("integrityResult", 44)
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
        visitor.optional::<GeographicArea>("locationEstimate", &self.location_estimate)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.local_location_estimate)?;
        visitor.optional::<AccuracyFulfilmentIndicator>(
            "accuracyFulfilmentIndicator",
            &self.accuracy_fulfilment_indicator,
        )?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.timestamp_of_location_estimate)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.velocity_estimate)?;
        visitor
            .optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList", &self.positioning_data_list)?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>(
            "gnssPositioningDataList",
            &self.gnss_positioning_data_list,
        )?;
        visitor.optional::<Ecgi>("ecgi", &self.ecgi)?;
        visitor.optional::<Ncgi>("ncgi", &self.ncgi)?;
        visitor.flag("remoteUeInd", self.remote_ue_ind)?;
        visitor.optional::<NfInstanceId>("targetServingNode", &self.target_serving_node)?;
        visitor.optional::<Fqdn>("targetMmeName", &self.target_mme_name)?;
        visitor.optional::<Fqdn>("targetMmeRealm", &self.target_mme_realm)?;
        visitor.optional::<bool>("utranSrvccInd", &self.utran_srvcc_ind)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.civic_address)?;
        visitor.optional::<BarometricPressure>("barometricPressure", &self.barometric_pressure)?;
        visitor.optional::<Altitude>("altitude", &self.altitude)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.serving_lmf_identification)?;
        visitor.optional::<LocationPrivacyVerResult>("locationPrivacyVerResult", &self.location_privacy_ver_result)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.achieved_qos)?;
        visitor.optional::<bool>("directReportInd", &self.direct_report_ind)?;
        visitor.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo", &self.accepted_periodic_event_info)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.ha_gnss_metrics)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.indoor_outdoor_ind)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.los_nlos_measure_ind)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.integrity_result)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.base.extensions
    }

    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        R::apply(&self.base)
    }
}

object_codec!(ProblemDetailsProvidePosInfo);
composite_impls!(ProblemDetailsProvidePosInfo, is_request: false);
schema_impl!(
    ProblemDetailsProvidePosInfo,
    "ProblemDetailsProvidePosInfo",
    r#"{"allOf":[{"$ref":"ProblemDetails"},{"$ref":"ProvidePosInfo"}]}"#,
    ProblemDetails,
    ProvidePosInfo
);

/// `ProvideLocInfo` of TS 29.518.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ProvideLocInfo {
    /// `currentLoc` on the wire.
    pub current_loc: Option<bool>,
    /// `location` on the wire.
    pub location: Option<UserLocation>,
    /// `additionalLocation` on the wire.
    pub additional_location: Option<UserLocation>,
    /// `geoInfo` on the wire.
    pub geo_info: Option<GeographicArea>,
    /// `locationAge` on the wire.
    pub location_age: Option<AgeOfLocationEstimate>,
    /// `ratType` on the wire.
    pub rat_type: Option<RatType>,
    /// `timezone` on the wire.
    pub timezone: Option<TimeZone>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `oldGuami` on the wire.
    pub old_guami: Option<Guami>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ProvideLocInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `currentLoc`.
    #[must_use]
    pub fn current_loc(mut self, value: bool) -> Self {
        self.current_loc = Some(value);
        self
    }

    /// Sets `location`.
    #[must_use]
    pub fn location(mut self, value: impl Into<UserLocation>) -> Self {
        self.location = Some(value.into());
        self
    }

    /// Sets `additionalLocation`.
    #[must_use]
    pub fn additional_location(mut self, value: impl Into<UserLocation>) -> Self {
        self.additional_location = Some(value.into());
        self
    }

    /// Sets `geoInfo`.
    #[must_use]
    pub fn geo_info(mut self, value: impl Into<GeographicArea>) -> Self {
        self.geo_info = Some(value.into());
        self
    }

    /// Sets `locationAge`.
    #[must_use]
    pub fn location_age(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.location_age = Some(value.into());
        self
    }

    /// Sets `ratType`.
    #[must_use]
    pub fn rat_type(mut self, value: impl Into<RatType>) -> Self {
        self.rat_type = Some(value.into());
        self
    }

    /// Sets `timezone`.
    #[must_use]
    pub fn timezone(mut self, value: impl Into<TimeZone>) -> Self {
        self.timezone = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `oldGuami`.
    #[must_use]
    pub fn old_guami(mut self, value: impl Into<Guami>) -> Self {
        self.old_guami = Some(value.into());
        self
    }
}

impl Object for ProvideLocInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut current_loc = None;
        let mut location = None;
        let mut additional_location = None;
        let mut geo_info = None;
        let mut location_age = None;
        let mut rat_type = None;
        let mut timezone = None;
        let mut supported_features = None;
        let mut old_guami = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => current_loc = reader.optional::<bool>("currentLoc")?,
                1 => location = reader.optional::<UserLocation>("location")?,
                2 => additional_location = reader.optional::<UserLocation>("additionalLocation")?,
                3 => geo_info = reader.optional::<GeographicArea>("geoInfo")?,
                4 => location_age = reader.optional::<AgeOfLocationEstimate>("locationAge")?,
                5 => rat_type = reader.optional::<RatType>("ratType")?,
                6 => timezone = reader.optional::<TimeZone>("timezone")?,
                7 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                _ => old_guami = reader.optional::<Guami>("oldGuami")?,
            }
        }
        Ok(Self {
            current_loc,
            location,
            additional_location,
            geo_info,
            location_age,
            rat_type,
            timezone,
            supported_features,
            old_guami,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("currentLoc", 0),
        ("location", 1),
        ("additionalLocation", 2),
        ("geoInfo", 3),
        ("locationAge", 4),
        ("ratType", 5),
        ("timezone", 6),
        ("supportedFeatures", 7),
        ("oldGuami", 8)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<bool>("currentLoc", &self.current_loc)?;
        visitor.optional::<UserLocation>("location", &self.location)?;
        visitor.optional::<UserLocation>("additionalLocation", &self.additional_location)?;
        visitor.optional::<GeographicArea>("geoInfo", &self.geo_info)?;
        visitor.optional::<AgeOfLocationEstimate>("locationAge", &self.location_age)?;
        visitor.optional::<RatType>("ratType", &self.rat_type)?;
        visitor.optional::<TimeZone>("timezone", &self.timezone)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<Guami>("oldGuami", &self.old_guami)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ProvideLocInfo);
composite_impls!(ProvideLocInfo, is_request: false);
schema_impl!(
    ProvideLocInfo,
    "ProvideLocInfo",
    r#"{"type":"object","properties":{"currentLoc":{"type":"boolean"},"location":{"$ref":"UserLocation"},"additionalLocation":{"$ref":"UserLocation"},"geoInfo":{"$ref":"GeographicArea"},"locationAge":{"$ref":"AgeOfLocationEstimate"},"ratType":{"$ref":"RatType"},"timezone":{"$ref":"TimeZone"},"supportedFeatures":{"$ref":"SupportedFeatures"},"oldGuami":{"$ref":"Guami"}}}"#,
    AgeOfLocationEstimate,
    GeographicArea,
    Guami,
    RatType,
    SupportedFeatures,
    TimeZone,
    UserLocation
);

/// `ProvideLocationInfo.parameters` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ProvideLocationInfoParameters {
    /// `ueContextId` on the wire.
    pub ue_context_id: ProvideLocationInfoUeContextId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ProvideLocationInfoParameters {
    /// With the required members, and no other.
    pub fn new(ue_context_id: impl Into<ProvideLocationInfoUeContextId>) -> Self {
        Self { ue_context_id: ue_context_id.into(), extensions: Extensions::new() }
    }
}

impl Object for ProvideLocationInfoParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_context_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_context_id = reader.required::<ProvideLocationInfoUeContextId>("ueContextId")?;
        }
        let required_members = [("ueContextId", ue_context_id.is_some())];
        let Some(ue_context_id) = ue_context_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_context_id, extensions: members.unknown })
    }

    member_names!(("ueContextId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ProvideLocationInfoUeContextId>("ueContextId", &self.ue_context_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ProvideLocationInfoParameters);
composite_impls!(ProvideLocationInfoParameters, is_request: false);
schema_impl!(
    ProvideLocationInfoParameters,
    "ProvideLocationInfo.parameters",
    r#"{"type":"object","properties":{"ueContextId":{"type":"string","pattern":"^(imsi-[0-9]{5,15}|nai-.+|gli-.+|gci-.+|imei-[0-9]{15}|imeisv-[0-9]{16}|.+)$"}},"required":["ueContextId"]}"#
);

/// `ProvidePosInfo` of TS 29.518.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ProvidePosInfo {
    /// Where the UE is, as a shape that also gives the uncertainty. `locationEstimate` on the wire.
    pub location_estimate: Option<GeographicArea>,
    /// Where the UE is in a local coordinate system, such as a factory's. `localLocationEstimate` on the wire.
    pub local_location_estimate: Option<Box<LocalArea>>,
    /// Whether the estimate is as accurate as was asked. `accuracyFulfilmentIndicator` on the wire.
    pub accuracy_fulfilment_indicator: Option<AccuracyFulfilmentIndicator>,
    /// How long ago the UE was there, in minutes. `ageOfLocationEstimate` on the wire.
    pub age_of_location_estimate: Option<AgeOfLocationEstimate>,
    /// When the UE was there. `timestampOfLocationEstimate` on the wire.
    pub timestamp_of_location_estimate: Option<DateTime>,
    /// `velocityEstimate` on the wire.
    pub velocity_estimate: Option<VelocityEstimate>,
    /// The methods other than satellites that were tried, and what came of each. `positioningDataList` on the wire.
    /// Items: 0 to 9.
    pub positioning_data_list: Option<Vec<PositioningMethodAndUsage>>,
    /// The satellite systems that were tried, and what came of each. `gnssPositioningDataList` on the wire. Items:
    /// 0 to 9.
    pub gnss_positioning_data_list: Option<Vec<GnssPositioningMethodAndUsage>>,
    /// `ecgi` on the wire.
    pub ecgi: Option<Ecgi>,
    /// `ncgi` on the wire.
    pub ncgi: Option<Ncgi>,
    /// `remoteUeInd` on the wire. It is sent only when true.
    pub remote_ue_ind: bool,
    /// `targetServingNode` on the wire.
    pub target_serving_node: Option<NfInstanceId>,
    /// `targetMmeName` on the wire.
    pub target_mme_name: Option<DiameterIdentity>,
    /// `targetMmeRealm` on the wire.
    pub target_mme_realm: Option<DiameterIdentity>,
    /// `utranSrvccInd` on the wire.
    pub utran_srvcc_ind: Option<bool>,
    /// The postal address of the place, where the network knows it. `civicAddress` on the wire.
    pub civic_address: Option<Box<CivicAddress>>,
    /// `barometricPressure` on the wire.
    pub barometric_pressure: Option<BarometricPressure>,
    /// The UE's height above the WGS 84 ellipsoid, in metres. `altitude` on the wire.
    pub altitude: Option<Altitude>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `servingLMFIdentification` on the wire.
    pub serving_lmf_identification: Option<LmfIdentification>,
    /// `locationPrivacyVerResult` on the wire.
    pub location_privacy_ver_result: Option<LocationPrivacyVerResult>,
    /// Which of the accuracies of a `MULTIPLE_QOS` request was met. `achievedQos` on the wire.
    pub achieved_qos: Option<MinorLocationQos>,
    /// `directReportInd` on the wire. Absent means `false`.
    pub direct_report_ind: Option<bool>,
    /// `acceptedPeriodicEventInfo` on the wire.
    pub accepted_periodic_event_info: Option<PeriodicEventInfo>,
    /// The quality of the fix, when it is a high-accuracy one from satellites. `haGnssMetrics` on the wire.
    pub ha_gnss_metrics: Option<HighAccuracyGnssMetrics>,
    /// Whether the UE is in a building, where that is known. `indoorOutdoorInd` on the wire.
    pub indoor_outdoor_ind: Option<IndoorOutdoorInd>,
    /// Whether the radio signals that were measured came by a direct path. `losNlosMeasureInd` on the wire.
    pub los_nlos_measure_ind: Option<LosNlosMeasureInd>,
    /// The other UE, to which the ranging results here refer. `relatedApplicationlayerId` on the wire.
    pub related_application_layer_id: Option<ApplicationLayerId>,
    /// The distance and the direction between the UE and the related UE. `distanceDirection` on the wire.
    pub distance_direction: Option<RangeDirection>,
    /// How uncertain the position relative to the related UE is, on the ground. `2dRelativeLocation` on the wire.
    pub relative_location_2d: Option<RelativeLocation2d>,
    /// How uncertain the position relative to the related UE is, with its height. `3dRelativeLocation` on the wire.
    pub relative_location_3d: Option<RelativeLocation3d>,
    /// How the UE moves, seen from the related UE. It needs `related_application_layer_id`. `relativeVelocity` on
    /// the wire.
    pub relative_velocity: Option<VelocityEstimate>,
    /// How far the position can be trusted. Expected when the request had `integrity_requirements`.
    /// `integrityResult` on the wire.
    pub integrity_result: Option<IntegrityResult>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ProvidePosInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.location_estimate = Some(value.into());
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.local_location_estimate = Some(Box::new(value.into()));
        self
    }

    /// Sets `accuracyFulfilmentIndicator`. Whether the estimate is as accurate as was asked.
    #[must_use]
    pub fn accuracy_fulfilment_indicator(mut self, value: impl Into<AccuracyFulfilmentIndicator>) -> Self {
        self.accuracy_fulfilment_indicator = Some(value.into());
        self
    }

    /// Sets `ageOfLocationEstimate`. How long ago the UE was there, in minutes.
    #[must_use]
    pub fn age_of_location_estimate(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.age_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `timestampOfLocationEstimate`. When the UE was there.
    #[must_use]
    pub fn timestamp_of_location_estimate(mut self, value: impl Into<DateTime>) -> Self {
        self.timestamp_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `positioningDataList`. The methods other than satellites that were tried, and what came of each.
    #[must_use]
    pub fn positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<PositioningMethodAndUsage>>,
    ) -> Self {
        self.positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gnssPositioningDataList`. The satellite systems that were tried, and what came of each.
    #[must_use]
    pub fn gnss_positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<GnssPositioningMethodAndUsage>>,
    ) -> Self {
        self.gnss_positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ecgi`.
    #[must_use]
    pub fn ecgi(mut self, value: impl Into<Ecgi>) -> Self {
        self.ecgi = Some(value.into());
        self
    }

    /// Sets `ncgi`.
    #[must_use]
    pub fn ncgi(mut self, value: impl Into<Ncgi>) -> Self {
        self.ncgi = Some(value.into());
        self
    }

    /// Sets `remoteUeInd`.
    #[must_use]
    pub fn remote_ue_ind(mut self, value: bool) -> Self {
        self.remote_ue_ind = value;
        self
    }

    /// Sets `targetServingNode`.
    #[must_use]
    pub fn target_serving_node(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.target_serving_node = Some(value.into());
        self
    }

    /// Sets `targetMmeName`.
    #[must_use]
    pub fn target_mme_name(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_name = Some(value.into());
        self
    }

    /// Sets `targetMmeRealm`.
    #[must_use]
    pub fn target_mme_realm(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.target_mme_realm = Some(value.into());
        self
    }

    /// Sets `utranSrvccInd`.
    #[must_use]
    pub fn utran_srvcc_ind(mut self, value: bool) -> Self {
        self.utran_srvcc_ind = Some(value);
        self
    }

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `barometricPressure`.
    #[must_use]
    pub fn barometric_pressure(mut self, value: impl Into<BarometricPressure>) -> Self {
        self.barometric_pressure = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.altitude = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `locationPrivacyVerResult`.
    #[must_use]
    pub fn location_privacy_ver_result(mut self, value: impl Into<LocationPrivacyVerResult>) -> Self {
        self.location_privacy_ver_result = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.achieved_qos = Some(value.into());
        self
    }

    /// Sets `directReportInd`.
    #[must_use]
    pub fn direct_report_ind(mut self, value: bool) -> Self {
        self.direct_report_ind = Some(value);
        self
    }

    /// `directReportInd`, or its default when it is absent.
    pub fn direct_report_ind_or_default(&self) -> bool {
        self.direct_report_ind.unwrap_or(false)
    }

    /// Sets `acceptedPeriodicEventInfo`.
    #[must_use]
    pub fn accepted_periodic_event_info(mut self, value: impl Into<PeriodicEventInfo>) -> Self {
        self.accepted_periodic_event_info = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `relatedApplicationlayerId`. The other UE, to which the ranging results here refer.
    #[must_use]
    pub fn related_application_layer_id(mut self, value: impl Into<ApplicationLayerId>) -> Self {
        self.related_application_layer_id = Some(value.into());
        self
    }

    /// Sets `distanceDirection`. The distance and the direction between the UE and the related UE.
    #[must_use]
    pub fn distance_direction(mut self, value: impl Into<RangeDirection>) -> Self {
        self.distance_direction = Some(value.into());
        self
    }

    /// Sets `2dRelativeLocation`. How uncertain the position relative to the related UE is, on the ground.
    #[must_use]
    pub fn relative_location_2d(mut self, value: impl Into<RelativeLocation2d>) -> Self {
        self.relative_location_2d = Some(value.into());
        self
    }

    /// Sets `3dRelativeLocation`. How uncertain the position relative to the related UE is, with its height.
    #[must_use]
    pub fn relative_location_3d(mut self, value: impl Into<RelativeLocation3d>) -> Self {
        self.relative_location_3d = Some(value.into());
        self
    }

    /// Sets `relativeVelocity`. How the UE moves, seen from the related UE. It needs
    /// `related_application_layer_id`.
    #[must_use]
    pub fn relative_velocity(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.relative_velocity = Some(value.into());
        self
    }

    /// Sets `integrityResult`. How far the position can be trusted. Expected when the request had
    /// `integrity_requirements`.
    #[must_use]
    pub fn integrity_result(mut self, value: impl Into<IntegrityResult>) -> Self {
        self.integrity_result = Some(value.into());
        self
    }
}

impl Object for ProvidePosInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut location_estimate = None;
        let mut local_location_estimate = None;
        let mut accuracy_fulfilment_indicator = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut velocity_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut ecgi = None;
        let mut ncgi = None;
        let mut remote_ue_ind = None;
        let mut target_serving_node = None;
        let mut target_mme_name = None;
        let mut target_mme_realm = None;
        let mut utran_srvcc_ind = None;
        let mut civic_address = None;
        let mut barometric_pressure = None;
        let mut altitude = None;
        let mut supported_features = None;
        let mut serving_lmf_identification = None;
        let mut location_privacy_ver_result = None;
        let mut achieved_qos = None;
        let mut direct_report_ind = None;
        let mut accepted_periodic_event_info = None;
        let mut ha_gnss_metrics = None;
        let mut indoor_outdoor_ind = None;
        let mut los_nlos_measure_ind = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                1 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                2 => {
                    accuracy_fulfilment_indicator =
                        reader.optional::<AccuracyFulfilmentIndicator>("accuracyFulfilmentIndicator")?
                }
                3 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                4 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                5 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                6 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList")?
                }
                7 => {
                    gnss_positioning_data_list =
                        reader.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>("gnssPositioningDataList")?
                }
                8 => ecgi = reader.optional::<Ecgi>("ecgi")?,
                9 => ncgi = reader.optional::<Ncgi>("ncgi")?,
                10 => remote_ue_ind = reader.optional::<Flag>("remoteUeInd")?,
                11 => target_serving_node = reader.optional::<NfInstanceId>("targetServingNode")?,
                12 => target_mme_name = reader.optional::<Fqdn>("targetMmeName")?,
                13 => target_mme_realm = reader.optional::<Fqdn>("targetMmeRealm")?,
                14 => utran_srvcc_ind = reader.optional::<bool>("utranSrvccInd")?,
                15 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                16 => barometric_pressure = reader.optional::<BarometricPressure>("barometricPressure")?,
                17 => altitude = reader.optional::<Altitude>("altitude")?,
                18 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                19 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                20 => {
                    location_privacy_ver_result =
                        reader.optional::<LocationPrivacyVerResult>("locationPrivacyVerResult")?
                }
                21 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                22 => direct_report_ind = reader.optional::<bool>("directReportInd")?,
                23 => {
                    accepted_periodic_event_info = reader.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo")?
                }
                24 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                25 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                26 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                27 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                28 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                29 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                30 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                31 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                _ => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
            }
        }
        Ok(Self {
            location_estimate,
            local_location_estimate,
            accuracy_fulfilment_indicator,
            age_of_location_estimate,
            timestamp_of_location_estimate,
            velocity_estimate,
            positioning_data_list,
            gnss_positioning_data_list,
            ecgi,
            ncgi,
            remote_ue_ind: remote_ue_ind.is_some(),
            target_serving_node,
            target_mme_name,
            target_mme_realm,
            utran_srvcc_ind,
            civic_address,
            barometric_pressure,
            altitude,
            supported_features,
            serving_lmf_identification,
            location_privacy_ver_result,
            achieved_qos,
            direct_report_ind,
            accepted_periodic_event_info,
            ha_gnss_metrics,
            indoor_outdoor_ind,
            los_nlos_measure_ind,
            related_application_layer_id,
            distance_direction,
            relative_location_2d,
            relative_location_3d,
            relative_velocity,
            integrity_result,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("locationEstimate", 0),
        ("localLocationEstimate", 1),
        ("accuracyFulfilmentIndicator", 2),
        ("ageOfLocationEstimate", 3),
        ("timestampOfLocationEstimate", 4),
        ("velocityEstimate", 5),
        ("positioningDataList", 6),
        ("gnssPositioningDataList", 7),
        ("ecgi", 8),
        ("ncgi", 9),
        ("remoteUeInd", 10),
        ("targetServingNode", 11),
        ("targetMmeName", 12),
        ("targetMmeRealm", 13),
        ("utranSrvccInd", 14),
        ("civicAddress", 15),
        ("barometricPressure", 16),
        ("altitude", 17),
        ("supportedFeatures", 18),
        ("servingLMFIdentification", 19),
        ("locationPrivacyVerResult", 20),
        ("achievedQos", 21),
        ("directReportInd", 22),
        ("acceptedPeriodicEventInfo", 23),
        ("haGnssMetrics", 24),
        ("indoorOutdoorInd", 25),
        ("losNlosMeasureInd", 26),
        ("relatedApplicationlayerId", 27),
        ("distanceDirection", 28),
        ("2dRelativeLocation", 29),
        ("3dRelativeLocation", 30),
        ("relativeVelocity", 31),
        ("integrityResult", 32)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<GeographicArea>("locationEstimate", &self.location_estimate)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.local_location_estimate)?;
        visitor.optional::<AccuracyFulfilmentIndicator>(
            "accuracyFulfilmentIndicator",
            &self.accuracy_fulfilment_indicator,
        )?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.timestamp_of_location_estimate)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.velocity_estimate)?;
        visitor
            .optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList", &self.positioning_data_list)?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>(
            "gnssPositioningDataList",
            &self.gnss_positioning_data_list,
        )?;
        visitor.optional::<Ecgi>("ecgi", &self.ecgi)?;
        visitor.optional::<Ncgi>("ncgi", &self.ncgi)?;
        visitor.flag("remoteUeInd", self.remote_ue_ind)?;
        visitor.optional::<NfInstanceId>("targetServingNode", &self.target_serving_node)?;
        visitor.optional::<Fqdn>("targetMmeName", &self.target_mme_name)?;
        visitor.optional::<Fqdn>("targetMmeRealm", &self.target_mme_realm)?;
        visitor.optional::<bool>("utranSrvccInd", &self.utran_srvcc_ind)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.civic_address)?;
        visitor.optional::<BarometricPressure>("barometricPressure", &self.barometric_pressure)?;
        visitor.optional::<Altitude>("altitude", &self.altitude)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.serving_lmf_identification)?;
        visitor.optional::<LocationPrivacyVerResult>("locationPrivacyVerResult", &self.location_privacy_ver_result)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.achieved_qos)?;
        visitor.optional::<bool>("directReportInd", &self.direct_report_ind)?;
        visitor.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo", &self.accepted_periodic_event_info)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.ha_gnss_metrics)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.indoor_outdoor_ind)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.los_nlos_measure_ind)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.integrity_result)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ProvidePosInfo);
composite_impls!(ProvidePosInfo, is_request: false);
schema_impl!(
    ProvidePosInfo,
    "ProvidePosInfo",
    r#"{"type":"object","properties":{"locationEstimate":{"$ref":"GeographicArea"},"localLocationEstimate":{"$ref":"LocalArea"},"accuracyFulfilmentIndicator":{"$ref":"AccuracyFulfilmentIndicator"},"ageOfLocationEstimate":{"$ref":"AgeOfLocationEstimate"},"timestampOfLocationEstimate":{"$ref":"DateTime"},"velocityEstimate":{"$ref":"VelocityEstimate"},"positioningDataList":{"type":"array","items":{"$ref":"PositioningMethodAndUsage"},"maxItems":9,"minItems":0},"gnssPositioningDataList":{"type":"array","items":{"$ref":"GnssPositioningMethodAndUsage"},"maxItems":9,"minItems":0},"ecgi":{"$ref":"Ecgi"},"ncgi":{"$ref":"Ncgi"},"remoteUeInd":{"type":"boolean","enum":[true]},"targetServingNode":{"$ref":"NfInstanceId"},"targetMmeName":{"allOf":[{"$ref":"Fqdn"}]},"targetMmeRealm":{"allOf":[{"$ref":"Fqdn"}]},"utranSrvccInd":{"type":"boolean"},"civicAddress":{"$ref":"CivicAddress"},"barometricPressure":{"$ref":"BarometricPressure"},"altitude":{"$ref":"Altitude"},"supportedFeatures":{"$ref":"SupportedFeatures"},"servingLMFIdentification":{"$ref":"LmfIdentification"},"locationPrivacyVerResult":{"$ref":"LocationPrivacyVerResult"},"achievedQos":{"$ref":"MinorLocationQos"},"directReportInd":{"type":"boolean","default":false},"acceptedPeriodicEventInfo":{"$ref":"PeriodicEventInfo"},"haGnssMetrics":{"$ref":"HighAccuracyGnssMetrics"},"indoorOutdoorInd":{"$ref":"IndoorOutdoorInd"},"losNlosMeasureInd":{"$ref":"LosNlosMeasureInd"},"relatedApplicationlayerId":{"$ref":"ApplicationLayerId"},"distanceDirection":{"$ref":"RangeDirection"},"2dRelativeLocation":{"$ref":"RelativeLocation2d"},"3dRelativeLocation":{"$ref":"RelativeLocation3d"},"relativeVelocity":{"$ref":"VelocityEstimate"},"integrityResult":{"$ref":"IntegrityResult"}}}"#,
    AccuracyFulfilmentIndicator,
    AgeOfLocationEstimate,
    Altitude,
    ApplicationLayerId,
    BarometricPressure,
    CivicAddress,
    DateTime,
    Ecgi,
    Fqdn,
    GeographicArea,
    GnssPositioningMethodAndUsage,
    HighAccuracyGnssMetrics,
    IndoorOutdoorInd,
    IntegrityResult,
    LmfIdentification,
    LocalArea,
    LocationPrivacyVerResult,
    LosNlosMeasureInd,
    MinorLocationQos,
    Ncgi,
    NfInstanceId,
    PeriodicEventInfo,
    PositioningMethodAndUsage,
    RangeDirection,
    RelativeLocation2d,
    RelativeLocation3d,
    SupportedFeatures,
    VelocityEstimate
);

/// `ProvidePosInfoExt` of TS 29.518. It extends [`ProvidePosInfo`], derefs to it, and is one flat object on the
/// wire.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ProvidePosInfoExt {
    /// The members of the type that this one extends, and the unknown ones.
    pub base: ProvidePosInfo,
    /// `addProvidePosInfos` on the wire. Items: at least 1.
    pub add_provide_pos_infos: Option<Vec<ProvidePosInfo>>,
}

impl ProvidePosInfoExt {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.base.location_estimate = Some(value.into());
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.base.local_location_estimate = Some(Box::new(value.into()));
        self
    }

    /// Sets `accuracyFulfilmentIndicator`. Whether the estimate is as accurate as was asked.
    #[must_use]
    pub fn accuracy_fulfilment_indicator(mut self, value: impl Into<AccuracyFulfilmentIndicator>) -> Self {
        self.base.accuracy_fulfilment_indicator = Some(value.into());
        self
    }

    /// Sets `ageOfLocationEstimate`. How long ago the UE was there, in minutes.
    #[must_use]
    pub fn age_of_location_estimate(mut self, value: impl Into<AgeOfLocationEstimate>) -> Self {
        self.base.age_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `timestampOfLocationEstimate`. When the UE was there.
    #[must_use]
    pub fn timestamp_of_location_estimate(mut self, value: impl Into<DateTime>) -> Self {
        self.base.timestamp_of_location_estimate = Some(value.into());
        self
    }

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.base.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `positioningDataList`. The methods other than satellites that were tried, and what came of each.
    #[must_use]
    pub fn positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<PositioningMethodAndUsage>>,
    ) -> Self {
        self.base.positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `gnssPositioningDataList`. The satellite systems that were tried, and what came of each.
    #[must_use]
    pub fn gnss_positioning_data_list(
        mut self,
        value: impl IntoIterator<Item = impl Into<GnssPositioningMethodAndUsage>>,
    ) -> Self {
        self.base.gnss_positioning_data_list = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `ecgi`.
    #[must_use]
    pub fn ecgi(mut self, value: impl Into<Ecgi>) -> Self {
        self.base.ecgi = Some(value.into());
        self
    }

    /// Sets `ncgi`.
    #[must_use]
    pub fn ncgi(mut self, value: impl Into<Ncgi>) -> Self {
        self.base.ncgi = Some(value.into());
        self
    }

    /// Sets `remoteUeInd`.
    #[must_use]
    pub fn remote_ue_ind(mut self, value: bool) -> Self {
        self.base.remote_ue_ind = value;
        self
    }

    /// Sets `targetServingNode`.
    #[must_use]
    pub fn target_serving_node(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.base.target_serving_node = Some(value.into());
        self
    }

    /// Sets `targetMmeName`.
    #[must_use]
    pub fn target_mme_name(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.base.target_mme_name = Some(value.into());
        self
    }

    /// Sets `targetMmeRealm`.
    #[must_use]
    pub fn target_mme_realm(mut self, value: impl Into<DiameterIdentity>) -> Self {
        self.base.target_mme_realm = Some(value.into());
        self
    }

    /// Sets `utranSrvccInd`.
    #[must_use]
    pub fn utran_srvcc_ind(mut self, value: bool) -> Self {
        self.base.utran_srvcc_ind = Some(value);
        self
    }

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.base.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `barometricPressure`.
    #[must_use]
    pub fn barometric_pressure(mut self, value: impl Into<BarometricPressure>) -> Self {
        self.base.barometric_pressure = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.base.altitude = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.base.supported_features = Some(value.into());
        self
    }

    /// Sets `servingLMFIdentification`.
    #[must_use]
    pub fn serving_lmf_identification(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.base.serving_lmf_identification = Some(value.into());
        self
    }

    /// Sets `locationPrivacyVerResult`.
    #[must_use]
    pub fn location_privacy_ver_result(mut self, value: impl Into<LocationPrivacyVerResult>) -> Self {
        self.base.location_privacy_ver_result = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.base.achieved_qos = Some(value.into());
        self
    }

    /// Sets `directReportInd`.
    #[must_use]
    pub fn direct_report_ind(mut self, value: bool) -> Self {
        self.base.direct_report_ind = Some(value);
        self
    }

    /// Sets `acceptedPeriodicEventInfo`.
    #[must_use]
    pub fn accepted_periodic_event_info(mut self, value: impl Into<PeriodicEventInfo>) -> Self {
        self.base.accepted_periodic_event_info = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.base.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.base.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.base.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `relatedApplicationlayerId`. The other UE, to which the ranging results here refer.
    #[must_use]
    pub fn related_application_layer_id(mut self, value: impl Into<ApplicationLayerId>) -> Self {
        self.base.related_application_layer_id = Some(value.into());
        self
    }

    /// Sets `distanceDirection`. The distance and the direction between the UE and the related UE.
    #[must_use]
    pub fn distance_direction(mut self, value: impl Into<RangeDirection>) -> Self {
        self.base.distance_direction = Some(value.into());
        self
    }

    /// Sets `2dRelativeLocation`. How uncertain the position relative to the related UE is, on the ground.
    #[must_use]
    pub fn relative_location_2d(mut self, value: impl Into<RelativeLocation2d>) -> Self {
        self.base.relative_location_2d = Some(value.into());
        self
    }

    /// Sets `3dRelativeLocation`. How uncertain the position relative to the related UE is, with its height.
    #[must_use]
    pub fn relative_location_3d(mut self, value: impl Into<RelativeLocation3d>) -> Self {
        self.base.relative_location_3d = Some(value.into());
        self
    }

    /// Sets `relativeVelocity`. How the UE moves, seen from the related UE. It needs
    /// `related_application_layer_id`.
    #[must_use]
    pub fn relative_velocity(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.base.relative_velocity = Some(value.into());
        self
    }

    /// Sets `integrityResult`. How far the position can be trusted. Expected when the request had
    /// `integrity_requirements`.
    #[must_use]
    pub fn integrity_result(mut self, value: impl Into<IntegrityResult>) -> Self {
        self.base.integrity_result = Some(value.into());
        self
    }

    /// Sets `addProvidePosInfos`.
    #[must_use]
    pub fn add_provide_pos_infos(mut self, value: impl IntoIterator<Item = impl Into<ProvidePosInfo>>) -> Self {
        self.add_provide_pos_infos = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl From<ProvidePosInfo> for ProvidePosInfoExt {
    fn from(base: ProvidePosInfo) -> Self {
        Self { base, add_provide_pos_infos: None }
    }
}

impl std::ops::Deref for ProvidePosInfoExt {
    type Target = ProvidePosInfo;

    fn deref(&self) -> &ProvidePosInfo {
        &self.base
    }
}

impl std::ops::DerefMut for ProvidePosInfoExt {
    fn deref_mut(&mut self) -> &mut ProvidePosInfo {
        &mut self.base
    }
}

impl Object for ProvidePosInfoExt {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut location_estimate = None;
        let mut local_location_estimate = None;
        let mut accuracy_fulfilment_indicator = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut velocity_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut ecgi = None;
        let mut ncgi = None;
        let mut remote_ue_ind = None;
        let mut target_serving_node = None;
        let mut target_mme_name = None;
        let mut target_mme_realm = None;
        let mut utran_srvcc_ind = None;
        let mut civic_address = None;
        let mut barometric_pressure = None;
        let mut altitude = None;
        let mut supported_features = None;
        let mut serving_lmf_identification = None;
        let mut location_privacy_ver_result = None;
        let mut achieved_qos = None;
        let mut direct_report_ind = None;
        let mut accepted_periodic_event_info = None;
        let mut ha_gnss_metrics = None;
        let mut indoor_outdoor_ind = None;
        let mut los_nlos_measure_ind = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut add_provide_pos_infos = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                1 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                2 => {
                    accuracy_fulfilment_indicator =
                        reader.optional::<AccuracyFulfilmentIndicator>("accuracyFulfilmentIndicator")?
                }
                3 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                4 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                5 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                6 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 0, 9>>("positioningDataList")?
                }
                7 => {
                    gnss_positioning_data_list =
                        reader.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>("gnssPositioningDataList")?
                }
                8 => ecgi = reader.optional::<Ecgi>("ecgi")?,
                9 => ncgi = reader.optional::<Ncgi>("ncgi")?,
                10 => remote_ue_ind = reader.optional::<Flag>("remoteUeInd")?,
                11 => target_serving_node = reader.optional::<NfInstanceId>("targetServingNode")?,
                12 => target_mme_name = reader.optional::<Fqdn>("targetMmeName")?,
                13 => target_mme_realm = reader.optional::<Fqdn>("targetMmeRealm")?,
                14 => utran_srvcc_ind = reader.optional::<bool>("utranSrvccInd")?,
                15 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                16 => barometric_pressure = reader.optional::<BarometricPressure>("barometricPressure")?,
                17 => altitude = reader.optional::<Altitude>("altitude")?,
                18 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                19 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFIdentification")?,
                20 => {
                    location_privacy_ver_result =
                        reader.optional::<LocationPrivacyVerResult>("locationPrivacyVerResult")?
                }
                21 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                22 => direct_report_ind = reader.optional::<bool>("directReportInd")?,
                23 => {
                    accepted_periodic_event_info = reader.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo")?
                }
                24 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                25 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                26 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                27 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                28 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                29 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                30 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                31 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                32 => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
                _ => {
                    add_provide_pos_infos =
                        reader.optional::<List<ProvidePosInfo, 1, UNBOUNDED>>("addProvidePosInfos")?
                }
            }
        }
        Ok(Self {
            base: ProvidePosInfo {
                location_estimate,
                local_location_estimate,
                accuracy_fulfilment_indicator,
                age_of_location_estimate,
                timestamp_of_location_estimate,
                velocity_estimate,
                positioning_data_list,
                gnss_positioning_data_list,
                ecgi,
                ncgi,
                remote_ue_ind: remote_ue_ind.is_some(),
                target_serving_node,
                target_mme_name,
                target_mme_realm,
                utran_srvcc_ind,
                civic_address,
                barometric_pressure,
                altitude,
                supported_features,
                serving_lmf_identification,
                location_privacy_ver_result,
                achieved_qos,
                direct_report_ind,
                accepted_periodic_event_info,
                ha_gnss_metrics,
                indoor_outdoor_ind,
                los_nlos_measure_ind,
                related_application_layer_id,
                distance_direction,
                relative_location_2d,
                relative_location_3d,
                relative_velocity,
                integrity_result,
                extensions: members.unknown,
            },
            add_provide_pos_infos,
        })
    }

    member_names!(
        ("locationEstimate", 0),
        ("localLocationEstimate", 1),
        ("accuracyFulfilmentIndicator", 2),
        ("ageOfLocationEstimate", 3),
        ("timestampOfLocationEstimate", 4),
        ("velocityEstimate", 5),
        ("positioningDataList", 6),
        ("gnssPositioningDataList", 7),
        ("ecgi", 8),
        ("ncgi", 9),
        ("remoteUeInd", 10),
        ("targetServingNode", 11),
        ("targetMmeName", 12),
        ("targetMmeRealm", 13),
        ("utranSrvccInd", 14),
        ("civicAddress", 15),
        ("barometricPressure", 16),
        ("altitude", 17),
        ("supportedFeatures", 18),
        ("servingLMFIdentification", 19),
        ("locationPrivacyVerResult", 20),
        ("achievedQos", 21),
        ("directReportInd", 22),
        ("acceptedPeriodicEventInfo", 23),
        ("haGnssMetrics", 24),
        ("indoorOutdoorInd", 25),
        ("losNlosMeasureInd", 26),
        ("relatedApplicationlayerId", 27),
        ("distanceDirection", 28),
        ("2dRelativeLocation", 29),
        ("3dRelativeLocation", 30),
        ("relativeVelocity", 31),
        ("integrityResult", 32),
        ("addProvidePosInfos", 33)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<GeographicArea>("locationEstimate", &self.base.location_estimate)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.base.local_location_estimate)?;
        visitor.optional::<AccuracyFulfilmentIndicator>(
            "accuracyFulfilmentIndicator",
            &self.base.accuracy_fulfilment_indicator,
        )?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.base.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.base.timestamp_of_location_estimate)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.base.velocity_estimate)?;
        visitor.optional::<List<PositioningMethodAndUsage, 0, 9>>(
            "positioningDataList",
            &self.base.positioning_data_list,
        )?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 0, 9>>(
            "gnssPositioningDataList",
            &self.base.gnss_positioning_data_list,
        )?;
        visitor.optional::<Ecgi>("ecgi", &self.base.ecgi)?;
        visitor.optional::<Ncgi>("ncgi", &self.base.ncgi)?;
        visitor.flag("remoteUeInd", self.base.remote_ue_ind)?;
        visitor.optional::<NfInstanceId>("targetServingNode", &self.base.target_serving_node)?;
        visitor.optional::<Fqdn>("targetMmeName", &self.base.target_mme_name)?;
        visitor.optional::<Fqdn>("targetMmeRealm", &self.base.target_mme_realm)?;
        visitor.optional::<bool>("utranSrvccInd", &self.base.utran_srvcc_ind)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.base.civic_address)?;
        visitor.optional::<BarometricPressure>("barometricPressure", &self.base.barometric_pressure)?;
        visitor.optional::<Altitude>("altitude", &self.base.altitude)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.base.supported_features)?;
        visitor.optional::<LmfIdentification>("servingLMFIdentification", &self.base.serving_lmf_identification)?;
        visitor
            .optional::<LocationPrivacyVerResult>("locationPrivacyVerResult", &self.base.location_privacy_ver_result)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.base.achieved_qos)?;
        visitor.optional::<bool>("directReportInd", &self.base.direct_report_ind)?;
        visitor.optional::<PeriodicEventInfo>("acceptedPeriodicEventInfo", &self.base.accepted_periodic_event_info)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.base.ha_gnss_metrics)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.base.indoor_outdoor_ind)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.base.los_nlos_measure_ind)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.base.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.base.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.base.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.base.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.base.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.base.integrity_result)?;
        visitor.optional::<List<ProvidePosInfo, 1, UNBOUNDED>>("addProvidePosInfos", &self.add_provide_pos_infos)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.base.extensions
    }

    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        R::apply(&self.base)
    }
}

object_codec!(ProvidePosInfoExt);
composite_impls!(ProvidePosInfoExt, is_request: false);
schema_impl!(
    ProvidePosInfoExt,
    "ProvidePosInfoExt",
    r#"{"allOf":[{"$ref":"ProvidePosInfo"},{"$ref":"AddProvidePosInfos"}]}"#,
    AddProvidePosInfos,
    ProvidePosInfo
);

/// `ProvidePositioningInfo.parameters` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ProvidePositioningInfoParameters {
    /// `ueContextId` on the wire.
    pub ue_context_id: ProvidePositioningInfoUeContextId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ProvidePositioningInfoParameters {
    /// With the required members, and no other.
    pub fn new(ue_context_id: impl Into<ProvidePositioningInfoUeContextId>) -> Self {
        Self { ue_context_id: ue_context_id.into(), extensions: Extensions::new() }
    }
}

impl Object for ProvidePositioningInfoParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_context_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_context_id = reader.required::<ProvidePositioningInfoUeContextId>("ueContextId")?;
        }
        let required_members = [("ueContextId", ue_context_id.is_some())];
        let Some(ue_context_id) = ue_context_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_context_id, extensions: members.unknown })
    }

    member_names!(("ueContextId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ProvidePositioningInfoUeContextId>("ueContextId", &self.ue_context_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ProvidePositioningInfoParameters);
composite_impls!(ProvidePositioningInfoParameters, is_request: false);
schema_impl!(
    ProvidePositioningInfoParameters,
    "ProvidePositioningInfo.parameters",
    r#"{"type":"object","properties":{"ueContextId":{"type":"string","pattern":"^(imsi-[0-9]{5,15}|nai-.+|gli-.+|gci-.+|imei-[0-9]{15}|imeisv-[0-9]{16}|msisdn-[0-9]{5,15}|extid-.+@.+|.+)$"}},"required":["ueContextId"]}"#
);

/// `RequestLocInfo` of TS 29.518.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RequestLocInfo {
    /// `req5gsLoc` on the wire. Absent means `false`.
    pub req_5gs_loc: Option<bool>,
    /// `reqCurrentLoc` on the wire. Absent means `false`.
    pub req_current_loc: Option<bool>,
    /// `reqRatType` on the wire. Absent means `false`.
    pub req_rat_type: Option<bool>,
    /// `reqTimeZone` on the wire. Absent means `false`.
    pub req_time_zone: Option<bool>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RequestLocInfo {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `req5gsLoc`.
    #[must_use]
    pub fn req_5gs_loc(mut self, value: bool) -> Self {
        self.req_5gs_loc = Some(value);
        self
    }

    /// `req5gsLoc`, or its default when it is absent.
    pub fn req_5gs_loc_or_default(&self) -> bool {
        self.req_5gs_loc.unwrap_or(false)
    }

    /// Sets `reqCurrentLoc`.
    #[must_use]
    pub fn req_current_loc(mut self, value: bool) -> Self {
        self.req_current_loc = Some(value);
        self
    }

    /// `reqCurrentLoc`, or its default when it is absent.
    pub fn req_current_loc_or_default(&self) -> bool {
        self.req_current_loc.unwrap_or(false)
    }

    /// Sets `reqRatType`.
    #[must_use]
    pub fn req_rat_type(mut self, value: bool) -> Self {
        self.req_rat_type = Some(value);
        self
    }

    /// `reqRatType`, or its default when it is absent.
    pub fn req_rat_type_or_default(&self) -> bool {
        self.req_rat_type.unwrap_or(false)
    }

    /// Sets `reqTimeZone`.
    #[must_use]
    pub fn req_time_zone(mut self, value: bool) -> Self {
        self.req_time_zone = Some(value);
        self
    }

    /// `reqTimeZone`, or its default when it is absent.
    pub fn req_time_zone_or_default(&self) -> bool {
        self.req_time_zone.unwrap_or(false)
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }
}

impl Object for RequestLocInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut req_5gs_loc = None;
        let mut req_current_loc = None;
        let mut req_rat_type = None;
        let mut req_time_zone = None;
        let mut supported_features = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => req_5gs_loc = reader.optional::<bool>("req5gsLoc")?,
                1 => req_current_loc = reader.optional::<bool>("reqCurrentLoc")?,
                2 => req_rat_type = reader.optional::<bool>("reqRatType")?,
                3 => req_time_zone = reader.optional::<bool>("reqTimeZone")?,
                _ => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
            }
        }
        Ok(Self {
            req_5gs_loc,
            req_current_loc,
            req_rat_type,
            req_time_zone,
            supported_features,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("req5gsLoc", 0),
        ("reqCurrentLoc", 1),
        ("reqRatType", 2),
        ("reqTimeZone", 3),
        ("supportedFeatures", 4)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<bool>("req5gsLoc", &self.req_5gs_loc)?;
        visitor.optional::<bool>("reqCurrentLoc", &self.req_current_loc)?;
        visitor.optional::<bool>("reqRatType", &self.req_rat_type)?;
        visitor.optional::<bool>("reqTimeZone", &self.req_time_zone)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RequestLocInfo);
composite_impls!(RequestLocInfo, is_request: false);
schema_impl!(
    RequestLocInfo,
    "RequestLocInfo",
    r#"{"type":"object","properties":{"req5gsLoc":{"type":"boolean","default":false},"reqCurrentLoc":{"type":"boolean","default":false},"reqRatType":{"type":"boolean","default":false},"reqTimeZone":{"type":"boolean","default":false},"supportedFeatures":{"$ref":"SupportedFeatures"}}}"#,
    SupportedFeatures
);

/// `RequestPosInfo` of TS 29.518.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RequestPosInfo {
    /// `lcsClientType` on the wire.
    pub lcs_client_type: ExternalClientType,
    /// `lcsLocation` on the wire.
    pub lcs_location: LocationType,
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Option<Supi>,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `requestedRangingSlResult` on the wire. Items: at least 1.
    pub requested_ranging_sl_result: Option<Vec<RangingSlResult>>,
    /// `relatedUes` on the wire. Items: at least 1.
    pub related_ues: Option<Vec<LmfRelatedUe>>,
    /// `lmfId` on the wire.
    pub lmf_id: Option<LmfIdentification>,
    /// `priority` on the wire.
    pub priority: Option<LcsPriority>,
    /// `lcsQoS` on the wire.
    pub lcs_qos: Option<LocationQos>,
    /// `velocityRequested` on the wire.
    pub velocity_requested: Option<VelocityRequested>,
    /// `lcsSupportedGADShapes` on the wire.
    pub lcs_supported_gad_shapes: Option<SupportedGadShapes>,
    /// `additionalLcsSuppGADShapes` on the wire. Items: at least 1.
    pub additional_lcs_supp_gad_shapes: Option<Vec<SupportedGadShapes>>,
    /// `locationNotificationUri` on the wire.
    pub location_notification_uri: Option<Uri>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `oldGuami` on the wire.
    pub old_guami: Option<Guami>,
    /// `pei` on the wire.
    pub pei: Option<Pei>,
    /// `lcsServiceType` on the wire.
    pub lcs_service_type: Option<LcsServiceType>,
    /// `ldrType` on the wire.
    pub ldr_type: Option<LdrType>,
    /// `hgmlcCallBackURI` on the wire.
    pub hgmlc_callback_uri: Option<Uri>,
    /// `lirGmlcCallBackUri` on the wire.
    pub lir_gmlc_callback_uri: Option<Uri>,
    /// `ldrReference` on the wire.
    pub ldr_reference: Option<LdrReference>,
    /// `lirReference` on the wire.
    pub lir_reference: Option<LirReference>,
    /// `periodicEventInfo` on the wire.
    pub periodic_event_info: Option<PeriodicEventInfo>,
    /// `areaEventInfo` on the wire.
    pub area_event_info: Option<AreaEventInfo>,
    /// `motionEventInfo` on the wire.
    pub motion_event_info: Option<MotionEventInfo>,
    /// The client outside the network for which the location is meant. `externalClientIdentification` on the wire.
    pub external_client_identification: Option<ExternalClientIdentification>,
    /// `afID` on the wire.
    pub af_id: Option<NfInstanceId>,
    /// `codeWord` on the wire.
    pub code_word: Option<CodeWord>,
    /// `uePrivacyRequirements` on the wire.
    pub ue_privacy_requirements: Option<UePrivacyRequirements>,
    /// `scheduledLocTime` on the wire.
    pub scheduled_loc_time: Option<DateTime>,
    /// `reliableLocReq` on the wire. Absent means `false`.
    pub reliable_loc_req: Option<bool>,
    /// `intermediateLocationInd` on the wire. Absent means `false`.
    pub intermediate_location_ind: Option<bool>,
    /// `maxRespTime` on the wire.
    pub max_resp_time: Option<DurationSec>,
    /// `ueUnawareInd` on the wire. It is sent only when true.
    pub ue_unaware_ind: bool,
    /// `lpHapType` on the wire.
    pub lp_hap_type: Option<LpHapType>,
    /// `evtRptAllowedAreas` on the wire. Items: 1 to 250.
    pub evt_rpt_allowed_areas: Option<Vec<ReportingArea>>,
    /// `reportingInd` on the wire. Absent means `"INSIDE_REPORTING"`.
    pub reporting_ind: Option<ReportingInd>,
    /// `integrityRequirements` on the wire.
    pub integrity_requirements: Option<IntegrityRequirements>,
    /// `upLocRepInfoAf` on the wire.
    pub up_loc_rep_info_af: Option<Box<UpLocRepInfoAf>>,
    /// `mappedQoSEps` on the wire.
    pub mapped_qos_eps: Option<MappedLocationQosEps>,
    /// `coordinateID` on the wire.
    pub coordinate_id: Option<i64>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RequestPosInfo {
    /// With the required members, and no other.
    pub fn new(lcs_client_type: impl Into<ExternalClientType>, lcs_location: impl Into<LocationType>) -> Self {
        Self {
            lcs_client_type: lcs_client_type.into(),
            lcs_location: lcs_location.into(),
            supi: None,
            gpsi: None,
            requested_ranging_sl_result: None,
            related_ues: None,
            lmf_id: None,
            priority: None,
            lcs_qos: None,
            velocity_requested: None,
            lcs_supported_gad_shapes: None,
            additional_lcs_supp_gad_shapes: None,
            location_notification_uri: None,
            supported_features: None,
            old_guami: None,
            pei: None,
            lcs_service_type: None,
            ldr_type: None,
            hgmlc_callback_uri: None,
            lir_gmlc_callback_uri: None,
            ldr_reference: None,
            lir_reference: None,
            periodic_event_info: None,
            area_event_info: None,
            motion_event_info: None,
            external_client_identification: None,
            af_id: None,
            code_word: None,
            ue_privacy_requirements: None,
            scheduled_loc_time: None,
            reliable_loc_req: None,
            intermediate_location_ind: None,
            max_resp_time: None,
            ue_unaware_ind: false,
            lp_hap_type: None,
            evt_rpt_allowed_areas: None,
            reporting_ind: None,
            integrity_requirements: None,
            up_loc_rep_info_af: None,
            mapped_qos_eps: None,
            coordinate_id: None,
            extensions: Extensions::new(),
        }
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

    /// Sets `requestedRangingSlResult`.
    #[must_use]
    pub fn requested_ranging_sl_result(mut self, value: impl IntoIterator<Item = impl Into<RangingSlResult>>) -> Self {
        self.requested_ranging_sl_result = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `relatedUes`.
    #[must_use]
    pub fn related_ues(mut self, value: impl IntoIterator<Item = impl Into<LmfRelatedUe>>) -> Self {
        self.related_ues = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `lmfId`.
    #[must_use]
    pub fn lmf_id(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.lmf_id = Some(value.into());
        self
    }

    /// Sets `priority`.
    #[must_use]
    pub fn priority(mut self, value: impl Into<LcsPriority>) -> Self {
        self.priority = Some(value.into());
        self
    }

    /// Sets `lcsQoS`.
    #[must_use]
    pub fn lcs_qos(mut self, value: impl Into<LocationQos>) -> Self {
        self.lcs_qos = Some(value.into());
        self
    }

    /// Sets `velocityRequested`.
    #[must_use]
    pub fn velocity_requested(mut self, value: impl Into<VelocityRequested>) -> Self {
        self.velocity_requested = Some(value.into());
        self
    }

    /// Sets `lcsSupportedGADShapes`.
    #[must_use]
    pub fn lcs_supported_gad_shapes(mut self, value: impl Into<SupportedGadShapes>) -> Self {
        self.lcs_supported_gad_shapes = Some(value.into());
        self
    }

    /// Sets `additionalLcsSuppGADShapes`.
    #[must_use]
    pub fn additional_lcs_supp_gad_shapes(
        mut self,
        value: impl IntoIterator<Item = impl Into<SupportedGadShapes>>,
    ) -> Self {
        self.additional_lcs_supp_gad_shapes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `locationNotificationUri`.
    #[must_use]
    pub fn location_notification_uri(mut self, value: impl Into<Uri>) -> Self {
        self.location_notification_uri = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `oldGuami`.
    #[must_use]
    pub fn old_guami(mut self, value: impl Into<Guami>) -> Self {
        self.old_guami = Some(value.into());
        self
    }

    /// Sets `pei`.
    #[must_use]
    pub fn pei(mut self, value: impl Into<Pei>) -> Self {
        self.pei = Some(value.into());
        self
    }

    /// Sets `lcsServiceType`.
    #[must_use]
    pub fn lcs_service_type(mut self, value: impl Into<LcsServiceType>) -> Self {
        self.lcs_service_type = Some(value.into());
        self
    }

    /// Sets `ldrType`.
    #[must_use]
    pub fn ldr_type(mut self, value: impl Into<LdrType>) -> Self {
        self.ldr_type = Some(value.into());
        self
    }

    /// Sets `hgmlcCallBackURI`.
    #[must_use]
    pub fn hgmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.hgmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `lirGmlcCallBackUri`.
    #[must_use]
    pub fn lir_gmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.lir_gmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `ldrReference`.
    #[must_use]
    pub fn ldr_reference(mut self, value: impl Into<LdrReference>) -> Self {
        self.ldr_reference = Some(value.into());
        self
    }

    /// Sets `lirReference`.
    #[must_use]
    pub fn lir_reference(mut self, value: impl Into<LirReference>) -> Self {
        self.lir_reference = Some(value.into());
        self
    }

    /// Sets `periodicEventInfo`.
    #[must_use]
    pub fn periodic_event_info(mut self, value: impl Into<PeriodicEventInfo>) -> Self {
        self.periodic_event_info = Some(value.into());
        self
    }

    /// Sets `areaEventInfo`.
    #[must_use]
    pub fn area_event_info(mut self, value: impl Into<AreaEventInfo>) -> Self {
        self.area_event_info = Some(value.into());
        self
    }

    /// Sets `motionEventInfo`.
    #[must_use]
    pub fn motion_event_info(mut self, value: impl Into<MotionEventInfo>) -> Self {
        self.motion_event_info = Some(value.into());
        self
    }

    /// Sets `externalClientIdentification`. The client outside the network for which the location is meant.
    #[must_use]
    pub fn external_client_identification(mut self, value: impl Into<ExternalClientIdentification>) -> Self {
        self.external_client_identification = Some(value.into());
        self
    }

    /// Sets `afID`.
    #[must_use]
    pub fn af_id(mut self, value: impl Into<NfInstanceId>) -> Self {
        self.af_id = Some(value.into());
        self
    }

    /// Sets `codeWord`.
    #[must_use]
    pub fn code_word(mut self, value: impl Into<CodeWord>) -> Self {
        self.code_word = Some(value.into());
        self
    }

    /// Sets `uePrivacyRequirements`.
    #[must_use]
    pub fn ue_privacy_requirements(mut self, value: impl Into<UePrivacyRequirements>) -> Self {
        self.ue_privacy_requirements = Some(value.into());
        self
    }

    /// Sets `scheduledLocTime`.
    #[must_use]
    pub fn scheduled_loc_time(mut self, value: impl Into<DateTime>) -> Self {
        self.scheduled_loc_time = Some(value.into());
        self
    }

    /// Sets `reliableLocReq`.
    #[must_use]
    pub fn reliable_loc_req(mut self, value: bool) -> Self {
        self.reliable_loc_req = Some(value);
        self
    }

    /// `reliableLocReq`, or its default when it is absent.
    pub fn reliable_loc_req_or_default(&self) -> bool {
        self.reliable_loc_req.unwrap_or(false)
    }

    /// Sets `intermediateLocationInd`.
    #[must_use]
    pub fn intermediate_location_ind(mut self, value: bool) -> Self {
        self.intermediate_location_ind = Some(value);
        self
    }

    /// `intermediateLocationInd`, or its default when it is absent.
    pub fn intermediate_location_ind_or_default(&self) -> bool {
        self.intermediate_location_ind.unwrap_or(false)
    }

    /// Sets `maxRespTime`.
    #[must_use]
    pub fn max_resp_time(mut self, value: impl Into<DurationSec>) -> Self {
        self.max_resp_time = Some(value.into());
        self
    }

    /// Sets `ueUnawareInd`.
    #[must_use]
    pub fn ue_unaware_ind(mut self, value: bool) -> Self {
        self.ue_unaware_ind = value;
        self
    }

    /// Sets `lpHapType`.
    #[must_use]
    pub fn lp_hap_type(mut self, value: impl Into<LpHapType>) -> Self {
        self.lp_hap_type = Some(value.into());
        self
    }

    /// Sets `evtRptAllowedAreas`.
    #[must_use]
    pub fn evt_rpt_allowed_areas(mut self, value: impl IntoIterator<Item = impl Into<ReportingArea>>) -> Self {
        self.evt_rpt_allowed_areas = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `reportingInd`.
    #[must_use]
    pub fn reporting_ind(mut self, value: impl Into<ReportingInd>) -> Self {
        self.reporting_ind = Some(value.into());
        self
    }

    /// `reportingInd`, or its default when it is absent.
    pub fn reporting_ind_or_default(&self) -> ReportingInd {
        self.reporting_ind.clone().unwrap_or(ReportingInd::InsideReporting)
    }

    /// Sets `integrityRequirements`.
    #[must_use]
    pub fn integrity_requirements(mut self, value: impl Into<IntegrityRequirements>) -> Self {
        self.integrity_requirements = Some(value.into());
        self
    }

    /// Sets `upLocRepInfoAf`.
    #[must_use]
    pub fn up_loc_rep_info_af(mut self, value: impl Into<UpLocRepInfoAf>) -> Self {
        self.up_loc_rep_info_af = Some(Box::new(value.into()));
        self
    }

    /// Sets `mappedQoSEps`.
    #[must_use]
    pub fn mapped_qos_eps(mut self, value: impl Into<MappedLocationQosEps>) -> Self {
        self.mapped_qos_eps = Some(value.into());
        self
    }

    /// Sets `coordinateID`.
    #[must_use]
    pub fn coordinate_id(mut self, value: i64) -> Self {
        self.coordinate_id = Some(value);
        self
    }
}

impl Object for RequestPosInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut lcs_client_type = None;
        let mut lcs_location = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut requested_ranging_sl_result = None;
        let mut related_ues = None;
        let mut lmf_id = None;
        let mut priority = None;
        let mut lcs_qos = None;
        let mut velocity_requested = None;
        let mut lcs_supported_gad_shapes = None;
        let mut additional_lcs_supp_gad_shapes = None;
        let mut location_notification_uri = None;
        let mut supported_features = None;
        let mut old_guami = None;
        let mut pei = None;
        let mut lcs_service_type = None;
        let mut ldr_type = None;
        let mut hgmlc_callback_uri = None;
        let mut lir_gmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut lir_reference = None;
        let mut periodic_event_info = None;
        let mut area_event_info = None;
        let mut motion_event_info = None;
        let mut external_client_identification = None;
        let mut af_id = None;
        let mut code_word = None;
        let mut ue_privacy_requirements = None;
        let mut scheduled_loc_time = None;
        let mut reliable_loc_req = None;
        let mut intermediate_location_ind = None;
        let mut max_resp_time = None;
        let mut ue_unaware_ind = None;
        let mut lp_hap_type = None;
        let mut evt_rpt_allowed_areas = None;
        let mut reporting_ind = None;
        let mut integrity_requirements = None;
        let mut up_loc_rep_info_af = None;
        let mut mapped_qos_eps = None;
        let mut coordinate_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => lcs_client_type = reader.required::<ExternalClientType>("lcsClientType")?,
                1 => lcs_location = reader.required::<LocationType>("lcsLocation")?,
                2 => supi = reader.optional::<Supi>("supi")?,
                3 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                4 => {
                    requested_ranging_sl_result =
                        reader.optional::<List<RangingSlResult, 1, UNBOUNDED>>("requestedRangingSlResult")?
                }
                5 => related_ues = reader.optional::<List<LmfRelatedUe, 1, UNBOUNDED>>("relatedUes")?,
                6 => lmf_id = reader.optional::<LmfIdentification>("lmfId")?,
                7 => priority = reader.optional::<LcsPriority>("priority")?,
                8 => lcs_qos = reader.optional::<LocationQos>("lcsQoS")?,
                9 => velocity_requested = reader.optional::<VelocityRequested>("velocityRequested")?,
                10 => lcs_supported_gad_shapes = reader.optional::<SupportedGadShapes>("lcsSupportedGADShapes")?,
                11 => {
                    additional_lcs_supp_gad_shapes =
                        reader.optional::<List<SupportedGadShapes, 1, UNBOUNDED>>("additionalLcsSuppGADShapes")?
                }
                12 => location_notification_uri = reader.optional::<Uri>("locationNotificationUri")?,
                13 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                14 => old_guami = reader.optional::<Guami>("oldGuami")?,
                15 => pei = reader.optional::<Pei>("pei")?,
                16 => lcs_service_type = reader.optional::<LcsServiceType>("lcsServiceType")?,
                17 => ldr_type = reader.optional::<LdrType>("ldrType")?,
                18 => hgmlc_callback_uri = reader.optional::<Uri>("hgmlcCallBackURI")?,
                19 => lir_gmlc_callback_uri = reader.optional::<Uri>("lirGmlcCallBackUri")?,
                20 => ldr_reference = reader.optional::<LdrReference>("ldrReference")?,
                21 => lir_reference = reader.optional::<LirReference>("lirReference")?,
                22 => periodic_event_info = reader.optional::<PeriodicEventInfo>("periodicEventInfo")?,
                23 => area_event_info = reader.optional::<AreaEventInfo>("areaEventInfo")?,
                24 => motion_event_info = reader.optional::<MotionEventInfo>("motionEventInfo")?,
                25 => {
                    external_client_identification =
                        reader.optional::<ExternalClientIdentification>("externalClientIdentification")?
                }
                26 => af_id = reader.optional::<NfInstanceId>("afID")?,
                27 => code_word = reader.optional::<CodeWord>("codeWord")?,
                28 => ue_privacy_requirements = reader.optional::<UePrivacyRequirements>("uePrivacyRequirements")?,
                29 => scheduled_loc_time = reader.optional::<DateTime>("scheduledLocTime")?,
                30 => reliable_loc_req = reader.optional::<bool>("reliableLocReq")?,
                31 => intermediate_location_ind = reader.optional::<bool>("intermediateLocationInd")?,
                32 => max_resp_time = reader.optional::<DurationSec>("maxRespTime")?,
                33 => ue_unaware_ind = reader.optional::<Flag>("ueUnawareInd")?,
                34 => lp_hap_type = reader.optional::<LpHapType>("lpHapType")?,
                35 => evt_rpt_allowed_areas = reader.optional::<List<ReportingArea, 1, 250>>("evtRptAllowedAreas")?,
                36 => reporting_ind = reader.optional::<ReportingInd>("reportingInd")?,
                37 => integrity_requirements = reader.optional::<IntegrityRequirements>("integrityRequirements")?,
                38 => up_loc_rep_info_af = reader.optional::<Boxed<UpLocRepInfoAf>>("upLocRepInfoAf")?,
                39 => mapped_qos_eps = reader.optional::<MappedLocationQosEps>("mappedQoSEps")?,
                _ => coordinate_id = reader.optional::<i64>("coordinateID")?,
            }
        }
        let required_members = [("lcsClientType", lcs_client_type.is_some()), ("lcsLocation", lcs_location.is_some())];
        let Some(lcs_client_type) = lcs_client_type else { return Err(Fault::absent(&required_members)) };
        let Some(lcs_location) = lcs_location else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            lcs_client_type,
            lcs_location,
            supi,
            gpsi,
            requested_ranging_sl_result,
            related_ues,
            lmf_id,
            priority,
            lcs_qos,
            velocity_requested,
            lcs_supported_gad_shapes,
            additional_lcs_supp_gad_shapes,
            location_notification_uri,
            supported_features,
            old_guami,
            pei,
            lcs_service_type,
            ldr_type,
            hgmlc_callback_uri,
            lir_gmlc_callback_uri,
            ldr_reference,
            lir_reference,
            periodic_event_info,
            area_event_info,
            motion_event_info,
            external_client_identification,
            af_id,
            code_word,
            ue_privacy_requirements,
            scheduled_loc_time,
            reliable_loc_req,
            intermediate_location_ind,
            max_resp_time,
            ue_unaware_ind: ue_unaware_ind.is_some(),
            lp_hap_type,
            evt_rpt_allowed_areas,
            reporting_ind,
            integrity_requirements,
            up_loc_rep_info_af,
            mapped_qos_eps,
            coordinate_id,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("lcsClientType", 0),
        ("lcsLocation", 1),
        ("supi", 2),
        ("gpsi", 3),
        ("requestedRangingSlResult", 4),
        ("relatedUes", 5),
        ("lmfId", 6),
        ("priority", 7),
        ("lcsQoS", 8),
        ("velocityRequested", 9),
        ("lcsSupportedGADShapes", 10),
        ("additionalLcsSuppGADShapes", 11),
        ("locationNotificationUri", 12),
        ("supportedFeatures", 13),
        ("oldGuami", 14),
        ("pei", 15),
        ("lcsServiceType", 16),
        ("ldrType", 17),
        ("hgmlcCallBackURI", 18),
        ("lirGmlcCallBackUri", 19),
        ("ldrReference", 20),
        ("lirReference", 21),
        ("periodicEventInfo", 22),
        ("areaEventInfo", 23),
        ("motionEventInfo", 24),
        ("externalClientIdentification", 25),
        ("afID", 26),
        ("codeWord", 27),
        ("uePrivacyRequirements", 28),
        ("scheduledLocTime", 29),
        ("reliableLocReq", 30),
        ("intermediateLocationInd", 31),
        ("maxRespTime", 32),
        ("ueUnawareInd", 33),
        ("lpHapType", 34),
        ("evtRptAllowedAreas", 35),
        ("reportingInd", 36),
        ("integrityRequirements", 37),
        ("upLocRepInfoAf", 38),
        ("mappedQoSEps", 39),
        ("coordinateID", 40)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ExternalClientType>("lcsClientType", &self.lcs_client_type)?;
        visitor.required::<LocationType>("lcsLocation", &self.lcs_location)?;
        visitor.optional::<Supi>("supi", &self.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        visitor.optional::<List<RangingSlResult, 1, UNBOUNDED>>(
            "requestedRangingSlResult",
            &self.requested_ranging_sl_result,
        )?;
        visitor.optional::<List<LmfRelatedUe, 1, UNBOUNDED>>("relatedUes", &self.related_ues)?;
        visitor.optional::<LmfIdentification>("lmfId", &self.lmf_id)?;
        visitor.optional::<LcsPriority>("priority", &self.priority)?;
        visitor.optional::<LocationQos>("lcsQoS", &self.lcs_qos)?;
        visitor.optional::<VelocityRequested>("velocityRequested", &self.velocity_requested)?;
        visitor.optional::<SupportedGadShapes>("lcsSupportedGADShapes", &self.lcs_supported_gad_shapes)?;
        visitor.optional::<List<SupportedGadShapes, 1, UNBOUNDED>>(
            "additionalLcsSuppGADShapes",
            &self.additional_lcs_supp_gad_shapes,
        )?;
        visitor.optional::<Uri>("locationNotificationUri", &self.location_notification_uri)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<Guami>("oldGuami", &self.old_guami)?;
        visitor.optional::<Pei>("pei", &self.pei)?;
        visitor.optional::<LcsServiceType>("lcsServiceType", &self.lcs_service_type)?;
        visitor.optional::<LdrType>("ldrType", &self.ldr_type)?;
        visitor.optional::<Uri>("hgmlcCallBackURI", &self.hgmlc_callback_uri)?;
        visitor.optional::<Uri>("lirGmlcCallBackUri", &self.lir_gmlc_callback_uri)?;
        visitor.optional::<LdrReference>("ldrReference", &self.ldr_reference)?;
        visitor.optional::<LirReference>("lirReference", &self.lir_reference)?;
        visitor.optional::<PeriodicEventInfo>("periodicEventInfo", &self.periodic_event_info)?;
        visitor.optional::<AreaEventInfo>("areaEventInfo", &self.area_event_info)?;
        visitor.optional::<MotionEventInfo>("motionEventInfo", &self.motion_event_info)?;
        visitor.optional::<ExternalClientIdentification>(
            "externalClientIdentification",
            &self.external_client_identification,
        )?;
        visitor.optional::<NfInstanceId>("afID", &self.af_id)?;
        visitor.optional::<CodeWord>("codeWord", &self.code_word)?;
        visitor.optional::<UePrivacyRequirements>("uePrivacyRequirements", &self.ue_privacy_requirements)?;
        visitor.optional::<DateTime>("scheduledLocTime", &self.scheduled_loc_time)?;
        visitor.optional::<bool>("reliableLocReq", &self.reliable_loc_req)?;
        visitor.optional::<bool>("intermediateLocationInd", &self.intermediate_location_ind)?;
        visitor.optional::<DurationSec>("maxRespTime", &self.max_resp_time)?;
        visitor.flag("ueUnawareInd", self.ue_unaware_ind)?;
        visitor.optional::<LpHapType>("lpHapType", &self.lp_hap_type)?;
        visitor.optional::<List<ReportingArea, 1, 250>>("evtRptAllowedAreas", &self.evt_rpt_allowed_areas)?;
        visitor.optional::<ReportingInd>("reportingInd", &self.reporting_ind)?;
        visitor.optional::<IntegrityRequirements>("integrityRequirements", &self.integrity_requirements)?;
        visitor.optional::<Boxed<UpLocRepInfoAf>>("upLocRepInfoAf", &self.up_loc_rep_info_af)?;
        visitor.optional::<MappedLocationQosEps>("mappedQoSEps", &self.mapped_qos_eps)?;
        visitor.optional::<i64>("coordinateID", &self.coordinate_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RequestPosInfo);
composite_impls!(RequestPosInfo, is_request: false);
schema_impl!(
    RequestPosInfo,
    "RequestPosInfo",
    r#"{"type":"object","required":["lcsClientType","lcsLocation"],"properties":{"lcsClientType":{"$ref":"ExternalClientType"},"lcsLocation":{"$ref":"LocationType"},"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"requestedRangingSlResult":{"type":"array","items":{"$ref":"RangingSlResult"},"minItems":1},"relatedUes":{"type":"array","items":{"$ref":"LmfRelatedUe"},"minItems":1},"lmfId":{"$ref":"LmfIdentification"},"priority":{"$ref":"LcsPriority"},"lcsQoS":{"$ref":"LocationQos"},"velocityRequested":{"$ref":"VelocityRequested"},"lcsSupportedGADShapes":{"$ref":"SupportedGadShapes"},"additionalLcsSuppGADShapes":{"type":"array","items":{"$ref":"SupportedGadShapes"},"minItems":1},"locationNotificationUri":{"$ref":"Uri"},"supportedFeatures":{"$ref":"SupportedFeatures"},"oldGuami":{"$ref":"Guami"},"pei":{"$ref":"Pei"},"lcsServiceType":{"$ref":"LcsServiceType"},"ldrType":{"$ref":"LdrType"},"hgmlcCallBackURI":{"$ref":"Uri"},"lirGmlcCallBackUri":{"$ref":"Uri"},"ldrReference":{"$ref":"LdrReference"},"lirReference":{"$ref":"LirReference"},"periodicEventInfo":{"$ref":"PeriodicEventInfo"},"areaEventInfo":{"$ref":"AreaEventInfo"},"motionEventInfo":{"$ref":"MotionEventInfo"},"externalClientIdentification":{"$ref":"ExternalClientIdentification"},"afID":{"$ref":"NfInstanceId"},"codeWord":{"$ref":"CodeWord"},"uePrivacyRequirements":{"$ref":"UePrivacyRequirements"},"scheduledLocTime":{"$ref":"DateTime"},"reliableLocReq":{"type":"boolean","default":false},"intermediateLocationInd":{"type":"boolean","default":false},"maxRespTime":{"$ref":"DurationSec"},"ueUnawareInd":{"type":"boolean","enum":[true]},"lpHapType":{"$ref":"LpHapType"},"evtRptAllowedAreas":{"type":"array","items":{"$ref":"ReportingArea"},"maxItems":250,"minItems":1},"reportingInd":{"allOf":[{"$ref":"ReportingInd"}],"default":"INSIDE_REPORTING"},"integrityRequirements":{"$ref":"IntegrityRequirements"},"upLocRepInfoAf":{"$ref":"UpLocRepInfoAf"},"mappedQoSEps":{"$ref":"MappedLocationQosEps"},"coordinateID":{"type":"integer"}}}"#,
    AreaEventInfo,
    CodeWord,
    DateTime,
    DurationSec,
    ExternalClientIdentification,
    ExternalClientType,
    Gpsi,
    Guami,
    IntegrityRequirements,
    LcsPriority,
    LcsServiceType,
    LdrReference,
    LdrType,
    LirReference,
    LmfIdentification,
    LmfRelatedUe,
    LocationQos,
    LocationType,
    LpHapType,
    MappedLocationQosEps,
    MotionEventInfo,
    NfInstanceId,
    Pei,
    PeriodicEventInfo,
    RangingSlResult,
    ReportingArea,
    ReportingInd,
    Supi,
    SupportedFeatures,
    SupportedGadShapes,
    UePrivacyRequirements,
    UpLocRepInfoAf,
    Uri,
    VelocityRequested
);
