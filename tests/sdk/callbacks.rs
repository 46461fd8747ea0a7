//! The AMF's, the LMF's and the UDM's callbacks, on a GMLC's own listener.

use std::sync::Arc;

use ngmlc_server::*;
use parking_lot::Mutex;
use serde_json::{Value, json};

use crate::authorization::ELLIPTIC;
use crate::support::*;

type Received = Arc<Mutex<Vec<String>>>;

/// A server that records the sender and the rest of the path of each callback.
fn builder(received: &Received) -> ServerBuilder<StubGmlc> {
    let record = |sender: &'static str| {
        let received = received.clone();
        move |rest: String| match &*rest {
            "panic" => panic!("as ordered"),
            "unknown" => std::future::ready(Err(Cause::LocationSessionUnknown.into())),
            _ => {
                received.lock().push(format!("{sender} {rest}"));
                std::future::ready(Ok(()))
            }
        }
    };
    let (amf, lmf, udm) = (record("AMF"), record("LMF"), record("UDM"));
    Server::builder(StubGmlc::default())
        .callback("/reports", move |_, rest, _: amf::NotifiedPosInfoExt| amf(rest))
        .callback("/reports", move |_, rest, _: lmf::LmfEventNotifyDataExt| lmf(rest))
        .callback("/reports/privacy", move |_, rest, _: udm::ModificationNotification| udm(rest))
}

fn from_amf() -> Value {
    json!({ "locationEvent": "ACTIVATION_OF_DEFERRED_LOCATION" })
}

fn callback(server: &Server, path: &str, body: &Value) -> reqwest::RequestBuilder {
    post(&format!("{}{path}", server.api_root())).body(body.to_string())
}

#[tokio::test]
async fn a_callback_reaches_the_handler_of_its_path_and_type_without_a_token() {
    let received = Received::default();
    let server =
        builder(&received).authorization(Authorization::new([ELLIPTIC.public()]).unwrap()).start().await.unwrap();
    let from_lmf = json!({ "reportedEventType": "PERIODIC_EVENT", "ldrReference": "0a" });
    let from_udm = json!({ "notifyItems": [{ "resourceId": "/a", "changes": [{ "op": "REMOVE", "path": "/lpi" }] }] });
    for (path, body) in [("/reports", from_amf()), ("/reports/a%2Fb/c", from_lmf), ("/reports/privacy/7", from_udm)] {
        assert_eq!(callback(&server, path, &body).send().await.unwrap().status(), 204, "{path}");
    }
    assert_eq!(*received.lock(), ["AMF ", "LMF a%2Fb/c", "UDM 7"]);
    assert_eq!(error_response(callback(&server, PATH, &json!(request("ue")))).await.0, 401);
}

#[tokio::test]
async fn a_callback_that_fails_gets_its_cause_and_the_server_goes_on() {
    let received = Received::default();
    let server = builder(&received).start().await.unwrap();
    for (path, status) in
        [("/reports/panic", 500), ("/reports/unknown", 403), ("/reportsx", 404), ("/reports/privacy", 400)]
    {
        assert_eq!(error_response(callback(&server, path, &from_amf())).await.0, status, "{path}");
    }
    // The fault is that of the type which the body is meant as, although that is not the first.
    let invalid = json!({ "reportedEventType": "PERIODIC_EVENT", "ldrReference": "0a", "ageOfLocationEstimate": -1 });
    let (_, _, problem) = error_response(callback(&server, "/reports", &invalid)).await;
    assert_eq!(problem["invalidParams"][0]["param"], "/ageOfLocationEstimate");
    assert_eq!(*received.lock(), [""; 0]);
    assert_eq!(callback(&server, "/reports", &from_amf()).send().await.unwrap().status(), 204);
}

#[tokio::test]
async fn a_callback_that_could_never_be_served_is_refused_at_the_start() {
    let with_path =
        |path| Server::builder(StubGmlc::default()).callback(path, async |_, _, _: amf::NotifiedPosInfo| Ok(()));
    for path in ["", "/", "reports", "/reports/", "/reports/{id}", "/reports?a", "/a b"] {
        let error = with_path(path).start().await.unwrap_err().to_string();
        assert!(error.contains("a callback's path"), "{path}: {error}");
    }
    assert!(with_path("/reports").into_dropshot().err().unwrap().to_string().contains("callbacks"));
}

#[test]
fn the_amfs_further_reports_are_read_under_both_of_their_names() {
    for name in ["addProvidePosInfos", "addNotifiedPosInfos"] {
        let mut body = from_amf();
        body[name] = json!([from_amf()]);
        let reports = amf::NotifiedPosInfoExt::from_json(body.to_string()).unwrap();
        assert_eq!(reports.add_provide_pos_infos.map(|more| more.len()), Some(1), "{name}");
    }
}
