//! What the SDK asks of an NRF.

mod tokens;

pub use tokens::Nrf;
