//! Where each hop of a request goes: straight to its target or through an SCP, and on after a redirect.

use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, StatusCode, Uri};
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
    /// Whether any redirect so far was a 307, which holds only for this request.
    pub is_temporary: bool,
}

impl PartialEq for Route {
    fn eq(&self, other: &Self) -> bool {
        self.url() == other.url() && self.proxy == other.proxy
    }
}

impl Route {
    pub fn new(target: Arc<Target>, proxy: Option<Arc<ApiRoot>>) -> Self {
        Self { target, redirected: None, proxy, is_temporary: false }
    }

    /// The URL that the request is for.
    pub fn url(&self) -> &Url {
        self.redirected.as_deref().unwrap_or(&self.target.url)
    }

    fn with_url(&self, url: Url) -> Self {
        Self { redirected: (url != self.target.url).then(|| Arc::new(url)), ..self.clone() }
    }

    /// Whom we connect to.
    pub fn next_hop(&self) -> &Url {
        self.proxy.as_ref().map_or(self.url(), |proxy| proxy.url())
    }

    /// The URL that the request is for, if we do not connect there ourselves. With delegated discovery there is none,
    /// until a redirect names a peer other than the SCP.
    pub fn behind_proxy(&self) -> Option<&Url> {
        let proxy = self.proxy.as_ref()?;
        let is_elsewhere = |url: &Arc<Url>| url.origin() != proxy.url().origin();
        (self.target.role != Role::Delegate || self.redirected.as_ref().is_some_and(is_elsewhere)).then(|| self.url())
    }

    /// The SCP or the SEPP that the request goes through.
    pub fn proxy(&self) -> Option<&Arc<ApiRoot>> {
        self.proxy.as_ref()
    }

    pub fn not_sent_within(&self, timeout: Duration) -> Error {
        Error::timeout(format!("the request could not be sent to {} within {timeout:?}", self.describe()))
    }

    pub fn no_answer_within(&self, timeout: Duration) -> Error {
        Error::timeout(format!("no answer from {} within {timeout:?}", self.describe()))
    }

    /// The peer and any SCP, for the middle of a sentence.
    fn describe(&self) -> String {
        let next_hop = uri::address(self.next_hop());
        match self.behind_proxy() {
            Some(target) => format!("{}, through the SCP at {next_hop},", uri::address(target)),
            None if self.proxy.is_some() => format!("the SCP at {next_hop}"),
            None => next_hop,
        }
    }

    /// Makes an error of a request through an SCP name the SCP and the target, since either may be the cause.
    pub fn explain(&self, error: Error) -> Error {
        if self.proxy.is_none() || error.is_about_token() {
            return error;
        }
        let scp = uri::address(self.next_hop());
        error.via_proxy(&match self.behind_proxy() {
            Some(target) => format!("for {}, through the SCP at {scp}", uri::address(target)),
            None => format!("through the SCP at {scp}, which was to find the GMLC"),
        })
    }

    /// The URI that goes on the wire. Through an SCP, the target's root moves into a header (TS 29.500 clause 6.10.2.4).
    pub fn request_uri(&self, base_path: &str, headers: &mut HeaderMap) -> Result<Uri, Error> {
        let uri = match (&self.proxy, &self.redirected) {
            (None, None) => self.target.uri(),
            (None, Some(url)) => url.as_str().parse().ok(),
            (Some(_), Some(url)) if self.behind_proxy().is_none() => url.as_str().parse().ok(),
            (Some(proxy), _) => {
                let (root, rest) = self.split_at_root(base_path);
                if self.behind_proxy().is_some()
                    && let Ok(root) = root.parse::<TargetApiRoot>()
                {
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

    /// The apiRoot of the URL that the request is for, and the rest of its path. An operation's URL shows where its root
    /// ends. A callback's root is its origin, with the prefix that the receiver has stated.
    pub fn split_at_root(&self, base_path: &str) -> (&str, &str) {
        let path = self.url().path();
        let prefix_length = match self.target.role {
            Role::Receiver if self.redirected.is_none() => self.target.split_at_prefix().0.len(),
            Role::Receiver => 0,
            _ => path.rfind(&format!("{base_path}/")).unwrap_or(0),
        };
        let origin_length = self.url()[..Position::BeforePath].len();
        (&self.url().as_str()[..origin_length + prefix_length], &path[prefix_length..])
    }

    /// Everyone who will see the request.
    fn hops(&self) -> impl Iterator<Item = &Url> {
        self.proxy.iter().map(|proxy| proxy.url()).chain([self.url()])
    }

    /// Whether a token may go here. It may go where it has already gone, and to a trusted origin over TLS. An SCP
    /// that finds GMLCs for us decides anyway which of them get the token.
    pub fn may_carry_token(&self, first: &Route, trusted: &[Origin]) -> bool {
        if self.target.role == Role::Delegate && self.proxy == first.proxy {
            return true;
        }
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
            None => Self {
                is_temporary: self.is_temporary || response.status == StatusCode::TEMPORARY_REDIRECT,
                ..self.with_url(response.location(self.url()).ok_or("a redirect has no valid Location")?)
            },
        };
        // With delegated discovery our TLS ends at the SCP, and how that reaches a GMLC was never ours to say.
        let names_target = self.proxy.is_none() || self.behind_proxy().is_some();
        if names_target && uri::is_downgrade(self.url(), next.url())
            || uri::is_downgrade(self.next_hop(), next.next_hop())
        {
            return Err("a redirect leads from TLS to plain text");
        }
        Ok(next)
    }
}
