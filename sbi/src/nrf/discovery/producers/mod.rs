//! Finds the instances of any service through the NRF, for a client of another API than Ngmlc_Location.
//!
//! # Model
//!
//! Each distinct query has a cached result, which is searched again when a call finds it expired. A query may name a
//! subscriber, so that the NRF picks the UDM which has them. That would cost a search for each subscriber. So the query is
//! first made without the subscriber. That result is used, unless it has several instances of which one serves only some
//! subscribers.
//!
//! # Invariants
//!
//! - The cache is bounded, although callers choose the subscribers.
//! - For each query, one search runs at a time, and at most one starts in `MIN_SEARCH_INTERVAL`.
//! - A failed search keeps the last result, so calls go on while the NRF is down. They then do not wait for the next search.

mod listing;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use ngmlc_api::Message;
use ngmlc_api::nrf::SearchNfInstancesParameters;
use ngmlc_api::types::NfType;
use parking_lot::Mutex;
use tokio::time::Instant;

use self::listing::Listing;
use super::result::fetch;
use super::settings::Discovery;
use crate::nrf::client::NrfClient;
use crate::nrf::tokens::{Nrf, roots};
use crate::send::{Producer, SenderConfig};
use crate::token::Tokens;
use crate::{Error, Limits, SetupError};

const MAX_CACHED_SEARCHES: usize = 4096;
const MIN_SEARCH_INTERVAL: Duration = Duration::from_secs(1);
/// How long a search may hold up the calls that have somewhere to go without it.
const MAX_OPTIONAL_WAIT: Duration = Duration::from_secs(1);
const MAX_VALIDITY: Duration = Duration::from_secs(3600);

/// Finds the producers of one NF type.
pub struct ProducerDirectory {
    nrfs: Arc<[Arc<NrfClient>]>,
    query: SearchNfInstancesParameters,
    prefers_names: bool,
    /// By the query's JSON.
    searches: Arc<Mutex<HashMap<Vec<u8>, CachedSearch>>>,
}

/// What one call asks of the directory.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct ProducerSearch<'a> {
    pub query: &'a SearchNfInstancesParameters,
    /// The API's major version, such as `v2`.
    pub version: &'static str,
    /// The time that the call has left.
    pub timeout: Duration,
    /// Whether the producers of the cached result have failed this call.
    pub is_stale: bool,
    /// Whether the call has somewhere to go if no producer is found.
    pub has_fallback: bool,
}

#[derive(Clone)]
struct CachedSearch {
    /// The last result that listed a producer, if no search has come back empty since.
    listing: Option<Listing>,
    fresh_until: Instant,
    last_used: Instant,
    /// Whether the last search that has ended has failed.
    has_failed: bool,
    /// When `search` started.
    started: Instant,
    /// The latest search, which may still be running.
    search: Shared<BoxFuture<'static, Result<Listing, Error>>>,
}

impl ProducerDirectory {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(settings: &Discovery, target: NfType, client: &SenderConfig) -> Result<Self, SetupError> {
        let nrfs = settings.endpoint.clients(&settings.endpoint.config(client), Limits::new(), None)?;
        let mut query = settings.query.clone().requester_nf_instance_id(client.identity.instance_id.clone());
        query.target_nf_type = target;
        query.requester_nf_type = client.identity.nf_type.as_str().into();
        // We do not judge the conditions of a canary release here, so the NRF must not list one.
        query.requester_features = None;
        Ok(Self { nrfs: nrfs.into(), query, prefers_names: client.scp.is_some(), searches: Arc::default() })
    }

    /// Tokens from the NRFs that are searched, for the producers that demand them.
    pub fn tokens(settings: &Discovery, target: NfType, client: &SenderConfig) -> Result<Tokens, SetupError> {
        let nrf = Nrf::beside(&roots(&settings.endpoint.api_roots)?, client.identity.instance_id.clone());
        let nrf = nrf.request(|request| request.target_nf_type(target)).through_scp(true);
        Ok(nrf.into_tokens(&settings.endpoint.config(client), None)?.on_demand())
    }

    /// The query for every instance of a service.
    pub fn query(&self, service: &'static str) -> SearchNfInstancesParameters {
        self.query.clone().service_names([service])
    }

