//! What a report means for its session, and what the caller is to get for it. There is no I/O here.

use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;

use super::request::shown_ids;
use crate::privacy::Outline;
use crate::quality::{self, Stated};
use crate::south::Ue;
use crate::state::{Outgoing, Phase, Session};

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
pub(super) enum Effect {
    Continues,
    /// The old AMF has given the request up before the activation.
    MustResend,
    Ends(TerminationCause),
}

impl Effect {
    pub fn of(session: &Session, report: &Outline) -> Self {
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
pub(super) fn is_about(ue: &Ue, report: &Outline) -> bool {
    match (&report.supi, report.gpsi.as_ref().zip(ue.gpsi.as_ref())) {
        (Some(supi), _) => *supi == ue.supi,
        (None, gpsis) => gpsis.is_none_or(|(theirs, ours)| theirs == ours),
    }
}

/// Whether a report is of a kind that tells of the session, and not of an event.
pub(super) fn is_about_session(report: &Outline) -> bool {
    use EventNotifyDataType::*;
    matches!(report.kind, ActivationOfDeferredLocation | UeMobilityForDeferredLocation | LocationCancellationEvent)
}

/// Whether the end of the session could tell where the UE is. A one-time event for an area of the caller's choice ends the
/// moment that the UE is in it. So if that report is withheld, the session stays silent until its time is up.
pub(super) fn ends_by_event(session: &Session, effect: &Effect) -> bool {
    matches!(effect, Effect::Ends(TerminationCause::NormalTermination))
        && !matches!(session.request.ldr_type, Some(LdrType::Periodic))
}

/// The AMF has no event for `UE_AVAILABLE`, so in such a session any report with a location is that.
fn is_availability(session: &Session, report: &Outline) -> bool {
    session.request.ldr_type == Some(LdrType::UeAvailable) && report.has_location
}

/// What the caller is to get, given the report as it has been released, if it has.
pub(super) fn notification(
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
