//! The conformance checker against the simulator, into which one fault at a time is built.

use std::sync::Arc;

use axum::body::{Body, to_bytes};
use axum::extract::Request;
use axum::middleware::{Next, from_fn};
use axum::response::Response;
use ngmlc_sandbox::{Scenario, Simulator};
use ngmlc_server::{AllowList, Notifier, Server};
use serde_json::{Value, json};

use super::*;

pub async fn serve(service: axum::Router) -> String {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let root = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async { axum::serve(listener, service).await });
    root
}

/// Where a fault strikes.
#[derive(Clone, Copy)]
enum Fault {
    /// Answers 204 to a cancellation, and does nothing.
    NeverCancels,
    /// Changes a request's JSON before the simulator sees it.
    Request(fn(&mut Value)),
    /// Changes an answer, given the request's path.
    Answer(fn(&str, &mut http::response::Parts, &mut Value)),
    /// Changes a notification's JSON.
    Notification(fn(&mut Value)),
}

async fn rewrite(request: Request, change: impl FnOnce(&mut Value)) -> Request {
    let (mut head, body) = request.into_parts();
    let bytes = to_bytes(body, usize::MAX).await.unwrap();
    head.headers.remove("content-length");
    let Ok(original) = serde_json::from_slice::<Value>(&bytes) else { return Request::from_parts(head, bytes.into()) };
    let mut json = original.clone();
    change(&mut json);
    Request::from_parts(head, if json == original { bytes.into() } else { json.to_string().into() })
}

/// An SCP for the simulator's notifications, which changes them on the way.
async fn meddling_scp(change: fn(&mut Value)) -> String {
    let config = ngmlc_sbi::plumbing::SenderConfig::new("SCP", ngmlc_server::Retry::attempts(1));
    let sender = Arc::new(ngmlc_sbi::plumbing::Sender::new(config).unwrap());
    let relay = async move |request: Request| {
        let (head, body) = rewrite(request, change).await.into_parts();
        let url = format!("{}{}", head.headers["3gpp-sbi-target-apiroot"].to_str().unwrap(), head.uri.path())
            .parse()
            .unwrap();
        let options = ngmlc_sbi::plumbing::CallOptions { headers: Some(&head.headers), ..Default::default() };
        sender
            .raw(head.method.clone(), &url, to_bytes(body, usize::MAX).await.unwrap(), options)
            .await
            .map_or(http::StatusCode::BAD_GATEWAY, |it| it.status)
    };
    serve(axum::Router::new().fallback(relay)).await
}

async fn start(fault: Fault) -> (String, Simulator) {
    let mut notifier = Notifier::builder(AllowList::loopback());
    if let Fault::Notification(change) = fault {
        notifier = notifier.scp(meddling_scp(change).await);
    }
    let simulator = Simulator::new(Scenario::built_in(), 1.0, notifier.build().unwrap()).unwrap();
    let meddle = move |request: Request, next: Next| async move {
        let path = request.uri().path().to_owned();
        match fault {
            Fault::Request(change) => next.run(rewrite(request, change).await).await,
            Fault::Answer(change) => {
                let (mut head, body) = next.run(request).await.into_parts();
                let mut json =
                    serde_json::from_slice(&to_bytes(body, usize::MAX).await.unwrap()).unwrap_or(Value::Null);
                head.headers.remove("content-length");
                change(&path, &mut head, &mut json);
                Response::from_parts(head, if json.is_null() { Body::empty() } else { json.to_string().into() })
            }
            Fault::NeverCancels if path.ends_with("cancel-location") => {
                axum::response::IntoResponse::into_response(http::StatusCode::NO_CONTENT)
            }
            _ => next.run(request).await,
        }
    };
    let service = Server::builder(simulator.clone()).allow_unauthorized(true).into_service().unwrap();
    (serve(axum::Router::new().fallback_service(service).layer(from_fn(meddle))).await, simulator)
}

fn remove(json: &mut Value, member: &str) {
    json.as_object_mut().unwrap().remove(member);
}

fn set_status(head: &mut http::response::Parts, from: u16, to: u16) {
    if head.status == from {
        head.status = to.try_into().unwrap();
    }
}

