//! Overload control (TS 29.500 clause 6.4.3): in `3gpp-Sbi-Oci` a peer asks for a percentage fewer requests.
//!
//! Such a request is called a reduction here. Those of producers and of our SCP are kept in one table, because they
//! may cover several peers. Those of a receiver, or of a peer that a redirect has led to, are kept in its own record,
//! so that it can slow only the requests to itself.

use std::cmp::Reverse;
use std::time::Duration;

use fastrand::Rng;
use http::HeaderMap;
use tokio::time::Instant;
use url::Url;

use super::control_info::{ControlInfo, ControlInfoTable, Reduction, may_report};
use super::peer_table::{OwnReductions, PeerTable};
use super::target::{Role, Target, covers};
use super::throttle::Throttle;
use crate::headers::{ControlScope, Oci};
use crate::priority::PriorityClass;

/// The cap on an OCI's `Period-of-Validity`.
const MAX_VALIDITY: Duration = Duration::from_secs(3600);
/// The longest callback URI that is stored as the scope of a reduction.
const MAX_CALLBACK_URI_BYTES: usize = 1024;

/// The OCIs in a message from `reporter`, with their scopes completed by its ids.
fn reported_by(reporter: &Target, headers: &HeaderMap) -> impl Iterator<Item = Oci> {
    Oci::all(headers).map(move |oci| Oci { scope: reporter.ids.qualify(oci.scope), ..oci })
}

/// Makes the reduction that an OCI asks for, from the one that it replaces.
fn reduction(oci: &Oci, is_from_request: bool, now: Instant) -> impl FnOnce(Option<&Reduction>) -> Reduction {
    move |previous| {
        // Keep the throttle of a reduction that is in force, so that frequent updates do not reset its count.
        let throttle = match previous {
            Some(previous) if previous.is_in_force(now) => previous.throttle,
            _ => Throttle::default(),
        };
        Reduction { percent: oci.percent, until: now + oci.validity.min(MAX_VALIDITY), throttle, is_from_request }
    }
}

/// Records an OCI in the table of the peer that it is about.
fn record_own(table: &mut OwnReductions, peer: &Target, oci: &Oci, is_from_request: bool, now: Instant) {
    let scopes = match &oci.scope {
        // One entry for each URI, so that a later report for one of them replaces this one.
        ControlScope::CallbackUris(uris) => {
            uris.iter().map(|uri| ControlScope::CallbackUris(vec![uri.clone()])).collect()
        }
        other => vec![other.clone()],
    };
    for scope in scopes {
        // A report from a request has been narrowed to one URI, so the receiver's next report has another scope. It
        // must replace the narrowed one all the same, or that could never be lifted.
        if !is_from_request && let Some(wider) = callback_uri(&scope) {
            table.0.retain(|it| {
                let is_covered = callback_uri(&it.scope).is_some_and(|narrowed| covers(wider, narrowed));
                !(it.value.is_from_request && is_covered && it.timestamp <= oci.timestamp)
            });
        }
        let is_known = table.0.iter().any(|it| it.scope == scope);
        if is_known || table.make_room() || !is_from_request {
            table.record(scope, oci.timestamp, peer.key, now, reduction(oci, is_from_request, now));
        }
    }
}

/// The URI of a stored scope, if it is that of a callback.
fn callback_uri(scope: &ControlScope) -> Option<&Url> {
    if let ControlScope::CallbackUris(uris) = scope { uris.first() } else { None }
}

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
        let accepted = reported_by(reporter, headers).filter(|oci| may_report(reporter, &oci.scope));
        self.record(peers, reporter, accepted, now);
    }

    /// Records only what proxies report about themselves, in the response to a request for `chosen`.
    pub fn record_proxy_headers(&mut self, peers: &mut PeerTable, chosen: &Target, headers: &HeaderMap, now: Instant) {
        self.record(peers, chosen, Oci::all(headers).filter(|oci| oci.scope.is_proxy()), now);
    }

    fn record(&mut self, peers: &mut PeerTable, reporter: &Target, ocis: impl Iterator<Item = Oci>, now: Instant) {
        for oci in ocis {
            let is_our_scp = oci.scope.is_proxy_at(self.scp.as_deref());
            if is_our_scp || !reporter.reports_only_for_itself() {
                if !oci.is_consumer_scope {
                    self.reductions.record(
                        oci.scope.clone(),
                        oci.timestamp,
                        reporter.key,
                        now,
                        reduction(&oci, false, now),
                    );
                }
            } else if (reporter.role == Role::Receiver || !oci.is_consumer_scope)
                && let Some(peer) = peers.get_or_insert(reporter.key, now)
            {
                record_own(&mut peer.reductions, reporter, &oci, false, now);
            }
        }
    }

    /// Records the overload headers of an incoming request that names `callback` as its callback URI.
    ///
    /// Any caller can name any origin there, so a report is narrowed to that URI. A URI whose path is `/` would still
    /// cover its whole origin, and is ignored. The exception is a report for the instance or the set that the request
    /// binds its notifications to, if the caller `may_speak_for_binding`. That covers the origin's other notifications
    /// with such a binding too.
    pub fn record_request(
        &mut self,
        peers: &mut PeerTable,
        callback: &Target,
        headers: &HeaderMap,
        may_speak_for_binding: bool,
        now: Instant,
    ) {
        for mut oci in reported_by(callback, headers).filter(|oci| callback.is_in(&oci.scope) == Some(true)) {
            if !may_speak_for_binding || matches!(oci.scope, ControlScope::CallbackUris(_)) {
                if callback.url.as_str().len() > MAX_CALLBACK_URI_BYTES || callback.url.path() == "/" {
                    continue;
                }
                oci.scope = ControlScope::CallbackUris(vec![callback.url.clone()]);
            }
            if let Some(peer) = peers.get_or_insert(callback.key, now) {
                record_own(&mut peer.reductions, callback, &oci, true, now);
            }
        }
    }

    /// Counts a request against the reductions that apply to `target`. If one of them throttles it, returns that one's
    /// percentage and scope. `own` are the reductions in the target's record.
    pub fn throttle(
        &mut self,
        target: &Target,
        own: Option<&mut OwnReductions>,
        priority_class: PriorityClass,
        random: &mut Rng,
        now: Instant,
    ) -> Option<(u8, ControlScope)> {
        let scp = self.scp.as_deref();
        let all = own.into_iter().flat_map(|table| &mut table.0).chain(&mut self.reductions.0);
        let (of_proxies, of_peer): (Vec<_>, Vec<_>) =
            all.filter(|it| it.is_in_force(now) && it.applies_to(target, scp)).partition(|it| it.scope.is_proxy());
        // Of the peer's reductions only the narrowest counts. Those of the proxies on the way apply in addition.
        let path_length = |scope: &ControlScope| callback_uri(scope).map(|uri| uri.path().len());
        let narrowest = of_peer.into_iter().min_by_key(|it| (it.scope.breadth(), Reverse(path_length(&it.scope))));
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
