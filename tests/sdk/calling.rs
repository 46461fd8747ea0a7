//! What a client sends, and how it handles each kind of response.

use std::sync::Arc;
use std::time::{Duration, Instant};

use ngmlc_client::headers::{ProducerId, SbiHeader};
use ngmlc_client::types::*;
use ngmlc_client::{Cause, Client, Error, ErrorKind, Limits, Message};
use parking_lot::Mutex;
use serde_json::json;

use crate::support::*;

const PROBLEM: (&str, &str) = ("content-type", "application/problem+json; charset=utf-8");

async fn failure(peer: &Peer) -> Error {
    client(&peer.root).build().unwrap().provide_location(&request("ue")).await.unwrap_err()
}

#[tokio::test]
async fn each_operation_goes_to_its_path_below_the_prefix_over_http2() {
    let peer = Peer::always(200, &[], "{}").await;
    let gmlc = client(&format!("{}/core/gmlc/", peer.root)).instance_id(INSTANCE.parse().unwrap()).build().unwrap();
    let mut emergency = request("ue");
    emergency.external_client_type = ExternalClientType::EmergencyServices;
    gmlc.provide_location(&emergency).await.unwrap();
    gmlc.cancel_location(&CancelLocData::new("http://a", LdrReference::new("0a").unwrap()).supi(supi("ue")))
        .await
        .unwrap();
    gmlc.location_update(&LocUpdateData::from_json(update().to_json().unwrap()).unwrap()).await.unwrap();
    gmlc.location_update_subscribe(
        &LocUpdateSubs::new(NfInstanceId::new(INSTANCE).unwrap(), "http://a").supi(supi("ue")),
    )
    .await
    .unwrap();
    gmlc.privacy_check_id_mapping(&PrivacyCheckIdMappingReqData::new().app_layer_ids(["ue-1"])).await.unwrap();

    let paths = [
        "provide-location",
        "cancel-location",
        "location-update",
        "loc-update-subs",
        "perform-privacy-check-id-mapping",
    ];
    assert!(
        peer.seen()
            .iter()
            .map(|seen| seen.path.clone())
            .eq(paths.map(|path| format!("/core/gmlc/ngmlc-loc/v1/{path}")))
    );
    let [first, second, ..] = &peer.seen()[..] else { panic!() };
    assert_eq!((first.version, first.body.to_vec()), (http::Version::HTTP_2, emergency.to_json().unwrap()));
    assert_eq!(
        (first.headers["user-agent"].to_str().unwrap(), first.headers.get("api-version")),
        (format!("NEF-{INSTANCE}").as_str(), None)
    );
    assert_eq!([first, second].map(|seen| seen.headers["3gpp-sbi-message-priority"].clone()), ["1", "24"]);
}

#[tokio::test]
async fn invalid_input_and_settings_are_refused_before_anything_is_sent() {
    let peer = Peer::always(200, &[], "{}").await;
    let error = client(&peer.root)
        .build()
        .unwrap()
        .provide_location(&request("ue").ldr_type(LdrType::Motion))
        .await
        .unwrap_err();
    assert_eq!(
        (error.kind(), error.invalid().unwrap().pointers(), peer.seen().len()),
        (ErrorKind::InvalidInput, &["/motionEventInfo".to_owned()][..], 0)
    );
    for root in ["gmlc:8080", "ftp://gmlc", "http://user@gmlc", "http://gmlc?x", "http://gm lc", ""] {
        assert!(Client::builder(root).build().unwrap_err().to_string().contains("apiRoot"), "{root}");
    }
}

