//! Conformant GMLCs that differ from the sandbox wherever the standards allow. The checker must pass each.

use serde_json::{Value, json};

use super::interceptor::Change::{self, *};
use super::interceptor::{has_only_home_uri, remove, remove_location, set};

/// Omits optional members, the bodies of some error responses, and activation reports.
const TERSE: &[Change] = &[
    Response(|it| match it.status {
        403 | 415 | 500 | 501 => it.body = Value::Null,
        400 if it.body["cause"].as_str().is_some_and(|cause| cause.contains("_IE_")) => {
            it.reject(400, "INVALID_MSG_FORMAT")
        }
        200 => {
            for member in
                ["supi", "timestampOfLocationEstimate", "accuracyFulfilmentIndicator", "acceptedPeriodicEventInfo"]
            {
                remove(&mut it.body, member);
            }
            if !it.request["ldrReference"].is_null() {
                remove(&mut it.body, "ldrReference");
            }
        }
        _ => {}
    }),
    Notification(|it| {
        for member in ["gpsi", "ageOfLocationEstimate", "timestampOfLocationEstimate"] {
            if !it.has("lcsQosClass") {
                remove(it.json(), member);
            }
        }
        if it.is("UE_AVAILABLE") {
            remove(it.json(), "terminationCause");
        }
        if it.is("ACTIVATION_OF_DEFERRED_LOCATION") && !it.has("addEventDataList") {
            it.copies.clear();
        }
    }),
];

/// Writes its headers in another case, delays activations, ends a session in a separate notification, and sends a
/// group's reports one by one.
const VERBOSE: &[Change] = &[
    Response(|it| {
        it.headers.insert("server", "gmlc-1.example".try_into().unwrap());
        if it.status == 200 {
            it.headers.insert("content-type", "Application/JSON; charset=utf-8".try_into().unwrap());
            it.body["vendorSpecific-000001"] = json!({ "a": 1 });
        }
        if it.body["cause"] == "UNKNOWN_UE_IDENTIFIER" && it.is("provide-location") {
            it.reject(404, "USER_NOT_FOUND");
        }
    }),
    Notification(|it| {
        let name = it.headers["3gpp-sbi-callback"].to_str().unwrap().to_lowercase();
        it.headers.insert("3gpp-sbi-callback", name.try_into().unwrap());
        let others = it.json()["addEventDataList"].as_array().cloned().unwrap_or_default();
        remove(it.json(), "addEventDataList");
        it.copies.extend(others.into_iter().map(|report| (0, report)));
        for (delay, report) in std::mem::take(&mut it.copies) {
            let mut last = report.clone();
            match report["eventNotifyDataType"].as_str() {
                Some("ACTIVATION_OF_DEFERRED_LOCATION") => {
                    if !report["gpsi"].is_null() {
                        remove(&mut last, "supi");
                    }
                    it.copies.push((300, last));
                }
                Some("PERIODIC") if report["terminationCause"] == "NORMAL_TERMINATION" => {
                    remove(&mut last, "terminationCause");
                    let mut end = report;
                    set(&mut end, "eventNotifyDataType", "LOCATION_CANCELLATION_EVENT");
                    remove_location(&mut end);
                    it.copies.extend([(delay, last), (500, end)]);
                }
                _ => it.copies.push((delay, report)),
            }
        }
    }),
];

/// Accepts a slower pace and fewer reports, and says so.
const SLOWER: &[Change] = &[Request(|json| {
    if json["periodicEventInfo"]["reportingInterval"] == 2 {
        json["periodicEventInfo"] = json!({ "reportingInterval": 3, "reportingAmount": 3 });
    }
})];

/// Has no optional feature, and knows one shape.
pub const MINIMAL: &[Change] = &[
    Request(|json| remove(json, "relatedUes")),
    Request(|json| set(json, "ldrType", "NONE")),
    Request(|json| {
        if !json["extGroupId"].is_null() && json["supi"].is_null() {
            json["extGroupId"] = "extgroupid-none@a".into();
        }
    }),
    Response(|it| {
        let shape = &it.body["locationEstimate"]["shape"];
        if it.is("mapping") {
            it.reject(404, "RESOURCE_URI_STRUCTURE_NOT_FOUND");
        } else if has_only_home_uri(&it.request) {
            it.reject(400, "MANDATORY_IE_MISSING");
        } else if !it.request["scheduledLocTime"].is_null() {
            it.reject(403, "UNSPECIFIED");
        } else if it.status == 204 && (it.is("subs") || it.is("location-update")) {
            it.reject(403, "UNREQUESTED_BY_UE");
        } else if it.status == 403 && !it.request["extGroupId"].is_null() {
            it.reject(403, "MAX_TARGET_UE_NUM_EXCEED");
        } else if it.request["locationQoS"]["lcsQosClass"] == "MULTIPLE_QOS" {
            it.reject(403, "UNSPECIFIED");
        } else if !it.request["supportedGADShapes"].is_null() && !shape.is_null() && shape != "POINT_UNCERTAINTY_CIRCLE"
        {
            it.reject(500, "POSITIONING_FAILED");
        }
    }),
];

pub const VARIANTS: [&[Change]; 4] = [TERSE, VERBOSE, SLOWER, MINIMAL];
