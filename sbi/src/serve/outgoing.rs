//! The body of an answer, which counts against the limits until it has been written.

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

/// The body of an answer, with what its request holds.
#[derive(Default)]
pub struct Outgoing {
    json: Bytes,
    permit: Option<AdmissionPermit>,
    refusal: Option<Problem>,
}

/// Bytes that the HTTP stack drops once it has written them, or has given up.
struct Watched {
    json: Bytes,
    _memory: Option<Reservation>,
    _tell: Option<oneshot::Sender<()>>,
}

impl AsRef<[u8]> for Watched {
    fn as_ref(&self) -> &[u8] {
        &self.json
    }
}

/// An answer that the HTTP stack has been given. It keeps its request's place.
pub(super) struct Writing {
    dropped: oneshot::Receiver<()>,
    _place: Option<Reservation>,
}

impl Writing {
    /// Tells whether the HTTP stack is done with the answer within this time.
    pub async fn ends_within(&mut self, time: Duration) -> bool {
        tokio::time::timeout(time, &mut self.dropped).await.is_ok()
    }
}

/// For a handler that is no pipeline.
impl From<Vec<u8>> for Outgoing {
    fn from(json: Vec<u8>) -> Self {
        Self { json: json.into(), ..Self::default() }
    }
}

impl Outgoing {
    pub(super) fn success(json: Bytes, permit: AdmissionPermit) -> Self {
        Self { json, permit: Some(permit), refusal: None }
    }

    pub(super) fn refusing(json: Bytes, problem: Problem) -> Self {
        Self { json, permit: None, refusal: Some(problem) }
    }

    /// What it says, if it is a refusal.
    pub fn refusal(&self) -> Option<&Problem> {
        self.refusal.as_ref()
    }

    pub(super) fn len(&self) -> usize {
        self.json.len()
    }

    /// Whether admission bounds how many such answers there are.
    pub(super) fn has_place(&self) -> bool {
        self.permit.is_some()
    }

    pub(super) fn watch(self) -> (Bytes, Writing) {
        let (tell, dropped) = oneshot::channel();
        let (place, memory) = self.permit.map(|permit| (permit.place, permit.memory)).unzip();
        let watched = Watched { json: self.json, _memory: memory, _tell: Some(tell) };
        (Bytes::from_owner(watched), Writing { dropped, _place: place })
    }

    /// For a listener that is not ours, and takes the body in one piece. Nothing can take that back, so its memory counts
    /// for as long as the listener holds it. A large answer also keeps its place, until the deadline.
    pub fn into_bytes(self, write_timeout: Duration) -> Bytes {
        if self.len() <= SMALL_BODY {
            let memory = self.permit.map(|permit| permit.memory);
            return Bytes::from_owner(Watched { json: self.json, _memory: memory, _tell: None });
        }
        let (bytes, mut writing) = self.watch();
        tokio::spawn(async move { writing.ends_within(write_timeout).await });
        bytes
    }

    /// For a listener that is not ours, and takes any body. A large answer is handed over in copied pieces, so that at
    /// the deadline the rest can be dropped.
    pub fn into_pieces(self, write_timeout: Duration) -> Pieces {
        let left = self.len();
        if left <= SMALL_BODY {
            return Pieces { left, source: Source::Whole(self.into_bytes(write_timeout)) };
        }
        let (sender, pieces) = mpsc::channel(1);
        tokio::spawn(async move {
            let _ticket = self.permit;
            let feed = async {
                for piece in self.json.chunks(SMALL_BODY) {
                    let Ok(slot) = sender.reserve().await else { return };
                    slot.send(Bytes::copy_from_slice(piece));
                }
            };
            if tokio::time::timeout(write_timeout, feed).await.is_err() {
                telemetry::count(telemetry::ANSWERS_ABANDONED, "write_timeout");
            }
        });
        Pieces { left, source: Source::Fed(pieces) }
    }
}

/// An answer as a body that comes in pieces.
pub struct Pieces {
    left: usize,
    source: Source,
}

enum Source {
    Whole(Bytes),
    Fed(mpsc::Receiver<Bytes>),
}

impl Body for Pieces {
    type Data = Bytes;
    type Error = &'static str;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, &'static str>>> {
        if self.is_end_stream() {
            return Poll::Ready(None);
        }
        let piece = match &mut self.source {
            Source::Whole(json) => std::mem::take(json),
            Source::Fed(pieces) => std::task::ready!(pieces.poll_recv(cx)).ok_or("the answer was not read in time")?,
        };
        self.left -= piece.len();
        Poll::Ready(Some(Ok(Frame::data(piece))))
    }

    fn is_end_stream(&self) -> bool {
        self.left == 0
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.left as u64)
    }
}
