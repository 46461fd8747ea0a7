//! Asks an NRF for tokens.

use std::time::Duration;

use http::header::CONTENT_TYPE;
use http::{HeaderMap, HeaderValue, Method};
use ngmlc_api::Message;
use ngmlc_api::plumbing::API_NAME;
use ngmlc_api::types::{AccessTokenErr, AccessTokenReq, GrantType, NfInstanceId, NfType, Scope};
use serde_json::Value;
use url::Url;

use crate::send::{CallOptions, Sender, SenderConfig};
use crate::token::{Token, TokenSource, Tokens};
use crate::uri::ApiRoot;
use crate::{BoxError, Limits, SetupError};

/// More than any token that a header can hold. The answer is read as untyped JSON, which takes many times its size.
const LARGEST_ANSWER: usize = 64 << 10;

/// An NRF as the source of a client's tokens.
///
/// It is reached directly, with the client's TLS settings. The request has the few keys that every core takes:
/// `grant_type`, `nfInstanceId`, `nfType`, `targetNfType` and `scope`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Nrf {
    api_root: String,
    request: AccessTokenReq,
}

impl Nrf {
    /// The NRF at this apiRoot, and the instance id under which it knows us.
    pub fn new(api_root: impl Into<String>, our_instance: NfInstanceId) -> Self {
        let scope = Scope::new(API_NAME).expect("the API's name is its scope");
        let request =
            AccessTokenReq::new(GrantType::ClientCredentials, our_instance, scope).target_nf_type(NfType::Gmlc);
        Self { api_root: api_root.into(), request }
    }

    /// Adds to the token request: a target instance, PLMNs or slices. The scope is the client's to set.
    pub fn request(self, change: impl FnOnce(AccessTokenReq) -> AccessTokenReq) -> Self {
        Self { request: change(self.request), ..self }
    }

    #[doc(hidden)]
    pub fn instance_id(&self) -> &NfInstanceId {
        &self.request.nf_instance_id
    }

    #[doc(hidden)]
    pub fn into_tokens(mut self, client: &SenderConfig) -> Result<Tokens, SetupError> {
        self.request.nf_type.get_or_insert_with(|| client.identity.nf_type.as_str().into());
        self.request.validate().map_err(|invalid| SetupError::because("the token request is invalid", &invalid))?;
        Ok(Tokens::new(Source {
            url: ApiRoot::for_setting("NRF's apiRoot", &self.api_root)?.join("/oauth2/token"),
            sender: Sender::new(SenderConfig {
                scp: None,
                connections: 1,
                observer: None,
                limits: Limits::new().max_body_bytes(LARGEST_ANSWER),
                ..client.clone()
            })?,
            request: self.request,
        }))
    }
}

struct Source {
    url: Url,
    sender: Sender,
    request: AccessTokenReq,
}

/// Strings go as they are, slice instance ids one by one, and everything else as JSON (TS 29.510 Annex A.4).
fn form(request: &AccessTokenReq) -> Result<String, BoxError> {
    let mut form = url::form_urlencoded::Serializer::new(String::new());
    for (key, value) in serde_json::to_value(request)?.as_object().into_iter().flatten() {
        let values =
            value.as_array().filter(|_| key == "targetNsiList").map_or(std::slice::from_ref(value), Vec::as_slice);
        for value in values {
            form.append_pair(key, &value.as_str().map_or_else(|| value.to_string(), str::to_owned));
        }
    }
    Ok(form.finish())
}

impl TokenSource for Source {
    async fn fetch(&self, scope: &str) -> Result<Token, BoxError> {
        let mut request = self.request.clone();
        request.scope = scope.parse()?;
        let body = form(&request)?.into();
        let headers =
            HeaderMap::from_iter([(CONTENT_TYPE, HeaderValue::from_static("application/x-www-form-urlencoded"))]);
        let options = CallOptions { headers: Some(&headers), ..CallOptions::default() };
        let answer = self.sender.raw(Method::POST, &self.url, body, options).await.map_err(|error| {
            match error.body().map(AccessTokenErr::from_json) {
                Some(Ok(refusal)) => BoxError::from(format!("the NRF refused: {}", refusal.error)),
                _ => error.into(),
            }
        })?;
        let reply: Value = serde_json::from_slice(&answer.body).unwrap_or_default();
        let token = Token::new(reply["access_token"].as_str().ok_or("the NRF's answer has no access_token")?);
        Ok(match reply["expires_in"].as_u64() {
            Some(seconds) => token.expires_in(Duration::from_secs(seconds)),
            None => token,
        })
    }
}
