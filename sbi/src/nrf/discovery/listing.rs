//! One search's GMLCs, and which of them suit a request.

use std::sync::Arc;

use ngmlc_api::nrf::NfStatus;
use parking_lot::Mutex;

use super::gmlc::DiscoveredGmlc;
use crate::send::{Requirements, SelectionWeight, Target, Targets};
use crate::uri::ApiRoot;

/// The limit on the cached target lists. A client type can be any string, so their number has no natural bound.
const MAX_CACHED_TARGETS: usize = 32;
/// A capacity of 0 stands for a very small share (RFC 2782).
const MIN_CAPACITY: f64 = 0.01;

/// The client's own settings for choosing among GMLCs.
#[derive(Default)]
pub(super) struct Preferences {
    pub locality: Option<String>,
    /// Fixed apiRoots, which rank below every discovered GMLC.
    pub fallbacks: Vec<ApiRoot>,
}

pub(super) struct Listing {
    pub gmlcs: Vec<DiscoveredGmlc>,
    /// If the search skipped any profiles as unusable, the reason for the first.
    pub first_skip_reason: Option<String>,
    preferences: Arc<Preferences>,
    cached_targets: Mutex<Vec<CachedTargets>>,
}

/// The targets for one operation and one set of requirements, kept so that they are not built again for each call.
struct CachedTargets {
    path: &'static str,
    requirements: Requirements,
    targets: Targets,
}

impl Listing {
    pub fn new(gmlcs: Vec<DiscoveredGmlc>, preferences: Arc<Preferences>) -> Self {
        Self { gmlcs, first_skip_reason: None, preferences, cached_targets: Mutex::default() }
    }

    /// The targets of the operation with this path: those at each suitable GMLC, followed by the fallbacks.
    pub fn targets(&self, path: &'static str, requirements: &Requirements) -> Targets {
        let mut cached_targets = self.cached_targets.lock();
        if let Some(known) = cached_targets.iter().find(|it| it.path == path && it.requirements == *requirements) {
            return known.targets.clone();
        }
        let suited = self.gmlcs.iter().filter_map(|gmlc| Some(targets_at(gmlc, path, self.rank(gmlc, requirements)?)));
        let fallback = |root| {
            let mut target = Target::operation(root, path);
            target.selection_weight = Some(SelectionWeight { rank: u32::MAX, capacity: 1.0, load: 0, load_time: None });
            Arc::new(target)
        };
        let targets: Targets = suited.flatten().chain(self.preferences.fallbacks.iter().map(fallback)).collect();
        cached_targets.truncate(MAX_CACHED_TARGETS - 1);
        cached_targets.insert(0, CachedTargets { path, requirements: requirements.clone(), targets: targets.clone() });
        targets
    }

    /// The GMLC's rank for a request, where lower is better, or `None` if it cannot serve the request.
    ///
    /// The criteria, from the most important: its status is `REGISTERED` (others qualify only for a request about an
    /// existing session), it is known to have the features, it is dedicated to the client type, it is in our locality,
    /// and its priority.
    fn rank(&self, gmlc: &DiscoveredGmlc, requirements: &Requirements) -> Option<u32> {
        let served = gmlc.profile.gmlc_info.as_ref().and_then(|info| info.serving_client_types.as_ref());
        let is_dedicated = served.zip(requirements.client_type.as_ref()).map(|(served, ours)| served.contains(ours));
        let has_features = gmlc.features.map(|theirs| requirements.features.difference(theirs).is_empty());
        let is_registered = gmlc.status == NfStatus::Registered;
        if is_dedicated == Some(false) || has_features == Some(false) || !is_registered && !requirements.seeks_session {
            return None;
        }
        let is_elsewhere = self.preferences.locality.is_some() && self.preferences.locality != gmlc.profile.locality;
        let drawbacks = [
            !is_registered,
            has_features.is_none() && !requirements.features.is_empty(),
            is_dedicated.is_none(),
            is_elsewhere,
        ];
        // One bit for each drawback, the worst one highest, above the 16 bits of the priority.
        let drawback_bits = drawbacks.into_iter().fold(0u32, |bits, drawback| bits << 1 | u32::from(drawback));
        Some(drawback_bits << 16 | gmlc.priority)
    }

    /// The error message for a request that no GMLC suits.
    pub fn explain_no_target(&self, requirements: &Requirements) -> String {
        let open = self.gmlcs.iter().filter(|gmlc| gmlc.status == NfStatus::Registered).count();
        let client_type = requirements.client_type.iter().map(|it| format!("serves {}", it.as_str().escape_debug()));
        let features =
            (!requirements.features.is_empty()).then(|| format!("has the features {:?}", requirements.features));
        match (self.gmlcs.len(), open) {
            (0, _) if let Some(first_skip_reason) = &self.first_skip_reason => {
                format!("the NRF names no GMLC that we can use: {first_skip_reason}")
            }
            (0, _) => "the NRF names no GMLC".to_owned(),
            (all, 0) => format!("the NRF names {all} GMLC(s), but none has the status REGISTERED"),
            _ => format!(
                "the NRF names {open} GMLC(s), but none {}",
                client_type.chain(features).collect::<Vec<_>>().join(" and ")
            ),
        }
    }
}

/// One target for each of the GMLC's apiRoots. They share its capacity equally.
pub(super) fn targets_at<'a>(
    gmlc: &'a DiscoveredGmlc,
    path: &'a str,
    rank: u32,
) -> impl Iterator<Item = Arc<Target>> + 'a {
    let capacity = f64::from(gmlc.capacity).max(MIN_CAPACITY) / gmlc.api_roots.len() as f64;
    gmlc.api_roots.iter().filter_map(|root| root.parse().ok()).map(move |root| {
        let mut target = Target::operation(&root, path).with_ids(gmlc.ids.clone());
        target.selection_weight =
            Some(SelectionWeight { rank, capacity, load: gmlc.load.min(100) as u8, load_time: gmlc.load_time });
        target.requires_token = gmlc.requires_token;
        Arc::new(target)
    })
}
