//! The five operations.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_api::plumbing::{self, Operation};
use ngmlc_api::types::*;
use ngmlc_api::{Feature, Features};
use ngmlc_sbi::Error;
use ngmlc_sbi::headers::{MessagePriority, SbiHeader};
use ngmlc_sbi::plumbing::{CallOptions, CallState, Credentials, Peers, PriorityClass, Requirements, Sender, Tokens};

use super::gmlcs::{Delegation, Gmlcs};
use super::serving_gmlc::ServingGmlcCache;

/// Calls a GMLC over HTTP/2. Clones are cheap, and share connections and tokens.
///
/// Every request is validated before it is sent, and every response after it is received. By default a call has 30
/// seconds, and three tries.
#[derive(Clone)]
pub struct Client {
    pub(crate) resources: Arc<ClientResources>,
    overrides: Option<Arc<Overrides>>,
}

pub(crate) struct ClientResources {
    pub sender: Sender,
    pub gmlcs: Gmlcs,
    pub serving_gmlcs: ServingGmlcCache,
    pub tokens: Option<Tokens>,
    pub operation_scopes: bool,
    #[cfg(feature = "nrf")]
    pub registration: Option<ngmlc_sbi::RegistrationHandle>,
}

/// What a call depends on beside its message.
#[derive(Default)]
pub(crate) struct CallContext<'a> {
    pub priority: Option<MessagePriority>,
    pub requirements: Requirements,
    /// Whether it opens a session or a subscription.
    pub has_callback: bool,
    pub call_state: Option<&'a CallState>,
}

#[derive(Clone, Default)]
struct Overrides {
    priority: Option<MessagePriority>,
    timeout: Option<Duration>,
    headers: HeaderMap,
}

impl Client {
    pub(crate) fn new(resources: ClientResources) -> Self {
        Self { resources: Arc::new(resources), overrides: None }
    }

    fn with_overrides(&self, change: impl FnOnce(&mut Overrides)) -> Self {
        let mut client = self.clone();
        change(Arc::make_mut(client.overrides.get_or_insert_default()));
        client
    }

