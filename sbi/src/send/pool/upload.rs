//! A request's body on its way through `h2`.

use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed};
use std::sync::atomic::{AtomicBool, fence};

use bytes::Buf;
use h2::{Reason, SendStream};

/// An encoded body, which all the attempts of a call share.
pub(in crate::send) struct RequestBody(Arc<Encoded>);

struct Encoded {
    bytes: Vec<u8>,
    /// Whether `h2` has begun to write it in the present attempt.
    is_begun: AtomicBool,
}

impl From<Vec<u8>> for RequestBody {
    fn from(bytes: Vec<u8>) -> Self {
        Self(Arc::new(Encoded { bytes, is_begun: AtomicBool::new(false) }))
    }
}

impl RequestBody {
    pub fn len(&self) -> usize {
        self.0.bytes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.bytes.is_empty()
    }

    /// `h2` drops its cursor once it has written the whole body, or has discarded the rest.
    fn is_held_by_h2(&self) -> bool {
        let is_held = Arc::strong_count(&self.0) > 1;
        // If the cursor is gone, this makes what it did to `is_begun` visible here.
        fence(Acquire);
        is_held
    }
}

/// What `h2` reads the body through.
pub(super) struct BodyCursor {
    body: Arc<Encoded>,
    position: usize,
}

impl Buf for BodyCursor {
    fn remaining(&self) -> usize {
        self.chunk().len()
    }

    fn chunk(&self) -> &[u8] {
        &self.body.bytes[self.position..]
    }

    fn advance(&mut self, count: usize) {
        self.position += count;
        self.body.is_begun.store(true, Relaxed);
    }
}

/// The sending half of a stream. `h2` has the whole body, and writes it as flow control allows.
pub(in crate::send) struct Upload<'a> {
    stream: SendStream<BodyCursor>,
    body: &'a RequestBody,
}

impl<'a> Upload<'a> {
    pub(super) fn start(mut stream: SendStream<BodyCursor>, body: &'a RequestBody) -> Self {
        if !body.is_empty() {
            body.0.is_begun.store(false, Relaxed);
            // This fails only if the stream has ended already, and its response then says why.
            let _ = stream.send_data(BodyCursor { body: body.0.clone(), position: 0 }, true);
        }
        Self { stream, body }
    }

    /// Resets the stream if none of its body has been written. True if it is certain that none ever will be, so that no
    /// handler can act on the request.
    pub fn withdraw(&mut self) -> bool {
        let is_begun = || self.body.0.is_begun.load(Relaxed);
        if self.body.is_empty() || is_begun() {
            return false;
        }
        self.stream.send_reset(Reason::CANCEL);
        // The driver's thread may have taken the body just before the reset. Once it has let go, the flag is final.
        !self.body.is_held_by_h2() && !is_begun()
    }
}

/// A peer may respond before it has read the body, and never read the rest. `h2` would keep that stream open for ever, where
/// it counts against the peer's limit.
impl Drop for Upload<'_> {
    fn drop(&mut self) {
        if self.body.is_held_by_h2() {
            self.stream.send_reset(Reason::CANCEL);
        }
    }
}
