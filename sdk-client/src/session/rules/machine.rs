//! What a session takes, what it tells, and when it ends.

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

/// What the caller has asked for beyond the request.
#[derive(Clone, Copy)]
struct Policy {
    grace: Duration,
    quiet: Option<Duration>,
    ends_when_overdue: bool,
    ends_when_delivered: bool,
}

/// What the GMLC that holds a session has said to its cancellation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CancelOutcome {
    Cancelled,
    Unknown,
}

pub(crate) enum NextEvent {
    Event(SessionEvent),
    /// Nothing will happen before this time, unless a notification comes.
    Wait(Option<Instant>),
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Opening,
    /// Opening has failed, and the session is inside the error, where nobody may ever read it.
    Unclaimed,
    Open,
    /// The end has been read.
    Finished,
}

/// What has been told of the present silence.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OverdueReported {
    Nothing,
    Report,
    End,
}

pub(crate) struct SessionMachine {
    /// The GMLC that has it, once that is known. A notification can change its binding.
    pub serving_gmlc: Option<Arc<ServingGmlc>>,
    reference: Reference,
    expected: ExpectedReports,
    ues: UeTracker,
    policy: Policy,
    buffer: Buffer<SessionEvent>,
    phase: Phase,
    end: Option<EndReason>,
    /// Whether the GMLC may have something to cancel.
    needs_cancellation: bool,
    has_reports: bool,
    /// When the duration began: at the scheduled time, the response or the latest activation.
    start: Instant,
    /// The earliest time at which it can have begun.
    earliest_start: Instant,
    /// When a report that was awaited last came or was read. A GMLC that a slow reader has kept waiting is not late.
    silent_since: Instant,
    /// How long after `earliest_start` that report came.
    reported_for: Duration,
    /// Whether such a report is unread, or has been turned away for lack of room.
    is_reader_behind: bool,
    overdue_reported: OverdueReported,
}

impl SessionMachine {
    /// For a request that is being sent, and whose reports are to begin at `start`.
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
            reported_for: Duration::ZERO,
            is_reader_behind: false,
            overdue_reported: OverdueReported::Nothing,
        }
    }

    pub fn record_response(&mut self, response: &LocationData, now: Instant) {
        if self.reference.record_response(response) {
            // The reports so far were another session's. They had their 204, so they are delivered, but decide nothing.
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

    /// Opening has failed. Tells whether there is anything to hand to the caller all the same.
    pub fn record_failure(&mut self, may_have_been_processed: bool) -> bool {
        self.phase = Phase::Unclaimed;
        let may_exist = may_have_been_processed || self.has_reports;
        self.needs_cancellation &= may_exist;
        may_exist
    }

    /// The caller has the session from now on.
    pub fn claim(&mut self, now: Instant) {
        self.phase = Phase::Open;
        self.start = self.start.max(now);
        self.silent_since = self.silent_since.max(now);
    }

    /// `Ok` is the 204: each report will be delivered.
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
        // Even one that is refused shows that the session exists, and how to cancel it.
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

    /// Nobody listens any more. What has been taken can still be read.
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

    fn end_if_over(&mut self) {
        if let Some(end) = self.ues.end() {
            self.needs_cancellation = false;
            self.end.get_or_insert(end);
        } else if self.policy.ends_when_delivered && self.ues.all_seen() && !self.ues.any_short_of_amount() {
            self.end.get_or_insert_with(|| self.ues.outcome());
        }
    }

    /// The reader's next event. Without `wants_overdue`, lateness is watched only if it ends the session.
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

    /// For a reader that has the reports from elsewhere, and reads them now.
    pub fn drop_unread(&mut self, now: Instant) {
        self.buffer = Buffer::default();
        if self.is_reader_behind {
            self.silent_since = self.silent_since.max(now);
        }
    }

    fn quiet_at(&self) -> Option<Instant> {
        let is_busy =
            if self.policy.ends_when_delivered { self.ues.any_short_of_amount() } else { self.ues.any_running() };
        if !self.ues.is_group() || !self.ues.any_seen() || is_busy {
            return None;
        }
        // A GMLC need not tell of activations, so a member may first be heard of after one interval.
        let first_due = self.start.checked_add(self.expected.time_for(1).unwrap_or_default())?;
        self.silent_since.max(first_due).checked_add(self.policy.quiet?)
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
            earlier(amount_deadline, self.overdue_at(self.start, self.expected.duration))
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

    /// All but the request, the response, the holder and what is unread.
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

    /// A silence counts from now, since nobody may have been listening before.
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
        self.silent_since = self.start.max(now.instant);
        self.phase = Phase::Open;
        Some(())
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
