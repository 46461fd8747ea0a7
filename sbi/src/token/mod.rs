//! OAuth2 access tokens (TS 29.500 clause 6.7.3, TS 29.510 clause 5.4.2, TS 33.501 clause 13.4.1).

mod cache;
mod claims;
mod source;
#[cfg(feature = "verify")]
mod verify;

pub use cache::Tokens;
pub use claims::Claims;
pub use source::{Token, TokenSource};
#[cfg(feature = "verify")]
pub use verify::Authorization;
