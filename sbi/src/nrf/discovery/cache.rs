//! Caches the result of the last search for GMLCs, so that calls seldom wait for the NRF and can go on while it is
//! down.
//!
//! # Model
//!
//! The cache holds one [`Listing`] for all calls of a client, and the time until which it is fresh. Nothing runs on a
//! timer: a search is started by a call that finds the listing expired.
//!
//! | The call finds | It does this |
//! |---|---|
//! | A fresh listing with a suitable GMLC | Uses it |
//! | An expired listing with a suitable GMLC | Starts a search, and waits for it for up to `REFRESH_TIMEOUT` |
//! | The same, in an emergency or after a failed search | Starts a search, and uses the old listing without waiting |
//! | No suitable GMLC | Waits for a search, or fails at once if the last is less than `MIN_VALIDITY` old |
//!
//! A listing is fresh for the NRF's `validityPeriod`. A GMLC that cannot be reached cuts that to `MIN_VALIDITY`, and a
//! status notification ends it at once. A call whose targets have all failed may search again even if the listing is
//! fresh.
//!
//! # Invariants
//!
//! - At most one search runs at a time, and the next starts no sooner than `MIN_SEARCH_INTERVAL` after it has ended.
//! - A search runs in a task of its own, so it finishes even if the call that started it is dropped.
//! - A failed search never replaces the listing. An empty result replaces known GMLCs only after
//!   `NRF_RESTART_GRACE_PERIOD`.
//! - A status notification that arrives during a search is not lost: that search's result is stored as already expired.

use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use ngmlc_api::plumbing::Endpoint;
use ngmlc_api::plumbing::nnrf_disc::SearchNfInstances;
use ngmlc_api::types::{AccessTokenReq, ExternalClientType};
use parking_lot::Mutex;
use tokio::time::Instant;

use super::gmlc::DiscoveredGmlc;
use super::listing::{Listing, Preferences, targets_at};
use super::search::{Search, SearchOutput};
use super::settings::Discovery;
use super::status::StatusWatcher;
use crate::headers::Binding;
use crate::nrf::tokens::{Nrf, Readiness, roots};
use crate::send::{Directory, Requirements, SenderConfig, Targets};
use crate::token::Tokens;
use crate::uri::ApiRoot;
use crate::{Error, Limits, SetupError};

/// The minimum time from the end of one search to the start of the next.
const MIN_SEARCH_INTERVAL: Duration = Duration::from_millis(250);
/// The cache lifetime after a search failed, matched no suitable GMLC, or listed one that we could not reach. It is
/// also the minimum that we apply to the NRF's `validityPeriod`.
const MIN_VALIDITY: Duration = Duration::from_secs(1);
const MAX_VALIDITY: Duration = Duration::from_secs(86_400);
/// How long a search may delay the calls that could use the expired listing instead.
const REFRESH_TIMEOUT: Duration = Duration::from_millis(750);
/// An NRF that has restarted lists no GMLC until they have registered again. So we keep the GMLCs that we know until
/// its results have been empty for this long.
const NRF_RESTART_GRACE_PERIOD: Duration = Duration::from_secs(15);

/// Finds the GMLCs of one client.
pub struct DiscoveryCache {
    cache: Arc<Cache>,
    _watcher: Option<StatusWatcher>,
}

/// The part that is shared with the search task and the status watcher.
struct Cache {
    search: Search,
    preferences: Arc<Preferences>,
    state: Mutex<CacheState>,
}

struct CacheState {
    listing: Arc<Listing>,
    /// Why the last search failed, if it did.
    failure: Option<Error>,
    /// Since when every search has returned an empty result.
    empty_since: Option<Instant>,
    /// When the last search ended.
    last_search: Option<Instant>,
    fresh_until: Instant,
    /// Whether a status notification has arrived since the running search began, whose result may then be out of date.
    was_invalidated: bool,
    running: Option<RunningSearch>,
}

#[derive(Clone)]
struct RunningSearch {
    done: Shared<BoxFuture<'static, ()>>,
    /// Until when calls that have other targets wait for this search.
    wait_deadline: Instant,
}

