//! The privacy check that goes before ranging.

use ngmlc_api::types::*;
use ngmlc_server::Cause;

use crate::world::scenario::{Operation, Scenario};

/// The other identity of each UE that passes. If none does, the first one's reason is the refusal.
pub(crate) fn map_ids(
    scenario: &Scenario,
    input: &PrivacyCheckIdMappingReqData,
) -> Result<PrivacyCheckIdMappingRespData, Cause> {
    fn passing<T>(found: impl Iterator<Item = Result<T, Cause>>, refusal: &mut Option<Cause>) -> Option<Vec<T>> {
        let passed: Vec<_> =
            found.filter_map(|result| result.inspect_err(|cause| _ = refusal.get_or_insert(*cause)).ok()).collect();
        Some(passed).filter(|passed| !passed.is_empty())
    }
    let checked = |gpsi, app_layer| {
        let ue = &scenario.ues[scenario.find_ue(None, gpsi, app_layer)?];
        ue.allows(Operation::PrivacyCheckIdMapping).and(ue.allows_ranging()).map(|()| ue)
    };
    let by_gpsi = input
        .gpsi_list
        .iter()
        .flatten()
        .map(|id| checked(Some(id), None)?.app_layer_id.clone().ok_or(Cause::IdMappingNotAvailable));
    let by_app_layer = input
        .app_layer_ids
        .iter()
        .flatten()
        .map(|id| checked(None, Some(id))?.gpsi.clone().ok_or(Cause::IdMappingNotAvailable));
    let mut output = PrivacyCheckIdMappingRespData::new();
    let mut refusal = None;
    (output.app_layer_ids, output.gpsi_list) = (passing(by_gpsi, &mut refusal), passing(by_app_layer, &mut refusal));
    refusal.filter(|_| output.app_layer_ids.is_none() && output.gpsi_list.is_none()).map_or(Ok(output), Err)
}
