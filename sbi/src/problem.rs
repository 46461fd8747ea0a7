//! The error responses and redirects that a handler can return.

use std::fmt;
use std::time::Duration;

use bytes::Bytes;
use http::header::{CONTENT_TYPE, LOCATION, RETRY_AFTER};
use http::{HeaderMap, HeaderName, HeaderValue, Response, StatusCode};
use ngmlc_api::types::{InvalidParam, ProblemDetails, RedirectResponse};
use ngmlc_api::{Cause, Invalid, InvalidValue, Message};

use crate::error::{Error, ErrorKind};
use crate::headers::{InvalidHeader, SbiHeader, TargetNfId};

/// What a handler returns instead of success: an error response, which is sent as `application/problem+json`, or a
/// [`Redirect`].
///
/// Start from a [`Cause`], which determines the status. [`detail`](Self::detail) is sent to the caller, and
/// [`log`](Self::log) goes only to your own log.
///
/// ```
/// # use ngmlc_api::Cause;
/// # use ngmlc_sbi::Problem;
/// let denied: Problem = Cause::PositioningDenied.into();
/// assert_eq!(denied.status().as_u16(), 403);
///
/// let timed_out = Problem::new(Cause::PeerNotResponding)
///     .detail("the AMF did not respond")
///     .log("amf-3 missed its deadline");
/// assert_eq!(timed_out.status().as_u16(), 504);
/// ```
#[derive(Clone, Debug)]
#[doc(alias("ErrorResponse"))]
pub struct Problem(Box<Inner>);

#[derive(Clone, Debug)]
struct Inner {
    status: StatusCode,
    details: ProblemDetails,
    headers: HeaderMap,
    redirect: Option<Redirect>,
    log: Option<String>,
}

impl Problem {
    /// An error response with this cause, and the status that goes with it.
    pub fn new(cause: Cause) -> Self {
        ProblemDetails::from(cause).into()
    }

    /// An error response without a cause. A status that is not 4xx or 5xx becomes 500.
    pub fn from_status(status: StatusCode) -> Self {
        ProblemDetails::new().status(status.as_u16().into()).into()
    }

    /// Passes on the failure of a call to another NF, given its `ProblemDetails` or the call's [`Error`].
    ///
    /// An error response that your caller would take to be about you, so that it would avoid you or drop its token,
    /// becomes 502 `INBOUND_SERVER_ERROR`. That applies to 503 and 429, as TS 29.500 clause 6.4.2.1 asks, and also to
    /// 401 and the causes that signal a failover. A call that got no response becomes 504 `PEER_NOT_RESPONDING`.
    ///
    /// ```
    /// # use ngmlc_api::{Cause, types::ProblemDetails};
    /// # use ngmlc_sbi::Problem;
    /// let from_the_amf = ProblemDetails::from(Cause::NfCongestion);
    /// assert_eq!(Problem::relay(from_the_amf).cause(), Some(Cause::InboundServerError));
    /// ```
    pub fn relay(problem: impl Into<Self>) -> Self {
        use Cause::*;
        let problem = problem.into();
        let is_about_the_peer = matches!(problem.status().as_u16(), 401 | 429 | 503)
            || matches!(problem.cause(), Some(NfFailover | NfServiceFailover | TargetNfNotReachable));
        if !is_about_the_peer {
            return problem;
        }
        Self::new(InboundServerError).detail(format!("a server further on refused with {}", problem.status().as_u16()))
    }

    /// Sets `detail`, which explains the error to the caller.
    #[must_use]
    pub fn detail(mut self, detail: impl Into<String>) -> Self {
        self.0.details.detail = Some(detail.into());
        self
    }

    /// Adds an entry to `invalidParams`. `param` is a JSON Pointer, `header: <name>` or `query: <name>`.
    #[must_use]
    pub fn invalid_param(mut self, param: impl Into<String>, reason: impl Into<String>) -> Self {
        self.0.details.invalid_params.get_or_insert_default().push(InvalidParam::new(param).reason(reason));
        self
    }

    /// Sets `Retry-After`, rounded up to whole seconds.
    #[must_use]
    pub fn retry_after(self, wait: Duration) -> Self {
        let seconds = wait.as_secs().saturating_add(u64::from(wait.subsec_nanos() > 0));
        self.header(RETRY_AFTER, seconds.into())
    }

    /// Sets a header of the response.
    #[must_use]
    pub fn header(mut self, name: HeaderName, value: HeaderValue) -> Self {
        self.0.headers.insert(name, value);
        self
    }

    /// Adds a message for your own log. The caller never sees it.
    #[must_use]
    pub fn log(mut self, message: impl fmt::Display) -> Self {
        self.0.log = Some(message.to_string());
        self
    }

    /// The status of the response.
    pub fn status(&self) -> StatusCode {
        self.0.status
    }

    /// The cause, if it is one that this release knows.
    pub fn cause(&self) -> Option<Cause> {
        self.0.details.cause.as_ref()?.parse().ok()
    }

    /// The body of the error response.
    pub fn details(&self) -> &ProblemDetails {
        &self.0.details
    }

    pub(crate) fn log_message(&self) -> Option<&str> {
        self.0.log.as_deref()
    }

