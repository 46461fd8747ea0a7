//! Serves one request, from its headers to its response, independently of any HTTP framework. The SDK's listener,
//! dropshot and the tower service are all fronts for it, so they behave alike.
//!
//! # Model
//!
//! `Pipeline::run` takes a request through these steps. The first that fails ends it with a [`Problem`].
//!
//! | Step | Error response |
//! |---|---|
//! | Check the method, and read the priority | 501, 400 |
//! | Admit the request (`admission`) | 503 |
//! | Check the client credentials assertion and the access token | 401, 403 |
//! | Check that there is no query | 400 |
//! | Read the body (`body`) | 400, 408, 413, 415, 503 |
//! | Check the sender's deadline, if enabled | 400, 504 |
//! | Wait in the `run_queue`, then decode and validate | 400, 503 |
//! | Call the handler | Its own, or 500 if it panics |
//! | Validate and encode the response | 500 |
//!
//! The last three steps share the handler timeout, which ends in a 504.
//!
//! # Invariants
//!
//! - The handler sees only admitted, authorized and valid requests, and never the `Authorization` header.
//! - A response that breaks the schema is never sent. It is logged, and replaced by a 500.
//! - Once the handler has run, the pipeline itself never responds with 503, which would invite a retry.
//! - Every response is recorded in the metrics, and carries the load reporter's current headers.
//!
//! # Performance
//!
//! This is the hot path, and a request's future takes several KiB. Futures are pinned where they are made and passed on
//! by reference, so that they are not copied. Those of rare paths are boxed, so that they do not enlarge every
//! request's. Measure before changing a `pin!` or a `Box::pin`.

use std::panic::AssertUnwindSafe;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use bytes::Bytes;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use http::header::{ALLOW, CONTENT_TYPE, SERVER};
use http::request::Parts;
use http::{HeaderValue, Method, Request, Response, StatusCode};
use http_body::Body;
use ngmlc_api::plumbing::{Bounds, Operation, Reply, advice, decode};
use ngmlc_api::{Cause, Invalid};
use tracing::Instrument;

use super::admission::{Admission, AdmissionPermit, out_of_memory};
use super::body;
use super::config::PipelineConfig;
use super::context::{ConnectionInfo, Context, Proven};
use super::load_reporter::LoadReporter;
use super::outgoing::Outgoing;
use super::run_queue::RunQueue;
use crate::body::{SMALL_BODY, offload_if_large};
use crate::headers::{MaxRspTime, MessagePriority, SbiHeader, SenderTimestamp};
use crate::telemetry::Author;
use crate::{Problem, SetupError, telemetry};

/// This much of a response is covered by the overhead that was reserved at admission, so a small response never fails
/// for lack of memory.
const PREPAID_RESPONSE_BYTES: usize = 2 << 10;
/// The error response to a query names at most this many parameters, and cuts each name to `MAX_NAME_LENGTH`
/// characters, so that it stays small.
const MAX_NAMED_PARAMETERS: usize = 32;
const MAX_NAME_LENGTH: usize = 64;

/// A callback's message, together with the handler that takes its type.
pub struct DecodedCallback {
    /// The bytes that the message holds on the heap.
    pub memory: usize,
    /// Calls the handler with the message.
    pub handle: Box<dyn FnOnce(Context) -> BoxFuture<'static, Result<(), Problem>> + Send>,
}

/// Serves the requests of one server or receiver: admission, authorization, decoding, the handler and encoding.
pub struct Pipeline {
    config: PipelineConfig,
    /// The `Server` header of our error responses.
    server: HeaderValue,
    admission: Admission,
    run_queue: RunQueue,
    load_reporter: Arc<LoadReporter>,
}

impl Pipeline {
    /// Creates a pipeline. Fails if the limits or the NF type are invalid.
    pub fn new(mut config: PipelineConfig) -> Result<Self, SetupError> {
        config.limits.check()?;
        let admission = Admission::new(&config.limits);
        let gauge = config.gauge.get_or_insert_default().clone();
        gauge.attach(admission.in_flight().clone());
        Ok(Self {
            server: config.identity.header_value()?,
            admission,
            run_queue: RunQueue::new(),
            load_reporter: Arc::new(LoadReporter::new(gauge)),
            config,
        })
    }

