//! How far a call has come, for whoever outlives it or gives it up.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use http::HeaderMap;
use ngmlc_api::types::NfInstanceId;
use parking_lot::Mutex;
use url::Url;

use super::choice::{Role, Target};
use crate::headers::{Binding, ProducerId, SbiHeader, TargetApiRoot};
use crate::uri::ApiRoot;

/// How far a call has come.
#[derive(Default)]
pub struct CallState {
    exposed: AtomicBool,
    place: Mutex<Option<LastHop>>,
    has_effect: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

/// Where a request went last, and what the answer said of who gave it (TS 29.500 clauses 6.10.4 and 6.12).
#[derive(Clone)]
pub struct LastHop {
    /// The one that was chosen.
    pub target: Arc<Target>,
    /// Where a redirect has sent it instead.
    pub redirected: Option<Url>,
    /// From `3gpp-Sbi-Target-apiRoot`.
    pub root: Option<ApiRoot>,
    /// From `3gpp-Sbi-Producer-Id`.
    pub instance: Option<String>,
    /// From `3gpp-Sbi-Binding`.
    pub binding: Option<Binding>,
}

impl LastHop {
    /// The URL that the request was for.
    pub fn url(&self) -> &Url {
        self.redirected.as_ref().unwrap_or(&self.target.url)
    }
}

impl CallState {
    /// For a request whose effect can show before its answer. Once it has, the request is sent nowhere again.
    pub fn watching(has_effect: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { has_effect: Some(Box::new(has_effect)), ..Self::default() }
    }

    pub(super) fn has_effect(&self) -> bool {
        self.has_effect.as_ref().is_some_and(|has_effect| has_effect())
    }

    /// Whether the peer may have acted on the request, or may be doing so.
    pub fn maybe_processed(&self) -> bool {
        self.exposed.load(Relaxed)
    }

    /// `None` until the request has a target and a token.
    pub fn last_hop(&self) -> Option<LastHop> {
        self.place.lock().clone()
    }

    pub(super) fn note_answer(&self, headers: &HeaderMap) {
        let Some(place) = &mut *self.place.lock() else { return };
        place.root = TargetApiRoot::read(headers).ok().flatten().and_then(|root| root.as_str().parse().ok());
        // Open5GS sends the id bare.
        let bare = || headers.get(ProducerId::NAME)?.to_str().ok()?.parse::<NfInstanceId>().ok();
        let instance = ProducerId::read(headers).map_or_else(|_| bare(), |id| id.map(|id| id.instance().clone()));
        place.instance = instance.map(|id| id.to_string());
        place.binding = match place.target.role {
            Role::Receiver => Binding::of_consumer(headers),
            _ => Binding::of_producer(headers),
        };
    }

    pub(super) fn set_maybe_processed(&self, exposed: bool) {
        self.exposed.store(exposed, Relaxed);
    }

    pub(super) fn set_last_hop(&self, target: &Arc<Target>, redirected: Option<Url>) {
        *self.place.lock() =
            Some(LastHop { target: target.clone(), redirected, root: None, instance: None, binding: None });
    }
}
