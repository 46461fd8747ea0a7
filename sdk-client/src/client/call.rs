//! The `Client` type, and what all its calls have in common. Its public methods are in `methods`.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use http::HeaderMap;
use ngmlc_api::Features;
use ngmlc_api::plumbing::{CancelLocation, Operation, ProvideLocation};
use ngmlc_api::types::*;
use ngmlc_sbi::Error;
use ngmlc_sbi::headers::{Binding, MessagePriority, SbiHeader, new_idempotency_key, set_idempotency_key};
use ngmlc_sbi::plumbing::{CallOptions, CallState, Credentials, Peers, PriorityClass, Requirements, Sender, Tokens};

use super::gmlcs::{Delegation, Gmlcs};
use super::serving_gmlc::{ServingGmlc, ServingGmlcCache};

/// Calls a GMLC over HTTP/2: the five operations of Ngmlc_Location, and the sessions and subscriptions that they open.
///
/// Build one client and clone it: clones are cheap, and share connections and tokens. Every request is validated before
/// it is sent, and every response after it is received. By default a call has 30 seconds and three attempts.
///
/// ```
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Cause, Client};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let sandbox = ngmlc_sandbox::Sandbox::start().await?; // A simulated GMLC.
/// let gmlc = Client::builder(sandbox.api_root()).build()?;
///
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
/// match gmlc.provide_location(&request).await {
///     Ok(response) => println!("{:?}", response.location_estimate),
///     Err(error) if error.cause() == Some(Cause::PositioningDenied) => println!("the UE does not allow it"),
///     Err(error) => return Err(error.into()),
/// }
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Client {
    pub(crate) resources: Arc<ClientResources>,
    overrides: Option<Arc<Overrides>>,
}

/// What all clones of a client share.
pub(crate) struct ClientResources {
    pub sender: Sender,
    pub gmlcs: Gmlcs,
    pub serving_gmlcs: ServingGmlcCache,
    pub tokens: Option<Tokens>,
    pub operation_scopes: bool,
    #[cfg(feature = "nrf")]
    pub registration: Option<ngmlc_sbi::RegistrationHandle>,
}

/// What a call depends on besides its message.
#[derive(Default)]
pub(crate) struct CallContext<'a> {
    pub priority: Option<MessagePriority>,
    pub requirements: Requirements,
    /// Whether the request carries a callback URI, and so opens a session or a subscription.
    pub has_callback: bool,
    /// Where the sender records the call's progress, if the caller needs to know it.
    pub call_state: Option<&'a CallState>,
}

/// What `with_priority`, `with_timeout` and `with_header` have set on one clone.
#[derive(Clone, Default)]
pub(super) struct Overrides {
    pub priority: Option<MessagePriority>,
    pub timeout: Option<Duration>,
    pub headers: HeaderMap,
}

impl Client {
    pub(crate) fn new(resources: ClientResources) -> Self {
        Self { resources: Arc::new(resources), overrides: None }
    }

    pub(super) fn with_overrides(&self, change: impl FnOnce(&mut Overrides)) -> Self {
        let mut client = self.clone();
        change(Arc::make_mut(client.overrides.get_or_insert_default()));
        client
    }

