//! The live map: a web page, and the JSON that it polls.
//!
//! `guard` checks where a request comes from, `routes` dispatches it, and `views` builds the JSON. The files in `page/`
//! are compiled in.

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

/// A web page that shows a simulator's world, sessions, requests and notifications as they happen. Dropping it stops
/// it.
///
/// It requires no token, and shows callback URIs: whoever can reach its address sees all of that.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// let map = sandbox.map("127.0.0.1:0".parse()?).await?;
/// println!("open {} in a browser", map.url());
/// # Ok(())
/// # }
/// ```
#[must_use = "dropping a map stops it"]
pub struct SandboxMap(Listener);

impl SandboxMap {
    /// Serves the page over plain HTTP. `api_root` is the simulator's apiRoot, which the page puts in the commands that
    /// it suggests.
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

    /// The URL to open in a browser.
    pub fn url(&self) -> String {
        format!("http://{}/", self.0.local_addr())
    }
}

impl fmt::Debug for SandboxMap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SandboxMap").field(&self.0.local_addr()).finish()
    }
}
