//! What a handler knows about a request besides its message.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Instant;

use http::{Extensions, HeaderMap};

use crate::Claims;
use crate::headers::MessagePriority;

/// What a handler knows about a request besides its message.
///
/// `Context::default()` is there for calling a handler from a unit test.
#[derive(Clone, Default)]
pub struct Context {
    pub(super) headers: HeaderMap,
    pub(super) extensions: Extensions,
    pub(super) peer: Option<SocketAddr>,
    pub(super) priority: MessagePriority,
    pub(super) claims: Option<Arc<Claims>>,
    pub(super) deadline: Option<Instant>,
}

impl Context {
    /// The request's headers, without `Authorization`. See [`headers`](crate::headers) for 3GPP's.
    pub fn headers(&self) -> &HeaderMap {
        &self.headers
    }

    /// What middleware in front of the tower service put on the request.
    pub fn extensions(&self) -> &Extensions {
        &self.extensions
    }

    /// The address of the connection's other end. The tower service knows it only if the request has a `SocketAddr`
    /// among its extensions.
    pub fn peer(&self) -> Option<SocketAddr> {
        self.peer
    }

    /// How urgent the caller says that the request is.
    pub fn priority(&self) -> MessagePriority {
        self.priority
    }

    /// The claims of the access token, if the server checks tokens.
    pub fn claims(&self) -> Option<&Claims> {
        self.claims.as_deref()
    }

    /// When the handler will be dropped, and the caller given a 504.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("peer", &self.peer).field("priority", &self.priority).finish_non_exhaustive()
    }
}