#[tokio::test]
async fn an_unreadable_answer_keeps_its_status_and_bytes() {
    let answers = [
        (404, "404 page not found"),
        (401, r#"{"error":"no"}"#),
        (200, ""),
        (200, "null"),
        (200, r#"{"altitude":1e9}"#),
        (302, ""),
        (599, "?"),
    ];
    for (status, body) in answers {
        let error = failure(&Peer::always(status, &[("content-type", "application/json")], body).await).await;
        assert_eq!(
            (error.kind(), error.status().unwrap().as_u16(), error.body().unwrap()),
            (ErrorKind::Unreadable, status, body.as_bytes())
        );
        assert_eq!(error.may_have_been_processed(), matches!(status, 200 | 599));
    }
    let large = Peer::always(200, &[], &" ".repeat(100_000)).await;
    let limited = client(&large.root).limits(Limits::new().max_body_bytes(1000)).build().unwrap();
    assert_eq!(limited.provide_location(&request("ue")).await.unwrap_err().body().unwrap().len(), 1000);
}

#[tokio::test]
async fn a_problem_is_read_under_either_media_type_and_keeps_an_unknown_cause() {
    let error =
        failure(&Peer::always(403, &[("content-type", "application/json")], r#"{"cause":"DETACHED_USER"}"#).await)
            .await;
    assert_eq!(error.cause(), Some(Cause::DetachedUser));
    let error = failure(&Peer::always(499, &[PROBLEM], r#"{"cause":"LATER_CAUSE","detail":"imsi-1"}"#).await).await;
    assert_eq!(
        (error.kind(), error.cause(), error.to_string().as_str()),
        (ErrorKind::Problem, None, "refused with 499 LATER_CAUSE")
    );
}

#[tokio::test]
async fn only_429_and_503_are_repeated_and_not_when_that_is_forbidden() {
    let no_retry = ("3gpp-sbi-response-info", "request-retransmitted=true; no-retry=true");
    for (status, header, tries) in [
        (429, PROBLEM, 3),
        (503, PROBLEM, 3),
        (503, no_retry, 1),
        (500, PROBLEM, 1),
        (504, PROBLEM, 1),
        (502, PROBLEM, 1),
    ] {
        let peer = Peer::always(status, &[header], "{}").await;
        assert_eq!((failure(&peer).await.status().unwrap().as_u16(), peer.seen().len()), (status, tries));
    }
}

#[tokio::test]
async fn retry_after_is_honoured_unless_it_lies_beyond_the_deadline() {
    let peer = Peer::start(|_, count| async move {
        if count == 0 { http_response(503, &[("retry-after", "1")], "") } else { http_response(200, &[], "{}") }
    })
    .await;
    let start = Instant::now();
    client(&peer.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert!(start.elapsed() >= Duration::from_secs(1));
    let peer = Peer::always(429, &[("retry-after", "3600")], "").await;
    assert_eq!((failure(&peer).await.retry_after(), peer.seen().len()), (Some(Duration::from_secs(3600)), 1));
}

#[tokio::test]
async fn a_call_fails_over_and_then_stays_with_the_gmlc_that_answered() {
    let ((dead, _socket), busy, good) =
        (closed_port(), Peer::always(503, &[("retry-after", "3600")], "").await, Peer::always(200, &[], "{}").await);
    let gmlc = client(&dead).fallback(&busy.root).fallback(&good.root).build().unwrap();
    for _ in 0..3 {
        gmlc.provide_location(&request("ue")).await.unwrap();
    }
    assert_eq!((busy.seen().len(), good.seen().len()), (1, 3));
    let error = client(&dead).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(
        (error.kind(), error.may_have_been_processed(), error.is_retryable()),
        (ErrorKind::Transport, false, true)
    );
}

#[tokio::test]
async fn a_timeout_proves_nothing_so_only_the_next_call_goes_elsewhere() {
    let silent = Peer::silent().await;
    let good = Peer::always(200, &[], "{}").await;
    let gmlc = client(&silent.root).fallback(&good.root).build().unwrap();
    let error = gmlc.with_timeout(Duration::from_millis(300)).provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(
        (error.is_timeout(), error.may_have_been_processed(), error.is_retryable(), good.seen().len()),
        (true, true, false, 0)
    );
    gmlc.provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn redirects_are_followed_until_they_loop_or_run_on() {
    let hop = |status, location: &str| http_response(status, &[("location", location)], "");
    let chain = Peer::start(move |_, count| async move {
        [hop(307, "/a"), hop(308, "b"), http_response(200, &[], "{}")].into_iter().nth(count).unwrap()
    })
    .await;
    client(&chain.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert!(
        chain
            .seen()
            .iter()
            .map(|seen| (seen.path.as_str(), seen.json()))
            .eq([PATH, "/a", "/b"].map(|path| (path, json!(request("ue")))))
    );

    let looping =
        Peer::start(move |seen, _| async move { hop(307, if seen.path == PATH { "/a" } else { PATH }) }).await;
    let endless = Peer::start(move |_, count| async move { hop(307, &format!("/{count}")) }).await;
    for (peer, hops) in [
        (looping, 2),
        (endless, 9),
        (Peer::always(307, &[], "").await, 1),
        (Peer::always(308, &[("location", "file:///x")], "").await, 1),
    ] {
        assert_eq!((failure(&peer).await.kind(), peer.seen().len()), (ErrorKind::Redirect, hops));
    }
}

#[tokio::test]
async fn through_an_scp_the_target_is_a_header_and_an_scp_redirect_keeps_it() {
    let second = Peer::always(200, &[("3gpp-sbi-producer-id", &format!("nfinst={INSTANCE}"))], "{}").await;
    let unused = Peer::silent().await;
    let producers = Arc::new(Mutex::new(Vec::new()));
    for (cause, member) in [("SCP_REDIRECTION", "targetScp"), ("SEPP_REDIRECTION", "targetSepp")] {
        let first = Peer::always(
            307,
            &[("location", &unused.root)],
            &json!({ "cause": cause, member: second.root }).to_string(),
        )
        .await;
        let seen = producers.clone();
        let gmlc = client(&format!("{}/west", unused.root)).scp(format!("{}/scp", first.root));
        let gmlc =
            gmlc.on_response(move |_, headers| seen.lock().extend(ProducerId::read(headers).unwrap())).build().unwrap();
        gmlc.provide_location(&request("ue")).await.unwrap();
        for (seen, prefix) in [(first.seen().pop().unwrap(), "/scp"), (second.seen().pop().unwrap(), "")] {
            assert_eq!(
                (seen.path, seen.headers["3gpp-sbi-target-apiroot"].to_str().unwrap()),
                (format!("{prefix}{PATH}"), format!("{}/west", unused.root).as_str())
            );
        }
    }
    assert_eq!((producers.lock()[1].instance().as_str(), unused.seen().len()), (INSTANCE, 0));
}

#[tokio::test]
async fn a_query_survives_a_redirect_and_an_scp() {
    let scp = Peer::start(|_, count| async move {
        if count == 0 {
            http_response(307, &[("location", "/moved?a=1&b=%20")], "")
        } else {
            http_response(200, &[], "{}")
        }
    });
    let scp = scp.await;
    client("http://gmlc.invalid").scp(&scp.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
    let last = scp.seen().pop().unwrap();
    assert_eq!((last.path.as_str(), last.query.as_deref()), ("/moved", Some("a=1&b=%20")));
}

async fn peer_with_encoding(status: u16, coding: &'static str, body: Vec<u8>) -> Peer {
    let respond =
        move || http::Response::builder().status(status).header("content-encoding", coding).body(body.clone().into());
    Peer::start(move |_, _| std::future::ready(respond().unwrap())).await
}

#[tokio::test]
async fn gzip_is_offered_and_read_within_the_body_limit() {
    let padded = |length: usize| gzip(&(r#"{"supi":"ue"}"#.to_owned() + &" ".repeat(length - 13)));
    let call = async |peer: &Peer| {
        let gmlc = client(&peer.root).limits(Limits::new().max_body_bytes(50_000)).build().unwrap();
        gmlc.provide_location(&request("ue")).await
    };
    let peer = peer_with_encoding(200, "GZip", padded(50_000)).await;
    assert_eq!(call(&peer).await.unwrap().supi, Some(supi("ue")));
    assert_eq!(peer.seen()[0].headers["accept-encoding"], "gzip");
    let refusal = call(&peer_with_encoding(403, "gzip", gzip(r#"{"cause":"DETACHED_USER"}"#)).await).await.unwrap_err();
    assert_eq!(refusal.cause(), Some(Cause::DetachedUser));

    let cases = [
        ("gzip", padded(50_001), "without its gzip, the body is larger than the limit"),
        ("gzip", padded(100)[..20].to_vec(), "its gzip is damaged"),
        ("br", b"\x1b".to_vec(), "its Content-Encoding is br"),
    ];
    for (coding, body, words) in cases {
        let error = call(&peer_with_encoding(200, coding, body).await).await.unwrap_err();
        assert!(error.kind() == ErrorKind::Unreadable && error.to_string().contains(words), "{error}");
    }
}

#[tokio::test]
async fn an_api_root_that_has_the_apis_own_path_gets_a_hint() {
    let peer = Peer::always(404, &[], "").await;
    let gmlc = client(&format!("{}/ngmlc-loc/v1", peer.root)).build().unwrap();
    assert!(gmlc.provide_location(&request("ue")).await.unwrap_err().to_string().contains("ends before /ngmlc-loc"));
    assert!(!failure(&peer).await.to_string().contains("ends before"));
}
