//! TLS: our own certificates, the peer's, and why a handshake failed.

mod failure;
mod material;
mod peer;
mod settings;

pub(crate) use failure::HandshakeFailure;
pub use peer::PeerCertificate;
pub use settings::{Tls, TlsBuilder, server_config};
