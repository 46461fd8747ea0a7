//! The settings of a server, and the choice of its front.

use std::fmt;
use std::sync::Arc;

use ngmlc_api::types::{NfServiceSetId, NfSetId, PlmnId, PlmnIdNid, Snssai};
use ngmlc_sbi::plumbing::{Pipeline, PipelineConfig};
use ngmlc_sbi::{Authorization, Problem, SetupError, Tls};

use crate::router::{RefusalHook, Router};
use crate::{Gmlc, GmlcService, Notifier, Server};

/// The settings of a [`Server`] or of another front.
#[must_use]
pub struct ServerBuilder<G> {
    gmlc: G,
    pipeline: PipelineConfig,
    allow_unauthorized: bool,
    notifier: Option<Notifier>,
    on_refusal: Option<RefusalHook>,
    #[cfg(feature = "nrf")]
    registration: Option<ngmlc_sbi::Registration>,
}

impl Server {
    /// Starts the settings. By default it listens on a free port of `127.0.0.1`.
    pub fn builder<G: Gmlc>(gmlc: G) -> ServerBuilder<G> {
        ServerBuilder {
            gmlc,
            pipeline: PipelineConfig::new("GMLC"),
            allow_unauthorized: false,
            notifier: None,
            on_refusal: None,
            #[cfg(feature = "nrf")]
            registration: None,
        }
    }
}

impl<G: Gmlc> ServerBuilder<G> {
    ngmlc_sbi::pipeline_settings!();

    /// Demands an access token, which is checked before the body is read.
    pub fn authorization(mut self, authorization: Authorization) -> Self {
        self.pipeline.authorization = Some(authorization);
        self
    }

    /// Lets anyone who can connect locate any UE. Without [`authorization`](Self::authorization), this is needed to
    /// listen beyond loopback, and for a listener of your own. It suits a core that relies on mutual TLS.
    pub fn allow_unauthorized(self, allow_unauthorized: bool) -> Self {
        Self { allow_unauthorized, ..self }
    }

    /// Names an NF set that this server is in. Once it has one, a token whose `producerNfSetId` is none of its own is
    /// refused. This and the five settings below may each be given more than once.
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

    /// The notifier that a shutdown drains after the last request. Its notifications then tell of this server's load, and it
    /// obeys what callers' requests say of theirs.
    pub fn notifier(self, notifier: Notifier) -> Self {
        Self { notifier: Some(notifier), ..self }
    }

    /// Is told of each refusal that your handler does not see or did not choose, such as for an invalid message, a token,
    /// overload or a timeout. The first argument is the name of the method of [`Gmlc`], if the path has one. It must not block.
    pub fn on_refusal(self, hook: impl Fn(Option<&str>, &Problem) + Send + Sync + 'static) -> Self {
        Self { on_refusal: Some(Box::new(hook)), ..self }
    }

    /// Registers with an NRF, given by its apiRoot or as a [`Registration`](crate::Registration), and stays registered until
    /// the shutdown. An NRF that is down does not keep the server from starting.
    #[cfg(feature = "nrf")]
    pub fn register(self, registration: impl Into<ngmlc_sbi::Registration>) -> Self {
        Self { registration: Some(registration.into()), ..self }
    }

    fn binds_tokens(&self) -> bool {
        self.pipeline.authorization.as_ref().is_some_and(Authorization::binds_tokens)
    }

    fn router(self, is_loopback: bool) -> Result<Arc<Router<G>>, SetupError> {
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
        Ok(Arc::new(Router::new(Pipeline::new(self.pipeline)?, self.gmlc, self.notifier, self.on_refusal)))
    }

    /// Makes a `tower::Service` for a listener of your own. The address does not count, and the notifier is yours to drain.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    pub fn into_service(self) -> Result<GmlcService<G>, SetupError> {
        if self.pipeline.tls.is_some() {
            return Err(SetupError::new(
                "a tower service cannot do TLS: that is for the listener that it is mounted in",
            ));
        }
        self.router(false).map(GmlcService)
    }

    /// Gives the generated dropshot API and its context, for a dropshot server of your own. The notifier is yours to drain.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    #[cfg(feature = "dropshot")]
    pub fn into_dropshot(self) -> Result<crate::skeleton::Skeleton<G>, SetupError> {
        if self.binds_tokens() {
            return Err(SetupError::new("dropshot does not tell the caller's certificate, so it cannot bind tokens"));
        }
        crate::skeleton::Skeleton::new(self.router(false)?)
    }

    /// Listens, and serves in the background: HTTP/2, with prior knowledge or TLS, and HTTP/1.1 for tools.
    #[cfg_attr(not(feature = "nrf"), expect(unused_mut))]
    pub async fn start(mut self) -> Result<Server, SetupError> {
        if self.binds_tokens() && !self.pipeline.tls.as_ref().is_some_and(Tls::is_mutual) {
            return Err(SetupError::new("binding tokens takes mutual TLS, for the caller's certificate"));
        }
        #[cfg(feature = "nrf")]
        let registration = self.registration.take();
        let is_loopback = self.pipeline.address.ip().to_canonical().is_loopback();
        let server = Server::start(self.router(is_loopback)?)?;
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
