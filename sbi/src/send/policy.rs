//! Decides what follows each attempt of a call. There is no I/O here, and the caller gives the time.
//!
//! | Outcome | What follows |
//! |---|---|
//! | A success | The call ends |
//! | 307 or 308 | The same request on the new route |
//! | 401 | The same request with a new token, once for each try of a peer |
//! | A receiver cannot be reached, or gives 502 to 504 | If there is a directory, its other receivers join the targets at once |
//! | Anything else | [`Failover::try_schedule_retry`] says whether to go on, and [`Failover::next`] with which peer, and when |
//! | All peers have failed | If they came from a directory, one more round with those that have joined it since |
//!
//! Invariants:
//!
//! - Nothing is sent after the deadline, or once the caller has seen the request's effect.
//! - The call's error says that the request may have been processed if any attempt's outcome did.

use std::borrow::Cow;
use std::sync::Arc;
use std::time::Duration;

use http::{HeaderValue, StatusCode};
use parking_lot::Mutex;
use tokio::time::Instant;
use url::Url;

use super::call::Call;
use super::choice::{Failover, Next, PeerStates, Responder, RetryParams, Role, Target};
use super::directory::Directory;
use super::outcome::{Outcome, Received};
use super::responder::KnownPeers;
use super::route::Route;
use crate::Error;
use crate::priority::PriorityClass;
use crate::response::BufferedResponse;

const MAX_REDIRECTS: usize = 8;
/// The part of its call's time that an attempt gets, if another receiver could take the notification after it.
const ATTEMPTS_PER_TIMEOUT: u32 = 3;

/// What the call does next.
#[allow(clippy::large_enum_variant, reason = "every call ends with the large variant")]
pub(super) enum Step {
    /// Make the attempt, and give its outcome to [`Policy::after`].
    Send(Attempt),
    /// Sleep until then, and ask [`Policy::next`].
    Wait(Instant),
    /// Search the directory again, and give what it has to [`Policy::after_search`], with this error.
    Search(Error),
    End(Result<Received, Error>),
}

pub(super) struct Attempt {
    pub route: Route,
    /// A limit below the call's deadline, so that a frozen peer leaves time for another.
    pub timeout: Option<Duration>,
    /// False after a redirect to an origin that is not trusted with the token.
    pub may_carry_token: bool,
    /// Set once the peer has answered 401. The attempt is then made only with another token.
    pub rejection: Option<Box<Rejection>>,
    /// The routes that have redirected the request, in their order.
    redirects: Vec<Route>,
}

pub(super) struct Rejection {
    pub token: Option<HeaderValue>,
    pub error: Error,
}

pub(super) struct Policy<'a> {
    call: &'a Call<'a>,
    peers: &'a Mutex<PeerStates>,
    directory: Option<&'a dyn Directory>,
    failover: Failover<'a>,
    /// Whether any attempt so far may have been processed.
    maybe_processed: bool,
    /// The error of the attempt before, while the call waits to retry.
    last_error: Option<Error>,
    /// In the second round, how the first has ended.
    first_round: Option<Error>,
    early_search: EarlySearch,
}

/// The search for other receivers, which is made after the first failure. The one at the callback URI has many attempts
/// with a growing backoff, and a notification should not wait for them all.
#[derive(Clone, Copy, PartialEq, Eq)]
enum EarlySearch {
    NotMade,
    Running,
    Made,
}

fn retry_params<'a>(call: &Call<'a>) -> RetryParams<'a> {
    let options = call.options;
    RetryParams {
        retry: call.sender.config.retry,
        // Whichever is the more urgent.
        priority_class: PriorityClass::from(options.priority).min(options.priority_class.unwrap_or(PriorityClass::Low)),
        deadline: call.deadline,
        preference: options.preference,
        is_idempotent: call.request.meta.is_idempotent || options.may_be_repeated,
        opens_no_session: options.opens_no_session,
        seeks_session: options.seeks_session,
    }
}

impl<'a> Policy<'a> {
    /// There must be at least one target.
    pub fn new(
        call: &'a Call<'a>,
        peers: &'a Mutex<PeerStates>,
        targets: &'a [Arc<Target>],
        directory: Option<&'a dyn Directory>,
    ) -> Self {
        let failover = Failover::new(peers, Cow::Borrowed(targets), retry_params(call));
        Self {
            call,
            peers,
            directory,
            failover,
            maybe_processed: false,
            last_error: None,
            first_round: None,
            early_search: EarlySearch::NotMade,
        }
    }

    /// Chooses a peer: at the start, after a wait, and after a failure that allows a retry.
    pub fn next(&mut self, now: Instant) -> Step {
        if let Some(error) = self.last_error.clone()
            && self.must_stop(now)
        {
            return self.end_round(error, now);
        }
        match self.failover.next(now) {
            Next::Send(target) if now >= self.call.deadline => {
                self.fail(self.first_attempt(target).route.not_sent_within(self.call.timeout))
            }
            Next::Send(target) => Step::Send(self.first_attempt(target)),
            Next::Wait(until) => Step::Wait(until),
            Next::Fail(error) => self.end_round(error, now),
        }
    }

