//! Tracks where the notifications of one session go, as the receiver's responses change its binding or an SCP reselects
//! the receiver (TS 29.500 clauses 6.10.4 and 6.12.4).

use std::sync::Arc;

use http::HeaderMap;
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{ApiRoot, LastHop, NfIds, Target, is_downgrade};
use url::Url;

pub(super) struct BindingState {
    /// The receiver's latest binding indication.
    pub binding: Option<Binding>,
    /// The apiRoot of the other instance, if an SCP has reselected the receiver.
    moved_to: Option<ApiRoot>,
}

impl BindingState {
    pub fn new(binding: Option<Binding>) -> Self {
        Self { binding, moved_to: None }
    }

    /// Returns where the next notification for this callback goes, and echoes the binding in `headers` as
    /// `3gpp-Sbi-Routing-Binding`.
    pub fn next_target(&self, callback: &Arc<Target>, headers: &mut HeaderMap) -> Arc<Target> {
        if self.binding.is_none() && self.moved_to.is_none() {
            return callback.clone();
        }
        let url = match &self.moved_to {
            Some(root) => self.rebase(&callback.url, root),
            None => callback.url.clone(),
        };
        if let Some(binding) = &self.binding {
            binding.write_routing(headers);
        }
        Arc::new(Target::callback(url).with_ids(self.binding.as_ref().map(NfIds::of).unwrap_or_default()))
    }

    /// Moves a callback URI to another apiRoot. If that has a path prefix, it replaces the binding's
    /// `callback-uri-prefix`. Otherwise the whole path is kept.
    fn rebase(&self, callback: &Url, root: &ApiRoot) -> Url {
        let mut path = callback.path();
        if root.url().path() != "/"
            && let Some(binding) = &self.binding
            && let Some(old_prefix) = binding.get("callback-uri-prefix")
        {
            path = path.strip_prefix(old_prefix.trim_end_matches('/')).unwrap_or(path);
        }
        root.join(path)
    }

    /// Records the new binding and the new apiRoot of a successful response, if it has them. A new apiRoot is accepted
    /// only when we send through an SCP, and never if it leads from TLS to plain text.
    pub fn record_response(&mut self, hop: LastHop, uses_scp: bool) {
        if uses_scp
            && let Some(root) = hop.root
            && !is_downgrade(&hop.target.url, root.url())
        {
            self.moved_to = Some(root);
        }
        if hop.binding.is_some() {
            self.binding = hop.binding;
        }
    }
}
