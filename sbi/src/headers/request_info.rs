//! The parameters that we use of `3gpp-Sbi-Request-Info` and `3gpp-Sbi-Consumer-Info` (TS 29.500 clauses 5.2.3.3.12 and
//! 5.2.3.3.7). Each is read by itself, so that a malformed neighbour cannot hide it.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use http::{HeaderMap, HeaderName, HeaderValue};

use super::grammar::{is_token, list_elements, split, trim, unquote};

const REQUEST_INFO: HeaderName = HeaderName::from_static("3gpp-sbi-request-info");
const CONSUMER_INFO: HeaderName = HeaderName::from_static("3gpp-sbi-consumer-info");

/// The first value of a parameter in a header, without its quotes.
fn parameter<'a>(headers: &'a HeaderMap, header: HeaderName, wanted: &str) -> Option<&'a str> {
    let parameters = list_elements(headers, header).flat_map(|element| split(element, ';'));
    let (_, value) =
        parameters.filter_map(|it| it.split_once('=')).find(|(name, _)| name.eq_ignore_ascii_case(wanted))?;
    Some(unquote(trim(value)).unwrap_or(trim(value)))
}

/// The key by which a retry of this request can be recognised (TS 29.500 clause 5.2.8).
pub fn idempotency_key(headers: &HeaderMap) -> Option<&str> {
    parameter(headers, REQUEST_INFO, "idempotency-key").filter(|key| is_token(key))
}

/// A key that no other request has. It need not be secret, so it is a random UUID for the process, with a count in its
/// last bits. That saves a call to the operating system for each request.
pub fn new_idempotency_key() -> u128 {
    static FIRST: LazyLock<u128> = LazyLock::new(|| uuid::Uuid::new_v4().as_u128());
    static COUNT: AtomicU64 = AtomicU64::new(0);
    *FIRST ^ u128::from(COUNT.fetch_add(1, Relaxed))
}

/// Adds an idempotency key, written as a UUID, unless the headers have one. Their other parameters stay.
pub fn set_idempotency_key(headers: &mut HeaderMap, key: u128) {
    if idempotency_key(headers).is_some() {
        return;
    }
    let mut text = Vec::with_capacity(64);
    for others in headers.get_all(REQUEST_INFO) {
        text.extend_from_slice(others.as_bytes());
        text.extend_from_slice(b"; ");
    }
    text.extend_from_slice(b"idempotency-key=");
    let mut buffer = uuid::Uuid::encode_buffer();
    text.extend_from_slice(uuid::Uuid::from_u128(key).hyphenated().encode_lower(&mut buffer).as_bytes());
    let mut value = HeaderValue::try_from(text).expect("it is made of header values and ASCII");
    // This keeps it out of HPACK's table, where each new key would evict the headers that do repeat.
    value.set_sensitive(true);
    headers.insert(REQUEST_INFO, value);
}

/// The prefix of its callback URI, as a consumer states it without a binding.
pub fn callback_uri_prefix(headers: &HeaderMap) -> Option<&str> {
    parameter(headers, CONSUMER_INFO, "callback-uri-prefix")
}
