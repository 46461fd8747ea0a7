//! Stops pages of other sites from reading the map or acting through it, by DNS rebinding or by cross-site requests.

use http::header::{HOST, ORIGIN};
use http::request::Parts;
use url::Host;

/// Why a request must be rejected, or `None` if it may pass. `is_local` is whether the map listens on loopback.
pub(super) fn rejection_reason(head: &Parts, is_local: bool) -> Option<&'static str> {
    let header = |name: &str| head.headers.get(name).map(|value| value.to_str().unwrap_or("?"));
    let authority = head.uri.authority().map(|it| it.as_str()).or(header(HOST.as_str())).unwrap_or_default();
    let host =
        authority.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(authority, |(host, _)| host);
    // DNS rebinding: another site can make its own domain resolve to our address, so no name but `localhost` is
    // accepted.
    let is_ours = match Host::parse(host) {
        Ok(Host::Domain(name)) => name == "localhost",
        Ok(Host::Ipv4(address)) => address.is_loopback() || !is_local,
        Ok(Host::Ipv6(address)) => address.to_canonical().is_loopback() || !is_local,
        Err(_) => false,
    };
    if !is_ours {
        return Some("This Host is not served. Open the map by its IP address, or as localhost.");
    }
    let has_foreign_origin =
        header(ORIGIN.as_str()).is_some_and(|origin| origin.strip_prefix("http://") != Some(authority));
    let is_from_other_site = header("sec-fetch-site").is_some_and(|site| !matches!(site, "same-origin" | "none"));
    // A link on another site may lead to the page itself, but to nothing else.
    if has_foreign_origin || (is_from_other_site && head.uri.path() != "/") {
        return Some("This Origin is not served.");
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_host_and_origin_pass() {
        for (headers, when_local, when_open) in [
            (&[("host", "127.0.0.1:80"), ("origin", "http://127.0.0.1:80")][..], true, true),
            (&[("host", "LOCALHOST")], true, true),
            (&[("host", "[::1]:9")], true, true),
            (&[("host", "192.0.2.1:9")], false, true),
            (&[("host", "localhost.example:9")], false, false),
            (&[("host", "127.0.0.1.example")], false, false),
            (&[], false, false),
            (&[("host", "localhost:9"), ("origin", "http://localhost:10")], false, false),
            (&[("host", "localhost:9"), ("origin", "null")], false, false),
            (&[("host", "localhost:9"), ("sec-fetch-site", "same-site")], false, false),
        ] {
            let request = headers
                .iter()
                .fold(http::Request::get("/state"), |request, (name, value)| request.header(*name, *value));
            let head = request.body(()).unwrap().into_parts().0;
            let passes = |is_local| rejection_reason(&head, is_local).is_none();
            assert_eq!((passes(true), passes(false)), (when_local, when_open), "{headers:?}");
        }
    }
}
