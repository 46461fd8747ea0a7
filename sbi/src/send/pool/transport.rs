//! A connection's socket, and a log of what `h2` would not tell us about it.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use parking_lot::Mutex;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::time::Instant;

/// Enough to tell an HTTP/2 frame from a TLS record and from HTTP/1.1.
const FIRST_BYTES: usize = 5;

/// TCP, or TLS on TCP.
pub(super) trait Socket: AsyncRead + AsyncWrite + Unpin + Send {}

impl<T: AsyncRead + AsyncWrite + Unpin + Send> Socket for T {}

pub(super) struct TransportLog {
    pub first_bytes: Vec<u8>,
    pub last_read: Instant,
    /// Why reading failed. `h2` keeps only the text of an I/O error, and a TLS alert is inside this one.
    pub read_error: Option<io::Error>,
}

pub(super) struct Transport {
    socket: Box<dyn Socket>,
    pub log: Arc<Mutex<TransportLog>>,
}

impl Transport {
    pub fn new(socket: Box<dyn Socket>) -> Self {
        let log = TransportLog { first_bytes: Vec::new(), last_read: Instant::now(), read_error: None };
        Self { socket, log: Arc::new(Mutex::new(log)) }
    }

    /// A peer that refuses us sends its reason and closes, which can make our first write fail. `h2` would then stop
    /// without reading the reason. So until something has been read, a failed write passes for `success`, and the
    /// connection fails at the next read.
    fn excuse_early_failure<T>(&self, result: io::Result<T>, success: T) -> Poll<io::Result<T>> {
        let is_excused = result.is_err() && self.log.lock().first_bytes.is_empty();
        Poll::Ready(if is_excused { Ok(success) } else { result })
    }
}

impl AsyncRead for Transport {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        let result = ready!(Pin::new(&mut self.socket).poll_read(cx, buffer));
        let mut log = self.log.lock();
        if let Err(error) = result {
            let kind = log.read_error.get_or_insert(error).kind();
            return Poll::Ready(Err(kind.into()));
        }
        let missing = FIRST_BYTES - log.first_bytes.len();
        log.first_bytes.extend(buffer.filled()[before..].iter().take(missing));
        log.last_read = Instant::now();
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Transport {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        let result = ready!(Pin::new(&mut self.socket).poll_write(cx, bytes));
        self.excuse_early_failure(result, bytes.len())
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        let result = ready!(Pin::new(&mut self.socket).poll_write_vectored(cx, parts));
        self.excuse_early_failure(result, parts.iter().map(|part| part.len()).sum())
    }

    fn is_write_vectored(&self) -> bool {
        self.socket.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let result = ready!(Pin::new(&mut self.socket).poll_flush(cx));
        self.excuse_early_failure(result, ())
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_shutdown(cx)
    }
}
