//! [`RunningGmlc`]: starts, reloads and stops it all.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use ngmlc_server::nrf_types::{DefaultNotificationSubscription, NotificationType};
use ngmlc_server::types::{NfInstanceId, NfType};
use ngmlc_server::{
    Admin, AllowList, Authorization, Feature, Features, Limits, NfIdentity, Notifier, NotifierBuilder, Registration,
    Server, SetupError, Tls,
};
use ngmlc_store::{Guarantee, Outbox, Records, Store};
use parking_lot::RwLock;
use tokio::sync::Semaphore;
use tokio_util::task::AbortOnDropHandle;

use crate::config::file;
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
    let identity =
        NfIdentity::new(NfType::Gmlc, settings.instance_id.clone().map_or_else(random, Ok)?).tls(settings.tls.clone());
    let identity = file.server.nf_set.iter().fold(identity, |it, set| it.nf_set(set.clone()));
    Ok(file.core.plmns.iter().fold(identity, |it, plmn| it.plmn(plmn.0.0.clone())))
}

fn authorization_of(settings: &Settings) -> Result<Option<Authorization>, SetupError> {
    let tokens = &settings.file.tokens;
    let configure = |it: Authorization| {
        it.bind_tokens(tokens.bind_to_certificate).accept_empty_issuer_and_audience(tokens.accept_empty_claims)
    };
    (!settings.token_keys.is_empty()).then(|| Authorization::new(&settings.token_keys).map(configure)).transpose()
}

fn registration_of(file: &file::File) -> Option<Registration> {
    let (first, more) = file.core.nrf.split_first().filter(|_| file.core.registers())?;
    let registration = more.iter().fold(Registration::new(first.as_str()), |it, nrf| it.also(nrf.as_str()));
    let registration = file.server.advertise.iter().fold(registration, |it, root| it.advertise(root.as_str()));
    let features = Features::from_iter([Feature::MultipleQos, Feature::RangingSl]);
    let registration = registration.scp(file.core.scp.as_ref().map(|scp| scp.as_str()));
    Some(registration.features(features).persistent_sessions(file.server.store.is_some()))
}

/// Reading a large cell table takes a while, during which requests must go on.
async fn settings_of(config: &Config) -> Result<Settings, SetupError> {
    let config = config.clone();
    let loaded = tokio::task::spawn_blocking(move || config.load()).await;
    loaded.map_err(|error| SetupError::new(error.to_string()))?.map_err(|error| SetupError::new(error.to_string()))
}

fn notifier_of(file: &file::File, identity: &NfIdentity) -> NotifierBuilder {
    let networks = file.server.notify_networks.iter().map(|it| it.0.clone()).reduce(AllowList::and);
    let builder =
        Notifier::builder(networks.unwrap_or_else(AllowList::loopback)).identity(identity).at_least_once(true);
    // The members of a group share one queue.
    let builder = builder.max_per_session(16_384);
    let builder = file.core.discovery().into_iter().fold(builder, |it, nrf| it.discover(nrf));
    file.core.scp.iter().fold(builder, |it, scp| it.scp(scp.as_str()))
}

async fn stored_state(url: &str, notifier: NotifierBuilder) -> Result<State, ngmlc_store::Error> {
    let outbox = Outbox::builder(&Store::connect(url).await?, notifier, Guarantee::AtLeastOnce).start().await?;
    Ok(State::Stored(Records::new(&outbox), outbox))
}

fn warn_of_defaults(server: &file::Server) {
    for (key, networks) in [("core_networks", &server.core_networks), ("notify_networks", &server.notify_networks)] {
        if !server.is_on_loopback() && *networks == file::loopback() {
            tracing::warn!("server.{key} has only loopback, so sessions will work only with peers on this host");
        }
    }
}

