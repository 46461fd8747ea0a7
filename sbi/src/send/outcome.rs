//! How an attempt ends, and the one rule for whether the peer may have processed the request.

use http::HeaderValue;
use ngmlc_api::Cause;

use crate::Error;
use crate::body::offload_if_large;
use crate::budget::Reservation;
use crate::headers::MessagePriority;
use crate::response::BufferedResponse;

#[allow(clippy::large_enum_variant, reason = "the large variant is the usual one")]
pub(super) enum Outcome {
    /// The peer has responded.
    Response {
        /// A success or a redirect. An error response, or a body that could not be read, is an error that holds it.
        result: Result<Received, Error>,
        /// The access token that the request carried.
        token: Option<HeaderValue>,
    },
    /// The request provably reached no handler. It never left, or the peer has said that it ignored the stream.
    NotSent(Error),
    /// The request may have arrived, and there was no response.
    Unknown(Error),
}

impl Outcome {
    pub fn response(&self) -> Option<&BufferedResponse> {
        match self {
            Self::Response { result: Ok(received), .. } => Some(&received.response),
            Self::Response { result: Err(error), .. } => error.response(),
            Self::NotSent(_) | Self::Unknown(_) => None,
        }
    }

    pub fn map_error(self, change: impl FnOnce(Error) -> Error) -> Self {
        match self {
            Self::Response { result, token } => Self::Response { result: result.map_err(change), token },
            Self::NotSent(error) => Self::NotSent(change(error)),
            Self::Unknown(error) => Self::Unknown(change(error)),
        }
    }

    pub fn may_have_been_processed(&self) -> bool {
        use Cause::*;
        match self {
            Self::NotSent(_) => false,
            Self::Unknown(_) => true,
            // The instance that the SCP tried first may have taken the request, and only have been slow to respond.
            Self::Response { .. } if self.response().is_some_and(BufferedResponse::was_retransmitted) => true,
            // Whatever their status, these causes say that no producer has taken the request.
            Self::Response { result: Err(error), .. }
                if matches!(
                    error.cause(),
                    Some(NfFailover | NfServiceFailover | NfDiscoveryError | NrfNotReachable | MaxScpHopsReached)
                ) =>
            {
                false
            }
            // Only these statuses say that the request was turned away. After any other, work may have begun.
            Self::Response { .. } => {
                !self.response().is_some_and(|it| matches!(it.status.as_u16(), 300..=499 | 501 | 503))
            }
        }
    }

    /// An error then tells whether this attempt may have been processed.
    pub fn into_result(self) -> Result<Received, Error> {
        let maybe_processed = self.may_have_been_processed();
        match self {
            Self::Response { result, .. } => result,
            Self::NotSent(error) | Self::Unknown(error) => Err(error),
        }
        .map_err(|error| error.with_maybe_processed(maybe_processed))
    }
}

/// A whole response, and its part of the sender's memory budget.
pub(super) struct Received {
    pub response: BufferedResponse,
    pub memory: Reservation,
}

impl Received {
    /// Decodes the response, on another thread if it is large. It counts against the budget until that is done.
    pub fn decode<T: Send + 'static>(
        self,
        priority: MessagePriority,
        decode: impl FnOnce(BufferedResponse) -> T + Send + 'static,
    ) -> impl Future<Output = T> {
        let Self { response, memory } = self;
        offload_if_large(response.body.len(), priority, move || {
            let _memory = memory;
            decode(response)
        })
    }

    /// Decodes a success. The peer has processed the request, even if its response turns out to be invalid.
    pub fn decode_success<T: Send + 'static>(
        self,
        priority: MessagePriority,
        decode: impl FnOnce(BufferedResponse) -> Result<T, Error> + Send + 'static,
    ) -> impl Future<Output = Result<T, Error>> {
        self.decode(priority, |response| decode(response).map_err(|error| error.with_maybe_processed(true)))
    }
}
