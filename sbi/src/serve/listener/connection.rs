//! A connection's opening: TLS, and which HTTP it speaks.

use std::net::SocketAddr;
use std::sync::Arc;

use tokio::io::AsyncWriteExt;
use tokio::net::TcpStream;

use super::activity::Activity;
use super::host::{Handler, Host};
use super::lingering::{CLOSING_TIME, Lingering};
use super::preface::{Prefaced, Protocol, Transport};
use super::{http1, http2};
use crate::serve::context::ConnectionInfo;
use crate::tls::HandshakeFailure;
use crate::{PeerCertificate, telemetry};

/// An empty SETTINGS frame, and a GOAWAY with NO_ERROR that says that no stream was processed.
const GOAWAY: &[u8] = b"\0\0\0\x04\0\0\0\0\0\0\0\x08\x07\0\0\0\0\0\0\0\0\0\0\0\0\0";
const UNAVAILABLE: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 1\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Welcome {
    Serve,
    TurnAway,
}

struct Opening<H> {
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    peer: SocketAddr,
    welcome: Welcome,
}

pub(super) async fn run<H: Handler>(
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    stream: TcpStream,
    peer: SocketAddr,
    welcome: Welcome,
) {
    let _ = stream.set_nodelay(true); // Fails only on a connection that is already gone.
    let opening = Opening { host, activity, peer, welcome };
    let stream = Lingering::new(stream, opening.host.limits.write_timeout);
    // Boxed, so that a plain connection does not pay for the state of TLS.
    match opening.host.tls.clone() {
        Some(tls) => Box::pin(opening.shake_hands(tls, stream)).await,
        None => Box::pin(opening.converse(stream, None)).await,
    }
}

impl<H: Handler> Opening<H> {
    async fn step<T>(&self, step: impl Future<Output = T>) -> Option<T> {
        self.activity.opening(self.host.limits.idle_timeout, step).await
    }

    async fn shake_hands(self, tls: tokio_rustls::TlsAcceptor, stream: Lingering) {
        let mut stream = Prefaced::new(stream);
        // A connection that never speaks, such as a health check, has not failed a handshake.
        let Some(Ok(_)) = self.step(stream.protocol()).await else { return };
        match self.step(tls.accept(stream).into_fallible()).await {
            Some(Ok(stream)) => {
                let chain = stream.get_ref().1.peer_certificates();
                let certificate = chain.and_then(<[_]>::first).map(|der| PeerCertificate::from_der(der.to_vec()));
                self.converse(stream, certificate).await;
            }
            Some(Err((error, stream))) => {
                self.failed(&HandshakeFailure::of_caller(&error));
                // Closing at once would reset the connection, and the caller might never read the alert.
                say_last(stream, b"").await;
            }
            None => self.failed(&HandshakeFailure::new("timeout", "the caller did not finish it in time")),
        }
    }

    async fn converse(self, stream: impl Transport, certificate: Option<PeerCertificate>) {
        let mut stream = Prefaced::new(stream);
        let caller = ConnectionInfo { address: Some(self.peer), certificate };
        let is_unwelcome = self.welcome == Welcome::TurnAway;
        match self.step(stream.protocol()).await {
            Some(Ok(Protocol::Http2)) if is_unwelcome => say_last(stream, GOAWAY).await,
            Some(Ok(_)) if is_unwelcome => say_last(stream, UNAVAILABLE).await,
            Some(Ok(Protocol::Http2)) => http2::serve(self.host, self.activity, stream, caller).await,
            Some(Ok(protocol)) => {
                if protocol == Protocol::Tls {
                    self.failed(&HandshakeFailure::new(
                        "scheme",
                        "the caller speaks TLS, and this port is plain http://",
                    ));
                }
                http1::serve(self.host, self.activity, stream, caller).await;
            }
            // Its first request may be on the way, and must be known to be safe to send elsewhere.
            None if is_unwelcome || self.host.stop.is_cancelled() => say_last(stream, GOAWAY).await,
            None | Some(Err(_)) => {}
        }
    }

    fn failed(&self, failure: &HandshakeFailure) {
        telemetry::count(telemetry::HANDSHAKES_FAILED, failure.cause);
        if let Some(unlogged) = self.host.handshake_log.admit() {
            tracing::warn!(peer = %self.peer, unlogged, "a TLS handshake failed: {failure}");
        }
    }
}

async fn say_last(mut stream: impl Transport, words: &[u8]) {
    let close = async {
        stream.write_all(words).await?;
        stream.shutdown().await
    };
    let _ = tokio::time::timeout(CLOSING_TIME, close).await; // There is nobody left to tell.
}
