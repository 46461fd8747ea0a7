//! Decides which notifications a session accepts, which events its reader gets, and when it ends.
//!
//! # Model
//!
//! ```text
//! Opening ── record_response ─────────────────────▶ Open ── `Ended` is read ──▶ Finished
//!    └────── record_failure ──▶ Unclaimed ── claim ──┘
//! ```
//!
//! The phase says who has the session. Whether it has ended is separate, because a last report can arrive in `Opening`.
//! [`SessionMachine::accept_reports`] responds to a notification by the first row that applies:
//!
//! | Condition | Response |
//! |---|---|
//! | It has another `ldrReference` than the session | 403 |
//! | The session has ended | 403 |
//! | The phase is `Unclaimed`, or the buffer is full | 429, so that the GMLC retries |
//! | Otherwise, including in `Opening`, when it has overtaken the response | 204, and its reports are buffered |
//!
//! A report is *awaited* if it advances the session: it is not beyond its UE's amount, or after its UE's end. Only an
//! awaited report restarts the clock for `Overdue` and `Quiet`.
//!
//! # Invariants
//!
//! - Each accepted report is yielded once, in order, and before `Ended`.
//! - The first end reason is final. The one exception is an end caused by early reports whose `ldrReference` the
//!   response then contradicts, and the caller cannot have seen that one.
//! - `needs_cancellation` is independent of `end`. A session that we end locally may still be running at the GMLC.
//! - A slow reader never makes the GMLC look overdue. Nor does an absence: after a load, no deadline is within one grace.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;
use serde_json::{Value, json};
use tokio::time::Instant;

use super::expected_reports::ExpectedReports;
use super::reference::Reference;
use super::stored::{ClockReading, load_duration, load_end, save_duration, save_end};
use super::ues::UeTracker;
use crate::client::serving_gmlc::ServingGmlc;
use crate::receiver::buffer::{Buffer, BufferLimits, retry_later};
use crate::{EndReason, Overdue, SessionEvent, SessionSettings};

/// The [`SessionSettings`] that are in force, apart from the group's size, which [`UeTracker`] has.
#[derive(Clone, Copy)]
struct Policy {
    grace: Duration,
    quiet: Option<Duration>,
    ends_when_overdue: bool,
    ends_when_delivered: bool,
}

/// How the serving GMLC has responded to a cancellation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CancelOutcome {
    Cancelled,
    /// With `LOCATION_SESSION_UNKNOWN`.
    Unknown,
}

pub(crate) enum NextEvent {
    Event(SessionEvent),
    /// There is no event before this time, or with `None` at all, unless the session changes.
    Wait(Option<Instant>),
    /// `Ended` has been read.
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// The request has no outcome yet. Reports are accepted all the same.
    Opening,
    /// The request has failed, and the session is inside the error. It may never be read, so no report is acknowledged.
    Unclaimed,
    /// The caller has the session.
    Open,
    /// The end has been read.
    Finished,
}

/// What the reader has been told is overdue during the current silence, so that no event is given twice.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OverdueReported {
    Nothing,
    Report,
    End,
}

pub(crate) struct SessionMachine {
    /// The GMLC that holds the session, once that is known. A notification can change its binding.
    pub serving_gmlc: Option<Arc<ServingGmlc>>,
    reference: Reference,
    expected: ExpectedReports,
    ues: UeTracker,
    policy: Policy,
    buffer: Buffer<SessionEvent>,
    phase: Phase,
    end: Option<EndReason>,
    /// Whether the session may be running at the GMLC. A group's current locations leave nothing there to cancel.
    needs_cancellation: bool,
    /// Whether a report with our reference has arrived, even a rejected one. It proves that the GMLC processed the
    /// request.
    has_reports: bool,
    /// When `reportingDuration` began: the latest of the scheduled time, the response and the last activation report.
    start: Instant,
    /// The earliest time at which the GMLC can have begun: when the request was made, or its scheduled time.
    earliest_start: Instant,
    /// When an awaited report last arrived or was read. Reading counts, because a GMLC that a slow reader has held up
    /// is not late.
    silent_since: Instant,
    /// The end of the last [absence](Self::record_absence).
    resumed_at: Option<Instant>,
    /// The time from `earliest_start` to the arrival of the last awaited report.
    reported_for: Duration,
    /// Whether an awaited report is unread, or a notification was rejected because the buffer was full.
    is_reader_behind: bool,
    overdue_reported: OverdueReported,
}

