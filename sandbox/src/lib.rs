//! A simulated GMLC to develop and test against. It works its answers out from UEs that move along routes through cells.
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
//! | Where | What |
//! |---|---|
//! | [`Sandbox`] | The simulator on a free loopback port |
//! | [`SandboxMap`] | A live page of what it does |
//! | [`SandboxNrf`] | A small NRF, which also issues tokens |
//! | [`Scenario`] | Its cells, UEs and groups, from TOML |
//! | [`Simulator`] | The [`Gmlc`](ngmlc_server::Gmlc) itself, for a server with TLS, tokens, another address or, with the feature `store`, replicas |

mod activity;
mod map;
mod nrf;
#[cfg(test)]
mod property_test;
mod sandbox;
mod service;
mod simulator;
mod world;

pub use map::SandboxMap;
pub use nrf::SandboxNrf;
pub use sandbox::Sandbox;
pub use simulator::Simulator;
pub use world::motion::Position;
pub use world::scenario::{Scenario, ScenarioError};

/// The guides' examples are compiled and run here, where every crate that they use is at hand.
#[cfg(doctest)]
mod guides {
    #[doc = include_str!("../../docs/nef.md")]
    mod nef {}
    #[doc = include_str!("../../docs/gmlc.md")]
    mod gmlc {}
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
