//! Finds out why a new connection has failed, by making another that sends no request.
//!
//! What reqwest reports depends on a race. A peer that refuses our certificate, or does not speak HTTP/2, shows as
//! "channel closed" or "broken pipe" as often as by its own words.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use rustls::pki_types::ServerName;
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::sync::Mutex;
use tokio::time::Instant;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;
use url::Url;

use super::allow::resolve;
use super::config::SenderConfig;
use crate::tls::HandshakeFailure;

/// The preface, and an empty SETTINGS frame.
const GREETING: &[u8] = b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\x04\0\0\0\0\0";
const TIME: Duration = Duration::from_secs(1);

const TURNS_AWAY: &str = "the peer turns new connections away with GOAWAY: it may be at its limit, or shutting down";
const EXPECTS_TLS: &str = "the port expects TLS: use https://";

#[derive(Clone)]
pub(super) enum Finding {
    /// The peer takes no request from us.
    Refusal(String),
    /// Something is wrong, but it may have gone wrong only since the request.
    Suspicion(&'static str),
}

/// Requests that failed together share one probe: its finding, and when it ended.
#[derive(Default)]
pub(super) struct Probe(Mutex<Option<(Option<Finding>, Instant)>>);

impl Probe {
    /// For a request that began at `since`. `None` if the peer seems sound, or cannot be reached at all.
    pub async fn run(&self, config: &SenderConfig, url: &Url, since: Instant) -> Option<Finding> {
        let mut latest = self.0.lock().await;
        if let Some((finding, _)) = latest.as_ref().filter(|(_, ended)| *ended >= since) {
            return finding.clone();
        }
        let examine =
            async { if url.scheme() == "https" { over_tls(config, url).await } else { plain(config, url).await } };
        let finding = tokio::time::timeout(TIME, examine).await.ok().flatten();
        *latest = Some((finding.clone(), Instant::now()));
        finding
    }
}

async fn plain(config: &SenderConfig, url: &Url) -> Option<Finding> {
    if let Ok(first) = greet(connect(config, url).await?).await {
        return judge(&first);
    }
    let speaks_tls = match shake_hands(config, url).await? {
        Ok(_) => true,
        Err(error) => HandshakeFailure::of_server(&error).is_some_and(|failure| failure.cause != "scheme"),
    };
    Some(match speaks_tls {
        true => Finding::Refusal(EXPECTS_TLS.to_owned()),
        false => Finding::Suspicion("the peer closes each connection without a word: it may not speak HTTP/2"),
    })
}

async fn over_tls(config: &SenderConfig, url: &Url) -> Option<Finding> {
    let refusal = |error| HandshakeFailure::of_server(&error).map(|failure| Finding::Refusal(failure.to_string()));
    let stream = match shake_hands(config, url).await? {
        Ok(stream) => stream,
        Err(error) => return refusal(error),
    };
    let suspicion = match stream.get_ref().1.alpn_protocol() {
        Some(_) => {
            "the peer closes each connection after the TLS handshake: it may demand a client certificate, or refuse ours"
        }
        None => {
            "the peer closes each connection after the TLS handshake: it may not speak HTTP/2, or want another client certificate"
        }
    };
    match greet(stream).await {
        Ok(first) => judge(&first),
        Err(error) => refusal(error).or(Some(Finding::Suspicion(suspicion))),
    }
}

async fn connect(config: &SenderConfig, url: &Url) -> Option<TcpStream> {
    let mut addresses = resolve(host(url)?, config.allow.as_ref()).await.ok()?;
    let port = url.port_or_known_default()?;
    addresses.iter_mut().for_each(|address| address.set_port(port));
    TcpStream::connect(&addresses[..]).await.ok()
}

fn host(url: &Url) -> Option<&str> {
    Some(url.host_str()?.trim_matches(['[', ']']))
}

async fn shake_hands(config: &SenderConfig, url: &Url) -> Option<io::Result<TlsStream<TcpStream>>> {
    let connector = TlsConnector::from(Arc::new(config.tls.client_config().ok()?));
    let name = ServerName::try_from(host(url)?.to_owned()).ok()?;
    Some(connector.connect(name, connect(config, url).await?).await)
}

/// The first bytes with which the peer answers HTTP/2's greeting.
async fn greet(mut stream: impl AsyncRead + AsyncWrite + Unpin) -> io::Result<Vec<u8>> {
    // A peer that has closed already may have left its reason to be read.
    let _ = stream.write_all(GREETING).await;
    let _ = stream.flush().await;
    let mut first = Vec::with_capacity(1024);
    while first.len() < 5 {
        if stream.read_buf(&mut first).await? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
    }
    let _ = stream.shutdown().await;
    Ok(first)
}

fn judge(first: &[u8]) -> Option<Finding> {
    let words = match first {
        // GOAWAY, at once or after SETTINGS.
        [0, _, _, 0x07, ..] => return Some(Finding::Suspicion(TURNS_AWAY)),
        [0, 0, length, 0x04, ..] if first.get(9 + usize::from(*length) + 3) == Some(&0x07) => {
            return Some(Finding::Suspicion(TURNS_AWAY));
        }
        [0, _, _, 0x04, ..] => return None,
        // A TLS alert.
        [0x15, 0x03, ..] => EXPECTS_TLS,
        [b'H', b'T', b'T', b'P', b'/', ..] | [b'<', ..] => "the peer speaks HTTP/1.1, and does not speak HTTP/2",
        _ => "the peer does not speak HTTP/2",
    };
    Some(Finding::Refusal(words.to_owned()))
}
