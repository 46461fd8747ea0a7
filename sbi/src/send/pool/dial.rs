//! Opens a connection: the host's addresses, TCP, TLS, and the peer's first SETTINGS. Says in words why that failed.

use std::future::poll_fn;
use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::pin::Pin;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use bytes::Bytes;
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;
use h2::client::SendRequest;
use rustls::pki_types::ServerName;
use tokio::net::TcpStream;
use tokio::time::{Instant, sleep, timeout_at};
use tokio_rustls::TlsConnector;
use url::Url;

use super::connection::{Connection, Driver, Http2, stream_limit};
use super::transport::{Socket, Transport, TransportState};
use crate::batching::BatchedWrites;
use crate::send::allow::{AllowList, not_allowed};
use crate::send::config::SenderConfig;
use crate::tls::HandshakeFailure;
use crate::{Error, SetupError};

/// How long one of a host's addresses has before the next is tried beside it (RFC 8305 clause 5).
const ADDRESS_DELAY: Duration = Duration::from_millis(250);
/// `h2` goes by this stream limit until the peer's first SETTINGS replace it. That is how we see them arrive.
const BEFORE_SETTINGS: usize = usize::MAX - 1;
const STREAM_WINDOW: u32 = 2 << 20;
const CONNECTION_WINDOW: u32 = 5 << 20;
const MAX_HEADER_BYTES: u32 = 16 << 10;
/// How many cancelled streams `h2` remembers. It takes a late response on a forgotten one for a protocol error.
const MAX_CANCELLED_STREAMS: usize = 2048;

pub(super) const NO_STREAMS: &str = "the peer allows no streams: it may be overloaded, or shutting down";

/// The settings that all of a pool's connections share.
pub(super) struct DialSettings {
    tls: TlsConnector,
    allow: Option<AllowList>,
    timeout: Duration,
    ping_interval: Duration,
}

impl DialSettings {
    pub fn new(config: &SenderConfig) -> Result<Self, SetupError> {
        Ok(Self {
            tls: Arc::new(config.tls.client_config()?).into(),
            allow: config.allow.clone(),
            timeout: config.connect_timeout,
            ping_interval: config.ping_interval,
        })
    }
}

/// Opens connections to one origin.
pub(super) struct Dialer {
    /// A name or an IP address, without brackets.
    host: String,
    port: u16,
    uses_tls: bool,
    /// The host and the port, for messages.
    address: String,
    settings: Arc<DialSettings>,
}

/// A connection whose peer allows `limit` streams, which is at least one.
pub(super) struct Dialled {
    pub connection: Arc<Connection>,
    pub driver: Driver,
    pub limit: usize,
}

#[derive(Debug)]
pub(super) struct DialError {
    pub error: Error,
    /// Whether the peer accepted the connection and then ended it. That shows a peer that is up, but takes no more.
    pub was_turned_away: bool,
}

impl From<Error> for DialError {
    fn from(error: Error) -> Self {
        Self { error, was_turned_away: false }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Tcp,
    Tls,
    Http2,
}

/// Why one address gave no connection.
struct Failure {
    stage: Stage,
    why: String,
    source: Option<io::Error>,
    was_turned_away: bool,
}

impl Failure {
    fn new(stage: Stage, why: impl Into<String>) -> Self {
        Self { stage, why: why.into(), source: None, was_turned_away: false }
    }

    fn of_io(stage: Stage, error: io::Error) -> Self {
        let why = match (HandshakeFailure::of_server(&error), error.kind()) {
            (Some(failure), _) => failure.to_string(),
            (_, ErrorKind::ConnectionRefused) => "the connection was refused, so nothing listens there".to_owned(),
            (_, ErrorKind::UnexpectedEof | ErrorKind::ConnectionReset | ErrorKind::BrokenPipe)
                if stage == Stage::Tls =>
            {
                "the peer closed the connection during the TLS handshake: it may not speak TLS, so that the scheme is \
                http://, or may demand a client certificate"
                    .to_owned()
            }
            (_, ErrorKind::ConnectionReset) => "the peer reset the connection at once".to_owned(),
            _ => error.to_string(),
        };
        let was_turned_away = stage > Stage::Tcp || error.kind() == ErrorKind::ConnectionReset;
        Self { stage, why, source: Some(error), was_turned_away }
    }
}

impl Dialer {
    pub fn new(url: &Url, settings: Arc<DialSettings>) -> Self {
        Self {
            host: url.host_str().unwrap_or_default().trim_matches(['[', ']']).to_owned(),
            port: url.port_or_known_default().unwrap_or_default(),
            uses_tls: url.scheme() == "https",
            address: crate::uri::address(url),
            settings,
        }
    }

