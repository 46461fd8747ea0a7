//! Registering with NRFs (TS 29.510 clauses 5.2.2.2 to 5.2.2.4).
//!
//! | Module | Job |
//! |---|---|
//! | `settings` | [`Registration`], the builder |
//! | `profile` | Builds our NF profile, and fills in its addresses |
//! | `heartbeat` | One task for each NRF, which registers, sends heartbeats and deregisters |
//! | `handle` | [`RegistrationHandle`], which starts those tasks, shows their state and stops them |

mod handle;
mod heartbeat;
mod profile;
mod settings;

pub use handle::RegistrationHandle;
pub use heartbeat::RegistrationState;
pub use settings::Registration;
