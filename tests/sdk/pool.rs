//! The connections of a client and a notifier.

use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use futures_util::future::try_join_all;
use ngmlc_client::Client;
use ngmlc_server::headers::MessagePriority;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpListener;
use tokio::task::JoinHandle;

use crate::support::*;
use crate::wire::*;

/// A client with one attempt, so that no retry hides a failure, and with a timeout that no test reaches.
fn single_attempt_client(root: &str) -> ngmlc_client::ClientBuilder {
    client(root).retry(fast_retry(1)).timeout(TEST_TIMEOUT * 10)
}

/// Starts calls that a [`StreamLimitedServer`] holds open until its `thaw` is cancelled.
fn start_frozen_calls(gmlc: &Client, calls: usize) -> Vec<JoinHandle<()>> {
    let call =
        |gmlc: Client| tokio::spawn(async move { gmlc.provide_location(&request("frozen")).await.map(drop).unwrap() });
    (0..calls).map(|_| call(gmlc.clone())).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn another_connection_opens_when_a_peers_streams_run_out_and_no_request_arrives_twice() {
    for (streams, calls, is_warm) in [(1, 8, true), (5, 40, true), (5, 40, false), (100, 350, false), (250, 350, true)]
    {
        let peer = StreamLimitedServer::start(streams).await;
        let gmlc = single_attempt_client(&peer.root).build().unwrap();
        if is_warm {
            gmlc.provide_location(&request("ue")).await.unwrap();
        }
        let frozen = start_frozen_calls(&gmlc, calls);
        let expected = calls + usize::from(is_warm);
        until(|| peer.requests.load(Relaxed) >= expected).await;
        peer.thaw.cancel();
        try_join_all(frozen).await.unwrap();
        assert_eq!(peer.requests.load(Relaxed), expected, "{streams} streams");
    }
}

#[tokio::test]
async fn at_the_limit_calls_wait_but_an_urgent_one_does_not() {
    let peer = StreamLimitedServer::start(3).await;
    let gmlc = single_attempt_client(&peer.root).max_connections(2).build().unwrap();
    gmlc.provide_location(&request("ue")).await.unwrap();
    let frozen = start_frozen_calls(&gmlc, 20);
    until(|| peer.requests.load(Relaxed) == 7).await;

    let late = gmlc.with_timeout(Duration::from_millis(200)).provide_location(&request("ue")).await.unwrap_err();
    assert!(late.is_timeout() && !late.may_have_been_processed(), "{late}");
    assert_eq!(peer.connections.load(Relaxed), 2);
    gmlc.with_priority(MessagePriority::EMERGENCY).provide_location(&request("ue")).await.unwrap();
    peer.thaw.cancel();
    try_join_all(frozen).await.unwrap();
    assert_eq!((peer.connections.load(Relaxed), peer.requests.load(Relaxed)), (3, 22));
}

#[tokio::test]
async fn calls_one_after_another_keep_to_the_connections_that_were_asked_for() {
    for connections in [1, 3] {
        let peer = StreamLimitedServer::start(100).await;
        let gmlc = single_attempt_client(&peer.root).connections(connections).build().unwrap();
        for _ in 0..10 {
            gmlc.provide_location(&request("ue")).await.unwrap();
        }
        assert_eq!(peer.connections.load(Relaxed), connections);
    }
}

#[tokio::test]
async fn frozen_receivers_behind_an_scp_delay_no_other() {
    let scp = StreamLimitedServer::start(100).await;
    let notifier = notifier().scp(&scp.root).timeout(TEST_TIMEOUT * 10).max_connections(4).build().unwrap();
    for port in 1..=6 {
        for session in 0..100 {
            drop(notifier.event_notify(&format!("http://127.0.0.1:{port}/frozen/{session}").into(), report(0)));
        }
        let healthy = notifier.event_notify(&"http://127.0.0.1:9/healthy".into(), report(0));
        tokio::time::timeout(TEST_TIMEOUT, healthy).await.unwrap().unwrap();
    }
    assert_eq!(scp.connections.load(Relaxed), 4);
}

#[tokio::test]
async fn an_urgent_notification_waits_behind_no_others_to_its_receiver() {
    let peer = StreamLimitedServer::start(100).await;
    let notifier =
        notifier().timeout(TEST_TIMEOUT * 10).max_per_session(1).max_per_receiver(150).max_total(150).build().unwrap();
    for session in 0..150 {
        drop(notifier.event_notify(&format!("{}/frozen/{session}", peer.root).into(), report(0)));
    }
    let urgent = notifier.with_priority(MessagePriority::EMERGENCY).event_notify(&peer.root.into(), report(0));
    tokio::time::timeout(TEST_TIMEOUT, urgent).await.unwrap().unwrap();
}

#[tokio::test]
async fn the_request_after_a_timeout_on_a_silent_connection_uses_a_new_one() {
    let peer = StreamLimitedServer::start(100).await;
    let firewall = Firewall::before(&peer.root).await;
    let gmlc = client(&firewall.root).build().unwrap();
    gmlc.provide_location(&request("ue")).await.unwrap();
    firewall.forget_connections();
    let error = gmlc.with_timeout(Duration::from_millis(200)).provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(error.to_string(), format!("no answer from {} within 200ms", &firewall.root["http://".len()..]));
    gmlc.provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn a_ping_finds_a_silent_connection_before_any_deadline() {
    let peer = StreamLimitedServer::start(100).await;
    let firewall = Firewall::before(&peer.root).await;
    let gmlc = single_attempt_client(&firewall.root).ping_interval(Duration::from_millis(500)).build().unwrap();
    let frozen = tokio::spawn({
        let gmlc = gmlc.clone();
        async move { gmlc.provide_location(&request("frozen")).await }
    });
    until(|| peer.requests.load(Relaxed) == 1).await;
    firewall.forget_connections();
    let error = tokio::time::timeout(TEST_TIMEOUT, frozen).await.unwrap().unwrap().unwrap_err();
    assert!(error.to_string().ends_with("did not answer a ping") && error.may_have_been_processed(), "{error}");
    gmlc.provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn a_goaway_with_any_code_lets_exactly_the_streams_above_its_last_go_elsewhere() {
    for (last_stream, code) in [(0, 0), (0, 2), (0, 11), (1, 0), (1, 2)] {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let root = format!("http://{}", listener.local_addr().unwrap());
        tokio::spawn(async move {
            let (mut stream, _) = listener.accept().await.unwrap();
            drop(listener);
            stream.read_exact(&mut [0; 24]).await.unwrap();
            stream.write_all(SETTINGS).await.unwrap();
            while next_frame(&mut stream).await.unwrap().0 != HEADERS_TYPE {}
            stream.write_all(&goaway(last_stream, code)).await.unwrap();
            stream.shutdown().await.unwrap();
            while next_frame(&mut stream).await.is_some() {}
        });
        let other = Peer::always(200, &[], "{}").await;
        let outcome =
            single_attempt_client(&root).fallback(&other.root).build().unwrap().provide_location(&request("ue")).await;
        assert_eq!((outcome.is_ok(), other.seen().len()), (last_stream == 0, usize::from(last_stream == 0)), "{code}");
        assert!(outcome.err().is_none_or(|error| error.may_have_been_processed()));
    }
}
