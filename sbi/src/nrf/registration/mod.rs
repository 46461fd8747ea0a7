//! Registering with NRFs (TS 29.510 clauses 5.2.2.2 to 5.2.2.4).
//!
//! The `settings` give a `profile`, and start one `beat` for each NRF. The `handle` watches them.

mod handle;
mod heartbeat;
mod profile;
mod settings;

pub use handle::RegistrationHandle;
pub use heartbeat::RegistrationState;
pub use settings::Registration;
