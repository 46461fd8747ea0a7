//! What all the connections of one listener share.

use http::{Request, Response};
use tokio_rustls::TlsAcceptor;
use tokio_util::sync::CancellationToken;

use super::incoming::Incoming;
use super::stream_limits::StreamLimits;
use crate::Limits;
use crate::serve::context::ConnectionInfo;
use crate::serve::outgoing::Outgoing;
use crate::telemetry::LogLimit;

/// Answers the requests of a listener.
pub trait Handler: Send + Sync + 'static {
    /// Answers one.
    fn handle(
        &self,
        request: Request<Incoming>,
        caller: ConnectionInfo,
    ) -> impl Future<Output = Response<Outgoing>> + Send;
}

pub(super) struct ListenerState<H> {
    pub handler: H,
    pub limits: Limits,
    pub tls: Option<TlsAcceptor>,
    pub stop: CancellationToken,
    pub stream_limits: StreamLimits,
    pub handshake_log: LogLimit,
    pub protocol_log: LogLimit,
}
