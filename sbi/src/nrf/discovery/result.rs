//! Fetches one search result from one NRF, for any NF type (TS 29.510 clauses 5.3.2.2.2 and 6.2.6.2.2). One faulty
//! profile does not fail a search.

use std::collections::BTreeMap;
use std::time::Duration;

use http::HeaderMap;
use http::header::ETAG;
use ngmlc_api::nrf::{DiscoveredProfile, SearchNfInstancesParameters, SearchResult};
use ngmlc_api::plumbing::nnrf_disc::SearchNfInstances;
use ngmlc_api::plumbing::{Address, Bounds, Endpoint, EndpointInfo};
use ngmlc_api::{Invalid, Message};
use serde_json::value::RawValue;

use super::freshness::Freshness;
use super::profile::ListedProfile;
use crate::Error;
use crate::nrf::client::NrfClient;
use crate::response::BufferedResponse;

/// The longest that a part of a result is used, if the NRF has stored the rest and we could not fetch it.
const MAX_PARTIAL_VALIDITY: Duration = Duration::from_secs(5);
const SEARCH_ID: &str = "searchId";

/// The usable part of a `SearchResult`.
pub(super) struct Found {
    pub profiles: Vec<ListedProfile>,
    pub skipped: Skipped,
    pub freshness: Freshness,
    /// `None` also if the result must not be used again after a 304.
    pub etag: Option<String>,
    /// Whether the NRF knows more profiles than these, although the query has set no limit.
    pub is_partial: bool,
    search_id: Option<String>,
}

/// How many profiles were skipped as unusable, and the reason for the first.
#[derive(Clone, Default)]
pub(super) struct Skipped {
    pub count: usize,
    pub first_reason: Option<String>,
}

impl Skipped {
    pub fn add(&mut self, reason: impl FnOnce() -> String) {
        self.count += 1;
        self.first_reason.get_or_insert_with(reason);
    }
}

/// Searches one NRF. If that returns a part of the result and has stored the whole, the whole is fetched. A 304 is
/// returned as an error with that status.
pub(super) async fn fetch(nrf: &NrfClient, query: &SearchNfInstancesParameters) -> Result<Found, Error> {
    let producers = nrf.producers();
    let search = nrf.sender.request_with::<SearchNfInstances, Found>(&producers, query, &(), nrf.options(), read);
    let mut found = search.await?.body.expect("every success is read");
    found.is_partial &= query.limit.is_none() && query.max_payload_size.is_none();
    if !found.is_partial {
        return Ok(found);
    }
    // The tag stands for the first part only, so a 304 would say nothing about the rest.
    found.etag = None;
    let Some(search_id) = found.search_id.take() else { return Ok(found) };
    let mut stored = SearchResult::new(0, Vec::<DiscoveredProfile>::new());
    stored.extensions.insert(SEARCH_ID, search_id);
    let whole = nrf.sender.request_with::<RetrieveCompleteSearch, Found>(&producers, &stored, &(), nrf.options(), read);
    match whole.await.map(|success| success.body) {
        Ok(Some(whole)) if whole.profiles.len() >= found.profiles.len() => {
            found.profiles = whole.profiles;
            found.skipped = whole.skipped;
            found.is_partial = false;
        }
        _ => found.freshness.limit(MAX_PARTIAL_VALIDITY),
    }
    Ok(found)
}

/// Decodes a `SearchResult` or a `StoredSearchResult`. Each profile is decoded separately, so that an invalid one can
/// be skipped.
fn read(response: &BufferedResponse) -> Result<Option<Found>, Invalid> {
    let body: &[u8] = &response.body;
    let body = body.strip_prefix(b"\xef\xbb\xbf").unwrap_or(body);
    let members: BTreeMap<String, &RawValue> = serde_json::from_slice(body).unwrap_or_default();
    // An NRF that is written in Go encodes an empty list as `null`.
    let listed =
        members.get("nfInstances").and_then(|list| serde_json::from_str::<Option<Vec<&RawValue>>>(list.get()).ok());
    let listed: Vec<&RawValue> = match listed {
        Some(listed) => listed.unwrap_or_default(),
        // There is no list of profiles. The strict decoder gives an error that says what is wrong.
        None => SearchResult::from_json(body).map(|_| Vec::new())?,
    };
    let number = |name: &str| Some(members.get(name)?.get().parse::<i64>().ok()?.max(0).unsigned_abs());
    let freshness = Freshness::new(number("validityPeriod").map(Duration::from_secs), &response.headers);
    let search_id = members.get(SEARCH_ID).and_then(|id| serde_json::from_str::<String>(id.get()).ok());
    let mut found = Found {
        profiles: Vec::new(),
        skipped: Skipped::default(),
        freshness,
        etag: etag(&response.headers).filter(|_| freshness.may_store),
        is_partial: number("numNfInstComplete").is_some_and(|total| total > listed.len() as u64),
        // A URL's parser would resolve these segments, and the request would go to another resource.
        search_id: search_id.filter(|id| !matches!(id.as_str(), "" | "." | "..")),
    };
    for raw in listed {
        match ListedProfile::read(raw.get()) {
            Ok(profile) => found.profiles.push(profile),
            Err(invalid) => found.skipped.add(|| invalid.to_string()),
        }
    }
    Ok(Some(found))
}

fn etag(headers: &HeaderMap) -> Option<String> {
    headers.get(ETAG)?.to_str().ok().filter(|etag| !etag.contains('\t')).map(str::to_owned)
}

/// `GET /searches/{searchId}/complete` (clause 6.2.3.4). It is not generated, because its types would become public
/// API, and its response is only ever read by [`read`].
struct RetrieveCompleteSearch;

impl Endpoint for RetrieveCompleteSearch {
    /// The partial result, of which only `searchId` is used.
    type Parameters = SearchResult;
    type Request = ();
    type Response = ();
    const INFO: EndpointInfo = EndpointInfo {
        name: "retrieve_complete_search",
        path: "/searches/{searchId}/complete",
        parameters: &[],
        ..<SearchNfInstances as Endpoint>::INFO
    };

    fn encode(_: &()) -> Result<Vec<u8>, Invalid> {
        Ok(Vec::new())
    }

    fn read(_: &[u8], _: Bounds) -> Result<(), Invalid> {
        Ok(())
    }

    fn address(partial: &SearchResult) -> Result<Address, Invalid> {
        let id = partial.extensions.get(SEARCH_ID).unwrap_or_default();
        let id: String = url::form_urlencoded::byte_serialize(id.as_str().unwrap_or_default().as_bytes()).collect();
        // A form writes a space as `+`, and a path does not.
        Ok(Address { path: Self::INFO.path.replace("{searchId}", &id.replace('+', "%20")), ..Address::default() })
    }
}
