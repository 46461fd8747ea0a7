//! Looks after the entries that are due. Every replica does so, and the first to write an entry's next time has its turn.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant, SystemTime};

use futures_util::{StreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Context, Problem};
use tokio::task::JoinSet;

use super::reports::{addressed, notice};
use super::{Failure, Procedure};
use crate::audit::Decision;
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Denial, decide};
use crate::service::{LOCATION_CALLBACK, Service};
use crate::state::{Ending, Entry, Phase, Row, Session, State, Unsent};

const TICK: Duration = Duration::from_millis(250);
/// How many sessions have their turn at once. Each may wait for a peer that is slow.
const MAX_TURNS: usize = 512;
/// How many writes to the state one procedure has under way.
pub(super) const MAX_CONCURRENT_WRITES: usize = 16;
/// Counting the store's entries reads them all.
const COUNT_INTERVAL: Duration = Duration::from_secs(5);

/// Runs until it is dropped.
pub async fn run(service: Arc<Service>) {
    let (mut next_count, mut turns) = (Instant::now(), JoinSet::new());
    loop {
        if Instant::now() >= next_count {
            next_count =
                Instant::now() + if matches!(service.state, State::Memory(..)) { TICK } else { COUNT_INTERVAL };
            if let Ok(count) = service.state.count().await {
                service.entries.store(count, Relaxed);
                metrics::gauge!("ngmlc_gmlc_entries").set(count as f64);
            }
        }
        let started = start_turns(&service, &mut turns).await;
        service.is_state_usable.store(started.is_ok(), Relaxed);
        if !matches!(started, Ok(true)) {
            let _ = tokio::time::timeout(TICK, service.wake_upkeep.notified()).await;
        }
    }
}

/// Claims as many due entries as there is room for, and starts their turns. Returns whether more may be due.
async fn start_turns(service: &Arc<Service>, turns: &mut JoinSet<()>) -> Result<bool, Problem> {
    while turns.try_join_next().is_some() {}
    if turns.len() == MAX_TURNS {
        turns.join_next().await;
    }
    let room = MAX_TURNS - turns.len();
    let due = service.state.due(SystemTime::now(), room as u32).await?;
    let has_more = due.len() == room;
    let claim = |row| async {
        let procedure = Procedure::new(service, &Context::default());
        Ok::<_, Problem>(procedure.claim(row).await?.map(|row| (procedure, row)))
    };
    let claims: Vec<_> = stream::iter(due).map(claim).buffer_unordered(MAX_CONCURRENT_WRITES).collect().await;
    let mut outcome = Ok(has_more);
    for claim in claims {
        match claim {
            Ok(Some((procedure, row))) => drop(turns.spawn(procedure.take_turn(row))),
            Ok(None) => {}
            Err(problem) => outcome = Err(problem),
        }
    }
    outcome
}

/// Without a store nobody carries the sessions on, so their callers and their AMFs are told.
pub async fn end_all(service: &Arc<Service>) -> Result<(), Problem> {
    let for_ever = SystemTime::now() + Duration::from_secs(1000 * 86_400);
    for row in service.state.due(for_ever, u32::MAX).await? {
        let end = |it: &mut Session| {
            it.end(true, true);
            // A turn that was under way has been dropped.
            it.due = SystemTime::now();
        };
        service.state.change_session(row.entry.key(), end).await?;
    }
    let mut turns = JoinSet::new();
    while start_turns(service, &mut turns).await? {}
    turns.join_all().await;
    Ok(())
}

impl Procedure {
    /// Deletes an entry that is over. For a session that needs a turn, sets the time at which that turn runs out, and returns
    /// it, unless another replica has been first.
    async fn claim(&self, mut row: Row) -> Result<Option<Row>, Problem> {
        let (state, now) = (&self.service.state, SystemTime::now());
        let is_receiver_gone = row.is_receiver_gone();
        let session = match row.entry.session_mut() {
            Some(session) if !matches!(&session.phase, Phase::Ended(ending) if ending.forget_at <= now) => session,
            _ => return state.delete(&row).await.map(|_| None),
        };
        if is_receiver_gone || session.phase == Phase::Opening {
            session.end(false, true);
        } else if session.expires <= now {
            session.end(true, true);
        }
        session.due = now + self.settings().file.server.timeout();
        Ok(state.update(&mut row).await?.then_some(row))
    }

    /// After a failure, the session is due again when this turn runs out.
    async fn take_turn(self, row: Row) {
        let Entry::Session(session) = row.entry.clone() else { return };
        let outcome = match &session.phase {
            Phase::Ended(ending) => self.wind_up(row, &session, ending).await,
            _ => match self.review(row, &session).await {
                Ok(()) => Ok(()),
                Err(Failure::Problem(problem)) if problem.status() != 403 => Err(problem),
                Err(failure) => self.end_refused(&session, failure).await,
            },
        };
        if let Err(problem) = outcome {
            tracing::warn!("a session's upkeep has failed: {problem}");
        }
    }

