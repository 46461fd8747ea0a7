//! The simulator behind a server of its own.

use std::net::SocketAddr;
use std::time::Duration;

use ngmlc_server::{
    AllowList, Authorization, Notifier, Registration, RegistrationState, Server, ServerBuilder, SetupError,
    ShutdownReport,
};

use crate::{SandboxMap, SandboxNrf, Scenario, Simulator};

/// A simulated GMLC on a free port of `127.0.0.1`, which notifies only loopback addresses. Dropping it stops it.
#[derive(Debug)]
#[must_use = "dropping a sandbox stops it"]
pub struct Sandbox {
    server: Server,
    simulator: Simulator,
}

impl Sandbox {
    /// Starts the built-in scenario, in real time.
    pub async fn start() -> Result<Self, SetupError> {
        Self::start_with(Scenario::built_in(), 1.0).await
    }

    /// Starts a scenario, at `speed` simulated seconds to the second.
    pub async fn start_with(scenario: Scenario, speed: f64) -> Result<Self, SetupError> {
        Self::launch(scenario, speed, |builder| builder).await
    }

    /// Starts a scenario as a GMLC that demands this NRF's tokens. It is registered there by the time that this returns.
    pub async fn start_in(nrf: &SandboxNrf, scenario: Scenario, speed: f64) -> Result<Self, SetupError> {
        let tokens = Authorization::new([nrf.public_key()])?;
        let registration = Registration::new(nrf.api_root()).features(Simulator::features());
        let sandbox =
            Self::launch(scenario, speed, |builder| builder.authorization(tokens).register(registration)).await?;
        if let Some(registration) = sandbox.server.registration()
            && let RegistrationState::Failing(error) = registration.settled().await
        {
            return Err(SetupError::because("the sandbox could not register", error));
        }
        Ok(sandbox)
    }

    async fn launch(
        scenario: Scenario,
        speed: f64,
        configure: impl FnOnce(ServerBuilder<Simulator>) -> ServerBuilder<Simulator>,
    ) -> Result<Self, SetupError> {
        let notifier = Notifier::builder(AllowList::loopback()).build()?;
        let simulator = Simulator::new(scenario, speed, notifier.clone())?;
        Ok(Self { server: configure(simulator.server().notifier(notifier)).start().await?, simulator })
    }

    /// For a client.
    pub fn api_root(&self) -> String {
        self.server.api_root()
    }

    /// Serves its live map on this address.
    pub async fn map(&self, address: SocketAddr) -> Result<SandboxMap, SetupError> {
        SandboxMap::start(&self.simulator, address, &self.api_root()).await
    }

    /// How many deferred or group sessions are running.
    pub fn sessions(&self) -> usize {
        self.simulator.sessions()
    }

    /// Ends each session with a last report, and stops within `grace`.
    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        self.simulator.end_sessions().await;
        self.server.shutdown(grace).await
    }
}
