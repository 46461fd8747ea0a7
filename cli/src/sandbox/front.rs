//! The fronts that the sandbox can run on.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use ngmlc_sandbox::Simulator;
use ngmlc_server::skeleton::{ApiContext, Skeleton, dropshot};
use ngmlc_server::{Notifier, Server, ServerBuilder, ShutdownReport};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Front {
    /// The SDK's own listener
    Listener,
    /// The generated dropshot API, in a dropshot server
    Dropshot,
}

pub enum Running {
    Listener(Server),
    Dropshot(dropshot::HttpServer<ApiContext<Simulator>>, Notifier),
}

impl Front {
    pub async fn start(self, builder: ServerBuilder<Simulator>, notifier: Notifier) -> Result<Running> {
        if self == Self::Listener {
            return Ok(Running::Listener(builder.notifier(notifier).start().await?));
        }
        let Skeleton { api, context, config, tls, .. } = builder.into_dropshot()?;
        let address = config.bind_address;
        // dropshot's own log would hold each URI.
        let log = slog::Logger::root(slog::Discard, slog::o!());
        let server = dropshot::ServerBuilder::new(api, context, log).config(config).tls(tls).start();
        Ok(Running::Dropshot(server.with_context(|| format!("cannot listen on {address}"))?, notifier))
    }
}

impl Running {
    pub fn api_root(&self) -> String {
        match self {
            Self::Listener(server) => server.api_root(),
            Self::Dropshot(server, _) => {
                format!("{}://{}", if server.using_tls() { "https" } else { "http" }, server.local_addr())
            }
        }
    }

    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        match self {
            Self::Listener(server) => server.shutdown(grace).await,
            Self::Dropshot(server, notifier) => {
                let started = Instant::now();
                let context = server.app_private().clone();
                let mut report = ShutdownReport::default();
                if tokio::time::timeout(grace, server.close()).await.is_err() {
                    report.unfinished_requests = context.in_flight();
                }
                report.undelivered = notifier.shutdown(grace.saturating_sub(started.elapsed())).await;
                report
            }
        }
    }
}
