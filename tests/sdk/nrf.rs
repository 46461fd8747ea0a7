//! The NRF's operations go through the same sender as the GMLC's.

use std::sync::Arc;

use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::nnrf_disc::SearchNfInstances;
use ngmlc_api::plumbing::nnrf_nfm::*;
use ngmlc_api::plumbing::{Bounds, Operation, decode};
use ngmlc_api::types::*;
use ngmlc_sbi::plumbing::{CallOptions, Credentials, Producer, Sender, SenderConfig, Tokens};
use ngmlc_sbi::{BoxError, ErrorKind, Token, TokenSource};
use parking_lot::Mutex;
use serde_json::{Value, json};

use crate::support::*;

fn config() -> SenderConfig {
    SenderConfig::new("NEF", fast_retry(3))
}

fn sender() -> Sender {
    Sender::new(config()).unwrap()
}

fn roots(peer: &Peer) -> [Producer; 1] {
    [Producer::at(peer.root.parse().unwrap())]
}

fn instance() -> NfInstanceId {
    NfInstanceId::new(INSTANCE).unwrap()
}

fn profile() -> NfProfile {
    NfProfile::new(instance(), NfType::Gmlc, NfStatus::Registered).fqdn(Fqdn::new("gmlc.example").unwrap())
}

fn search() -> SearchNfInstancesParameters {
    SearchNfInstancesParameters::new(NfType::Gmlc, NfType::Nef)
}

const FOUND: &str = r#"{"validityPeriod":30,"nfInstances":[]}"#;

#[tokio::test]
async fn registering_tells_its_two_successes_apart_and_keeps_what_was_left_out() {
    let nrf = Peer::start(|seen, count| async move {
        let mut stored = seen.json();
        stored["nfProfileChangesInd"] = true.into();
        http_response(if count == 0 { 201 } else { 200 }, &[("location", "/elsewhere")][count..], &stored.to_string())
    });
    let nrf = nrf.await;
    let mut ours = profile().nf_profile_changes_support_ind(true);
    ours.extensions.insert("sNssais", json!([{ "sst": 1 }]));
    let sender = sender();
    let roots = roots(&nrf);
    let id = RegisterNfInstanceParameters::new(instance());
    let register =
        async |profile| sender.request::<RegisterNfInstance>(&roots, &id, profile, CallOptions::default()).await;

    let created = register(&ours).await.unwrap();
    assert_eq!(
        (created.status.as_u16(), created.location.unwrap().as_str()),
        (201, &*format!("{}/elsewhere", nrf.root))
    );
    let replaced = register(&ours).await.unwrap();
    assert_eq!((replaced.status.as_u16(), replaced.location), (200, None));
    let stored = replaced.body.unwrap();
    assert_eq!(stored, ours.clone().nf_profile_changes_ind(true));
    let seen = &nrf.seen()[0];
    assert_eq!((seen.method.as_str(), &seen.path), ("PUT", &format!("/nnrf-nfm/v1/nf-instances/{INSTANCE}")));

    let refused = register(&stored).await.unwrap_err();
    assert_eq!(
        (refused.invalid().unwrap().pointers(), nrf.seen().len()),
        (&["/nfProfileChangesInd".to_owned()][..], 2)
    );
}

#[tokio::test]
async fn a_heartbeat_is_a_json_patch_and_a_deletion_has_no_body() {
    let nrf = Peer::always(204, &[], "").await;
    let sender = sender();
    let roots = roots(&nrf);
    let options = CallOptions::default();
    let id = UpdateNfInstanceParameters::new(instance()).if_match("\"7\"");
    let patch = vec![PatchItem::new(PatchOperation::Replace, "/load").value(Value::Null)];
    assert_eq!(sender.request::<UpdateNfInstance>(&roots, &id, &patch, options).await.unwrap().body, None);
    let empty = sender.request::<UpdateNfInstance>(&roots, &id, &Vec::new(), options).await.unwrap_err();
    assert_eq!(empty.kind(), ErrorKind::InvalidInput);
    let id = DeregisterNfInstanceParameters::new(instance());
    sender.request::<DeregisterNfInstance>(&roots, &id, &(), options).await.unwrap();

    let [beat, deletion] = &nrf.seen()[..] else { panic!() };
    assert_eq!(
        (beat.method.as_str(), beat.json()),
        ("PATCH", json!([{ "op": "replace", "path": "/load", "value": null }]))
    );
    assert_eq!([&beat.headers["content-type"], &beat.headers["if-match"]], ["application/json-patch+json", "\"7\""]);
    assert_eq!(
        (deletion.method.as_str(), deletion.body.len(), deletion.headers.get("content-type")),
        ("DELETE", 0, None)
    );
}

#[tokio::test]
async fn a_query_has_comma_lists_json_and_text_that_stays_text() {
    let nrf = Peer::always(200, &[], FOUND).await;
    let mut query = search()
        .service_names([ServiceName::NgmlcLoc, ServiceName::NnrfNfm])
        .client_type(ExternalClientType::EmergencyServices)
        .target_plmn_list([PlmnId::new(Mcc::new("001").unwrap(), Mnc::new("01").unwrap())])
        .preferred_locality("a b&c=d,é#");
    query.extensions.insert("snssais", json!([{ "sst": 1 }]));
    let found = sender().request::<SearchNfInstances>(&roots(&nrf), &query, &(), CallOptions::default()).await.unwrap();
    assert_eq!(found.body.unwrap().validity_period, 30);
    let expected = [
        "client-type=%22EMERGENCY_SERVICES%22",
        "preferred-locality=a%20b%26c%3Dd%2C%C3%A9%23",
        "requester-nf-type=NEF",
        "service-names=ngmlc-loc,nnrf-nfm",
        "snssais=%5B%7B%22sst%22%3A1%7D%5D",
        "target-nf-type=GMLC",
        "target-plmn-list=%5B%7B%22mcc%22%3A%22001%22%2C%22mnc%22%3A%2201%22%7D%5D",
    ];
    assert_eq!((nrf.seen()[0].method.as_str(), nrf.seen()[0].query.clone()), ("GET", Some(expected.join("&"))));
}

