//! One UE as seen from others, and the privacy check that goes before it.

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

use crate::motion::sight;
use crate::scenario::{Operation, Scenario, Ue};
use crate::shapes::{angle, round};

fn consent(ue: &Ue) -> Result<(), Cause> {
    if ue.ranging { Ok(()) } else { Err(Cause::RangingSlPosNotAllowed) }
}

/// One entry for each related UE, the first being `own`. Directions are from the related UE to the target.
pub(crate) fn entries(
    scenario: &Scenario,
    ue: &Ue,
    input: &InputData,
    time: f64,
    own: LocationData,
) -> Result<Vec<LocationData>, Problem> {
    let Some(related) = &input.related_ues else { return Ok(vec![own]) };
    consent(ue)?;
    // A longer list repeats a UE, and would make a small request a large answer.
    if related.len() > scenario.max_group_size.min(scenario.ues.len()) {
        return Err(Cause::MaxTargetUeNumExceed.into());
    }
    let wanted = input.requested_ranging_sl_result.as_deref().unwrap_or(&[RangingSlResult::RangingDirection]);
    let mut own = Some(own);
    let entry = |related: &RelatedUe| {
        let other = &scenario.ues
            [scenario.find_ue(related.supi.as_ref(), related.gpsi.as_ref(), related.app_layer_id.as_ref())?];
        consent(other).and(other.allows(Operation::ProvideLocation))?;
        let mut data = own.take().unwrap_or_else(|| ue.identify());
        data.related_application_layer_id = other.app_layer_id.clone();
        measure(scenario, (other, ue), wanted, time, &mut data);
        Ok(data)
    };
    related.iter().map(entry).collect()
}

fn measure(
    scenario: &Scenario,
    (from, to): (&Ue, &Ue),
    wanted: &[RangingSlResult],
    time: f64,
    data: &mut LocationData,
) {
    use RangingSlResult::*;
    let look = |time| {
        let (from, to) = (scenario.place(from, time), scenario.place(to, time));
        let ((ground, azimuth), rise) = (sight(&from.point, &to.point), to.altitude - from.altitude);
        (ground.hypot(rise), azimuth, rise.atan2(ground).to_degrees())
    };
    let (distance, azimuth, elevation) = look(time);
    let wants = |results: &[RangingSlResult]| results.iter().any(|result| wanted.contains(result));

    let mut range = RangeDirection::new();
    range.distance = wants(&[Ranging, RangingDirection, RelativeLocation]).then(|| round(distance));
    if wants(&[Direction, RangingDirection, RelativeLocation]) {
        range = range.azimuth_direction(angle(azimuth)).elevation_direction(angle(elevation));
    }
    data.distance_direction = Some(range).filter(|range| *range != RangeDirection::new());
    if wants(&[RelativeLocation]) {
        let axis = Uncertainty::clamped(round(from.accuracy.hypot(to.accuracy)));
        data.relative_location_2d =
            Some(RelativeLocation2d::new().semi_major(axis).semi_minor(axis).orientation_angle(Angle::MIN));
    }
    if wants(&[RelativeVelocity]) {
        let growth = look(time + 0.5).0 - look(time - 0.5).0;
        let (unit, value) = match RadialVelocityValue::new((growth * 100.0).round() as i64) {
            Ok(value) => (UnitsLinearVelocity::Cmpers, value),
            Err(_) => (UnitsLinearVelocity::Mpers, RadialVelocityValue::clamped(growth.round() as i64)),
        };
        let radial = RadialVelocity::new(unit, value, RadialVelocityUncertainty::clamped(1));
        data.relative_velocity = Some(RelativeVelocityWithUncertainty::new().r_velocity(radial).into());
    }
}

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
        ue.allows(Operation::PrivacyCheckIdMapping).and(consent(ue)).map(|()| ue)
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
    let (mut output, mut refusal) = (PrivacyCheckIdMappingRespData::new(), None);
    (output.app_layer_ids, output.gpsi_list) = (passing(by_gpsi, &mut refusal), passing(by_app_layer, &mut refusal));
    refusal.filter(|_| output.app_layer_ids.is_none() && output.gpsi_list.is_none()).map_or(Ok(output), Err)
}
