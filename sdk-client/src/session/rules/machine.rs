//! What a session takes, what it tells, and when it ends.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;
use serde_json::{Value, json};
use tokio::time::Instant;

use super::expected_reports::Promise;
use super::reference::Reference;
use super::stored::{Now, load_duration, load_end, save_duration, save_end};
use super::ues::Members;
use crate::client::serving_gmlc::Holder;
use crate::receiver::buffer::{Capacity, Inbox, try_later};
use crate::{EndReason, Overdue, SessionEvent};

/// What the caller has asked for beyond the request.
#[derive(Clone, Copy)]
pub(crate) struct Policy {
    pub grace: Duration,
    pub quiet: Option<Duration>,
    pub ends_when_overdue: bool,
    pub ends_when_delivered: bool,
}

/// What the GMLC that holds a session has said to its cancellation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Cancelled,
    Unknown,
}

pub(crate) enum Next {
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
    Told,
}

/// What has been told of the present silence.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lateness {
    Nothing,
    Report,
    End,
}

pub(crate) struct Progress {
    /// The GMLC that has it, once that is known. A notification can change its binding.
    pub holder: Option<Arc<Holder>>,
    reference: Reference,
    promise: Promise,
    members: Members,
    policy: Policy,
    inbox: Inbox<SessionEvent>,
    phase: Phase,
    end: Option<EndReason>,
    /// Whether the GMLC may have something to cancel.
    is_held: bool,
    has_reports: bool,
    /// When the duration began: at the scheduled time, the response or the latest activation.
    start: Instant,
    /// The earliest time at which it can have begun.
    asked: Instant,
    /// When a report that was awaited last came or was read. A GMLC that a slow reader has kept waiting is not late.
    heard: Instant,
    /// How long after `asked` that report came.
    lasted: Duration,
    /// Whether such a report is unread, or has been turned away for lack of room.
    awaits_reader: bool,
    lateness: Lateness,
}

impl Progress {
    /// For a request that is being sent, and whose reports are to begin at `start`.
    pub fn new(request: InputData, start: Instant) -> Self {
        let promise = Promise::of(&request);
        Self {
            holder: None,
            members: Members::new(request.is_group()),
            is_held: promise.is_deferred(),
            reference: Reference::new(request),
            promise,
            policy: Policy {
                grace: Duration::from_secs(5),
                quiet: None,
                ends_when_overdue: false,
                ends_when_delivered: false,
            },
            inbox: Inbox::default(),
            phase: Phase::Opening,
            end: None,
            has_reports: false,
            start,
            asked: start,
            heard: start,
            lasted: Duration::ZERO,
            awaits_reader: false,
            lateness: Lateness::Nothing,
        }
    }

    pub fn take_response(&mut self, response: &LocationData, now: Instant) {
        if self.reference.settle(response) {
            // The reports so far were another session's. They had their 204, so they are delivered, but decide nothing.
            self.members.forget();
            self.end.take_if(|end| *end != EndReason::Stopped);
            self.is_held = self.promise.is_deferred();
        }
        if let Some(accepted) = &response.accepted_periodic_event_info {
            self.promise.accept(accepted);
            self.members.recount(&self.promise);
        }
        self.claim(now);
    }

    /// Opening has failed. Tells whether there is anything to hand to the caller all the same.
    pub fn take_failure(&mut self, may_have_been_processed: bool) -> bool {
        self.phase = Phase::Unclaimed;
        let may_exist = may_have_been_processed || self.has_reports;
        self.is_held &= may_exist;
        may_exist
    }

    /// The caller has the session from now on.
    pub fn claim(&mut self, now: Instant) {
        self.phase = Phase::Open;
        self.start = self.start.max(now);
        self.heard = self.heard.max(now);
    }

