//! Calls and notifications: validation, the deadline, decoding and telemetry.

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, Method, StatusCode};
use ngmlc_api::Message;
use ngmlc_api::plumbing::client::{self, Call, Carrier, RawResponse};
use ngmlc_api::plumbing::{Reply, advice};
use tokio::time::Instant;
use tracing::Instrument;
use url::Url;

use super::choice::{Failover, RetryParams, Role, Target, Urgency};
use super::config::SenderConfig;
use super::directory::{Peers, look_up, newcomers};
use super::job::{Job, Received, Stage};
use super::operation::OperationMeta;
use super::options::CallOptions;
use super::route::is_trusted;
use super::shared::{Shared, blank_history};
use super::state::{CallState, LastHop};
use crate::answer::Answer;
use crate::limits::YEAR;
use crate::telemetry::Author;
use crate::uri::{ApiRoot, address};
use crate::{BoxError, Error, SetupError, telemetry};

/// Sends requests.
pub struct Sender(Shared);

impl Sender {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(config: SenderConfig) -> Result<Self, SetupError> {
        Shared::new(config).map(Self)
    }

    /// The settings.
    pub fn config(&self) -> &SenderConfig {
        &self.0.config
    }

    /// The SCP that everything goes through.
    pub fn scp(&self) -> Option<&ApiRoot> {
        self.0.scp.as_ref()
    }

    /// Whether a token may follow a redirect to this URL.
    pub fn trusts(&self, url: &Url) -> bool {
        is_trusted(url, &self.0.trusted)
    }

    /// Checks a target against the allow-list, ahead of sending.
    pub async fn check_allowed(&self, target: &Url) -> Result<(), Error> {
        match &self.0.config.allow {
            Some(list) => list.check(target, self.0.scp.is_some()).await,
            None => Ok(()),
        }
    }

    /// Counts a request that failed without having been given to [`call`](Self::call), or was taken away from it.
    pub fn count_unsent(&self, operation: &'static str, error: &Error) {
        telemetry::record(&telemetry::SENT, operation, None, telemetry::error_label(error), Duration::ZERO);
    }

    /// Takes in what a request from this peer says of its load and overload.
    pub fn note_headers(&self, peer: &Target, headers: &HeaderMap) {
        match peer.role {
            Role::Receiver => self.0.history.lock().note_request(peer, headers, Instant::now()),
            _ => self.0.history.lock().note_headers(peer, headers, Instant::now()),
        }
    }

    /// Sends an operation to one of the peers.
    pub async fn call<O: Call>(
        &self,
        peers: Peers<'_>,
        request: &O::Request,
        options: CallOptions<'_>,
    ) -> Result<O::Response, Error> {
        let started = Instant::now();
        let call = async {
            request.validate()?;
            telemetry::advise(O::INFO.name, Author::We, advice(request));
            let transmit = |carrier, url, headers| client::send::<O>(carrier, url, headers, request);
            let received =
                self.run(peers, options, &const { OperationMeta::of_operation::<O>() }, started, transmit).await?;
            let bounds = self.0.config.limits.bounds();
            let needs_confirmation = options.needs_confirmation;
            let read = move |answer: Answer| {
                if needs_confirmation && !answer.confirms(bounds) {
                    return Err(Error::unreadable("its body is no confirmation, and the API has none here", answer));
                }
                match O::Response::decode(&answer.body, bounds) {
                    Ok(response) => {
                        telemetry::advise(O::INFO.name, Author::Peer, response.advice());
                        Ok((answer.status, response))
                    }
                    Err(invalid) => Err(Error::invalid_answer(invalid, answer)),
                }
            };
            received.read(options.priority, read).await
        };
        // Futures are pinned where they are made: moving one of this size into a wrapper shows in a profile.
        observed(O::INFO.name, started, pin!(call)).await
    }

    /// Sends any bytes. An answer that is not a success is an error, which holds it.
    pub async fn raw(&self, method: Method, url: &Url, body: Bytes, options: CallOptions<'_>) -> Result<Answer, Error> {
        let transmit =
            |carrier, url, headers| client::send_raw(carrier, method.clone(), url, headers, body.clone().into());
        let targets = [Arc::new(Target::at(url.clone()))];
        Ok(self.run(Peers::Given(&targets), options, &OperationMeta::PLAIN, Instant::now(), transmit).await?.answer)
    }

