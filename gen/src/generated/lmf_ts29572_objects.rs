// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.572.

use super::*;

/// `AddEventNotifyDatas` of TS 29.572.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct AddEventNotifyDatas {
    /// `addEventNotifyDatas` on the wire. Items: at least 1.
    pub add_event_notify_datas: Option<Vec<LmfEventNotifyData>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl AddEventNotifyDatas {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `addEventNotifyDatas`.
    #[must_use]
    pub fn add_event_notify_datas(mut self, value: impl IntoIterator<Item = impl Into<LmfEventNotifyData>>) -> Self {
        self.add_event_notify_datas = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for AddEventNotifyDatas {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut add_event_notify_datas = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            add_event_notify_datas =
                reader.optional::<List<LmfEventNotifyData, 1, UNBOUNDED>>("addEventNotifyDatas")?;
        }
        Ok(Self { add_event_notify_datas, extensions: members.unknown })
    }

    member_names!(("addEventNotifyDatas", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor
            .optional::<List<LmfEventNotifyData, 1, UNBOUNDED>>("addEventNotifyDatas", &self.add_event_notify_datas)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(AddEventNotifyDatas);
composite_impls!(AddEventNotifyDatas, is_request: false);
schema_impl!(
    AddEventNotifyDatas,
    "AddEventNotifyDatas",
    r#"{"type":"object","properties":{"addEventNotifyDatas":{"type":"array","items":{"$ref":"LmfEventNotifyData"},"minItems":1}}}"#,
    LmfEventNotifyData
);

/// `EventNotifyDataExt` of TS 29.572. It extends [`LmfEventNotifyData`], derefs to it, and is one flat object
/// on the wire.
#[doc(alias = "EventNotifyDataExt")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct LmfEventNotifyDataExt {
    /// The members of the type that this one extends, and the unknown ones.
    pub base: LmfEventNotifyData,
    /// `addEventNotifyDatas` on the wire. Items: at least 1.
    pub add_event_notify_datas: Option<Vec<LmfEventNotifyData>>,
}

impl LmfEventNotifyDataExt {
    /// With the required members, and no other.
    pub fn new(reported_event_type: impl Into<ReportedEventType>, ldr_reference: impl Into<LdrReference>) -> Self {
        Self {
            base: LmfEventNotifyData {
                reported_event_type: reported_event_type.into(),
                supi: None,
                gpsi: None,
                hgmlc_callback_uri: None,
                ldr_reference: ldr_reference.into(),
                lir_reference: None,
                location_estimate: None,
                age_of_location_estimate: None,
                timestamp_of_location_estimate: None,
                civic_address: None,
                local_location_estimate: None,
                positioning_data_list: None,
                gnss_positioning_data_list: None,
                serving_lmf_identification: None,
                termination_cause: None,
                velocity_estimate: None,
                altitude: None,
                achieved_qos: None,
                supported_features: None,
                indoor_outdoor_ind: None,
                ha_gnss_metrics: None,
                los_nlos_measure_ind: None,
                up_loc_rep_stat_af: None,
                related_application_layer_id: None,
                distance_direction: None,
                relative_location_2d: None,
                relative_location_3d: None,
                relative_velocity: None,
                integrity_result: None,
                extensions: Extensions::new(),
            },
            add_event_notify_datas: None,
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

    /// Sets `hgmlcCallBackURI`.
    #[must_use]
    pub fn hgmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.base.hgmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `lirReference`.
    #[must_use]
    pub fn lir_reference(mut self, value: impl Into<LirReference>) -> Self {
        self.base.lir_reference = Some(value.into());
        self
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.base.location_estimate = Some(value.into());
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

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.base.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.base.local_location_estimate = Some(Box::new(value.into()));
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

    /// Sets `servingLMFidentification`.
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

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.base.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.base.altitude = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.base.achieved_qos = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.base.supported_features = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.base.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.base.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.base.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `upLocRepStatAf`.
    #[must_use]
    pub fn up_loc_rep_stat_af(mut self, value: i64) -> Self {
        self.base.up_loc_rep_stat_af = Some(value);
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

    /// Sets `addEventNotifyDatas`.
    #[must_use]
    pub fn add_event_notify_datas(mut self, value: impl IntoIterator<Item = impl Into<LmfEventNotifyData>>) -> Self {
        self.add_event_notify_datas = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl From<LmfEventNotifyData> for LmfEventNotifyDataExt {
    fn from(base: LmfEventNotifyData) -> Self {
        Self { base, add_event_notify_datas: None }
    }
}

impl std::ops::Deref for LmfEventNotifyDataExt {
    type Target = LmfEventNotifyData;

    fn deref(&self) -> &LmfEventNotifyData {
        &self.base
    }
}

impl std::ops::DerefMut for LmfEventNotifyDataExt {
    fn deref_mut(&mut self) -> &mut LmfEventNotifyData {
        &mut self.base
    }
}

impl Object for LmfEventNotifyDataExt {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut reported_event_type = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut hgmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut lir_reference = None;
        let mut location_estimate = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut civic_address = None;
        let mut local_location_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut serving_lmf_identification = None;
        let mut termination_cause = None;
        let mut velocity_estimate = None;
        let mut altitude = None;
        let mut achieved_qos = None;
        let mut supported_features = None;
        let mut indoor_outdoor_ind = None;
        let mut ha_gnss_metrics = None;
        let mut los_nlos_measure_ind = None;
        let mut up_loc_rep_stat_af = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut add_event_notify_datas = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => reported_event_type = reader.required::<ReportedEventType>("reportedEventType")?,
                1 => supi = reader.optional::<Supi>("supi")?,
                2 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                3 => hgmlc_callback_uri = reader.optional::<Uri>("hgmlcCallBackURI")?,
                4 => ldr_reference = reader.required::<LdrReference>("ldrReference")?,
                5 => lir_reference = reader.optional::<LirReference>("lirReference")?,
                6 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                7 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                8 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                9 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                10 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                11 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 1, UNBOUNDED>>("positioningDataList")?
                }
                12 => {
                    gnss_positioning_data_list = reader
                        .optional::<List<GnssPositioningMethodAndUsage, 1, UNBOUNDED>>("gnssPositioningDataList")?
                }
                13 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFidentification")?,
                14 => termination_cause = reader.optional::<TerminationCause>("terminationCause")?,
                15 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                16 => altitude = reader.optional::<Altitude>("altitude")?,
                17 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                18 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                19 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                20 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                21 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                22 => up_loc_rep_stat_af = reader.optional::<i64>("upLocRepStatAf")?,
                23 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                24 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                25 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                26 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                27 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                28 => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
                _ => {
                    add_event_notify_datas =
                        reader.optional::<List<LmfEventNotifyData, 1, UNBOUNDED>>("addEventNotifyDatas")?
                }
            }
        }
        let required_members =
            [("reportedEventType", reported_event_type.is_some()), ("ldrReference", ldr_reference.is_some())];
        let Some(reported_event_type) = reported_event_type else { return Err(Fault::absent(&required_members)) };
        let Some(ldr_reference) = ldr_reference else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            base: LmfEventNotifyData {
                reported_event_type,
                supi,
                gpsi,
                hgmlc_callback_uri,
                ldr_reference,
                lir_reference,
                location_estimate,
                age_of_location_estimate,
                timestamp_of_location_estimate,
                civic_address,
                local_location_estimate,
                positioning_data_list,
                gnss_positioning_data_list,
                serving_lmf_identification,
                termination_cause,
                velocity_estimate,
                altitude,
                achieved_qos,
                supported_features,
                indoor_outdoor_ind,
                ha_gnss_metrics,
                los_nlos_measure_ind,
                up_loc_rep_stat_af,
                related_application_layer_id,
                distance_direction,
                relative_location_2d,
                relative_location_3d,
                relative_velocity,
                integrity_result,
                extensions: members.unknown,
            },
            add_event_notify_datas,
        })
    }

    member_names!(
        ("reportedEventType", 0),
        ("supi", 1),
        ("gpsi", 2),
        ("hgmlcCallBackURI", 3),
        ("ldrReference", 4),
        ("lirReference", 5),
        ("locationEstimate", 6),
        ("ageOfLocationEstimate", 7),
        ("timestampOfLocationEstimate", 8),
        ("civicAddress", 9),
        ("localLocationEstimate", 10),
        ("positioningDataList", 11),
        ("gnssPositioningDataList", 12),
        ("servingLMFidentification", 13),
        ("terminationCause", 14),
        ("velocityEstimate", 15),
        ("altitude", 16),
        ("achievedQos", 17),
        ("supportedFeatures", 18),
        ("indoorOutdoorInd", 19),
        ("haGnssMetrics", 20),
        ("losNlosMeasureInd", 21),
        ("upLocRepStatAf", 22),
        ("relatedApplicationlayerId", 23),
        ("distanceDirection", 24),
        ("2dRelativeLocation", 25),
        ("3dRelativeLocation", 26),
        ("relativeVelocity", 27),
        ("integrityResult", 28),
        ("addEventNotifyDatas", 29)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ReportedEventType>("reportedEventType", &self.base.reported_event_type)?;
        visitor.optional::<Supi>("supi", &self.base.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.base.gpsi)?;
        visitor.optional::<Uri>("hgmlcCallBackURI", &self.base.hgmlc_callback_uri)?;
        visitor.required::<LdrReference>("ldrReference", &self.base.ldr_reference)?;
        visitor.optional::<LirReference>("lirReference", &self.base.lir_reference)?;
        visitor.optional::<GeographicArea>("locationEstimate", &self.base.location_estimate)?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.base.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.base.timestamp_of_location_estimate)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.base.civic_address)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.base.local_location_estimate)?;
        visitor.optional::<List<PositioningMethodAndUsage, 1, UNBOUNDED>>(
            "positioningDataList",
            &self.base.positioning_data_list,
        )?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 1, UNBOUNDED>>(
            "gnssPositioningDataList",
            &self.base.gnss_positioning_data_list,
        )?;
        visitor.optional::<LmfIdentification>("servingLMFidentification", &self.base.serving_lmf_identification)?;
        visitor.optional::<TerminationCause>("terminationCause", &self.base.termination_cause)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.base.velocity_estimate)?;
        visitor.optional::<Altitude>("altitude", &self.base.altitude)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.base.achieved_qos)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.base.supported_features)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.base.indoor_outdoor_ind)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.base.ha_gnss_metrics)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.base.los_nlos_measure_ind)?;
        visitor.optional::<i64>("upLocRepStatAf", &self.base.up_loc_rep_stat_af)?;
        visitor.optional::<ApplicationLayerId>("relatedApplicationlayerId", &self.base.related_application_layer_id)?;
        visitor.optional::<RangeDirection>("distanceDirection", &self.base.distance_direction)?;
        visitor.optional::<RelativeLocation2d>("2dRelativeLocation", &self.base.relative_location_2d)?;
        visitor.optional::<RelativeLocation3d>("3dRelativeLocation", &self.base.relative_location_3d)?;
        visitor.optional::<VelocityEstimate>("relativeVelocity", &self.base.relative_velocity)?;
        visitor.optional::<IntegrityResult>("integrityResult", &self.base.integrity_result)?;
        visitor
            .optional::<List<LmfEventNotifyData, 1, UNBOUNDED>>("addEventNotifyDatas", &self.add_event_notify_datas)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.base.extensions
    }

    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        R::apply(&self.base)
    }
}