    /// Builds the response. Fails with the reason if the handler has made a body or a location that is invalid.
    pub(crate) fn to_response(&self) -> Result<Response<Bytes>, String> {
        let mut headers = self.0.headers.clone();
        let (media_type, body) = match &self.0.redirect {
            Some(redirect) => {
                let location = url::Url::parse(&redirect.location).ok().and_then(|url| url.as_str().try_into().ok());
                headers.insert(LOCATION, location.ok_or("a redirect's location is not an absolute URI")?);
                if let Some(target) = &redirect.target {
                    target.write(&mut headers);
                }
                ("application/json", redirect.body.to_json())
            }
            None => ("application/problem+json", self.0.details.to_json()),
        };
        headers.insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
        let mut response = Response::new(body.map_err(|invalid| invalid.to_string())?.into());
        *response.status_mut() = self.0.status;
        *response.headers_mut() = headers;
        Ok(response)
    }
}

impl From<Cause> for Problem {
    fn from(cause: Cause) -> Self {
        Self::new(cause)
    }
}

/// Uses the details as they are. For another NF's error response, use [`Problem::relay`] instead. If `status` is not
/// 4xx or 5xx, it becomes that of the cause, or else 500.
impl From<ProblemDetails> for Problem {
    fn from(mut details: ProblemDetails) -> Self {
        let stated = details.status.and_then(|status| u16::try_from(status).ok()).filter(|it| (400..600).contains(it));
        let status = stated.or_else(|| Some(details.cause.as_ref()?.parse::<Cause>().ok()?.status()));
        let status = status.and_then(|it| StatusCode::from_u16(it).ok()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        details.status = Some(status.as_u16().into());
        details.title = details.title.or(status.canonical_reason().map(str::to_owned));
        Self(Box::new(Inner { status, details, headers: HeaderMap::new(), redirect: None, log: None }))
    }
}

/// As [`Problem::relay`].
impl From<&Error> for Problem {
    fn from(error: &Error) -> Self {
        match (error.problem(), error.status(), error.kind()) {
            (Some(details), Some(status), _) if status.is_client_error() || status.is_server_error() => {
                Self::relay(details.clone().status(status.as_u16().into()))
            }
            (_, _, ErrorKind::Transport) => Self::new(Cause::PeerNotResponding).log(error),
            (_, Some(_), _) => Self::new(Cause::InboundServerError).log(error),
            _ => Self::new(Cause::SystemFailure).log(error),
        }
    }
}

/// The 400 for a message that the caller got wrong.
impl From<&Invalid> for Problem {
    fn from(invalid: &Invalid) -> Self {
        ProblemDetails::from(invalid).into()
    }
}

/// 400 `OPTIONAL_IE_INCORRECT`.
impl From<InvalidHeader> for Problem {
    fn from(invalid: InvalidHeader) -> Self {
        let param =
            InvalidParam::new(format!("header: {}", invalid.name)).reason(format!("must be {}", invalid.expected));
        ProblemDetails::from(Cause::OptionalIeIncorrect).detail(invalid.to_string()).invalid_params([param]).into()
    }
}

/// A logged 500, for an invalid value that the handler itself has made. It lets you use `?` while building a response.
impl From<InvalidValue> for Problem {
    fn from(invalid: InvalidValue) -> Self {
        Self::new(Cause::SystemFailure).log(invalid)
    }
}

impl From<Redirect> for Problem {
    fn from(redirect: Redirect) -> Self {
        let details = ProblemDetails::new();
        let headers = HeaderMap::new();
        Self(Box::new(Inner { status: redirect.status, details, headers, redirect: Some(redirect), log: None }))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0.status.as_u16())?;
        if let Some(cause) = &self.0.details.cause {
            write!(f, " {cause}")?;
        }
        if let Some(detail) = &self.0.details.detail {
            write!(f, ": {detail}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Problem {}

/// Redirects the caller to another instance, where it sends the request again with the same method and body. A handler
/// returns it as `Err(redirect.into())`.
///
/// ```
/// # use ngmlc_sbi::headers::TargetNfId;
/// # use ngmlc_sbi::{Problem, Redirect};
/// let instance: TargetNfId = "nfinst=00000000-0000-4000-8000-000000000002".parse()?;
/// let redirect = Redirect::temporary("https://gmlc2.example/ngmlc-loc/v1/provide-location").target(instance);
///
/// let problem: Problem = redirect.into();
/// assert_eq!(problem.status().as_u16(), 307);
/// # Ok::<(), ngmlc_sbi::headers::InvalidHeader>(())
/// ```
#[derive(Clone, Debug)]
pub struct Redirect {
    status: StatusCode,
    location: String,
    target: Option<TargetNfId>,
    body: RedirectResponse,
}

impl Redirect {
    /// A 307. `location` is the absolute URI of the operation on the other instance, not just its apiRoot.
    pub fn temporary(location: impl Into<String>) -> Self {
        Self {
            status: StatusCode::TEMPORARY_REDIRECT,
            location: location.into(),
            target: None,
            body: RedirectResponse::new(),
        }
    }

    /// A 308. `location` is the absolute URI of the operation on the other instance, not just its apiRoot.
    pub fn permanent(location: impl Into<String>) -> Self {
        Self { status: StatusCode::PERMANENT_REDIRECT, ..Self::temporary(location) }
    }

    /// Names the other instance, in `3gpp-Sbi-Target-Nf-Id`.
    #[must_use]
    pub fn target(self, target: TargetNfId) -> Self {
        Self { target: Some(target), ..self }
    }

    /// Sets the body, which can send the caller through another SCP or SEPP.
    #[must_use]
    pub fn body(self, body: RedirectResponse) -> Self {
        Self { body, ..self }
    }
}
