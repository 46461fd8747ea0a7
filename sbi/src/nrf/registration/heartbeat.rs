//! The task that keeps us registered with one NRF, and deregisters when it is stopped.
//!
//! # Model
//!
//! ```text
//!    ┌─────── the profile or the load has changed ────┐
//!    ▼                                                │
//! register (PUT) ── success ─▶ a heartbeat (PATCH) every 40% to 50% of the timer
//!    ▲     │                                          │
//!    │     └─ failure ─▶ backoff ◀────── failure ─────┘
//!    └──────────────────────┘
//!
//! stopped, at any point ─▶ deregister (DELETE) ─▶ Withdrawn
//! ```
//!
//! The task publishes its [`RegistrationState`] on a channel that it shares with the tasks for the other NRFs.
//!
//! # Load
//!
//! A heartbeat updates the load of the profile. Callers go by the load of the service, which a patch cannot update
//! everywhere: NRFs differ in which of the two lists of services they keep, Open5GS ignores patches, and OAI rejects one
//! that has a load. So the profile is registered again when the load has moved by `MIN_LOAD_CHANGE`.
//!
//! # Invariants
//!
//! - The task never gives up. Every failure leads to a new registration with the whole profile, which also repairs an
//!   NRF that has restarted and forgotten us.
//! - The backoff is reset by a successful heartbeat, not by a registration. So an NRF that accepts the profile and
//!   rejects every heartbeat is not flooded.
//! - Its requests are essential, so overload control never throttles them.
//! - When stopped, it deregisters if the NRF has accepted a registration or may have processed one, or if the first is
//!   still in flight.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use http::StatusCode;
use ngmlc_api::Invalid;
use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::nnrf_nfm::{DeregisterNfInstance, RegisterNfInstance, UpdateNfInstance};
use serde_json::{Value, json};
use tokio::sync::watch;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use super::profile;
use crate::error::local_error;
use crate::nrf::client::{NrfClient, backoff};
use crate::priority::PriorityClass;
use crate::response::BufferedResponse;
use crate::send::CallOptions;
use crate::{Error, ErrorKind, Gauge};

/// The longest time between heartbeats, whatever the NRF's timer, so that we soon notice an NRF that has restarted. It
/// also caps a `Retry-After`, and serves as the timer if neither side has named one.
const MAX_INTERVAL: Duration = Duration::from_secs(30);
const MAX_BACKOFF: Duration = Duration::from_secs(5);
/// The change of load, in percentage points, that is worth a new registration.
const MIN_LOAD_CHANGE: u32 = 10;

/// The state of a registration with an NRF.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum RegistrationState {
    /// The first request has no outcome yet.
    Pending,
    /// The NRF has the profile, and has accepted every heartbeat since.
    Registered,
    /// The last request failed. Registration is retried until it succeeds or is withdrawn.
    Failing(Error),
    /// The registration has ended for good.
    Withdrawn,
}

/// The members that we use of the NRF's response to a registration or a heartbeat. The rest is not validated, because
/// an NRF may return only what has changed, and not a whole profile.
#[derive(Default)]
struct ProfileResponse {
    timer: Option<Duration>,
    /// free5GC announces that it requires tokens in `customInfo.oauth2`.
    demands_tokens: bool,
}

fn read_response(response: &BufferedResponse) -> Result<Option<ProfileResponse>, Invalid> {
    let profile: Value = serde_json::from_slice(&response.body).unwrap_or_default();
    let timer = profile["heartBeatTimer"].as_u64().filter(|seconds| *seconds > 0).map(Duration::from_secs);
    Ok(Some(ProfileResponse { timer, demands_tokens: profile["customInfo"]["oauth2"] == true }))
}

/// Whether the NRF objects to what a patch says, as opposed to not knowing us or being unable to serve.
fn rejects_content(error: &Error) -> bool {
    error.status().is_some_and(|status| matches!(status.as_u16(), 400 | 403 | 409 | 422 | 501))
}

