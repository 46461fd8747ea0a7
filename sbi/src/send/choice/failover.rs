//! The attempts of one call. A request that one peer cannot take goes to another. Only if none can does it wait, or
//! fail.

use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use ngmlc_api::Cause;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::peer_states::{AttemptContext, PeerStates, Verdict, shows_unavailability};
use super::target::{Role, Target};
use crate::priority::PriorityClass;
use crate::send::retry::Retry;
use crate::{Error, ErrorKind};

/// Calls that wait for a `Retry-After` add up to a quarter of the wait at random, so that they do not all return at
/// once. This caps the addition.
const MAX_JITTER: Duration = Duration::from_secs(1);

/// The minimum backoff of a notification that has been throttled more often than it has attempts.
const MIN_BACKOFF: Duration = Duration::from_millis(50);

/// For targets that are tried in their order, the index of the one that calls begin with. It moves to the target that
/// last succeeded, or past one that could not be reached.
#[derive(Default)]
pub struct Preference(AtomicUsize);

/// The settings and the properties of a call that decide whether it is retried, and where.
#[derive(Clone, Copy)]
pub(in crate::send) struct RetryParams<'a> {
    pub retry: Retry,
    pub priority_class: PriorityClass,
    pub deadline: Instant,
    pub preference: Option<&'a Preference>,
    /// Whether the request is retried after a loss in transit, although the peer may have processed it.
    pub is_idempotent: bool,
    /// Whether it does no harm if two peers process the request. It may then go to another peer even when a proxy
    /// reports that it cannot reach this one, which leaves open whether the request arrived.
    pub opens_no_session: bool,
    /// Whether the request is about a session that any of the peers may hold. A peer that does not know the session is
    /// then skipped. The call ends with that error only if all peers give it. Otherwise it ends with the failure of a
    /// peer that may hold the session.
    pub seeks_session: bool,
}

/// What has happened between this call and one peer.
#[derive(Clone)]
struct PeerAttempts {
    failures: u32,
    /// How often the request was throttled because of the peer's failure score.
    throttled: u32,
    /// When the peer may be tried again. `None` means never in this call.
    ready_at: Option<Instant>,
    /// Why the peer has not served the call. `None` if it only does not know the session that is sought.
    error: Option<Error>,
}

/// Whom an attempt's outcome and headers tell about.
pub(in crate::send) enum Responder {
    /// The peer that was chosen.
    Chosen,
    /// Another peer, which a redirect or an SCP has sent the request to.
    Other(Arc<Target>),
    /// Our SCP, which has rejected the request itself because it is overloaded.
    CongestedScp,
    /// A peer that we cannot tell from others, such as the GMLC that an SCP has found for us, or an SCP that is not ours.
    Unknown,
}

/// Which peer is tried next, if any, or how long to wait before asking again.
#[derive(Debug)]
pub(in crate::send) enum Next {
    Send(Arc<Target>),
    Wait(Instant),
    Fail(Error),
}

/// Leads one call through its targets.
///
/// The caller asks [`next`](Self::next) and makes the attempt. It reports a success to
/// [`record_success`](Self::record_success). It reports a failure to [`record_failure`](Self::record_failure), and asks
/// [`try_schedule_retry`](Self::try_schedule_retry) whether to go on. A call that fails ends with [`record_end`](Self::record_end).
pub(in crate::send) struct Failover<'a> {
    peers: &'a Mutex<PeerStates>,
    /// At least one.
    targets: Cow<'a, [Arc<Target>]>,
    params: RetryParams<'a>,
    /// The index of the target that the order begins with.
    first: usize,
    /// The index of the target of the latest attempt.
    current: usize,
    /// One for each target. It is empty until an attempt fails or no peer can be chosen, so that most calls do not
    /// allocate.
    attempts: Vec<PeerAttempts>,
    last_error: Option<Error>,
    /// Whether the current peer was chosen because the request was throttled at another. That one then stays the
    /// preferred peer.
    was_diverted: bool,
    /// Whether any peer of this call was unreachable or out of service.
    pub met_unavailable_peer: bool,
}

