//! ProvideLocation: tells the kinds of request apart, and finds the UE.

use std::time::SystemTime;

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::{Procedure, decision_for};
use crate::audit::Decision;
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Requester};
use crate::south::Ue;

pub(super) fn is_for_group(input: &InputData) -> bool {
    input.ext_group_id.is_some() || input.int_group_id.is_some()
}

/// The ids under which a UE is shown to the caller. One who gave only a GPSI never learns the SUPI.
pub(super) fn shown_ids(input: &InputData, ue: &Ue) -> (Option<Supi>, Option<Gpsi>) {
    if is_for_group(input) {
        (Some(ue.supi.clone()), ue.gpsi.clone())
    } else {
        (input.supi.clone(), input.gpsi.clone())
    }
}

impl Procedure {
    pub async fn provide_location(&self, input: InputData) -> Result<LocationDataExt, Problem> {
        if let Some(home) = self.calling_home_gmlc(input.supi.as_ref()) {
            return self.locate_for_home_gmlc(home, input).await;
        }
        let prepared = async {
            let who = authorize(self.settings(), self.caller.as_deref(), Claimed::of(&input))?;
            self.check_support(&input).await?;
            let ue = if is_for_group(&input) { None } else { Some(self.find_ue(&input, &who).await?) };
            Ok::<_, Problem>((who, ue))
        };
        let (who, ue) = match prepared.await {
            Ok(prepared) => prepared,
            Err(problem) => {
                return self
                    .audited(self.subject("provide_location", &input, None), Decision::Failed, Err(problem.into()))
                    .await;
            }
        };
        let Some(ue) = ue else { return self.locate_group(&input, &who).await };
        let outcome = match input.ldr_type {
            Some(_) => self.open_session(&input, &self.reference_for(&input)?, &ue, &who).await,
            None => self.locate(&input, &ue, &who).await,
        };
        self.audited(self.subject("provide_location", &input, Some(&ue)), decision_for(&who), outcome).await
    }

    /// Refuses what this GMLC leaves out, before anyone is asked.
    async fn check_support(&self, input: &InputData) -> Result<(), Problem> {
        if let Some(kind) = &input.ldr_type {
            if self.settings().locates_by_cell() || matches!(kind, LdrType::Unrecognized(_)) {
                return Err(Problem::new(Cause::UnsupportedEventType).detail("this GMLC cannot report this event"));
            }
        } else if input
            .scheduled_loc_time
            .as_ref()
            .is_some_and(|time| time.to_system_time() > SystemTime::now() + self.south().time_left())
        {
            return Err(Problem::new(Cause::OptionalIeIncorrect)
                .invalid_param("/scheduledLocTime", "is later than this GMLC waits"));
        }
        if input.ldr_type.is_some() || is_for_group(input) {
            let missing = || {
                Problem::new(Cause::MandatoryIeMissing)
                    .invalid_param("/eventNotificationUri", "is needed for the reports")
            };
            let allowed =
                self.service.notifier.check_uri(input.event_notification_uri.as_ref().ok_or_else(missing)?).await;
            allowed.map_err(|_| {
                Problem::new(Cause::OptionalIeIncorrect)
                    .invalid_param("/eventNotificationUri", "is not an address that this GMLC reports to")
            })?;
        }
        Ok(())
    }

    pub(super) fn reference_for(&self, input: &InputData) -> Result<LdrReference, Problem> {
        input.ldr_reference.clone().map_or_else(crate::service::new_reference, Ok)
    }

    async fn find_ue(&self, input: &InputData, who: &Requester<'_>) -> Result<Ue, Problem> {
        if let (None, None, Some(id)) = (&input.supi, &input.gpsi, &input.app_layer_id) {
            let listed = self.settings().subscriber_by_app_layer_id(id).ok_or(Cause::UnknownUeIdentifier)?;
            return Ok(Ue { supi: listed.supi.clone(), gpsi: listed.gpsi.clone() });
        }
        // The UDM may not know the caller of an emergency call.
        if who.class == ClientClass::Override
            && let Some(supi) = self.emergency_call(input).await?.and_then(|call| call.supi)
        {
            return Ok(Ue { supi, gpsi: input.gpsi.clone() });
        }
        self.resolve(input.supi.as_ref(), input.gpsi.as_ref(), input.af_id.as_deref()).await
    }

    /// The subscriber with these ids. If both are given they must agree, so that one's privacy cannot stand in for another's.
    pub(super) async fn resolve(
        &self,
        supi: Option<&Supi>,
        gpsi: Option<&Gpsi>,
        af_id: Option<&str>,
    ) -> Result<Ue, Problem> {
        let of_gpsi = match gpsi {
            Some(gpsi) => Some(self.south().supi_of(gpsi, af_id).await?),
            None => None,
        };
        match (supi, of_gpsi) {
            (Some(supi), Some(other)) if *supi != other => Err(Cause::UnknownUeIdentifier.into()),
            (supi, other) => {
                Ok(Ue { supi: other.or_else(|| supi.cloned()).ok_or(Cause::UnknownUeIdentifier)?, gpsi: gpsi.cloned() })
            }
        }
    }
}