#[tokio::test]
async fn a_parameter_cannot_lead_to_another_resource() {
    let nrf = Peer::always(204, &[], "").await;
    for (id, is_sent) in [("a/../b?c", true), ("..", false), (".", false)] {
        let id = ngmlc_api::Message::from_json(json!({ "subscriptionID": id }).to_string()).unwrap();
        let outcome = sender().request::<RemoveSubscription>(&roots(&nrf), &id, &(), CallOptions::default()).await;
        assert_eq!(outcome.is_ok(), is_sent);
    }
    assert_eq!(nrf.seen()[0].path, "/nnrf-nfm/v1/subscriptions/a%2F..%2Fb%3Fc");
    let query = search().if_none_match("a\r\nb: c");
    let error =
        sender().request::<SearchNfInstances>(&roots(&nrf), &query, &(), CallOptions::default()).await.unwrap_err();
    assert_eq!((error.invalid().unwrap().pointers(), nrf.seen().len()), (&["/If-None-Match".to_owned()][..], 1));
}

#[tokio::test]
async fn only_an_idempotent_request_is_repeated_when_it_may_have_been_processed() {
    let flaky = async |then: u16, body: &'static str| {
        Peer::start(move |_, count| async move {
            if count == 0 { http_response(504, &[], "") } else { http_response(then, &[], body) }
        })
        .await
    };
    let sender = sender();
    let options = CallOptions::default();
    let nrf = flaky(200, FOUND).await;
    sender.request::<SearchNfInstances>(&roots(&nrf), &search(), &(), options).await.unwrap();

    let nrf = flaky(404, "").await;
    let id = DeregisterNfInstanceParameters::new(instance());
    let error = sender.request::<DeregisterNfInstance>(&roots(&nrf), &id, &(), options).await.unwrap_err();
    assert_eq!((error.status().unwrap().as_u16(), error.may_have_been_processed()), (404, true));

    let nrf = flaky(201, "").await;
    let none = CreateSubscriptionParameters::new();
    let data = SubscriptionData::new("http://nef/status");
    let error = sender.request::<CreateSubscription>(&roots(&nrf), &none, &data, options).await.unwrap_err();
    assert_eq!((error.status().unwrap().as_u16(), nrf.seen().len()), (504, 1));
}

struct Scopes(Arc<Mutex<Vec<String>>>);

impl TokenSource for Scopes {
    async fn fetch(&self, scope: &str) -> Result<Token, BoxError> {
        self.0.lock().push(scope.to_owned());
        Ok(Token::new(scope))
    }
}

#[tokio::test]
async fn through_an_scp_each_service_has_its_own_token() {
    let scp = Peer::always(200, &[], FOUND).await;
    let sender = Sender::new(SenderConfig { scp: Some(scp.root.clone()), ..config() }).unwrap();
    let asked = Arc::default();
    let tokens = Tokens::new(Scopes(Arc::clone(&asked)));
    let options =
        CallOptions { credentials: Some(Credentials { tokens: &tokens, scope: None }), ..CallOptions::default() };
    let roots = [Producer::at("http://nrf.invalid/west".parse().unwrap())];
    for _ in 0..2 {
        sender.request::<SearchNfInstances>(&roots, &search(), &(), options).await.unwrap();
        let id = DeregisterNfInstanceParameters::new(instance());
        sender.request::<DeregisterNfInstance>(&roots, &id, &(), options).await.unwrap();
    }
    assert_eq!(*asked.lock(), ["nnrf-disc", "nnrf-nfm"]);
    let seen = &scp.seen()[0];
    assert_eq!((seen.path.as_str(), seen.query.is_some()), ("/nnrf-disc/v1/nf-instances", true));
    let headers = [&seen.headers["3gpp-sbi-target-apiroot"], &seen.headers["authorization"]];
    assert_eq!(headers, ["http://nrf.invalid/west", "Bearer nnrf-disc"]);
}

#[test]
fn a_status_notification_needs_what_its_event_demands() {
    assert_eq!(NfStatusNotify::INFO.callback, Some("Nnrf_NFManagement_NFStatusNotify"));
    let bounds = Bounds { max_depth: 9, max_body_bytes: 999 };
    let cases = [("NF_DEREGISTERED", false, true), ("NF_REGISTERED", false, false), ("NF_REGISTERED", true, true)];
    for (event, has_profile, is_valid) in cases {
        let profile = has_profile.then(|| profile().allowed_nf_types([NfType::Nef]));
        let json = json!({ "event": event, "nfInstanceUri": "http://nrf/1", "nfProfile": profile }).to_string();
        assert_eq!(decode::<NotificationData>(json.as_bytes(), bounds).is_ok(), is_valid, "{json}");
    }
}
