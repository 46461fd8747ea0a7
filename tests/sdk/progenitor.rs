//! The client that progenitor generates, against the dropshot skeleton, the sandbox and scripted peers.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_client::progenitor::{self, Error};
use ngmlc_client::{EndReason, Receiver, Session};
use ngmlc_sandbox::Sandbox;
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;
use serde_json::{Value, json};

use crate::fronts::run_dropshot;
use crate::support::*;

const UE: &str = "imsi-001010000000001";

fn generated(api_root: &str) -> progenitor::Client {
    progenitor::Client::new_with_client(api_root, bare_client())
}

fn message<M: Message>(json: Value) -> M {
    M::from_json(json.to_string()).unwrap()
}

fn location_update() -> LocUpdateData {
    LocUpdateData::from_json(update().to_json().unwrap()).unwrap().supi(supi(UE))
}

fn periodic(reports: u32) -> InputData {
    request(UE).periodic(PeriodicEventInfo::every(Duration::from_millis(20), Some(reports)).unwrap())
}

/// Keeps each request as JSON.
#[derive(Clone, Default)]
struct Recorder(Arc<Mutex<Vec<Value>>>);

impl Recorder {
    fn record<T>(&self, request: impl Message, response: T) -> Result<T, Problem> {
        self.0.lock().push(json!(request));
        Ok(response)
    }
}

impl Gmlc for Recorder {
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let supi = input.supi.clone().filter(|it| it.as_str() == UE).ok_or(Cause::UnknownUeIdentifier)?;
        self.record(input, LocationDataExt::new().supi(supi))
    }

    async fn cancel_location(&self, _: &Context, input: CancelLocData) -> Result<(), Problem> {
        self.record(input, ())
    }

    async fn location_update(&self, _: &Context, input: LocUpdateData) -> Result<(), Problem> {
        self.record(input, ())
    }

    async fn location_update_subscribe(&self, _: &Context, input: LocUpdateSubs) -> Result<(), Problem> {
        self.record(input, ())
    }

    async fn privacy_check_id_mapping(
        &self,
        _: &Context,
        input: PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Problem> {
        self.record(input, message(json!({ "gpsiList": ["msisdn-15550100001"] })))
    }
}

/// Makes each of the five calls, and returns their requests. The session is one that never reports.
async fn call_all_five(gmlc: &progenitor::Client) -> Vec<Value> {
    let hourly = PeriodicEventInfo::every(Duration::from_secs(3600), None).unwrap();
    let reference = LdrReference::new("0a01").unwrap();
    let open =
        request(UE).periodic(hourly).ldr_reference(reference).event_notification_uri("http://127.0.0.1:9/events");
    let response = gmlc.provide_location(&open).await.unwrap();
    assert_eq!((response.status().as_u16(), &response.supi), (200, &open.supi));

    let cancel = CancelLocData::for_session(&open, &response).unwrap();
    assert_eq!(gmlc.cancel_location(&cancel).await.unwrap().status(), 204);
    let update = location_update();
    assert_eq!(gmlc.location_update(&update).await.unwrap().status(), 204);
    let subscribe =
        LocUpdateSubs::new(NfInstanceId::new(INSTANCE).unwrap(), "http://127.0.0.1:9/updates").supi(supi(UE));
    assert_eq!(gmlc.location_update_subscribe(&subscribe).await.unwrap().status(), 204);
    let mapping = PrivacyCheckIdMappingReqData::new().app_layer_ids(["ue-1"]);
    let mapped = gmlc.privacy_check_id_mapping(&mapping).await.unwrap().into_inner();
    assert_eq!(json!(mapped), json!({ "gpsiList": ["msisdn-15550100001"] }));

    let Err(Error::ErrorResponse(problem)) = gmlc.provide_location(&request("imsi-999990000000000")).await else {
        panic!("an unknown UE is refused");
    };
    assert_eq!(problem.cause.as_deref(), Some("UNKNOWN_UE_IDENTIFIER"));
    vec![json!(open), json!(cancel), json!(update), json!(subscribe), json!(mapping)]
}

