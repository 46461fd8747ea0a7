//! The trait through which a listener hands over its requests.

use http::{Request, Response};

use super::incoming::Incoming;
use crate::serve::context::ConnectionInfo;
use crate::serve::outgoing::Outgoing;

/// Serves the requests that a [`Listener`](super::Listener) receives.
pub trait Handler: Send + Sync + 'static {
    /// Serves one request. Over HTTP/2, the future is dropped if the caller resets the stream.
    fn handle(
        &self,
        request: Request<Incoming>,
        caller: ConnectionInfo,
    ) -> impl Future<Output = Response<Outgoing>> + Send;
}
