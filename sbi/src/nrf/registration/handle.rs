//! A registration that is being kept up.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use ngmlc_api::nrf::NfProfile;
use parking_lot::Mutex;
use tokio::sync::watch;
use tokio_util::sync::CancellationToken;

use super::heartbeat::{Heartbeat, RegistrationState};
use super::profile;
use crate::nrf::client::{NrfClient, runtime};
use crate::nrf::tokens::Readiness;
use crate::{Gauge, SetupError};

/// How long a token request waits for the first registration.
const READINESS_TIMEOUT: Duration = Duration::from_secs(3);

/// A registration that is being kept up. Dropping it deregisters in the background; [`withdraw`](Self::withdraw) waits.
#[must_use = "dropping it deregisters"]
pub struct RegistrationHandle {
    /// Locked through a change, so that of two at once neither is lost.
    profile: Mutex<watch::Sender<NfProfile>>,
    /// One for each NRF.
    states: watch::Receiver<Vec<RegistrationState>>,
    stop: CancellationToken,
}

/// The best of the NRFs' states.
fn overall(states: &[RegistrationState]) -> RegistrationState {
    let order = |state: &&RegistrationState| match state {
        RegistrationState::Registered => 0,
        RegistrationState::Pending => 1,
        RegistrationState::Failing(_) => 2,
        RegistrationState::Withdrawn => 3,
    };
    states.iter().min_by_key(order).cloned().unwrap_or(RegistrationState::Withdrawn)
}

async fn wait(
    mut states: watch::Receiver<Vec<RegistrationState>>,
    is_awaited: fn(&RegistrationState) -> bool,
) -> RegistrationState {
    let awaited = states.wait_for(|states| is_awaited(&overall(states))).await;
    awaited.map_or(RegistrationState::Withdrawn, |states| overall(&states))
}

fn is_settled(state: &RegistrationState) -> bool {
    !matches!(state, RegistrationState::Pending)
}

impl RegistrationHandle {
    pub(super) fn start(
        nrfs: Vec<Arc<NrfClient>>,
        profile: NfProfile,
        gauge: Option<Gauge>,
    ) -> Result<Self, SetupError> {
        let runtime = runtime("registering")?;
        let profile = watch::Sender::new(profile);
        let states = watch::Sender::new(vec![RegistrationState::Pending; nrfs.len()]);
        let stop = CancellationToken::new();
        for (index, nrf) in nrfs.into_iter().enumerate() {
            let heartbeat =
                Heartbeat { nrf, profile: profile.subscribe(), gauge: gauge.clone(), states: states.clone(), index };
            runtime.spawn(heartbeat.run(stop.clone()));
        }
        Ok(Self { profile: Mutex::new(profile), states: states.subscribe(), stop })
    }

    /// How it stands. With several NRFs, it is registered while any of them has it.
    pub fn state(&self) -> RegistrationState {
        overall(&self.states.borrow())
    }

    /// Waits for the outcome of the first request, and then gives the [`state`](Self::state).
    pub async fn settled(&self) -> RegistrationState {
        wait(self.states.clone(), is_settled).await
    }

    /// Changes the profile, and sends it again. One that would be invalid is refused, and the old one stays.
    pub fn change_profile(&self, change: impl FnOnce(&mut NfProfile)) -> Result<(), SetupError> {
        let sender = self.profile.lock();
        let mut changed = sender.borrow().clone();
        let id = changed.nf_instance_id.clone();
        change(&mut changed);
        profile::check(&changed, &id)?;
        sender.send_replace(changed);
        Ok(())
    }

    /// Deregisters for good, and waits for each NRF's answer or the timeout.
    pub async fn withdraw(&self) {
        self.stop.cancel();
        wait(self.states.clone(), |state| matches!(state, RegistrationState::Withdrawn)).await;
    }

    #[doc(hidden)]
    pub fn readiness(&self) -> Readiness {
        let settled = wait(self.states.clone(), is_settled);
        let ready = async move {
            // After the timeout, the token request goes ahead all the same.
            let _ = tokio::time::timeout(READINESS_TIMEOUT, settled).await;
        };
        ready.boxed().shared()
    }
}

impl Drop for RegistrationHandle {
    fn drop(&mut self) {
        self.stop.cancel();
    }
}

impl fmt::Debug for RegistrationHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RegistrationHandle").field("state", &self.state()).finish_non_exhaustive()
    }
}
