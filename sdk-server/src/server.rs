//! The default front, dropshot, and its life from settings to shutdown.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use dropshot::{Body, ConfigDropshot, ConfigTls, HandlerTaskMode};
use http::{Request, Response};
use ngmlc_api::plumbing::server::{Dispatch, Endpoints, api_description};
use ngmlc_sbi::plumbing::{Pipeline, PipelineConfig, SETTLING_TIME, server_config};
use ngmlc_sbi::{Authorization, SetupError};
use tokio::time::Instant;

use crate::router::{Answering, Router};
use crate::silence::Callers;
use crate::{Gmlc, GmlcService, Notifier, Undelivered, sockets};

/// The settings of a [`Server`] or a [`GmlcService`].
#[must_use]
pub struct ServerBuilder<G> {
    gmlc: G,
    pipeline: PipelineConfig,
    open_to_all: bool,
    notifier: Option<Notifier>,
}

impl<G: Gmlc> ServerBuilder<G> {
    ngmlc_sbi::pipeline_settings!();

    /// Demands an access token, which is checked before the body is read.
    pub fn authorization(mut self, authorization: Authorization) -> Self {
        self.pipeline.authorization = Some(authorization);
        self
    }

    /// Lets anyone who can connect locate any UE. Without [`authorization`](Self::authorization), this is needed to
    /// listen beyond loopback, and for [`into_service`](Self::into_service). It suits a core that relies on mutual TLS.
    pub fn allow_unauthorized(self, open_to_all: bool) -> Self {
        Self { open_to_all, ..self }
    }

    /// The notifier that a shutdown drains after the last request.
    pub fn notifier(self, notifier: Notifier) -> Self {
        Self { notifier: Some(notifier), ..self }
    }

    fn router(self, is_local: bool) -> Result<Router<G>, SetupError> {
        if self.pipeline.authorization.is_none() && !self.open_to_all && !is_local {
            return Err(SetupError::new(
                "anyone who can connect could locate any UE: configure authorization, or choose allow_unauthorized",
            ));
        }
        Ok(Router { pipeline: Arc::new(Pipeline::new(self.pipeline)?), gmlc: self.gmlc })
    }

    /// Makes a `tower::Service` for a listener of your own. The address and the notifier do not count.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    pub fn into_service(self) -> Result<GmlcService<G>, SetupError> {
        if self.pipeline.tls.is_some() {
            return Err(SetupError::new(
                "a tower service cannot do TLS: that is for the listener that it is mounted in",
            ));
        }
        self.router(false).map(|router| GmlcService(Arc::new(router)))
    }

    /// Listens, and serves in the background: HTTP/2, with prior knowledge or TLS, and HTTP/1.1 for tools.
    pub async fn start(mut self) -> Result<Server, SetupError> {
        let (address, notifier) = (self.pipeline.address, self.notifier.take());
        let tls = self.pipeline.tls.as_ref().map(server_config).transpose()?;
        let router = self.router(address.ip().to_canonical().is_loopback())?;
        let (pipeline, callers) = (router.pipeline.clone(), Arc::<Callers>::default());
        let api = api_description::<Endpoints<Front<G>>>()
            .map_err(|error| SetupError::because("the API is malformed", &error))?;
        let config = ConfigDropshot {
            bind_address: address,
            default_handler_task_mode: HandlerTaskMode::CancelOnDisconnect,
            ..Default::default()
        };
        // dropshot's own log would hold each URI. The pipeline logs through `tracing`.
        let log = slog::Logger::root(slog::Discard, slog::o!());
        let builder = dropshot::ServerBuilder::new(api, Front(Arc::new(router), callers.clone()), log)
            .config(config)
            .tls(tls.map(ConfigTls::Dynamic));
        let running = builder.start().map_err(|error| SetupError::because("cannot start the server", &error))?;
        let address = running.local_addr();
        if !sockets::tune(address) {
            tracing::warn!("TCP_NODELAY could not be set, so some requests will stall: consider the tower service");
        }
        tokio::spawn(Callers::cut_silent(Arc::downgrade(&callers), address));
        Ok(Server { address, pipeline, notifier, close: Box::pin(async move { drop(running.close().await) }) })
    }
}

