//! Starts and stops the sandbox on either HTTP server: the SDK's own listener, or dropshot.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use ngmlc_sandbox::Simulator;
use ngmlc_server::skeleton::{ApiContext, Skeleton, dropshot};
use ngmlc_server::{Notifier, Registration, RegistrationHandle, Server, ServerBuilder, ShutdownReport};

use crate::flags::Maybe;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Front {
    /// The SDK's own listener
    Listener,
    /// The generated dropshot API, in a dropshot server
    Dropshot,
}

pub enum Running {
    Listener(Server),
    Dropshot(dropshot::HttpServer<ApiContext<Simulator>>, Notifier, Option<RegistrationHandle>),
}

impl Front {
    /// Starts the server. `registration` makes the settings for the NRF. On dropshot it is given our apiRoot, which the
    /// SDK's own listener finds by itself.
    pub async fn start(
        self,
        builder: ServerBuilder<Simulator>,
        notifier: Notifier,
        registration: impl FnOnce(Option<String>) -> Option<Registration>,
    ) -> Result<Running> {
        let builder = builder.notifier(notifier.clone());
        if self == Self::Listener {
            return Ok(Running::Listener(builder.maybe(registration(None), ServerBuilder::register).start().await?));
        }
        let Skeleton { api, context, config, tls, .. } = builder.into_dropshot()?;
        let address = config.bind_address;
        // Discard dropshot's own log, which would contain the URI of each request.
        let log = slog::Logger::root(slog::Discard, slog::o!());
        let server = dropshot::ServerBuilder::new(api, context, log).config(config).tls(tls).start();
        let server = server.with_context(|| format!("cannot listen on {address}"))?;
        let registered =
            registration(Some(api_root(&server))).map(|it| server.app_private().register(it)).transpose()?;
        Ok(Running::Dropshot(server, notifier, registered))
    }
}

fn api_root(server: &dropshot::HttpServer<ApiContext<Simulator>>) -> String {
    format!("{}://{}", if server.using_tls() { "https" } else { "http" }, server.local_addr())
}

impl Running {
    pub fn api_root(&self) -> String {
        match self {
            Self::Listener(server) => server.api_root(),
            Self::Dropshot(server, ..) => api_root(server),
        }
    }

    pub fn registration(&self) -> Option<&RegistrationHandle> {
        match self {
            Self::Listener(server) => server.registration(),
            Self::Dropshot(.., registration) => registration.as_ref(),
        }
    }

    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        match self {
            Self::Listener(server) => server.shutdown(grace).await,
            Self::Dropshot(server, notifier, registration) => {
                let started = Instant::now();
                if let Some(registration) = registration {
                    let _ = tokio::time::timeout(grace / 3, registration.withdraw()).await;
                }
                let context = server.app_private().clone();
                let mut report = ShutdownReport::default();
                if tokio::time::timeout(grace.saturating_sub(started.elapsed()), server.close()).await.is_err() {
                    report.unfinished_requests = context.in_flight();
                }
                report.undelivered = notifier.shutdown(grace.saturating_sub(started.elapsed())).await;
                report
            }
        }
    }
}
