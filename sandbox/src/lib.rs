//! A simulated GMLC to develop and test against. It computes its responses from UEs that move along routes through
//! cells.
//!
//! ```
//! # #[tokio::main(flavor = "current_thread")]
//! # async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let sandbox = ngmlc_sandbox::Sandbox::start().await?;
//! let api_root = sandbox.api_root(); // For your client. The sandbox stops when it is dropped.
//! # assert!(api_root.starts_with("http://127.0.0.1:"));
//! # Ok(())
//! # }
//! ```
//!
//! | Type | What it is |
//! |---|---|
//! | [`Sandbox`] | The simulator behind its own server, on a free loopback port. Start here |
//! | [`Scenario`] | The cells, UEs and groups to simulate, from TOML |
//! | [`Simulator`] | The [`Gmlc`](ngmlc_server::Gmlc) itself, for a server with TLS, tokens or another address |
//! | [`SandboxMap`] | A live web page of the UEs, sessions, requests and notifications |
//! | [`SandboxCore`] | The same world as a UDM, an AMF and an LMF, for testing a GMLC |
//! | [`SandboxNrf`] | A small NRF, which also issues access tokens |
//!
//! With the feature `store`, several replicas of a simulator can share their sessions through PostgreSQL.
//!
//! # Source layout
//!
//! | Module | What it holds |
//! |---|---|
//! | `world` | The simulated world: the scenario, the clock, motion, and the location data that follow from them |
//! | `service` | The GMLC service on top of it: the operations, sessions and subscriptions |
//! | `simulator`, `sandbox` | The public types that wrap the service |
//! | `activity` | A log of recent requests and notifications, and the list of open sessions |
//! | `map` | The web page, which shows the world and that log |
//! | `core` | The UDM, the AMF and the LMF, on top of the service |
//! | `nrf` | The NRF, which uses none of the above |
//! | `responses` | What the HTTP handlers of those two share |
//! | `property_test` | A seeded test that checks responses and reports against the world |

mod activity;
mod core;
mod map;
mod nrf;
#[cfg(test)]
mod property_test;
mod responses;
mod sandbox;
mod service;
mod simulator;
mod world;

pub use self::core::{SandboxCore, SandboxCoreBuilder};
pub use map::SandboxMap;
pub use nrf::SandboxNrf;
pub use sandbox::Sandbox;
pub use simulator::Simulator;
pub use world::motion::Position;
pub use world::scenario::{Scenario, ScenarioError};

/// Runs the examples of the guides as doctests. They are here because this crate depends on every crate that they use.
#[cfg(doctest)]
mod guides {
    #[doc = include_str!("../../docs/nef.md")]
    mod nef {}
    #[doc = include_str!("../../docs/gmlc.md")]
    mod gmlc {}
    #[doc = include_str!("../../docs/southbound.md")]
    mod southbound {}
    #[doc = include_str!("../../docs/sandbox.md")]
    mod sandbox {}
    #[doc = include_str!("../../docs/operating.md")]
    mod operating {}
    #[doc = include_str!("../../docs/core.md")]
    mod core {}
    #[doc = include_str!("../../docs/store.md")]
    mod store {}
    #[doc = include_str!("../../docs/messages.md")]
    mod messages {}
    #[doc = include_str!("../../docs/ngap.md")]
    mod ngap {}
}
