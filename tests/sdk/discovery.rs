//! Finding GMLCs through an NRF or an SCP.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::join_all;
use ngmlc_client::types::*;
use ngmlc_client::*;
use ngmlc_sandbox::{Sandbox, SandboxNrf, Scenario};
use parking_lot::Mutex;
use serde_json::{Value, json};

use crate::support::*;

pub fn id(number: usize) -> String {
    format!("00000000-0000-4000-8000-{number:012}")
}

/// The profile of a GMLC on loopback, with more members.
pub fn profile(number: usize, api_root: &str, more: Value) -> Value {
    let port: u16 = api_root.rsplit(':').next().unwrap().parse().unwrap();
    let mut profile = json!({
        "nfInstanceId": id(number), "nfType": "GMLC", "nfStatus": "REGISTERED", "ipv4Addresses": ["127.0.0.1"],
        "nfServices": [{
            "serviceInstanceId": "1", "serviceName": "ngmlc-loc", "scheme": "http", "nfServiceStatus": "REGISTERED",
            "versions": [{ "apiVersionInUri": "v1", "apiFullVersion": "1.2.1" }], "ipEndPoints": [{ "port": port }],
        }],
    });
    for (name, value) in more.as_object().unwrap() {
        let is_of_service = matches!(
            name.as_str(),
            "supportedFeatures" | "oauth2Required" | "allowedOperationsPerNfType" | "ipEndPoints" | "apiPrefix"
        );
        let owner = if is_of_service { &mut profile["nfServices"][0] } else { &mut profile };
        owner[name] = value.clone();
    }
    profile
}

/// An NRF that returns the profiles in the list, which the test can change. While the list is `null`, it responds with
/// 500.
pub async fn nrf_listing(profiles: Value) -> (Peer, Arc<Mutex<Value>>) {
    let list = Arc::new(Mutex::new(profiles));
    let named = list.clone();
    let nrf = Peer::start(move |seen: RecordedRequest, _| {
        let list = named.lock().clone();
        std::future::ready(match seen.method.as_str() {
            _ if list.is_null() => http_response(500, &[], ""),
            "POST" => {
                http_response(200, &[], &json!({ "access_token": String::from_utf8_lossy(&seen.body) }).to_string())
            }
            _ => http_response(200, &[], &json!({ "validityPeriod": 60, "nfInstances": list }).to_string()),
        })
    });
    (nrf.await, list)
}

/// How many searches without a client type the NRF has received.
pub fn general_searches(nrf: &Peer) -> usize {
    nrf.seen().iter().filter_map(|seen| seen.query.as_deref()).filter(|query| !query.contains("client-type")).count()
}

pub fn discovering_client(nrf: &Peer) -> ClientBuilder {
    Client::discover(nrf.root.as_str()).retry(fast_retry(3))
}

pub async fn gmlcs<const N: usize>() -> [Peer; N] {
    join_all((0..N).map(|_| Peer::always(200, &[], "{}"))).await.try_into().ok().unwrap()
}

/// Sends the request, and returns the index of the GMLC that received it.
pub async fn chosen(client: &Client, request: &InputData, gmlcs: &[Peer]) -> usize {
    let before: Vec<_> = gmlcs.iter().map(|it| it.seen().len()).collect();
    client.provide_location(request).await.unwrap();
    (0..gmlcs.len()).find(|index| gmlcs[*index].seen().len() > before[*index]).unwrap()
}

