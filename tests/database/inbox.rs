//! A NEF's inbox.

use ngmlc_client::types::*;
use ngmlc_client::{Client, EndReason, HandlerReceiver, Message, Receiver, SessionEvent};
use ngmlc_store::{ErrorKind, Inbox, StoredSession};

use crate::*;

pub struct Nef {
    pub inbox: Inbox,
    pub receiver: HandlerReceiver,
    pub gmlc: Peer,
    pub client: Client,
}

impl Nef {
    /// With a small buffer, and with equal bodies taken for repeats.
    async fn start(store: &Store) -> Self {
        Self::with_inbox(Inbox::start(store).await.unwrap().with_buffer(4, 1 << 20).with_body_comparison(true)).await
    }

    pub async fn with_defaults(store: &Store) -> Self {
        Self::with_inbox(Inbox::start(store).await.unwrap()).await
    }

    async fn with_inbox(inbox: Inbox) -> Self {
        let receiver = Receiver::builder().start_with_handler(inbox.clone()).await.unwrap();
        let gmlc = Peer::start(|seen: RecordedRequest, _| async move {
            http_response(200, &[], if seen.path == PATH { r#"{"ldrReference":"0a01","altitude":78}"# } else { "" })
        })
        .await;
        Self { inbox, receiver, client: client(&gmlc.root).build().unwrap(), gmlc }
    }

    pub async fn open(&self, request: InputData) -> StoredSession {
        self.inbox.deferred(&self.client, &self.receiver, request).await.unwrap()
    }

    async fn post(&self, path: String, body: Vec<u8>) -> u16 {
        post(&format!("http://{}/{path}", self.receiver.local_addr()))
            .body(body)
            .send()
            .await
            .unwrap()
            .status()
            .as_u16()
    }

    pub async fn notify(&self, session: &StoredSession, reports: impl Into<EventNotifyDataExt>) -> u16 {
        self.post(format!("events/{}", session.id()), reports.into().to_json().unwrap()).await
    }
}

pub fn periodic(amount: u32, interval: Duration) -> InputData {
    request("ue").periodic(PeriodicEventInfo::every(interval, Some(amount)).unwrap())
}

/// The session's next event as a short string, for comparisons.
pub async fn next(session: &mut StoredSession) -> String {
    match session.next_event().await.unwrap() {
        Some(SessionEvent::Report(report)) => report.up_loc_rep_stat_af.unwrap().to_string(),
        Some(SessionEvent::Refused(problem)) => problem.status().as_u16().to_string(),
        Some(SessionEvent::Overdue(_)) => "overdue".to_owned(),
        Some(SessionEvent::Ended(reason)) => reason.to_string(),
        _ => "nothing".to_owned(),
    }
}

#[tokio::test]
async fn a_session_is_resumed_from_what_was_not_consumed_and_a_repeat_is_stored_once() {
    let database = Database::new().await;
    let [a, b] = [Nef::start(&database.store().await).await, Nef::start(&database.store().await).await];
    let mut first = a.open(periodic(4, 3600 * SECOND)).await.end_when_delivered();
    let batch: Option<EventNotifyDataExt> = [report(1), report(2)].into_iter().collect();
    assert_eq!(
        [a.notify(&first, report(0)).await, b.notify(&first, report(0)).await, b.notify(&first, batch.unwrap()).await],
        [204; 3]
    );
    assert_eq!([next(&mut first).await, next(&mut first).await], ["0", "1"]);
    first.consume().await.unwrap();
    assert_eq!((next(&mut first).await.as_str(), database.count("inbox WHERE body IS NOT NULL").await), ("2", 1));

    let mut second = b.inbox.resume(&b.client, first.id()).await.unwrap();
    assert_eq!(first.next_event().await.unwrap_err().kind(), ErrorKind::Lost);
    assert_eq!(first.consume().await.unwrap_err().kind(), ErrorKind::Lost);
    assert_eq!([a.notify(&first, report(0)).await, a.notify(&first, report(3)).await], [204; 2]);
    for expected in ["2", "3", "completed", "nothing"] {
        assert_eq!(next(&mut second).await, expected);
    }
    assert!(second.is_delivered());
    second.cancel().await.unwrap();
    assert_eq!(a.gmlc.seen().pop().unwrap().json()["ldrReference"], "0a01");
    second.consume().await.unwrap();
    assert_eq!([a.notify(&first, report(3)).await, a.notify(&first, report(4)).await], [204, 403]);
    assert_eq!(a.inbox.resume(&a.client, first.id()).await.unwrap_err().kind(), ErrorKind::Unknown);
    assert_eq!(database.count("streams WHERE num_nonnulls(request, response, key, state) > 0").await, 0);
    assert_eq!(database.count("inbox WHERE body IS NOT NULL").await, 0);
}

#[tokio::test]
async fn the_rules_of_an_ordinary_session_hold() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let mut session = nef.open(periodic(100, SECOND / 10)).await.grace(SECOND / 10);
    assert_eq!(next(&mut session).await, "overdue");
    let mut session = session.grace(TEST_TIMEOUT);
    let foreign = EventNotifyData::new(LdrReference::new("0b02").unwrap(), EventNotifyDataType::Periodic);
    assert_eq!((nef.notify(&session, foreign).await, next(&mut session).await.as_str()), (403, "403"));
    assert_eq!(
        (nef.post(format!("events/{}", session.id()), b"{}".into()).await, next(&mut session).await.as_str()),
        (400, "400")
    );
    assert_eq!(nef.post(format!("events/{}", "0".repeat(32)), report(0).to_json().unwrap()).await, 403);
    assert_eq!(nef.post(format!("updates/{}", session.id()), update().to_json().unwrap()).await, 404);
    session.consume().await.unwrap();
    for (number, status) in [204, 204, 204, 204, 429].into_iter().enumerate() {
        assert_eq!(nef.notify(&session, report(number as i64)).await, status);
    }

    // Nobody has to read a session for its last report to close it, and nothing is then left to cancel.
    let mut session = nef.open(periodic(100, SECOND)).await;
    assert_eq!(nef.notify(&session, report(0).termination_cause(TerminationCause::TerminationByUe)).await, 204);
    assert_eq!(nef.notify(&session, report(1)).await, 403);
    session.cancel().await.unwrap();
    assert_eq!([next(&mut session).await, next(&mut session).await], ["0", "terminated by the UE"]);
    assert!(nef.gmlc.seen().iter().all(|seen| seen.path == PATH));
}

#[tokio::test]
async fn a_group_remembers_its_members_from_one_reader_to_the_next() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let group = InputData::new(ExternalClientType::ValueAddedServices)
        .ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap());
    let mut session = nef.open(group.ldr_type(LdrType::UeAvailable)).await.expect_members(2);
    for (number, name) in ["one", "one", "two"].into_iter().enumerate() {
        assert_eq!(session.end_reason(), None);
        let last = report(number as i64).supi(supi(name)).termination_cause(TerminationCause::NormalTermination);
        assert_eq!((nef.notify(&session, last).await, next(&mut session).await), (204, number.to_string()));
        let mut connection = connect(&database.url).await;
        let transaction = connection.transaction().await.unwrap();
        session.consume_in(&transaction).await.unwrap();
        transaction.commit().await.unwrap();
        session = nef.inbox.resume(&nef.client, session.id()).await.unwrap();
    }
    assert_eq!((next(&mut session).await.as_str(), session.end_reason()), ("completed", Some(EndReason::Completed)));
}

