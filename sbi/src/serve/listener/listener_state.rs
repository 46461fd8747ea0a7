//! What all the connections of one listener share.

use tokio_rustls::TlsAcceptor;
use tokio_util::sync::CancellationToken;

use super::stream_limits::StreamLimits;
use crate::Limits;
use crate::telemetry::LogLimit;

pub(super) struct ListenerState<H> {
    pub handler: H,
    pub limits: Limits,
    pub tls: Option<TlsAcceptor>,
    /// Cancelled when the listener stops.
    pub stop: CancellationToken,
    pub stream_limits: StreamLimits,
    /// Limits the log lines about failed TLS handshakes.
    pub handshake_log: LogLimit,
    /// Limits the log lines about HTTP/2 protocol errors.
    pub protocol_log: LogLimit,
}
