//! Finds the instances that can take the place of a notification's receiver, through the NRF (TS 29.500 clause 6.5.3.2).
//!
//! # Model
//!
//! Nothing is searched while receivers can be reached. When one cannot, the notification asks for the consumers of its
//! binding's NF type and set, and `substitutes` picks those that the binding allows. The result is cached, so that the
//! other sessions of a NEF that has died share one search, and know the other instances before they try the dead one.
//!
//! # Invariants
//!
//! - Bindings come from the network, so the cache is bounded, and with it the number of searches that run.
//! - For each NF type and set, one search runs at a time, and at most one starts in `MIN_SEARCH_INTERVAL`.
//! - A failed search keeps the last result.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use ngmlc_api::nrf::SearchNfInstancesParameters;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::profile::ListedProfile;
use super::result::{Found, fetch};
use super::settings::Discovery;
use super::substitutes::substitutes;
use crate::headers::Binding;
use crate::nrf::client::NrfClient;
use crate::send::{Directory, Sender, SenderConfig, Target, Targets};
use crate::telemetry::LogLimit;
use crate::{Error, Limits, SetupError};

const MAX_CACHED_SEARCHES: usize = 64;
const MAX_RESULT_BYTES: usize = 1 << 20;
/// The limit on a result's profiles, because each notification goes through all of them.
const MAX_PROFILES: usize = 64;
const MIN_SEARCH_INTERVAL: Duration = Duration::from_secs(1);
const MAX_VALIDITY: Duration = Duration::from_secs(3600);
/// How long a notification waits for a search, before it goes on with the receivers that it knows.
const SEARCH_TIMEOUT: Duration = Duration::from_secs(3);

/// An NF type, and the NF set if only its members are wanted.
type SearchKey = (String, Option<String>);
type Profiles = Arc<[ListedProfile]>;

/// Finds the other receivers for one notifier.
pub struct ReceiverDirectory {
    settings: Discovery,
    /// Made at the first search, because the notifier may take its identity from its server after it has been built.
    nrfs: OnceLock<Arc<[Arc<NrfClient>]>>,
    cache: Arc<Cache>,
}

struct Cache {
    searches: Mutex<HashMap<SearchKey, CachedSearch>>,
    log: LogLimit,
}

struct CachedSearch {
    profiles: Profiles,
    fresh_until: Instant,
    started: Instant,
    done: Shared<BoxFuture<'static, ()>>,
}

impl CachedSearch {
    /// Whether the search has ended, and was started long enough ago for another.
    fn is_idle(&self, now: Instant) -> bool {
        now >= self.started + MIN_SEARCH_INTERVAL && self.done.clone().now_or_never().is_some()
    }
}

fn clients(settings: &Discovery, notifier: &SenderConfig) -> Result<Vec<Arc<NrfClient>>, SetupError> {
    settings.endpoint.clients(&settings.endpoint.config(notifier), Limits::new().max_body_bytes(MAX_RESULT_BYTES), None)
}

impl ReceiverDirectory {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(settings: Discovery, notifier: &SenderConfig) -> Result<Self, SetupError> {
        clients(&settings, notifier)?;
        let cache = Arc::new(Cache { searches: Mutex::default(), log: LogLimit::new(1) });
        Ok(Self { settings, nrfs: OnceLock::new(), cache })
    }

