//! The client through which probes send their requests.
//!
//! It uses the SDK's connections and tokens, but not its validation, since many probes are invalid on purpose. It logs
//! requests with their responses for the audits.

use std::cell::{Ref, RefCell};
use std::time::SystemTime;

use http::header::CONTENT_TYPE;
use http::{HeaderMap, HeaderName, HeaderValue, Method};
use ngmlc_api::plumbing::{BASE_PATH, Operation};
use ngmlc_client::{Client, Error, Retry, Token};
use ngmlc_sbi::plumbing::{ApiRoot, BufferedResponse, CallOptions};

use super::Args;
use crate::waiting;

/// The result of one request: a response of any status, or the reason that none came.
pub type Exchange = Result<BufferedResponse, Error>;

/// A raw HTTP request, which a probe may alter freely.
pub struct Request {
    pub method: Method,
    pub path: String,
    pub headers: HeaderMap,
    pub body: String,
    /// Whether the GMLC is meant to delay its response, so that the user need not be told of the wait.
    pub is_held: bool,
    /// The operation's own OAuth 2.0 scope, if it has one.
    scope: Option<&'static str>,
}

impl Request {
    /// A POST of this JSON text to the operation's path.
    pub fn new<O: Operation>(body: impl ToString) -> Self {
        let headers = HeaderMap::from_iter([(CONTENT_TYPE, HeaderValue::from_static("application/json"))]);
        Self {
            method: Method::POST,
            path: format!("{BASE_PATH}{}", O::INFO.path),
            headers,
            body: body.to_string(),
            is_held: false,
            scope: O::INFO.scope,
        }
    }

    /// Whether the method and the path are still exactly those of the operation.
    pub fn is<O: Operation>(&self) -> bool {
        self.method == Method::POST && self.path.strip_prefix(BASE_PATH) == Some(O::INFO.path)
    }

    pub fn header(mut self, name: &'static str, value: &'static str) -> Self {
        self.headers.insert(HeaderName::from_static(name), HeaderValue::from_static(value));
        self
    }
}

/// A request, its response, and the time at which the response arrived.
pub struct LoggedExchange {
    pub request: Request,
    pub response: BufferedResponse,
    pub time: SystemTime,
}

pub struct ProbeClient {
    root: ApiRoot,
    client: Client,
    log: RefCell<Vec<LoggedExchange>>,
}

impl ProbeClient {
    pub fn new(args: &Args) -> anyhow::Result<Self> {
        Self::with_token(args, None)
    }

    /// Makes a client that sends `token`, if there is one, in place of the configured token.
    pub fn with_token(args: &Args, token: Option<&str>) -> anyhow::Result<Self> {
        // Only the SDK client's sender and token source are used. With discovery, tokens can come from the NRF that was
        // searched. There is one attempt unless `--attempts` says otherwise, since a retry would hide the response that
        // is to be judged.
        let builder = args.call.discovery().map_or_else(|| Client::builder(args.api_root()), Client::discover);
        let mut builder = args.call.configure(builder)?.retry(Retry::attempts(args.call.nf.attempts.unwrap_or(1)));
        if let Some(token) = token {
            builder = builder.token_source(Token::new(token));
        }
        Ok(Self {
            root: ApiRoot::for_setting("GMLC's apiRoot", args.api_root())?,
            client: args.call.build(builder)?,
            log: RefCell::default(),
        })
    }

    /// Sends the request, and logs it if a response comes.
    pub async fn send(&self, request: Request) -> Exchange {
        let exchange = self.exchange(&request, true).await;
        if let Ok(response) = &exchange {
            self.log.borrow_mut().push(LoggedExchange { request, response: response.clone(), time: SystemTime::now() });
        }
        exchange
    }

    pub fn log(&self) -> Ref<'_, Vec<LoggedExchange>> {
        self.log.borrow()
    }

    /// Sends the request without an access token. It is not logged.
    pub async fn send_without_token(&self, request: Request) -> Exchange {
        self.exchange(&request, false).await
    }

    async fn exchange(&self, request: &Request, with_token: bool) -> Exchange {
        let (sender, options) = self.client.plumbing(request.scope);
        let options = CallOptions {
            headers: Some(&request.headers),
            credentials: if with_token { options.credentials } else { None },
            ignores_history: true,
            ..options
        };
        let (path, query) =
            request.path.split_once('?').map_or((request.path.as_str(), None), |(path, query)| (path, Some(query)));
        let mut url = self.root.join(path);
        url.set_query(query);
        let exchange = sender.raw(request.method.clone(), &url, request.body.clone().into(), options);
        if request.is_held {
            return exchange.await.or_else(error_as_response);
        }
        waiting::awaiting(exchange).await.or_else(error_as_response)
    }
}

/// The SDK turns a 4xx or a 5xx into an error. For the checker it is a response to be judged like any other.
fn error_as_response(error: Error) -> Exchange {
    if let (Some(status), Some(headers), Some(body)) = (error.status(), error.headers(), error.body())
        && status.as_u16() >= 400
    {
        return Ok(BufferedResponse { status, headers: headers.clone(), body: body.to_vec().into() });
    }
    Err(error)
}
