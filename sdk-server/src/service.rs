//! The front end for hyper, axum and anything else that takes a `tower::Service`.

use std::convert::Infallible;
use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::task::{Context, Poll};

use bytes::Bytes;
use http::{Request, Response};
use http_body::Body;
use http_body_util::Full;
use ngmlc_sbi::PeerCertificate;
use ngmlc_sbi::plumbing::ConnectionInfo;

use crate::Gmlc;
use crate::router::{ResponseFuture, Router};

/// A [`Gmlc`] as a `tower::Service`, from [`ServerBuilder::into_service`](crate::ServerBuilder::into_service).
///
/// It responds as the [`Server`](crate::Server) does, and expects whole paths, starting with `/ngmlc-loc/v1`. The
/// listener is yours, and with it TLS, `TCP_NODELAY` and shutdown. It is always ready: overload gets a 503 response
/// instead.
///
/// A `SocketAddr` and a [`PeerCertificate`] among a request's extensions reach its [`Context`](crate::Context).
///
/// ```
/// use axum::serve::ListenerExt;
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
/// // The listener is on loopback. On any other address, configure `authorization` instead.
/// let service = Server::builder(MyGmlc).allow_unauthorized(true).into_service()?;
/// let app = axum::Router::new().route_service("/ngmlc-loc/{*rest}", service);
/// let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
/// let api_root = format!("http://{}", listener.local_addr()?);
/// // Without TCP_NODELAY, some requests stall for 40 ms.
/// let listener = listener.tap_io(|connection| {
///     let _ = connection.set_nodelay(true);
/// });
/// tokio::spawn(async move { axum::serve(listener, app).await });
///
/// let client = ngmlc_client::Client::builder(api_root).build()?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
/// let error = client.provide_location(&request).await.unwrap_err();
/// assert_eq!(error.cause(), Some(Cause::PositioningDenied));
/// # Ok(())
/// # }
/// ```
pub struct GmlcService<G>(pub(crate) Arc<Router<G>>);

impl<G> GmlcService<G> {
    /// Registers with an NRF. Call it once your listener is up, with the apiRoot to
    /// [advertise](crate::Registration::advertise), and [deregister](crate::RegistrationHandle::withdraw) before you
    /// stop it.
    #[cfg(feature = "nrf")]
    pub fn register(&self, registration: crate::Registration) -> Result<crate::RegistrationHandle, crate::SetupError> {
        registration.start_for_server(self.0.pipeline.config(), None)
    }
}

impl<G> Clone for GmlcService<G> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<G> fmt::Debug for GmlcService<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GmlcService").finish_non_exhaustive()
    }
}

impl<G: Gmlc, B: Body<Data: Send, Error: Send> + Send + 'static> tower_service::Service<Request<B>> for GmlcService<G> {
    type Response = Response<Full<Bytes>>;
    type Error = Infallible;
    type Future = ResponseFuture<Result<Self::Response, Infallible>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Infallible>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, request: Request<B>) -> Self::Future {
        let caller = ConnectionInfo {
            address: request.extensions().get::<SocketAddr>().copied(),
            certificate: request.extensions().get::<PeerCertificate>().cloned(),
        };
        self.0.clone().route(request, caller, |response, write_timeout| {
            Ok(response.map(|body| Full::new(body.into_bytes(write_timeout))))
        })
    }
}
