//! Tells everyone that a session has ended.

use std::time::SystemTime;

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::Procedure;
use super::report_rules::{addressed, notice};
use crate::south::{MAX_LOOKUP_TIME, Serving};
use crate::state::{Ending, Phase, Row, Session};

impl Procedure {
    /// Returns whether the south no longer has the session.
    pub(super) async fn cancel_south(&self, session: &Session) -> bool {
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
    pub(super) async fn wind_up(&self, row: Row, session: &Session, ending: &Ending) -> Result<(), Problem> {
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
