//! A request's body, which tells how far the request has come, and can take it back.
//!
//! hyper takes a body's first piece early. It asks for the next, or drops the body, only once the stream is open and the
//! peer has room. And no peer can act on a request whose last byte it lacks.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};
use ngmlc_api::plumbing::client::WrapBody;
use parking_lot::Mutex;

use super::connection::Vitals;
use crate::BoxError;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Custody {
    /// The last byte is still ours.
    Held,
    Given,
    Withdrawn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stream {
    Awaited,
    Open,
    Ended,
}

struct State {
    custody: Custody,
    stream: Stream,
}

pub(super) struct Gate {
    state: Mutex<State>,
    vitals: Arc<Mutex<Vitals>>,
    /// Whether the last byte waits for the stream to open. That costs a frame, so it is only for a request that goes
    /// beyond the streams that its connection has proven.
    on_trial: bool,
}

impl Gate {
    pub fn new(vitals: Arc<Mutex<Vitals>>, on_trial: bool) -> Arc<Self> {
        Arc::new(Self {
            state: Mutex::new(State { custody: Custody::Held, stream: Stream::Awaited }),
            vitals,
            on_trial,
        })
    }

    pub fn awaits_stream(&self) -> bool {
        self.state.lock().stream == Stream::Awaited
    }

    /// Makes sure that the peer never gets the whole request, unless it is too late for that. Tells which.
    pub fn withdraw(&self) -> bool {
        self.settle(Custody::Withdrawn)
    }

    /// Whichever of giving and withdrawing comes first stands.
    fn settle(&self, custody: Custody) -> bool {
        let mut state = self.state.lock();
        if state.custody == Custody::Held {
            state.custody = custody;
        }
        state.custody == custody
    }

    fn note_open(&self) {
        let mut state = self.state.lock();
        if state.stream == Stream::Awaited && state.custody == Custody::Given {
            state.stream = Stream::Open;
            let mut vitals = self.vitals.lock();
            vitals.open_streams += 1;
            // Before its first answer, hyper may be going by a guess.
            if vitals.heard.is_some() {
                vitals.proven_streams = vitals.proven_streams.max(vitals.open_streams);
            }
        }
    }

    pub fn end(&self) {
        if std::mem::replace(&mut self.state.lock().stream, Stream::Ended) == Stream::Open {
            self.vitals.lock().open_streams -= 1;
        }
    }
}

impl WrapBody for Gate {
    fn wrap(self: Arc<Self>, body: Option<reqwest::Body>) -> Option<reqwest::Body> {
        if body.as_ref().is_none_or(Body::is_end_stream) {
            // There is nothing to hold back, and hyper will not tell when the stream opens.
            self.settle(Custody::Given);
            self.state.lock().stream = Stream::Ended;
            return body;
        }
        body.map(|whole| reqwest::Body::wrap(Gated { gate: self, whole, last: None }))
    }
}

struct Gated {
    gate: Arc<Gate>,
    /// It has one piece.
    whole: reqwest::Body,
    last: Option<Bytes>,
}

impl Body for Gated {
    type Data = Bytes;
    type Error = BoxError;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, BoxError>>> {
        let piece = match self.last.take() {
            Some(last) => last,
            None => {
                let Some(frame) = ready!(Pin::new(&mut self.whole).poll_frame(cx)) else { return Poll::Ready(None) };
                let mut piece = frame?.into_data().unwrap_or_default();
                if self.gate.on_trial && piece.len() > 1 {
                    self.last = Some(piece.split_off(piece.len() - 1));
                    return Poll::Ready(Some(Ok(Frame::data(piece))));
                }
                piece
            }
        };
        Poll::Ready(Some(match self.gate.settle(Custody::Given) {
            true => Ok(Frame::data(piece)),
            false => Err(h2::Error::from(h2::Reason::CANCEL).into()),
        }))
    }

    fn is_end_stream(&self) -> bool {
        self.last.is_none() && self.whole.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.whole.size_hint().lower() + u64::from(self.last.is_some()))
    }
}

impl Drop for Gated {
    fn drop(&mut self) {
        self.gate.note_open();
    }
}
