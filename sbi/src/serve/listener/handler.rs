//! The trait through which a listener hands over its requests.

use http::{Request, Response};

use super::incoming::Incoming;
use crate::serve::context::ConnectionInfo;
use crate::serve::outgoing::Outgoing;

/// Answers the requests of a listener.
pub trait Handler: Send + Sync + 'static {
    /// Answers one.
    fn handle(
        &self,
        request: Request<Incoming>,
        caller: ConnectionInfo,
    ) -> impl Future<Output = Response<Outgoing>> + Send;
}
