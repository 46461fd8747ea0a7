//! The outbox.

use futures_util::future::join_all;
use ngmlc_server::{Problem, StatusCode};
use ngmlc_store::ErrorKind;

use crate::*;

#[tokio::test]
async fn two_replicas_deliver_each_notification_once_and_in_its_sessions_order() {
    let database = Database::new().await;
    let replicas = [database.outbox(Guarantee::AtMostOnce).await, database.outbox(Guarantee::AtMostOnce).await];
    let peer =
        Peer::start(|_, count| async move { http_response(if count % 40 == 7 { 503 } else { 204 }, &[], "") }).await;
    let session = async |session: i64| {
        let uri = format!("{}/{session}", peer.root).into();
        let mut last = None;
        for number in 0..20 {
            last = Some(replicas[number as usize % 2].send(&uri, report(number)).await.unwrap());
        }
        outcome(&replicas[0], last.unwrap().to_string().parse().unwrap()).await
    };
    assert_eq!(join_all((0..10).map(session)).await, [Outcome::Delivered; 10]);
    for session in 0..10 {
        let taken = peer
            .seen()
            .into_iter()
            .enumerate()
            .filter(|(count, seen)| count % 40 != 7 && seen.path == format!("/{session}"));
        assert!(taken.map(|(_, seen)| seen.json()["upLocRepStatAf"].clone()).eq(0..20));
    }
    assert_eq!(database.count("outbox WHERE body IS NOT NULL").await, 0);
}

#[tokio::test]
async fn each_failure_has_its_outcome_and_only_at_least_once_repeats_in_doubt() {
    let database = Database::new().await;
    let store = database.store().await;
    for (guarantee, in_doubt, sent) in
        [(Guarantee::AtMostOnce, Outcome::Unknown, 1), (Guarantee::AtLeastOnce, Outcome::Delivered, 2)]
    {
        let outbox = Outbox::builder(&store, notifier(), guarantee).give_up_after(2 * SECOND).start().await.unwrap();
        let peer =
            Peer::start(|_, count| async move { http_response(if count == 0 { 500 } else { 204 }, &[], "") }).await;
        let id = outbox.send(&peer.uri(), report(0)).await.unwrap();
        assert_eq!((outcome(&outbox, id).await, peer.seen().len()), (in_doubt, sent));

        let (dead, _socket) = closed_port();
        let bad = Peer::always(400, &[], "").await;
        let gone = Peer::always(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#).await;
        for (uri, expected) in [
            (bad.uri(), Outcome::Refused(StatusCode::BAD_REQUEST)),
            (gone.uri(), Outcome::Gone),
            (dead.into(), Outcome::Expired),
        ] {
            assert_eq!(outcome(&outbox, outbox.send(&uri, update()).await.unwrap()).await, expected);
        }
        outbox.shutdown(SECOND).await;
    }
}

#[tokio::test]
async fn the_allow_list_of_the_replica_that_sends_counts() {
    let database = Database::new().await;
    let peer = Peer::always(204, &[], "").await;
    let taking = database.outbox(Guarantee::AtLeastOnce).await;
    taking.shutdown(SECOND).await;
    let id = taking.send(&peer.uri(), report(0)).await.unwrap();
    let strict = ngmlc_server::Notifier::builder("127.0.0.2".parse().unwrap());
    let sending = Outbox::builder(&database.store().await, strict, Guarantee::AtLeastOnce).start().await.unwrap();
    assert_eq!((outcome(&sending, id).await, peer.seen().len()), (Outcome::NotAllowed, 0));
    assert_eq!(sending.send(&"file:///x".into(), report(0)).await.unwrap_err().kind(), ErrorKind::Invalid);
}

#[tokio::test]
async fn what_a_dead_replica_was_sending_is_repeated_or_given_up_as_chosen() {
    for (guarantee, expected, sent) in [
        (Guarantee::AtMostOnce, Outcome::Unknown, &[0, 1][..]),
        (Guarantee::AtLeastOnce, Outcome::Delivered, &[0, 0, 1]),
    ] {
        let database = Database::new().await;
        let peer = Peer::start(|_, count| async move {
            if count == 0 { std::future::pending().await } else { http_response(204, &[], "") }
        });
        let peer = peer.await;
        let dying = database.outbox(guarantee).await;
        let first = dying.send(&peer.uri(), report(0)).await.unwrap();
        let second = dying.send(&peer.uri(), report(1)).await.unwrap();
        until(|| peer.seen().len() == 1).await;
        dying.shutdown(Duration::ZERO).await;
        let heir = database.outbox(guarantee).await;
        assert_eq!((outcome(&heir, first).await, outcome(&heir, second).await), (expected, Outcome::Delivered));
        assert_eq!(numbers(&peer), sent);
    }
}

#[tokio::test]
async fn a_notification_stands_and_falls_with_the_vendors_transaction_and_holds_up_no_other_session() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    let peer = Peer::always(204, &[], "").await;
    let other = Peer::always(204, &[], "").await;
    let mut connection = outbox.store().connection().await.unwrap();
    for (number, commits) in [(0, true), (1, false), (2, true)] {
        let transaction = connection.transaction().await.unwrap();
        outbox.send_in(&transaction, &peer.uri(), report(number)).await.unwrap();
        assert_eq!(outcome(&outbox, outbox.send(&other.uri(), report(0)).await.unwrap()).await, Outcome::Delivered);
        if commits {
            transaction.commit().await.unwrap();
        }
    }
    until(|| peer.seen().len() == 2).await;
    assert_eq!(numbers(&peer), [0, 2]);
}

