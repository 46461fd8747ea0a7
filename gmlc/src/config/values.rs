//! The kinds of text that a setting may be.

use std::net::IpAddr;
use std::str::FromStr;

use ngmlc_server::types::{ExternalClientType, Mcc, Mnc, PlmnId, Supi};

/// An apiRoot or a callback URI.
#[derive(Clone, PartialEq)]
pub struct HttpUri(String);

impl HttpUri {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn host(&self) -> Option<String> {
        Some(url::Url::parse(&self.0).ok()?.host_str()?.trim_matches(['[', ']']).to_owned())
    }

    pub fn has_host(&self, host: &str) -> bool {
        self.host().is_some_and(|ours| ours.eq_ignore_ascii_case(host))
    }

    /// Its host, unless that is a name.
    pub fn address(&self) -> Option<IpAddr> {
        self.host()?.parse().ok()
    }
}

impl FromStr for HttpUri {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_plain = (text.starts_with("http://") || text.starts_with("https://"))
            && !text.contains(|c: char| c.is_whitespace() || c.is_control() || "\\?#".contains(c));
        match url::Url::parse(text) {
            Ok(url) if is_plain && url.username().is_empty() && url.password().is_none() => Ok(Self(text.to_owned())),
            _ => Err("must be a URL such as http://host:8080, with no user, query or fragment"),
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Plmn(pub PlmnId);

impl Plmn {
    /// Whether this network has issued the SUPI.
    pub fn is_home_of(&self, supi: &Supi) -> bool {
        let after_mcc = supi.as_str().strip_prefix("imsi-").and_then(|imsi| imsi.strip_prefix(self.0.mcc.as_str()));
        after_mcc.is_some_and(|rest| rest.starts_with(self.0.mnc.as_str()))
    }

    pub fn is(&self, other: &PlmnId) -> bool {
        self.0.mcc == other.mcc && self.0.mnc == other.mnc
    }
}

impl FromStr for Plmn {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('-').and_then(|(mcc, mnc)| Mcc::new(mcc).ok().zip(Mnc::new(mnc).ok()));
        parts.map(|(mcc, mnc)| Self(PlmnId::new(mcc, mnc))).ok_or("must be an MCC and an MNC, such as 001-01")
    }
}

#[derive(Clone)]
pub struct CountryCode(pub String);

impl FromStr for CountryCode {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_code = (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
        is_code.then(|| Self(text.to_owned())).ok_or("must be one to three digits")
    }
}

/// Only a type that the standard lists, so that a misspelt one is noticed.
#[derive(Clone)]
pub struct ClientType(pub ExternalClientType);

impl FromStr for ClientType {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let names = || ExternalClientType::LISTED.iter().map(ExternalClientType::as_str).collect::<Vec<_>>().join(", ");
        let found = ExternalClientType::LISTED.iter().find(|known| known.as_str() == text);
        found.cloned().map(Self).ok_or_else(|| format!("must be one of {}", names()))
    }
}
