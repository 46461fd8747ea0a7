//! Responses and reports from the south, as Ngmlc_Location's. Each comes out [`Withheld`].

use ngmlc_server::amf::{LocationEvent, NotifiedPosInfo, NotifiedPosInfoExt, ProvidePosInfo, ProvidePosInfoExt};
use ngmlc_server::lmf::{LmfEventNotifyData, LmfEventNotifyDataExt, ReportedEventType};
use ngmlc_server::types::*;

use crate::privacy::Withheld;

/// The members that every message with a location has. The AMF's two lists may be empty, and ours may not.
macro_rules! copy_location {
    ($from:ident => $to:ident) => {
        copy!($from => $to: location_estimate, local_location_estimate, civic_address, altitude, age_of_location_estimate,
            timestamp_of_location_estimate, achieved_qos, ha_gnss_metrics, indoor_outdoor_ind, los_nlos_measure_ind,
            related_application_layer_id, distance_direction, relative_location_2d, relative_location_3d, relative_velocity,
            integrity_result);
        $to.positioning_data_list = $from.positioning_data_list.filter(|list| !list.is_empty());
        $to.gnss_positioning_data_list = $from.gnss_positioning_data_list.filter(|list| !list.is_empty());
    };
}

fn non_empty<T>(items: impl Iterator<Item = T>) -> Option<Vec<T>> {
    Some(items.collect::<Vec<_>>()).filter(|items| !items.is_empty())
}

fn response(entries: impl Iterator<Item = LocationData>) -> Withheld<LocationDataExt> {
    Withheld::new(entries.collect())
}

/// `None` if the first entry is of a type that is not relayed. Privacy is decided for the first entry's session, so a further
/// one that is not surely of the same session and UE is dropped.
fn report(mut entries: impl Iterator<Item = Option<EventNotifyData>>) -> Option<Withheld<EventNotifyDataExt>> {
    let mut report = EventNotifyDataExt::from(entries.next()??);
    let is_alike = |entry: &EventNotifyData| {
        let is_same_ue = if entry.supi.is_some() {
            entry.supi == report.supi
        } else {
            entry.gpsi.is_none() || entry.gpsi == report.gpsi
        };
        is_same_ue && entry.ldr_reference == report.ldr_reference
    };
    report.add_event_data_list = non_empty(entries.flatten().filter(is_alike));
    Some(Withheld::new(report))
}

pub fn from_amf_response(from: ProvidePosInfoExt) -> Withheld<LocationDataExt> {
    let convert = |from: ProvidePosInfo| {
        let mut to = LocationData::new();
        copy_location!(from => to);
        copy!(from => to: accuracy_fulfilment_indicator, serving_lmf_identification, location_privacy_ver_result,
            accepted_periodic_event_info, direct_report_ind);
        to.ue_velocity = from.velocity_estimate;
        to
    };
    response([from.base].into_iter().chain(from.add_provide_pos_infos.into_iter().flatten()).map(convert))
}

pub fn from_peer_response(from: LocationDataExt) -> Withheld<LocationDataExt> {
    let convert = |from: LocationData| {
        let mut to = LocationData::new();
        copy_location!(from => to);
        copy!(from => to: accuracy_fulfilment_indicator, serving_lmf_identification, location_privacy_ver_result,
            accepted_periodic_event_info, direct_report_ind, ue_velocity);
        to
    };
    response([from.base].into_iter().chain(from.add_location_datas.into_iter().flatten()).map(convert))
}

