//! How setting up fails.

use std::error::Error;
use std::fmt;
use std::panic::AssertUnwindSafe;

/// Why a client, a server, a notifier or a receiver could not be set up.
///
/// The message names the setting and includes the cause. If the cause was another error, that is also the
/// [`source`](Error::source), so that a program can tell one cause from another.
///
/// ```
/// # use ngmlc_sbi::AllowList;
/// let error = "10.0.0.0/33".parse::<AllowList>().unwrap_err();
/// assert!(error.to_string().contains("neither an IP address nor a network"));
/// ```
pub struct SetupError {
    message: String,
    /// The type was released as unwind safe. That still holds, because the source is only ever read.
    source: Option<AssertUnwindSafe<Box<dyn Error + Send + Sync>>>,
}

impl SetupError {
    /// For a setting of something that is built on the SDK.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), source: None }
    }

    /// Keeps `error` as the source, and appends it and each of its own sources to the message.
    #[doc(hidden)]
    pub fn because(what: impl fmt::Display, error: impl Error + Send + Sync + 'static) -> Self {
        let causes = std::iter::successors(error.source(), |cause| (*cause).source());
        let message = causes.fold(format!("{what}: {error}"), |text, cause| format!("{text}: {cause}"));
        Self { message, source: Some(AssertUnwindSafe(Box::new(error))) }
    }
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl fmt::Debug for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SetupError: {}", self.message)
    }
}

impl Error for SetupError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&*self.source.as_ref()?.0)
    }
}
