//! Overload control (TS 29.500 clause 6.4.3): in `3gpp-Sbi-Oci` a peer asks for a percentage fewer requests.
//!
//! Such a request is called a reduction here. Those of producers and of our SCP are kept in one table, because they
//! may cover several peers. A receiver's are kept in its own record, so that it can slow only its own origin.

use std::time::Duration;

use fastrand::Rng;
use http::HeaderMap;
use tokio::time::Instant;

use super::control_info::{ControlInfo, ControlInfoTable, Reduction, may_report};
use super::peer_table::{PeerTable, ReceiverReductions};
use super::target::{Role, Target};
use super::throttle::Throttle;
use crate::headers::{ControlScope, Oci};
use crate::priority::PriorityClass;

/// The cap on an OCI's `Period-of-Validity`.
const MAX_VALIDITY: Duration = Duration::from_secs(3600);
/// The longest callback URI that is stored as the scope of a reduction.
const MAX_CALLBACK_URI_BYTES: usize = 1024;

pub(super) struct OverloadControl {
    /// The host of the SCP that every request goes through.
    scp: Option<String>,
    reductions: ControlInfoTable<Reduction, 256>,
}

impl OverloadControl {
    pub fn new(scp: Option<String>) -> Self {
        Self { scp, reductions: ControlInfoTable::default() }
    }

    /// Records the overload headers of a message from `reporter`.
    pub fn record_headers(&mut self, peers: &mut PeerTable, reporter: &Target, headers: &HeaderMap, now: Instant) {
        for oci in Oci::all(headers).filter(|oci| may_report(reporter, &oci.scope)) {
            self.record(peers, reporter, oci, now);
        }
    }

    /// Records the overload headers of an incoming request that names `callback` as its callback URI.
    ///
    /// Any caller can name any origin there, so the scope is narrowed to that URI. A URI whose path is `/` would still
    /// cover its whole origin, and is ignored.
    pub fn record_request(&mut self, peers: &mut PeerTable, callback: &Target, headers: &HeaderMap, now: Instant) {
        if callback.url.as_str().len() > MAX_CALLBACK_URI_BYTES || callback.url.path() == "/" {
            return;
        }
        for oci in Oci::all(headers).filter(|oci| callback.is_in(&oci.scope) == Some(true)) {
            let scope = ControlScope::CallbackUris(vec![callback.url.clone()]);
            self.record(peers, callback, Oci { scope, ..oci }, now);
        }
    }

    fn record(&mut self, peers: &mut PeerTable, reporter: &Target, oci: Oci, now: Instant) {
        let Oci { timestamp, validity, percent, scope, is_consumer_scope } = oci;
        let reduction = |previous: Option<&Reduction>| {
            // Keep the throttle of a reduction that is in force, so that frequent updates do not reset its count.
            let throttle = match previous {
                Some(previous) if previous.is_in_force(now) => previous.throttle,
                _ => Throttle::default(),
            };
            Reduction { percent, until: now + validity.min(MAX_VALIDITY), throttle }
        };
        let is_our_scp = matches!(&scope, ControlScope::Scp(name) if Some(name) == self.scp.as_ref());
        if reporter.role == Role::Receiver && !is_our_scp {
            if let Some(peer) = peers.get_or_insert(reporter.key, now) {
                peer.reductions.record(scope, timestamp, reporter.key, now, reduction);
            }
        } else if !is_consumer_scope {
            self.reductions.record(scope, timestamp, reporter.key, now, reduction);
        }
    }

    /// Counts a request against the reductions that apply to `target`. If one of them throttles it, returns that one's
    /// percentage and scope. `own` are the reductions in the target's record.
    pub fn throttle(
        &mut self,
        target: &Target,
        own: Option<&mut ReceiverReductions>,
        priority_class: PriorityClass,
        random: &mut Rng,
        now: Instant,
    ) -> Option<(u8, ControlScope)> {
        let scp = self.scp.as_deref();
        let all = own.into_iter().flat_map(|table| &mut table.0).chain(&mut self.reductions.0);
        let (of_proxies, of_peer): (Vec<_>, Vec<_>) =
            all.filter(|it| it.is_in_force(now) && it.applies_to(target, scp)).partition(|it| it.scope.is_proxy());
        // Of the peer's reductions only the narrowest counts. Those of the proxies on the way apply in addition.
        let narrowest = of_peer.into_iter().min_by_key(|it| it.scope.breadth());
        for ControlInfo { value, scope, .. } in narrowest.into_iter().chain(of_proxies) {
            if value.throttle.should_throttle(f64::from(value.percent) / 100.0, priority_class, random) {
                return Some((value.percent, scope.clone()));
            }
        }
        None
    }

    /// The reductions that are in force for `target`.
    pub fn reductions_of<'a>(
        &'a self,
        peers: &'a PeerTable,
        target: &'a Target,
        now: Instant,
    ) -> impl Iterator<Item = &'a ControlInfo<Reduction>> {
        let own = peers.get(target.key).into_iter().flat_map(|peer| &peer.reductions.0);
        own.chain(&self.reductions.0)
            .filter(move |it| it.is_in_force(now) && it.applies_to(target, self.scp.as_deref()))
    }
}