    pub(super) async fn run<F: Future<Output = Result<RawResponse, BoxError>>>(
        &self,
        peers: Peers<'_>,
        options: CallOptions<'_>,
        manner: &'static OperationMeta,
        started: Instant,
        transmit: impl Fn(Carrier, Url, HeaderMap) -> F,
    ) -> Result<Received, Error> {
        let timeout = options.timeout.unwrap_or(self.0.config.timeout).min(YEAR);
        let own = CallState::default();
        let call_state = options.call_state.unwrap_or(&own);
        let blank = options.ignores_history.then(|| Box::new(blank_history(self.0.scp.as_ref())));
        let history = blank.as_deref().unwrap_or(&self.0.history);
        let mut turn = options.take_turn().await;
        let deadline = if turn.is_some() { Instant::now() } else { started } + timeout;
        let job = Job { shared: &self.0, history, options, manner, deadline, call_state, transmit };
        let terms = RetryParams {
            retry: self.0.config.retry,
            urgency: Urgency::from(options.priority).min(options.urgency.unwrap_or(Urgency::Low)),
            deadline,
            preference: options.preference,
            is_idempotent: manner.is_idempotent,
            opens_nothing: options.opens_nothing,
            seeks_session: options.seeks_session,
        };
        let mut listed = match peers {
            Peers::Given(_) => None,
            Peers::Listed(directory) => Some(look_up(directory, deadline, timeout).await?),
        };
        // A second round is for peers that have joined since the list was made.
        let mut first_failure: Option<Error> = None;
        loop {
            let targets = match peers {
                Peers::Given(targets) => targets,
                Peers::Listed(_) => listed.as_deref().unwrap_or_default(),
            };
            let mut plan = Failover::new(history, targets, terms);
            let mut stage = Stage::Turn;
            let tries =
                tokio::time::timeout_at(deadline, pin!(job.with_retries(&mut plan, &mut turn, &mut stage))).await;
            let outcome = tries.unwrap_or_else(|_| Err(self.timed_out(timeout, stage, call_state, &mut plan)));
            let outcome = plan.conclude(outcome, Instant::now());
            let outcome = outcome.map_err(|error| with_hint(error, &plan.current().url, manner.service));
            let Peers::Listed(directory) = peers else { return outcome };
            if plan.has_met_absence || outcome.as_ref().is_err_and(Error::is_retryable) {
                directory.doubt();
            }
            let error = match (outcome, first_failure) {
                (Ok(received), _) => return Ok(received),
                (Err(error), Some(first)) if error.is_gone() && options.seeks_session => return Err(first),
                (Err(error), Some(first)) if first.may_have_been_processed() => {
                    return Err(error.after_possible_effect());
                }
                (Err(error), Some(_)) => return Err(error),
                (Err(error), None) => error,
            };
            let may_have_moved = plan.has_met_absence || options.seeks_session;
            if !may_have_moved || !plan.may_go_elsewhere(&error) || call_state.has_effect() {
                return Err(error);
            }
            match newcomers(directory, targets, deadline).await.filter(|_| !call_state.has_effect()) {
                Some(newcomers) => listed = Some(newcomers),
                None => return Err(error),
            }
            first_failure = Some(error);
        }
    }

    fn timed_out(&self, timeout: Duration, stage: Stage, call_state: &CallState, plan: &mut Failover<'_>) -> Error {
        if stage == Stage::Token {
            return Error::timeout(format!("no access token within {timeout:?}"), false);
        }
        let place = call_state.last_hop();
        let scp = self.0.scp.as_ref().filter(|_| plan.current().role != Role::Delegate);
        let through = scp.map(|scp| format!(", through the SCP at {},", address(scp.url())));
        let peer = address(place.as_ref().map_or(&plan.current().url, LastHop::url)) + &through.unwrap_or_default();
        let error = match call_state.maybe_processed() {
            true => Error::timeout(format!("no answer from {peer} within {timeout:?}"), true),
            false => Error::timeout(format!("the request could not be sent to {peer} within {timeout:?}"), false),
        };
        if stage == Stage::Answer {
            plan.remember(&error, Instant::now());
        }
        error
    }
}

/// Runs a call in its span, and counts it.
pub(super) async fn observed<T>(
    operation: &'static str,
    started: Instant,
    call: Pin<&mut impl Future<Output = Result<(StatusCode, T), Error>>>,
) -> Result<T, Error> {
    let span = telemetry::span!("ngmlc.send", operation);
    let outcome = call.instrument(span.clone()).await;
    let _entered = span.enter();
    let (status, cause) = match &outcome {
        Ok((status, _)) => (Some(*status), "none"),
        Err(error) => (error.status(), telemetry::error_label(error)),
    };
    telemetry::record(&telemetry::SENT, operation, status, cause, started.elapsed());
    outcome.map(|(_, response)| response)
}

/// A common mistake shows only as a path that is not found.
fn with_hint(error: Error, target: &Url, service: &str) -> Error {
    let is_doubled = target.path_segments().is_some_and(|segments| segments.filter(|it| *it == service).count() > 1);
    match error.status().map(|status| status.as_u16()) {
        Some(400 | 404) if is_doubled => {
            error.hinting(&format!("an apiRoot ends before /{service}, which the client adds"))
        }
        _ => error,
    }
}
