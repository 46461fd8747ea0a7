//! The hooks of the progenitor client.

use progenitor_client::{ByteStream, ClientHooks, ClientInfo, Error, OperationInfo, ResponseValue};
use reqwest::header::{ACCEPT, HeaderMap, HeaderValue};
use reqwest::{Request, StatusCode, Url};

use super::Operation;
use crate::generated::client::Client;

/// What differs between two tries of one call.
#[derive(Clone, Debug)]
pub struct Attempt {
    url: Url,
    headers: HeaderMap,
}

/// What a method of the generated client returns.
pub type Outcome = Result<ResponseValue<ByteStream>, Error<ByteStream>>;

/// An operation that the generated client can send.
pub trait Call: Operation {
    /// Calls the operation's method.
    fn call(client: &Client, body: &Self::Request) -> impl Future<Output = Outcome> + Send;
}

impl ClientHooks<Attempt> for Client {
    async fn pre<E>(&self, request: &mut Request, _: &OperationInfo) -> Result<(), Error<E>> {
        // A redirect, an SCP or a callback may lead to any path, not only to the operation's own.
        request.url_mut().clone_from(&self.inner().url);
        let headers = request.headers_mut();
        headers.remove("api-version"); // progenitor's own, which means nothing to a 5G core.
        headers.insert(ACCEPT, HeaderValue::from_static("application/json, application/problem+json"));
        headers.extend(self.inner().headers.iter().map(|(name, value)| (name.clone(), value.clone())));
        Ok(())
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

impl From<reqwest::Response> for RawResponse {
    fn from(mut response: reqwest::Response) -> Self {
        let (status, headers) = (response.status(), std::mem::take(response.headers_mut()));
        Self { status, headers, body: ByteStream::new(Box::pin(response.bytes_stream())) }
    }
}

/// Sends one request through the generated client.
pub async fn send<O: Call>(
    http: &reqwest::Client,
    url: Url,
    headers: HeaderMap,
    body: &O::Request,
) -> Result<RawResponse, Box<dyn std::error::Error + Send + Sync>> {
    // The hook replaces the URL, so the base is the shortest that parses.
    let client = Client::new_with_client("http://a", http.clone(), Attempt { url, headers });
    match O::call(&client, body).await {
        Ok(response) | Err(Error::ErrorResponse(response)) => Ok(RawResponse {
            status: response.status(),
            headers: response.headers().clone(),
            body: response.into_inner(),
        }),
        // A callback URI is a secret.
        Err(Error::CommunicationError(error)) => Err(error.without_url().into()),
        Err(other) => Err(other.into_untyped().to_string().into()),
    }
}
