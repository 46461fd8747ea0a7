//! Reads a GMLC's selection parameters and scopes from its NF profile (TS 29.510 clauses 6.2.6.2.3 and 6.2.6.2.4).

use std::sync::Arc;
use std::time::SystemTime;

use ngmlc_api::Features;
use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::{API_MAJOR_VERSION, API_NAME};
use ngmlc_api::types::{ExternalClientType, NfType};

use super::canary::Canary;
use super::profile::{ListedProfile, ListedService, capacity_of, priority_of};
use crate::nrf::scopes::operation_scopes;
use crate::send::{NfIds, Target};

/// One service instance of Ngmlc_Location that an NRF has listed. Where both the service and its NF profile give a
/// value, the service's is used.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DiscoveredGmlc {
    /// The apiRoots at which it can be reached. There is at least one.
    pub api_roots: Vec<String>,
    /// `REGISTERED`, or the status of the profile or the service that stops new requests from going to it. It is
    /// `CANARY_RELEASE` also for one that has `canaryRelease` set, which gets only the requests that it selects.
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
    requires_token: bool,
    /// The path and the scope of each operation whose own scope the service lists for us.
    scopes: Vec<(&'static str, &'static str)>,
    pub(super) canary: Option<Arc<Canary>>,
}

impl DiscoveredGmlc {
    /// The first `max` usable instances of Ngmlc_Location in a profile, for the requester that `query` names.
    /// `prefers_names` chooses an FQDN over an IP address.
    pub(super) fn all_in(
        listed: &ListedProfile,
        query: &SearchNfInstancesParameters,
        prefers_names: bool,
        max: usize,
    ) -> Vec<Self> {
        let profile = Arc::new(listed.profile.clone());
        let mut gmlcs = Vec::new();
        for service in listed.services() {
            let is_ours = profile.nf_type == NfType::Gmlc
                && service.service.service_name.as_str() == API_NAME
                && service.service.versions.iter().any(|it| it.api_version_in_uri == API_MAJOR_VERSION);
            if !is_ours || gmlcs.len() >= max {
                continue;
            }
            let api_roots = listed.api_roots(&service, prefers_names);
            if !api_roots.is_empty() {
                let canary = Canary::of(listed, &service, &query.requester_nf_type);
                gmlcs.push(Self::new(&profile, service.service, api_roots, canary, allowed_scopes(&service, query)));
            }
        }
        gmlcs
    }

    fn new(
        profile: &Arc<DiscoveredProfile>,
        service: &DiscoveredService,
        api_roots: Vec<String>,
        canary: Option<Canary>,
        scopes: Vec<(&'static str, &'static str)>,
    ) -> Self {
        let load_time = if service.load.is_some() { &service.load_time_stamp } else { &profile.load_time_stamp };
        let statuses = [profile.nf_status.clone(), NfStatus::from(service.nf_service_status.as_str())];
        let obstacle = statuses.into_iter().find(|it| !matches!(it, NfStatus::Registered | NfStatus::CanaryRelease));
        Self {
            api_roots,
            status: obstacle.unwrap_or(if canary.is_some() { NfStatus::CanaryRelease } else { NfStatus::Registered }),
            priority: priority_of(profile, Some(service)),
            capacity: capacity_of(profile, Some(service)),
            load: service.load.map(u32::from).or(profile.load.map(u32::from)).unwrap_or(0),
            features: service.supported_features.as_ref().map(Features::from),
            profile: profile.clone(),
            load_time: load_time.as_ref().map(|time| time.to_system_time()),
            requires_token: service.oauth2_required == Some(true),
            scopes,
            canary: canary.map(Arc::new),
            ids: NfIds {
                instance: Some(profile.nf_instance_id.as_str().into()),
                sets: profile.nf_set_id_list.iter().flatten().map(ToString::to_string).collect(),
                service_sets: service.nf_service_set_id_list.iter().flatten().map(ToString::to_string).collect(),
                service_instance: Some(service.service_instance_id.clone()),
                service_name: None,
            },
        }
    }

