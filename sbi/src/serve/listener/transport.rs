//! The byte stream that HTTP runs on.

use tokio::io::{AsyncRead, AsyncWrite};

/// A plain TCP stream or a TLS stream.
pub(super) trait Transport: AsyncRead + AsyncWrite + Unpin + Send + 'static {}

impl<T: AsyncRead + AsyncWrite + Unpin + Send + 'static> Transport for T {}
