//! The hooks of the progenitor client.

use std::error::Error as StdError;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use progenitor_client::{ByteStream, ClientHooks, ClientInfo, Error, OperationInfo, ResponseValue};
use reqwest::header::HeaderMap;
use reqwest::{Body, Method, Request, Response, StatusCode, Url};

use super::Operation;
use crate::generated::client::Client;

/// Something that wants to see a request's body go out.
pub trait WrapBody: Send + Sync {
    /// The body that is sent in its place.
    fn wrap(self: Arc<Self>, body: Option<Body>) -> Option<Body>;
}

/// What carries one try of a call.
pub struct Carrier {
    /// The connection.
    pub http: reqwest::Client,
    /// Is given the body.
    pub body: Arc<dyn WrapBody>,
}

/// One try of a call. The hooks move its parts in and out, because copying headers is a fair part of a call's cost.
pub struct Attempt(Mutex<Parts>);

#[derive(Clone, Default)]
struct Parts {
    url: Option<Url>,
    /// The request's, and then the response's.
    headers: HeaderMap,
    body: Option<Arc<dyn WrapBody>>,
}

impl Attempt {
    fn parts(&self) -> MutexGuard<'_, Parts> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl std::fmt::Debug for Attempt {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Attempt").finish_non_exhaustive()
    }
}

/// Only because the generated client derives `Clone`.
impl Clone for Attempt {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.parts().clone()))
    }
}

/// What a method of the generated client returns.
pub type Outcome = Result<ResponseValue<ByteStream>, Error<ByteStream>>;

/// An operation that the generated client can send.
pub trait Call: Operation {
    /// Calls the operation's method.
    fn call<'a>(client: &'a Client, body: &'a Self::Request) -> impl Future<Output = Outcome> + Send + 'a;
}

impl ClientHooks<Attempt> for Client {
    fn exec(&self, mut request: Request, _: &OperationInfo) -> impl Future<Output = reqwest::Result<Response>> {
        let Parts { url, headers, body } = std::mem::take(&mut *self.inner().parts());
        // A redirect, an SCP or a callback may lead to any path, not only to the operation's own.
        url.into_iter().for_each(|url| *request.url_mut() = url);
        // This also drops progenitor's `api-version`, which means nothing to a 5G core.
        *request.headers_mut() = headers;
        if let Some(wrapper) = body {
            *request.body_mut() = wrapper.wrap(request.body_mut().take());
        }
        let pending = self.client().execute(request);
        async {
            let mut response = pending.await?;
            self.inner().parts().headers = std::mem::take(response.headers_mut());
            Ok(response)
        }
    }
}

/// A response of any status, with its body still to be read.
pub struct RawResponse {
    /// The status.
    pub status: StatusCode,
    /// The headers.
    pub headers: HeaderMap,
    /// The body.
    pub body: ByteStream,
}

impl From<Response> for RawResponse {
    fn from(mut response: Response) -> Self {
        let (status, headers) = (response.status(), std::mem::take(response.headers_mut()));
        Self { status, headers, body: ByteStream::new(Box::pin(response.bytes_stream())) }
    }
}

/// Sends one request through the generated client, with exactly these headers.
pub async fn send<O: Call>(
    carrier: Carrier,
    url: Url,
    headers: HeaderMap,
    body: &O::Request,
) -> Result<RawResponse, Box<dyn StdError + Send + Sync>> {
    let parts = Parts { url: Some(url), headers, body: Some(carrier.body) };
    // The hook replaces the URL, so the base is the one that is quickest to parse.
    let client = Client::new_with_client("x://a", carrier.http, Attempt(Mutex::new(parts)));
    match O::call(&client, body).await {
        Ok(response) | Err(Error::ErrorResponse(response)) => {
            let headers = std::mem::take(&mut client.inner().parts().headers);
            Ok(RawResponse { status: response.status(), headers, body: response.into_inner() })
        }
        // A callback URI is a secret.
        Err(Error::CommunicationError(error)) => Err(error.without_url().into()),
        Err(other) => Err(other.into_untyped().to_string().into()),
    }
}

/// Sends a request that is no operation of the API.
pub async fn send_raw(
    carrier: Carrier,
    method: Method,
    url: Url,
    headers: HeaderMap,
    body: Body,
) -> Result<RawResponse, Box<dyn StdError + Send + Sync>> {
    let mut request = Request::new(method, url);
    *request.headers_mut() = headers;
    *request.body_mut() = carrier.body.wrap(Some(body));
    Ok(carrier.http.execute(request).await.map_err(reqwest::Error::without_url)?.into())
}
