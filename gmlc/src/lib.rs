//! A working GMLC. It serves Ngmlc_Location, asks the UDM about privacy and the serving AMF, calls Namf_Location, and relays
//! the reports. `ngmlc serve` runs it, and it is built on the SDK's public API alone, so it is also an example to learn from.
//!
//! ```
//! # #[tokio::main(flavor = "current_thread")]
//! # async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! use ngmlc_client::Client;
//! use ngmlc_client::types::{ExternalClientType, InputData, Supi};
//! use ngmlc_gmlc::{Config, RunningGmlc};
//!
//! // The sandbox plays the UDM and the AMF.
//! let sandbox = ngmlc_sandbox::Sandbox::start().await?;
//! let core = sandbox.core().start().await?;
//! let config = Config::default().listen(([127, 0, 0, 1], 0)).udm(core.api_root()).amf(core.api_root());
//! let gmlc = RunningGmlc::start(config).await?;
//!
//! let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
//! let response = Client::builder(gmlc.api_root()).build()?.provide_location(&request).await?;
//! assert!(response.location_estimate.is_some());
//! # Ok(())
//! # }
//! ```
//!
//! # Source layout
//!
//! *North* is the side of the callers, such as a NEF. *South* is that of the UDM, the AMF, the LMF and a visited GMLC.
//!
//! ```text
//! request ─▶ callers ─▶ privacy ─▶ south: UDM, then AMF ─▶ privacy's gate ─▶ quality ─▶ response
//! report from the south ─▶ state: its session ─▶ privacy's gate ─▶ quality ─▶ notification
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `running` | [`RunningGmlc`]: starts, reloads and stops it all |
//! | `handlers` | Connects the server's operations and callbacks to the procedures |
//! | `procedures` | What the GMLC does for each request, callback and timer. **Start here** |
//! | `service` | What all procedures share |
//! | `callers` | Who the caller is, and what it may claim |
//! | `privacy` | The decision, and the one gate through which every location leaves |
//! | `south` | The calls to the UDM, the AMF and other GMLCs, and what their errors mean |
//! | `convert` | The maps between the messages of the APIs |
//! | `quality` | Whether a location is as accurate as was asked |
//! | `state` | Sessions, subscriptions and emergency calls, in memory or in PostgreSQL |
//! | `cells` | The cell table |
//! | `config`, `text` | [`Config`] and its file, and the encodings that files may have |
//! | `audit` | The log of decisions |

mod audit;
mod callers;
mod cells;
mod config;
mod convert;
mod handlers;
mod privacy;
mod procedures;
mod quality;
mod running;
mod service;
mod south;
mod state;
mod text;

pub use config::{Config, ConfigError};
pub use running::RunningGmlc;
