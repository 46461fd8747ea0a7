//! The extractor and the responses of the dropshot endpoints. They describe typed bodies in dropshot's OpenAPI, but
//! pass raw bodies on, because dropshot's typed extractor would reject a bad request in its own format and not as a
//! `ProblemDetails`.

use std::marker::PhantomData;
use std::net::SocketAddr;

use dropshot::{
    ApiEndpointBodyContentType, ApiEndpointResponse, Body, ErrorStatusCode, ExclusiveExtractor, ExtractorMetadata,
    HttpError, HttpResponse, HttpResponseError, Path, RequestContext, ServerContext, TypedBody,
};
use http::{Request, Response, StatusCode};
use schemars::JsonSchema;
use serde::de::DeserializeOwned;

pub use crate::generated::server::description::{api_description, stub_api_description};
use crate::types::ProblemDetails;

/// Handles the API's requests in their raw form.
pub trait Dispatch: Send + Sync + 'static {
    /// Produces the response to one request.
    fn dispatch(&self, request: Request<Body>, peer: SocketAddr) -> impl Future<Output = Response<Body>> + Send;
}

/// The generated API trait, implemented by handing each request to a `D`.
pub struct Endpoints<D>(PhantomData<D>);

/// A request whose body has not been read yet. The OpenAPI document describes that body as a `T`.
pub struct Unread<T>(Request<Body>, PhantomData<T>);

impl<T> Unread<T> {
    pub(crate) async fn dispatch<D: Dispatch, R>(self, cx: &RequestContext<D>) -> Answer<R> {
        Answer(cx.context().dispatch(self.0, cx.request.remote_addr()).await, PhantomData)
    }
}

#[derive(serde::Deserialize, JsonSchema)]
struct VersionSegment {
    #[serde(rename = "apiVersion")]
    _version: String,
}

#[async_trait::async_trait]
impl<T: JsonSchema + DeserializeOwned + Send + Sync + 'static> ExclusiveExtractor for Unread<T> {
    async fn from_request<C: ServerContext>(_: &RequestContext<C>, request: Request<Body>) -> Result<Self, HttpError> {
        Ok(Self(request, PhantomData))
    }

    fn metadata(content_type: ApiEndpointBodyContentType) -> ExtractorMetadata {
        let mut metadata = <Path<VersionSegment> as ExclusiveExtractor>::metadata(content_type.clone());
        metadata.parameters.extend(TypedBody::<T>::metadata(content_type).parameters);
        metadata
    }
}

/// A complete response. The OpenAPI document describes its success case as an `R`.
pub struct Answer<R>(Response<Body>, PhantomData<R>);

impl<R: HttpResponse> HttpResponse for Answer<R> {
    fn to_result(self) -> Result<Response<Body>, HttpError> {
        Ok(self.0)
    }

    fn response_metadata() -> ApiEndpointResponse {
        R::response_metadata()
    }

    fn status_code(&self) -> StatusCode {
        self.0.status()
    }
}

/// Describes the endpoints' errors as `ProblemDetails`. The pipeline's own refusals come as an [`Answer`].
#[derive(Debug, serde::Serialize, JsonSchema)]
#[serde(transparent)]
pub struct Refusal(Box<ProblemDetails>);

impl From<HttpError> for Refusal {
    fn from(error: HttpError) -> Self {
        Self(Box::new(ProblemDetails::new().status(error.status_code.as_u16().into()).detail(error.external_message)))
    }
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.0.detail.as_deref().unwrap_or_default())
    }
}

impl HttpResponseError for Refusal {
    fn status_code(&self) -> ErrorStatusCode {
        let status = self.0.status.and_then(|status| ErrorStatusCode::from_u16(status.try_into().ok()?).ok());
        status.unwrap_or(ErrorStatusCode::INTERNAL_SERVER_ERROR)
    }
}
