//! Builds the apiRoots of a service from its NF profile (TS 29.510 clauses 6.1.6.2.5, 6.2.6.2.3 and 6.2.6.2.4).
//!
//! Hosts are read from the profile's JSON, because NFs in containers register some that the schema forbids: a name in
//! the place of an IP address, or an FQDN of one label.
//!
//! Each end point gives a port. Its host is the first that exists of:
//!
//! 1. the service's or else the profile's FQDN, if the scheme is https or the caller prefers names;
//! 2. the end point's own address;
//! 3. the service's FQDN;
//! 4. each of the profile's IP addresses;
//! 5. the profile's FQDN;
//! 6. each name among the profile's addresses;
//! 7. the host in `apiPrefix`.
//!
//! free5GC gives a whole URL as `apiPrefix`. Its host and port stand in for the end points if there are none, and its
//! port for one that an end point lacks. Its scheme is ignored.

use std::net::IpAddr;

use ngmlc_api::nrf::{DiscoveredService, IpEndPoint, UriScheme};
use serde_json::Value;
use url::Url;

use crate::uri::ApiRoot;

const MAX_ADDRESSES: usize = 8;
const MAX_NAME_BYTES: usize = 254;

/// An IP address or a DNS name, as it is written in a URL.
#[derive(Clone)]
struct Host {
    text: String,
    is_name: bool,
}

impl Host {
    fn parse(text: &str) -> Option<Self> {
        match text.trim_matches(['[', ']']).parse::<IpAddr>() {
            Ok(IpAddr::V4(address)) => Some(Self { text: address.to_string(), is_name: false }),
            Ok(IpAddr::V6(address)) => Some(Self { text: format!("[{address}]"), is_name: false }),
            Err(_) => is_name(text).then(|| Self { text: text.to_owned(), is_name: true }),
        }
    }

    fn of(member: &Value) -> Option<Self> {
        Self::parse(member.as_str()?)
    }
}

/// A URL's parser would take a name that ends in a number for a short form of an IPv4 address, so that is no name.
fn is_name(text: &str) -> bool {
    let last_label = text.trim_end_matches('.').rsplit('.').next().unwrap_or_default();
    text.len() <= MAX_NAME_BYTES
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._".contains(&byte))
        && !last_label.bytes().all(|byte| byte.is_ascii_digit())
}

/// The apiRoots of `service`, whose JSON is `service_json`. Empty if it has no usable address.
pub(super) fn api_roots(
    profile_json: &Value,
    service_json: &Value,
    service: &DiscoveredService,
    prefers_names: bool,
) -> Vec<String> {
    if !matches!(service.scheme, UriScheme::Http | UriScheme::Https) {
        return Vec::new();
    }
    let prefix = service.api_prefix.as_deref().unwrap_or_default();
    let prefix_url = Url::parse(prefix).ok().filter(Url::has_host);
    let path = prefix_url.as_ref().map_or(prefix, Url::path).trim_matches('/');
    let prefix_host = Vec::from_iter(prefix_url.as_ref().and_then(Url::host_str).and_then(Host::parse));
    let prefix_port = prefix_url.as_ref().and_then(Url::port).map(i64::from);

    let service_fqdn = Vec::from_iter(Host::of(&service_json["fqdn"]));
    let profile_fqdn = Vec::from_iter(Host::of(&profile_json["fqdn"]));
    let lists = [&profile_json["ipv4Addresses"], &profile_json["ipv6Addresses"]];
    let listed = lists.into_iter().filter_map(Value::as_array).flatten().filter_map(Host::of);
    let (names, addresses): (Vec<Host>, Vec<Host>) = listed.partition(|host| host.is_name);
    // https needs the FQDN, because that is what a certificate names. If there is no FQDN, we can only try an address.
    let required_name = match service.scheme == UriScheme::Https || prefers_names {
        true => Vec::from_iter(service_fqdn.first().or(profile_fqdn.first()).cloned()),
        false => Vec::new(),
    };

    let end_points: Vec<(Vec<Host>, Option<i64>)> = match &service.ip_end_points {
        Some(end_points) => {
            let read = |(index, end_point): (usize, &IpEndPoint)| {
                let json = &service_json["ipEndPoints"][index];
                let own = Host::of(&json["ipv4Address"]).into_iter().chain(Host::of(&json["ipv6Address"]));
                let port = end_point.port.map(|port| i64::from(port.get()));
                is_tcp(end_point).then(|| (own.collect::<Vec<Host>>(), port.or(prefix_port)))
            };
            end_points.iter().enumerate().filter_map(read).take(MAX_ADDRESSES).collect()
        }
        None => vec![(prefix_host.clone(), prefix_port)],
    };
    let mut roots: Vec<String> = Vec::new();
    for (own, port) in &end_points {
        let port = port.map(|port| format!(":{port}")).unwrap_or_default();
        // An NF that registers the address that it listens on may give `0.0.0.0`, which leads to it only on its own host.
        let specific = own.iter().filter(|host| !matches!(&*host.text, "0.0.0.0" | "[::]")).cloned().collect();
        let best_first =
            [&required_name, &specific, &service_fqdn, &addresses, &profile_fqdn, &names, &prefix_host, own];
        let Some(hosts) = best_first.into_iter().find(|hosts| !hosts.is_empty()) else { continue };
        for host in hosts.iter().take(MAX_ADDRESSES) {
            let Ok(root) = format!("{}://{}{port}/{path}", service.scheme, host.text).parse::<ApiRoot>() else {
                continue;
            };
            let root = root.to_string();
            if !roots.contains(&root) {
                roots.push(root);
            }
        }
    }
    roots.truncate(MAX_ADDRESSES);
    roots
}

