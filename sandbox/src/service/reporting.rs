//! What one deferred or group session reports, and when. There is no I/O here.

use std::sync::Arc;

use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

use super::trigger::{Event, Trigger};
use crate::world::clock::Clock;
use crate::world::locator::{LocateError, Locator};
use crate::world::scenario::{Scenario, Ue};

/// The most reports in one notification, which keeps it far below the limit on bodies.
const MAX_BATCH_SIZE: usize = 100;

pub(crate) struct Reporting {
    pub scenario: Arc<Scenario>,
    pub clock: Clock,
    pub input: Arc<InputData>,
    pub reference: LdrReference,
    /// The UEs that have not ended, by their index.
    pub triggers: Vec<(usize, Trigger)>,
}

fn batches(reports: Vec<EventNotifyData>) -> Vec<EventNotifyDataExt> {
    let mut reports = reports.into_iter();
    std::iter::from_fn(|| reports.by_ref().take(MAX_BATCH_SIZE).collect()).collect()
}

impl Reporting {
    /// When to [`advance`](Self::advance). `None` once every member has ended.
    pub fn due(&self) -> Option<f64> {
        self.triggers.iter().map(|(_, trigger)| trigger.due).min_by(f64::total_cmp)
    }

    /// The notifications for the time that is due, if it has any. They may be made later, at `now`.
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

    /// Adds a member's reports, and tells whether it goes on.
    fn step(&self, ue: &Ue, trigger: &mut Trigger, now: f64, reports: &mut Vec<EventNotifyData>) -> bool {
        let time = trigger.due;
        let locate =
            || Locator { scenario: &self.scenario, clock: self.clock, input: &self.input }.locate(ue, time, now);
        let failure = |kind, error: LocateError| {
            self.report(kind, ue.identity_entry()).failure_cause(failure_cause(&error.into()))
        };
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
        // The location is worked out even if it is not sent, so that a member that fails does so at once.
        match locate() {
            Err(error @ LocateError::Rejected(_)) => {
                // An activation that failed is no activation, so the report bears the type that was asked for.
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
