//! The receiver's streams and its handler, against a scripted GMLC.

use std::time::Duration;

use futures_util::{FutureExt, StreamExt};
use ngmlc_client::types::*;
use ngmlc_client::*;

use crate::support::*;

pub const ACCEPTED: &str = r#"{"ldrReference":"0a01"}"#;

pub fn deferred() -> InputData {
    request("ue").ldr_type(LdrType::UeAvailable)
}

pub fn group() -> InputData {
    let request = InputData::new(ExternalClientType::ValueAddedServices).ldr_type(LdrType::UeAvailable);
    request.ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap())
}

fn last(number: i64) -> EventNotifyData {
    report(number).termination_cause(TerminationCause::NormalTermination)
}

/// The status with which the receiver answers one notification.
pub async fn send(uri: &str, reports: impl IntoIterator<Item = EventNotifyData>) -> u16 {
    let batch = reports.into_iter().collect::<Option<EventNotifyDataExt>>().unwrap();
    post(uri).body(batch.to_json().unwrap()).send().await.unwrap().status().as_u16()
}

async fn open(receiver: &Receiver, request: InputData) -> (Session, String, Peer) {
    let gmlc = Peer::always(200, &[], ACCEPTED).await;
    let session = client(&gmlc.root).build().unwrap().deferred(receiver, request).await.unwrap();
    let uri = gmlc.seen()[0].json()["eventNotificationUri"].as_str().unwrap().to_owned();
    (session, uri, gmlc)
}

pub async fn numbers(session: Session) -> Vec<i64> {
    tokio::time::timeout(TEST_TIMEOUT, session.map(|report| report.up_loc_rep_stat_af.unwrap()).collect())
        .await
        .unwrap()
}

pub async fn receiver() -> Receiver {
    Receiver::builder().start().await.unwrap()
}

#[tokio::test]
async fn reports_that_overtake_the_response_are_kept_even_the_last() {
    let gmlc = Peer::start(|seen, _| async move {
        assert_eq!(seen.json().get("ldrReference"), None);
        let uri = seen.json()["eventNotificationUri"].as_str().unwrap().to_owned();
        assert_eq!(
            [send(&uri, [report(1), report(2)]).await, send(&uri, [last(3)]).await, send(&uri, [report(4)]).await],
            [204, 204, 403]
        );
        http_response(200, &[], ACCEPTED)
    });
    let gmlc = gmlc.await;
    let session = client(&gmlc.root).build().unwrap().deferred(&receiver().await, deferred()).await.unwrap();
    assert_eq!((numbers(session).await, gmlc.seen().len()), (vec![1, 2, 3], 1));
}

#[tokio::test]
async fn an_unknown_session_gets_403_and_paths_differ() {
    let receiver = receiver().await;
    let ((_a, uri, _), (_b, other, _)) = (open(&receiver, deferred()).await, open(&receiver, deferred()).await);
    let (root, id) = uri.rsplit_once('/').unwrap();
    assert!(uri != other && id.len() == 32);
    let mut stranger = report(0);
    stranger.ldr_reference = LdrReference::new("ffff").unwrap();
    for (uri, report) in
        [(format!("{root}/{}", "0".repeat(32)), report(0)), (format!("{root}/x"), report(0)), (uri.clone(), stranger)]
    {
        let (status, _, problem) = error_response(post(&uri).body(report.to_json().unwrap())).await;
        assert_eq!((status, problem["cause"].as_str()), (403, Some("LOCATION_SESSION_UNKNOWN")));
    }
    assert_eq!(error_response(post(&uri).body("{}")).await.0, 400);
}

