//! Relays a session's reports. Privacy is decided again for each, since an allowed period can run out unannounced.
//!
//! Most reports need no call but the notification. The futures of the other calls are boxed, to keep that path small.

use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use futures_util::future::join_all;
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::request::shown_ids;
use super::{Failure, Procedure};
use crate::callers::{Claimed, authorize};
use crate::privacy::{Denial, OUTSIDE, Outline, Requester, Withheld, decide};
use crate::quality::{self, Stated};
use crate::service::LOCATION_CALLBACK;
use crate::south::{Serving, Ue};
use crate::state::{Entry, MAX_CONCURRENT_WRITES, Outgoing, Phase, Session, Unsent};

pub(super) const LACKS_CONSENT: Denial = Denial("the session needs more consent than the user has given");
const REMEMBERED_REPORTS: usize = 8;
const MAX_KEY_BYTES: usize = 64;
const MAX_MISSED_CHANGES: usize = 250_000;
const MAX_WAIT_FOR_AMF: Duration = Duration::from_secs(1);
/// AMFs that pass a request back and forth must not do so for ever.
const MAX_MOVES: u8 = 32;

/// A report that has nothing but the caller's reference and ids.
fn bare_report(session: &Session, kind: EventNotifyDataType) -> EventNotifyDataExt {
    let mut report = EventNotifyData::new(session.reference.clone(), kind);
    (report.supi, report.gpsi) = shown_ids(&session.request, &session.ue);
    report.into()
}

/// A report that says only that the session has ended.
pub(super) fn notice(session: &Session, cause: TerminationCause) -> EventNotifyDataExt {
    bare_report(session, EventNotifyDataType::LocationCancellationEvent).termination_cause(cause)
}

pub(super) fn addressed(session: &Session, report: EventNotifyDataExt) -> Outgoing {
    let priority = MessagePriority::new(session.priority).unwrap_or_default();
    let binding = session.binding.as_ref().and_then(|text| text.parse().ok());
    Outgoing { binding, ..Outgoing::new(session.uri.clone(), report, priority) }
}

/// Whether the caller has asked for a check against the true shape, and the report fails that.
fn contradicts_shape(input: &InputData, report: &EventNotifyData) -> bool {
    let event = input.area_event_info.as_ref().filter(|it| it.additional_check_ind == Some(true));
    let Some(shapes) = event.and_then(|it| it.geo_area_list.as_ref()) else { return false };
    let Some(centre) = report.location_estimate.as_ref().and_then(GeographicArea::centre) else { return false };
    let is_inside = shapes.iter().any(|shape| shape.contains(&centre) == Some(true));
    match report.event_notify_data_type {
        EventNotifyDataType::EnteringIntoArea | EventNotifyDataType::BeingInsideArea => !is_inside,
        EventNotifyDataType::LeavingFromArea => is_inside,
        _ => false,
    }
}

/// Whether a report is what the caller has asked for, in its shape and its accuracy.
fn is_wanted(input: &InputData, report: &mut EventNotifyData) -> bool {
    if contradicts_shape(input, report) {
        return false;
    }
    let Some(estimate) = &report.location_estimate else { return true };
    let (fulfilment, achieved) = (&mut report.accuracy_fulfilment_indicator, &mut report.achieved_qos);
    quality::check(input.location_qos.as_ref(), Stated { estimate: Some(estimate), fulfilment, achieved }).is_ok()
}

/// What a report means for its session.
enum Effect {
    Continues,
    /// The old AMF has given the request up before the activation.
    MustResend,
    Ends(TerminationCause),
}

impl Effect {
    fn of(session: &Session, report: &Outline) -> Self {
        match (&report.kind, &report.termination_cause) {
            (EventNotifyDataType::UeMobilityForDeferredLocation, _) if session.phase != Phase::Active => {
                if session.moves < MAX_MOVES {
                    Self::MustResend
                } else {
                    Self::Ends(TerminationCause::TerminationByNetwork)
                }
            }
            (_, Some(cause)) => Self::Ends(cause.clone()),
            _ if is_availability(session, report) => Self::Ends(TerminationCause::NormalTermination),
            (EventNotifyDataType::LocationCancellationEvent, _) => Self::Ends(TerminationCause::TerminationByNetwork),
            _ => Self::Continues,
        }
    }
}

/// Whether a report names this UE, or none. A subscriber may have several GPSIs, so the SUPI decides if it is there.
fn is_about(ue: &Ue, report: &Outline) -> bool {
    match (&report.supi, report.gpsi.as_ref().zip(ue.gpsi.as_ref())) {
        (Some(supi), _) => *supi == ue.supi,
        (None, gpsis) => gpsis.is_none_or(|(theirs, ours)| theirs == ours),
    }
}

/// Whether a report is of a kind that tells of the session, and not of an event.
fn is_about_session(report: &Outline) -> bool {
    use EventNotifyDataType::*;
    matches!(report.kind, ActivationOfDeferredLocation | UeMobilityForDeferredLocation | LocationCancellationEvent)
}

/// Whether the end of the session could tell where the UE is. A one-time event for an area of the caller's choice ends the
/// moment that the UE is in it. So if that report is withheld, the session stays silent until its time is up.
fn ends_by_event(session: &Session, effect: &Effect) -> bool {
    matches!(effect, Effect::Ends(TerminationCause::NormalTermination))
        && !matches!(session.request.ldr_type, Some(LdrType::Periodic))
}

/// The AMF has no event for `UE_AVAILABLE`, so in such a session any report with a location is that.
fn is_availability(session: &Session, report: &Outline) -> bool {
    session.request.ldr_type == Some(LdrType::UeAvailable) && report.has_location
}

/// What the caller is to get, given the report as it has been released, if it has.
fn notification(
    session: &Session,
    outline: &Outline,
    effect: &Effect,
    mut released: Option<EventNotifyDataExt>,
) -> Option<Outgoing> {
    // The user is asked at the activation, so a cancellation that comes before may be their refusal.
    let may_be_refusal =
        outline.kind == EventNotifyDataType::LocationCancellationEvent && session.phase != Phase::Active;
    released.take_if(|it| may_be_refusal || !is_wanted(&session.request, &mut it.base));
    if let Some(report) = &mut released {
        for entry in [&mut report.base].into_iter().chain(report.add_event_data_list.iter_mut().flatten()) {
            entry.ldr_reference = session.reference.clone();
            (entry.supi, entry.gpsi) = shown_ids(&session.request, &session.ue);
            if is_availability(session, outline) {
                entry.event_notify_data_type = EventNotifyDataType::UeAvailable;
            }
        }
    }
    // In place of a report that is withheld, the caller still hears that its session is active, or has ended.
    let report = match (released, effect) {
        (_, Effect::MustResend) => return None,
        (Some(report), Effect::Ends(cause)) if outline.termination_cause.is_none() => {
            report.termination_cause(cause.clone())
        }
        (Some(report), _) => report,
        (None, Effect::Ends(cause)) => notice(session, cause.clone()),
        (None, _) if outline.kind == EventNotifyDataType::ActivationOfDeferredLocation => {
            bare_report(session, outline.kind.clone())
        }
        (None, _) => return None,
    };
    Some(addressed(session, report))
}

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
}
