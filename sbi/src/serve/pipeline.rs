//! One request, from its headers to its response, with no framework in it. dropshot, the tower service and the
//! notification receiver are fronts for this.

use std::net::SocketAddr;
use std::panic::AssertUnwindSafe;
use std::pin::{Pin, pin};
use std::time::{Duration, Instant, SystemTime};

use bytes::Bytes;
use futures_util::FutureExt;
use http::header::{ALLOW, AUTHORIZATION, CONTENT_TYPE, SERVER};
use http::request::Parts;
use http::{HeaderValue, Method, Request, Response, StatusCode};
use http_body::Body;
use ngmlc_api::plumbing::{Operation, Reply};
use ngmlc_api::{Cause, Message};
use tracing::Instrument;

use super::admission::Admission;
use super::body;
use super::context::Context;
use crate::headers::{MaxRspTime, MessagePriority, SbiHeader, SenderTimestamp};
use crate::identity::Identity;
use crate::{Limits, Problem, SetupError, telemetry};

/// The builders that [`pipeline_settings`](crate::pipeline_settings) completes explain each setting.
#[allow(missing_docs)]
#[derive(Clone, Debug)]
pub struct PipelineConfig {
    pub identity: Identity,
    pub limits: Limits,
    pub enforce_deadlines: bool,
    pub address: SocketAddr,
    pub tls: Option<crate::Tls>,
    #[cfg(feature = "verify")]
    pub authorization: Option<crate::Authorization>,
}

impl PipelineConfig {
    /// The defaults for an NF of this type: a free port on loopback.
    pub fn new(nf_type: &str) -> Self {
        Self {
            identity: Identity::new(nf_type),
            limits: Limits::default(),
            enforce_deadlines: false,
            address: ([127, 0, 0, 1], 0).into(),
            tls: None,
            #[cfg(feature = "verify")]
            authorization: None,
        }
    }

    /// The origin at which a listener with these settings is reached on this address.
    pub fn origin(&self, address: SocketAddr) -> String {
        format!("{}://{address}", if self.tls.is_some() { "https" } else { "http" })
    }
}

/// Gives a builder that has a `pipeline: PipelineConfig` the settings of a listening end.
#[doc(hidden)]
#[macro_export]
macro_rules! pipeline_settings {
    () => {
        /// The address to listen on. The default is a free port on `127.0.0.1`.
        pub fn bind(mut self, address: impl Into<std::net::SocketAddr>) -> Self {
            self.pipeline.address = address.into();
            self
        }

        /// Listens with TLS, which needs a certificate.
        pub fn tls(mut self, tls: $crate::Tls) -> Self {
            self.pipeline.tls = Some(tls);
            self
        }

        /// Our NF instance id. It goes into `Server`, and a token may name it as its audience. The default is random.
        pub fn instance_id(mut self, id: ngmlc_api::types::NfInstanceId) -> Self {
            self.pipeline.identity.instance_id = id;
            self
        }

        /// The limits on each request, and on how many are served at once.
        pub fn limits(mut self, limits: $crate::Limits) -> Self {
            self.pipeline.limits = limits;
            self
        }

        /// Gives up with 504 when the deadline in `3gpp-Sbi-Sender-Timestamp` and `3gpp-Sbi-Max-Rsp-Time` has passed.
        /// Off by default, because it takes synchronised clocks.
        pub fn enforce_deadlines(mut self, enforce: bool) -> Self {
            self.pipeline.enforce_deadlines = enforce;
            self
        }
    };
}

/// Serves requests.
pub struct Pipeline {
    config: PipelineConfig,
    server: HeaderValue,
    admission: Admission,
}

impl Pipeline {
    /// Checks the settings.
    pub fn new(config: PipelineConfig) -> Result<Self, SetupError> {
        config.limits.check()?;
        Ok(Self { server: config.identity.header_value()?, admission: Admission::default(), config })
    }

    /// The settings.
    pub fn config(&self) -> &PipelineConfig {
        &self.config
    }

    /// How many requests are being served.
    pub fn in_flight(&self) -> usize {
        self.admission.in_flight()
    }

    /// Serves a request for the operation `O`. The handler sees only valid input.
    pub async fn serve<O: Operation, B: Body, F: Future<Output = Result<O::Response, Problem>>>(
        &self,
        request: Request<B>,
        peer: Option<SocketAddr>,
        handler: impl FnOnce(Context, O::Request) -> F,
    ) -> Response<Bytes> {
        let serve = async {
            let (started, (parts, body)) = (Instant::now(), request.into_parts());
            let mut body = pin!(body);
            match self.run::<O, B, F>(parts, body.as_mut(), peer, handler).await {
                Ok(response) => {
                    telemetry::record(
                        &telemetry::SERVED,
                        O::INFO.name,
                        Some(response.status()),
                        "none",
                        started.elapsed(),
                    );
                    response
                }
                Err(problem) => {
                    body::discard(body).await;
                    self.answer(O::INFO.name, problem, started)
                }
            }
        };
        pin!(serve).instrument(telemetry::span!("ngmlc.serve", O::INFO.name)).await
    }

