//! Reads what both searches and subscriptions match a profile by.

use ngmlc_api::nrf::{NfProfile, NfService};

/// All services of a profile, which may list them in `nfServices`, in `nfServiceList`, or in both.
pub(super) fn services(profile: &NfProfile) -> impl Iterator<Item = &NfService> {
    profile.nf_services.iter().flatten().chain(profile.nf_service_list.iter().flat_map(|it| it.values()))
}
