//! What a verified token says.

use std::time::{Duration, SystemTime};

use serde_json::Value;

/// The claims of an access token whose signature, audience, expiry and scope have been checked.
#[derive(Clone, Debug)]
pub struct Claims {
    pub(super) all: Value,
    pub(super) scope: String,
    pub(super) expiry: SystemTime,
}

impl Claims {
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

    /// `exp`.
    pub fn expiry(&self) -> SystemTime {
        self.expiry
    }

    /// Any claim, such as `consumerPlmnId`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.all.get(name)
    }
}

/// A claim in seconds since 1970.
pub(super) fn time(claim: &Value) -> Option<SystemTime> {
    SystemTime::UNIX_EPOCH.checked_add(Duration::try_from_secs_f64(claim.as_f64()?).ok()?)
}
