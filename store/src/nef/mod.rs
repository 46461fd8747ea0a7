//! A NEF's side.
//!
//! `receiving` commits each `write` to its stream. A `session` or a `subscription` reads that through a `cursor`, which
//! the `watchlist` wakes. The `inbox` opens and resumes them.

mod cursor;
mod handler;
mod inbox;
mod notification_write;
mod session;
mod subscription;
mod watchlist;

pub use inbox::Inbox;
pub use session::StoredSession;
pub use subscription::StoredSubscription;
