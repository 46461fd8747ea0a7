//! Entity tags, and the conditional requests that use them (RFC 9110 clause 13.1).

use std::hash::{DefaultHasher, Hash, Hasher};

use http::{HeaderMap, HeaderName};
use serde_json::Value;

/// A strong validator that depends only on the content, so a heartbeat that changes nothing keeps the tag.
pub(super) fn of(body: &Value) -> String {
    let mut hasher = DefaultHasher::new();
    body.to_string().hash(&mut hasher);
    format!("\"{:016x}\"", hasher.finish())
}

/// Whether the header `condition`, which is `If-Match` or `If-None-Match`, lists the tag or `*`.
pub(super) fn is_listed(headers: &HeaderMap, condition: HeaderName, tag: &str) -> bool {
    let lists = headers.get_all(condition).into_iter().filter_map(|list| list.to_str().ok());
    lists.flat_map(|list| list.split(',')).any(|listed| [tag, "*"].contains(&listed.trim()))
}
