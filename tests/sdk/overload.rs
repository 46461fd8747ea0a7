//! Load, overload and bindings, on the wire.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use ngmlc_client::headers::{Binding, MessagePriority};
use ngmlc_client::{Client, Receiver};
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;
use serde_json::json;

use crate::discovery::{discovering_client, nrf_listing, profile};
use crate::support::*;
use crate::wire::Caller;

const OCI_50_PERCENT: &str =
    r#"Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT"; Period-of-Validity: 600s; Overload-Reduction-Metric: 50%"#;

fn gauge(load: u8, overload: u8) -> Gauge {
    let gauge = Gauge::new();
    gauge.set_load(load);
    gauge.set_overload(overload);
    gauge
}

fn deferred() -> InputData {
    request("ue").ldr_type(LdrType::UeAvailable).event_notification_uri("http://127.0.0.1:1/n")
}

/// A GMLC that sends one report for each deferred request, before it responds.
struct Reporter(Notifier);

impl Gmlc for Reporter {
    async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let session = self.0.for_session(cx);
        for number in 0..2 {
            session
                .event_notify(input.notification_uri().unwrap(), report(number))
                .await
                .map_err(|it| Problem::relay(&it))?;
        }
        Ok(LocationDataExt::new().ldr_reference(LdrReference::new("0a01")?))
    }
}

#[tokio::test]
async fn retry_after_is_remembered_across_calls_and_notifications() {
    let busy = Peer::always(503, &[("retry-after", "60")], r#"{"cause":"NF_CONGESTION"}"#).await;
    let nef = client(&busy.root).build().unwrap();
    let notifier = notifier().build().unwrap();
    for number in 0..27 {
        let notified = notifier.event_notify(&format!("{}/{number}", busy.root).into(), report(0)).await;
        for error in [nef.provide_location(&request("ue")).await.unwrap_err(), notified.unwrap_err()] {
            assert_eq!((error.status().unwrap().as_u16(), error.kind() == ErrorKind::Overloaded), (503, number > 0));
        }
    }
    assert_eq!(busy.seen().len(), 2);
    nef.with_priority(MessagePriority::EMERGENCY).provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(busy.seen().len(), 3);
}

#[tokio::test]
async fn a_path_that_fails_costs_the_other_paths_of_its_origin_no_notification() {
    let peer = Peer::start(|seen: RecordedRequest, _| async move {
        match seen.path.as_str() {
            "/callback" => http_response(204, &[], ""),
            "/away" => http_response(503, &[("retry-after", "120")], ""),
            _ => http_response(503, &[], ""),
        }
    });
    let peer = peer.await;
    let notifier = notifier().build().unwrap();
    notifier.event_notify(&format!("{}/away", peer.root).into(), report(0)).await.unwrap_err();
    for number in 0..5 {
        join_all((0..20).map(|path| notifier.event_notify(&format!("{}/{path}", peer.root).into(), report(0)))).await;
        notifier.event_notify(&peer.uri(), report(number)).await.unwrap();
    }
}

#[tokio::test]
async fn neither_a_cancellation_nor_a_heartbeat_nor_an_invited_repeat_is_withheld() {
    let none = format!("{}; NF-Set: s", OCI_50_PERCENT.replace("50%", "100%"));
    let peer = Peer::start(move |_, count| {
        std::future::ready(http_response(
            if count == 0 { 503 } else { 200 },
            &[("3gpp-sbi-oci", &none), ("retry-after", "0")],
            "{}",
        ))
    });
    let peer = peer.await;
    let nef = client(&peer.root).build().unwrap();
    nef.provide_location(&request("ue")).await.unwrap();
    assert_eq!(nef.provide_location(&request("ue")).await.unwrap_err().kind(), ErrorKind::Overloaded);
    nef.cancel_location(&CancelLocData::new(peer.uri(), LdrReference::new("0a01").unwrap()).supi(supi("ue")))
        .await
        .unwrap();

    let registration = Registration::new(&peer.root).heartbeat(Duration::from_secs(1));
    let server = Server::builder(StubGmlc::default()).register(registration).start().await.unwrap();
    until(|| peer.seen().iter().any(|seen| seen.method == "PATCH")).await;
    server.shutdown(TEST_TIMEOUT).await;
    assert_eq!(peer.seen().pop().unwrap().method, "DELETE");
}

#[tokio::test]
async fn a_client_obeys_what_servers_say_of_their_load_and_overload() {
    let gmlcs: [StubGmlc; 3] = Default::default();
    let start = |index: usize, gauge| {
        let id = crate::discovery::id(index).parse().unwrap();
        Server::builder(gmlcs[index].clone()).instance_id(id).gauge(gauge).start()
    };
    let servers = join_all([start(0, gauge(0, 0)), start(1, gauge(75, 0)), start(2, gauge(0, 100))]).await;
    let profiles = servers.iter().enumerate().map(|(n, it)| profile(n, &it.as_ref().unwrap().api_root(), json!({})));
    let (nrf, _) = nrf_listing(profiles.collect()).await;
    let nef = discovering_client(&nrf).build().unwrap();
    for _ in 0..500 {
        nef.provide_location(&request("ue")).await.unwrap();
    }
    let calls = gmlcs.each_ref().map(StubGmlc::calls);
    assert!((60..140).contains(&calls[1]) && calls[2] == 1, "{calls:?}");
}

#[tokio::test]
async fn a_server_that_has_to_refuse_asks_for_less() {
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).limits(Limits::new().max_in_flight(1)).start().await.unwrap();
    let call = || post(&format!("{}{PATH}", server.api_root())).body(request("wait").to_json().unwrap());
    let _held = tokio::spawn(call().send());
    until(|| gmlc.calls() == 1).await;
    let refusals = join_all((0..30).map(|_| error_response(call()))).await;
    let told = refusals.iter().filter_map(|(_, headers, _)| headers.get("3gpp-sbi-oci")?.to_str().ok()).next_back();
    assert!(told.unwrap().contains("; Period-of-Validity: 6s; Overload-Reduction-Metric: 30%; NF-Instance: "));
}