#[tokio::test]
async fn all_five_operations_work_against_the_dropshot_skeleton() {
    let recorder = Recorder::default();
    let server = run_dropshot(Server::builder(recorder.clone()).allow_unauthorized(true).into_dropshot().unwrap());
    let sent = call_all_five(&generated(&format!("http://{}", server.local_addr()))).await;
    assert_eq!(*recorder.0.lock(), sent);
}

#[tokio::test]
async fn all_five_operations_work_against_the_sandbox() {
    let sandbox = Sandbox::start().await.unwrap();
    call_all_five(&generated(&sandbox.api_root())).await;
    assert_eq!(sandbox.sessions(), 0);
}

#[tokio::test]
async fn both_clients_send_the_same_bytes_to_the_same_path() {
    let peer = Peer::always(200, &[], "{}").await;
    let root = format!("{}/core/", peer.root);
    let area = r#"{"areaDefinition":[{"areaType":"LATER_TYPE"}],"ignoreAreaDefInd":true,"vendor":1.50,
        "geoAreaList":[{"shape":"POINT_UNCERTAINTY_CIRCLE","point":{"lon":2,"lat":48.1},"uncertainty":5}]}"#;
    let mut request = request(UE).ldr_type(LdrType::EnteringIntoArea).event_notification_uri("http://nef.example/");
    request = request.area_event_info(AreaEventInfoExt::from_json(area).unwrap());
    client(&root).build().unwrap().provide_location(&request).await.unwrap();
    generated(&root).provide_location(&request).await.unwrap();

    let [ours, theirs] = &peer.seen()[..] else { panic!("each sends once") };
    assert_eq!((&theirs.path, &theirs.body), (&ours.path, &ours.body));
    assert_eq!((&theirs.headers["accept"], theirs.headers.get("api-version")), (&ours.headers["accept"], None));
}

