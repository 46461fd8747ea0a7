//! How far a call has come, for whoever outlives it or gives it up.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;
use url::Url;

/// How far a call has come.
#[derive(Default)]
pub struct Trail {
    exposed: AtomicBool,
    place: Mutex<Place>,
}

#[derive(Clone, Default)]
pub(super) enum Place {
    /// Nothing is being sent, for lack of a token.
    #[default]
    Nowhere,
    /// One of the targets that the call was given.
    Given(usize),
    /// Where a redirect or an SCP has sent it instead.
    Other(Url),
}

impl Trail {
    /// Whether the peer may have acted on the request, or may be doing so.
    pub fn is_exposed(&self) -> bool {
        self.exposed.load(Relaxed)
    }

    /// The URL that the request went to last, given the call's targets.
    pub fn last_target(&self, targets: &[Url]) -> Option<Url> {
        match &*self.place.lock() {
            Place::Nowhere => None,
            Place::Given(index) => targets.get(*index).cloned(),
            Place::Other(url) => Some(url.clone()),
        }
    }

    pub(super) fn set_exposed(&self, exposed: bool) {
        self.exposed.store(exposed, Relaxed);
    }

    pub(super) fn set_place(&self, place: Place) {
        *self.place.lock() = place;
    }
}
