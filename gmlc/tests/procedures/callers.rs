//! What each caller may claim, emergency calls, and the two roles in roaming.

use serde_json::{Value, json};

use crate::core::*;
use crate::tokens::{NEF, OTHER_NEF};

const VISITOR: &str = "imsi-001020000000001";

fn emergency_centre() -> String {
    format!("[[caller]]\ninstance_id = '{NEF}'\ntypes = ['EMERGENCY_SERVICES']\noverride_privacy = true\n")
}

fn roaming(peer: &str) -> String {
    format!("[core]\nplmns = ['001-01']\n[[peer]]\nplmn = '001-02'\napi_root = '{{root}}/peer'\n{peer}\n")
}

fn emergency(mut request: Value) -> Value {
    request["externalClientType"] = "EMERGENCY_SERVICES".into();
    request
}

#[tokio::test]
async fn only_the_provisioned_caller_overrides_privacy_and_the_audit_log_says_so() {
    let log = tempfile::NamedTempFile::new().unwrap();
    let core = Core::with_tokens(&format!("[privacy]\naudit_log = {:?}\n{}", log.path(), emergency_centre())).await;
    core.respond("/lcs-privacy-data", 200, json!({}));
    let request = emergency(json!({ "supi": SUPI }));
    assert_eq!(core.call_as(OTHER_NEF, "provide-location", request.clone()).await.1["cause"], "POSITIONING_DENIED");
    assert_eq!(core.call_as(NEF, "provide-location", request).await.1["locationEstimate"], circle(48));
    assert!(core.seen("/lcs-privacy-data").is_empty());

    let lines: Vec<Value> = std::fs::read_to_string(&log).unwrap().lines().map(|it| it.parse().unwrap()).collect();
    let summary: Vec<_> = lines.iter().map(|it| json!([it["caller"], it["supi"], it["decision"]])).collect();
    assert_eq!(summary, [json!([OTHER_NEF, SUPI, "denied"]), json!([NEF, SUPI, "overridden"])]);
}

#[tokio::test]
async fn a_session_is_cancelled_only_by_its_caller() {
    let core = Core::with_tokens("").await;
    core.respond("/provide-pos-info", 204, Value::Null);
    let ids = json!({ "supi": SUPI, "hgmlcCallBackUri": format!("{}/nef", core.root), "ldrReference": "0a" });
    let mut request = ids.clone();
    (request["externalClientType"], request["ldrType"]) = ("VALUE_ADDED_SERVICES".into(), "UE_AVAILABLE".into());
    assert_eq!(core.call_as(NEF, "provide-location", request).await.0, 200);
    assert_eq!(core.call_as(OTHER_NEF, "cancel-location", ids.clone()).await.0, 403);
    assert_eq!(core.call_as(NEF, "cancel-location", ids).await.0, 204);
}

#[tokio::test]
async fn during_an_emergency_call_a_device_is_located_without_the_udm() {
    let core = Core::with_tokens(&emergency_centre()).await;
    let announce = async |event: &str| {
        let message = json!({ "locationEvent": event, "gpsi": GPSI, "pei": "imei-123456789012345", "servingNode": AMF,
            "locationEstimate": circle(10) });
        assert_eq!(post(&format!("{}/callbacks/location", core.gmlc.api_root()), &message).await.0, 204);
    };
    let locate = async |kind: &str| {
        core.call_as(NEF, "provide-location", emergency(json!({ "gpsi": GPSI, "locationTypeRequested": kind }))).await.1
    };
    announce("EMERGENCY_CALL_ORIGINATION").await;
    assert_eq!(locate("INITIAL_LOCATION").await, json!({ "gpsi": GPSI, "locationEstimate": circle(10) }));
    assert_eq!(locate("CURRENT_LOCATION").await, json!({ "gpsi": GPSI, "locationEstimate": circle(48) }));
    assert_eq!((core.seen("/imei-123456789012345/provide-pos-info").len(), core.seen("").len()), (1, 1));
    announce("EMERGENCY_CALL_RELEASE").await;
    assert_eq!(locate("INITIAL_LOCATION").await["cause"], "UNSPECIFIED");
}

