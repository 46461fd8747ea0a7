//! Gives a call its targets from the cache, and decides whether it waits for a search.
//!
//! | The call finds | It does this |
//! |---|---|
//! | Fresh results with a suitable GMLC | Uses them |
//! | A suitable GMLC, but a result that has expired or is missing | Starts a search, and waits for it briefly |
//! | The same, after a failed search | Starts a search, and goes on without waiting |
//! | The same, in an emergency | Waits briefly only for the very first search for GMLCs that are dedicated to it |
//! | No suitable GMLC | Waits until a search finds one, or fails at once if the last searches have only just ended |
//!
//! A call whose targets have all failed may search again even if the results are fresh. One that seeks a session
//! waits for all of those searches, since any of them may list its GMLC.

use std::sync::Arc;
use std::time::Duration;

use futures_util::StreamExt;
use futures_util::future::BoxFuture;
use futures_util::stream::FuturesUnordered;
use ngmlc_api::plumbing::Endpoint;
use ngmlc_api::plumbing::nnrf_disc::SearchNfInstances;
use ngmlc_api::types::{AccessTokenReq, ExternalClientType};

use super::cache::{Cache, RunningSearch, View};
use super::gmlc::DiscoveredGmlc;
use super::listing::{Preferences, targets_at};
use super::search::Search;
use super::settings::Discovery;
use super::status::StatusWatcher;
use crate::headers::Binding;
use crate::nrf::tokens::{Nrf, Readiness, roots};
use crate::send::{Directory, Requirements, SenderConfig, Target, Targets};
use crate::token::Tokens;
use crate::uri::ApiRoot;
use crate::{Error, Limits, SetupError};

/// After a call has had to wait for one search, how much longer it waits for the other, which may list a dedicated GMLC.
const SECOND_RESULT_TIMEOUT: Duration = Duration::from_millis(250);

/// Finds the GMLCs of one client.
pub struct DiscoveryCache {
    cache: Arc<Cache>,
    _watcher: Option<StatusWatcher>,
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
        let search = Search::new(nrfs.clone(), query, client.scp.is_some());
        let cache = Arc::new(Cache::new(search, Preferences { locality: settings.locality.clone(), fallbacks }));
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
        let view = match &requirements.client_type {
            Some(client_type) => self.cache.view_for(client_type),
            // The session may be at a GMLC that is dedicated to any client type.
            None if requirements.seeks_session => View::All,
            None => View::General,
        };
        Lookup { cache: &self.cache, view, path, requirements }
    }

    /// Every GMLC that the NRF lists, for any client type. This waits for the searches whose results have expired.
    pub async fn list(&self) -> Result<Vec<DiscoveredGmlc>, Error> {
        // The general search goes first, so that an NRF which is down is not asked once for each client type.
        for search in self.cache.refresh_expired(View::General) {
            search.done.await;
        }
        let error = self.cache.search_error(View::General);
        if error.is_none() {
            for search in self.cache.refresh_expired(View::All) {
                search.done.await;
            }
        }
        let gmlcs = self.cache.listing(View::All).gmlcs.clone();
        match error {
            Some(error) if gmlcs.is_empty() => Err(error),
            _ => Ok(gmlcs),
        }
    }

    /// Fails if a search has never had a result, so that there may be GMLCs of which we do not know.
    pub fn check_complete(&self) -> Result<(), Error> {
        if self.cache.is_complete(View::All) {
            return Ok(());
        }
        let why = "no GMLC that we know holds the session, but the NRF has not answered each search for the others";
        Err(Error::discovery(why.to_owned(), self.cache.search_error(View::All)))
    }

    /// The target at a session's GMLC, with what its profile says about tokens. A client that has resumed the session
    /// from a key may not have searched yet, and then waits briefly for that. `None` if the NRF does not list the GMLC.
    pub async fn with_token_needs(&self, path: &'static str, serving: &Target) -> Option<Target> {
        let root = serving.root.as_ref()?;
        let root_text = root.to_string();
        let known = || {
            let listing = self.cache.listing(View::All);
            let gmlc = listing.gmlcs.iter().find(|gmlc| gmlc.api_roots.contains(&root_text))?;
            let mut target = Target::operation(root, path).with_ids(serving.ids.clone());
            gmlc.set_token_needs(&mut target, path);
            Some(target)
        };
        if known().is_none() {
            let searches = self.cache.refresh(View::All, |entry| entry.last_search.is_none());
            for search in &searches {
                if !search.follows_failure && known().is_none() {
                    search.wait_briefly().await;
                }
            }
        }
        known()
    }

    /// The targets that may replace `serving`, the holder of a session. With a binding they are those that it allows,
    /// ranked as it prescribes. Without one they are the other addresses of the same NF instance.
    ///
    /// If `serving` is unavailable, the NRF is searched even if the cache is fresh, since the replacement may be new.
    pub async fn alternatives(
        &self,
        path: &'static str,
        serving: &Target,
        binding: Option<&Binding>,
        is_unavailable: bool,
    ) -> Targets {
        let known = || {
            let listing = self.cache.listing(View::All);
            let mut targets: Vec<Arc<Target>> = Vec::new();
            for gmlc in &listing.gmlcs {
                let rank = match binding {
                    Some(binding) => gmlc.ids.rank_in_binding(binding),
                    None => serving.ids.instance.as_deref().is_some_and(|id| gmlc.is_of_instance(id)).then_some(0),
                };
                if let Some(rank) = rank {
                    targets.extend(targets_at(gmlc, path, rank).filter(|target| target.url != serving.url));
                }
            }
            Targets::from(targets)
        };
        let searches = match is_unavailable {
            true => self.cache.refresh_after_failure(View::All),
            false => self.cache.refresh_expired(View::All),
        };
        for search in &searches {
            search.wait_briefly().await;
        }
        wait_until(&searches, || !known().is_empty()).await;
        known()
    }
}

