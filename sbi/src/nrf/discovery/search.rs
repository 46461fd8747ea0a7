//! One search for GMLCs: asks the NRFs, and keeps the profiles that match the query and can be used.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use futures_util::stream::FuturesUnordered;
use futures_util::{FutureExt, StreamExt};
use http::{HeaderMap, StatusCode};
use ngmlc_api::nrf::{DiscoveredProfile, SearchNfInstancesParameters};
use ngmlc_api::types::ExternalClientType;
use parking_lot::Mutex;

use super::freshness::Freshness;
use super::gmlc::DiscoveredGmlc;
use super::profile::ListedProfile;
use super::result::{Found, Skipped, fetch};
use crate::Error;
use crate::nrf::client::NrfClient;
use crate::nrf::order::NrfOrder;
use crate::telemetry::LogLimit;

/// The limit on a result's GMLCs, because every call goes through all of them to choose one.
const MAX_GMLCS: usize = 256;
/// How long we wait for an NRF's response before we ask the next NRF as well.
const HEDGING_DELAY: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub(super) struct SearchOutput {
    pub gmlcs: Vec<DiscoveredGmlc>,
    pub freshness: Freshness,
    pub skipped: Skipped,
}

/// A result that had an ETag. It is used again when the same NRF responds with 304.
#[derive(Clone)]
struct TaggedResult {
    nrf_index: usize,
    etag: String,
    output: SearchOutput,
}

pub(super) struct Search {
    nrfs: Vec<Arc<NrfClient>>,
    query: SearchNfInstancesParameters,
    /// Whether to address GMLCs by FQDN where possible, as an SCP and another PLMN need (clause 6.2.6.2.4, note 1).
    prefers_names: bool,
    order: NrfOrder,
    /// The last result for each client type. The cache bounds the number of those.
    tagged: Mutex<HashMap<Option<ExternalClientType>, TaggedResult>>,
    skipped_log: LogLimit,
    partial_log: LogLimit,
    unverified_log: LogLimit,
}

impl Search {
    pub fn new(nrfs: Vec<Arc<NrfClient>>, query: SearchNfInstancesParameters, uses_scp: bool) -> Self {
        Self {
            nrfs,
            prefers_names: uses_scp || is_inter_plmn(&query),
            query,
            order: NrfOrder::default(),
            tagged: Mutex::default(),
            skipped_log: LogLimit::new(1),
            partial_log: LogLimit::new(1),
            unverified_log: LogLimit::new(1),
        }
    }

    /// Whether the application's query names a client type, so that there is no other to search for.
    pub fn has_fixed_client_type(&self) -> bool {
        self.query.client_type.is_some()
    }

    /// Returns the first result that lists a GMLC. The next NRF is asked when one fails, lists none or is slow.
    ///
    /// An empty result is returned only if no NRF has failed, because one that has failed might know a GMLC.
    pub async fn run(&self, client_type: Option<&ExternalClientType>) -> Result<SearchOutput, Error> {
        let mut waiting = self.order.indices(self.nrfs.len());
        let mut in_flight = FuturesUnordered::new();
        let mut outcomes = Vec::new();
        while outcomes.len() < self.nrfs.len() {
            if let Some(index) = waiting.next() {
                in_flight.push(self.search_one(index, client_type).map(move |outcome| (index, outcome)));
            }
            match tokio::time::timeout(HEDGING_DELAY, in_flight.next()).await {
                Ok(Some((index, Ok(found)))) if !found.gmlcs.is_empty() => {
                    // An NRF that alone knows a dedicated GMLC is not for that reason the best for other searches.
                    if client_type.is_none() {
                        self.order.prefer(index);
                    }
                    return Ok(found);
                }
                Ok(Some((_, outcome))) => outcomes.push(outcome),
                Ok(None) | Err(_) => {}
            }
        }
        let first_failure = outcomes.iter().position(Result::is_err);
        outcomes.swap_remove(first_failure.unwrap_or(0))
    }

    async fn search_one(
        &self,
        nrf_index: usize,
        client_type: Option<&ExternalClientType>,
    ) -> Result<SearchOutput, Error> {
        let nrf = &self.nrfs[nrf_index];
        let key = client_type.cloned();
        let tagged = self.tagged.lock().get(&key).filter(|it| it.nrf_index == nrf_index).cloned();
        let mut query = self.query.clone();
        query.client_type = key.clone().or(self.query.client_type.clone());
        query.if_none_match = tagged.as_ref().map(|it| it.etag.clone());
        let (etag, output) = match fetch(nrf, &query).await {
            Ok(found) => (found.etag.clone(), self.gmlcs_in(found, nrf)),
            Err(error) if error.status() == Some(StatusCode::NOT_MODIFIED) => {
                let Some(TaggedResult { etag, mut output, .. }) = tagged else { return Err(error) };
                output.freshness = output.freshness.revalidated(error.headers().unwrap_or(&HeaderMap::new()));
                (output.freshness.may_store.then_some(etag), output)
            }
            Err(error) => return Err(error),
        };
        match etag {
            Some(etag) => self.tagged.lock().insert(key, TaggedResult { nrf_index, etag, output: output.clone() }),
            None => self.tagged.lock().remove(&key),
        };
        Ok(output)
    }

