//! A GMLC's side.
//!
//! The `outbox` `queue`s notifications, most as an `append`. Its `dispatcher` gives each a `delivery`, which ends in an `outcome`.
//! The `lease_manager` of the `sessions` hands out a `lease` for each `subject`. Both loops own rows for the `replica_epoch` of a `replica`.

mod append;
mod delivery;
mod dispatcher;
mod lease;
mod lease_manager;
mod outbox;
mod outcome;
mod queue;
mod replica;
mod sessions;
mod subject;
mod termination;

pub use lease::Lease;
pub use outbox::{Outbox, OutboxBuilder};
pub use outcome::{Guarantee, NotificationId, Outcome};
pub use sessions::Sessions;
pub use subject::Subject;
