//! What a handler knows about a request besides its message.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use http::header::AUTHORIZATION;
use http::request::Parts;
use http::{Extensions, HeaderMap};

use crate::headers::MessagePriority;
use crate::{Claims, PeerCertificate};

/// What the listener, dropshot or the tower service knows about the connection that a request came on.
#[derive(Clone, Debug, Default)]
pub struct ConnectionInfo {
    /// The remote address.
    pub address: Option<SocketAddr>,
    /// The client certificate, with mutual TLS.
    pub certificate: Option<PeerCertificate>,
}

/// What a request has proven about its sender.
#[derive(Clone, Default)]
pub(super) struct Proven {
    /// Those of its access token.
    pub claims: Option<Arc<Claims>>,
    /// The certificate in its client credentials assertion.
    pub asserted: Option<PeerCertificate>,
}

/// What a handler knows about a request besides its message: who sent it, how urgent it is, and how much time is left.
///
/// The SDK passes one to each handler. To call a handler from a unit test, start from `Context::default()` and use the
/// `with_` methods.
///
/// ```
/// # use std::time::{Duration, Instant};
/// # use ngmlc_sbi::Context;
/// /// How long a handler should wait for the AMF: never past its own deadline.
/// fn amf_timeout(context: &Context) -> Duration {
///     let usual = Duration::from_secs(10);
///     match context.deadline() {
///         Some(deadline) => usual.min(deadline.saturating_duration_since(Instant::now())),
///         None => usual,
///     }
/// }
///
/// assert_eq!(amf_timeout(&Context::default()), Duration::from_secs(10));
/// assert_eq!(amf_timeout(&Context::default().with_deadline(Instant::now())), Duration::ZERO);
/// ```
#[derive(Clone, Default)]
pub struct Context {
    headers: HeaderMap,
    extensions: Extensions,
    caller: ConnectionInfo,
    priority: MessagePriority,
    proven: Proven,
    deadline: Option<Instant>,
}

impl Context {
    pub(super) fn of_request(
        mut parts: Parts,
        caller: ConnectionInfo,
        priority: MessagePriority,
        proven: Proven,
        timeout: Duration,
    ) -> Self {
        parts.headers.remove(AUTHORIZATION);
        let deadline = Instant::now().checked_add(timeout);
        Self { headers: parts.headers, extensions: parts.extensions, caller, priority, proven, deadline }
    }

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
        self.caller.address
    }

    /// The client certificate of a connection with mutual TLS, which names the caller's NF instance id. Behind an SCP,
    /// it is the SCP's certificate. The tower service knows it only if the request has one among its extensions, and
    /// dropshot never does.
    pub fn peer_certificate(&self) -> Option<&PeerCertificate> {
        self.caller.certificate.as_ref()
    }

    /// The certificate with which the caller has signed its client credentials assertion, if the server verifies those and
    /// the request has one. Unlike [`peer_certificate`](Self::peer_certificate), it names the caller even behind an SCP.
    pub fn asserted_certificate(&self) -> Option<&PeerCertificate> {
        self.proven.asserted.as_ref()
    }

    /// The request's idempotency key (TS 29.500 clause 5.2.8). A retry has the same key as the first attempt, so a handler
    /// that remembers its keys can tell one. The sender chooses it: keep the keys of different senders apart.
    pub fn idempotency_key(&self) -> Option<&str> {
        crate::headers::idempotency_key(&self.headers)
    }

    /// How urgent the caller says that the request is.
    pub fn priority(&self) -> MessagePriority {
        self.priority
    }

    /// The claims of the access token, if the server checks tokens.
    pub fn claims(&self) -> Option<&Claims> {
        self.proven.claims.as_deref()
    }

    /// When the handler will be dropped, and the caller given a 504.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }
}

/// For tests. Nothing is verified: the handler sees these values as if the server had proven them.
impl Context {
    /// Sets the [`headers`](Self::headers).
    #[must_use]
    pub fn with_headers(self, headers: HeaderMap) -> Self {
        Self { headers, ..self }
    }

    /// Sets the [`extensions`](Self::extensions).
    #[must_use]
    pub fn with_extensions(self, extensions: Extensions) -> Self {
        Self { extensions, ..self }
    }

    /// Sets the [`peer`](Self::peer).
    #[must_use]
    pub fn with_peer(mut self, address: SocketAddr) -> Self {
        self.caller.address = Some(address);
        self
    }

    /// Sets the [`peer_certificate`](Self::peer_certificate).
    #[must_use]
    pub fn with_peer_certificate(mut self, certificate: PeerCertificate) -> Self {
        self.caller.certificate = Some(certificate);
        self
    }

    /// Sets the [`asserted_certificate`](Self::asserted_certificate).
    #[must_use]
    pub fn with_asserted_certificate(mut self, certificate: PeerCertificate) -> Self {
        self.proven.asserted = Some(certificate);
        self
    }

    /// Sets the [`priority`](Self::priority).
    #[must_use]
    pub fn with_priority(self, priority: MessagePriority) -> Self {
        Self { priority, ..self }
    }

    /// Sets the [`claims`](Self::claims).
    #[must_use]
    pub fn with_claims(mut self, claims: Claims) -> Self {
        self.proven.claims = Some(Arc::new(claims));
        self
    }

    /// Sets the [`deadline`](Self::deadline).
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Self {
        Self { deadline: Some(deadline), ..self }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("peer", &self.peer()).field("priority", &self.priority).finish_non_exhaustive()
    }
}
