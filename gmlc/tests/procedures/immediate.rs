//! Requests that are answered at once, and groups.

use serde_json::json;

use crate::core::*;

#[tokio::test]
async fn a_caller_who_gives_a_gpsi_gets_the_location_and_never_the_supi() {
    let core = Core::start("").await;
    let claimed = json!({ "lcsServiceAuthInfo": "LOCATION_RESTRICTED_WITHOUT_RESPONSE" });
    let response = core.locate(json!({ "gpsi": GPSI, "uePrivacyRequirements": claimed })).await;
    assert_eq!(response, (200, json!({ "gpsi": GPSI, "locationEstimate": circle(48) })));
    let request = core.nth(1, &format!("/{SUPI}/provide-pos-info")).await;
    assert_eq!(
        request["uePrivacyRequirements"],
        json!({ "lcsServiceAuthInfo": "LOCATION_ALLOWED_WITHOUT_NOTIFICATION" })
    );
}

#[tokio::test]
async fn without_privacy_data_the_amf_is_not_asked() {
    let core = Core::start("").await;
    for (status, body, cause) in [
        (200, json!({}), "POSITIONING_DENIED"),
        (404, json!({ "cause": "DATA_NOT_FOUND" }), "POSITIONING_DENIED"),
        (404, json!({ "cause": "USER_NOT_FOUND" }), "UNKNOWN_UE_IDENTIFIER"),
        (500, json!({}), "INBOUND_SERVER_ERROR"),
        (200, json!({ "lpi": 7 }), "INBOUND_SERVER_ERROR"),
    ] {
        core.respond("/lcs-privacy-data", status, body);
        assert_eq!(core.locate(json!({ "supi": SUPI })).await.1["cause"], cause);
    }
    assert_eq!(
        core.locate(json!({ "supi": SUPI, "externalClientType": "EMERGENCY_SERVICES" })).await.1["cause"],
        "POSITIONING_DENIED"
    );
    assert!(core.seen("/provide-pos-info").is_empty());
}

#[tokio::test]
async fn in_an_allowed_area_the_ue_is_located_silently_and_then_its_user_is_asked() {
    let core = Core::start("").await;
    let entry = json!({ "privacyCheckRelatedAction": "LOCATION_RESTRICTED_WITHOUT_RESPONSE", "allowedGeographicArea": [circle(48)] });
    core.respond("/lcs-privacy-data", 200, privacy(entry));
    for (lat, result, status, calls) in
        [(10, "LOCATION_ALLOWED", 403, 1), (48, "RESPONSE_TIME_OUT", 403, 3), (48, "LOCATION_ALLOWED", 200, 5)]
    {
        core.respond(
            "/provide-pos-info",
            200,
            json!({ "locationEstimate": circle(lat), "locationPrivacyVerResult": result }),
        );
        assert_eq!(
            (core.locate(json!({ "supi": SUPI })).await.0, core.seen("/provide-pos-info").len()),
            (status, calls)
        );
    }
    assert_eq!(core.nth(5, "/provide-pos-info").await["lcsLocation"], "NOTIFICATION_VERIFICATION_ONLY");
}

#[tokio::test]
async fn an_error_of_the_amf_passes_on_neither_its_location_nor_its_detail() {
    let core = Core::start("").await;
    core.respond(
        "/provide-pos-info",
        409,
        json!({ "cause": "HO_TO_EPS", "detail": SUPI, "locationEstimate": circle(48) }),
    );
    let (status, problem) = core.locate(json!({ "gpsi": GPSI })).await;
    assert_eq!((status, problem["cause"].as_str()), (500, Some("POSITIONING_FAILED")));
    assert!(!problem.to_string().contains("lat") && !problem.to_string().contains(SUPI), "{problem}");
}

#[tokio::test]
async fn each_member_of_a_group_has_its_own_decision() {
    let core = Core::start("").await;
    core.respond(
        "/group-identifiers",
        200,
        json!({ "ueIdList": [{ "supi": SUPI, "gpsiList": [GPSI] }, { "supi": "imsi-001010000000002" }] }),
    );
    core.respond("02/lcs-privacy-data", 200, json!({}));
    let (_, response) =
        core.locate(json!({ "extGroupId": "extgroupid-a@b", "intGroupId": "00000001-001-01-01" })).await;
    assert_eq!(response["successType"], "SUCCESS_PARTIALLY");
    let notification = core.nth(1, "/nef").await;
    let mut reports = [&notification, &notification["addEventDataList"][0]];
    reports.sort_by_key(|report| report["supi"].as_str());
    assert_eq!(
        reports.map(|it| (it["locationEstimate"].is_object(), it["failureCause"].as_str())),
        [(true, None), (false, Some("POSITIONING_DENIED"))]
    );
    // An external group id reveals a SUPI only where there is no GPSI.
    assert_eq!(reports.map(|it| (it["supi"].is_string(), it["gpsi"].is_string())), [(false, true), (true, false)]);
}

#[tokio::test]
async fn by_cell_only_a_listed_subscriber_is_located_and_the_accuracy_is_the_cells() {
    let cells = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&cells, "mcc,mnc,tac,cell,lat,lon,radius\n001,01,1,16,48,2,10\n").unwrap();
    let config = format!(
        "[positioning]\nmethod = 'cell'\ncells = {:?}\n[[subscriber]]\nsupi = '{SUPI}'\nlocated_by = ['app']",
        cells.path()
    );
    let core = Core::start(&config).await;
    let plmn = json!({ "mcc": "001", "mnc": "01" });
    let registration = json!({ "amfInstanceId": AMF, "deregCallbackUri": "", "ratType": "", "guami": { "plmnId": plmn, "amfId": "cafe00" } });
    core.respond("/amf-3gpp-access", 200, registration);
    let cell =
        json!({ "tai": { "plmnId": plmn, "tac": "000001" }, "ncgi": { "plmnId": plmn, "nrCellId": "000000010" } });
    core.respond("/provide-loc-info", 200, json!({ "location": { "nrLocation": cell } }));
    assert_eq!(core.locate(json!({ "supi": SUPI, "afId": "other" })).await.0, 403);
    assert_eq!(core.locate(json!({ "supi": SUPI, "afId": "app" })).await.1["locationEstimate"], circle(48));
}

#[tokio::test]
async fn an_update_reaches_the_client_that_the_ue_names() {
    let core = Core::start("[update_routes]\napp = '{root}/updates'").await;
    let update = |client| {
        json!({
            "supi": SUPI, "gpsi": GPSI, "afId": client, "locationRequestType": "MO_LR", "locationEstimate": circle(48),
            "ageOfLocationEstimate": 0, "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED", "lcsQosClass": "BEST_EFFORT",
        })
    };
    assert_eq!(core.call("location-update", update("other")).await.0, 403);
    assert_eq!(core.call("location-update", update("app")).await.0, 204);
    let [notification] = &core.seen("/updates")[..] else { panic!("one update is expected") };
    assert_eq!((notification["gpsi"].as_str(), notification.get("supi")), (Some(GPSI), None));
}

#[tokio::test]
async fn a_location_that_is_older_than_asked_is_not_given() {
    let core = Core::start("").await;
    core.respond("/provide-pos-info", 200, json!({ "locationEstimate": circle(48), "ageOfLocationEstimate": 5 }));
    for (minutes, status) in [(4, 500), (5, 200)] {
        assert_eq!(core.locate(json!({ "supi": SUPI, "maximumAgeOfLocationEstimate": minutes })).await.0, status);
    }
}
