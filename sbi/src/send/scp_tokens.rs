//! The access tokens that an SCP has fetched for us and handed back in `3gpp-Sbi-Access-Token`. Sending them with later
//! requests saves the SCP from asking the NRF again (TS 29.500 clause 6.10.11.2.1).
//!
//! A token is only an offer: each such request still names its scope, so the SCP can fetch a better one. A token that is
//! rejected is dropped, and the request is sent again without it.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use http::{HeaderMap, HeaderName, HeaderValue};
use parking_lot::Mutex;
use serde_json::Value;
use tokio::time::Instant;

use super::choice::Target;
use crate::token::{lifetime_in, unverified_claims};

pub(super) const ACCESS_SCOPE: HeaderName = HeaderName::from_static("3gpp-sbi-access-scope");
const ACCESS_TOKEN: HeaderName = HeaderName::from_static("3gpp-sbi-access-token");
const DISCOVERY_PREFIX: &str = "3gpp-sbi-discovery-";
const TARGET_INSTANCE: HeaderName = HeaderName::from_static("3gpp-sbi-discovery-target-nf-instance-id");
/// The discovery headers that differ from one request to the next, and that no claim of a token follows from.
const PER_REQUEST: [&str; 3] = ["client-type", "required-features", "target-nf-instance-id"];

const MAX_TOKENS: usize = 32;
/// A token is no longer sent this long before it expires, because the request takes time to arrive.
const EXPIRY_MARGIN: Duration = Duration::from_secs(2);

struct HandedBack {
    header: HeaderValue,
    /// A hash of the discovery headers that the SCP has fetched it for. They decide which sets, PLMNs and slices it is
    /// restricted to.
    factors: u64,
    scopes: Vec<String>,
    /// The only NF instances that accept it. `None` if it is for an NF type.
    instances: Option<Vec<String>>,
    /// `None` if the token does not say.
    expiry: Option<Instant>,
}

#[derive(Default)]
pub(super) struct ScpTokens {
    /// The newest first.
    tokens: Mutex<VecDeque<HandedBack>>,
    hasher: RandomState,
}

/// The scopes that a request needs: the service's, and then perhaps the operation's.
fn scopes_of(request: &HeaderMap) -> impl Iterator<Item = &str> {
    request.get(ACCESS_SCOPE).and_then(|value| value.to_str().ok()).unwrap_or_default().split_ascii_whitespace()
}

impl ScpTokens {
    fn factors_of(&self, request: &HeaderMap) -> u64 {
        let is_factor = |name: &HeaderName| {
            name.as_str().strip_prefix(DISCOVERY_PREFIX).is_some_and(|factor| !PER_REQUEST.contains(&factor))
        };
        // A sum, so that the order of the headers does not matter.
        let factors = request.iter().filter(|(name, _)| is_factor(name));
        factors.fold(0, |sum: u64, header| sum.wrapping_add(self.hasher.hash_one(header)))
    }

    /// Keeps the token in a response, if it has one.
    pub fn record(&self, request: &HeaderMap, response: &HeaderMap, now: Instant) {
        let Some(text) = response.get(ACCESS_TOKEN).and_then(|value| value.to_str().ok()) else { return };
        let Some((_, token)) = text.split_once(' ').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("Bearer")) else {
            return;
        };
        // Copy the bytes: a clone would keep the connection's whole read buffer alive.
        let Ok(mut header) = HeaderValue::from_str(text) else { return };
        header.set_sensitive(true);
        let claims = unverified_claims(token.trim()).unwrap_or_default();
        let texts = |list: &Vec<Value>| list.iter().filter_map(Value::as_str).map(str::to_owned).collect();
        let is_instance = |name: &str| name.parse::<ngmlc_api::types::NfInstanceId>().is_ok();
        let handed_back = HandedBack {
            factors: self.factors_of(request),
            // A token that we cannot read is taken to have the scopes that were asked for.
            scopes: match claims["scope"].as_str() {
                Some(granted) => granted.split_ascii_whitespace().map(str::to_owned).collect(),
                None => scopes_of(request).map(str::to_owned).collect(),
            },
            instances: match &claims["aud"] {
                Value::Array(names) => Some(texts(names)),
                Value::String(name) => Some(vec![name.clone()]),
                _ => None,
            }
            .filter(|names| !names.is_empty() && names.iter().all(|name| is_instance(name))),
            expiry: lifetime_in(&claims).and_then(|lifetime| now.checked_add(lifetime.saturating_sub(EXPIRY_MARGIN))),
            header,
        };
        let mut tokens = self.tokens.lock();
        tokens.retain(|it| it.header != handed_back.header && it.expiry.is_none_or(|expiry| expiry > now));
        tokens.truncate(MAX_TOKENS - 1);
        tokens.push_front(handed_back);
    }

    /// The best token for a request: one with all its scopes, or else one with only the service's.
    pub fn find(&self, request: &HeaderMap, target: &Target, now: Instant) -> Option<HeaderValue> {
        let tokens = self.tokens.lock();
        if tokens.is_empty() {
            return None;
        }
        let factors = self.factors_of(request);
        let instance = request.get(TARGET_INSTANCE).and_then(|id| id.to_str().ok()).or(target.ids.instance.as_deref());
        let is_for_target =
            |names: &Vec<String>| instance.is_some_and(|id| names.iter().any(|it| it.eq_ignore_ascii_case(id)));
        let mut valid = tokens.iter().filter(|it| {
            it.factors == factors
                && it.expiry.is_none_or(|expiry| expiry > now)
                && it.instances.as_ref().is_none_or(is_for_target)
        });
        let service = scopes_of(request).next()?;
        let has_all = |token: &&HandedBack| scopes_of(request).all(|scope| token.scopes.iter().any(|it| it == scope));
        // A token that names other operations may be valid only for those.
        let has_only_service = |token: &&HandedBack| {
            let mut of_service = token.scopes.iter().filter(|scope| scope.starts_with(service));
            of_service.next().is_some_and(|scope| scope == service) && of_service.next().is_none()
        };
        valid.clone().find(has_all).or_else(|| valid.find(has_only_service)).map(|token| token.header.clone())
    }

    /// Drops a token that a peer has rejected.
    pub fn forget(&self, header: &HeaderValue) {
        self.tokens.lock().retain(|token| token.header != *header);
    }
}
