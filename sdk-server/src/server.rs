//! The default front end, on the SDK's own listener.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use http::{Request, Response};
use ngmlc_sbi::SetupError;
use ngmlc_sbi::plumbing::{ConnectionInfo, Handler, Incoming, Listener, Outgoing, Pipeline};
use tokio::time::Instant;

use crate::router::Router;
use crate::{Gmlc, Notifier, Undelivered, shutdown_signal};

/// Adapts the router to the listener.
struct RouterHandler<G>(Arc<Router<G>>);

impl<G: Gmlc> Handler for RouterHandler<G> {
    fn handle(
        &self,
        request: Request<Incoming>,
        caller: ConnectionInfo,
    ) -> impl Future<Output = Response<Outgoing>> + Send {
        self.0.clone().route(request, caller, |response, _| response)
    }
}

/// A running GMLC, on the SDK's own listener. Start one with [`Server::builder`].
///
/// Dropping it stops it. [`shutdown`](Self::shutdown) also waits for the work in progress, and reports what was left.
///
/// ```
/// # use std::time::Duration;
/// # use ngmlc_server::{Gmlc, Server};
/// # struct MyGmlc;
/// # impl Gmlc for MyGmlc {}
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let server = Server::builder(MyGmlc).start().await?;
/// println!("Listening on {}", server.api_root());
///
/// // A service calls `run_until_signal` instead, which first waits for SIGTERM or Ctrl-C.
/// let report = server.shutdown(Duration::from_secs(10)).await;
/// assert_eq!(report.unfinished_requests, 0);
/// # Ok(())
/// # }
/// ```
#[must_use = "dropping a server stops it"]
pub struct Server {
    listener: Listener,
    pipeline: Arc<Pipeline>,
    notifier: Option<Notifier>,
    shutdown_delay: Duration,
    #[cfg(feature = "nrf")]
    registration: Option<ngmlc_sbi::RegistrationHandle>,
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
    pub(crate) fn start<G: Gmlc>(router: Arc<Router<G>>, shutdown_delay: Duration) -> Result<Self, SetupError> {
        let pipeline = router.pipeline.clone();
        let notifier = router.notifier.clone();
        let config = pipeline.config();
        let listener = Listener::start(config.address, config.tls.as_ref(), config.limits, RouterHandler(router))?;
        Ok(Self {
            listener,
            pipeline,
            notifier,
            shutdown_delay,
            #[cfg(feature = "nrf")]
            registration: None,
        })
    }

    #[cfg(feature = "nrf")]
    pub(crate) fn with_registration(self, settings: Option<ngmlc_sbi::Registration>) -> Result<Self, SetupError> {
        let start = |it: ngmlc_sbi::Registration| it.start_for_server(self.pipeline.config(), Some(self.local_addr()));
        Ok(Self { registration: settings.map(start).transpose()?, ..self })
    }

    /// Its registration with the NRF, if the builder asked for one.
    #[cfg(feature = "nrf")]
    pub fn registration(&self) -> Option<&ngmlc_sbi::RegistrationHandle> {
        self.registration.as_ref()
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.listener.local_addr()
    }

    /// The address that it listens on, as an apiRoot for a client.
    pub fn api_root(&self) -> String {
        self.pipeline.config().origin(self.local_addr())
    }

    /// Deregisters, stops listening, sends GOAWAY, lets open requests finish, and then drains the notifier: all within
    /// `grace`. Deregistering may take at most a third of that.
    ///
    /// A [`shutdown_delay`](crate::ServerBuilder::shutdown_delay) follows the deregistration, and adds to `grace`.
    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        let mut started = Instant::now();
        if let Some(notifier) = &self.notifier {
            notifier.start_collecting_undelivered();
        }
        #[cfg(feature = "nrf")]
        if let Some(registration) = &self.registration {
            let _ = tokio::time::timeout(grace / 3, registration.withdraw()).await;
        }
        if !self.shutdown_delay.is_zero() {
            let delay_started = Instant::now();
            tokio::time::sleep(self.shutdown_delay).await;
            started += delay_started.elapsed();
        }
        let unfinished =
            self.listener.shutdown(grace.saturating_sub(started.elapsed()), || self.pipeline.in_flight()).await;
        let mut report = ShutdownReport { unfinished_requests: unfinished.unwrap_or(0), undelivered: Vec::new() };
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
        f.debug_struct("Server").field("local_addr", &self.local_addr()).finish_non_exhaustive()
    }
}