/// The error of a request that is not sent to `target` because of this verdict.
fn not_sent(target: &Target, verdict: &Verdict, now: Instant) -> Error {
    let address = crate::uri::address(&target.url);
    let scp = if target.role == Role::Delegate {
        format!("the SCP at {address}")
    } else {
        format!("the SCP on the way to {address}")
    };
    match verdict {
        Verdict::Wait { retry_after, is_scps } => {
            let wait = retry_after.until - now;
            let peer = if *is_scps { scp } else { address };
            let why = format!("not sent: {peer} has asked to be left alone for another {wait:.1?}");
            Error::overloaded(why, retry_after.cause, Some(wait))
        }
        Verdict::Reduce(percent, scope) => {
            let peer = if scope.is_proxy() { scp } else { address };
            let why = format!("not sent: {peer} is overloaded, and has asked for {percent}% fewer requests");
            Error::overloaded(why, Cause::NfCongestion, None)
        }
        _ => {
            let why = format!("not sent: {address} has lately refused most requests, or let them time out");
            Error::overloaded(why, Cause::NfCongestion, None)
        }
    }
}

impl<'a> Failover<'a> {
    pub fn new(peers: &'a Mutex<PeerStates>, targets: Cow<'a, [Arc<Target>]>, mut params: RetryParams<'a>) -> Self {
        // Targets that have weights are not tried in order, so there is none to begin with.
        if targets[0].selection_weight.is_some() {
            params.preference = None;
        }
        let first = params.preference.map_or(0, |it| it.0.load(Relaxed)) % targets.len();
        Self {
            peers,
            targets,
            params,
            first,
            current: first,
            attempts: Vec::new(),
            last_error: None,
            was_diverted: false,
            met_unavailable_peer: false,
        }
    }

    pub fn targets(&self) -> &[Arc<Target>] {
        &self.targets
    }

    pub fn current(&self) -> &Arc<Target> {
        &self.targets[self.current]
    }

    /// Adds targets that have been found since the call began.
    pub fn add_targets(&mut self, targets: Vec<Arc<Target>>, now: Instant) {
        self.targets.to_mut().extend(targets);
        self.attempts_on(self.current, now);
    }

    /// The peer that `responder` stands for, if it is one that we keep a record of.
    pub fn target_of<'b>(&'b self, responder: &'b Responder) -> Option<&'b Target> {
        match responder {
            Responder::Chosen => Some(self.current()),
            Responder::Other(target) => Some(target),
            Responder::CongestedScp | Responder::Unknown => None,
        }
    }

    /// Checks that the request may follow a redirect to `target`. It may not if that has asked for fewer requests.
    pub fn check_redirect(&self, target: &Target, now: Instant) -> Result<(), Error> {
        let context = AttemptContext { is_last_resort: true, is_retry: target.has_same_peer(self.current()) };
        match self.peers.lock().verdict_for(target, self.params.priority_class, context, now) {
            Verdict::Send | Verdict::Avoid => Ok(()),
            verdict => Err(not_sent(target, &verdict, now)),
        }
    }

    /// Chooses the peer for the next attempt. If none can take it now, says how long to wait, or why the call fails.
    pub fn next(&mut self, now: Instant) -> Next {
        let peers = &mut *self.peers.lock();
        let mut skipped: Vec<(usize, Verdict)> = Vec::new();
        // The second pass reconsiders the peers that the first has only avoided.
        for is_last_resort in [false, true] {
            skipped.retain(|(_, verdict)| !matches!(verdict, Verdict::Avoid));
            while let Some(peer) = self.pick(peers, &skipped, now) {
                let target = &self.targets[peer];
                // A request that an OCI has throttled must not be diverted to another peer under the same OCI.
                let same_scope = skipped.iter().find_map(|(_, verdict)| match verdict {
                    Verdict::Reduce(percent, scope) if peers.is_reduced_by(target, scope, now) => {
                        Some(Verdict::Reduce(*percent, scope.clone()))
                    }
                    _ => None,
                });
                let is_retry = self.attempts.get(peer).is_some_and(|it| it.failures > 0);
                let context = AttemptContext { is_last_resort, is_retry };
                match same_scope.unwrap_or_else(|| peers.verdict_for(target, self.params.priority_class, context, now))
                {
                    Verdict::Send => {
                        self.was_diverted =
                            skipped.iter().any(|(_, it)| matches!(it, Verdict::Throttle | Verdict::Reduce(..)));
                        self.current = peer;
                        return Next::Send(target.clone());
                    }
                    verdict => skipped.push((peer, verdict)),
                }
            }
        }
        // No peer can take the request now. If it was throttled and all peers are overloaded, the caller is better
        // served by an error at once than by a wait. A notification would be lost, so it waits.
        let fails_fast = self.targets[0].role != Role::Receiver
            && skipped.iter().any(|(_, verdict)| matches!(verdict, Verdict::Throttle))
            && self.all_are_overloaded(peers, true, now);
        for (peer, verdict) in skipped {
            self.record_skip(peer, verdict, peers, now);
        }
        let soonest = self.attempts.iter().filter_map(|attempts| attempts.ready_at).min();
        match soonest {
            Some(at) if at < self.params.deadline && !fails_fast => Next::Wait(at),
            _ => Next::Fail(self.final_error()),
        }
    }

