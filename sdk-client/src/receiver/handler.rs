//! Listens for notifications, and passes each to a handler. The streaming `Receiver` is built on one such handler.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use http::{Request, Response};
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify, Operation};
use ngmlc_api::types::{EventNotifyDataExt, LocUpdateNotification};
use ngmlc_sbi::headers::{ControlScope, SbiHeader};
use ngmlc_sbi::plumbing::{ApiRoot, ConnectionInfo, Handler, Incoming, Listener, Outgoing, Pipeline, PipelineConfig};
use ngmlc_sbi::{Context, Problem, SetupError};

use super::callback::{CallbackId, CallbackKind, CallbackUri};
use super::repeats::{NotificationKey, RepeatFilter};

/// Handles notifications as calls instead of streams, for a NEF that runs as several replicas or must survive a
/// restart.
///
/// The GMLC gets its 204 only after the method has returned `Ok`, so store the report first. For an id that is not in
/// your store, return [`Cause::LocationSessionUnknown`]: notifications carry no token, so this check is their
/// authorization. To make the GMLC retry, return [`Cause::NfCongestion`].
///
/// A retry of a notification that this receiver has [lately accepted](crate::ReceiverBuilder::max_idempotency_keys) does
/// not reach the handler. To recognise one that another replica has accepted, store [`Context::idempotency_key`].
///
/// ```
/// use std::collections::HashMap;
/// use std::sync::{Arc, Mutex};
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{CallbackId, Cause, Client, Context, NotificationHandler, Problem, Receiver, SessionState};
///
/// /// Stands for your database.
/// #[derive(Clone, Default)]
/// struct Reports(Arc<Mutex<HashMap<CallbackId, Vec<EventNotifyData>>>>);
///
/// impl NotificationHandler for Reports {
///     async fn event_notify(&self, _: &Context, id: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
///         self.0.lock().unwrap().get_mut(&id).ok_or(Cause::LocationSessionUnknown)?.extend(reports);
///         Ok(())
///     }
/// }
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// # let gmlc = Client::builder(sandbox.api_root()).build()?;
/// let reports = Reports::default();
/// let receiver = Receiver::builder().start_with_handler(reports.clone()).await?;
///
/// // Store the id before sending the request, because a report can overtake the response.
/// let callback = receiver.event_callback();
/// reports.0.lock().unwrap().insert(callback.id(), Vec::new());
///
/// let ue = Supi::new("imsi-001010000000007")?;
/// let mut request = InputData::new(ExternalClientType::ValueAddedServices).supi(ue).ldr_type(LdrType::UeAvailable);
/// SessionState::prepare(&mut request, &callback)?;
/// let key = gmlc.start_session(&request).await?.key.ok_or("no ldrReference")?;
/// // Store the key too: with it, any replica can cancel the session.
/// gmlc.cancel_session(&key).await?;
/// # Ok(())
/// # }
/// ```
#[doc(alias = "webhook")]
#[allow(unused_variables)]
pub trait NotificationHandler: Send + Sync + 'static {
    /// Whether this id may be one of yours. If not, the notification is rejected before its body is read, and does not
    /// count against the requests in flight.
    ///
    /// This must not block. If the answer needs a database, keep the default, which is always true.
    fn may_know(&self, id: CallbackId) -> bool {
        true
    }

    /// Whether the handler recognises repeats by itself, so that the receiver passes them all on. A store does: only it knows
    /// whether it still has a notification that it once accepted.
    #[doc(hidden)]
    fn recognises_repeats(&self) -> bool {
        false
    }

    /// Handles an EventNotify. It may hold several reports: go through `reports.iter()`.
    fn event_notify(
        &self,
        cx: &Context,
        id: CallbackId,
        reports: EventNotifyDataExt,
    ) -> impl Future<Output = Result<(), Problem>> + Send {
        async { Err(Cause::LocationSessionUnknown.into()) }
    }

    /// Handles a LocationUpdateNotify. Here [`Cause::LocationSessionUnknown`] is sent as
    /// [`Cause::SubscriptionNotFound`].
    fn location_update_notify(
        &self,
        cx: &Context,
        id: CallbackId,
        update: LocUpdateNotification,
    ) -> impl Future<Output = Result<(), Problem>> + Send {
        async { Err(Cause::SubscriptionNotFound.into()) }
    }

    /// Is called for each error response to a notification whose id has passed [`may_know`](Self::may_know), even if
    /// the notification was too malformed to reach the other methods. The id may be one that you never issued. This
    /// must not block.
    fn refused(&self, id: CallbackId, problem: &Problem) {}
}

/// A running listener that passes notifications to a [`NotificationHandler`], and makes callback URIs that lead to it.
///
/// Start it with [`ReceiverBuilder::start_with_handler`](crate::ReceiverBuilder::start_with_handler), as in the example
/// of [`NotificationHandler`]. It keeps no session state, so any replica behind the advertised address can handle any
/// notification. Dropping it stops it.
#[derive(Debug)]
pub struct HandlerReceiver {
    listener: Listener,
    pub(crate) root: ApiRoot,
}

