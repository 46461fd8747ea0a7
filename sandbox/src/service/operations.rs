//! The five operations of Ngmlc_Location, and the state that they work on.

use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Context, ErrorKind, Notifier, Problem};

use super::id_mapping;
use super::sessions::LocalSessions;
use super::subscriptions::Subscriptions;
use crate::activity::ActivityLog;
use crate::world::clock::Clock;
use crate::world::locator::Locator;
use crate::world::scenario::{Operation, Scenario, UeOrGroup};

/// The state that the clones of a `Simulator` share.
pub(crate) struct SimulatorState {
    pub scenario: Arc<Scenario>,
    pub clock: Clock,
    pub notifier: Notifier,
    pub activity: Arc<ActivityLog>,
    pub sessions: LocalSessions,
    subscriptions: Subscriptions,
    /// Set on a replica, where it replaces `sessions` and `subscriptions`.
    #[cfg(feature = "store")]
    pub stored: Option<super::stored::StoredSessions>,
}

/// Skips a sleep of zero, for which tokio would still wait until its timer's next tick.
async fn sleep_unless_zero(time: Duration) {
    if !time.is_zero() {
        tokio::time::sleep(time).await;
    }
}

/// The real time that is left until the request's `scheduledLocTime`.
pub(crate) fn wait_for(input: &InputData) -> Duration {
    let time = input.scheduled_loc_time.as_ref().map(DateTime::to_system_time);
    time.and_then(|time| time.duration_since(SystemTime::now()).ok()).unwrap_or_default()
}

impl SimulatorState {
    pub fn new(scenario: Scenario, clock: Clock, notifier: Notifier) -> Self {
        Self {
            scenario: Arc::new(scenario),
            clock,
            notifier,
            activity: Arc::default(),
            sessions: LocalSessions::default(),
            subscriptions: Subscriptions::default(),
            #[cfg(feature = "store")]
            stored: None,
        }
    }

    /// Sleeps for the UE's own latency, or else the scenario's, and returns `target`. A failed lookup is delayed too.
    pub async fn simulate_latency(&self, target: Result<UeOrGroup, Cause>) -> Result<UeOrGroup, Cause> {
        let own = if let Ok(UeOrGroup::Ue(ue)) = target { self.scenario.ues[ue].latency } else { None };
        sleep_unless_zero(own.unwrap_or(self.scenario.latency)).await;
        target
    }

    /// Rejects a callback URI that is malformed or that the notifier may not use. `pointer` is its place in the
    /// request.
    pub async fn check_uri(&self, uri: &Uri, pointer: &str) -> Result<(), Problem> {
        self.notifier.check_uri(uri).await.map_err(|error| match error.kind() {
            ErrorKind::InvalidInput => {
                Problem::new(Cause::MandatoryIeIncorrect).invalid_param(pointer, error.to_string())
            }
            _ => Problem::new(Cause::UnreachableExternalClientOrAf)
                .detail(format!("the callback cannot be used: {error}")),
        })
    }

