//! Looks after the entries that are due. Every replica does so, and the first to write an entry's next time has its turn.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant, SystemTime};

use futures_util::{StreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Context, Problem};
use tokio::task::JoinSet;

use super::deferred::decide_session;
use super::reports::{LACKS_CONSENT, addressed, notice};
use super::{Failure, Procedure, refused};
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Consent, Requester, decide};
use crate::service::Service;
use crate::south::{MAX_LOOKUP_TIME, Serving};
use crate::state::{Ending, Entry, MAX_CONCURRENT_WRITES, Phase, Row, Session, State};

const TICK: Duration = Duration::from_millis(250);
/// How many sessions have their turn at once. Each may wait for a peer that is slow.
const MAX_TURNS: usize = 512;
/// Counting the store's entries reads them all.
const COUNT_INTERVAL: Duration = Duration::from_secs(5);

/// Runs until it is dropped.
pub async fn run(service: Arc<Service>) {
    let (mut next_count, mut turns) = (Instant::now(), JoinSet::new());
    loop {
        if Instant::now() >= next_count {
            next_count =
                Instant::now() + if matches!(service.state, State::Memory { .. }) { TICK } else { COUNT_INTERVAL };
            if let Ok(count) = service.state.count().await {
                service.entries.store(count, Relaxed);
                metrics::gauge!("ngmlc_gmlc_entries").set(count as f64);
            }
        }
        let started = start_turns(&service, &mut turns).await;
        metrics::gauge!("ngmlc_gmlc_store_usable").set(u8::from(started.is_ok()));
        if started.is_ok() {
            Procedure::new(&service, &Context::default()).record_missed_changes().await;
        }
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
        if is_receiver_gone || session.is_opening {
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
            _ => match self.review(&row, &session).await {
                Ok(()) => Ok(()),
                Err(Failure::Problem(problem)) if problem.status() != 403 => Err(problem),
                Err(failure) => self.end_refused(&row, &session, failure).await,
            },
        };
        if let Err(problem) = outcome {
            tracing::warn!("a session's upkeep has failed: {problem}");
        }
    }

    /// Ends a session that the subscriber, the configuration or the AMF no longer allows.
    async fn end_refused(&self, row: &Row, session: &Session, failure: Failure) -> Result<(), Problem> {
        let state = &self.service.state;
        // This comes first, or it could drop the notice of the end as well.
        state.drop_notifications(row).await?;
        state.change_session(session.key.as_str(), |it| it.end(true, true)).await?;
        self.service.wake_upkeep.notify_one();
        let mut subject = self.subject("session", &session.request, Some(&session.ue));
        subject.caller = session.caller.as_deref();
        self.audit_failure(subject, failure).await;
        Ok(())
    }

    /// Replaces the session's subscription if it has none, or one that expires soon.
    async fn renew_watch(&self, session: &Session) -> Result<(), Problem> {
        let soon = SystemTime::now() + 2 * self.refresh_interval();
        if session.watch.as_ref().is_some_and(|watch| watch.expires >= soon) {
            return Ok(());
        }
        let Some(watch) = self.watch_privacy(&session.key, &session.ue).await? else { return Ok(()) };
        // Of the two subscriptions, the one that is not in the stored session is ended. A UDM may give both the same id.
        let swap = |it: &mut Session| match it.has_ended() {
            true => Some(watch.clone()),
            false => it.watch.replace(watch.clone()).filter(|old| !old.is_same(&watch)),
        };
        if let Some(unused) = self.service.state.change_session(session.key.as_str(), swap).await?.flatten() {
            self.south().unwatch_privacy(&session.ue.supi, &unused).await;
        }
        Ok(())
    }

    /// Decides about an open session again, on fresh data, and sends its request again if the UE has moved.
    async fn review(&self, row: &Row, session: &Session) -> Result<(), Failure> {
        let (state, input) = (&self.service.state, &session.request);
        let who = authorize(self.settings(), session.caller.as_deref(), Claimed::of(input))?;
        self.check_present_country(session, &who).await?;
        if who.class != ClientClass::Override {
            self.renew_watch(session).await?;
        }
        let data = self.privacy_of(&session.ue, &who).await?;
        let permission = decide_session(input, &who, data.as_deref())?;
        let consent = session.consent.filter(|it| permission.is_usable_with(*it)).ok_or(LACKS_CONSENT)?;
        self.check_related_ues(input, &session.ue, &who).await?;
        // What is queued was decided on the old data, and may be outside the new area.
        if decide(session.privacy.as_deref(), &who, SystemTime::now())
            .is_ok_and(|old| permission.is_narrower_than(&old))
        {
            state.drop_notifications(row).await?;
        }
        let keep = |it: &mut Session| {
            if it.privacy_changes == session.privacy_changes && !it.has_ended() {
                self.keep_privacy(it, data.clone());
            }
            if it.phase == Phase::Moved {
                return Some(it.clone());
            }
            it.schedule(self.refresh_interval());
            None
        };
        // After a further move, another turn has begun.
        let moved = state.change_session(session.key.as_str(), keep).await?.flatten();
        if let Some(moved) = moved.filter(|it| it.moves == session.moves) {
            self.resend(&moved, &who, consent).await?;
        }
        Ok(())
    }

    /// Sends the request to the AMF that the old one has named, or else to the one that the UDM names, which may be abroad. If
    /// neither takes it, the session ends, since no AMF has it any more.
    async fn resend(&self, session: &Session, who: &Requester<'_>, consent: Consent) -> Result<(), Failure> {
        let named = Some(session.serving.clone()).filter(|it| it.amf.is_some() && it.visited.is_none());
        let mut outcome = self.send_session(session, who, consent, named.clone()).await;
        if named.is_some() && matches!(&outcome, Err(Failure::Problem(problem)) if problem.status() != 403) {
            outcome = self.send_session(session, who, consent, None).await;
        }
        match outcome {
            Ok(accepted) => self.relay_response(accepted).await,
            Err(Failure::Problem(problem)) if problem.status() != 403 => {
                tracing::warn!("a session could not follow its UE: {problem}");
                return Err(refused("no AMF takes the session").into());
            }
            Err(failure) => return Err(failure),
        }
        Ok(())
    }

    /// Returns whether the south no longer has the session.
    async fn cancel_south(&self, session: &Session) -> bool {
        let south = self.south();
        let mut request =
            CancelLocData::new(session.home_uri.clone(), session.key.clone()).supi(session.ue.supi.clone());
        request.lmf_identification = session.lmf.clone();
        // A silent UDM must leave time to try the AMF that we last knew.
        let lookup = south.within((south.time_left() / 4).min(MAX_LOOKUP_TIME));
        let found = lookup.serving(&session.ue.supi).await;
        let is_udm_silent = found.as_ref().is_err_and(|problem| problem.status() != 403);
        let serving = found.unwrap_or_else(|_| session.serving.clone());
        if serving == Serving::default() {
            return !is_udm_silent;
        }
        match south.cancel(&serving, request).await.map_err(|problem| problem.cause()) {
            Ok(()) | Err(Some(Cause::LocationSessionUnknown)) => true,
            // Without the UDM, we may have asked an AMF that the UE has left.
            Err(Some(Cause::DetachedUser)) => !is_udm_silent,
            Err(_) => false,
        }
    }

    /// Tells the caller, the south and the UDM that a session has ended, each without waiting for another. What fails is tried
    /// again in a later turn.
    async fn wind_up(&self, row: Row, session: &Session, ending: &Ending) -> Result<(), Problem> {
        let state = &self.service.state;
        let tell_caller = async {
            let told = |it: &mut Session| {
                if let Phase::Ended(ending) = &mut it.phase {
                    ending.must_tell_caller = false;
                }
            };
            if ending.must_tell_caller {
                let last = addressed(session, notice(session, TerminationCause::TerminationByNetwork));
                let _ = state.queue_for_session(row, last, told).await;
            }
        };
        let cancel = async { !ending.must_cancel_south || self.cancel_south(session).await };
        let unsubscribe = async {
            if let Some(watch) = &session.watch {
                self.south().unwatch_privacy(&session.ue.supi, watch).await;
            }
        };
        let ((), is_cancelled, ()) = tokio::join!(tell_caller, cancel, unsubscribe);
        let finish = |it: &mut Session| {
            it.watch.take_if(|_| session.watch.is_some());
            // If it has been made due again since we claimed it, the south has accepted it meanwhile, and must be told again.
            if let Phase::Ended(ending) = &mut it.phase
                && it.due == session.due
            {
                ending.must_cancel_south = !is_cancelled;
                // Nobody knows of a session that was refused, so it need not take up room.
                if it.is_opening && is_cancelled && !ending.must_tell_caller {
                    ending.forget_at = SystemTime::now();
                }
                it.due = ending.next_turn();
            }
        };
        state.change_session(session.key.as_str(), finish).await.map(drop)
    }
}
