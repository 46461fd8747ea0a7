//! A response, read to its end.

use bytes::Bytes;
use http::header::{LOCATION, WWW_AUTHENTICATE};
use http::{HeaderMap, StatusCode};
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::types::ProblemDetails;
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
        let values = self.headers.get_all(ResponseInfo::NAME).into_iter().filter_map(|value| value.to_str().ok());
        // Each parameter is read by itself, so that one that is malformed cannot hide this one.
        values
            .flat_map(|value| value.split([';', ',']))
            .any(|it| it.parse().is_ok_and(|info: ResponseInfo| info.no_retry()))
    }

    /// Whether the token that was sent must not be used again (TS 29.500 clause 6.7.3). A 401 counts without its challenge,
    /// which free5GC does not send and Open5GS's SCP drops.
    pub(crate) fn rejects_token(&self) -> bool {
        let mut challenges = self.headers.get_all(WWW_AUTHENTICATE).into_iter().filter_map(|value| value.to_str().ok());
        self.status == StatusCode::UNAUTHORIZED
            || self.status == StatusCode::FORBIDDEN && challenges.any(|it| it.to_ascii_lowercase().contains("bearer"))
    }
}