    /// Sends ProvideLocation, with the message priority and the GMLC requirements that follow from the request.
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
            supi: request.supi.clone(),
            gpsi: request.gpsi.clone(),
            ..Requirements::default()
        };
        let has_callback = request.opens_session();
        self.call::<ProvideLocation>(request, CallContext { priority, requirements, has_callback, call_state })
    }

    pub(crate) fn instance_id(&self) -> &NfInstanceId {
        &self.resources.sender.config().identity.instance_id
    }

    /// The GMLC to which a location request was last sent.
    pub(crate) fn serving_gmlc(&self, call_state: &CallState) -> Option<ServingGmlc> {
        let ClientResources { sender, gmlcs, .. } = &*self.resources;
        ServingGmlc::of::<ProvideLocation>(call_state, &gmlcs.roots, sender.scp().is_some())
    }

    /// Records the load, overload and binding headers of a notification from a session's GMLC. If the binding has
    /// changed, returns the GMLC with its new binding.
    pub(crate) fn record_notification(&self, gmlc: &ServingGmlc, headers: &HeaderMap) -> Option<Arc<ServingGmlc>> {
        if let Some(target) = gmlc.target(CancelLocation::INFO.path) {
            self.resources.sender.record_headers(&target.unverified(), headers);
        }
        let binding = Binding::of_producer(headers)?;
        if gmlc.binding.as_ref() == Some(&binding) {
            return None;
        }
        Some(self.resources.serving_gmlcs.intern(gmlc.rebound(binding, self.resources.gmlcs.can_find_instances())))
    }

    /// The options that do not depend on the request: the overrides, and the token source. `scope` is the operation's
    /// own OAuth scope.
    pub(super) fn base_options(&self, scope: Option<&'static str>) -> CallOptions<'_> {
        let overrides = self.overrides.as_deref();
        let scope = if self.resources.operation_scopes { scope } else { None };
        CallOptions {
            priority: overrides.and_then(|it| it.priority).unwrap_or_default(),
            timeout: overrides.and_then(|it| it.timeout),
            headers: overrides.map(|it| &it.headers),
            credentials: self.resources.tokens.as_ref().map(|tokens| Credentials { tokens, scope }),
            ..CallOptions::default()
        }
    }

    /// The options of a call of `O`.
    pub(crate) fn options<'a, O: Operation>(&'a self, context: &CallContext<'a>) -> CallOptions<'a> {
        let is_cancellation = context.requirements.seeks_session;
        CallOptions {
            priority: self.overrides.as_ref().and_then(|it| it.priority).or(context.priority).unwrap_or_default(),
            // A cancellation takes load off a GMLC, so overload control treats it as essential.
            priority_class: is_cancellation.then_some(PriorityClass::Essential),
            seeks_session: is_cancellation,
            needs_confirmation: is_cancellation,
            opens_no_session: !context.has_callback,
            call_state: context.call_state,
            ..self.base_options(O::INFO.scope)
        }
    }

    /// The caller's extra headers, plus those for delegated discovery if the client uses that. With `instance`, the SCP
    /// must choose that NF instance.
    pub(crate) fn headers<O: Operation>(&self, requirements: &Requirements, instance: Option<&str>) -> HeaderMap {
        let ClientResources { sender, gmlcs, .. } = &*self.resources;
        let mut headers = self.overrides.as_ref().map(|it| it.headers.clone()).unwrap_or_default();
        if gmlcs.delegate.is_some() {
            let identity = &sender.config().identity;
            Delegation { identity, operation: O::INFO, requirements, instance }.write(&mut headers);
        }
        headers
    }

    /// Sends a request to any suitable GMLC: a discovered one if the client uses an NRF, or else a configured one.
    pub(super) async fn call<O: Operation>(
        &self,
        request: &O::Request,
        context: CallContext<'_>,
    ) -> Result<O::Response, Error> {
        let ClientResources { sender, gmlcs, .. } = &*self.resources;
        let mut headers = self.headers::<O>(&context.requirements, None);
        if context.has_callback {
            set_idempotency_key(&mut headers, new_idempotency_key());
            if let Some(binding) = &sender.config().binding {
                binding.write(&mut headers);
            }
        }
        let mut options = self.options::<O>(&context);
        options.headers = if headers.is_empty() { None } else { Some(&headers) };
        options.preference = Some(&gmlcs.preference);
        let peers = Peers::Fixed(gmlcs.configured(O::INFO.path));
        #[cfg(feature = "nrf")]
        let lookup = gmlcs.discovery_cache.as_ref().map(|cache| cache.lookup(O::INFO.path, context.requirements));
        #[cfg(feature = "nrf")]
        let peers = lookup.as_ref().map_or(peers, |lookup| Peers::Discovered(lookup));
        sender.call::<O>(peers, request, options).await
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let roots: Vec<_> = self.resources.gmlcs.roots.iter().map(ToString::to_string).collect();
        f.debug_struct("Client").field("roots", &roots).finish_non_exhaustive()
    }
}
