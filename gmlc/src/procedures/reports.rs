//! Relays a session's reports. Privacy is decided again for each, since an allowed period can run out unannounced.
//!
//! Most reports need no call but the notification. The futures of the other calls are boxed, to keep that path small.

use std::time::SystemTime;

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
use crate::south::Serving;
use crate::state::{Entry, Outgoing, Phase, Session, Unsent};

const REMEMBERED_REPORTS: usize = 8;
const MAX_KEY_BYTES: usize = 64;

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
                Self::MustResend
            }
            (_, Some(cause)) => Self::Ends(cause.clone()),
            _ if is_availability(session, report) => Self::Ends(TerminationCause::NormalTermination),
            (EventNotifyDataType::LocationCancellationEvent, _) => Self::Ends(TerminationCause::TerminationByNetwork),
            _ => Self::Continues,
        }
    }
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
    released.take_if(|it| !is_wanted(&session.request, &mut it.base));
    if let Some(report) = &mut released {
        for entry in [&mut report.base].into_iter().chain(report.add_event_data_list.iter_mut().flatten()) {
            entry.ldr_reference = session.reference.clone();
            (entry.supi, entry.gpsi) = shown_ids(&session.request, &session.ue);
            if is_availability(session, outline) {
                entry.event_notify_data_type = EventNotifyDataType::UeAvailable;
            }
        }
    }
    // That a session is active, or has ended, says nothing about where the UE is.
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
    /// Reads the privacy data again if the session's is out of date, and checks its related UEs.
    async fn fresh_privacy(
        &self,
        session: &Session,
        who: &Requester<'_>,
    ) -> Result<Option<Option<LcsPrivacyData>>, Problem> {
        self.check_related_ues(&session.request, &session.ue, who).await?;
        if session.privacy_valid_until > SystemTime::now() {
            return Ok(None);
        }
        self.privacy_of(&session.ue, who).await.map(Some)
    }

    /// Passes the report through the gate.
    async fn release(
        &self,
        session: &Session,
        report: &Withheld<EventNotifyDataExt>,
    ) -> Result<EventNotifyDataExt, Failure> {
        let who = authorize(self.settings(), session.caller.as_deref(), Claimed::of(&session.request))
            .map_err(|_| Denial("the caller has lost its rights"))?;
        let now = SystemTime::now();
        let needs_udm = session.privacy_valid_until <= now || session.request.related_ues.is_some();
        let fresh = if needs_udm { Box::pin(self.fresh_privacy(session, &who)).await? } else { None };
        let data = fresh.as_ref().map_or(session.privacy.as_deref(), Option::as_ref);
        let consent = session.consent.ok_or(Denial("privacy has not been decided"))?;
        Ok(decide(data, &who, now)?.release(report.clone(), consent)?)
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
            Effect::Ends(_) => drop(session.end(false, false)),
            Effect::MustResend => (session.phase, session.due) = (Phase::Moved, SystemTime::now()),
            Effect::Continues if session.phase == Phase::Active => {}
            Effect::Continues => (session.phase, session.expires) = (Phase::Active, self.expiry_of(&session.request)),
        }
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
        loop {
            let Some(row) = state.get(key).await? else {
                self.cancel_unknown_session(outline);
                return Err(Cause::LocationSessionUnknown.into());
            };
            let Entry::Session(session) = &row.entry else { return Err(Cause::LocationSessionUnknown.into()) };
            if idempotency_key.is_some_and(|key| session.recent_reports.iter().any(|it| it == key)) {
                return Ok(());
            }
            let is_of_another_ue = outline.supi.as_ref().is_some_and(|supi| *supi != session.ue.supi);
            if session.has_ended() || row.is_receiver_gone() || is_of_another_ue {
                return Err(Cause::LocationSessionUnknown.into());
            }
            let (effect, mut is_forbidden) = (Effect::of(session, &outline), false);
            let released = match self.release(session, report).await {
                Ok(released) => Some(released),
                Err(Failure::Denied(denial)) => {
                    // Except for the area, no later report would pass either.
                    is_forbidden = denial != OUTSIDE;
                    None
                }
                Err(Failure::Problem(problem)) if problem.status() == 403 => None,
                // We cannot tell, so the sender must keep the report and try again.
                Err(Failure::Problem(problem)) => return Err(Problem::new(Cause::NfCongestion).log(problem)),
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

    /// Tells the south to stop a session that we have lost, for instance in a restart. Nothing waits for it, since the LMF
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
        let now = SystemTime::now();
        let invalidate = |it: &mut Session| {
            it.privacy_valid_until = now;
            it.review_now();
        };
        self.service.state.change_session(key, invalidate).await?.ok_or(Cause::SubscriptionNotFound)?;
        self.service.wake_upkeep.notify_one();
        Ok(())
    }
}
