//! The checker behind an SCP, for whose headers and errors a GMLC must not be blamed.

use std::sync::Arc;

use axum::body::{Body, Bytes, to_bytes};
use axum::extract::Request;
use http::{HeaderMap, HeaderValue, StatusCode};
use ngmlc_sbi::plumbing::{CallOptions, Sender, SenderConfig};
use ngmlc_server::Retry;
use serde_json::json;

use super::interceptor::{Change, serve, start};
use super::{UE, assert_skipped, labelled, run};

type Reply = (StatusCode, HeaderMap, Body);

/// An error response that the SCP makes itself.
fn own_error(status: StatusCode, cause: &str) -> Reply {
    let mut headers = HeaderMap::new();
    headers.insert("server", HeaderValue::from_static("SCP-scp.example"));
    headers.insert("content-type", HeaderValue::from_static("application/problem+json"));
    (status, headers, Body::from(json!({ "status": status.as_u16(), "cause": cause }).to_string()))
}

/// Treats the headers of a response as the SCP of Open5GS does. It also drops a request's priority, and rejects a
/// query.
async fn relay(sender: Arc<Sender>, request: Request) -> Reply {
    let (mut head, body) = request.into_parts();
    let body = to_bytes(body, usize::MAX).await.unwrap();
    if head.uri.query().is_some() {
        return own_error(StatusCode::BAD_REQUEST, "INVALID_MSG_FORMAT");
    }
    let root = head.headers.remove("3gpp-sbi-target-apiroot").unwrap();
    let url = format!("{}{}", root.to_str().unwrap(), head.uri.path()).parse().unwrap();
    head.headers.remove("content-length");
    head.headers.remove("3gpp-sbi-message-priority");
    head.headers.insert("user-agent", HeaderValue::from_static("NEF"));
    let options = CallOptions { headers: Some(&head.headers), ignores_history: true, ..Default::default() };
    let (status, received, body) = match sender.raw(head.method.clone(), &url, body, options).await {
        Ok(response) => (response.status, response.headers.clone(), response.body.to_vec()),
        Err(error) => (error.status().unwrap(), error.headers().unwrap().clone(), error.body().unwrap().to_vec()),
    };
    let mut headers = HeaderMap::new();
    if let Some(media_type) = received.get("content-type") {
        headers.insert("content-type", media_type.clone());
    }
    headers.insert("server", HeaderValue::from_static("Open5GS v2.8.0"));
    headers.insert("3gpp-sbi-producer-id", HeaderValue::from_static("00000000-0000-4000-8000-000000000002"));
    (status, headers, Body::from(body))
}

#[tokio::test(flavor = "multi_thread")]
async fn a_right_gmlc_passes_strictly_behind_an_scp_that_changes_headers() {
    let (root, _simulator) = start(&[Change::Notification(|it| {
        it.headers.remove("3gpp-sbi-callback");
        it.headers.insert("user-agent", HeaderValue::from_static("GMLC"));
        it.headers.insert("via", HeaderValue::from_static("2.0 SCP-scp.example"));
    })])
    .await;
    let sender = Arc::new(Sender::new(SenderConfig::new("SCP", Retry::attempts(1))).unwrap());
    let scp = serve(axum::Router::new().fallback(move |request: Request| relay(sender.clone(), request))).await;
    let ran = run(&format!("check {root} --scp {scp} --supi {UE} --strict")).await;

    assert_eq!(ran.code, 0, "{}{}", ran.out, ran.err);
    let checks = [
        ("names itself on an error", "an SCP may have changed"),
        ("refuses a malformed priority", "an SCP may have changed"),
        ("marks notifications with 3gpp-Sbi-Callback", "an SCP may have changed"),
        ("refuses a query", "the SCP itself answers 400"),
    ];
    assert_skipped(&ran, &checks);
    assert!(labelled(&ran, "pass").contains(&("sends periodic reports", "")), "{}", ran.out);
}

#[tokio::test]
async fn a_401_without_a_challenge_fails_only_where_no_scp_can_have_dropped_it() {
    // It stands for the GMLC, and for an SCP in front of it.
    let guard = async |headers: HeaderMap, _: Bytes| {
        if headers.get("authorization").is_some_and(|value| value == "Bearer right") {
            StatusCode::FORBIDDEN
        } else {
            StatusCode::UNAUTHORIZED
        }
    };
    let root = serve(axum::Router::new().fallback(guard)).await;
    let token = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&token, "right").unwrap();
    for (flags, label) in [(String::new(), "FAIL"), (format!(" --scp {root}"), "pass")] {
        let ran = run(&format!("check {root} --supi {UE} --token-file {}{flags}", token.path().display())).await;
        let count = labelled(&ran, label).iter().filter(|it| it.0.ends_with(" token")).count();
        assert_eq!(count, 3, "{}{}", ran.out, ran.err);
    }
}

#[tokio::test]
async fn an_scp_that_relays_nothing_fails_the_first_check_and_skips_the_rest() {
    for (status, cause) in
        [(StatusCode::GATEWAY_TIMEOUT, "TARGET_NF_NOT_REACHABLE"), (StatusCode::FORBIDDEN, "UNSPECIFIED")]
    {
        let scp =
            serve(axum::Router::new().fallback(move |_: Bytes| std::future::ready(own_error(status, cause)))).await;
        let ran = run(&format!("check {scp} --scp {scp} --supi {UE}")).await;
        let failed = labelled(&ran, "FAIL");
        assert_eq!((ran.code, failed.len(), ran.out.lines().count()), (1, 1, 3), "{}", ran.out);
        assert!(failed[0].1.contains("the SCP") && failed[0].1.contains(cause), "{}", ran.out);
    }
}
