//! Audits the sequence of reports about one UE in one session: how many came, when, and that none came after the end.
//!
//! Times are those of arrival at the checker, so each rule leaves room for delays in the network.

use std::time::Duration;

use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;

use crate::check::Checker;
use crate::check::clauses::{CANCEL_LOCATION, EVENT_DATA, INPUT_DATA};
use crate::check::expect::{fail, must, should, worst};
use crate::check::results::{Checks, Verdict};
use crate::check::session::{IN_FLIGHT_GRACE, Report, Session};

/// How long after the `reportingDuration` an event may still be reported. The GMLC needs time to position the UE for an
/// event in the session's last second.
const LAST_EVENT_GRACE: Duration = Duration::from_millis(2500);

fn events<'a>(session: &Session, reports: &'a [Report]) -> Vec<&'a Report> {
    reports.iter().filter(|report| session.is_event(report)).collect()
}

/// Whether a group member has had a failure. No more reports are then due for it.
fn has_dropped_out(session: &Session, reports: &[Report]) -> bool {
    session.request.is_group() && reports.iter().any(|report| report.failure_cause.is_some())
}

/// False for a group's reports that name no UE. A GMLC may send such reports to activate or end the whole session.
fn is_about_one_ue(session: &Session, reports: &[Report]) -> bool {
    !session.request.is_group() || reports.iter().any(|report| report.supi.is_some() || report.gpsi.is_some())
}

/// A session that reports every occurrence of an area event must not end normally long before its duration is over.
fn lasts_for_duration(session: &Session, reports: &[Report]) -> Verdict {
    let Some(duration) = session.request.area_event_info.as_ref().and_then(|info| info.reporting_duration) else {
        return Ok(());
    };
    let end = reports.iter().find(|it| it.termination_cause == Some(TerminationCause::NormalTermination));
    // A GMLC may end the session with the last report that the minimum interval allows. So only an end in the first
    // half of the duration is too early.
    let is_early = end.is_some_and(|it| it.arrived - session.sent < Duration::from_secs(duration.get().into()) / 2);
    must(!is_early, format!("reports for the reportingDuration of {duration} s"), "a NORMAL_TERMINATION at the first")
}

/// A periodic session must send no more than its `reportingAmount`, and no fewer once all are due. A one-time event is
/// reported at most once.
fn has_requested_count(session: &Session, reports: &[Report]) -> Option<Verdict> {
    let count = events(session, reports).len();
    let Some(info) = session.periodic() else {
        let repeats = session
            .request
            .area_event_info
            .as_ref()
            .is_some_and(|it| it.occurrence_info == Some(OccurrenceInfo::MultipleTimeEvent));
        let verdict = if repeats { lasts_for_duration(session, reports) } else { must(count <= 1, 1, count) };
        return (count > 0 || verdict.is_err()).then_some(verdict);
    };
    if info.reporting_infinite_ind {
        return None;
    }
    let amount = info.reporting_amount.get() as usize;
    let are_all_due =
        session.ran_to_end.get() && is_about_one_ue(session, reports) && !has_dropped_out(session, reports);
    (count >= amount || are_all_due).then(|| must(count == amount, amount, count))
}

/// The gaps between events must suit the `minimumInterval` of an area event, or the interval of a periodic session.
fn has_requested_interval(session: &Session, reports: &[Report]) -> Option<Verdict> {
    let events = events(session, reports);
    let gaps: Vec<_> = events.windows(2).map(|pair| (pair[1].arrived - pair[0].arrived).as_secs_f64()).collect();
    if gaps.is_empty() {
        return None;
    }
    let seen = || gaps.iter().take(8).map(|gap| format!("{gap:.1} s")).collect::<Vec<_>>().join(", ");
    if let Some(minimum) = session.request.area_event_info.as_ref().and_then(|info| info.minimum_interval) {
        let are_apart = gaps.iter().all(|gap| *gap >= 0.6 * f64::from(minimum.get()));
        return Some(must(are_apart, format!("at least {minimum} s between reports"), seen()));
    }
    let interval = session.periodic()?.interval().as_secs_f64();
    if interval < 2.0 {
        // Jitter in the network makes such short gaps meaningless. But no delay makes a report early, so check only
        // that there are not too many for the time that has passed.
        let max_events = (events.last()?.arrived - session.sent).as_secs_f64() / interval + 1.5;
        return Some(must(events.len() as f64 <= max_events, format!("{interval} s between reports"), seen()));
    }
    let planned = interval * gaps.len() as f64;
    let is_steady = gaps.iter().all(|gap| (gap - interval).abs() <= 0.6 * interval)
        && (gaps.iter().sum::<f64>() - planned).abs() <= 0.5 + 0.15 * planned;
    Some(must(is_steady, format!("{interval} s between reports"), seen()))
}

