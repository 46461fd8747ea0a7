//! From a path to a method of the GMLC. Both fronts go through here.

use std::net::SocketAddr;
use std::pin::Pin;
use std::sync::Arc;

use bytes::Bytes;
use http::{Request, Response};
use http_body::Body;
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{self, API_MAJOR_VERSION, BASE_PATH, Operation};
use ngmlc_api::types::ProblemDetails;
use ngmlc_sbi::Problem;
use ngmlc_sbi::plumbing::Pipeline;

use crate::Gmlc;

pub(crate) struct Router<G> {
    pub pipeline: Arc<Pipeline>,
    pub gmlc: G,
}

pub(crate) type Answering<T> = Pin<Box<dyn Future<Output = T> + Send>>;

impl<G: Gmlc> Router<G> {
    /// Each operation has a boxed future of its own, so that a small one does not pay for the largest. `finish` turns the
    /// response into what the front needs.
    pub fn route<B, T>(
        self: Arc<Self>,
        request: Request<B>,
        peer: Option<SocketAddr>,
        finish: fn(Response<Bytes>) -> T,
    ) -> Answering<T>
    where
        B: Body<Data: Send, Error: Send> + Send + 'static,
        T: 'static,
    {
        let operation =
            request.uri().path().strip_prefix(BASE_PATH).filter(|rest| rest.is_empty() || rest.starts_with('/'));
        macro_rules! routes {
            ($($marker:ident => $method:ident,)*) => {
                $(if operation == Some(plumbing::$marker::INFO.path) {
                    return Box::pin(async move {
                        let gmlc = &self.gmlc;
                        let handle = |cx, input| async move { gmlc.$method(&cx, input).await };
                        finish(self.pipeline.serve::<plumbing::$marker, _, _>(request, peer, handle).await)
                    });
                })*
            };
        }
        routes! {
            ProvideLocation => provide_location,
            CancelLocation => cancel_location,
            LocationUpdate => location_update,
            LocationUpdateSubscribe => location_update_subscribe,
            PrivacyCheckIdMapping => privacy_check_id_mapping,
        }
        let problem = match operation {
            Some(_) => Problem::new(Cause::ResourceUriStructureNotFound),
            None => {
                let details = ProblemDetails::from(Cause::InvalidApi).detail(format!("this server has {BASE_PATH}"));
                details.supported_api_versions([API_MAJOR_VERSION]).into()
            }
        };
        Box::pin(async move { finish(self.pipeline.refuse(request, problem).await) })
    }
}
