//! The settings of a server, and the choice of its front end: our own listener, a tower service or dropshot.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::Message;
use ngmlc_api::types::{NfServiceSetId, NfSetId, PlmnId, PlmnIdNid, Snssai};
use ngmlc_sbi::plumbing::{Pipeline, PipelineConfig};
use ngmlc_sbi::{Assertions, Authorization, Context, Problem, SetupError, Tls};

use crate::callbacks::Callbacks;
use crate::router::{RefusalHook, Router};
use crate::{Gmlc, GmlcService, Notifier, Server};

/// The settings of a GMLC's server, from [`Server::builder`].
///
/// Finish with [`start`](Self::start) to use the SDK's own listener. To use a listener of your own, finish with
/// [`into_service`](Self::into_service) or `into_dropshot`.
///
/// ```
/// # use ngmlc_server::{Gmlc, Limits, Server};
/// # struct MyGmlc;
/// # impl Gmlc for MyGmlc {}
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// // On loopback, no authorization is needed. On any other address, configure `authorization` and `tls`.
/// let server = Server::builder(MyGmlc)
///     .bind(([127, 0, 0, 1], 0))
///     .limits(Limits::default().max_in_flight(512))
///     .on_refusal(|operation, problem| tracing::info!(?operation, cause = ?problem.cause(), "rejected"))
///     .start()
///     .await?;
/// assert!(server.api_root().starts_with("http://127.0.0.1:"));
/// # Ok(())
/// # }
/// ```
#[must_use]
pub struct ServerBuilder<G> {
    gmlc: G,
    pipeline: PipelineConfig,
    allow_unauthorized: bool,
    notifier: Option<Notifier>,
    on_refusal: Option<RefusalHook>,
    callbacks: Callbacks,
    shutdown_delay: Duration,
    #[cfg(feature = "nrf")]
    registration: Option<ngmlc_sbi::Registration>,
}

impl Server {
    /// Returns a builder for a server of this GMLC. By default it listens on a free port of `127.0.0.1`.
    pub fn builder<G: Gmlc>(gmlc: G) -> ServerBuilder<G> {
        ServerBuilder {
            gmlc,
            pipeline: PipelineConfig::new("GMLC"),
            allow_unauthorized: false,
            notifier: None,
            on_refusal: None,
            callbacks: Callbacks::default(),
            shutdown_delay: Duration::ZERO,
            #[cfg(feature = "nrf")]
            registration: None,
        }
    }
}

impl<G: Gmlc> ServerBuilder<G> {
    ngmlc_sbi::pipeline_settings!();

    /// Requires an access token, which is checked before the body is read.
    pub fn authorization(mut self, authorization: Authorization) -> Self {
        self.pipeline.authorization = Some(authorization);
        self
    }

    /// Verifies the callers' client credentials assertions, which prove who has sent a request even behind an SCP. By
    /// default they are ignored.
    pub fn assertions(mut self, assertions: Assertions) -> Self {
        self.pipeline.assertions = Some(assertions);
        self
    }

    /// Lets anyone who can connect locate any UE. Without [`authorization`](Self::authorization), this is needed to
    /// listen beyond loopback, and for a listener of your own. It suits a core that relies on mutual TLS.
    pub fn allow_unauthorized(self, allow_unauthorized: bool) -> Self {
        Self { allow_unauthorized, ..self }
    }

    /// Adds an NF set that this server belongs to. Once it has any, a token whose `producerNfSetId` names another set
    /// is rejected. This and the five settings below may each be given more than once.
    pub fn nf_set(mut self, id: NfSetId) -> Self {
        self.pipeline.identity.membership.nf_sets.push(id);
        self
    }

    /// As [`nf_set`](Self::nf_set), for `producerNfServiceSetId`.
    pub fn nf_service_set(mut self, id: NfServiceSetId) -> Self {
        self.pipeline.identity.membership.nf_service_sets.push(id);
        self
    }

