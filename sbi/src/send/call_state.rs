//! What the caller can see of a call in progress, even after dropping its future.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use http::HeaderMap;
use ngmlc_api::types::NfInstanceId;
use parking_lot::Mutex;
use url::Url;

use super::choice::{Role, Target};
use super::route::Route;
use crate::headers::{Binding, ProducerId, SbiHeader, TargetApiRoot};
use crate::response::has_response_info;
use crate::uri::ApiRoot;

/// The progress of one call. The caller owns it, and the sender keeps it up to date.
#[derive(Default)]
pub struct CallState {
    maybe_processed: AtomicBool,
    last_hop: Mutex<Option<LastHop>>,
    has_effect: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

/// Where a request went last, and what the response said about who served it (TS 29.500 clauses 6.10.4 and 6.12).
#[derive(Clone)]
pub struct LastHop {
    /// The peer that was chosen.
    pub target: Arc<Target>,
    /// Where a redirect has sent it instead.
    pub redirected: Option<Arc<Url>>,
    /// Whether a redirect has held only for this request.
    pub is_temporary: bool,
    /// Whether an error response has said that the session has moved to the peer that sent it.
    pub is_context_transferred: bool,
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
        self.redirected.as_deref().unwrap_or(&self.target.url)
    }
}

impl CallState {
    /// For a request whose effect can show before its response, as when a session's first report arrives. Once `has_effect`
    /// returns true, the request is not retried, redirected or failed over.
    pub fn watching(has_effect: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { has_effect: Some(Box::new(has_effect)), ..Self::default() }
    }

    pub(super) fn has_effect(&self) -> bool {
        self.has_effect.as_ref().is_some_and(|has_effect| has_effect())
    }

    /// Whether the peer may have acted on the request, or may be doing so.
    pub fn maybe_processed(&self) -> bool {
        self.maybe_processed.load(Relaxed)
    }

    /// `None` until the request has a target and a token.
    pub fn last_hop(&self) -> Option<LastHop> {
        self.last_hop.lock().clone()
    }

    pub(super) fn record_response(&self, headers: &HeaderMap) {
        // Most responses have none of the headers below, and one pass over a few names is quicker than three look-ups.
        if !headers.keys().any(|name| name.as_str().starts_with("3gpp-sbi-")) {
            return;
        }
        let Some(hop) = &mut *self.last_hop.lock() else { return };
        hop.root = TargetApiRoot::read(headers).ok().flatten().and_then(|root| root.as_str().parse().ok());
        hop.is_context_transferred = has_response_info(headers, "context-transferred");
        // Open5GS sends the id without `nfinst=`.
        let bare = || headers.get(ProducerId::NAME)?.to_str().ok()?.parse::<NfInstanceId>().ok();
        let instance = match ProducerId::read(headers) {
            Ok(producer) => producer.map(|producer| producer.instance().clone()),
            Err(_) => bare(),
        };
        hop.instance = instance.map(|id| id.to_string());
        hop.binding = match hop.target.role {
            Role::Receiver => Binding::of_consumer(headers),
            _ => Binding::of_producer(headers),
        };
    }

    /// The sender calls this for its own requests. Call it yourself only if another HTTP client sends the request.
    pub fn set_maybe_processed(&self, maybe_processed: bool) {
        self.maybe_processed.store(maybe_processed, Relaxed);
    }

    pub(super) fn set_last_hop(&self, route: &Route) {
        let target = route.target.clone();
        let redirected = route.redirected.clone();
        *self.last_hop.lock() = Some(LastHop {
            target,
            redirected,
            is_temporary: route.is_temporary,
            is_context_transferred: false,
            root: None,
            instance: None,
            binding: None,
        });
    }
}
