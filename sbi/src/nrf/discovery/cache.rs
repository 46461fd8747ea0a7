//! Caches the results of searches for GMLCs, so that calls seldom wait for the NRF and can go on while it is down.
//!
//! # Model
//!
//! An NRF may hide a GMLC that is dedicated to some client types from a search that names none of them, and may hide
//! all other GMLCs from a search that does (TS 29.510 clauses 6.1.6.2.47 and 6.2.3.2.3.1). So the cache has one
//! [`Entry`] for the general search, and one for each client type. A call sees the entries of its [`View`], merged into
//! one [`Listing`]. Nothing runs on a timer: a search is started by a call that finds an entry expired.
//!
//! # Invariants
//!
//! - At most one search runs for each entry, and the next starts no sooner than `MIN_SEARCH_INTERVAL` after it has ended.
//! - A search runs in a task of its own, so it finishes even if the call that started it is dropped.
//! - Entries are never removed, so an index stays valid. There are at most `MAX_ENTRIES`.

use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use ngmlc_api::types::ExternalClientType;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::entry::Entry;
use super::gmlc::DiscoveredGmlc;
use super::listing::{Listing, Preferences};
use super::search::Search;
use crate::Error;

/// The minimum time from the end of one search to the start of the next.
const MIN_SEARCH_INTERVAL: Duration = Duration::from_millis(250);
/// How long a search may delay the calls that have other targets.
const REFRESH_TIMEOUT: Duration = Duration::from_millis(750);
/// The general entry, one for each client type of the standard, and a few for others, since a client type can be any
/// string. A request of any further type sees only the general entry.
const MAX_ENTRIES: usize = 1 + ExternalClientType::LISTED.len() + 8;
/// The index of the entry for the search without a client type.
const GENERAL: usize = 0;

/// The entries that a call sees. The general one is always among them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum View {
    General,
    /// Also the entry at this index.
    ClientType(usize),
    All,
}

impl View {
    fn includes(self, index: usize) -> bool {
        index == GENERAL || self == Self::All || self == Self::ClientType(index)
    }
}

pub(super) struct Cache {
    search: Search,
    preferences: Arc<Preferences>,
    state: Mutex<CacheState>,
}

struct CacheState {
    slots: Vec<Slot>,
    /// The listing of each view that was used since the last search ended.
    listings: Vec<(View, Arc<Listing>)>,
}

struct Slot {
    entry: Entry,
    running: Option<RunningSearch>,
}

impl Slot {
    fn new(client_type: Option<ExternalClientType>) -> Self {
        Self { entry: Entry::new(client_type, Instant::now()), running: None }
    }
}

#[derive(Clone)]
pub(super) struct RunningSearch {
    pub done: Shared<BoxFuture<'static, ()>>,
    /// Until when calls that have other targets wait for this search.
    pub wait_deadline: Instant,
    /// Whether it is the first search for a client type, before which no dedicated GMLC is known.
    pub is_first_for_client_type: bool,
    /// Whether the search before it, or the last general one, has failed.
    pub follows_failure: bool,
}

impl RunningSearch {
    /// Waits until the search has ended, but not beyond its `wait_deadline`.
    pub async fn wait_briefly(&self) {
        let _ = tokio::time::timeout_at(self.wait_deadline, self.done.clone()).await;
    }
}

impl Cache {
    pub fn new(search: Search, preferences: Preferences) -> Self {
        let mut slots = vec![Slot::new(None)];
        if !search.has_fixed_client_type() {
            slots.extend(ExternalClientType::LISTED.iter().cloned().map(Some).map(Slot::new));
        }
        let state = Mutex::new(CacheState { slots, listings: Vec::new() });
        Self { search, preferences: Arc::new(preferences), state }
    }

    /// The view of a request with this client type.
    pub fn view_for(&self, client_type: &ExternalClientType) -> View {
        let mut state = self.state.lock();
        if let Some(index) = state.slots.iter().position(|slot| slot.entry.client_type.as_ref() == Some(client_type)) {
            return View::ClientType(index);
        }
        if self.search.has_fixed_client_type() || state.slots.len() >= MAX_ENTRIES {
            return View::General;
        }
        state.slots.push(Slot::new(Some(client_type.clone())));
        View::ClientType(state.slots.len() - 1)
    }

    /// The view's GMLCs, whether or not they are fresh.
    pub fn listing(&self, view: View) -> Arc<Listing> {
        self.state.lock().listing(view, &self.preferences)
    }

    /// The view's GMLCs, if all of its entries are fresh.
    pub fn fresh_listing(&self, view: View) -> Option<Arc<Listing>> {
        let mut state = self.state.lock();
        let now = Instant::now();
        let is_fresh = state.entries(view).all(|entry| entry.is_fresh(now));
        is_fresh.then(|| state.listing(view, &self.preferences))
    }

