//! Asks the NRFs for GMLCs, and decodes as much of the response as can be used. One faulty profile does not fail a
//! search.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use futures_util::stream::FuturesUnordered;
use futures_util::{FutureExt, StreamExt};
use http::header::ETAG;
use http::{HeaderMap, StatusCode};
use ngmlc_api::nrf::{DiscoveredProfile, SearchNfInstancesParameters, SearchResult};
use ngmlc_api::plumbing::nnrf_disc::SearchNfInstances;
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::{Invalid, Message};
use parking_lot::Mutex;
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::gmlc::DiscoveredGmlc;
use crate::Error;
use crate::nrf::client::NrfClient;
use crate::nrf::order::NrfOrder;
use crate::response::BufferedResponse;
use crate::telemetry::LogLimit;

/// The limit on a result's GMLCs, because every call goes through all of them to choose one.
const MAX_GMLCS: usize = 256;
const MAX_PROFILE_BYTES: usize = 128 << 10;
/// How long we wait for an NRF's response before we ask the next NRF as well.
const HEDGING_DELAY: Duration = Duration::from_millis(500);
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
/// Applies to a result without a usable `validityPeriod`.
const DEFAULT_VALIDITY: Duration = Duration::from_secs(30);

#[derive(Clone)]
pub(super) struct SearchOutput {
    pub gmlcs: Vec<DiscoveredGmlc>,
    pub validity: Duration,
    /// How many profiles were skipped as unusable, and the reason for the first.
    pub unreadable: Option<(usize, String)>,
}

/// The last result, if it had an ETag. It is used again when the same NRF responds with 304.
struct TaggedResult {
    nrf_index: usize,
    etag: String,
    found: SearchOutput,
}

pub(super) struct Search {
    nrfs: Vec<Arc<NrfClient>>,
    query: SearchNfInstancesParameters,
    /// Whether to address GMLCs by FQDN where possible. It is set when they are reached through an SCP.
    prefers_names: bool,
    order: NrfOrder,
    tagged: Mutex<Option<TaggedResult>>,
    log: LogLimit,
}

impl Search {
    pub fn new(nrfs: Vec<Arc<NrfClient>>, query: SearchNfInstancesParameters, prefers_names: bool) -> Self {
        Self { nrfs, query, prefers_names, order: NrfOrder::default(), tagged: Mutex::default(), log: LogLimit::new(1) }
    }

    /// Returns the first result that lists a GMLC. The next NRF is asked when one fails, lists none or is slow.
    ///
    /// An empty result is returned only if no NRF has failed, because one that has failed might know a GMLC.
    pub async fn run(&self) -> Result<SearchOutput, Error> {
        let mut waiting = self.order.indices(self.nrfs.len());
        let mut in_flight = FuturesUnordered::new();
        let mut outcomes = Vec::new();
        while outcomes.len() < self.nrfs.len() {
            if let Some(index) = waiting.next() {
                in_flight.push(self.search_one(index).map(move |outcome| (index, outcome)));
            }
            match tokio::time::timeout(HEDGING_DELAY, in_flight.next()).await {
                Ok(Some((index, Ok(found)))) if !found.gmlcs.is_empty() => {
                    self.order.prefer(index);
                    return Ok(found);
                }
                Ok(Some((_, outcome))) => outcomes.push(outcome),
                Ok(None) | Err(_) => {}
            }
        }
        let first_failure = outcomes.iter().position(Result::is_err);
        outcomes.swap_remove(first_failure.unwrap_or(0))
    }

    async fn search_one(&self, nrf_index: usize) -> Result<SearchOutput, Error> {
        let nrf = &self.nrfs[nrf_index];
        let mut query = self.query.clone();
        query.if_none_match =
            self.tagged.lock().as_ref().filter(|it| it.nrf_index == nrf_index).map(|it| it.etag.clone());
        let read = {
            let query = self.query.clone();
            let prefers_names = self.prefers_names;
            move |response: &BufferedResponse| read(&response.body, &query, prefers_names).map(Some)
        };
        let success = match nrf
            .sender
            .request_with::<SearchNfInstances, _>(nrf.roots(), &query, &(), nrf.options(), read)
            .await
        {
            Err(error) if error.status() == Some(StatusCode::NOT_MODIFIED) && query.if_none_match.is_some() => {
                return self.tagged.lock().as_ref().map(|it| it.found.clone()).ok_or(error);
            }
            outcome => outcome?,
        };
        let found = success.body.expect("every success is read");
        *self.tagged.lock() = etag(&success.headers).map(|etag| TaggedResult { nrf_index, etag, found: found.clone() });
        if let Some((count, first)) = &found.unreadable
            && self.log.try_log().is_some()
        {
            tracing::warn!(nrf = %nrf.root, count, first, "profiles that cannot be used are passed over");
        }
        Ok(found)
    }
}

fn etag(headers: &HeaderMap) -> Option<String> {
    headers.get(ETAG)?.to_str().ok().filter(|etag| !etag.contains('\t')).map(str::to_owned)
}

