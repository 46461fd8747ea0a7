//! The front for hyper, axum and anything else that takes a `tower::Service`.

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
/// It answers as the [`Server`](crate::Server) does, and expects whole paths, starting with `/ngmlc-loc/v1`. The
/// listener is yours, and with it TLS, `TCP_NODELAY` and shutdown. It is always ready: overload is answered with 503.
///
/// A `SocketAddr` and a [`PeerCertificate`] among a request's extensions reach its [`Context`](crate::Context).
pub struct GmlcService<G>(pub(crate) Arc<Router<G>>);

impl<G> GmlcService<G> {
    /// Registers with an NRF. Call it once your listener is up, with the apiRoot to
    /// [advertise](crate::Registration::advertise), and withdraw before you stop it.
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
