//! Judges a request that another HTTP client has sent by the same rule as our own.

use super::outcome::Outcome;
use crate::response::BufferedResponse;
use crate::{BoxError, Error, Limits};

/// How a request has failed that went through another HTTP client.
#[allow(missing_docs)]
pub enum ForeignFailure {
    /// An error response, or a success whose body is invalid.
    Response(BufferedResponse),
    /// No whole response came.
    Transport { source: BoxError, was_sent: bool, timed_out: bool },
}

impl From<ForeignFailure> for Error {
    fn from(failure: ForeignFailure) -> Self {
        let outcome = match failure {
            ForeignFailure::Response(response) if response.status.is_success() => {
                let error = Self::unreadable("its body is not the message that the API has here", response);
                Outcome::Response { result: Err(error), token: None }
            }
            ForeignFailure::Response(response) => Outcome::Response {
                result: Err(Self::from_error_response(response, Limits::new().bounds())),
                token: None,
            },
            ForeignFailure::Transport { source, was_sent, timed_out } => {
                let error = match (timed_out, was_sent) {
                    (true, _) => Self::timeout("the HTTP client's timeout has passed".to_owned()),
                    (false, true) => Self::transport("the HTTP client got no whole answer".to_owned()),
                    (false, false) => Self::transport("the HTTP client could not send the request".to_owned()),
                };
                let error = error.caused_by(source.into());
                if was_sent { Outcome::Unknown(error) } else { Outcome::NotSent(error) }
            }
        };
        outcome.into_result().err().expect("each of these outcomes holds an error")
    }
}
