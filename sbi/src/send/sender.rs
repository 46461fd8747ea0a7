//! Calls and notifications: encoding, the loop of attempts, decoding and telemetry.

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, Method, StatusCode};
use ngmlc_api::Message;
use ngmlc_api::plumbing::{Operation, Reply, advice};
use tokio::time::{Instant, sleep_until, timeout_at};
use tracing::Instrument;
use url::Url;

use super::attempt;
use super::call::{Call, OperationMeta, Request};
use super::choice::Target;
use super::config::SenderConfig;
use super::directory::{Peers, look_up, search_again};
use super::options::CallOptions;
use super::outcome::Received;
use super::pending::PendingCall;
use super::policy::{Policy, Step};
use super::route::is_trusted;
use super::sender_state::{SenderState, new_peer_states};
use crate::identity::Identity;
use crate::limits::MAX_TIMEOUT;
use crate::response::BufferedResponse;
use crate::telemetry::Author;
use crate::uri::ApiRoot;
use crate::{Error, SetupError, telemetry};

/// Sends the requests of one client, notifier or link to an NRF. Its calls share connections and what is known of the peers.
pub struct Sender(SenderState);

impl Sender {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(config: SenderConfig) -> Result<Self, SetupError> {
        SenderState::new(config).map(Self)
    }

    /// The settings.
    pub fn config(&self) -> &SenderConfig {
        &self.0.config
    }

    /// Who we are.
    pub fn identity(&self) -> &Identity {
        self.0.adopted.get().map_or(&self.0.config.identity, |(identity, _)| identity)
    }

    /// Replaces a random identity with that of another part of the same NF. Only the first call has an effect.
    pub fn adopt_identity(&self, identity: &Identity) {
        if self.0.config.identity.is_random
            && let Ok(user_agent) = identity.header_value()
        {
            self.0.adopted.get_or_init(|| (identity.clone(), user_agent));
        }
    }

    /// The SCP that everything goes through.
    pub fn scp(&self) -> Option<&ApiRoot> {
        self.0.scp.as_deref()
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

    /// Counts a failure in the metrics that [`call`](Self::call) could not: the request was never given to it, or was dropped.
    pub fn count_unsent(&self, operation: &'static str, error: &Error) {
        telemetry::record(&telemetry::SENT, operation, None, telemetry::error_label(error), Duration::ZERO);
    }

    /// Records the load and overload headers of a notification that this GMLC has sent us.
    pub fn record_headers(&self, gmlc: &Target, headers: &HeaderMap) {
        self.0.peer_states.lock().record_headers(gmlc, headers, Instant::now());
    }

    /// Records the overload headers of a request that asks for notifications to `callback`. If the caller
    /// `may_speak_for_binding`, they also hold for other notifications that are bound to the same instance or set.
    pub fn record_request(&self, callback: &Target, headers: &HeaderMap, may_speak_for_binding: bool) {
        self.0.peer_states.lock().record_request(callback, headers, may_speak_for_binding, Instant::now());
    }

    /// Sends an operation to one of the peers.
    pub async fn call<O: Operation>(
        &self,
        peers: Peers<'_>,
        message: &O::Request,
        options: CallOptions<'_>,
    ) -> Result<O::Response, Error> {
        let started = Instant::now();
        let call = async {
            let meta = &const { OperationMeta::of_operation::<O>() };
            let request = Request { meta, method: Method::POST, body: message.to_json()?.into() };
            telemetry::warn_of_broken_rules(O::INFO.name, Author::Local, advice(message));
            let received = self.run(peers, request, &options, started).await?;
            let bounds = self.0.config.limits.bounds();
            let needs_confirmation = options.needs_confirmation;
            let decode = move |response: BufferedResponse| {
                if needs_confirmation && !response.is_confirmation(bounds) {
                    return Err(Error::unreadable("its body is no confirmation, and the API has none here", response));
                }
                match O::Response::decode(&response.body, bounds) {
                    Ok(message) => {
                        telemetry::warn_of_broken_rules(O::INFO.name, Author::Peer, message.advice());
                        Ok((response.status, message))
                    }
                    Err(invalid) => Err(Error::invalid_response(invalid, response)),
                }
            };
            received.decode_success(options.priority, decode).await
        };
        // Futures are pinned where they are made: moving one of this size into a wrapper shows in a profile.
        with_telemetry(O::INFO.name, started, pin!(call)).await
    }

    /// Sends any bytes. A response that is not a success is an error, which holds it.
    pub async fn raw(
        &self,
        method: Method,
        url: &Url,
        body: Bytes,
        options: CallOptions<'_>,
    ) -> Result<BufferedResponse, Error> {
        let targets = [Arc::new(Target::at(url.clone()))];
        let request = Request { meta: &OperationMeta::JSON, method, body };
        Ok(self.run(Peers::Fixed(&targets), request, &options, Instant::now()).await?.response)
    }

    /// Does what the policy says until the call ends. Returns a success, or why there is none.
    pub(super) async fn run(
        &self,
        peers: Peers<'_>,
        request: Request,
        options: &CallOptions<'_>,
        started: Instant,
    ) -> Result<Received, Error> {
        let timeout = options.timeout.unwrap_or(self.0.config.timeout).min(MAX_TIMEOUT);
        let mut permit = options.acquire_permit().await;
        let mut now = if permit.is_some() { Instant::now() } else { started };
        let call = Call { sender: &self.0, request, options, timeout, deadline: now + timeout };
        let SenderConfig { pending_calls, peer_type, scp, .. } = &self.0.config;
        let pending = PendingCall { peer_type, is_through_scp: scp.is_some(), timeout };
        let _pending = pending_calls.as_ref().map(|calls| calls.add(pending));

        let listed;
        let (targets, directory) = match peers {
            Peers::Fixed(targets) => (targets, None),
            Peers::Discovered(directory) => {
                listed = look_up(directory, call.deadline, timeout).await?;
                now = Instant::now();
                (&*listed, Some(directory))
            }
        };
        let blank = options.ignores_history.then(|| Box::new(new_peer_states(self.scp())));
        let mut policy = Policy::new(&call, blank.as_deref().unwrap_or(&self.0.peer_states), targets, directory);

        let mut step = policy.next(now);
        loop {
            step = match step {
                Step::Send(attempt) => {
                    let outcome = attempt::run(&call, &attempt, now).await;
                    now = Instant::now();
                    policy.after(attempt, outcome, now)
                }
                Step::Wait(until) => {
                    drop(permit);
                    sleep_until(until).await;
                    permit = timeout_at(call.deadline, options.acquire_permit()).await.unwrap_or_default();
                    now = Instant::now();
                    policy.next(now)
                }
                Step::Search(error) => {
                    let found = search_again(directory, call.deadline).await;
                    now = Instant::now();
                    policy.after_search(error, &found, now)
                }
                Step::End(result) => return result,
            };
        }
    }
}

/// Runs a call in its span, and counts it.
pub(super) async fn with_telemetry<T>(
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