/// The AMF has no event for `UE_AVAILABLE`, so a report that has a location and is no other event is taken as that.
pub fn from_amf_report(from: NotifiedPosInfoExt) -> Option<Withheld<EventNotifyDataExt>> {
    let reference = from.ldr_reference.clone()?;
    let convert = |from: NotifiedPosInfo| {
        let kind = match from.location_event {
            LocationEvent::ActivationOfDeferredLocation => EventNotifyDataType::ActivationOfDeferredLocation,
            LocationEvent::UeMobilityForDeferredLocation => EventNotifyDataType::UeMobilityForDeferredLocation,
            LocationEvent::CancellationOfDeferredLocation => EventNotifyDataType::LocationCancellationEvent,
            _ if from.location_estimate.is_some() => EventNotifyDataType::UeAvailable,
            _ => return None,
        };
        let mut to = EventNotifyData::new(from.ldr_reference.unwrap_or_else(|| reference.clone()), kind);
        copy_location!(from => to);
        copy!(from => to: supi, gpsi, velocity_estimate, termination_cause);
        (to.target_node, to.lmf_identification) = (from.serving_node, from.serving_lmf_identification);
        Some(to)
    };
    report([from.base].into_iter().chain(from.add_provide_pos_infos.into_iter().flatten()).map(convert))
}

pub fn from_lmf_report(from: LmfEventNotifyDataExt) -> Option<Withheld<EventNotifyDataExt>> {
    let convert = |from: LmfEventNotifyData| {
        let kind = match from.reported_event_type {
            ReportedEventType::PeriodicEvent => EventNotifyDataType::Periodic,
            ReportedEventType::EnteringAreaEvent => EventNotifyDataType::EnteringIntoArea,
            ReportedEventType::LeavingAreaEvent => EventNotifyDataType::LeavingFromArea,
            ReportedEventType::BeingInsideAreaEvent => EventNotifyDataType::BeingInsideArea,
            ReportedEventType::MotionEvent => EventNotifyDataType::Motion,
            ReportedEventType::MaximumIntervalExpirationEvent => EventNotifyDataType::MaximumIntervalExpirationEvent,
            ReportedEventType::LocationCancellationEvent => EventNotifyDataType::LocationCancellationEvent,
            ReportedEventType::DirectReportEvent => EventNotifyDataType::DirectReportEvent,
            ReportedEventType::CumulativeEventReport => EventNotifyDataType::CumulativeEventReport,
            _ => return None,
        };
        let mut to = EventNotifyData::new(from.ldr_reference, kind);
        copy_location!(from => to);
        copy!(from => to: supi, gpsi, velocity_estimate, termination_cause, up_loc_rep_stat_af);
        to.lmf_identification = from.serving_lmf_identification;
        Some(to)
    };
    report([from.base].into_iter().chain(from.add_event_notify_datas.into_iter().flatten()).map(convert))
}

pub fn from_peer_report(from: EventNotifyDataExt) -> Option<Withheld<EventNotifyDataExt>> {
    let convert = |from: EventNotifyData| {
        let mut to = EventNotifyData::new(from.ldr_reference, from.event_notify_data_type);
        copy_location!(from => to);
        copy!(from => to: supi, gpsi, velocity_estimate, termination_cause, up_loc_rep_stat_af, lmf_identification, target_node,
            accuracy_fulfilment_indicator, failure_cause);
        Some(to)
    };
    report([from.base].into_iter().chain(from.add_event_data_list.into_iter().flatten()).map(convert))
}

/// For a member of a group, and for a deferred request that the AMF could answer at once.
pub fn response_as_report(
    from: LocationDataExt,
    reference: &LdrReference,
    kind: &EventNotifyDataType,
) -> EventNotifyDataExt {
    let convert = |from: LocationData| {
        let mut to = EventNotifyData::new(reference.clone(), kind.clone());
        copy_location!(from => to);
        copy!(from => to: supi, gpsi, accuracy_fulfilment_indicator);
        (to.velocity_estimate, to.lmf_identification) = (from.ue_velocity, from.serving_lmf_identification);
        to
    };
    let mut report = EventNotifyDataExt::from(convert(from.base));
    report.extend(from.add_location_datas.into_iter().flatten().map(convert));
    report
}

/// The location that the AMF has announced at the start of an emergency call.
pub fn from_emergency_call(from: NotifiedPosInfo) -> Withheld<LocationDataExt> {
    let mut to = LocationData::new();
    copy_location!(from => to);
    to.ue_velocity = from.velocity_estimate;
    Withheld::new(to.into())
}
