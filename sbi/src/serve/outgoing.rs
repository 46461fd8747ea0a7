//! The body of a response, which counts against the admission limits until it has been written.
//!
//! Otherwise a caller that never reads could make us hold any number of responses. HTTP stacks do not report when they
//! have written a body, but they do drop its `Bytes`. So the memory reservation is attached to the `Bytes`, and their
//! drop is the signal.

use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::Duration;

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};
use tokio::sync::{mpsc, oneshot};

use super::admission::AdmissionPermit;
use crate::body::SMALL_BODY;
use crate::budget::Reservation;
use crate::{Problem, telemetry};

/// The body of a response, with the admission permit of its request.
#[derive(Default)]
pub struct Outgoing {
    json: Bytes,
    permit: Option<AdmissionPermit>,
    problem: Option<Problem>,
}

/// The owner of a body's `Bytes`. The HTTP stack drops it when it has written them or has given up, which releases the
/// memory and wakes the [`PendingWrite`].
struct TrackedBytes {
    json: Bytes,
    _memory: Option<Reservation>,
    _on_drop: Option<oneshot::Sender<()>>,
}

impl AsRef<[u8]> for TrackedBytes {
    fn as_ref(&self) -> &[u8] {
        &self.json
    }
}

/// A response that has been handed to the HTTP stack. Its request counts as in flight until this is dropped.
pub(super) struct PendingWrite {
    dropped: oneshot::Receiver<()>,
    _in_flight: Option<Reservation>,
}

impl PendingWrite {
    /// Waits up to `timeout` for the HTTP stack to drop the body, and returns whether it did.
    pub async fn finishes_within(&mut self, timeout: Duration) -> bool {
        tokio::time::timeout(timeout, &mut self.dropped).await.is_ok()
    }
}

/// A body without an admission permit, for a listener's handler that does not use the pipeline.
impl From<Vec<u8>> for Outgoing {
    fn from(json: Vec<u8>) -> Self {
        Self { json: json.into(), ..Self::default() }
    }
}

impl Outgoing {
    pub(super) fn success(json: Bytes, permit: AdmissionPermit) -> Self {
        Self { json, permit: Some(permit), problem: None }
    }

    pub(super) fn error(json: Bytes, problem: Problem) -> Self {
        Self { json, permit: None, problem: Some(problem) }
    }

    /// The problem, if this is the body of an error response or a redirect.
    pub fn problem(&self) -> Option<&Problem> {
        self.problem.as_ref()
    }

    pub(super) fn len(&self) -> usize {
        self.json.len()
    }

    /// Whether this response is counted by admission. Error responses are not.
    pub(super) fn holds_permit(&self) -> bool {
        self.permit.is_some()
    }

    /// Splits this into the bytes for the HTTP stack, and a handle that shows when the stack has dropped them.
    pub(super) fn track_write(self) -> (Bytes, PendingWrite) {
        let (on_drop, dropped) = oneshot::channel();
        let (in_flight, memory) = self.permit.map(|permit| (permit.in_flight, permit.memory)).unzip();
        let tracked = TrackedBytes { json: self.json, _memory: memory, _on_drop: Some(on_drop) };
        (Bytes::from_owner(tracked), PendingWrite { dropped, _in_flight: in_flight })
    }

    /// Converts the body for a foreign listener that takes it in one piece, as behind the tower service.
    ///
    /// The bytes cannot be taken back, so their memory stays reserved for as long as that listener holds them. A large
    /// response also counts as in flight until it has been written, but for `write_timeout` at most.
    pub fn into_bytes(self, write_timeout: Duration) -> Bytes {
        if self.len() <= SMALL_BODY {
            let memory = self.permit.map(|permit| permit.memory);
            return Bytes::from_owner(TrackedBytes { json: self.json, _memory: memory, _on_drop: None });
        }
        let (bytes, mut pending_write) = self.track_write();
        tokio::spawn(async move { pending_write.finishes_within(write_timeout).await });
        bytes
    }

    /// Converts the body for a foreign listener that takes a streaming body, such as dropshot's.
    ///
    /// A large response is handed over in copied pieces, so that the rest can be freed when `write_timeout` has passed.
    pub fn into_chunks(self, write_timeout: Duration) -> Chunks {
        let remaining = self.len();
        if remaining <= SMALL_BODY {
            return Chunks { remaining, source: Source::Whole(self.into_bytes(write_timeout)) };
        }
        let (sender, pieces) = mpsc::channel(1);
        tokio::spawn(async move {
            let _permit = self.permit;
            let feed = async {
                for piece in self.json.chunks(SMALL_BODY) {
                    let Ok(slot) = sender.reserve().await else { return };
                    slot.send(Bytes::copy_from_slice(piece));
                }
            };
            if tokio::time::timeout(write_timeout, feed).await.is_err() {
                telemetry::count(telemetry::RESPONSES_ABANDONED, "write_timeout");
            }
        });
        Chunks { remaining, source: Source::Channel(pieces) }
    }
}

/// A response body that is streamed in pieces. It fails if it is not read within the write timeout.
pub struct Chunks {
    remaining: usize,
    source: Source,
}

enum Source {
    Whole(Bytes),
    Channel(mpsc::Receiver<Bytes>),
}

impl Body for Chunks {
    type Data = Bytes;
    type Error = &'static str;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, &'static str>>> {
        if self.is_end_stream() {
            return Poll::Ready(None);
        }
        let piece = match &mut self.source {
            Source::Whole(json) => std::mem::take(json),
            Source::Channel(pieces) => {
                std::task::ready!(pieces.poll_recv(cx)).ok_or("the answer was not read in time")?
            }
        };
        self.remaining -= piece.len();
        Poll::Ready(Some(Ok(Frame::data(piece))))
    }

    fn is_end_stream(&self) -> bool {
        self.remaining == 0
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.remaining as u64)
    }
}
