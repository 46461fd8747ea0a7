//! What a sender remembers of its peers from one call to the next.

use std::collections::HashMap;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, SystemTime};

use fastrand::Rng;
use http::{HeaderMap, HeaderValue, StatusCode};
use ngmlc_api::Cause;
use tokio::time::Instant;

use super::control_info::{ControlInfo, ControlInfoTable};
use super::health::{Health, RetryAfter};
use super::target::{Role, SelectionWeight, Target, key_of};
use super::throttle::Throttle;
use crate::headers::{ControlScope, Lci, Oci};
use crate::priority::PriorityClass;
use crate::{Error, ErrorKind};

/// A notifier's peers are chosen by its callers. Past this many that are in trouble, no more are remembered.
const MAX_PEERS: usize = 4096;
const MAX_VALIDITY: Duration = Duration::from_secs(3600);
/// How long refusals must have outweighed successes before a peer counts as overloaded. A burst is over sooner, and is
/// best mended by trying again. A notification that is given up is lost, so a receiver gets longer.
const PRODUCER_GRACE_PERIOD: Duration = Duration::from_secs(2);
const RECEIVER_GRACE_PERIOD: Duration = Duration::from_secs(15);
/// A bare 503 may come from an ingress, for one of the receivers behind it. This much strain shows that it is for them all.
const ORIGIN_WIDE_FAILURE_SCORE: f64 = 2.5;

struct Reduction {
    percent: u8,
    until: Instant,
    throttle: Throttle,
}

impl ControlInfo<Reduction> {
    fn is_in_force(&self, now: Instant) -> bool {
        self.value.percent > 0 && self.value.until > now
    }
}

#[derive(Default)]
struct Peer {
    health: Health,
    /// A receiver's own. Those of producers are kept together, since one may speak for its set.
    reductions: ControlInfoTable<Reduction, 8>,
    /// So that a header that has not changed is not read again.
    last_load: Option<HeaderValue>,
}

#[derive(Clone, Copy)]
pub(super) struct AttemptContext {
    /// Whether every peer that need not be avoided has been ruled out.
    pub is_last_resort: bool,
    /// Whether the request has been to this peer, and so has passed its reduction already.
    pub is_retry: bool,
}

/// Whether a request may go to a target now.
pub(super) enum Verdict {
    Send,
    /// Only if no other will do.
    Avoid,
    Wait(RetryAfter),
    /// It is among those that the peer is spared, because of its refusals.
    Throttle,
    /// The same, because the peer has asked for so many percent less. It must not go elsewhere in that scope either.
    Reduce(u8, ControlScope),
}

pub(in crate::send) struct PeerStates {
    /// The host of the SCP that everything goes through.
    scp: Option<String>,
    peers: HashMap<u64, Peer>,
    swept: Option<Instant>,
    reductions: ControlInfoTable<Reduction, 256>,
    loads: ControlInfoTable<u8, 1024>,
    /// Counts the changes of `loads`, from 1.
    edition: u64,
    pub(super) random: Rng,
    /// From 0 to 1. Steps of the golden ratio spread over it far more evenly than chance would.
    spread: f64,
}

impl PeerStates {
    pub fn new(scp: Option<String>, mut random: Rng) -> Self {
        Self {
            scp,
            peers: HashMap::new(),
            swept: None,
            reductions: ControlInfoTable::default(),
            loads: ControlInfoTable::default(),
            edition: 1,
            spread: random.f64(),
            random,
        }
    }

    fn peer(&mut self, key: u64, now: Instant) -> Option<&mut Peer> {
        if self.peers.len() >= MAX_PEERS && self.swept.is_none_or(|swept| now - swept > Duration::from_secs(1)) {
            self.swept = Some(now);
            self.peers.retain(|_, it| !it.health.is_stale(now) || it.reductions.0.iter().any(|it| it.is_in_force(now)));
        }
        (self.peers.len() < MAX_PEERS || self.peers.contains_key(&key)).then(|| self.peers.entry(key).or_default())
    }