    /// The source of our load and overload headers.
    pub fn load_reporter(&self) -> &Arc<LoadReporter> {
        &self.load_reporter
    }

    /// The settings.
    pub fn config(&self) -> &PipelineConfig {
        &self.config
    }

    /// How long a caller may take to read a response.
    pub fn write_timeout(&self) -> Duration {
        self.config.limits.write_timeout
    }

    /// How many requests are being served.
    pub fn in_flight(&self) -> usize {
        self.admission.in_flight().used()
    }

    /// Serves a request for the operation `O`. The handler sees only valid input.
    pub async fn serve<O: Operation, B: Body, F: Future<Output = Result<O::Response, Problem>>>(
        &self,
        request: Request<B>,
        caller: ConnectionInfo,
        handler: impl FnOnce(Context, O::Request) -> F,
    ) -> Response<Outgoing> {
        let serve = async {
            let started = Instant::now();
            let (parts, body) = request.into_parts();
            let mut body = pin!(body);
            match self.run::<O, B, F>(parts, body.as_mut(), caller, handler).await {
                Ok(response) => self.success_response(O::INFO.name, response, started),
                Err(problem) => {
                    Box::pin(body::discard(body)).await;
                    self.error_response(O::INFO.name, problem, started)
                }
            }
        };
        pin!(serve).instrument(telemetry::span!("ngmlc.serve", O::INFO.name)).await
    }

    /// Serves a callback of another API. It goes through the same steps, except that it needs no token: a notification
    /// carries none. `decode` chooses the handler.
    pub async fn serve_callback<B: Body>(
        &self,
        request: Request<B>,
        caller: ConnectionInfo,
        name: &'static str,
        decode: impl FnOnce(&[u8], Bounds) -> Result<DecodedCallback, Invalid> + Send + 'static,
    ) -> Response<Outgoing> {
        let started = Instant::now();
        let (parts, body) = request.into_parts();
        let mut body = pin!(body);
        let run = async {
            let (priority, mut permit) = self.admit(&parts)?;
            let overhead = permit.memory.amount();
            let bytes = self.read_body(&parts, body.as_mut(), &mut permit).await?;
            let timeout = self.handler_timeout(&parts)?;
            let context = Context::of_request(parts, caller, priority, Proven::default(), timeout);
            let bounds = self.config.limits.bounds();
            let work = async {
                let decoded = offload_if_large(bytes.len(), priority, move || decode(&bytes, bounds)).await;
                let decoded = decoded.map_err(|invalid| Problem::from(&invalid))?;
                if !permit.memory.resize(overhead + decoded.memory) {
                    return Err(out_of_memory());
                }
                (decoded.handle)(context).await.map(|()| no_content())
            };
            self.supervise(priority, timeout, pin!(work)).await
        };
        let outcome = run.instrument(telemetry::span!("ngmlc.serve", name)).await;
        match outcome {
            Ok(response) => self.success_response(name, response, started),
            Err(problem) => {
                Box::pin(body::discard(body)).await;
                self.error_response(name, problem, started)
            }
        }
    }

    /// Responds with `problem` to a request that the router has rejected from its URI or headers alone. The request
    /// bypasses admission, and does not count as in flight.
    pub async fn reject<B: Body>(
        &self,
        request: Request<B>,
        operation: Option<&'static str>,
        problem: Problem,
    ) -> Response<Outgoing> {
        let started = Instant::now();
        body::discard(pin!(request.into_body())).await;
        self.error_response(operation.unwrap_or("unknown"), problem, started)
    }

    fn success_response(
        &self,
        operation: &'static str,
        mut response: Response<Outgoing>,
        started: Instant,
    ) -> Response<Outgoing> {
        self.load_reporter.write_headers(response.headers_mut());
        telemetry::record(&telemetry::SERVED, operation, Some(response.status()), "none", started.elapsed());
        response
    }

