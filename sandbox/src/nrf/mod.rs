//! A small NRF, so that discovery and OAuth2 can be tried without a core.
//!
//! | Module | What it does |
//! |---|---|
//! | `routes` | Dispatches HTTP requests to the next four modules |
//! | `registry` | Holds the NF profiles |
//! | `search` | Finds the profiles that a discovery request asks for |
//! | `subscriptions` | Holds the status subscriptions, and notifies them |
//! | `issuer` | Issues access tokens |
//! | `subscriber`, `changes` | Decide which notification one subscriber gets, and which changes it monitors |
//! | `access` | Decides which services a requester may use |
//! | `view` | Reduces a profile to what a requester may see |
//! | `patch`, `etag`, `profile` | Apply a JSON Patch, compute entity tags, and read a profile's services and ids |
//!
//! All state is in memory, and bounded. No timer runs: expired profiles and subscriptions are removed when their list
//! is next used.

mod access;
mod changes;
mod etag;
mod issuer;
mod patch;
mod profile;
mod registry;
mod routes;
mod search;
mod subscriber;
mod subscriptions;
mod view;

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::nrf::NfProfile;
use ngmlc_sbi::plumbing::{Identity, Listener};
use ngmlc_server::{Limits, SetupError, Tls};
use parking_lot::Mutex;

use issuer::Issuer;
use registry::Registry;
use routes::{NrfState, Routes};
use subscriptions::Subscriptions;

/// A small NRF for tests. It accepts registrations, heartbeats and status subscriptions, serves discovery, and issues
/// access tokens. Dropping it stops it.
///
/// It applies the authorization attributes of each profile, such as `allowedNfTypes`, but believes what a requester
/// says about itself. It requires no token for its own services, and notifies only loopback addresses.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use ngmlc_client::Client;
/// use ngmlc_sandbox::{Sandbox, SandboxNrf, Scenario};
///
/// let nrf = SandboxNrf::start().await?;
/// let gmlc = Sandbox::start_in(&nrf, Scenario::built_in(), 1.0).await?;
/// assert_eq!(nrf.profiles().len(), 1);
///
/// let client = Client::discover(nrf.api_root()).build()?;
/// assert_eq!(client.discovered().await?[0].api_roots, [gmlc.api_root()]);
/// # Ok(())
/// # }
/// ```
#[must_use = "dropping an NRF stops it"]
pub struct SandboxNrf {
    listener: Listener,
    api_root: String,
    state: Arc<NrfState>,
}

impl SandboxNrf {
    /// Starts it on a free port of `127.0.0.1`.
    pub async fn start() -> Result<Self, SetupError> {
        Self::start_on(([127, 0, 0, 1], 0).into(), None).await
    }

    /// Starts it on this address, with TLS or without.
    pub async fn start_on(address: SocketAddr, tls: Option<&Tls>) -> Result<Self, SetupError> {
        let state = Arc::new(NrfState {
            scheme: if tls.is_some() { "https" } else { "http" },
            issuer: Issuer::new(Identity::new("NRF").instance_id)?,
            registry: Mutex::new(Registry::new(Subscriptions::new(tls)?)),
        });
        // Nothing limits the total memory of request bodies here, so limit the number of requests in flight.
        let limits = Limits::new().max_in_flight(256).max_connections(1024);
        let listener = Listener::start(address, tls, limits, Routes(state.clone()))?;
        Ok(Self { api_root: format!("{}://{}", state.scheme, listener.local_addr()), listener, state })
    }

    /// The apiRoot at which to register, discover and request tokens.
    pub fn api_root(&self) -> String {
        self.api_root.clone()
    }

    /// The key that verifies its tokens, in PEM, for [`Authorization::new`](ngmlc_server::Authorization::new). Each
    /// start generates a new one.
    pub fn public_key(&self) -> &str {
        &self.state.issuer.public_key
    }

    /// The profiles that are registered.
    pub fn profiles(&self) -> Vec<NfProfile> {
        self.state.registry.lock().profiles().cloned().collect()
    }

    /// Stops listening, and gives open requests at most `grace` to finish.
    pub async fn shutdown(self, grace: Duration) {
        self.listener.shutdown(grace, || ()).await;
    }
}

impl fmt::Debug for SandboxNrf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SandboxNrf").field("api_root", &self.api_root).finish_non_exhaustive()
    }
}
