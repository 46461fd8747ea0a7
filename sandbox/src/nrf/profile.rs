//! Reads what searches, subscriptions and token requests match a profile by.

use ngmlc_api::nrf::{NfProfile, NfService};

/// Each service of a profile once. A profile may list them in `nfServices`, in `nfServiceList`, or in both, and then
/// the entry in `nfServiceList` counts.
pub(super) fn services(profile: &NfProfile) -> impl Iterator<Item = &NfService> {
    let mapped = move || profile.nf_service_list.iter().flat_map(|map| map.values());
    let listed = profile.nf_services.iter().flatten();
    mapped()
        .chain(listed.filter(move |service| mapped().all(|it| it.service_instance_id != service.service_instance_id)))
}

pub(super) fn has_id(profile: &NfProfile, id: &str) -> bool {
    profile.nf_instance_id.as_str().eq_ignore_ascii_case(id)
}

/// A set id has the form of a domain name, so its case does not matter.
pub(super) fn is_in_set(profile: &NfProfile, set: &str) -> bool {
    profile.nf_set_id_list.iter().flatten().any(|it| it.as_str().eq_ignore_ascii_case(set))
}
