//! Keeps us registered with one NRF, and withdraws at the end.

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
use crate::nrf::link::{Link, backoff};
use crate::priority::PriorityClass;
use crate::response::BufferedResponse;
use crate::send::CallOptions;
use crate::{Error, ErrorKind, Gauge};

/// However long the timer, a restarted NRF is found out within this time.
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
const LONGEST_BACKOFF: Duration = Duration::from_secs(5);

/// How a registration stands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum RegistrationState {
    /// The first request has no outcome yet.
    Pending,
    /// The NRF has the profile, and has taken the last heartbeat.
    Registered,
    /// The last request failed. It is being tried again, for as long as it takes.
    Failing(Error),
    /// It has ended.
    Withdrawn,
}

/// What is read of the NRF's answer. The rest may be anything, such as only what has changed.
#[derive(Default)]
struct Terms {
    timer: Option<Duration>,
    /// free5GC says so here.
    demands_tokens: bool,
}

fn terms(answer: &BufferedResponse) -> Result<Option<Terms>, Invalid> {
    let profile: Value = serde_json::from_slice(&answer.body).unwrap_or_default();
    let timer = profile["heartBeatTimer"].as_u64().filter(|seconds| *seconds > 0).map(Duration::from_secs);
    Ok(Some(Terms { timer, demands_tokens: profile["customInfo"]["oauth2"] == true }))
}

pub(super) struct Beat {
    pub link: Arc<Link>,
    pub profile: watch::Receiver<NfProfile>,
    pub gauge: Option<Gauge>,
    /// Ours is the one at `index`.
    pub states: watch::Sender<Vec<RegistrationState>>,
    pub index: usize,
}

impl Beat {
    pub async fn run(mut self, stop: CancellationToken) {
        let mut may_be_known = false;
        stop.run_until_cancelled(self.keep_registered(&mut may_be_known)).await;
        if may_be_known || matches!(self.state(), RegistrationState::Pending) {
            self.deregister().await;
        }
        self.set_state(RegistrationState::Withdrawn);
    }

    /// An NRF that does not hear from us takes us out of service, which would do nothing for its load.
    fn options(&self) -> CallOptions<'_> {
        CallOptions { priority_class: Some(PriorityClass::Essential), ..self.link.options() }
    }

    fn state(&self) -> RegistrationState {
        self.states.borrow()[self.index].clone()
    }

    fn set_state(&self, state: RegistrationState) {
        self.states.send_modify(|states| states[self.index] = state);
    }

    async fn keep_registered(&mut self, may_be_known: &mut bool) -> Infallible {
        let mut failures = 0;
        loop {
            let outcome = match self.register().await {
                Ok(timer) => {
                    *may_be_known = true;
                    self.beat(timer, &mut failures).await
                }
                Err(error) => {
                    *may_be_known |= error.may_have_been_processed();
                    Err(error)
                }
            };
            // Whatever went wrong, sending the whole profile again is what can mend it.
            if let Err(error) = outcome {
                let asked = error.retry_after().unwrap_or_default().min(LONGEST_PAUSE);
                self.tell_of(error);
                tokio::time::sleep(backoff(failures, LONGEST_BACKOFF).max(asked)).await;
                failures = failures.saturating_add(1);
            }
        }
    }

    /// The same failure is logged once.
    fn tell_of(&self, error: Error) {
        if !matches!(self.state(), RegistrationState::Failing(last) if last.status() == error.status() && last.kind() == error.kind())
        {
            let title = error.problem().and_then(|it| it.title.as_deref());
            let detail = error.problem().and_then(|it| it.detail.as_deref());
            tracing::warn!(nrf = %self.link.root, %error, title, detail, "not registered: trying again");
        }
        self.set_state(RegistrationState::Failing(error));
    }

    fn load(&self) -> Option<NfProfileLoad> {
        let stated = self.profile.borrow().load?;
        Some(stated.max(NfProfileLoad::clamped(self.gauge.as_ref().map_or(0, Gauge::load).into())))
    }

    /// Gives the heartbeat timer.
    async fn register(&mut self) -> Result<Duration, Error> {
        let mut profile = self.profile.borrow_and_update().clone();
        profile.load = self.load();
        let link = &self.link;
        let first_stop = link.sender.scp().unwrap_or(&link.root).url();
        let profile = profile::complete(profile, first_stop).await.map_err(|error| {
            local_error(ErrorKind::Transport, format!("cannot tell which address to advertise: {error}"), false)
        })?;
        let id = RegisterNfInstanceParameters::new(profile.nf_instance_id.clone());
        let success = link
            .sender
            .request_with::<RegisterNfInstance, _>(link.roots(), &id, &profile, self.options(), terms)
            .await?;
        let terms = success.body.unwrap_or_default();
        if terms.demands_tokens {
            link.tokens.note_demand(true);
        }
        let proposed = profile.heart_beat_timer.map(|timer| Duration::from_secs(timer.get().unsigned_abs()));
        let timer = terms.timer.or(proposed).unwrap_or(LONGEST_PAUSE);
        tracing::info!(nrf = %link.root, instance = %profile.nf_instance_id, ?timer, "registered");
        self.set_state(RegistrationState::Registered);
        Ok(timer)
    }

    /// Beats until that fails, or the profile is changed.
    async fn beat(&mut self, mut timer: Duration, failures: &mut u32) -> Result<(), Error> {
        let mut last = Instant::now();
        loop {
            // Early enough for a beat that is lost to be made good in time.
            let pause = timer.min(2 * LONGEST_PAUSE).mul_f64(0.4 + fastrand::f64() / 10.0);
            tokio::select! {
                () = tokio::time::sleep_until(last + pause) => last = Instant::now(),
                Ok(()) = self.profile.changed() => return Ok(()),
            }
            timer = self.heartbeat(pause).await?.unwrap_or(timer);
            *failures = 0;
        }
    }

    /// Gives the new timer, if there is one.
    async fn heartbeat(&self, pause: Duration) -> Result<Option<Duration>, Error> {
        let profile = self.profile.borrow().clone();
        let replace = |path: &str, value: Value| PatchItem::new(PatchOperation::Replace, path).value(value);
        let mut patch = vec![replace("/nfStatus", json!(profile.nf_status))];
        patch.extend(self.load().map(|load| replace("/load", json!(load))));
        let link = &self.link;
        let id = UpdateNfInstanceParameters::new(profile.nf_instance_id);
        let timeout = link.sender.config().timeout.min(pause.max(Duration::from_secs(2)));
        let options = CallOptions { timeout: Some(timeout), ..self.options() };
        let success =
            link.sender.request_with::<UpdateNfInstance, _>(link.roots(), &id, &patch, options, terms).await?;
        Ok(success.body.and_then(|terms| terms.timer))
    }

    async fn deregister(&self) {
        let link = &self.link;
        let id = DeregisterNfInstanceParameters::new(self.profile.borrow().nf_instance_id.clone());
        match link.sender.request::<DeregisterNfInstance>(link.roots(), &id, &(), self.options()).await {
            Err(error) if error.status() != Some(StatusCode::NOT_FOUND) => {
                tracing::warn!(nrf = %link.root, %error, "could not deregister")
            }
            _ => tracing::info!(nrf = %link.root, "deregistered"),
        }
    }
}