impl RunningGmlc {
    /// [Checks](Config::check) the configuration, connects to the store if there is one, and listens. The UDM, the AMF and
    /// the NRF need not be up yet.
    pub async fn start(config: Config) -> Result<Self, SetupError> {
        let settings = settings_of(&config).await?;
        let (identity, authorization, tls) =
            (identity_of(&settings)?, authorization_of(&settings)?, settings.tls.clone());
        let setup = Setup::new(settings, &identity)?;
        let file = &setup.settings.file;
        let blame = |key: &str, why: String| SetupError::new(config.error(key, why).to_string());
        warn_of_defaults(&file.server);

        // A report's sender waits for the outcome, and must hear of a failure before its own request times out.
        let notifier = notifier_of(file, &identity).timeout(file.server.timeout() * 4 / 5).build()?;
        let state = match &file.server.store {
            None => State::in_memory(notifier.clone()),
            Some(url) => {
                let state = stored_state(url, notifier_of(file, &identity)).await;
                state.map_err(|error| blame("server.store", format!("{error:#}")))?
            }
        };
        let service = Arc::new(Service {
            setup: RwLock::new(setup.clone()),
            state,
            notifier: notifier.clone(),
            instance_id: identity.instance_id().clone(),
            callback_root: Default::default(),
            on_emergency: config.on_emergency.clone(),
            wake_upkeep: Default::default(),
            entries: Default::default(),
            stray_cancellations: Arc::new(Semaphore::new(MAX_STRAY_CANCELLATIONS)),
            missed_changes: Default::default(),
            openings: Default::default(),
            last_warning: Default::default(),
        });
        // Readiness does not depend on the store. All replicas share that, and immediate requests work without it.
        let probed = service.clone();
        let is_ready = move || probed.callback_root.get().is_some() && !probed.is_stopping();
        let admin = match file.server.admin {
            Some(address) => {
                Some(Admin::start(address, is_ready).await.map_err(|it| blame("server.admin", it.to_string()))?)
            }
            None => None,
        };

        let mut builder =
            crate::handlers::server(&service).identity(&identity).bind(file.server.listen).notifier(notifier);
        builder = builder.limits(Limits::new().handler_timeout(file.server.timeout()));
        builder = builder.allow_unauthorized(file.server.allow_unauthorized);
        builder = authorization.iter().fold(builder, |it, authorization| it.authorization(authorization.clone()));
        // Only replicas with a store can stand in for each other.
        let binding = file.server.binding().filter(|_| file.server.store.is_some());
        builder = binding.into_iter().fold(builder, |it, binding| it.binding(binding));
        let server =
            registration_of(file).into_iter().fold(builder, |it, settings| it.register(settings)).start().await?;

        let advertised = file.server.callback_root.as_ref().or(file.server.advertise.as_ref());
        service
            .callback_root
            .get_or_init(|| advertised.map_or_else(|| server.api_root(), |root| root.as_str().to_owned()));
        if let (Some(registration), Ok(uri)) = (server.registration(), service.callback_uri(LOCATION_CALLBACK)) {
            // This is where an AMF announces emergency calls. With port 0, it was not known before we listened.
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

    /// Replaces the configuration for all that starts from now on. [The template](Config::TEMPLATE) says which keys take a
    /// restart instead. After an error, nothing has changed.
    pub async fn reload(&self, config: Config) -> Result<(), SetupError> {
        let new = settings_of(&config).await?;
        if let Some(key) = self.service.setup.read().settings.file.change_that_needs_restart(&new.file) {
            return Err(SetupError::new(config.error(key, "has changed in a way that takes a restart").to_string()));
        }
        let setup = Setup::new(new, &self.identity)?;
        // The keys and the certificates were tried when the file was read.
        self.tls.replace(&setup.settings.tls)?;
        self.authorization.iter().try_for_each(|it| it.replace_keys(&setup.settings.token_keys))?;
        *self.service.setup.write() = setup;
        Ok(())
    }

    /// Opens no more sessions, and finishes the open requests within `grace`. Without a store, it ends each session, and tells
    /// its caller and its AMF.
    pub async fn shutdown(self, grace: Duration) {
        let Self { service, server, upkeep, .. } = self;
        let deadline = Instant::now() + grace;
        service.openings.close();
        let _ = tokio::time::timeout(grace / 4, service.openings.wait()).await;
        upkeep.abort();
        let _ = upkeep.await;
        match &service.state {
            State::Memory { .. } => drop(tokio::time::timeout(grace / 3, upkeep::end_all(&service)).await),
            State::Stored(_, outbox) => outbox.shutdown(grace / 3).await,
        }
        server.shutdown(deadline.saturating_duration_since(Instant::now())).await;
    }
}

impl fmt::Debug for RunningGmlc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RunningGmlc").field("api_root", &self.api_root()).finish_non_exhaustive()
    }
}
