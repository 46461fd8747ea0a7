//! A small NRF, so that discovery and OAuth2 can be tried without a core.
//!
//! `routes` turns requests into calls of the `registry`, its `subscriptions`, and the `issuer` of tokens.

mod issuer;
mod patch;
mod profile;
mod registry;
mod routes;
mod subscriptions;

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

/// A small NRF: it takes registrations, heartbeats and status subscriptions, answers searches, and issues access tokens.
/// Dropping it stops it.
///
/// It is for tests. It gives a token to whoever asks, demands none itself, and notifies only loopback addresses.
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
        // It has no budget for bodies, so the streams that can bring one are few.
        let limits = Limits::new().max_in_flight(256).max_connections(1024);
        let listener = Listener::start(address, tls, limits, Routes(state.clone()))?;
        Ok(Self { api_root: format!("{}://{}", state.scheme, listener.local_addr()), listener, state })
    }

    /// For registering, discovering and getting tokens.
    pub fn api_root(&self) -> String {
        self.api_root.clone()
    }

    /// The key that its tokens are checked with, in PEM, for [`Authorization::new`](ngmlc_server::Authorization::new). Each
    /// start makes a new one.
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
