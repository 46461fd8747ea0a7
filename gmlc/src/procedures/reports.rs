//! Relays a session's reports. Privacy is decided again for each, since an allowed period can run out unannounced.
//!
//! Most reports need no call but the notification. The futures of the other calls are boxed, to keep that path small.

use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::report_rules::{Effect, ends_by_event, is_about, is_about_session, notification};
use super::{Failure, Procedure};
use crate::callers::{Claimed, authorize};
use crate::privacy::{Denial, OUTSIDE, Outline, Requester, Withheld, decide};
use crate::service::LOCATION_CALLBACK;
use crate::south::Serving;
use crate::state::{Entry, Phase, Session, Unsent};

pub(super) const LACKS_CONSENT: Denial = Denial("the session needs more consent than the user has given");
/// The longest key from a peer that we remember: a report's idempotency key, or a session's own.
pub(super) const MAX_KEY_BYTES: usize = 64;
const REMEMBERED_REPORTS: usize = 8;
const MAX_WAIT_FOR_AMF: Duration = Duration::from_secs(1);

impl Procedure {
    /// The checks that need the UDM. Returns the privacy data, which is read again if the session's is out of date.
    async fn fresh_privacy(
        &self,
        session: &Session,
        who: &Requester<'_>,
    ) -> Result<Option<Arc<LcsPrivacyData>>, Problem> {
        self.check_related_ues(&session.request, &session.ue, who).await?;
        self.check_present_country(session, who).await?;
        if session.has_current_privacy(SystemTime::now()) {
            return Ok(session.privacy.clone());
        }
        self.privacy_of(&session.ue, who).await
    }

    /// Passes the report through the gate.
    async fn release(
        &self,
        session: &Session,
        report: &Withheld<EventNotifyDataExt>,
    ) -> Result<EventNotifyDataExt, Failure> {
        let who = authorize(self.settings(), session.caller.as_deref(), Claimed::of(&session.request))
            .map_err(|_| Denial("the caller has lost its rights"))?;
        let (input, now) = (&session.request, SystemTime::now());
        let needs_udm =
            !session.has_current_privacy(now) || input.related_ues.is_some() || self.depends_on_country(input, &who);
        let fresh = if needs_udm { Some(Box::pin(self.fresh_privacy(session, &who)).await?) } else { None };
        let permission = decide(fresh.as_ref().unwrap_or(&session.privacy).as_deref(), &who, now)?;
        let consent = session.consent.filter(|it| permission.is_usable_with(*it)).ok_or(LACKS_CONSENT)?;
        Ok(permission.release(report.clone(), consent)?)
    }

    fn apply(&self, session: &mut Session, report: &Outline, effect: &Effect) {
        if report.lmf.is_some() {
            session.lmf.clone_from(&report.lmf);
        }
        if report.amf.is_some() || matches!(effect, Effect::MustResend) {
            session.serving = Serving { amf: report.amf.clone(), guami: None, visited: session.serving.visited.take() };
        }
        match effect {
            _ if session.has_ended() => {}
            // It has run its course, so its caller is to get a 200 even if that is still to come.
            Effect::Ends(_) => (session.is_opening, _) = (false, session.end(false, false)),
            Effect::MustResend => {
                (session.phase, session.moves) = (Phase::Moved, session.moves.saturating_add(1));
                session.review_now();
            }
            Effect::Continues if session.phase == Phase::Active => {}
            Effect::Continues => {
                (session.phase, session.expires) = (Phase::Active, self.expiry_after(session.duration))
            }
        }
    }

    /// A caller that has left the reference to us cannot know the session before it has our response, and would disown it.
    /// So a report waits for that. Until the AMF has responded it waits only briefly, since the AMF may be waiting for it.
    fn pause_for_response(&self, session: &Session, arrived: Instant) -> Result<Option<Duration>, Problem> {
        if !session.is_opening || session.request.ldr_reference.is_some() {
            return Ok(None);
        }
        let waited = arrived.elapsed();
        if session.serving == Serving::default() && waited >= MAX_WAIT_FOR_AMF {
            return Ok(None);
        }
        if waited >= self.south().time_left() {
            return Err(Problem::new(Cause::NfCongestion).detail("the session is still opening"));
        }
        Ok(Some((waited / 2).clamp(Duration::from_millis(10), Duration::from_millis(500))))
    }

