//! What the tests share: sample messages, a stub GMLC on the SDK's server, and a scripted HTTP peer.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::Request;
use axum::response::Response;
use bytes::Bytes;
use http::HeaderMap;
use ngmlc_client::{Client, ClientBuilder};
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;
use serde_json::Value;
use tokio::sync::Semaphore;

pub const PATH: &str = "/ngmlc-loc/v1/provide-location";
pub const INSTANCE: &str = "00000000-0000-4000-8000-00000000000a";
/// The timeout for anything that is expected to happen. Only a failing test waits this long.
pub const TEST_TIMEOUT: Duration = Duration::from_secs(30);

pub fn supi(name: &str) -> Supi {
    Supi::new(name).unwrap()
}

/// A minimal request. Its SUPI is `behaviour`, which selects what [`StubGmlc`] does.
pub fn request(behaviour: &str) -> InputData {
    InputData::new(ExternalClientType::ValueAddedServices).supi(supi(behaviour))
}

/// A report with a number in `upLocRepStatAf`, by which tests recognize it and check the order.
pub fn report(number: i64) -> EventNotifyData {
    EventNotifyData::new(LdrReference::new("0a01").unwrap(), EventNotifyDataType::Periodic).up_loc_rep_stat_af(number)
}

pub fn update() -> LocUpdateNotification {
    let point = Point::new(GeographicalCoordinates::from_lat_lon(1.0, 2.0).unwrap());
    let fulfilled = AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled;
    LocUpdateNotification::new(
        LocationRequestType::MoLr,
        point,
        AgeOfLocationEstimate::MIN,
        fulfilled,
        LcsQosClass::BestEffort,
    )
}

/// Retries with a backoff of a few milliseconds.
pub fn fast_retry(attempts: u32) -> Retry {
    Retry::attempts(attempts).backoff(Duration::from_millis(1), Duration::from_millis(50))
}

pub fn client(api_root: &str) -> ClientBuilder {
    Client::builder(api_root).retry(fast_retry(3))
}

pub fn notifier() -> NotifierBuilder {
    Notifier::builder(AllowList::loopback()).retry(fast_retry(3))
}

/// Polls until the condition holds, for a state that offers no event to await. Panics after [`TEST_TIMEOUT`].
pub async fn until(mut holds: impl FnMut() -> bool) {
    let wait = async {
        while !holds() {
            tokio::time::sleep(Duration::from_millis(2)).await;
        }
    };
    tokio::time::timeout(TEST_TIMEOUT, wait).await.expect("it never happened");
}

/// Advances tokio's clock. It is paused only for the jump, so that real sockets work before and after.
pub async fn advance_clock(seconds: u64) {
    tokio::time::pause();
    tokio::time::advance(Duration::from_secs(seconds)).await;
    tokio::time::resume();
}

/// An apiRoot that refuses connections. No other test can take its port while the socket is held.
pub fn closed_port() -> (String, tokio::net::TcpSocket) {
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    (format!("http://{}", socket.local_addr().unwrap()), socket)
}

/// A GMLC that records the context of each call, and behaves as the request's SUPI says.
///
/// | SUPI | Behaviour |
/// |---|---|
/// | `panic` | Panics |
/// | `wait` | Responds once it has a permit from `gate` |
/// | `invalid` | Returns a response that a sender must not send |
/// | `bytes:N` | Returns a response with a string of N bytes |
/// | `deny` | Fails with `POSITIONING_DENIED` |
/// | A URL | Redirects to it |
/// | Anything else | Returns the SUPI |
#[derive(Clone)]
pub struct StubGmlc {
    pub seen: Arc<Mutex<Vec<Context>>>,
    /// A request for `wait` takes a permit from here.
    pub gate: Arc<Semaphore>,
}

impl Default for StubGmlc {
    fn default() -> Self {
        Self { seen: Arc::default(), gate: Arc::new(Semaphore::new(0)) }
    }
}

impl StubGmlc {
    pub fn calls(&self) -> usize {
        self.seen.lock().len()
    }
}

impl Gmlc for StubGmlc {
    async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        self.seen.lock().push(cx.clone());
        let response = LocationDataExt::new().supi(input.supi.clone().unwrap());
        match input.supi.unwrap().as_str() {
            "panic" => panic!("as ordered"),
            "wait" => self.gate.acquire().await.unwrap().forget(),
            "invalid" => return Ok(response.integrity_result(IntegrityResult::new())),
            size if size.starts_with("bytes:") => {
                return Ok(response.serving_lmf_identification("x".repeat(size["bytes:".len()..].parse().unwrap())));
            }
            "deny" => return Err(Problem::new(Cause::PositioningDenied).detail("for the caller").log("for the log")),
            location if location.starts_with("http") => {
                return Err(Redirect::temporary(location).target(NfInstanceId::new(INSTANCE)?.into()).into());
            }
            _ => {}
        }
        Ok(response)
    }
}