    /// Picks a candidate among the peers that are ready and not `skipped`. Those with the fewest failures in this call
    /// come first, and then those of the best rank. A tie is decided by weight or, if there are no weights, by their
    /// order.
    fn pick(&self, peers: &mut PeerStates, skipped: &[(usize, Verdict)], now: Instant) -> Option<usize> {
        let count = self.targets.len();
        let is_candidate = |peer: &usize| {
            self.attempts.get(*peer).is_none_or(|it| it.ready_at.is_some_and(|ready_at| ready_at <= now))
                && skipped.iter().all(|(other, _)| other != peer)
        };
        let candidates = (self.first..count).chain(0..self.first).filter(is_candidate);
        let sort_key = |peer: &usize| {
            (
                self.attempts.get(*peer).map_or(0, |it| it.failures),
                self.targets[*peer].selection_weight.map_or(0, |it| it.rank),
            )
        };
        let best = candidates.clone().min_by_key(sort_key)?;
        if self.targets[best].selection_weight.is_none() {
            return Some(best);
        }
        let is_first_choice = skipped.is_empty() && self.attempts.is_empty();
        let point = if is_first_choice { peers.next_spread() } else { peers.random.f64() };
        let weight =
            |peer: usize| self.targets[peer].selection_weight.map_or(0.0, |it| peers.weight(&self.targets[peer], &it));
        let equals = candidates.filter(|peer| sort_key(peer) == sort_key(&best));
        // Lay the weights end to end, and take the peer on whose stretch `point` falls.
        let mut remaining = point * equals.clone().map(weight).sum::<f64>();
        for peer in equals {
            remaining -= weight(peer);
            if remaining < 0.0 {
                return Some(peer);
            }
        }
        Some(best)
    }

    /// Whether at least one peer is overloaded and all the others are overloaded or ejected, so that none is left to
    /// divert requests to (TS 29.500 clause 5.2.8).
    fn all_are_overloaded(&self, peers: &PeerStates, counts_oci: bool, now: Instant) -> bool {
        let mut targets = self.targets.iter();
        targets.clone().any(|it| peers.is_overloaded(it, counts_oci, now))
            && targets.all(|it| peers.is_overloaded(it, counts_oci, now) || peers.is_ejected(it))
    }

    fn attempts_on(&mut self, peer: usize, now: Instant) -> &mut PeerAttempts {
        self.attempts
            .resize(self.targets.len(), PeerAttempts { failures: 0, throttled: 0, ready_at: Some(now), error: None });
        &mut self.attempts[peer]
    }

    /// Uses up one of a peer's attempts. If any are left, the peer is ready again after the backoff or `wait`,
    /// whichever is longer.
    fn count_attempt(&mut self, peer: usize, wait: Duration, now: Instant) {
        let retry = self.params.retry;
        let attempts = self.attempts_on(peer, now);
        attempts.failures += 1;
        attempts.ready_at =
            retry.backoff_if_retryable(attempts.failures).and_then(|backoff| now.checked_add(backoff.max(wait)));
    }

    /// Records that the request was not sent to a peer: when to ask again, and the error to give if the call fails.
    fn record_skip(&mut self, peer: usize, verdict: Verdict, peers: &mut PeerStates, now: Instant) {
        let error = not_sent(&self.targets[peer], &verdict, now);
        match verdict {
            Verdict::Wait { retry_after, .. } => {
                let jitter = ((retry_after.until - now) / 4).min(MAX_JITTER).mul_f64(peers.random.f64());
                self.attempts_on(peer, now).ready_at = Some(retry_after.until + jitter);
            }
            Verdict::Reduce(..) => self.attempts_on(peer, now).ready_at = None,
            // `Throttle`, the only other verdict with which a peer is given up.
            _ => {
                let is_receiver = self.targets[peer].role == Role::Receiver;
                let retry = self.params.retry;
                let attempts = self.attempts_on(peer, now);
                attempts.throttled += 1;
                let mut backoff = retry.backoff_if_retryable(attempts.throttled);
                // Throttling alone never makes us give up a notification before its deadline.
                if backoff.is_none() && is_receiver {
                    backoff = Some(retry.backoff_after(attempts.throttled).max(MIN_BACKOFF));
                }
                attempts.ready_at = backoff.and_then(|backoff| now.checked_add(backoff));
            }
        }
        self.attempts[peer].error.get_or_insert(error);
    }

