//! Looks after the entries that are due. Every replica does so, and the first to write an entry's next time has its turn.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant, SystemTime};

use futures_util::{StreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Context, Problem};

use super::reports::{letter, notice};
use super::{Failure, Procedure};
use crate::audit::Decision;
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Denial, decide};
use crate::service::{LOCATION_CALLBACK, Service};
use crate::state::{Ending, Entry, Phase, Row, Session, State, Unsent};

const TICK: Duration = Duration::from_millis(250);
const BATCH: u32 = 256;
const CONCURRENCY: usize = 64;
/// Counting the store's entries reads them all.
const COUNT_INTERVAL: Duration = Duration::from_secs(5);

/// Runs until it is dropped.
pub async fn run(service: Arc<Service>) {
    let mut next_count = Instant::now();
    loop {
        if Instant::now() >= next_count {
            next_count =
                Instant::now() + if matches!(service.state, State::Memory(..)) { TICK } else { COUNT_INTERVAL };
            if let Ok(count) = service.state.count().await {
                service.entries.store(count, Relaxed);
                metrics::gauge!("ngmlc_gmlc_entries").set(count as f64);
            }
        }
        let due = service.state.due(SystemTime::now(), BATCH).await;
        service.is_ready.store(due.is_ok(), Relaxed);
        let due = due.unwrap_or_default();
        let has_more = due.len() == BATCH as usize;
        tend_all(&service, due).await;
        if !has_more {
            let _ = tokio::time::timeout(TICK, service.wake_upkeep.notified()).await;
        }
    }
}

async fn tend_all(service: &Arc<Service>, rows: Vec<Row>) {
    let tend = |row| {
        let procedure = Procedure::new(service, &Context::default());
        // After a failure the entry is due again when this turn runs out.
        async move {
            procedure
                .tend(row)
                .await
                .unwrap_or_else(|problem| tracing::warn!("a session's upkeep has failed: {problem}"))
        }
    };
    stream::iter(rows).for_each_concurrent(CONCURRENCY, tend).await;
}

/// Without a store nobody carries the sessions on, so their callers and their AMFs are told.
pub async fn end_all(service: &Arc<Service>) -> Result<(), Problem> {
    let for_ever = SystemTime::now() + Duration::from_secs(1000 * 86_400);
    for row in service.state.due(for_ever, u32::MAX).await? {
        service.state.change_session(row.entry.key(), |it| it.end(true, true)).await?;
    }
    tend_all(service, service.state.due(SystemTime::now(), u32::MAX).await?).await;
    Ok(())
}

impl Procedure {
    async fn tend(&self, mut row: Row) -> Result<(), Problem> {
        let (state, now) = (&self.service.state, SystemTime::now());
        let is_receiver_gone = row.is_receiver_gone();
        let session = match &mut row.entry {
            Entry::Session(session) if !matches!(&session.phase, Phase::Ended(ending) if ending.forget_at <= now) => {
                session
            }
            _ => return state.delete(&row).await.map(drop),
        };
        if is_receiver_gone || session.phase == Phase::Opening {
            session.end(false, true);
        } else if session.expires <= now {
            session.end(true, true);
        }
        session.due = now + self.settings().file.server.timeout();
        let session = session.clone();
        if !state.update(&mut row).await? {
            return Ok(());
        }
        match &session.phase {
            Phase::Ended(ending) => self.wind_up(row, &session, ending).await,
            _ => match self.review(row, &session).await {
                Err(Failure::Problem(problem)) if problem.status() != 403 => Err(problem),
                Err(failure) => {
                    state.change_session(session.key.as_str(), |it| it.end(true, true)).await?;
                    self.service.wake_upkeep.notify_one();
                    let mut subject = self.subject("session", &session.request, Some(&session.ue));
                    subject.caller = session.caller.as_deref();
                    self.audited::<()>(subject, Decision::Denied, Err(failure)).await.or(Ok(()))
                }
                Ok(()) => Ok(()),
            },
        }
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
            self.service.state.change_session(session.key.as_str(), |it| it.due = SystemTime::now()).await?;
        } else if next.phase == Phase::Moved {
            let serving = Some(next.serving.clone()).filter(|it| it.amf.is_some() && it.visited.is_none());
            self.send_session(&next, &who, serving).await?;
        }
        Ok(())
    }

    /// Tells the caller, the south and the UDM that a session has ended. What fails is tried again in the next turn.
    async fn wind_up(&self, row: Row, session: &Session, ending: &Ending) -> Result<(), Problem> {
        let (state, south) = (&self.service.state, self.south());
        fn ending_of(session: &mut Session, change: impl FnOnce(&mut Ending)) {
            if let Phase::Ended(ending) = &mut session.phase {
                change(ending);
            }
        }
        let mut is_told = !ending.must_tell_caller;
        if !is_told {
            let letter = letter(session, notice(session, TerminationCause::TerminationByNetwork));
            let sent = state.send_for_session(row, letter, |it| ending_of(it, |it| it.must_tell_caller = false)).await;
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
            if is_told && is_cancelled && it.due == session.due {
                it.phase = Phase::Ended(Ending { must_tell_caller: false, must_cancel_south: false, ..ending.clone() });
                it.due = ending.forget_at;
            }
        };
        state.change_session(session.key.as_str(), finish).await.map(drop)
    }
}
