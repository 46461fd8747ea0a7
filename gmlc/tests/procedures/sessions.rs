//! Deferred requests.

use std::time::Duration;

use serde_json::{Value, json};

use crate::core::*;

pub fn periodic_request() -> Value {
    let periodic = json!({ "reportingAmount": 5, "reportingInterval": 60 });
    json!({ "gpsi": GPSI, "ldrType": "PERIODIC", "periodicEventInfo": periodic, "ldrReference": "0a" })
}

/// Cancels the session of that request, and returns the status.
pub async fn cancel(core: &Core) -> u16 {
    let ids = json!({ "gpsi": GPSI, "hgmlcCallBackUri": format!("{}/nef", core.root), "ldrReference": "0a" });
    core.call("cancel-location", ids).await.0
}

/// Opens a periodic session, and returns the request that the AMF has got.
pub async fn open(core: &Core) -> Value {
    core.respond("/provide-pos-info", 204, Value::Null);
    let response = core.locate(periodic_request()).await;
    assert_eq!(response, (200, json!({ "gpsi": GPSI, "ldrReference": "0a" })));
    core.nth(1, "/provide-pos-info").await
}

/// Posts a report for the session of this request.
pub async fn report(request: &Value, mut report: Value) -> u16 {
    (report["ldrReference"], report["supi"]) = (request["ldrReference"].clone(), SUPI.into());
    post(request["hgmlcCallBackURI"].as_str().unwrap(), &report).await.0
}

pub fn periodic(lat: i32) -> Value {
    json!({ "reportedEventType": "PERIODIC_EVENT", "locationEstimate": circle(lat), "servingLMFidentification": "lmf-2" })
}

#[tokio::test]
async fn a_report_is_relayed_under_the_callers_reference_until_the_session_is_cancelled() {
    let core = Core::start("").await;
    let request = open(&core).await;
    assert_eq!(report(&request, periodic(48)).await, 204);
    let expected = json!({ "gpsi": GPSI, "ldrReference": "0a", "eventNotifyDataType": "PERIODIC", "locationEstimate": circle(48), "lmfIdentification": "lmf-2" });
    assert_eq!(core.seen("/nef"), [expected]);

    assert_eq!(cancel(&core).await, 204);
    assert_eq!((report(&request, periodic(48)).await, cancel(&core).await), (403, 403));
    let cancelled = core.nth(1, "/cancel-pos-info").await;
    assert_eq!(
        (&cancelled["ldrReference"], cancelled["servingLMFIdentification"].as_str()),
        (&request["ldrReference"], Some("lmf-2"))
    );
    core.nth(1, "/sdm-subscriptions/7").await;
}

#[tokio::test]
async fn a_report_that_the_caller_has_not_taken_gets_no_204() {
    let core = Core::start("[server]\ntimeout_seconds = 2").await;
    let request = open(&core).await;
    core.respond("/nef", 500, json!({}));
    assert_eq!(report(&request, periodic(48)).await, 503);
}

#[tokio::test]
async fn a_report_from_outside_the_allowed_area_is_withheld_but_its_end_is_told() {
    let core = Core::start("").await;
    let entry = json!({ "privacyCheckRelatedAction": "LOCATION_ALLOWED_WITHOUT_NOTIFICATION", "allowedGeographicArea": [circle(48)] });
    core.respond("/lcs-privacy-data", 200, privacy(entry));
    let request = open(&core).await;
    let mut last = periodic(10);
    last["terminationCause"] = "NORMAL_TERMINATION".into();
    assert_eq!((report(&request, periodic(10)).await, report(&request, last).await), (204, 204));
    let end = json!({ "gpsi": GPSI, "ldrReference": "0a", "eventNotifyDataType": "LOCATION_CANCELLATION_EVENT", "terminationCause": "NORMAL_TERMINATION" });
    assert_eq!(core.seen("/nef"), [end]);
}

#[tokio::test]
async fn a_change_of_privacy_ends_the_session_and_no_later_report_passes() {
    let core = Core::start("").await;
    let request = open(&core).await;
    core.respond("/lcs-privacy-data", 200, json!({ "lpi": { "locationPrivacyInd": "LOCATION_DISALLOWED" } }));
    let change = json!({ "notifyItems": [{ "resourceId": "/a", "changes": [{ "op": "ADD", "path": "/lpi" }] }] });
    assert_eq!(
        post(core.nth(1, "/sdm-subscriptions").await["callbackReference"].as_str().unwrap(), &change).await.0,
        204
    );
    report(&request, periodic(48)).await;
    assert_eq!(core.nth(1, "/nef").await["terminationCause"], "TERMINATION_BY_NETWORK");
    core.nth(1, "/cancel-pos-info").await;
    assert_eq!(core.seen("/nef").len(), 1);
}