    /// Builds the response for `problem`, logs it, and records it in the metrics.
    fn error_response(&self, operation: &'static str, problem: Problem, started: Instant) -> Response<Outgoing> {
        let mut response = match problem.to_response() {
            Ok(response) => response,
            Err(why) => return self.error_response(operation, invalid_response(why), started),
        };
        let status = problem.status();
        let cause = telemetry::cause_label(problem.cause());
        match problem.log_message() {
            Some(message) if status.is_server_error() => {
                tracing::error!(operation, status = status.as_u16(), cause, message)
            }
            Some(message) => tracing::info!(operation, status = status.as_u16(), cause, message),
            None => {}
        }
        telemetry::record(&telemetry::SERVED, operation, Some(status), cause, started.elapsed());
        response.headers_mut().insert(SERVER, self.server.clone());
        self.load_reporter.write_headers(response.headers_mut());
        response.map(|json| Outgoing::error(json, problem))
    }

    /// Takes a request through the steps that the module's documentation lists.
    async fn run<O: Operation, B: Body, F: Future<Output = Result<O::Response, Problem>>>(
        &self,
        mut parts: Parts,
        body: Pin<&mut B>,
        caller: ConnectionInfo,
        handler: impl FnOnce(Context, O::Request) -> F,
    ) -> Result<Response<Outgoing>, Problem> {
        let (priority, mut permit) = self.admit(&parts)?;
        let overhead = permit.memory.amount();
        let proven = self.authorize(&mut parts, &caller, O::INFO.scope)?;
        let bytes = self.read_body(&parts, body, &mut permit).await?;
        let timeout = self.handler_timeout(&parts)?;
        let context = Context::of_request(parts, caller, priority, proven, timeout);
        let bounds = self.config.limits.bounds();
        // The handler is called inside the future, so that a panic before its first await is caught too.
        let work = async move {
            let handling = {
                // A small message is decoded right here, because each `await` that it passed through would copy it once
                // more. `{ bytes }` moves the body, so that it is freed before the handler runs.
                let decoded = if bytes.len() <= SMALL_BODY {
                    decode::<O::Request>(&{ bytes }, bounds)
                } else {
                    Box::pin(offload_if_large(bytes.len(), priority, move || decode(&bytes, bounds))).await
                };
                let decoded = decoded.map_err(|invalid| Problem::from(&invalid))?;
                if !permit.memory.resize(overhead + decoded.memory) {
                    return Err(out_of_memory());
                }
                telemetry::warn_of_broken_rules(O::INFO.name, Author::Peer, advice(&decoded.message));
                handler(context, decoded.message)
            };
            self.encode::<O>(&handling.await?, permit, overhead)
        };
        self.supervise(priority, timeout, pin!(work)).await
    }

    /// Checks the method, reads the priority, and admits the request.
    fn admit(&self, parts: &Parts) -> Result<(MessagePriority, AdmissionPermit), Problem> {
        if parts.method != Method::POST {
            // 405 is for a method that some other resource of the API has (TS 29.500 clause 5.2.7.2).
            let problem = Problem::from_status(StatusCode::NOT_IMPLEMENTED).detail("this API has no method but POST");
            return Err(problem.header(ALLOW, HeaderValue::from_static("POST")));
        }
        let priority = MessagePriority::read(&parts.headers)?.unwrap_or_default();
        let admitted = self.admission.admit(priority, &parts.headers);
        self.load_reporter.record_admission(admitted.is_ok());
        Ok((priority, admitted?))
    }

    async fn read_body<B: Body>(
        &self,
        parts: &Parts,
        body: Pin<&mut B>,
        permit: &mut AdmissionPermit,
    ) -> Result<Bytes, Problem> {
        reject_any_query(parts.uri.query())?;
        body::read(&parts.headers, body, &self.config.limits, &mut permit.memory).await
    }

    /// Runs the decoding, the handler and the encoding in their turn, and turns a panic or a timeout into an error response.
    async fn supervise(
        &self,
        priority: MessagePriority,
        timeout: Duration,
        work: Pin<&mut impl Future<Output = Result<Response<Outgoing>, Problem>>>,
    ) -> Result<Response<Outgoing>, Problem> {
        let work = pin!(AssertUnwindSafe(work).catch_unwind());
        match tokio::time::timeout(timeout, self.run_queue.run(priority, work)).await {
            Ok(Ok(outcome)) => outcome,
            Ok(Err(_)) => Err(Problem::new(Cause::SystemFailure).log("the handler panicked")),
            Err(_) => Err(Problem::new(Cause::TimedOutRequest).log("the handler ran out of time")),
        }
    }

