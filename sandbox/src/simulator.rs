//! The public handle of the simulated GMLC. It passes each request to the service, and records it in the activity log.

use std::fmt;
use std::sync::Arc;
use std::time::SystemTime;

use ngmlc_api::types::*;
use ngmlc_server::{Context, Feature, Features, Gmlc, Notifier, Problem, Server, ServerBuilder, SetupError};

use crate::activity::subject;
use crate::service::operations::SimulatorState;
use crate::world::clock::Clock;
use crate::world::scenario::Scenario;

/// The simulated GMLC as an implementation of [`Gmlc`], for a server that you configure yourself.
///
/// Use it in place of a [`Sandbox`](crate::Sandbox) when you need TLS, access tokens, another address or other callback
/// networks. Clones share their state.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use std::time::Duration;
///
/// use ngmlc_sandbox::{Scenario, Simulator};
/// use ngmlc_server::{AllowList, Notifier};
///
/// let notifier = Notifier::builder(AllowList::loopback()).build()?;
/// let simulator = Simulator::new(Scenario::built_in(), 10.0, notifier.clone())?;
/// // The server gets the same notifier, so that its shutdown delivers the queued reports.
/// let server = simulator.server().notifier(notifier).start().await?;
/// println!("serving at {}", server.api_root());
///
/// simulator.end_sessions().await;
/// let report = server.shutdown(Duration::from_secs(5)).await;
/// assert!(report.undelivered.is_empty());
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Simulator(pub(crate) Arc<SimulatorState>);

fn check_speed(speed: f64) -> Result<f64, SetupError> {
    if !(0.001..=10_000.0).contains(&speed) {
        return Err(SetupError::new("the speed must be 0.001 to 10000"));
    }
    Ok(speed)
}

impl Simulator {
    /// Starts the scenario's clock, at `speed` simulated seconds per real second: from 0.001 to 10,000.
    pub fn new(scenario: Scenario, speed: f64, notifier: Notifier) -> Result<Self, SetupError> {
        Ok(Self(Arc::new(SimulatorState::new(
            scenario,
            Clock::with_epoch(SystemTime::now(), check_speed(speed)?),
            notifier,
        ))))
    }

    /// Starts one of several replicas that share a clock and take over each other's sessions. Give them all the same
    /// scenario and speed. Requires the feature `store`.
    #[cfg(feature = "store")]
    pub async fn replica(scenario: Scenario, speed: f64, sessions: ngmlc_store::Sessions) -> Result<Self, SetupError> {
        let clock = crate::service::stored::shared_clock(&sessions, check_speed(speed)?).await?;
        crate::service::stored::check_shared_scenario(&sessions, &scenario).await?;
        let mut state = SimulatorState::new(scenario, clock, sessions.outbox().notifier().clone());
        state.stored = Some(crate::service::stored::StoredSessions::start(
            sessions,
            state.scenario.clone(),
            clock,
            state.activity.clone(),
        ));
        Ok(Self(Arc::new(state)))
    }

    /// Like [`Server::builder`], but a [`SandboxMap`](crate::SandboxMap) then also shows the requests that the server
    /// rejects before they reach the simulator.
    pub fn server(&self) -> ServerBuilder<Self> {
        let activity = self.0.activity.clone();
        Server::builder(self.clone())
            .on_refusal(move |operation, problem| activity.record_rejection(operation, problem))
    }

    /// The optional features that it simulates.
    pub fn features() -> Features {
        Features::from_iter([Feature::MultipleQos, Feature::RangingSl])
    }

    /// How many deferred or group sessions are running here.
    pub fn sessions(&self) -> usize {
        #[cfg(feature = "store")]
        if let Some(stored) = &self.0.stored {
            return stored.len();
        }
        self.0.sessions.len()
    }

    /// Stops accepting sessions, and queues a last report with `TERMINATION_BY_NETWORK` for each running one. Call it
    /// before the server's shutdown, which delivers those reports. A replica hands its sessions over instead.
    pub async fn end_sessions(&self) {
        #[cfg(feature = "store")]
        if let Some(stored) = &self.0.stored {
            return stored.sessions.shutdown().await;
        }
        self.0.sessions.end_all().await;
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator").field("sessions", &self.sessions()).finish_non_exhaustive()
    }
}

impl Gmlc for Simulator {
    async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let subject = subject!(input, supi, gpsi, app_layer_id, ext_group_id, int_group_id);
        let entry = self.0.activity.request("provide_location", subject, &input);
        let outcome = self.0.provide_location(cx, input).await;
        entry.finish_with_location(&outcome);
        outcome
    }

    async fn cancel_location(&self, _: &Context, input: CancelLocData) -> Result<(), Problem> {
        let entry =
            self.0.activity.request("cancel_location", subject!(input, supi, gpsi, ext_group_id, int_group_id), &input);
        let outcome = self.0.cancel_location(input).await;
        entry.finish_without_content(&outcome);
        outcome
    }

    async fn location_update(&self, _: &Context, input: LocUpdateData) -> Result<(), Problem> {
        let entry = self.0.activity.request("location_update", subject!(input, supi, gpsi), &input);
        let outcome = self.0.location_update(input).await;
        entry.finish_without_content(&outcome);
        outcome
    }

    async fn location_update_subscribe(&self, cx: &Context, input: LocUpdateSubs) -> Result<(), Problem> {
        let entry = self.0.activity.request("location_update_subscribe", subject!(input, supi, gpsi), &input);
        let outcome = self.0.location_update_subscribe(cx, input).await;
        entry.finish_without_content(&outcome);
        outcome
    }

    async fn privacy_check_id_mapping(
        &self,
        _: &Context,
        input: PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Problem> {
        let entry = self.0.activity.request("privacy_check_id_mapping", None, &input);
        let outcome = self.0.privacy_check_id_mapping(input).await;
        entry.finish_with_response(&outcome);
        outcome
    }
}