/// A later report must not have an earlier timestamp, and a new location must have a new timestamp.
pub(super) fn timestamps_advance(session: &Session, reports: &[Report]) -> Verdict {
    let stamped: Vec<_> = reports
        .iter()
        .filter_map(|it| Some((it.timestamp_of_location_estimate.as_ref()?.to_system_time(), it)))
        .collect();
    // A timestamp that never changes is a warning, except in a group: a group member may be unreachable, and then has
    // only its last known location.
    let is_frozen = stamped.first().zip(stamped.last()).is_some_and(|((before, first), (after, last))| {
        before == after && last.arrived - first.arrived > Duration::from_secs(5) && !session.request.is_group()
    });
    let is_fresh = should(must(!is_frozen, "a new estimate for a later report", "the first one's timestamp"));
    let steps = stamped.windows(2).map(|pair| {
        let [(before, first), (after, second)] = pair else { return Ok(()) };
        // Timestamps may be in whole seconds, and two notifications may overtake each other.
        let are_apart = second.arrived - first.arrived > Duration::from_millis(1500);
        must(!are_apart || after >= before, "a later timestamp in a later report", "an earlier one")?;
        let has_moved = first.location_estimate != second.location_estimate;
        let is_stale = are_apart && has_moved && after == before;
        must(!is_stale, "a new timestamp for a new location", "the same")
    });
    worst(steps.chain(is_fresh.err().map(Err)))
}

/// A session that has run to its end must send a `terminationCause`: for this UE, or for the whole group.
fn has_termination_cause(session: &Session, reports: &[Report], group_has_ended: bool) -> Option<Verdict> {
    if !session.ran_to_end.get() || has_dropped_out(session, reports) || !is_about_one_ue(session, reports) {
        return None;
    }
    Some(match reports.iter().find_map(|report| report.termination_cause.as_ref()) {
        None => must(group_has_ended, "a terminationCause", "none"),
        Some(cause) => {
            should(must(*cause == TerminationCause::NormalTermination, TerminationCause::NormalTermination, cause))
        }
    })
}

/// Activations are exempt from the rules on order: the standard lets any other report overtake one.
fn is_activation(report: &&Report) -> bool {
    report.event_notify_data_type == Kind::ActivationOfDeferredLocation
}

/// No report may follow a `terminationCause`, except an activation that was in flight. No event may come after the
/// `reportingDuration`.
fn is_silent_after_end(session: &Session, reports: &[Report]) -> Option<Verdict> {
    let mut after = reports.iter().skip_while(|report| report.termination_cause.is_none());
    let last = after.next();
    let is_long_after = |report: &Report| last.is_some_and(|last| report.arrived > last.arrived + IN_FLIGHT_GRACE);
    if let Some(late) = after.find(|report| !is_activation(report) || is_long_after(report)) {
        return Some(Err(fail(
            "nothing after the terminationCause",
            format!("a {} report", late.event_notify_data_type),
        )));
    }
    let Some(duration) = session.request.area_event_info.as_ref().and_then(|info| info.reporting_duration) else {
        return last.map(|_| Ok(()));
    };
    let activation = reports.iter().find(is_activation).map(|report| report.arrived);
    let end = activation.max(session.responded_at())? + Duration::from_secs(duration.get().into()) + LAST_EVENT_GRACE;
    let is_late = events(session, reports).iter().any(|report| report.arrived > end);
    Some(must(!is_late, format!("no event after the reportingDuration of {duration} s"), "one"))
}

/// Once a cancellation is confirmed and the reports in flight have arrived, only a report of the end may come.
pub fn is_silent_after_cancel(session: &Session, reports: &[Report]) -> Option<Verdict> {
    let end = session.cancelled.get()? + IN_FLIGHT_GRACE;
    let late = reports.iter().find(|it| {
        it.arrived > end && it.event_notify_data_type != Kind::LocationCancellationEvent && !it.is_end_only()
    });
    Some(match late {
        Some(report) => Err(fail("no more reports", format!("a {} one", report.event_notify_data_type))),
        None => Ok(()),
    })
}

impl Checker<'_> {
    /// Applies a rule to the reports about each UE of each accepted session, and returns the worst verdict. A session
    /// with related UEs is left out, since each of its events gives several reports about the one UE.
    pub(super) fn each_ue(&self, judge: impl Fn(&Session, &[Report]) -> Option<Verdict>) -> Verdict {
        self.each_session(|session| {
            if session.request.related_ues.is_some() {
                return None;
            }
            Some(worst(self.reports_by_ue(session).values().filter_map(|reports| judge(session, reports))))
        })
    }

    pub(super) fn audit_sequences(&self, checks: &mut Checks) {
        checks.add(INPUT_DATA, "sends as many reports as were asked for", self.each_ue(has_requested_count));
        checks.add(INPUT_DATA, "reports at the pace that was asked for", self.each_ue(has_requested_interval));
        let ended = self.each_ue(|session, reports| {
            let ends_whole_group =
                |it: &Report| it.termination_cause.is_some() && !is_about_one_ue(session, std::slice::from_ref(it));
            let has_own = reports.iter().any(|it| it.termination_cause.is_some());
            has_termination_cause(session, reports, !has_own && self.reports(session).iter().any(ends_whole_group))
        });
        checks.add(EVENT_DATA, "ends with a terminationCause", ended);
        checks.add(EVENT_DATA, "sends nothing after the end", self.each_ue(is_silent_after_end));
        checks.add(CANCEL_LOCATION, "stops reporting when cancelled", self.each_ue(is_silent_after_cancel));
    }
}
