//! The notifier: the order of delivery, the isolation of receivers, the queue's limits, the allow-list and shutdown.

use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use ngmlc_server::types::*;
use ngmlc_server::*;

use crate::support::*;

fn numbers(peer: &Peer) -> Vec<i64> {
    peer.seen().iter().map(|seen| seen.json()["upLocRepStatAf"].as_i64().unwrap()).collect()
}

#[tokio::test]
async fn a_session_keeps_its_order_through_retries_and_failures() {
    let peer =
        Peer::start(
            |_, count| async move { http_response([429, 503, 204, 400, 204, 503, 503, 503, 204][count], &[], "") },
        )
        .await;
    let notifier = notifier().instance_id(INSTANCE.parse().unwrap()).build().unwrap();
    let outcomes = join_all((0..5).map(|n| notifier.event_notify(&peer.uri(), report(n)))).await;
    assert_eq!(
        outcomes.iter().map(|it| it.as_ref().err().map(|error| error.status().unwrap().as_u16())).collect::<Vec<_>>(),
        [None, Some(400), None, Some(503), None]
    );
    assert_eq!((numbers(&peer), notifier.pending()), (vec![0, 0, 0, 1, 2, 3, 3, 3, 4], 0));
    let headers = &peer.seen()[0].headers;
    assert_eq!(
        [&headers["3gpp-sbi-callback"], &headers["user-agent"]],
        ["Ngmlc_Location_EventNotify", format!("GMLC-{INSTANCE}").as_str()]
    );
}

#[tokio::test]
async fn a_dead_receiver_fills_only_its_own_share_and_delays_nobody() {
    let dead = Peer::silent().await;
    let alive = Peer::always(204, &[], "").await;
    let notifier =
        notifier().timeout(TEST_TIMEOUT * 10).max_per_session(2).max_per_receiver(300).max_total(301).build().unwrap();
    let to_dead = |session: usize| notifier.event_notify(&format!("{}/{session}", dead.root).into(), report(0));
    let _stuck: Vec<_> = (0..300).map(|n| to_dead(n / 2)).collect();
    for session in [0, 999] {
        let error = to_dead(session).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_been_processed()), (ErrorKind::QueueFull, false));
    }
    for n in 0..20 {
        tokio::time::timeout(TEST_TIMEOUT, notifier.event_notify(&alive.uri(), report(n))).await.unwrap().unwrap();
    }
}

#[tokio::test]
async fn sessions_that_are_told_to_wait_do_not_hold_up_others_of_their_receiver() {
    let script = |seen: RecordedRequest, _| async move {
        http_response(if seen.path == "/callback" { 204 } else { 429 }, &[("retry-after", "200")], "")
    };
    let peer = Peer::start(script).await;
    let notifier = notifier().timeout(TEST_TIMEOUT * 10).build().unwrap();
    let _waiting: Vec<_> =
        (0..150).map(|n| notifier.event_notify(&format!("{}/{n}", peer.root).into(), report(0))).collect();
    tokio::time::timeout(TEST_TIMEOUT, notifier.event_notify(&peer.uri(), report(1))).await.unwrap().unwrap();
}

#[tokio::test]
async fn an_invalid_notification_or_uri_has_an_outcome_too() {
    let peer = Peer::always(204, &[], "").await;
    let notifier = notifier().build().unwrap();
    let mut deliveries = vec![notifier.event_notify(&peer.uri(), report(0).integrity_result(IntegrityResult::new()))];
    let uris = [
        format!("{}/a?b", peer.root),
        format!("{}/a#b", peer.root),
        peer.root.replace("//", "//user@"),
        "/relative".to_owned(),
    ];
    deliveries.extend(uris.map(|uri| notifier.event_notify(&uri.into(), report(0))));
    assert!(
        join_all(deliveries).await.into_iter().all(|outcome| outcome.unwrap_err().kind() == ErrorKind::InvalidInput)
    );
    assert_eq!(peer.seen().len(), 0);
}

#[tokio::test]
async fn the_allow_list_holds_for_every_spelling_of_an_address() {
    let peer = Peer::always(204, &[], "").await;
    let [wide, narrow] =
        ["127.0.0.1, ::1", "127.0.0.2/32"].map(|list| Notifier::builder(list.parse().unwrap()).build().unwrap());
    let uri = |host| Uri::new(peer.root.replace("127.0.0.1", host));
    for host in ["127.0.0.1", "localhost", "127.1", "0x7f000001", "2130706433", "[::ffff:127.0.0.1]"] {
        assert_eq!(narrow.check_uri(&uri(host)).await.unwrap_err().kind(), ErrorKind::NotAllowed, "{host}");
        assert_eq!(
            narrow.event_notify(&uri(host), report(0)).await.unwrap_err().kind(),
            ErrorKind::NotAllowed,
            "{host}"
        );
    }
    assert_eq!(peer.seen().len(), 0);
    wide.event_notify(&uri("localhost"), report(0)).await.unwrap();
}

