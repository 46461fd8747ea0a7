//! A token, and where a client gets one.

use std::fmt;
use std::time::Duration;

use crate::BoxError;

/// An OAuth2 access token, as a [`TokenSource`] returns it. Its `Debug` output leaves out the secret.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_sbi::Token;
///
/// # let access_token = String::from("2YotnFZFEjr1zCsicMWpAA");
/// // `access_token` and `expires_in` come from the authorization server's response.
/// let token = Token::new(&access_token).expires_in(Duration::from_secs(3600));
/// assert!(!format!("{token:?}").contains(&access_token));
/// ```
#[derive(Clone)]
#[doc(alias("AccessToken", "bearer"))]
pub struct Token {
    pub(super) secret: String,
    pub(super) lifetime: Option<Duration>,
}

impl Token {
    /// A token that is used until the time in its `exp` claim or, if it is not a JWT, until a server rejects it.
    pub fn new(secret: impl Into<String>) -> Self {
        Self { secret: secret.into(), lifetime: None }
    }

    /// Sets the token's lifetime, which counts from when it was requested. This overrides an `exp` claim.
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

/// Supplies a client's access tokens, if they do not come from an [`Nrf`](crate::Nrf). Pass it to
/// `ClientBuilder::token_source`.
///
/// A source only fetches. The client caches each token, renews it early, and lets concurrent calls share one fetch.
///
/// ```
/// use std::path::PathBuf;
///
/// use ngmlc_sbi::{BoxError, Token, TokenSource};
///
/// /// Reads the token that a sidecar keeps up to date in a file.
/// struct TokenFile(PathBuf);
///
/// impl TokenSource for TokenFile {
///     async fn fetch(&self, _scope: &str) -> Result<Token, BoxError> {
///         let path = self.0.clone();
///         let text = tokio::task::spawn_blocking(move || std::fs::read_to_string(path)).await??;
///         Ok(Token::new(text.trim()))
///     }
/// }
///
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), BoxError> {
/// # let path = std::env::temp_dir().join(format!("ngmlc-token-{}", uuid::Uuid::new_v4()));
/// # std::fs::write(&path, "2YotnFZFEjr1zCsicMWpAA")?;
/// let source = TokenFile(path);
/// let token = source.fetch("ngmlc-loc").await?;
/// # std::fs::remove_file(&source.0)?;
/// # Ok(())
/// # }
/// ```
pub trait TokenSource: Send + Sync + 'static {
    /// Fetches a new token for `scope`, a list of names separated by spaces. The client gives up after ten seconds.
    fn fetch(&self, scope: &str) -> impl Future<Output = Result<Token, BoxError>> + Send;
}

/// Always the same token.
impl TokenSource for Token {
    async fn fetch(&self, _: &str) -> Result<Token, BoxError> {
        Ok(self.clone())
    }
}
