//! Keeps what the NRF has said, and decides when to ask again.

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
use super::listing::{Listing, Wishes, targets_at};
use super::search::{Found, Search};
use super::settings::Discovery;
use super::status::Watcher;
use crate::headers::Binding;
use crate::nrf::tokens::{Nrf, Readiness};
use crate::send::{Directory, Requirements, SenderConfig, Targets};
use crate::token::Tokens;
use crate::uri::ApiRoot;
use crate::{Error, Limits, SetupError};

/// No search begins sooner after the last.
const LEAST_GAP: Duration = Duration::from_millis(250);
/// How long a failure, a result in doubt, or the lack of a GMLC that suits, is gone by. No validity is shorter.
const SHORT_VALIDITY: Duration = Duration::from_secs(1);
const LONGEST_VALIDITY: Duration = Duration::from_secs(86_400);
/// How long a search may hold up calls that could go by the result that has run out.
const PATIENCE: Duration = Duration::from_millis(750);
/// An NRF that has restarted has forgotten everyone. For this long, it is not believed that there is no GMLC any more.
const RECOVERY: Duration = Duration::from_secs(15);

/// Finds the GMLCs of one client.
pub struct DiscoveryCache {
    cache: Arc<Cache>,
    _watcher: Option<Watcher>,
}

struct Cache {
    search: Search,
    wishes: Arc<Wishes>,
    state: Mutex<State>,
}

struct State {
    listing: Arc<Listing>,
    /// Why the last search failed, if it did.
    failure: Option<Error>,
    /// Since when the NRF has been naming none.
    emptied: Option<Instant>,
    searched: Option<Instant>,
    fresh_until: Instant,
    /// Whether something has changed since the running search began.
    is_outdated: bool,
    running: Option<Running>,
}

#[derive(Clone)]
struct Running {
    done: Shared<BoxFuture<'static, ()>>,
    patience_ends: Instant,
}

impl DiscoveryCache {
    /// `spares` are fixed apiRoots. A `token_request` that names its target narrows the search to that.
    pub fn new(
        settings: &Discovery,
        client: &SenderConfig,
        spares: Vec<ApiRoot>,
        token_request: Option<&AccessTokenReq>,
        ready: Option<&Readiness>,
    ) -> Result<Self, SetupError> {
        let config = settings.reach.config(client);
        let links = settings.reach.links(&config, Limits::new(), ready)?;
        let mut query = settings.query.clone().requester_nf_instance_id(client.identity.instance_id.clone());
        query.requester_nf_type = client.identity.nf_type.as_str().into();
        if let Some(request) = token_request {
            query.target_nf_instance_id = query.target_nf_instance_id.or(request.target_nf_instance_id.clone());
            query.target_nf_set_id = query.target_nf_set_id.or(request.target_nf_set_id.clone());
        }
        SearchNfInstances::address(&query).map_err(|invalid| SetupError::because("the search is invalid", invalid))?;
        let wishes = Arc::new(Wishes { locality: settings.locality.clone(), spares });
        let state = State {
            listing: Arc::new(Listing::new(Vec::new(), wishes.clone())),
            failure: None,
            emptied: None,
            searched: None,
            fresh_until: Instant::now(),
            is_outdated: false,
            running: None,
        };
        let search = Search::new(links.clone(), query, client.scp.is_some());
        let cache = Arc::new(Cache { search, wishes, state: Mutex::new(state) });
        let watch = |(address, advertised): &(_, Option<String>)| {
            let cache = cache.clone();
            Watcher::start(*address, advertised.as_deref(), &config, links, move || cache.outdate())
        };
        Ok(Self { _watcher: settings.status.as_ref().map(watch).transpose()?, cache })
    }

    /// Tokens from the NRFs that are searched, for the GMLCs that demand them.
    pub fn tokens(settings: &Discovery, client: &SenderConfig, ready: Option<Readiness>) -> Result<Tokens, SetupError> {
        let roots = &settings.reach.api_roots;
        let nrf = roots[1..].iter().fold(Nrf::new(&roots[0], client.identity.instance_id.clone()), Nrf::fallback);
        Ok(nrf.through_scp(true).into_tokens(&settings.reach.config(client), ready)?.on_demand())
    }

