//! Decodes one NF profile of a search result, of any NF type. A fault in a member that we can do without does not make
//! the profile unusable.

use ngmlc_api::Invalid;
use ngmlc_api::nrf::{DiscoveredProfile, DiscoveredService};
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::types::{Ipv4Addr, Ipv6Addr};
use serde_json::{Value, json};

use super::address;

const MAX_PROFILE_BYTES: usize = 128 << 10;
/// The limit on the members that are removed from one profile, since it is decoded again after each.
const MAX_REPAIRS: usize = 16;
/// The members without which a profile is still safe to use. If one of them is invalid, it is removed and the profile
/// is kept. The same goes for any member that is invalid because it is an empty array or object.
const DISPENSABLE: [&str; 8] = [
    "fqdn",
    "ipv4Addresses",
    "ipv6Addresses",
    "plmnList",
    "expiry",
    "recoveryTime",
    "loadTimeStamp",
    "defaultNotificationSubscriptions",
];

/// A profile that an NRF has listed.
pub(super) struct ListedProfile {
    /// The profile without its invalid members.
    pub profile: DiscoveredProfile,
    /// The profile as it was received. It still has the hosts that the schema forbids.
    pub json: Value,
}

/// One service instance of a [`ListedProfile`].
pub(super) struct ListedService<'a> {
    pub service: &'a DiscoveredService,
    /// The service as it was received.
    pub json: &'a Value,
}

impl ListedProfile {
    /// While decoding fails on a member that can be removed, this removes the member and decodes again. If that does
    /// not help, it returns the first error that is not about the host of an end point.
    pub fn read(text: &str) -> Result<Self, Invalid> {
        let outcome = read_strictly(text);
        let parsed = if text.len() <= MAX_PROFILE_BYTES { serde_json::from_str::<Value>(text).ok() } else { None };
        let Some(json) = parsed else { return outcome.map(|profile| Self { profile, json: Value::Null }) };
        let mut first = match outcome {
            Ok(profile) => return Ok(Self { profile, json }),
            Err(invalid) => invalid,
        };
        let mut repaired = json.clone();
        if remove_irregular_hosts(&mut repaired) {
            match read_strictly(&repaired.to_string()) {
                Ok(profile) => return Ok(Self { profile, json }),
                Err(invalid) => first = invalid,
            }
        }
        let mut fault = first.clone();
        for _ in 0..MAX_REPAIRS {
            if fault.pointers().first().and_then(|pointer| remove_faulty_member(&mut repaired, pointer)).is_none() {
                break;
            }
            match read_strictly(&repaired.to_string()) {
                Ok(profile) => return Ok(Self { profile, json }),
                Err(next) => fault = next,
            }
        }
        Err(first)
    }

    /// The services in `nfServiceList`, or else those in the deprecated `nfServices`.
    pub fn services(&self) -> Vec<ListedService<'_>> {
        let mut services = Vec::new();
        if let Some(map) = &self.profile.nf_service_list {
            for (key, service) in map {
                services.push(ListedService { service, json: &self.json["nfServiceList"][key.as_str()] });
            }
        } else {
            for (index, service) in self.profile.nf_services.iter().flatten().enumerate() {
                services.push(ListedService { service, json: &self.json["nfServices"][index] });
            }
        }
        services
    }

    /// The apiRoots of one of its services, which are empty if that has no usable address. `prefers_names` chooses an
    /// FQDN over an IP address.
    pub fn api_roots(&self, service: &ListedService<'_>, prefers_names: bool) -> Vec<String> {
        address::api_roots(&self.json, service.json, service.service, prefers_names)
    }
}

/// The service's priority, or else its profile's, or else 0.
pub(super) fn priority_of(profile: &DiscoveredProfile, service: Option<&DiscoveredService>) -> u32 {
    service.and_then(|it| it.priority).map(u32::from).or(profile.priority.map(u32::from)).unwrap_or(0)
}

