//! The ways in which a report that has got its 204 could fail to be read, or a session be misjudged.

use ngmlc_client::types::*;
use ngmlc_client::{EndReason, Message, SessionEvent};
use ngmlc_store::{ErrorKind, StoredSession};

use crate::inbox::{Nef, next, periodic};
use crate::*;

const HOUR: Duration = Duration::from_secs(3600);

fn group() -> InputData {
    let request = InputData::new(ExternalClientType::ValueAddedServices).ldr_type(LdrType::UeAvailable);
    request.ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap())
}

fn last(number: i64) -> EventNotifyData {
    report(number).termination_cause(TerminationCause::NormalTermination)
}

#[tokio::test]
async fn equal_reports_are_all_delivered_and_a_key_marks_a_repeat_at_any_replica() {
    let database = Database::new().await;
    let replicas =
        [Nef::with_defaults(&database.store().await).await, Nef::with_defaults(&database.store().await).await];
    let mut session = replicas[0].open(periodic(9, HOUR)).await;
    for (index, key) in [None, None, Some("a"), Some("a"), Some("b")].into_iter().enumerate() {
        let mut request =
            post(&format!("http://{}/events/{}", replicas[index % 2].receiver.local_addr(), session.id()));
        if let Some(key) = key {
            request = request.header("3gpp-sbi-request-info", format!("idempotency-key={key}"));
        }
        assert_eq!(request.body(report(0).to_json().unwrap()).send().await.unwrap().status(), 204);
    }
    assert_eq!(replicas[0].notify(&session, last(1)).await, 204);
    for expected in ["0", "0", "0", "0", "1", "completed"] {
        assert_eq!(next(&mut session).await, expected);
    }
}

/// Sends the reports with these numbers, and reads and consumes each.
async fn pass(nef: &Nef, session: &mut StoredSession, numbers: std::ops::Range<i64>) {
    for number in numbers {
        assert_eq!((nef.notify(session, report(number)).await, next(session).await), (204, number.to_string()));
        session.consume().await.unwrap();
    }
}

#[tokio::test]
async fn reports_that_get_the_numbers_of_those_lost_in_a_failover_are_delivered() {
    for (new_reports, resumes) in [(1, false), (3, false), (5, false), (3, true)] {
        let database = Database::new().await;
        let nef = Nef::with_defaults(&database.store().await).await;
        // The amount is reached only if the three that are lost count as well as those that may be their repeats.
        let mut session = nef.open(periodic(6, HOUR)).await.end_when_delivered();
        pass(&nef, &mut session, 0..2).await;
        database
            .execute("CREATE TABLE old_streams AS TABLE ngmlc.streams; CREATE TABLE old_inbox AS TABLE ngmlc.inbox")
            .await;
        pass(&nef, &mut session, 2..5).await;
        if resumes {
            session = nef.inbox.resume(&nef.client, session.id()).await.unwrap();
        }
        let lag = "TRUNCATE ngmlc.streams, ngmlc.inbox CASCADE;
            INSERT INTO ngmlc.streams TABLE old_streams; INSERT INTO ngmlc.inbox TABLE old_inbox";
        database.execute(lag).await;

        for number in 5..5 + new_reports {
            assert_eq!(nef.notify(&session, report(number)).await, 204);
        }
        assert_eq!(session.consume().await.unwrap_err().kind(), ErrorKind::Unavailable);
        for number in 5..5 + new_reports {
            assert_eq!(next(&mut session).await, number.to_string());
        }
        pass(&nef, &mut session, 20..21).await;
        assert_eq!(database.count("inbox WHERE body IS NOT NULL").await, 0);
    }
}