impl<G> fmt::Debug for ServerBuilder<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ServerBuilder").field("pipeline", &self.pipeline).finish_non_exhaustive()
    }
}

struct Front<G>(Arc<Router<G>>, Arc<Callers>);

impl<G: Gmlc> Dispatch for Front<G> {
    fn dispatch(&self, request: Request<Body>, peer: SocketAddr) -> impl Future<Output = Response<Body>> + Send {
        self.1.note(peer);
        self.0.clone().route(request, Some(peer), |response| response.map(Body::from))
    }
}

/// A running GMLC. Dropping it stops it; [`shutdown`](Self::shutdown) also waits, and reports.
///
/// A path or a method that dropshot cannot route gets dropshot's own 404 or 405, which is plain JSON. Every other
/// refusal is `application/problem+json`.
#[must_use = "dropping a server stops it"]
pub struct Server {
    address: SocketAddr,
    pipeline: Arc<Pipeline>,
    notifier: Option<Notifier>,
    /// Holds the dropshot server, which is generic over the GMLC.
    close: std::pin::Pin<Box<dyn Future<Output = ()> + Send + Sync>>,
}

/// What a shutdown could not finish in time.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct ShutdownReport {
    /// How many requests were cut off.
    pub unfinished_requests: usize,
    /// The notifications that were waiting when the shutdown began, or came later, and were not delivered.
    pub undelivered: Vec<Undelivered>,
}

impl Server {
    /// Starts the settings. By default it listens on a free port of `127.0.0.1`.
    pub fn builder<G: Gmlc>(gmlc: G) -> ServerBuilder<G> {
        ServerBuilder { gmlc, pipeline: PipelineConfig::new("GMLC"), open_to_all: false, notifier: None }
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.address
    }

    /// That address as an apiRoot, for a client.
    pub fn api_root(&self) -> String {
        self.pipeline.config().origin(self.address)
    }

    /// Stops listening, sends GOAWAY, lets open requests finish, and then drains the notifier: all within `grace`.
    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        let started = Instant::now();
        if let Some(notifier) = &self.notifier {
            notifier.begin_report();
        }
        sockets::stop_listening(self.address);
        if !sockets::peers(self.address).is_empty() {
            tokio::time::sleep(SETTLING_TIME.min(grace / 2)).await;
        }
        let (mut report, held) = (ShutdownReport::default(), sockets::hold(self.address));
        if tokio::time::timeout(grace.saturating_sub(started.elapsed()), self.close).await.is_err() {
            report.unfinished_requests = self.pipeline.in_flight();
            held.iter().for_each(|socket| drop(socket.shutdown(std::net::Shutdown::Both)));
        }
        let _ = tokio::time::timeout(grace.saturating_sub(started.elapsed()), sockets::release(held)).await;
        if let Some(notifier) = &self.notifier {
            report.undelivered = notifier.shutdown(grace.saturating_sub(started.elapsed())).await;
        }
        if report.unfinished_requests > 0 || !report.undelivered.is_empty() {
            tracing::warn!(
                requests = report.unfinished_requests,
                notifications = report.undelivered.len(),
                "shut down with work unfinished"
            );
        }
        report
    }

    /// Serves until SIGTERM or Ctrl-C, and then [shuts down](Self::shutdown).
    pub fn run_until_signal(self, grace: Duration) -> impl Future<Output = ShutdownReport> + Send {
        let signal = shutdown_signal();
        async move {
            signal.await;
            self.shutdown(grace).await
        }
    }
}

impl fmt::Debug for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Server").field("local_addr", &self.address).finish_non_exhaustive()
    }
}

/// Completes at SIGTERM or Ctrl-C. On Unix it listens from this call on, not from the first poll.
pub fn shutdown_signal() -> impl Future<Output = ()> + Send + Unpin {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        if let (Ok(mut terminate), Ok(mut interrupt)) =
            (signal(SignalKind::terminate()), signal(SignalKind::interrupt()))
        {
            return Box::pin(async move {
                tokio::select! {
                    _ = terminate.recv() => {}
                    _ = interrupt.recv() => {}
                }
            }) as Answering<()>;
        }
    }
    Box::pin(async {
        if tokio::signal::ctrl_c().await.is_err() {
            std::future::pending::<()>().await;
        }
    })
}
