//! How a call or a notification fails.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use http::header::RETRY_AFTER;
use http::{HeaderMap, HeaderValue, StatusCode};
use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::types::ProblemDetails;
use ngmlc_api::{Cause, ErrorResponse, Invalid, Message};
use parking_lot::Mutex;

use crate::headers;
use crate::response::{BufferedResponse, Originator};

/// Any error.
pub type BoxError = Box<dyn std::error::Error + Send + Sync>;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The message or its URI is invalid, so nothing was sent. See [`Error::invalid`].
    InvalidInput,
    /// No complete response came: the connection failed, or the deadline passed.
    Transport,
    /// The peer rejected the request with a `ProblemDetails`. See [`Error::cause`] and [`Error::problem`].
    Problem,
    /// The peer responded with something that the API does not allow. See [`Error::status`] and [`Error::body`].
    Unreadable,
    /// No access token could be had, so nothing was sent.
    Token,
    /// A redirect was not followed: it loops, leads nowhere, or leads from TLS to plain text. Or another GMLC answered
    /// for the one that holds a session.
    Redirect,
    /// The address is not on the allow-list, so nothing was sent there.
    NotAllowed,
    /// A queue of the notifier is full, so nothing was sent.
    QueueFull,
    /// The notifier shut down first.
    Shutdown,
    /// Every peer is overloaded, so nothing was sent. The error reads as their error response would: 503 or 429, with its cause.
    Overloaded,
    /// No peer that suits the request could be found through the NRF, so nothing was sent.
    Discovery,
}

/// Why a call or a notification failed.
///
/// Its `Display` and `Debug` hold no token, path or body, and none of the peer's free text, so they are safe to log. They
/// name the host and the port that could not be reached.
///
/// Before you send a request again, ask [`is_retryable`](Self::is_retryable). It is false whenever the peer may have acted,
/// because a repeated request could then open a second session.
///
/// ```
/// # use ngmlc_api::Message;
/// # use ngmlc_api::types::InputData;
/// # use ngmlc_sbi::{Error, ErrorKind};
/// let error = Error::from(InputData::from_json("{}").unwrap_err());
/// assert_eq!(error.kind(), ErrorKind::InvalidInput);
/// assert_eq!(error.invalid().unwrap().pointers(), ["/externalClientType"]);
/// assert!(!error.may_have_been_processed() && !error.is_retryable());
/// ```
#[derive(Clone)]
pub struct Error(Arc<Inner>);

#[derive(Clone)]
struct Inner {
    kind: ErrorKind,
    message: Cow<'static, str>,
    maybe_processed: bool,
    /// Whether the cause may go away by itself, so that a retry makes sense.
    is_transient: bool,
    timed_out: bool,
    /// Whether it was the token source that failed or was late, and not the peer.
    is_about_token: bool,
    /// Whether the request went through an SCP or a SEPP.
    is_via_proxy: bool,
    response: Option<BufferedResponse>,
    problem: Option<ProblemDetails>,
    invalid: Option<Invalid>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
    attachment: Option<Arc<Attachment>>,
}

/// A value that travels with the error until the caller takes it: the session of a request that failed to open one.
type Attachment = Mutex<Option<Box<dyn Any + Send>>>;

/// An error that arose on this side.
pub fn local_error(kind: ErrorKind, message: impl Into<Cow<'static, str>>, maybe_processed: bool) -> Error {
    Error(Arc::new(Inner {
        kind,
        message: message.into(),
        maybe_processed,
        is_transient: kind == ErrorKind::QueueFull,
        timed_out: false,
        is_about_token: kind == ErrorKind::Token,
        is_via_proxy: false,
        response: None,
        problem: None,
        invalid: None,
        source: None,
        attachment: None,
    }))
}

impl Error {
    fn with(mut self, change: impl FnOnce(&mut Inner)) -> Self {
        change(Arc::make_mut(&mut self.0));
        self
    }

    pub(crate) fn transport(message: String) -> Self {
        local_error(ErrorKind::Transport, message, false).with(|it| it.is_transient = true)
    }

    pub(crate) fn timeout(message: String) -> Self {
        Self::transport(message).with(|it| it.timed_out = true)
    }

    /// For an attempt's error, `send::outcome` has the rule that decides this.
    pub(crate) fn with_maybe_processed(self, maybe_processed: bool) -> Self {
        self.with(|it| it.maybe_processed = maybe_processed)
    }

    pub(crate) fn response(&self) -> Option<&BufferedResponse> {
        self.0.response.as_ref()
    }

    /// Whether the request or its response was lost, by a connection or by a gateway that allows a retry. That
    /// includes a 429 or 503 from an instance that an SCP has tried after another.
    pub(crate) fn was_lost_in_transit(&self) -> bool {
        let by_gateway = self.status().is_some_and(|status| matches!(status.as_u16(), 502 | 504))
            || self.is_bare_gateway_error()
            || self.is_congestion();
        self.0.kind == ErrorKind::Transport || by_gateway && !self.forbids_retry()
    }

