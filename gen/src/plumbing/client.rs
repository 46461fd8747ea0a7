//! The hooks of the progenitor client. They make it as exact as the rest of the SDK, and change none of its generated code.
//!
//! | Hook | Without it, progenitor would |
//! |---|---|
//! | `pre` | Send a request that breaks the schema or the prose rules, since `Serialize` checks nothing |
//! | `exec` | Read a body of any size, and refuse one with a byte-order mark |
//! | `post` | Lose the status of an error response that is not a `ProblemDetails` |

use bytes::Bytes;
use progenitor_client::{ClientHooks, ClientInfo, Error, OperationInfo};
use reqwest::header::{ACCEPT, HeaderValue};
use reqwest::{Request, Response, ResponseBuilderExt};

use crate::generated::client::Client;
use crate::generated::operations::{BASE_PATH, visit_operations};
use crate::types::ProblemDetails;
use crate::wire::{Invalid, MAX_BODY_BYTES, Message, Operation, OperationVisitor, without_bom};

/// A response's body, which `exec` leaves among its extensions for `post`. `None` if it was too large to be read.
#[derive(Clone)]
struct Buffered(Option<Bytes>);

/// Finds the operation of a request, validates the request's body as that operation's, and encodes it again.
struct Reencode<'a> {
    path: &'a str,
    body: &'a [u8],
    result: Option<Result<Vec<u8>, Invalid>>,
}

impl OperationVisitor for Reencode<'_> {
    fn visit<O: Operation>(&mut self) {
        if self.path.strip_suffix(O::INFO.path).is_some_and(|rest| rest.ends_with(BASE_PATH)) {
            self.result = Some(O::Request::from_json(self.body).and_then(|request| request.to_json()));
        }
    }
}

impl ClientHooks for Client {
    async fn pre<E>(&self, request: &mut Request, _: &OperationInfo) -> Result<(), Error<E>> {
        // An apiRoot may end in a slash.
        let path = request.url().path().replace(&format!("/{BASE_PATH}/"), &format!("{BASE_PATH}/"));
        request.url_mut().set_path(&path);

        let body = request.body().and_then(reqwest::Body::as_bytes).unwrap_or_default();
        let mut reencode = Reencode { path: &path, body, result: None };
        visit_operations(&mut reencode);
        let json = match reencode.result {
            Some(result) => result.map_err(|invalid| Error::InvalidRequest(invalid.to_string()))?,
            None => return Err(Error::InvalidRequest("the base URL must have no query or fragment".to_owned())),
        };
        *request.body_mut() = Some(json.into());

        let headers = request.headers_mut();
        headers.insert(ACCEPT, HeaderValue::from_static("application/json, application/problem+json"));
        // progenitor's own header, which means nothing to a 5G core.
        headers.remove("api-version");
        Ok(())
    }

    async fn exec(&self, request: Request, _: &OperationInfo) -> reqwest::Result<Response> {
        let mut response = self.client().execute(request).await?;
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await? {
            if body.len() + chunk.len() > MAX_BODY_BYTES {
                response.extensions_mut().insert(Buffered(None));
                return Ok(response);
            }
            body.extend_from_slice(&chunk);
        }
        let body = Bytes::from(body);
        let mut buffered = with_body(&response, body.slice_ref(without_bom(&body)));
        buffered.extensions_mut().insert(Buffered(Some(body)));
        Ok(buffered)
    }

    async fn post<E>(&self, result: &reqwest::Result<Response>, _: &OperationInfo) -> Result<(), Error<E>> {
        let Ok(response) = result else { return Ok(()) };
        let status = response.status();
        match response.extensions().get() {
            Some(Buffered(None)) => {
                Err(Error::Custom(format!("the response with status {status} is larger than {MAX_BODY_BYTES} bytes")))
            }
            Some(Buffered(Some(body))) if !status.is_success() && ProblemDetails::from_json(body).is_err() => {
                Err(Error::UnexpectedResponse(with_body(response, body.clone())))
            }
            _ => Ok(()),
        }
    }
}

/// A copy of a response whose body has been read.
fn with_body(response: &Response, body: Bytes) -> Response {
    let builder = http::Response::builder().status(response.status()).version(response.version());
    let mut copy = builder.url(response.url().clone()).body(body).expect("its parts come from a valid response");
    *copy.headers_mut() = response.headers().clone();
    copy.into()
}
