//! Registering with an NRF.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use ngmlc_client::Nrf;
use ngmlc_sandbox::SandboxNrf;
use ngmlc_server::nrf_types::NfStatus;
use ngmlc_server::types::*;
use ngmlc_server::*;
use serde_json::{Value, json};

use crate::authorization::ELLIPTIC;
use crate::support::*;

const SECOND: Duration = Duration::from_secs(1);

async fn registered(registration: impl Into<Registration>) -> Server {
    let builder = Server::builder(StubGmlc::default()).instance_id(INSTANCE.parse().unwrap());
    builder.register(registration).start().await.unwrap()
}

fn is_registered(server: &Server) -> bool {
    matches!(server.registration().unwrap().state(), RegistrationState::Registered)
}

/// The profile that a server with these settings registers first.
async fn first_profile(builder: ServerBuilder<StubGmlc>, change: fn(Registration) -> Registration) -> Value {
    let nrf = Peer::always(204, &[], "").await;
    let server = builder.register(change(Registration::new(&nrf.root))).start().await.unwrap();
    server.registration().unwrap().settled().await;
    nrf.seen()[0].json()
}

fn methods(peer: &Peer) -> String {
    peer.seen().iter().map(|seen| seen.method.as_str()).collect::<Vec<_>>().join(" ")
}