impl DiscoveryCache {
    /// `fallbacks` are fixed apiRoots, which rank below every discovered GMLC. If `token_request` names a target
    /// instance or set, the search is narrowed to it, since the tokens would be valid nowhere else.
    pub fn new(
        settings: &Discovery,
        client: &SenderConfig,
        fallbacks: Vec<ApiRoot>,
        token_request: Option<&AccessTokenReq>,
        ready: Option<&Readiness>,
    ) -> Result<Self, SetupError> {
        let config = settings.endpoint.config(client);
        let nrfs = settings.endpoint.clients(&config, Limits::new(), ready)?;
        let mut query = settings.query.clone().requester_nf_instance_id(client.identity.instance_id.clone());
        query.requester_nf_type = client.identity.nf_type.as_str().into();
        if let Some(request) = token_request {
            query.target_nf_instance_id = query.target_nf_instance_id.or(request.target_nf_instance_id.clone());
            query.target_nf_set_id = query.target_nf_set_id.or(request.target_nf_set_id.clone());
        }
        SearchNfInstances::address(&query).map_err(|invalid| SetupError::because("the search is invalid", invalid))?;
        let preferences = Arc::new(Preferences { locality: settings.locality.clone(), fallbacks });
        let state = CacheState {
            listing: Arc::new(Listing::new(Vec::new(), preferences.clone())),
            failure: None,
            empty_since: None,
            last_search: None,
            fresh_until: Instant::now(),
            was_invalidated: false,
            running: None,
        };
        let search = Search::new(nrfs.clone(), query, client.scp.is_some());
        let cache = Arc::new(Cache { search, preferences, state: Mutex::new(state) });
        let watch = |(address, advertised): &(_, Option<String>)| {
            let cache = cache.clone();
            StatusWatcher::start(*address, advertised.as_deref(), &config, nrfs, move || cache.invalidate())
        };
        Ok(Self { _watcher: settings.status.as_ref().map(watch).transpose()?, cache })
    }

    /// Tokens from the NRFs that are searched, for the GMLCs that demand them.
    pub fn tokens(settings: &Discovery, client: &SenderConfig, ready: Option<Readiness>) -> Result<Tokens, SetupError> {
        let nrf = Nrf::beside(&roots(&settings.endpoint.api_roots)?, client.identity.instance_id.clone());
        Ok(nrf.through_scp(true).into_tokens(&settings.endpoint.config(client), ready)?.on_demand())
    }

    /// The directory for one call of the operation with this path.
    pub fn lookup(&self, path: &'static str, requirements: Requirements) -> impl Directory + '_ {
        Lookup { cache: &self.cache, path, requirements }
    }

    /// Every GMLC that the NRF lists. If the listing has expired, this waits for a search.
    pub async fn list(&self) -> Result<Vec<DiscoveredGmlc>, Error> {
        if Instant::now() >= self.cache.state.lock().fresh_until {
            self.cache.refresh().done.await;
        }
        let state = self.cache.state.lock();
        if state.listing.gmlcs.is_empty()
            && let Some(error) = state.search_error()
        {
            return Err(error);
        }
        Ok(state.listing.gmlcs.clone())
    }

    /// The targets that may replace the holder of a session with this binding, ranked as the binding prescribes.
    pub async fn alternatives(&self, path: &'static str, binding: &Binding) -> Result<Targets, Error> {
        let gmlcs = self.list().await?;
        let mut targets = Vec::new();
        for gmlc in &gmlcs {
            if let Some(rank) = gmlc.ids.rank_in_binding(binding) {
                targets.extend(targets_at(gmlc, path, rank));
            }
        }
        Ok(targets.into())
    }
}

impl CacheState {
    fn search_error(&self) -> Option<Error> {
        let error = self.failure.clone()?;
        Some(Error::discovery("the NRF could not be searched".to_owned(), Some(error)))
    }

