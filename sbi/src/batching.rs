//! Lets small HTTP/2 messages share one system call.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll};

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};

/// A transport on which `h2` batches the messages whose bodies are smaller than 1 KiB.
///
/// `h2` copies small bodies into its write buffer, where they join their neighbours, and writes each larger body with a
/// system call of its own. It has no setting for what counts as small. It asks once, before its first frame, whether the
/// transport has vectored writes: the threshold is 256 bytes if so, and 1 KiB if not. A usual location is about 500
/// bytes, so this type answers no. Once a frame has been written it tells the truth, so that a large body and its frame
/// header still go out together.
pub struct BatchedWrites<T> {
    transport: T,
    has_flushed: bool,
}

impl<T> BatchedWrites<T> {
    /// Wraps a transport that has not been given to `h2` yet.
    pub fn new(transport: T) -> Self {
        Self { transport, has_flushed: false }
    }
}

impl<T: AsyncRead + Unpin> AsyncRead for BatchedWrites<T> {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.transport).poll_read(cx, buffer)
    }
}

impl<T: AsyncWrite + Unpin> AsyncWrite for BatchedWrites<T> {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.transport).poll_write(cx, bytes)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.transport).poll_write_vectored(cx, parts)
    }

    fn is_write_vectored(&self) -> bool {
        self.has_flushed && self.transport.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.has_flushed = true;
        Pin::new(&mut self.transport).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.transport).poll_shutdown(cx)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use bytes::Bytes;
    use futures_util::FutureExt;

    use super::*;

    /// A transport with vectored writes, which takes everything, counts the writes, and never has anything to read.
    #[derive(Clone, Default)]
    struct Counter(Arc<AtomicUsize>);

    impl AsyncRead for Counter {
        fn poll_read(self: Pin<&mut Self>, _: &mut Context<'_>, _: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
            Poll::Pending
        }
    }

    impl AsyncWrite for Counter {
        fn poll_write(self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
            self.poll_write_vectored(cx, &[IoSlice::new(bytes)])
        }

        fn poll_write_vectored(
            self: Pin<&mut Self>,
            _: &mut Context<'_>,
            parts: &[IoSlice<'_>],
        ) -> Poll<io::Result<usize>> {
            self.0.fetch_add(1, Relaxed);
            Poll::Ready(Ok(parts.iter().map(|part| part.len()).sum()))
        }

        fn is_write_vectored(&self) -> bool {
            true
        }

        fn poll_flush(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
            Poll::Ready(Ok(()))
        }

        fn poll_shutdown(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
            Poll::Ready(Ok(()))
        }
    }

    /// How many writes `h2` makes for ten requests that are ready together, each with a body of this length.
    async fn writes<T: AsyncRead + AsyncWrite + Unpin>(wrap: fn(Counter) -> T, length: usize) -> usize {
        let counter = Counter::default();
        let (mut sender, mut connection) = h2::client::handshake(wrap(counter.clone())).await.unwrap();
        assert!((&mut connection).now_or_never().is_none());
        counter.0.store(0, Relaxed);
        let mut send = |_| {
            let request = http::Request::post("http://gmlc.example/").body(()).unwrap();
            let (response, mut body) = sender.send_request(request, false).unwrap();
            body.send_data(Bytes::from(vec![0; length]), true).unwrap();
            response
        };
        let _responses: Vec<_> = (0..10).map(&mut send).collect();
        assert!((&mut connection).now_or_never().is_none());
        counter.0.load(Relaxed)
    }

    #[tokio::test]
    async fn small_bodies_share_one_write_and_a_large_one_takes_no_more_than_one() {
        assert_eq!(writes(BatchedWrites::new, 500).await, 1);
        assert_eq!(writes(BatchedWrites::new, 4000).await, 10);
        // If this fails, `h2` batches them by itself, and the type can go.
        assert_eq!(writes(|unwrapped| unwrapped, 500).await, 10);
    }
}
