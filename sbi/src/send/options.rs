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
        Scope { service, operation: self.scope, instance }
    }
}

/// What may differ from one call to the next.
#[derive(Clone, Copy, Default)]
pub struct CallOptions<'a> {
    /// The message priority.
    pub priority: MessagePriority,
    /// How late it is withheld from an overloaded peer, if that is to be later than its priority says.
    pub priority_class: Option<PriorityClass>,
    /// In place of the sender's own.
    pub timeout: Option<Duration>,
    /// Says which target to try first, and learns from the outcome.
    pub preference: Option<&'a Preference>,
    /// Whether a target that does not know the session is passed over for the next.
    pub seeks_session: bool,
    /// Whether it does no harm if two peers act on it.
    pub opens_nothing: bool,
    /// Whether it is sent whatever earlier calls have shown, as a checker's probes must be.
    pub ignores_history: bool,
    /// Whether a success with a body that is no confirmation, such as a proxy's page, is a failure.
    pub needs_confirmation: bool,
    /// Further headers.
    pub headers: Option<&'a HeaderMap>,
    /// With none, no token is sent.
    pub credentials: Option<Credentials<'a>>,
    /// Bounds the requests that are under way to one peer. The deadline begins with the first turn, and a wait between
    /// tries holds none.
    pub concurrency_limit: Option<&'a Semaphore>,
    /// Is kept up to date, for a caller that gives up early, or must know who has answered.
    pub call_state: Option<&'a CallState>,
}

impl<'a> CallOptions<'a> {
    pub(super) async fn acquire_permit(&self) -> Option<SemaphorePermit<'a>> {
        self.concurrency_limit?.acquire().await.ok()
    }
}
