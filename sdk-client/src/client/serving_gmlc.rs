//! The GMLC that holds a session.

use std::collections::VecDeque;
use std::sync::Arc;

use ngmlc_api::plumbing::{BASE_PATH, Operation};
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{ApiRoot, CallState, NfIds, Role, Target, is_downgrade};
use parking_lot::Mutex;
use url::{Position, Url};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ServingGmlc {
    /// `None` if an SCP has chosen it, and has not said where it is.
    pub root: Option<ApiRoot>,
    /// Its NF instance id, if the NRF or an SCP has told it.
    pub instance: Option<String>,
    /// Whether we or our SCP chose it. One that a peer has named gets a token only as a redirect would.
    pub is_trusted: bool,
    /// Who can stand in for it.
    pub binding: Option<Binding>,
}

/// The holders of a client's latest sessions.
#[derive(Default)]
pub(crate) struct ServingGmlcCache(Mutex<VecDeque<Arc<ServingGmlc>>>);

impl ServingGmlcCache {
    const MAX_ENTRIES: usize = 16;

    pub fn intern(&self, serving_gmlc: ServingGmlc) -> Arc<ServingGmlc> {
        let mut known = self.0.lock();
        if let Some(same) = known.iter().find(|it| ***it == serving_gmlc) {
            return same.clone();
        }
        known.truncate(Self::MAX_ENTRIES - 1);
        known.push_front(Arc::new(serving_gmlc));
        known[0].clone()
    }
}

impl ServingGmlc {
    /// Who had a call of `O` last. `roots` are the client's fixed ones.
    pub fn of<O: Operation>(call_state: &CallState, roots: &[ApiRoot], uses_scp: bool) -> Option<Self> {
        let hop = call_state.last_hop()?;
        let url = hop.url().clone();
        // The target that we chose, unless a redirect has led elsewhere.
        let chosen = if hop.redirected.is_none() { Some(&hop.target) } else { None };
        let chosen_root = chosen.and_then(|target| target.root.clone());
        let is_delegated = chosen.is_some_and(|target| target.role == Role::Delegate);
        // The apiRoot that the response names is ignored if it leads from TLS to plain text. With delegated discovery
        // that does not matter, because our TLS connection ends at the SCP.
        let named_root = hop.root.filter(|root| is_delegated || !is_downgrade(&url, root.url()));
        let is_as_chosen = named_root.is_none() || named_root == chosen_root;
        let chosen_instance = match chosen {
            Some(target) if is_as_chosen => target.ids.instance.as_deref(),
            _ => None,
        };
        let mut root = named_root.or(chosen_root);
        if root.is_none() && !is_delegated {
            root = root_of::<O>(&url, roots);
        }
        Some(Self {
            root,
            instance: hop.instance.or(chosen_instance.map(str::to_owned)),
            is_trusted: chosen.is_some() && (uses_scp || is_as_chosen),
            binding: hop.binding,
        })
    }

    /// An SCP may spell a root in its own way, so the instance counts first.
    pub fn is_same_as(&self, other: &Self) -> bool {
        if let (Some(ours), Some(theirs)) = (&self.instance, &other.instance) {
            return ours.eq_ignore_ascii_case(theirs);
        }
        if let (Some(ours), Some(theirs)) = (&self.root, &other.root) {
            return ours.to_string() == theirs.to_string();
        }
        // We asked an SCP for the instance of `other`. Its response need not confirm which instance it has used.
        other.instance.is_some() && self.root.is_none()
    }

    /// The operation with this path at the holder, if it is known where that is.
    pub fn target(&self, path: &str) -> Option<Target> {
        let mut ids = self.binding.as_ref().map(NfIds::of).unwrap_or_default();
        ids.instance = self.instance.as_deref().map(Arc::from);
        Some(Target::operation(self.root.as_ref()?, path).with_ids(ids))
    }
}

/// The apiRoot behind the URL of a redirect. Where its path does not show one, that of its origin is the best guess.
fn root_of<O: Operation>(url: &Url, roots: &[ApiRoot]) -> Option<ApiRoot> {
    match url[..Position::AfterPath].strip_suffix(O::INFO.path).and_then(|rest| rest.strip_suffix(BASE_PATH)) {
        Some(root) => root.parse().ok(),
        None => {
            let known = roots.iter().find(|root| root.url().origin() == url.origin());
            known.cloned().or_else(|| url[..Position::BeforePath].parse().ok())
        }
    }
}
