//! Caches a consumer's access tokens, so that calls seldom wait for the token source and cannot flood it.
//!
//! # Model
//!
//! There is one [`Entry`] for each [`Scope`]. Nothing runs on a timer: a fetch is started by a call that needs a token.
//!
//! | The entry has | The call |
//! |---|---|
//! | A token in the first 80% of its lifetime, or with no known lifetime | Uses it |
//! | A token in the last 20% of its lifetime | Uses it, and starts a renewal in the background |
//! | No token, or one that has expired or was rejected | Waits for a fetch |
//! | A rejected token, when replacements are being rate limited | Uses it all the same |
//! | No token, when failed fetches are being rate limited | Fails with the last fetch's error |
//!
//! In the [on-demand](Tokens::set_demanded) mode, no token is fetched or sent until a peer has demanded one.
//!
//! # Invariants
//!
//! - An entry has at most one fetch running, which all calls share.
//! - A fetch runs in a task of its own, so it finishes even if the call that started it is dropped.
//! - A failed renewal leaves the cached token in use until it expires.
//! - A rejection affects only the token that was rejected, never one that has replaced it since.
//! - After `MAX_IMMEDIATE_FETCHES`, rejections and failures each cause at most one fetch per `FETCH_BACKOFF`.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use http::HeaderValue;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::claims::{lifetime_in, unverified_claims};
use super::{Token, TokenSource};
use crate::{BoxError, Error};

const FETCH_TIMEOUT: Duration = Duration::from_secs(10);
/// The wait after a failed renewal, and between fetches that are rate limited.
const FETCH_BACKOFF: Duration = Duration::from_secs(1);

/// How many rejected tokens are replaced without delay, and how many fetches in a row may fail without delay. After
/// that there is one fetch per [`FETCH_BACKOFF`], so that a server that rejects every token cannot turn each call into
/// a fetch.
const MAX_IMMEDIATE_FETCHES: u32 = 2;

/// Tokens may be for single instances, which come and go. Beyond this many entries, the oldest is dropped.
const MAX_ENTRIES: usize = 1024;

type Fetch = Shared<BoxFuture<'static, Result<HeaderValue, Error>>>;
type FetchFn = dyn Fn(&Scope) -> BoxFuture<'static, Result<Token, BoxError>> + Send + Sync;

/// A token source with its cache.
#[derive(Clone)]
pub struct Tokens {
    source: Arc<FetchFn>,
    entries: Arc<Mutex<Vec<Entry>>>,
    /// Whether each NF instance gets a token of its own.
    for_instances: bool,
    /// `Some` in the on-demand mode, and true while a peer is known to demand tokens.
    is_in_demand: Option<Arc<AtomicBool>>,
}

/// What a token is requested for: a service, optionally one of its operations, and optionally one NF instance.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Scope {
    pub service: &'static str,
    pub operation: Option<&'static str>,
    pub instance: Option<Arc<str>>,
}

impl Scope {
    /// The value of OAuth2's `scope` parameter.
    pub fn text(&self) -> String {
        self.operation.map_or(self.service.to_owned(), |operation| format!("{} {operation}", self.service))
    }
}

#[derive(Default)]
struct Entry {
    scope: Scope,
    cached: Option<CachedToken>,
    fetch: Option<Fetch>,
    /// When a rejected token was last replaced, and how many have been replaced without a longer break in between.
    replaced: Option<(Instant, u32)>,
    failure: Option<FetchFailure>,
}

/// The last of the fetches that have failed in a row.
struct FetchFailure {
    error: Error,
    at: Instant,
    count: u32,
}

struct CachedToken {
    header: HeaderValue,
    /// When to renew it, and when it expires.
    times: Option<(Instant, Instant)>,
    is_rejected: bool,
}

