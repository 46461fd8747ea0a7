//! What a server does with each kind of request. Every test runs on the listener, on dropshot, and on the tower service in axum.

use std::time::Duration;

use ngmlc_client::ErrorKind;
use ngmlc_server::headers::{MessagePriority, SbiHeader, SenderTimestamp};
use ngmlc_server::skeleton::{ApiContext, Skeleton};
use ngmlc_server::types::*;
use ngmlc_server::*;
use serde_json::json;

use crate::support::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Front {
    Listener,
    Dropshot,
    Tower,
}

pub struct Running {
    pub address: std::net::SocketAddr,
    pub root: String,
    pub url: String,
    pub gmlc: StubGmlc,
    _server: Box<dyn Send + Sync>,
}

impl Front {
    pub async fn start(self, settings: impl FnOnce(ServerBuilder<StubGmlc>) -> ServerBuilder<StubGmlc>) -> Running {
        let gmlc = StubGmlc::default();
        let builder = Server::builder(gmlc.clone()).instance_id(INSTANCE.parse().unwrap());
        let builder = settings(builder.allow_unauthorized(true));
        let (address, server): (_, Box<dyn Send + Sync>) = match self {
            Self::Listener => builder.start().await.map(|it| (it.local_addr(), Box::new(it) as _)).unwrap(),
            Self::Dropshot => {
                let server = run_dropshot(builder.into_dropshot().unwrap());
                (server.local_addr(), Box::new(parking_lot::Mutex::new(server)))
            }
            Self::Tower => {
                (serve(axum::Router::new().fallback_service(builder.into_service().unwrap())).await, Box::new(()))
            }
        };
        Running {
            address,
            root: format!("http://{address}"),
            url: format!("http://{address}{PATH}"),
            gmlc,
            _server: server,
        }
    }
}

pub fn run_dropshot<G: Gmlc>(skeleton: Skeleton<G>) -> skeleton::dropshot::HttpServer<ApiContext<G>> {
    let Skeleton { api, context, config, tls, .. } = skeleton;
    let log = slog::Logger::root(slog::Discard, slog::o!());
    skeleton::dropshot::ServerBuilder::new(api, context, log).config(config).tls(tls).start().unwrap()
}

