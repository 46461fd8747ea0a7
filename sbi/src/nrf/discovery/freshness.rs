//! How long a search result may be reused, by its `validityPeriod` and by HTTP's caching headers (TS 29.510 clause
//! 6.2.2.2.3, and RFC 9111).

use std::time::Duration;

use http::HeaderMap;

/// Applies to a result that has neither a usable `validityPeriod` nor a `max-age`.
const DEFAULT_LIFETIME: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug)]
pub(super) struct Freshness {
    lifetime: Duration,
    /// How long the result has already been in a cache between the NRF and us, such as an SCP's.
    age: Duration,
    /// False after `no-store`. The result is then not kept for a conditional request.
    pub may_store: bool,
}

impl Freshness {
    /// `validityPeriod` and `max-age` should be equal. If they are not, the shorter applies.
    pub fn new(validity_period: Option<Duration>, headers: &HeaderMap) -> Self {
        let lifetime = validity_period.into_iter().chain(max_age(headers)).min().unwrap_or(DEFAULT_LIFETIME);
        let age = values(headers, "age").next().and_then(seconds).unwrap_or_default();
        let may_store = !values(headers, "cache-control").any(|it| it.eq_ignore_ascii_case("no-store"));
        Self { lifetime, age, may_store }
    }

    /// The freshness of the same result after a 304 with these headers.
    pub fn revalidated(self, headers: &HeaderMap) -> Self {
        Self::new(Some(max_age(headers).unwrap_or(self.lifetime)), headers)
    }

    /// How long the result is fresh from the time of the response. It may be zero.
    pub fn remaining(self) -> Duration {
        self.lifetime.saturating_sub(self.age)
    }

    /// Makes the result expire after `max` at the latest.
    pub fn limit(&mut self, max: Duration) {
        self.lifetime = self.lifetime.min(self.age.saturating_add(max));
    }
}

/// The items of a header that holds a list, from all of its lines.
fn values<'a>(headers: &'a HeaderMap, name: &str) -> std::vec::IntoIter<&'a str> {
    let lines = headers.get_all(name).into_iter().filter_map(|line| line.to_str().ok());
    lines.flat_map(|line| line.split(',')).map(str::trim).collect::<Vec<_>>().into_iter()
}

fn seconds(text: &str) -> Option<Duration> {
    let digits = text.trim_matches('"');
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| Duration::from_secs(digits.parse().unwrap_or(u64::MAX)))
}

/// The shortest lifetime that `Cache-Control` states. `no-store` and `no-cache` state zero.
fn max_age(headers: &HeaderMap) -> Option<Duration> {
    let forbids_reuse = |directive: &str| ["no-store", "no-cache"].iter().any(|it| directive.eq_ignore_ascii_case(it));
    let lifetimes = values(headers, "cache-control").filter_map(|directive| match directive.split_once('=') {
        Some((name, value)) if name.eq_ignore_ascii_case("max-age") => seconds(value),
        _ => forbids_reuse(directive).then_some(Duration::ZERO),
    });
    lifetimes.min()
}

#[cfg(test)]
mod tests {
    use http::HeaderValue;

    use super::*;

    fn headers(cache_control: &'static str, age: &'static str) -> HeaderMap {
        let mut headers = HeaderMap::new();
        headers.insert("cache-control", HeaderValue::from_static(cache_control));
        headers.insert("age", HeaderValue::from_static(age));
        headers
    }

    #[test]
    fn the_shortest_lifetime_applies_less_the_age() {
        for (period, cache_control, age, expected) in [
            (None, "", "", 30),
            (Some(60), "", "", 60),
            (None, "private, Max-Age=\"90\"", "", 90),
            (Some(60), "max-age=10", "", 10),
            (Some(10), "max-age=60", "", 10),
            (Some(3600), "max-age=3600", "3599", 1),
            (Some(60), "max-age=soon", "-5", 60),
            (Some(60), "", "99999999999999999999999", 0),
            (Some(60), "max-age=60, no-cache", "", 0),
            (Some(60), "no-store", "", 0),
        ] {
            let freshness = Freshness::new(period.map(Duration::from_secs), &headers(cache_control, age));
            assert_eq!(freshness.remaining().as_secs(), expected, "{cache_control} {age}");
            assert_eq!(freshness.may_store, cache_control != "no-store");
        }
    }

    #[test]
    fn a_304_resets_the_age_and_may_change_the_lifetime() {
        let old = Freshness::new(Some(Duration::from_secs(60)), &headers("", "59"));
        assert_eq!(old.revalidated(&HeaderMap::new()).remaining().as_secs(), 60);
        assert_eq!(old.revalidated(&headers("max-age=100", "10")).remaining().as_secs(), 90);
    }
}
