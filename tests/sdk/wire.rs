//! HTTP/2 clients and servers at the level of frames, for behaviour that the SDK cannot be made to show.

use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bytes::Bytes;
use h2::client::{ResponseFuture, SendRequest};
use parking_lot::Mutex;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::sync::CancellationToken;

use crate::support::TEST_TIMEOUT;

pub const SETTINGS: &[u8] = b"\0\0\0\x04\0\0\0\0\0";
pub const HEADERS_TYPE: u8 = 1;
pub const GOAWAY_TYPE: u8 = 7;

/// A connection that has sent the preface, and will send nothing more, not even an answer to a ping.
pub async fn connect_with_preface(address: SocketAddr) -> TcpStream {
    let mut stream = TcpStream::connect(address).await.unwrap();
    stream.write_all(&[b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n", SETTINGS].concat()).await.unwrap();
    stream
}

pub struct Frame {
    pub kind: u8,
    pub flags: u8,
    pub stream: u32,
    pub payload: Vec<u8>,
}

pub async fn read_frame(socket: &mut TcpStream) -> std::io::Result<Frame> {
    let mut head = [0; 9];
    socket.read_exact(&mut head).await?;
    let mut payload = vec![0; u32::from_be_bytes([0, head[0], head[1], head[2]]) as usize];
    socket.read_exact(&mut payload).await?;
    Ok(Frame { kind: head[3], flags: head[4], stream: u32::from_be_bytes(head[5..].try_into().unwrap()), payload })
}

/// The type and the payload of the next frame. `None` when the connection has closed.
pub async fn next_frame(stream: &mut TcpStream) -> Option<(u8, Vec<u8>)> {
    read_frame(stream).await.ok().map(|frame| (frame.kind, frame.payload))
}

pub fn goaway(last_stream: u32, code: u32) -> Vec<u8> {
    [&[0, 0, 8, GOAWAY_TYPE, 0, 0, 0, 0, 0][..], &last_stream.to_be_bytes(), &code.to_be_bytes()].concat()
}

/// Reads until the connection closes. Returns whether the last frame was a GOAWAY with stream 0 and no error.
pub async fn ends_with_goaway(mut stream: TcpStream) -> bool {
    let mut last = None;
    while let Some(frame) = tokio::time::timeout(TEST_TIMEOUT, next_frame(&mut stream)).await.unwrap() {
        last = Some(frame);
    }
    last == Some((GOAWAY_TYPE, vec![0; 8]))
}

/// A client on one HTTP/2 connection, with a chosen flow-control window.
pub struct Caller(SendRequest<Bytes>);

impl Caller {
    pub async fn connect(address: SocketAddr, window: u32) -> Self {
        let stream = TcpStream::connect(address).await.unwrap();
        let (sender, connection) =
            h2::client::Builder::new().initial_window_size(window).handshake(stream).await.unwrap();
        tokio::spawn(connection);
        Self(sender)
    }

    /// Sends the headers of a POST, and returns the future response and the stream for the body.
    pub async fn begin(&self, url: &str, priority: u8) -> (ResponseFuture, h2::SendStream<Bytes>) {
        self.begin_with(url, "3gpp-sbi-message-priority", &priority.to_string()).await
    }

    /// The same, with any one header.
    pub async fn begin_with(&self, url: &str, name: &str, value: &str) -> (ResponseFuture, h2::SendStream<Bytes>) {
        let request = http::Request::post(url).header("content-type", "application/json");
        let request = request.header(name, value).body(()).unwrap();
        self.0.clone().ready().await.unwrap().send_request(request, false).unwrap()
    }

    pub async fn post(&self, url: &str, priority: u8, body: Vec<u8>) -> ResponseFuture {
        let (response, mut stream) = self.begin(url, priority).await;
        stream.send_data(body.into(), true).unwrap();
        response
    }
}

/// A server with a limit on the concurrent streams of each connection. It responds with `{}`. If a request has `frozen`
/// in its body or its path, the response waits until `thaw` is cancelled.
pub struct StreamLimitedServer {
    pub root: String,
    pub connections: Arc<AtomicUsize>,
    /// The requests that have arrived whole.
    pub requests: Arc<AtomicUsize>,
    pub thaw: CancellationToken,
}

impl StreamLimitedServer {
    pub async fn start(streams: u32) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let root = format!("http://{}", listener.local_addr().unwrap());
        let server =
            Self { root, connections: Arc::default(), requests: Arc::default(), thaw: CancellationToken::new() };
        let connections = server.connections.clone();
        let requests = server.requests.clone();
        let thaw = server.thaw.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                connections.fetch_add(1, Relaxed);
                tokio::spawn(Self::serve_connection(stream, streams, requests.clone(), thaw.clone()));
            }
        });
        server
    }

    async fn serve_connection(stream: TcpStream, streams: u32, requests: Arc<AtomicUsize>, thaw: CancellationToken) {
        stream.set_nodelay(true).unwrap();
        let mut connection =
            h2::server::Builder::new().max_concurrent_streams(streams).handshake(stream).await.unwrap();
        while let Some(Ok((mut request, mut respond))) = connection.accept().await {
            let requests = requests.clone();
            let thaw = thaw.clone();
            tokio::spawn(async move {
                let mut text = request.uri().path().to_owned();
                while let Some(chunk) = request.body_mut().data().await {
                    text += &String::from_utf8_lossy(&chunk?);
                }
                requests.fetch_add(1, Relaxed);
                if text.contains("frozen") {
                    thaw.cancelled().await;
                }
                respond.send_response(http::Response::new(()), false)?.send_data(Bytes::from("{}"), true)
            });
        }
    }
}

/// A TCP relay whose connections can fall silent, as behind a firewall that has forgotten them.
pub struct Firewall {
    pub root: String,
    current: Arc<Mutex<CancellationToken>>,
}

impl Firewall {
    pub async fn before(root: &str) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let firewall = Self { root: format!("http://{}", listener.local_addr().unwrap()), current: Arc::default() };
        let target = root.trim_start_matches("http://").to_owned();
        let current = firewall.current.clone();
        tokio::spawn(async move {
            while let Ok((mut near, _)) = listener.accept().await {
                let mut far = TcpStream::connect(&target).await.unwrap();
                let forgotten = current.lock().clone();
                tokio::spawn(async move {
                    if forgotten.run_until_cancelled(tokio::io::copy_bidirectional(&mut near, &mut far)).await.is_none()
                    {
                        std::future::pending::<()>().await;
                    }
                });
            }
        });
        firewall
    }

    /// Stops relaying on the open connections, without closing them. New connections still work.
    pub fn forget_connections(&self) {
        std::mem::take(&mut *self.current.lock()).cancel();
    }
}

/// Starts a TCP server that reads once from each connection, writes these bytes, and closes.
pub async fn raw_responder(bytes: &'static [u8]) -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async move {
        while let Ok((mut stream, _)) = listener.accept().await {
            tokio::spawn(async move {
                let _ = stream.read(&mut [0; 4096]).await;
                let _ = stream.write_all(bytes).await;
                // Drain the input: closing with unread bytes would reset the connection, and the caller might lose
                // ours.
                let _ = stream.shutdown().await;
                let _ = tokio::io::copy(&mut stream, &mut tokio::io::sink()).await;
            });
        }
    });
    address
}
