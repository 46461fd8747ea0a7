//! The configuration.
//!
//! | Module | Job |
//! |---|---|
//! | `public` | The public [`Config`] |
//! | `file`, `values` | The keys of the TOML file, and the kinds of their values |
//! | `load`, `error` | Parses and validates it |
//! | `settings` | The result, as the rest of the crate uses it |

mod error;
pub(crate) mod file;
mod load;
mod public;
mod settings;
#[cfg(test)]
mod tests;
mod values;

pub use error::ConfigError;
pub(crate) use load::is_regulatory;
pub use public::Config;
pub(crate) use public::EmergencyHook;
pub(crate) use settings::Settings;