#[tokio::test]
async fn queues_are_bounded() {
    let database = Database::new().await;
    let outbox = Outbox::builder(&database.store().await, notifier(), Guarantee::AtLeastOnce)
        .max_per_session(2)
        .max_total(3)
        .queue_bytes(1 << 20)
        .start()
        .await
        .unwrap();
    outbox.shutdown(SECOND).await;
    let mut full = Vec::new();
    for path in ["a", "a", "a", "b", "c"] {
        full.push(
            outbox.send(&format!("http://127.0.0.1:1/{path}").into(), report(0)).await.err().map(|error| error.kind()),
        );
    }
    assert_eq!(full, [None, None, Some(ErrorKind::Full), None, Some(ErrorKind::Full)]);
}

#[tokio::test]
async fn nothing_is_accepted_during_an_outage_and_all_goes_on_after_it() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    let peer = Peer::always(204, &[], "").await;
    outcome(&outbox, outbox.send(&peer.uri(), report(0)).await.unwrap()).await;
    database.set_unreachable(true).await;
    outbox.send(&peer.uri(), report(1)).await.unwrap_err();
    let error = outbox.send(&peer.uri(), report(1)).await.unwrap_err();
    assert_eq!((error.kind(), Problem::from(error).status().as_u16()), (ErrorKind::Unavailable, 503));
    database.set_unreachable(false).await;
    assert_eq!(outcome(&outbox, outbox.send(&peer.uri(), report(2)).await.unwrap()).await, Outcome::Delivered);
    assert_eq!(numbers(&peer), [0, 2]);
}

#[tokio::test]
async fn writes_that_come_together_share_commits_and_a_locked_session_holds_up_no_other() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    outbox.shutdown(SECOND).await;
    let send = async |session: i64| {
        outbox.send(&format!("http://127.0.0.1:1/{session}").into(), report(session)).await.unwrap()
    };
    join_all((0..20).map(send)).await;

    let mut own = connect(&database.url).await;
    let transaction = own.transaction().await.unwrap();
    outbox.send_in(&transaction, &"http://127.0.0.1:1/0".into(), report(0)).await.unwrap();
    let others = async {
        // Each of these sessions has two writes at once.
        let ids = join_all((1..20).chain(1..20).map(send)).await;
        transaction.commit().await.unwrap();
        ids
    };
    let (held_up, others) = tokio::join!(send(0), others);
    let ids: std::collections::BTreeSet<_> = others.iter().chain([&held_up]).map(ToString::to_string).collect();
    assert_eq!((ids.len(), database.count("outbox").await, database.count("lanes WHERE tail = 3").await), (39, 60, 20));
    let bytes_agree = "lanes l WHERE bytes = (SELECT sum(bytes) FROM ngmlc.outbox WHERE lane = l.id)";
    assert_eq!(database.count(bytes_agree).await, 20);

    join_all((0..20).map(send)).await;
    let commits = "outbox WHERE number = 3 AND xmin = (SELECT xmin FROM ngmlc.outbox WHERE number = 3 LIMIT 1)";
    assert_eq!(database.count(commits).await, 20);
}

