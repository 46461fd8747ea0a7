//! Looks after the entries that are due. Every replica does so, and the first to write an entry's next time has its turn.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant, SystemTime};

use futures_util::{StreamExt, stream};
use ngmlc_server::{Context, Problem};
use tokio::task::JoinSet;

use super::{Failure, Procedure};
use crate::service::Service;
use crate::state::{Entry, MAX_CONCURRENT_WRITES, Phase, Row, Session, State};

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
}
