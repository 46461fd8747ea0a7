//! Every public method of [`Client`]. Each is an entry point, and the work is done in the module that it calls.

use std::time::Duration;

use http::{HeaderName, HeaderValue};
use ngmlc_api::plumbing;
use ngmlc_api::types::*;
use ngmlc_api::{Feature, Features};
use ngmlc_sbi::Error;
use ngmlc_sbi::headers::MessagePriority;
#[cfg(feature = "nrf")]
use ngmlc_sbi::plumbing::local_error;
use ngmlc_sbi::plumbing::{CallOptions, Requirements, Sender};
#[cfg(feature = "nrf")]
use ngmlc_sbi::{DiscoveredGmlc, Discovery, ErrorKind, RegistrationHandle};

use super::call::{CallContext, Client};
use super::cancellation;
use crate::session::client::SessionClient;
use crate::session::opening::{CallerRole, Opening};
use crate::session::start;
use crate::{ClientBuilder, Receiver, Session, SessionKey, StartedSession, Subscription, UeId};

/// Building a client, and changing the options of its calls.
impl Client {
    /// Returns a builder for a client of the GMLC at this apiRoot: `http://` or `https://`, a host, and optionally a
    /// port and a path prefix. `/ngmlc-loc/v1` is not part of it.
    pub fn builder(api_root: impl Into<String>) -> ClientBuilder {
        ClientBuilder::new(vec![api_root.into()])
    }

    /// Returns a builder for a client that lets the SCP at this apiRoot find a GMLC for each request (delegated
    /// discovery). If the client has no token source, the SCP obtains the access tokens too.
    #[doc(alias = "delegated_discovery")]
    pub fn delegate(scp: impl Into<String>) -> ClientBuilder {
        ClientBuilder::delegating(scp.into())
    }

    /// Returns a builder for a client that finds its GMLCs through an NRF, given by its apiRoot or as a [`Discovery`].
    ///
    /// Each request goes to a GMLC that supports it, chosen by priority, capacity and load. The NRF is first searched
    /// at the first call.
    #[cfg(feature = "nrf")]
    pub fn discover(discovery: impl Into<Discovery>) -> ClientBuilder {
        ClientBuilder::discovering(discovery.into())
    }

    /// Returns a clone whose calls have this message priority. By default, the priority of a location request follows
    /// from its `externalClientType` and `priority`.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        self.with_overrides(|overrides| overrides.priority = Some(priority))
    }

    /// Returns a clone whose calls have this timeout.
    #[must_use]
    pub fn with_timeout(&self, timeout: Duration) -> Self {
        self.with_overrides(|overrides| overrides.timeout = Some(timeout))
    }

    /// Returns a clone whose calls have one more header, such as a discovery parameter for an SCP. An `Authorization`
    /// header is not sent: set a [token source](ClientBuilder::token_source) instead.
    #[must_use]
    pub fn with_header(&self, name: HeaderName, value: HeaderValue) -> Self {
        self.with_overrides(|overrides| {
            overrides.headers.append(name, value);
        })
    }

    /// Exposes the sender and the call options, so that the conformance checker can send deliberately invalid requests.
    #[doc(hidden)]
    pub fn plumbing(&self, scope: Option<&'static str>) -> (&Sender, CallOptions<'_>) {
        (&self.resources.sender, self.base_options(scope))
    }
}

/// The five operations of TS 29.515.
impl Client {
    /// Asks where a UE is (clause 5.2.2.2).
    ///
    /// For a deferred request or a group, the response is only an acknowledgement, and reports follow.
    /// [`deferred`](Self::deferred) gives you those as a stream.
    pub async fn provide_location(&self, request: &InputData) -> Result<LocationDataExt, Error> {
        self.locate(request, None).await
    }

    /// Ends a deferred session (clause 5.2.2.4). [`CancelLocData::for_session`] makes the request.
    ///
    /// The request does not say which GMLC holds the session, so each is asked until one knows it. The cause is
    /// `LOCATION_SESSION_UNKNOWN` only if all have said so. [`cancel_session`](Self::cancel_session) asks only the GMLC
    /// that holds the session.
    pub async fn cancel_location(&self, request: &CancelLocData) -> Result<(), Error> {
        cancellation::cancel_at_any_gmlc(self, request).await
    }

    /// Sends the GMLC a location that the UE asked to have passed on (clause 5.2.2.3).
    pub async fn location_update(&self, request: &LocUpdateData) -> Result<(), Error> {
        self.call::<plumbing::LocationUpdate>(request, CallContext::default()).await
    }

    /// Subscribes a URI to a UE's location updates (clause 5.2.2.7). [`subscribe`](Self::subscribe) gives you those as
    /// a stream.
    pub async fn location_update_subscribe(&self, request: &LocUpdateSubs) -> Result<(), Error> {
        let context = CallContext { has_callback: true, ..CallContext::default() };
        self.call::<plumbing::LocationUpdateSubscribe>(request, context).await
    }