    /// The directory for one call of the operation with this path.
    pub fn lookup(&self, path: &'static str, requirements: Requirements) -> impl Directory + '_ {
        Lookup { cache: &self.cache, path, requirements }
    }

    /// Every GMLC that the NRF names.
    pub async fn list(&self) -> Result<Vec<DiscoveredGmlc>, Error> {
        if Instant::now() >= self.cache.state.lock().fresh_until {
            self.cache.refresh().done.await;
        }
        let state = self.cache.state.lock();
        match state.outage().filter(|_| state.listing.gmlcs.is_empty()) {
            Some(error) => Err(error),
            None => Ok(state.listing.gmlcs.clone()),
        }
    }

    /// Those that may stand in for the holder of a session with this binding.
    pub async fn stand_ins(&self, path: &'static str, binding: &Binding) -> Result<Targets, Error> {
        let gmlcs = self.list().await?;
        Ok(gmlcs
            .iter()
            .filter_map(|gmlc| Some(targets_at(gmlc, path, gmlc.ids.rank_under(binding)?)))
            .flatten()
            .collect())
    }
}

impl State {
    fn outage(&self) -> Option<Error> {
        let error = self.failure.clone()?;
        Some(Error::discovery("the NRF could not be searched".to_owned(), Some(error)))
    }

    fn take(&mut self, outcome: Result<Found, Error>, wishes: &Arc<Wishes>, now: Instant) {
        let mut validity = SHORT_VALIDITY;
        match outcome {
            Ok(found) => {
                if self.failure.take().is_some() {
                    tracing::info!("the NRF can be searched again");
                }
                self.emptied = found.gmlcs.is_empty().then(|| self.emptied.unwrap_or(now));
                if self.listing.gmlcs.is_empty() || self.emptied.is_none_or(|since| now - since > RECOVERY) {
                    validity = found.validity.clamp(SHORT_VALIDITY, LONGEST_VALIDITY);
                    let mut listing = Listing::new(found.gmlcs, wishes.clone());
                    listing.flaw = found.unreadable.map(|(_, first)| first);
                    self.listing = Arc::new(listing);
                }
            }
            Err(error) => {
                // With none to go on with, each call tells of it.
                if self.failure.is_none() && !self.listing.gmlcs.is_empty() {
                    tracing::warn!(%error, "the NRF cannot be searched: going on with the GMLCs that are known");
                }
                self.failure = Some(error);
                self.emptied = None;
            }
        }
        self.searched = Some(now);
        self.fresh_until = if self.is_outdated { now } else { now + validity };
        self.running = None;
    }
}

impl Cache {
    /// The search that is running, or a new one. It runs to its end even if the call that began it gives up.
    fn refresh(self: &Arc<Self>) -> Running {
        let mut state = self.state.lock();
        let now = Instant::now();
        // One that has gone with its runtime has left itself here.
        state.running.take_if(|running| running.done.clone().now_or_never().is_some());
        let start = state.searched.map_or(now, |searched| searched + LEAST_GAP);
        let begin = || {
            let cache = self.clone();
            let task = tokio::spawn(async move {
                if start > now {
                    tokio::time::sleep_until(start).await;
                }
                cache.state.lock().is_outdated = false;
                let outcome = cache.search.run().await;
                cache.state.lock().take(outcome, &cache.wishes, Instant::now());
            });
            Running { done: task.map(drop).boxed().shared(), patience_ends: now + PATIENCE }
        };
        state.running.get_or_insert_with(begin).clone()
    }

    fn outdate(&self) {
        let mut state = self.state.lock();
        state.fresh_until = Instant::now();
        state.is_outdated = true;
    }
}

struct Lookup<'a> {
    cache: &'a Arc<Cache>,
    path: &'static str,
    requirements: Requirements,
}

impl Lookup<'_> {
    fn known(&self) -> Result<Targets, Error> {
        let state = self.cache.state.lock();
        let targets = state.listing.targets(self.path, &self.requirements);
        if !targets.is_empty() {
            return Ok(targets);
        }
        Err(state.outage().unwrap_or_else(|| Error::discovery(state.listing.lack(&self.requirements), None)))
    }
}

impl Directory for Lookup<'_> {
    fn cached(&self) -> Option<Targets> {
        let state = self.cache.state.lock();
        let is_fresh = Instant::now() < state.fresh_until;
        is_fresh.then(|| state.listing.targets(self.path, &self.requirements)).filter(|targets| !targets.is_empty())
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let has_targets = self.known().is_ok();
            if !has_targets {
                self.mark_stale();
            }
            let (is_fresh, is_down) = {
                let state = self.cache.state.lock();
                (Instant::now() < state.fresh_until, state.failure.is_some())
            };
            if !is_fresh {
                let Running { done, patience_ends } = self.cache.refresh();
                if !has_targets {
                    done.await;
                } else if !is_down && self.requirements.client_type != Some(ExternalClientType::EmergencyServices) {
                    let _ = tokio::time::timeout_at(patience_ends, done).await;
                }
            }
            self.known()
        })
    }

    fn mark_stale(&self) {
        let mut state = self.cache.state.lock();
        state.fresh_until =
            state.searched.map_or(state.fresh_until, |searched| state.fresh_until.min(searched + SHORT_VALIDITY));
    }

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let Running { done, patience_ends } = self.cache.refresh();
            let _ = tokio::time::timeout_at(patience_ends, done).await;
            self.known()
        })
    }
}
