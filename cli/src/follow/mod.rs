//! Follows a session to its end: prints its events, and cancels it when the command stops early.
//!
//! | File | Subject |
//! |---|---|
//! | this one | Opens a local session, and has the event loop for both kinds |
//! | `stored` | Opens or resumes a session in a store |
//! | `followed` | One interface to both kinds of session |
//! | `opening` | What is printed while a session opens |
//! | `exit_status` | Whether the session has delivered what was asked for |

mod exit_status;
mod followed;
mod opening;
mod stored;

use std::process::ExitCode;

use futures_util::FutureExt;
use ngmlc_api::types::{EventNotifyData, InputData};
use ngmlc_client::{EndReason, Session, SessionEvent, SessionSettings};
use tokio::time::Instant;

use crate::flags::{GmlcFlags, Maybe, ReceiverFlags, RequestFlags};
use crate::render::Format;
use crate::waiting::{PROGRESS_DELAY, Signal, awaiting, signal, sleep_until_or_forever};
use crate::{Outcome, console};
use exit_status::{EndCondition, ReportCounts, StopReason, failure_reason};
use followed::FollowedSession;
use opening::{announce, await_reference};
pub use stored::StoreFlags;

/// What the event loop needs to know about the request.
#[derive(Clone, Copy)]
struct SessionPlan {
    end_condition: EndCondition,
    started: Instant,
    /// Whether the request is for a group, and `--members` was not given.
    is_group_size_unknown: bool,
}

/// The flags of a command that follows a session.
pub struct Follower<'a> {
    pub gmlc: &'a GmlcFlags,
    pub receiver: &'a ReceiverFlags,
    pub request: &'a RequestFlags,
    pub format: Format,
}