#[tokio::test]
async fn a_request_follows_a_ue_that_moves_before_the_activation() {
    let second = "00000000-0000-4000-8000-0000000000a2";
    let core = Core::start(&format!("[[amf]]\ninstance_id = '{second}'\napi_root = '{{root}}/second'")).await;
    let request = open(&core).await;
    assert_eq!(
        report(&request, json!({ "locationEvent": "UE_MOBILITY_FOR_DEFERRED_LOCATION", "servingNode": second })).await,
        204
    );
    assert_eq!(core.nth(1, &format!("/second/namf-loc/v1/{SUPI}/provide-pos-info")).await, request);
    assert!(core.seen("/nef").is_empty());
}

#[tokio::test]
async fn a_shutdown_without_a_store_tells_both_sides() {
    let core = Core::start("").await;
    open(&core).await;
    let (gmlc, seen) = core.into_parts();
    gmlc.shutdown(Duration::from_secs(20)).await;
    assert_eq!(
        (seen("/nef")[0]["terminationCause"].as_str(), seen("/cancel-pos-info").len()),
        (Some("TERMINATION_BY_NETWORK"), 1)
    );
}

#[tokio::test]
async fn a_report_for_a_session_that_is_lost_gets_403_and_the_amf_is_told_to_cancel() {
    let core = Core::start("").await;
    let lost =
        json!({ "ldrReference": "0b", "hgmlcCallBackURI": format!("{}/callbacks/location", core.gmlc.api_root()) });
    assert_eq!(report(&lost, periodic(48)).await, 403);
    let cancelled = core.nth(1, "/cancel-pos-info").await;
    assert_eq!(
        json!({ "ldrReference": cancelled["ldrReference"], "hgmlcCallBackURI": cancelled["hgmlcCallBackURI"] }),
        lost
    );
}

#[tokio::test]
async fn an_area_is_sent_as_its_cells_and_a_report_that_the_true_shape_contradicts_is_dropped() {
    let cells = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&cells, "mcc,mnc,tac,cell,lat,lon,radius\n1,1,1,17,48,2,500\n1,1,1,18,49,2,500\n").unwrap();
    let core = Core::start(&format!("[core]\nplmns = ['001-01']\n[positioning]\ncells = {:?}", cells.path())).await;
    core.respond("/provide-pos-info", 204, Value::Null);
    let plmn = json!({ "mcc": "001", "mnc": "01" });
    let ignored = json!({ "areaType": "5GS_TRACKING_AREA_IDENTITY", "tai": { "plmnId": plmn, "tac": "000009" } });
    let event = json!({ "areaDefinition": [ignored], "ignoreAreaDefInd": true, "geoAreaList": [circle(48)], "additionalCheckInd": true });
    assert_eq!(
        core.locate(json!({ "supi": SUPI, "ldrType": "ENTERING_INTO_AREA", "areaEventInfo": event })).await.0,
        200
    );
    let request = core.nth(1, "/provide-pos-info").await;
    let cell = json!({ "areaType": "NR_CELL_GLOBAL_IDENTITY", "ncgi": { "plmnId": plmn, "nrCellId": "000000011" } });
    assert_eq!(request["areaEventInfo"], json!({ "areaDefinition": [cell], "reportingLocationReq": true }));
    for lat in [49, 48] {
        assert_eq!(
            report(&request, json!({ "reportedEventType": "ENTERING_AREA_EVENT", "locationEstimate": circle(lat) }))
                .await,
            204
        );
    }
    assert_eq!(core.seen("/nef").iter().map(|it| &it["locationEstimate"]).collect::<Vec<_>>(), [&circle(48)]);
}

#[tokio::test]
async fn the_end_of_a_one_time_event_outside_the_allowed_area_does_not_tell_where_the_ue_is() {
    let core = Core::start("").await;
    let entry = json!({ "privacyCheckRelatedAction": "LOCATION_ALLOWED_WITHOUT_NOTIFICATION", "allowedGeographicArea": [circle(48)] });
    core.respond("/lcs-privacy-data", 200, privacy(entry));
    let request =
        json!({ "gpsi": GPSI, "ldrType": "MOTION", "motionEventInfo": { "linearDistance": 5 }, "ldrReference": "0a" });
    assert_eq!(core.locate(request).await.0, 200);
    let event = json!({ "reportedEventType": "MOTION_EVENT", "locationEstimate": circle(10), "terminationCause": "NORMAL_TERMINATION" });
    assert_eq!(report(&core.nth(1, "/provide-pos-info").await, event).await, 204);
    // Nor can the caller find out by cancelling.
    assert_eq!((core.seen("/nef").len(), cancel(&core).await), (0, 204));
}