#[tokio::test]
async fn a_slow_reader_causes_429_and_loses_nothing_that_was_acknowledged() {
    let (mut session, uri, _gmlc) = open(&Receiver::builder().buffer(3).start().await.unwrap(), deferred()).await;
    assert_eq!([send(&uri, [report(1), report(2)]).await, send(&uri, [report(3), report(4)]).await], [204, 429]);
    session.next().await;
    assert_eq!([send(&uri, [report(3), report(4)]).await, send(&uri, [report(5)]).await], [204, 429]);
    assert_eq!((&mut session).take(3).map(|it| it.up_loc_rep_stat_af.unwrap()).collect::<Vec<_>>().await, [2, 3, 4]);
    assert_eq!(send(&uri, (5..9).map(report).chain([last(9)])).await, 204);
    assert_eq!(numbers(session).await, [5, 6, 7, 8, 9]);
}

#[tokio::test]
async fn cancel_names_the_session_and_keeps_what_was_buffered() {
    let (mut session, uri, gmlc) = open(&receiver().await, deferred()).await;
    send(&uri, [report(1).lmf_identification("lmf-2")]).await;
    session.cancel().await.unwrap();
    let expected = serde_json::json!({ "supi": "ue", "hgmlcCallBackUri": uri, "ldrReference": "0a01", "lmfIdentification": "lmf-2" });
    assert_eq!((gmlc.seen()[1].json(), send(&uri, [report(2)]).await), (expected, 403));
    assert_eq!((numbers(session).await, gmlc.seen().len()), (vec![1], 2));
}

#[tokio::test]
async fn dropping_a_session_cancels_it_in_the_background() {
    let receiver = receiver().await;
    let (session, uri, gmlc) = open(&receiver, deferred()).await;
    drop(session);
    assert_eq!(send(&uri, [report(1)]).await, 403);
    until(|| gmlc.seen().last().unwrap().path.ends_with("cancel-location")).await;
}

#[tokio::test]
async fn a_group_ends_only_when_every_member_has() {
    let (session, uri, gmlc) = open(&receiver().await, group()).await;
    assert!(gmlc.seen()[0].json()["ldrReference"].as_str().unwrap().bytes().all(|byte| byte.is_ascii_hexdigit()));
    let gpsi = Gpsi::new("msisdn-12345").unwrap();
    let failed = |n| report(n).failure_cause(FailureCause::Unspecified);
    // `a` is named in two ways, and misses one report. `b` fails at once. `c` is heard of only when both have ended.
    let batches = [
        vec![report(1).supi(supi("a")).gpsi(gpsi.clone()), failed(2).supi(supi("b"))],
        vec![failed(3).supi(supi("a"))],
        vec![last(4).gpsi(gpsi)],
        vec![report(5).supi(supi("c"))],
        vec![last(6).supi(supi("c"))],
    ];
    let session = session.expect_members(3);
    for batch in batches {
        assert_eq!(send(&uri, batch).await, 204);
    }
    assert_eq!(numbers(session).await, [1, 2, 3, 4, 5, 6]);
}

#[tokio::test]
async fn a_group_of_unknown_size_stays_open_unless_quiet_is_enough() {
    let (mut session, uri, _gmlc) = open(&receiver().await, group()).await;
    send(&uri, [last(1).supi(supi("a"))]).await;
    assert!(session.next().await.is_some() && session.next().now_or_never().is_none());
    assert_eq!(send(&uri, [last(2).supi(supi("b"))]).await, 204);
    assert_eq!(numbers(session.end_when_quiet(Duration::from_millis(20))).await, [2]);
}

#[tokio::test]
async fn the_advertised_root_and_a_home_gmlcs_member_go_into_the_request() {
    assert!(Receiver::builder().bind(([0, 0, 0, 0], 0)).start().await.unwrap_err().to_string().contains("advertise"));
    let receiver = Receiver::builder().advertise("https://nef.example/in/").start().await.unwrap();
    let gmlc = Peer::always(200, &[], ACCEPTED).await;
    let session = client(&gmlc.root).build().unwrap().deferred_as_home_gmlc(&receiver, deferred()).await.unwrap();
    let sent = gmlc.seen()[0].json();
    let path = sent["hgmlcCallBackUri"].as_str().unwrap().strip_prefix("https://nef.example").unwrap();
    assert!(path.starts_with("/in/events/") && sent.get("eventNotificationUri").is_none());
    assert_eq!(send(&format!("http://{}{path}", receiver.local_addr()), [report(1)]).await, 204);
    receiver.shutdown(TEST_TIMEOUT).await;
    assert_eq!(numbers(session).await, [1]);
}

