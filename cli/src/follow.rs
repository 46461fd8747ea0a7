//! Follows a session to its end, tells what happens on the way, and works out the exit status.

use std::process::ExitCode;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, InputData};
use ngmlc_client::{EndReason, Receiver, Session, SessionEvent};
use ngmlc_server::shutdown_signal;
use tokio::time::Instant;

use crate::Outcome;
use crate::console::{self, shell_word};
use crate::flags::{GmlcFlags, Maybe, ReceiverFlags, RequestFlags};
use crate::render::{self, Format};
use crate::waiting::{SILENCE, time_comes};

/// How long the last report's 204, or a cancellation in the background, gets to go out.
const LAST_WORDS: Duration = Duration::from_secs(1);

/// What the flags promise about when the command ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    /// Within `--timeout`.
    Timeout,
    /// When so many reports have come, or should have.
    Amount,
    /// Also when `--duration` has passed.
    Duration,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    Ended,
    /// By a signal, or by closing the output.
    ByUser,
    /// `had_lapse` is whether a report was overdue before that.
    OutOfTime {
        had_lapse: bool,
    },
}

pub struct Follower<'a> {
    pub gmlc: &'a GmlcFlags,
    pub receiver: &'a ReceiverFlags,
    pub request: &'a RequestFlags,
    pub format: Format,
    pub bound: Bound,
}

