//! Load control (TS 29.500 clause 6.3.3): the load that a GMLC reports in `3gpp-Sbi-Lci` changes its share of calls.

use std::cmp::Reverse;
use std::sync::atomic::Ordering::Relaxed;
use std::time::SystemTime;

use http::{HeaderMap, HeaderValue};
use tokio::time::Instant;

use super::control_info::{ControlInfoTable, may_report};
use super::peer_table::PeerTable;
use super::target::{Role, SelectionWeight, Target};
use crate::headers::Lci;

pub(super) struct LoadControl {
    /// In percent.
    loads: ControlInfoTable<u8, 1024>,
    /// Counts the changes of `loads`. It starts at 1, so that a new target's `cached_load` of 0 is out of date.
    version: u64,
}

impl LoadControl {
    pub fn new() -> Self {
        Self { loads: ControlInfoTable::default(), version: 1 }
    }

    /// Records the load headers of a message from `reporter`.
    pub fn record_headers(&mut self, peers: &mut PeerTable, reporter: &Target, headers: &HeaderMap, now: Instant) {
        // Only the producers that an NRF has listed are chosen by weight, so the load of other peers is of no use.
        if reporter.role != Role::Producer || reporter.ids.instance.is_none() {
            return;
        }
        let Some(first) = headers.get(Lci::HEADER) else { return };
        let Some(peer) = peers.get_or_insert(reporter.key, now) else { return };
        if peer.last_load.as_ref() == Some(first) && headers.get_all(Lci::HEADER).iter().count() == 1 {
            return;
        }
        // Copy the bytes: a clone would keep the connection's whole read buffer alive.
        peer.last_load = HeaderValue::from_bytes(first.as_bytes()).ok();
        for Lci { timestamp, percent, scope } in Lci::all(headers) {
            let scope = reporter.ids.qualify(scope);
            if !scope.is_proxy() && may_report(reporter, &scope) {
                self.loads.record(scope, timestamp, reporter.key, now, |_| percent);
            }
        }
        self.version += 1;
    }

    /// The target's capacity, multiplied by the percentage of it that is free. A fully loaded target counts as 1% free,
    /// so that it still gets a few requests, and can report in their responses that its load has fallen.
    pub fn weight(&self, target: &Target, selection_weight: &SelectionWeight) -> f64 {
        let mut cached = target.cached_load.load(Relaxed);
        if cached >> 8 != self.version {
            cached = self.version << 8 | u64::from(self.current_load(target, selection_weight));
            target.cached_load.store(cached, Relaxed);
        }
        let load = cached as u8;
        selection_weight.capacity * f64::from(100u8.saturating_sub(load).max(1))
    }

    /// The newest reported load of the narrowest scope. If there is none, or the NRF's is newer, it is the NRF's.
    fn current_load(&self, target: &Target, from_nrf: &SelectionWeight) -> u8 {
        let applicable = self.loads.0.iter().filter(|it| it.applies_to(target, None));
        let Some(reported) = applicable.min_by_key(|it| (it.scope.breadth(), Reverse(it.timestamp))) else {
            return from_nrf.load;
        };
        // A load without a timestamp counts as older: Open5GS's NRF gives none, and never updates the load.
        let nrf_is_newer = from_nrf.load_time.is_some_and(|time| time > SystemTime::from(reported.timestamp));
        if nrf_is_newer { from_nrf.load } else { reported.value }
    }
}
