//! The gate through which every location leaves.

use ngmlc_server::types::*;

use super::consent::Consent;
use super::decision::{Denial, Grant, Permission};

/// A message that may hold a location, and has not passed the gate. It has no `Debug`, so it cannot reach a log either.
/// It is boxed, because a message takes about a kilobyte, and each future that it passes through would make room for it.
#[derive(serde::Serialize, serde::Deserialize)]
pub struct Withheld<T>(Box<T>);

/// A message with location estimates.
pub trait Located {
    /// The estimate of the UE itself, and any further ones.
    fn estimates(&self) -> (Option<&GeographicArea>, impl Iterator<Item = &GeographicArea>);
}

impl Located for LocationDataExt {
    fn estimates(&self) -> (Option<&GeographicArea>, impl Iterator<Item = &GeographicArea>) {
        (self.location_estimate.as_ref(), self.iter().skip(1).flat_map(|entry| &entry.location_estimate))
    }
}

impl Located for EventNotifyDataExt {
    fn estimates(&self) -> (Option<&GeographicArea>, impl Iterator<Item = &GeographicArea>) {
        (self.location_estimate.as_ref(), self.iter().skip(1).flat_map(|entry| &entry.location_estimate))
    }
}

impl Located for LocUpdateNotification {
    fn estimates(&self) -> (Option<&GeographicArea>, impl Iterator<Item = &GeographicArea>) {
        (Some(&self.location_estimate), std::iter::empty())
    }
}

impl Grant<'_> {
    /// An estimate counts by its centre. Without an estimate, or with one of an unknown shape, the UE is in no area.
    fn applies_to(&self, message: &impl Located) -> bool {
        let Some(areas) = self.areas else { return true };
        let is_inside = |estimate: &GeographicArea| {
            estimate.centre().is_some_and(|centre| areas.iter().any(|area| area.contains(&centre) == Some(true)))
        };
        let (own, mut further) = message.estimates();
        own.is_some_and(is_inside) && further.all(is_inside)
    }
}

/// The one denial that depends on where the UE is.
pub const OUTSIDE: Denial = Denial("outside the allowed area, or without the consent that it needs there");

impl Permission<'_> {
    /// The least consent with which this location could be released.
    pub fn consent_for(&self, message: &Withheld<impl Located>) -> Result<Consent, Denial> {
        self.0.iter().find(|grant| grant.applies_to(&*message.0)).map(|grant| grant.consent).ok_or(OUTSIDE)
    }

    /// Releases a location, if a grant holds where the UE is, and needs no more consent than has been `obtained`.
    pub fn release<T: Located>(&self, message: Withheld<T>, obtained: Consent) -> Result<T, Denial> {
        let is_allowed = self.0.iter().any(|grant| obtained.covers(grant.consent) && grant.applies_to(&*message.0));
        if is_allowed { Ok(*message.0) } else { Err(OUTSIDE) }
    }
}

impl<T> Withheld<T> {
    pub fn new(message: T) -> Self {
        Self(Box::new(message))
    }
}

impl<T: Clone> Clone for Withheld<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl Withheld<LocationDataExt> {
    /// What the user has answered, if they were asked.
    pub fn answer(&self) -> Option<&LocationPrivacyVerResult> {
        self.0.location_privacy_ver_result.as_ref()
    }

    pub fn accepted_periodic_event_info(&self) -> Option<&PeriodicEventInfo> {
        self.0.accepted_periodic_event_info.as_ref()
    }

    pub fn serving_lmf(&self) -> Option<&LmfIdentification> {
        self.0.serving_lmf_identification.as_ref()
    }

    /// Converts a response that has a location into a report, which stays withheld.
    pub fn into_report(
        self,
        convert: impl FnOnce(LocationDataExt) -> Option<EventNotifyDataExt>,
    ) -> Option<Withheld<EventNotifyDataExt>> {
        convert(*self.0).map(Withheld::new)
    }
}

/// What a report says about its session. Of where the UE is, only its kind may tell something, as `ENTERING_INTO_AREA` does.
pub struct Outline {
    pub reference: LdrReference,
    pub kind: EventNotifyDataType,
    pub supi: Option<Supi>,
    pub gpsi: Option<Gpsi>,
    pub termination_cause: Option<TerminationCause>,
    /// The LMF that serves the UE now, and the AMF that it has moved to.
    pub lmf: Option<LmfIdentification>,
    pub amf: Option<NfInstanceId>,
    pub has_location: bool,
}

impl Withheld<EventNotifyDataExt> {
    pub fn outline(&self) -> Outline {
        let report = &self.0;
        Outline {
            reference: report.ldr_reference.clone(),
            kind: report.event_notify_data_type.clone(),
            supi: report.supi.clone(),
            gpsi: report.gpsi.clone(),
            termination_cause: report.iter().find_map(|entry| entry.termination_cause.clone()),
            lmf: report.lmf_identification.clone(),
            amf: report.target_node.clone(),
            has_location: report.location_estimate.is_some()
                || report.civic_address.is_some()
                || report.local_location_estimate.is_some(),
        }
    }
}
