//! Converts the errors of the progenitor client into our [`Error`], because a session must know whether the GMLC may
//! have processed its request.

use http::{HeaderMap, StatusCode};
use ngmlc_api::Message;
use ngmlc_api::progenitor::{self, ResponseValue};
use ngmlc_api::types::ProblemDetails;
use ngmlc_sbi::plumbing::{BufferedResponse, ForeignFailure, local_error};
use ngmlc_sbi::{Error, ErrorKind};

/// Awaits `response`, which must be the call that sends `request`.
pub(crate) async fn call<T>(
    request: &impl Message,
    response: impl Future<Output = Result<ResponseValue<T>, progenitor::Error<ProblemDetails>>>,
) -> Result<T, Error> {
    use progenitor::Error::*;

    // The generated client's hooks validate it too, but can report a fault only as text.
    request.validate()?;
    let failure = match response.await {
        Ok(response) => return Ok(response.into_inner()),
        Err(InvalidRequest(why)) => return Err(local_error(ErrorKind::InvalidInput, why, false)),
        Err(CommunicationError(error)) => {
            let was_sent = !error.is_connect() && !error.is_builder();
            let timed_out = error.is_timeout();
            // An error must not show the URL, nor the peer's free text, which a GOAWAY among the sources may carry.
            let error = error.without_url();
            let source = if was_sent { error.to_string().into() } else { error.into() };
            ForeignFailure::Transport { was_sent, timed_out, source }
        }
        Err(ErrorResponse(problem)) => {
            let body = problem.to_json().unwrap_or_default().into();
            ForeignFailure::Response(BufferedResponse {
                status: problem.status(),
                headers: problem.headers().clone(),
                body,
            })
        }
        Err(UnexpectedResponse(response)) => {
            let status = response.status();
            let headers = response.headers().clone();
            ForeignFailure::Response(BufferedResponse {
                status,
                headers,
                body: response.bytes().await.unwrap_or_default(),
            })
        }
        // progenitor keeps neither the headers nor the 2xx status of such a response.
        Err(InvalidResponsePayload(body, _)) => {
            ForeignFailure::Response(BufferedResponse { status: StatusCode::OK, headers: HeaderMap::new(), body })
        }
        Err(other) => ForeignFailure::Transport { was_sent: true, timed_out: false, source: other.to_string().into() },
    };
    Err(failure.into())
}
