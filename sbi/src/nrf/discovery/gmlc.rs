//! Reads a GMLC's addresses and selection parameters from its NF profile (TS 29.510 clauses 6.2.6.2.3 and 6.2.6.2.4).

use std::sync::Arc;
use std::time::SystemTime;

use ngmlc_api::Features;
use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::{API_MAJOR_VERSION, API_NAME};
use ngmlc_api::types::NfType;
use url::Url;

use crate::send::NfIds;
use crate::uri::ApiRoot;

const MAX_ADDRESSES: usize = 8;
/// Applies to a GMLC that states no capacity. Open5GS assumes the same.
const DEFAULT_CAPACITY: u32 = 100;

/// One service instance of Ngmlc_Location that an NRF has listed. Where both the service and its NF profile give a
/// value, the service's is used.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DiscoveredGmlc {
    /// The apiRoots at which it can be reached. There is at least one.
    pub api_roots: Vec<String>,
    /// `REGISTERED`, or the status of the profile or the service that stops new requests from going to it.
    pub status: NfStatus,
    /// GMLCs with the lowest number are used first. It is 0 if the NRF gives none.
    pub priority: u32,
    /// Its share among those of its priority. It is 100 if the NRF gives none.
    pub capacity: u32,
    /// The load in percent, as the NRF has it.
    pub load: u32,
    /// The optional features that it supports, or `None` if the NRF does not say.
    pub features: Option<Features>,
    /// The whole profile.
    pub profile: Arc<DiscoveredProfile>,
    pub(super) ids: NfIds,
    pub(super) load_time: Option<SystemTime>,
    pub(super) requires_token: bool,
}

impl DiscoveredGmlc {
    /// The usable instances of Ngmlc_Location in a profile. `prefers_names` chooses an FQDN over an IP address, which
    /// suits an SCP better.
    pub(super) fn all_in(profile: DiscoveredProfile, prefers_names: bool) -> impl Iterator<Item = Self> {
        let mapped = profile.nf_service_list.iter().flat_map(|map| map.values());
        let listed = profile.nf_services.iter().flatten().filter(|_| profile.nf_service_list.is_none());
        let is_ours = |service: &&DiscoveredService| {
            profile.nf_type == NfType::Gmlc
                && service.service_name.as_str() == API_NAME
                && service.versions.iter().any(|it| it.api_version_in_uri == API_MAJOR_VERSION)
        };
        let services: Vec<_> = mapped.chain(listed).filter(is_ours).cloned().collect();
        let profile = Arc::new(profile);
        services.into_iter().filter_map(move |service| Self::new(&profile, service, prefers_names))
    }

    fn new(profile: &Arc<DiscoveredProfile>, service: DiscoveredService, prefers_names: bool) -> Option<Self> {
        let api_roots = api_roots(profile, &service, prefers_names);
        if api_roots.is_empty() {
            return None;
        }
        let load_time = if service.load.is_some() { &service.load_time_stamp } else { &profile.load_time_stamp };
        Some(Self {
            api_roots,
            status: match &profile.nf_status {
                NfStatus::Registered => service.nf_service_status.as_str().into(),
                other => other.clone(),
            },
            priority: service.priority.map(u32::from).or(profile.priority.map(u32::from)).unwrap_or(0),
            capacity: service.capacity.map(u32::from).or(profile.capacity.map(u32::from)).unwrap_or(DEFAULT_CAPACITY),
            load: service.load.map(u32::from).or(profile.load.map(u32::from)).unwrap_or(0),
            features: service.supported_features.as_ref().map(Features::from),
            profile: profile.clone(),
            load_time: load_time.as_ref().map(|time| time.to_system_time()),
            requires_token: service.oauth2_required == Some(true),
            ids: NfIds {
                instance: Some(profile.nf_instance_id.as_str().into()),
                sets: profile.nf_set_id_list.iter().flatten().map(ToString::to_string).collect(),
                service_sets: service.nf_service_set_id_list.iter().flatten().map(ToString::to_string).collect(),
                service_instance: Some(service.service_instance_id),
                service_name: None,
            },
        })
    }
}

