//! The settings of a registration.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::Features;
use ngmlc_api::nrf::{NfProfile, NfProfileCapacity, NfProfileHeartBeatTimer, NfProfilePriority};

use super::handle::RegistrationHandle;
use super::profile;
use crate::nrf::client::{NrfEndpoint, endpoint_settings};
use crate::send::SenderConfig;
use crate::serve::PipelineConfig;
use crate::uri::ApiRoot;
use crate::{Gauge, Limits, Retry, SetupError};

/// The limit is low because the response, a profile, is parsed as untyped JSON, which takes many times its size in
/// memory.
const MAX_RESPONSE_BYTES: usize = 256 << 10;

type Change = Arc<dyn Fn(&mut NfProfile) + Send + Sync>;

/// The settings with which a server or a client registers with an NRF. Pass it to the builder's `register`, which also
/// accepts a plain apiRoot for the defaults.
///
/// The NF profile is derived from the settings of that server or client: its instance id, address, sets, PLMNs and
/// slices, and whether it requires tokens and operation scopes. If the NRF requires tokens for its own services, they
/// are fetched from it.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_sbi::Registration;
///
/// let registration = Registration::new("https://nrf-1.example.org")
///     .also("https://nrf-2.example.org")
///     .advertise("https://gmlc-1.example.org:8443")
///     .heartbeat(Duration::from_secs(20))
///     .priority(1)
///     .capacity(200)
///     .locality("east");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Registration {
    endpoint: NrfEndpoint,
    advertised: Option<String>,
    has_persistent_sessions: bool,
    changes: Vec<Change>,
}

endpoint_settings!(Registration);

impl Registration {
    /// With the NRF at this apiRoot.
    pub fn new(api_root: impl Into<String>) -> Self {
        Self {
            endpoint: NrfEndpoint::new(api_root.into()),
            advertised: None,
            has_persistent_sessions: false,
            changes: Vec::new(),
        }
    }

    /// Registers with this NRF too. Each NRF gets its own registration and heartbeats, so they need not share a
    /// database.
    pub fn also(mut self, api_root: impl Into<String>) -> Self {
        self.endpoint.api_roots.push(api_root.into());
        self
    }

    /// The apiRoot at which others reach us. The default is the address that a server listens on. If that is
    /// unspecified, and for a client, it is the address from which we reach the NRF.
    ///
    /// For a client with a binding, give the root of its receiver's callback URIs. A GMLC can then find it when another
    /// instance of the binding is gone.
    pub fn advertise(self, api_root: impl Into<String>) -> Self {
        Self { advertised: Some(api_root.into()), ..self }
    }

    /// The heartbeat timer to propose, in whole seconds and at least one. The NRF may set another. The default is 10 s.
    pub fn heartbeat(self, timer: Duration) -> Self {
        let seconds = NfProfileHeartBeatTimer::clamped(timer.as_secs().try_into().unwrap_or(i64::MAX));
        self.profile(move |profile| profile.heart_beat_timer = Some(seconds))
    }

    /// Our priority. Callers use the instances with the lowest number, as long as any of those can be reached.
    pub fn priority(self, priority: u16) -> Self {
        self.profile(move |profile| profile.priority = Some(NfProfilePriority::clamped(priority.into())))
    }

    /// Our share of the requests, relative to others of our priority.
    pub fn capacity(self, capacity: u16) -> Self {
        self.profile(move |profile| profile.capacity = Some(NfProfileCapacity::clamped(capacity.into())))
    }

    /// Our location, such as a data centre, as the operator names it.
    pub fn locality(self, locality: impl Into<String>) -> Self {
        let locality = locality.into();
        self.profile(move |profile| profile.locality = Some(locality.clone()))
    }

    /// The optional features that a GMLC serves. By default its profile does not say.
    pub fn features(self, features: Features) -> Self {
        self.profile(move |profile| {
            for service in profile.nf_services.iter_mut().flatten() {
                service.supported_features = Some(features.into());
            }
        })
    }

    /// Says that our sessions survive a restart, as they do in a shared store. The profile then has no `recoveryTime`,
    /// from which peers may conclude that every earlier session is lost. By default it has the time of our start.
    #[doc(alias = "recoveryTime")]
    pub fn persistent_sessions(self, persistent: bool) -> Self {
        Self { has_persistent_sessions: persistent, ..self }
    }

    /// Changes the profile in any other way. The service is in `nf_services`, and is sent in `nfServiceList` as well.
    pub fn profile(mut self, change: impl Fn(&mut NfProfile) + Send + Sync + 'static) -> Self {
        self.changes.push(Arc::new(change));
        self
    }

    fn advertised(&self) -> Result<Option<ApiRoot>, SetupError> {
        self.advertised.as_ref().map(|root| ApiRoot::for_setting("advertised apiRoot", root)).transpose()
    }

    /// Starts to register a GMLC. `address` is where it listens, if that is known.
    #[doc(hidden)]
    pub fn start_for_server(
        &self,
        server: &PipelineConfig,
        address: Option<SocketAddr>,
    ) -> Result<RegistrationHandle, SetupError> {
        let root = match (self.advertised()?, address) {
            (Some(advertised), _) => advertised,
            (None, Some(address)) => ApiRoot::for_setting("bound address", &server.origin(address))?,
            (None, None) => return Err(SetupError::new("the listener is yours, so say which apiRoot to advertise")),
        };
        let mut owner = SenderConfig::new(&server.identity.nf_type, Retry::attempts(1));
        owner.identity = server.identity.clone();
        owner.tls = server.tls.clone().or_else(|| server.identity_tls.clone()).unwrap_or_default();
        self.start(&owner, profile::of_gmlc(server, &root)?, server.gauge.clone())
    }

    #[doc(hidden)]
    pub fn start_for_client(&self, client: &SenderConfig) -> Result<RegistrationHandle, SetupError> {
        let root = self.advertised()?;
        let profile = match &client.binding {
            Some(binding) => profile::of_bound_consumer(&client.identity, root.as_ref(), binding)?,
            None => profile::of_consumer(&client.identity, root.as_ref())?,
        };
        self.start(client, profile, None)
    }

    fn start(
        &self,
        owner: &SenderConfig,
        mut profile: NfProfile,
        gauge: Option<Gauge>,
    ) -> Result<RegistrationHandle, SetupError> {
        let nrfs = self.endpoint.clients(
            &self.endpoint.config(owner),
            Limits::new().max_body_bytes(MAX_RESPONSE_BYTES),
            None,
        )?;
        if self.has_persistent_sessions {
            profile.recovery_time = None;
        }
        for change in &self.changes {
            change(&mut profile);
        }
        profile::check(&profile, &owner.identity.instance_id)?;
        // In the text of a UUID, the character at index 14 is its version.
        if profile.nf_instance_id.as_str().as_bytes().get(14) != Some(&b'4') {
            tracing::warn!("the instance id is no version 4 UUID, which an NRF may refuse");
        }
        RegistrationHandle::start(nrfs, profile, gauge)
    }
}

impl fmt::Debug for Registration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registration").field("nrfs", &self.endpoint.api_roots).finish_non_exhaustive()
    }
}
