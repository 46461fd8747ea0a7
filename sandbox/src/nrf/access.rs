//! Decides which services of a profile a requester may use, by the profile's authorization attributes (TS 29.510
//! clauses 6.1.6.2.2 and 6.1.6.2.3).
//!
//! Most of these attributes have no field in the generated types, so they are read from the profile's JSON.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use ngmlc_api::nrf::{NfProfile, NfService};
use regex::bytes::RegexBuilder;
use serde_json::{Value, json};

use super::profile::services;

/// The limit on the memory of one compiled pattern of `allowedNfDomains`.
const MAX_PATTERN_BYTES: usize = 64 << 10;
/// The largest slice differentiator, which also stands for a slice that has none.
const NO_SD: u32 = 0xff_ffff;

/// What an NF says about itself when it searches, subscribes or requests a token. None of it is verified.
pub(super) struct Requester {
    pub nf_type: Option<String>,
    pub instance_id: Option<String>,
    pub fqdn: Option<String>,
    /// Empty if the requester is in the NRF's own network.
    pub plmns: Vec<Value>,
    pub snpns: Vec<Value>,
    pub slices: Vec<Value>,
    /// Whether a requester that states no FQDN, or no slices, passes a restriction on them.
    pub may_omit_details: bool,
}

/// The items of a JSON array. Anything else, such as an absent attribute, has none.
pub(super) fn items(value: &Value) -> &[Value] {
    value.as_array().map(Vec::as_slice).unwrap_or_default()
}

impl Requester {
    /// The services of the profile that the requester may use, or `None` if it has no access to the NF at all. The list
    /// is empty only for an NF that offers no service.
    pub fn accessible_services<'p>(&self, profile: &'p NfProfile) -> Option<Vec<&'p NfService>> {
        let mut attributes = json!(profile);
        // Unlike the other attributes, this one restricts even when it is absent: to the NF's own SNPNs.
        if attributes["allowedSnpns"].is_null() {
            attributes["allowedSnpns"] = json!([]);
        }
        let inherited = self.verdicts(&attributes, &attributes);
        if services(profile).next().is_none() {
            return (!inherited.contains(&Some(false))).then(Vec::new);
        }
        // A service's own attribute replaces the profile's.
        let is_accessible = |service: &&NfService| {
            let own = self.verdicts(&json!(service), &attributes);
            own.into_iter().zip(inherited).all(|(own, inherited)| own.or(inherited) != Some(false))
        };
        let accessible: Vec<_> = services(profile).filter(is_accessible).collect();
        (!accessible.is_empty()).then_some(accessible)
    }

    /// Whether the requester may have an operation's scope at this service.
    ///
    /// A service that lists no operation scopes allows all of them. TS 29.510 would grant none, but a GMLC may require
    /// them without listing them, because the lists abort Open5GS's NRF.
    pub fn may_invoke(&self, service: &NfService, scope: &str) -> bool {
        let per_type = service.allowed_operations_per_nf_type.as_ref();
        let per_instance = service.allowed_operations_per_nf_instance.as_ref();
        if per_type.is_none() && per_instance.is_none() {
            return true;
        }
        let by_type = lists_scope(per_type, self.nf_type.as_deref(), scope) == Some(true);
        match lists_scope(per_instance, self.instance_id.as_deref(), scope) {
            Some(by_instance) if json!(service)["allowedOperationsPerNfInstanceOverrides"] == true => by_instance,
            by_instance => by_type || by_instance == Some(true),
        }
    }

    /// For each authorization attribute of `owner`, which is the profile or one of its services, whether it admits the
    /// requester. `None` stands for an attribute that is absent.
    fn verdicts(&self, owner: &Value, profile: &Value) -> [Option<bool>; 5] {
        let list = |name: &str| owner[name].as_array();
        [
            list("allowedNfTypes").map(|allowed| self.has_type(allowed)),
            list("allowedPlmns").map(|allowed| is_in_network(&self.plmns, allowed, &profile["plmnList"])),
            list("allowedSnpns").map(|allowed| is_in_network(&self.snpns, allowed, &profile["snpnList"])),
            list("allowedNfDomains").map(|allowed| self.is_in_domain(allowed)),
            list("allowedNssais").map(|allowed| self.is_in_slice(allowed)),
        ]
    }

    fn has_type(&self, allowed: &[Value]) -> bool {
        allowed.iter().filter_map(Value::as_str).any(|it| Some(it) == self.nf_type.as_deref())
    }

    /// A pattern that does not compile matches nothing. That includes those with look-around or backreferences, which
    /// cannot be matched in linear time.
    fn is_in_domain(&self, patterns: &[Value]) -> bool {
        let Some(fqdn) = &self.fqdn else { return self.may_omit_details };
        patterns.iter().filter_map(Value::as_str).any(|pattern| {
            let regex =
                RegexBuilder::new(pattern).unicode(false).case_insensitive(true).size_limit(MAX_PATTERN_BYTES).build();
            regex.is_ok_and(|regex| regex.is_match(fqdn.as_bytes()))
        })
    }

    fn is_in_slice(&self, allowed: &[Value]) -> bool {
        if self.slices.is_empty() {
            return self.may_omit_details;
        }
        self.slices.iter().any(|ours| allowed.iter().any(|theirs| slices_overlap(ours, theirs)))
    }
}

/// Whether the map's entry for `key` has the scope, or `None` if there is no such entry.
fn lists_scope(map: Option<&BTreeMap<String, Vec<String>>>, key: Option<&str>, scope: &str) -> Option<bool> {
    let key = key?;
    let (_, scopes) = map?.iter().find(|(name, _)| name.eq_ignore_ascii_case(key))?;
    Some(scopes.iter().any(|it| it == scope))
}

/// Whether one of the requester's PLMNs or SNPNs is allowed. The producer's `own` networks always are.
fn is_in_network(stated: &[Value], allowed: &[Value], own: &Value) -> bool {
    let is_same = |a: &Value, b: &Value| {
        ["mcc", "mnc", "nid"]
            .into_iter()
            .all(|part| a[part].as_str().unwrap_or_default().eq_ignore_ascii_case(b[part].as_str().unwrap_or_default()))
    };
    stated.is_empty() || allowed.iter().chain(items(own)).any(|network| stated.iter().any(|it| is_same(it, network)))
}

fn slices_overlap(a: &Value, b: &Value) -> bool {
    let theirs = differentiators(b);
    a["sst"] == b["sst"]
        && differentiators(a)
            .iter()
            .any(|ours| theirs.iter().any(|it| ours.start() <= it.end() && it.start() <= ours.end()))
}

/// The slice differentiators that an `ExtSnssai` covers.
fn differentiators(slice: &Value) -> Vec<RangeInclusive<u32>> {
    let number = |sd: &Value| sd.as_str().and_then(|hex| u32::from_str_radix(hex, 16).ok()).unwrap_or(NO_SD);
    let single = if slice["wildcardSd"] == true { 0..=NO_SD } else { number(&slice["sd"])..=number(&slice["sd"]) };
    let ranges = items(&slice["sdRanges"]).iter().map(|range| number(&range["start"])..=number(&range["end"]));
    ranges.chain([single]).collect()
}
