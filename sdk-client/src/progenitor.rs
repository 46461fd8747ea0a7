//! The client that progenitor generates, on a `reqwest::Client` of your own. It needs the default feature `progenitor`.
//!
//! ```no_run
#![doc = include_str!("../examples/progenitor.rs")]
//! ```
//!
//! It treats messages as [`crate::Client`] does: a request is validated before it is sent, and a response is decoded
//! without loss. Everything else is up to your reqwest client: there are no retries, tokens, SCP or discovery here.
//! For reports as streams, see [`Receiver::deferred_via`](crate::Receiver::deferred_via) and
//! [`Receiver::subscribe_via`](crate::Receiver::subscribe_via).
//!
//! | [`Error`] | Meaning |
//! |---|---|
//! | `InvalidRequest` | The request is invalid, and was not sent. The text names the JSON member |
//! | `CommunicationError` | No complete response arrived |
//! | `ErrorResponse` | The GMLC sent an error response with a `ProblemDetails` |
//! | `UnexpectedResponse` | It sent an error response with another body, or a redirect that reqwest did not follow |
//! | `InvalidResponsePayload` | It sent a success response whose body is invalid |
//! | `Custom` | The body is larger than the 16,000,000 bytes that TS 29.501 allows |
//!
//! The error type is progenitor's. Its `is_retryable` does not know whether the GMLC has processed the request, so a
//! retry may open a second session. Its text can quote a response, and so a location: take care where you log it.

#[doc(inline)]
pub use ngmlc_api::progenitor::*;