    /// Reads the GMLCs of a result, and warns of what is wrong with it.
    fn gmlcs_in(&self, found: Found, nrf: &NrfClient) -> SearchOutput {
        let Found { mut profiles, mut skipped, freshness, is_partial, .. } = found;
        let unverified = retain_matches(&mut profiles, &self.query);
        let mut gmlcs = Vec::new();
        for listed in &profiles {
            let room = MAX_GMLCS - gmlcs.len();
            let in_profile = DiscoveredGmlc::all_in(listed, &self.query, self.prefers_names, room);
            if in_profile.is_empty() {
                let id = &listed.profile.nf_instance_id;
                skipped.add(|| match room {
                    0 => format!("{id} is beyond the limit of {MAX_GMLCS} GMLCs"),
                    _ => {
                        format!("{id} has no service ngmlc-loc v1 with an IP address or a host name for http or https")
                    }
                });
            }
            gmlcs.extend(in_profile);
        }
        if let Some(first) = skipped.first_reason.as_deref()
            && self.skipped_log.try_log().is_some()
        {
            let count = skipped.count;
            tracing::warn!(nrf = %nrf.root, count, first, "profiles that cannot be used are passed over");
        }
        if is_partial && self.partial_log.try_log().is_some() {
            tracing::warn!(nrf = %nrf.root, "the NRF knows more GMLCs than it has returned: going on with these");
        }
        if let Some(attribute) = unverified
            && self.unverified_log.try_log().is_some()
        {
            tracing::warn!(nrf = %nrf.root, "no profile has {attribute}, so these GMLCs may not be the ones that were asked for");
        }
        SearchOutput { gmlcs, freshness, skipped }
    }
}

/// Whether the query looks for GMLCs in a PLMN that it does not name as ours.
fn is_inter_plmn(query: &SearchNfInstancesParameters) -> bool {
    let (Some(targets), Some(ours)) = (&query.target_plmn_list, &query.requester_plmn_list) else { return false };
    targets.iter().any(|target| !ours.contains(target))
}

/// Applies the query again, because NRFs ignore the parameters that they do not support. Returns the name of an
/// attribute that the query is about and that no profile has, if there is one.
fn retain_matches(profiles: &mut Vec<ListedProfile>, query: &SearchNfInstancesParameters) -> Option<&'static str> {
    if let Some(id) = &query.target_nf_instance_id {
        profiles.retain(|it| it.profile.nf_instance_id.as_str().eq_ignore_ascii_case(id.as_str()));
    }
    let mut unverified = None;
    if let Some(number) = &query.gmlc_number
        && !retain_with(profiles, number.as_str(), gmlc_numbers)
    {
        unverified = Some("gmlcNumbers");
    }
    if let Some(set) = &query.target_nf_set_id
        && !retain_with(profiles, set.as_str(), sets)
    {
        unverified = Some("nfSetIdList");
    }
    unverified.filter(|_| !profiles.is_empty())
}

/// Keeps the profiles that have `wanted` among their `values`. If no profile has any value, the NRF may have dropped
/// the attribute, as Open5GS's and free5GC's do. Then all are kept, and the result is false.
fn retain_with(profiles: &mut Vec<ListedProfile>, wanted: &str, values: fn(&DiscoveredProfile) -> Vec<&str>) -> bool {
    let is_stated = profiles.iter().any(|it| !values(&it.profile).is_empty());
    if is_stated {
        profiles.retain(|it| values(&it.profile).iter().any(|value| value.eq_ignore_ascii_case(wanted)));
    }
    is_stated
}

fn sets(profile: &DiscoveredProfile) -> Vec<&str> {
    profile.nf_set_id_list.iter().flatten().map(|id| id.as_str()).collect()
}

fn gmlc_numbers(profile: &DiscoveredProfile) -> Vec<&str> {
    profile.gmlc_info.iter().flat_map(|info| info.gmlc_numbers.iter().flatten()).map(|it| it.as_str()).collect()
}

#[cfg(test)]
mod tests {
    use ngmlc_api::types::{Mcc, Mnc, NfSetId, NfType, PlmnId};
    use serde_json::json;

    use super::super::profile::tests::listed;
    use super::*;

    fn query() -> SearchNfInstancesParameters {
        SearchNfInstancesParameters::new(NfType::Gmlc, NfType::Nef)
    }

    #[test]
    fn a_profile_without_a_set_is_kept_with_a_warning_only_if_none_has_one() {
        let mut query = query();
        query.target_nf_set_id = Some("set1".parse::<NfSetId>().unwrap());
        let without = || listed(json!({}), json!({}));
        let in_set = |set: &str| listed(json!({ "nfSetIdList": [set] }), json!({}));
        for (mut profiles, kept, warning) in [
            (vec![without(), without()], 2, Some("nfSetIdList")),
            (vec![without(), in_set("SET1"), in_set("set2")], 1, None),
            (vec![without(), in_set("set2")], 0, None),
            (Vec::new(), 0, None),
        ] {
            assert_eq!(retain_matches(&mut profiles, &query), warning);
            assert_eq!(profiles.len(), kept);
        }
    }

    #[test]
    fn a_gmlc_in_another_plmn_is_addressed_by_name() {
        let plmn = |mnc: &str| PlmnId::new(Mcc::new("001").unwrap(), Mnc::new(mnc).unwrap());
        for (target, expected) in [("01", false), ("02", true)] {
            let mut query = query();
            query.requester_plmn_list = Some(vec![plmn("01")]);
            query.target_plmn_list = Some(vec![plmn(target)]);
            assert_eq!(Search::new(Vec::new(), query, false).prefers_names, expected);
        }
    }
}