    /// Returns once the report is safe. `idempotency_key` recognizes a repeat.
    pub async fn relay(
        &self,
        report: &Withheld<EventNotifyDataExt>,
        idempotency_key: Option<&str>,
    ) -> Result<(), Problem> {
        let (state, outline) = (&self.service.state, report.outline());
        let key = outline.reference.as_str();
        let idempotency_key = idempotency_key.filter(|it| it.len() <= MAX_KEY_BYTES);
        let arrived = Instant::now();
        if self.service.missed_changes.lock().contains(key) {
            Box::pin(self.privacy_has_changed(key)).await?;
        }
        loop {
            let Some(row) = state.get(key).await? else {
                self.cancel_unknown_session(outline);
                return Err(Cause::LocationSessionUnknown.into());
            };
            let Entry::Session(session) = &row.entry else { return Err(Cause::LocationSessionUnknown.into()) };
            if idempotency_key.is_some_and(|key| session.recent_reports.iter().any(|it| it == key)) {
                return Ok(());
            }
            if !is_about(&session.ue, &outline) {
                return Err(Cause::LocationSessionUnknown.into());
            }
            if session.has_ended() || row.is_receiver_gone() {
                // If the upkeep has finished with it, the request has overtaken our cancellation.
                if matches!(&session.phase, Phase::Ended(ending) if !ending.must_cancel_south) {
                    self.cancel_unknown_session(Outline { supi: Some(session.ue.supi.clone()), ..outline });
                }
                return Err(Cause::LocationSessionUnknown.into());
            }
            if let Some(pause) = self.pause_for_response(session, arrived)? {
                drop(row);
                tokio::time::sleep(pause).await;
                continue;
            }
            let (mut effect, mut is_forbidden) = (Effect::of(session, &outline), false);
            let released = match self.release(session, report).await {
                Ok(released) => Some(released),
                Err(Failure::Denied(OUTSIDE)) => {
                    if ends_by_event(session, &effect) {
                        effect = Effect::Continues;
                    }
                    None
                }
                // We cannot tell, so the sender must keep the report and try again.
                Err(Failure::Problem(problem)) if problem.status() != 403 => {
                    return Err(Problem::new(Cause::NfCongestion).log(problem));
                }
                Err(_) if session.consent.is_none() && (outline.has_location || !is_about_session(&outline)) => {
                    return Err(Problem::new(Cause::NfCongestion).detail("the AMF has not accepted the session yet"));
                }
                Err(_) if session.consent.is_none() => None,
                // No later report would pass either. The upkeep ends the session, and records why.
                Err(_) => {
                    (effect, is_forbidden) = (Effect::Continues, true);
                    None
                }
            };
            let change = |it: &mut Session| {
                it.recent_reports.extend(idempotency_key.map(str::to_owned));
                it.recent_reports.drain(..it.recent_reports.len().saturating_sub(REMEMBERED_REPORTS));
                self.apply(it, &outline, &effect);
                if is_forbidden {
                    it.review_now();
                }
            };
            let outcome = match notification(session, &outline, &effect, released) {
                Some(outgoing) => state.send_for_session(row, outgoing, change).await,
                None => Ok(state.change_session(key, change).await.map(|_| true)?),
            };
            let is_gone = matches!(outcome, Err(Unsent::Gone));
            if is_gone {
                state.change_session(key, |it| it.end(false, true)).await?;
            }
            if is_gone || is_forbidden || !matches!(effect, Effect::Continues) {
                self.service.wake_upkeep.notify_one();
            }
            // Otherwise another has written the session first.
            if outcome? {
                return Ok(());
            }
        }
    }

    /// Tells the south to stop a session that we no longer have, for instance after a restart. Nothing waits for it, since the LMF
    /// may not take a cancellation before it has our response. If there is no room now, the next report is another chance.
    fn cancel_unknown_session(&self, report: Outline) {
        let Some(supi) = report.supi.filter(|_| report.termination_cause.is_none()) else { return };
        let Ok(uri) = self.service.callback_uri(LOCATION_CALLBACK) else { return };
        let Ok(permit) = self.service.stray_cancellations.clone().try_acquire_owned() else { return };
        let mut request = CancelLocData::new(uri, report.reference).supi(supi.clone());
        request.lmf_identification = report.lmf;
        let procedure = Self::new(&self.service, &Default::default());
        tokio::spawn(async move {
            if let Ok(serving) = procedure.south().serving(&supi).await {
                let _ = procedure.south().cancel(&serving, request).await;
            }
            drop(permit);
        });
    }
}
