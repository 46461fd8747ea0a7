//! The SDK as a consumer of an NRF's services (TS 29.510).
//!
//! | Module | Job | Feature |
//! |---|---|---|
//! | `tokens` | Fetches access tokens | |
//! | `order` | Remembers which of several NRFs to ask first | |
//! | `registration` | Registers our profile, and sends heartbeats | `nrf` |
//! | `discovery` | Searches for GMLCs, and caches the result | `nrf` |
//! | `client` | The settings and the sender with which those two reach an NRF | `nrf` |
//! | `scopes` | The operations' own OAuth2 scopes, which those two write and read in profiles | `nrf` |

#[cfg(feature = "nrf")]
mod client;
#[cfg(feature = "nrf")]
mod discovery;
mod order;
#[cfg(feature = "nrf")]
mod registration;
#[cfg(feature = "nrf")]
mod scopes;
mod tokens;

#[cfg(feature = "nrf")]
pub use discovery::{DiscoveredGmlc, Discovery, DiscoveryCache, ProducerDirectory, ProducerSearch, ReceiverDirectory};
#[cfg(feature = "nrf")]
pub use registration::{Registration, RegistrationHandle, RegistrationState};
pub use tokens::{Nrf, Readiness};

/// The custom service under which a consumer registers its receiver, unless its binding names one. The profile itself has
/// no place for a port or a prefix.
#[cfg(feature = "nrf")]
const CALLBACK_SERVICE: &str = "ngmlc-loc-callback";
