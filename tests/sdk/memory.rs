//! The budgets on what peers can make each end hold. `ci/limits` tries the defaults in a capped process.

use std::time::Duration;

use futures_util::future::join_all;
use ngmlc_client::Receiver;
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;
use ngmlc_server::*;
use serde_json::json;

use crate::fronts::{Front, body, on_each_front};
use crate::support::*;
use crate::wire::Caller;

const BODY: usize = 64 << 10;

/// The smallest budget that goes with the body limit: 2 MiB.
fn tight_limits() -> Limits {
    Limits::new().max_body_bytes(BODY).max_bytes_in_flight(32 * BODY)
}

/// A request with this many shapes. Each takes 30 times as much memory when decoded as it does in JSON.
fn request_with_shapes(order: &str, shapes: usize) -> Vec<u8> {
    let mut request = json!(request(order));
    request["areaEventInfo"] =
        json!({ "areaDefinition": [{ "areaType": "A" }], "geoAreaList": vec![json!({ "shape": "", "": 0 }); shapes] });
    request.to_string().into()
}

on_each_front!(
    a_message_that_would_hold_too_much_gets_413,
    decoded_messages_share_a_budget_and_urgent_ones_are_shed_last,
    bodies_that_are_still_arriving_count,
    an_unread_answer_keeps_its_place_until_the_deadline,
    an_answer_that_finds_no_memory_is_not_called_unprocessed,
);

async fn a_message_that_would_hold_too_much_gets_413(front: Front) {
    let server = front.start(|it| it.limits(tight_limits())).await;
    let (status, _, problem) = error_response(post(&server.url).body(request_with_shapes("ue", 3000))).await;
    assert!(status == 413 && problem["detail"].as_str().unwrap().contains("1048576 bytes of memory"), "{problem}");
}

async fn decoded_messages_share_a_budget_and_urgent_ones_are_shed_last(front: Front) {
    let server = front.start(|it| it.limits(tight_limits())).await;
    let caller = Caller::connect(server.address, 65_535).await;
    let mut held = Vec::new();
    for priority in [31, 1] {
        let before = held.len();
        let shed = loop {
            let mut response = caller.post(&server.url, priority, request_with_shapes("wait", 300)).await;
            let admitted = held.len() + 1;
            tokio::select! {
                shed = &mut response => break shed.unwrap(),
                () = until(|| server.gmlc.calls() == admitted) => held.push(response),
            }
        };
        assert!(shed.status() == 503 && (2..10).contains(&(held.len() - before)), "{} at {priority}", held.len());
    }
    server.gmlc.gate.add_permits(held.len());
    assert!(join_all(held).await.iter().all(|response| response.as_ref().unwrap().status() == 200));
    assert_eq!(caller.post(&server.url, 31, request_with_shapes("ue", 300)).await.await.unwrap().status(), 200);
}

async fn bodies_that_are_still_arriving_count(front: Front) {
    let server = front.start(|it| it.limits(tight_limits().body_timeout(TEST_TIMEOUT * 2))).await;
    let caller = Caller::connect(server.address, 65_535).await;
    let mut responses = Vec::new();
    let mut bodies = Vec::new();
    for _ in 0..40 {
        let (response, mut stream) = caller.begin(&server.url, 24).await;
        stream.send_data(vec![b' '; BODY - 1].into(), false).unwrap();
        responses.push(response);
        bodies.push(stream);
    }
    let (first, ..) = futures_util::future::select_all(responses).await;
    assert_eq!(first.unwrap().status(), 503);
}

async fn an_unread_answer_keeps_its_place_until_the_deadline(front: Front) {
    let server = front.start(|it| it.limits(Limits::new().max_in_flight(4).write_timeout(TEST_TIMEOUT * 10))).await;
    let deaf = Caller::connect(server.address, 0).await;
    let mut unread = Vec::new();
    for _ in 0..6 {
        unread.push(deaf.post(&server.url, 24, body("bytes:200000")).await.await.unwrap());
    }
    assert_eq!(unread.iter().map(|it| it.status().as_u16()).collect::<Vec<_>>(), [200, 200, 200, 200, 503, 503]);
    advance_clock(10 * TEST_TIMEOUT.as_secs()).await;
    client(&server.root).retry(fast_retry(50)).build().unwrap().provide_location(&request("ue")).await.unwrap();
    if front == Front::Listener {
        assert_eq!(unread[0].body_mut().data().await.unwrap().unwrap_err().reason(), Some(h2::Reason::CANCEL));
    }
}