    /// The producers that match a query, of which there is at least one.
    pub async fn find(&self, search: ProducerSearch<'_>) -> Result<Arc<[Producer]>, Error> {
        let (query, started) = (search.query, Instant::now());
        let mut general = query.clone();
        (general.supi, general.gpsi) = (None, None);
        (general.external_group_identity, general.internal_group_identity) = (None, None);
        let mut listing = self.listing(ProducerSearch { query: &general, ..search }).await?;
        if listing.is_partitioned && general != *query {
            let timeout = search.timeout.saturating_sub(started.elapsed());
            listing = self.listing(ProducerSearch { timeout, ..search }).await?;
        }
        if listing.producers.is_empty() {
            let message = format!("the NRF names no {} that suits the request", query.target_nf_type);
            return Err(Error::discovery(message, None));
        }
        Ok(listing.producers)
    }

    async fn listing(&self, wanted: ProducerSearch<'_>) -> Result<Listing, Error> {
        let now = Instant::now();
        let CachedSearch { listing, search, started, has_failed, .. } = {
            let key = wanted.query.to_json()?;
            let mut searches = self.searches.lock();
            if searches.len() >= MAX_CACHED_SEARCHES {
                make_room(&mut searches);
            }
            let start = || self.start_search(wanted.query.clone(), wanted.version, key.clone());
            let cached = searches.entry(key.clone()).or_insert_with(|| CachedSearch {
                listing: None,
                fresh_until: now,
                last_used: now,
                has_failed: false,
                started: now,
                search: start(),
            });
            cached.last_used = now;
            if let Some(listing) = cached.listing.as_ref().filter(|_| now < cached.fresh_until && !wanted.is_stale) {
                return Ok(listing.clone());
            }
            if cached.search.peek().is_some() && now >= cached.started + MIN_SEARCH_INTERVAL {
                (cached.started, cached.search) = (now, start());
            }
            cached.clone()
        };
        let has_somewhere_to_go = !wanted.is_stale && (listing.is_some() || wanted.has_fallback);
        let wait = match (has_somewhere_to_go, has_failed) {
            (false, _) => wanted.timeout,
            (true, false) => MAX_OPTIONAL_WAIT.min(wanted.timeout / 4).saturating_sub(started.elapsed()),
            (true, true) => Duration::ZERO,
        };
        let late = |_| Err(Error::discovery("the NRF did not answer the search in time".to_owned(), None));
        tokio::time::timeout(wait, search).await.unwrap_or_else(late).or_else(|error| listing.ok_or(error))
    }

    /// Asks the NRFs in their order, in a task that finishes even if the call is dropped.
    fn start_search(
        &self,
        query: SearchNfInstancesParameters,
        version: &'static str,
        key: Vec<u8>,
    ) -> Shared<BoxFuture<'static, Result<Listing, Error>>> {
        let (nrfs, searches, prefers_names) = (self.nrfs.clone(), self.searches.clone(), self.prefers_names);
        let search = async move {
            let mut failure = None;
            let mut found = (Listing::default(), Duration::ZERO);
            for nrf in nrfs.iter() {
                match fetch(nrf, &query).await {
                    Ok(result) => {
                        found = (
                            Listing::new(&result.profiles, &query, version, prefers_names),
                            result.freshness.remaining(),
                        )
                    }
                    Err(error) => failure = Some(error),
                }
                if !found.0.producers.is_empty() {
                    break;
                }
            }
            let (listing, validity) = found;
            let is_empty = listing.producers.is_empty();
            if let Some(cached) = searches.lock().get_mut(&key) {
                cached.has_failed = is_empty && failure.is_some();
                if !cached.has_failed {
                    cached.listing = (!is_empty).then(|| listing.clone());
                }
                cached.fresh_until = Instant::now() + validity.clamp(MIN_SEARCH_INTERVAL, MAX_VALIDITY);
            }
            match failure {
                Some(error) if is_empty => {
                    Err(Error::discovery("the NRF could not be searched".to_owned(), Some(error)))
                }
                _ => Ok(listing),
            }
        };
        let search = search.boxed().shared();
        tokio::spawn(search.clone());
        search
    }
}

/// Removes the half that has been unused for longest. Making room for many at once keeps the cost of each insertion low.
fn make_room(searches: &mut HashMap<Vec<u8>, CachedSearch>) {
    let mut uses: Vec<_> = searches.values().map(|cached| cached.last_used).collect();
    let median = *uses.select_nth_unstable(searches.len() / 2).1;
    searches.retain(|_, cached| cached.last_used > median);
}
