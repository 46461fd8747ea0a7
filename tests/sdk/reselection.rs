//! Where notifications go when their receiver moves, or is gone and its binding names others.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_client::headers::Binding;
use ngmlc_client::{CallbackId, Client, HandlerReceiver, NotificationHandler, Receiver};
use ngmlc_sandbox::SandboxNrf;
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;
use serde_json::json;

use crate::discovery::{nrf_listing, profile};
use crate::support::*;

const TO_SET: &str = "bl=nf-set; nfset=set1.nefset.5gc.mnc001.mcc001";
const TARGET_ROOT: &str = "3gpp-sbi-target-apiroot";

/// The store that the NEFs of a set share.
#[derive(Clone, Default)]
struct SharedStore(Arc<Mutex<Vec<i64>>>);

impl NotificationHandler for SharedStore {
    async fn event_notify(&self, _: &Context, _: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
        self.0.lock().extend(reports.up_loc_rep_stat_af);
        Ok(())
    }
}

async fn start_nef(nrf: &SandboxNrf, binding: &str, store: &SharedStore) -> (HandlerReceiver, Client) {
    let receiver = Receiver::builder().start_with_handler(store.clone()).await.unwrap();
    let registration = Registration::new(nrf.api_root()).advertise(format!("http://{}", receiver.local_addr()));
    let client = Client::discover(nrf.api_root()).binding(binding.parse().unwrap()).register(registration);
    let client = client.build().unwrap();
    client.registration().unwrap().settled().await;
    (receiver, client)
}

fn paths(peer: &Peer) -> Vec<String> {
    peer.seen().into_iter().map(|seen| seen.path).collect()
}

#[tokio::test]
async fn when_a_nef_is_gone_another_of_its_set_gets_every_report_and_no_other_nef_does() {
    let nrf = SandboxNrf::start().await.unwrap();
    let [ours, theirs] = [(); 2].map(|()| SharedStore::default());
    let (first, _still_registered) = start_nef(&nrf, TO_SET, &ours).await;
    let _stranger = start_nef(&nrf, "bl=nf-set; nfset=set2.nefset.5gc.mnc001.mcc001", &theirs).await;
    let _second = start_nef(&nrf, TO_SET, &ours).await;
    let uri = first.event_callback().uri().clone();
    let notifier = notifier().discover(nrf.api_root()).at_least_once(true).build().unwrap();
    let session = notifier.with_binding(TO_SET.parse().ok());

    session.event_notify(&uri, report(1)).await.unwrap();
    first.shutdown(TEST_TIMEOUT).await;
    for number in 2..=4 {
        session.event_notify(&uri, report(number)).await.unwrap();
    }
    assert_eq!((ours.0.lock().clone(), theirs.0.lock().len()), (vec![1, 2, 3, 4], 0));

    for binding in [None, format!("{TO_SET}; no-redundancy=true").parse::<Binding>().ok()] {
        let error = notifier.with_binding(binding).event_notify(&uri, report(5)).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Transport);
    }
}

