//! A connection's opening: TLS, and which HTTP it speaks.

use std::net::SocketAddr;
use std::sync::Arc;

use tokio::io::AsyncWriteExt;
use tokio::net::TcpStream;

use super::activity::Activity;
use super::handler::Handler;
use super::lingering_close::{CLOSE_TIMEOUT, LingeringClose};
use super::listener_state::ListenerState;
use super::sniffer::{Protocol, ProtocolSniffer};
use super::transport::Transport;
use super::{http1, http2};
use crate::serve::context::ConnectionInfo;
use crate::tls::HandshakeFailure;
use crate::{PeerCertificate, telemetry};

/// An empty SETTINGS frame, and a GOAWAY with NO_ERROR that says that no stream was processed.
const GOAWAY: &[u8] = b"\0\0\0\x04\0\0\0\0\0\0\0\x08\x07\0\0\0\0\0\0\0\0\0\0\0\0\0";
const UNAVAILABLE: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 1\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Disposition {
    Serve,
    Reject,
}

struct ConnectionSetup<H> {
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    peer: SocketAddr,
    disposition: Disposition,
}

pub(super) async fn run<H: Handler>(
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    stream: TcpStream,
    peer: SocketAddr,
    disposition: Disposition,
) {
    let _ = stream.set_nodelay(true); // Fails only on a connection that is already gone.
    let setup = ConnectionSetup { listener, activity, peer, disposition };
    let stream = LingeringClose::new(stream, setup.listener.limits.write_timeout);
    // Boxed, so that a plain connection does not pay for the state of TLS.
    match setup.listener.tls.clone() {
        Some(tls) => Box::pin(setup.accept_tls(tls, stream)).await,
        None => Box::pin(setup.serve_http(stream, None)).await,
    }
}

impl<H: Handler> ConnectionSetup<H> {
    async fn run_step<T>(&self, step: impl Future<Output = T>) -> Option<T> {
        self.activity.run_setup_step(self.listener.limits.idle_timeout, step).await
    }

    async fn accept_tls(self, tls: tokio_rustls::TlsAcceptor, stream: LingeringClose) {
        let mut stream = ProtocolSniffer::new(stream);
        // A connection that never speaks, such as a health check, has not failed a handshake.
        let Some(Ok(_)) = self.run_step(stream.detect_protocol()).await else { return };
        match self.run_step(tls.accept(stream).into_fallible()).await {
            Some(Ok(stream)) => {
                let chain = stream.get_ref().1.peer_certificates();
                let certificate = chain.and_then(<[_]>::first).map(|der| PeerCertificate::from_der(der.to_vec()));
                self.serve_http(stream, certificate).await;
            }
            Some(Err((error, stream))) => {
                self.report_handshake_failure(&HandshakeFailure::of_caller(&error));
                // Closing at once would reset the connection, and the caller might never read the alert.
                write_and_close(stream, b"").await;
            }
            None => {
                self.report_handshake_failure(&HandshakeFailure::new("timeout", "the caller did not finish it in time"))
            }
        }
    }

    async fn serve_http(self, stream: impl Transport, certificate: Option<PeerCertificate>) {
        let mut stream = ProtocolSniffer::new(stream);
        let caller = ConnectionInfo { address: Some(self.peer), certificate };
        let is_rejected = self.disposition == Disposition::Reject;
        match self.run_step(stream.detect_protocol()).await {
            Some(Ok(Protocol::Http2)) if is_rejected => write_and_close(stream, GOAWAY).await,
            Some(Ok(_)) if is_rejected => write_and_close(stream, UNAVAILABLE).await,
            Some(Ok(Protocol::Http2)) => http2::serve(self.listener, self.activity, stream, caller).await,
            Some(Ok(protocol)) => {
                if protocol == Protocol::Tls {
                    self.report_handshake_failure(&HandshakeFailure::new(
                        "scheme",
                        "the caller speaks TLS, and this port is plain http://",
                    ));
                }
                http1::serve(self.listener, self.activity, stream, caller).await;
            }
            // Its first request may be on the way, and must be known to be safe to send elsewhere.
            None if is_rejected || self.listener.stop.is_cancelled() => write_and_close(stream, GOAWAY).await,
            None | Some(Err(_)) => {}
        }
    }

    fn report_handshake_failure(&self, failure: &HandshakeFailure) {
        telemetry::count(telemetry::HANDSHAKES_FAILED, failure.cause);
        if let Some(unlogged) = self.listener.handshake_log.admit() {
            tracing::warn!(peer = %self.peer, unlogged, "a TLS handshake failed: {failure}");
        }
    }
}

async fn write_and_close(mut stream: impl Transport, bytes: &[u8]) {
    let close = async {
        stream.write_all(bytes).await?;
        stream.shutdown().await
    };
    let _ = tokio::time::timeout(CLOSE_TIMEOUT, close).await; // There is nobody left to tell.
}
