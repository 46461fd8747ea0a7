//! Fetches access tokens from an NRF (TS 29.510 clause 5.4.2). Caching them is the job of [`Tokens`].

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

/// This is larger than any token that fits in a header. The limit is low because the response is parsed as untyped
/// JSON, which takes many times its size in memory.
const MAX_RESPONSE_BYTES: usize = 64 << 10;
/// The token cache allows a fetch ten seconds. This much of that is divided equally among the NRFs.
const TOTAL_TIMEOUT: Duration = Duration::from_secs(9);

/// Completes when our first attempt to register has an outcome, or has taken too long. Token requests wait for it,
/// because free5GC issues no token to an NF that is not registered.
pub type Readiness = Shared<BoxFuture<'static, ()>>;

/// An NRF as the source of a client's OAuth2 access tokens. Pass it to `ClientBuilder::nrf`.
///
/// The NRF is reached with the client's TLS settings. By default the token request has only the keys that every core
/// accepts: `grant_type`, `nfInstanceId`, `nfType`, `targetNfType` and `scope`.
///
/// ```
/// use ngmlc_api::types::{NfInstanceId, NfSetId};
/// use ngmlc_sbi::Nrf;
///
/// let our_instance: NfInstanceId = "6f1c2a9e-3b4d-4e5f-8a6b-7c8d9e0f1a2b".parse()?;
/// let gmlc_set: NfSetId = "set1.gmlcset.5gc.mnc001.mcc001".parse()?;
/// let nrf = Nrf::new("https://nrf-1.example.org", our_instance)
///     .fallback("https://nrf-2.example.org")
///     .request(|request| request.target_nf_set_id(gmlc_set));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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

    /// The token endpoints of the NRFs that are registered with or searched at `roots`, of which there is at least one.
    ///
    /// Such an endpoint has no path prefix (TS 29.510 clause 6.3.2). The prefixed ones are asked last, for an NRF behind
    /// a proxy that routes by the prefix.
    #[cfg(feature = "nrf")]
    pub(super) fn beside(roots: &[ApiRoot], our_instance: NfInstanceId) -> Self {
        let origins = roots.iter().map(|root| root.url().origin().ascii_serialization());
        let mut api_roots = Vec::new();
        for root in origins.chain(roots.iter().map(ToString::to_string)) {
            if !api_roots.contains(&root) {
                api_roots.push(root);
            }
        }
        Self { api_roots, ..Self::new(String::new(), our_instance) }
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

    /// Requests a separate token for each GMLC instance that discovery chooses, instead of one that all GMLCs accept.
    /// No other instance accepts such a token, so do not use this with an SCP that may reselect the GMLC.
    pub fn instance_tokens(self, instance_tokens: bool) -> Self {
        Self { instance_tokens, ..self }
    }

    /// Adds to the token request, such as a target instance, PLMNs or slices. The client overwrites the scope.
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
                peer_type: "NRF",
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

/// Encodes the request as a form (TS 29.510 Annex A.4). Strings are sent as they are, `targetNsiList` as one pair for
/// each item, and everything else as JSON.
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
    /// Asks the NRFs one after another until one issues a token. If none does, returns the first one's error.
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
