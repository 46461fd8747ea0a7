//! The simulated world as a UDM, an AMF and an LMF, for a GMLC to call.
//!
//! | Module | What it does |
//! |---|---|
//! | `server` | The public [`SandboxCore`] and its builder |
//! | `routes` | Dispatches HTTP requests, and records them in the activity log |
//! | `udm` | Serves identities, privacy data and the serving AMF, and announces changes of privacy |
//! | `amf` | Turns a request into one of Ngmlc_Location, which the simulator's own service works out |
//! | `reports` | Posts a session's reports as the AMF and the LMF do |
//! | `profiles` | The identities of these functions, and their registration with an NRF |
//! | `recast` | Converts between the messages of two APIs |

mod amf;
mod profiles;
mod recast;
mod reports;
mod routes;
mod server;
mod udm;

pub use server::{SandboxCore, SandboxCoreBuilder};
