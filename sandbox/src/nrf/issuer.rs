//! Issues access tokens (TS 29.510 clause 5.4.2).

use std::collections::HashMap;
use std::time::SystemTime;

use aws_lc_rs::encoding::AsDer;
use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use ngmlc_api::types::{NfInstanceId, Scope};
use ngmlc_server::SetupError;
use serde_json::{Value, json};

const LIFETIME_SECONDS: u64 = 3600;

pub(super) struct Issuer {
    id: NfInstanceId,
    key: EncodingKey,
    pub public_key: String,
}

/// Builds an `AccessTokenErr`.
fn token_error(error: &str, why: &str) -> Value {
    json!({ "error": error, "error_description": why })
}

impl Issuer {
    pub fn new(id: NfInstanceId) -> Result<Self, SetupError> {
        let failed = |error| SetupError::because("cannot make the NRF's key", error);
        let pair = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).map_err(failed)?;
        let public = pair.public_key().as_der().map_err(failed)?;
        Ok(Self {
            id,
            key: EncodingKey::from_ec_der(pair.to_pkcs8v1().map_err(failed)?.as_ref()),
            public_key: pem::encode(&pem::Pem::new("PUBLIC KEY", public.as_ref())),
        })
    }

    /// Handles a form-encoded token request. Returns the body of the 200 response, or else that of the 400.
    pub fn issue(&self, form: &[u8]) -> Result<Value, Value> {
        let form: HashMap<_, _> = url::form_urlencoded::parse(form).collect();
        let get = |key: &str| form.get(key).map(|value| &**value);
        if get("grant_type") != Some("client_credentials") {
            return Err(token_error("unsupported_grant_type", "grant_type must be client_credentials"));
        }
        let id = |key| {
            get(key)
                .map(NfInstanceId::new)
                .transpose()
                .map_err(|_| token_error("invalid_request", &format!("{key} must be a UUID")))
        };
        let subject = id("nfInstanceId")?.ok_or_else(|| token_error("invalid_request", "nfInstanceId is missing"))?;
        let scope = get("scope").and_then(|scope| Scope::new(scope).ok());
        let scope = scope.ok_or_else(|| token_error("invalid_scope", "scope must be names parted by spaces"))?;
        let audience = match (id("targetNfInstanceId")?, get("targetNfType")) {
            (Some(instance), _) => json!([instance]),
            (None, Some(nf_type)) => json!(nf_type),
            (None, None) => return Err(token_error("invalid_request", "give targetNfType or targetNfInstanceId")),
        };
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let mut claims =
            json!({ "iss": self.id, "sub": subject, "aud": audience, "scope": scope, "exp": now + LIFETIME_SECONDS });
        if let Some(set) = get("targetNfSetId") {
            claims["producerNfSetId"] = set.into();
        }
        let token = jsonwebtoken::encode(&Header::new(Algorithm::ES256), &claims, &self.key);
        let token = token.map_err(|_| token_error("invalid_request", "the token could not be signed"))?;
        Ok(json!({ "access_token": token, "token_type": "Bearer", "expires_in": LIFETIME_SECONDS }))
    }
}
