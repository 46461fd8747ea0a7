//! The backoff for a receiver that is away. There is no I/O here, and the caller gives the time.
//!
//! Each lane has a backoff of its own, but a receiver with thousands of sessions would still be tried hundreds of times a
//! second. So once several lanes of one origin have failed with no response in between, the origin counts as away. Only a few
//! of its lanes are then tried, as probes, and the first that gets a response frees them all.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use ngmlc_server::Retry;
use tokio::time::Instant;

/// So many different lanes must fail, because the failures of a few may be about their sessions and not their receiver.
const MIN_FAILED_LANES: usize = 8;
const MIN_BACKOFF: Duration = Duration::from_millis(200);
const MAX_BACKOFF: Duration = Duration::from_secs(2);
/// An origin is forgotten when it has not failed for this long, since its lanes may all have gone.
const MAX_AGE: Duration = Duration::from_secs(60);
/// Callback URIs come from the network. The lanes of any further origin have only their own backoff.
const MAX_ORIGINS: usize = 1024;

struct Failing {
    /// Up to `MIN_FAILED_LANES` of them.
    lanes: HashSet<i64>,
    last_failure: Instant,
    probes: u32,
    next_probe: Instant,
}

impl Failing {
    fn is_away(&self) -> bool {
        self.lanes.len() >= MIN_FAILED_LANES
    }
}

#[derive(Default)]
pub(super) struct Origins(HashMap<String, Failing>);

impl Origins {
    pub fn record_failure(&mut self, origin: &str, lane: i64, now: Instant) {
        if self.0.len() < MAX_ORIGINS && !self.0.contains_key(origin) {
            self.0.insert(
                origin.to_owned(),
                Failing { lanes: HashSet::new(), last_failure: now, probes: 0, next_probe: now },
            );
        }
        let Some(failing) = self.0.get_mut(origin) else { return };
        failing.last_failure = now;
        if !failing.is_away() && failing.lanes.insert(lane) && failing.is_away() {
            tracing::warn!(origin, "a receiver is away: its notifications wait until it responds again");
        }
    }

    pub fn record_response(&mut self, origin: &str) {
        if self.0.remove(origin).is_some_and(|failing| failing.is_away()) {
            tracing::warn!(origin, "the receiver is back");
        }
    }

    /// Allows the next probe at once, because one has shown nothing, as when its notification had expired.
    pub fn record_inconclusive(&mut self, origin: &str, now: Instant) {
        if let Some(failing) = self.0.get_mut(origin) {
            failing.next_probe = now;
        }
    }

    pub fn away(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter(|(_, failing)| failing.is_away()).map(|(origin, _)| origin.as_str())
    }

    /// The origins whose next probe is due. It counts that probe as made.
    pub fn take_due(&mut self, now: Instant) -> Vec<String> {
        self.0.retain(|_, failing| now - failing.last_failure < MAX_AGE);
        let mut due = Vec::new();
        for (origin, failing) in self.0.iter_mut().filter(|(_, it)| it.is_away() && it.next_probe <= now) {
            failing.probes = failing.probes.saturating_add(1);
            failing.next_probe =
                now + Retry::attempts(u32::MAX).backoff(MIN_BACKOFF, MAX_BACKOFF).backoff_after(failing.probes);
            due.push(origin.clone());
        }
        due
    }
}
