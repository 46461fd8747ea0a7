//! The accept loop: it enforces the connection limit, survives a lack of file descriptors, and shuts down gracefully.

use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::task::JoinHandle;
use tokio::time::Instant;
use tokio_rustls::TlsAcceptor;
use tokio_util::sync::{CancellationToken, DropGuard};

use super::activity::Activity;
use super::connection::{self, Disposition};
use super::handler::Handler;
use super::listener_state::ListenerState;
use super::open_connections::OpenConnections;
use super::stream_limits::StreamLimits;
use crate::telemetry::{self, LogLimit};
use crate::{Limits, SetupError, Tls};

/// How many connections the kernel holds until they are accepted.
const BACKLOG: u32 = 1024;
/// How many connections may be open beyond the limit, while they are being rejected or drained. Past this, new
/// connections wait in the backlog.
const MAX_EXCESS_CONNECTIONS: usize = 64;
/// The pause after `accept` has failed. An immediate retry would fail too, and the loop would spin.
const ACCEPT_BACKOFF: Duration = Duration::from_millis(50);
/// How long accepting must go without a failure to count as having recovered.
const RECOVERY_TIME: Duration = Duration::from_secs(1);

/// A running listener. Dropping it stops it, and open requests finish within their own deadlines.
#[derive(Debug)]
pub struct Listener {
    address: SocketAddr,
    /// Dropping this stops the listener.
    stop: Option<DropGuard>,
    /// The accept task. After the listener has stopped, it ends when the last connection has closed.
    running: JoinHandle<()>,
}

impl Listener {
    /// Listens, and gives each request to `handler`. It needs a tokio runtime.
    pub fn start(
        address: SocketAddr,
        tls: Option<&Tls>,
        limits: Limits,
        handler: impl Handler,
    ) -> Result<Self, SetupError> {
        limits.check()?;
        let tls = tls.map(crate::tls::server_config).transpose()?.map(|config| TlsAcceptor::from(Arc::new(config)));
        let listen_error = |error: io::Error| SetupError::because(format_args!("cannot listen on {address}"), error);
        let socket = listen(address).map_err(listen_error)?;
        let address = socket.local_addr().map_err(listen_error)?;
        let stop = CancellationToken::new();
        let listener = ListenerState {
            handler,
            limits,
            tls,
            stop: stop.clone(),
            stream_limits: StreamLimits::new(&limits),
            handshake_log: LogLimit::new(10),
            protocol_log: LogLimit::new(1),
        };
        let acceptor = Acceptor {
            listener: Arc::new(listener),
            connections: OpenConnections::default(),
            at_limit_log: LogLimit::new(1),
            accept_error_log: LogLimit::new(1),
            log_recovery_at: None,
        };
        Ok(Self { address, stop: Some(stop.drop_guard()), running: tokio::spawn(acceptor.run(socket)) })
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.address
    }

    /// Stops listening, sends GOAWAY, and waits up to `grace` for the connections to close. Returns `None` if they all
    /// did.
    ///
    /// Otherwise it calls `unfinished`, so that the caller can count the work that is about to be lost. It then aborts
    /// the remaining connections, and returns what `unfinished` returned.
    pub async fn shutdown<T>(mut self, grace: Duration, unfinished: impl FnOnce() -> T) -> Option<T> {
        drop(self.stop.take());
        if tokio::time::timeout(grace, &mut self.running).await.is_ok() {
            return None;
        }
        let unfinished = unfinished();
        self.running.abort();
        let _ = self.running.await; // It was cancelled, or has just ended.
        Some(unfinished)
    }
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // Only on Unix: on Windows, `SO_REUSEADDR` would let another process take over the port.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(BACKLOG)
}

/// The state of the accept task.
struct Acceptor<H> {
    listener: Arc<ListenerState<H>>,
    connections: OpenConnections,
    at_limit_log: LogLimit,
    accept_error_log: LogLimit,
    /// When to log that accepting works again. It is set after a logged failure, and each further failure postpones it.
    log_recovery_at: Option<Instant>,
}