pub(super) struct Heartbeat {
    pub nrf: Arc<NrfClient>,
    pub profile: watch::Receiver<NfProfile>,
    pub gauge: Option<Gauge>,
    /// The state at each NRF. This task writes only the one at `index`.
    pub states: watch::Sender<Vec<RegistrationState>>,
    pub index: usize,
    /// Whether the NRF has rejected a heartbeat with a load, and accepted one without.
    pub omits_load: bool,
}

impl Heartbeat {
    pub async fn run(mut self, stop: CancellationToken) {
        let mut maybe_registered = false;
        stop.run_until_cancelled(self.keep_registered(&mut maybe_registered)).await;
        if maybe_registered || matches!(self.state(), RegistrationState::Pending) {
            self.deregister().await;
        }
        self.set_state(RegistrationState::Withdrawn);
    }

    /// Marks a request as essential. If heartbeats were throttled, the NRF would take us out of service, and its load
    /// would be no lower for it.
    fn options(&self) -> CallOptions<'_> {
        CallOptions { priority_class: Some(PriorityClass::Essential), ..self.nrf.options() }
    }

    fn state(&self) -> RegistrationState {
        self.states.borrow()[self.index].clone()
    }

    fn set_state(&self, state: RegistrationState) {
        self.states.send_modify(|states| states[self.index] = state);
    }

    /// Runs until it is cancelled. Sets `maybe_registered` once the NRF may have our profile.
    async fn keep_registered(&mut self, maybe_registered: &mut bool) -> Infallible {
        let mut failures = 0;
        loop {
            let load = self.load();
            let outcome = match self.register(load).await {
                Ok(timer) => {
                    *maybe_registered = true;
                    self.send_heartbeats(timer, load, &mut failures).await
                }
                Err(error) => {
                    *maybe_registered |= error.may_have_been_processed();
                    Err(error)
                }
            };
            // Whatever has failed, the remedy is to send the whole profile again.
            if let Err(error) = outcome {
                let retry_after = error.retry_after().unwrap_or_default().min(MAX_INTERVAL);
                self.report_failure(error);
                tokio::time::sleep(backoff(failures, MAX_BACKOFF).max(retry_after)).await;
                failures = failures.saturating_add(1);
            }
        }
    }

    /// Sets the state to `Failing`. Logs the error, unless the previous request failed with the same status and kind.
    fn report_failure(&self, error: Error) {
        let is_same_failure = match self.state() {
            RegistrationState::Failing(last) => last.status() == error.status() && last.kind() == error.kind(),
            _ => false,
        };
        if !is_same_failure {
            let title = error.problem().and_then(|it| it.title.as_deref());
            let detail = error.problem().and_then(|it| it.detail.as_deref());
            tracing::warn!(nrf = %self.nrf.root, %error, title, detail, "not registered: trying again");
        }
        self.set_state(RegistrationState::Failing(error));
    }

    /// The load to report: the higher of the profile's and the gauge's. `None` if the profile has no load, as with a
    /// consumer's.
    fn load(&self) -> Option<NfProfileLoad> {
        let stated = self.profile.borrow().load?;
        let measured = NfProfileLoad::clamped(self.gauge.as_ref().map_or(0, Gauge::load).into());
        Some(stated.max(measured))
    }

    /// Sends the whole profile. Returns the heartbeat timer: the NRF's, or else the one that we proposed.
    async fn register(&mut self, load: Option<NfProfileLoad>) -> Result<Duration, Error> {
        let mut profile = self.profile.borrow_and_update().clone();
        profile.load = load;
        let nrf = &self.nrf;
        let next_hop = nrf.sender.scp().unwrap_or(&nrf.root).url();
        let profile = profile::complete(profile, next_hop).await.map_err(|error| {
            local_error(ErrorKind::Transport, format!("cannot tell which address to advertise: {error}"), false)
        })?;
        let id = RegisterNfInstanceParameters::new(profile.nf_instance_id.clone());
        let success = nrf
            .sender
            .request_with::<RegisterNfInstance, _>(&nrf.producers(), &id, &profile, self.options(), read_response)
            .await?;
        let accepted = success.body.unwrap_or_default();
        if accepted.demands_tokens {
            nrf.tokens.set_demanded(true);
        }
        let proposed = profile.heart_beat_timer.map(|timer| Duration::from_secs(timer.get().unsigned_abs()));
        let timer = accepted.timer.or(proposed).unwrap_or(MAX_INTERVAL);
        tracing::info!(nrf = %nrf.root, instance = %profile.nf_instance_id, ?timer, "registered");
        self.set_state(RegistrationState::Registered);
        Ok(timer)
    }

    /// Sends heartbeats until one fails, or returns `Ok` when the profile must be registered again.
    async fn send_heartbeats(
        &mut self,
        mut timer: Duration,
        registered_load: Option<NfProfileLoad>,
        failures: &mut u32,
    ) -> Result<(), Error> {
        let mut last = Instant::now();
        loop {
            // At most half of the timer, so that there is time to recover from a lost heartbeat before the timer
            // expires.
            let interval = timer.min(2 * MAX_INTERVAL).mul_f64(0.4 + fastrand::f64() / 10.0);
            tokio::select! {
                () = tokio::time::sleep_until(last + interval) => last = Instant::now(),
                Ok(()) = self.profile.changed() => return Ok(()),
            }
            timer = self.send_heartbeat(interval).await?.unwrap_or(timer);
            *failures = 0;
            if let Some((before, now)) = registered_load.zip(self.load())
                && before.get().abs_diff(now.get()) >= MIN_LOAD_CHANGE
            {
                return Ok(());
            }
        }
    }

    /// Sends our status and load. Returns the new heartbeat timer, if the NRF has set one.
    async fn send_heartbeat(&mut self, interval: Duration) -> Result<Option<Duration>, Error> {
        let load = if self.omits_load { None } else { self.load() };
        let outcome = self.patch(load, interval).await;
        if load.is_none() || !outcome.as_ref().is_err_and(rejects_content) {
            return outcome;
        }
        let timer = self.patch(None, interval).await?;
        tracing::info!(nrf = %self.nrf.root, "the NRF rejects a heartbeat with a load: leaving the load out");
        self.omits_load = true;
        Ok(timer)
    }

    async fn patch(&self, load: Option<NfProfileLoad>, interval: Duration) -> Result<Option<Duration>, Error> {
        let profile = self.profile.borrow().clone();
        let replace = |path: &str, value: Value| PatchItem::new(PatchOperation::Replace, path).value(value);
        let mut patch = vec![replace("/nfStatus", json!(profile.nf_status))];
        if let Some(load) = load {
            patch.push(replace("/load", json!(load)));
        }
        let nrf = &self.nrf;
        let id = UpdateNfInstanceParameters::new(profile.nf_instance_id);
        let timeout = nrf.sender.config().timeout.min(interval.max(Duration::from_secs(2)));
        let options = CallOptions { timeout: Some(timeout), ..self.options() };
        let success = nrf
            .sender
            .request_with::<UpdateNfInstance, _>(&nrf.producers(), &id, &patch, options, read_response)
            .await?;
        Ok(success.body.and_then(|accepted| accepted.timer))
    }

    async fn deregister(&self) {
        let nrf = &self.nrf;
        let id = DeregisterNfInstanceParameters::new(self.profile.borrow().nf_instance_id.clone());
        match nrf.sender.request::<DeregisterNfInstance>(&nrf.producers(), &id, &(), self.options()).await {
            Err(error) if error.status() != Some(StatusCode::NOT_FOUND) => {
                tracing::warn!(nrf = %nrf.root, %error, "could not deregister")
            }
            _ => tracing::info!(nrf = %nrf.root, "deregistered"),
        }
    }
}
