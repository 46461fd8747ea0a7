//! A notification for a caller, and sending it without a store.

use ngmlc_server::headers::{Binding, MessagePriority};
use ngmlc_server::types::Uri;
use ngmlc_server::{Cause, Delivery, Notification, Notifier, Problem};

/// A notification with its address.
pub struct Outgoing {
    pub uri: Uri,
    pub notification: Notification,
    pub priority: MessagePriority,
    /// Says which other instances may stand in for the receiver.
    pub binding: Option<Binding>,
}

/// Why a notification is not safe.
pub enum Unsent {
    /// The receiver no longer knows the session or the subscription.
    Gone,
    Failed(Problem),
}

impl From<Problem> for Unsent {
    fn from(problem: Problem) -> Self {
        Self::Failed(problem)
    }
}

impl From<Unsent> for Problem {
    fn from(unsent: Unsent) -> Self {
        match unsent {
            Unsent::Gone => Cause::LocationSessionUnknown.into(),
            Unsent::Failed(problem) => problem,
        }
    }
}

impl Outgoing {
    pub fn new(uri: Uri, notification: impl Into<Notification>, priority: MessagePriority) -> Self {
        Self { uri, notification: notification.into(), priority, binding: None }
    }

    /// Queues it. The notifier sends it whether or not the delivery is awaited.
    pub(super) fn queue(self, notifier: &Notifier) -> Result<Delivery, Problem> {
        let mut notifier = notifier.with_priority(self.priority);
        if self.binding.is_some() {
            notifier = notifier.with_binding(self.binding);
        }
        match self.notification {
            Notification::Event(report) => Ok(notifier.event_notify(&self.uri, *report)),
            Notification::LocationUpdate(update) => Ok(notifier.location_update_notify(&self.uri, *update)),
            _ => Err(Cause::SystemFailure.into()),
        }
    }

    /// Sends it, and waits for the receiver's response.
    pub async fn deliver(self, notifier: &Notifier) -> Result<(), Unsent> {
        self.queue(notifier)?.await.map_err(|error| {
            if error.is_gone() {
                return Unsent::Gone;
            }
            // A 503 asks the report's sender to try again.
            Problem::new(Cause::NfCongestion)
                .log(format_args!("a notification was not delivered: {:?}", error.kind()))
                .into()
        })
    }
}
