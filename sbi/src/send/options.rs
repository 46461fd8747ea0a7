//! What may differ from one call to the next.

use std::time::Duration;

use http::HeaderMap;
use tokio::sync::{Semaphore, SemaphorePermit};

use super::call_state::CallState;
use super::choice::{Preference, Target};
use crate::headers::MessagePriority;
use crate::priority::PriorityClass;
use crate::token::{Scope, Tokens};

/// Where a call's token comes from.
#[derive(Clone, Copy)]
pub struct Credentials<'a> {
    /// The source, with its cache.
    pub tokens: &'a Tokens,
    /// The operation's own scope, if that is to be asked for.
    pub scope: Option<&'static str>,
}

impl Credentials<'_> {
    /// What the token for a request to this target is asked for.
    pub(super) fn scope_for(&self, service: &'static str, target: &Target) -> Scope {
        let instance = target.ids.instance.as_ref().filter(|_| self.tokens.are_for_instances()).cloned();
        Scope { service, operation: self.scope.or(target.operation_scope), instance }
    }
}

/// What may differ from one call to the next.
#[derive(Clone, Copy, Default)]
pub struct CallOptions<'a> {
    /// The message priority.
    pub priority: MessagePriority,
    /// The class by which the request is throttled, if that is to be more urgent than its priority implies.
    pub priority_class: Option<PriorityClass>,
    /// Overrides the sender's timeout.
    pub timeout: Option<Duration>,
    /// Says which target to try first, and learns from the outcome.
    pub preference: Option<&'a Preference>,
    /// Whether the request is about an existing session. If a peer does not know the session, the next is then tried.
    pub seeks_session: bool,
    /// Whether the request opens no session or subscription, so that it does no harm if two peers process it.
    pub opens_no_session: bool,
    /// Whether the request is sent again even if it may have been processed, because its receiver can tell a repeat.
    pub may_be_repeated: bool,
    /// Whether to send neither a token nor a client credentials assertion, because the target is not trusted with them.
    pub is_anonymous: bool,
    /// Whether to ignore what earlier calls have shown about the peer's health and overload. The conformance checker does.
    pub ignores_history: bool,
    /// Whether a success counts as a failure if it has an unexpected body, such as a proxy's HTML page.
    pub needs_confirmation: bool,
    /// Further headers.
    pub headers: Option<&'a HeaderMap>,
    /// With none, the only tokens that are sent are those that an SCP has handed back.
    pub credentials: Option<Credentials<'a>>,
    /// Bounds the requests in flight to one peer. The deadline starts only once the call has a permit, and the call gives
    /// its permit up while it waits to retry.
    pub concurrency_limit: Option<&'a Semaphore>,
    /// For a caller that may give up early, or must know which peer has responded.
    pub call_state: Option<&'a CallState>,
}

impl<'a> CallOptions<'a> {
    pub(super) async fn acquire_permit(&self) -> Option<SemaphorePermit<'a>> {
        self.concurrency_limit?.acquire().await.ok()
    }
}