#[tokio::test]
async fn an_outage_is_answered_with_503_and_ends_no_session() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let mut session = nef.open(periodic(2, SECOND)).await.grace(SECOND).end_when_overdue();
    database.set_unreachable(true).await;
    assert_eq!(nef.notify(&session, report(0)).await, 503);
    let error = nef.inbox.deferred(&nef.client, &nef.receiver, periodic(1, SECOND)).await.unwrap_err();
    assert_eq!((error.kind(), nef.gmlc.seen().len()), (ErrorKind::Unavailable, 1));
    assert!(tokio::time::timeout(3 * SECOND, session.next_event()).await.is_err());
    database.set_unreachable(false).await;
    assert!(tokio::time::timeout(SECOND / 2, session.next_event()).await.is_err());
    assert_eq!((nef.notify(&session, report(0)).await, next(&mut session).await.as_str()), (204, "0"));
}

#[tokio::test]
async fn a_failed_opening_leaves_a_session_only_if_the_gmlc_may_have_acted() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    for (status, rows) in [(403, 0), (500, 1)] {
        let gmlc = client(&Peer::always(status, &[], "").await.root).build().unwrap();
        let error = nef.inbox.deferred(&gmlc, &nef.receiver, periodic(1, SECOND)).await.unwrap_err();
        assert_eq!((error.call().unwrap().status().unwrap().as_u16(), database.count("streams").await), (status, rows));
        assert_eq!(error.session().is_some(), rows == 1);
    }
}

