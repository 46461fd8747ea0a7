//! The GMLC that holds a session.

use std::collections::VecDeque;
use std::sync::Arc;

use ngmlc_api::plumbing::{BASE_PATH, Operation};
use ngmlc_sbi::plumbing::{ApiRoot, Trail};
use parking_lot::Mutex;
use url::{Position, Url};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Holder {
    pub root: ApiRoot,
    /// Its NF instance id, if an SCP has told it.
    pub instance: Option<String>,
    /// Whether we or our SCP chose it. One that a peer has named gets a token only as a redirect would.
    pub is_vouched_for: bool,
}

/// The holders of a client's latest sessions.
#[derive(Default)]
pub(crate) struct Holders(Mutex<VecDeque<Arc<Holder>>>);

impl Holders {
    const MOST: usize = 16;

    pub fn share(&self, holder: Holder) -> Arc<Holder> {
        let mut known = self.0.lock();
        if let Some(same) = known.iter().find(|it| ***it == holder) {
            return same.clone();
        }
        known.truncate(Self::MOST - 1);
        known.push_front(Arc::new(holder));
        known[0].clone()
    }
}

impl Holder {
    /// Who had a call of `O` last. `urls` are the call's targets, one for each of `roots`.
    pub fn of<O: Operation>(trail: &Trail, urls: &[Url], roots: &[ApiRoot], uses_scp: bool) -> Option<Self> {
        let url = trail.last_target(urls)?;
        let producer = trail.producer();
        let given = urls.iter().position(|it| *it == url).map(|index| roots[index].clone());
        let leaves_tls = |root: &ApiRoot| url.scheme() == "https" && root.url().scheme() != "https";
        let named = producer.root.filter(|root| !leaves_tls(root));
        let is_vouched_for = given.is_some() && (uses_scp || named.is_none() || named == given);
        let root = named.or(given).or_else(|| root_of::<O>(&url, roots))?;
        Some(Self { root, instance: producer.instance, is_vouched_for })
    }

    /// An SCP may spell a root in its own way, so the instance counts first.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (&self.instance, &other.instance) {
            (Some(ours), Some(theirs)) => ours.eq_ignore_ascii_case(theirs),
            _ => self.root.to_string() == other.root.to_string(),
        }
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