#[tokio::test]
async fn the_profile_follows_from_the_settings_and_the_heartbeat_tells_the_load() {
    // A response that is not a whole profile still sets the heartbeat timer.
    let nrf = Peer::always(200, &[], r#"{"heartBeatTimer":1}"#).await;
    let gauge = Gauge::new();
    let registration = Registration::new(&nrf.root).capacity(7).features(Features::all());
    let builder = Server::builder(StubGmlc::default()).bind(([0, 0, 0, 0], 0)).allow_unauthorized(true);
    let builder = builder.nf_set(NfSetId::new("set1")).slice(Snssai::from_json(r#"{"sst":1}"#).unwrap());
    let server = builder.gauge(gauge.clone()).register(registration).start().await.unwrap();
    server.registration().unwrap().settled().await;
    gauge.set_load(40);
    until(|| nrf.seen().len() > 1).await;

    let profile = nrf.seen()[0].json();
    let service = &profile["nfServices"][0];
    assert_eq!(service["ipEndPoints"], json!([{ "ipv4Address": "127.0.0.1", "port": server.local_addr().port() }]));
    assert_eq!((&profile["nfServiceList"]["ngmlc-loc"], &service["supportedFeatures"]), (service, &json!("7")));
    assert_eq!(
        ["ipv4Addresses", "nfSetIdList", "sNssais", "capacity", "load", "plmnList"].map(|name| &profile[name]),
        [json!(["127.0.0.1"]), json!(["set1"]), json!([{ "sst": 1 }]), json!(7), json!(0), json!(null)].each_ref()
    );
    let replace = |path, value| json!({ "op": "replace", "path": path, "value": value });
    assert_eq!(nrf.seen()[1].json(), json!([replace("/nfStatus", json!("REGISTERED")), replace("/load", json!(40))]));
}

#[tokio::test]
async fn a_server_starts_without_its_nrf_and_registers_again_after_a_restart() {
    let (root, socket) = closed_port();
    let address = socket.local_addr().unwrap();
    let other = SandboxNrf::start().await.unwrap();
    let alone = registered(Registration::new(&root).heartbeat(SECOND)).await;
    let RegistrationState::Failing(error) = alone.registration().unwrap().settled().await else { panic!() };
    assert!(error.to_string().contains("refused"), "{error}");
    client(&alone.api_root()).build().unwrap().provide_location(&request("ue")).await.unwrap();
    let both = Server::builder(StubGmlc::default())
        .register(Registration::new(&root).also(other.api_root()).heartbeat(SECOND));
    let both = both.start().await.unwrap();
    until(|| is_registered(&both)).await;

    drop(socket);
    for _ in 0..2 {
        let nrf = SandboxNrf::start_on(address, None).await.unwrap();
        until(|| nrf.profiles().len() == 2 && is_registered(&alone)).await;
        nrf.shutdown(SECOND).await;
    }
    assert_eq!(other.profiles().len(), 1);
}

#[tokio::test]
async fn a_shutdown_deregisters_while_the_server_still_answers() {
    let gmlc = Arc::new(std::sync::OnceLock::<String>::new());
    let was_serving = Arc::new(AtomicBool::new(false));
    let script = {
        let gmlc = gmlc.clone();
        let was_serving = was_serving.clone();
        move |seen: RecordedRequest, _| {
            let root = gmlc.get().filter(|_| seen.method == "DELETE").cloned();
            let was_serving = was_serving.clone();
            async move {
                if let Some(root) = root {
                    was_serving
                        .store(client(&root).build().unwrap().provide_location(&request("ue")).await.is_ok(), Relaxed);
                }
                http_response(204, &[], "")
            }
        }
    };
    let nrf = Peer::start(script).await;
    let server = registered(nrf.root.as_str()).await;
    gmlc.set(server.api_root()).unwrap();
    until(|| is_registered(&server)).await;
    server.shutdown(TEST_TIMEOUT).await;
    assert_eq!((methods(&nrf).as_str(), was_serving.load(Relaxed)), ("PUT DELETE", true));
}

#[tokio::test]
async fn the_profile_can_be_changed_but_not_made_invalid() {
    let nrf = SandboxNrf::start().await.unwrap();
    let server = registered(Registration::new(nrf.api_root()).advertise("https://gmlc.invalid/prefix/")).await;
    let registration = server.registration().unwrap();
    registration.change_profile(|profile| profile.nf_status = NfStatus::Undiscoverable).unwrap();
    until(|| nrf.profiles().iter().any(|it| it.nf_status == NfStatus::Undiscoverable)).await;
    let service = &json!(nrf.profiles())[0]["nfServices"][0];
    assert_eq!(["scheme", "fqdn", "apiPrefix"].map(|name| &service[name]), ["https", "gmlc.invalid", "/prefix"]);
    let error = registration.change_profile(|profile| profile.fqdn = None).unwrap_err();
    assert!(error.to_string().contains("fqdn"), "{error}");

    let short = Registration::new(nrf.api_root()).advertise("http://localhost");
    let error = Server::builder(StubGmlc::default()).register(short).start().await.unwrap_err();
    assert!(error.to_string().contains("localhost is neither"), "{error}");
    drop(server);
    until(|| nrf.profiles().is_empty()).await;
}

#[tokio::test]
async fn a_nef_registers_before_it_asks_for_tokens_and_an_nrf_gets_those_that_it_demands() {
    let gmlc = Peer::always(200, &[], "{}").await;
    let nrf = Peer::start(|seen: RecordedRequest, _| async move {
        match (seen.method.as_str(), seen.headers.get("authorization")) {
            ("PUT", _) => {
                tokio::time::sleep(SECOND / 10).await;
                http_response(201, &[], "{}")
            }
            ("POST", _) => http_response(200, &[], r#"{"access_token":"t"}"#),
            (_, None) => http_response(401, &[], r#"{"error":"no token"}"#),
            _ => http_response(204, &[], ""),
        }
    });
    let nrf = nrf.await;
    let nef = client(&gmlc.root)
        .nrf(Nrf::new(&nrf.root, INSTANCE.parse().unwrap()))
        .register(nrf.root.as_str())
        .build()
        .unwrap();
    nef.provide_location(&request("ue")).await.unwrap();
    assert!(matches!(nef.registration().unwrap().state(), RegistrationState::Registered));
    nef.registration().unwrap().withdraw().await;

    assert_eq!(methods(&nrf), "PUT POST DELETE POST DELETE");
    assert_eq!(["nfType", "nfInstanceId"].map(|name| nrf.seen()[0].json()[name].clone()), ["NEF", INSTANCE]);
    let form = String::from_utf8(nrf.seen()[3].body.to_vec()).unwrap();
    assert!(form.contains("targetNfType=NRF") && form.contains("scope=nnrf-nfm"), "{form}");
}

#[tokio::test]
async fn operation_scopes_are_listed_only_by_a_server_that_requires_them() {
    let listed = async |requires: bool, change: fn(Registration) -> Registration| {
        let rules = Authorization::new([ELLIPTIC.public()]).unwrap().require_operation_scopes(requires);
        let profile = first_profile(Server::builder(StubGmlc::default()).authorization(rules), change).await;
        profile["nfServiceList"]["ngmlc-loc"]["allowedOperationsPerNfType"].clone()
    };
    assert_eq!(listed(false, |it| it).await, Value::Null);
    let scopes = json!([
        "ngmlc-loc",
        "ngmlc-loc:provide-location:invoke",
        "ngmlc-loc:cancel-location:invoke",
        "ngmlc-loc:location-update:invoke",
        "ngmlc-loc:loc-update-subs:invoke",
        "ngmlc-loc:perform-privacy-check-id-mapping:invoke",
    ]);
    assert_eq!(listed(true, |it| it).await["NEF"], scopes);
    let for_smf = listed(true, |it| it.profile(|profile| profile.allowed_nf_types = Some(vec![NfType::Smf]))).await;
    assert_eq!(for_smf, json!({ "SMF": scopes }));
}

#[tokio::test]
async fn priority_capacity_and_load_are_stated_on_the_service_and_follow_changes() {
    let nrf = Peer::always(200, &[], r#"{"heartBeatTimer":1}"#).await;
    let gauge = Gauge::new();
    gauge.set_load(70);
    let registration = Registration::new(&nrf.root).priority(5).capacity(300);
    let builder = Server::builder(StubGmlc::default()).gauge(gauge.clone());
    let server = builder.register(registration).start().await.unwrap();
    let stated = || {
        let profile = nrf.seen().into_iter().rfind(|seen| seen.method == "PUT")?.json();
        let service = &profile["nfServices"][0];
        assert_eq!(*service, profile["nfServiceList"]["ngmlc-loc"]);
        Some(json!([service["priority"], service["capacity"], service["load"]]))
    };
    server.registration().unwrap().settled().await;
    assert_eq!(stated(), Some(json!([5, 300, 70])));

    gauge.set_load(20);
    until(|| stated() == Some(json!([5, 300, 20]))).await;
    server.registration().unwrap().change_profile(|profile| profile.priority = "1".parse().ok()).unwrap();
    until(|| stated() == Some(json!([1, 300, 20]))).await;
}

#[tokio::test]
async fn an_nrf_that_rejects_a_load_gets_plain_heartbeats() {
    let nrf = Peer::start(|seen: RecordedRequest, _| {
        let has_load = seen.method == "PATCH" && seen.json()[1]["path"] == "/load";
        std::future::ready(http_response(if has_load { 400 } else { 204 }, &[], ""))
    });
    let nrf = nrf.await;
    let server = registered(Registration::new(&nrf.root).heartbeat(SECOND)).await;
    until(|| nrf.seen().len() >= 4).await;
    assert!(methods(&nrf).starts_with("PUT PATCH PATCH PATCH") && is_registered(&server), "{}", methods(&nrf));
    let plain = json!([{ "op": "replace", "path": "/nfStatus", "value": "REGISTERED" }]);
    assert_eq!([2, 3].map(|index| nrf.seen()[index].json()), [plain.clone(), plain]);
}

#[tokio::test]
async fn a_server_whose_sessions_survive_a_restart_announces_none() {
    let volatile = first_profile(Server::builder(StubGmlc::default()), |it| it).await;
    assert!(volatile["recoveryTime"].is_string(), "{volatile}");
    let persistent = first_profile(Server::builder(StubGmlc::default()), |it| it.persistent_sessions(true)).await;
    assert!(!persistent.to_string().contains("recoveryTime"), "{persistent}");
}

#[tokio::test]
async fn a_shutdown_delay_keeps_the_server_serving_after_it_has_deregistered() {
    let nrf = Peer::always(204, &[], "").await;
    let builder = Server::builder(StubGmlc::default()).shutdown_delay(3600 * SECOND);
    let server = builder.register(nrf.root.as_str()).start().await.unwrap();
    let root = server.api_root();
    let locate = async || client(&root).build().unwrap().provide_location(&request("ue")).await;
    until(|| is_registered(&server)).await;
    let stopping = tokio::spawn(server.shutdown(3 * SECOND));
    until(|| methods(&nrf) == "PUT DELETE").await;

    // The delay is not cut short by the grace period.
    advance_clock(60).await;
    locate().await.unwrap();
    assert!(!stopping.is_finished());
    advance_clock(3600).await;
    assert_eq!(stopping.await.unwrap().unfinished_requests, 0);
    assert_eq!(locate().await.unwrap_err().kind(), ErrorKind::Transport);
}