    /// Takes in what a message from this peer says of load and overload.
    pub fn note_headers(&mut self, reporter: &Target, headers: &HeaderMap, now: Instant) {
        // A GMLC that could speak for another could switch it off, and leave it no answer to deny that in.
        let may_tell = |scope: &ControlScope| reporter.role == Role::Receiver || reporter.is_in(scope) != Some(false);
        for overload in Oci::all(headers).filter(|it| may_tell(&it.scope)) {
            self.record_overload(reporter, overload, now);
        }
        // Load only weighs the peers that an NRF has named.
        if reporter.role == Role::Producer
            && reporter.ids.instance.is_some()
            && let Some(first) = headers.get(Lci::HEADER)
            && let Some(peer) = self.peer(reporter.key, now)
            && (peer.last_load.as_ref() != Some(first) || headers.get_all(Lci::HEADER).iter().count() > 1)
        {
            // A copy, since the value is a view of the connection's buffer.
            peer.last_load = HeaderValue::from_bytes(first.as_bytes()).ok();
            for Lci { timestamp, percent, scope } in
                Lci::all(headers).filter(|it| !it.scope.is_proxy() && may_tell(&it.scope))
            {
                self.loads.record(scope, timestamp, reporter.key, now, |_| percent);
            }
            self.edition += 1;
        }
    }

    /// Takes in what a request with this callback says of overload. Anyone can name any origin, so it holds for that URI alone.
    pub fn note_request(&mut self, callback: &Target, headers: &HeaderMap, now: Instant) {
        for overload in Oci::all(headers).filter(|it| callback.is_in(&it.scope) == Some(true)) {
            let scope = ControlScope::CallbackUris(vec![callback.url.clone()]);
            if callback.url.as_str().len() <= 1024 && callback.url.path() != "/" {
                self.record_overload(callback, Oci { scope, ..overload }, now);
            }
        }
    }

    fn record_overload(&mut self, reporter: &Target, overload: Oci, now: Instant) {
        let Oci { timestamp, validity, percent, scope, is_consumers } = overload;
        let reduction = |before: Option<&Reduction>| Reduction {
            percent,
            until: now + validity.min(MAX_VALIDITY),
            throttle: before.filter(|it| it.percent > 0 && it.until > now).map(|it| it.throttle).unwrap_or_default(),
        };
        let is_our_scp = matches!(&scope, ControlScope::Scp(name) if Some(name) == self.scp.as_ref());
        match reporter.role {
            Role::Receiver if !is_our_scp => {
                if let Some(peer) = self.peer(reporter.key, now) {
                    peer.reductions.record(scope, timestamp, reporter.key, now, reduction);
                }
            }
            _ if is_consumers => {}
            _ => self.reductions.record(scope, timestamp, reporter.key, now, reduction),
        }
    }

    pub(super) fn record_success(&mut self, target: &Target, now: Instant) {
        if let Some(peer) = self.peers.get_mut(&target.key) {
            peer.health.record_success(now);
        }
    }

    /// Whether a failure says that the peer is out of reach, or out of service.
    pub(super) fn shows_unavailability(&self, error: &Error) -> bool {
        // Open5GS's SCP tells of a target that is gone with a bare 500.
        let is_bare =
            error.cause().is_none() && error.status().is_some_and(|it| matches!(it.as_u16(), 500 | 502 | 504));
        error.kind() == ErrorKind::Transport || error.indicates_failover() || is_bare && self.scp.is_some()
    }

    pub(super) fn record_failure(
        &mut self,
        target: &Target,
        error: &Error,
        priority_class: PriorityClass,
        now: Instant,
    ) {
        let congestion = match error.status() {
            Some(StatusCode::SERVICE_UNAVAILABLE) => Some(Cause::NfCongestion),
            Some(StatusCode::TOO_MANY_REQUESTS) => Some(Cause::NfCongestionRisk),
            _ => None,
        };
        if congestion.is_none() && !self.shows_unavailability(error) {
            // Any other answer shows a peer that is at work.
            return error.status().into_iter().for_each(|_| self.record_success(target, now));
        }
        // A receiver says 429 when one reader is behind, which must not hold up its other sessions.
        let is_one_reader = target.role == Role::Receiver && congestion == Some(Cause::NfCongestionRisk);
        let mut is_for_all = target.role != Role::Receiver;
        if !is_one_reader && let Some(Peer { health, .. }) = self.peer(target.key, now) {
            match congestion.is_some() || error.is_timeout() {
                true => health.record_overload(now),
                false => health.record_failure(now),
            }
            is_for_all |= error.cause().is_some() || health.failure_score(now) > ORIGIN_WIDE_FAILURE_SCORE;
        }
        if let Some((cause, wait)) = congestion.zip(error.retry_after())
            && let Some(peer) = self.peer(if is_for_all { target.key } else { key_of(target.url.as_str()) }, now)
        {
            peer.health.record_retry_after(wait, cause, priority_class, now);
        }
    }