#[tokio::test]
async fn as_the_home_gmlc_it_decides_and_then_calls_the_visited_one() {
    let core = Core::with_tokens(&format!("{}{}", roaming(""), emergency_centre())).await;
    let plmn = json!({ "mcc": "001", "mnc": "02" });
    let entry = json!({ "amfInstanceId": AMF, "accessTypeList": ["3GPP_ACCESS"], "guami": { "plmnId": plmn, "amfId": "cafe00" } });
    core.respond("/registrations/location", 200, json!({ "registrationLocationInfoList": [entry] }));
    core.respond("/peer/ngmlc-loc/v1/provide-location", 200, json!({ "supi": SUPI, "locationEstimate": circle(52) }));
    let request = json!({ "gpsi": GPSI, "externalClientType": "VALUE_ADDED_SERVICES" });
    let response = core.call_as(OTHER_NEF, "provide-location", request).await;
    assert_eq!(response, (200, json!({ "gpsi": GPSI, "locationEstimate": circle(52) })));
    let sent = core.nth(1, "/provide-location").await;
    assert_eq!(sent["amfId"], "cafe00");
    assert_eq!(sent["uePrivacyRequirements"]["lcsServiceAuthInfo"], "LOCATION_ALLOWED_WITHOUT_NOTIFICATION");

    // No agreement lets the override count in that network.
    assert_eq!(core.call_as(NEF, "provide-location", emergency(json!({ "supi": SUPI }))).await.0, 403);
    assert_eq!((core.seen("/provide-location").len(), core.seen("/provide-pos-info").len()), (1, 0));
}

#[tokio::test]
async fn as_the_visited_gmlc_it_trusts_only_the_home_gmlc_and_passes_reports_on() {
    let core = Core::with_tokens(&roaming(&format!("instance_ids = ['{NEF}']"))).await;
    core.respond("/lcs-privacy-data", 404, json!({ "cause": "USER_NOT_FOUND" }));
    let (home, told) =
        (format!("{}/home", core.root), json!({ "lcsServiceAuthInfo": "LOCATION_ALLOWED_WITH_NOTIFICATION" }));
    let request = json!({ "supi": VISITOR, "externalClientType": "VALUE_ADDED_SERVICES", "uePrivacyRequirements": told,
        "ldrType": "UE_AVAILABLE", "ldrReference": "0b", "hgmlcCallBackUri": home });
    assert_eq!(core.call_as(OTHER_NEF, "provide-location", request.clone()).await.0, 403);
    let mut ranging = request.clone();
    ranging["relatedUes"] = json!([{ "supi": SUPI, "relatedUeType": "REFERENCE_UE" }]);
    assert_eq!(core.call_as(NEF, "provide-location", ranging).await.1["cause"], "RANGING_SL_POS_NOT_ALLOWED");
    assert_eq!(core.call_as(NEF, "provide-location", request).await.0, 200);
    let [sent] = &core.seen("/provide-pos-info")[..] else { panic!("the AMF must get one request") };
    assert_eq!((&sent["uePrivacyRequirements"], sent["hgmlcCallBackURI"].as_str()), (&told, Some(&*home)));

    let report =
        json!({ "reportedEventType": "MOTION_EVENT", "supi": VISITOR, "ldrReference": "0b", "hgmlcCallBackURI": home });
    assert_eq!(post(sent["locationNotificationUri"].as_str().unwrap(), &report).await.0, 204);
    assert_eq!(core.seen("/home"), [json!({ "eventNotifyDataType": "MOTION", "supi": VISITOR, "ldrReference": "0b" })]);
}

#[tokio::test]
async fn callbacks_are_taken_only_from_the_cores_networks() {
    let core = Core::start("[server]\ncore_networks = ['192.0.2.0/24']").await;
    let message = json!({ "locationEvent": "EMERGENCY_CALL_ORIGINATION", "supi": SUPI });
    assert_eq!(post(&format!("{}/callbacks/location", core.gmlc.api_root()), &message).await.0, 403);
}

#[tokio::test]
async fn only_its_own_caller_speaks_for_a_listed_client_and_for_no_other() {
    let core = Core::with_tokens(&format!(
        "[[caller]]\ninstance_id = '{NEF}'\ntypes = ['VALUE_ADDED_SERVICES']\nclients = ['fleet']"
    ))
    .await;
    for (caller, af_id, status) in
        [(NEF, "fleet", 200), (NEF, "other", 403), (OTHER_NEF, "fleet", 403), (OTHER_NEF, "other", 200)]
    {
        let request = json!({ "supi": SUPI, "externalClientType": "VALUE_ADDED_SERVICES", "afId": af_id });
        assert_eq!(core.call_as(caller, "provide-location", request).await.0, status, "{caller} for {af_id}");
    }
}