    pub async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let Self { scenario, clock, .. } = self;
        if matches!(input.ldr_type, Some(LdrType::Unrecognized(_))) {
            return Err(Cause::UnsupportedEventType.into());
        }
        let target = if input.is_group() {
            scenario.find_group(input.ext_group_id.as_ref(), input.int_group_id.as_ref()).map(UeOrGroup::Group)
        } else {
            scenario.find_ue(input.supi.as_ref(), input.gpsi.as_ref(), input.app_layer_id.as_ref()).map(UeOrGroup::Ue)
        };
        let target = self.simulate_latency(target).await?;
        let wait = wait_for(&input);
        // Only an immediate request for one UE has its location in the response. Any other opens a session.
        let (UeOrGroup::Ue(ue), None) = (target, &input.ldr_type) else {
            return self.start_session(cx, target, input, wait).await;
        };
        if cx.deadline().is_some_and(|deadline| wait > deadline.saturating_duration_since(Instant::now())) {
            return Err(Problem::new(Cause::OptionalIeIncorrect)
                .invalid_param("/scheduledLocTime", "is later than the sandbox holds a request"));
        }
        sleep_unless_zero(wait).await;
        let now = clock.now();
        let locator = Locator { scenario, clock: *clock, input: &input };
        let entries = locator.locate(&scenario.ues[ue], now, now)?;
        Ok(entries.into_iter().collect())
    }

    pub async fn cancel_location(&self, input: CancelLocData) -> Result<(), Problem> {
        let Self { scenario, sessions, .. } = self;
        let group = scenario.find_group(input.ext_group_id.as_ref(), input.int_group_id.as_ref()).map(UeOrGroup::Group);
        let target =
            group.or_else(|_| scenario.find_ue(input.supi.as_ref(), input.gpsi.as_ref(), None).map(UeOrGroup::Ue));
        let target = self.simulate_latency(target).await.map_err(|_| Cause::LocationSessionUnknown)?;
        if let UeOrGroup::Ue(ue) = target {
            scenario.ues[ue].allows(Operation::CancelLocation)?;
        }
        #[cfg(feature = "store")]
        if let Some(stored) = &self.stored {
            return Ok(stored.sessions.cancel(&input).await?);
        }
        if sessions.cancel(&input.ldr_reference, &input.hgmlc_callback_uri, target) {
            Ok(())
        } else {
            Err(Cause::LocationSessionUnknown.into())
        }
    }

    pub async fn location_update(&self, input: LocUpdateData) -> Result<(), Problem> {
        let Self { scenario, subscriptions, .. } = self;
        let found = scenario.find_ue(input.supi.as_ref(), input.gpsi.as_ref(), None);
        let _ = self.simulate_latency(found.map(UeOrGroup::Ue)).await;
        if input.supi.is_none() && input.gpsi.is_none() {
            // The API allows an update that names no UE. It can have no subscribers.
            return Ok(());
        }
        let index = found?;
        let ue = &scenario.ues[index];
        ue.allows(Operation::LocationUpdate)?;

        let mut update = LocUpdateNotification::new(
            input.location_request_type,
            input.location_estimate,
            input.age_of_location_estimate,
            input.accuracy_fulfilment_indicator,
            input.lcs_qos_class,
        );
        update.supi = Some(ue.supi.clone());
        update.gpsi = ue.gpsi.clone();
        update.af_id = input.af_id;
        update.timestamp_of_location_estimate = input.timestamp_of_location_estimate;
        update.civic_address = input.civic_address;
        update.service_identity = input.lcs_service_type.map(|kind| scenario.service_identity(kind));
        #[cfg(feature = "store")]
        if let Some(stored) = &self.stored {
            for id in stored.sessions.notify_subscribers(update).await?.into_iter().flatten() {
                tokio::spawn(super::outcomes::end_if_rejected(stored.sessions.clone(), id));
            }
            return Ok(());
        }
        subscriptions.notify(index, &update, &self.activity);
        Ok(())
    }

    pub async fn location_update_subscribe(&self, cx: &Context, input: LocUpdateSubs) -> Result<(), Problem> {
        let found = self.scenario.find_ue(input.supi.as_ref(), input.gpsi.as_ref(), None);
        self.simulate_latency(found.map(UeOrGroup::Ue)).await?;
        let ue = found?;
        self.scenario.ues[ue].allows(Operation::LocationUpdateSubscribe)?;
        self.check_uri(&input.notif_uri, "/notifURI").await?;
        #[cfg(feature = "store")]
        if let Some(stored) = &self.stored {
            let supi = self.scenario.ues[ue].supi.clone();
            return Ok(stored.sessions.subscribe(cx, &input.supi(supi), &[]).await?);
        }
        self.subscriptions.add(ue, input.notif_uri, self.notifier.for_session(cx))
    }

    pub async fn privacy_check_id_mapping(
        &self,
        input: PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Problem> {
        sleep_unless_zero(self.scenario.latency).await;
        Ok(id_mapping::map_ids(&self.scenario, &input)?)
    }
}
