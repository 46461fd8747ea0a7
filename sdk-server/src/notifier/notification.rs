//! What a notifier sends, and what it hands back at a shutdown.

use std::fmt;

use ngmlc_api::types::{EventNotifyData, EventNotifyDataExt, LocUpdateNotification, Uri};
use ngmlc_sbi::Error;

/// A notification of either kind.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Notification {
    /// An EventNotify.
    Event(Box<EventNotifyDataExt>),
    /// A LocationUpdateNotify.
    LocationUpdate(Box<LocUpdateNotification>),
}

impl From<EventNotifyDataExt> for Notification {
    fn from(reports: EventNotifyDataExt) -> Self {
        Self::Event(Box::new(reports))
    }
}

impl From<EventNotifyData> for Notification {
    fn from(report: EventNotifyData) -> Self {
        EventNotifyDataExt::from(report).into()
    }
}

impl From<LocUpdateNotification> for Notification {
    fn from(update: LocUpdateNotification) -> Self {
        Self::LocationUpdate(Box::new(update))
    }
}

/// A notification that was not delivered during a shutdown. Its `Debug` shows only the error.
#[derive(Clone)]
#[non_exhaustive]
pub struct Undelivered {
    /// Where it was to go.
    pub uri: Uri,
    /// The message itself.
    pub notification: Notification,
    /// Why it was not delivered, and whether it may have arrived all the same.
    pub error: Error,
}

impl fmt::Debug for Undelivered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Undelivered").field("error", &self.error).finish_non_exhaustive()
    }
}