    /// `Ok` is the 204: each report will be delivered.
    pub fn take_reports(
        &mut self,
        reports: EventNotifyDataExt,
        priority: MessagePriority,
        capacity: &Capacity,
        now: Instant,
    ) -> Result<(), Problem> {
        if !self.reference.is_ours(&reports) {
            let problem = Problem::new(Cause::LocationSessionUnknown).detail("the ldrReference is not this session's");
            return Err(problem.invalid_param("/ldrReference", "is not this session's"));
        }
        // Even one that is refused shows that the session exists, and how to cancel it.
        reports.iter().for_each(|report| self.reference.learn(report));
        self.has_reports = true;
        if self.end.is_some() {
            return Err(Cause::LocationSessionUnknown.into());
        } else if self.phase == Phase::Unclaimed {
            return Err(try_later("nobody reads the session yet"));
        }
        let room = self.inbox.reserve(&reports, reports.iter().count(), priority, capacity);
        let room = room.inspect_err(|_| self.awaits_reader = true)?;
        let was_awaited = self.members.note(&reports, &self.promise);
        for report in reports {
            if was_awaited && report.event_notify_data_type == EventNotifyDataType::ActivationOfDeferredLocation {
                self.start = self.start.max(now);
            }
            self.inbox.push(SessionEvent::Report(Box::new(report)), &room);
        }
        if was_awaited {
            self.heard = self.heard.max(now);
            self.lasted = now.saturating_duration_since(self.asked);
            self.awaits_reader = true;
            self.lateness = Lateness::Nothing;
        }
        self.end_if_over();
        Ok(())
    }

    pub fn take_refusal(&mut self, problem: &Problem) {
        if self.end.is_none() {
            self.inbox.push_note(SessionEvent::Refused(problem.clone()));
        }
    }

    pub fn take_verdict(&mut self, verdict: Verdict) {
        self.is_held = false;
        self.end.get_or_insert(if verdict == Verdict::Cancelled { EndReason::Cancelled } else { EndReason::Gone });
    }

    /// Nobody listens any more. What has been taken can still be read.
    pub fn stop(&mut self) {
        self.end.get_or_insert(EndReason::Stopped);
    }

    pub fn expect_members(&mut self, count: usize) {
        if self.members.is_group() {
            self.members.expected = Some(count);
            self.end_if_over();
        }
    }

    pub fn change_policy(&mut self, change: impl FnOnce(&mut Policy)) {
        change(&mut self.policy);
        self.end_if_over();
    }

    fn end_if_over(&mut self) {
        if let Some(end) = self.members.end() {
            self.is_held = false;
            self.end.get_or_insert(end);
        } else if self.policy.ends_when_delivered && self.members.is_complete() && !self.members.any_owes() {
            self.end.get_or_insert_with(|| self.members.outcome());
        }
    }

    /// The reader's next event. Without `wants_overdue`, lateness is watched only if it ends the session.
    pub fn next(&mut self, wants_overdue: bool, now: Instant) -> Next {
        if let Some(event) = self.inbox.pop() {
            if self.awaits_reader && matches!(event, SessionEvent::Report(_)) {
                self.heard = self.heard.max(now);
            }
            return Next::Event(event);
        }
        self.awaits_reader = false;
        let quiet = self.quiet_at();
        if quiet.is_some_and(|time| time <= now) {
            self.end.get_or_insert(EndReason::Quiet);
        }
        match (&self.end, self.phase) {
            (_, Phase::Told) => Next::Done,
            (Some(end), _) => {
                self.phase = Phase::Told;
                Next::Event(SessionEvent::Ended(end.clone()))
            }
            (None, _) if wants_overdue || self.policy.ends_when_overdue => match self.check_lateness(now) {
                Next::Wait(late) => Next::Wait(late.into_iter().chain(quiet).min()),
                overdue => overdue,
            },
            (None, _) => Next::Wait(quiet),
        }
    }

    /// For a reader that has the reports from elsewhere, and reads them now.
    pub fn drop_unread(&mut self, now: Instant) {
        self.inbox = Inbox::default();
        if self.awaits_reader {
            self.heard = self.heard.max(now);
        }
    }

