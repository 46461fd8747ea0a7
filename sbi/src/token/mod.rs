//! OAuth2 access tokens (TS 29.500 clause 6.7.3, TS 29.510 clause 5.4.2, TS 33.501 clause 13.4.1).

#[cfg(feature = "verify")]
mod authorization;
mod cache;
mod claims;
#[cfg(feature = "verify")]
mod grant;
#[cfg(feature = "verify")]
mod keys;
#[cfg(feature = "verify")]
mod rejection;
#[cfg(feature = "verify")]
mod signature;
mod source;

#[cfg(feature = "verify")]
pub(crate) use authorization::AuthRequest;
#[cfg(feature = "verify")]
pub use authorization::Authorization;
pub(crate) use cache::Scope;
pub use cache::Tokens;
pub use claims::Claims;
pub use source::{Token, TokenSource};
