//! A mistake in the configuration.

use std::fmt;
use std::path::PathBuf;

/// Why a configuration could not be loaded, and where the mistake is.
#[derive(Clone, PartialEq, Eq)]
pub struct ConfigError {
    pub(super) path: Option<PathBuf>,
    pub(super) line: Option<usize>,
    pub(super) key: String,
    pub(super) message: String,
}

impl ConfigError {
    /// The line of the TOML text, from 1, if the mistake is in one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The key, such as `caller[0].types[1]`. Empty if the file cannot be read, or is not TOML.
    pub fn key(&self) -> &str {
        &self.key
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!("line {line}"));
        let path = self.path.as_ref().map(|path| path.display().to_string());
        let parts =
            [path.as_deref().unwrap_or_default(), line.as_deref().unwrap_or_default(), &self.key, &self.message];
        f.write_str(&parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": "))
    }
}

impl fmt::Debug for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConfigError: {self}")
    }
}

impl std::error::Error for ConfigError {}
