//! Sessions whose steps overlap, are cut off, or meet a peer that hangs.

use std::time::Duration;

use serde_json::{Value, json};

use crate::core::*;
use crate::sessions::{cancel, open, periodic, periodic_request, report};

#[tokio::test]
async fn of_two_equal_requests_at_once_exactly_one_session_survives() {
    let core = Core::start("").await;
    let held = core.hold("/provide-pos-info");
    let release = async {
        core.nth(2, "/provide-pos-info").await;
        drop(held);
    };
    let (first, second, ()) = tokio::join!(core.locate(periodic_request()), core.locate(periodic_request()), release);
    assert_eq!((first.0, second.0), (200, 200));
    let mut statuses = Vec::new();
    for request in core.seen("/provide-pos-info") {
        statuses.push(report(&request, periodic(48)).await);
    }
    statuses.sort();
    assert_eq!(statuses, [204, 403]);
}

#[tokio::test]
async fn a_session_whose_caller_has_gone_while_it_opened_is_cancelled_even_if_it_became_active() {
    let core = Core::start("[server]\ntimeout_seconds = 2").await;
    let _held = core.hold("/provide-pos-info");
    let request = tokio::select! {
        response = core.locate(periodic_request()) => panic!("{response:?}"),
        request = core.nth(1, "/provide-pos-info") => request,
    };
    assert_eq!(report(&request, json!({ "locationEvent": "ACTIVATION_OF_DEFERRED_LOCATION" })).await, 204);
    assert_eq!(core.nth(1, "/cancel-pos-info").await["ldrReference"], request["ldrReference"]);
}

#[tokio::test]
async fn a_cancellation_that_overtakes_its_request_at_the_amf_is_sent_again() {
    let core = Core::start("").await;
    let held = core.hold("/provide-pos-info");
    let cancel_first = async {
        core.nth(1, "/provide-pos-info").await;
        assert_eq!(cancel(&core).await, 204);
        // The UDM's announcement gets 404 once the GMLC has forgotten the session.
        let callback = core.nth(1, "/sdm-subscriptions").await["callbackReference"].take();
        let change = json!({ "notifyItems": [{ "resourceId": "/a", "changes": [{ "op": "ADD", "path": "/lpi" }] }] });
        while post(callback.as_str().unwrap(), &change).await.0 != 404 {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        drop(held);
    };
    let both = async { tokio::join!(core.locate(periodic_request()), cancel_first) };
    assert_eq!(tokio::time::timeout(Duration::from_secs(30), both).await.unwrap().0.0, 403);
    core.nth(2, "/cancel-pos-info").await;
}

#[tokio::test]
async fn a_report_that_waits_for_its_receiver_is_given_up_when_the_session_is_cancelled() {
    let core = Core::start("").await;
    let (request, _held) = (open(&core).await, core.hold("/nef"));
    let cancel_meanwhile = async {
        core.nth(1, "/nef").await;
        cancel(&core).await
    };
    assert_eq!(tokio::join!(report(&request, periodic(48)), cancel_meanwhile), (403, 204));
}

#[tokio::test]
async fn the_amf_is_told_of_an_end_although_the_udm_and_the_caller_hang() {
    let core = Core::start("").await;
    open(&core).await;
    let _held = (core.hold("/registrations/location"), core.hold("/sdm-subscriptions/7"), core.hold("/nef"));
    let (gmlc, seen) = core.into_parts();
    gmlc.shutdown(Duration::from_secs(12)).await;
    assert_eq!(seen("/cancel-pos-info").len(), 1);
}

#[tokio::test]
async fn a_second_move_while_the_request_is_being_sent_again_is_followed_too() {
    let amf = |n: u8| format!("00000000-0000-4000-8000-0000000000a{n}");
    let listed = [2, 3].map(|n| format!("[[amf]]\ninstance_id = '{}'\napi_root = '{{root}}/amf{n}'\n", amf(n)));
    let core = Core::start(&listed.concat()).await;
    let (request, path) = (open(&core).await, |n: u8| format!("/amf{n}/namf-loc/v1/{SUPI}/provide-pos-info"));
    let _held = core.hold(&path(2));
    for n in [2, 3] {
        let moved = json!({ "locationEvent": "UE_MOBILITY_FOR_DEFERRED_LOCATION", "servingNode": amf(n) });
        assert_eq!(report(&request, moved).await, 204);
        assert_eq!(core.nth(1, &path(n)).await, request);
    }
}

#[tokio::test]
async fn where_the_user_is_asked_no_location_passes_before_the_amf_has_accepted() {
    let core = Core::start("").await;
    let asked = json!({ "privacyCheckRelatedAction": "LOCATION_RESTRICTED_WITHOUT_RESPONSE" });
    core.respond("/lcs-privacy-data", 200, privacy(asked));
    core.respond("/provide-pos-info", 200, json!({ "locationPrivacyVerResult": "LOCATION_NOT_ALLOWED" }));
    let held = core.hold("/provide-pos-info");
    let overtake = async {
        let status = report(&core.nth(1, "/provide-pos-info").await, periodic(48)).await;
        drop(held);
        status
    };
    let (response, status) = tokio::join!(core.locate(periodic_request()), overtake);
    assert_eq!((response.0, status, core.seen("/nef")), (403, 503, Vec::<Value>::new()));
}

#[tokio::test]
async fn a_refused_session_soon_takes_up_no_room() {
    let core = Core::start("[server]\nmax_sessions = 1").await;
    core.respond("/lcs-privacy-data", 200, json!({}));
    assert_eq!(core.locate(periodic_request()).await.0, 403);
    let has_room_again = async {
        while core.locate(periodic_request()).await.1["cause"] == "INSUFFICIENT_RESOURCES" {
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
    };
    tokio::time::timeout(Duration::from_secs(30), has_room_again).await.unwrap();
}

#[tokio::test]
async fn a_cancellation_while_a_group_opens_ends_its_later_members_too() {
    let core = Core::start("").await;
    core.respond(
        "/group-identifiers",
        200,
        json!({ "ueIdList": [{ "supi": SUPI }, { "supi": "imsi-001010000000002" }] }),
    );
    let (held, mut request) = (core.hold("02/provide-pos-info"), periodic_request());
    (request["gpsi"], request["extGroupId"]) = (Value::Null, "extgroupid-a@b".into());
    let cancel_first = async {
        core.nth(2, "/provide-pos-info").await;
        let ids = json!({ "supi": "imsi-001010000000002", "hgmlcCallBackUri": format!("{}/nef", core.root), "ldrReference": "0a" });
        let status = core.call("cancel-location", ids).await.0;
        drop(held);
        status
    };
    let (response, status) = tokio::join!(core.locate(request), cancel_first);
    assert_eq!((response.0, status), (403, 204));
    core.nth(1, &format!("{SUPI}/cancel-pos-info")).await;
}

#[tokio::test]
async fn a_report_under_a_reference_that_the_caller_does_not_know_yet_is_held_back() {
    let core = Core::start("").await;
    let (held, mut request) = (core.hold("/provide-pos-info"), periodic_request());
    request["ldrReference"] = Value::Null;
    let overtake = async {
        let (sent, started) = (core.nth(1, "/provide-pos-info").await, std::time::Instant::now());
        // This AMF responds only after its report has been taken, so the wait must end by itself.
        assert_eq!(report(&sent, periodic(48)).await, 204);
        drop(held);
        started.elapsed()
    };
    let (response, waited) = tokio::join!(core.locate(request), overtake);
    assert!(response.0 == 200 && waited >= Duration::from_secs(1), "{response:?} after {waited:?}");
}
