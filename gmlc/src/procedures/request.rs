//! ProvideLocation: tells the kinds of request apart, and finds the UE.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::types::*;
use ngmlc_server::{Cause, ErrorKind, Problem};

use super::{Procedure, decision_for};
use crate::audit::Decision;
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Requester};
use crate::south::Ue;
use crate::state::EmergencyCall;

/// Whom a request is about.
enum Target {
    Group,
    /// With the emergency call that it is making, if the caller may know of that.
    Ue(Ue, Option<Box<EmergencyCall>>),
    /// A device that makes an emergency call without a subscription.
    Device(Box<EmergencyCall>),
}

/// The ids under which a UE is shown to the caller. One who gave only a GPSI never learns the SUPI, and nor does one who gave
/// only a group's external id, unless the member has no GPSI by which to name it.
pub(super) fn shown_ids(input: &InputData, ue: &Ue) -> (Option<Supi>, Option<Gpsi>) {
    if !input.is_group() {
        return (input.supi.clone(), input.gpsi.clone());
    }
    let shows_supi = input.int_group_id.is_some() || ue.gpsi.is_none();
    (shows_supi.then(|| ue.supi.clone()), ue.gpsi.clone())
}

impl Procedure {
    pub async fn provide_location(&self, input: InputData) -> Result<LocationDataExt, Problem> {
        if let Some(home) = self.calling_home_gmlc(input.supi.as_ref()) {
            return Box::pin(self.locate_for_home_gmlc(home, input)).await;
        }
        let input = Arc::new(input);
        let subject = |ue| self.subject("provide_location", &input, ue);
        let (who, target) = match self.admit(&input).await {
            Ok(admitted) => admitted,
            Err(problem) => return self.audited(subject(None), Decision::Failed, Err(problem.into())).await,
        };
        let (ue, outcome) = match &target {
            // The futures of the rarer kinds are boxed, so that an immediate request need not make room for them.
            Target::Group => return Box::pin(self.locate_group(&input, &who)).await,
            Target::Device(call) => (None, Box::pin(self.locate_device(&input, call)).await),
            Target::Ue(ue, _) if input.ldr_type.is_some() => {
                (Some(ue), Box::pin(self.open_session(&input, &self.reference_for(&input)?, ue, &who)).await)
            }
            Target::Ue(ue, call) => (Some(ue), self.locate(&input, ue, &who, call.as_deref()).await),
        };
        self.audited(subject(ue), decision_for(&who), outcome).await
    }

    async fn admit<'a>(&'a self, input: &'a InputData) -> Result<(Requester<'a>, Target), Problem> {
        let who = authorize(self.settings(), self.caller.as_deref(), Claimed::of(input))?;
        self.check_support(input)?;
        self.check_callback(input).await?;
        let target = self.find_target(input, &who).await?;
        Ok((who, target))
    }

    /// Refuses what this GMLC leaves out, before anyone is asked.
    fn check_support(&self, input: &InputData) -> Result<(), Problem> {
        let by_cell = self.settings().locates_by_cell();
        if input.ldr_type.as_ref().is_some_and(|kind| by_cell || matches!(kind, LdrType::Unrecognized(_))) {
            return Err(Problem::new(Cause::UnsupportedEventType).detail("this GMLC cannot report this event"));
        }
        if by_cell && input.related_ues.is_some() {
            return Err(Problem::new(Cause::RangingSlPosNotAllowed).detail("this GMLC locates only by the cell"));
        }
        let incorrect = |pointer, why| Err(Problem::new(Cause::OptionalIeIncorrect).invalid_param(pointer, why));
        if input.location_type_requested == Some(LocationTypeRequested::NotificationVerificationOnly) {
            if by_cell {
                return incorrect("/locationTypeRequested", "needs an AMF that can ask the user");
            }
            if input.is_group() || input.ldr_type.is_some() {
                return incorrect("/locationTypeRequested", "a report has no place for the result of a verification");
            }
        }
        let scheduled = input.scheduled_loc_time.as_ref().filter(|_| input.ldr_type.is_none());
        let longest_wait = if by_cell { Duration::ZERO } else { self.south().time_left() };
        if scheduled.is_some_and(|time| time.to_system_time() > SystemTime::now() + longest_wait) {
            return incorrect("/scheduledLocTime", "is later than this GMLC waits");
        }
        Ok(())
    }

    async fn check_callback(&self, input: &InputData) -> Result<(), Problem> {
        if input.ldr_type.is_none() && !input.is_group() {
            return Ok(());
        }
        let uri = input.notification_uri();
        let pointer =
            if uri == input.event_notification_uri.as_ref() { "/eventNotificationUri" } else { "/hgmlcCallBackUri" };
        let missing = || Problem::new(Cause::MandatoryIeMissing).invalid_param(pointer, "is needed for the reports");
        self.check_uri(uri.ok_or_else(missing)?, pointer).await
    }

    /// Refuses a URI that is malformed, or outside `server.notify_networks`. `pointer` is its place in the request.
    pub(super) async fn check_uri(&self, uri: &Uri, pointer: &str) -> Result<(), Problem> {
        self.service.notifier.check_uri(uri).await.map_err(|error| match error.kind() {
            ErrorKind::InvalidInput => {
                Problem::new(Cause::MandatoryIeIncorrect).invalid_param(pointer, error.to_string())
            }
            _ => Problem::new(Cause::UnreachableExternalClientOrAf)
                .detail(format!("{pointer} is not an address that this GMLC reports to")),
        })
    }

    pub(super) fn reference_for(&self, input: &InputData) -> Result<LdrReference, Problem> {
        input.ldr_reference.clone().map_or_else(crate::service::new_reference, Ok)
    }

    async fn find_target(&self, input: &InputData, who: &Requester<'_>) -> Result<Target, Problem> {
        if input.is_group() {
            return Ok(Target::Group);
        }
        if let (None, None, Some(id)) = (&input.supi, &input.gpsi, &input.app_layer_id) {
            let listed = self.settings().subscriber_by_app_layer_id(id).ok_or(Cause::UnknownUeIdentifier)?;
            return Ok(Target::Ue(Ue { supi: listed.supi.clone(), gpsi: listed.gpsi.clone() }, None));
        }
        // The UDM may not know the caller of an emergency call.
        if who.class == ClientClass::Override
            && let Some(call) = self.emergency_call(input).await?
        {
            return Ok(match call.supi.clone() {
                Some(supi) => Target::Ue(Ue { supi, gpsi: input.gpsi.clone() }, Some(call)),
                None => Target::Device(call),
            });
        }
        Ok(Target::Ue(self.resolve(input.supi.as_ref(), input.gpsi.as_ref(), input.af_id.as_deref()).await?, None))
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