/// Waits until `is_found` holds, or all of the searches have ended.
async fn wait_until(searches: &[RunningSearch], is_found: impl Fn() -> bool) {
    let mut pending = FuturesUnordered::new();
    for search in searches {
        pending.push(search.done.clone());
    }
    while !is_found() && pending.next().await.is_some() {}
}

/// The cache as one call sees it.
struct Lookup<'a> {
    cache: &'a Arc<Cache>,
    view: View,
    path: &'static str,
    requirements: Requirements,
}

impl Lookup<'_> {
    fn has_targets(&self) -> bool {
        !self.cache.listing(self.view).targets(self.path, &self.requirements).is_empty()
    }

    /// The suitable targets, whether or not they are fresh, or an error that says why there are none.
    fn current_targets(&self) -> Result<Targets, Error> {
        let listing = self.cache.listing(self.view);
        let targets = listing.targets(self.path, &self.requirements);
        if !targets.is_empty() {
            return Ok(targets);
        }
        let search_error = self.cache.search_error(self.view);
        Err(search_error.unwrap_or_else(|| Error::discovery(listing.explain_no_target(&self.requirements), None)))
    }
}

impl Directory for Lookup<'_> {
    fn cached(&self) -> Option<Targets> {
        let targets = self.cache.fresh_listing(self.view)?.targets(self.path, &self.requirements);
        (!targets.is_empty()).then_some(targets)
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let had_targets = self.has_targets();
            if !had_targets {
                self.mark_stale();
            }
            let searches = self.cache.refresh_expired(self.view);
            wait_until(&searches, || self.has_targets()).await;
            if !had_targets {
                let _ = tokio::time::timeout(SECOND_RESULT_TIMEOUT, wait_until(&searches, || false)).await;
            }
            let is_emergency = self.requirements.client_type == Some(ExternalClientType::EmergencyServices);
            for search in &searches {
                if !search.follows_failure && (!is_emergency || search.is_first_for_client_type) {
                    search.wait_briefly().await;
                }
            }
            self.current_targets()
        })
    }

    fn mark_stale(&self) {
        self.cache.mark_stale(self.view);
    }

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            let searches = self.cache.refresh_after_failure(self.view);
            for search in &searches {
                search.wait_briefly().await;
            }
            if self.requirements.seeks_session {
                wait_until(&searches, || self.cache.is_complete(self.view)).await;
            }
            self.current_targets()
        })
    }
}