impl<H: Handler> Acceptor<H> {
    async fn run(mut self, socket: TcpListener) {
        let stop = self.listener.stop.clone();
        loop {
            let max_open = self.listener.limits.max_connections.saturating_add(MAX_EXCESS_CONNECTIONS);
            let can_accept = self.connections.len() < max_open;
            let log_recovery_at = self.log_recovery_at;
            tokio::select! {
                biased;
                () = stop.cancelled() => break,
                Some(()) = self.connections.reap() => {}
                accepted = socket.accept(), if can_accept => match accepted {
                    Ok((stream, peer)) => self.on_accepted(stream, peer),
                    Err(error) => self.handle_accept_error(error).await,
                },
                () = tokio::time::sleep_until(log_recovery_at.unwrap_or_else(Instant::now)), if log_recovery_at.is_some() => {
                    self.log_recovery_at = None;
                    tracing::warn!(connections = self.connections.len(), "connections are accepted again");
                }
            }
        }
        self.close_socket(socket);
        while self.connections.reap().await.is_some() {}
    }

    /// Serves a new connection if there is room, or if closing idle connections makes room. Otherwise rejects it.
    fn on_accepted(&mut self, stream: TcpStream, peer: SocketAddr) {
        let limit = self.listener.limits.max_connections;
        if self.connections.len() >= limit
            && let Some(unlogged) = self.at_limit_log.try_log()
        {
            tracing::warn!(
                limit,
                unlogged,
                "at the limit on connections: idle ones are closed, or new ones turned away"
            );
        }
        let has_room = self.connections.shrink_to(limit - 1, "displaced");
        let disposition = if has_room { Disposition::Serve } else { Disposition::Reject };
        self.spawn_connection(stream, peer, disposition);
    }

    fn spawn_connection(&mut self, stream: TcpStream, peer: SocketAddr, disposition: Disposition) {
        let activity = Activity::new(&self.listener.stop);
        if disposition == Disposition::Reject {
            activity.close("turned_away");
        }
        let connection = connection::run(self.listener.clone(), activity.clone(), stream, peer, disposition);
        self.connections.add(activity, connection);
    }

    /// Treats a failed `accept` as a lack of file descriptors or memory: closes up to a quarter of the connections, as
    /// far as they are idle, and backs off.
    async fn handle_accept_error(&mut self, error: io::Error) {
        // These errors are about one connection or one system call, and not about our resources.
        if matches!(error.kind(), ErrorKind::ConnectionAborted | ErrorKind::ConnectionReset | ErrorKind::Interrupted) {
            return;
        }
        telemetry::count(telemetry::ACCEPTS_FAILED, "resources");
        let connections = self.connections.len();
        let logged = self.accept_error_log.try_log().is_some();
        if logged {
            tracing::warn!(%error, connections, "cannot accept connections, for lack of file descriptors or memory: closing idle ones");
        }
        if logged || self.log_recovery_at.is_some() {
            self.log_recovery_at = Some(Instant::now() + RECOVERY_TIME);
        }
        self.connections.shrink_to(connections - connections.div_ceil(4), "displaced");
        tokio::time::sleep(ACCEPT_BACKOFF).await;
    }

    /// Closes the listening socket, after accepting the connections that wait in its backlog.
    ///
    /// The kernel would otherwise reset them, and their callers could not know that a retry elsewhere is safe. Once
    /// accepted, they get a GOAWAY like all others.
    fn close_socket(&mut self, socket: TcpListener) {
        let Ok(socket) = socket.into_std() else { return };
        let waiting: Vec<_> = std::iter::from_fn(|| socket.accept().ok()).take(BACKLOG as usize).collect();
        drop(socket);
        for (stream, peer) in waiting {
            if let Ok(stream) = stream.set_nonblocking(true).and_then(|()| TcpStream::from_std(stream)) {
                self.spawn_connection(stream, peer, Disposition::Serve);
            }
        }
    }
}
