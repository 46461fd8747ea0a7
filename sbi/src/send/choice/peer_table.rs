//! The bounded map that holds a sender's record of each peer.

use std::collections::HashMap;
use std::time::Duration;

use http::HeaderValue;
use tokio::time::Instant;

use super::control_info::{ControlInfoTable, Reduction};
use super::health::Health;

/// A notifier's peers are the callback URIs that its callers choose, so their number needs a limit.
const MAX_PEERS: usize = 4096;
/// A full table is scanned for stale records at most this often.
const MIN_SWEEP_INTERVAL: Duration = Duration::from_secs(1);

/// The reductions that one peer has asked for, and that apply only to it.
pub(super) type OwnReductions = ControlInfoTable<Reduction, 16>;

#[derive(Default)]
pub(super) struct PeerRecord {
    pub health: Health,
    /// Empty for the producers that we have chosen. They share one table, because one of them may report for its set.
    pub reductions: OwnReductions,
    /// The peer's last load header, kept so that an unchanged one is not parsed again.
    pub last_load: Option<HeaderValue>,
}

/// The records, by [`key_of`](super::target::key_of). A peer without a record counts as healthy.
#[derive(Default)]
pub(super) struct PeerTable {
    records: HashMap<u64, PeerRecord>,
    last_sweep: Option<Instant>,
}

impl PeerTable {
    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub fn get(&self, key: u64) -> Option<&PeerRecord> {
        self.records.get(&key)
    }

    pub fn get_mut(&mut self, key: u64) -> Option<&mut PeerRecord> {
        self.records.get_mut(&key)
    }

    /// Returns `None` for a new peer if the table is full, even after the stale records have been dropped.
    pub fn get_or_insert(&mut self, key: u64, now: Instant) -> Option<&mut PeerRecord> {
        if self.records.len() >= MAX_PEERS && self.last_sweep.is_none_or(|last| now - last > MIN_SWEEP_INTERVAL) {
            self.last_sweep = Some(now);
            self.records
                .retain(|_, peer| !peer.health.is_stale(now) || peer.reductions.0.iter().any(|it| it.is_in_force(now)));
        }
        if self.records.len() >= MAX_PEERS && !self.records.contains_key(&key) {
            return None;
        }
        Some(self.records.entry(key).or_default())
    }
}