#[tokio::test]
async fn a_result_is_fetched_once_cached_for_its_validity_and_kept_while_the_nrf_is_down() {
    let all = gmlcs::<2>().await;
    let (nrf, list) =
        nrf_listing(json!([{ "nfInstanceId": "unreadable" }, 7, profile(0, &all[0].root, json!({}))])).await;
    let nef = discovering_client(&nrf).instance_id(INSTANCE.parse().unwrap()).build().unwrap();
    let ue = request("ue");
    assert!(join_all((0..20).map(|_| nef.provide_location(&ue))).await.iter().all(Result::is_ok));
    let query = format!(
        "requester-features=8000000020&requester-nf-instance-id={INSTANCE}&requester-nf-type=NEF&service-names=ngmlc-loc&target-nf-type=GMLC"
    );
    let mut queries: Vec<_> = nrf.seen().into_iter().map(|seen| seen.query.unwrap()).collect();
    queries.sort();
    assert_eq!(queries, [format!("client-type=%22VALUE_ADDED_SERVICES%22&{query}"), query]);

    *list.lock() = json!([profile(1, &all[1].root, json!({}))]);
    advance_clock(50).await;
    assert_eq!(chosen(&nef, &ue, &all).await, 0);
    advance_clock(11).await;
    nef.discovered().await.unwrap();
    assert_eq!(chosen(&nef, &ue, &all).await, 1);

    // The NRF goes down, and comes back before any GMLC has registered again.
    for (state, seconds) in [(Value::Null, 3600), (json!([]), 2)] {
        *list.lock() = state;
        advance_clock(seconds).await;
        assert_eq!((nef.discovered().await.unwrap().len(), chosen(&nef, &ue, &all).await), (1, 1));
    }
    advance_clock(16).await;
    assert!(nef.discovered().await.unwrap().is_empty());
    assert_eq!(nef.provide_location(&ue).await.unwrap_err().kind(), ErrorKind::Discovery);
}

#[tokio::test]
async fn a_silent_nrf_a_harmless_flaw_and_a_gmlc_without_a_token_lose_no_call() {
    let all = gmlcs::<2>().await;
    let silent = Peer::silent().await;
    let flawed =
        json!({ "priority": 1, "fqdn": "short", "plmnList": [], "nfServiceList": {}, "ipv6Addresses": ["host"] });
    let profiles =
        json!([profile(0, &all[0].root, json!({ "oauth2Required": true })), profile(1, &all[1].root, flawed)]);
    let result = json!({ "validityPeriod": 60, "nfInstances": profiles }).to_string();
    let nrf = Peer::start(move |seen: RecordedRequest, _| {
        std::future::ready(http_response(if seen.method == "GET" { 200 } else { 400 }, &[], &result))
    })
    .await;
    let discovery = Discovery::new(&silent.root).fallback(&nrf.root).timeout(TEST_TIMEOUT);
    let nef = Client::discover(discovery).timeout(TEST_TIMEOUT / 2).build().unwrap();
    assert_eq!(nef.discovered().await.unwrap().len(), 2);

    let nef = discovering_client(&nrf).build().unwrap();
    let started = std::time::Instant::now();
    for _ in 0..50 {
        assert_eq!(chosen(&nef, &request("ue"), &all).await, 1);
    }
    let fetches = nrf.seen().iter().filter(|seen| seen.method == "POST").count() as u64;
    assert!(fetches <= 2 + started.elapsed().as_secs(), "{fetches}");

    let (nrf, _) = nrf_listing(json!([profile(0, &all[0].root, json!({ "priority": "high" }))])).await;
    let error = discovering_client(&nrf).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
    assert!(error.to_string().contains("/priority"), "{error}");
}

#[tokio::test]
async fn a_gmlc_that_asks_to_be_left_alone_makes_the_client_look_for_another() {
    let busy = Peer::always(503, &[("retry-after", "300")], "").await;
    let [new] = gmlcs().await;
    let (nrf, list) = nrf_listing(json!([profile(0, &busy.root, json!({}))])).await;
    let nef = discovering_client(&nrf).build().unwrap();
    nef.provide_location(&request("ue")).await.unwrap_err();
    *list.lock() = json!([profile(1, &new.root, json!({}))]);
    advance_clock(2).await;
    assert_eq!(nef.discovered().await.unwrap()[0].api_roots, [new.root]);
}

