//! Relays a session's reports. Privacy is decided again for each, since an allowed period can run out unannounced.

use std::time::SystemTime;

use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::request::shown_ids;
use super::{Failure, Procedure};
use crate::callers::{Claimed, authorize};
use crate::privacy::{Denial, OUTSIDE, Withheld, decide};
use crate::quality::{self, Stated};
use crate::service::LOCATION_CALLBACK;
use crate::south::Serving;
use crate::state::{Entry, Outgoing, Phase, Session, Unsent};

const REMEMBERED_REPORTS: usize = 8;
const MAX_KEY_BYTES: usize = 64;

/// A report that says only that the session has ended.
pub(super) fn notice(session: &Session, cause: TerminationCause) -> EventNotifyDataExt {
    let mut notice = EventNotifyData::new(session.reference.clone(), EventNotifyDataType::LocationCancellationEvent)
        .termination_cause(cause);
    (notice.supi, notice.gpsi) = shown_ids(&session.request, &session.ue);
    notice.into()
}

pub(super) fn addressed(session: &Session, report: EventNotifyDataExt) -> Outgoing {
    let priority = MessagePriority::new(session.priority).unwrap_or_default();
    let binding = session.binding.as_ref().and_then(|text| text.parse().ok());
    Outgoing { binding, ..Outgoing::new(session.uri.clone(), report, priority) }
}

/// Whether the caller has asked for a check against the true shape, and the report fails that.
fn contradicts_shape(input: &InputData, report: &EventNotifyData) -> bool {
    let event = input.area_event_info.as_ref().filter(|it| it.additional_check_ind == Some(true));
    let centre = report.location_estimate.as_ref().and_then(GeographicArea::centre);
    let Some((shapes, centre)) = event.and_then(|it| it.geo_area_list.as_ref()).zip(centre) else { return false };
    let is_inside = shapes.iter().any(|shape| shape.contains(&centre) == Some(true));
    match report.event_notify_data_type {
        EventNotifyDataType::EnteringIntoArea | EventNotifyDataType::BeingInsideArea => !is_inside,
        EventNotifyDataType::LeavingFromArea => is_inside,
        _ => false,
    }
}

impl Procedure {
    /// Passes the report through the gate, and puts the caller's reference and ids on it.
    async fn release(
        &self,
        session: &Session,
        report: Withheld<EventNotifyDataExt>,
    ) -> Result<EventNotifyDataExt, Failure> {
        let input = &session.request;
        let who = authorize(self.settings(), session.caller.as_deref(), Claimed::of(input))
            .map_err(|_| Denial("the caller has lost its rights"))?;
        let fresh = match session.privacy_valid_until > SystemTime::now() {
            true => None,
            false => Some(self.privacy_of(&session.ue, &who).await?),
        };
        let data = fresh.as_ref().map_or(session.privacy.as_deref(), Option::as_ref);
        let permission = decide(data, &who, SystemTime::now())?;
        self.check_related_ues(input, &session.ue, &who).await?;
        let mut report = permission.release(report, session.consent.ok_or(Denial("privacy has not been decided"))?)?;
        let EventNotifyDataExt { base, add_event_data_list, .. } = &mut report;
        for entry in [base].into_iter().chain(add_event_data_list.iter_mut().flatten()) {
            entry.ldr_reference = session.reference.clone();
            (entry.supi, entry.gpsi) = shown_ids(input, &session.ue);
        }
        Ok(report)
    }

    /// What the caller is to get for a report, if anything.
    async fn notification_for(
        &self,
        session: &Session,
        report: Withheld<EventNotifyDataExt>,
        outline: &EventNotifyData,
        end: Option<&TerminationCause>,
    ) -> Result<Option<EventNotifyDataExt>, Problem> {
        let kind = outline.event_notify_data_type.clone();
        let mut released = match self.release(session, report).await {
            Ok(released) => Some(released),
            Err(Failure::Denied(OUTSIDE)) => None,
            // No later report would pass either, so the upkeep is to end the session.
            Err(Failure::Denied(_)) => {
                self.service.state.change_session(session.key.as_str(), Session::review_now).await?;
                self.service.wake_upkeep.notify_one();
                None
            }
            Err(Failure::Problem(problem)) if problem.status() == 403 => None,
            // We cannot tell, so the sender must keep the report and try again.
            Err(Failure::Problem(problem)) => return Err(Problem::new(Cause::NfCongestion).log(problem)),
        };
        released = released.filter(|it| !contradicts_shape(&session.request, it)).and_then(|mut it| {
            let entry = &mut it.base;
            let has_location = entry.location_estimate.is_some();
            let stated = Stated {
                estimate: entry.location_estimate.as_ref(),
                fulfilment: &mut entry.accuracy_fulfilment_indicator,
                achieved: &mut entry.achieved_qos,
            };
            (!has_location || quality::check(session.request.location_qos.as_ref(), stated).is_ok()).then_some(it)
        });
        // That a session is active, or has ended, says nothing about where the UE is.
        if released.is_none() && end.is_none() && kind == EventNotifyDataType::ActivationOfDeferredLocation {
            let mut activation = notice(session, TerminationCause::NormalTermination);
            (activation.event_notify_data_type, activation.termination_cause) = (kind, None);
            return Ok(Some(activation));
        }
        let Some(cause) = end else { return Ok(released) };
        let mut last = released.unwrap_or_else(|| notice(session, cause.clone()));
        if last.iter().all(|entry| entry.termination_cause.is_none()) {
            last.termination_cause = Some(cause.clone());
        }
        Ok(Some(last))
    }

