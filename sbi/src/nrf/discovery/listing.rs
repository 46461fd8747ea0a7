//! The GMLCs that a call can see, and which of them suit its request.

use std::sync::Arc;

use ngmlc_api::Features;
use ngmlc_api::nrf::NfStatus;
use ngmlc_api::types::ExternalClientType;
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
    first_skip_reason: Option<String>,
    preferences: Arc<Preferences>,
    cached_targets: Mutex<Vec<CachedTargets>>,
}

/// The targets for one kind of request, kept so that they are not built again for each call. The UE is no part of the
/// kind, except through the canary releases that select it.
struct CachedTargets {
    path: &'static str,
    client_type: Option<ExternalClientType>,
    features: Features,
    seeks_session: bool,
    serving_instance: Option<String>,
    canaries: Vec<usize>,
    targets: Targets,
}

impl CachedTargets {
    fn are_for(&self, path: &str, requirements: &Requirements, canaries: &[usize]) -> bool {
        self.path == path
            && self.client_type == requirements.client_type
            && self.features == requirements.features
            && self.seeks_session == requirements.seeks_session
            && self.serving_instance == requirements.serving_instance
            && self.canaries == canaries
    }
}

impl Listing {
    pub fn new(gmlcs: Vec<DiscoveredGmlc>, first_skip_reason: Option<String>, preferences: Arc<Preferences>) -> Self {
        Self { gmlcs, first_skip_reason, preferences, cached_targets: Mutex::default() }
    }

    /// The targets of the operation with this path: those at each suitable GMLC, followed by the fallbacks.
    pub fn targets(&self, path: &'static str, requirements: &Requirements) -> Targets {
        let canaries = self.canaries_for(requirements);
        let mut cached_targets = self.cached_targets.lock();
        if let Some(known) = cached_targets.iter().find(|it| it.are_for(path, requirements, &canaries)) {
            return known.targets.clone();
        }
        let targets = self.build_targets(path, requirements, &canaries);
        let cached = CachedTargets {
            path,
            client_type: requirements.client_type.clone(),
            features: requirements.features,
            seeks_session: requirements.seeks_session,
            serving_instance: requirements.serving_instance.clone(),
            canaries,
            targets: targets.clone(),
        };
        cached_targets.truncate(MAX_CACHED_TARGETS - 1);
        cached_targets.insert(0, cached);
        targets
    }

    /// The indices of the canary releases that select a request. A request about an existing session must be able to
    /// reach any GMLC, so none selects that.
    fn canaries_for(&self, requirements: &Requirements) -> Vec<usize> {
        let selects = |gmlc: &DiscoveredGmlc| {
            gmlc.status == NfStatus::CanaryRelease
                && !requirements.seeks_session
                && gmlc.canary.as_ref().is_some_and(|canary| canary.selects(requirements))
        };
        (0..self.gmlcs.len()).filter(|index| selects(&self.gmlcs[*index])).collect()
    }

    fn build_targets(&self, path: &'static str, requirements: &Requirements, canaries: &[usize]) -> Targets {
        let mut suited: Vec<(&DiscoveredGmlc, u32)> = Vec::new();
        for (index, gmlc) in self.gmlcs.iter().enumerate() {
            suited.extend(self.rank(gmlc, requirements, canaries.contains(&index)).map(|rank| (gmlc, rank)));
        }
        let is_exclusive = !requirements.seeks_session
            && suited.iter().any(|(gmlc, _)| gmlc.canary.as_ref().is_some_and(|canary| canary.is_exclusive));
        let mut targets: Vec<Arc<Target>> = Vec::new();
        for (gmlc, rank) in suited {
            if !is_exclusive || gmlc.canary.is_some() {
                targets.extend(targets_at(gmlc, path, rank));
            }
        }
        for root in self.preferences.fallbacks.iter().filter(|_| !is_exclusive) {
            let mut target = Target::operation(root, path);
            target.selection_weight = Some(SelectionWeight { rank: u32::MAX, capacity: 1.0, load: 0, load_time: None });
            targets.push(Arc::new(target));
        }
        targets.into()
    }

    /// The GMLC's rank for a request, where lower is better, or `None` if it cannot serve the request. `is_our_canary`
    /// says that it is a canary release which selects the request.
    ///
    /// The criteria, from the most important: it is said to hold the session, it takes new requests like this one
    /// (others qualify only for a request about an existing session), it is known to have the features, it is dedicated
    /// to the client type, it is our canary, it is in our locality, and its priority.
    fn rank(&self, gmlc: &DiscoveredGmlc, requirements: &Requirements, is_our_canary: bool) -> Option<u32> {
        let is_dedicated =
            gmlc.client_types().zip(requirements.client_type.as_ref()).map(|(served, ours)| served.contains(ours));
        let has_features = gmlc.features.map(|theirs| requirements.features.difference(theirs).is_empty());
        let is_open = gmlc.status == NfStatus::Registered || is_our_canary;
        if is_dedicated == Some(false) || has_features == Some(false) || !is_open && !requirements.seeks_session {
            return None;
        }
        let is_elsewhere = self.preferences.locality.is_some() && self.preferences.locality != gmlc.profile.locality;
        let drawbacks = [
            requirements.serving_instance.as_deref().is_some_and(|id| !gmlc.is_of_instance(id)),
            !is_open,
            has_features.is_none() && !requirements.features.is_empty(),
            is_dedicated.is_none(),
            !is_our_canary,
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
        gmlc.set_token_needs(&mut target, path);
        Arc::new(target)
    })
}
