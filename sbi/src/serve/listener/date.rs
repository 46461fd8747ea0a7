//! The `Date` header of HTTP/2 responses.

use std::cell::RefCell;
use std::time::SystemTime;

use http::HeaderValue;

/// The current time as an HTTP date. Each thread formats it at most once a second.
pub(super) fn date_header() -> HeaderValue {
    thread_local! {
        static CACHED: RefCell<(u64, HeaderValue)> = const { RefCell::new((u64::MAX, HeaderValue::from_static(""))) };
    }
    let now = SystemTime::now().max(SystemTime::UNIX_EPOCH);
    let second = now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
    CACHED.with_borrow_mut(|(cached_second, value)| {
        if *cached_second != second {
            *cached_second = second;
            *value = httpdate::fmt_http_date(now).try_into().expect("a date is visible ASCII");
        }
        value.clone()
    })
}
