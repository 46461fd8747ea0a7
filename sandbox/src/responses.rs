//! Reads requests and builds responses, for the network functions that the SDK's `Server` does not serve.

use std::time::Duration;

use http::header::{CONTENT_TYPE, HOST, LOCATION};
use http::request::Parts;
use http::{HeaderName, HeaderValue, Response, StatusCode};
use http_body_util::{BodyExt, Limited};
use ngmlc_sbi::plumbing::{Incoming, Outgoing};
use ngmlc_server::Problem;
use serde_json::{Value, json};

const BODY_TIMEOUT: Duration = Duration::from_secs(10);

pub(crate) async fn read_body(body: Incoming, max_bytes: usize) -> Result<Vec<u8>, Problem> {
    match tokio::time::timeout(BODY_TIMEOUT, Limited::new(body, max_bytes).collect()).await {
        Ok(Ok(body)) => Ok(body.to_bytes().into()),
        Ok(Err(_)) => {
            Err(Problem::from_status(StatusCode::PAYLOAD_TOO_LARGE).detail(format!("the limit is {max_bytes} bytes")))
        }
        Err(_) => Err(Problem::from_status(StatusCode::REQUEST_TIMEOUT)),
    }
}

/// The request's URI without its query, as its sender knows it.
pub(crate) fn uri_of(scheme: &str, head: &Parts) -> String {
    let host = head.uri.authority().map(|it| it.as_str()).or_else(|| head.headers.get(HOST)?.to_str().ok());
    format!("{scheme}://{}{}", host.unwrap_or("localhost"), head.uri.path())
}

pub(crate) fn reply(status: StatusCode, media_type: &'static str, body: &Value) -> Response<Outgoing> {
    let mut response = Response::new(body.to_string().into_bytes().into());
    *response.status_mut() = status;
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
    response
}

pub(crate) fn ok(body: Value) -> Response<Outgoing> {
    reply(StatusCode::OK, "application/json", &body)
}

pub(crate) fn with_header(mut response: Response<Outgoing>, name: HeaderName, value: &str) -> Response<Outgoing> {
    if let Ok(value) = value.parse::<HeaderValue>() {
        response.headers_mut().insert(name, value);
    }
    response
}

pub(crate) fn created(body: Value, uri: &str) -> Response<Outgoing> {
    with_header(reply(StatusCode::CREATED, "application/json", &body), LOCATION, uri)
}

pub(crate) fn without_body(status: StatusCode) -> Response<Outgoing> {
    let mut response = Response::default();
    *response.status_mut() = status;
    response
}

pub(crate) fn no_content() -> Response<Outgoing> {
    without_body(StatusCode::NO_CONTENT)
}

pub(crate) fn error_response(problem: &Problem) -> Response<Outgoing> {
    reply(problem.status(), "application/problem+json", &json!(problem.details()))
}
