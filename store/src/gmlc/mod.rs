//! A GMLC's side of the store: an outbox of notifications, and sessions that one replica at a time reports for.
//!
//! | Module | Job |
//! |---|---|
//! | `outbox` | The public [`Outbox`] and its settings |
//! | `queue` | Adds notifications to a lane, which is the queue of one session. It also enforces a lease's fence |
//! | `append` | The same for the usual case, as a write that can be batched |
//! | `dispatcher` | The loop that claims lanes and records outcomes. **Start here for how a notification is delivered** |
//! | `delivery` | One attempt, and whether another follows |
//! | `origins` | The backoff for a receiver that is away, which all its lanes share |
//! | `outcome` | The public [`Guarantee`], [`Outcome`] and [`NotificationId`] |
//! | `sessions` | The public [`Sessions`]: open, cancel and claim |
//! | `session_count` | The limit on their number |
//! | `lease_manager` | The loop that claims sessions. **Start here for how a lease passes between replicas** |
//! | `lease` | The public [`Lease`] |
//! | `records` | The public [`Records`]: state without leases, for a GMLC that relays reports |
//! | `replica` | The heartbeat on which the ownership of lanes and sessions depends |
//! | `subject` | A session's request, and the digests by which it is found |
//! | `termination` | Ends a session early, together with what it has queued |
//!
//! The tables are in `schema`.

mod append;
mod delivery;
mod dispatcher;
mod lease;
mod lease_manager;
mod origins;
mod outbox;
mod outcome;
mod queue;
mod records;
mod replica;
mod session_count;
mod sessions;
mod subject;
mod termination;

pub use lease::Lease;
pub use outbox::{Outbox, OutboxBuilder};
pub use outcome::{Guarantee, NotificationId, Outcome};
pub use records::{Record, Records};
pub use sessions::Sessions;
pub use subject::Subject;