fn is_tcp(end_point: &IpEndPoint) -> bool {
    end_point.transport.as_ref().is_none_or(|transport| transport.as_str().eq_ignore_ascii_case("TCP"))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::super::profile::tests::listed;

    fn roots(profile: &Value, service: Value, prefers_names: bool) -> String {
        let listed = listed(profile.clone(), service);
        let services = listed.services();
        listed.api_roots(&services[0], prefers_names).join(" ")
    }

    #[test]
    fn an_api_root_is_put_together_from_the_service_and_then_the_profile() {
        let both = json!({ "fqdn": "nf.example", "ipv4Addresses": ["192.0.2.1"], "ipv6Addresses": ["2001:db8::1"] });
        let own = json!([{ "ipv4Address": "192.0.2.7", "port": 81 }]);
        let several = json!([{ "ipv6Address": "2001:db8::7" }, { "ipv4Address": "192.0.2.7", "port": 82 }]);
        for (service, prefers_names, expected) in [
            (json!({}), false, "http://192.0.2.1 http://[2001:db8::1]"),
            (json!({ "ipEndPoints": [{ "port": 81 }] }), false, "http://192.0.2.1:81 http://[2001:db8::1]:81"),
            (json!({ "ipEndPoints": own }), false, "http://192.0.2.7:81"),
            (json!({ "ipEndPoints": own }), true, "http://nf.example:81"),
            (json!({ "ipEndPoints": several }), false, "http://[2001:db8::7] http://192.0.2.7:82"),
            (json!({ "fqdn": "loc.example", "ipEndPoints": [{ "port": 81 }] }), false, "http://loc.example:81"),
            (json!({ "scheme": "https" }), false, "https://nf.example"),
            (json!({ "scheme": "https", "fqdn": "loc.example", "ipEndPoints": own }), false, "https://loc.example:81"),
            (json!({ "scheme": "https", "ipEndPoints": own, "apiPrefix": "/a/b" }), false, "https://nf.example:81/a/b"),
            (json!({ "ipEndPoints": [{ "port": 81, "transport": "SCTP" }] }), false, ""),
            (json!({ "apiPrefix": "a?b" }), false, ""),
            (json!({ "scheme": "http://other.example/#" }), false, ""),
        ] {
            assert_eq!(roots(&both, service.clone(), prefers_names), expected, "{service}");
        }
    }

    #[test]
    fn a_whole_url_as_the_prefix_gives_what_the_end_points_lack() {
        let profile = json!({ "fqdn": "nf.example", "ipv4Addresses": ["192.0.2.1"] });
        for (mut service, expected) in [
            (json!({}), "http://192.0.2.9:8000/a"),
            (json!({ "scheme": "https" }), "https://nf.example:8000/a"),
            (json!({ "ipEndPoints": [{ "ipv4Address": "192.0.2.7" }] }), "http://192.0.2.7:8000/a"),
            (json!({ "ipEndPoints": [{ "ipv4Address": "192.0.2.7", "port": 81 }] }), "http://192.0.2.7:81/a"),
        ] {
            service["apiPrefix"] = json!("http://192.0.2.9:8000/a");
            assert_eq!(roots(&profile, service, false), expected);
        }
    }

    #[test]
    fn a_host_that_the_schema_forbids_is_used_if_it_is_a_name_or_an_address() {
        let at = |host: &str| json!({ "ipEndPoints": [{ "ipv4Address": host, "port": 81 }] });
        let many = json!({ "ipEndPoints": vec![json!({ "ipv4Address": "gmlc.core" }); 20] });
        for (profile, service, expected) in [
            (json!({ "ipv4Addresses": ["gmlc.core"] }), at("gmlc.core"), "http://gmlc.core:81"),
            (json!({ "ipv4Addresses": ["gmlc.core"] }), json!({}), "http://gmlc.core"),
            (json!({ "ipv4Addresses": ["gmlc.core", "192.0.2.1"] }), json!({}), "http://192.0.2.1"),
            (json!({}), many, "http://gmlc.core"),
            (json!({ "fqdn": "gmlc" }), json!({}), "http://gmlc"),
            (json!({ "fqdn": "192.0.2.1" }), json!({}), "http://192.0.2.1"),
            (json!({ "fqdn": "nf.example" }), json!({ "scheme": "https", "fqdn": "gmlc_1" }), "https://gmlc_1"),
            (json!({ "ipv6Addresses": ["2001:DB8::1"] }), json!({}), "http://[2001:db8::1]"),
            (json!({ "fqdn": "nf.example" }), at(""), "http://nf.example:81"),
            (json!({}), at("user@other.example/"), ""),
            (json!({}), at("192.0.2"), ""),
        ] {
            assert_eq!(roots(&profile, service.clone(), false), expected, "{profile} {service}");
        }
    }
}