macro_rules! on_each_front {
    ($($test:ident),* $(,)?) => {
        mod listener {
            $(#[tokio::test] async fn $test() { super::$test($crate::fronts::Front::Listener).await })*
        }
        mod dropshot {
            $(#[tokio::test] async fn $test() { super::$test($crate::fronts::Front::Dropshot).await })*
        }
        mod tower {
            $(#[tokio::test] async fn $test() { super::$test($crate::fronts::Front::Tower).await })*
        }
    };
}
pub(crate) use on_each_front;

on_each_front!(
    the_hook_hears_of_each_refusal_that_is_not_the_handlers,
    a_call_reaches_the_handler_and_other_methods_answer_501,
    invalid_input_is_refused_before_the_handler,
    protocol_faults_get_their_status_and_cause,
    bodies_are_limited_in_size_depth_and_time,
    a_gzipped_request_is_read_within_the_body_limit,
    a_handler_that_panics_hangs_or_answers_wrongly_does_not_stop_the_server,
    overload_sheds_low_priority_first,
    a_handler_can_redirect,
    a_senders_deadline_is_enforced_only_on_request,
    many_early_refusals_leave_the_connection_usable,
);

pub fn body(order: &str) -> Vec<u8> {
    request(order).to_json().unwrap()
}

async fn a_call_reaches_the_handler_and_other_methods_answer_501(front: Front) {
    let server = front.start(|it| it).await;
    let gmlc = client(&server.root).build().unwrap();
    assert_eq!(gmlc.provide_location(&request("ue")).await.unwrap().supi, Some(supi("ue")));

    let denied = gmlc.provide_location(&request("deny")).await.unwrap_err();
    assert_eq!(
        (denied.kind(), denied.cause(), denied.may_have_been_processed()),
        (ErrorKind::Problem, Some(Cause::PositioningDenied), false)
    );
    assert_eq!(denied.problem().unwrap().detail.as_deref(), Some("for the caller"));
    assert!(!String::from_utf8_lossy(denied.body().unwrap()).contains("for the log"));
    assert_eq!(denied.headers().unwrap()["server"], format!("GMLC-{INSTANCE}"));

    let cancel = CancelLocData::new("http://a", LdrReference::new("0a").unwrap()).supi(supi("ue"));
    assert_eq!(gmlc.cancel_location(&cancel).await.unwrap_err().status().unwrap(), 501);
}

async fn invalid_input_is_refused_before_the_handler(front: Front) {
    let server = front.start(|it| it).await;
    let cases = include_str!("../../gen/tests/messages.jsonl")
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let refused: Vec<_> = cases.filter(|case| case["type"] == "InputData" && case["cause"].is_string()).collect();
    assert!(refused.len() > 10);
    for case in refused {
        let (status, _, problem) = error_response(
            post(&server.url).body(case["text"].as_str().map_or(case["body"].to_string(), str::to_owned)),
        )
        .await;
        assert_eq!((status, &problem["cause"]), (400, &case["cause"]));
        assert!(
            case["param"].is_null()
                || problem["invalidParams"].as_array().unwrap().iter().any(|it| it["param"] == case["param"])
        );
    }
    assert_eq!(server.gmlc.calls(), 0);
}

async fn protocol_faults_get_their_status_and_cause(front: Front) {
    let server = front.start(|it| it).await;
    let typed = |media_type: &str| bare_client().post(&server.url).header("content-type", media_type);
    let cases = [
        (typed("text/plain"), 415, json!(null), json!("header: Content-Type")),
        (typed("application/json; charset=utf-16"), 415, json!(null), json!("header: Content-Type")),
        (bare_client().post(&server.url), 415, json!(null), json!("header: Content-Type")),
        (post(&server.url).header("content-encoding", "br"), 415, json!(null), json!("header: Content-Encoding")),
        (post(&server.url.replace("/v1/", "/v2/")), 400, json!("INVALID_API"), json!(null)),
        (post(&format!("{}?a=1", server.url)), 400, json!("INVALID_QUERY_PARAM"), json!("query: a")),
        (
            post(&server.url).header("3gpp-sbi-message-priority", "32"),
            400,
            json!("OPTIONAL_IE_INCORRECT"),
            json!("header: 3gpp-Sbi-Message-Priority"),
        ),
    ];
    for (request, status, cause, param) in cases {
        let (found, _, problem) = error_response(request.body(body("ue"))).await;
        assert_eq!((found, &problem["cause"], &problem["invalidParams"][0]["param"]), (status, &cause, &param));
    }
    let (.., problem) = error_response(post(&format!("{}?a=1&b%20c&a=2", server.url)).body(body("ue"))).await;
    let named: Vec<_> = problem["invalidParams"].as_array().unwrap().iter().map(|it| it["param"].clone()).collect();
    assert_eq!(named, ["query: a", "query: b c"]);
    for path in ["/ngmlc-loc/v1/nothing", "/", "/health"] {
        assert_eq!(post(&format!("{}{path}", server.root)).send().await.unwrap().status(), 404, "{path}");
    }
    // dropshot answers for itself.
    let unknown_method = if front == Front::Dropshot { 405 } else { 501 };
    assert_eq!(bare_client().get(&server.url).send().await.unwrap().status(), unknown_method);
    assert_eq!(server.gmlc.calls(), 0);
    assert_eq!(typed("Application/JSON; charset=UTF-8").body(body("ue")).send().await.unwrap().status(), 200);
}

async fn a_gzipped_request_is_read_within_the_body_limit(front: Front) {
    let server = front.start(|it| it.limits(Limits::new().max_body_bytes(50_000))).await;
    let message = String::from_utf8(body("ue")).unwrap();
    let padded = |length: usize| gzip(&format!("{message:length$}"));
    let encoded = |coding: &str, body: Vec<u8>| post(&server.url).header("content-encoding", coding).body(body);
    for coding in ["gzip", "X-GZip", "identity, gzip"] {
        assert_eq!(encoded(coding, padded(50_000)).send().await.unwrap().status(), 200, "{coding}");
    }
    assert_eq!(error_response(encoded("gzip", padded(50_001))).await.0, 413);
    for damaged in [padded(100)[..20].to_vec(), body("ue"), Vec::new()] {
        let (status, _, problem) = error_response(encoded("gzip", damaged)).await;
        assert_eq!((status, &problem["cause"]), (400, &json!("INVALID_MSG_FORMAT")));
    }
    let (status, headers, _) = error_response(encoded("gzip, gzip", padded(100))).await;
    assert_eq!((status, headers["accept-encoding"].to_str().unwrap()), (415, "gzip"));
    assert_eq!(server.gmlc.calls(), 3);
}

async fn bodies_are_limited_in_size_depth_and_time(front: Front) {
    let server = front
        .start(|it| it.limits(Limits::new().max_body_bytes(4000).max_depth(3).body_timeout(Duration::from_millis(300))))
        .await;
    let padded = |length: usize| [body("ue"), vec![b' '; length - body("ue").len()]].concat();
    assert_eq!(post(&server.url).body(padded(4000)).send().await.unwrap().status(), 200);
    assert_eq!(error_response(post(&server.url).body(padded(4001))).await.0, 413);
    let endless = futures_util::stream::repeat_with(|| Ok::<_, std::io::Error>(vec![b' '; 1000]));
    assert_eq!(error_response(post(&server.url).body(reqwest::Body::wrap_stream(endless))).await.0, 413);
    assert_eq!(error_response(post(&server.url).body(stalled())).await.0, 408);
    let deep = json!({ "supi": "ue", "externalClientType": "SL_POS", "x": [[[]]] });
    assert_eq!(error_response(post(&server.url).body(deep.to_string())).await.2["cause"], "INVALID_MSG_FORMAT");
    assert_eq!(error_response(post(&server.url).body(body("bytes:5000"))).await.0, 500);
}

async fn a_handler_that_panics_hangs_or_answers_wrongly_does_not_stop_the_server(front: Front) {
    let server =
        front.start(|it| it.limits(Limits::new().handler_timeout(Duration::from_millis(100)).max_in_flight(1))).await;
    let gmlc = client(&server.root).build().unwrap();
    for (order, cause) in [
        ("panic", Cause::SystemFailure),
        ("wait", Cause::TimedOutRequest),
        ("invalid", Cause::SystemFailure),
        ("http://[", Cause::SystemFailure),
    ] {
        let error = gmlc.provide_location(&request(order)).await.unwrap_err();
        assert_eq!((error.cause(), error.may_have_been_processed()), (Some(cause), true));
        gmlc.provide_location(&request("ue")).await.unwrap();
    }
}

async fn overload_sheds_low_priority_first(front: Front) {
    let server = front.start(|it| it.limits(Limits::new().max_in_flight(10))).await;
    let gmlc = client(&server.root).retry(fast_retry(1)).build().unwrap();
    let mut held = Vec::new();
    for (priority, room) in [(31, 6), (24, 8), (8, 9), (0, 10)] {
        let gmlc = gmlc.with_priority(MessagePriority::new(priority).unwrap());
        while held.len() < room {
            let gmlc = gmlc.clone();
            held.push(tokio::spawn(async move { gmlc.provide_location(&request("wait")).await }));
        }
        until(|| server.gmlc.calls() == room).await;
        let shed = gmlc.provide_location(&request("ue")).await.unwrap_err();
        assert_eq!(
            (shed.cause(), shed.retry_after(), shed.is_retryable()),
            (Some(Cause::NfCongestion), Some(Duration::from_secs(1)), true)
        );
    }
    server.gmlc.gate.add_permits(10);
    assert!(futures_util::future::try_join_all(held).await.unwrap().iter().all(Result::is_ok));
    gmlc.provide_location(&request("ue")).await.unwrap();
}

async fn a_handler_can_redirect(front: Front) {
    let server = front.start(|it| it).await;
    let other = Peer::always(200, &[], "{}").await;
    let location = format!("{}{PATH}", other.root);
    let response = post(&server.url).body(body(&location)).send().await.unwrap();
    assert_eq!(
        (response.status().as_u16(), response.headers()["location"].to_str().unwrap()),
        (307, location.as_str())
    );
    assert_eq!(response.headers()["3gpp-sbi-target-nf-id"], format!("nfinst={INSTANCE}"));
    client(&server.root).build().unwrap().provide_location(&request(&location)).await.unwrap();
    assert_eq!(other.seen()[0].body, body(&location));
}

async fn a_senders_deadline_is_enforced_only_on_request(front: Front) {
    for (enforce, status) in [(false, 200), (true, 504)] {
        let server = front.start(|it| it.enforce_deadlines(enforce)).await;
        let late = post(&server.url)
            .header(SenderTimestamp::NAME, "Sun, 04 Aug 2019 08:49:37.845 GMT")
            .header("3gpp-sbi-max-rsp-time", "1000");
        assert_eq!(late.body(body("ue")).send().await.unwrap().status(), status);
        client(&server.root).send_deadline(true).build().unwrap().provide_location(&request("ue")).await.unwrap();
        assert!(SenderTimestamp::read(server.gmlc.seen.lock().last().unwrap().headers()).unwrap().is_some());
    }
}

async fn many_early_refusals_leave_the_connection_usable(front: Front) {
    let server = front.start(|it| it).await;
    let http = bare_client();
    for _ in 0..15 {
        let refused = (0..100).map(|_| http.post(&server.url).body(body("ue")).send());
        assert!(
            futures_util::future::try_join_all(refused).await.unwrap().iter().all(|response| response.status() == 415)
        );
    }
}

#[tokio::test]
async fn serving_beyond_loopback_without_tokens_takes_an_explicit_choice() {
    let error = Server::builder(StubGmlc::default()).bind(([0, 0, 0, 0], 0)).start().await.unwrap_err();
    assert!(error.to_string().contains("allow_unauthorized"));
    assert!(Server::builder(StubGmlc::default()).into_service().is_err());
    assert!(
        Server::builder(StubGmlc::default()).limits(Limits::new().max_body_bytes(16_000_001)).start().await.is_err()
    );
}

#[tokio::test]
async fn a_wrong_content_length_is_a_411() {
    let mut service = Server::builder(StubGmlc::default()).allow_unauthorized(true).into_service().unwrap();
    let request = http::Request::post(PATH).header("content-type", "application/json").header("content-length", "3");
    let response =
        tower_service::Service::call(&mut service, request.body(axum::body::Body::from(body("ue"))).unwrap());
    assert_eq!(response.await.unwrap().status(), 411);
}

#[tokio::test]
async fn a_vendor_adds_endpoints_to_the_dropshot_api_and_keeps_its_tls() {
    use skeleton::dropshot::{self, HttpError, HttpResponseOk, RequestContext};

    #[dropshot::endpoint { method = GET, path = "/calls" }]
    async fn calls(cx: RequestContext<ApiContext<StubGmlc>>) -> Result<HttpResponseOk<usize>, HttpError> {
        Ok(HttpResponseOk(cx.context().gmlc().calls()))
    }

    assert!(
        Server::builder(StubGmlc::default()).into_dropshot().unwrap_err().to_string().contains("allow_unauthorized")
    );
    let authority = crate::tls::Authority::new();
    let builder = Server::builder(StubGmlc::default()).allow_unauthorized(true);
    let mut skeleton = builder.tls(authority.issue("127.0.0.1").build().unwrap()).into_dropshot().unwrap();
    skeleton.api.register(calls).unwrap();
    let server = run_dropshot(skeleton);
    let root = format!("https://{}", server.local_addr());
    client(&root).tls(authority.anonymous()).build().unwrap().provide_location(&request("ue")).await.unwrap();
    let trusted = reqwest::Certificate::from_pem(authority.pem().as_bytes()).unwrap();
    let http = reqwest::Client::builder().no_proxy().tls_certs_only([trusted]).build().unwrap();
    assert_eq!(http.get(format!("{root}/calls")).send().await.unwrap().text().await.unwrap(), "1");
}

async fn the_hook_hears_of_each_refusal_that_is_not_the_handlers(front: Front) {
    let (sender, heard) = std::sync::mpsc::channel();
    let hook = move |operation: Option<&str>, problem: &Problem| {
        sender.send((operation.map(str::to_owned), problem.cause())).unwrap()
    };
    let server = front.start(|it| it.on_refusal(hook)).await;
    for text in [body("ue"), body("deny"), "{}".into()] {
        post(&server.url).body(text).send().await.unwrap();
    }
    assert_eq!(
        heard.try_iter().collect::<Vec<_>>(),
        [(Some("provide_location".to_owned()), Some(Cause::MandatoryIeMissing))]
    );
}