    /// Whether it is a service of the NF instance with this id.
    pub(super) fn is_of_instance(&self, id: &str) -> bool {
        self.profile.nf_instance_id.as_str().eq_ignore_ascii_case(id)
    }

    /// The client types that it is dedicated to, or `None` if it serves all.
    pub(super) fn client_types(&self) -> Option<&[ExternalClientType]> {
        self.profile.gmlc_info.as_ref()?.serving_client_types.as_deref()
    }

    /// Tells a target of the operation with this path what token this GMLC needs.
    pub(super) fn set_token_needs(&self, target: &mut Target, path: &str) {
        target.requires_token = self.requires_token;
        target.operation_scope = self.scopes.iter().find(|(known, _)| *known == path).map(|(_, scope)| *scope);
    }
}

/// The operations whose own scope the service allows the requester. An NRF would refuse a token request for any other
/// (clause 6.1.6.2.3, note 11).
fn allowed_scopes(
    listed: &ListedService<'_>,
    query: &SearchNfInstancesParameters,
) -> Vec<(&'static str, &'static str)> {
    let service = listed.service;
    let our_id = query.requester_nf_instance_id.as_ref().map_or("", |id| id.as_str());
    let mut instances = service.allowed_operations_per_nf_instance.iter().flatten();
    let of_instance = instances.find(|(id, _)| id.eq_ignore_ascii_case(our_id)).map(|(_, scopes)| scopes);
    let is_overridden = of_instance.is_some() && listed.json["allowedOperationsPerNfInstanceOverrides"] == true;
    let types = service.allowed_operations_per_nf_type.as_ref().filter(|_| !is_overridden);
    let of_type = types.and_then(|types| types.get(query.requester_nf_type.as_str()));
    let allowed: Vec<&str> = of_instance.into_iter().chain(of_type).flatten().map(String::as_str).collect();
    operation_scopes().filter(|(_, scope)| allowed.contains(scope)).collect()
}

#[cfg(test)]
mod tests {
    use ngmlc_api::types::NfInstanceId;
    use serde_json::{Value, json};

    use super::super::profile::tests::listed;
    use super::*;

    const US: &str = "00000000-0000-4000-8000-00000000000a";

    fn gmlc(mut of_profile: Value, of_service: Value) -> DiscoveredGmlc {
        of_profile["fqdn"] = json!("gmlc.example");
        let mut query = SearchNfInstancesParameters::new(NfType::Gmlc, NfType::Nef);
        query.requester_nf_instance_id = NfInstanceId::new(US).ok();
        DiscoveredGmlc::all_in(&listed(of_profile, of_service), &query, false, 1).remove(0)
    }

    #[test]
    fn the_scopes_of_our_type_and_our_instance_add_up_unless_the_latter_override() {
        let scopes: Vec<&str> = operation_scopes().map(|(_, scope)| scope).collect();
        let upper_case = US.to_uppercase();
        for (id, overrides, expected) in
            [(US, false, 0..2), (upper_case.as_str(), true, 1..2), ("another instance", true, 0..1)]
        {
            let service = json!({
                "allowedOperationsPerNfType": { "NEF": [scopes[0]], "AMF": [scopes[2]] },
                "allowedOperationsPerNfInstance": { id: [scopes[1]] },
                "allowedOperationsPerNfInstanceOverrides": overrides,
            });
            let allowed: Vec<&str> = gmlc(json!({}), service).scopes.iter().map(|(_, scope)| *scope).collect();
            assert_eq!(allowed, scopes[expected].to_vec());
        }
    }

    #[test]
    fn a_suspension_outweighs_a_canary_release() {
        assert_eq!(gmlc(json!({ "canaryRelease": true }), json!({})).status, NfStatus::CanaryRelease);
        let suspended = gmlc(json!({ "nfStatus": "CANARY_RELEASE" }), json!({ "nfServiceStatus": "SUSPENDED" }));
        assert_eq!(suspended.status, NfStatus::Suspended);
    }
}
