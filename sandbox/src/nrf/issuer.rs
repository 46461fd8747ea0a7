//! Issues access tokens (TS 29.510 clause 5.4.2).

use std::collections::HashMap;
use std::time::SystemTime;

use aws_lc_rs::encoding::AsDer;
use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use ngmlc_api::nrf::{NfProfile, NfService};
use ngmlc_api::types::{NfInstanceId, Scope};
use ngmlc_server::SetupError;
use serde_json::{Value, json};

use super::access::Requester;
use super::profile::{has_id, is_in_set, services};

const LIFETIME_SECONDS: u64 = 3600;

type Form = HashMap<String, String>;

pub(super) struct Issuer {
    id: NfInstanceId,
    key: EncodingKey,
    pub public_key: String,
}

/// Builds an `AccessTokenErr`.
fn token_error(error: &str, why: &str) -> Value {
    json!({ "error": error, "error_description": why })
}

/// Reads who requests the token. A request for one instance may omit `nfType`, and then the registered type applies.
fn requester(form: &Form, id: &NfInstanceId, profiles: &[&NfProfile]) -> Result<Requester, Value> {
    let invalid = |key: &str| token_error("invalid_request", &format!("{key} is not the JSON that it must be"));
    let list = |key: &str| match form.get(key) {
        Some(text) => serde_json::from_str::<Vec<Value>>(text).map_err(|_| invalid(key)),
        None => Ok(Vec::new()),
    };
    let mut plmns = list("requesterPlmnList")?;
    if let Some(text) = form.get("requesterPlmn") {
        plmns.push(serde_json::from_str(text).map_err(|_| invalid("requesterPlmn"))?);
    }
    let registered_type =
        || profiles.iter().find(|it| has_id(it, id.as_str())).map(|it| it.nf_type.as_str().to_owned());
    Ok(Requester {
        nf_type: form.get("nfType").cloned().or_else(registered_type),
        instance_id: Some(id.as_str().to_owned()),
        fqdn: form.get("requesterFqdn").cloned(),
        plmns,
        snpns: list("requesterSnpnList")?,
        slices: list("requesterSnssaiList")?,
        // Whether a token request must have them is the operator's choice, and the SDK omits them by default.
        may_omit_details: true,
    })
}

/// Whether the token is requested for this NF.
fn is_target(form: &Form, profile: &NfProfile) -> bool {
    match form.get("targetNfInstanceId") {
        Some(id) => has_id(profile, id),
        None => {
            form.get("targetNfType").is_some_and(|nf_type| nf_type == profile.nf_type.as_str())
                && form.get("targetNfSetId").is_none_or(|set| is_in_set(profile, set))
        }
    }
}

/// The first of the scopes that none of the targets allows.
///
/// A scope is a service's name, or an operation's scope, which starts with that name and a colon. Only the targets that
/// offer the service decide. If none does, access to any target is enough. With no registered target, all is allowed.
fn refused_scope<'s>(scopes: &'s str, requester: &Requester, targets: &[&NfProfile]) -> Option<&'s str> {
    let accessible: Vec<_> = targets.iter().filter_map(|profile| requester.accessible_services(profile)).collect();
    let is_allowed = |scope: &str| {
        let name = scope.split_once(':').map_or(scope, |(name, _)| name);
        let is_named = |service: &NfService| service.service_name.as_str() == name;
        if !targets.iter().any(|profile| services(profile).any(is_named)) {
            return targets.is_empty() || !accessible.is_empty();
        }
        accessible
            .iter()
            .flatten()
            .any(|service| is_named(service) && (scope == name || requester.may_invoke(service, scope)))
    };
    scopes.split(' ').find(|scope| !is_allowed(scope))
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
    pub fn issue(&self, form: &[u8], profiles: &[&NfProfile]) -> Result<Value, Value> {
        let form: Form = url::form_urlencoded::parse(form).into_owned().collect();
        let get = |key: &str| form.get(key).map(String::as_str);
        match get("grant_type") {
            Some("client_credentials") => {}
            Some(_) => return Err(token_error("unsupported_grant_type", "grant_type must be client_credentials")),
            None => return Err(token_error("invalid_request", "grant_type is missing")),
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
            (None, Some(_)) if get("nfType").is_none() => {
                return Err(token_error("invalid_request", "a token for an NF type needs the requester's nfType"));
            }
            (None, Some(nf_type)) => json!(nf_type),
            (None, None) => return Err(token_error("invalid_request", "give targetNfType or targetNfInstanceId")),
        };
        let targets: Vec<_> = profiles.iter().copied().filter(|profile| is_target(&form, profile)).collect();
        if let Some(refused) = refused_scope(scope.as_str(), &requester(&form, &subject, profiles)?, &targets) {
            return Err(token_error(
                "invalid_scope",
                &format!("no target NF allows the requester the scope {refused}"),
            ));
        }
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
