//! GMLCs that are each wrong in one way.

use ngmlc_api::plumbing::DEFAULT_MAX_BODY_BYTES;
use serde_json::{Value, json};

use super::interceptor::Change::{self, *};
use super::interceptor::{Exchange, has_only_home_uri, remove, remove_location, set, swap};
use super::{UE, UNKNOWN_UE};

const OTHER_UE: &str = "imsi-001010000000005";

/// The hooks that make the fault, the checks that must fail for it, and a part of the first check's reason.
type Fault = (&'static [Change], &'static [&'static str], &'static str);

fn when(it: &mut Exchange, holds: bool, change: impl FnOnce(&mut Exchange)) {
    if holds {
        change(it);
    }
}

fn is_fix(it: &Exchange) -> bool {
    it.status == 200 && !it.body["locationEstimate"].is_null()
}

fn is_for_group(it: &Exchange) -> bool {
    it.status == 200 && !it.request["extGroupId"].is_null()
}

fn on_amount(json: &mut Value, amount: u32, member: &str, value: u32) {
    if json["periodicEventInfo"]["reportingAmount"] == amount {
        set(json, member, value);
    }
}

/// Whether the request opens one of the two sessions of which the checker cancels one.
fn is_one_of_two(request: &Value) -> bool {
    request["periodicEventInfo"]["reportingAmount"] == 50
}

fn is_cancellation_for_ue(request: &Value) -> bool {
    !request["supi"].is_null() && !request["hgmlcCallBackUri"].is_null() && request["externalClientType"].is_null()
}

/// Files each session of one UE under the same URI, and cancels under that. Its reports still go to the checker's URI,
/// since `hgmlcCallBackUri` takes precedence.
fn ignore_callback_in_cancellation(request: &mut Value) {
    const SAME_URI: &str = "http://callback.invalid/same";
    if is_cancellation_for_ue(request) {
        request["hgmlcCallBackUri"] = SAME_URI.into();
    } else if !request["supi"].is_null() && !request["ldrType"].is_null() {
        if request["hgmlcCallBackUri"].is_null() {
            request["hgmlcCallBackUri"] = request["eventNotificationUri"].clone();
        }
        request["eventNotificationUri"] = SAME_URI.into();
    }
}

/// Removes `acceptedPeriodicEventInfo`, which would tell the checker of the altered request and so make it legitimate.
const HIDE_ACCEPTED_INFO: Change = Response(|it| remove(&mut it.body, "acceptedPeriodicEventInfo"));

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    // Responses.
    (&[Response(|it| set(&mut it.body, "lat", 91))], &["locates the UE", "gives valid answers"], "/locationEstimate/point/lat"),
    (&[Response(|it| when(it, is_fix(it), |it| it.body = json!({})))], &["locates the UE", "ignores an unknown member"], "expected a location"),
    (&[Response(|it| when(it, is_fix(it) && it.request["supi"].is_null(), |it| it.reject(500, "SYSTEM_FAILURE")))],
        &["locates the UE by its GPSI", "locates the UE by its application layer id"], "received 500"),
    (&[Response(|it| when(it, it.request["supi"].is_null(), |it| set(&mut it.body, "supi", OTHER_UE)))], &["answers about the UE that was asked for"], "its SUPI"),
    (&[Request(|json| swap(json, "supi", UNKNOWN_UE, UE))], &["refuses an unknown UE", "refuses a session for an unknown UE"], "received 200"),
    (&[Request(|json| if json["locationQoS"]["lcsQosClass"] == "ASSURED" { set(json, "lcsQosClass", "BEST_EFFORT") })], &["refuses to assure an accuracy that it cannot reach"], "received 200"),
    (&[Response(|it| when(it, is_fix(it) && !it.request["locationQoS"].is_null(), |it| it.reject(500, "SYSTEM_FAILURE")))],
        &["does its best for an accuracy that it cannot reach", "assures an accuracy that it can reach", "meets a lesser level of MULTIPLE_QOS",
            "locates the UE to an accuracy that it can reach", "gives a current location, with velocity and altitude asked for"], "received 500"),
    (&[Response(|it| set(&mut it.body, "accuracyFulfilmentIndicator", "REQUESTED_ACCURACY_FULFILLED"))], &["answers with what was asked for"], "an uncertainty of 10 m"),
    (&[Request(|json| remove(json, "supportedGADShapes"))], &["keeps to each supported shape alone"], "received POINT_UNCERTAINTY_CIRCLE"),
    (&[Response(|it| when(it, it.request.to_string().contains("A_SHAPE"), |it| it.reject(400, "OPTIONAL_IE_INCORRECT")))], &["ignores an unknown shape among the supported"], "received 400"),
    (&[Response(|it| set(&mut it.body, "timestampOfLocationEstimate", "2020-01-01T00:00:00Z"))], &["dates its answers truly"], "an age that suits"),
    (&[Response(|it| when(it, it.status == 501, |it| { it.headers.insert("content-type", "application/json".try_into().unwrap()); }))],
        &["refuses an unknown LDR type"], "expected application/problem+json, received application/json"),
    (&[Request(|json| if json["gpsi"].as_str().is_some_and(|it| it.ends_with(".invalid")) { json["gpsi"] = "msisdn-15550100001".into() })], &["refuses an unknown GPSI"], "received 200"),
    (&[Response(|it| swap(&mut it.body, "cause", "UNKNOWN_UE_IDENTIFIER", "LOCATION_SESSION_UNKNOWN"))], &["refuses an unknown UE"], "suits an unknown target"),
    (&[Response(|it| when(it, it.body["cause"] == "UNKNOWN_UE_IDENTIFIER" && it.request["eventNotificationUri"].is_null(), |it| it.reject(501, "NOT_IMPLEMENTED")))],
        &["refuses an unknown UE", "refuses an unknown GPSI"], "expected 403 or 404, received 501"),
    (&[Response(|it| set(&mut it.body, "accuracyFulfilmentIndicator", "REQUESTED_ACCURACY_NOT_FULFILLED")), Request(|json| if json["locationQoS"]["lcsQosClass"] == "ASSURED" { set(json, "hAccuracy", 0) })],
        &["answers with what was asked for"], "the opposite"),

    // The protocol.
    (&[Response(|it| when(it, is_fix(it) && it.request.as_object().unwrap().len() <= 3, |it| it.reject(400, "INVALID_MSG_FORMAT")))],
        &["ignores an unknown member", "takes a media type with a charset", "takes a message priority"], "received 400"),
    (&[Response(|it| when(it, it.status == 400, |it| remove(&mut it.body, "cause")))],
        &["refuses malformed JSON", "refuses a repeated key", "refuses an empty cancellation", "refuses an empty location update",
            "refuses an empty subscription", "refuses another API version", "refuses a malformed priority", "refuses an id mapping with no list"], "received no cause"),
    (&[Response(|it| remove(&mut it.body, "invalidParams"))],
        &["refuses a missing mandatory member", "refuses a wrong mandatory member", "refuses an optional member that is out of range",
            "refuses a request with no target"], "/externalClientType in invalidParams"),
    (&[Response(|it| when(it, it.path.contains('?'), |it| it.accept(json!({}))))], &["refuses a query"], "received 200"),
    (&[Response(|it| when(it, it.status == 415, |it| it.reject(400, "INVALID_MSG_FORMAT")))], &["refuses another media type"], "expected 415, received 400"),
    (&[Response(|it| when(it, it.status == 404 || it.status == 501 && it.body["cause"].is_null(), |it| it.status = 405))],
        &["refuses another method", "refuses an unknown operation"], "expected 501, received 405"),
    (&[Response(|it| { it.headers.remove("server"); })], &["names itself on an error"], "received no Server"),
    (&[Request(|json| if !json["supi"].is_null() { remove(json, "extGroupId") })], &["refuses a UE and a group together"], "received 200"),
    (&[Response(|it| when(it, it.status == 400 && !it.request["ldrType"].is_null(), |it| it.accept(json!({}))))],
        &["refuses PERIODIC without its event info", "refuses an area event without its event info", "refuses MOTION without its event info"], "received 200"),

    // Id mapping.
    (&[Response(|it| when(it, it.is("mapping") && it.status == 200, |it| it.body = json!({})))], &["maps a GPSI, or says why not"], "/appLayerIds"),
    (&[Response(|it| when(it, it.is("mapping") && it.status == 403, |it| it.accept(json!({ "appLayerIds": ["a"] }))))], &["maps no unknown GPSI"], "received 200"),
    (&[Response(|it| when(it, !it.request["gpsiList"][1].is_null(), |it| it.reject(403, "UNKNOWN_UE_IDENTIFIER")))], &["maps the known GPSI of two"], "a refusal"),
    (&[Response(|it| set(&mut it.body, "gpsiList", json!(["msisdn-15550100005"])))], &["maps the application layer id back"], "15550100005"),

    // Sessions.
    (&[Response(|it| when(it, it.status == 200 && it.request["ldrType"] == "PERIODIC", |it| it.reject(500, "SYSTEM_FAILURE")))],
        &["accepts a periodic request", "notifies only where a session has asked for it"], "received 500"),
    (&[Notification(|it| it.copies.clear())],
        &["sends periodic reports", "reports that the UE is available", "reports that the UE is inside an area around it", "reports on the group",
            "reports and cancels under the allocated reference", "relays the update to the subscriber"], "none within"),
    (&[Request(|json| on_amount(json, 4, "reportingAmount", 3)), HIDE_ACCEPTED_INFO], &["sends as many reports as were asked for"], "expected 4, received 3"),
    (&[Notification(|it| if it.is("UE_AVAILABLE") { it.repeat(0, |_| ()) })], &["sends as many reports as were asked for"], "expected 1, received 2"),
    (&[Request(|json| set(json, "occurrenceInfo", "MULTIPLE_TIME_EVENT"))], &["sends as many reports as were asked for"], "the one-time area session"),
    (&[Request(|json| set(json, "reportingInterval", 1)), HIDE_ACCEPTED_INFO], &["reports at the pace that was asked for"], "expected 2 s between"),
    (&[Request(|json| on_amount(json, 4, "reportingInterval", 3)), HIDE_ACCEPTED_INFO], &["reports at the pace that was asked for"], "expected 2 s between"),
    (&[Request(|json| remove(json, "minimumInterval"))], &["reports at the pace that was asked for"], "at least 3 s"),
    (&[Request(|json| remove(json, "reportingDuration"))], &["sends nothing after the end"], "reportingDuration"),
    (&[Notification(|it| if it.is("PERIODIC") && it.has("terminationCause") { it.repeat(2000, |copy| remove(copy, "terminationCause")) })],
        &["sends nothing after the end"], "a PERIODIC report"),
    (&[Notification(|it| if it.is("PERIODIC") { remove(it.json(), "terminationCause") })], &["ends with a terminationCause"], "received none"),
    (&[Notification(|it| set(it.json(), "ldrReference", "ffff"))], &["gives each report the session's ldrReference"], "received ffff"),
    (&[Notification(|it| remove(it.json(), "eventNotifyDataType"))], &["sends valid notifications"], "/eventNotifyDataType"),
    (&[Notification(|it| if it.is("UE_AVAILABLE") { it.repeat(100, |copy| copy["padding"] = "a".repeat(DEFAULT_MAX_BODY_BYTES).into()) })],
        &["sends valid notifications"], "too large"),
    (&[Notification(|it| { it.headers.remove("3gpp-sbi-callback"); })], &["marks notifications with 3gpp-Sbi-Callback"], "received none"),
    (&[Notification(|it| if it.is("PERIODIC") { remove_location(it.json()) })],
        &["gives each report a location or a cause"], "with neither"),
    (&[Notification(|it| if it.is("UE_AVAILABLE") { set(it.json(), "supi", OTHER_UE) })], &["reports on the UE that was asked for"], "its SUPI"),
    (&[Notification(|it| if it.is("PERIODIC") { set(it.json(), "lat", 2.3) })], &["reports on the UE that was asked for"], "km away"),
    (&[Notification(|it| swap(it.json(), "eventNotifyDataType", "BEING_INSIDE_AREA", "MOTION"))], &["gives each report the type that was asked for"], "received MOTION"),
    (&[Notification(|it| set(it.json(), "shape", "POINT_ALTITUDE")), Notification(|it| if it.has("locationEstimate") { it.json()["locationEstimate"]["altitude"] = 1.into() })],
        &["reports with what was asked for"], "supportedGADShapes"),
    (&[Notification(|it| set(it.json(), "timestampOfLocationEstimate", "2999-01-01T00:00:00Z"))], &["dates its reports truly"], "ahead"),
    (&[Request(|json| swap(json, "ldrType", "LEAVING_FROM_AREA", "BEING_INSIDE_AREA")),
        Notification(|it| swap(it.json(), "eventNotifyDataType", "BEING_INSIDE_AREA", "LEAVING_FROM_AREA"))],
        &["does not report that it has left that area"], "a LEAVING_FROM_AREA report"),
    (&[Request(|json| set(json, "uncertainty", 2e6))], &["does not report it inside or entering a far area"], "a BEING_INSIDE_AREA report"),
    (&[Request(|json| set(json, "linearDistance", 1))], &["does not report that it has moved 10 km"], "a MOTION report"),
    (&[Response(|it| remove(&mut it.body, "ldrReference"))], &["allocates an ldrReference"], "received none"),
    (&[Request(|json| if !json["ldrType"].is_null() && json["ldrReference"].is_null() { json["ldrReference"] = "0a".into() })], &["allocates an ldrReference"], "the same"),
    (&[Notification(|it| if it.is("PERIODIC") { remove_location(it.json()); it.json()["failureCause"] = "UNSPECIFIED".into() })],
        &["gives each report a location or a cause"], "only UNSPECIFIED"),
    (&[Request(|json| if json["periodicEventInfo"]["reportingInterval"] == 1 { json["periodicEventInfo"]["reportingIntervalMs"] = 300.into() }), HIDE_ACCEPTED_INFO],
        &["reports at the pace that was asked for"], "expected 1 s between"),
    (&[Request(|json| set(json, "occurrenceInfo", "ONE_TIME_EVENT"))],
        &["sends as many reports as were asked for"], "a NORMAL_TERMINATION at the first"),
    (&[Request(|json| remove(json, "maximumInterval"))], &["reports when the maximum interval has passed"], "none within"),
    (&[Notification(|it| if it.is("UE_AVAILABLE") { it.repeat(0, |copy| set(copy, "eventNotifyDataType", "ue-available")) })],
        &["gives each report the type that was asked for"], "received ue-available"),
    (&[Notification(|it| if it.is("BEING_INSIDE_AREA") { set(it.json(), "lat", 49.1) })], &["reports on the UE that was asked for"], "km away"),
    (&[Response(|it| when(it, it.status == 200 && it.request["ldrType"] == "MOTION", |it| { it.status = 500; it.body = Value::Null }))],
        &["does not report that it has moved 10 km"], "a bare 500"),

    // Events with and without a location.
    (&[Request(|json| set(json, "reportingLocationReq", false))], &["reports an event with a location if reportingLocationReq is true"], "an event without one"),
    (&[Request(|json| remove(json, "reportingLocationReq"))], &["reports an event without a location if reportingLocationReq is false"], "expected no location"),
    (&[Notification(|it| if it.is("BEING_INSIDE_AREA") && !it.has("locationEstimate") { it.copies.clear() })],
        &["reports an event without a location if reportingLocationReq is false"], "none within"),
    (&[Response(|it| when(it, it.request["areaEventInfo"]["reportingLocationReq"] == false, |it| it.reject(500, "SYSTEM_FAILURE")))],
        &["reports an event without a location if reportingLocationReq is false"], "received 500"),

    // Scheduled times.
    (&[Request(|json| remove(json, "scheduledLocTime"))], &["locates the UE at the scheduled time", "begins periodic reports at the scheduled time"], "one that is dated"),
    (&[Request(|json| remove(json, "scheduledLocTime")), Response(|it| remove(&mut it.body, "timestampOfLocationEstimate"))], &["locates the UE at the scheduled time"], "one that came"),
    (&[Request(|json| if !json["ldrType"].is_null() { set(json, "scheduledLocTime", "2099-01-01T00:00:00Z") })], &["begins periodic reports at the scheduled time"], "none within"),

    // Related UEs.
    (&[Response(|it| remove(&mut it.body, "addLocationDatas")), Notification(|it| if it.has("distanceDirection") { remove(it.json(), "addEventDataList") })],
        &["reports on each related UE", "answers with a result for each related UE"], "received them for 1"),
    (&[Response(|it| set(&mut it.body, "relatedApplicationlayerId", "ue-7")), Notification(|it| set(it.json(), "relatedApplicationlayerId", "ue-7"))],
        &["answers with a result for each related UE", "reports on each related UE"], "received ue-7"),
    (&[Response(|it| remove(&mut it.body, "distanceDirection"))], &["answers with a result for each related UE"], "an entry without"),
    (&[Request(|json| if !json["relatedUes"].is_null() && json["relatedUes"][1].is_null() { json["relatedUes"][0]["appLayerId"] = "ue-5".into() })],
        &["gives no result for an unknown related UE", "refuses a related UE with no identity"], "received a distanceDirection"),

    // Sessions with only hgmlcCallBackUri.
    (&[Response(|it| when(it, has_only_home_uri(&it.request), |it| it.reject(500, "SYSTEM_FAILURE")))], &["reports to hgmlcCallBackUri if that is the only URI"], "received 500"),
    (&[Request(|json| if has_only_home_uri(json) { json["hgmlcCallBackUri"] = format!("{}-elsewhere", json["hgmlcCallBackUri"].as_str().unwrap()).into() })],
        &["reports to hgmlcCallBackUri if that is the only URI", "cancels a session that has only hgmlcCallBackUri"], "none within"),

    // Cancellations.
    (&[Response(|it| when(it, it.is("cancel-location") && it.status == 403, |it| it.accept(Value::Null)))],
        &["refuses to cancel an unknown session", "keeps a session when another reference is cancelled", "knows a cancelled session no more",
            "keeps a session when it is cancelled for another UE", "keeps a session when it is cancelled for another callback"], "received 204"),
    (&[Response(|it| when(it, it.is("cancel-location") && it.status == 204, |it| it.reject(403, "UNSPECIFIED")))], &["cancels a session", "cancels a group's session"], "received 403"),
    (&[Notification(|it| if it.is("PERIODIC") { it.repeat(2200, |_| ()) })], &["stops reporting when cancelled", "ends only the cancelled one of two sessions"], "a PERIODIC one"),
    (&[Cancellation(|named, it| is_one_of_two(named) && is_one_of_two(it))], &["ends only the cancelled one of two sessions"], "expected the session to go on"),
    (&[Cancellation(|named, it| is_one_of_two(named) && is_one_of_two(it) && named != it)], &["ends only the cancelled one of two sessions"], "expected no more reports"),
    (&[Request(|json| if is_cancellation_for_ue(json) { json["supi"] = UE.into() })], &["keeps a session when it is cancelled for another UE"], "expected the session to go on"),
    (&[Request(ignore_callback_in_cancellation)], &["keeps a session when it is cancelled for another callback"], "expected the session to go on"),

    // Groups.
    (&[Response(|it| when(it, is_for_group(it), |it| it.reject(403, "UNKNOWN_UE_IDENTIFIER")))], &["accepts a request for a group"], "received 403"),
    (&[Notification(|it| if let Some(Value::Array(others)) = it.json().get_mut("addEventDataList") { others.pop(); })],
        &["reports on every member", "reports periodically on every member"], "received them on 3"),
    (&[Response(|it| set(&mut it.body, "successType", "SUCCESS_COMPLETELY"))], &["gives the successType that the reports bear out"], "3 member(s) failed"),
    (&[Request(|json| if !json["eventNotificationUri"].is_null() && !json["hgmlcCallBackUri"].is_null() { json["eventNotificationUri"] = json["hgmlcCallBackUri"].clone() })],
        &["sends a group's reports to eventNotificationUri"], "none within"),
    (&[Request(|json| set(json, "extGroupId", "extgroupid-fleet@example.com"))], &["refuses an unknown group"], "received 200"),
    (&[Notification(|it| if it.is("5GC_MT_LR") { set(it.json(), "lat", 2.3) })], &["reports on the UE that was asked for"], "km away"),
    (&[Notification(|it| if it.is("5GC_MT_LR") { set(it.json(), "gpsi", "msisdn-15550100001") })], &["reports on the UE that was asked for"], "one GPSI for several"),

    // Updates.
    (&[Response(|it| when(it, it.is("subs") && it.status == 204, |it| it.status = 201))], &["takes a subscription to location updates"], "received 201"),
    (&[Response(|it| when(it, it.is("location-update") && it.status == 204, |it| it.reject(403, "DETACHED_USER")))], &["takes a location update, or says why not"], "DETACHED_USER"),
    (&[Notification(|it| if it.has("lcsQosClass") { set(it.json(), "lon", 2.4) })], &["relays the update to the subscriber"], "the location that was sent"),
];
