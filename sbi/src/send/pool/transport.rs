//! A connection's socket, and the state that the pool needs of it behind the back of `h2`.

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

pub(super) struct TransportState {
    pub first_bytes: Vec<u8>,
    pub last_read: Instant,
    /// Why reading failed. `h2` keeps only the text of an I/O error, and a TLS alert is inside this one.
    pub read_error: Option<io::Error>,
    pub has_write_failed: bool,
    /// While this is set, there seems to be nothing to read. Whoever clears it must poll `h2` again.
    pub is_read_paused: bool,
}

pub(super) struct Transport {
    socket: Box<dyn Socket>,
    pub state: Arc<Mutex<TransportState>>,
}

impl Transport {
    pub fn new(socket: Box<dyn Socket>) -> Self {
        let state = TransportState {
            first_bytes: Vec::new(),
            last_read: Instant::now(),
            read_error: None,
            has_write_failed: false,
            is_read_paused: false,
        };
        Self { socket, state: Arc::new(Mutex::new(state)) }
    }

    /// A peer that ends a connection sends its reason (a TLS alert, a GOAWAY, an early response) and closes, which can make
    /// our next write fail. `h2` would then stop without reading the reason. So a failed write passes for `success`, and the
    /// connection fails at the end of what there is to read.
    fn hide_failure<T>(&self, result: io::Result<T>, success: T) -> Poll<io::Result<T>> {
        if result.is_err() {
            self.state.lock().has_write_failed = true;
        }
        Poll::Ready(Ok(result.unwrap_or(success)))
    }
}

impl AsyncRead for Transport {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        if self.state.lock().is_read_paused {
            return Poll::Pending;
        }
        let before = buffer.filled().len();
        let result = ready!(Pin::new(&mut self.socket).poll_read(cx, buffer));
        let mut state = self.state.lock();
        if let Err(error) = result {
            let kind = state.read_error.get_or_insert(error).kind();
            return Poll::Ready(Err(kind.into()));
        }
        let missing = FIRST_BYTES - state.first_bytes.len();
        state.first_bytes.extend(buffer.filled()[before..].iter().take(missing));
        state.last_read = Instant::now();
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Transport {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        let result = ready!(Pin::new(&mut self.socket).poll_write(cx, bytes));
        self.hide_failure(result, bytes.len())
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        let result = ready!(Pin::new(&mut self.socket).poll_write_vectored(cx, parts));
        self.hide_failure(result, parts.iter().map(|part| part.len()).sum())
    }

    fn is_write_vectored(&self) -> bool {
        self.socket.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let result = ready!(Pin::new(&mut self.socket).poll_flush(cx));
        self.hide_failure(result, ())
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_shutdown(cx)
    }
}
