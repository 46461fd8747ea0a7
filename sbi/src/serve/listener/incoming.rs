//! The body of a request, over either version of HTTP.

use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use h2::RecvStream;
use http_body::{Body, Frame};
use tokio::sync::Semaphore;

use crate::BoxError;

/// How much of an unread body [`drain`] takes, and how long it waits for that.
const MAX_DRAIN_BYTES: usize = 64 << 10;
const DRAIN_TIMEOUT: Duration = Duration::from_secs(2);
/// Limits how many unread bodies the whole process drains at once.
static DRAIN_PERMITS: Semaphore = Semaphore::const_new(4096);

/// The body of a request to a [`Listener`](super::Listener).
pub enum Incoming {
    /// Over HTTP/1.1.
    Http1(hyper::body::Incoming),
    /// Over HTTP/2. Trailers are ignored. It is `None` only while it is being dropped.
    Http2(Option<RecvStream>),
}

impl Body for Incoming {
    type Data = Bytes;
    type Error = BoxError;

    fn poll_frame(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, BoxError>>> {
        match self.get_mut() {
            Self::Http1(body) => Pin::new(body).poll_frame(cx).map_err(Into::into),
            Self::Http2(Some(stream)) => {
                let Some(data) = ready!(stream.poll_data(cx)).transpose()? else { return Poll::Ready(None) };
                // Reopen the flow-control window, so that the peer can send the rest of the body.
                stream.flow_control().release_capacity(data.len())?;
                Poll::Ready(Some(Ok(Frame::data(data))))
            }
            Self::Http2(None) => Poll::Ready(None),
        }
    }

    fn is_end_stream(&self) -> bool {
        match self {
            Self::Http1(body) => body.is_end_stream(),
            Self::Http2(stream) => stream.as_ref().is_none_or(RecvStream::is_end_stream),
        }
    }
}

impl Drop for Incoming {
    fn drop(&mut self) {
        if let Self::Http2(stream) = self
            && let Some(unread) = stream.take_if(|stream| !stream.is_end_stream())
            && let Ok(permit) = DRAIN_PERMITS.try_acquire()
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
        {
            runtime.spawn(async move {
                let _ = tokio::time::timeout(DRAIN_TIMEOUT, drain(unread)).await;
                drop(permit);
            });
        }
    }
}

/// Reads and drops the rest of a small body whose request has been rejected early.
///
/// Dropping the stream instead would reset it. `h2` counts each small DATA frame on a reset stream against a budget that
/// it does not refill, and closes the connection when that is spent, with the requests of every caller behind an SCP.
async fn drain(mut stream: RecvStream) {
    let mut drained = 0;
    while drained <= MAX_DRAIN_BYTES
        && let Some(Ok(data)) = stream.data().await
    {
        drained += data.len();
        let _ = stream.flow_control().release_capacity(data.len()); // Fails only for more than was received.
    }
}