    /// Stores the outcome of the search that has ended, and sets how long the listing is fresh.
    fn record(&mut self, outcome: Result<SearchOutput, Error>, preferences: &Arc<Preferences>, now: Instant) {
        let mut validity = MIN_VALIDITY;
        match outcome {
            Ok(found) => {
                if self.failure.take().is_some() {
                    tracing::info!("the NRF can be searched again");
                }
                self.empty_since = found.gmlcs.is_empty().then(|| self.empty_since.unwrap_or(now));
                let nrf_may_have_restarted = !self.listing.gmlcs.is_empty()
                    && self.empty_since.is_some_and(|since| now - since <= NRF_RESTART_GRACE_PERIOD);
                if !nrf_may_have_restarted {
                    validity = found.validity.clamp(MIN_VALIDITY, MAX_VALIDITY);
                    let mut listing = Listing::new(found.gmlcs, preferences.clone());
                    listing.first_skip_reason = found.unreadable.map(|(_, first)| first);
                    self.listing = Arc::new(listing);
                }
            }
            Err(error) => {
                // If no GMLC is known, each call returns this error, so it need not be logged.
                if self.failure.is_none() && !self.listing.gmlcs.is_empty() {
                    tracing::warn!(%error, "the NRF cannot be searched: going on with the GMLCs that are known");
                }
                self.failure = Some(error);
                self.empty_since = None;
            }
        }
        self.last_search = Some(now);
        self.fresh_until = if self.was_invalidated { now } else { now + validity };
        self.running = None;
    }
}

impl Cache {
    /// Returns the running search, and starts one if there is none.
    fn refresh(self: &Arc<Self>) -> RunningSearch {
        let mut state = self.state.lock();
        let now = Instant::now();
        // A search that finishes clears `running` itself. One whose runtime was shut down could not, so it is cleared
        // here.
        state.running.take_if(|running| running.done.clone().now_or_never().is_some());
        if let Some(running) = &state.running {
            return running.clone();
        }
        let start = state.last_search.map_or(now, |last_search| last_search + MIN_SEARCH_INTERVAL);
        let cache = self.clone();
        let task = tokio::spawn(async move {
            if start > now {
                tokio::time::sleep_until(start).await;
            }
            cache.state.lock().was_invalidated = false;
            let outcome = cache.search.run().await;
            cache.state.lock().record(outcome, &cache.preferences, Instant::now());
        });
        let running = RunningSearch { done: task.map(drop).boxed().shared(), wait_deadline: now + REFRESH_TIMEOUT };
        state.running = Some(running.clone());
        running
    }

    /// Expires the listing, and also the result of a search that is running.
    fn invalidate(&self) {
        let mut state = self.state.lock();
        state.fresh_until = Instant::now();
        state.was_invalidated = true;
    }
}

/// The cache as one call sees it.
struct Lookup<'a> {
    cache: &'a Arc<Cache>,
    path: &'static str,
    requirements: Requirements,
}

impl Lookup<'_> {
    /// The suitable targets in the listing, whether or not it is fresh, or an error that says why there are none.
    fn current_targets(&self) -> Result<Targets, Error> {
        let state = self.cache.state.lock();
        let targets = state.listing.targets(self.path, &self.requirements);
        if !targets.is_empty() {
            return Ok(targets);
        }
        Err(state
            .search_error()
            .unwrap_or_else(|| Error::discovery(state.listing.explain_no_target(&self.requirements), None)))
    }
}

impl Directory for Lookup<'_> {
    fn cached(&self) -> Option<Targets> {
        let state = self.cache.state.lock();
        if Instant::now() >= state.fresh_until {
            return None;
        }
        let targets = state.listing.targets(self.path, &self.requirements);
        (!targets.is_empty()).then_some(targets)
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let has_targets = self.current_targets().is_ok();
            if !has_targets {
                self.mark_stale();
            }
            let (is_fresh, is_down) = {
                let state = self.cache.state.lock();
                (Instant::now() < state.fresh_until, state.failure.is_some())
            };
            if !is_fresh {
                let RunningSearch { done, wait_deadline } = self.cache.refresh();
                if !has_targets {
                    done.await;
                } else if !is_down && self.requirements.client_type != Some(ExternalClientType::EmergencyServices) {
                    let _ = tokio::time::timeout_at(wait_deadline, done).await;
                }
            }
            self.current_targets()
        })
    }

    fn mark_stale(&self) {
        let mut state = self.cache.state.lock();
        if let Some(last_search) = state.last_search {
            state.fresh_until = state.fresh_until.min(last_search + MIN_VALIDITY);
        }
    }

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let RunningSearch { done, wait_deadline } = self.cache.refresh();
            let _ = tokio::time::timeout_at(wait_deadline, done).await;
            self.current_targets()
        })
    }
}
