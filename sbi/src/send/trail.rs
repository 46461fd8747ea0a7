//! How far a call has come, for whoever outlives it or gives it up.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use http::HeaderMap;
use ngmlc_api::types::NfInstanceId;
use parking_lot::Mutex;
use url::Url;

use crate::headers::{ProducerId, SbiHeader, TargetApiRoot};
use crate::uri::ApiRoot;

/// How far a call has come.
#[derive(Default)]
pub struct Trail {
    exposed: AtomicBool,
    place: Mutex<Place>,
    producer: Mutex<Producer>,
    has_effect: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

/// What an answer says of who gave it (TS 29.500 clause 6.10.4).
#[derive(Clone, Default)]
pub struct Producer {
    /// From `3gpp-Sbi-Target-apiRoot`.
    pub root: Option<ApiRoot>,
    /// From `3gpp-Sbi-Producer-Id`.
    pub instance: Option<String>,
}

#[derive(Clone, Default)]
pub(super) enum Place {
    /// Nothing is being sent, for lack of a token.
    #[default]
    Nowhere,
    /// One of the targets that the call was given.
    Given(usize),
    /// Where a redirect has sent it instead.
    Other(Url),
}

impl Trail {
    /// For a request whose effect can show before its answer. Once it has, the request is sent nowhere again.
    pub fn watching(has_effect: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { has_effect: Some(Box::new(has_effect)), ..Self::default() }
    }

    pub(super) fn has_effect(&self) -> bool {
        self.has_effect.as_ref().is_some_and(|has_effect| has_effect())
    }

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

    /// What the last target's answer said of who gave it.
    pub fn producer(&self) -> Producer {
        self.producer.lock().clone()
    }

    pub(super) fn note_answer(&self, headers: &HeaderMap) {
        let root = TargetApiRoot::read(headers).ok().flatten().and_then(|root| root.as_str().parse().ok());
        // Open5GS sends the id bare.
        let bare = || headers.get(ProducerId::NAME)?.to_str().ok()?.parse::<NfInstanceId>().ok();
        let instance = ProducerId::read(headers).map_or_else(|_| bare(), |id| id.map(|id| id.instance().clone()));
        *self.producer.lock() = Producer { root, instance: instance.map(|id| id.to_string()) };
    }

    pub(super) fn set_exposed(&self, exposed: bool) {
        self.exposed.store(exposed, Relaxed);
    }

    pub(super) fn set_place(&self, place: Place) {
        *self.place.lock() = place;
        *self.producer.lock() = Producer::default();
    }
}