    /// Maps between GPSIs and application layer ids, for the UEs that allow ranging (clause 5.2.2.8).
    pub async fn privacy_check_id_mapping(
        &self,
        request: &PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Error> {
        let requirements =
            Requirements { features: Features::from_iter([Feature::RangingSl]), ..Requirements::default() };
        let context = CallContext { requirements, ..CallContext::default() };
        self.call::<plumbing::PrivacyCheckIdMapping>(request, context).await
    }
}

/// Sessions and subscriptions.
impl Client {
    /// Sends a deferred request or a request for a group, and returns its reports as a stream.
    ///
    /// The receiver's URI goes into `eventNotificationUri`, and into `hgmlcCallBackUri` if the request has one. A group
    /// gets a random `ldrReference` if it has none; for one UE the GMLC allocates it.
    ///
    /// A report that overtakes the response is acknowledged and buffered, and the stream yields it first. Once a report
    /// has arrived, the request is not retried, at this GMLC or at another.
    ///
    /// If the call fails after reports have arrived, or when the GMLC may have processed it, the error holds the
    /// session: see [`Session::recover`]. If this future is dropped, the session is cancelled in the background.
    pub async fn deferred(&self, receiver: &Receiver, request: InputData) -> Result<Session, Error> {
        self.open(receiver, request, CallerRole::Consumer)?.finish().await
    }

    /// As [`deferred`](Self::deferred), for a home GMLC that calls a visited one. The receiver's URI goes into
    /// `hgmlcCallBackUri`, and the NEF's URI is not disclosed to the visited GMLC.
    pub async fn deferred_as_home_gmlc(&self, receiver: &Receiver, request: InputData) -> Result<Session, Error> {
        self.open(receiver, request, CallerRole::HomeGmlc)?.finish().await
    }

    /// As [`deferred`](Self::deferred), but once `give_up` completes the call fails as if it had timed out.
    ///
    /// `give_up` gets a function that returns whether a report has arrived. From then on the `ldrReference` is known,
    /// so the session can be cancelled without its response.
    #[doc(hidden)]
    pub async fn deferred_unless(
        &self,
        receiver: &Receiver,
        request: InputData,
        give_up: impl AsyncFnOnce(&dyn Fn() -> bool),
    ) -> Result<Session, Error> {
        let opening = self.open(receiver, request, CallerRole::Consumer)?;
        let has_reports = opening.report_probe();
        opening.finish_unless(give_up(&has_reports)).await
    }

    fn open(&self, receiver: &Receiver, request: InputData, role: CallerRole) -> Result<Opening, Error> {
        Opening::start(SessionClient::Native(self.clone()), receiver, request, role)
    }

    /// As [`provide_location`](Self::provide_location), for a deferred request whose reports go to a
    /// [`NotificationHandler`](crate::NotificationHandler). It also returns the key to store.
    pub async fn start_session(&self, request: &InputData) -> Result<StartedSession, Error> {
        start::start_session(self, request).await
    }

    /// Ends a session at the GMLC that holds it, so [`LocationSessionUnknown`](crate::Cause::LocationSessionUnknown)
    /// means that this very GMLC does not know it.
    ///
    /// If an SCP or a redirect lets another GMLC respond in its place, the error's kind is
    /// [`Redirect`](crate::ErrorKind::Redirect). Another GMLC is an accepted substitute only if the first
    /// has sent a [`Binding`](crate::headers::Binding).
    ///
    /// A key that names no GMLC is cancelled as by [`cancel_location`](Self::cancel_location).
    pub async fn cancel_session(&self, key: &SessionKey) -> Result<(), Error> {
        cancellation::cancel_at_serving_gmlc(self, key).await
    }

    /// Subscribes to the location updates of a UE, given as a [`Supi`] or a [`Gpsi`].
    pub async fn subscribe(&self, receiver: &Receiver, ue: impl Into<UeId>) -> Result<Subscription, Error> {
        let (subscription, request) = Subscription::register(receiver, self.instance_id(), ue.into())?;
        self.location_update_subscribe(&request).await?;
        Ok(subscription)
    }
}

/// The NRF.
#[cfg(feature = "nrf")]
impl Client {
    /// Returns the GMLCs that the NRF lists, whatever their status. The result comes from the cache that calls use.
    ///
    /// An NRF may show a dedicated GMLC only to a search for its client type, so this searches once for each type.
    pub async fn discovered(&self) -> Result<Vec<DiscoveredGmlc>, Error> {
        let Some(cache) = &self.resources.gmlcs.discovery_cache else {
            return Err(local_error(ErrorKind::InvalidInput, "this client was not built with Client::discover", false));
        };
        cache.list().await
    }

    /// Our own registration with the NRF, if the builder [asked for one](ClientBuilder::register).
    pub fn registration(&self) -> Option<&RegistrationHandle> {
        self.resources.registration.as_ref()
    }
}