async fn an_answer_that_finds_no_memory_is_not_called_unprocessed(front: Front) {
    let server = front.start(|it| it.limits(tight_limits().write_timeout(TEST_TIMEOUT))).await;
    let deaf = Caller::connect(server.address, 0).await;
    let mut unread = Vec::new();
    while unread.last().is_none_or(|it: &http::Response<_>| it.status() == 200) {
        unread.push(deaf.post(&server.url, 24, body("bytes:60000")).await.await.unwrap());
        assert!(unread.len() < 30);
    }
    let gmlc = client(&server.root).build().unwrap();
    let error = gmlc.provide_location(&request("bytes:60000")).await.unwrap_err();
    assert_eq!((error.cause(), error.may_have_been_processed()), (Some(Cause::InsufficientResources), true));
    gmlc.with_priority(MessagePriority::EMERGENCY).provide_location(&request("bytes:60000")).await.unwrap();
}

#[tokio::test]
async fn a_large_answer_arrives_whole_on_each_front() {
    for front in [Front::Listener, Front::Dropshot, Front::Tower] {
        let server = front.start(|it| it).await;
        let answer = client(&server.root).build().unwrap().provide_location(&request("bytes:1900000")).await.unwrap();
        assert_eq!(answer.serving_lmf_identification.as_ref().unwrap().as_str().len(), 1_900_000);
    }
}

#[tokio::test]
async fn an_answer_or_a_refusal_that_would_hold_too_much_is_unreadable() {
    let entries = format!(r#"{{"addLocationDatas":[{}]}}"#, ["{}"; 20_000].join(","));
    let params = format!(r#"{{"invalidParams":[{}]}}"#, [r#"{"param":"","":0}"#; 3000].join(","));
    for (status, body) in [(200, entries), (400, params)] {
        let peer = Peer::always(status, &[("content-type", "application/problem+json")], &body).await;
        let gmlc = client(&peer.root).limits(tight_limits()).build().unwrap();
        let error = gmlc.provide_location(&request("ue")).await.unwrap_err();
        assert_eq!((error.kind(), error.invalid().unwrap().kind()), (ErrorKind::Unreadable, InvalidKind::TooLarge));
    }
}

fn large_report(number: i64) -> EventNotifyData {
    report(number).lmf_identification("x".repeat(50_000))
}

#[tokio::test]
async fn queued_notifications_share_a_budget_that_no_receiver_can_fill() {
    let notifier = notifier().timeout(TEST_TIMEOUT * 10).queue_bytes(1 << 20).build().unwrap();
    let dead = Peer::silent().await;
    let fill = |notifier: &Notifier| {
        let before = notifier.pending();
        let refusal = (0..100)
            .find_map(|n| futures_util::FutureExt::now_or_never(notifier.event_notify(&dead.uri(), large_report(n))));
        assert_eq!(refusal.unwrap().unwrap_err().kind(), ErrorKind::QueueFull);
        notifier.pending() - before
    };
    assert_eq!(fill(&notifier), 8);
    assert_eq!(fill(&notifier.with_priority(MessagePriority::EMERGENCY)), 2);
    let alive = Peer::always(204, &[], "").await;
    for n in 0..50 {
        notifier.event_notify(&alive.uri(), large_report(n)).await.unwrap();
    }
}

#[tokio::test]
async fn unread_reports_share_a_budget_that_no_stream_can_fill() {
    let gmlc = Peer::always(200, &[], r#"{"ldrReference":"0a01"}"#).await;
    let receiver = Receiver::builder().buffer_bytes(1 << 20).start().await.unwrap();
    let client = client(&gmlc.root).timeout(Duration::from_secs(5)).build().unwrap();
    let open = async || client.deferred(&receiver, request("ue").ldr_type(LdrType::UeAvailable)).await.unwrap();
    let mut slow = open().await;
    let _other = open().await;
    let send = async |session: usize| {
        let uri = gmlc.seen()[session].json()["eventNotificationUri"].as_str().unwrap().to_owned();
        post(&uri).body(large_report(0).to_json().unwrap()).send().await.unwrap().status().as_u16()
    };
    for _ in 0..8 {
        assert_eq!(send(0).await, 204);
    }
    assert_eq!([send(0).await, send(1).await], [429, 204]);
    slow.next().await.unwrap();
    slow.next().await.unwrap();
    assert_eq!(send(0).await, 204);
}
