//! Detects the protocol of a connection from its first bytes, and replays those bytes to the next reader.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll};

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, ReadBuf};

use super::transport::Transport;

/// The first bytes that an HTTP/2 client sends (RFC 9113 clause 3.4).
const HTTP2_PREFACE: &[u8; 24] = b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Protocol {
    Http2,
    Tls,
    /// HTTP/1.1, or something that hyper will reject.
    Other,
}

/// A transport whose first bytes can be inspected without consuming them.
pub(super) struct ProtocolSniffer<T> {
    transport: T,
    prefix: [u8; HTTP2_PREFACE.len()],
    /// The part of `prefix` that has been read from the transport, and not yet replayed.
    unread: std::ops::Range<usize>,
}

impl<T: Transport> ProtocolSniffer<T> {
    pub fn new(transport: T) -> Self {
        Self { transport, prefix: [0; _], unread: 0..0 }
    }

    /// Reads until the protocol is certain. Call it before any other read.
    pub async fn detect_protocol(&mut self) -> io::Result<Protocol> {
        loop {
            match &self.prefix[self.unread.clone()] {
                seen if seen == HTTP2_PREFACE => return Ok(Protocol::Http2),
                // The content type of a TLS handshake record.
                [0x16, ..] => return Ok(Protocol::Tls),
                seen if !HTTP2_PREFACE.starts_with(seen) => return Ok(Protocol::Other),
                _ => match self.transport.read(&mut self.prefix[self.unread.end..]).await? {
                    0 => return Err(io::ErrorKind::UnexpectedEof.into()),
                    count => self.unread.end += count,
                },
            }
        }
    }
}

impl<T: Transport> AsyncRead for ProtocolSniffer<T> {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        if self.unread.is_empty() {
            return Pin::new(&mut self.transport).poll_read(cx, buffer);
        }
        let count = self.unread.len().min(buffer.remaining());
        buffer.put_slice(&self.prefix[self.unread.start..][..count]);
        self.unread.start += count;
        Poll::Ready(Ok(()))
    }
}

impl<T: Transport> AsyncWrite for ProtocolSniffer<T> {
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
        self.transport.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.transport).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.transport).poll_shutdown(cx)
    }
}
