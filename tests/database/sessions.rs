//! A GMLC's sessions and their leases.

use ngmlc_server::types::*;
use ngmlc_server::{Context, Notification};
use ngmlc_store::{ErrorKind, Sessions, Subject};

use crate::*;

async fn replica(database: &Database) -> Sessions {
    Sessions::start(&database.outbox(Guarantee::AtLeastOnce).await).await.unwrap()
}

/// Opens a session, and returns the request that cancels it. The UE's id contains a NUL, which PostgreSQL's `text`
/// cannot hold.
async fn open(sessions: &Sessions, uri: Uri) -> CancelLocData {
    let request = request("ue\0").ldr_type(LdrType::UeAvailable).event_notification_uri(uri);
    let response = LocationData::new().ldr_reference(LdrReference::new("0a01").unwrap());
    sessions.open(&Context::default(), &request, &response, b"new").await.unwrap();
    CancelLocData::for_session(&request, &response).unwrap()
}

fn reports(number: i64) -> Vec<Notification> {
    vec![report(number).into()]
}

#[tokio::test]
async fn a_session_goes_on_from_its_state_after_a_clean_stop_a_dropped_lease_and_a_death() {
    let database = Database::new().await;
    let peer = Peer::always(204, &[], "").await;
    let [first, second] = [replica(&database).await, replica(&database).await];
    open(&second, peer.uri()).await;
    let mut lease = first.claim().await.unwrap();
    assert!(
        matches!(lease.subject(), Subject::Session(request) if request.ldr_reference.is_some())
            && lease.state() == b"new"
    );
    lease.send(reports(0), b"one").await.unwrap();
    first.shutdown().await;
    lease.lost().await;
    assert!(first.claim().await.is_none());
    assert_eq!(database.count("sessions JOIN ngmlc.replicas r ON r.id = owner WHERE alive_until < now()").await, 1);

    drop(second.claim().await.unwrap());
    let mut lease = second.claim().await.unwrap();
    assert_eq!(lease.state(), b"one");
    assert_eq!(lease.send(vec![update().into()], b"").await.unwrap_err().kind(), ErrorKind::Invalid);
    lease.send(reports(1), b"two").await.unwrap();
    until(|| peer.seen().len() == 2).await;

    // Expire the owner's lease, as if that replica had been frozen for too long.
    database
        .execute("UPDATE ngmlc.replicas SET alive_until = now() WHERE id IN (SELECT owner FROM ngmlc.sessions)")
        .await;
    assert_eq!(lease.send(reports(99), b"stale").await.unwrap_err().kind(), ErrorKind::Lost);
    let mut lease = second.claim().await.unwrap();
    assert_eq!(lease.state(), b"two");
    let last = lease.finish(reports(2)).await.unwrap()[0];
    assert_eq!(outcome(second.outbox(), last).await, Outcome::Delivered);
    assert_eq!((numbers(&peer), database.count("sessions").await), (vec![0, 1, 2], 0));
}

#[tokio::test]
async fn a_cancellation_at_any_replica_ends_the_lease_and_drops_what_is_queued() {
    let database = Database::new().await;
    let (dead, _socket) = closed_port();
    let [reporting, other] = [replica(&database).await, replica(&database).await];
    let cancellation = open(&reporting, dead.into()).await;
    let mut lease = reporting.claim().await.unwrap();
    let queued = lease.send([reports(0), reports(1)].concat(), b"").await.unwrap();
    assert_eq!(other.cancel(&cancellation.clone().supi(supi("another"))).await.unwrap_err().kind(), ErrorKind::Unknown);
    other.cancel(&cancellation).await.unwrap();
    assert_eq!(database.count("outbox WHERE body IS NOT NULL").await, 0);
    lease.lost().await;
    assert_eq!(lease.send(reports(2), b"").await.unwrap_err().kind(), ErrorKind::Lost);
    assert_eq!(outcome(other.outbox(), queued[1]).await, Outcome::Cancelled);
    assert_eq!(other.cancel(&cancellation).await.unwrap_err().kind(), ErrorKind::Unknown);
    eventually(async || database.count("lanes WHERE head < tail").await == 0).await;
}

