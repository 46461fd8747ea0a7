//! The live map: a page, and the JSON that it asks for.

mod guard;
mod routes;
mod views;

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;

use ngmlc_sbi::plumbing::Listener;
use ngmlc_server::{Limits, SetupError};
use tokio::sync::Semaphore;

use crate::Simulator;
use routes::Routes;

/// A web page that shows a simulator's world, sessions, requests and notifications as they happen. Dropping it stops it.
///
/// It asks for no token, and shows callback URIs: whoever can reach its address sees all of that.
#[must_use = "dropping a map stops it"]
pub struct SandboxMap(Listener);

impl SandboxMap {
    /// Serves it over plain HTTP. `api_root` is for the commands that the page shows.
    pub async fn start(simulator: &Simulator, address: SocketAddr, api_root: &str) -> Result<Self, SetupError> {
        let routes = Routes {
            simulator: simulator.clone(),
            api_root: api_root.into(),
            is_local: address.ip().to_canonical().is_loopback(),
            run_id: uuid::Uuid::new_v4().to_string(),
            worker: Arc::new(Semaphore::new(1)),
        };
        let limits = Limits::default().max_connections(64).max_streams(8);
        let listener = Listener::start(address, None, limits, routes)?;
        simulator.0.activity.enable();
        Ok(Self(listener))
    }

    /// For a browser.
    pub fn url(&self) -> String {
        format!("http://{}/", self.0.local_addr())
    }
}

impl fmt::Debug for SandboxMap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SandboxMap").field(&self.0.local_addr()).finish()
    }
}