impl Follower<'_> {
    pub async fn run(&self, input: InputData, mut show: impl FnMut(&EventNotifyData)) -> Outcome {
        let client = self.gmlc.client()?;
        let receiver = self.receiver.builder(self.gmlc)?.start().await?;
        let is_guessing = input.is_group() && self.request.members.is_none();
        let started = Instant::now();
        // Listening starts before the request, so that an early Ctrl-C still cancels.
        let mut interrupted = shutdown_signal();
        let mut opening = Box::pin(self.gmlc.awaiting(client.deferred(&receiver, input)));
        let (opened, is_wanted) = tokio::select! {
            opened = &mut opening => (Ok(opened), true),
            () = &mut interrupted => (tokio::time::timeout(LAST_WORDS, &mut opening).await, false),
        };
        // That cancels it in the background, if it is still under way.
        drop(opening);
        let mut session = match opened {
            Ok(Ok(session)) => self.configure(session),
            Ok(Err(error)) => {
                let code = self.format.failure(&error);
                if let Some(mut session) = Session::recover(&error) {
                    self.close(&mut session, &receiver, &mut show).await;
                }
                return Ok(code);
            }
            Err(_) => {
                tell!("Interrupted before the GMLC answered. It may have started the session.");
                tokio::time::sleep(LAST_WORDS).await;
                return Ok(ExitCode::FAILURE);
            }
        };
        announce(&session);
        let stop = tokio::select! {
            stop = self.watch(&mut session, started, is_guessing, &mut show), if is_wanted => stop,
            () = &mut interrupted, if is_wanted => Stop::ByUser,
            else => Stop::ByUser,
        };
        let is_settled = self.close(&mut session, &receiver, &mut show).await;
        Ok(if self.judge(&session, stop, is_settled, is_guessing) { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    fn configure(&self, session: Session) -> Session {
        let session = session.end_when_delivered().maybe(self.request.grace, Session::grace);
        match self.request.members {
            Some(members) => session.expect_members(members),
            None => session.end_when_quiet(self.request.quiet_time),
        }
    }

    async fn watch(
        &self,
        session: &mut Session,
        started: Instant,
        is_guessing: bool,
        show: &mut impl FnMut(&EventNotifyData),
    ) -> Stop {
        let timeout = started + self.gmlc.call.nf.timeout;
        let fixed_end = (self.bound == Bound::Timeout).then_some(timeout);
        let mut give_up = fixed_end;
        let mut had_lapse = false;
        // Once: a session that is waiting for an event has nothing else to say.
        let mut reassure = Some(Instant::now() + SILENCE);
        while !console::is_unread() {
            let event = tokio::select! {
                biased;
                () = time_comes(give_up) => return Stop::OutOfTime { had_lapse },
                event = session.next_event() => event,
                () = time_comes(reassure) => {
                    reassure = None;
                    self.reassure(is_guessing && session.is_delivered());
                    continue;
                }
            };
            match event {
                Some(SessionEvent::Report(report)) => {
                    show(&report);
                    give_up = fixed_end;
                    had_lapse = false;
                    reassure = reassure.map(|_| Instant::now() + SILENCE);
                }
                Some(SessionEvent::Refused(problem)) => render::refused(&problem),
                Some(SessionEvent::Overdue(overdue)) => {
                    tell!("warning: {overdue}");
                    had_lapse |= !overdue.is_past_end();
                    if overdue.is_past_end() && fixed_end.is_none() {
                        // A deferred request waits for a UE that cannot be reached, and its reports begin only then.
                        give_up =
                            Some(if overdue.has_begun() { Instant::now() } else { timeout + self.request.lead_time() });
                    }
                }
                Some(SessionEvent::Ended(_)) | None => return Stop::Ended,
                Some(_) => {}
            }
        }
        Stop::ByUser
    }

    fn reassure(&self, awaits_only_strangers: bool) {
        match self.bound {
            _ if awaits_only_strangers => tell!(
                "Waiting {:?} for members that have not reported. --members says how many there are.",
                self.request.quiet_time
            ),
            Bound::Timeout => tell!("Waiting for reports, for at most {:?} in all.", self.gmlc.call.nf.timeout),
            _ => tell!("Waiting for the next report. Ctrl-C cancels."),
        }
    }

    /// Cancels what the GMLC may still hold, and shows what is unread. Tells whether it now holds nothing.
    async fn close(&self, session: &mut Session, receiver: &Receiver, show: &mut impl FnMut(&EventNotifyData)) -> bool {
        let was_open = session.end_reason().is_none();
        let cancelled = tokio::select! {
            // Without a reference, nothing can be cancelled. The GMLC will find that nobody listens.
            outcome = self.gmlc.awaiting(session.cancel()), if session.key().is_some() => Some(outcome),
            () = shutdown_signal(), if session.key().is_some() => None,
            else => None,
        };
        receiver.shutdown(LAST_WORDS).await;
        while let Some(event) = session.next_event().await {
            match event {
                SessionEvent::Report(report) => show(&report),
                SessionEvent::Refused(problem) => render::refused(&problem),
                _ => {}
            }
        }
        match (&cancelled, session.end_reason()) {
            (Some(Err(error)), _) => tell!("error: the session could not be cancelled: {}", render::explain(error)),
            (None, Some(EndReason::Stopped)) => tell!("The session has not been cancelled."),
            (_, Some(EndReason::Cancelled)) => tell!("Cancelled."),
            (_, Some(EndReason::Gone)) if was_open => tell!("The GMLC does not know the session any more."),
            _ => {}
        }
        matches!(cancelled, Some(Ok(())))
    }

    /// Whether the command has succeeded. If not, it says why.
    fn judge(&self, session: &Session, stop: Stop, is_settled: bool, is_guessing: bool) -> bool {
        let reason = session.end_reason();
        let has_run_its_time =
            self.bound == Bound::Duration && stop == Stop::OutOfTime { had_lapse: false } && is_settled;
        if stop == Stop::ByUser {
            return is_settled;
        } else if is_guessing && (reason == Some(EndReason::Quiet) || stop != Stop::Ended) {
            tell!(
                "warning: the group's size is not known, so a member that had not reported by now is lost. Give --members."
            );
        }
        if session.is_delivered() || has_run_its_time {
            return true;
        }
        match (stop, reason) {
            (Stop::Ended, Some(reason)) => {
                tell!("error: the session ended before all that was asked for had come: {reason}")
            }
            _ if self.bound == Bound::Timeout => {
                tell!("error: not every report came within {:?}", self.gmlc.call.nf.timeout);
            }
            _ => tell!("error: not all that was asked for came in time. For a slow GMLC, give a longer --grace."),
        }
        false
    }
}

/// With what `ngmlc cancel` takes.
fn announce(session: &Session) {
    let outcome = session.response().success_type.as_ref().map(|it| format!(", {it}")).unwrap_or_default();
    let Some(key) = session.key() else { return tell!("Accepted{outcome}") };
    tell!(
        "Accepted{outcome}: --ldr-reference {} --callback {}{}",
        shell_word(key.cancellation().ldr_reference.as_str()),
        shell_word(key.cancellation().hgmlc_callback_uri.as_str()),
        key.gmlc().map(|root| format!(" --held-by {}", shell_word(&root))).unwrap_or_default()
    );
}