    pub fn ping_interval(&self) -> Duration {
        self.settings.ping_interval
    }

    pub fn error(&self, why: &str) -> Error {
        Error::transport(format!("cannot connect to {}: {why}", self.address))
    }

    pub async fn dial(&self) -> Result<Dialled, DialError> {
        let deadline = Instant::now() + self.settings.timeout;
        self.connect_to_any(self.resolve(deadline).await?, deadline).await
    }

    /// Tries each of the host's addresses. If all fail, the error is that of the one that got furthest.
    async fn connect_to_any(&self, addresses: Vec<SocketAddr>, deadline: Instant) -> Result<Dialled, DialError> {
        let mut addresses = addresses.into_iter();
        let delay = ADDRESS_DELAY.min(self.settings.timeout / (addresses.len() as u32).max(1));
        let mut racing = FuturesUnordered::new();
        let mut failures = Vec::new();
        loop {
            racing.extend(addresses.next().map(|address| self.connect(address, deadline)));
            tokio::select! {
                Some(result) = racing.next() => match result {
                    Ok(dialled) => return Ok(dialled),
                    Err(failure) => failures.push(failure),
                },
                () = sleep(delay), if addresses.len() > 0 => {}
                else => break,
            }
        }
        let furthest = failures.into_iter().max_by_key(|failure| failure.stage);
        let failure = furthest.unwrap_or_else(|| Failure::new(Stage::Tcp, "the name has no address"));
        let mut error = self.error(&failure.why);
        if let Some(source) = failure.source {
            error = error.caused_by(Arc::new(source));
        }
        Err(DialError { error, was_turned_away: failure.was_turned_away })
    }

    /// The addresses that the allow-list lets us connect to. The check and the connection use the same DNS response, so a
    /// name that changes in between gains nothing.
    async fn resolve(&self, deadline: Instant) -> Result<Vec<SocketAddr>, Error> {
        let found = match timeout_at(deadline, tokio::net::lookup_host((self.host.as_str(), self.port))).await {
            Ok(Ok(found)) => found,
            Ok(Err(error)) => {
                return Err(self.error(&format!("the name does not resolve ({error})")).caused_by(Arc::new(error)));
            }
            Err(_) => return Err(self.error(&format!("the name does not resolve within {:?}", self.settings.timeout))),
        };
        let Some(list) = &self.settings.allow else { return Ok(found.collect()) };
        let allowed: Vec<_> = found.filter(|address| list.allows(address.ip())).collect();
        if allowed.is_empty() { Err(not_allowed()) } else { Ok(allowed) }
    }