    fn quiet_at(&self) -> Option<Instant> {
        let is_busy = if self.policy.ends_when_delivered { self.members.any_owes() } else { self.members.any_runs() };
        let quiet = self.policy.quiet.filter(|_| self.members.is_group() && self.members.any_was_heard() && !is_busy);
        // A GMLC need not tell of activations, so a member may first be heard of after one interval.
        let first_due = self.start.checked_add(self.promise.time_for(1).unwrap_or_default())?;
        self.heard.max(first_due).checked_add(quiet?)
    }

    fn check_lateness(&mut self, now: Instant) -> Next {
        let late_at = |from: Instant, wait: Option<Duration>| from.checked_add(wait?)?.checked_add(self.policy.grace);
        let is_owed = self.members.any_owes() || self.members.awaits_newcomer();
        let report = late_at(self.heard, self.promise.gap).filter(|_| is_owed && self.lateness == Lateness::Nothing);
        // The amount is run out no sooner than the next report is late, and going through the members takes time.
        let by_amount = self.promise.amount.filter(|_| report.is_none_or(|time| time <= now));
        let by_amount = by_amount.filter(|_| is_owed || self.members.any_runs());
        let by_amount =
            by_amount.and_then(|amount| late_at(self.heard, self.promise.time_for(self.members.most_owed(amount))));
        let by_duration = late_at(self.start, self.promise.duration);
        let end = by_amount.into_iter().chain(by_duration).min().filter(|_| self.lateness != Lateness::End);

        self.lateness = match (report, end) {
            (_, Some(time)) if time <= now => Lateness::End,
            (Some(time), _) if time <= now => Lateness::Report,
            _ => return Next::Wait(report.into_iter().chain(end).min()),
        };
        if self.policy.ends_when_overdue {
            self.end = Some(EndReason::Overdue);
        }
        Next::Event(SessionEvent::Overdue(Overdue {
            silence: now.saturating_duration_since(self.heard),
            is_past_end: self.lateness == Lateness::End,
            has_begun: !self.members.awaits_newcomer(),
        }))
    }

    /// All but the request, the response, the holder and what is unread.
    pub fn save(&self, now: Now) -> Value {
        json!({
            "cancellation": self.cancellation(),
            "members": self.members.save(),
            "grace": save_duration(self.policy.grace),
            "quiet": self.policy.quiet.map(save_duration),
            "endsWhenOverdue": self.policy.ends_when_overdue,
            "endsWhenDelivered": self.policy.ends_when_delivered,
            "end": self.end.as_ref().map(save_end),
            "isHeld": self.is_held,
            "start": now.save(self.start),
            "asked": now.save(self.asked),
            "lasted": save_duration(self.lasted),
        })
    }

    /// A silence counts from now, since nobody may have been listening before.
    pub fn load(&mut self, saved: &Value, now: Now) -> Option<()> {
        self.reference.restore(serde_json::from_value(saved["cancellation"].clone()).ok()?);
        self.members.load(&saved["members"], &self.promise)?;
        self.policy = Policy {
            grace: load_duration(&saved["grace"])?,
            quiet: load_duration(&saved["quiet"]),
            ends_when_overdue: saved["endsWhenOverdue"].as_bool()?,
            ends_when_delivered: saved["endsWhenDelivered"].as_bool()?,
        };
        self.end = load_end(&saved["end"])?;
        self.is_held = saved["isHeld"].as_bool()?;
        self.start = now.load(&saved["start"])?;
        self.asked = now.load(&saved["asked"])?;
        self.lasted = load_duration(&saved["lasted"])?;
        self.heard = self.start.max(now.instant);
        self.phase = Phase::Open;
        Some(())
    }

    pub fn end(&self) -> Option<&EndReason> {
        self.end.as_ref()
    }

    pub fn is_past_end(&self) -> bool {
        self.lateness == Lateness::End
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    pub fn has_reports(&self) -> bool {
        self.has_reports
    }

    pub fn is_delivered(&self) -> bool {
        !self.promise.is_reduced
            && self.members.are_served(&self.promise, self.lasted.saturating_add(self.policy.grace))
    }

    pub fn cancellation(&self) -> Option<&CancelLocData> {
        self.reference.cancellation()
    }
}