pub async fn serve(service: axum::Router) -> SocketAddr {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async {
        axum::serve(axum::serve::ListenerExt::tap_io(listener, |it| it.set_nodelay(true).unwrap()), service).await
    });
    address
}

#[derive(Clone)]
pub struct RecordedRequest {
    pub method: http::Method,
    pub path: String,
    pub query: Option<String>,
    pub version: http::Version,
    pub headers: HeaderMap,
    pub body: Bytes,
}

impl RecordedRequest {
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }
}

/// A plain HTTP server that records each request, and responds as a script says.
pub struct Peer {
    pub root: String,
    seen: Arc<Mutex<Vec<RecordedRequest>>>,
}

impl Peer {
    /// The script is given each request, and how many came before it.
    pub async fn start<F: Future<Output = Response> + Send>(
        script: impl Fn(RecordedRequest, usize) -> F + Clone + Send + Sync + 'static,
    ) -> Self {
        let seen = Arc::new(Mutex::new(Vec::new()));
        let record = seen.clone();
        let handle = move |request: Request| async move {
            let (head, body) = request.into_parts();
            let body = axum::body::to_bytes(body, usize::MAX).await.unwrap();
            let request = RecordedRequest {
                method: head.method,
                path: head.uri.path().to_owned(),
                query: head.uri.query().map(str::to_owned),
                version: head.version,
                headers: head.headers,
                body,
            };
            let before = {
                let mut seen = record.lock();
                seen.push(request.clone());
                seen.len() - 1
            };
            script(request, before).await
        };
        Self { root: format!("http://{}", serve(axum::Router::new().fallback(handle)).await), seen }
    }

    pub async fn always(status: u16, headers: &[(&'static str, &str)], body: &str) -> Self {
        let (headers, body): (Vec<_>, _) =
            (headers.iter().map(|(name, value)| (*name, value.to_string())).collect(), body.to_owned());
        Self::start(move |_, _| {
            std::future::ready(http_response(
                status,
                &headers.iter().map(|(name, it)| (*name, it.as_str())).collect::<Vec<_>>(),
                &body,
            ))
        })
        .await
    }

    pub async fn silent() -> Self {
        Self::start(|_, _| std::future::pending()).await
    }

    pub fn seen(&self) -> Vec<RecordedRequest> {
        self.seen.lock().clone()
    }

    pub fn uri(&self) -> Uri {
        format!("{}/callback", self.root).into()
    }
}

pub fn http_response(status: u16, headers: &[(&str, &str)], body: &str) -> Response {
    let builder =
        headers.iter().fold(Response::builder().status(status), |builder, (name, value)| builder.header(*name, *value));
    builder.body(Body::from(body.to_owned())).unwrap()
}

/// A POST of JSON over HTTP/2 that bypasses the SDK, and so its validation, retries and redirects.
pub fn post(url: &str) -> reqwest::RequestBuilder {
    bare_client().post(url).header("content-type", "application/json")
}

pub fn bare_client() -> reqwest::Client {
    let builder =
        reqwest::Client::builder().http2_prior_knowledge().no_proxy().redirect(reqwest::redirect::Policy::none());
    builder.tls_certs_only([]).build().unwrap()
}

/// Sends the request, and returns the status, the headers and the body, which must be a `ProblemDetails`.
pub async fn error_response(request: reqwest::RequestBuilder) -> (u16, HeaderMap, Value) {
    let response = request.send().await.unwrap();
    let status = response.status().as_u16();
    let headers = response.headers().clone();
    assert_eq!(headers["content-type"], "application/problem+json", "{status}");
    let body: Value = serde_json::from_slice(&response.bytes().await.unwrap()).unwrap();
    assert_eq!(body["status"], status);
    (status, headers, body)
}

pub fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

/// A body that never arrives.
pub fn stalled() -> reqwest::Body {
    reqwest::Body::wrap_stream(futures_util::stream::pending::<Result<Bytes, std::io::Error>>())
}

impl Peer {
    /// The value of this header in each request so far, or an empty string where it is absent.
    pub fn header_values(&self, name: &str) -> Vec<String> {
        let value = |seen: &RecordedRequest| seen.headers.get(name).map_or("", |it| it.to_str().unwrap()).to_owned();
        self.seen().iter().map(value).collect()
    }
}

/// The context of a request with these headers, as a handler gets it.
pub async fn context_with(headers: &[(&'static str, &str)]) -> Context {
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    let post = headers
        .iter()
        .fold(post(&format!("{}{PATH}", server.api_root())), |it, (name, value)| it.header(*name, *value));
    post.body(request("ue").to_json().unwrap()).send().await.unwrap();
    gmlc.seen.lock()[0].clone()
}