impl SessionMachine {
    /// Creates the machine for a request that is about to be sent, and whose reports are to begin at `start`.
    pub fn new(request: InputData, start: Instant) -> Self {
        let expected = ExpectedReports::of(&request);
        Self {
            serving_gmlc: None,
            ues: UeTracker::new(request.is_group()),
            needs_cancellation: expected.is_deferred(),
            reference: Reference::new(request),
            expected,
            policy: Policy {
                grace: Duration::from_secs(5),
                quiet: None,
                ends_when_overdue: false,
                ends_when_delivered: false,
            },
            buffer: Buffer::default(),
            phase: Phase::Opening,
            end: None,
            has_reports: false,
            start,
            earliest_start: start,
            silent_since: start,
            resumed_at: None,
            reported_for: Duration::ZERO,
            is_reader_behind: false,
            overdue_reported: OverdueReported::Nothing,
        }
    }

    /// Records the success response, and hands the session to the caller.
    pub fn record_response(&mut self, response: &LocationData, now: Instant) {
        if self.reference.record_response(response) {
            // The response has another `ldrReference` than the reports that overtook it, so those were another
            // session's. They got their 204 and stay in the buffer, but must not count towards our amount or our end.
            self.ues.reset();
            self.end.take_if(|end| *end != EndReason::Stopped);
            self.needs_cancellation = self.expected.is_deferred();
        }
        if let Some(accepted) = &response.accepted_periodic_event_info {
            self.expected.accept(accepted);
            self.ues.recount(&self.expected);
        }
        self.claim(now);
    }

    /// Records that the request has failed. Returns whether the session may exist at the GMLC all the same, in which
    /// case the caller must be able to get it.
    pub fn record_failure(&mut self, may_have_been_processed: bool) -> bool {
        self.phase = Phase::Unclaimed;
        let may_exist = may_have_been_processed || self.has_reports;
        self.needs_cancellation &= may_exist;
        may_exist
    }

    /// Hands the session to the caller. Silence and the duration count from now at the earliest.
    pub fn claim(&mut self, now: Instant) {
        self.phase = Phase::Open;
        self.start = self.start.max(now);
        self.silent_since = self.silent_since.max(now);
    }

    /// Decides on a notification, by the table at the top of this file. `Ok` means 204: each report will be delivered.
    pub fn accept_reports(
        &mut self,
        reports: EventNotifyDataExt,
        priority: MessagePriority,
        limits: &BufferLimits,
        now: Instant,
    ) -> Result<(), Problem> {
        if !self.reference.is_ours(&reports) {
            let problem = Problem::new(Cause::LocationSessionUnknown).detail("the ldrReference is not this session's");
            return Err(problem.invalid_param("/ldrReference", "is not this session's"));
        }
        // Even a report that is rejected below shows that the session exists, and how to cancel it.
        for report in reports.iter() {
            self.reference.record_report(report);
        }
        self.has_reports = true;
        if self.end.is_some() {
            return Err(Cause::LocationSessionUnknown.into());
        }
        if self.phase == Phase::Unclaimed {
            return Err(retry_later("nobody reads the session yet"));
        }
        let reservation = match self.buffer.reserve(&reports, reports.iter().count(), priority, limits) {
            Ok(reservation) => reservation,
            Err(problem) => {
                self.is_reader_behind = true;
                return Err(problem);
            }
        };
        let was_awaited = self.ues.record_reports(&reports, &self.expected);
        for report in reports {
            if was_awaited && report.event_notify_data_type == EventNotifyDataType::ActivationOfDeferredLocation {
                self.start = self.start.max(now);
            }
            self.buffer.push(SessionEvent::Report(Box::new(report)), &reservation);
        }
        if was_awaited {
            self.silent_since = self.silent_since.max(now);
            self.reported_for = now.saturating_duration_since(self.earliest_start);
            self.is_reader_behind = true;
            self.overdue_reported = OverdueReported::Nothing;
        }
        self.end_if_over();
        Ok(())
    }

    /// Queues a `Refused` event for an error response that we have sent.
    pub fn record_rejection(&mut self, problem: &Problem) {
        if self.end.is_none() {
            self.buffer.push_unmetered(SessionEvent::Refused(problem.clone()));
        }
    }

    pub fn record_cancellation(&mut self, outcome: CancelOutcome) {
        self.needs_cancellation = false;
        self.end.get_or_insert(match outcome {
            CancelOutcome::Cancelled => EndReason::Cancelled,
            CancelOutcome::Unknown => EndReason::Gone,
        });
    }

    /// Ends the session locally, without cancelling it. Buffered reports can still be read.
    pub fn stop(&mut self) {
        self.end.get_or_insert(EndReason::Stopped);
    }

