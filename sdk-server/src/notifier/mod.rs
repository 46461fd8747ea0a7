//! Sends a GMLC's notifications.

mod binding_state;
mod builder;
mod handle;
mod lanes;
mod notification;
mod worker;

pub use builder::NotifierBuilder;
pub use handle::{Delivery, Notifier};
pub use notification::{Notification, Undelivered};
