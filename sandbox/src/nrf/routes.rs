//! Dispatches the NRF's HTTP requests: NF management, discovery and access tokens.

use std::sync::Arc;

use http::header::{CACHE_CONTROL, ETAG, IF_MATCH, IF_NONE_MATCH, PRAGMA};
use http::request::Parts;
use http::{Request, Response, StatusCode};
use json_patch::PatchOperation;
use ngmlc_sbi::plumbing::{ConnectionInfo, Handler, Incoming, Outgoing, has_media_type};
use ngmlc_server::{Cause, Problem};
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::etag;
use super::issuer::Issuer;
use super::registry::{MAX_PROFILE_BYTES, Registry};
use super::search::{Search, VALIDITY_SECONDS};
use crate::responses::{created, error_response, no_content, ok, read_body, reply, uri_of, with_header, without_body};

pub(super) struct NrfState {
    pub scheme: &'static str,
    pub issuer: Issuer,
    pub registry: Mutex<Registry>,
}

pub(super) struct Routes(pub Arc<NrfState>);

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
        let uri = uri_of(scheme, head);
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
        let outcome = read_body(body, MAX_PROFILE_BYTES).await.and_then(|body| self.route(&head, &body));
        outcome.unwrap_or_else(|problem| error_response(&problem))
    }
}