    /// Ends a session that the subscriber, the configuration or the AMF no longer allows.
    async fn end_refused(&self, session: &Session, failure: Failure) -> Result<(), Problem> {
        let state = &self.service.state;
        // This comes first, or it could drop the notice of the end as well.
        if let Some(row) = state.get(session.key.as_str()).await? {
            state.drop_notifications(&row).await?;
        }
        state.change_session(session.key.as_str(), |it| it.end(true, true)).await?;
        self.service.wake_upkeep.notify_one();
        let mut subject = self.subject("session", &session.request, Some(&session.ue));
        subject.caller = session.caller.as_deref();
        // The error that comes back is the failure itself, which has no caller to go to.
        let _ = self.audited::<()>(subject, Decision::Denied, Err(failure)).await;
        Ok(())
    }

    /// Renews an open session's subscription, reads its privacy again, and sends its request again if the UE has moved.
    async fn review(&self, mut row: Row, session: &Session) -> Result<(), Failure> {
        let who = authorize(self.settings(), session.caller.as_deref(), Claimed::of(&session.request))?;
        let mut next = session.clone();
        let expires_soon =
            |watch: &crate::south::PrivacyWatch| watch.expires < SystemTime::now() + 2 * self.refresh_interval();
        let is_renewed = who.class != ClientClass::Override && session.watch.as_ref().is_none_or(expires_soon);
        if is_renewed {
            next.watch = self.watch_privacy(&session.key, &session.ue).await?;
        }
        let outcome = async {
            let data = self.privacy_of(&session.ue, &who).await?;
            let is_usable = session.consent.is_some_and(|consent| {
                decide(data.as_ref(), &who, SystemTime::now()).is_ok_and(|it| it.is_usable_with(consent))
            });
            is_usable.then_some(()).ok_or(Denial("the privacy data no longer allows the session"))?;
            self.check_user_plane(&session.request, &who, data.as_ref())?;
            self.keep_privacy(&mut next, data);
            if next.phase != Phase::Moved {
                next.schedule(self.refresh_interval());
            }
            row.entry = Entry::Session(next.clone().into());
            Ok::<_, Failure>(self.service.state.update(&mut row).await?)
        };
        let outcome = outcome.await;
        // Of two subscriptions, the one that is not in the stored session is ended.
        let unused = if matches!(outcome, Ok(true)) { &session.watch } else { &next.watch };
        if let Some(watch) = unused.as_ref().filter(|_| is_renewed) {
            self.south().unwatch_privacy(&session.ue.supi, watch).await;
        }
        if !outcome? {
            // A report has come between. A change of privacy must not wait for the next turn.
            self.service.state.change_session(session.key.as_str(), Session::review_now).await?;
        } else if next.phase == Phase::Moved {
            let serving = Some(next.serving.clone()).filter(|it| it.amf.is_some() && it.visited.is_none());
            self.send_session(&next, &who, serving).await?;
        }
        Ok(())
    }

    /// Tells the caller, the south and the UDM that a session has ended. What fails is tried again in a later turn.
    async fn wind_up(&self, row: Row, session: &Session, ending: &Ending) -> Result<(), Problem> {
        let (state, south) = (&self.service.state, self.south());
        fn ending_of(session: &mut Session, change: impl FnOnce(&mut Ending)) {
            if let Phase::Ended(ending) = &mut session.phase {
                change(ending);
            }
        }
        let mut is_told = !ending.must_tell_caller;
        if !is_told {
            let last = addressed(session, notice(session, TerminationCause::TerminationByNetwork));
            let sent = state.send_for_session(row, last, |it| ending_of(it, |it| it.must_tell_caller = false)).await;
            is_told = matches!(sent, Ok(true) | Err(Unsent::Gone));
        }
        let mut is_cancelled = !ending.must_cancel_south;
        if !is_cancelled {
            let mut request = CancelLocData::new(self.service.callback_uri(LOCATION_CALLBACK)?, session.key.clone())
                .supi(session.ue.supi.clone());
            request.lmf_identification = session.lmf.clone();
            let serving = south.serving(&session.ue.supi).await.unwrap_or_else(|_| session.serving.clone());
            let outcome = south.cancel(&serving, request).await;
            is_cancelled = outcome.err().is_none_or(|problem| {
                matches!(problem.cause(), Some(Cause::LocationSessionUnknown | Cause::DetachedUser))
            });
        }
        if let Some(watch) = &session.watch {
            south.unwatch_privacy(&session.ue.supi, watch).await;
        }
        let finish = |it: &mut Session| {
            it.watch.take_if(|_| session.watch.is_some());
            // If the time has changed, there is more to do than we have seen.
            if it.due == session.due {
                let rest = Ending { must_tell_caller: !is_told, must_cancel_south: !is_cancelled, ..ending.clone() };
                (it.due, it.phase) = (rest.next_turn(), Phase::Ended(rest));
            }
        };
        state.change_session(session.key.as_str(), finish).await.map(drop)
    }
}
