//! Accepts connections within the limit, and stops.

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
/// How many connections beyond the limit may be open while they are told to go.
const MAX_EXCESS_CONNECTIONS: usize = 64;
/// How long accepting rests after it has failed. Trying again at once would only spin.
const ACCEPT_BACKOFF: Duration = Duration::from_millis(50);
/// How long accepting must go without a failure to count as having recovered.
const RECOVERY_TIME: Duration = Duration::from_secs(1);

/// A running listener. Dropping it stops it, and open requests finish within their own deadlines.
#[derive(Debug)]
pub struct Listener {
    address: SocketAddr,
    stop: Option<DropGuard>,
    /// Ends with the last connection.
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

    /// Stops listening, sends GOAWAY, and cuts the connections that are still open after `grace`. Just before such a cut,
    /// it asks `unfinished` what that will cost, and returns the answer.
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
    // On Windows the option would let another process take the port.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(BACKLOG)
}

struct Acceptor<H> {
    listener: Arc<ListenerState<H>>,
    connections: OpenConnections,
    at_limit_log: LogLimit,
    accept_error_log: LogLimit,
    /// After a failure that was logged: when to log that it has passed.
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

    fn on_accepted(&mut self, stream: TcpStream, peer: SocketAddr) {
        let limit = self.listener.limits.max_connections;
        if self.connections.len() >= limit
            && let Some(unlogged) = self.at_limit_log.admit()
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

    async fn handle_accept_error(&mut self, error: io::Error) {
        // These concern one caller, which has gone.
        if matches!(error.kind(), ErrorKind::ConnectionAborted | ErrorKind::ConnectionReset | ErrorKind::Interrupted) {
            return;
        }
        telemetry::count(telemetry::ACCEPTS_FAILED, "resources");
        let connections = self.connections.len();
        let logged = self.accept_error_log.admit().is_some();
        if logged {
            tracing::warn!(%error, connections, "cannot accept connections, for lack of file descriptors or memory: closing idle ones");
        }
        if logged || self.log_recovery_at.is_some() {
            self.log_recovery_at = Some(Instant::now() + RECOVERY_TIME);
        }
        self.connections.shrink_to(connections - connections.div_ceil(4), "displaced");
        tokio::time::sleep(ACCEPT_BACKOFF).await;
    }

    /// Closing the socket would reset the connections that the kernel has taken in, and their callers could not know that
    /// it is safe to go elsewhere. So those are accepted first, and get their GOAWAY.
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