#[tokio::test]
async fn an_update_reaches_its_subscribers_until_one_says_that_it_is_gone() {
    let database = Database::new().await;
    let sessions = replica(&database).await;
    let peer = Peer::start(|_, count| async move {
        http_response(if count == 0 { 204 } else { 404 }, &[], r#"{"cause":"SUBSCRIPTION_NOT_FOUND"}"#)
    })
    .await;
    let subscription = LocUpdateSubs::new(NfInstanceId::new(INSTANCE).unwrap(), peer.uri()).supi(supi("ue"));
    for _ in 0..2 {
        sessions.subscribe(&Context::default(), &subscription, b"mine").await.unwrap();
    }
    let lease = sessions.claim().await.unwrap();
    assert!(sessions.notify_subscribers(update().supi(supi("another"))).await.unwrap().is_empty());
    for expected in [Outcome::Delivered, Outcome::Gone] {
        let added = sessions.notify_subscribers(update().supi(supi("ue"))).await.unwrap();
        assert_eq!((added.len(), outcome(sessions.outbox(), *added[0].as_ref().unwrap()).await), (1, expected));
    }
    lease.lost().await;
    let error = sessions.with_limit(0).subscribe(&Context::default(), &subscription, b"").await.unwrap_err();
    assert_eq!((error.kind(), database.count("sessions").await), (ErrorKind::Full, 0));
}

#[tokio::test]
async fn a_finished_session_is_cancelled_or_given_up_while_it_has_reports_queued() {
    let database = Database::new().await;
    let sessions = replica(&database).await;
    let (dead, _socket) = closed_port();
    let cancellation = open(&sessions, dead.into()).await;
    let queued = sessions.claim().await.unwrap().finish([reports(0), reports(1)].concat()).await.unwrap();
    assert_eq!(
        sessions.cancel(&cancellation.clone().supi(supi("another"))).await.unwrap_err().kind(),
        ErrorKind::Unknown
    );
    sessions.cancel(&cancellation).await.unwrap();
    assert_eq!(outcome(sessions.outbox(), queued[1]).await, Outcome::Cancelled);
    assert_eq!(sessions.cancel(&cancellation).await.unwrap_err().kind(), ErrorKind::Unknown);

    let peer = Peer::always(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#).await;
    open(&sessions, peer.uri()).await;
    let queued = sessions.claim().await.unwrap().finish([reports(0), reports(1)].concat()).await.unwrap();
    assert_eq!((outcome(sessions.outbox(), queued[1]).await, numbers(&peer)), (Outcome::Gone, vec![0]));
}

#[tokio::test]
async fn the_limit_counts_the_sessions_of_all_replicas_and_not_those_that_have_ended() {
    let database = Database::new().await;
    let [first, second] = [replica(&database).await, replica(&database).await];
    let cancellation = open(&first, "http://127.0.0.1:1/a".into()).await;
    open(&first, "http://127.0.0.1:1/b".into()).await;
    let subscription =
        LocUpdateSubs::new(NfInstanceId::new(INSTANCE).unwrap(), "http://127.0.0.1:1/c").supi(supi("ue"));
    let subscribe = async || second.with_limit(2).subscribe(&Context::default(), &subscription, b"").await;
    assert_eq!(subscribe().await.unwrap_err().kind(), ErrorKind::Full);
    first.cancel(&cancellation).await.unwrap();
    eventually(async || subscribe().await.is_ok()).await;
    assert_eq!(subscribe().await.unwrap_err().kind(), ErrorKind::Full);
}

#[tokio::test]
async fn a_replaced_session_loses_its_lease_and_one_that_a_lost_claim_has_taken_is_claimed_again() {
    let database = Database::new().await;
    let sessions = replica(&database).await;
    open(&sessions, "http://127.0.0.1:1/a".into()).await;
    let replaced = sessions.claim().await.unwrap();
    open(&replica(&database).await, "http://127.0.0.1:1/a".into()).await;
    tokio::time::timeout(TEST_TIMEOUT, replaced.lost()).await.unwrap();

    let undone = sessions.claim().await.unwrap();
    database.execute("UPDATE ngmlc.sessions SET epoch = epoch + 1").await;
    database.set_unreachable(true).await;
    database.set_unreachable(false).await;
    tokio::time::timeout(TEST_TIMEOUT, undone.lost()).await.unwrap();
    assert_eq!(tokio::time::timeout(TEST_TIMEOUT, sessions.claim()).await.unwrap().unwrap().state(), b"new");
}

#[tokio::test]
async fn an_opening_that_runs_after_its_caller_has_given_up_has_no_effect() {
    let database = Database::new().await;
    let sessions = replica(&database).await;
    let (dead, _socket) = closed_port();
    open(&sessions, dead.clone().into()).await;
    let mut lease = sessions.claim().await.unwrap();
    lease.send(Vec::new(), b"advanced").await.unwrap();

    let blocker = connect(&database.url).await;
    blocker.batch_execute("BEGIN; SELECT FROM ngmlc.sessions FOR UPDATE").await.unwrap();
    let waiting = async || {
        let sql = "SELECT count(*) FROM pg_stat_activity WHERE datname = $1 AND wait_event_type = 'Lock'";
        database.server.query_one(sql, &[&database.name]).await.unwrap().get::<_, i64>(0)
    };
    tokio::select! {
        _ = open(&sessions, dead.into()) => panic!("the row is locked"),
        () = eventually(async || waiting().await == 1) => {}
    }
    blocker.batch_execute("ROLLBACK").await.unwrap();
    eventually(async || waiting().await == 0).await;
    // This write queues behind the late one.
    lease.send(Vec::new(), b"still ours").await.unwrap();
}