    async fn connect(&self, address: SocketAddr, deadline: Instant) -> Result<Dialled, Failure> {
        let late = |stage, what| Failure::new(stage, format!("{what} within {:?}", self.settings.timeout));

        let tcp = timeout_at(deadline, TcpStream::connect(address)).await;
        let tcp =
            tcp.map_err(|_| late(Stage::Tcp, "no TCP connection"))?.map_err(|it| Failure::of_io(Stage::Tcp, it))?;
        let _ = tcp.set_nodelay(true); // Fails only on a connection that is already gone.

        let socket: Box<dyn Socket> = if self.uses_tls {
            let name = ServerName::try_from(self.host.clone());
            let name = name.map_err(|_| Failure::new(Stage::Tls, "TLS does not allow this host name"))?;
            let tls = timeout_at(deadline, self.settings.tls.connect(name, tcp)).await;
            let tls = tls.map_err(|_| late(Stage::Tls, "a TCP connection, but no TLS handshake,"))?;
            Box::new(tls.map_err(|error| Failure::of_io(Stage::Tls, error))?)
        } else {
            Box::new(tcp)
        };

        let transport = Transport::new(socket);
        let transport_state = transport.state.clone();
        match timeout_at(deadline, exchange_settings(transport)).await {
            Ok(Ok((_, _, 0))) => Err(Failure::new(Stage::Http2, NO_STREAMS)),
            Ok(Ok((sender, http2, limit))) => {
                let (connection, driver) = Connection::new(sender, http2, transport_state);
                Ok(Dialled { connection, driver, limit })
            }
            Ok(Err(error)) => Err(explain_failed_preface(&error, &mut transport_state.lock(), self.uses_tls)),
            Err(_) => Err(match other_protocol(&transport_state.lock().first_bytes) {
                Some(why) => Failure::new(Stage::Http2, why),
                None => late(Stage::Http2, "the peer took the connection, but sent no HTTP/2 SETTINGS"),
            }),
        }
    }
}

/// Sends our preface, and waits for the peer's. Returns the peer's stream limit too.
async fn exchange_settings(transport: Transport) -> Result<(SendRequest<Bytes>, Http2, usize), h2::Error> {
    let state = transport.state.clone();
    let (mut sender, mut http2) = h2::client::Builder::new()
        .initial_max_send_streams(BEFORE_SETTINGS)
        .initial_window_size(STREAM_WINDOW)
        .initial_connection_window_size(CONNECTION_WINDOW)
        .max_header_list_size(MAX_HEADER_BYTES)
        .max_concurrent_reset_streams(MAX_CANCELLED_STREAMS)
        .enable_push(false)
        .handshake(BatchedWrites::new(transport))
        .await?;
    let limit = poll_fn(|cx| {
        let progress = Pin::new(&mut http2).poll(cx);
        // This comes first, because `h2` ends without an error after a GOAWAY that has none.
        let limit = stream_limit(&mut sender)?;
        match progress {
            Poll::Ready(ended) => Poll::Ready(ended.and(Ok(0))),
            Poll::Pending if limit == BEFORE_SETTINGS => Poll::Pending,
            // The peer has reset the connection already. The next read will say so.
            Poll::Pending if state.lock().has_write_failed => Poll::Pending,
            Poll::Pending => Poll::Ready(Ok(limit)),
        }
    });
    let limit = limit.await?;
    Ok((sender, http2, limit))
}

/// Why the connection ended before it could be used.
fn explain_failed_preface(error: &h2::Error, transport_state: &mut TransportState, uses_tls: bool) -> Failure {
    // In TLS 1.3, the alert that refuses our certificate comes only after the handshake has ended on our side.
    if let Some(alert) = transport_state.read_error.take_if(|error| HandshakeFailure::of_server(error).is_some()) {
        return Failure::of_io(Stage::Http2, alert);
    }
    let why = match other_protocol(&transport_state.first_bytes) {
        Some(why) => why,
        _ if error.is_go_away() && error.is_remote() => {
            "the peer turns new connections away with GOAWAY: it may be at its limit, or shutting down"
        }
        _ if error.is_library() => "the peer does not keep to HTTP/2",
        _ if !transport_state.first_bytes.is_empty() => "the peer closed the connection before any request was sent",
        None if uses_tls => {
            "the peer closed the connection after the TLS handshake: it may demand a client certificate, refuse ours, or \
            not speak HTTP/2"
        }
        None => {
            "the peer closed the connection without a word: it may not speak HTTP/2, or if it expects TLS, use https://"
        }
    };
    Failure { source: transport_state.read_error.take(), was_turned_away: true, ..Failure::new(Stage::Http2, why) }
}

/// What the peer's first bytes are, unless they can be the start of an HTTP/2 frame.
fn other_protocol(first_bytes: &[u8]) -> Option<&'static str> {
    match first_bytes {
        // A frame starts with its length in three bytes, and the frames that we accept are under 64 KiB. So the
        // first byte is 0.
        [] | [0, ..] => None,
        // A TLS alert.
        [0x15, 0x03, ..] => Some("the port expects TLS: use https://"),
        [b'H', b'T', b'T', b'P', b'/', ..] | [b'<', ..] => Some("the peer speaks HTTP/1.1, and does not speak HTTP/2"),
        _ => Some("the peer does not speak HTTP/2"),
    }
}

#[cfg(test)]
mod tests {
    use tokio::net::{TcpListener, TcpSocket};

    use super::*;
    use crate::Retry;

    #[tokio::test]
    async fn an_address_that_refuses_or_stays_silent_gives_way_to_the_next() {
        let refusing = TcpSocket::new_v4().unwrap();
        refusing.bind(([127, 0, 0, 1], 0).into()).unwrap();
        let silent = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let working = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let addresses = [refusing.local_addr(), silent.local_addr(), working.local_addr()].map(Result::unwrap);
        tokio::spawn(async move {
            let handshake = h2::server::Builder::new().max_concurrent_streams(7).clone();
            let socket = working.accept().await.unwrap().0;
            handshake.handshake::<_, &[u8]>(socket).await.unwrap().accept().await;
        });
        let settings = DialSettings::new(&SenderConfig::new("NEF", Retry::attempts(1))).unwrap();
        let dialer = Dialer::new(&"http://gmlc.example".parse().unwrap(), settings.into());
        let within = |seconds| Instant::now() + Duration::from_secs(seconds);

        assert_eq!(dialer.connect_to_any(addresses.into(), within(30)).await.unwrap().limit, 7);
        let error = dialer.connect_to_any(addresses[..2].into(), within(1)).await.err().unwrap().error;
        assert!(error.to_string().contains("sent no HTTP/2 SETTINGS"), "{error}");
    }
}
