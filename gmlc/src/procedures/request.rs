//! ProvideLocation: tells the kinds of request apart, and finds the UE.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::types::*;
use ngmlc_server::{Cause, ErrorKind, Problem};

use super::{Procedure, decision_for};
use crate::callers::{Claimed, authorize};
use crate::privacy::{ClientClass, Requester};
use crate::south::Ue;
use crate::state::EmergencyCall;

/// An emergency request waits no longer than this for the store.
const MAX_CALL_LOOKUP_TIME: Duration = Duration::from_secs(2);

/// Whom a request is about.
enum Target {
    Group(Vec<Ue>),
    /// With the emergency call that it is making, if the caller may know of that.
    Ue(Ue, Option<Box<EmergencyCall>>),
    /// A device that makes an emergency call without a subscription.
    Device(Box<EmergencyCall>),
}

/// The ids under which a UE is shown to the caller. One who gave only a GPSI never learns the SUPI, and nor does one who gave
/// a group's external id, unless the member has no GPSI by which to name it.
pub(super) fn shown_ids(input: &InputData, ue: &Ue) -> (Option<Supi>, Option<Gpsi>) {
    if !input.is_group() {
        return (input.supi.clone(), input.gpsi.clone());
    }
    let shows_supi = input.ext_group_id.is_none() || ue.gpsi.is_none();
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
            Err(problem) => return Err(self.audit_failure(subject(None), problem.into()).await),
        };
        // The futures of the rarer kinds are boxed, so that an immediate request need not make room for them.
        let (ue, outcome) = match &target {
            Target::Group(members) => return Box::pin(self.locate_group(&input, members, &who)).await,
            Target::Ue(ue, call) if input.ldr_type.is_some() => {
                return Box::pin(self.locate_later(&input, ue, &who, call.as_deref())).await;
            }
            Target::Ue(ue, call) => (Some(ue), self.locate(&input, ue, &who, call.as_deref()).await),
            Target::Device(call) => (None, Box::pin(self.locate_device(&input, call)).await),
        };
        self.audited(subject(ue), decision_for(&who), outcome).await
    }

    /// A deferred request for one UE.
    async fn locate_later(
        &self,
        input: &Arc<InputData>,
        ue: &Ue,
        who: &Requester<'_>,
        call: Option<&EmergencyCall>,
    ) -> Result<LocationDataExt, Problem> {
        let (reference, _opening) = (self.reference_for(input)?, self.service.openings.token());
        let opened = match self.open_session(input, &reference, ue, who, call.and_then(EmergencyCall::serving)).await {
            Ok(opened) => opened,
            Err(failure) => {
                return Err(self.audit_failure(self.subject("provide_location", input, Some(ue)), failure).await);
            }
        };
        let mut response = LocationDataExt::new().ldr_reference(reference);
        response.accepted_periodic_event_info = opened.accepted.periodic_event_info.clone();
        (response.supi, response.gpsi) = shown_ids(input, ue);
        self.confirm(opened).await.map(|()| response)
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
            return Ok(Target::Group(Box::pin(self.members_of(input)).await?));
        }
        if let (None, None, Some(id)) = (&input.supi, &input.gpsi, &input.app_layer_id) {
            let listed = self.settings().subscriber_by_app_layer_id(id).ok_or(Cause::UnknownUeIdentifier)?;
            return Ok(Target::Ue(Ue { supi: listed.supi.clone(), gpsi: listed.gpsi.clone() }, None));
        }
        // The UDM may not know the caller of an emergency call. While the store is away, it is asked all the same.
        if who.class == ClientClass::Override
            && let Ok(Ok(Some(call))) = tokio::time::timeout(MAX_CALL_LOOKUP_TIME, self.emergency_call(input)).await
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
            // Another cause would let a caller test guesses of the SUPI of a subscriber who denies it.
            (Some(supi), Some(other)) if *supi != other => Err(Cause::PositioningDenied.into()),
            (supi, other) => {
                Ok(Ue { supi: other.or_else(|| supi.cloned()).ok_or(Cause::UnknownUeIdentifier)?, gpsi: gpsi.cloned() })
            }
        }
    }
}