#[tokio::test]
async fn both_clients_read_a_response_alike_to_the_last_digit() {
    let numbers = "[18446744073709551617,0.10000000000000000001,1e400]";
    let velocity = r#"{"hSpeed":1,"bearing":2,"vSpeed":3,"vDirection":"UPWARD"}"#;
    let related = r#"[{"gpsi":"msisdn-15550100005","locationEstimate":{"shape":"LATER_SHAPE","size":7}}]"#;
    let body = format!(r#"{{"supi":"ue","ueVelocity":{velocity},"addLocationDatas":{related},"vendor":{numbers}}}"#);
    for body in [format!("\u{feff}{body}"), body] {
        let peer = Peer::always(200, &[], &body).await;
        let ours = client(&peer.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
        let theirs = generated(&peer.root).provide_location(&request("ue")).await.unwrap().into_inner();
        assert_eq!(theirs, ours);
        assert_eq!((theirs.iter().count(), theirs.extensions.iter().next()), (2, Some(("vendor", numbers))));
    }
}

#[tokio::test]
async fn an_invalid_request_is_not_sent_and_an_invalid_response_is_not_taken() {
    let peer = Peer::always(200, &[], r#"{"altitude":1e9}"#).await;
    let gmlc = generated(&peer.root);
    let breaks_a_prose_rule = request("ue").ldr_type(LdrType::Motion);
    let mut breaks_the_schema = request("ue");
    breaks_the_schema.supported_gad_shapes = Some(Vec::new());
    for (request, pointer) in [(breaks_a_prose_rule, "/motionEventInfo"), (breaks_the_schema, "/supportedGADShapes")] {
        let error = gmlc.provide_location(&request).await.unwrap_err();
        assert!(matches!(&error, Error::InvalidRequest(why) if why.contains(pointer)), "{error}");
    }
    assert!(peer.seen().is_empty());

    let error = gmlc.provide_location(&request("ue")).await.unwrap_err();
    assert!(
        matches!(&error, Error::InvalidResponsePayload(_, why) if why.to_string().contains("/altitude")),
        "{error}"
    );
}

#[tokio::test]
async fn an_error_response_that_is_no_problem_keeps_its_status_and_body() {
    for (status, body) in [(404, "404 page not found"), (503, ""), (500, r#"{"status":"bad"}"#), (307, "")] {
        let peer = Peer::always(status, &[("retry-after", "3")], body).await;
        let Err(Error::UnexpectedResponse(response)) = generated(&peer.root).provide_location(&request("ue")).await
        else {
            panic!("{status} is no ProblemDetails");
        };
        assert_eq!((response.status().as_u16(), response.headers()["retry-after"].as_bytes()), (status, &b"3"[..]));
        assert_eq!(response.text().await.unwrap(), body);
    }
}

#[tokio::test]
async fn an_endless_body_is_given_up() {
    let endless = || futures_util::stream::repeat(Ok::<_, String>(bytes::Bytes::from(vec![b' '; 1 << 16])));
    let peer = Peer::start(move |_, _| async move { http::Response::new(axum::body::Body::from_stream(endless())) });
    let error = generated(&peer.await.root).provide_location(&request("ue")).await.unwrap_err();
    assert!(error.to_string().contains("larger than 16000000 bytes"), "{error}");
}

#[tokio::test]
async fn a_receiver_takes_the_reports_and_updates_of_its_requests() {
    let sandbox = Sandbox::start().await.unwrap();
    let gmlc = generated(&sandbox.api_root());
    let receiver = Receiver::builder().start().await.unwrap();

    let mut session = receiver.deferred_via(&gmlc, periodic(3)).await.unwrap();
    let reports: Vec<_> = futures_util::StreamExt::collect(&mut session).await;
    assert_eq!(reports.iter().filter(|it| it.event_notify_data_type == EventNotifyDataType::Periodic).count(), 3);
    assert_eq!(session.end_reason(), Some(EndReason::Completed));

    let mut updates = receiver.subscribe_via(&gmlc, supi(UE)).await.unwrap();
    gmlc.location_update(&location_update()).await.unwrap();
    assert_eq!(updates.next().await.unwrap().location_estimate, update().location_estimate);
}

#[tokio::test]
async fn its_sessions_are_cancelled_through_it_when_asked_or_dropped() {
    let sandbox = Sandbox::start().await.unwrap();
    let gmlc = generated(&sandbox.api_root());
    let receiver = Receiver::builder().start().await.unwrap();
    let mut cancelled = receiver.deferred_via(&gmlc, periodic(100_000)).await.unwrap();
    let dropped = receiver.deferred_via(&gmlc, request("imsi-001010000000007").ldr_type(LdrType::UeAvailable)).await;
    assert_eq!(sandbox.sessions(), 2);

    cancelled.cancel().await.unwrap();
    assert_eq!((cancelled.end_reason(), sandbox.sessions()), (Some(EndReason::Cancelled), 1));
    drop(dropped);
    until(|| sandbox.sessions() == 0).await;
}

#[tokio::test]
async fn a_session_that_fails_to_open_can_be_recovered_only_if_the_gmlc_may_hold_it() {
    let receiver = Receiver::builder().start().await.unwrap();
    let (dead, _socket) = closed_port();
    let cases = [
        (dead, ErrorKind::Transport, false),
        (Peer::always(403, &[], r#"{"cause":"POSITIONING_DENIED"}"#).await.root, ErrorKind::Problem, false),
        (Peer::always(502, &[], "Bad Gateway").await.root, ErrorKind::Unreadable, true),
        (Peer::always(200, &[], "<html>").await.root, ErrorKind::Unreadable, true),
    ];
    for (root, kind, may_be_held) in cases {
        let error = receiver.deferred_via(&generated(&root), periodic(3)).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_been_processed()), (kind, may_be_held), "{error}");
        assert_eq!(Session::recover(&error).is_some(), may_be_held);
    }
}