#[tokio::test]
async fn last_reports_that_expire_unread_are_told_as_lost_and_still_end_the_session() {
    let database = Database::new().await;
    let nef = Nef::with_defaults(&Store::builder(&database.url).retention(SECOND).connect().await.unwrap()).await;
    let sessions = [
        nef.open(periodic(9, HOUR)).await,
        nef.open(group()).await.expect_members(1),
        nef.open(periodic(9, HOUR)).await,
    ];
    let mut ids = Vec::new();
    for mut session in sessions {
        session.consume().await.unwrap();
        assert_eq!(nef.notify(&session, last(0).supi(supi("ue")).altitude(Altitude::new(7.0).unwrap())).await, 204);
        ids.push(session.id());
    }
    // An earlier release kept no summary.
    database.execute(&format!("DELETE FROM ngmlc.summaries WHERE stream = '{}'", ids[2])).await;
    eventually(async || database.count("inbox").await == 0).await;
    assert_eq!(database.count("summaries WHERE position('altitude'::bytea IN reports) = 0").await, 2);
    for (id, end) in ids.into_iter().zip([EndReason::Completed, EndReason::Completed, EndReason::Terminated(None)]) {
        let mut session = nef.inbox.resume(&nef.client, id).await.unwrap();
        assert_eq!([next(&mut session).await, next(&mut session).await], ["410".to_owned(), end.to_string()]);
    }
}

#[tokio::test]
async fn after_an_absence_no_deadline_passes_for_one_grace() {
    let database = Database::new().await;
    let nef = Nef::with_defaults(&database.store().await).await;
    let mut motion =
        MotionEventInfo::new(LinearDistance::new(1).unwrap()).occurrence_info(OccurrenceInfo::MultipleTimeEvent);
    motion.reporting_duration = ReportingDuration::new(1).ok();
    let timed = nef.open(request("ue").ldr_type(LdrType::Motion).motion_event_info(motion)).await;
    let quiet = nef.open(group()).await.end_when_quiet(SECOND / 100);
    assert_eq!(nef.notify(&quiet, last(0).supi(supi("one"))).await, 204);
    let away_and_back = async |session: StoredSession| {
        let mut session = session.grace(2 * SECOND);
        session.consume().await.unwrap();
        tokio::time::sleep(3 * SECOND + SECOND / 2).await;
        let resumed = std::time::Instant::now();
        let mut session = nef.inbox.resume(&nef.client, session.id()).await.unwrap();
        while let Some(SessionEvent::Report(_)) = session.next_event().await.unwrap() {}
        assert!(resumed.elapsed() >= 2 * SECOND, "{:?}", resumed.elapsed());
    };
    tokio::join!(away_and_back(timed), away_and_back(quiet));
}

#[tokio::test]
async fn a_large_group_is_not_stored_at_each_report_and_no_member_is_forgotten() {
    let database = Database::new().await;
    let nef = Nef::with_defaults(&database.store().await).await;
    let mut session = nef.open(group()).await.expect_members(150);
    let mut states = std::collections::HashSet::new();
    let watcher = connect(&database.url).await;
    for number in 0..150 {
        assert_eq!(nef.notify(&session, report(number).supi(supi(&format!("ue-{number}")))).await, 204);
        assert_eq!(next(&mut session).await, number.to_string());
        session.consume().await.unwrap();
        states.insert(watcher.query_one("SELECT noted FROM ngmlc.streams", &[]).await.unwrap().get::<_, i64>(0));
        if number % 47 == 0 {
            session = nef.inbox.resume(&nef.client, session.id()).await.unwrap();
        }
    }
    assert!(states.len() < 50, "{}", states.len());
    // It ends only if each of the 150 is known and has ended. These last reports name the same members again.
    let lasts: Option<EventNotifyDataExt> =
        (0..149).map(|number| last(0).supi(supi(&format!("ue-{number}")))).collect();
    let mut session =
        nef.inbox.resume(&nef.client, session.id()).await.unwrap().end_when_quiet(Duration::ZERO).grace(Duration::ZERO);
    assert_eq!([nef.notify(&session, lasts.unwrap()).await, nef.notify(&session, report(1)).await], [204; 2]);
    while next(&mut session).await != "1" {}
    // The last member is still running. If its report had been forgotten, the session would now end as quiet.
    assert!(tokio::time::timeout(SECOND / 2, session.next_event()).await.is_err());
    assert_eq!(nef.notify(&session, last(2).supi(supi("ue-149"))).await, 204);
    assert_eq!([next(&mut session).await, next(&mut session).await], ["2", "completed"]);
}

