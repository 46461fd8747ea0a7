//! Sends a GMLC's notifications, from queues in memory.
//!
//! | Module | Job |
//! |---|---|
//! | `builder` | The settings |
//! | `handle` | The public [`Notifier`]: validates a notification, queues it, and shuts down |
//! | `lanes` | The queues and their bounds. Start here for the model and the invariants |
//! | `worker` | The task that sends the notifications of one queue, one at a time |
//! | `binding_state` | Where a session's notifications go, after a new binding or when another instance has taken over |
//! | `notification` | The public types for what is sent, and for what a shutdown hands back |
//!
//! Retries, redirects and throttling are decided by `ngmlc_sbi`'s `Sender`, and not here.

mod binding_state;
mod builder;
mod handle;
mod lanes;
mod notification;
mod worker;

pub use builder::NotifierBuilder;
pub use handle::{Delivery, Notifier};
pub use notification::{Notification, Undelivered};