#[tokio::test]
async fn a_handler_is_acknowledged_only_after_it_succeeds_on_any_replica() {
    struct Store(std::sync::Arc<tokio::sync::Semaphore>, String);
    impl NotificationHandler for Store {
        async fn event_notify(&self, _: &Context, id: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
            self.0.acquire().await.unwrap().forget();
            match reports.iter().count() {
                _ if Some(id) != self.1.parse().ok() => Err(Cause::LocationSessionUnknown.into()),
                1 => Ok(()),
                _ => Err(Cause::NfCongestion.into()),
            }
        }
    }
    let gate = std::sync::Arc::new(tokio::sync::Semaphore::new(0));
    let start =
        async |stored: String| Receiver::builder().start_with_handler(Store(gate.clone(), stored)).await.unwrap();
    let first = start(String::new()).await;
    let callback = first.event_callback();
    let second = start(callback.id().to_string()).await;
    let uri = callback.uri().as_str().replace(&first.local_addr().to_string(), &second.local_addr().to_string());

    let mut sending = Box::pin(send(&uri, [report(1)]));
    assert!(tokio::time::timeout(Duration::from_millis(100), &mut sending).await.is_err());
    gate.add_permits(3);
    assert_eq!(
        [sending.await, send(&uri, [report(2), report(3)]).await, send(callback.uri().as_str(), [report(4)]).await],
        [204, 503, 403]
    );
}

async fn event(session: &mut Session) -> SessionEvent {
    tokio::time::timeout(TEST_TIMEOUT, session.next_event()).await.unwrap().unwrap()
}

#[tokio::test]
async fn a_refused_report_is_told_with_its_header_or_pointer_and_the_end_with_its_reason() {
    let (mut session, uri, _gmlc) = open(&receiver().await, deferred()).await;
    let undated = r#"{"ldrReference":"0a01","eventNotifyDataType":"PERIODIC","timestampOfLocationEstimate":"2030-01-01T00:00:00"}"#;
    error_response(bare_client().post(&uri).body(undated)).await;
    error_response(post(&uri).body(undated)).await;
    send(&uri, [report(1).termination_cause(TerminationCause::TerminationByUe)]).await;
    for fault in ["header: Content-Type", "/timestampOfLocationEstimate"] {
        let SessionEvent::Refused(problem) = event(&mut session).await else { panic!() };
        assert_eq!(problem.details().invalid_params.as_ref().unwrap()[0].param, fault);
    }
    let by_ue = EndReason::Terminated(Some(TerminationCause::TerminationByUe));
    let rest: Vec<_> = session.events().collect().await;
    assert!(
        matches!(&rest[..], [SessionEvent::Report(_), SessionEvent::Ended(reason)] if *reason == by_ue),
        "{rest:?}"
    );
    assert_eq!((session.next().await, session.end_reason(), session.is_delivered()), (None, Some(by_ue), false));
}

/// Collects `Overdue` events until a day passes without any event. Each gives the silence in seconds, rounded to 100,
/// and whether the session is past its end.
async fn overdue_events(session: &mut Session) -> Vec<(u64, bool)> {
    tokio::time::pause();
    let mut told = Vec::new();
    while let Ok(event) = tokio::time::timeout(Duration::from_secs(86_400), session.next_event()).await {
        if let Some(SessionEvent::Overdue(overdue)) = event {
            told.push(((overdue.silence().as_secs_f64() / 100.0).round() as u64 * 100, overdue.is_past_end()));
        }
    }
    tokio::time::resume();
    told
}