/// The service's capacity, or else its profile's, or else 100, as Open5GS assumes.
pub(super) fn capacity_of(profile: &DiscoveredProfile, service: Option<&DiscoveredService>) -> u32 {
    service.and_then(|it| it.capacity).map(u32::from).or(profile.capacity.map(u32::from)).unwrap_or(100)
}

fn read_strictly(text: &str) -> Result<DiscoveredProfile, Invalid> {
    let bounds = Bounds { max_depth: 32, max_body_bytes: MAX_PROFILE_BYTES };
    decode::<DiscoveredProfile>(text.as_bytes(), bounds).map(|decoded| decoded.message)
}

/// Removes each address of an end point that is malformed or is its second. Returns whether there was any.
fn remove_irregular_hosts(profile: &mut Value) -> bool {
    let mut has_removed = false;
    for list in ["nfServices", "nfServiceList"] {
        let services: Vec<&mut Value> = match profile.get_mut(list) {
            Some(Value::Array(services)) => services.iter_mut().collect(),
            Some(Value::Object(services)) => services.values_mut().collect(),
            _ => Vec::new(),
        };
        for service in services {
            let Some(Value::Array(end_points)) = service.get_mut("ipEndPoints") else { continue };
            for end_point in end_points.iter_mut().filter_map(Value::as_object_mut) {
                let v4 = end_point.get("ipv4Address").and_then(Value::as_str);
                let v6 = end_point.get("ipv6Address").and_then(Value::as_str);
                let keeps_v4 = v4.is_some_and(|text| Ipv4Addr::new(text).is_ok());
                let keeps_v6 = !keeps_v4 && v6.is_some_and(|text| Ipv6Addr::new(text).is_ok());
                has_removed |= !keeps_v4 && end_point.remove("ipv4Address").is_some();
                has_removed |= !keeps_v6 && end_point.remove("ipv6Address").is_some();
            }
        }
    }
    has_removed
}

/// Removes and returns the member at `pointer` if it is empty, or else the nearest dispensable member that holds the
/// fault. Returns `None` if there is no such member.
fn remove_faulty_member(profile: &mut Value, pointer: &str) -> Option<Value> {
    let is_empty = profile.pointer(pointer).is_some_and(|it| *it == json!([]) || *it == json!({}));
    let mut members = std::iter::successors(pointer.rsplit_once('/'), |(parent, _)| parent.rsplit_once('/'));
    let (parent, name) = members.find(|(_, name)| is_empty || DISPENSABLE.contains(name))?;
    profile.pointer_mut(parent)?.as_object_mut()?.remove(name)
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    fn merged(mut object: Value, more: Value) -> Value {
        for (name, value) in more.as_object().unwrap() {
            object[name.as_str()] = value.clone();
        }
        object
    }

    /// A GMLC with one service and no address, with these further members of the profile and of the service.
    pub fn listed(of_profile: Value, of_service: Value) -> ListedProfile {
        let service = json!({
            "serviceInstanceId": "1", "serviceName": "ngmlc-loc", "scheme": "http", "nfServiceStatus": "REGISTERED",
            "versions": [{ "apiVersionInUri": "v1", "apiFullVersion": "1.2.1" }],
        });
        let services = vec![merged(service, of_service)];
        let profile = json!({
            "nfInstanceId": "00000000-0000-4000-8000-000000000001", "nfType": "GMLC", "nfStatus": "REGISTERED",
            "nfServices": services,
        });
        ListedProfile::read(&merged(profile, of_profile).to_string()).unwrap()
    }

    #[test]
    fn the_map_of_services_replaces_the_array_and_keeps_its_irregular_hosts() {
        let of_service = json!({ "ipEndPoints": [{ "ipv4Address": "mapped.core" }] });
        let service = listed(json!({}), of_service).json["nfServices"][0].clone();
        let both = listed(json!({ "nfServiceList": { "1": service } }), json!({ "fqdn": "array.core" }));
        let roots: Vec<String> = both.services().iter().flat_map(|service| both.api_roots(service, false)).collect();
        assert_eq!(roots, ["http://mapped.core"]);
    }
}
