//! [`SandboxCore`], and its builder.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_sbi::plumbing::{Listener, Sender, SenderConfig};
use ngmlc_server::{AllowList, Limits, Registration, RegistrationHandle, Retry, SetupError, Tls};

use super::amf::Amfs;
use super::profiles::register;
use super::routes::Routes;
use super::udm::Udm;
use crate::Simulator;

/// How long a start waits for an NRF that does not respond. The registrations go on trying.
const MAX_REGISTRATION_WAIT: Duration = Duration::from_secs(1);

/// The simulated world as a UDM, an AMF and an LMF at one apiRoot, for testing a GMLC. Dropping it stops it.
///
/// It asks for no access token, and by default sends callbacks only to loopback addresses.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use ngmlc_sandbox::Sandbox;
/// use ngmlc_server::types::NfType;
/// use ngmlc_server::{NfClient, udm};
///
/// let sandbox = Sandbox::start().await?;
/// let core = sandbox.core().start().await?;
///
/// let client = NfClient::builder(NfType::Udm).api_root(core.api_root()).build()?;
/// let ue = udm::GetSupiOrGpsiParameters::new(udm::VarUeId::new("msisdn-15550100001")?);
/// let ids = client.call::<udm::nudm_sdm::GetSupiOrGpsi>(&ue, &()).await?.body.ok_or("no body")?;
/// assert_eq!(ids.supi.as_str(), "imsi-001010000000001");
/// # Ok(())
/// # }
/// ```
#[must_use = "dropping a core stops it"]
pub struct SandboxCore {
    listener: Listener,
    api_root: String,
    registrations: Vec<RegistrationHandle>,
}

/// The settings of a [`SandboxCore`].
#[derive(Debug)]
#[must_use]
pub struct SandboxCoreBuilder {
    simulator: Simulator,
    address: SocketAddr,
    tls: Option<Tls>,
    allowed: AllowList,
    registration: Option<Registration>,
}

impl SandboxCore {
    /// A core that shows this simulator's world. Its exchanges appear on the simulator's map.
    pub fn builder(simulator: &Simulator) -> SandboxCoreBuilder {
        SandboxCoreBuilder {
            simulator: simulator.clone(),
            address: ([127, 0, 0, 1], 0).into(),
            tls: None,
            allowed: AllowList::loopback(),
            registration: None,
        }
    }

    /// The apiRoot of the UDM and of the AMF. That of a scenario's second AMF is this, followed by `/amf-2`.
    pub fn api_root(&self) -> String {
        self.api_root.clone()
    }

    /// Deregisters, and gives open requests the rest of `grace` to finish. Its sessions end without a report.
    pub async fn shutdown(self, grace: Duration) {
        let withdraw = async {
            for registration in &self.registrations {
                registration.withdraw().await;
            }
        };
        let _ = tokio::time::timeout(grace / 2, withdraw).await;
        self.listener.shutdown(grace / 2, || ()).await;
    }
}

impl SandboxCoreBuilder {
    /// The address to listen on. The default is a free port of `127.0.0.1`.
    pub fn bind(self, address: impl Into<SocketAddr>) -> Self {
        Self { address: address.into(), ..self }
    }

    /// Listens with TLS, and uses the same certificate and authorities for callbacks.
    pub fn tls(self, tls: Tls) -> Self {
        Self { tls: Some(tls), ..self }
    }

    /// The networks that callbacks may go to.
    pub fn allow_callbacks(self, allowed: AllowList) -> Self {
        Self { allowed, ..self }
    }

    /// Registers the UDM, each AMF and each LMF. Give the NRF's apiRoot, or a [`Registration`].
    pub fn register(self, registration: impl Into<Registration>) -> Self {
        Self { registration: Some(registration.into()), ..self }
    }

    /// Starts to listen. Returns once it has registered, or after a second if the NRF does not respond.
    pub async fn start(self) -> Result<SandboxCore, SetupError> {
        let Self { simulator: Simulator(world), address, tls, allowed, registration } = self;
        let sender = |nf_type| {
            let mut config = SenderConfig::new(nf_type, Retry::attempts(3));
            (config.allow, config.tls) = (Some(allowed.clone()), tls.clone().unwrap_or_default());
            Sender::new(config).map(Arc::new)
        };
        let scheme = if tls.is_some() { "https" } else { "http" };
        let routes = Routes {
            scheme,
            activity: world.activity.clone(),
            udm: Udm::new(world.clone(), sender("UDM")?),
            amfs: Amfs::new(&world, sender("AMF")?, sender("LMF")?),
        };
        // Nothing limits the total memory of request bodies here, so limit the number of requests in flight.
        let listener = Listener::start(address, tls.as_ref(), Limits::new().max_in_flight(1024), routes)?;
        let registrations = match &registration {
            Some(settings) => register(settings, &world.scenario, listener.local_addr(), tls.as_ref())?,
            None => Vec::new(),
        };
        let settle = async {
            for registration in &registrations {
                registration.settled().await;
            }
        };
        let _ = tokio::time::timeout(MAX_REGISTRATION_WAIT, settle).await;
        Ok(SandboxCore { api_root: format!("{scheme}://{}", listener.local_addr()), listener, registrations })
    }
}

impl fmt::Debug for SandboxCore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SandboxCore").field("api_root", &self.api_root).finish_non_exhaustive()
    }
}
