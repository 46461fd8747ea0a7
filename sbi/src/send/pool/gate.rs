//! A request's body, which tells how far the request has come, and can take it back.
//!
//! hyper drops a body once the stream is open and the peer has room for it. And no peer can act on a request whose last
//! byte it lacks.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};
use ngmlc_api::plumbing::client::WrapBody;
use parking_lot::Mutex;

use super::vitals::Vitals;
use crate::BoxError;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Custody {
    Held,
    Given,
    Withdrawn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Outside,
    Entered,
    Open,
    Ended,
}

struct State {
    custody: Custody,
    stage: Stage,
}

pub(super) struct Gate {
    state: Mutex<State>,
    vitals: Arc<Vitals>,
}

impl Gate {
    pub fn new(vitals: Arc<Vitals>) -> Arc<Self> {
        Arc::new(Self { state: Mutex::new(State { custody: Custody::Held, stage: Stage::Outside }), vitals })
    }

    pub fn awaits_stream(&self) -> bool {
        matches!(self.state.lock().stage, Stage::Outside | Stage::Entered)
    }

    /// Makes sure that the peer never gets the whole body, unless it is too late for that. Tells which.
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

    pub fn note_entered(&self) {
        self.state.lock().stage = Stage::Entered;
    }

    fn note_open(&self) {
        let mut state = self.state.lock();
        if state.stage == Stage::Entered && state.custody == Custody::Given {
            state.stage = Stage::Open;
            self.vitals.change(|facts| {
                facts.open += 1;
                // Before the first answer, hyper may be going by a guess.
                if facts.heard.is_some() {
                    facts.proven = facts.proven.max(facts.open);
                }
            });
        }
    }

    pub fn end(&self) {
        let stage = std::mem::replace(&mut self.state.lock().stage, Stage::Ended);
        self.vitals.change(|facts| {
            facts.entered -= usize::from(matches!(stage, Stage::Entered | Stage::Open));
            facts.open -= usize::from(stage == Stage::Open);
        });
    }
}

impl WrapBody for Gate {
    fn wrap(self: Arc<Self>, body: Option<reqwest::Body>) -> Option<reqwest::Body> {
        if body.as_ref().is_none_or(Body::is_end_stream) {
            // There is nothing to hold back, and hyper will not tell when the stream opens.
            self.settle(Custody::Given);
            self.end();
            return body;
        }
        let in_two = self.vitals.facts().may_be_guessing();
        body.map(|body| reqwest::Body::wrap(Gated { gate: self, body, in_two, last: None }))
    }
}

struct Gated {
    gate: Arc<Gate>,
    /// It has one piece.
    body: reqwest::Body,
    /// Whether the last byte is held back, at the cost of a frame. hyper asks for it only once the stream is open.
    in_two: bool,
    last: Option<Bytes>,
}

impl Body for Gated {
    type Data = Bytes;
    type Error = BoxError;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, BoxError>>> {
        let piece = match self.last.take() {
            Some(last) => last,
            None => {
                let Some(frame) = ready!(Pin::new(&mut self.body).poll_frame(cx)) else { return Poll::Ready(None) };
                let mut piece = frame?.into_data().unwrap_or_default();
                if self.in_two && piece.len() > 1 {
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
        self.last.is_none() && self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.body.size_hint().lower() + u64::from(self.last.is_some()))
    }
}

impl Drop for Gated {
    fn drop(&mut self) {
        self.gate.note_open();
    }
}