    /// As [`nf_set`](Self::nf_set), for `producerPlmnId`.
    pub fn plmn(mut self, id: PlmnId) -> Self {
        self.pipeline.identity.membership.plmns.push(id);
        self
    }

    /// As [`nf_set`](Self::nf_set), for `producerSnpnId`.
    pub fn snpn(mut self, id: PlmnIdNid) -> Self {
        self.pipeline.identity.membership.snpns.push(id);
        self
    }

    /// As [`nf_set`](Self::nf_set), for `producerSnssaiList`, which must have one slice in common with the server.
    pub fn slice(mut self, slice: Snssai) -> Self {
        self.pipeline.identity.membership.slices.push(slice);
        self
    }

    /// As [`slice`](Self::slice), for `producerNsiList`.
    pub fn slice_instance(mut self, id: impl Into<String>) -> Self {
        self.pipeline.identity.membership.slice_instances.push(id.into());
        self
    }

    /// Attaches the notifier, which a shutdown then drains after the last request. Its notifications carry this
    /// server's load and overload headers, and it obeys the overload headers in the requests that give it a callback
    /// URI.
    ///
    /// Both are then one NF instance: if only one of them was given an instance id, the other takes it, and if neither
    /// was, they share a random one.
    pub fn notifier(self, notifier: Notifier) -> Self {
        Self { notifier: Some(notifier), ..self }
    }

    /// Sets a hook that is called for each error response that your handler did not choose, such as for an invalid
    /// message, a bad token, overload or a timeout. The first argument is the name of the method of [`Gmlc`], if the
    /// path has one. The hook must not block.
    #[doc(alias = "on_rejection")]
    pub fn on_refusal(self, hook: impl Fn(Option<&str>, &Problem) + Send + Sync + 'static) -> Self {
        Self { on_refusal: Some(Box::new(hook)), ..self }
    }

    /// Receives another network function's callbacks at `path`, such as `/reports`, and at every path below it. The handler
    /// gets the rest of the path, still percent-encoded, and the valid message. `Ok` becomes 204.
    ///
    /// One path may be given several types of message, as the AMF and the LMF need, which post to the same URI. The first
    /// type that a body decodes as is taken.
    ///
    /// **A callback needs no access token**, since notifications carry none. Put an id that nobody can guess into the
    /// path, or check the [`Context`]'s certificate or address. Dropshot serves no callbacks.
    ///
    /// ```
    /// # use ngmlc_server::types::EventNotifyDataExt;
    /// # use ngmlc_server::{Cause, Gmlc, Server};
    /// # struct MyGmlc;
    /// # impl Gmlc for MyGmlc {}
    /// # fn is_known(_: &str) -> bool { true }
    /// let builder = Server::builder(MyGmlc).callback("/reports", async |_, session: String, reports: EventNotifyDataExt| {
    ///     if is_known(&session) { Ok(()) } else { Err(Cause::LocationSessionUnknown.into()) }
    /// });
    /// ```
    pub fn callback<M, F>(
        mut self,
        path: &'static str,
        handler: impl Fn(Context, String, M) -> F + Send + Sync + 'static,
    ) -> Self
    where
        M: Message,
        F: Future<Output = Result<(), Problem>> + Send + 'static,
    {
        self.callbacks.add(path, handler);
        self
    }

    /// Registers with an NRF, given by its apiRoot or as a [`Registration`](crate::Registration), and stays registered
    /// until the shutdown. An NRF that is down does not keep the server from starting.
    #[cfg(feature = "nrf")]
    pub fn register(self, registration: impl Into<ngmlc_sbi::Registration>) -> Self {
        Self { registration: Some(registration.into()), ..self }
    }