object_codec!(LmfEventNotifyDataExt);
composite_impls!(LmfEventNotifyDataExt, is_request: false);
schema_impl!(
    LmfEventNotifyDataExt,
    "EventNotifyDataExt_TS29572_Nlmf_Location",
    r#"{"allOf":[{"$ref":"LmfEventNotifyData"},{"$ref":"AddEventNotifyDatas"}]}"#,
    AddEventNotifyDatas,
    LmfEventNotifyData
);

/// `EventNotifyData` of TS 29.572.
#[doc(alias = "EventNotifyData")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct LmfEventNotifyData {
    /// `reportedEventType` on the wire.
    pub reported_event_type: ReportedEventType,
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Option<Supi>,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `hgmlcCallBackURI` on the wire.
    pub hgmlc_callback_uri: Option<Uri>,
    /// `ldrReference` on the wire.
    pub ldr_reference: LdrReference,
    /// `lirReference` on the wire.
    pub lir_reference: Option<LirReference>,
    /// Where the UE is, as a shape that also gives the uncertainty. `locationEstimate` on the wire.
    pub location_estimate: Option<GeographicArea>,
    /// How long ago the UE was there, in minutes. `ageOfLocationEstimate` on the wire.
    pub age_of_location_estimate: Option<AgeOfLocationEstimate>,
    /// When the UE was there. `timestampOfLocationEstimate` on the wire.
    pub timestamp_of_location_estimate: Option<DateTime>,
    /// The postal address of the place, where the network knows it. `civicAddress` on the wire.
    pub civic_address: Option<Box<CivicAddress>>,
    /// Where the UE is in a local coordinate system, such as a factory's. `localLocationEstimate` on the wire.
    pub local_location_estimate: Option<Box<LocalArea>>,
    /// The methods other than satellites that were tried, and what came of each. `positioningDataList` on the wire.
    /// Items: at least 1.
    pub positioning_data_list: Option<Vec<PositioningMethodAndUsage>>,
    /// The satellite systems that were tried, and what came of each. `gnssPositioningDataList` on the wire. Items:
    /// at least 1.
    pub gnss_positioning_data_list: Option<Vec<GnssPositioningMethodAndUsage>>,
    /// `servingLMFidentification` on the wire.
    pub serving_lmf_identification: Option<LmfIdentification>,
    /// `terminationCause` on the wire.
    pub termination_cause: Option<TerminationCause>,
    /// `velocityEstimate` on the wire.
    pub velocity_estimate: Option<VelocityEstimate>,
    /// The UE's height above the WGS 84 ellipsoid, in metres. `altitude` on the wire.
    pub altitude: Option<Altitude>,
    /// Which of the accuracies of a `MULTIPLE_QOS` request was met. `achievedQos` on the wire.
    pub achieved_qos: Option<MinorLocationQos>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// Whether the UE is in a building, where that is known. `indoorOutdoorInd` on the wire.
    pub indoor_outdoor_ind: Option<IndoorOutdoorInd>,
    /// The quality of the fix, when it is a high-accuracy one from satellites. `haGnssMetrics` on the wire.
    pub ha_gnss_metrics: Option<HighAccuracyGnssMetrics>,
    /// Whether the radio signals that were measured came by a direct path. `losNlosMeasureInd` on the wire.
    pub los_nlos_measure_ind: Option<LosNlosMeasureInd>,
    /// `upLocRepStatAf` on the wire.
    pub up_loc_rep_stat_af: Option<i64>,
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

