//! A response, read to its end.

use bytes::Bytes;
use http::header::{LOCATION, SERVER, VIA, WWW_AUTHENTICATE};
use http::{HeaderMap, StatusCode};
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::types::{NfInstanceId, ProblemDetails};
use url::Url;

use crate::headers::{ResponseInfo, SbiHeader};

/// A response with its whole body, after any gzip has been undone.
#[allow(missing_docs)]
#[derive(Clone)]
pub struct BufferedResponse {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: Bytes,
}

/// Who has made an error response that came through an SCP or a SEPP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Originator {
    /// The proxy that we have sent the request to.
    NextProxy,
    /// An NF, which names itself.
    NetworkFunction,
    /// Someone beyond that proxy: an NF, or another proxy.
    BehindProxy,
    /// The response does not say, as with Open5GS's SCP.
    Unknown,
}

/// Whether `3gpp-Sbi-Response-Info` sets this parameter to true.
pub(crate) fn has_response_info(headers: &HeaderMap, parameter: &str) -> bool {
    let values = headers.get_all(ResponseInfo::NAME).into_iter().filter_map(|value| value.to_str().ok());
    // Each parameter is read by itself, so that one that is malformed cannot hide this one.
    let mut parameters =
        values.flat_map(|value| value.split([';', ','])).filter_map(|it| it.parse::<ResponseInfo>().ok());
    parameters.any(|info| info.get(parameter).is_some_and(|value| value.eq_ignore_ascii_case("true")))
}

impl BufferedResponse {
    /// Only 307 and 308 keep a request's method and body, so only they are followed.
    pub(crate) fn is_redirect(&self) -> bool {
        matches!(self.status, StatusCode::TEMPORARY_REDIRECT | StatusCode::PERMANENT_REDIRECT)
    }

    pub(crate) fn is_error(&self) -> bool {
        !self.status.is_success() && !self.is_redirect()
    }

    /// For a success that should have no body: whether it has none, or only a JSON object that reports no problem. Anything
    /// else, such as a proxy's HTML page, suggests that the request never reached the NF.
    pub(crate) fn is_confirmation(&self, bounds: Bounds) -> bool {
        let is_harmless = |it: ProblemDetails| it.cause.is_none() && it.status.is_none_or(|status| status < 300);
        matches!(self.body.trim_ascii(), b"" | b"null")
            || decode(&self.body, bounds).is_ok_and(|decoded| is_harmless(decoded.message))
    }

    /// `Location`, resolved against the request's URL. `None` unless it is an http or https URL without userinfo.
    pub(crate) fn location(&self, asked: &Url) -> Option<Url> {
        asked.join(self.headers.get(LOCATION)?.to_str().ok()?).ok().filter(crate::uri::is_target)
    }

    /// Whether `3gpp-Sbi-Response-Info` has `no-retry=true`.
    pub(crate) fn forbids_retry(&self) -> bool {
        has_response_info(&self.headers, "no-retry")
    }

    /// Whether an SCP has sent the request to another instance before the one whose response this is.
    pub(crate) fn was_retransmitted(&self) -> bool {
        has_response_info(&self.headers, "request-retransmitted")
    }

    /// Who has made this error response, as far as `Server` and `Via` tell (TS 29.500 clauses 6.10.8.2 and 6.10.8.3).
    pub(crate) fn originator(&self) -> Originator {
        let server = self.headers.get(SERVER).and_then(|value| value.to_str().ok()?.split_once('-'));
        match server {
            Some(("SCP" | "SEPP", _)) if !self.headers.contains_key(VIA) => Originator::NextProxy,
            Some(("SCP" | "SEPP", _)) => Originator::BehindProxy,
            Some((_, id)) if id.parse::<NfInstanceId>().is_ok() => Originator::NetworkFunction,
            _ if self.headers.contains_key(VIA) => Originator::BehindProxy,
            _ => Originator::Unknown,
        }
    }

    /// Whether the token that was sent must not be used again (TS 29.500 clause 6.7.3). A 401 counts without its challenge,
    /// which free5GC does not send and Open5GS's SCP drops.
    pub(crate) fn rejects_token(&self) -> bool {
        let mut challenges = self.headers.get_all(WWW_AUTHENTICATE).into_iter().filter_map(|value| value.to_str().ok());
        self.status == StatusCode::UNAUTHORIZED
            || self.status == StatusCode::FORBIDDEN && challenges.any(|it| it.to_ascii_lowercase().contains("bearer"))
    }
}
