//! The simulator behind a server of its own.

use std::net::SocketAddr;
use std::time::Duration;

use ngmlc_server::{
    AllowList, Authorization, Notifier, Registration, RegistrationState, Server, ServerBuilder, SetupError,
    ShutdownReport,
};

use crate::{SandboxCore, SandboxCoreBuilder, SandboxMap, SandboxNrf, Scenario, Simulator};

/// A simulated GMLC with its own server, for testing a client or a NEF without a 5G core.
///
/// It listens on a free port of `127.0.0.1`, and notifies only loopback addresses. Dropping it stops it. For TLS or
/// another address, use a [`Simulator`].
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use ngmlc_client::Client;
/// use ngmlc_client::types::{ExternalClientType, InputData, Supi};
/// use ngmlc_sandbox::Sandbox;
///
/// let sandbox = Sandbox::start().await?;
/// let client = Client::builder(sandbox.api_root()).build()?;
///
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
/// let response = client.provide_location(&request).await?;
/// assert!(response.location_estimate.is_some());
/// # Ok(())
/// # }
/// ```
#[derive(Debug)]
#[must_use = "dropping a sandbox stops it"]
#[doc(alias = "mock")]
pub struct Sandbox {
    server: Server,
    simulator: Simulator,
}

impl Sandbox {
    /// Starts the built-in scenario, in real time.
    pub async fn start() -> Result<Self, SetupError> {
        Self::start_with(Scenario::built_in(), 1.0).await
    }

    /// Starts a scenario, at `speed` simulated seconds per real second.
    pub async fn start_with(scenario: Scenario, speed: f64) -> Result<Self, SetupError> {
        Self::launch(scenario, speed, |builder| builder).await
    }

    /// Starts a scenario as a GMLC that requires access tokens from `nrf`. Returns once it has registered there.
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
        let notifier = Notifier::builder(AllowList::loopback()).at_least_once(true).build()?;
        let simulator = Simulator::new(scenario, speed, notifier.clone())?;
        Ok(Self { server: configure(simulator.server().notifier(notifier)).start().await?, simulator })
    }

    /// The apiRoot to give to a client.
    pub fn api_root(&self) -> String {
        self.server.api_root()
    }

    /// Serves its live map on this address.
    pub async fn map(&self, address: SocketAddr) -> Result<SandboxMap, SetupError> {
        SandboxMap::start(&self.simulator, address, &self.api_root()).await
    }

    /// Begins to set up a UDM, an AMF and an LMF that show its world to a GMLC of yours.
    pub fn core(&self) -> SandboxCoreBuilder {
        SandboxCore::builder(&self.simulator)
    }

    /// How many deferred or group sessions are running.
    pub fn sessions(&self) -> usize {
        self.simulator.sessions()
    }

    /// Ends each session with a termination report, and stops the server within `grace`.
    pub async fn shutdown(self, grace: Duration) -> ShutdownReport {
        self.simulator.end_sessions().await;
        self.server.shutdown(grace).await
    }
}