    /// Whether this is a 429 or a 503.
    pub(crate) fn is_congestion(&self) -> bool {
        self.status().is_some_and(|status| matches!(status.as_u16(), 429 | 503))
    }

    /// Marks an error of a request that went through an SCP or a SEPP. `route` names that, and the target.
    pub(crate) fn via_proxy(self, route: &str) -> Self {
        self.with_hint(route).with(|it| it.is_via_proxy = true)
    }

    /// Who has made the error response, if it came through a proxy.
    pub(crate) fn originator(&self) -> Option<Originator> {
        self.response().filter(|_| self.0.is_via_proxy).map(BufferedResponse::originator)
    }

    /// Whether a proxy has responded with 500, 502 or 504 and no cause. Open5GS's SCP sends such a 500 both when the
    /// target is gone and when it is slow, so it leaves open whether the request has arrived.
    fn is_bare_gateway_error(&self) -> bool {
        self.originator().is_some_and(|originator| originator != Originator::NetworkFunction)
            && self.problem().is_none_or(|problem| problem.cause.is_none())
            && self.status().is_some_and(|status| matches!(status.as_u16(), 500 | 502 | 504))
    }

    /// For a request that we throttle. It reads as the error response that the overloaded peer would have given
    /// (TS 29.500 clause 6.4.3.5).
    pub(crate) fn overloaded(why: String, cause: Cause, wait: Option<Duration>) -> Self {
        let seconds = wait.map(|wait| (RETRY_AFTER, HeaderValue::from(wait.as_secs_f64().ceil() as u64)));
        let problem = ProblemDetails::from(cause);
        let response = BufferedResponse {
            status: StatusCode::from_u16(cause.status()).unwrap_or(StatusCode::SERVICE_UNAVAILABLE),
            headers: seconds.into_iter().collect(),
            body: problem.to_json().unwrap_or_default().into(),
        };
        local_error(ErrorKind::Overloaded, why, false).with(|it| {
            it.is_transient = true;
            it.response = Some(response);
            it.problem = Some(problem);
        })
    }

    #[cfg(feature = "nrf")]
    pub(crate) fn discovery(why: String, source: Option<Self>) -> Self {
        local_error(ErrorKind::Discovery, why, false).with(|it| {
            it.is_transient = true;
            it.source = source.map(|source| Arc::new(source) as _);
        })
    }

    /// Whether the response says that this instance is not to be used any more, or cannot be reached (TS 29.500
    /// clause 5.2.7.2).
    pub(crate) fn indicates_failover(&self) -> bool {
        matches!(self.cause(), Some(Cause::NfFailover | Cause::NfServiceFailover | Cause::TargetNfNotReachable))
            || self.is_bare_gateway_error()
    }

    /// Whether the peer has said that the request must not be sent again, to any instance.
    #[doc(hidden)]
    pub fn forbids_retry(&self) -> bool {
        self.0.response.as_ref().is_some_and(BufferedResponse::forbids_retry)
    }

    pub(crate) fn with_hint(self, hint: &str) -> Self {
        self.with(|it| it.message = format!("{} ({hint})", it.message).into())
    }

    pub(crate) fn token(source: Arc<dyn std::error::Error + Send + Sync>) -> Self {
        local_error(ErrorKind::Token, "no access token could be had", false)
            .with(|it| it.is_transient = true)
            .caused_by(source)
    }

    pub(crate) fn token_timeout(timeout: Duration) -> Self {
        Self::timeout(format!("no access token within {timeout:?}")).with(|it| it.is_about_token = true)
    }

    pub(crate) fn is_about_token(&self) -> bool {
        self.0.is_about_token
    }

    pub(crate) fn redirect(why: &'static str, response: BufferedResponse) -> Self {
        local_error(ErrorKind::Redirect, why, false).with(|it| it.response = Some(response))
    }

    /// An error that carries a response. It is transient if that is a 429 or 503 which does not forbid a retry.
    fn with_response(kind: ErrorKind, message: String, response: BufferedResponse) -> Self {
        let is_transient = matches!(response.status.as_u16(), 429 | 503) && !response.forbids_retry();
        local_error(kind, message, false).with(|it| {
            it.is_transient = is_transient;
            it.response = Some(response);
        })
    }

    pub(crate) fn unreadable(why: impl fmt::Display, response: BufferedResponse) -> Self {
        let message = format!("unreadable answer with status {}: {why}", response.status.as_u16());
        Self::with_response(ErrorKind::Unreadable, message, response)
    }

    pub(crate) fn invalid_response(invalid: Invalid, response: BufferedResponse) -> Self {
        Self::unreadable(&invalid, response).with(|it| it.invalid = Some(invalid))
    }

