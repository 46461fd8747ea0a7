//! Builds the form of a profile that one requester gets to see in search results and notifications.

use ngmlc_api::nrf::{NfProfile, NfService};
use serde_json::{Map, Value, json};

use super::access::Requester;

/// A requester, and the optional features of the NRF's API that change what it is shown.
pub(super) struct Viewer {
    pub requester: Requester,
    /// The feature Service-Map: it reads services from `nfServiceList`.
    pub has_service_map: bool,
    /// The feature Canary-Release: it understands the status `CANARY_RELEASE`.
    pub has_canary_release: bool,
}

/// Whether a `SupportedFeatures` bitmask has the feature with this number. The first feature is number 1.
pub(super) fn has_feature(features: &str, number: usize) -> bool {
    let digit = features.chars().rev().nth((number - 1) / 4).and_then(|digit| digit.to_digit(16));
    digit.is_some_and(|digit| digit & (1 << ((number - 1) % 4)) != 0)
}

impl Viewer {
    /// The profile with only these services, and without its authorization attributes.
    pub fn view(&self, profile: &NfProfile, services: &[&NfService]) -> Value {
        let mut view = json!(profile);
        let Some(attributes) = view.as_object_mut() else { return view };
        attributes.retain(|name, _| !name.starts_with("allowed") && name != "nfServices" && name != "nfServiceList");
        if services.is_empty() {
            return view;
        }
        if self.has_service_map {
            let by_id = services.iter().map(|it| (it.service_instance_id.clone(), self.service_view(it)));
            view["nfServiceList"] = Value::Object(by_id.collect());
        }
        // An NF that registered the array is shown with it to everyone, since programs read it from their results.
        if !self.has_service_map || profile.nf_services.is_some() {
            view["nfServices"] = services.iter().map(|it| self.service_view(it)).collect();
        }
        view
    }

    /// Of the authorization attributes, only the requester's own operation scopes remain. They tell it which scopes to
    /// request a token for (TS 29.510 clause 6.2.6.2.4).
    fn service_view(&self, service: &NfService) -> Value {
        let mut view = json!(service);
        let Some(attributes) = view.as_object_mut() else { return view };
        attributes.retain(|name, value| match name.as_str() {
            "allowedOperationsPerNfType" => keep_only(value, self.requester.nf_type.as_deref()),
            "allowedOperationsPerNfInstance" => keep_only(value, self.requester.instance_id.as_deref()),
            "allowedOperationsPerNfInstanceOverrides" => true,
            other => !other.starts_with("allowed"),
        });
        view
    }
}

/// Reduces a map to the entry with this key, and returns whether there is one.
fn keep_only(map: &mut Value, key: Option<&str>) -> bool {
    let keep = |entries: &mut Map<String, Value>| {
        entries.retain(|name, _| key.is_some_and(|key| name.eq_ignore_ascii_case(key)));
        !entries.is_empty()
    };
    map.as_object_mut().is_some_and(keep)
}