#[tokio::test]
async fn a_failed_opening_names_its_session_if_that_could_not_be_deleted() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let fail_deletions =
        "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE division_by_zero; END';
        CREATE TRIGGER fail BEFORE DELETE ON ngmlc.streams FOR EACH ROW EXECUTE FUNCTION fail()";
    database.execute(fail_deletions).await;
    let gmlc = client(&Peer::always(403, &[], "").await.root).build().unwrap();
    let error = nef.inbox.deferred(&gmlc, &nef.receiver, periodic(1, SECOND)).await.unwrap_err();
    assert_eq!((error.session().is_some(), database.count("streams").await), (true, 1));
}

#[tokio::test]
async fn what_is_not_consumed_goes_after_the_retention_and_the_reader_is_told() {
    let database = Database::new().await;
    let store = Store::builder(&database.url).retention(SECOND).connect().await.unwrap();
    let nef = Nef::start(&store).await;
    let mut session = nef.open(periodic(9, 3600 * SECOND)).await;
    assert_eq!(nef.notify(&session, report(0)).await, 204);
    let outbox = Outbox::builder(&store, notifier(), Guarantee::AtLeastOnce).start().await.unwrap();
    outbox.shutdown(SECOND).await;
    let id = outbox.send(&nef.gmlc.uri(), report(0)).await.unwrap();
    eventually(async || database.count("inbox").await + database.count("lanes").await == 0).await;
    assert_eq!(
        (outcome(&outbox, id).await, database.count("outbox WHERE body IS NOT NULL").await),
        (Outcome::Expired, 0)
    );
    assert_eq!(next(&mut session).await, "410");
}

#[tokio::test]
async fn a_subscription_is_resumed_like_a_session() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let request = LocUpdateSubs::new(NfInstanceId::new(INSTANCE).unwrap(), "").supi(supi("ue"));
    let mut subscription = nef.inbox.subscribe(&nef.client, &nef.receiver, request).await.unwrap();
    let id = subscription.id();
    let notify = async |name| nef.post(format!("updates/{id}"), update().supi(supi(name)).to_json().unwrap()).await;
    assert_eq!([notify("a").await, notify("b").await], [204; 2]);
    assert_eq!(subscription.next().await.unwrap().supi, Some(supi("a")));
    subscription.consume().await.unwrap();
    let mut subscription = nef.inbox.resume_subscription(id).await.unwrap();
    assert_eq!(subscription.next().await.unwrap().supi, Some(supi("b")));
    subscription.end().await.unwrap();
    assert_eq!(notify("c").await, 404);
}

#[tokio::test]
async fn repeats_that_race_are_all_acknowledged_and_the_answers_location_is_not_kept() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let mut session = nef.open(periodic(9, 3600 * SECOND)).await;
    assert_eq!(database.count("streams WHERE position('altitude'::bytea IN response) = 0").await, 1);
    let mut connection = connect(&database.url).await;
    let transaction = connection.transaction().await.unwrap();
    session.consume_in(&transaction).await.unwrap();
    let release = async {
        let waiting = "SELECT count(*) FROM pg_stat_activity WHERE datname = $1 AND wait_event_type = 'Lock'";
        eventually(async || database.server.query_one(waiting, &[&database.name]).await.unwrap().get::<_, i64>(0) == 2)
            .await;
        transaction.commit().await.unwrap();
    };
    let (first, second, ()) = tokio::join!(nef.notify(&session, report(0)), nef.notify(&session, report(0)), release);
    assert_eq!([first, second, nef.notify(&session, report(1)).await], [204; 3]);
    assert_eq!([next(&mut session).await, next(&mut session).await], ["0", "1"]);
}

#[tokio::test]
async fn an_outage_that_ends_before_the_deadline_counts_as_no_silence() {
    let database = Database::new().await;
    let nef = Nef::start(&database.store().await).await;
    let mut session = nef.open(periodic(2, SECOND)).await.grace(3 * SECOND);
    let outage = async {
        tokio::time::sleep(SECOND / 2).await;
        database.set_unreachable(true).await;
        tokio::time::sleep(2 * SECOND).await;
        database.set_unreachable(false).await;
    };
    let (event, ()) = tokio::join!(tokio::time::timeout(5 * SECOND, session.next_event()), outage);
    assert!(event.is_err(), "{event:?}");
}