impl LmfEventNotifyData {
    /// With the required members, and no other.
    pub fn new(reported_event_type: impl Into<ReportedEventType>, ldr_reference: impl Into<LdrReference>) -> Self {
        Self {
            reported_event_type: reported_event_type.into(),
            supi: None,
            gpsi: None,
            hgmlc_callback_uri: None,
            ldr_reference: ldr_reference.into(),
            lir_reference: None,
            location_estimate: None,
            age_of_location_estimate: None,
            timestamp_of_location_estimate: None,
            civic_address: None,
            local_location_estimate: None,
            positioning_data_list: None,
            gnss_positioning_data_list: None,
            serving_lmf_identification: None,
            termination_cause: None,
            velocity_estimate: None,
            altitude: None,
            achieved_qos: None,
            supported_features: None,
            indoor_outdoor_ind: None,
            ha_gnss_metrics: None,
            los_nlos_measure_ind: None,
            up_loc_rep_stat_af: None,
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

    /// Sets `hgmlcCallBackURI`.
    #[must_use]
    pub fn hgmlc_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.hgmlc_callback_uri = Some(value.into());
        self
    }

    /// Sets `lirReference`.
    #[must_use]
    pub fn lir_reference(mut self, value: impl Into<LirReference>) -> Self {
        self.lir_reference = Some(value.into());
        self
    }

    /// Sets `locationEstimate`. Where the UE is, as a shape that also gives the uncertainty.
    #[must_use]
    pub fn location_estimate(mut self, value: impl Into<GeographicArea>) -> Self {
        self.location_estimate = Some(value.into());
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

    /// Sets `civicAddress`. The postal address of the place, where the network knows it.
    #[must_use]
    pub fn civic_address(mut self, value: impl Into<CivicAddress>) -> Self {
        self.civic_address = Some(Box::new(value.into()));
        self
    }

    /// Sets `localLocationEstimate`. Where the UE is in a local coordinate system, such as a factory's.
    #[must_use]
    pub fn local_location_estimate(mut self, value: impl Into<LocalArea>) -> Self {
        self.local_location_estimate = Some(Box::new(value.into()));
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

    /// Sets `servingLMFidentification`.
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

    /// Sets `velocityEstimate`.
    #[must_use]
    pub fn velocity_estimate(mut self, value: impl Into<VelocityEstimate>) -> Self {
        self.velocity_estimate = Some(value.into());
        self
    }

    /// Sets `altitude`. The UE's height above the WGS 84 ellipsoid, in metres.
    #[must_use]
    pub fn altitude(mut self, value: impl Into<Altitude>) -> Self {
        self.altitude = Some(value.into());
        self
    }

    /// Sets `achievedQos`. Which of the accuracies of a `MULTIPLE_QOS` request was met.
    #[must_use]
    pub fn achieved_qos(mut self, value: impl Into<MinorLocationQos>) -> Self {
        self.achieved_qos = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `indoorOutdoorInd`. Whether the UE is in a building, where that is known.
    #[must_use]
    pub fn indoor_outdoor_ind(mut self, value: impl Into<IndoorOutdoorInd>) -> Self {
        self.indoor_outdoor_ind = Some(value.into());
        self
    }

    /// Sets `haGnssMetrics`. The quality of the fix, when it is a high-accuracy one from satellites.
    #[must_use]
    pub fn ha_gnss_metrics(mut self, value: impl Into<HighAccuracyGnssMetrics>) -> Self {
        self.ha_gnss_metrics = Some(value.into());
        self
    }

    /// Sets `losNlosMeasureInd`. Whether the radio signals that were measured came by a direct path.
    #[must_use]
    pub fn los_nlos_measure_ind(mut self, value: impl Into<LosNlosMeasureInd>) -> Self {
        self.los_nlos_measure_ind = Some(value.into());
        self
    }

    /// Sets `upLocRepStatAf`.
    #[must_use]
    pub fn up_loc_rep_stat_af(mut self, value: i64) -> Self {
        self.up_loc_rep_stat_af = Some(value);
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

impl Object for LmfEventNotifyData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut reported_event_type = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut hgmlc_callback_uri = None;
        let mut ldr_reference = None;
        let mut lir_reference = None;
        let mut location_estimate = None;
        let mut age_of_location_estimate = None;
        let mut timestamp_of_location_estimate = None;
        let mut civic_address = None;
        let mut local_location_estimate = None;
        let mut positioning_data_list = None;
        let mut gnss_positioning_data_list = None;
        let mut serving_lmf_identification = None;
        let mut termination_cause = None;
        let mut velocity_estimate = None;
        let mut altitude = None;
        let mut achieved_qos = None;
        let mut supported_features = None;
        let mut indoor_outdoor_ind = None;
        let mut ha_gnss_metrics = None;
        let mut los_nlos_measure_ind = None;
        let mut up_loc_rep_stat_af = None;
        let mut related_application_layer_id = None;
        let mut distance_direction = None;
        let mut relative_location_2d = None;
        let mut relative_location_3d = None;
        let mut relative_velocity = None;
        let mut integrity_result = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => reported_event_type = reader.required::<ReportedEventType>("reportedEventType")?,
                1 => supi = reader.optional::<Supi>("supi")?,
                2 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                3 => hgmlc_callback_uri = reader.optional::<Uri>("hgmlcCallBackURI")?,
                4 => ldr_reference = reader.required::<LdrReference>("ldrReference")?,
                5 => lir_reference = reader.optional::<LirReference>("lirReference")?,
                6 => location_estimate = reader.optional::<GeographicArea>("locationEstimate")?,
                7 => age_of_location_estimate = reader.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate")?,
                8 => timestamp_of_location_estimate = reader.optional::<DateTime>("timestampOfLocationEstimate")?,
                9 => civic_address = reader.optional::<Boxed<CivicAddress>>("civicAddress")?,
                10 => local_location_estimate = reader.optional::<Boxed<LocalArea>>("localLocationEstimate")?,
                11 => {
                    positioning_data_list =
                        reader.optional::<List<PositioningMethodAndUsage, 1, UNBOUNDED>>("positioningDataList")?
                }
                12 => {
                    gnss_positioning_data_list = reader
                        .optional::<List<GnssPositioningMethodAndUsage, 1, UNBOUNDED>>("gnssPositioningDataList")?
                }
                13 => serving_lmf_identification = reader.optional::<LmfIdentification>("servingLMFidentification")?,
                14 => termination_cause = reader.optional::<TerminationCause>("terminationCause")?,
                15 => velocity_estimate = reader.optional::<VelocityEstimate>("velocityEstimate")?,
                16 => altitude = reader.optional::<Altitude>("altitude")?,
                17 => achieved_qos = reader.optional::<MinorLocationQos>("achievedQos")?,
                18 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                19 => indoor_outdoor_ind = reader.optional::<IndoorOutdoorInd>("indoorOutdoorInd")?,
                20 => ha_gnss_metrics = reader.optional::<HighAccuracyGnssMetrics>("haGnssMetrics")?,
                21 => los_nlos_measure_ind = reader.optional::<LosNlosMeasureInd>("losNlosMeasureInd")?,
                22 => up_loc_rep_stat_af = reader.optional::<i64>("upLocRepStatAf")?,
                23 => {
                    related_application_layer_id = reader.optional::<ApplicationLayerId>("relatedApplicationlayerId")?
                }
                24 => distance_direction = reader.optional::<RangeDirection>("distanceDirection")?,
                25 => relative_location_2d = reader.optional::<RelativeLocation2d>("2dRelativeLocation")?,
                26 => relative_location_3d = reader.optional::<RelativeLocation3d>("3dRelativeLocation")?,
                27 => relative_velocity = reader.optional::<VelocityEstimate>("relativeVelocity")?,
                _ => integrity_result = reader.optional::<IntegrityResult>("integrityResult")?,
            }
        }
        let required_members =
            [("reportedEventType", reported_event_type.is_some()), ("ldrReference", ldr_reference.is_some())];
        let Some(reported_event_type) = reported_event_type else { return Err(Fault::absent(&required_members)) };
        let Some(ldr_reference) = ldr_reference else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            reported_event_type,
            supi,
            gpsi,
            hgmlc_callback_uri,
            ldr_reference,
            lir_reference,
            location_estimate,
            age_of_location_estimate,
            timestamp_of_location_estimate,
            civic_address,
            local_location_estimate,
            positioning_data_list,
            gnss_positioning_data_list,
            serving_lmf_identification,
            termination_cause,
            velocity_estimate,
            altitude,
            achieved_qos,
            supported_features,
            indoor_outdoor_ind,
            ha_gnss_metrics,
            los_nlos_measure_ind,
            up_loc_rep_stat_af,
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
        ("reportedEventType", 0),
        ("supi", 1),
        ("gpsi", 2),
        ("hgmlcCallBackURI", 3),
        ("ldrReference", 4),
        ("lirReference", 5),
        ("locationEstimate", 6),
        ("ageOfLocationEstimate", 7),
        ("timestampOfLocationEstimate", 8),
        ("civicAddress", 9),
        ("localLocationEstimate", 10),
        ("positioningDataList", 11),
        ("gnssPositioningDataList", 12),
        ("servingLMFidentification", 13),
        ("terminationCause", 14),
        ("velocityEstimate", 15),
        ("altitude", 16),
        ("achievedQos", 17),
        ("supportedFeatures", 18),
        ("indoorOutdoorInd", 19),
        ("haGnssMetrics", 20),
        ("losNlosMeasureInd", 21),
        ("upLocRepStatAf", 22),
        ("relatedApplicationlayerId", 23),
        ("distanceDirection", 24),
        ("2dRelativeLocation", 25),
        ("3dRelativeLocation", 26),
        ("relativeVelocity", 27),
        ("integrityResult", 28)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ReportedEventType>("reportedEventType", &self.reported_event_type)?;
        visitor.optional::<Supi>("supi", &self.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        visitor.optional::<Uri>("hgmlcCallBackURI", &self.hgmlc_callback_uri)?;
        visitor.required::<LdrReference>("ldrReference", &self.ldr_reference)?;
        visitor.optional::<LirReference>("lirReference", &self.lir_reference)?;
        visitor.optional::<GeographicArea>("locationEstimate", &self.location_estimate)?;
        visitor.optional::<AgeOfLocationEstimate>("ageOfLocationEstimate", &self.age_of_location_estimate)?;
        visitor.optional::<DateTime>("timestampOfLocationEstimate", &self.timestamp_of_location_estimate)?;
        visitor.optional::<Boxed<CivicAddress>>("civicAddress", &self.civic_address)?;
        visitor.optional::<Boxed<LocalArea>>("localLocationEstimate", &self.local_location_estimate)?;
        visitor.optional::<List<PositioningMethodAndUsage, 1, UNBOUNDED>>(
            "positioningDataList",
            &self.positioning_data_list,
        )?;
        visitor.optional::<List<GnssPositioningMethodAndUsage, 1, UNBOUNDED>>(
            "gnssPositioningDataList",
            &self.gnss_positioning_data_list,
        )?;
        visitor.optional::<LmfIdentification>("servingLMFidentification", &self.serving_lmf_identification)?;
        visitor.optional::<TerminationCause>("terminationCause", &self.termination_cause)?;
        visitor.optional::<VelocityEstimate>("velocityEstimate", &self.velocity_estimate)?;
        visitor.optional::<Altitude>("altitude", &self.altitude)?;
        visitor.optional::<MinorLocationQos>("achievedQos", &self.achieved_qos)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<IndoorOutdoorInd>("indoorOutdoorInd", &self.indoor_outdoor_ind)?;
        visitor.optional::<HighAccuracyGnssMetrics>("haGnssMetrics", &self.ha_gnss_metrics)?;
        visitor.optional::<LosNlosMeasureInd>("losNlosMeasureInd", &self.los_nlos_measure_ind)?;
        visitor.optional::<i64>("upLocRepStatAf", &self.up_loc_rep_stat_af)?;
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

object_codec!(LmfEventNotifyData);
composite_impls!(LmfEventNotifyData, is_request: false);
schema_impl!(
    LmfEventNotifyData,
    "EventNotifyData_TS29572_Nlmf_Location",
    r#"{"type":"object","required":["reportedEventType","ldrReference"],"properties":{"reportedEventType":{"$ref":"ReportedEventType"},"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"hgmlcCallBackURI":{"$ref":"Uri"},"ldrReference":{"$ref":"LdrReference"},"lirReference":{"$ref":"LirReference"},"locationEstimate":{"$ref":"GeographicArea"},"ageOfLocationEstimate":{"$ref":"AgeOfLocationEstimate"},"timestampOfLocationEstimate":{"$ref":"DateTime"},"civicAddress":{"$ref":"CivicAddress"},"localLocationEstimate":{"$ref":"LocalArea"},"positioningDataList":{"type":"array","items":{"$ref":"PositioningMethodAndUsage"},"minItems":1},"gnssPositioningDataList":{"type":"array","items":{"$ref":"GnssPositioningMethodAndUsage"},"minItems":1},"servingLMFidentification":{"$ref":"LmfIdentification"},"terminationCause":{"$ref":"TerminationCause"},"velocityEstimate":{"$ref":"VelocityEstimate"},"altitude":{"$ref":"Altitude"},"achievedQos":{"$ref":"MinorLocationQos"},"supportedFeatures":{"$ref":"SupportedFeatures"},"indoorOutdoorInd":{"$ref":"IndoorOutdoorInd"},"haGnssMetrics":{"$ref":"HighAccuracyGnssMetrics"},"losNlosMeasureInd":{"$ref":"LosNlosMeasureInd"},"upLocRepStatAf":{"type":"integer"},"relatedApplicationlayerId":{"$ref":"ApplicationLayerId"},"distanceDirection":{"$ref":"RangeDirection"},"2dRelativeLocation":{"$ref":"RelativeLocation2d"},"3dRelativeLocation":{"$ref":"RelativeLocation3d"},"relativeVelocity":{"$ref":"VelocityEstimate"},"integrityResult":{"$ref":"IntegrityResult"}}}"#,
    AgeOfLocationEstimate,
    Altitude,
    ApplicationLayerId,
    CivicAddress,
    DateTime,
    GeographicArea,
    GnssPositioningMethodAndUsage,
    Gpsi,
    HighAccuracyGnssMetrics,
    IndoorOutdoorInd,
    IntegrityResult,
    LdrReference,
    LirReference,
    LmfIdentification,
    LocalArea,
    LosNlosMeasureInd,
    MinorLocationQos,
    PositioningMethodAndUsage,
    RangeDirection,
    RelativeLocation2d,
    RelativeLocation3d,
    ReportedEventType,
    Supi,
    SupportedFeatures,
    TerminationCause,
    Uri,
    VelocityEstimate
);