impl Follower<'_> {
    /// The settings that the flags give to a new session.
    fn settings(&self) -> SessionSettings {
        let settings =
            SessionSettings::default().end_when_delivered().maybe(self.request.grace, SessionSettings::grace);
        match self.request.members {
            Some(members) => settings.expect_members(members),
            None => settings.end_when_quiet(self.request.quiet_time),
        }
    }

    fn plan(&self, input: &InputData) -> SessionPlan {
        SessionPlan {
            end_condition: EndCondition::of(input),
            started: Instant::now(),
            is_group_size_unknown: input.is_group() && self.request.members.is_none(),
        }
    }

    /// Opens a session in this process, and follows it. `show` prints one report.
    pub async fn run(&self, input: InputData, mut show: impl FnMut(&EventNotifyData)) -> Outcome {
        let client = self.gmlc.client_for(self.receiver)?;
        let receiver = self.receiver.builder(self.gmlc)?.start().await?;
        let plan = self.plan(&input);
        let asked = input.periodic_event_info.clone();
        // Listen for signals before sending the request, so that an early Ctrl-C still cancels the session.
        let stop = signal().shared();
        let early = stop.clone();
        let give_up = async |has_reports: &dyn Fn() -> bool| {
            early.await;
            await_reference(has_reports).await;
        };
        let followed = match awaiting(client.deferred_unless(&receiver, input, give_up)).await {
            Ok(session) => FollowedSession::Local(session.with_settings(&self.settings()), receiver),
            Err(error) => {
                let code = self.format.failure(&error);
                if let Some(session) = Session::recover(&error) {
                    let mut counts = ReportCounts::default();
                    self.close(&mut FollowedSession::Local(session, receiver), &mut |event| {
                        counts.print_and_count(event, &mut show)
                    })
                    .await;
                }
                return Ok(code);
            }
        };
        announce(&followed, asked.as_ref());
        Ok(self.follow(followed, plan, stop, show).await)
    }

    /// Prints events until there is a reason to stop. Then it cancels the session, or leaves a stored one to be
    /// resumed.
    async fn follow(
        &self,
        mut session: FollowedSession,
        plan: SessionPlan,
        signal: impl Future<Output = Signal>,
        mut show: impl FnMut(&EventNotifyData),
    ) -> ExitCode {
        let mut counts = ReportCounts::default();
        let mut on_event = |event: &SessionEvent| counts.print_and_count(event, &mut show);
        let stop = tokio::select! {
            biased;
            signal = signal => StopReason::ByUser(signal),
            stop = self.watch(&mut session, plan, &mut on_event) => stop,
        };
        if let FollowedSession::Stored(stored, _) = &session
            && matches!(stop, StopReason::Lost | StopReason::ByUser(Signal::Terminate))
        {
            let id = stored.id();
            session.stop_listening().await;
            if stop == StopReason::Lost {
                return ExitCode::FAILURE;
            }
            session.consume().await;
            print_stderr!("The session goes on: --resume {id}");
            return ExitCode::SUCCESS;
        }
        let is_cancelled = self.close(&mut session, &mut on_event).await;
        if let StopReason::ByUser(_) = stop {
            return if is_cancelled { ExitCode::SUCCESS } else { ExitCode::FAILURE };
        }
        if session.end_reason() == Some(EndReason::Quiet) || plan.is_group_size_unknown && stop != StopReason::Ended {
            print_stderr!(
                "warning: the group's size is not known, so a member that had not reported by now is lost. Give --members."
            );
        }
        let Some(reason) = failure_reason(&session, plan.end_condition, stop, &counts, self.gmlc.call.nf.timeout)
        else {
            return ExitCode::SUCCESS;
        };
        print_stderr!("error: {reason}");
        ExitCode::FAILURE
    }

    /// The event loop. It runs until the session ends, its time runs out, or standard output is closed.
    async fn watch(
        &self,
        session: &mut FollowedSession,
        plan: SessionPlan,
        on_event: &mut impl FnMut(&SessionEvent),
    ) -> StopReason {
        let SessionPlan { end_condition, started, is_group_size_unknown } = plan;
        let timeout = started + self.gmlc.call.nf.timeout;
        let fixed_deadline = (end_condition == EndCondition::Timeout).then_some(timeout);
        let mut give_up = fixed_deadline;
        let mut was_report_overdue = false;
        // The notice that we are waiting is printed at most once, because a long silence is normal for an event.
        let mut waiting_notice = Some(Instant::now() + PROGRESS_DELAY);
        while !console::is_stdout_closed() {
            let event = tokio::select! {
                biased;
                () = sleep_until_or_forever(give_up) => return StopReason::OutOfTime { was_report_overdue },
                event = session.next_event() => event,
                () = sleep_until_or_forever(waiting_notice) => {
                    waiting_notice = None;
                    self.print_waiting_notice(end_condition, is_group_size_unknown && session.is_delivered());
                    continue;
                }
            };
            let event = match event {
                Ok(event) => event,
                Err(error) => {
                    print_stderr!("error: {error}");
                    return StopReason::Lost;
                }
            };
            if let Some(event) = &event {
                on_event(event);
            }
            session.consume().await;
            match event {
                Some(SessionEvent::Report(_)) if !session.is_past_end() => {
                    give_up = fixed_deadline;
                    was_report_overdue = false;
                    waiting_notice = waiting_notice.map(|_| Instant::now() + PROGRESS_DELAY);
                }
                Some(SessionEvent::Overdue(overdue)) => {
                    was_report_overdue |= !overdue.is_past_end();
                    if overdue.is_past_end() && fixed_deadline.is_none() {
                        // If a UE has not reported at all, the GMLC may be waiting for it to become reachable, and its
                        // reports would begin only then. Allow `--timeout` for that.
                        let until = timeout + self.request.lead_time();
                        if overdue.has_begun() || until <= Instant::now() {
                            return StopReason::OutOfTime { was_report_overdue };
                        }
                        give_up = Some(until);
                    }
                }
                Some(SessionEvent::Ended(_)) | None => return StopReason::Ended,
                Some(_) => {}
            }
        }
        StopReason::ByUser(Signal::Cancel)
    }

    fn print_waiting_notice(&self, end_condition: EndCondition, awaits_only_unseen_ues: bool) {
        match end_condition {
            _ if awaits_only_unseen_ues => print_stderr!(
                "Waiting {:?} for members that have not reported. --members says how many there are.",
                self.request.quiet_time
            ),
            EndCondition::Timeout => {
                print_stderr!("Waiting for reports, for at most {:?} in all.", self.gmlc.call.nf.timeout)
            }
            _ => print_stderr!("Waiting for the next report. Ctrl-C cancels."),
        }
    }

    /// Cancels the session if the GMLC may still hold it, and prints its unread events. Returns whether the GMLC is
    /// known to hold nothing any more.
    async fn close(&self, session: &mut FollowedSession, on_event: &mut impl FnMut(&SessionEvent)) -> bool {
        let was_open = session.end_reason().is_none();
        // Without an `ldrReference` nothing can be cancelled, and the GMLC will find that nobody listens. A stored session
        // looks for one among its unread reports.
        let may_cancel = session.key().is_some() || matches!(session, FollowedSession::Stored(..));
        let cancelled = tokio::select! {
            outcome = awaiting(session.cancel()), if may_cancel => Some(outcome),
            _ = signal(), if may_cancel => None,
            else => None,
        };
        session.stop_listening().await;
        session.drain(on_event).await;
        match (&cancelled, session.end_reason()) {
            (Some(Err(error)), _) => print_stderr!("warning: the session could not be cancelled: {error}"),
            (None, Some(EndReason::Stopped)) => print_stderr!("The session has not been cancelled."),
            (_, Some(EndReason::Cancelled)) => print_stderr!("Cancelled."),
            (_, Some(EndReason::Gone)) if was_open => print_stderr!("The GMLC does not know the session any more."),
            _ => {}
        }
        matches!(cancelled, Some(Ok(())))
    }
}