    /// The error for a call, if the last search for one of the view's entries has failed.
    pub fn search_error(&self, view: View) -> Option<Error> {
        let state = self.state.lock();
        let error = state.entries(view).find_map(|entry| entry.failure.clone())?;
        Some(Error::discovery("the NRF could not be searched".to_owned(), Some(error)))
    }

    /// Whether each of the view's searches has had a result at some time.
    pub fn is_complete(&self, view: View) -> bool {
        self.state.lock().entries(view).all(|entry| entry.has_result)
    }

    pub fn mark_stale(&self, view: View) {
        let mut state = self.state.lock();
        for (index, slot) in state.slots.iter_mut().enumerate() {
            if view.includes(index) {
                slot.entry.mark_stale();
            }
        }
    }

    /// Expires every entry, and also the results of the searches that are running.
    pub fn invalidate(&self) {
        let mut state = self.state.lock();
        let now = Instant::now();
        for slot in &mut state.slots {
            slot.entry.invalidate(now);
        }
    }

    /// Returns a running search for each of the view's entries that has expired.
    pub fn refresh_expired(self: &Arc<Self>, view: View) -> Vec<RunningSearch> {
        let now = Instant::now();
        self.refresh(view, |entry| !entry.is_fresh(now))
    }

    /// Returns the searches for a call whose targets have all failed. They include those for fresh entries, except for
    /// a client type that had no dedicated GMLC a moment ago.
    pub fn refresh_after_failure(self: &Arc<Self>, view: View) -> Vec<RunningSearch> {
        self.mark_stale(view);
        let now = Instant::now();
        self.refresh(view, |entry| entry.client_type.is_none() || !entry.gmlcs.is_empty() || !entry.is_fresh(now))
    }

    /// Returns the running search for each of the view's entries that is due, and starts it if there is none.
    pub fn refresh(self: &Arc<Self>, view: View, is_due: impl Fn(&Entry) -> bool) -> Vec<RunningSearch> {
        let mut state = self.state.lock();
        let is_down = state.slots[GENERAL].entry.failure.is_some();
        let mut searches = Vec::new();
        for (index, slot) in state.slots.iter_mut().enumerate() {
            if !view.includes(index) || !is_due(&slot.entry) {
                continue;
            }
            // A search that finishes clears `running` itself. One whose runtime was shut down could not, so it is
            // cleared here.
            slot.running.take_if(|running| running.done.clone().now_or_never().is_some());
            let entry = &slot.entry;
            searches.push(slot.running.get_or_insert_with(|| self.start_search(index, entry, is_down)).clone());
        }
        searches
    }

    fn start_search(self: &Arc<Self>, index: usize, entry: &Entry, is_down: bool) -> RunningSearch {
        let now = Instant::now();
        let start = entry.last_search.map_or(now, |last_search| last_search + MIN_SEARCH_INTERVAL);
        let client_type = entry.client_type.clone();
        let cache = self.clone();
        let task = tokio::spawn(async move {
            if start > now {
                tokio::time::sleep_until(start).await;
            }
            cache.state.lock().slots[index].entry.begin_search();
            let outcome = cache.search.run(client_type.as_ref()).await;
            let mut state = cache.state.lock();
            state.slots[index].entry.end_search(outcome, Instant::now());
            state.slots[index].running = None;
            state.listings.clear();
        });
        RunningSearch {
            done: task.map(drop).boxed().shared(),
            wait_deadline: now + REFRESH_TIMEOUT,
            is_first_for_client_type: index != GENERAL && entry.last_search.is_none(),
            follows_failure: is_down || entry.failure.is_some(),
        }
    }
}

impl CacheState {
    fn entries(&self, view: View) -> impl Iterator<Item = &Entry> {
        self.slots.iter().enumerate().filter(move |(index, _)| view.includes(*index)).map(|(_, slot)| &slot.entry)
    }

    /// Merges the view's entries. An NF instance that several of them list is taken from the first.
    fn listing(&mut self, view: View, preferences: &Arc<Preferences>) -> Arc<Listing> {
        if let Some((_, listing)) = self.listings.iter().find(|(known, _)| *known == view) {
            return listing.clone();
        }
        let mut gmlcs: Vec<DiscoveredGmlc> = Vec::new();
        for entry in self.entries(view) {
            let earlier = gmlcs.len();
            for gmlc in &entry.gmlcs {
                if gmlcs[..earlier].iter().all(|known| known.ids.instance != gmlc.ids.instance) {
                    gmlcs.push(gmlc.clone());
                }
            }
        }
        let first_skip_reason = self.entries(view).find_map(|entry| entry.first_skip_reason.clone());
        let listing = Arc::new(Listing::new(gmlcs, first_skip_reason, preferences.clone()));
        self.listings.push((view, listing.clone()));
        listing
    }
}