    /// The error that the call ends with, which is normally that of its last attempt. If there was none, or its peer
    /// only did not know the session, it is the error of the first peer that failed otherwise or was skipped.
    fn final_error(&self) -> Error {
        let last = self.last_error.as_ref();
        if let Some(error) = last
            && !self.is_session_elsewhere(error)
        {
            return error.clone();
        }
        let of_any_peer = self.attempts.iter().find_map(|attempts| attempts.error.as_ref());
        of_any_peer.or(last).expect("a peer that is not tried leaves an error").clone()
    }

    /// Whether the error only says that the current peer does not hold the call's session. That goes for any rejection by a
    /// receiver that we have found ourselves: it must not end a session whose own receiver is only away for a moment.
    pub fn is_session_elsewhere(&self, error: &Error) -> bool {
        let is_substitute = self.current().role == Role::Receiver && self.current().selection_weight.is_some();
        self.params.seeks_session && error.cause() == Some(Cause::LocationSessionUnknown)
            || is_substitute && error.status().is_some_and(|it| it.is_client_error()) && !error.is_congestion()
    }

    /// Records a failure in the health of the responder, for later calls.
    pub fn record_failure(&mut self, error: &Error, responder: &Responder, now: Instant) {
        let mut peers = self.peers.lock();
        if let Some(target) = self.target_of(responder) {
            peers.record_failure(target, error, self.params.priority_class, now);
        } else if matches!(responder, Responder::CongestedScp) {
            peers.record_scp_congestion(error, self.params.priority_class, now);
        }
        self.met_unavailable_peer |= shows_unavailability(error);
    }

    /// Whether the request may be sent to another peer after this error.
    pub fn may_fail_over(&self, error: &Error) -> bool {
        if error.forbids_retry() {
            return false;
        }
        let may_be_repeated = self.params.opens_no_session || !error.may_have_been_processed();
        error.is_retryable()
            || (error.indicates_failover() || error.is_congestion()) && may_be_repeated
            || self.params.is_idempotent && error.was_lost_in_transit()
            || self.is_session_elsewhere(error)
    }

    /// Decides whether the call goes on, at this peer or another, after the current peer has failed with `error`. If
    /// so, the failure uses up one of that peer's attempts.
    pub fn try_schedule_retry(&mut self, error: &Error, responder: &Responder, now: Instant) -> bool {
        let may_retry = error.is_retryable() || self.params.is_idempotent && error.was_lost_in_transit();
        if !may_retry && !self.may_fail_over(error) {
            return false;
        }
        // A 429 or 503 is not retried while all peers are overloaded, unless the request is essential. A peer that
        // sends `Retry-After` has invited the retry, so OCIs do not count as overload then.
        let may_give_up = error.is_congestion() && self.params.priority_class != PriorityClass::Essential;
        if may_give_up && self.all_are_overloaded(&self.peers.lock(), error.retry_after().is_none(), now) {
            return false;
        }
        // The way to every other target leads through the same SCP.
        let is_everywhere = matches!(responder, Responder::CongestedScp);
        let failed = if is_everywhere { 0..self.targets.len() } else { self.current..self.current + 1 };
        for peer in failed {
            if self.attempts_on(peer, now).ready_at.is_some() {
                self.count_attempt(peer, error.retry_after().unwrap_or_default(), now);
            }
        }
        let peer_error = (!self.is_session_elsewhere(error)).then(|| error.clone());
        let attempts = &mut self.attempts[self.current];
        attempts.error = peer_error;
        if !may_retry || error.kind() == ErrorKind::Token {
            attempts.ready_at = None;
        }
        tracing::debug!(%error, "a try has failed");
        self.last_error = Some(error.clone());
        true
    }

    /// Records in the health of the responder that it is up and serving, as a success or a redirect shows.
    pub fn record_response(&self, responder: &Responder, now: Instant) {
        self.peers.lock().record_success(self.target_of(responder).unwrap_or(self.current()), now);
    }

    /// Records a success. Later calls begin with the current peer, unless throttling has diverted this one to it.
    pub fn record_success(&self, responder: &Responder, now: Instant) {
        self.record_response(responder, now);
        if !self.was_diverted {
            self.prefer(self.current);
        }
    }

    /// Records that the call has failed. After a transport error, later calls begin with the next target. So even if
    /// this call could not be retried, they need not wait for the same silent peer.
    pub fn record_end(&self, error: &Error) {
        if error.kind() == ErrorKind::Transport {
            self.prefer((self.current + 1) % self.targets.len());
        }
    }

    fn prefer(&self, peer: usize) {
        if peer != self.first
            && let Some(preference) = self.params.preference
        {
            preference.0.store(peer, Relaxed);
        }
    }
}
