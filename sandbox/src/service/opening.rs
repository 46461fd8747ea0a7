//! Accepts or rejects a request that opens a session: a deferred request, or any request for a group.

use std::time::Duration;

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Context, Problem};

use super::operations::SimulatorState;
use super::reporting::Reporting;
use super::trigger::Trigger;
use crate::world::areas;
use crate::world::locator::{LocateError, Locator};
use crate::world::scenario::{Ue, UeOrGroup};

/// Each area is tested every simulated second, so their number is limited. This is the API's own limit for cells.
const MAX_GEOGRAPHIC_AREAS: usize = 250;

/// Rejects a request whose areas could never cause a report, or are too many.
pub(crate) fn check_areas(input: &InputData) -> Result<(), Problem> {
    let incorrect =
        |pointer, reason: &str| Err(Problem::new(Cause::OptionalIeIncorrect).invalid_param(pointer, reason));
    if input.evt_rpt_expected_area.as_ref().is_some_and(|shape| !areas::is_supported(Area::Geographic(shape))) {
        return incorrect("/evtRptExpectedArea", "is of an unknown shape");
    }
    let Some(info) = areas::area_event_info(input) else { return Ok(()) };
    if info.geo_area_list.as_ref().is_some_and(|shapes| shapes.len() > MAX_GEOGRAPHIC_AREAS) {
        return incorrect(
            "/areaEventInfo/geoAreaList",
            &format!("the sandbox watches at most {MAX_GEOGRAPHIC_AREAS} areas"),
        );
    }
    if !info.iter().any(areas::is_supported) {
        let list = if info.ignore_area_def_ind_or_default() { "geoAreaList" } else { "areaDefinition" };
        let reason = "names no area: an entry needs the tai, ncgi or ecgi of its areaType, or a known shape";
        return Err(Problem::new(Cause::MandatoryIeIncorrect).invalid_param(format!("/areaEventInfo/{list}"), reason));
    }
    Ok(())
}

/// When reporting begins for one UE of a session that starts at `start`. A deferred request waits for a sleeping UE.
fn activation_time(ue: &Ue, input: &InputData, start: f64) -> f64 {
    match ue.sleep_interval(start) {
        Some((_, wakes_at)) if input.ldr_type.is_some() => wakes_at,
        _ => start,
    }
}

impl SimulatorState {
    /// Opens a session, and returns the response to its request. Reporting begins after `wait` of real time.
    pub async fn start_session(
        &self,
        cx: &Context,
        target: UeOrGroup,
        input: InputData,
        wait: Duration,
    ) -> Result<LocationDataExt, Problem> {
        check_areas(&input)?;
        let uri = self.checked_callback_uri(&input).await?;
        let (reporting, response) = self.plan(target, input, self.clock.time_after(wait))?;
        #[cfg(feature = "store")]
        if let Some(stored) = &self.stored {
            stored.open(cx, &reporting, &response).await?;
            return Ok(response.into());
        }
        self.sessions.start(target, reporting, self.notifier.for_session(cx), uri, &self.activity)?;
        Ok(response.into())
    }

    /// Builds the session that begins at the simulated time `start`, and the response to its request. Does no I/O.
    pub fn plan(&self, target: UeOrGroup, input: InputData, start: f64) -> Result<(Reporting, LocationData), Problem> {
        let (ues, mut response) = self.admit(target, &input, start)?;
        let reference = match &input.ldr_reference {
            Some(reference) => reference.clone(),
            None => LdrReference::new(uuid::Uuid::new_v4().simple().to_string())?,
        };
        response.ldr_reference = Some(reference.clone());
        if input.ldr_type == Some(LdrType::Periodic) {
            response.accepted_periodic_event_info = input.periodic_event_info.clone();
        }

        let with_trigger = |ue: usize| (ue, Trigger::new(activation_time(&self.scenario.ues[ue], &input, start)));
        let triggers = ues.into_iter().map(with_trigger).collect();
        let reporting =
            Reporting { scenario: self.scenario.clone(), clock: self.clock, input: input.into(), reference, triggers };
        Ok((reporting, response))
    }

    /// The URI that the reports go to. Fails if the request has none, or if it cannot be used.
    async fn checked_callback_uri(&self, input: &InputData) -> Result<Uri, Problem> {
        let uri = input.notification_uri();
        let pointer =
            if uri == input.event_notification_uri.as_ref() { "/eventNotificationUri" } else { "/hgmlcCallBackUri" };
        let missing = || {
            Problem::new(Cause::MandatoryIeMissing).invalid_param(pointer, "the sandbox has no provisioned callback")
        };
        let uri = uri.ok_or_else(missing)?;
        self.check_uri(uri, pointer).await?;
        Ok(uri.clone())
    }

    /// Checks that the UE, or at least one group member, can be located. Returns the UEs to report on, and the response
    /// so far. Group members that fail are included, since each gets a report with its failure cause.
    fn admit(&self, target: UeOrGroup, input: &InputData, start: f64) -> Result<(Vec<usize>, LocationData), Problem> {
        let scenario = &*self.scenario;
        let locator = Locator { scenario, clock: self.clock, input };
        let failure = |ue: usize| {
            let ue = &scenario.ues[ue];
            let time = activation_time(ue, input, start);
            match locator.locate(ue, time, time) {
                Ok(_) => None,
                // A related UE that sleeps now may be awake for a later report.
                Err(LocateError::Asleep) if input.ldr_type.is_some() => None,
                Err(error) => Some(Problem::from(error)),
            }
        };
        let group = match target {
            UeOrGroup::Ue(ue) => {
                return match failure(ue) {
                    Some(problem) => Err(problem),
                    None => Ok((vec![ue], scenario.ues[ue].identity_entry())),
                };
            }
            UeOrGroup::Group(group) => &scenario.groups[group],
        };
        if let Some(cause) = group.rejection {
            return Err(cause.into());
        }
        if group.members.len() > scenario.max_group_size {
            return Err(Cause::MaxTargetUeNumExceed.into());
        }
        if locator.only_verifies() {
            let reason = "a group's reports have no place for the result of a verification";
            return Err(Problem::new(Cause::OptionalIeIncorrect).invalid_param("/locationTypeRequested", reason));
        }
        let mut failures: Vec<_> = group.members.iter().filter_map(|ue| failure(*ue)).collect();
        if failures.len() == group.members.len() {
            let is_one_cause = failures.iter().all(|problem| problem.cause() == failures[0].cause());
            let mixed_causes = Problem::new(Cause::PositioningFailed).detail("no member of the group can be located");
            return Err(if is_one_cause { failures.swap_remove(0) } else { mixed_causes });
        }
        let success = if failures.is_empty() { SuccessType::SuccessCompletely } else { SuccessType::SuccessPartially };
        Ok((group.members.clone(), LocationData::new().success_type(success)))
    }
}