/// Each fault, with the checks that must fail for it and no others, and words from the first failure's reason.
const FAULTS: &[(Fault, &[&str], &str)] = &[
    (
        Fault::Answer(|_, _, json| {
            json.pointer_mut("/locationEstimate/point/lat").into_iter().for_each(|it| *it = json!(91))
        }),
        &["locates the UE"],
        "/locationEstimate/point/lat",
    ),
    (
        Fault::Answer(|_, head, _| set_status(head, 415, 400)),
        &["refuses another media type"],
        "expected 415, received 400",
    ),
    (
        Fault::Answer(|_, head, _| {
            drop(
                (head.status == 501)
                    .then(|| head.headers.insert("content-type", "application/json".try_into().unwrap())),
            )
        }),
        &["refuses an unknown LDR type"],
        "expected application/problem+json, received application/json",
    ),
    (
        Fault::Answer(|path, head, json| {
            if path.ends_with("cancel-location") && head.status == 403 {
                json["cause"] = json!("UNSPECIFIED");
            }
        }),
        &["refuses to cancel an unknown session"],
        "expected 403 LOCATION_SESSION_UNKNOWN, received 403 UNSPECIFIED",
    ),
    (
        Fault::Answer(|path, head, _| set_status(head, if path.ends_with("loc-update-subs") { 204 } else { 0 }, 201)),
        &["takes a subscription to location updates"],
        "received 201",
    ),
    (
        Fault::Request(|json| json.get("vendorSpecific-032473").cloned().into_iter().for_each(|it| json["supi"] = it)),
        &["ignores an unknown member"],
        "received 400",
    ),
    (Fault::Request(|json| remove(json, "extGroupId")), &["refuses a UE and a group together"], "received 200"),
    (
        Fault::Request(|json| {
            if json["ldrType"] == "PERIODIC" && json["periodicEventInfo"].is_null() {
                json["periodicEventInfo"] = json!({ "reportingAmount": 99, "reportingInterval": 99 });
            }
        }),
        &["refuses PERIODIC without its event info"],
        "received 200",
    ),
    (
        Fault::Request(|json| {
            json.pointer_mut("/periodicEventInfo/reportingAmount")
                .filter(|it| **it == 2)
                .into_iter()
                .for_each(|it| *it = json!(1))
        }),
        &["sends as many reports as were asked for"],
        "expected 2, received 1",
    ),
    (Fault::Notification(|json| remove(json, "terminationCause")), &["ends with a terminationCause"], "received none"),
    (
        Fault::Notification(|json| json["ldrReference"] = json!("ffff")),
        &["gives each report the session's ldrReference"],
        "received ffff",
    ),
    (
        Fault::Notification(|json| remove(json, "eventNotifyDataType")),
        &["sends valid notifications"],
        "/eventNotifyDataType",
    ),
];

fn failures(ran: &Ran) -> Vec<(&str, &str)> {
    ran.out.lines().filter_map(|line| line.strip_prefix("FAIL")?[24..].split_once(": ")).collect()
}

#[tokio::test]
async fn each_fault_fails_its_own_check_for_its_own_reason_and_no_session_is_left() {
    let mut runs = tokio::task::JoinSet::new();
    for (fault, names, reason) in FAULTS {
        runs.spawn(async move {
            let (root, simulator) = start(*fault).await;
            let ran = run(&format!("check {root} --supi {UE}")).await;
            let (failed, reasons): (Vec<_>, Vec<_>) = failures(&ran).into_iter().unzip();
            assert!(ran.code == 1 && failed == *names && reasons[0].contains(reason), "{names:?}:\n{}", ran.out);
            assert_eq!(simulator.sessions(), 0);
        });
    }
    runs.join_all().await;
}

#[tokio::test]
async fn a_gmlc_that_only_pretends_to_cancel_and_ignores_tokens_is_caught() {
    let (root, _) = start(Fault::NeverCancels).await;
    let token = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&token, "any").unwrap();
    let ran = run(&format!("check {root} --supi {UE} --token-file {}", token.path().display())).await;
    let failed: Vec<_> = failures(&ran).into_iter().map(|(name, _)| name).collect();
    for name in [
        "stops reporting when cancelled",
        "refuses a request with no token",
        "refuses an unsigned token",
        "refuses a wrongly signed token",
    ] {
        assert!(failed.contains(&name), "{name}:\n{}", ran.out);
    }
}

#[tokio::test]
async fn what_only_should_be_so_is_a_warning_and_the_junit_file_says_the_same() {
    let (root, _) =
        start(Fault::Answer(|_, head, _| drop(head.headers.insert("server", "<b>&\"".try_into().unwrap())))).await;
    let file = tempfile::NamedTempFile::new().unwrap();
    let ran = run(&format!("check {root} --supi {UE} --junit {}", file.path().display())).await;
    assert!(ran.code == 0 && ran.out.contains("0 failed, 1 warned, 3 skipped"), "{}", ran.out);
    let xml = std::fs::read_to_string(file.path()).unwrap();
    assert!(
        xml.contains("received &lt;b&gt;&amp;") && xml.matches("<testcase").count() == ran.out.lines().count() - 1,
        "{xml}"
    );
}

#[tokio::test]
async fn a_server_without_http2_fails_the_first_check_and_skips_the_rest() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let arguments = format!("check http://{} --supi {UE}", listener.local_addr().unwrap());
    let refuse = async {
        listener.accept().await.unwrap().0.write_all(b"HTTP/1.1 505 HTTP Version Not Supported\r\n\r\n").await.unwrap()
    };
    let (ran, ()) = tokio::join!(run(&arguments), refuse);
    assert_eq!((ran.code, failures(&ran)[0].0, ran.out.lines().count()), (1, "answers over HTTP/2", 3));
}