/// Decodes a `SearchResult`. Each profile is decoded separately, so that an invalid one can be skipped.
fn read(body: &[u8], query: &SearchNfInstancesParameters, prefers_names: bool) -> Result<SearchOutput, Invalid> {
    let body = body.strip_prefix(b"\xef\xbb\xbf").unwrap_or(body);
    let members: BTreeMap<String, &RawValue> = serde_json::from_slice(body).unwrap_or_default();
    // An NRF that is written in Go encodes an empty list as `null`.
    let profiles =
        members.get("nfInstances").and_then(|list| serde_json::from_str::<Option<Vec<&RawValue>>>(list.get()).ok());
    let profiles = match profiles {
        Some(profiles) => profiles.unwrap_or_default(),
        // There is no list of profiles. The strict decoder gives an error that says what is wrong.
        None => SearchResult::from_json(body).map(|_| Vec::new())?,
    };
    let seconds = members.get("validityPeriod").and_then(|seconds| seconds.get().parse::<i64>().ok());
    let validity = seconds.map_or(DEFAULT_VALIDITY, |seconds| Duration::from_secs(seconds.max(0).unsigned_abs()));
    let mut found = SearchOutput { gmlcs: Vec::new(), validity, unreadable: None };
    let mut skip = |why: &dyn Fn() -> String| {
        let (count, _) = found.unreadable.get_or_insert_with(|| (0, why()));
        *count += 1;
    };
    for raw in profiles {
        match read_profile(raw.get()) {
            Ok(profile) if matches_query(&profile, query) => {
                let before = found.gmlcs.len();
                let id = profile.nf_instance_id.clone();
                found.gmlcs.extend(DiscoveredGmlc::all_in(profile, prefers_names).take(MAX_GMLCS - before));
                if found.gmlcs.len() == before {
                    skip(&|| format!("{id} has no service ngmlc-loc v1 with an address, or is one too many"));
                }
            }
            Ok(_) => {}
            Err(invalid) => skip(&|| invalid.to_string()),
        }
    }
    Ok(found)
}

/// Decodes one profile. While that fails on a member that can be removed, it removes the member and decodes again, a
/// limited number of times. If that does not help, it returns the first error.
fn read_profile(json: &str) -> Result<DiscoveredProfile, Invalid> {
    let read = |json: &str| {
        decode(json.as_bytes(), Bounds { max_depth: 32, max_body_bytes: MAX_PROFILE_BYTES }).map(|it| it.message)
    };
    let first = match read(json) {
        Err(invalid) if json.len() <= MAX_PROFILE_BYTES => invalid,
        outcome => return outcome,
    };
    let mut profile: Value = serde_json::from_str(json).unwrap_or_default();
    let mut fault = first.clone();
    for _ in DISPENSABLE {
        let removed = fault.pointers().first().and_then(|pointer| remove_faulty_member(&mut profile, pointer));
        if removed.is_none() {
            break;
        }
        match read(&profile.to_string()) {
            Ok(profile) => return Ok(profile),
            Err(next) => fault = next,
        }
    }
    Err(first)
}

/// Removes and returns the member at `pointer` if it is empty, or else the nearest dispensable member that holds the
/// fault. Returns `None` if there is no such member.
fn remove_faulty_member(profile: &mut Value, pointer: &str) -> Option<Value> {
    let is_empty = profile.pointer(pointer).is_some_and(|it| *it == json!([]) || *it == json!({}));
    let mut members = std::iter::successors(pointer.rsplit_once('/'), |(parent, _)| parent.rsplit_once('/'));
    let (parent, name) = members.find(|(_, name)| is_empty || DISPENSABLE.contains(name))?;
    profile.pointer_mut(parent)?.as_object_mut()?.remove(name)
}

/// Applies the query again, because NRFs ignore the parameters that they do not support. A profile that lacks a member
/// still matches, since the NRF may have dropped that member.
fn matches_query(profile: &DiscoveredProfile, query: &SearchNfInstancesParameters) -> bool {
    fn has(wanted: Option<&impl AsRef<str>>, stated: Option<&[impl AsRef<str>]>) -> bool {
        let (Some(wanted), Some(stated)) = (wanted, stated) else { return true };
        stated.iter().any(|it| it.as_ref().eq_ignore_ascii_case(wanted.as_ref()))
    }
    let numbers = profile.gmlc_info.as_ref().and_then(|info| info.gmlc_numbers.as_deref());
    has(query.target_nf_instance_id.as_ref(), Some(std::slice::from_ref(&profile.nf_instance_id)))
        && has(query.target_nf_set_id.as_ref(), profile.nf_set_id_list.as_deref())
        && has(query.gmlc_number.as_ref(), numbers)
}

pub(super) fn read_profiles(body: &[u8]) -> Result<(Vec<DiscoveredProfile>, Duration), Invalid> {
    let members: BTreeMap<String, &RawValue> = serde_json::from_slice(body).unwrap_or_default();
    let profiles = members.get("nfInstances").and_then(|list| serde_json::from_str::<Vec<&RawValue>>(list.get()).ok());
    Ok((profiles.unwrap_or_default().iter().filter_map(|it| read_profile(it.get()).ok()).collect(), DEFAULT_VALIDITY))
}