    /// The directory for one notification, of the type `callback_type`. It lists `known` first, of which the last is
    /// the callback URI as the consumer gave it. `None` if the binding allows no other receiver.
    pub fn lookup<'a>(
        &'a self,
        sender: &'a Sender,
        known: &'a [Arc<Target>],
        binding: &'a Binding,
        callback_type: Option<&'static str>,
    ) -> Option<impl Directory + 'a> {
        // A backup instance need not be in the set.
        let set = binding.get("nfset").filter(|_| binding.get("backupnf").is_none());
        let key = (binding.consumer_type(), set.map(str::to_ascii_lowercase));
        binding.allows_substitute().then_some(Lookup { directory: self, sender, key, known, binding, callback_type })
    }

    /// Starts a search, unless one is running or has only just been made. Returns what to await for its end, or `None`
    /// if the cache is full of other searches that are as recent.
    fn refresh(&self, sender: &Sender, key: &SearchKey) -> Option<Shared<BoxFuture<'static, ()>>> {
        let nrfs = self.nrfs.get_or_init(|| {
            let notifier = SenderConfig { identity: sender.identity().clone(), ..sender.config().clone() };
            clients(&self.settings, &notifier).unwrap_or_default().into()
        });
        let now = Instant::now();
        let mut searches = self.cache.searches.lock();
        let (profiles, fresh_until) = match searches.get(key) {
            Some(search) if !search.is_idle(now) => return Some(search.done.clone()),
            Some(search) => (search.profiles.clone(), search.fresh_until),
            None => {
                if searches.len() >= MAX_CACHED_SEARCHES {
                    let idle = searches.iter().filter(|(_, search)| search.is_idle(now));
                    let oldest = idle.min_by_key(|(_, search)| search.started)?.0.clone();
                    searches.remove(&oldest);
                }
                (Profiles::default(), now)
            }
        };
        let identity = sender.identity();
        let mut query = SearchNfInstancesParameters::new(key.0.as_str(), identity.nf_type.as_str())
            .requester_nf_instance_id(identity.instance_id.clone());
        query.target_nf_set_id = key.1.as_ref().and_then(|set| set.parse().ok());
        let task = tokio::spawn(self.cache.clone().search(nrfs.clone(), query, key.clone()));
        let done = task.map(drop).boxed().shared();
        searches.insert(key.clone(), CachedSearch { profiles, fresh_until, started: now, done: done.clone() });
        Some(done)
    }
}

impl Cache {
    /// Asks the NRFs in their order, and stores the first result that lists anyone.
    async fn search(self: Arc<Self>, nrfs: Arc<[Arc<NrfClient>]>, query: SearchNfInstancesParameters, key: SearchKey) {
        for nrf in nrfs.iter() {
            match fetch(nrf, &query).await {
                Ok(Found { mut profiles, freshness, .. }) if !profiles.is_empty() => {
                    profiles.truncate(MAX_PROFILES);
                    if let Some(search) = self.searches.lock().get_mut(&key) {
                        search.profiles = profiles.into();
                        search.fresh_until =
                            Instant::now() + freshness.remaining().clamp(MIN_SEARCH_INTERVAL, MAX_VALIDITY);
                    }
                    return;
                }
                Err(error) if self.log.try_log().is_some() => {
                    tracing::warn!(%error, "the NRF could not be searched for another receiver");
                }
                _ => {}
            }
        }
    }
}

/// The directory as one notification sees it.
struct Lookup<'a> {
    directory: &'a ReceiverDirectory,
    sender: &'a Sender,
    key: SearchKey,
    known: &'a [Arc<Target>],
    binding: &'a Binding,
    callback_type: Option<&'static str>,
}

impl Lookup<'_> {
    /// The known receivers, followed by the substitutes in the cached result, if that `is_usable`.
    fn targets(&self, is_usable: impl FnOnce(&CachedSearch) -> bool) -> Targets {
        let searches = self.directory.cache.searches.lock();
        let profiles = searches.get(&self.key).filter(|search| is_usable(search)).map(|search| search.profiles.clone());
        drop(searches);
        let mut targets = self.known.to_vec();
        if let Some((profiles, callback)) = profiles.zip(self.known.last()) {
            for found in substitutes(&profiles, callback, self.binding, self.callback_type) {
                if targets.iter().all(|target| target.url != found.url) {
                    targets.push(Arc::new(found));
                }
            }
        }
        targets.into()
    }
}

impl Directory for Lookup<'_> {
    fn cached(&self) -> Option<Targets> {
        Some(self.targets(|search| Instant::now() < search.fresh_until))
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        self.find_again()
    }

    /// Searches in the background, so that the next notification knows the others even if this one has run out of time.
    fn mark_stale(&self) {
        self.directory.refresh(self.sender, &self.key);
    }

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            // The last result is enough to go on with if it has a receiver that this notification does not know yet.
            let has_others = || self.targets(|search| Instant::now() < search.fresh_until).len() > self.known.len();
            if let Some(done) = self.directory.refresh(self.sender, &self.key)
                && !has_others()
            {
                let _ = tokio::time::timeout(SEARCH_TIMEOUT, done).await;
            }
            Ok(self.targets(|_| true))
        })
    }
}