#[tokio::test]
async fn overdue_follows_from_the_request_and_is_no_end() {
    let every = |amount| request("ue").periodic(PeriodicEventInfo::every(Duration::from_secs(1000), amount).unwrap());
    let motion = MotionEventInfo::new(LinearDistance::MIN)
        .maximum_interval(MaximumInterval::new(600).unwrap())
        .reporting_duration(ReportingDuration::new(2000).unwrap());
    let in_an_hour = DateTime::try_from(std::time::SystemTime::now() + Duration::from_secs(3600)).unwrap();
    let cases = [
        (every(Some(3)), vec![(1100, false), (3100, true)]),
        (every(None), vec![(1100, false)]),
        (every(Some(1)).scheduled_loc_time(in_an_hour), vec![(1100, true)]),
        (request("ue").ldr_type(LdrType::Motion).motion_event_info(motion), vec![(700, false), (2100, true)]),
        (deferred(), vec![]),
    ];
    for (request, expected) in cases {
        let (session, ..) = open(&receiver().await, request).await;
        let mut session = session.grace(Duration::from_secs(100));
        assert_eq!((overdue_events(&mut session).await, session.end_reason()), (expected, None));
    }

    let (mut session, uri, _gmlc) = open(&receiver().await, every(Some(3))).await;
    send(&uri, [report(1), report(2)]).await;
    assert_eq!(overdue_events(&mut session).await, [(1000, true)]);
}

#[tokio::test]
async fn on_request_a_session_ends_when_it_is_overdue_or_delivered_and_is_then_cancelled() {
    let twice = request("ue").periodic(PeriodicEventInfo::every(Duration::from_millis(1), Some(2)).unwrap());
    for (reports, reason) in [(1, EndReason::Overdue), (2, EndReason::Completed)] {
        let (session, uri, gmlc) = open(&receiver().await, twice.clone()).await;
        send(&uri, (0..reports).map(report)).await;
        let mut session = session.grace(Duration::ZERO).end_when_overdue().end_when_delivered();
        assert_eq!((&mut session).count().await, reports as usize);
        session.cancel().await.unwrap();
        assert_eq!((session.end_reason(), gmlc.seen().len()), (Some(reason), 2));
    }
}

#[tokio::test]
async fn the_entries_for_related_ues_are_one_report_and_two_names_are_one_member() {
    let twice =
        |request: InputData| request.periodic(PeriodicEventInfo::every(Duration::from_secs(1), Some(2)).unwrap());
    let (session, uri, _gmlc) = open(&receiver().await, twice(request("ue"))).await;
    for is_delivered in [false, true] {
        send(&uri, ["a", "b"].map(|other| report(0).related_application_layer_id(other))).await;
        assert_eq!(session.is_delivered(), is_delivered);
    }

    let (session, uri, _gmlc) = open(&receiver().await, twice(group())).await;
    let gpsi = Gpsi::new("msisdn-12345").unwrap();
    send(&uri, [report(1).supi(supi("a")), report(2).gpsi(gpsi.clone()), last(3).supi(supi("a")).gpsi(gpsi)]).await;
    assert_eq!(numbers(session.expect_members(1)).await, [1, 2, 3]);
}

#[tokio::test]
async fn an_update_for_an_unknown_subscription_gets_404() {
    let gmlc = Peer::always(204, &[], "").await;
    let receiver = receiver().await;
    drop(client(&gmlc.root).build().unwrap().subscribe(&receiver, supi("ue")).await.unwrap());
    struct Forgetful;
    impl NotificationHandler for Forgetful {
        async fn location_update_notify(
            &self,
            _: &Context,
            _: CallbackId,
            _: LocUpdateNotification,
        ) -> Result<(), Problem> {
            Err(Cause::LocationSessionUnknown.into())
        }
    }
    let handled = Receiver::builder().start_with_handler(Forgetful).await.unwrap();
    let dropped = gmlc.seen()[0].json()["notifURI"].as_str().unwrap().to_owned();
    for uri in [dropped.clone(), dropped + "0", handled.update_callback().uri().to_string()] {
        let (status, _, problem) = error_response(post(&uri).body(update().to_json().unwrap())).await;
        assert_eq!((status, problem["cause"].as_str()), (404, Some("SUBSCRIPTION_NOT_FOUND")));
    }
}