    /// Applies what `settings` has set, and leaves the rest as it is. This may end the session at once.
    pub fn apply_settings(&mut self, settings: &SessionSettings) {
        if settings.group_size.is_some() && self.ues.is_group() {
            self.ues.expected_count = settings.group_size;
        }
        self.policy = Policy {
            grace: settings.grace.unwrap_or(self.policy.grace),
            quiet: settings.quiet.or(self.policy.quiet),
            ends_when_overdue: settings.ends_when_overdue || self.policy.ends_when_overdue,
            ends_when_delivered: settings.ends_when_delivered || self.policy.ends_when_delivered,
        };
        self.end_if_over();
    }

    pub fn wait_for_termination(&mut self) {
        self.policy.ends_when_delivered = false;
    }

    /// Ends the session if the GMLC has ended it, or if it is fulfilled and `ends_when_delivered` is set.
    fn end_if_over(&mut self) {
        if let Some(end) = self.ues.end() {
            self.needs_cancellation = false;
            self.end.get_or_insert(end);
        } else if self.policy.ends_when_delivered && self.ues.all_seen() && !self.ues.any_short_of_amount() {
            self.end.get_or_insert_with(|| self.ues.outcome());
        }
    }

    /// The reader's next event. Buffered events come first. Without `wants_overdue`, deadlines are checked only if
    /// missing one ends the session.
    pub fn next(&mut self, wants_overdue: bool, now: Instant) -> NextEvent {
        if let Some(event) = self.buffer.pop() {
            if self.is_reader_behind && matches!(event, SessionEvent::Report(_)) {
                self.silent_since = self.silent_since.max(now);
            }
            return NextEvent::Event(event);
        }
        self.is_reader_behind = false;
        let quiet = self.quiet_at();
        if quiet.is_some_and(|time| time <= now) {
            self.end.get_or_insert(EndReason::Quiet);
        }
        match (&self.end, self.phase) {
            (_, Phase::Finished) => NextEvent::Done,
            (Some(end), _) => {
                self.phase = Phase::Finished;
                NextEvent::Event(SessionEvent::Ended(end.clone()))
            }
            (None, _) if wants_overdue || self.policy.ends_when_overdue => match self.check_overdue(now) {
                NextEvent::Wait(late) => NextEvent::Wait(earlier(late, quiet)),
                overdue => overdue,
            },
            (None, _) => NextEvent::Wait(quiet),
        }
    }

    /// Empties the buffer as if it had been read now. This is for a store, whose reader gets the reports from the
    /// database.
    pub fn drop_unread(&mut self, now: Instant) {
        self.buffer = Buffer::default();
        if self.is_reader_behind {
            self.silent_since = self.silent_since.max(now);
        }
    }

    /// When `end_when_quiet` will end the session, or `None` if it does not apply at present.
    fn quiet_at(&self) -> Option<Instant> {
        let is_busy =
            if self.policy.ends_when_delivered { self.ues.any_short_of_amount() } else { self.ues.any_running() };
        if !self.ues.is_group() || !self.ues.any_seen() || is_busy {
            return None;
        }
        // A GMLC need not send activation reports, so a UE's first report may take a whole interval.
        let first_due = self.start.checked_add(self.expected.time_for(1).unwrap_or_default())?;
        let quiet = self.silent_since.max(first_due).checked_add(self.policy.quiet?)?;
        match self.resumed_at {
            Some(resumed_at) => Some(quiet.max(resumed_at.checked_add(self.policy.grace)?)),
            None => Some(quiet),
        }
    }

    /// When the end of `reportingDuration` becomes overdue.
    ///
    /// After an absence the GMLC may have reports queued. The end is then not overdue while those keep arriving, for as long
    /// again as the duration.
    fn duration_deadline(&self) -> Option<Instant> {
        let duration = self.expected.duration?;
        let catching_up =
            self.resumed_at.and_then(|time| time.checked_add(duration)).map(|latest| latest.min(self.silent_since));
        self.start.checked_add(duration)?.max(catching_up.unwrap_or(self.start)).checked_add(self.policy.grace)
    }

    /// The time at which something that is due `wait` after `from` becomes overdue.
    fn overdue_at(&self, from: Instant, wait: Option<Duration>) -> Option<Instant> {
        from.checked_add(wait?)?.checked_add(self.policy.grace)
    }

