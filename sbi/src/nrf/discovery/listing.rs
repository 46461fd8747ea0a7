//! One search's GMLCs, and which of them suit a request.

use std::sync::Arc;

use ngmlc_api::nrf::NfStatus;
use parking_lot::Mutex;

use super::gmlc::DiscoveredGmlc;
use crate::send::{Requirements, SelectionWeight, Target, Targets};
use crate::uri::ApiRoot;

/// A client type may be any text, so the choices that are kept are bounded.
const MOST_CHOICES: usize = 32;
/// A capacity of 0 stands for a very small share (RFC 2782).
const LEAST_CAPACITY: f64 = 0.01;

/// What the client adds to the NRF's word.
#[derive(Default)]
pub(super) struct Wishes {
    pub locality: Option<String>,
    /// Fixed apiRoots, for when no other GMLC will do.
    pub spares: Vec<ApiRoot>,
}

pub(super) struct Listing {
    pub gmlcs: Vec<DiscoveredGmlc>,
    /// Why the first profile that was passed over was.
    pub flaw: Option<String>,
    wishes: Arc<Wishes>,
    choices: Mutex<Vec<Choice>>,
}

struct Choice {
    path: &'static str,
    requirements: Requirements,
    targets: Targets,
}

impl Listing {
    pub fn new(gmlcs: Vec<DiscoveredGmlc>, wishes: Arc<Wishes>) -> Self {
        Self { gmlcs, flaw: None, wishes, choices: Mutex::default() }
    }

    /// The operation with this path, at each GMLC that suits.
    pub fn targets(&self, path: &'static str, requirements: &Requirements) -> Targets {
        let mut choices = self.choices.lock();
        if let Some(known) = choices.iter().find(|it| it.path == path && it.requirements == *requirements) {
            return known.targets.clone();
        }
        let suited = self.gmlcs.iter().filter_map(|gmlc| Some(targets_at(gmlc, path, self.rank(gmlc, requirements)?)));
        let spare = |root| {
            let mut target = Target::operation(root, path);
            target.selection_weight = Some(SelectionWeight { rank: u32::MAX, capacity: 1.0, load: 0, load_time: None });
            Arc::new(target)
        };
        let targets: Targets = suited.flatten().chain(self.wishes.spares.iter().map(spare)).collect();
        choices.truncate(MOST_CHOICES - 1);
        choices.insert(0, Choice { path, requirements: requirements.clone(), targets: targets.clone() });
        targets
    }

    /// `None` if it does not suit. Otherwise, by falling weight: being known to have the features, being dedicated to the
    /// client's type, being in our locality, and its priority.
    fn rank(&self, gmlc: &DiscoveredGmlc, requirements: &Requirements) -> Option<u32> {
        let served = gmlc.profile.gmlc_info.as_ref().and_then(|info| info.serving_client_types.as_ref());
        let is_dedicated = served.zip(requirements.client_type.as_ref()).map(|(served, ours)| served.contains(ours));
        let has_features = gmlc.features.map(|theirs| requirements.features.difference(theirs).is_empty());
        let is_open = gmlc.status == NfStatus::Registered;
        if is_dedicated == Some(false) || has_features == Some(false) || !is_open && !requirements.seeks_session {
            return None;
        }
        let is_elsewhere = self.wishes.locality.is_some() && self.wishes.locality != gmlc.profile.locality;
        let drawbacks = [
            !is_open,
            has_features.is_none() && !requirements.features.is_empty(),
            is_dedicated.is_none(),
            is_elsewhere,
        ];
        Some(drawbacks.into_iter().fold(0, |rank, drawback| rank << 1 | u32::from(drawback)) << 16 | gmlc.priority)
    }

    /// Why there is no target.
    pub fn lack(&self, requirements: &Requirements) -> String {
        let open = self.gmlcs.iter().filter(|gmlc| gmlc.status == NfStatus::Registered).count();
        let client_type = requirements.client_type.iter().map(|it| format!("serves {}", it.as_str().escape_debug()));
        let features =
            (!requirements.features.is_empty()).then(|| format!("has the features {:?}", requirements.features));
        match (self.gmlcs.len(), open) {
            (0, _) if let Some(flaw) = &self.flaw => format!("the NRF names no GMLC that we can use: {flaw}"),
            (0, _) => "the NRF names no GMLC".to_owned(),
            (all, 0) => format!("the NRF names {all} GMLC(s), but none has the status REGISTERED"),
            _ => format!(
                "the NRF names {open} GMLC(s), but none {}",
                client_type.chain(features).collect::<Vec<_>>().join(" and ")
            ),
        }
    }
}

/// One for each of its addresses, which share its capacity.
pub(super) fn targets_at<'a>(
    gmlc: &'a DiscoveredGmlc,
    path: &'a str,
    rank: u32,
) -> impl Iterator<Item = Arc<Target>> + 'a {
    let capacity = f64::from(gmlc.capacity).max(LEAST_CAPACITY) / gmlc.api_roots.len() as f64;
    gmlc.api_roots.iter().filter_map(|root| root.parse().ok()).map(move |root| {
        let mut target = Target::operation(&root, path).with_ids(gmlc.ids.clone());
        target.selection_weight =
            Some(SelectionWeight { rank, capacity, load: gmlc.load.min(100) as u8, load_time: gmlc.load_time });
        target.wants_token = gmlc.wants_token;
        Arc::new(target)
    })
}