    /// A clone whose calls have this message priority. Without it, a location request's follows from its
    /// `externalClientType` and `priority`.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        self.with_overrides(|overrides| overrides.priority = Some(priority))
    }

    /// A clone whose calls have this deadline.
    #[must_use]
    pub fn with_timeout(&self, timeout: Duration) -> Self {
        self.with_overrides(|overrides| overrides.timeout = Some(timeout))
    }

    /// A clone whose calls have one more header, such as an SCP's discovery parameter. `Authorization` is not sent:
    /// give a [token source](crate::ClientBuilder::token_source).
    #[must_use]
    pub fn with_header(&self, name: HeaderName, value: HeaderValue) -> Self {
        self.with_overrides(|overrides| _ = overrides.headers.append(name, value))
    }

    /// Asks where a UE is (clause 5.2.2.2).
    ///
    /// For a deferred request or a group, the answer only acknowledges, and reports follow. [`deferred`](Self::deferred)
    /// gives you those as a stream.
    pub async fn provide_location(&self, request: &InputData) -> Result<LocationDataExt, Error> {
        self.locate(request, None).await
    }

    /// Ends a deferred session (clause 5.2.2.4). [`CancelLocData::for_session`] makes the request.
    ///
    /// That does not say which GMLC holds the session, so each is asked until one knows it. The cause is
    /// `LOCATION_SESSION_UNKNOWN` only if all have said so. [`cancel_session`](Self::cancel_session) asks only the holder.
    pub async fn cancel_location(&self, request: &CancelLocData) -> Result<(), Error> {
        let requirements = Requirements { seeks_session: true, ..Requirements::default() };
        self.call::<plumbing::CancelLocation>(request, CallContext { requirements, ..CallContext::default() }).await
    }

    /// Hands the GMLC a location that the UE asked to have passed on (clause 5.2.2.3).
    pub async fn location_update(&self, request: &LocUpdateData) -> Result<(), Error> {
        self.call::<plumbing::LocationUpdate>(request, CallContext::default()).await
    }

    /// Subscribes a URI to a UE's location updates (clause 5.2.2.7). [`subscribe`](Self::subscribe) gives you those as
    /// a stream.
    pub async fn location_update_subscribe(&self, request: &LocUpdateSubs) -> Result<(), Error> {
        self.call::<plumbing::LocationUpdateSubscribe>(
            request,
            CallContext { has_callback: true, ..CallContext::default() },
        )
        .await
    }

    /// Maps between GPSIs and application layer ids, for the UEs that allow ranging (clause 5.2.2.8).
    pub async fn privacy_check_id_mapping(
        &self,
        request: &PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Error> {
        let requirements =
            Requirements { features: Features::from_iter([Feature::RangingSl]), ..Requirements::default() };
        self.call::<plumbing::PrivacyCheckIdMapping>(request, CallContext { requirements, ..CallContext::default() })
            .await
    }

    pub(crate) fn locate(
        &self,
        request: &InputData,
        call_state: Option<&CallState>,
    ) -> impl Future<Output = Result<LocationDataExt, Error>> {
        let priority = match (&request.external_client_type, &request.priority) {
            (ExternalClientType::EmergencyServices, _) => Some(MessagePriority::EMERGENCY),
            (_, Some(LcsPriority::HighestPriority)) => Some(MessagePriority::HIGH),
            _ => None,
        };
        let requirements = Requirements {
            client_type: Some(request.external_client_type.clone()),
            features: Features::needed_by(request),
            seeks_session: false,
        };
        let has_callback = request.opens_session();
        self.call::<plumbing::ProvideLocation>(
            request,
            CallContext { priority, requirements, has_callback, call_state },
        )
    }

    pub(crate) fn instance_id(&self) -> &NfInstanceId {
        &self.resources.sender.config().identity.instance_id
    }

    /// The sender, and the token source, also for the conformance checker's deliberately wrong requests.
    #[doc(hidden)]
    pub fn plumbing(&self, scope: Option<&'static str>) -> (&Sender, CallOptions<'_>) {
        let resources = &*self.resources;
        let overrides = self.overrides.as_deref();
        let options = CallOptions {
            priority: overrides.and_then(|it| it.priority).unwrap_or_default(),
            timeout: overrides.and_then(|it| it.timeout),
            headers: overrides.map(|it| &it.headers),
            credentials: resources
                .tokens
                .as_ref()
                .map(|tokens| Credentials { tokens, scope: scope.filter(|_| resources.operation_scopes) }),
            ..CallOptions::default()
        };
        (&resources.sender, options)
    }

    /// The options of a call of `O`.
    pub(crate) fn options<'a, O: Operation>(&'a self, context: &CallContext<'a>) -> CallOptions<'a> {
        let seeks_session = context.requirements.seeks_session;
        CallOptions {
            priority: self.overrides.as_ref().and_then(|it| it.priority).or(context.priority).unwrap_or_default(),
            // A cancellation takes load off a GMLC.
            priority_class: seeks_session.then_some(PriorityClass::Essential),
            seeks_session,
            needs_confirmation: seeks_session,
            opens_nothing: !context.has_callback,
            call_state: context.call_state,
            ..self.plumbing(O::INFO.scope).1
        }
    }

    /// The caller's headers, with those for an SCP that finds GMLCs. `instance` is the only one that will do.
    pub(crate) fn headers<O: Operation>(&self, requirements: &Requirements, instance: Option<&str>) -> HeaderMap {
        let ClientResources { sender, gmlcs, tokens, .. } = &*self.resources;
        let mut headers = self.overrides.as_ref().map(|it| it.headers.clone()).unwrap_or_default();
        if gmlcs.delegate.is_some() {
            let identity = &sender.config().identity;
            Delegation { identity, operation: O::INFO, requirements, instance, has_token: tokens.is_some() }
                .write(&mut headers);
        }
        headers
    }

    async fn call<O: Operation>(&self, request: &O::Request, context: CallContext<'_>) -> Result<O::Response, Error> {
        let ClientResources { sender, gmlcs, .. } = &*self.resources;
        let mut headers = self.headers::<O>(&context.requirements, None);
        if let Some(binding) = sender.config().binding.as_ref().filter(|_| context.has_callback) {
            binding.write(&mut headers);
        }
        let mut options = self.options::<O>(&context);
        options.headers = Some(&headers).filter(|headers| !headers.is_empty());
        options.preference = Some(&gmlcs.preference);
        let peers = Peers::Given(gmlcs.configured(O::INFO.path));
        #[cfg(feature = "nrf")]
        let lookup = gmlcs
            .discovery_cache
            .as_ref()
            .map(|discovery_cache| discovery_cache.lookup(O::INFO.path, context.requirements));
        #[cfg(feature = "nrf")]
        let peers = lookup.as_ref().map_or(peers, |lookup| Peers::Listed(lookup));
        sender.call::<O>(peers, request, options).await
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let roots: Vec<_> = self.resources.gmlcs.roots.iter().map(ToString::to_string).collect();
        f.debug_struct("Client").field("roots", &roots).finish_non_exhaustive()
    }
}
