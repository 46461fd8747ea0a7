//! Asks an NRF for tokens.

use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use http::header::CONTENT_TYPE;
use http::{HeaderMap, HeaderValue, Method};
use ngmlc_api::Message;
use ngmlc_api::plumbing::API_NAME;
use ngmlc_api::types::{self, AccessTokenErr, AccessTokenReq, GrantType, NfInstanceId, NfType};
use serde_json::Value;

use super::order::NrfOrder;
use crate::send::{CallOptions, Sender, SenderConfig};
use crate::token::{Scope, Token, Tokens};
use crate::uri::ApiRoot;
use crate::{BoxError, Error, Limits, SetupError};

/// More than any token that a header can hold. The answer is read as untyped JSON, which takes many times its size.
const MAX_RESPONSE_BYTES: usize = 64 << 10;
/// What several NRFs have between them, of the ten seconds that a fetch may take.
const TOTAL_TIMEOUT: Duration = Duration::from_secs(9);

/// Completes when our first registration has an outcome. free5GC gives no token before that.
pub type Readiness = Shared<BoxFuture<'static, ()>>;

/// An NRF as the source of a client's tokens.
///
/// It is reached with the client's TLS settings. The request has the few keys that every core takes: `grant_type`,
/// `nfInstanceId`, `nfType`, `targetNfType` and `scope`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Nrf {
    api_roots: Vec<String>,
    request: AccessTokenReq,
    through_scp: bool,
    instance_tokens: bool,
}

impl Nrf {
    /// The NRF at this apiRoot, and the instance id under which it knows us.
    pub fn new(api_root: impl Into<String>, our_instance: NfInstanceId) -> Self {
        let scope = types::Scope::new(API_NAME).expect("the API's name is its scope");
        let request =
            AccessTokenReq::new(GrantType::ClientCredentials, our_instance, scope).target_nf_type(NfType::Gmlc);
        Self { api_roots: vec![api_root.into()], request, through_scp: false, instance_tokens: false }
    }

    /// Adds an NRF to ask when those before it give no token.
    pub fn fallback(mut self, api_root: impl Into<String>) -> Self {
        self.api_roots.push(api_root.into());
        self
    }

    /// Reaches the NRF through the client's SCP. By default it is reached directly.
    pub fn through_scp(self, through_scp: bool) -> Self {
        Self { through_scp, ..self }
    }

    /// Asks for a token for each GMLC that discovery chooses, and not for one that all take. Such a token is of no use
    /// elsewhere, so it does not suit an SCP that may choose again.
    pub fn instance_tokens(self, instance_tokens: bool) -> Self {
        Self { instance_tokens, ..self }
    }

    /// Adds to the token request: a target instance, PLMNs or slices. The scope is the client's to set.
    pub fn request(self, change: impl FnOnce(AccessTokenReq) -> AccessTokenReq) -> Self {
        Self { request: change(self.request), ..self }
    }

    #[doc(hidden)]
    pub fn token_request(&self) -> &AccessTokenReq {
        &self.request
    }

    #[doc(hidden)]
    pub fn into_tokens(mut self, client: &SenderConfig, ready: Option<Readiness>) -> Result<Tokens, SetupError> {
        self.request.nf_type.get_or_insert_with(|| client.identity.nf_type.as_str().into());
        self.request.validate().map_err(|invalid| SetupError::because("the token request is invalid", invalid))?;
        let source = Arc::new(NrfTokenSource {
            roots: roots(&self.api_roots)?,
            order: NrfOrder::default(),
            sender: Sender::new(SenderConfig {
                scp: if self.through_scp { client.scp.clone() } else { None },
                connections: 1,
                observer: None,
                limits: Limits::new().max_body_bytes(MAX_RESPONSE_BYTES),
                ..client.clone()
            })?,
            request: self.request,
            ready,
        });
        Ok(Tokens::fetched_by(self.instance_tokens, move |scope| source.clone().fetch(scope.clone()).boxed()))
    }
}

pub(super) fn roots(texts: &[String]) -> Result<Vec<ApiRoot>, SetupError> {
    texts.iter().map(|text| ApiRoot::for_setting("NRF's apiRoot", text)).collect()
}

struct NrfTokenSource {
    roots: Vec<ApiRoot>,
    order: NrfOrder,
    sender: Sender,
    request: AccessTokenReq,
    ready: Option<Readiness>,
}

/// Strings go as they are, slice instance ids one by one, and everything else as JSON (TS 29.510 Annex A.4).
fn form(request: &AccessTokenReq) -> Result<String, BoxError> {
    let mut form = url::form_urlencoded::Serializer::new(String::new());
    for (key, value) in serde_json::to_value(request)?.as_object().into_iter().flatten() {
        let values = match value {
            Value::Array(items) if key == "targetNsiList" => items.as_slice(),
            _ => std::slice::from_ref(value),
        };
        for value in values {
            form.append_pair(key, &value.as_str().map_or_else(|| value.to_string(), str::to_owned));
        }
    }
    Ok(form.finish())
}

impl NrfTokenSource {
    async fn fetch(self: Arc<Self>, scope: Scope) -> Result<Token, BoxError> {
        if let Some(ready) = self.ready.clone() {
            ready.await;
        }
        let mut request = self.request.clone();
        request.scope = scope.text().parse()?;
        if let Some(instance) = scope.instance {
            request.target_nf_instance_id = Some(instance.parse()?);
        }
        let form = form(&request)?;
        let mut failures = Vec::new();
        for index in self.order.indices(self.roots.len()) {
            match self.fetch_from(&self.roots[index], form.clone()).await {
                Ok(token) => {
                    self.order.prefer(index);
                    return Ok(token);
                }
                Err(error) => failures.push(error),
            }
        }
        Err(failures.swap_remove(0))
    }

    async fn fetch_from(&self, root: &ApiRoot, form: String) -> Result<Token, BoxError> {
        let headers =
            HeaderMap::from_iter([(CONTENT_TYPE, HeaderValue::from_static("application/x-www-form-urlencoded"))]);
        let share = TOTAL_TIMEOUT.div_f64(self.roots.len() as f64).min(self.sender.config().timeout);
        let options = CallOptions { headers: Some(&headers), timeout: Some(share), ..CallOptions::default() };
        let url = root.join("/oauth2/token");
        let result = self.sender.raw(Method::POST, &url, form.into(), options).await;
        let response = result.map_err(|error| explain_failure(error, root))?;
        let body: Value = serde_json::from_slice(&response.body).unwrap_or_default();
        let token = Token::new(body["access_token"].as_str().ok_or("the NRF's answer has no access_token")?);
        Ok(match body["expires_in"].as_u64() {
            Some(seconds) => token.expires_in(Duration::from_secs(seconds)),
            None => token,
        })
    }
}

/// Gives the OAuth2 error code if the response has one. Any other error response is marked as the NRF's, so that it is
/// not mistaken for the GMLC's.
fn explain_failure(error: Error, root: &ApiRoot) -> BoxError {
    if let Some(Ok(rejection)) = error.body().map(AccessTokenErr::from_json) {
        return format!("the NRF refused: {}", rejection.error).into();
    }
    if error.status().is_some() {
        return error.with_hint(&format!("by the NRF at {root}")).into();
    }
    error.into()
}
