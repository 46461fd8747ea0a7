//! Sets up an accepted connection: performs the TLS handshake, detects the HTTP version, and then serves or rejects it.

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

/// Rejects an HTTP/2 connection: an empty SETTINGS frame, then a GOAWAY with NO_ERROR and a last stream id of 0, which
/// says that no request was processed.
const GOAWAY: &[u8] = b"\0\0\0\x04\0\0\0\0\0\0\0\x08\x07\0\0\0\0\0\0\0\0\0\0\0\0\0";
/// Rejects an HTTP/1.1 connection.
const UNAVAILABLE: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 1\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

/// What the accept loop has decided to do with a connection.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Disposition {
    Serve,
    /// The listener is full. The connection is set up only far enough to signal that in the caller's protocol.
    Reject,
}

struct ConnectionSetup<H> {
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    peer: SocketAddr,
    disposition: Disposition,
}

/// The task of one connection, from `accept` to its close.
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
    // Each branch is boxed, so that the task of a plain connection is not as large as one that holds TLS state.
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
        // Wait for the first bytes, so that a connection that sends nothing, such as a TCP health check, is not
        // reported as a failed handshake.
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

    /// Detects the HTTP version, and serves or rejects the connection. With TLS, `stream` is the decrypted stream.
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
            // The caller has not shown its protocol yet, but its first request may be on the way. GOAWAY lets an HTTP/2
            // caller know that it can safely retry that request elsewhere.
            None if is_rejected || self.listener.stop.is_cancelled() => write_and_close(stream, GOAWAY).await,
            None | Some(Err(_)) => {}
        }
    }

    fn report_handshake_failure(&self, failure: &HandshakeFailure) {
        telemetry::count(telemetry::HANDSHAKES_FAILED, failure.cause);
        if let Some(unlogged) = self.listener.handshake_log.try_log() {
            tracing::warn!(peer = %self.peer, unlogged, "a TLS handshake failed: {failure}");
        }
    }
}

async fn write_and_close(mut stream: impl Transport, bytes: &[u8]) {
    let close = async {
        stream.write_all(bytes).await?;
        stream.shutdown().await
    };
    // The connection is dropped next, whether or not this succeeds.
    let _ = tokio::time::timeout(CLOSE_TIMEOUT, close).await;
}
