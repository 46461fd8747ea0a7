//! Dispatches the NRF's HTTP requests: NF management, discovery and access tokens.

use std::sync::Arc;
use std::time::Duration;

use http::header::{CACHE_CONTROL, CONTENT_TYPE, ETAG, HOST, IF_MATCH, IF_NONE_MATCH, LOCATION, PRAGMA};
use http::request::Parts;
use http::{HeaderName, HeaderValue, Request, Response, StatusCode};
use http_body_util::{BodyExt, Limited};
use json_patch::PatchOperation;
use ngmlc_sbi::plumbing::{ConnectionInfo, Handler, Incoming, Outgoing, has_media_type};
use ngmlc_server::{Cause, Problem};
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::etag;
use super::issuer::Issuer;
use super::registry::{MAX_PROFILE_BYTES, Registry};
use super::search::{Search, VALIDITY_SECONDS};

const BODY_TIMEOUT: Duration = Duration::from_secs(10);

pub(super) struct NrfState {
    pub scheme: &'static str,
    pub issuer: Issuer,
    pub registry: Mutex<Registry>,
}

pub(super) struct Routes(pub Arc<NrfState>);

fn reply(status: StatusCode, media_type: &'static str, body: &Value) -> Response<Outgoing> {
    let mut response = Response::new(body.to_string().into_bytes().into());
    *response.status_mut() = status;
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
    response
}

fn ok(body: Value) -> Response<Outgoing> {
    reply(StatusCode::OK, "application/json", &body)
}

fn with_header(mut response: Response<Outgoing>, name: HeaderName, value: &str) -> Response<Outgoing> {
    if let Ok(value) = value.parse::<HeaderValue>() {
        response.headers_mut().insert(name, value);
    }
    response
}

fn created(body: Value, uri: &str) -> Response<Outgoing> {
    with_header(reply(StatusCode::CREATED, "application/json", &body), LOCATION, uri)
}

fn without_body(status: StatusCode) -> Response<Outgoing> {
    let mut response = Response::default();
    *response.status_mut() = status;
    response
}

fn no_content() -> Response<Outgoing> {
    without_body(StatusCode::NO_CONTENT)
}

/// The result with its caching headers, or 304 if the requester already has it (TS 29.510 clause 6.2.2.2).
fn search_response(head: &Parts, result: Value) -> Response<Outgoing> {
    let tag = etag::of(&result);
    let response = if etag::is_listed(&head.headers, IF_NONE_MATCH, &tag) {
        without_body(StatusCode::NOT_MODIFIED)
    } else {
        ok(result)
    };
    with_header(with_header(response, ETAG, &tag), CACHE_CONTROL, &format!("max-age={VALIDITY_SECONDS}"))
}

fn parse_patch(head: &Parts, body: &[u8]) -> Result<Vec<PatchOperation>, Problem> {
    if !has_media_type(&head.headers, "application/json-patch+json") {
        return Err(Problem::from_status(StatusCode::UNSUPPORTED_MEDIA_TYPE)
            .detail("Content-Type must be application/json-patch+json"));
    }
    let patch: Vec<PatchOperation> = serde_json::from_slice(body)
        .map_err(|error| Problem::new(Cause::InvalidMsgFormat).detail(error.to_string()))?;
    if patch.is_empty() {
        return Err(Problem::new(Cause::InvalidMsgFormat).detail("a patch needs at least one operation"));
    }
    Ok(patch)
}

