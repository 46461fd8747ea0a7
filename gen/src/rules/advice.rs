//! The prose rules that the tools enforce but the SDKs only log. Programs in use may break them, and must keep running.

use std::any::Any;

use crate::Invalid;
use crate::types::*;
use crate::wire::Fault;

/// Each rule that a message breaks, with the members at fault.
#[inline]
pub fn advice<M: Any>(message: &M) -> Vec<Invalid> {
    // `M` is known at compile time, so the optimizer removes the tests for all other types.
    #[inline]
    fn apply_if_type<M: Any, T: Any>(message: &M, faults: &mut Faults, rules: fn(&T, &mut Faults)) {
        if let Some(object) = (message as &dyn Any).downcast_ref::<T>() {
            rules(object, faults);
        }
    }
    let mut faults = Faults(Vec::new());
    apply_if_type(message, &mut faults, input_data);
    apply_if_type(message, &mut faults, area_event);
    apply_if_type(message, &mut faults, reporting_area);
    apply_if_type(message, &mut faults, user_plane);
    apply_if_type(message, &mut faults, response);
    apply_if_type(message, &mut faults, location_data);
    apply_if_type(message, &mut faults, notification);
    apply_if_type(message, &mut faults, report);
    apply_if_type(message, &mut faults, integrity_result);
    apply_if_type(message, &mut faults, id_mapping);
    faults.0.into_iter().map(Invalid::from).collect()
}

/// Collects the violations within one object.
struct Faults(Vec<Fault>);

impl Faults {
    fn missing(&mut self, is_broken: bool, members: &[&str], reason: &'static str) {
        if is_broken {
            self.0.push(Fault::missing(members, reason));
        }
    }

    fn misplaced(&mut self, is_broken: bool, member: &str, reason: &'static str) {
        if is_broken {
            self.0.push(Fault::incorrect(reason).in_member(member, false));
        }
    }

    /// Applies rules to a member, if it is present, and prefixes the pointers of their faults with its name.
    fn member<T>(&mut self, name: &str, value: Option<&T>, rules: impl Fn(&T, &mut Self)) {
        let Some(value) = value else { return };
        let mut inner = Self(Vec::new());
        rules(value, &mut inner);
        self.0.extend(inner.0.into_iter().map(|fault| fault.in_member(name, false)));
    }

    /// Applies rules to the items of a list. It stops at the first faulty item, so that a long list stays cheap.
    fn items<T>(&mut self, name: &str, list: Option<&[T]>, rules: impl Fn(&T, &mut Self)) {
        let mut inner = Self(Vec::new());
        let faulty = list.unwrap_or_default().iter().position(|item| {
            rules(item, &mut inner);
            !inner.0.is_empty()
        });
        let Some(index) = faulty else { return };
        self.0.extend(inner.0.into_iter().map(|fault| fault.in_item(index).in_member(name, false)));
    }
}

/// Table 6.1.5.2.2-1.
fn input_data(input: &InputData, faults: &mut Faults) {
    let class = input.location_qos.as_ref().and_then(|qos| qos.lcs_qos_class.as_ref());
    let is_multiple = class == Some(&LcsQosClass::MultipleQos);
    faults.misplaced(input.mapped_qos_eps.is_some() && !is_multiple, "mappedQoSEps", "goes only with MULTIPLE_QOS");
    let is_absolute =
        || input.requested_ranging_sl_result.iter().flatten().any(|it| *it == RangingSlResult::AbsoluteLocation);
    faults.misplaced(
        input.coordinate_id.is_some() && !is_absolute(),
        "coordinateID",
        "goes only with ABSOLUTE_LOCATION",
    );
    faults.misplaced(
        input.location_type_requested.is_some() && input.ldr_type.is_some(),
        "locationTypeRequested",
        "is only for an immediate request",
    );
    faults.missing(
        input.reporting_ind.is_some() && input.evt_rpt_expected_area.is_none(),
        &["evtRptExpectedArea"],
        "is required by reportingInd",
    );
    faults.missing(input.is_group() && input.ldr_reference.is_none(), &["ldrReference"], "is required for a group");
    let has_event =
        input.periodic_event_info.is_some() || input.area_event_info.is_some() || input.motion_event_info.is_some();
    faults.missing(has_event && input.ldr_type.is_none(), &["ldrType"], "is required by an event info");
    faults.items("serviceCoverage", input.service_coverage.as_deref(), country_code);
    faults.member("areaEventInfo", input.area_event_info.as_deref(), area_event);
    faults.member("upLocRepInfoAf", input.up_loc_rep_info_af.as_deref(), user_plane);
}

/// Table 6.1.5.3.2-1.
fn country_code(code: &E164CountryCodeOfGeographicArea, faults: &mut Faults) {
    let digits = code.as_str();
    if !(1..=3).contains(&digits.len()) || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        faults.0.push(Fault::incorrect("a country code has one to three digits"));
    }
}

