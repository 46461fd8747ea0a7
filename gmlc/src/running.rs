//! [`RunningGmlc`]: starts, reloads and stops it all.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use ngmlc_server::nrf_types::{DefaultNotificationSubscription, NotificationType};
use ngmlc_server::types::{NfInstanceId, NfType};
use ngmlc_server::{
    Admin, AllowList, Authorization, Feature, Features, Limits, NfIdentity, Notifier, Registration, Server, SetupError,
    Tls,
};
use ngmlc_store::{Guarantee, Outbox, Records, Store};
use parking_lot::RwLock;
use tokio::sync::Semaphore;
use tokio_util::task::AbortOnDropHandle;

use crate::config::file::{self, is_on};
use crate::config::{Config, Settings};
use crate::procedures::upkeep;
use crate::service::{LOCATION_CALLBACK, Service, Setup};
use crate::state::State;

const MAX_STRAY_CANCELLATIONS: usize = 64;

/// A GMLC that is serving. Dropping it stops it at once, and [`shutdown`](Self::shutdown) does so in order.
#[must_use = "dropping it stops it"]
pub struct RunningGmlc {
    service: Arc<Service>,
    server: Server,
    admin: Option<Admin>,
    upkeep: AbortOnDropHandle<()>,
    identity: NfIdentity,
    tls: Tls,
    authorization: Option<Authorization>,
}

fn identity_of(settings: &Settings) -> Result<NfIdentity, SetupError> {
    let file = &settings.file;
    let random =
        || NfInstanceId::new(uuid::Uuid::new_v4().to_string()).map_err(|error| SetupError::new(error.to_string()));
    let identity = NfIdentity::new(NfType::Gmlc, file.server.instance_id.clone().map_or_else(random, Ok)?)
        .tls(settings.tls.clone());
    let identity = file.server.nf_set.iter().fold(identity, |it, set| it.nf_set(set.clone()));
    Ok(file.core.plmns.iter().fold(identity, |it, plmn| it.plmn(plmn.0.0.clone())))
}

fn authorization_of(settings: &Settings) -> Result<Option<Authorization>, SetupError> {
    let tokens = &settings.file.tokens;
    let configure = |it: Authorization| {
        it.bind_tokens(is_on(&tokens.bind_to_certificate)).accept_empty_issuer_and_audience(tokens.accept_empty_claims)
    };
    (!settings.token_keys.is_empty()).then(|| Authorization::new(&settings.token_keys).map(configure)).transpose()
}

fn registration_of(file: &file::File) -> Option<Registration> {
    let (first, more) = file.core.nrf.split_first().filter(|_| file.core.register != Some(false))?;
    let registration = more.iter().fold(Registration::new(first.as_str()), |it, nrf| it.also(nrf.as_str()));
    let registration = file.server.advertise.iter().fold(registration, |it, root| it.advertise(root.as_str()));
    let features = Features::from_iter([Feature::MultipleQos, Feature::RangingSl]);
    let registration = registration.scp(file.core.scp.as_ref().map(|scp| scp.as_str()));
    Some(registration.features(features).persistent_sessions(file.server.store.is_some()))
}

