//! A hyper server with bounds on its connections, for an end that does not need dropshot.

use std::convert::Infallible;
use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use bytes::Bytes;
use http::{Request, Response};
use http_body_util::Full;
use hyper::body::Incoming;
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use hyper_util::server::conn::auto;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::{JoinHandle, JoinSet};
use tokio_rustls::TlsAcceptor;
use tokio_util::sync::CancellationToken;

use super::Lingering;
use crate::{SetupError, Tls};

const MAX_CONNECTIONS: usize = 4096;
/// How long a connection may take over its TLS handshake, and again until its first request.
pub const OPENING_TIME: Duration = Duration::from_secs(30);
/// At a shutdown, how long a connection that has only just been made gets to begin. hyper would close it with no GOAWAY,
/// and its caller could not tell that its request was not processed.
pub const SETTLING_TIME: Duration = Duration::from_millis(50);
const DRAIN_AFTER_DROP: Duration = Duration::from_secs(5);

/// A running listener. Dropping it stops it, and gives open requests a moment to finish.
#[derive(Debug)]
pub struct Listener {
    address: SocketAddr,
    stop: CancellationToken,
    /// Ends with the connections that are still open.
    accepting: Option<JoinHandle<JoinSet<()>>>,
}

impl Listener {
    /// Listens, and gives each request to `handler`.
    pub async fn start<H, F>(address: SocketAddr, tls: Option<&Tls>, handler: H) -> Result<Self, SetupError>
    where
        H: Fn(Request<Incoming>, SocketAddr) -> F + Clone + Send + Sync + 'static,
        F: Future<Output = Response<Bytes>> + Send + 'static,
    {
        let acceptor =
            tls.map(crate::tls::server_config).transpose()?.map(|config| TlsAcceptor::from(Arc::new(config)));
        let failed = |error: std::io::Error| SetupError::because(format_args!("cannot listen on {address}"), &error);
        let socket = TcpListener::bind(address).await.map_err(failed)?;
        let (address, stop) = (socket.local_addr().map_err(failed)?, CancellationToken::new());
        let stopped = stop.clone();
        let accepting = tokio::spawn(async move {
            let mut connections = JoinSet::new();
            loop {
                tokio::select! {
                    biased;
                    () = stopped.cancelled() => return connections,
                    Some(_) = connections.join_next() => {}
                    accepted = socket.accept(), if connections.len() < MAX_CONNECTIONS => match accepted {
                        Ok((stream, peer)) => drop(connections.spawn(open(stream, peer, acceptor.clone(), handler.clone(), stopped.clone()))),
                        // Out of file descriptors, most likely. Trying again at once would only spin.
                        Err(_) => tokio::time::sleep(Duration::from_millis(50)).await,
                    },
                }
            }
        });
        Ok(Self { address, stop, accepting: Some(accepting) })
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.address
    }

    /// Stops listening, sends GOAWAY, and cuts the connections that are still open after `grace`.
    pub async fn shutdown(mut self, grace: Duration) {
        self.stop.cancel();
        if let Some(accepting) = self.accepting.take() {
            drain(accepting, grace).await;
        }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.stop.cancel();
        if let Some((accepting, runtime)) = self.accepting.take().zip(tokio::runtime::Handle::try_current().ok()) {
            runtime.spawn(drain(accepting, DRAIN_AFTER_DROP));
        }
    }
}

async fn drain(accepting: JoinHandle<JoinSet<()>>, grace: Duration) {
    let Ok(mut connections) = accepting.await else { return };
    let _ = tokio::time::timeout(grace, async { while connections.join_next().await.is_some() {} }).await;
    connections.shutdown().await;
}

async fn open<H, F>(
    stream: TcpStream,
    peer: SocketAddr,
    tls: Option<TlsAcceptor>,
    handler: H,
    stopped: CancellationToken,
) where
    H: Fn(Request<Incoming>, SocketAddr) -> F + Send + Sync + 'static,
    F: Future<Output = Response<Bytes>> + Send + 'static,
{
    let _ = stream.set_nodelay(true); // Fails only on a connection that is already gone.
    let stream = Lingering::new(stream);
    let Some(tls) = tls else { return converse(stream, peer, handler, stopped).await };
    match stopped.run_until_cancelled(tokio::time::timeout(OPENING_TIME, tls.accept(stream))).await {
        Some(Ok(Ok(stream))) => converse(stream, peer, handler, stopped).await,
        Some(Ok(Err(error))) => tracing::info!(%error, "a TLS handshake failed"),
        _ => {}
    }
}

async fn converse<H, F>(
    stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
    peer: SocketAddr,
    handler: H,
    stopped: CancellationToken,
) where
    H: Fn(Request<Incoming>, SocketAddr) -> F + Send + Sync + 'static,
    F: Future<Output = Response<Bytes>> + Send + 'static,
{
    let used = Arc::new(AtomicBool::new(false));
    let mark = used.clone();
    let service = hyper::service::service_fn(move |request| {
        mark.store(true, Relaxed);
        futures_util::FutureExt::map(handler(request, peer), |response| Ok::<_, Infallible>(response.map(Full::new)))
    });
    let mut builder = auto::Builder::new(TokioExecutor::new());
    builder.http1().timer(TokioTimer::new());
    // The ping finds peers that have vanished. TS 29.500 clause 5.2.6 allows one a minute.
    builder.http2().timer(TokioTimer::new()).keep_alive_interval(Duration::from_secs(60));
    let mut connection = std::pin::pin!(builder.serve_connection(TokioIo::new(stream), service));
    let unused = async {
        tokio::time::sleep(OPENING_TIME).await;
        if used.load(Relaxed) {
            std::future::pending::<()>().await;
        }
    };
    tokio::select! {
        biased;
        _ = &mut connection => return,
        () = stopped.cancelled() => {}
        () = unused => {}
    }
    if !used.load(Relaxed) && tokio::time::timeout(SETTLING_TIME, &mut connection).await.is_ok() {
        return;
    }
    connection.as_mut().graceful_shutdown();
    // A peer that never spoke will not answer the GOAWAY either.
    let patience = if used.load(Relaxed) { Duration::MAX } else { Duration::from_secs(1) };
    let _ = tokio::time::timeout(patience, connection).await;
}
