//! The privacy check and identity mapping that precede ranging.

use ngmlc_api::types::*;
use ngmlc_server::Cause;

use crate::world::scenario::{Operation, Scenario};

/// Maps GPSIs to application layer ids and the reverse, for the UEs that pass the privacy check. If none passes, fails
/// with the cause of the first.
pub(crate) fn map_ids(
    scenario: &Scenario,
    input: &PrivacyCheckIdMappingReqData,
) -> Result<PrivacyCheckIdMappingRespData, Cause> {
    let check_privacy = |gpsi, app_layer| {
        let ue = &scenario.ues[scenario.find_ue(None, gpsi, app_layer)?];
        ue.allows(Operation::PrivacyCheckIdMapping)?;
        ue.allows_ranging()?;
        Ok::<_, Cause>(ue)
    };
    let by_gpsi = input
        .gpsi_list
        .iter()
        .flatten()
        .map(|id| check_privacy(Some(id), None)?.app_layer_id.clone().ok_or(Cause::IdMappingNotAvailable));
    let by_app_layer = input
        .app_layer_ids
        .iter()
        .flatten()
        .map(|id| check_privacy(None, Some(id))?.gpsi.clone().ok_or(Cause::IdMappingNotAvailable));
    let mut output = PrivacyCheckIdMappingRespData::new();
    let mut first_failure = None;
    output.app_layer_ids = collect_passed(by_gpsi, &mut first_failure);
    output.gpsi_list = collect_passed(by_app_layer, &mut first_failure);
    match first_failure {
        Some(cause) if output.app_layer_ids.is_none() && output.gpsi_list.is_none() => Err(cause),
        _ => Ok(output),
    }
}

/// The identities that were mapped, or `None` if there are none. Sets `first_failure`, unless it is set already.
fn collect_passed<T>(
    results: impl Iterator<Item = Result<T, Cause>>,
    first_failure: &mut Option<Cause>,
) -> Option<Vec<T>> {
    let mut passed = Vec::new();
    for result in results {
        match result {
            Ok(id) => passed.push(id),
            Err(cause) if first_failure.is_none() => *first_failure = Some(cause),
            Err(_) => {}
        }
    }
    if passed.is_empty() { None } else { Some(passed) }
}