    pub fn after(&mut self, attempt: Attempt, outcome: Outcome, now: Instant) -> Step {
        self.maybe_processed |= outcome.may_have_been_processed();
        if let Some(state) = self.call.options.call_state {
            state.set_maybe_processed(self.maybe_processed);
        }
        let responder = self.known_peers().responder(&attempt.route, &outcome);
        if let Some(response) = outcome.response() {
            let chosen = &*attempt.route.target;
            let is_by_our_scp = matches!(responder, Responder::CongestedScp) || chosen.role == Role::Delegate;
            if let Some(reporter) = self.failover.target_of(&responder).or(is_by_our_scp.then_some(chosen)) {
                self.peers.lock().record_headers(reporter, &response.headers, now);
            }
            // Whoever has responded, the next request for the chosen peer passes our SCP again.
            let scp = self.call.sender.scp.as_ref();
            if scp.is_some() && attempt.route.proxy() == scp && !matches!(responder, Responder::Chosen) {
                self.peers.lock().record_proxy_headers(chosen, &response.headers, now);
            }
        }
        let token = match &outcome {
            Outcome::Response { result: Err(_), token } => token.clone(),
            _ => None,
        };
        // If we withheld the token after a redirect, the response is not about it.
        let rejects_token =
            |error: &Error| attempt.may_carry_token && error.response().is_some_and(BufferedResponse::rejects_token);
        let is_response = matches!(outcome, Outcome::Response { .. });
        match outcome.into_result() {
            Ok(received) if received.response.is_redirect() => {
                self.failover.record_response(&responder, now);
                self.after_redirect(attempt, received.response, now)
            }
            Ok(received) => {
                self.failover.record_success(&responder, now);
                if self.failover.met_unavailable_peer {
                    self.mark_directory_stale();
                }
                Step::End(Ok(received))
            }
            Err(error) if is_response && rejects_token(&error) => {
                self.after_rejection(attempt, Rejection { token, error }, &responder, now)
            }
            Err(error) => self.after_failure(error, &responder, now),
        }
    }

