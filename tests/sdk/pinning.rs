//! A session is pinned to the GMLC that holds it, and only that GMLC's responses about it count. A request for a
//! session that fails leaves no session behind.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_client::*;
use tokio::sync::Semaphore;

use crate::sessions::{ACCEPTED, deferred, group, numbers, receiver, send};
use crate::support::*;

const UNKNOWN: &str = r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#;
const TARGET: &str = "3gpp-sbi-target-apiroot";

fn cancellations(peer: &Peer) -> Vec<RecordedRequest> {
    peer.seen().into_iter().filter(|seen| seen.path.ends_with("/cancel-location")).collect()
}

fn callback(request: &RecordedRequest) -> String {
    request.json()["eventNotificationUri"].as_str().unwrap().to_owned()
}

/// Accepts a session, and answers its cancellations with these statuses in turn, and then always with the last.
async fn holder(statuses: &'static [u16]) -> Peer {
    Peer::start(move |_, count| async move {
        match count.checked_sub(1).map(|index| statuses[index.min(statuses.len() - 1)]) {
            None => http_response(200, &[], ACCEPTED),
            Some(status) => http_response(status, &[], if status == 403 { UNKNOWN } else { "" }),
        }
    })
    .await
}

#[tokio::test]
async fn a_fallbacks_word_ends_no_session() {
    let cases = [(&[503, 204][..], Some(EndReason::Cancelled)), (&[503], None), (&[403], Some(EndReason::Gone))];
    for (statuses, reason) in cases {
        let first = holder(statuses).await;
        let fallback = Peer::always(403, &[], UNKNOWN).await;
        let gmlc = client(&first.root).fallback(&fallback.root).build().unwrap();
        let mut session = gmlc.deferred(&receiver().await, deferred()).await.unwrap();
        assert_eq!((session.cancel().await.is_ok(), session.end_reason()), (reason.is_some(), reason));
        assert_eq!(fallback.seen().len(), 0);
    }
}

#[tokio::test]
async fn a_gmlc_that_has_reported_holds_the_session_whatever_it_answers() {
    for status in [503, 307] {
        let fallback = holder(&[204]).await;
        let location = format!("{}{PATH}", fallback.root);
        let first = Peer::start(move |seen, count| {
            let location = location.clone();
            async move {
                if count > 0 {
                    return http_response(204, &[], "");
                }
                let body = report(1).to_json().unwrap();
                assert_eq!(post(&callback(&seen)).body(body).send().await.unwrap().status(), 204);
                http_response(status, &[("location", &location)], "")
            }
        });
        let first = first.await;
        let gmlc = client(&first.root).fallback(&fallback.root).build().unwrap();
        let error = gmlc.deferred(&receiver().await, deferred()).await.unwrap_err();
        Session::recover(&error).unwrap().cancel().await.unwrap();
        assert_eq!((cancellations(&first).len(), fallback.seen().len()), (1, 0));
    }
}

#[tokio::test]
async fn a_success_that_confirms_nothing_is_no_cancellation() {
    for (body, is_cancelled) in [("", true), ("{}", true), ("<html>", false), (UNKNOWN, false)] {
        let peer =
            Peer::start(
                move |_, count| async move { http_response(200, &[], if count == 0 { ACCEPTED } else { body }) },
            );
        let gmlc = client(&peer.await.root).build().unwrap();
        let receiver = receiver().await;
        let mut session = gmlc.deferred(&receiver, deferred()).await.unwrap();
        assert_eq!(session.cancel().await.is_ok(), is_cancelled, "{body}");
        assert_eq!(session.end_reason(), is_cancelled.then_some(EndReason::Cancelled));
    }
}

#[tokio::test]
async fn after_a_redirect_a_stored_key_leads_to_the_holder_without_the_token() {
    let second = holder(&[204]).await;
    let first = Peer::always(307, &[("location", &format!("{}/west{PATH}", second.root))], "").await;
    let build = || client(&first.root).token_source(Token::new("secret")).build().unwrap();
    let request = deferred().event_notification_uri("http://nef/events/1");
    let stored = build().start_session(&request).await.unwrap().key.unwrap().to_json();

    let key = SessionKey::from_json(stored).unwrap();
    build().cancel_session(&key).await.unwrap();
    let [cancellation] = &cancellations(&second)[..] else { panic!() };
    assert_eq!((key.gmlc().unwrap(), first.seen().len()), (format!("{}/west", second.root), 1));
    assert_eq!(cancellation.path, "/west/ngmlc-loc/v1/cancel-location");
    assert_eq!(cancellation.headers.get("authorization"), None);
}

#[tokio::test]
async fn an_scps_choice_holds_the_session_and_a_later_choice_is_not_believed() {
    let scp = Peer::start(|_, count| async move {
        match count {
            0 => http_response(200, &[(TARGET, "http://second.invalid")], ACCEPTED),
            1 => http_response(403, &[(TARGET, "http://third.invalid")], UNKNOWN),
            2 => http_response(204, &[(TARGET, "http://third.invalid")], ""),
            _ => http_response(204, &[], ""),
        }
    });
    let scp = scp.await;
    let gmlc = client("http://first.invalid").scp(&scp.root).token_source(Token::new("secret")).build().unwrap();
    let mut session = gmlc.deferred(&receiver().await, deferred()).await.unwrap();
    for _ in 0..2 {
        assert_eq!((session.cancel().await.unwrap_err().kind(), session.end_reason()), (ErrorKind::Redirect, None));
    }
    session.cancel().await.unwrap();
    for seen in cancellations(&scp) {
        assert_eq!([&seen.headers[TARGET], &seen.headers["authorization"]], ["http://second.invalid", "Bearer secret"]);
    }
}