impl HandlerReceiver {
    pub(crate) fn start<H: NotificationHandler>(
        config: PipelineConfig,
        advertised: Option<&str>,
        max_idempotency_keys: usize,
        handler: Arc<H>,
    ) -> Result<Self, SetupError> {
        let advertised = advertised.map(|root| ApiRoot::for_setting("advertised address", root)).transpose()?;
        if advertised.is_none() && config.address.ip().is_unspecified() {
            return Err(SetupError::new(format!(
                "a GMLC cannot call {}: say which address to advertise",
                config.address.ip()
            )));
        }
        let max_idempotency_keys = if handler.recognises_repeats() { 0 } else { max_idempotency_keys };
        let router = Router {
            pipeline: Pipeline::new(config.clone())?,
            handler,
            repeats: RepeatFilter::new(max_idempotency_keys),
        };
        let load_reporter = router.pipeline.load_reporter().clone();
        let listener = Listener::start(config.address, config.tls.as_ref(), config.limits, router)?;
        let root = match advertised {
            Some(root) => root,
            None => ApiRoot::for_setting("bound address", &config.origin(listener.local_addr()))?,
        };
        load_reporter.set_scope(ControlScope::CallbackUris(vec![root.url().clone()]));
        Ok(Self { listener, root })
    }

    /// A fresh URI for a request's `eventNotificationUri` or `hgmlcCallBackUri`.
    ///
    /// Store its id before you send the request, because a report can overtake the response.
    pub fn event_callback(&self) -> CallbackUri {
        CallbackUri::new(&self.root, CallbackKind::Event)
    }

    /// A fresh URI for a subscription's `notifURI`.
    pub fn update_callback(&self) -> CallbackUri {
        CallbackUri::new(&self.root, CallbackKind::Update)
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.listener.local_addr()
    }

    /// Stops listening, and gives open requests at most `grace` to finish.
    pub async fn shutdown(self, grace: Duration) {
        self.listener.shutdown(grace, || ()).await;
    }
}

/// Routes a request to the handler's method, by the kind and the id in its path.
struct Router<H> {
    pipeline: Pipeline,
    handler: Arc<H>,
    repeats: RepeatFilter,
}

impl<H: NotificationHandler> Router<H> {
    async fn serve(
        &self,
        kind: CallbackKind,
        id: CallbackId,
        key: Option<NotificationKey>,
        request: Request<Incoming>,
        caller: ConnectionInfo,
    ) -> Response<Outgoing> {
        let Self { pipeline, handler, repeats } = self;
        match kind {
            CallbackKind::Event => {
                let handle = |cx, reports| async move {
                    repeats.deliver_once(key, || handler.event_notify(&cx, id, reports)).await
                };
                pipeline.serve::<EventNotify, _, _>(request, caller, handle).await
            }
            CallbackKind::Update => {
                // This lets a handler return the same cause for both kinds of unknown id.
                let translate_cause = |problem: Problem| match problem.cause() {
                    Some(Cause::LocationSessionUnknown) => kind.not_found_cause().into(),
                    _ => problem,
                };
                let handle = |cx, update| async move {
                    repeats
                        .deliver_once(key, || handler.location_update_notify(&cx, id, update))
                        .await
                        .map_err(translate_cause)
                };
                pipeline.serve::<LocationUpdateNotify, _, _>(request, caller, handle).await
            }
        }
    }
}

impl<H: NotificationHandler> Handler for Router<H> {
    async fn handle(&self, request: Request<Incoming>, caller: ConnectionInfo) -> Response<Outgoing> {
        let Some((kind, id)) = CallbackKind::of(request.uri().path()) else {
            return self.pipeline.reject(request, None, Cause::LocationSessionUnknown.into()).await;
        };
        let key = id.and_then(|id| self.repeats.key_of(id, request.headers()));
        // A session is forgotten after its last report, and a retry of that report must still be acknowledged.
        let is_repeat = || key.is_some_and(|key| self.repeats.was_delivered(key));
        let Some(id) = id.filter(|id| self.handler.may_know(*id) || is_repeat()) else {
            let operation = match kind {
                CallbackKind::Event => EventNotify::INFO,
                CallbackKind::Update => LocationUpdateNotify::INFO,
            };
            return self.pipeline.reject(request, Some(operation.name), kind.not_found_cause().into()).await;
        };
        let mut response = self.serve(kind, id, key, request, caller).await;
        if let Some(problem) = response.body().problem() {
            self.handler.refused(id, problem);
        } else if let Some(binding) = &self.pipeline.config().binding {
            binding.write(response.headers_mut());
        }
        response
    }
}
