//! Calls and notifications: validation, the deadline, decoding and telemetry.

use std::pin::{Pin, pin};
use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, Method, StatusCode};
use ngmlc_api::Message;
use ngmlc_api::plumbing::Reply;
use ngmlc_api::plumbing::client::{self, Call, Carrier, RawResponse};
use tokio::time::Instant;
use tracing::Instrument;
use url::Url;

use super::config::SenderConfig;
use super::failure::address;
use super::job::{Job, Received};
use super::manner::Manner;
use super::options::CallOptions;
use super::plan::Plan;
use super::shared::Shared;
use super::trail::Trail;
use crate::answer::Answer;
use crate::body::work_on;
use crate::limits::YEAR;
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

    /// Whether a token may follow a redirect to this URL.
    pub fn trusts(&self, url: &Url) -> bool {
        url.scheme() == "https" && self.0.trusted.contains(&url.origin())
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

    /// Sends an operation to the first of `targets` that takes it.
    pub async fn call<O: Call>(
        &self,
        targets: &[Url],
        request: &O::Request,
        options: CallOptions<'_>,
    ) -> Result<O::Response, Error> {
        let started = Instant::now();
        let call = async {
            request.validate()?;
            let transmit = |carrier, url, headers| client::send::<O>(carrier, url, headers, request);
            let Received { answer, memory, .. } =
                self.run(targets, options, &const { Manner::of_operation::<O>() }, started, transmit).await?;
            let bounds = self.0.config.limits.bounds();
            let needs_confirmation = options.needs_confirmation;
            work_on(answer.body.len(), options.priority, move || {
                let _memory = memory;
                if needs_confirmation && !answer.confirms(bounds) {
                    return Err(Error::unreadable("its body is no confirmation, and the API has none here", answer));
                }
                match O::Response::decode(&answer.body, bounds) {
                    Ok(response) => Ok((answer.status, response)),
                    Err(invalid) => Err(Error::invalid_answer(invalid, answer)),
                }
            })
            .await
        };
        // Futures are pinned where they are made: moving one of this size into a wrapper shows in a profile.
        observed(O::INFO.name, started, pin!(call)).await
    }

    /// Sends any bytes. An answer that is not a success is an error, which holds it.
    pub async fn raw(
        &self,
        method: Method,
        target: &Url,
        body: Bytes,
        options: CallOptions<'_>,
    ) -> Result<Answer, Error> {
        let transmit =
            |carrier, url, headers| client::send_raw(carrier, method.clone(), url, headers, body.clone().into());
        Ok(self.run(std::slice::from_ref(target), options, &Manner::PLAIN, Instant::now(), transmit).await?.answer)
    }

    pub(super) async fn run<F: Future<Output = Result<RawResponse, BoxError>>>(
        &self,
        targets: &[Url],
        options: CallOptions<'_>,
        manner: &'static Manner,
        started: Instant,
        transmit: impl Fn(Carrier, Url, HeaderMap) -> F,
    ) -> Result<Received, Error> {
        let timeout = options.timeout.unwrap_or(self.0.config.timeout).min(YEAR);
        let turn = options.take_turn().await;
        let deadline = if turn.is_some() { Instant::now() } else { started } + timeout;
        let own = Trail::default();
        let trail = options.trail.unwrap_or(&own);
        let mut plan =
            Plan::new(self.0.config.retry, targets.len(), options.preference).idempotent(manner.is_idempotent);
        let job = Job { shared: &self.0, options, manner, deadline, trail, transmit };
        let outcome = tokio::time::timeout_at(deadline, pin!(job.with_retries(targets, &mut plan, turn))).await;
        let outcome = outcome.unwrap_or_else(|_| Err(self.timed_out(timeout, trail, targets)));
        plan.conclude(outcome.as_ref().err());
        outcome.map_err(|error| with_hint(plan.whole_story(error), &targets[plan.current()], manner.service))
    }

    fn timed_out(&self, timeout: Duration, trail: &Trail, targets: &[Url]) -> Error {
        let Some(target) = trail.last_target(targets) else {
            return Error::timeout(format!("no access token within {timeout:?}"), false);
        };
        let through = self.0.scp.as_ref().map(|scp| format!(", through the SCP at {},", address(scp.url())));
        let peer = address(&target) + &through.unwrap_or_default();
        match trail.is_exposed() {
            true => Error::timeout(format!("no answer from {peer} within {timeout:?}"), true),
            false => Error::timeout(format!("the request could not be sent to {peer} within {timeout:?}"), false),
        }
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
