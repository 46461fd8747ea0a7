//! The hooks of the progenitor client.

use std::sync::{Mutex, MutexGuard, PoisonError};

use progenitor_client::{ByteStream, ClientHooks, ClientInfo, Error, OperationInfo, ResponseValue};
use reqwest::header::HeaderMap;
use reqwest::{Request, Response, StatusCode, Url};

use super::Operation;
use crate::generated::client::Client;

/// One try of a call. The hooks move its parts in and out, because copying headers is a fair part of a call's cost.
#[derive(Debug)]
pub struct Attempt(Mutex<(Option<Url>, HeaderMap)>);

impl Attempt {
    fn parts(&self) -> MutexGuard<'_, (Option<Url>, HeaderMap)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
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
        let (url, headers) = std::mem::take(&mut *self.inner().parts());
        // A redirect, an SCP or a callback may lead to any path, not only to the operation's own.
        url.into_iter().for_each(|url| *request.url_mut() = url);
        // This also drops progenitor's `api-version`, which means nothing to a 5G core.
        *request.headers_mut() = headers;
        let pending = self.client().execute(request);
        async {
            let mut response = pending.await?;
            self.inner().parts().1 = std::mem::take(response.headers_mut());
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
    http: &reqwest::Client,
    url: Url,
    headers: HeaderMap,
    body: &O::Request,
) -> Result<RawResponse, Box<dyn std::error::Error + Send + Sync>> {
    // The hook replaces the URL, so the base is the one that is quickest to parse.
    let client = Client::new_with_client("x://a", http.clone(), Attempt(Mutex::new((Some(url), headers))));
    match O::call(&client, body).await {
        Ok(response) | Err(Error::ErrorResponse(response)) => {
            let headers = std::mem::take(&mut client.inner().parts().1);
            Ok(RawResponse { status: response.status(), headers, body: response.into_inner() })
        }
        // A callback URI is a secret.
        Err(Error::CommunicationError(error)) => Err(error.without_url().into()),
        Err(other) => Err(other.into_untyped().to_string().into()),
    }
}