#[tokio::test]
async fn a_further_entry_about_another_ue_or_session_is_not_relayed() {
    let core = Core::start("").await;
    let (request, mut batch) = (open(&core).await, periodic(48));
    let entry = |supi: &str, reference: &Value, lat| json!({ "reportedEventType": "PERIODIC_EVENT", "supi": supi, "ldrReference": reference, "locationEstimate": circle(lat) });
    let own = &request["ldrReference"];
    batch["addEventNotifyDatas"] =
        json!([entry("imsi-001010000000002", own, 1), entry(SUPI, &"0f".into(), 2), entry(SUPI, own, 3)]);
    assert_eq!(report(&request, batch).await, 204);
    let further = core.nth(1, "/nef").await["addEventDataList"].take();
    assert_eq!((further.as_array().unwrap().len(), &further[0]["locationEstimate"]), (1, &circle(3)));
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn no_session_goes_south_whose_decision_cannot_be_recorded() {
    let core = Core::start("[privacy]\naudit_log = '/dev/full'").await;
    assert_eq!((core.locate(periodic_request()).await.0, core.seen("/provide-pos-info").len()), (500, 0));
}

#[tokio::test]
async fn a_ranging_session_ends_when_a_related_ue_withdraws() {
    let core = Core::start(
        "[[subscriber]]\nsupi = 'imsi-001010000000002'\ngpsi = 'msisdn-15550100002'\napp_layer_id = 'ue-2'",
    )
    .await;
    let default = json!({ "rangingSlPrivacyCheckRelatedAction": "RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION" });
    core.respond(
        "/rangingsl-privacy-data",
        200,
        json!({ "rangingSlUnrelatedClass": { "rangingSlDefaultUnrelatedClass": default } }),
    );
    let mut request = periodic_request();
    request["relatedUes"] = json!([{ "appLayerId": "ue-2", "relatedUeType": "REFERENCE_UE" }]);
    assert_eq!(core.locate(request).await.0, 200);
    core.respond("02/rangingsl-privacy-data", 200, json!({}));
    assert_eq!(report(&core.nth(1, "/provide-pos-info").await, periodic(48)).await, 204);
    assert_eq!(core.nth(1, "/nef").await["terminationCause"], "TERMINATION_BY_NETWORK");
}

#[tokio::test]
async fn a_cancellation_before_the_activation_passes_on_no_location() {
    let core = Core::start("").await;
    let refusal = json!({ "locationEvent": "CANCELLATION_OF_DEFERRED_LOCATION", "terminationCause": "TERMINATION_BY_UE", "locationEstimate": circle(48) });
    assert_eq!(report(&open(&core).await, refusal).await, 204);
    let end = json!({ "gpsi": GPSI, "ldrReference": "0a", "eventNotifyDataType": "LOCATION_CANCELLATION_EVENT", "terminationCause": "TERMINATION_BY_UE" });
    assert_eq!(core.seen("/nef"), [end]);
}

#[tokio::test]
async fn a_session_ends_when_its_ue_leaves_the_countries_that_it_covers() {
    let peer = "[[peer]]\nplmn = '001-02'\ncountry_code = '49'\napi_root = '{root}/peer'";
    let core = Core::start(&format!("[core]\nplmns = ['001-01']\ncountry_code = '33'\n{peer}")).await;
    let mut request = periodic_request();
    request["serviceCoverage"] = json!(["33"]);
    assert_eq!(core.locate(request).await.0, 200);
    let abroad =
        json!({ "amfInstanceId": AMF, "accessTypeList": ["3GPP_ACCESS"], "plmnId": { "mcc": "001", "mnc": "02" } });
    core.respond("/registrations/location", 200, json!({ "registrationLocationInfoList": [abroad] }));
    assert_eq!(report(&core.nth(1, "/provide-pos-info").await, periodic(52)).await, 204);
    assert_eq!(core.nth(1, "/nef").await["terminationCause"], "TERMINATION_BY_NETWORK");
    core.nth(1, "/peer/ngmlc-loc/v1/cancel-location").await;
}