#[tokio::test]
async fn when_every_known_gmlc_is_gone_the_same_call_finds_a_new_one() {
    let (dead, _socket) = closed_port();
    let [new] = gmlcs().await;
    let (nrf, list) = nrf_listing(json!([profile(0, &dead, json!({}))])).await;
    let nef = Client::discover(Discovery::new(&dead).fallback(&nrf.root)).retry(fast_retry(2)).build().unwrap();
    assert_eq!(nef.provide_location(&request("ue")).await.unwrap_err().kind(), ErrorKind::Transport);
    *list.lock() = json!([profile(1, &new.root, json!({}))]);
    nef.provide_location(&request("ue")).await.unwrap();

    let error = Client::discover(dead.as_str()).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
    assert_eq!((error.kind(), error.is_retryable()), (ErrorKind::Discovery, true));
    Client::discover(dead.as_str())
        .fallback(&new.root)
        .build()
        .unwrap()
        .provide_location(&request("ue"))
        .await
        .unwrap();
}

#[tokio::test]
async fn the_choice_goes_by_status_features_client_type_locality_and_priority() {
    let all = gmlcs::<6>().await;
    let members = [
        json!({ "priority": 0, "nfStatus": "UNDISCOVERABLE" }),
        json!({ "priority": 1, "supportedFeatures": "0" }),
        json!({ "priority": 2, "locality": "north", "supportedFeatures": "1" }),
        json!({ "priority": 3 }),
        json!({ "priority": 4, "supportedFeatures": "2" }),
        json!({ "priority": 0, "gmlcInfo": { "servingClientTypes": ["EMERGENCY_SERVICES"] }, "supportedFeatures": "0" }),
    ];
    let (nrf, list) =
        nrf_listing(members.into_iter().enumerate().map(|(n, more)| profile(n, &all[n].root, more)).collect()).await;
    let nef = discovering_client(&nrf).build().unwrap();
    let ranging = request("ue").coordinate_id(1);
    let relay = request("ue").mbsr_pos_ind(true);
    let emergency = InputData::new(ExternalClientType::EmergencyServices).supi(supi("ue"));
    for (request, expected) in [(&request("ue"), 1), (&ranging, 4), (&relay, 3), (&emergency, 5)] {
        assert_eq!(chosen(&nef, request, &all).await, expected);
    }
    let northern = Client::discover(Discovery::new(&nrf.root).prefer_locality("north")).build().unwrap();
    assert_eq!(chosen(&northern, &request("ue"), &all).await, 2);
    let only = Discovery::new(&nrf.root).query(|query| query.target_nf_instance_id(NfInstanceId::new(id(3)).unwrap()));
    assert_eq!(chosen(&Client::discover(only).build().unwrap(), &request("ue"), &all).await, 3);

    list.lock().as_array_mut().unwrap().remove(3);
    let error = discovering_client(&nrf).build().unwrap().provide_location(&relay).await.unwrap_err();
    assert_eq!(
        error.to_string(),
        "the NRF names 4 GMLC(s), but none serves VALUE_ADDED_SERVICES and has the features {Mbsr}"
    );
}

#[tokio::test]
async fn tokens_are_fetched_where_they_are_demanded_and_for_the_instance_where_that_is_asked() {
    let all = gmlcs::<2>().await;
    let (nrf, list) = nrf_listing(json!([profile(0, &all[0].root, json!({}))])).await;
    let token = |gmlc: &Peer| Some(gmlc.seen().pop()?.headers.get("authorization")?.to_str().unwrap().to_owned());
    discovering_client(&nrf).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert_eq!(token(&all[0]), None);

    *list.lock() = (0..2).map(|n| profile(n, &all[n].root, json!({ "oauth2Required": true }))).collect();
    for per_instance in [None, Some(false), Some(true)] {
        let source = per_instance.map(|on| Nrf::new(&nrf.root, INSTANCE.parse().unwrap()).instance_tokens(on));
        let nef = source.into_iter().fold(discovering_client(&nrf), ClientBuilder::nrf).build().unwrap();
        for _ in 0..4 {
            let index = chosen(&nef, &request("ue"), &all).await;
            let token = token(&all[index]).unwrap();
            assert_eq!(
                token.contains(&format!("targetNfInstanceId={}", id(index))),
                per_instance == Some(true),
                "{token}"
            );
        }
    }
}