/// Builds a service's apiRoots, from each of its end points. The host is the first that exists of:
///
/// 1. the FQDN, if the scheme is https or `prefers_names` is set;
/// 2. the end point's own address;
/// 3. the service's FQDN;
/// 4. each of the profile's addresses;
/// 5. the profile's FQDN.
pub(super) fn api_roots(profile: &DiscoveredProfile, service: &DiscoveredService, prefers_names: bool) -> Vec<String> {
    let name = service.fqdn.as_ref().or(profile.fqdn.as_ref()).map(ToString::to_string);
    // https needs the FQDN, because that is what a certificate names. If there is no FQDN, we can only try an address.
    let needs_name = name.is_some() && (service.scheme == UriScheme::Https || prefers_names);
    let v4 = profile.ipv4_addresses.iter().flatten().map(ToString::to_string);
    let addresses: Vec<_> = v4.chain(profile.ipv6_addresses.iter().flatten().map(|it| format!("[{it}]"))).collect();
    let hosts = |end_point: &IpEndPoint| {
        let v6 = end_point.ipv6_address.as_ref().map(|it| format!("[{it}]"));
        match end_point.ipv4_address.as_ref().map(ToString::to_string).or(v6) {
            Some(own) if !needs_name => vec![own],
            _ if needs_name || service.fqdn.is_some() || addresses.is_empty() => Vec::from_iter(name.clone()),
            _ => addresses.iter().take(MAX_ADDRESSES).cloned().collect(),
        }
    };
    // free5GC's own services give a whole URL as their prefix.
    let prefix = service.api_prefix.as_deref().unwrap_or_default();
    let whole = Url::parse(prefix).ok().filter(Url::has_host);
    let prefix = whole.as_ref().map_or(prefix, Url::path).trim_matches('/');
    let mut roots = Vec::new();
    for end_point in service.ip_end_points.as_deref().unwrap_or(&[IpEndPoint::new()]).iter().take(MAX_ADDRESSES) {
        let port = end_point.port.map(|port| format!(":{port}")).unwrap_or_default();
        for host in hosts(end_point) {
            let root = format!("{}://{host}{port}/{prefix}", service.scheme).parse::<ApiRoot>();
            let is_known_scheme = matches!(service.scheme, UriScheme::Http | UriScheme::Https);
            if is_known_scheme && let Ok(root) = root {
                let root = root.to_string();
                if !roots.contains(&root) {
                    roots.push(root);
                }
            }
        }
    }
    roots.truncate(MAX_ADDRESSES);
    roots
}

#[cfg(test)]
mod tests {
    use ngmlc_api::Message;
    use serde_json::{Value, json};

    use super::*;

    fn roots(mut profile: Value, mut service: Value, prefers_names: bool) -> Vec<String> {
        service["serviceInstanceId"] = "1".into();
        service["serviceName"] = API_NAME.into();
        service["versions"] = json!([{ "apiVersionInUri": "v1", "apiFullVersion": "1.2.1" }]);
        service["nfServiceStatus"] = "REGISTERED".into();
        profile["nfInstanceId"] = "00000000-0000-4000-8000-000000000001".into();
        profile["nfType"] = "GMLC".into();
        profile["nfStatus"] = "REGISTERED".into();
        profile["nfServices"] = json!([service]);
        let profile = DiscoveredProfile::from_json(profile.to_string()).unwrap();
        DiscoveredGmlc::all_in(profile, prefers_names).flat_map(|it| it.api_roots).collect()
    }

    #[test]
    fn an_api_root_is_put_together_from_the_service_and_then_the_profile() {
        let both = json!({ "fqdn": "nf.example", "ipv4Addresses": ["192.0.2.1"], "ipv6Addresses": ["2001:db8::1"] });
        let end_point = json!([{ "ipv4Address": "192.0.2.7", "port": 81 }]);
        for (service, prefers_names, expected) in [
            (json!({ "scheme": "http" }), false, "http://192.0.2.1 http://[2001:db8::1]"),
            (json!({ "scheme": "http", "ipEndPoints": end_point }), false, "http://192.0.2.7:81"),
            (json!({ "scheme": "http", "ipEndPoints": end_point }), true, "http://nf.example:81"),
            (
                json!({ "scheme": "http", "fqdn": "loc.example", "ipEndPoints": [{ "port": 81 }] }),
                false,
                "http://loc.example:81",
            ),
            (
                json!({ "scheme": "https", "ipEndPoints": end_point, "apiPrefix": "/a/b" }),
                false,
                "https://nf.example:81/a/b",
            ),
            (
                json!({ "scheme": "http", "ipEndPoints": end_point, "apiPrefix": "http://192.0.2.7:81" }),
                false,
                "http://192.0.2.7:81",
            ),
            (json!({ "scheme": "http", "apiPrefix": "a?b" }), false, ""),
            (json!({ "scheme": "http://other.example/#" }), false, ""),
        ] {
            assert_eq!(roots(both.clone(), service, prefers_names).join(" "), expected);
        }
    }
}
