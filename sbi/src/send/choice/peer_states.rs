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

/// The key of the record of the SCP that every request goes through. Other keys are hashes.
const SCP_KEY: u64 = 0;

/// Whether a failure shows that the peer is unreachable or out of service.
pub(super) fn shows_unavailability(error: &Error) -> bool {
    error.kind() == ErrorKind::Transport || error.indicates_failover()
}

/// The cause that stands for a 429 or a 503.
fn congestion_cause(error: &Error) -> Option<Cause> {
    match error.status()? {
        StatusCode::SERVICE_UNAVAILABLE => Some(Cause::NfCongestion),
        StatusCode::TOO_MANY_REQUESTS => Some(Cause::NfCongestionRisk),
        _ => None,
    }
}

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
    /// A `Retry-After` is in force: the peer's own, or that of our SCP.
    Wait {
        retry_after: RetryAfter,
        is_scps: bool,
    },
    /// The request is throttled because of the failure score of the peer, or of our SCP.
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

    /// Records our SCP's own overload header, in a response that comes from another peer than `chosen`.
    pub fn record_proxy_headers(&mut self, chosen: &Target, headers: &HeaderMap, now: Instant) {
        self.overload.record_proxy_headers(&mut self.peers, chosen, headers, now);
    }

    /// Records the overload headers of an incoming request, for the receiver at the `callback` URI that it names.
    pub fn record_request(
        &mut self,
        callback: &Target,
        headers: &HeaderMap,
        may_speak_for_binding: bool,
        now: Instant,
    ) {
        self.overload.record_request(&mut self.peers, callback, headers, may_speak_for_binding, now);
    }

    /// Records that the peer has processed a request, and so that our SCP has passed it on.
    pub fn record_success(&mut self, target: &Target, now: Instant) {
        for key in [target.key].into_iter().chain(self.scp_key()) {
            if let Some(peer) = self.peers.get_mut(key) {
                peer.health.record_success(now);
            }
        }
    }

    /// The key of our SCP's record, if there is an SCP.
    fn scp_key(&self) -> Option<u64> {
        self.uses_scp.then_some(SCP_KEY)
    }

    /// Records a 429 or 503 that our SCP has made itself. It concerns every target, and says nothing about any of them.
    pub(super) fn record_scp_congestion(&mut self, error: &Error, priority_class: PriorityClass, now: Instant) {
        let Some(PeerRecord { health, .. }) = self.peers.get_or_insert(SCP_KEY, now) else { return };
        health.record_overload(now);
        if let Some((wait, cause)) = error.retry_after().zip(congestion_cause(error)) {
            health.record_retry_after(wait, cause, priority_class, now);
        }
    }

    /// Updates the peer's health after an attempt has failed.
    pub(super) fn record_failure(
        &mut self,
        target: &Target,
        error: &Error,
        priority_class: PriorityClass,
        now: Instant,
    ) {
        let congestion = congestion_cause(error);
        if congestion.is_none() && !shows_unavailability(error) {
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
        let may_wait = priority_class > PriorityClass::Emergency;
        let of_scp = self.scp_key().and_then(|key| self.peers.get(key)?.health.retry_after(priority_class, now));
        if may_wait && let Some(retry_after) = of_scp {
            return Verdict::Wait { retry_after, is_scps: true };
        }
        match self.retry_after(target, priority_class, now) {
            Some(retry_after) if may_wait => return Verdict::Wait { retry_after, is_scps: false },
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
        let mut throttles = |peer: Option<&mut PeerRecord>| {
            peer.is_some_and(|PeerRecord { health, .. }| {
                let share = health.throttled_share(now);
                health.throttle.should_throttle(share, priority_class, &mut self.random)
            })
        };
        if throttles(peer) || self.uses_scp && throttles(self.peers.get_mut(SCP_KEY)) {
            return Verdict::Throttle;
        }
        Verdict::Send
    }

    /// Whether a reduction with exactly this scope is in force for `target`.
    pub(super) fn is_reduced_by(&self, target: &Target, scope: &ControlScope, now: Instant) -> bool {
        self.overload.reductions_of(&self.peers, target, now).any(|it| it.scope == *scope)
    }

    /// Whether the failure score of the peer, or of our SCP, has been above the throttling threshold for the whole grace period. With
    /// `counts_oci`, a peer also counts as overloaded while a reduction is in force for it.
    pub(super) fn is_overloaded(&self, target: &Target, counts_oci: bool, now: Instant) -> bool {
        let grace_period = if target.role == Role::Receiver { RECEIVER_GRACE_PERIOD } else { PRODUCER_GRACE_PERIOD };
        let throttled_since = |key| self.peers.get(key)?.health.throttled_since(now);
        let mut since = [target.key].into_iter().chain(self.scp_key()).filter_map(throttled_since);
        if since.any(|since| now - since >= grace_period) {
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