    /// Returns once the report is safe. `idempotency_key` recognizes a repeat.
    pub async fn relay(
        &self,
        report: Withheld<EventNotifyDataExt>,
        idempotency_key: Option<&str>,
    ) -> Result<(), Problem> {
        let state = &self.service.state;
        let outline = report.outline();
        let (key, kind) = (outline.ldr_reference.as_str(), &outline.event_notify_data_type);
        let idempotency_key = idempotency_key.filter(|it| it.len() <= MAX_KEY_BYTES).map(str::to_owned);
        loop {
            let Some(row) = state.get(key).await? else {
                self.cancel_unknown_session(&report);
                return Err(Cause::LocationSessionUnknown.into());
            };
            let Entry::Session(session) = &row.entry else { return Err(Cause::LocationSessionUnknown.into()) };
            if idempotency_key.as_ref().is_some_and(|it| session.recent_reports.contains(it)) {
                return Ok(());
            }
            let is_of_another_ue = outline.supi.as_ref().is_some_and(|supi| *supi != session.ue.supi);
            if session.has_ended() || row.is_receiver_gone() || is_of_another_ue {
                return Err(Cause::LocationSessionUnknown.into());
            }
            // Before the activation, this means that the old AMF has given the request up.
            let must_resend =
                *kind == EventNotifyDataType::UeMobilityForDeferredLocation && session.phase != Phase::Active;
            let is_last = session.request.ldr_type == Some(LdrType::UeAvailable) && report.has_location();
            let end = match &outline.termination_cause {
                _ if must_resend => None,
                None if is_last => Some(TerminationCause::NormalTermination),
                None if *kind == EventNotifyDataType::LocationCancellationEvent => {
                    Some(TerminationCause::TerminationByNetwork)
                }
                cause => cause.clone(),
            };
            let (lmf, amf) = report.serving_nodes();
            let change = |it: &mut Session| {
                it.recent_reports.extend(idempotency_key.clone());
                it.recent_reports.drain(..it.recent_reports.len().saturating_sub(REMEMBERED_REPORTS));
                it.lmf = lmf.cloned().or(it.lmf.take());
                if amf.is_some() || must_resend {
                    it.serving = Serving { amf: amf.cloned(), guami: None, visited: it.serving.visited.take() };
                }
                if end.is_some() {
                    it.end(false, false);
                } else if must_resend && !it.has_ended() {
                    (it.phase, it.due) = (Phase::Moved, SystemTime::now());
                } else if !it.has_ended() && it.phase != Phase::Active {
                    (it.phase, it.expires) = (Phase::Active, self.expiry_of(&it.request));
                }
            };
            let notification = if must_resend {
                None
            } else {
                self.notification_for(session, report.clone(), &outline, end.as_ref()).await?
            };
            let notification = notification.map(|mut it| {
                if is_last {
                    it.event_notify_data_type = EventNotifyDataType::UeAvailable;
                }
                addressed(session, it)
            });
            let outcome = match notification {
                Some(outgoing) => state.send_for_session(row, outgoing, change).await,
                None => Ok(state.change_session(key, change).await.map(|_| true)?),
            };
            if end.is_some() || must_resend {
                self.service.wake_upkeep.notify_one();
            }
            match outcome {
                Ok(true) => return Ok(()),
                Ok(false) => {}
                Err(Unsent::Failed(problem)) => return Err(problem),
                Err(Unsent::Gone) => {
                    state.change_session(key, |it| it.end(false, true)).await?;
                    self.service.wake_upkeep.notify_one();
                    return Err(Cause::LocationSessionUnknown.into());
                }
            }
        }
    }

    /// Tells the south to stop a session that we have lost, for instance in a restart. Nothing waits for it, since the LMF
    /// may not take a cancellation before it has our response. If there is no room now, the next report is another chance.
    fn cancel_unknown_session(&self, report: &Withheld<EventNotifyDataExt>) {
        let outline = report.outline();
        let Some(supi) = outline.supi.filter(|_| outline.termination_cause.is_none()) else { return };
        let Ok(uri) = self.service.callback_uri(LOCATION_CALLBACK) else { return };
        let Ok(permit) = self.service.stray_cancellations.clone().try_acquire_owned() else { return };
        let mut request = CancelLocData::new(uri, outline.ldr_reference).supi(supi.clone());
        request.lmf_identification = report.serving_nodes().0.cloned();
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
