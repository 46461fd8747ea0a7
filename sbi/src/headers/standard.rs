//! HTTP's own headers, as far as the SDK reads them.

use std::time::{Duration, SystemTime};

use http::header::{CONNECTION, TE, TRANSFER_ENCODING, UPGRADE};
use http::{HeaderMap, HeaderName};

use super::grammar::{saturating_digits, trim};

/// Whether `Content-Type` is this type, with no charset or with UTF-8.
#[doc(hidden)]
pub fn has_media_type(headers: &HeaderMap, wanted: &str) -> bool {
    let Some(value) = headers.get(http::header::CONTENT_TYPE) else { return false };
    if value == wanted {
        return true;
    }
    let mut parts = value.to_str().unwrap_or_default().split(';').map(trim);
    let other_charset = |(name, value): (&str, &str)| {
        name.eq_ignore_ascii_case("charset")
            && !["utf-8", "utf8"].iter().any(|it| value.trim_matches('"').eq_ignore_ascii_case(it))
    };
    parts.next().is_some_and(|name| name.eq_ignore_ascii_case(wanted))
        && !parts.filter_map(|it| it.split_once('=')).any(other_charset)
}

/// How long `Retry-After` asks us to wait, whether it holds seconds or a date. A date in the past gives zero.
#[doc(hidden)]
pub fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let text = trim(headers.get(http::header::RETRY_AFTER)?.to_str().ok()?);
    if let Some(seconds) = saturating_digits(text) {
        return Some(Duration::from_secs(seconds.into()));
    }
    // Java's RFC 1123 formatter can write the day with one digit. That is not a valid HTTP date, but we accept it.
    let from_java = || chrono::DateTime::parse_from_rfc2822(text).ok().map(SystemTime::from);
    let date = httpdate::parse_http_date(text).ok().or_else(from_java)?;
    Some(date.duration_since(SystemTime::now()).unwrap_or_default())
}

/// Removes the headers about an HTTP/1.1 connection, which HTTP/2 forbids (RFC 9113 clause 8.2.2).
pub(crate) fn remove_connection_headers(headers: &mut HeaderMap) {
    const OTHERS: [HeaderName; 2] =
        [HeaderName::from_static("keep-alive"), HeaderName::from_static("proxy-connection")];
    for name in [CONNECTION, TE, TRANSFER_ENCODING, UPGRADE].into_iter().chain(OTHERS) {
        headers.remove(name);
    }
}
