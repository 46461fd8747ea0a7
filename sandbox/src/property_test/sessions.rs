//! Checks a session's reports against its request and the world.

use ngmlc_api::plumbing::check_outgoing;
use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use serde_json::json;

use super::Case;
use crate::service::reporting::Reporting;
use crate::world::motion::Position;
use crate::world::scenario::Ue;

/// A report, with the time for which it was due.
type Timed = (f64, EventNotifyData);

impl Case<'_> {
    /// Runs a session to its end. Each report is built `delay` seconds late, as with a slow receiver.
    pub(super) fn check_session(&self, mut reporting: Reporting, response: &LocationData, delay: f64) {
        let ues: Vec<_> = reporting.triggers.iter().map(|(ue, _)| &self.scenario.ues[*ue]).collect();
        let mut reports = Vec::new();
        while let Some(time) = reporting.due() {
            for batch in reporting.advance(time, time + delay) {
                check_outgoing(&batch).unwrap();
                reports.extend(batch.into_iter().map(|report| (time, report)));
            }
        }
        let mut failed = 0;
        for ue in &ues {
            let own: Vec<_> = reports.iter().filter(|(_, it)| it.supi.as_ref() == Some(&ue.supi)).collect();
            failed += usize::from(
                own[0].1.failure_cause.is_some()
                    && own[0].1.termination_cause != Some(TerminationCause::NormalTermination),
            );
            let end = own.iter().position(|(_, it)| it.termination_cause.is_some());
            assert_eq!(end, self.input.ldr_type.as_ref().map(|_| own.len() - 1));
            for (time, report) in &own {
                self.check_report(ue, report, *time, delay);
            }
            self.check_timeline(ue, own);
        }
        assert!(failed < ues.len());
        let success = if failed == 0 { SuccessType::SuccessCompletely } else { SuccessType::SuccessPartially };
        assert_eq!(response.success_type, self.input.is_group().then_some(success));
    }

    fn check_report(&self, ue: &Ue, report: &EventNotifyData, time: f64, delay: f64) {
        let json = json!(report);
        let results = ["locationEstimate", "localLocationEstimate", "distanceDirection", "relativeVelocity"];
        let has_results = results.iter().any(|member| !json[member].is_null());
        let needs_neither = matches!(
            report.event_notify_data_type,
            Kind::ActivationOfDeferredLocation | Kind::LocationCancellationEvent
        );
        assert_eq!(
            usize::from(has_results) + usize::from(report.failure_cause.is_some()),
            usize::from(!needs_neither),
            "{json}"
        );
        if has_results {
            self.check_entry(ue, &json, time, time + delay);
        }
    }

    fn is_inside(&self, at: &Position) -> bool {
        self.input.area_event_info.as_ref().unwrap().iter().any(|area| match area {
            Area::Network(area) => area.tai.as_ref() == Some(&at.cell.tai),
            Area::Geographic(shape) => shape.contains(&at.point) == Some(true),
            _ => false,
        })
    }

    /// Checks that each reported event really happened, and that the reports keep to the request's intervals.
    fn check_timeline(&self, ue: &Ue, mut reports: Vec<&Timed>) {
        let start = reports[0].0;
        if self.input.ldr_type.is_none()
            || reports.iter().any(|(_, it)| it.termination_cause == Some(TerminationCause::TerminationByNetwork))
        {
            return;
        }
        assert!(ue.sleep_interval(start).is_none());
        if self.input.ldr_type == Some(LdrType::UeAvailable) {
            assert!(reports.iter().all(|(time, it)| *time == start && it.event_notify_data_type == Kind::UeAvailable));
            return;
        }
        // Related UEs make several entries of one report.
        reports.dedup_by_key(|(time, _)| *time);
        reports.retain(|(_, it)| {
            !matches!(it.event_notify_data_type, Kind::ActivationOfDeferredLocation | Kind::LocationCancellationEvent)
        });
        let request = json!(self.input);
        let info =
            if request["motionEventInfo"].is_null() { &request["areaEventInfo"] } else { &request["motionEventInfo"] };
        let seconds = |member: &str, absent: f64| info[member].as_f64().unwrap_or(absent);
        let mut origin = self.scenario.position_at(ue, start);
        let mut previous = None;
        let mut events = 0;
        for (time, report) in reports.iter().copied() {
            let at = self.scenario.position_at(ue, ue.last_seen(*time));
            if let Some(area) = &self.input.evt_rpt_expected_area {
                self.count("expected area");
                assert_eq!(
                    area.contains(&at.point),
                    Some(self.input.reporting_ind == Some(ReportingInd::InsideReporting))
                );
            }
            let kind = &report.event_notify_data_type;
            self.count(kind.as_str());
            assert!(previous.is_none_or(|previous| time - previous >= seconds("minimumInterval", 0.0)));
            assert!(time - start <= seconds("reportingDuration", f64::INFINITY));
            match kind {
                Kind::Periodic => assert_eq!((time - start) % number(&request, "reportingInterval"), 0.0),
                Kind::MaximumIntervalExpirationEvent => {
                    assert!(time - previous.unwrap_or(start) >= seconds("maximumInterval", f64::INFINITY))
                }
                Kind::Motion => {
                    assert!(
                        origin.point.distance_to(&at.point).hypot(at.altitude - origin.altitude)
                            >= seconds("linearDistance", f64::NAN)
                    );
                    origin = at;
                }
                _ => assert_eq!(self.is_inside(&at), *kind != Kind::LeavingFromArea),
            }
            if !matches!(kind, Kind::Periodic | Kind::MaximumIntervalExpirationEvent) {
                events += 1;
                assert!(ue.sleep_interval(*time).is_none() && (events == 1 || !info["occurrenceInfo"].is_null()));
            }
            previous = Some(*time);
        }
        if self.input.periodic_event_info.is_some() && self.input.evt_rpt_expected_area.is_none() {
            assert_eq!(reports.len() as f64, number(&request, "reportingAmount"));
        }
    }
}

fn number(request: &serde_json::Value, member: &str) -> f64 {
    request["periodicEventInfo"][member].as_f64().unwrap()
}