impl Entry {
    /// Drops the token if it has expired, or if it was rejected and the rate limit allows a replacement now.
    fn drop_if_useless(&mut self, now: Instant) {
        self.cached.take_if(|cached| cached.times.is_some_and(|(_, expiry)| expiry <= now));
        if self.cached.as_ref().is_some_and(|cached| cached.is_rejected) {
            let count = match self.replaced {
                // After a quiet spell, the count starts again.
                Some((last, _)) if now >= last + 10 * FETCH_BACKOFF => 0,
                Some((last, MAX_IMMEDIATE_FETCHES..)) if now < last + FETCH_BACKOFF => return,
                Some((_, count)) => count,
                None => 0,
            };
            self.replaced = Some((now, count.saturating_add(1)));
            self.cached = None;
        }
    }

    /// Stores the result of the fetch that has ended, and returns what the calls that wait for it get.
    fn record_fetch(&mut self, result: Result<CachedToken, BoxError>) -> Result<HeaderValue, Error> {
        self.fetch = None;
        let failures = self.failure.take().map_or(0, |failure| failure.count);
        match result {
            Ok(cached) => {
                let header = cached.header.clone();
                self.cached = Some(cached);
                Ok(header)
            }
            Err(error) => {
                tracing::warn!(%error, "no access token could be had");
                if let Some(CachedToken { times: Some((renewal, _)), .. }) = &mut self.cached {
                    *renewal = Instant::now() + FETCH_BACKOFF;
                }
                let error = Error::token(error.into());
                self.failure =
                    Some(FetchFailure { error: error.clone(), at: Instant::now(), count: failures.saturating_add(1) });
                Err(error)
            }
        }
    }
}

/// The entry for `scope`, which is added if there is none.
fn entry<'a>(entries: &'a mut Vec<Entry>, scope: &Scope) -> &'a mut Entry {
    let index = match entries.iter().position(|entry| entry.scope == *scope) {
        Some(index) => index,
        None => {
            if entries.len() >= MAX_ENTRIES {
                entries.remove(0);
            }
            entries.push(Entry { scope: scope.clone(), ..Entry::default() });
            entries.len() - 1
        }
    };
    &mut entries[index]
}

impl Tokens {
    /// An empty cache in front of `source`.
    pub fn new(source: impl TokenSource) -> Self {
        let source = Arc::new(source);
        Self::fetched_by(false, move |scope| {
            let source = source.clone();
            let scope = scope.text();
            async move { source.fetch(&scope).await }.boxed()
        })
    }

    /// An empty cache in front of a function, which sees the whole scope, including its NF instance.
    pub(crate) fn fetched_by(
        for_instances: bool,
        fetch: impl Fn(&Scope) -> BoxFuture<'static, Result<Token, BoxError>> + Send + Sync + 'static,
    ) -> Self {
        Self { source: Arc::new(fetch), entries: Arc::default(), for_instances, is_in_demand: None }
    }

    /// Switches to the on-demand mode, in which no token is sent until a peer demands one.
    #[cfg(feature = "nrf")]
    pub(crate) fn on_demand(self) -> Self {
        Self { is_in_demand: Some(Arc::default()), ..self }
    }

    /// In the on-demand mode, records whether peers demand tokens. Otherwise tokens are always sent, and this does
    /// nothing.
    pub(crate) fn set_demanded(&self, is_demanded: bool) {
        if let Some(is_in_demand) = &self.is_in_demand {
            is_in_demand.store(is_demanded, Relaxed);
        }
    }

    /// Whether another peer may still be usable when no token could be fetched for one: it may need a different token,
    /// or none.
    pub(crate) fn differ_by_peer(&self) -> bool {
        self.for_instances || self.is_in_demand.is_some()
    }

    pub(crate) fn are_for_instances(&self) -> bool {
        self.for_instances
    }

