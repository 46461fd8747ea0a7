//! Ngmlc_Location sessions that survive restarts and replicas, on PostgreSQL. The database does all the coordination.
//!
//! | Where | What |
//! |---|---|
//! | [`Store`], [`Error`] | The database: its connections, its schema and the retention |
//! | `Outbox`, `Guarantee`, `Outcome` | For a GMLC: notifications that any replica delivers. The feature `gmlc` |
//! | `Sessions`, `Lease` | For a GMLC: sessions and subscriptions, each reported by one replica at a time |
//! | `Records` | For a GMLC that relays reports: state that any replica may change, together with a notification |
//! | `Inbox`, `StoredSession`, `StoredSubscription` | For a NEF: reports that are stored before they are acknowledged. The feature `nef` |

// The modules:
//
//   gmlc             A GMLC's side: the outbox, sessions and leases. Its `mod.rs` has a map.
//   nef              A NEF's side: the inbox.
//   store            `Store`, which both sides start from, and its settings.
//   connection       libpq's settings, TLS, and the connection pools. Its `mod.rs` has a map.
//   database         Running a statement with a timeout.
//   batch            Group commit for concurrent writes.
//   schema           The tables, and their migration.
//   sweeper          Deletes expired rows.
//   messages         Converts messages to and from their stored JSON.
//   error            `Error` and `ErrorKind`.

// Unless both sides are built, some of the code that they share is unused.
#![cfg_attr(not(all(feature = "gmlc", feature = "nef")), allow(dead_code))]

mod batch;
mod connection;
mod database;
mod error;
#[cfg(feature = "gmlc")]
mod gmlc;
#[cfg(any(feature = "gmlc", feature = "nef"))]
mod messages;
#[cfg(feature = "nef")]
mod nef;
mod schema;
mod store;
mod sweeper;

pub use error::{Error, ErrorKind};
#[cfg(feature = "gmlc")]
pub use gmlc::{Guarantee, Lease, NotificationId, Outbox, OutboxBuilder, Outcome, Record, Records, Sessions, Subject};
#[cfg(feature = "nef")]
pub use nef::{Inbox, StoredSession, StoredSubscription};
pub use store::{Connection, Store, StoreBuilder};
/// The version of the driver whose transactions the store can join.
#[doc(no_inline)]
pub use tokio_postgres;
