//! OAuth2 access tokens and client credentials assertions (TS 29.500 clauses 6.7.3 and 6.7.5, TS 29.510 clause 5.4.2, TS 33.501 clause 13.4.1).
//!
//! | Module | Side | Job |
//! |---|---|---|
//! | `source` | Consumer | [`Token`], and the trait for fetching one |
//! | `cache` | Consumer | Caches tokens, renews them early, and replaces rejected ones |
//! | `assertion_signer` | Consumer | Signs our assertions |
//! | `assertions` | Producer | Verifies a caller's assertion against the trusted authorities |
//! | `authorization` | Producer | The settings, and the checks that each request's token must pass |
//! | `keys`, `jws`, `signature` | Producer | Reads the NRF's public keys, and verifies signatures with them |
//! | `grant`, `claims` | Producer | A token's claims: parsed for the checks, and as a handler sees them |
//! | `rejection` | Producer | The 401 or 403 response for a token that fails a check |
//!
//! The producer's modules need the feature `verify`, except `claims`.

mod assertion_signer;
#[cfg(feature = "verify")]
mod assertions;
#[cfg(feature = "verify")]
mod authorization;
mod cache;
mod claims;
#[cfg(feature = "verify")]
mod grant;
#[cfg(feature = "verify")]
mod jws;
#[cfg(feature = "verify")]
mod keys;
#[cfg(feature = "verify")]
mod rejection;
#[cfg(feature = "verify")]
mod signature;
mod source;

pub use assertion_signer::AssertionSigner;
#[cfg(feature = "verify")]
pub use assertions::Assertions;
#[cfg(feature = "verify")]
pub use authorization::Authorization;
#[cfg(feature = "verify")]
pub(crate) use authorization::{Assertion, AuthRequest};
pub(crate) use cache::Scope;
pub use cache::Tokens;
pub use claims::Claims;
pub(crate) use claims::{lifetime_in, unverified_claims};
pub use source::{Token, TokenSource};