    fn known_peers(&self) -> KnownPeers<'_> {
        let Call { sender, request, .. } = self.call;
        KnownPeers { targets: self.failover.targets(), scp: sender.scp.as_ref(), base_path: request.meta.base_path }
    }

    /// Goes on with those of `found` that the call did not have. After the early search they join the others. Otherwise
    /// they make a second round, and if there are none, the call ends.
    pub fn after_search(&mut self, error: Error, found: &[Arc<Target>], now: Instant) -> Step {
        let is_new = |target: &&Arc<Target>| self.failover.targets().iter().all(|tried| tried.url != target.url);
        let newcomers: Vec<_> = found.iter().filter(is_new).cloned().collect();
        if self.early_search == EarlySearch::Running {
            self.early_search = EarlySearch::Made;
            self.failover.add_targets(newcomers, now);
            return self.next(now);
        }
        if newcomers.is_empty() || self.must_stop(now) {
            return self.fail(error);
        }
        self.failover = Failover::new(self.peers, Cow::Owned(newcomers), retry_params(self.call));
        self.first_round = Some(error);
        self.last_error = None;
        self.next(now)
    }

    fn first_attempt(&self, target: Arc<Target>) -> Attempt {
        let route = Route::new(target, self.call.sender.scp.clone());
        let may_go_elsewhere = self.call.options.may_be_repeated && self.directory.is_some();
        let timeout = may_go_elsewhere.then(|| self.call.timeout / ATTEMPTS_PER_TIMEOUT);
        Attempt { route, timeout, may_carry_token: true, rejection: None, redirects: Vec::new() }
    }

    fn after_redirect(&mut self, attempt: Attempt, response: BufferedResponse, now: Instant) -> Step {
        let Attempt { route, timeout, mut redirects, rejection, .. } = attempt;
        let sender = self.call.sender;
        let next = route.follow(&response, sender.config.limits.bounds());
        redirects.push(route.clone());
        let next = match next {
            _ if self.has_effect() => Err("the peer has acted on the request that it redirects"),
            Ok(next) if redirects.contains(&next) => Err("the redirects form a loop"),
            Ok(_) if redirects.len() > MAX_REDIRECTS => Err("there are too many redirects"),
            next => next,
        };
        let next = match next {
            Ok(next) => next,
            Err(why) => {
                return self.after_failure(route.explain(Error::redirect(why, response)), &Responder::Unknown, now);
            }
        };
        if let Responder::Other(peer) = self.known_peers().at_end_of(&next)
            && let Err(error) = self.failover.check_redirect(&peer, now)
        {
            return self.after_failure(error, &Responder::Unknown, now);
        }
        let may_carry_token = next.may_carry_token(&redirects[0], &sender.trusted);
        Step::Send(Attempt { route: next, timeout, may_carry_token, rejection, redirects })
    }

    /// The peer has refused our token, or the lack of one (TS 29.500 clause 6.7.3).
    fn after_rejection(&mut self, attempt: Attempt, rejection: Rejection, responder: &Responder, now: Instant) -> Step {
        let target = attempt.route.target;
        let is_unauthorized = rejection.error.status() == Some(StatusCode::UNAUTHORIZED);
        let may_get_another_token = match (self.call.options.credentials, &rejection.token) {
            (Some(credentials), Some(token)) => {
                credentials
                    .tokens
                    .mark_rejected(&credentials.scope_for(self.call.request.meta.service, &target), token);
                is_unauthorized
            }
            (Some(_), None) => is_unauthorized,
            // It was a token that our SCP had handed back. Without it, the SCP fetches one that fits.
            (None, Some(token)) => {
                self.call.sender.scp_tokens.forget(token);
                true
            }
            (None, None) => false,
        };
        let allows_retry =
            may_get_another_token && !rejection.error.forbids_retry() && !rejection.error.may_have_been_processed();
        if !allows_retry || attempt.rejection.is_some() || self.must_stop(now) {
            return self.after_failure(rejection.error, responder, now);
        }
        Step::Send(Attempt { rejection: Some(Box::new(rejection)), ..self.first_attempt(target) })
    }

    fn after_failure(&mut self, error: Error, responder: &Responder, now: Instant) -> Step {
        // A token that could not be had says nothing about the peer. Another peer helps only if it needs another token.
        let mut is_final = self.must_stop(now);
        if error.is_about_token() {
            is_final |= self.call.options.credentials.is_none_or(|it| !it.tokens.differ_by_peer());
        } else {
            self.failover.record_failure(&error, responder, now);
        }
        if is_final || !self.failover.try_schedule_retry(&error, responder, now) {
            return self.end_round(error, now);
        }
        self.last_error = Some(error.clone());
        // Behind an ingress, a receiver that is down shows as one of these.
        let is_gateway_error = error.status().is_some_and(|status| matches!(status.as_u16(), 502..=504));
        let has_lost_receiver =
            (self.failover.met_unavailable_peer || is_gateway_error) && self.failover.current().role == Role::Receiver;
        if has_lost_receiver && self.directory.is_some() && self.early_search == EarlySearch::NotMade {
            self.early_search = EarlySearch::Running;
            return Step::Search(error);
        }
        self.next(now)
    }

    /// No peer of this round is left to try.
    fn end_round(&mut self, error: Error, now: Instant) -> Step {
        self.failover.record_end(&error);
        let error = hint_at_doubled_path(error, &self.failover.current().url, self.call.request.meta.service);
        let error = error.with_maybe_processed(self.maybe_processed);
        if error.is_retryable() || self.failover.met_unavailable_peer {
            self.mark_directory_stale();
        }

        let seeks_session = self.call.options.seeks_session;
        if let Some(first) = self.first_round.take() {
            // A newcomer that does not know the session says less than the failure of the peer that may hold it.
            return self.fail(if self.failover.is_session_elsewhere(&error) || error.is_gone() && seeks_session {
                first
            } else {
                error
            });
        }
        let may_have_moved = self.directory.is_some() && (self.failover.met_unavailable_peer || seeks_session);
        if may_have_moved && self.failover.may_fail_over(&error) && !self.must_stop(now) {
            return Step::Search(error);
        }
        self.fail(error)
    }

    /// A peer that was out of reach also makes the directory's list suspect.
    fn mark_directory_stale(&self) {
        if let Some(directory) = self.directory {
            directory.mark_stale();
        }
    }

    fn fail(&self, error: Error) -> Step {
        Step::End(Err(error.with_maybe_processed(self.maybe_processed || self.has_effect())))
    }

    fn has_effect(&self) -> bool {
        self.call.options.call_state.is_some_and(|state| state.has_effect())
    }

    fn must_stop(&self, now: Instant) -> bool {
        now >= self.call.deadline || self.has_effect()
    }
}

/// An apiRoot that ends in the API's own path is a common mistake, and shows only as a path that is not found.
fn hint_at_doubled_path(error: Error, target: &Url, service: &str) -> Error {
    let is_doubled = target.path_segments().is_some_and(|segments| segments.filter(|it| *it == service).count() > 1);
    match error.status().map(|status| status.as_u16()) {
        Some(400 | 404) if is_doubled => {
            error.with_hint(&format!("an apiRoot ends before /{service}, which the client adds"))
        }
        _ => error,
    }
}