#[tokio::test]
async fn a_write_that_the_database_refuses_fails_no_other_of_its_batch() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    outbox.shutdown(SECOND).await;
    let send = async |session: i64| {
        outbox.send(&format!("http://127.0.0.1:1/{session}").into(), report(session)).await.is_ok()
    };
    join_all((0..3).map(send)).await;
    database.execute("ALTER TABLE ngmlc.lanes ADD CHECK (tail = 1 OR uri NOT LIKE '%/0')").await;
    assert_eq!(join_all((0..3).map(send)).await, [false, true, true]);
    assert_eq!(database.count("outbox").await, 5);
}

#[tokio::test]
async fn another_replica_repeats_the_idempotency_key_and_obeys_no_retry() {
    let database = Database::new().await;
    let peer = Peer::start(async |_, before| match before {
        0 => std::future::pending().await,
        1 => http_response(204, &[], ""),
        _ => http_response(503, &[("3gpp-sbi-response-info", "no-retry=true")], ""),
    });
    let peer = peer.await;
    let first = database.outbox(Guarantee::AtLeastOnce).await;
    let repeated = first.send(&peer.uri(), report(1)).await.unwrap();
    until(|| peer.seen().len() == 1).await;
    first.shutdown(Duration::ZERO).await;

    let second = database.outbox(Guarantee::AtLeastOnce).await;
    assert_eq!(outcome(&second, repeated).await, Outcome::Delivered);
    let rejected = second.send(&peer.uri(), report(1)).await.unwrap();
    assert_eq!(outcome(&second, rejected).await, Outcome::Refused(http::StatusCode::SERVICE_UNAVAILABLE));
    let keys = peer.header_values("3gpp-sbi-request-info");
    assert!(keys.len() == 3 && keys[0] == keys[1] && keys[1] != keys[2], "{keys:?}");
}

#[tokio::test]
async fn a_receiver_that_is_away_gets_only_probes_until_it_is_back() {
    let database = Database::new().await;
    let is_back = std::sync::Arc::new(std::sync::atomic::AtomicBool::new(false));
    let flag = is_back.clone();
    let peer =
        Peer::start(move |_, _| std::future::ready(http_response(if flag.load(Relaxed) { 204 } else { 502 }, &[], "")))
            .await;
    let halted = database.outbox(Guarantee::AtLeastOnce).await;
    halted.shutdown(SECOND).await;
    join_all(
        (0..400).map(async |session| halted.send(&format!("{}/{session}", peer.root).into(), report(0)).await.unwrap()),
    )
    .await;

    let _outbox = database.outbox(Guarantee::AtLeastOnce).await;
    // With only the lanes' own backoff, each would have been tried about four times by then.
    tokio::time::sleep(3 * SECOND).await;
    assert!(peer.seen().len() < 400, "{}", peer.seen().len());
    is_back.store(true, Relaxed);
    eventually(async || database.count("outbox WHERE outcome = 'delivered'").await == 400).await;
}

#[tokio::test]
async fn notifications_that_are_too_large_for_one_claim_are_delivered_whole() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtMostOnce).await;
    let peer = Peer::always(204, &[], "").await;
    let large = report(0).lmf_identification("x".repeat(200_000));
    assert_eq!(outcome(&outbox, outbox.send(&peer.uri(), large).await.unwrap()).await, Outcome::Delivered);
    assert!(peer.seen()[0].body.len() > 200_000);
}

#[tokio::test]
async fn callbacks_that_hang_do_not_make_their_receiver_count_as_away() {
    let database = Database::new().await;
    let peer = Peer::silent().await;
    let outbox =
        Outbox::builder(&database.store().await, notifier().timeout(2 * SECOND), Guarantee::AtLeastOnce).start();
    let outbox = outbox.await.unwrap();
    join_all(
        (0..40).map(async |session| outbox.send(&format!("{}/{session}", peer.root).into(), report(0)).await.unwrap()),
    )
    .await;
    // If only probes were sent, the lanes would not all be in flight at once again.
    eventually(async || database.count("lanes WHERE failures > 0 AND owner IS NOT NULL").await == 40).await;
}