    /// Checks the client credentials assertion and the access token, as far as the settings ask for them.
    #[cfg(feature = "verify")]
    fn authorize(&self, parts: &mut Parts, caller: &ConnectionInfo, scope: Option<&str>) -> Result<Proven, Problem> {
        use crate::token::{Assertion, AuthRequest};

        let PipelineConfig { assertions, authorization, identity, .. } = &self.config;
        let checked =
            assertions.as_ref().map(|rules| rules.check(&mut parts.headers, &identity.nf_type)).transpose()?;
        let assertion = match &checked {
            None => Assertion::NotChecked,
            Some(None) => Assertion::Absent,
            Some(Some(certificate)) => Assertion::Verified(certificate),
        };
        let auth_request = AuthRequest { request: parts, certificate: caller.certificate.as_ref(), assertion, scope };
        let claims = authorization.as_ref().map(|rules| rules.check(&auth_request, identity)).transpose()?;
        Ok(Proven { claims, asserted: checked.flatten() })
    }

    #[cfg(not(feature = "verify"))]
    fn authorize(&self, _: &mut Parts, _: &ConnectionInfo, _: Option<&str>) -> Result<Proven, Problem> {
        Ok(Proven::default())
    }

    /// How long the handler may take: the configured timeout, or less if we enforce the sender's deadline.
    fn handler_timeout(&self, parts: &Parts) -> Result<Duration, Problem> {
        let configured = self.config.limits.handler_timeout;
        if !self.config.enforce_deadlines {
            return Ok(configured);
        }
        let Some((sent, wait)) = SenderTimestamp::read(&parts.headers)?.zip(MaxRspTime::read(&parts.headers)?) else {
            return Ok(configured);
        };
        match (sent.get() + wait.get()).duration_since(SystemTime::now()) {
            Ok(remaining) => Ok(remaining.min(configured)),
            Err(_) => Err(Problem::new(Cause::TimedOutRequest).detail("the sender's deadline has passed")),
        }
    }

    /// Validates and encodes the handler's response, and moves the permit into its body. The permit's memory becomes
    /// `overhead`, which is what was reserved at admission, plus the response in place of the request's message.
    fn encode<O: Operation>(
        &self,
        output: &O::Response,
        mut permit: AdmissionPermit,
        overhead: usize,
    ) -> Result<Response<Outgoing>, Problem> {
        telemetry::warn_of_broken_rules(O::INFO.name, Author::Local, output.advice());
        let Some(mut json) = output.encode().map_err(invalid_response)? else {
            return Ok(no_content());
        };
        if json.len() > self.config.limits.max_body_bytes {
            return Err(invalid_response("it is larger than the limit"));
        }
        if json.capacity() > PREPAID_RESPONSE_BYTES {
            json.shrink_to_fit();
        }
        if !permit.memory.resize(overhead + json.capacity().saturating_sub(PREPAID_RESPONSE_BYTES)) {
            // Not a 503, from which the caller would conclude that the handler has not run.
            let problem = Problem::new(Cause::InsufficientResources);
            return Err(problem.detail("the request was processed, but there is no memory left to hold its answer"));
        }
        let mut response = Response::new(Outgoing::success(json.into(), permit));
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static("application/json"));
        Ok(response)
    }
}

fn no_content() -> Response<Outgoing> {
    let mut response = Response::default();
    *response.status_mut() = StatusCode::NO_CONTENT;
    response
}

/// No operation takes query parameters. The error response names each one that was sent (TS 29.500 clause 5.2.9).
fn reject_any_query(query: Option<&str>) -> Result<(), Problem> {
    let Some(query) = query.filter(|query| !query.is_empty()) else { return Ok(()) };
    let mut names = Vec::new();
    for (name, _) in url::form_urlencoded::parse(query.as_bytes()) {
        let name: String = name.chars().take(MAX_NAME_LENGTH).collect();
        if names.len() < MAX_NAMED_PARAMETERS && !names.contains(&name) {
            names.push(name);
        }
    }
    let mut problem = Problem::new(Cause::InvalidQueryParam);
    for name in names {
        problem = problem.invalid_param(format!("query: {name}"), "no query is defined");
    }
    Err(problem)
}

fn invalid_response(why: impl std::fmt::Display) -> Problem {
    Problem::new(Cause::SystemFailure).log(format_args!("the handler's response is invalid, and was not sent: {why}"))
}