    /// Refuses a request that names no operation.
    pub async fn refuse<B: Body>(&self, request: Request<B>, problem: Problem) -> Response<Bytes> {
        let started = Instant::now();
        body::discard(pin!(request.into_body())).await;
        self.answer("unknown", problem, started)
    }

    fn answer(&self, operation: &'static str, problem: Problem, started: Instant) -> Response<Bytes> {
        let mut response = match problem.to_response() {
            Ok(response) => response,
            Err(why) => return self.answer(operation, invalid_response(why), started),
        };
        let (status, cause) = (problem.status(), telemetry::cause_label(problem.cause()));
        match problem.log_message() {
            Some(message) if status.is_server_error() => {
                tracing::error!(operation, status = status.as_u16(), cause, message)
            }
            Some(message) => tracing::info!(operation, status = status.as_u16(), cause, message),
            None => {}
        }
        telemetry::record(&telemetry::SERVED, operation, Some(status), cause, started.elapsed());
        response.headers_mut().insert(SERVER, self.server.clone());
        response
    }

    async fn run<O: Operation, B: Body, F: Future<Output = Result<O::Response, Problem>>>(
        &self,
        mut parts: Parts,
        body: Pin<&mut B>,
        peer: Option<SocketAddr>,
        handler: impl FnOnce(Context, O::Request) -> F,
    ) -> Result<Response<Bytes>, Problem> {
        let limits = &self.config.limits;
        if parts.method != Method::POST {
            return Err(
                Problem::from_status(StatusCode::METHOD_NOT_ALLOWED).header(ALLOW, HeaderValue::from_static("POST"))
            );
        }
        let priority = MessagePriority::read(&parts.headers)?.unwrap_or_default();
        let overloaded = || Problem::new(Cause::NfCongestion).retry_after(Duration::from_secs(1));
        let _place = self.admission.admit(priority, limits.max_in_flight).ok_or_else(overloaded)?;
        let claims = self.authorize(&parts, O::INFO.scope)?;
        parts.headers.remove(AUTHORIZATION);
        if let Some(query) = parts.uri.query().filter(|query| !query.is_empty()) {
            let name = query.split(['=', '&']).next().unwrap_or_default();
            return Err(
                Problem::new(Cause::InvalidQueryParam).invalid_param(format!("query: {name}"), "no query is defined")
            );
        }

        let bytes = body::read(&parts.headers, body, limits).await?;
        let time = self.time_allowed(&parts)?;
        let deadline = Instant::now().checked_add(time);
        let work = {
            let input = O::Request::from_json_with_max_depth(&bytes, limits.max_depth)
                .map_err(|invalid| Problem::from(&invalid))?;
            drop(bytes);
            let context =
                Context { headers: parts.headers, extensions: parts.extensions, peer, priority, claims, deadline };
            // The handler is called inside the future, so that a panic before its first await is caught too.
            AssertUnwindSafe(async move { self.encode::<O>(&handler(context, input).await?) }).catch_unwind()
        };
        match tokio::time::timeout(time, pin!(work)).await {
            Ok(Ok(outcome)) => outcome,
            Ok(Err(_)) => Err(Problem::new(Cause::SystemFailure).log("the handler panicked")),
            Err(_) => Err(Problem::new(Cause::TimedOutRequest).log("the handler ran out of time")),
        }
    }

    #[cfg(feature = "verify")]
    fn authorize(&self, parts: &Parts, scope: Option<&str>) -> Result<Option<std::sync::Arc<crate::Claims>>, Problem> {
        self.config.authorization.as_ref().map(|rules| rules.check(parts, &self.config.identity, scope)).transpose()
    }

    #[cfg(not(feature = "verify"))]
    fn authorize(&self, _: &Parts, _: Option<&str>) -> Result<Option<std::sync::Arc<crate::Claims>>, Problem> {
        Ok(None)
    }

    /// How long the handler may take.
    fn time_allowed(&self, parts: &Parts) -> Result<Duration, Problem> {
        let own = self.config.limits.handler_timeout;
        if !self.config.enforce_deadlines {
            return Ok(own);
        }
        let Some((sent, wait)) = SenderTimestamp::read(&parts.headers)?.zip(MaxRspTime::read(&parts.headers)?) else {
            return Ok(own);
        };
        let left = (sent.get() + wait.get()).duration_since(SystemTime::now());
        Ok(left.map_err(|_| Problem::new(Cause::TimedOutRequest).detail("the sender's deadline has passed"))?.min(own))
    }

    fn encode<O: Operation>(&self, output: &O::Response) -> Result<Response<Bytes>, Problem> {
        let mut response = Response::new(Bytes::new());
        match output.encode().map_err(invalid_response)? {
            Some(json) if json.len() > self.config.limits.max_body_bytes => {
                return Err(invalid_response("it is larger than the limit"));
            }
            Some(json) => {
                response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static("application/json"));
                *response.body_mut() = json.into();
            }
            None => *response.status_mut() = StatusCode::NO_CONTENT,
        }
        Ok(response)
    }
}

fn invalid_response(why: impl std::fmt::Display) -> Problem {
    Problem::new(Cause::SystemFailure).log(format_args!("the handler's response is invalid, and was not sent: {why}"))
}