    fn retry_after(&self, target: &Target, priority_class: PriorityClass, now: Instant) -> Option<RetryAfter> {
        let of = |key| self.peers.get(&key)?.health.retry_after(priority_class, now);
        let is_worth_hashing = target.role == Role::Receiver && !self.peers.is_empty();
        let own = is_worth_hashing.then(|| of(key_of(target.url.as_str()))).flatten();
        own.into_iter().chain(of(target.key)).max_by_key(|retry_after| retry_after.until)
    }

    pub(super) fn verdict_for(
        &mut self,
        target: &Target,
        priority_class: PriorityClass,
        context: AttemptContext,
        now: Instant,
    ) -> Verdict {
        let AttemptContext { is_last_resort, is_retry } = context;
        match self.retry_after(target, priority_class, now) {
            Some(retry_after) if priority_class > PriorityClass::Emergency => return Verdict::Wait(retry_after),
            Some(_) if !is_last_resort => return Verdict::Avoid,
            _ => {}
        }
        let (mut health, own) =
            self.peers.get_mut(&target.key).map(|peer| (&mut peer.health, &mut peer.reductions.0)).unzip();
        if !is_last_resort && health.as_mut().is_some_and(|health| health.is_avoided(priority_class, now)) {
            return Verdict::Avoid;
        }
        let all = own.into_iter().flatten().chain(&mut self.reductions.0);
        let (proxies, others): (Vec<_>, Vec<_>) = all
            .filter(|it| !is_retry && it.is_in_force(now) && it.applies_to(target, self.scp.as_deref()))
            .partition(|it| it.scope.is_proxy());
        // A proxy's overload holds beside the peer's own.
        let narrowest = others.into_iter().min_by_key(|it| it.scope.breadth());
        for ControlInfo { value, scope, .. } in narrowest.into_iter().chain(proxies) {
            if value.throttle.should_throttle(f64::from(value.percent) / 100.0, priority_class, &mut self.random) {
                return Verdict::Reduce(value.percent, scope.clone());
            }
        }
        let is_throttled = health.is_some_and(|health| {
            let throttled_share = health.throttled_share(now);
            health.throttle.should_throttle(throttled_share, priority_class, &mut self.random)
        });
        if is_throttled { Verdict::Throttle } else { Verdict::Send }
    }

    fn reductions_of(&self, target: &Target, now: Instant) -> impl Iterator<Item = &ControlInfo<Reduction>> {
        let own = self.peers.get(&target.key).into_iter().flat_map(|peer| &peer.reductions.0);
        own.chain(&self.reductions.0)
            .filter(move |it| it.is_in_force(now) && it.applies_to(target, self.scp.as_deref()))
    }

    pub(super) fn is_reduced_by(&self, target: &Target, scope: &ControlScope, now: Instant) -> bool {
        self.reductions_of(target, now).any(|it| it.scope == *scope)
    }

    /// By its refusals, or with `counts_oci` also by what it says.
    pub(super) fn is_overloaded(&self, target: &Target, counts_oci: bool, now: Instant) -> bool {
        let grace_period = if target.role == Role::Receiver { RECEIVER_GRACE_PERIOD } else { PRODUCER_GRACE_PERIOD };
        let since = self.peers.get(&target.key).and_then(|peer| peer.health.throttled_since(now));
        since.is_some_and(|since| now - since >= grace_period)
            || counts_oci && self.reductions_of(target, now).next().is_some()
    }

    pub(super) fn has_failed(&self, target: &Target) -> bool {
        self.peers.get(&target.key).is_some_and(|peer| peer.health.has_failed())
    }

    /// Its capacity, by how much of that is free. One that is fully loaded still gets a little, and so can say when it is not.
    pub(super) fn weight(&self, target: &Target, selection_weight: &SelectionWeight) -> f64 {
        let mut cached = target.cached_load.load(Relaxed);
        if cached >> 8 != self.edition {
            let about = self.loads.0.iter().filter(|it| it.applies_to(target, None));
            let stated = about.min_by_key(|it| (it.scope.breadth(), std::cmp::Reverse(it.timestamp)));
            // Open5GS gives no time, and never updates the load.
            let stated = stated
                .filter(|it| selection_weight.load_time.is_none_or(|time| time <= SystemTime::from(it.timestamp)));
            cached = self.edition << 8 | u64::from(stated.map_or(selection_weight.load, |it| it.value));
            target.cached_load.store(cached, Relaxed);
        }
        selection_weight.capacity * f64::from(100u8.saturating_sub(cached as u8).max(1))
    }

    /// A point from 0 to 1, for a call's first choice.
    pub(super) fn next_spread(&mut self) -> f64 {
        self.spread = (self.spread + 0.618_033_988_749_895).fract();
        self.spread
    }
}
