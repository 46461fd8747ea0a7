//! Decides whether a session has delivered what the flags asked for, which is the command's exit status.

use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, EventNotifyDataType, InputData};
use ngmlc_client::{EndReason, SessionEvent};

use super::followed::FollowedSession;
use crate::render;
use crate::waiting::Signal;

/// When the command is expected to end, given its flags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EndCondition {
    /// Within `--timeout`. This is for a group's current locations.
    Timeout,
    /// When the requested number of reports has arrived, or is overdue.
    Amount,
    /// As `Amount`, or when `--duration` has passed.
    Duration,
}

impl EndCondition {
    pub fn of(request: &InputData) -> Self {
        if request.ldr_type.is_none() {
            return Self::Timeout;
        }
        let area = request.area_event_info.as_ref().and_then(|info| info.reporting_duration);
        let motion = request.motion_event_info.as_ref().and_then(|info| info.reporting_duration);
        match area.or(motion) {
            Some(_) => Self::Duration,
            None => Self::Amount,
        }
    }
}

/// Why the event loop has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StopReason {
    Ended,
    /// By a signal, or by closing the output.
    ByUser(Signal),
    /// Reading the stored session has failed, usually because another process has resumed it.
    Lost,
    /// `--timeout` has passed, or the session's end is overdue. `was_report_overdue` is whether a report was overdue
    /// before that.
    OutOfTime {
        was_report_overdue: bool,
    },
}

/// Counts the reports so far. A successful activation is not counted.
#[derive(Default)]
pub struct ReportCounts {
    successes: u64,
    failures: u64,
    /// Notifications that we rejected with a status after which the GMLC does not retry.
    lost: u64,
}

impl ReportCounts {
    pub fn print_and_count(&mut self, event: &SessionEvent, show: &mut impl FnMut(&EventNotifyData)) {
        match event {
            SessionEvent::Report(report) => {
                show(report);
                if report.failure_cause.is_some() {
                    self.failures += 1;
                } else if report.event_notify_data_type != EventNotifyDataType::ActivationOfDeferredLocation {
                    self.successes += 1;
                }
            }
            SessionEvent::Refused(problem) => {
                render::warn_of_rejection(problem);
                // After a 429 or a 503 the GMLC retries, and a 403 was for another session's report.
                if !matches!(problem.status().as_u16(), 403 | 429 | 503) {
                    self.lost += 1;
                }
            }
            SessionEvent::Overdue(overdue) => print_stderr!("warning: {overdue}"),
            _ => {}
        }
    }
}

/// Why the command has failed, if it has.
pub fn failure_reason(
    session: &FollowedSession,
    end_condition: EndCondition,
    stop: StopReason,
    counts: &ReportCounts,
    timeout: Duration,
) -> Option<String> {
    if session.is_delivered() {
        let have_all_failed = counts.failures > 0 && counts.successes == 0;
        return have_all_failed.then(|| "every report was a failure".to_owned());
    }
    // A request with a duration also succeeds if that has run out with no report overdue or lost.
    let has_run_full_duration =
        end_condition == EndCondition::Duration && stop == StopReason::OutOfTime { was_report_overdue: false };
    Some(match (stop, session.end_reason()) {
        _ if has_run_full_duration && counts.lost > 0 => {
            format!("{} report(s) were refused, and are lost", counts.lost)
        }
        (_, Some(EndReason::Cancelled)) if has_run_full_duration => return None,
        (_, Some(EndReason::Gone)) if has_run_full_duration => {
            "the GMLC has dropped the session without a word, so it may not have run for its duration".to_owned()
        }
        (StopReason::Ended, Some(EndReason::Completed)) => {
            "the session ended before all that was asked for had come: the GMLC calls it complete".to_owned()
        }
        (StopReason::Ended, Some(reason)) => {
            format!("the session ended before all that was asked for had come: {reason}")
        }
        _ if end_condition == EndCondition::Timeout => {
            format!("not every report came within {timeout:?}")
        }
        _ => "not all that was asked for came in time. For a slow GMLC, give a longer --grace.".to_owned(),
    })
}
