//! Where each hop of a request goes: straight to its target or through an SCP, and on after a redirect.

use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, Uri};
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::types::RedirectResponse;
use url::{Origin, Position, Url};

use super::choice::{Role, Target};
use crate::body::SMALL_BODY;
use crate::error::{Error, ErrorKind, local_error};
use crate::headers::{SbiHeader, TargetApiRoot};
use crate::response::BufferedResponse;
use crate::uri::{self, ApiRoot};

/// Checks a callback URI.
pub fn callback_url(text: &str) -> Result<Url, Error> {
    uri::parse(text)
        .map_err(|why| local_error(ErrorKind::InvalidInput, format!("the callback URI is invalid: {why}"), false))
}

pub(super) fn is_trusted(url: &Url, trusted: &[Origin]) -> bool {
    url.scheme() == "https" && trusted.contains(&url.origin())
}

/// Where one attempt goes.
#[derive(Clone)]
pub(super) struct Route {
    /// The peer that was chosen.
    pub target: Arc<Target>,
    /// Where a redirect has sent the request instead.
    pub redirected: Option<Arc<Url>>,
    /// An SCP or a SEPP.
    proxy: Option<Arc<ApiRoot>>,
}

impl PartialEq for Route {
    fn eq(&self, other: &Self) -> bool {
        self.url() == other.url() && self.proxy == other.proxy
    }
}

impl Route {
    pub fn new(target: Arc<Target>, proxy: Option<Arc<ApiRoot>>) -> Self {
        Self { target, redirected: None, proxy }
    }

    /// The URL that the request is for.
    fn url(&self) -> &Url {
        self.redirected.as_deref().unwrap_or(&self.target.url)
    }

    fn with_url(&self, url: Url) -> Self {
        Self { redirected: (url != self.target.url).then(|| Arc::new(url)), ..self.clone() }
    }

    /// Whom we connect to.
    pub fn next_hop(&self) -> &Url {
        self.proxy.as_ref().map_or(self.url(), |proxy| proxy.url())
    }

    /// The URL that the request is for, if we do not connect there ourselves.
    pub fn behind_proxy(&self) -> Option<&Url> {
        self.proxy.as_ref().map(|_| self.url())
    }

    pub fn not_sent_within(&self, timeout: Duration) -> Error {
        Error::timeout(format!("the request could not be sent to {} within {timeout:?}", self.describe()))
    }

    pub fn no_answer_within(&self, timeout: Duration) -> Error {
        Error::timeout(format!("no answer from {} within {timeout:?}", self.describe()))
    }

    /// The peer and any SCP, for the middle of a sentence.
    fn describe(&self) -> String {
        match &self.proxy {
            Some(scp) => format!("{}, through the SCP at {},", uri::address(self.url()), uri::address(scp.url())),
            None => uri::address(self.url()),
        }
    }

    /// The URI that goes on the wire. Through an SCP, the target's root moves into a header (TS 29.500 clause 6.10.2.4).
    pub fn request_uri(&self, base_path: &str, headers: &mut HeaderMap) -> Result<Uri, Error> {
        let uri = match (&self.proxy, &self.redirected) {
            (None, None) => self.target.uri(),
            (None, Some(url)) => url.as_str().parse().ok(),
            (Some(proxy), _) => {
                let (prefix, rest) = self.split_path(base_path);
                if let Ok(root) = format!("{}{prefix}", &self.url()[..Position::BeforePath]).parse::<TargetApiRoot>() {
                    root.write(headers);
                }
                let mut url = proxy.join(rest);
                url.set_query(self.url().query());
                url.as_str().parse().ok()
            }
        };
        let why = "the URI is too long, or has a character that HTTP does not allow";
        uri.ok_or_else(|| local_error(ErrorKind::InvalidInput, why, false))
    }

    /// The path, split where the root ends. Only an operation's URL shows that; a callback's root is its origin.
    fn split_path(&self, base_path: &str) -> (&str, &str) {
        let path = self.url().path();
        path.split_at(path.rfind(&format!("{base_path}/")).unwrap_or(0))
    }

    /// With delegated discovery, a request names no target. So an SCP that it is redirected to replaces the last SCP, and
    /// is not put in front of it.
    pub fn still_delegated(self, last: &Self, base_path: &str) -> Self {
        match self.proxy.as_ref().filter(|_| self.target.role == Role::Delegate && self.url() == last.url()) {
            Some(scp) => Self { proxy: None, ..self.with_url(scp.join(self.split_path(base_path).1)) },
            None => self,
        }
    }

    /// Everyone who will see the request.
    fn hops(&self) -> impl Iterator<Item = &Url> {
        self.proxy.iter().map(|proxy| proxy.url()).chain([self.url()])
    }

    /// Whether a token may go here. It may go where it has already gone, and to a trusted origin over TLS.
    pub fn may_carry_token(&self, first: &Route, trusted: &[Origin]) -> bool {
        self.hops().all(|hop| first.hops().any(|it| it.origin() == hop.origin()) || is_trusted(hop, trusted))
    }

    /// The route that a 307 or 308 asks for.
    pub fn follow(&self, response: &BufferedResponse, bounds: Bounds) -> Result<Self, &'static str> {
        // A real one has a cause and a URI.
        let body = Some(&response.body).filter(|body| body.len() <= SMALL_BODY);
        let body = body
            .and_then(|body| decode::<RedirectResponse>(body, bounds).ok())
            .map(|it| it.message)
            .unwrap_or_default();
        let proxy = match body.cause.as_deref() {
            Some("SCP_REDIRECTION") => Some(body.target_scp),
            Some("SEPP_REDIRECTION") => Some(body.target_sepp),
            _ => None,
        };
        let next = match proxy {
            // Clause 6.10.9.1: the target stays, and `Location` does not count.
            Some(proxy) => {
                let proxy =
                    proxy.and_then(|root| root.as_str().parse().ok()).ok_or("a redirect names no valid SCP or SEPP")?;
                Self { proxy: Some(Arc::new(proxy)), ..self.clone() }
            }
            None => self.with_url(response.location(self.url()).ok_or("a redirect has no valid Location")?),
        };
        if uri::is_downgrade(self.url(), next.url()) || uri::is_downgrade(self.next_hop(), next.next_hop()) {
            return Err("a redirect leads from TLS to plain text");
        }
        Ok(next)
    }
}
