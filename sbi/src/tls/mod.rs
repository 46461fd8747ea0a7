//! TLS for both the calling and the listening end.
//!
//! | Module | Job |
//! |---|---|
//! | `settings` | [`Tls`] and its builder, and the rustls configurations that use them |
//! | `material` | Parses certificates and private keys |
//! | `failure` | Explains why a handshake failed |

mod failure;
mod material;
mod settings;

pub(crate) use failure::HandshakeFailure;
pub(crate) use material::OwnCertificate;
#[cfg(feature = "verify")]
pub(crate) use material::PROVIDER;
pub use settings::{Tls, TlsBuilder, server_config};
