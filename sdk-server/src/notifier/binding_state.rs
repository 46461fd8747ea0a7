//! Tracks where the notifications of one session go (TS 29.500 clauses 6.5.3.2, 6.10.4 and 6.12.4).
//!
//! A callback URI has three parts: an origin, a prefix that the consumer may have stated, and the rest of the path. When
//! another instance takes the receiver's place, the first two are replaced, and the rest stays.
//!
//! ```text
//! http://nef-1:8080   /p1      /events/4f2a
//! http://nef-2:8080   /p2      /events/4f2a
//! origin              prefix   rest
//! ```
//!
//! That happens when an SCP reselects the receiver, when we have found another through the NRF, or after a redirect
//! that is permanent or leads to a new binding. Later notifications go to the new instance first, and to the URI as it
//! was given only if that fails.

use std::sync::Arc;

use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_sbi::headers::{Binding, callback_uri_prefix};
use ngmlc_sbi::plumbing::{ApiRoot, LastHop, NfIds, Target, is_downgrade};

const TARGET_NF_TYPE: HeaderName = HeaderName::from_static("3gpp-sbi-discovery-target-nf-type");

pub(super) struct BindingState {
    /// The receiver's latest binding indication. Its `callback-uri-prefix` is always `prefix`, so that it still fits the
    /// callback URI when both are stored.
    binding: Option<Binding>,
    /// The prefix of the callback URI as it was given. It is empty if none was stated.
    prefix: Box<str>,
    /// The origin and the prefix of the instance that has taken the receiver's place.
    moved_to: Option<ApiRoot>,
}

/// Where one notification may go.
pub(super) struct Destinations {
    /// In the order in which they are tried. The last is the callback URI as it was given.
    pub targets: Vec<Arc<Target>>,
    pub binding: Option<Binding>,
}

impl BindingState {
    pub fn new(binding: Option<Binding>) -> Self {
        let prefix = binding.as_ref().and_then(|it| it.get("callback-uri-prefix")).unwrap_or_default().into();
        Self { binding, prefix, moved_to: None }
    }

    /// The state that a consumer's request gives its notifications.
    pub fn of_request(headers: &HeaderMap) -> Self {
        /// Each session keeps its prefix, so the size must be bounded whatever the peer sends.
        const MAX_PREFIX_LENGTH: usize = 256;

        let state = Self::new(Binding::of_consumer(headers));
        match callback_uri_prefix(headers) {
            Some(prefix) if state.prefix.is_empty() && prefix.len() <= MAX_PREFIX_LENGTH => {
                let binding = state.binding.map(|binding| binding.with_callback_uri_prefix(prefix));
                Self { binding, prefix: prefix.into(), moved_to: None }
            }
            _ => state,
        }
    }

    pub fn binding(&self) -> Option<&Binding> {
        self.binding.as_ref()
    }

    /// Where the next notification for this callback URI may go. `None` if there is nothing to add to the URI itself.
    pub fn destinations(&self, callback: &Target) -> Option<Destinations> {
        if self.binding.is_none() && self.moved_to.is_none() && self.prefix.is_empty() {
            return None;
        }
        let given = Target::callback(callback.url.clone()).with_prefix(&self.prefix);
        let ids = self.binding.as_ref().map(NfIds::of).unwrap_or_default();
        // The binding's ids are those of the instance that has responded last.
        let targets = match &self.moved_to {
            Some(root) => vec![Arc::new(given.at_root(root).with_ids(ids)), Arc::new(given)],
            None => vec![Arc::new(given.with_ids(ids))],
        };
        Some(Destinations { targets, binding: self.binding.clone() })
    }

    /// Records what the last hop of a notification has shown, if it succeeded or its error said that the session has
    /// been transferred. `callback` is the URI as it was given.
    pub fn record_response(&mut self, callback: &Target, hop: LastHop, uses_scp: bool) {
        let given = Target::callback(callback.url.clone()).with_prefix(&self.prefix);
        let binding = hop.binding.clone().map(|binding| binding.with_callback_uri_prefix(&self.prefix));
        let has_new_binding = binding.is_some() && binding != self.binding;
        let responder = match &hop.root {
            // Only an SCP may name another apiRoot.
            Some(root) if uses_scp => Some(root.clone()),
            _ if hop.redirected.is_some() && hop.is_temporary && !has_new_binding => None,
            _ => hop.url().as_str().strip_suffix(given.split_at_prefix().1).and_then(|root| root.parse().ok()),
        };
        if let Some(root) = responder
            && !is_downgrade(&given.url, root.url())
        {
            self.moved_to = (given.at_root(&root).url != given.url).then_some(root);
        }
        if has_new_binding {
            self.binding = binding;
        }
    }
}

impl Destinations {
    /// Echoes the binding as `3gpp-Sbi-Routing-Binding`. An SCP is also told which NF type to search for, when it has to
    /// find another instance (TS 29.500 clause 6.10.3.2).
    pub fn write_headers(&self, headers: &mut HeaderMap, uses_scp: bool) {
        let Some(binding) = self.binding.as_ref().filter(|binding| binding.allows_substitute()) else { return };
        if let [moved, _] = &self.targets[..] {
            binding.clone().with_callback_uri_prefix(moved.split_at_prefix().0).write_routing(headers);
        } else {
            binding.write_routing(headers);
        }
        if uses_scp && let Ok(nf_type) = HeaderValue::try_from(binding.consumer_type()) {
            headers.insert(TARGET_NF_TYPE, nf_type);
        }
    }
}