impl Routes {
    fn route(&self, head: &Parts, body: &[u8]) -> Result<Response<Outgoing>, Problem> {
        let NrfState { scheme, issuer, registry } = &*self.0;
        let host = head.uri.authority().map(|it| it.as_str()).or_else(|| head.headers.get(HOST)?.to_str().ok());
        let uri = format!("{scheme}://{}{}", host.unwrap_or("localhost"), head.uri.path());
        let path = head.uri.path().to_ascii_lowercase();
        let segments: Vec<_> = path.split('/').skip(1).collect();
        let mut registry = registry.lock();
        match (head.method.as_str(), &segments[..]) {
            ("PUT", ["nnrf-nfm", "v1", "nf-instances", id]) => {
                let is_new = registry.put(id, uri.clone(), body)?;
                let stored = json!(registry.get(id)?);
                let tag = etag::of(&stored);
                Ok(with_header(if is_new { created(stored, &uri) } else { ok(stored) }, ETAG, &tag))
            }
            ("GET", ["nnrf-nfm", "v1", "nf-instances", id]) => {
                let stored = json!(registry.get(id)?);
                let tag = etag::of(&stored);
                Ok(with_header(ok(stored), ETAG, &tag))
            }
            ("PATCH", ["nnrf-nfm", "v1", "nf-instances", id]) => {
                let patch = parse_patch(head, body)?;
                if head.headers.contains_key(IF_MATCH)
                    && !etag::is_listed(&head.headers, IF_MATCH, &etag::of(&json!(registry.get(id)?)))
                {
                    return Err(Problem::from_status(StatusCode::PRECONDITION_FAILED).detail("the profile has changed"));
                }
                registry.patch(id, uri, &patch)?;
                Ok(with_header(no_content(), ETAG, &etag::of(&json!(registry.get(id)?))))
            }
            ("DELETE", ["nnrf-nfm", "v1", "nf-instances", id]) => {
                registry.delete(id)?;
                Ok(no_content())
            }
            ("POST", ["nnrf-nfm", "v1", "subscriptions"]) => {
                let id = uuid::Uuid::new_v4().simple().to_string();
                Ok(created(json!(registry.subscriptions.create(&id, body)?), &format!("{uri}/{id}")))
            }
            ("PATCH", ["nnrf-nfm", "v1", "subscriptions", id]) => {
                let shortened = registry.subscriptions.renew(id, &parse_patch(head, body)?)?;
                Ok(shortened.map_or_else(no_content, |data| ok(json!(data))))
            }
            ("DELETE", ["nnrf-nfm", "v1", "subscriptions", id]) => {
                registry.subscriptions.delete(id)?;
                Ok(no_content())
            }
            ("GET", ["nnrf-disc", "v1", "nf-instances"]) => {
                let search = Search::parse(head.uri.query().unwrap_or_default())?;
                Ok(search_response(head, search.run(registry.profiles())))
            }
            ("POST", ["oauth2", "token"]) => {
                let profiles: Vec<_> = registry.profiles().collect();
                let response = match issuer.issue(body, &profiles) {
                    Ok(token) => ok(token),
                    Err(error) => reply(StatusCode::BAD_REQUEST, "application/json", &error),
                };
                Ok(with_header(with_header(response, CACHE_CONTROL, "no-store"), PRAGMA, "no-cache"))
            }
            _ => {
                Err(Problem::new(Cause::ResourceUriStructureNotFound).detail("the sandbox's NRF has no such operation"))
            }
        }
    }
}

impl Handler for Routes {
    async fn handle(&self, request: Request<Incoming>, _: ConnectionInfo) -> Response<Outgoing> {
        let (head, body) = request.into_parts();
        let outcome = match tokio::time::timeout(BODY_TIMEOUT, Limited::new(body, MAX_PROFILE_BYTES).collect()).await {
            Ok(Ok(body)) => self.route(&head, &body.to_bytes()),
            Ok(Err(_)) => Err(Problem::from_status(StatusCode::PAYLOAD_TOO_LARGE)
                .detail(format!("the limit is {MAX_PROFILE_BYTES} bytes"))),
            Err(_) => Err(Problem::from_status(StatusCode::REQUEST_TIMEOUT)),
        };
        outcome.unwrap_or_else(|problem| reply(problem.status(), "application/problem+json", &json!(problem.details())))
    }
}
