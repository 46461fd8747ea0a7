//! Turns the profiles of a search into the ranked producers of one service.
//!
//! The query is applied again, as far as a profile lets us, because NRFs ignore the parameters that they do not support.

use std::sync::Arc;

use ngmlc_api::nrf::{NfServiceStatus, NfStatus, SearchNfInstancesParameters};
use serde_json::{Value, json};

use crate::nrf::discovery::profile::{ListedProfile, capacity_of, priority_of};
use crate::send::{NfIds, Producer, SelectionWeight};

const MAX_PRODUCERS: usize = 64;
/// The number of priorities that a profile can have. Each preference of ours outweighs them all.
const PRIORITIES: u32 = 1 << 16;

#[derive(Clone, Default)]
pub(super) struct Listing {
    pub producers: Arc<[Producer]>,
    /// Whether there are several instances, and one of them may serve only some subscribers.
    pub is_partitioned: bool,
}

impl Listing {
    /// `version` is the API's major version, such as `v2`. A service that does not list it comes last.
    pub fn new(
        profiles: &[ListedProfile],
        query: &SearchNfInstancesParameters,
        version: &str,
        prefers_names: bool,
    ) -> Self {
        let mut producers = Vec::new();
        let (mut instances, mut names_subscribers) = (0, false);
        for listed in profiles.iter().filter(|listed| is_wanted(listed, query)) {
            let profile = &listed.profile;
            let Some(guami_rank) = query.guami.as_ref().map_or(Some(0), |guami| rank_for(listed, &json!(guami))) else {
                continue;
            };
            instances += 1;
            names_subscribers |= infos(listed).into_iter().any(limits_subscribers);
            for entry in listed.services() {
                let service = entry.service;
                let is_wanted = query.service_names.iter().flatten().any(|name| *name == service.service_name);
                if !is_wanted || service.nf_service_status != NfServiceStatus::Registered {
                    continue;
                }
                let lacks_version = service.versions.iter().all(|it| it.api_version_in_uri != version);
                let rank =
                    (2 * guami_rank + u32::from(lacks_version)) * PRIORITIES + priority_of(profile, Some(service));
                let roots = listed.api_roots(&entry, prefers_names);
                let capacity = f64::from(capacity_of(profile, Some(service)).max(1)) / roots.len() as f64;
                producers.extend(roots.iter().filter_map(|root| root.parse().ok()).map(|root| Producer {
                    root,
                    ids: NfIds { instance: Some(profile.nf_instance_id.as_str().into()), ..NfIds::default() },
                    selection_weight: Some(SelectionWeight { rank, capacity, load: 0, load_time: None }),
                    requires_token: service.oauth2_required == Some(true),
                }));
            }
        }
        producers.sort_by_key(|producer| producer.selection_weight.map(|weight| weight.rank));
        producers.truncate(MAX_PRODUCERS);
        Self { producers: producers.into(), is_partitioned: instances > 1 && names_subscribers }
    }
}

fn is_wanted(listed: &ListedProfile, query: &SearchNfInstancesParameters) -> bool {
    let (profile, instance) = (&listed.profile, query.target_nf_instance_id.as_ref());
    profile.nf_type == query.target_nf_type
        && profile.nf_status == NfStatus::Registered
        && instance.is_none_or(|id| id.as_str().eq_ignore_ascii_case(profile.nf_instance_id.as_str()))
}

/// A profile's attribute such as `udmInfo`, and the values of `udmInfoList`.
fn infos(listed: &ListedProfile) -> Vec<&Value> {
    let name = format!("{}Info", listed.profile.nf_type.as_str().to_ascii_lowercase());
    let list = listed.json[format!("{name}List")].as_object().into_iter().flat_map(|list| list.values());
    listed.json.get(&name).into_iter().chain(list).collect()
}

/// Whether it has ranges of ids, such as `supiRanges`, or a group whose subscribers the NRF knows.
fn limits_subscribers(info: &Value) -> bool {
    info.as_object().is_some_and(|members| members.keys().any(|name| name == "groupId" || name.ends_with("Ranges")))
}

/// 0 for the AMF that has this GUAMI, 1 for its backup, 2 for one that lists no GUAMI, and `None` for any other.
fn rank_for(listed: &ListedProfile, guami: &Value) -> Option<u32> {
    let is_same = |other: &Value| {
        let part = |guami: &Value, pointer| guami.pointer(pointer).and_then(Value::as_str).map(str::to_ascii_lowercase);
        ["/plmnId/mcc", "/plmnId/mnc", "/plmnId/nid", "/amfId"].into_iter().all(|it| part(guami, it) == part(other, it))
    };
    let list = |name: &'static str| infos(listed).into_iter().filter_map(move |info| info[name].as_array()).flatten();
    if list("guamiList").any(is_same) {
        Some(0)
    } else if list("backupInfoAmfFailure").chain(list("backupInfoAmfRemoval")).any(is_same) {
        Some(1)
    } else {
        list("guamiList").next().is_none().then_some(2)
    }
}
