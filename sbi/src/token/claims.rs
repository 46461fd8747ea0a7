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

/// The time of a claim in seconds since 1970. One that is out of range counts as 1970, or as the year 9999.
pub(super) fn time(seconds: f64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs_f64(seconds.clamp(0.0, 253_402_300_799.0))
}