    /// Returns an `Overdue` event if one is due, and otherwise the time of the next check.
    fn check_overdue(&mut self, now: Instant) -> NextEvent {
        let is_report_outstanding = self.ues.any_short_of_amount() || self.ues.awaits_unseen_ue();
        let report_deadline = if is_report_outstanding && self.overdue_reported == OverdueReported::Nothing {
            self.overdue_at(self.silent_since, self.expected.max_gap)
        } else {
            None
        };
        // The deadline for the whole amount is never before that for the next report. Computing it means going through
        // all UEs, so that is put off until the next report's deadline has passed.
        let amount_deadline = if let Some(amount) = self.expected.amount
            && report_deadline.is_none_or(|time| time <= now)
            && (is_report_outstanding || self.ues.any_running())
        {
            self.overdue_at(self.silent_since, self.expected.time_for(self.ues.max_outstanding(amount)))
        } else {
            None
        };
        let end_deadline = if self.overdue_reported == OverdueReported::End {
            None
        } else {
            earlier(amount_deadline, self.duration_deadline())
        };

        self.overdue_reported = match (report_deadline, end_deadline) {
            (_, Some(time)) if time <= now => OverdueReported::End,
            (Some(time), _) if time <= now => OverdueReported::Report,
            _ => return NextEvent::Wait(earlier(report_deadline, end_deadline)),
        };
        if self.policy.ends_when_overdue {
            self.end = Some(EndReason::Overdue);
        }
        NextEvent::Event(SessionEvent::Overdue(Overdue {
            silence: now.saturating_duration_since(self.silent_since),
            is_past_end: self.overdue_reported == OverdueReported::End,
            has_begun: !self.ues.awaits_unseen_ue(),
        }))
    }

    /// The stored form: everything but the request, the response, the serving GMLC and the buffer. Its keys must never
    /// change.
    pub fn save(&self, now: ClockReading) -> Value {
        json!({
            "cancellation": self.cancellation(),
            "members": self.ues.save(),
            "grace": save_duration(self.policy.grace),
            "quiet": self.policy.quiet.map(save_duration),
            "endsWhenOverdue": self.policy.ends_when_overdue,
            "endsWhenDelivered": self.policy.ends_when_delivered,
            "end": self.end.as_ref().map(save_end),
            "isHeld": self.needs_cancellation,
            "start": now.save(self.start),
            "asked": now.save(self.earliest_start),
            "lasted": save_duration(self.reported_for),
        })
    }

    /// Loads what [`save`](Self::save) wrote, or returns `None` if that is damaged. Silence is counted from now,
    /// because no receiver may have been running in the meantime.
    pub fn load(&mut self, saved: &Value, now: ClockReading) -> Option<()> {
        self.reference.restore(serde_json::from_value(saved["cancellation"].clone()).ok()?);
        self.ues.load(&saved["members"], &self.expected)?;
        self.policy = Policy {
            grace: load_duration(&saved["grace"])?,
            quiet: load_duration(&saved["quiet"]),
            ends_when_overdue: saved["endsWhenOverdue"].as_bool()?,
            ends_when_delivered: saved["endsWhenDelivered"].as_bool()?,
        };
        self.end = load_end(&saved["end"])?;
        self.needs_cancellation = saved["isHeld"].as_bool()?;
        self.start = now.load(&saved["start"])?;
        self.earliest_start = now.load(&saved["asked"])?;
        self.reported_for = load_duration(&saved["lasted"])?;
        self.silent_since = self.start;
        self.record_absence(now.instant);
        self.phase = Phase::Open;
        Some(())
    }

    /// Records that no report may have been able to arrive until this time. Silence is counted from then at the earliest, and
    /// no deadline passes within one grace period of it.
    pub fn record_absence(&mut self, until: Instant) {
        self.silent_since = self.silent_since.max(until);
        self.resumed_at = self.resumed_at.max(Some(until));
    }

    pub fn end(&self) -> Option<&EndReason> {
        self.end.as_ref()
    }

    pub fn is_past_end(&self) -> bool {
        self.overdue_reported == OverdueReported::End
    }

    pub fn needs_cancellation(&self) -> bool {
        self.needs_cancellation
    }

    pub fn has_reports(&self) -> bool {
        self.has_reports
    }

    pub fn is_delivered(&self) -> bool {
        !self.expected.is_reduced
            && self.ues.is_fulfilled(&self.expected, self.reported_for.saturating_add(self.policy.grace))
    }

    pub fn cancellation(&self) -> Option<&CancelLocData> {
        self.reference.cancellation()
    }
}

/// The earlier of two deadlines, where `None` means never.
fn earlier(first: Option<Instant>, second: Option<Instant>) -> Option<Instant> {
    first.into_iter().chain(second).min()
}