#[tokio::test]
async fn identifiers_that_name_no_gmlc_are_put_to_each() {
    let released = r#"{"supi":"ue","hgmlcCallBackUri":"http://nef/events/1","ldrReference":"0a01"}"#;
    let key = SessionKey::from_json(released).unwrap();
    for (first, second, status) in
        [(403, 204, None), (403, 403, Some(403)), (503, 403, Some(503)), (403, 503, Some(503))]
    {
        let peer = async |status| Peer::always(status, &[], if status == 403 { UNKNOWN } else { "" }).await;
        let gmlc = client(&peer(first).await.root).fallback(peer(second).await.root).build().unwrap();
        assert_eq!(gmlc.cancel_session(&key).await.err().map(|error| error.status().unwrap().as_u16()), status);
    }
}

#[test]
fn a_key_of_format_1_opens_and_a_later_format_is_refused() {
    let stored = r#"{"format":1,"gmlc":{"apiRoot":"https://gmlc/a","instance":null,"trusted":true},
        "cancellation":{"supi":"ue","hgmlcCallBackUri":"http://nef/events/1","ldrReference":"0a01"}}"#;
    let key = SessionKey::from_json(stored).unwrap();
    assert_eq!((key.gmlc().unwrap().as_str(), key.cancellation().ldr_reference.as_str()), ("https://gmlc/a", "0a01"));
    assert_eq!(SessionKey::from_json(key.to_json()).unwrap(), key);
    assert!(SessionKey::from_json(stored.replace(":1,", ":2,")).unwrap_err().to_string().contains("later release"));
}

/// A GMLC that first sends a report if `reports` is set, and responds only once it has a permit from `gate`.
/// Cancellations get 204.
async fn gated_gmlc(reports: bool, status: u16, gate: Arc<Semaphore>) -> Peer {
    Peer::start(move |seen, count| {
        let gate = gate.clone();
        async move {
            if count > 0 {
                return http_response(204, &[], "");
            } else if reports {
                assert_eq!(send(&callback(&seen), [report(1)]).await, 204);
            }
            gate.acquire().await.unwrap().forget();
            http_response(status, &[], ACCEPTED)
        }
    })
    .await
}

#[tokio::test]
async fn when_opening_fails_after_a_report_the_caller_gets_it_and_can_cancel() {
    for (status, permits) in [(200, 0), (400, 1)] {
        let gmlc = gated_gmlc(true, status, Arc::new(Semaphore::new(permits))).await;
        let client = client(&gmlc.root).timeout(Duration::from_secs(2)).build().unwrap();
        let error = client.deferred(&receiver().await, deferred()).await.unwrap_err();
        let uri = callback(&gmlc.seen()[0]);
        assert_eq!(send(&uri, [report(2)]).await, 429);

        let mut session = Session::recover(&error).unwrap();
        assert!(Session::recover(&error).is_none());
        assert_eq!(send(&uri, [report(2)]).await, 204);
        session.cancel().await.unwrap();
        assert_eq!((session.end_reason(), numbers(session).await), (Some(EndReason::Cancelled), vec![1, 2]));
    }
}

#[tokio::test]
async fn an_error_holds_a_session_only_if_there_may_be_one_and_cancels_it_when_it_is_dropped() {
    for (status, may_exist) in [(403, false), (504, true)] {
        let gmlc = gated_gmlc(false, status, Arc::new(Semaphore::new(1))).await;
        let error = client(&gmlc.root).build().unwrap().deferred(&receiver().await, group()).await.unwrap_err();
        if may_exist {
            drop(error);
            until(|| cancellations(&gmlc).len() == 1).await;
        } else {
            assert!(Session::recover(&error).is_none());
        }
    }
}

#[tokio::test]
async fn dropping_the_opening_future_cancels_the_session_once_its_reference_is_known() {
    // The `ldrReference` is known from the request, from a report, or only from the response.
    for (request, reports, answers) in [(group(), false, 0), (deferred(), true, 0), (deferred(), false, 1)] {
        let gate = Arc::new(Semaphore::new(0));
        let gmlc = gated_gmlc(false, 200, gate.clone()).await;
        let client = client(&gmlc.root).timeout(TEST_TIMEOUT * 10).build().unwrap();
        let receiver = receiver().await;
        let mut opening = Box::pin(client.deferred(&receiver, request));
        tokio::select! {
            _ = &mut opening => panic!(),
            () = until(|| gmlc.seen().len() == 1) => {}
        }
        if reports {
            assert_eq!(send(&callback(&gmlc.seen()[0]), [report(1)]).await, 204);
        }
        drop(opening);
        gate.add_permits(answers);
        until(|| cancellations(&gmlc).len() == 1).await;
        assert_eq!(send(&callback(&gmlc.seen()[0]), [report(2)]).await, 403);
    }
}