#[tokio::test]
async fn a_notifier_obeys_its_receiver_and_tells_of_its_servers_load() {
    let peer = Peer::start(|seen: RecordedRequest, _| async move {
        let origin = format!("http://{}", seen.path.trim_start_matches('/'));
        http_response(204, &[("3gpp-sbi-oci", &format!(r#"{OCI_50_PERCENT}; Callback-Uri: "{origin}""#))], "")
    });
    let peer = peer.await;
    let uri: Uri = format!("{}/{}", peer.root, &peer.root["http://".len()..]).into();
    let notifier = notifier().build().unwrap();
    let _server =
        Server::builder(StubGmlc::default()).gauge(gauge(35, 0)).notifier(notifier.clone()).start().await.unwrap();
    let outcomes = join_all((0..200).map(|number| notifier.event_notify(&uri, report(number)))).await;
    let withheld =
        outcomes.iter().filter(|it| it.as_ref().is_err_and(|error| error.kind() == ErrorKind::Overloaded)).count();
    assert!((98..=102).contains(&withheld) && withheld + peer.seen().len() == 200, "{withheld}");
    assert!(peer.seen()[0].headers["3gpp-sbi-lci"].to_str().unwrap().contains("Load-Metric: 35%"));
    let urgent = notifier.with_priority(MessagePriority::EMERGENCY);
    assert!(join_all((0..50).map(|number| urgent.event_notify(&uri, report(number)))).await.iter().all(Result::is_ok));
}

#[tokio::test]
async fn overload_is_heard_on_requests_and_on_notifications() {
    // The receiver reports 100% overload, so the second report is throttled, and the handler returns that error.
    let notifier = notifier().build().unwrap();
    let server = Server::builder(Reporter(notifier.clone())).notifier(notifier).start().await.unwrap();
    let receiver = Receiver::builder().gauge(gauge(0, 100)).start().await.unwrap();
    let nef = client(&server.api_root()).build().unwrap();
    assert_eq!(nef.deferred(&receiver, deferred()).await.unwrap_err().cause(), Some(Cause::InboundServerError));

    let peer = Peer::always(204, &[], "").await;
    let none = format!(r#"{}; Callback-Uri: "{}""#, OCI_50_PERCENT.replace("50%", "100%"), peer.root);
    let asking = nef.with_header(HeaderName::from_static("3gpp-sbi-oci"), none.parse().unwrap());
    asking.provide_location(&deferred().event_notification_uri(peer.uri())).await.unwrap_err();
    assert_eq!(peer.seen().len(), 0);
    // A caller's overload header applies only to the callback URI that it has given.
    nef.provide_location(&deferred().event_notification_uri(format!("{}/another", peer.root))).await.unwrap();

    let gmlc = Peer::always(200, &[], r#"{"ldrReference":"0a01"}"#).await;
    let nef = client(&gmlc.root).build().unwrap();
    let _session = nef.deferred(&receiver, deferred()).await.unwrap();
    let notification = post(gmlc.seen()[0].json()["eventNotificationUri"].as_str().unwrap());
    let none = format!("{}; NF-Set: s", OCI_50_PERCENT.replace("50%", "100%"));
    notification.header("3gpp-sbi-oci", none).body(report(0).to_json().unwrap()).send().await.unwrap();
    assert_eq!(nef.provide_location(&request("ue")).await.unwrap_err().kind(), ErrorKind::Overloaded);
}

#[tokio::test]
async fn a_gmlc_echoes_the_consumers_binding_and_states_its_own() {
    let elsewhere = Peer::always(204, &[], "").await.root;
    let update = [("3gpp-sbi-binding", "bl=nf-set; nfset=new"), ("3gpp-sbi-target-apiroot", &elsewhere)];
    let scp = Peer::always(204, &update, "").await;
    let ours: Binding = "bl=nf-set; nfset=gmlcs".parse().unwrap();
    let server =
        Server::builder(Reporter(notifier().scp(&scp.root).build().unwrap())).binding(ours).start().await.unwrap();
    let nef =
        client(&server.api_root()).binding("bl=nf-set; nfset=old; scope=callback".parse().unwrap()).build().unwrap();
    let key = nef.start_session(&deferred()).await.unwrap().key.unwrap();

    assert!(key.to_json().contains(r#""binding":"bl=nf-set; nfset=gmlcs""#));
    let sent = |name| scp.seen().iter().map(|seen| seen.headers[name].to_str().unwrap().to_owned()).collect::<Vec<_>>();
    assert_eq!(sent("3gpp-sbi-routing-binding"), ["bl=nf-set; nfset=old", "bl=nf-set; nfset=new"]);
    assert_eq!(sent("3gpp-sbi-target-apiroot"), ["http://127.0.0.1:1", &elsewhere]);
}

#[tokio::test]
async fn a_cancellation_echoes_the_newest_binding_and_goes_to_the_set_when_the_holder_is_gone() {
    let holder = Peer::start(|seen: RecordedRequest, _| async move {
        match seen.path == PATH {
            true => http_response(200, &[("3gpp-sbi-binding", "bl=nf-set; nfset=old")], r#"{"ldrReference":"0a01"}"#),
            false => http_response(500, &[], r#"{"cause":"NF_FAILOVER"}"#),
        }
    });
    let holder = holder.await;
    let stranger = Peer::always(204, &[], "").await;
    let sibling = Peer::always(204, &[], "").await;
    let (nrf, _) = nrf_listing(json!([
        profile(0, &holder.root, json!({ "priority": 0 })),
        profile(1, &stranger.root, json!({ "priority": 1, "nfSetIdList": ["old"] })),
        profile(2, &sibling.root, json!({ "priority": 2, "nfSetIdList": ["new"] })),
    ]))
    .await;
    let nef: Client = discovering_client(&nrf).timeout(Duration::from_secs(20)).build().unwrap();
    let receiver = Receiver::builder().binding("bl=nf-set; nfset=nefs".parse().unwrap()).start().await.unwrap();
    let mut session = nef.deferred(&receiver, deferred()).await.unwrap();
    let notification = post(holder.seen()[0].json()["eventNotificationUri"].as_str().unwrap());
    let notification =
        notification.header("3gpp-sbi-binding", "bl=nf-set; nfset=new").body(report(0).to_json().unwrap());
    assert_eq!(notification.send().await.unwrap().headers()["3gpp-sbi-binding"], "bl=nf-set; nfset=nefs");
    session.cancel().await.unwrap();
    assert_eq!((holder.seen().len(), stranger.seen().len()), (2, 0));
    assert_eq!(sibling.seen()[0].headers["3gpp-sbi-routing-binding"], "bl=nf-set; nfset=new");
}

#[tokio::test]
async fn a_relayed_refusal_never_makes_us_look_overloaded() {
    for (status, cause, relayed) in
        [(503, "NF_CONGESTION", 502), (429, "X", 502), (500, "NF_FAILOVER", 502), (403, "DETACHED_USER", 403)]
    {
        let behind = Peer::always(status, &[("retry-after", "3600")], &json!({ "cause": cause }).to_string()).await;
        let error = client(&behind.root).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
        assert_eq!(Problem::relay(&error).status(), relayed);
    }
    let (dead, _socket) = closed_port();
    let error = client(&dead).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(Problem::relay(&error).cause(), Some(Cause::PeerNotResponding));
}

/// A GMLC that keeps the processor busy for each request, and records their priorities in the order of service.
#[derive(Clone, Default)]
struct CpuBoundGmlc(Arc<Mutex<Vec<u8>>>);

impl Gmlc for CpuBoundGmlc {
    async fn provide_location(&self, cx: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
        std::thread::sleep(Duration::from_millis(1));
        self.0.lock().push(cx.priority().get());
        Ok(Default::default())
    }
}

#[tokio::test]
async fn an_urgent_request_overtakes_those_that_wait_for_the_processor() {
    const BACKLOG: usize = 800;
    let gmlc = CpuBoundGmlc::default();
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    let url = format!("{}{PATH}", server.api_root());
    let body = || request("ue").to_json().unwrap();
    let ordinary = Caller::connect(server.local_addr(), 1 << 20).await;
    let urgent = Caller::connect(server.local_addr(), 1 << 20).await;
    ordinary.post(&url, 24, body()).await.await.unwrap();

    let mut responses = Vec::new();
    for _ in 0..BACKLOG {
        responses.push(ordinary.post(&url, 24, body()).await);
    }
    until(|| gmlc.0.lock().len() > 20).await;
    responses.push(urgent.post(&url, 1, body()).await);
    try_join_all(responses).await.unwrap();
    let served_before = gmlc.0.lock().iter().position(|priority| *priority == 1).unwrap();
    assert!(served_before < BACKLOG / 2, "{served_before} ordinary requests were served first");
}

/// How many of 100 notifications are withheld.
async fn withheld(session: &Notifier, uri: &Uri) -> usize {
    let outcomes = join_all((0..100).map(|number| session.event_notify(uri, report(number)))).await;
    outcomes.iter().filter(|it| it.as_ref().is_err_and(|error| error.kind() == ErrorKind::Overloaded)).count()
}

#[tokio::test]
async fn an_oci_for_a_service_holds_only_for_the_notifications_that_are_bound_to_it() {
    for (bound_service, expected) in [("reports", 45..=55), ("other", 0..=0)] {
        let oci = format!("{OCI_50_PERCENT}; NF-Instance: {INSTANCE}; Service-Name: reports");
        let nef = Peer::always(204, &[("3gpp-sbi-oci", &oci)], "").await;
        let binding = format!("bl=nf-instance; nfinst={INSTANCE}; servname={bound_service}");
        let count = withheld(&notifier().build().unwrap().with_binding(binding.parse().ok()), &nef.uri()).await;
        assert!(expected.contains(&count), "{bound_service}: {count}");
    }
}

#[tokio::test]
async fn an_oci_in_a_request_holds_for_the_notifications_to_the_instance_that_it_binds_to() {
    let nef = Peer::always(204, &[], "").await;
    let notifier = notifier().build().unwrap();
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).notifier(notifier.clone()).start().await.unwrap();
    let opening = post(&format!("{}{PATH}", server.api_root()))
        .header("3gpp-sbi-binding", format!("bl=nf-instance; nfinst={INSTANCE}"))
        .header("3gpp-sbi-oci", format!("{OCI_50_PERCENT}; NF-Instance: {INSTANCE}"));
    opening.body(deferred().event_notification_uri(nef.uri()).to_json().unwrap()).send().await.unwrap();
    let session = notifier.for_session(&gmlc.seen.lock()[0]);
    let count = withheld(&session, &nef.uri()).await;
    assert!((45..=55).contains(&count), "{count}");
}

#[tokio::test]
async fn a_session_that_a_notification_binds_to_another_instance_is_cancelled_there() {
    let holder = Peer::always(200, &[], r#"{"ldrReference":"0a01"}"#).await;
    let successor = Peer::always(204, &[], "").await;
    let profiles =
        [profile(0, &holder.root, json!({ "priority": 0 })), profile(1, &successor.root, json!({ "priority": 1 }))];
    let binding = format!("bl=nf-instance; nfinst={}", profiles[1]["nfInstanceId"].as_str().unwrap());
    let (nrf, _) = nrf_listing(json!(profiles)).await;
    let receiver = Receiver::builder().start().await.unwrap();
    let mut session = discovering_client(&nrf).build().unwrap().deferred(&receiver, deferred()).await.unwrap();
    let notification = post(holder.seen()[0].json()["eventNotificationUri"].as_str().unwrap());
    notification.header("3gpp-sbi-binding", binding).body(report(0).to_json().unwrap()).send().await.unwrap();
    session.cancel().await.unwrap();
    assert_eq!((holder.seen().len(), successor.seen().len()), (1, 1));
}

#[tokio::test]
async fn an_oci_in_a_notification_cannot_switch_off_the_gmlcs_of_another_set() {
    let holder = Peer::always(200, &[], r#"{"ldrReference":"0a01"}"#).await;
    let other = Peer::always(200, &[], "{}").await;
    let (nrf, _) = nrf_listing(json!([
        profile(0, &holder.root, json!({ "priority": 0, "nfSetIdList": ["own"] })),
        profile(1, &other.root, json!({ "priority": 1, "nfSetIdList": ["other"] })),
    ]))
    .await;
    let nef = discovering_client(&nrf).build().unwrap();
    let receiver = Receiver::builder().start().await.unwrap();
    let _session = nef.deferred(&receiver, deferred()).await.unwrap();
    let everything = OCI_50_PERCENT.replace("50%", "100%");
    let notification = post(holder.seen()[0].json()["eventNotificationUri"].as_str().unwrap())
        .header("3gpp-sbi-oci", format!("{everything}; NF-Set: own, {everything}; NF-Set: other"));
    notification.body(report(0).to_json().unwrap()).send().await.unwrap();
    nef.provide_location(&request("ue")).await.unwrap();
    assert_eq!((holder.seen().len(), other.seen().len()), (1, 1));
}