    /// Goes on serving for this long after a [shutdown](Server::shutdown) has deregistered, for the callers and SCPs
    /// that still have us in their caches. Choose the NRF's `validityPeriod`. The default is no delay.
    ///
    /// It applies only to the SDK's own listener, with or without a registration.
    #[doc(alias("drain", "linger"))]
    pub fn shutdown_delay(self, shutdown_delay: Duration) -> Self {
        Self { shutdown_delay, ..self }
    }

    /// Whether tokens are bound to their subjects, and only TLS can show who the caller is.
    fn needs_peer_certificate(&self) -> bool {
        self.pipeline.assertions.is_none()
            && self.pipeline.authorization.as_ref().is_some_and(Authorization::binds_tokens)
    }

    /// Checks the settings that all front ends share, and builds the router. `is_loopback` is true only if we know that
    /// the listener is on a loopback address.
    fn router(mut self, is_loopback: bool) -> Result<Arc<Router<G>>, SetupError> {
        if self.pipeline.authorization.is_none() && !self.allow_unauthorized && !is_loopback {
            return Err(SetupError::new(
                "anyone who can connect could locate any UE: configure authorization, or choose allow_unauthorized",
            ));
        }
        #[cfg(feature = "nrf")]
        if self.registration.is_some() {
            return Err(SetupError::new(
                "the listener is yours, so register once it listens, through the service or the context",
            ));
        }
        self.callbacks.check()?;
        if let Some(notifier) = &self.notifier {
            notifier.share_identity(&mut self.pipeline.identity);
        }
        Ok(Arc::new(Router::new(
            Pipeline::new(self.pipeline)?,
            self.gmlc,
            self.notifier,
            self.on_refusal,
            self.callbacks,
        )))
    }

    /// Makes a `tower::Service` for a listener of your own. The address to bind is ignored, and you must shut the
    /// notifier down yourself.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    pub fn into_service(self) -> Result<GmlcService<G>, SetupError> {
        // The TLS settings of an identity are also for calling, so they are no mistake here.
        if self.pipeline.tls.is_some() && self.pipeline.identity_tls.is_none() {
            return Err(SetupError::new(
                "a tower service cannot do TLS: that is for the listener that it is mounted in",
            ));
        }
        self.router(false).map(GmlcService)
    }

    /// Returns the generated dropshot API and its context, for a dropshot server of your own. You must shut the
    /// notifier down yourself.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    #[cfg(feature = "dropshot")]
    pub fn into_dropshot(self) -> Result<crate::skeleton::Skeleton<G>, SetupError> {
        if self.needs_peer_certificate() {
            return Err(SetupError::new(
                "dropshot does not tell the caller's certificate, so it cannot bind tokens without assertions",
            ));
        }
        if !self.callbacks.is_empty() {
            return Err(SetupError::new(
                "dropshot serves only the generated API, so add the callbacks to it as endpoints",
            ));
        }
        crate::skeleton::Skeleton::new(self.router(false)?)
    }

    /// Listens, and serves in the background: HTTP/2, with prior knowledge or TLS, and HTTP/1.1 for tools.
    #[cfg_attr(not(feature = "nrf"), expect(unused_mut))]
    pub async fn start(mut self) -> Result<Server, SetupError> {
        if self.needs_peer_certificate() && !self.pipeline.tls.as_ref().is_some_and(Tls::is_mutual) {
            return Err(SetupError::new(
                "binding tokens takes mutual TLS, for the caller's certificate, or assertions",
            ));
        }
        #[cfg(feature = "nrf")]
        let registration = self.registration.take();
        let is_loopback = self.pipeline.address.ip().to_canonical().is_loopback();
        let shutdown_delay = self.shutdown_delay;
        let server = Server::start(self.router(is_loopback)?, shutdown_delay)?;
        #[cfg(feature = "nrf")]
        let server = server.with_registration(registration)?;
        Ok(server)
    }
}

impl<G> fmt::Debug for ServerBuilder<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ServerBuilder").field("pipeline", &self.pipeline).finish_non_exhaustive()
    }
}
