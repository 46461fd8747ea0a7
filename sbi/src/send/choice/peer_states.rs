//! What a sender remembers of its peers from one call to the next, and the verdict that follows for a request.
//!
//! The outcome of each attempt updates the peer's `health` here. Headers are passed on to `load` and `overload`.

use std::time::Duration;

use fastrand::Rng;
use http::{HeaderMap, StatusCode};
use ngmlc_api::Cause;
use tokio::time::Instant;

use super::health::RetryAfter;
use super::load::LoadControl;
use super::overload::OverloadControl;
use super::peer_table::{PeerRecord, PeerTable};
use super::target::{Role, SelectionWeight, Target, key_of};
use crate::headers::ControlScope;
use crate::priority::PriorityClass;
use crate::{Error, ErrorKind};

/// How long a producer's failure score must stay above the throttling threshold before the producer counts as
/// overloaded, which stops retries. A burst is over sooner than this, and retrying is the best way through it.
const PRODUCER_GRACE_PERIOD: Duration = Duration::from_secs(2);
/// The same for a receiver. It is longer, because a notification that we give up on is lost.
const RECEIVER_GRACE_PERIOD: Duration = Duration::from_secs(15);
/// A 503 without a cause may come from an ingress, and concern only one of the receivers behind it. So its
/// `Retry-After` applies only to the one callback URI, until the origin's failure score exceeds this.
const ORIGIN_WIDE_FAILURE_SCORE: f64 = 2.5;
/// The fractional part of the golden ratio.
const GOLDEN_RATIO_STEP: f64 = 0.618_033_988_749_895;

/// Where a call stands when it asks for a [`Verdict`].
#[derive(Clone, Copy)]
pub(super) struct AttemptContext {
    /// True once only peers with the verdict [`Verdict::Avoid`] are left.
    pub is_last_resort: bool,
    /// True if the request has been sent to this peer before. It has then passed the peer's reductions already, and is
    /// not counted against them again.
    pub is_retry: bool,
}

/// Whether a request may go to a target now.
pub(super) enum Verdict {
    Send,
    /// Send it there only if no other peer can take it.
    Avoid,
    /// A `Retry-After` of the peer is in force.
    Wait(RetryAfter),
    /// The request is throttled because of the peer's failure score.
    Throttle,
    /// The request is throttled because an OCI asks for this percentage fewer requests in this scope. It must not go to
    /// another peer in the same scope either.
    Reduce(u8, ControlScope),
}

/// The state that all calls of one sender share.
pub(in crate::send) struct PeerStates {
    uses_scp: bool,
    peers: PeerTable,
    load: LoadControl,
    overload: OverloadControl,
    pub(super) random: Rng,
    /// The last value of [`next_spread`](Self::next_spread).
    spread: f64,
}

impl PeerStates {
    /// `scp` is the host of the SCP that every request goes through, if there is one.
    pub fn new(scp: Option<String>, mut random: Rng) -> Self {
        Self {
            uses_scp: scp.is_some(),
            peers: PeerTable::default(),
            load: LoadControl::new(),
            overload: OverloadControl::new(scp),
            spread: random.f64(),
            random,
        }
    }

    /// Records the load and overload headers of a message from `reporter`.
    pub fn record_headers(&mut self, reporter: &Target, headers: &HeaderMap, now: Instant) {
        self.overload.record_headers(&mut self.peers, reporter, headers, now);
        self.load.record_headers(&mut self.peers, reporter, headers, now);
    }

    /// Records the overload headers of an incoming request. They apply only to the `callback` URI that it names.
    pub fn record_request(&mut self, callback: &Target, headers: &HeaderMap, now: Instant) {
        self.overload.record_request(&mut self.peers, callback, headers, now);
    }

    pub(super) fn record_success(&mut self, target: &Target, now: Instant) {
        if let Some(peer) = self.peers.get_mut(target.key) {
            peer.health.record_success(now);
        }
    }

    /// Whether a failure shows that the peer is unreachable or out of service.
    pub(super) fn shows_unavailability(&self, error: &Error) -> bool {
        // When a target is gone, Open5GS's SCP responds with a 500 that has no cause.
        let is_bare_gateway_error =
            error.cause().is_none() && error.status().is_some_and(|it| matches!(it.as_u16(), 500 | 502 | 504));
        error.kind() == ErrorKind::Transport || error.indicates_failover() || (is_bare_gateway_error && self.uses_scp)
    }

