//! What the SDK asks of an NRF: `tokens`, and with the feature `nrf` `registration` and `discovery`, each over a `link`.

#[cfg(feature = "nrf")]
mod client;
#[cfg(feature = "nrf")]
mod discovery;
mod order;
#[cfg(feature = "nrf")]
mod registration;
mod tokens;

#[cfg(feature = "nrf")]
pub use discovery::{DiscoveredGmlc, Discovery, DiscoveryCache};
#[cfg(feature = "nrf")]
pub use registration::{Registration, RegistrationHandle, RegistrationState};
pub use tokens::{Nrf, Readiness};
