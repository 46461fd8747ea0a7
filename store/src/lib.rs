//! Ngmlc_Location sessions that survive restarts and replicas, on PostgreSQL. The database does all the coordination.
//!
//! | Where | What |
//! |---|---|
//! | [`Store`], [`Error`] | The database: its connections, its schema and the retention |
//! | `Outbox`, `Guarantee`, `Outcome` | For a GMLC: notifications that any replica delivers. The feature `gmlc` |
//! | `Sessions`, `Lease` | For a GMLC: sessions and subscriptions, each reported by one replica at a time |
//! | `Inbox`, `StoredSession`, `StoredSubscription` | For a NEF: reports that are stored before they are acknowledged. The feature `nef` |

// With neither side, some of what they share is unused.
#![cfg_attr(not(all(feature = "gmlc", feature = "nef")), allow(dead_code))]

mod batch;
mod connection_url;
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
mod tls;

pub use error::{Error, ErrorKind};
#[cfg(feature = "gmlc")]
pub use gmlc::{Guarantee, Lease, NotificationId, Outbox, OutboxBuilder, Outcome, Sessions, Subject};
#[cfg(feature = "nef")]
pub use nef::{Inbox, StoredSession, StoredSubscription};
pub use store::{Connection, Store, StoreBuilder};
/// The version of the driver whose transactions the store can join.
#[doc(no_inline)]
pub use tokio_postgres;