    /// Updates the peer's health after an attempt has failed.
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
            // Any other error response shows that the peer is up and processing requests.
            if error.status().is_some() {
                self.record_success(target, now);
            }
            return;
        }
        // A receiver responds with 429 when one session's reader is behind. That must not delay its other sessions.
        let is_one_slow_reader = target.role == Role::Receiver && congestion == Some(Cause::NfCongestionRisk);
        let mut is_peer_wide = target.role != Role::Receiver;
        if !is_one_slow_reader && let Some(PeerRecord { health, .. }) = self.peers.get_or_insert(target.key, now) {
            if congestion.is_some() || error.is_timeout() {
                health.record_overload(now);
            } else {
                health.record_failure(now);
            }
            is_peer_wide |= error.cause().is_some() || health.failure_score(now) > ORIGIN_WIDE_FAILURE_SCORE;
        }
        if let Some(cause) = congestion
            && let Some(wait) = error.retry_after()
        {
            let key = if is_peer_wide { target.key } else { key_of(target.url.as_str()) };
            if let Some(peer) = self.peers.get_or_insert(key, now) {
                peer.health.record_retry_after(wait, cause, priority_class, now);
            }
        }
    }

    /// The `Retry-After` in force that ends last. A receiver may have one for its origin and one for this URI.
    fn retry_after(&self, target: &Target, priority_class: PriorityClass, now: Instant) -> Option<RetryAfter> {
        let recorded_under = |key| self.peers.get(key)?.health.retry_after(priority_class, now);
        // The table is usually empty, and the URI then need not be hashed.
        let for_uri = if target.role == Role::Receiver && !self.peers.is_empty() {
            recorded_under(key_of(target.url.as_str()))
        } else {
            None
        };
        for_uri.into_iter().chain(recorded_under(target.key)).max_by_key(|it| it.until)
    }

    /// Decides whether a request may go to `target` now. Asking has effects: the request is counted by the throttles,
    /// and may become the probe of an ejected peer.
    pub(super) fn verdict_for(
        &mut self,
        target: &Target,
        priority_class: PriorityClass,
        context: AttemptContext,
        now: Instant,
    ) -> Verdict {
        let AttemptContext { is_last_resort, is_retry } = context;
        // Emergency and essential requests never wait for a `Retry-After`. They only try other peers first.
        match self.retry_after(target, priority_class, now) {
            Some(retry_after) if priority_class > PriorityClass::Emergency => return Verdict::Wait(retry_after),
            Some(_) if !is_last_resort => return Verdict::Avoid,
            _ => {}
        }
        let mut peer = self.peers.get_mut(target.key);
        if !is_last_resort && peer.as_mut().is_some_and(|peer| peer.health.avoid_or_take_probe(priority_class, now)) {
            return Verdict::Avoid;
        }
        if !is_retry {
            let own = peer.as_mut().map(|peer| &mut peer.reductions);
            if let Some((percent, scope)) = self.overload.throttle(target, own, priority_class, &mut self.random, now) {
                return Verdict::Reduce(percent, scope);
            }
        }
        if let Some(PeerRecord { health, .. }) = peer {
            let share = health.throttled_share(now);
            if health.throttle.should_throttle(share, priority_class, &mut self.random) {
                return Verdict::Throttle;
            }
        }
        Verdict::Send
    }

    /// Whether a reduction with exactly this scope is in force for `target`.
    pub(super) fn is_reduced_by(&self, target: &Target, scope: &ControlScope, now: Instant) -> bool {
        self.overload.reductions_of(&self.peers, target, now).any(|it| it.scope == *scope)
    }

    /// Whether the peer's failure score has been above the throttling threshold for the whole grace period. With
    /// `counts_oci`, a peer also counts as overloaded while a reduction is in force for it.
    pub(super) fn is_overloaded(&self, target: &Target, counts_oci: bool, now: Instant) -> bool {
        let grace_period = if target.role == Role::Receiver { RECEIVER_GRACE_PERIOD } else { PRODUCER_GRACE_PERIOD };
        let throttled_since = self.peers.get(target.key).and_then(|peer| peer.health.throttled_since(now));
        if throttled_since.is_some_and(|since| now - since >= grace_period) {
            return true;
        }
        counts_oci && self.overload.reductions_of(&self.peers, target, now).next().is_some()
    }

    /// Whether the peer was ejected, and has had no success since.
    pub(super) fn is_ejected(&self, target: &Target) -> bool {
        self.peers.get(target.key).is_some_and(|peer| peer.health.is_ejected())
    }

    /// The target's share of the requests, relative to the others of its rank.
    pub(super) fn weight(&self, target: &Target, selection_weight: &SelectionWeight) -> f64 {
        self.load.weight(target, selection_weight)
    }

    /// A number from 0 to 1 for a call's first weighted choice. Steps of the golden ratio cover that range far more
    /// evenly than random numbers would, so the peers' shares are accurate even over a few calls.
    pub(super) fn next_spread(&mut self) -> f64 {
        self.spread = (self.spread + GOLDEN_RATIO_STEP).fract();
        self.spread
    }
}
