//! A request as the AMF takes it.

use ngmlc_server::amf::{LmfRelatedUe, LocationType, RequestPosInfo};
use ngmlc_server::types::*;

/// A request's geographic areas, as cells or tracking areas.
#[derive(Clone, Default)]
pub struct Areas {
    /// Replaces the event's `areaDefinition`.
    pub event: Option<Vec<ReportingArea>>,
    pub expected: Option<Vec<ReportingArea>>,
}

/// `from` is a request that privacy has been decided for, as a home GMLC sends it to a visited one.
pub fn to_amf(from: InputData, areas: Areas) -> RequestPosInfo {
    let kind = match from.location_type_requested {
        _ if from.ldr_type.is_some() => LocationType::DeferredLocation,
        Some(LocationTypeRequested::CurrentOrLastKnownLocation) => LocationType::CurrentOrLastKnownLocation,
        Some(LocationTypeRequested::NotificationVerificationOnly) => LocationType::NotificationVerificationOnly,
        _ => LocationType::CurrentLocation,
    };
    let is_interception = from.external_client_type == ExternalClientType::LawfulInterceptServices;
    let mut to = RequestPosInfo::new(from.external_client_type, kind);
    // Only a client with the override gets here without privacy requirements.
    to.ue_unaware_ind = is_interception && from.ue_privacy_requirements.is_none();
    copy!(from => to: supi, gpsi, priority, velocity_requested, ldr_type, periodic_event_info, motion_event_info,
        external_client_identification, scheduled_loc_time, reliable_loc_req, lp_hap_type, integrity_requirements,
        up_loc_rep_info_af, requested_ranging_sl_result, mapped_qos_eps, coordinate_id, ue_privacy_requirements, code_word,
        lcs_service_type, ldr_reference, reporting_ind, hgmlc_callback_uri);
    (to.lcs_qos, to.lmf_id, to.evt_rpt_allowed_areas) = (from.location_qos, from.serving_lmf_id, areas.expected);

    let mut shapes = from.supported_gad_shapes.into_iter().flatten();
    to.lcs_supported_gad_shapes = shapes.next();
    to.additional_lcs_supp_gad_shapes = Some(shapes.collect::<Vec<_>>()).filter(|more| !more.is_empty());

    // The AMF's `afID` is a UUID, and ours is any text.
    to.af_id = from.af_id.as_ref().and_then(|id| id.parse().ok());
    if to.af_id.is_none() && to.external_client_identification.is_none() {
        to.external_client_identification = from.af_id.map(Into::into);
    }
    let related = |ue: RelatedUe| Some(LmfRelatedUe::new(ue.app_layer_id?, ue.related_ue_type));
    to.related_ues = from.related_ues.map(|ues| ues.into_iter().filter_map(related).collect());

    to.area_event_info = from.area_event_info.map(|event| {
        let mut info = event.base;
        info.area_definition = areas.event.unwrap_or(info.area_definition);
        // We check each report against the true shape, and so need its location.
        info.reporting_location_req =
            if event.additional_check_ind == Some(true) { Some(true) } else { info.reporting_location_req };
        info
    });
    // An LMF refuses these intervals for an event that is reported once.
    macro_rules! strip_intervals {
        ($event:expr) => {
            if let Some(event) =
                $event.as_mut().filter(|it| it.occurrence_info != Some(OccurrenceInfo::MultipleTimeEvent))
            {
                (event.minimum_interval, event.maximum_interval) = (None, None);
            }
        };
    }
    strip_intervals!(to.area_event_info);
    strip_intervals!(to.motion_event_info);
    to
}