#[tokio::test]
async fn sessions_share_one_search_and_none_is_made_while_the_receiver_responds() {
    let nrf = Peer::always(200, &[], r#"{"validityPeriod":60,"nfInstances":[]}"#).await;
    let notifier = notifier().discover(nrf.root.as_str()).build().unwrap();
    let session = || notifier.with_binding(TO_SET.parse().ok());
    session().event_notify(&Peer::always(204, &[], "").await.uri(), report(0)).await.unwrap();
    assert_eq!(nrf.seen().len(), 0);

    let (dead, _port) = closed_port();
    let deliveries = (0..50).map(|number| session().event_notify(&format!("{dead}/{number}").into(), report(0)));
    assert!(futures_util::future::join_all(deliveries).await.iter().all(Result::is_err));
    let query = nrf.seen()[0].query.clone().unwrap();
    assert!(query.contains("target-nf-type=NEF") && query.contains("target-nf-set-id=set1.nefset"), "{query}");
    assert!(nrf.seen().len() < 10, "{}", nrf.seen().len());
}

#[tokio::test]
async fn through_an_scp_the_prefix_is_part_of_the_target_and_is_replaced_with_it() {
    let in_binding = format!(r#"{TO_SET}; callback-uri-prefix="/p1""#);
    let in_consumer_info = r#"service=ngmlc-loc; apiversion=(1); callback-uri-prefix="/p1""#;
    for header in [("3gpp-sbi-binding", in_binding.as_str()), ("3gpp-sbi-consumer-info", in_consumer_info)] {
        let scp = Peer::always(204, &[(TARGET_ROOT, "http://127.0.0.1:2/p2")], "").await;
        let session = notifier().scp(&scp.root).build().unwrap().for_session(&context_with(&[header]).await);
        for number in 0..3 {
            session.event_notify(&"http://127.0.0.1:1/p1/reports".into(), report(number)).await.unwrap();
        }
        assert_eq!(paths(&scp), ["/reports"; 3]);
        assert_eq!(
            scp.header_values(TARGET_ROOT),
            ["http://127.0.0.1:1/p1", "http://127.0.0.1:2/p2", "http://127.0.0.1:2/p2"]
        );
        if let Some(binding) = session.binding() {
            assert_eq!(binding.get("callback-uri-prefix"), Some("/p1"));
            assert!(scp.header_values("3gpp-sbi-routing-binding")[1].ends_with(r#"prefix="/p2""#));
            assert_eq!(scp.header_values("3gpp-sbi-discovery-target-nf-type")[0], "NEF");
        }
    }
}

#[tokio::test]
async fn a_redirect_moves_the_session_if_it_is_permanent_or_leads_to_a_new_binding() {
    for (status, binding, expected) in [(307, "none", 2), (308, "none", 1), (307, "bl=nf-set; nfset=new", 1)] {
        let new = Peer::always(204, &[("3gpp-sbi-binding", binding)], "").await;
        let old = Peer::always(status, &[("location", new.uri().as_str())], "").await;
        let session = notifier().build().unwrap().with_binding(TO_SET.parse().ok());
        for number in 0..2 {
            session.event_notify(&old.uri(), report(number)).await.unwrap();
        }
        assert_eq!((old.seen().len(), new.seen().len()), (expected, 2), "{status} {binding}");
    }
}

#[tokio::test]
async fn a_session_returns_to_its_own_uri_when_the_instance_that_took_over_is_gone() {
    let store = SharedStore::default();
    let new = Receiver::builder().start_with_handler(store.clone()).await.unwrap();
    let location = new.event_callback().uri().to_string();
    let path = location[location.find("/events").unwrap()..].to_owned();
    let old = Peer::start(move |_, before| {
        std::future::ready(http_response(if before == 0 { 308 } else { 204 }, &[("location", &location)], ""))
    });
    let old = old.await;
    let uri = format!("{}{path}", old.root).into();
    let session = notifier().at_least_once(true).build().unwrap().with_binding(None);
    session.event_notify(&uri, report(1)).await.unwrap();
    session.event_notify(&uri, report(2)).await.unwrap();
    new.shutdown(TEST_TIMEOUT).await;
    session.event_notify(&uri, report(3)).await.unwrap();
    assert_eq!((store.0.lock().clone(), old.seen().len()), (vec![1, 2], 2));
}

/// An NRF that lists `substitute` as a NEF of the set.
async fn nrf_with(substitute: &Peer) -> Peer {
    let mut nef =
        profile(1, &substitute.root, json!({ "nfType": "NEF", "nfSetIdList": ["set1.nefset.5gc.mnc001.mcc001"] }));
    nef["nfServices"][0]["serviceName"] = "nnef-eventexposure".into();
    nrf_listing(json!([nef])).await.0
}

#[tokio::test]
async fn a_nef_that_is_frozen_or_down_behind_an_ingress_is_replaced() {
    for first in [Peer::silent().await, Peer::always(502, &[], "").await, Peer::always(503, &[], "").await] {
        let second = Peer::always(204, &[], "").await;
        let builder = notifier().discover(nrf_with(&second).await.root).at_least_once(true);
        let session = builder.timeout(Duration::from_secs(6)).build().unwrap().with_binding(TO_SET.parse().ok());
        session.event_notify(&first.uri(), report(0)).await.unwrap();
        assert_eq!(second.header_values("3gpp-sbi-request-info"), first.header_values("3gpp-sbi-request-info"));
    }
}

#[tokio::test]
async fn a_substitute_that_does_not_know_the_session_neither_ends_it_nor_loses_its_report() {
    let stranger = Peer::always(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#).await;
    let notifier = notifier().discover(nrf_with(&stranger).await.root).build().unwrap();
    let session = notifier.with_binding(TO_SET.parse().ok());
    let back_soon = Peer::start(async |_, before| http_response(if before < 2 { 503 } else { 204 }, &[], "")).await;
    session.event_notify(&back_soon.uri(), report(0)).await.unwrap();
    assert_eq!(stranger.seen().len(), 1);

    let (dead, _port) = closed_port();
    assert_eq!(session.event_notify(&dead.into(), report(0)).await.unwrap_err().kind(), ErrorKind::Transport);
}
