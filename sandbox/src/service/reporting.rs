//! Builds the reports of one deferred or group session. There is no I/O here.
//!
//! The caller sleeps until [`Reporting::due`], calls [`Reporting::advance`], sends the notifications that it gets, and
//! goes round again. Each UE has a [`Trigger`] that decides when it reports, and the [`Locator`] fills in the location.
//!
//! A report describes the time at which it was due, however late it is built. Only its age shows the delay.

use std::sync::Arc;

use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

use super::trigger::{Event, Trigger};
use crate::world::clock::Clock;
use crate::world::locator::{LocateError, Locator};
use crate::world::scenario::{Scenario, Ue};

/// The maximum number of reports in one notification. It keeps the body far below the size limit.
const MAX_BATCH_SIZE: usize = 100;

/// The state of one session.
pub(crate) struct Reporting {
    pub scenario: Arc<Scenario>,
    pub clock: Clock,
    pub input: Arc<InputData>,
    pub reference: LdrReference,
    /// The UEs that have not finished, each as its index in the scenario and its trigger.
    pub triggers: Vec<(usize, Trigger)>,
}

/// Packs reports into notifications.
fn batches(reports: Vec<EventNotifyData>) -> Vec<EventNotifyDataExt> {
    let mut reports = reports.into_iter();
    // Collecting no reports gives `None`, which ends the iteration.
    std::iter::from_fn(|| reports.by_ref().take(MAX_BATCH_SIZE).collect()).collect()
}

impl Reporting {
    /// When to call [`advance`](Self::advance) next. `None` once every UE has finished.
    pub fn due(&self) -> Option<f64> {
        self.triggers.iter().map(|(_, trigger)| trigger.due).min_by(f64::total_cmp)
    }

    /// Steps each UE that is due at `time`, and returns the resulting notifications, if any. `now` is the current
    /// simulated time, which is later than `time` if the session has fallen behind.
    pub fn advance(&mut self, time: f64, now: f64) -> Vec<EventNotifyDataExt> {
        let mut reports = Vec::new();
        let mut triggers = std::mem::take(&mut self.triggers);
        triggers.retain_mut(|(ue, trigger)| {
            if trigger.due > time {
                return true;
            }
            self.step(&self.scenario.ues[*ue], trigger, now, &mut reports)
        });
        self.triggers = triggers;
        batches(reports)
    }

    /// The notifications that say that the network has ended the session.
    pub fn termination_reports(&self) -> Vec<EventNotifyDataExt> {
        let last = |(ue, _): &(usize, _)| {
            self.report(Kind::LocationCancellationEvent, self.scenario.ues[*ue].identity_entry())
                .termination_cause(TerminationCause::TerminationByNetwork)
        };
        batches(self.triggers.iter().map(last).collect())
    }

    /// Appends the reports that are due for one UE, and returns whether it has more to report later.
    fn step(&self, ue: &Ue, trigger: &mut Trigger, now: f64, reports: &mut Vec<EventNotifyData>) -> bool {
        let time = trigger.due;
        let locate =
            || Locator { scenario: &self.scenario, clock: self.clock, input: &self.input }.locate(ue, time, now);
        let failure = |kind, error: LocateError| {
            self.report(kind, ue.identity_entry()).failure_cause(failure_cause(&error.into()))
        };
        // An immediate request for a group: each group member reports once.
        let Some(ldr_type) = &self.input.ldr_type else {
            match locate() {
                Ok(entries) => reports.extend(entries.into_iter().map(|entry| self.report(Kind::FiveGcMtLr, entry))),
                Err(error) => reports.push(failure(Kind::FiveGcMtLr, error)),
            }
            return false;
        };
        let at = || self.scenario.position_at(ue, ue.last_seen(time));
        let Some(Event { kind, with_location, last }) =
            trigger.step(&self.input, ue.sleep_interval(time).is_none(), at)
        else {
            return true;
        };
        // Locate the UE even if the report has no location, so that a UE that rejects the request fails at activation.
        match locate() {
            Err(error @ LocateError::Rejected(_)) => {
                // The report has the requested event type, since an activation report would suggest success.
                reports.push(
                    failure(ldr_type.as_str().into(), error).termination_cause(TerminationCause::TerminationByNetwork),
                );
                return false;
            }
            _ if !with_location => reports.push(self.report(kind, ue.identity_entry())),
            Ok(entries) => reports.extend(entries.into_iter().map(|entry| self.report(kind.clone(), entry))),
            Err(error) => reports.push(failure(kind, error)),
        }
        if last && let Some(report) = reports.last_mut() {
            report.termination_cause = Some(TerminationCause::NormalTermination);
        }
        !last
    }

    fn report(&self, kind: Kind, data: LocationData) -> EventNotifyData {
        let mut report = EventNotifyData::new(self.reference.clone(), kind);
        macro_rules! copy_fields {
            ($($member:ident),*) => { $(report.$member = data.$member;)* };
        }
        copy_fields!(
            supi,
            gpsi,
            location_estimate,
            local_location_estimate,
            civic_address,
            altitude,
            positioning_data_list
        );
        copy_fields!(
            age_of_location_estimate,
            timestamp_of_location_estimate,
            accuracy_fulfilment_indicator,
            achieved_qos
        );
        copy_fields!(
            integrity_result,
            related_application_layer_id,
            distance_direction,
            relative_location_2d,
            relative_location_3d,
            relative_velocity
        );
        report.velocity_estimate = data.ue_velocity;
        report
    }
}

fn failure_cause(problem: &Problem) -> FailureCause {
    match problem.cause() {
        Some(Cause::PositioningDenied | Cause::RangingSlPosNotAllowed) => FailureCause::PositioningDenied,
        Some(Cause::UnsupportedByUe) => FailureCause::UnsupportedByUe,
        Some(Cause::DetachedUser) => FailureCause::NotRegisteredUe,
        _ => FailureCause::Unspecified,
    }
}
