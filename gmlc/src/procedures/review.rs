//! Decides about an open session again: when the UDM announces a change, when its UE has moved, and from time to time.

use std::time::SystemTime;

use futures_util::future::join_all;
use ngmlc_server::{Cause, Problem};

use super::deferred::decide_session;
use super::reports::{LACKS_CONSENT, MAX_KEY_BYTES};
use super::{Failure, Procedure, refused};
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Consent, Requester, decide};
use crate::state::{MAX_CONCURRENT_WRITES, Phase, Row, Session};

const MAX_MISSED_CHANGES: usize = 250_000;

impl Procedure {
    /// The UDM has announced a change. It holds only the difference, so the upkeep reads the whole again. Until then, each
    /// report does.
    pub async fn privacy_has_changed(&self, key: &str) -> Result<(), Problem> {
        let invalidate = |it: &mut Session| {
            (it.privacy_valid_until, it.privacy_changes) = (None, it.privacy_changes.wrapping_add(1));
            it.review_now();
        };
        let outcome = self.service.state.change_session(key, invalidate).await;
        // While the store is away we remember the announcement, since the UDM may not repeat it.
        let mut missed = self.service.missed_changes.lock();
        if outcome.is_ok() {
            missed.remove(key);
        } else if missed.len() < MAX_MISSED_CHANGES && key.len() <= MAX_KEY_BYTES {
            missed.insert(key.to_owned());
        }
        self.service.wake_upkeep.notify_one();
        outcome?.ok_or_else(|| Cause::SubscriptionNotFound.into())
    }

    pub(super) async fn record_missed_changes(&self) {
        let keys: Vec<_> = self.service.missed_changes.lock().iter().take(MAX_CONCURRENT_WRITES).cloned().collect();
        join_all(keys.iter().map(|key| self.privacy_has_changed(key))).await;
    }

    /// Ends a session that the subscriber, the configuration or the AMF no longer allows.
    pub(super) async fn end_refused(&self, row: &Row, session: &Session, failure: Failure) -> Result<(), Problem> {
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
    pub(super) async fn review(&self, row: &Row, session: &Session) -> Result<(), Failure> {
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
}
