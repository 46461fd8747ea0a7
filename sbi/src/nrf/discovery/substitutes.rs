//! Works out a callback URI at the other instances that a binding allows, from their NF profiles (TS 29.500 clause
//! 6.5.3.2, step 5).
//!
//! The scheme never changes. The authority and the prefix come from the first of these that applies:
//!
//! 1. The services that the binding names, or that this SDK registers for its receivers.
//! 2. The NF instance's own address, with the old port and the old prefix.
//!    The instance's other services are tried last, in case it listens on another port.

use ngmlc_api::nrf::{DiscoveredProfile, DiscoveredService, NfServiceStatus, NfStatus};
use url::Position;

use super::profile::{ListedProfile, ListedService, capacity_of, priority_of};
use crate::headers::Binding;
use crate::nrf::CALLBACK_SERVICE;
use crate::send::{NfIds, SelectionWeight, Target};
use crate::uri::ApiRoot;

/// The limit on the substitutes that one notification may try.
const MAX_SUBSTITUTES: usize = 16;

/// `callback` at each instance that may take its receiver's place, the best first.
pub(super) fn substitutes(
    profiles: &[ListedProfile],
    callback: &Target,
    binding: &Binding,
    callback_type: Option<&str>,
) -> Vec<Target> {
    let reselection = Reselection { callback, binding, callback_type };
    let registered =
        profiles.iter().filter(|it| it.profile.nf_status == NfStatus::Registered && it.json["canaryRelease"] != true);
    let mut targets: Vec<_> = registered.flat_map(|profile| reselection.targets_in(profile)).collect();
    targets.sort_by_key(|target| target.selection_weight.map(|weight| weight.rank));
    targets.truncate(MAX_SUBSTITUTES);
    targets
}

struct Reselection<'a> {
    callback: &'a Target,
    binding: &'a Binding,
    callback_type: Option<&'a str>,
}

