//! The generated dropshot API, for a dropshot server of your own. It needs the default feature `dropshot`.
//!
//! ```no_run
#![doc = include_str!("../examples/dropshot.rs")]
//! ```
//!
//! The five operations go through the same checks and limits as on a [`Server`](crate::Server). Endpoints that you add
//! go through none, tokens included. dropshot keeps its listener to itself, so there is no `TCP_NODELAY`, no limit on
//! connections and no peer certificate, and a path or a method that it cannot route gets its own 404 or 405.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;

/// The version of dropshot that the API is built on.
#[doc(no_inline)]
pub use dropshot;
use dropshot::{ApiDescription, Body, ConfigDropshot, ConfigTls, HandlerTaskMode};
use http::{Request, Response};
use ngmlc_api::plumbing::server::{Dispatch, Endpoints, api_description};
use ngmlc_sbi::SetupError;
use ngmlc_sbi::plumbing::{ConnectionInfo, server_config};

use crate::Gmlc;
use crate::router::Router;

/// The parts from which you start a dropshot server of your own, from
/// [`ServerBuilder::into_dropshot`](crate::ServerBuilder::into_dropshot).
///
/// ```
/// use ngmlc_server::skeleton::Skeleton;
/// use ngmlc_server::skeleton::dropshot::{self, ConfigLogging, ConfigLoggingLevel};
/// # use ngmlc_server::types::*;
/// # use ngmlc_server::{Cause, Context, Gmlc, Problem, Server};
/// # struct MyGmlc;
/// # impl Gmlc for MyGmlc {
/// #     async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
/// #         Err(Cause::PositioningDenied.into())
/// #     }
/// # }
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// // The default address is on loopback. On any other address, configure `authorization` instead.
/// let builder = Server::builder(MyGmlc).allow_unauthorized(true);
/// let Skeleton { api, context, config, tls, .. } = builder.into_dropshot()?;
/// // Below this level, dropshot logs each request's URI.
/// let log = ConfigLogging::StderrTerminal { level: ConfigLoggingLevel::Warn }.to_logger("gmlc")?;
/// let server = dropshot::ServerBuilder::new(api, context, log).config(config).tls(tls).start()?;
/// assert!(server.local_addr().ip().is_loopback());
/// server.close().await?;
/// # Ok(())
/// # }
/// ```
#[non_exhaustive]
pub struct Skeleton<G: Gmlc> {
    /// The five operations. Register endpoints of your own beside them.
    pub api: ApiDescription<ApiContext<G>>,
    /// dropshot's context, which every endpoint is given.
    pub context: ApiContext<G>,
    /// Has the builder's address. It also makes dropshot drop a handler whose caller has gone away, as [`Gmlc`]
    /// promises.
    pub config: ConfigDropshot,
    /// The builder's TLS settings. [`Tls::replace`](crate::Tls::replace) still takes effect on them.
    pub tls: Option<ConfigTls>,
}

/// The dropshot context of the API. Clones are cheap.
pub struct ApiContext<G>(Arc<Router<G>>);

impl<G: Gmlc> Skeleton<G> {
    pub(crate) fn new(router: Arc<Router<G>>) -> Result<Self, SetupError> {
        let settings = router.pipeline.config();
        let api = api_description::<Endpoints<ApiContext<G>>>();
        Ok(Self {
            api: api.map_err(|error| SetupError::because("the API is malformed", error))?,
            config: ConfigDropshot {
                bind_address: settings.address,
                default_handler_task_mode: HandlerTaskMode::CancelOnDisconnect,
                ..ConfigDropshot::default()
            },
            tls: settings.tls.as_ref().map(server_config).transpose()?.map(ConfigTls::Dynamic),
            context: ApiContext(router),
        })
    }
}

impl<G> ApiContext<G> {
    /// Your GMLC, and through it the state that your own endpoints need.
    pub fn gmlc(&self) -> &G {
        &self.0.gmlc
    }

    /// Registers with an NRF. Call it once your listener is up, with the apiRoot to
    /// [advertise](crate::Registration::advertise), and [deregister](crate::RegistrationHandle::withdraw) before you
    /// stop it.
    #[cfg(feature = "nrf")]
    pub fn register(&self, registration: crate::Registration) -> Result<crate::RegistrationHandle, crate::SetupError> {
        registration.start_for_server(self.0.pipeline.config(), None)
    }

    /// How many requests to the five operations are being served.
    pub fn in_flight(&self) -> usize {
        self.0.pipeline.in_flight()
    }
}

#[doc(hidden)]
impl<G: Gmlc> Dispatch for ApiContext<G> {
    fn dispatch(&self, request: Request<Body>, peer: SocketAddr) -> impl Future<Output = Response<Body>> + Send {
        let caller = ConnectionInfo { address: Some(peer), certificate: None };
        self.0.clone().route(request, caller, |response, write_timeout| {
            response.map(|body| Body::wrap(body.into_chunks(write_timeout)))
        })
    }
}

impl<G> Clone for ApiContext<G> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<G> fmt::Debug for ApiContext<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ApiContext").finish_non_exhaustive()
    }
}

impl<G: Gmlc> fmt::Debug for Skeleton<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Skeleton").field("config", &self.config).finish_non_exhaustive()
    }
}
