//! The configuration. It is parsed at once, may then be changed by setters, and is checked as a whole when it is used.
//!
//! | Module | Job |
//! |---|---|
//! | `public` | The public [`Config`] |
//! | `file`, `values` | The keys of the TOML file, and the kinds of their values |
//! | `source`, `error` | Parses the text, and finds the line of a mistake |
//! | `rules` | The rules between keys |
//! | `load` | Reads the files that it names |
//! | `settings` | The result, as the rest of the crate uses it |

mod error;
pub(crate) mod file;
mod load;
mod public;
mod rules;
mod settings;
mod source;
#[cfg(test)]
mod tests;
mod values;

pub use error::ConfigError;
pub use public::Config;
pub(crate) use public::EmergencyHook;
pub(crate) use rules::is_regulatory;
pub(crate) use settings::Settings;
