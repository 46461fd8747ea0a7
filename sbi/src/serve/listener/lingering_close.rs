//! Lingering close: closes a TCP connection without causing a reset (RFC 9112 clause 9.6).

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::Sleep;

/// How long `shutdown` waits for the peer to close its side, once all our bytes have left.
const LINGER_TIMEOUT: Duration = Duration::from_millis(500);
/// We assume that this many bytes fit into the peer's receive buffer. If more have been written, some may still be in
/// our send buffer because the peer reads slowly, so `shutdown` waits for them for up to the write timeout.
const PEER_BUFFER_BYTES: usize = 64 << 10;
/// The time for writing a final message and lingering, together, on a connection that has written little.
pub(super) const CLOSE_TIMEOUT: Duration = Duration::from_secs(1);

/// A TCP stream whose `shutdown` waits for the peer to close too, and discards whatever the peer still sends.
///
/// The kernel resets a connection that is closed while a request is still arriving. That reset can overtake our last
/// responses, and the GOAWAY that says which requests are safe to retry.
#[derive(Debug)]
pub(super) struct LingeringClose {
    stream: TcpStream,
    /// The bytes written over the whole life of the connection.
    written: usize,
    write_timeout: Duration,
    /// When lingering ends. It is `None` until our side has been shut down.
    deadline: Option<Pin<Box<Sleep>>>,
    /// Set while `shutdown` waits for our send buffer to empty: the [`send_buffer_probe`], and when we give up.
    flushing: Option<(TcpStream, Pin<Box<Sleep>>)>,
}

/// A second handle to the socket, which becomes writable only when the kernel has sent all that we have written.
#[cfg(target_os = "linux")]
fn send_buffer_probe(stream: &TcpStream) -> io::Result<TcpStream> {
    let socket = socket2::SockRef::from(stream).try_clone()?;
    socket.set_tcp_notsent_lowat(1)?;
    // The stream itself would not do, because tokio remembers that it was writable.
    TcpStream::from_std(socket.into())
}

#[cfg(not(target_os = "linux"))]
fn send_buffer_probe(_: &TcpStream) -> io::Result<TcpStream> {
    Err(io::ErrorKind::Unsupported.into())
}

impl LingeringClose {
    pub fn new(stream: TcpStream, write_timeout: Duration) -> Self {
        Self { stream, written: 0, write_timeout, deadline: None, flushing: None }
    }

    /// Waits until our bytes have left, and returns how long to linger after that. Where we cannot tell when they have,
    /// it returns at once, and lingering has to allow for them.
    fn poll_flushed(&mut self, cx: &mut Context<'_>) -> Poll<Duration> {
        if self.written <= PEER_BUFFER_BYTES {
            return Poll::Ready(LINGER_TIMEOUT);
        }
        let (probe, timeout) = match &mut self.flushing {
            Some(flushing) => flushing,
            None => match send_buffer_probe(&self.stream) {
                Ok(probe) => self.flushing.insert((probe, Box::pin(tokio::time::sleep(self.write_timeout)))),
                Err(_) => return Poll::Ready(LINGER_TIMEOUT.max(self.write_timeout)),
            },
        };
        if probe.poll_write_ready(cx).is_pending() {
            ready!(timeout.as_mut().poll(cx));
        }
        self.flushing = None;
        Poll::Ready(LINGER_TIMEOUT)
    }

    fn record_written(&mut self, written: usize) -> usize {
        self.written = self.written.saturating_add(written);
        written
    }
}

impl AsyncRead for LingeringClose {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_read(cx, buffer)
    }
}

impl AsyncWrite for LingeringClose {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write(cx, bytes).map_ok(|written| self.record_written(written))
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write_vectored(cx, parts).map_ok(|written| self.record_written(written))
    }

    fn is_write_vectored(&self) -> bool {
        self.stream.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let this = self.get_mut();
        let deadline = match &mut this.deadline {
            Some(deadline) => deadline,
            None => {
                let linger = ready!(this.poll_flushed(cx));
                ready!(Pin::new(&mut this.stream).poll_shutdown(cx))?;
                this.deadline.insert(Box::pin(tokio::time::sleep(linger)))
            }
        };
        let mut scratch = [0; 4096];
        while deadline.as_mut().poll(cx).is_pending() {
            let mut discarded = ReadBuf::new(&mut scratch);
            let read = ready!(Pin::new(&mut this.stream).poll_read(cx, &mut discarded));
            if read.is_err() || discarded.filled().is_empty() {
                break;
            }
        }
        Poll::Ready(Ok(()))
    }
}

#[cfg(test)]
mod tests {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};

    use super::*;

    #[tokio::test]
    async fn a_peer_that_is_still_sending_gets_the_last_words_and_no_reset() {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let mut peer = TcpStream::connect(listener.local_addr().unwrap()).await.unwrap();
        let mut ours = LingeringClose::new(listener.accept().await.unwrap().0, CLOSE_TIMEOUT);
        peer.write_all(b"unread").await.unwrap();
        ours.write_all(b"last words").await.unwrap();
        let closing = tokio::spawn(async move { ours.shutdown().await });
        let mut received = String::new();
        peer.read_to_string(&mut received).await.unwrap();
        assert_eq!(received, "last words");
        peer.write_all(b"late").await.unwrap();
        peer.shutdown().await.unwrap();
        closing.await.unwrap().unwrap();
    }
}
