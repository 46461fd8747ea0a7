//! The GMLC service: the operations of Ngmlc_Location, and the sessions and subscriptions that they open.
//!
//! An immediate request for one UE gets its response straight from the world's `Locator`. A deferred request, or any
//! request for a group, opens a session:
//!
//! ```text
//! operations ─▶ opening ─▶ sessions (in memory) or stored (in PostgreSQL) ─▶ reporting ─▶ trigger
//! ```
//!
//! | Module | What it does |
//! |---|---|
//! | `operations` | Implements the five operations on the state that a simulator's clones share |
//! | `opening` | Accepts or rejects a request for a session |
//! | `sessions` | Runs the sessions of a single process, and sends their notifications |
//! | `stored` | Runs the sessions that replicas share, with the feature `store` |
//! | `outcomes` | Ends those of them whose notifications keep failing |
//! | `reporting` | Builds the reports of one session, without I/O |
//! | `trigger` | Decides when one UE of a session has something to report, without I/O |
//! | `subscriptions` | Relays location updates to the subscribers of a single process |
//! | `id_mapping` | Checks privacy and maps identities, ahead of ranging |

mod id_mapping;
pub(crate) mod opening;
pub(crate) mod operations;
#[cfg(feature = "store")]
mod outcomes;
pub(crate) mod reporting;
pub(crate) mod sessions;
#[cfg(feature = "store")]
pub(crate) mod stored;
mod subscriptions;
mod trigger;
