//! A token, and where a client gets one.

use std::fmt;
use std::time::Duration;

use crate::BoxError;

/// An access token. Its `Debug` does not show it.
#[derive(Clone)]
pub struct Token {
    pub(super) secret: String,
    pub(super) lifetime: Option<Duration>,
}

impl Token {
    /// A token that lasts until the `exp` in it or, if it is no JWT, until a server refuses it.
    pub fn new(secret: impl Into<String>) -> Self {
        Self { secret: secret.into(), lifetime: None }
    }

    /// Says how long it lasts from now.
    #[must_use]
    pub fn expires_in(self, lifetime: Duration) -> Self {
        Self { lifetime: Some(lifetime), ..self }
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token").field("lifetime", &self.lifetime).finish_non_exhaustive()
    }
}

/// Where a client gets its tokens, if not from an [`Nrf`](crate::Nrf).
///
/// The client caches what it gets, renews it early, and lets concurrent calls share one fetch. A source only fetches.
pub trait TokenSource: Send + Sync + 'static {
    /// Gets a new token for a scope: names parted by spaces. It is given ten seconds.
    fn fetch(&self, scope: &str) -> impl Future<Output = Result<Token, BoxError>> + Send;
}

/// Always the same token.
impl TokenSource for Token {
    async fn fetch(&self, _: &str) -> Result<Token, BoxError> {
        Ok(self.clone())
    }
}
