//! Idempotency keys: sending them, and acknowledging a repeat without delivering it again.

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ngmlc_client::types::*;
use ngmlc_client::*;
use ngmlc_server::Server;
use tokio::sync::Semaphore;

use crate::sessions::{ACCEPTED, deferred, numbers, receiver};
use crate::support::*;

const REQUEST_INFO: &str = "3gpp-sbi-request-info";

async fn send_with_key(uri: &str, key: &str, report: EventNotifyData) -> u16 {
    let request = post(uri).header(REQUEST_INFO, format!("retrans=true; idempotency-key={key}"));
    request.body(report.to_json().unwrap()).send().await.unwrap().status().as_u16()
}

/// Counts its calls. Each waits for a permit, and the first `failures` of them fail.
#[derive(Clone)]
struct Counter {
    calls: Arc<AtomicUsize>,
    gate: Arc<Semaphore>,
    failures: usize,
}

impl Counter {
    fn new(permits: usize, failures: usize) -> Self {
        Self { calls: Arc::default(), gate: Arc::new(Semaphore::new(permits)), failures }
    }
}

impl NotificationHandler for Counter {
    async fn event_notify(&self, cx: &Context, _: CallbackId, _: EventNotifyDataExt) -> Result<(), Problem> {
        assert!(cx.idempotency_key().is_some());
        let before = self.calls.fetch_add(1, Relaxed);
        self.gate.acquire().await.unwrap().forget();
        if before < self.failures { Err(Cause::NfCongestion.into()) } else { Ok(()) }
    }
}

#[tokio::test]
async fn a_request_that_opens_a_session_has_a_key_of_its_own_which_a_retry_repeats() {
    let gmlc = Peer::start(async |_, before| http_response(if before == 0 { 503 } else { 200 }, &[], ACCEPTED)).await;
    let nef = client(&gmlc.root).build().unwrap();
    let opening = deferred().event_notification_uri("http://127.0.0.1:1/n");
    for request in [&opening, &opening, &request("ue")] {
        nef.provide_location(request).await.unwrap();
    }
    let keys = gmlc.header_values(REQUEST_INFO);
    assert!(keys[0].starts_with("idempotency-key=") && keys[0] == keys[1] && keys[1] != keys[2], "{keys:?}");
    assert_eq!(keys[3], "");
}

#[tokio::test]
async fn a_handler_reads_the_key_that_the_caller_has_chosen() {
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    let name = HeaderName::from_static(REQUEST_INFO);
    let nef =
        client(&server.api_root()).build().unwrap().with_header(name, HeaderValue::from_static("idempotency-key=k1"));
    nef.provide_location(&deferred().event_notification_uri("http://127.0.0.1:1/n")).await.unwrap();
    assert_eq!(gmlc.seen.lock()[0].idempotency_key(), Some("k1"));
}

#[tokio::test]
async fn a_notification_that_may_have_arrived_is_retried_only_by_option_and_with_its_key() {
    let flaky = || Peer::start(async |_, before| http_response(if before == 0 { 504 } else { 204 }, &[], ""));
    let peer = flaky().await;
    let error = notifier().build().unwrap().event_notify(&peer.uri(), report(0)).await.unwrap_err();
    assert!(error.may_have_been_processed() && peer.seen().len() == 1);

    let peer = flaky().await;
    let notifier = notifier().at_least_once(true).build().unwrap();
    notifier.event_notify(&peer.uri(), report(0)).await.unwrap();
    notifier.event_notify(&peer.uri(), report(0)).await.unwrap();
    notifier.location_update_notify(&peer.uri(), update()).await.unwrap();
    let keys = peer.header_values(REQUEST_INFO);
    assert_eq!((&keys[0], keys.iter().collect::<HashSet<_>>().len()), (&keys[1], 3));
}

#[tokio::test]
async fn a_repeat_is_acknowledged_and_not_delivered_even_after_its_session_has_ended() {
    let gmlc = Peer::always(200, &[], ACCEPTED).await;
    let receiver = receiver().await;
    let session = client(&gmlc.root).build().unwrap().deferred(&receiver, deferred()).await.unwrap();
    let uri = gmlc.seen()[0].json()["eventNotificationUri"].as_str().unwrap().to_owned();
    let last = || report(2).termination_cause(TerminationCause::NormalTermination);
    // Equal bodies with different keys are different notifications.
    for (key, report) in [("a", report(1)), ("a", report(1)), ("b", report(1)), ("c", last()), ("c", last())] {
        assert_eq!(send_with_key(&uri, key, report).await, 204);
    }
    assert_eq!(numbers(session).await, [1, 1, 2]);
    assert_eq!([send_with_key(&uri, "c", last()).await, send_with_key(&uri, "d", last()).await], [204, 403]);
}

#[tokio::test]
async fn a_repeat_waits_for_the_first_attempt_and_is_delivered_only_if_that_fails() {
    for (failures, expected) in [(0, ([204, 204], 1)), (1, ([503, 204], 2))] {
        let handler = Counter::new(0, failures);
        let receiver = Receiver::builder().start_with_handler(handler.clone()).await.unwrap();
        let uri = receiver.event_callback().uri().to_string();
        let repeat = async {
            until(|| handler.calls.load(Relaxed) == 1).await;
            let mut repeat = std::pin::pin!(send_with_key(&uri, "a", report(1)));
            // Nothing shows that the repeat is waiting, so give it the time to get wrongly past the first.
            assert!(tokio::time::timeout(std::time::Duration::from_millis(100), &mut repeat).await.is_err());
            handler.gate.add_permits(2);
            repeat.await
        };
        let (first, second) = tokio::join!(send_with_key(&uri, "a", report(1)), repeat);
        assert_eq!(([first, second], handler.calls.load(Relaxed)), expected);
    }
}

#[tokio::test]
async fn keys_are_bounded_and_count_only_within_one_callback() {
    for (capacity, keys, expected) in [(2, "abab", 2), (2, "abcba", 4), (0, "aa", 2)] {
        let handler = Counter::new(100, 0);
        let builder = Receiver::builder().max_idempotency_keys(capacity);
        let receiver = builder.start_with_handler(handler.clone()).await.unwrap();
        let uri = receiver.event_callback().uri().to_string();
        for key in keys.chars() {
            assert_eq!(send_with_key(&uri, &key.to_string(), report(1)).await, 204);
        }
        send_with_key(receiver.event_callback().uri().as_str(), "a", report(1)).await;
        assert_eq!(handler.calls.load(Relaxed), expected + 1, "{keys}");
    }
}
