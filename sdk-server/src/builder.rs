//! The settings of a server, and the choice of its front.

use std::fmt;
use std::sync::Arc;

use ngmlc_sbi::plumbing::{Pipeline, PipelineConfig};
use ngmlc_sbi::{Authorization, SetupError};

use crate::router::Router;
use crate::{Gmlc, GmlcService, Notifier, Server};

/// The settings of a [`Server`] or of another front.
#[must_use]
pub struct ServerBuilder<G> {
    gmlc: G,
    pipeline: PipelineConfig,
    open_to_all: bool,
    notifier: Option<Notifier>,
}

impl Server {
    /// Starts the settings. By default it listens on a free port of `127.0.0.1`.
    pub fn builder<G: Gmlc>(gmlc: G) -> ServerBuilder<G> {
        ServerBuilder { gmlc, pipeline: PipelineConfig::new("GMLC"), open_to_all: false, notifier: None }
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
    pub fn allow_unauthorized(self, open_to_all: bool) -> Self {
        Self { open_to_all, ..self }
    }

    /// The notifier that a shutdown drains after the last request.
    pub fn notifier(self, notifier: Notifier) -> Self {
        Self { notifier: Some(notifier), ..self }
    }

    fn router(self, is_local: bool) -> Result<Arc<Router<G>>, SetupError> {
        if self.pipeline.authorization.is_none() && !self.open_to_all && !is_local {
            return Err(SetupError::new(
                "anyone who can connect could locate any UE: configure authorization, or choose allow_unauthorized",
            ));
        }
        Ok(Arc::new(Router { pipeline: Arc::new(Pipeline::new(self.pipeline)?), gmlc: self.gmlc }))
    }

    /// Makes a `tower::Service` for a listener of your own. The address and the notifier do not count.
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

    /// Gives the generated dropshot API and its context, for a dropshot server of your own. The notifier does not count.
    ///
    /// It cannot see where it is served, so it needs [`authorization`](Self::authorization) or
    /// [`allow_unauthorized`](Self::allow_unauthorized).
    #[cfg(feature = "dropshot")]
    pub fn into_dropshot(self) -> Result<crate::skeleton::Skeleton<G>, SetupError> {
        crate::skeleton::Skeleton::new(self.router(false)?)
    }

    /// Listens, and serves in the background: HTTP/2, with prior knowledge or TLS, and HTTP/1.1 for tools.
    pub async fn start(mut self) -> Result<Server, SetupError> {
        let notifier = self.notifier.take();
        let is_local = self.pipeline.address.ip().to_canonical().is_loopback();
        Server::start(self.router(is_local)?, notifier)
    }
}

impl<G> fmt::Debug for ServerBuilder<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ServerBuilder").field("pipeline", &self.pipeline).finish_non_exhaustive()
    }
}