    /// The kind is `Problem` if the body is a `ProblemDetails`, and otherwise `Unreadable`.
    pub(crate) fn from_error_response(response: BufferedResponse, bounds: Bounds) -> Self {
        let declared = headers::has_media_type(&response.headers, "application/problem+json");
        let problem = match decode::<ProblemDetails>(&response.body, bounds).map(|decoded| decoded.message) {
            // Some cores send theirs as plain JSON. Others send `{"error": …}`, which has no member of a problem.
            Ok(problem) if declared || problem.cause.is_some() || problem.status.is_some() => problem,
            Err(invalid) if declared => return Self::invalid_response(invalid, response),
            _ => return Self::unreadable("the body is not a ProblemDetails", response),
        };
        // The cause goes into the message only if it looks like one, since the message must hold no free text.
        let is_cause_name =
            |cause: &&String| cause.len() <= 64 && cause.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_');
        let cause = problem.cause.as_ref().filter(is_cause_name).map(|cause| format!(" {cause}")).unwrap_or_default();
        let message = format!("refused with {}{cause}", response.status.as_u16());
        Self::with_response(ErrorKind::Problem, message, response).with(|it| it.problem = Some(problem))
    }

    pub(crate) fn caused_by(self, source: Arc<dyn std::error::Error + Send + Sync>) -> Self {
        self.with(|it| it.source = Some(source))
    }

    /// Attaches a value, which lives until it is taken or the last clone of the error is dropped.
    #[doc(hidden)]
    pub fn holding(self, value: impl Any + Send) -> Self {
        self.with(|it| it.attachment = Some(Arc::new(Mutex::new(Some(Box::new(value))))))
    }

    #[doc(hidden)]
    pub fn take_held<T: Any>(&self) -> Option<T> {
        let mut attachment = self.0.attachment.as_ref()?.lock();
        let value = attachment.take_if(|value| (**value).is::<T>())?;
        value.downcast().ok().map(|value| *value)
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The status of the response, if there was one.
    pub fn status(&self) -> Option<StatusCode> {
        Some(self.0.response.as_ref()?.status)
    }

    /// The headers of the response, if there was one.
    pub fn headers(&self) -> Option<&HeaderMap> {
        Some(&self.0.response.as_ref()?.headers)
    }

    /// The bytes of the response, if there was one, up to the limit on bodies.
    pub fn body(&self) -> Option<&[u8]> {
        Some(&self.0.response.as_ref()?.body)
    }

    /// The peer's `ProblemDetails`.
    pub fn problem(&self) -> Option<&ProblemDetails> {
        self.0.problem.as_ref()
    }

    /// The body of an error response to the operation `E`, if it has this status and is of the type that the API gives it.
    pub fn body_of<E: ErrorResponse<STATUS>, const STATUS: u16>(&self) -> Option<E::Body> {
        E::Body::from_json(self.body().filter(|_| self.status().is_some_and(|status| status == STATUS))?).ok()
    }

    /// The cause in the peer's `ProblemDetails`, if this release knows it.
    pub fn cause(&self) -> Option<Cause> {
        self.problem()?.cause.as_ref()?.parse().ok()
    }

    /// What is wrong with the message that was to be sent, or with the response.
    pub fn invalid(&self) -> Option<&Invalid> {
        self.0.invalid.as_ref()
    }

    /// Whether the deadline passed.
    pub fn is_timeout(&self) -> bool {
        self.0.timed_out
    }

    /// Whether the peer may have acted on the request. If so, sending it again may start a second session.
    pub fn may_have_been_processed(&self) -> bool {
        self.0.maybe_processed
    }

    /// Whether it is safe, and may help, to send the request again later. The SDK has already used up its own attempts.
    pub fn is_retryable(&self) -> bool {
        self.0.is_transient && !self.0.maybe_processed
    }

    /// Whether the peer says that it no longer has the session or the subscription, so that nothing more is to be sent for
    /// it (TS 29.500 clause 6.2.3): `SUBSCRIPTION_NOT_FOUND`, `RESOURCE_CONTEXT_NOT_FOUND` or `LOCATION_SESSION_UNKNOWN`.
    pub fn is_gone(&self) -> bool {
        use Cause::*;
        matches!(self.cause(), Some(SubscriptionNotFound | ResourceContextNotFound | LocationSessionUnknown))
    }

    /// How long the peer asked us to wait.
    pub fn retry_after(&self) -> Option<Duration> {
        headers::retry_after(self.headers()?)
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        local_error(ErrorKind::InvalidInput, format!("invalid input: {invalid}"), false)
            .with(|it| it.invalid = Some(invalid))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Error");
        debug.field("kind", &self.0.kind).field("message", &self.0.message);
        debug.field("may_have_been_processed", &self.0.maybe_processed);
        if let Some(source) = &self.0.source {
            debug.field("source", source);
        }
        debug.finish()
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}
