//! Identifies the serving GMLC: the one that holds a session, and so the only one that can cancel it.
//!
//! It need not be the GMLC that we chose, because a redirect or an SCP may have led to another. It is worked out from
//! the last hop of the request that opened the session.

use std::collections::VecDeque;
use std::sync::Arc;

use ngmlc_api::plumbing::{BASE_PATH, Operation};
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{ApiRoot, CallState, NfIds, Role, Target, is_downgrade};
use parking_lot::Mutex;
use url::{Position, Url};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ServingGmlc {
    /// `None` if an SCP has chosen the GMLC, and has not disclosed its apiRoot.
    pub root: Option<ApiRoot>,
    /// Its NF instance id, if the NRF or an SCP has given it.
    pub instance: Option<String>,
    /// Whether we or our SCP chose it. If a peer named it instead, it gets our token only where a redirect would.
    pub is_trusted: bool,
    /// Its `3gpp-Sbi-Binding`, which says what other GMLCs can take over its sessions.
    pub binding: Option<Binding>,
}

/// The serving GMLCs of a client's latest sessions. Most sessions are at the same few, and share one copy to save
/// memory.
#[derive(Default)]
pub(crate) struct ServingGmlcCache(Mutex<VecDeque<Arc<ServingGmlc>>>);

impl ServingGmlcCache {
    const MAX_ENTRIES: usize = 16;

    /// Returns the cached copy that equals `serving_gmlc`. If there is none it is added, which may evict the oldest.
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
    /// The GMLC to which a call of `O` was last sent, or `None` if it was never sent. `roots` are the configured
    /// apiRoots.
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

    /// The serving GMLC after a notification has brought a new binding. If that binds the session to another instance,
    /// the session has moved there (TS 29.500 clause 6.5.3.3). The old apiRoot is then dropped, provided that the client
    /// `can_find_instances` without one.
    pub fn rebound(&self, binding: Binding, can_find_instances: bool) -> Self {
        let is_to_instance = binding.get("bl").is_some_and(|level| !level.eq_ignore_ascii_case("nf-set"));
        let bound = NfIds::of(&binding).instance.filter(|_| is_to_instance);
        let before = self.instance.as_deref().or_else(|| self.binding.as_ref()?.get("nfinst"));
        match (bound, before) {
            (Some(bound), Some(before)) if can_find_instances && !bound.eq_ignore_ascii_case(before) => {
                Self { root: None, instance: Some(bound.to_string()), is_trusted: true, binding: Some(binding) }
            }
            _ => Self { binding: Some(binding), ..self.clone() },
        }
    }

    /// Whether `self`, which has responded, is the GMLC `other`. Instance ids are compared first, because an SCP may
    /// spell an apiRoot differently.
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

    /// The target of the operation with this path at this GMLC, if its apiRoot is known.
    pub fn target(&self, path: &str) -> Option<Target> {
        let mut ids = self.binding.as_ref().map(NfIds::of).unwrap_or_default();
        ids.instance = self.instance.as_deref().map(Arc::from);
        Some(Target::operation(self.root.as_ref()?, path).with_ids(ids))
    }
}

/// Derives an apiRoot from the URL of a redirect, by stripping the operation's path. If the URL has another path, the
/// best guess is a configured apiRoot with the same origin, or else the origin itself.
fn root_of<O: Operation>(url: &Url, roots: &[ApiRoot]) -> Option<ApiRoot> {
    match url[..Position::AfterPath].strip_suffix(O::INFO.path).and_then(|rest| rest.strip_suffix(BASE_PATH)) {
        Some(root) => root.parse().ok(),
        None => {
            let known = roots.iter().find(|root| root.url().origin() == url.origin());
            known.cloned().or_else(|| url[..Position::BeforePath].parse().ok())
        }
    }
}
