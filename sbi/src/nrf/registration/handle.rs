//! The handle that starts, observes and stops the heartbeat tasks of a registration.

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

/// A running registration with one or more NRFs. Use it to read the state, change the profile or deregister.
///
/// Dropping it deregisters in the background. [`withdraw`](Self::withdraw) also waits until that is done.
#[must_use = "dropping it deregisters"]
pub struct RegistrationHandle {
    /// The lock is held during a change, so that neither of two concurrent changes is lost.
    profile: Mutex<watch::Sender<NfProfile>>,
    /// One for each NRF.
    states: watch::Receiver<Vec<RegistrationState>>,
    stop: CancellationToken,
}

/// The state of the registration as a whole, which is the best of its states at the NRFs.
fn overall(states: &[RegistrationState]) -> RegistrationState {
    let order = |state: &&RegistrationState| match state {
        RegistrationState::Registered => 0,
        RegistrationState::Pending => 1,
        RegistrationState::Failing(_) => 2,
        RegistrationState::Withdrawn => 3,
    };
    states.iter().min_by_key(order).cloned().unwrap_or(RegistrationState::Withdrawn)
}

/// Waits until the overall state satisfies `is_awaited`, and returns it. Returns `Withdrawn` if all tasks end first.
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
            let heartbeat = Heartbeat {
                nrf,
                profile: profile.subscribe(),
                gauge: gauge.clone(),
                states: states.clone(),
                index,
                omits_load: false,
            };
            runtime.spawn(heartbeat.run(stop.clone()));
        }
        Ok(Self { profile: Mutex::new(profile), states: states.subscribe(), stop })
    }

    /// The current state. With several NRFs, it is `Registered` while any of them has the profile.
    pub fn state(&self) -> RegistrationState {
        overall(&self.states.borrow())
    }

    /// Waits for the outcome of the first request, and then gives the [`state`](Self::state).
    pub async fn settled(&self) -> RegistrationState {
        wait(self.states.clone(), is_settled).await
    }

    /// Changes the profile, and registers it again. If the result is invalid, this fails and the old profile stays.
    pub fn change_profile(&self, change: impl FnOnce(&mut NfProfile)) -> Result<(), SetupError> {
        let sender = self.profile.lock();
        let mut changed = sender.borrow().clone();
        let id = changed.nf_instance_id.clone();
        change(&mut changed);
        profile::check(&changed, &id)?;
        sender.send_replace(changed);
        Ok(())
    }

    /// Deregisters for good, and waits until each NRF has responded or timed out.
    #[doc(alias("deregister"))]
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
