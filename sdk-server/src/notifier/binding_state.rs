//! What the notifications of one session have learnt of their receiver (TS 29.500 clauses 6.10.4 and 6.12.4).

use std::sync::Arc;

use http::HeaderMap;
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{ApiRoot, LastHop, NfIds, Target, is_downgrade};

pub(super) struct BindingState {
    pub binding: Option<Binding>,
    /// Where an SCP has found another instance to take them.
    moved_to: Option<ApiRoot>,
}

impl BindingState {
    pub fn new(binding: Option<Binding>) -> Self {
        Self { binding, moved_to: None }
    }

    /// Where a notification for this callback goes. The binding is echoed in the headers.
    pub fn next_target(&self, callback: &Arc<Target>, headers: &mut HeaderMap) -> Arc<Target> {
        if self.binding.is_none() && self.moved_to.is_none() {
            return callback.clone();
        }
        let uri = &callback.url;
        let url = self.moved_to.as_ref().map_or_else(
            || uri.clone(),
            |root| {
                // A new prefix takes the place of the old. Without one, the old stays.
                let old = self
                    .binding
                    .as_ref()
                    .and_then(|it| it.get("callback-uri-prefix"))
                    .filter(|_| root.url().path() != "/");
                root.join(
                    old.and_then(|prefix| uri.path().strip_prefix(prefix.trim_end_matches('/'))).unwrap_or(uri.path()),
                )
            },
        );
        self.binding.iter().for_each(|binding| binding.write_routing(headers));
        Arc::new(Target::callback(url).with_ids(self.binding.as_ref().map(NfIds::of).unwrap_or_default()))
    }

    /// Takes in an acknowledgement. Only an SCP is believed about another address, and never from TLS to plain text.
    pub fn record_response(&mut self, hop: LastHop, uses_scp: bool) {
        if let Some(root) = hop.root.filter(|root| uses_scp && !is_downgrade(&hop.target.url, root.url())) {
            self.moved_to = Some(root);
        }
        self.binding = hop.binding.or(self.binding.take());
    }
}
