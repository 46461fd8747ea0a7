//! TLS: our certificates, and why a handshake failed.

mod failure;
mod material;
mod settings;

pub(crate) use failure::HandshakeFailure;
pub use settings::{Tls, TlsBuilder, server_config};