impl RunningGmlc {
    /// Connects to the store, if there is one, and listens. The UDM, the AMF and the NRF need not be up yet.
    pub async fn start(config: Config) -> Result<Self, SetupError> {
        let Config { settings, on_emergency } = config;
        let (identity, authorization, tls) =
            (identity_of(&settings)?, authorization_of(&settings)?, settings.tls.clone());
        let setup = Setup::new(settings, &identity)?;
        let file = &setup.settings.file;
        let advertised = file.server.callback_root.as_ref().or(file.server.advertise.as_ref());
        if advertised.is_none() && file.server.listen.ip().is_unspecified() {
            return Err(SetupError::new(
                "server.advertise is needed, since the core cannot send callbacks to an address that stands for all",
            ));
        }

        let networks = file.server.notify_networks.iter().map(|it| it.0.clone()).reduce(AllowList::and);
        let notifier = Notifier::builder(networks.ok_or_else(|| SetupError::new("server.notify_networks is empty"))?)
            .identity(&identity)
            .at_least_once(true);
        let notifier = file.core.discovery().into_iter().fold(notifier, |it, nrf| it.discover(nrf));
        let notifier = file.core.scp.iter().fold(notifier, |it, scp| it.scp(scp.as_str()));
        // A report's sender waits for the outcome, and must hear of a failure before its own request times out.
        let waiting = notifier.clone().timeout(file.server.timeout() * 4 / 5).build()?;
        let state = match &file.server.store {
            None => State::Memory(Default::default(), waiting.clone()),
            Some(url) => {
                let start = async {
                    Outbox::builder(&Store::connect(url.as_str()).await?, notifier, Guarantee::AtLeastOnce)
                        .start()
                        .await
                };
                let outbox = start.await.map_err(|error| SetupError::new(format!("server.store: {error:#}")))?;
                State::Stored(Records::new(&outbox), outbox)
            }
        };
        let service = Arc::new(Service {
            setup: RwLock::new(setup.clone()),
            state,
            notifier: waiting.clone(),
            instance_id: identity.instance_id().clone(),
            callback_root: Default::default(),
            on_emergency,
            wake_upkeep: Default::default(),
            entries: Default::default(),
            stray_cancellations: Arc::new(Semaphore::new(MAX_STRAY_CANCELLATIONS)),
            is_state_usable: Default::default(),
            is_stopping: Default::default(),
        });
        let probed = service.clone();
        let is_ready = move || probed.is_state_usable.load(Relaxed) && !probed.is_stopping.load(Relaxed);
        let admin = match file.server.admin {
            Some(address) => Some(Admin::start(address, is_ready).await?),
            None => None,
        };

        let mut builder =
            crate::handlers::server(&service).identity(&identity).bind(file.server.listen).notifier(waiting);
        builder = builder
            .limits(Limits::new().handler_timeout(file.server.timeout()))
            .allow_unauthorized(file.server.allow_unauthorized);
        builder = authorization.iter().fold(builder, |it, authorization| it.authorization(authorization.clone()));
        // Only replicas with a store can stand in for each other.
        if let Some(set) = file.server.nf_set.as_ref().filter(|_| file.server.store.is_some()) {
            let binding = format!("bl=nf-set; nfset={set}").parse();
            builder = builder.binding(binding.map_err(|error| SetupError::new(format!("server.nf_set: {error}")))?);
        }
        let server = registration_of(file)
            .into_iter()
            .fold(builder, |it, registration| it.register(registration))
            .start()
            .await?;
        service
            .callback_root
            .get_or_init(|| advertised.map_or_else(|| server.api_root(), |root| root.as_str().to_owned()));
        if let (Some(registration), Ok(uri)) = (server.registration(), service.callback_uri(LOCATION_CALLBACK)) {
            // This is where an AMF announces emergency calls.
            let default = DefaultNotificationSubscription::new(NotificationType::LocationNotification, uri);
            registration.change_profile(|profile| profile.default_notification_subscriptions = Some(vec![default]))?;
        }
        let upkeep = AbortOnDropHandle::new(tokio::spawn(upkeep::run(service.clone())));
        Ok(Self { service, server, admin, upkeep, identity, tls, authorization })
    }

    /// The apiRoot at which it listens.
    pub fn api_root(&self) -> String {
        self.server.api_root()
    }

    /// The address of the probes and the metrics, if they are served.
    pub fn admin_addr(&self) -> Option<SocketAddr> {
        self.admin.as_ref().map(Admin::local_addr)
    }

    /// Replaces the configuration for all that starts from now on. After an error, nothing has changed.
    pub fn reload(&self, config: Config) -> Result<(), SetupError> {
        let (old, new) = (self.service.setup.read().clone(), config.settings);
        let needs_restart = |file: &file::File| {
            let switches = [
                file.tls.certificate.is_some(),
                is_on(&file.tls.require_client_certificate),
                file.tokens.keys.is_empty(),
                is_on(&file.tokens.bind_to_certificate),
                file.tokens.accept_empty_claims,
            ];
            let core = &file.core;
            (file.server.clone(), switches, core.nrf.clone(), core.register, core.scp.clone(), core.plmns.clone())
        };
        if needs_restart(&old.settings.file) != needs_restart(&new.file) {
            return Err(SetupError::new(
                "a change in [server], of core.nrf, register, scp or plmns, or of a switch in [tls] or [tokens] takes a restart",
            ));
        }
        let setup = Setup::new(new, &self.identity)?;
        // The keys and the certificates were tried when the file was read.
        self.tls.replace(&setup.settings.tls)?;
        self.authorization.iter().try_for_each(|it| it.replace_keys(&setup.settings.token_keys))?;
        *self.service.setup.write() = setup;
        Ok(())
    }

    /// Finishes the open requests. Without a store, it then ends each session, and tells its caller and its AMF.
    pub async fn shutdown(self, grace: Duration) {
        let Self { service, server, upkeep, .. } = self;
        let deadline = Instant::now() + grace;
        service.is_stopping.store(true, Relaxed);
        upkeep.abort();
        let _ = upkeep.await;
        match &service.state {
            State::Memory(..) => drop(tokio::time::timeout(grace / 2, upkeep::end_all(&service)).await),
            State::Stored(_, outbox) => outbox.shutdown(grace / 2).await,
        }
        server.shutdown(deadline.saturating_duration_since(Instant::now())).await;
    }
}

impl fmt::Debug for RunningGmlc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RunningGmlc").field("api_root", &self.api_root()).finish_non_exhaustive()
    }
}
