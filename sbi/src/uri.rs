//! API roots and callback URIs (TS 29.501 clause 4.4).

use std::fmt;
use std::str::FromStr;

use url::Url;

use crate::SetupError;

/// An absolute http or https URI with no userinfo, query or fragment. The reasons never quote it.
pub(crate) fn parse(text: &str) -> Result<Url, &'static str> {
    let starts_with = |prefix: &str| text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
    if !starts_with("http://") && !starts_with("https://") {
        return Err("it must start with http:// or https://");
    }
    // The parser would quietly drop or reinterpret these.
    if text.bytes().any(|byte| byte <= b' ' || byte == b'\\') {
        return Err("it holds a space, a control character or a backslash");
    }
    let url = Url::parse(text).map_err(|_| "its host or port is malformed")?;
    if !url.username().is_empty() || url.password().is_some() || url.query().is_some() || url.fragment().is_some() {
        return Err("it must have no userinfo, query or fragment");
    }
    Ok(url)
}

/// Whether a request may be sent to this URL. The rules are those of [`parse`], except that a query is allowed.
pub(crate) fn is_target(url: &Url) -> bool {
    url.fragment().is_none() && parse(&url[..url::Position::AfterPath]).is_ok()
}

/// Whether going from one URL to the other would give up TLS. No peer may make us do that, whether by a redirect or by
/// naming another apiRoot.
pub fn is_downgrade(from: &Url, to: &Url) -> bool {
    from.scheme() == "https" && to.scheme() != "https"
}

/// The host and the port. The path of a callback URI is a secret, so an error names no more than these.
pub(crate) fn address(url: &Url) -> String {
    format!("{}:{}", url.host_str().unwrap_or_default(), url.port_or_known_default().unwrap_or_default())
}

/// A scheme, an authority and perhaps a path prefix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ApiRoot(Url);

impl ApiRoot {
    /// Parses a root, and names the setting if it is wrong.
    pub fn for_setting(setting: &str, text: &str) -> Result<Self, SetupError> {
        parse(text).map(Self).map_err(|why| SetupError::new(format!("the {setting} is invalid: {why}")))
    }

    /// The root followed by a path.
    pub fn join(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_path(&format!("{}{path}", self.0.path().trim_end_matches('/')));
        url
    }

    /// The root as a URL.
    pub fn url(&self) -> &Url {
        &self.0
    }
}

impl FromStr for ApiRoot {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        parse(text).map(Self)
    }
}

impl fmt::Display for ApiRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.as_str().trim_end_matches('/'))
    }
}
