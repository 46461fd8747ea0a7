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
    pub stop: CancellationToken,
    pub stream_limits: StreamLimits,
    pub handshake_log: LogLimit,
    pub protocol_log: LogLimit,
}
