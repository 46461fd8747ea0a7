//! What a verified token says.

use std::time::{Duration, SystemTime};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::Value;

/// The claims of an access token whose signature, audience, expiry and scope have been checked.
///
/// A handler gets them from [`Context::claims`](crate::Context::claims), to make access decisions of its own.
///
/// ```
/// use ngmlc_sbi::{Claims, Context};
///
/// fn is_emergency_nef(claims: &Claims) -> bool {
///     claims.subject().eq_ignore_ascii_case("6f1c2a9e-3b4d-4e5f-8a6b-7c8d9e0f1a2b")
/// }
///
/// fn may_override_privacy(cx: &Context) -> bool {
///     // There are no claims if the server does not check tokens.
///     cx.claims().is_some_and(is_emergency_nef)
/// }
///
/// // In a unit test:
/// let claims = Claims::unverified([("sub", "6f1c2a9e-3b4d-4e5f-8a6b-7c8d9e0f1a2b"), ("scope", "ngmlc-loc")]);
/// assert!(may_override_privacy(&Context::default().with_claims(claims)));
/// assert!(!may_override_privacy(&Context::default()));
/// ```
#[derive(Clone, Debug)]
pub struct Claims {
    pub(super) all: Value,
    pub(super) scope: String,
    pub(super) expiry: SystemTime,
}

impl Claims {
    /// Makes claims from their names and values, for the [`Context`](crate::Context) of a unit test. Without `exp`, they
    /// never expire.
    pub fn unverified(claims: impl IntoIterator<Item = (impl Into<String>, impl Into<Value>)>) -> Self {
        let all = Value::from_iter(claims);
        let scope = all["scope"].as_str().unwrap_or_default().to_owned();
        Self { scope, expiry: time(all["exp"].as_f64().unwrap_or(f64::MAX)), all }
    }

    /// `iss`: the NRF's instance id.
    pub fn issuer(&self) -> &str {
        self.all["iss"].as_str().unwrap_or_default()
    }

    /// `sub`: the caller's instance id.
    pub fn subject(&self) -> &str {
        self.all["sub"].as_str().unwrap_or_default()
    }

    /// The names in `scope`.
    pub fn scopes(&self) -> impl Iterator<Item = &str> {
        self.scope.split_ascii_whitespace()
    }

    /// `exp`: when the token expires.
    pub fn expiry(&self) -> SystemTime {
        self.expiry
    }

    /// Any claim, such as `consumerPlmnId`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.all.get(name)
    }
}

/// The claims of a JWT, without a check of its signature. They may only decide when a consumer sends or renews the token.
pub(crate) fn unverified_claims(token: &str) -> Option<Value> {
    serde_json::from_slice(&URL_SAFE_NO_PAD.decode(token.split('.').nth(1)?).ok()?).ok()
}

/// The time left until the `exp` among these claims.
pub(crate) fn lifetime_in(claims: &Value) -> Option<Duration> {
    Some(time(claims["exp"].as_f64()?).duration_since(SystemTime::now()).unwrap_or_default())
}

/// Converts a claim's seconds since 1970 to a time, clamped to the years 1970 to 9999.
pub(super) fn time(seconds: f64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs_f64(seconds.clamp(0.0, 253_402_300_799.0))
}
