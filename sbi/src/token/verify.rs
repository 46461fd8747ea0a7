//! Checks the access token of a request.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use http::header::{AUTHORIZATION, HOST, WWW_AUTHENTICATE};
use http::request::Parts;
use http::{HeaderValue, StatusCode};
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{API_NAME, BASE_PATH};
use parking_lot::RwLock;
use serde_json::Value;

use super::claims::{self, Claims};
use crate::identity::Identity;
use crate::pem::pem_text;
use crate::{Problem, SetupError};

/// Enough for every consumer of a large core, with a token for each operation.
const CACHED_TOKENS: usize = 1024;

/// Which access tokens a server takes: those signed with ES256, RS256 or RS512 by one of these keys, meant for this
/// server, not expired, and with the scope `ngmlc-loc`.
///
/// Clones share their keys, so [`replace_keys`](Self::replace_keys) reaches a running server.
#[derive(Clone)]
#[must_use]
pub struct Authorization {
    keys: Arc<RwLock<Arc<Keys>>>,
    operation_scopes: bool,
    lenient: bool,
    issuer: Option<String>,
    leeway: Duration,
}

struct Keys {
    keys: Vec<(&'static [Algorithm], DecodingKey)>,
    /// The tokens whose signatures these keys have verified. Everything else is checked at each use.
    verified: RwLock<HashMap<Box<[u8]>, Arc<Claims>>>,
}

/// Why a token is refused.
enum Refusal {
    Absent,
    Invalid(&'static str),
    ClaimMissing(&'static str),
    Scope(String),
}

impl Keys {
    fn parse(pems: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Arc<Self>, SetupError> {
        // With two of its backends compiled in, the library panics unless one is chosen. An earlier choice stands.
        let _ = jsonwebtoken::crypto::aws_lc::DEFAULT_PROVIDER.install_default();
        let mut keys = Vec::new();
        for pem in pems {
            let text = String::from_utf8_lossy(pem_text("token key", pem.as_ref())?);
            let blocks: Vec<_> = text.split("-----BEGIN").skip(1).map(|block| format!("-----BEGIN{block}")).collect();
            if blocks.is_empty() || text.contains("PRIVATE KEY") {
                return Err(SetupError::new("a token key must be the NRF's public key or certificate, in PEM"));
            }
            for block in blocks.iter().map(String::as_bytes) {
                let elliptic = DecodingKey::from_ec_pem(block).map(|key| (&[Algorithm::ES256][..], key));
                // A point of P-256 takes 65 bytes. A key on a larger curve would only refuse every token.
                if elliptic.as_ref().is_ok_and(|(_, key)| key.try_get_as_bytes().is_ok_and(|point| point.len() > 65)) {
                    return Err(SetupError::new("an elliptic token key must be on the curve P-256, for ES256"));
                }
                let key = elliptic.or_else(|_| {
                    DecodingKey::from_rsa_pem(block).map(|key| (&[Algorithm::RS256, Algorithm::RS512][..], key))
                });
                keys.push(key.map_err(|error| SetupError::because("a token key is neither P-256 nor RSA", &error))?);
            }
        }
        match keys.is_empty() {
            true => Err(SetupError::new("authorization needs at least one key")),
            false => Ok(Arc::new(Self { keys, verified: RwLock::default() })),
        }
    }

    fn verify(&self, token: &[u8], now: SystemTime) -> Result<Arc<Claims>, Refusal> {
        if let Some(claims) = self.verified.read().get(token) {
            return Ok(claims.clone());
        }
        let header =
            jsonwebtoken::decode_header(token).map_err(|_| Refusal::Invalid("the token is not a signed JWT"))?;
        // The library checks the signature. The claims follow 3GPP's rules, which are not the library's.
        let mut validation = Validation::new(header.alg);
        (validation.validate_exp, validation.validate_aud) = (false, false);
        validation.required_spec_claims.clear();
        // The token's header only chooses among the algorithms that suit each key.
        let mut suited = self.keys.iter().filter(|(algorithms, _)| algorithms.contains(&header.alg));
        let decoded = suited.find_map(|(_, key)| jsonwebtoken::decode::<Value>(token, key, &validation).ok());
        let all = decoded.ok_or(Refusal::Invalid("no configured key has signed the token"))?.claims;

        let expiry = claims::time(&all["exp"]).ok_or(Refusal::ClaimMissing("exp"))?;
        let scope = all["scope"].as_str().ok_or(Refusal::ClaimMissing("scope"))?.to_owned();
        let claims = Arc::new(Claims { all, scope, expiry });
        let mut verified = self.verified.write();
        if verified.len() >= CACHED_TOKENS {
            // The expired ones go, and half of the rest, so that this is seldom done.
            verified.retain(|_, held| held.expiry > now && fastrand::bool());
        }
        verified.insert(token.into(), claims.clone());
        Ok(claims)
    }
}

impl Authorization {
    /// Takes tokens from the holders of these keys: public keys or certificates, in PEM. Give the old key and the new
    /// one while the NRF rotates.
    pub fn new(keys: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Self, SetupError> {
        let keys = Arc::new(RwLock::new(Keys::parse(keys)?));
        Ok(Self { keys, operation_scopes: false, lenient: false, issuer: None, leeway: Duration::ZERO })
    }

    /// Replaces the keys. Tokens of a key that is gone are refused from the next request on.
    pub fn replace_keys(&self, keys: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<(), SetupError> {
        *self.keys.write() = Keys::parse(keys)?;
        Ok(())
    }

    /// Also demands each operation's own scope, such as `ngmlc-loc:provide-location:invoke`.
    pub fn require_operation_scopes(self, operation_scopes: bool) -> Self {
        Self { operation_scopes, ..self }
    }

    /// Takes tokens whose `iss` or `aud` is empty, as free5GC's NRF issues them. Such a token is good at every NF that
    /// trusts the key.
    pub fn accept_empty_issuer_and_audience(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// Takes only tokens of this issuer.
    pub fn issuer(self, issuer: impl Into<String>) -> Self {
        Self { issuer: Some(issuer.into()), ..self }
    }

    /// Allows for clocks that differ by this much. The default is none.
    pub fn leeway(self, leeway: Duration) -> Self {
        Self { leeway, ..self }
    }

    pub(crate) fn check(&self, request: &Parts, us: &Identity, scope: Option<&str>) -> Result<Arc<Claims>, Problem> {
        self.claims(request, us, scope.filter(|_| self.operation_scopes))
            .map_err(|refusal| refusal.into_problem(request))
    }

    fn claims(&self, request: &Parts, us: &Identity, own_scope: Option<&str>) -> Result<Arc<Claims>, Refusal> {
        let header = request.headers.get(AUTHORIZATION).ok_or(Refusal::Absent)?.as_bytes();
        let (_, token) = header
            .split_at_checked(7)
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case(b"Bearer "))
            .ok_or(Refusal::Absent)?;
        let (keys, now) = (self.keys.read().clone(), SystemTime::now());
        let claims = keys.verify(token.trim_ascii(), now)?;

        let past =
            |earlier: SystemTime, later: SystemTime| later.duration_since(earlier).is_ok_and(|by| by >= self.leeway);
        if past(claims.expiry, now) {
            return Err(Refusal::Invalid("the token has expired"));
        }
        if claims::time(&claims.all["nbf"]).is_some_and(|start| start != now && past(now, start)) {
            return Err(Refusal::Invalid("the token is not valid yet"));
        }
        match claims.issuer() {
            "" if !self.lenient => return Err(Refusal::ClaimMissing("iss")),
            issuer if self.issuer.as_ref().is_some_and(|wanted| !issuer.eq_ignore_ascii_case(wanted)) => {
                return Err(Refusal::Invalid("the token is another issuer's"));
            }
            _ if claims.subject().is_empty() => return Err(Refusal::ClaimMissing("sub")),
            _ => {}
        }
        let is_us = |name: &Value| {
            name.as_str().is_some_and(|it| it == us.nf_type || it.eq_ignore_ascii_case(us.instance_id.as_str()))
        };
        match &claims.all["aud"] {
            audience if is_us(audience) || audience.as_array().is_some_and(|names| names.iter().any(is_us)) => {}
            audience if audience.is_null() || audience == "" => {
                self.lenient.then_some(()).ok_or(Refusal::ClaimMissing("aud"))?
            }
            _ => return Err(Refusal::Invalid("the token is meant for another audience")),
        }
        let needed = std::iter::once(API_NAME).chain(own_scope);
        if !needed.clone().all(|name| claims.scopes().any(|held| held == name)) {
            return Err(Refusal::Scope(needed.collect::<Vec<_>>().join(" ")));
        }
        Ok(claims)
    }
}

impl Refusal {
    /// With the challenge of RFC 6750 clause 3.
    fn into_problem(self, request: &Parts) -> Problem {
        let unauthorized = Problem::from_status(StatusCode::UNAUTHORIZED);
        let invalid_token = r#", error="invalid_token""#.to_owned();
        let (problem, parameters) = match self {
            Self::Absent => (unauthorized.detail("a bearer token is required"), String::new()),
            Self::Invalid(why) => (unauthorized.detail(why), invalid_token),
            Self::ClaimMissing(name) => {
                (Problem::new(Cause::AccessTokenClaimMissing).detail(format!("the token has no {name}")), invalid_token)
            }
            Self::Scope(needed) => (
                Problem::from_status(StatusCode::FORBIDDEN).detail("the token lacks a scope"),
                format!(r#", error="insufficient_scope", scope="{needed}""#),
            ),
        };
        // Parsing the host keeps quotes out of the challenge.
        let host = request.headers.get(HOST).and_then(|host| http::uri::Authority::try_from(host.as_bytes()).ok());
        let origin = request
            .uri
            .authority()
            .or(host.as_ref())
            .map(|it| format!("{}://{it}", request.uri.scheme_str().unwrap_or("http")));
        let challenge = format!(r#"Bearer realm="{}{BASE_PATH}"{parameters}"#, origin.unwrap_or_default());
        problem.header(WWW_AUTHENTICATE, challenge.try_into().unwrap_or(HeaderValue::from_static("Bearer")))
    }
}

impl fmt::Debug for Authorization {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Authorization").field("keys", &self.keys.read().keys.len()).finish_non_exhaustive()
    }
}
