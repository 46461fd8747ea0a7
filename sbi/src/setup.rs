//! How setting up fails.

use std::fmt;

/// Why a client, a server, a notifier or a receiver could not be set up. The message names the setting.
pub struct SetupError(String);

impl SetupError {
    /// For a setting of something that is built on the SDK.
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// Appends an error, and each of its sources.
    #[doc(hidden)]
    pub fn because(what: impl fmt::Display, error: &dyn std::error::Error) -> Self {
        let causes = std::iter::successors(error.source(), |cause| cause.source());
        Self(causes.fold(format!("{what}: {error}"), |text, cause| format!("{text}: {cause}")))
    }
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SetupError: {}", self.0)
    }
}

impl std::error::Error for SetupError {}