#[tokio::test]
async fn among_many_waiting_readers_each_hears_of_a_report_at_another_replica_and_of_a_resume() {
    let database = Database::new().await;
    let [here, there] =
        [Nef::with_defaults(&database.store().await).await, Nef::with_defaults(&database.store().await).await];
    let mut readers = Vec::new();
    for _ in 0..250 {
        let mut session = here.open(periodic(9, HOUR)).await;
        readers.push((session.id(), tokio::spawn(async move { session.next_event().await })));
    }
    let (resumed, shut_out) = readers.swap_remove(0);
    there.inbox.resume(&there.client, resumed).await.unwrap();
    assert_eq!(shut_out.await.unwrap().unwrap_err().kind(), ErrorKind::Lost);
    for (id, reader) in readers.into_iter().take(5) {
        let request = post(&format!("http://{}/events/{id}", there.receiver.local_addr()));
        request.body(report(0).to_json().unwrap()).send().await.unwrap();
        assert!(matches!(reader.await.unwrap(), Ok(Some(SessionEvent::Report(_)))));
    }
}

#[tokio::test]
async fn a_session_whose_opening_is_dropped_is_cancelled_by_its_first_report_and_deleted() {
    let database = Database::new().await;
    let nef = Nef::with_defaults(&database.store().await).await;
    let gmlc = Peer::start(async |seen: RecordedRequest, _| match seen.path == PATH {
        true => std::future::pending().await,
        false => http_response(204, &[], ""),
    });
    let gmlc = gmlc.await;
    let client = client(&gmlc.root).build().unwrap();
    let notify = async || {
        let request = post(gmlc.seen()[0].json()["eventNotificationUri"].as_str().unwrap());
        request.body(report(0).to_json().unwrap()).send().await.unwrap().status()
    };
    tokio::select! {
        _ = nef.inbox.deferred(&client, &nef.receiver, periodic(9, HOUR)) => panic!("the GMLC never responds"),
        status = async { until(|| gmlc.seen().len() == 1).await; notify().await } => assert_eq!(status, 204),
    }
    eventually(async || database.count("streams").await + database.count("inbox").await == 0).await;
    assert_eq!((gmlc.seen()[1].json()["ldrReference"].as_str(), notify().await.as_u16()), (Some("0a01"), 403));
}

#[tokio::test]
async fn the_latest_reader_wins_even_if_a_failover_has_undone_the_resume_before() {
    let database = Database::new().await;
    let nef = Nef::with_defaults(&database.store().await).await;
    let id = nef.open(periodic(9, HOUR)).await.id();
    let mut earlier = nef.inbox.resume(&nef.client, id).await.unwrap();
    database.execute("UPDATE ngmlc.streams SET reader = 1").await;
    let mut latest = nef.inbox.resume(&nef.client, id).await.unwrap();
    assert_eq!(earlier.consume().await.unwrap_err().kind(), ErrorKind::Lost);
    pass(&nef, &mut latest, 0..1).await;
}

#[tokio::test]
async fn a_notification_that_another_replica_could_not_store_counts_as_no_silence() {
    let database = Database::new().await;
    let [here, there] =
        [Nef::with_defaults(&database.store().await).await, Nef::with_defaults(&database.store().await).await];
    let mut session = here.open(periodic(2, SECOND)).await.grace(3 * SECOND);
    // Only the writing of notifications fails, so the reader's own replica notices nothing.
    let full_disk = "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
        CREATE TRIGGER fail BEFORE INSERT ON ngmlc.inbox FOR EACH ROW EXECUTE FUNCTION fail()";
    database.execute(full_disk).await;
    let uri = format!("http://{}/events/{}", there.receiver.local_addr(), session.id());
    let turned_away = async {
        tokio::time::sleep(2 * SECOND).await;
        let sent = std::time::Instant::now();
        assert_eq!(post(&uri).body(report(0).to_json().unwrap()).send().await.unwrap().status(), 503);
        sent
    };
    let (event, sent) = tokio::join!(next(&mut session), turned_away);
    assert_eq!(event, "overdue");
    assert!(sent.elapsed() >= 3 * SECOND, "{:?}", sent.elapsed());
}