    /// The `Authorization` header for a scope, or `None` if none is to be sent. `is_demanded` says whether this peer is
    /// known to require a token.
    pub(crate) async fn get(&self, scope: &Scope, is_demanded: bool) -> Result<Option<HeaderValue>, Error> {
        let Some(is_in_demand) = &self.is_in_demand else { return self.header(scope).await.map(Some) };
        if !is_demanded && !is_in_demand.load(Relaxed) {
            return Ok(None);
        }
        let header = self.header(scope).await;
        // If the fetch has failed, go back to sending no token. The peer may have stopped requiring them, or the NRF
        // may issue none until we have registered again.
        self.set_demanded(header.is_ok());
        if is_demanded { header.map(Some) } else { Ok(header.ok()) }
    }

    async fn header(&self, scope: &Scope) -> Result<HeaderValue, Error> {
        let fetch = {
            let mut entries = self.entries.lock();
            let now = Instant::now();
            let entry = entry(&mut entries, scope);
            entry.drop_if_useless(now);
            match &entry.cached {
                Some(cached) => {
                    // Renew in the background, so that a slow or dead NRF delays no call while the token is valid.
                    if entry.fetch.is_none() && cached.times.is_some_and(|(renewal, _)| renewal <= now) {
                        entry.fetch = Some(self.start_fetch(scope));
                    }
                    return Ok(cached.header.clone());
                }
                None if let Some(FetchFailure { error, at, count: MAX_IMMEDIATE_FETCHES.. }) = &entry.failure
                    && now < *at + FETCH_BACKOFF =>
                {
                    return Err(error.clone());
                }
                None => entry.fetch.get_or_insert_with(|| self.start_fetch(scope)).clone(),
            }
        };
        fetch.await
    }

    /// Marks a token as rejected by a server, so that it is replaced. Does nothing if it has been replaced already.
    pub(crate) fn mark_rejected(&self, scope: &Scope, header: &HeaderValue) {
        if let Some(cached) = &mut entry(&mut self.entries.lock(), scope).cached {
            cached.is_rejected |= cached.header == *header;
        }
    }

    fn start_fetch(&self, scope: &Scope) -> Fetch {
        let scope = scope.clone();
        let source = self.source.clone();
        let entries = Arc::downgrade(&self.entries);
        let fetch = async move {
            let result = fetch_token(&*source, &scope).await;
            // If the cache has been dropped meanwhile, the result goes into a temporary one.
            let entries = entries.upgrade().unwrap_or_default();
            let mut entries = entries.lock();
            entry(&mut entries, &scope).record_fetch(result)
        };
        let fetch = fetch.boxed().shared();
        // The task finishes the fetch even if the call that started it is dropped.
        tokio::spawn(fetch.clone());
        fetch
    }
}

/// Calls the source, which may be the application's code. A panic or a timeout becomes an error.
async fn fetch_token(source: &FetchFn, scope: &Scope) -> Result<CachedToken, BoxError> {
    let requested_at = Instant::now();
    let request = std::panic::AssertUnwindSafe(async { source(scope).await }).catch_unwind();
    match tokio::time::timeout(FETCH_TIMEOUT, request).await {
        Ok(Ok(fetched)) => to_cached(&fetched?, requested_at),
        Ok(Err(_)) => Err("the token source panicked".into()),
        Err(_) => Err("the token source did not answer in time".into()),
    }
}

fn to_cached(token: &Token, requested_at: Instant) -> Result<CachedToken, BoxError> {
    let mut header = match HeaderValue::try_from(format!("Bearer {}", token.secret)) {
        Ok(header) if !token.secret.is_empty() => header,
        _ => return Err("the token is empty, or has characters that a header cannot hold".into()),
    };
    header.set_sensitive(true);
    let lifetime = token.lifetime.or_else(|| lifetime_in(&unverified_claims(&token.secret)?));
    let times = lifetime
        .and_then(|lifetime| Some((requested_at.checked_add(lifetime / 5 * 4)?, requested_at.checked_add(lifetime)?)));
    Ok(CachedToken { header, times, is_rejected: false })
}