#[tokio::test]
async fn a_status_notification_brings_a_change_forward_and_a_session_stays_where_it_is() {
    let nrf = SandboxNrf::start().await.unwrap();
    let first = Sandbox::start_in(&nrf, Scenario::built_in(), 1.0).await.unwrap();
    let nef = Client::discover(Discovery::new(nrf.api_root()).subscribe(([127, 0, 0, 1], 0), None)).build().unwrap();
    let receiver = Receiver::builder().start().await.unwrap();
    let hourly =
        request("imsi-001010000000001").periodic(PeriodicEventInfo::every(Duration::from_secs(3600), Some(2)).unwrap());
    let mut sessions = Vec::new();
    for _ in 0..4 {
        sessions.push(nef.deferred(&receiver, hourly.clone()).await.unwrap());
    }
    let second = Sandbox::start_in(&nrf, Scenario::built_in(), 1.0).await.unwrap();
    while nef.discovered().await.unwrap().len() < 2 {
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
    for _ in 0..4 {
        sessions.push(nef.deferred(&receiver, hourly.clone()).await.unwrap());
    }
    assert!(second.sessions() > 0);
    for mut session in sessions {
        session.cancel().await.unwrap();
        assert_eq!(session.end_reason(), Some(EndReason::Cancelled));
    }
    assert_eq!((first.sessions(), second.sessions()), (0, 0));
}

#[tokio::test]
async fn a_subscription_makes_the_client_search_again_and_ends_with_it() {
    let result = r#"{"validityPeriod":3600,"nfInstances":[],"subscriptionId":"with-hyphens"}"#;
    let nrf = Peer::always(200, &[], result).await;
    let count = |method: &str| nrf.seen().iter().filter(|seen| seen.method == method).count();
    let nef = Client::discover(Discovery::new(&nrf.root).subscribe(([127, 0, 0, 1], 0), None)).build().unwrap();
    until(|| count("POST") == 1).await;
    let uri = nrf.seen()[0].json()["nfStatusNotificationUri"].as_str().unwrap().to_owned();
    while count("PATCH") == 0 {
        advance_clock(20).await;
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    let notification = r#"{"event":"NF_DEREGISTERED","nfInstanceUri":"http://nrf.example/x"}"#;
    nef.discovered().await.unwrap();
    for (uri, status, searches) in [(uri.replace("/nf-status/", "/nf-status/0"), 404, 1), (uri, 204, 2)] {
        assert_eq!(post(&uri).body(notification).send().await.unwrap().status(), status);
        nef.discovered().await.unwrap();
        assert_eq!(general_searches(&nrf), searches);
    }
    drop(nef);
    until(|| nrf.seen().iter().any(|seen| seen.method == "DELETE" && seen.path.ends_with("/with-hyphens"))).await;
}

#[tokio::test]
async fn an_scp_is_told_what_to_find_and_asked_for_the_same_instance_to_cancel() {
    let producer = Arc::new(Mutex::new(id(1)));
    let named = producer.clone();
    let scp = Peer::start(move |seen: RecordedRequest, _| {
        let body = if seen.path == PATH { r#"{"ldrReference":"0a01"}"# } else { "" };
        std::future::ready(http_response(200, &[("3gpp-sbi-producer-id", &named.lock())], body))
    });
    let scp = scp.await;
    let nef = Client::delegate(&scp.root).instance_id(INSTANCE.parse().unwrap()).build().unwrap();
    let deferred =
        request("ue").ldr_type(LdrType::UeAvailable).event_notification_uri("http://nef.example/n").mbsr_pos_ind(true);
    let key = SessionKey::from_json(nef.start_session(&deferred).await.unwrap().key.unwrap().to_json()).unwrap();
    nef.cancel_session(&key).await.unwrap();

    let header = |index: usize, name: &str| {
        Some(scp.seen()[index].headers.get(format!("3gpp-sbi-{name}"))?.to_str().unwrap().to_owned())
    };
    for (name, value) in [
        ("discovery-target-nf-type", "GMLC"),
        ("discovery-service-names", "ngmlc-loc"),
        ("discovery-requester-nf-type", "NEF"),
        ("discovery-requester-nf-instance-id", INSTANCE),
        ("discovery-required-features", "4"),
        ("discovery-client-type", r#""VALUE_ADDED_SERVICES""#),
        ("access-scope", "ngmlc-loc ngmlc-loc:provide-location:invoke"),
    ] {
        assert_eq!(header(0, name).as_deref(), Some(value));
    }
    assert_eq!([0, 1].map(|index| header(index, "target-apiroot")), [None, None]);
    assert_eq!([0, 1].map(|index| header(index, "discovery-target-nf-instance-id")), [None, Some(id(1))]);
    *producer.lock() = id(2);
    assert_eq!(nef.cancel_session(&key).await.unwrap_err().kind(), ErrorKind::Redirect);
}

#[tokio::test]
async fn an_scps_causes_are_typed_and_say_that_no_gmlc_has_acted() {
    for cause in [Cause::NfDiscoveryFailure, Cause::AccessTokenDenied, Cause::NfDiscoveryError, Cause::NrfNotReachable]
    {
        let scp = Peer::always(cause.status(), &[], &json!({ "cause": cause.as_str() }).to_string()).await;
        let error = Client::delegate(&scp.root).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
        assert_eq!((error.cause(), error.may_have_been_processed()), (Some(cause), false));
    }
}

#[tokio::test]
async fn the_token_endpoint_of_a_searched_nrf_has_no_prefix_and_an_explicit_one_keeps_it() {
    let [gmlc] = gmlcs().await;
    for (is_explicit, expected) in [(false, "/oauth2/token"), (true, "/prefix/oauth2/token")] {
        let (nrf, _) = nrf_listing(json!([profile(0, &gmlc.root, json!({ "oauth2Required": true }))])).await;
        let root = format!("{}/prefix", nrf.root);
        let source = is_explicit.then(|| Nrf::new(&root, INSTANCE.parse().unwrap()));
        let nef = source.into_iter().fold(Client::discover(root.as_str()), ClientBuilder::nrf).build().unwrap();
        nef.provide_location(&request("ue")).await.unwrap();
        let paths: Vec<_> = nrf.seen().into_iter().map(|seen| seen.path).collect();
        assert_eq!(paths, ["/prefix/nnrf-disc/v1/nf-instances", "/prefix/nnrf-disc/v1/nf-instances", expected]);
    }
}

#[tokio::test]
async fn a_subscription_is_renewed_and_removed_at_its_location_or_else_at_the_nrf() {
    const SUBSCRIPTION: &str = "/nnrf-nfm/v1/subscriptions/7";
    for status in [204, 404] {
        let other = Peer::always(status, &[], "").await;
        let location = format!("{}/west{SUBSCRIPTION}", other.root);
        let expiry = DateTime::try_from(std::time::SystemTime::now() + Duration::from_secs(3)).unwrap();
        let created = json!({ "subscriptionId": "7", "validityTime": expiry }).to_string();
        let nrf = Peer::always(201, &[("location", location.as_str())], &created).await;
        let has_got = |peer: &Peer, method: &str, path: &str| {
            peer.seen().iter().any(|seen| seen.method == method && seen.path == path)
        };
        let nef = Client::discover(Discovery::new(&nrf.root).subscribe(([127, 0, 0, 1], 0), None)).build().unwrap();
        let path = format!("/west{SUBSCRIPTION}");
        until(|| has_got(&other, "PATCH", &path)).await;
        drop(nef);
        until(|| has_got(&other, "DELETE", &path)).await;
        if status == 404 {
            until(|| has_got(&nrf, "DELETE", SUBSCRIPTION)).await;
        } else {
            assert_eq!(nrf.seen().len(), 1);
        }
        assert_eq!(nrf.seen()[0].json()["requesterFeatures"], "41");
    }
}