/// Table 6.1.5.2.13-1.
fn area_event(info: &AreaEventInfoExt, faults: &mut Faults) {
    if info.ignore_area_def_ind_or_default() {
        faults.missing(info.geo_area_list.is_none(), &["geoAreaList"], "is required by ignoreAreaDefInd");
    } else {
        faults.items("areaDefinition", Some(&info.area_definition), reporting_area);
    }
}

/// An entry must have the identity that its `areaType` calls for, or it names no area.
fn reporting_area(area: &ReportingArea, faults: &mut Faults) {
    use ReportingAreaType::*;
    let (member, is_absent) = match area.area_type {
        EpsTrackingAreaIdentity | FiveGsTrackingAreaIdentity => ("tai", area.tai.is_none()),
        NrCellGlobalIdentity => ("ncgi", area.ncgi.is_none()),
        EUtranCellGlobalIdentification => ("ecgi", area.ecgi.is_none()),
        _ => return,
    };
    faults.missing(is_absent, &[member], "is required by this areaType");
}

/// Clause 5.2.2.2.2.
fn user_plane(info: &UpLocRepInfoAf, faults: &mut Faults) {
    faults.missing(!info.up_loc_rep_af_ind, &["upLocRepAfInd"], "is required to ask for reports over the user plane");
}

fn response(response: &LocationDataExt, faults: &mut Faults) {
    location_data(response, faults);
    faults.items("addLocationDatas", response.add_location_datas.as_deref(), location_data);
}

/// Table 6.1.5.2.3-1.
fn location_data(data: &LocationData, faults: &mut Faults) {
    relative_velocity_names_its_ue(
        data.relative_velocity.is_some(),
        data.related_application_layer_id.is_some(),
        faults,
    );
    faults.member("integrityResult", data.integrity_result.as_ref(), integrity_result);
}

fn relative_velocity_names_its_ue(has_velocity: bool, is_named: bool, faults: &mut Faults) {
    faults.missing(has_velocity && !is_named, &["relatedApplicationlayerId"], "is required by relativeVelocity");
}

fn notification(reports: &EventNotifyDataExt, faults: &mut Faults) {
    report(reports, faults);
    faults.items("addEventDataList", reports.add_event_data_list.as_deref(), further_report);
}

/// Table 6.1.5.2.11-1: an entry of `addEventDataList` is about another group member or a related UE, so it must
/// identify one.
fn further_report(entry: &EventNotifyData, faults: &mut Faults) {
    report(entry, faults);
    let names_nobody = entry.supi.is_none() && entry.gpsi.is_none() && entry.related_application_layer_id.is_none();
    faults.missing(
        names_nobody && faults.0.is_empty(),
        &["supi", "gpsi"],
        "one of these is required in a group's report",
    );
}

/// Table 6.1.5.2.6-1 and clause 5.2.2.5.3. The type `5GC_MT_LR` is the only sign that a report belongs to a group
/// request.
fn report(report: &EventNotifyData, faults: &mut Faults) {
    if report.event_notify_data_type == EventNotifyDataType::FiveGcMtLr {
        let is_anonymous = report.supi.is_none() && report.gpsi.is_none();
        faults.missing(is_anonymous, &["supi", "gpsi"], "one of these is required in a group's report");
        let is_empty = report.location_estimate.is_none()
            && report.civic_address.is_none()
            && report.local_location_estimate.is_none()
            && report.distance_direction.is_none()
            && report.relative_location_2d.is_none()
            && report.relative_location_3d.is_none()
            && report.relative_velocity.is_none();
        faults.missing(
            is_empty && report.failure_cause.is_none(),
            &["locationEstimate", "failureCause"],
            "a group's report has a location or a failure",
        );
    }
    faults.missing(
        report.event_notify_data_type == EventNotifyDataType::LocationCancellationEvent
            && report.termination_cause.is_none(),
        &["terminationCause"],
        "is required when reporting has ended",
    );
    faults.misplaced(
        report.up_loc_rep_stat_af.is_some_and(|count| count < 0),
        "upLocRepStatAf",
        "is a count of reports",
    );
    relative_velocity_names_its_ue(
        report.relative_velocity.is_some(),
        report.related_application_layer_id.is_some(),
        faults,
    );
    faults.member("integrityResult", report.integrity_result.as_ref(), integrity_result);
}

/// Table 6.1.5.2.28-1.
fn integrity_result(result: &IntegrityResult, faults: &mut Faults) {
    faults.misplaced(
        result.achieved_tir.is_some() && result.integrity_req_met_ind != Some(false),
        "achievedTir",
        "goes only with an integrityReqMetInd of false",
    );
}

/// Table 6.1.5.2.23-1.
fn id_mapping(mapping: &PrivacyCheckIdMappingRespData, faults: &mut Faults) {
    faults.missing(
        mapping.app_layer_ids.is_none() && mapping.gpsi_list.is_none(),
        &["appLayerIds", "gpsiList"],
        "one of these is required in a successful mapping",
    );
}
