//! One location of one UE, now.

use std::time::SystemTime;

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::decided::decided;
use super::request::shown_ids;
use super::{Failure, Procedure, refused};
use crate::privacy::{Consent, Denial, Requester, Withheld, decide};
use crate::quality::{self, Stated};
use crate::south::Ue;
use crate::state::EmergencyCall;

pub(super) const REFUSED_BY_USER: Denial = Denial("the user has not consented");

pub(super) fn check_consent(consent: Consent, response: &Withheld<LocationDataExt>) -> Result<(), Denial> {
    consent.is_given(response.answer()).then_some(()).ok_or(REFUSED_BY_USER)
}

impl Procedure {
    pub(super) async fn locate(
        &self,
        input: &InputData,
        ue: &Ue,
        who: &Requester<'_>,
        call: Option<&EmergencyCall>,
    ) -> Result<LocationDataExt, Failure> {
        let data = self.privacy_of(ue, who).await?;
        let permission = decide(data.as_deref(), who, SystemTime::now())?;
        let related = match input.related_ues {
            Some(_) => Box::pin(self.check_related_ues(input, ue, who)).await?,
            None => None,
        };

        let mut response = if input.location_type_requested == Some(LocationTypeRequested::InitialLocation) {
            let call = call.ok_or_else(|| refused("only an emergency call has an initial location"))?;
            permission.release(call.first_location.clone(), Consent::NONE)?
        } else {
            // If the consent depends on where the UE is, it is located silently first.
            let mut consent = permission.consent_anywhere().unwrap_or(Consent::NONE);
            let request_with = |consent| {
                let mut request = decided(input, ue, who, data.as_deref(), consent);
                request.related_ues = related.clone();
                request
            };
            let serving = call.and_then(EmergencyCall::serving);
            let (response, serving) = self.send_south((input, ue, who), || request_with(consent), serving).await?;
            check_consent(consent, &response)?;
            let needed = permission.consent_for(&response)?;
            if !consent.covers(needed) {
                let verification = || {
                    let request = request_with(needed)
                        .location_type_requested(LocationTypeRequested::NotificationVerificationOnly);
                    request.ue_privacy_requirements(needed.without_positioning())
                };
                // Any other error would tell the caller that the UE is inside the area.
                let asked = Box::pin(self.send_south((input, ue, who), verification, Some(serving))).await;
                check_consent(needed, &asked.map_err(|_| Denial("the user could not be told or asked"))?.0)?;
                consent = needed;
            }
            // The allowed time may have ended meanwhile, and a scheduled request has waited long enough for a change.
            let fresh = match input.scheduled_loc_time {
                Some(_) => Some(Box::pin(self.privacy_of(ue, who)).await?),
                None => None,
            };
            decide(fresh.as_ref().unwrap_or(&data).as_deref(), who, SystemTime::now())?.release(response, consent)?
        };
        check_result(input, &mut response)?;
        (response.supi, response.gpsi) = shown_ids(input, ue);
        Ok(response)
    }
}

/// Fails if there is no location, or if it is older or less accurate than was demanded.
pub(super) fn check_result(input: &InputData, response: &mut LocationData) -> Result<(), Problem> {
    let failed = |why| Problem::new(Cause::PositioningFailed).detail(why);
    let is_expected = input.location_type_requested != Some(LocationTypeRequested::NotificationVerificationOnly)
        && input.related_ues.is_none();
    if is_expected
        && response.location_estimate.is_none()
        && response.civic_address.is_none()
        && response.local_location_estimate.is_none()
    {
        return Err(failed("the AMF has given no location"));
    }
    if response.age_of_location_estimate.zip(input.maximum_age_of_location_estimate).is_some_and(|(age, max)| age > max)
    {
        return Err(failed("the only location is older than maximumAgeOfLocationEstimate"));
    }
    let (estimate, fulfilment, achieved) =
        (response.location_estimate.as_ref(), &mut response.accuracy_fulfilment_indicator, &mut response.achieved_qos);
    quality::check(input.location_qos.as_ref(), Stated { estimate, fulfilment, achieved })
        .map_err(|_| failed("the accuracy could not be met"))
}