#[tokio::test]
async fn the_allow_list_holds_after_a_redirect_and_behind_an_scp() {
    let outside = tokio::net::TcpListener::bind("127.0.0.2:0").await.unwrap();
    let root = format!("http://{}", outside.local_addr().unwrap());
    let inside = Peer::always(204, &[], "").await;
    let only_inside = || Notifier::builder("127.0.0.1".parse().unwrap());
    let to_scp = format!(r#"{{"cause":"SCP_REDIRECTION","targetScp":"{root}"}}"#);
    for peer in [Peer::always(307, &[("location", &root)], "").await, Peer::always(308, &[], &to_scp).await] {
        assert_eq!(
            only_inside().build().unwrap().event_notify(&peer.uri(), report(0)).await.unwrap_err().kind(),
            ErrorKind::NotAllowed
        );
    }
    let through_scp = only_inside().scp(&inside.root).build().unwrap();
    assert_eq!(through_scp.event_notify(&root.into(), report(0)).await.unwrap_err().kind(), ErrorKind::NotAllowed);
    assert!(futures_util::FutureExt::now_or_never(outside.accept()).is_none() && inside.seen().is_empty());

    let redirecting = Peer::always(307, &[("location", inside.uri().as_str())], "").await;
    only_inside().build().unwrap().event_notify(&redirecting.uri(), report(0)).await.unwrap();
    through_scp.location_update_notify(&redirecting.uri(), update()).await.unwrap();
    let seen = inside.seen().pop().unwrap();
    assert_eq!(
        (seen.path.as_str(), seen.headers["3gpp-sbi-target-apiroot"].to_str().unwrap()),
        ("/callback", redirecting.root.as_str())
    );
    assert_eq!(seen.headers["3gpp-sbi-callback"], "Ngmlc_Location_LocationUpdateNotify");
}

#[tokio::test]
async fn a_shutdown_finishes_requests_and_drains_the_notifier() {
    let gmlc = StubGmlc::default();
    let notifier = notifier().build().unwrap();
    let peer = Peer::always(204, &[], "").await;
    let server = Server::builder(gmlc.clone()).notifier(notifier.clone()).start().await.unwrap();
    let client = client(&server.api_root()).build().unwrap();
    let address = server.local_addr();
    let open = tokio::spawn(async move { client.provide_location(&request("wait")).await });
    until(|| gmlc.calls() == 1).await;
    let stopping = tokio::spawn(server.shutdown(TEST_TIMEOUT));
    until(|| std::net::TcpStream::connect(address).is_err()).await;

    let deliveries: Vec<_> = (0..50).map(|n| notifier.event_notify(&peer.uri(), report(n))).collect();
    gmlc.gate.add_permits(1);
    let stopped = stopping.await.unwrap();
    assert_eq!((stopped.unfinished_requests, stopped.undelivered.len(), numbers(&peer)), (0, 0, (0..50).collect()));
    assert!(open.await.unwrap().is_ok() && try_join_all(deliveries).await.is_ok());
    assert_eq!(notifier.event_notify(&peer.uri(), report(0)).await.unwrap_err().kind(), ErrorKind::Shutdown);
}

#[tokio::test]
async fn a_shutdown_that_runs_out_of_time_reports_what_was_left() {
    let gmlc = StubGmlc::default();
    let notifier = notifier().build().unwrap();
    let peer = Peer::silent().await;
    let server = Server::builder(gmlc.clone()).notifier(notifier.clone()).start().await.unwrap();
    let client = client(&server.api_root()).build().unwrap();
    let open = tokio::spawn(async move { client.provide_location(&request("wait")).await });
    let deliveries: Vec<_> = (0..3).map(|n| notifier.event_notify(&peer.uri(), report(n))).collect();
    until(|| gmlc.calls() == 1 && peer.seen().len() == 1).await;

    let stopped = server.shutdown(Duration::from_millis(100)).await;
    let left: Vec<_> =
        stopped.undelivered.iter().map(|it| (it.notification.clone(), it.error.may_have_been_processed())).collect();
    assert_eq!(left, [0, 1, 2].map(|n| (Notification::Event(Box::new(report(n).into())), n == 0)));
    assert!(join_all(deliveries).await.iter().all(Result::is_err));
    let cut = open.await.unwrap().unwrap_err();
    assert_eq!(
        (stopped.unfinished_requests, cut.kind(), cut.is_timeout(), cut.may_have_been_processed()),
        (1, ErrorKind::Transport, false, true)
    );
}

#[tokio::test]
async fn nothing_more_is_sent_for_what_a_receiver_says_is_gone() {
    let notifier = notifier().build().unwrap();
    for (status, cause) in
        [(404, "SUBSCRIPTION_NOT_FOUND"), (400, "RESOURCE_CONTEXT_NOT_FOUND"), (403, "LOCATION_SESSION_UNKNOWN")]
    {
        let peer = Peer::always(status, &[], &format!(r#"{{"cause":"{cause}"}}"#)).await;
        let mut deliveries: Vec<_> = (0..3).map(|n| notifier.event_notify(&peer.uri(), report(n))).collect();
        deliveries
            .extend(["a", "a", "b"].map(|ue| notifier.location_update_notify(&peer.uri(), update().supi(supi(ue)))));
        assert!(join_all(deliveries).await.into_iter().all(|outcome| outcome.unwrap_err().is_gone()));
        assert_eq!(peer.seen().len(), 3, "one for the session, and one for each UE");
    }
}

#[tokio::test]
async fn with_cancel_on_drop_a_dropped_notification_is_neither_retried_nor_sent_from_the_queue() {
    let peer = Peer::start(|_, count| async move {
        if count == 0 { http_response(503, &[("retry-after", "1")], "") } else { http_response(204, &[], "") }
    })
    .await;
    let notifier = notifier().build().unwrap();
    let cancellable = [0, 1].map(|n| notifier.cancel_on_drop().event_notify(&peer.uri(), report(n)));
    drop(notifier.event_notify(&peer.uri(), report(2)));
    while peer.seen().is_empty() {
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
    drop(cancellable);
    notifier.cancel_on_drop().event_notify(&peer.uri(), report(3)).await.unwrap();
    assert_eq!((numbers(&peer), notifier.pending()), (vec![0, 2, 3], 0));
}
