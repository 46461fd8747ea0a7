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
            is_read_paused: false,
        };
        Self { socket, state: Arc::new(Mutex::new(state)) }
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

/// A write never fails. A peer that ends a connection sends its reason (a TLS alert, a GOAWAY, an early response) and closes,
/// which can make our next write fail. `h2` would then stop without reading the reason. This way it reads on, and the
/// connection fails at the end of what there is to read.
impl AsyncWrite for Transport {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.socket).poll_write(cx, bytes).map(|result| result.or(Ok(bytes.len())))
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        let result = ready!(Pin::new(&mut self.socket).poll_write_vectored(cx, parts));
        Poll::Ready(result.or_else(|_| Ok(parts.iter().map(|part| part.len()).sum())))
    }

    fn is_write_vectored(&self) -> bool {
        self.socket.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_flush(cx).map(|_| Ok(()))
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_shutdown(cx)
    }
}