impl Reselection<'_> {
    fn targets_in(&self, profile: &ListedProfile) -> Vec<Target> {
        let (named, others): (Vec<_>, Vec<_>) =
            profile.services().into_iter().partition(|it| self.takes_callbacks(it.service));
        let at_services = |services: Vec<ListedService<'_>>| -> Vec<Target> {
            services.iter().flat_map(|service| self.at_service(profile, service)).collect()
        };
        if !named.is_empty() {
            return at_services(named);
        }
        let mut guesses = at_services(others);
        for weight in guesses.iter_mut().filter_map(|target| target.selection_weight.as_mut()) {
            weight.rank |= 1 << 24;
        }
        self.at_instance(&profile.profile).into_iter().chain(guesses).collect()
    }

    fn takes_callbacks(&self, service: &DiscoveredService) -> bool {
        let name = service.service_name.as_str();
        if let Some(bound) = self.binding.get("servname") {
            return name.eq_ignore_ascii_case(bound);
        }
        let is_in_set =
            |set: &str| service.nf_service_set_id_list.iter().flatten().any(|it| it.as_str().eq_ignore_ascii_case(set));
        name == CALLBACK_SERVICE || self.binding.get("nfserviceset").is_some_and(is_in_set)
    }

    fn at_service(&self, profile: &ListedProfile, listed: &ListedService<'_>) -> Vec<Target> {
        let service = listed.service;
        if service.nf_service_status != NfServiceStatus::Registered {
            return Vec::new();
        }
        let prefix = self.prefix_of(service).unwrap_or_else(|| self.callback.split_at_prefix().0.to_owned());
        let roots = profile.api_roots(listed, false).into_iter().filter_map(|root| root.parse::<ApiRoot>().ok());
        let same_scheme = roots.filter(|root| root.url().scheme() == self.callback.url.scheme());
        // A service's `apiPrefix` is for its own API, and not for callbacks.
        let roots = same_scheme.map(|root| format!("{}{prefix}", &root.url()[..Position::BeforePath]));
        self.targets_at(roots, &profile.profile, Some(service))
    }

    /// The service's prefix for our type of notification, or else for all other types. `None` if it states neither.
    fn prefix_of(&self, service: &DiscoveredService) -> Option<String> {
        let list = service.extensions.get("callbackUriPrefixList")?;
        let items =
            || list.as_array().into_iter().flatten().filter_map(|it| Some((it, it["notificationTypes"].as_array()?)));
        let for_our_type = items().find(|(_, types)| types.iter().any(|it| it.as_str() == self.callback_type));
        let (item, _) = for_our_type.or_else(|| items().find(|(_, types)| types.is_empty()))?;
        Some(format!("/{}", item["callbackUriPrefix"].as_str()?.trim_matches('/')))
    }

    fn at_instance(&self, profile: &DiscoveredProfile) -> Vec<Target> {
        let url = &self.callback.url;
        let v4 = profile.ipv4_addresses.iter().flatten().map(ToString::to_string);
        let mut hosts: Vec<_> = v4.chain(profile.ipv6_addresses.iter().flatten().map(|it| format!("[{it}]"))).collect();
        // https needs the FQDN, because that is what a certificate names.
        if let Some(name) = profile.fqdn.as_ref().filter(|_| url.scheme() == "https" || hosts.is_empty()) {
            hosts = vec![name.to_string()];
        }
        let port = url.port().map(|port| format!(":{port}")).unwrap_or_default();
        let prefix = self.callback.split_at_prefix().0;
        self.targets_at(hosts.iter().map(|host| format!("{}://{host}{port}{prefix}", url.scheme())), profile, None)
    }

    /// The callback at each of these roots. There is none if the binding does not allow this instance or service.
    fn targets_at(
        &self,
        roots: impl Iterator<Item = String>,
        profile: &DiscoveredProfile,
        service: Option<&DiscoveredService>,
    ) -> Vec<Target> {
        let service_sets = service.and_then(|service| service.nf_service_set_id_list.as_ref());
        let ids = NfIds {
            instance: Some(profile.nf_instance_id.as_str().into()),
            sets: profile.nf_set_id_list.iter().flatten().map(ToString::to_string).collect(),
            service_instance: service.map(|service| service.service_instance_id.clone()),
            service_sets: service_sets.into_iter().flatten().map(ToString::to_string).collect(),
            service_name: self.binding.get("servname").map(str::to_owned),
        };
        let Some(rank_in_binding) = ids.rank_in_binding(self.binding) else { return Vec::new() };
        let weight = SelectionWeight {
            // The receivers that the session knows already have rank 0. A priority has 16 bits.
            rank: (rank_in_binding + 1) << 16 | priority_of(profile, service),
            capacity: capacity_of(profile, service).max(1).into(),
            load: 0,
            load_time: None,
        };
        let at_root = |root: ApiRoot| {
            let mut target = self.callback.at_root(&root).with_ids(ids.clone());
            target.selection_weight = Some(weight);
            target
        };
        roots.take(MAX_SUBSTITUTES).filter_map(|root| root.parse().ok()).map(at_root).collect()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    const SET: &str = "set1.nefset.5gc.mnc001.mcc001";
    const INSTANCE: &str = "00000000-0000-4000-8000-000000000002";

    fn service(name: &str, port: u16, more: Value) -> Value {
        let mut service = json!({
            "serviceInstanceId": name, "serviceName": name, "scheme": "http", "nfServiceStatus": "REGISTERED",
            "versions": [{ "apiVersionInUri": "v1", "apiFullVersion": "1.0.0" }], "ipEndPoints": [{ "port": port }],
        });
        service.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        service
    }

    /// Where `http://192.0.2.1:81/p1/events/1` goes, at an instance whose profile has these members.
    fn moved(binding: &str, more: Value) -> String {
        let mut profile = json!({
            "nfInstanceId": INSTANCE, "nfType": "NEF", "nfStatus": "REGISTERED", "nfSetIdList": [SET],
            "ipv4Addresses": ["192.0.2.2"],
        });
        profile.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        let profiles = [ListedProfile::read(&profile.to_string()).unwrap()];
        let callback = Target::callback("http://192.0.2.1:81/p1/events/1".parse().unwrap()).with_prefix("/p1");
        let found = substitutes(&profiles, &callback, &binding.parse().unwrap(), Some("Ngmlc_Location_EventNotify"));
        found.iter().map(|target| target.url.as_str()).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_authority_and_the_prefix_are_replaced_as_far_as_the_profile_gives_them() {
        let to_set = format!("bl=nf-set; nfset={SET}");
        let to_service = format!("{to_set}; servname=reports");
        let other = service("nnef-eventexposure", 82, json!({ "apiPrefix": "/api" }));
        let prefixes = json!({ "callbackUriPrefixList": [
            { "callbackUriPrefix": "/any", "notificationTypes": [] },
            { "callbackUriPrefix": "/p2", "notificationTypes": ["Ngmlc_Location_EventNotify"] },
        ] });
        for (binding, profile, expected) in [
            (
                &to_set,
                json!({ "nfServices": [other] }),
                "http://192.0.2.2:81/p1/events/1 http://192.0.2.2:82/p1/events/1",
            ),
            (
                &to_set,
                json!({ "nfServices": [other], "ipv4Addresses": ["192.0.2.1"] }),
                "http://192.0.2.1:81/p1/events/1 http://192.0.2.1:82/p1/events/1",
            ),
            (
                &to_set,
                json!({ "nfServices": [other, service(CALLBACK_SERVICE, 83, json!({}))] }),
                "http://192.0.2.2:83/p1/events/1",
            ),
            (
                &to_service,
                json!({ "nfServices": [other, service("reports", 84, prefixes)] }),
                "http://192.0.2.2:84/p2/events/1",
            ),
            (&to_service, json!({ "nfServices": [service("reports", 84, json!({ "scheme": "https" }))] }), ""),
            (
                &to_service,
                json!({ "nfServices": [service("reports", 84, json!({ "nfServiceStatus": "SUSPENDED" }))] }),
                "",
            ),
        ] {
            assert_eq!(moved(binding, profile), expected);
        }
    }

    #[test]
    fn only_an_instance_that_is_known_to_be_in_the_binding_gets_the_notification() {
        let to_set = format!("bl=nf-set; nfset={SET}");
        let elsewhere = json!({ "nfSetIdList": ["set2.nefset.5gc.mnc001.mcc001"] });
        assert_eq!(moved(&to_set, elsewhere.clone()), "");
        assert_eq!(moved(&to_set, json!({ "nfStatus": "SUSPENDED" })), "");
        assert_eq!(moved(&format!("{to_set}; no-redundancy=true"), json!({})), "");
        assert_eq!(moved(&format!("{to_set}; backupnf={INSTANCE}"), elsewhere), "http://192.0.2.2:81/p1/events/1");
    }
}
