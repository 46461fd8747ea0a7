//! Finding GMLCs, and other receivers for a notification, through an NRF (TS 29.510 clause 5.3.2.2).
//!
//! | Module | Job |
//! |---|---|
//! | `settings` | [`Discovery`], the builder |
//! | `lookup` | [`DiscoveryCache`]: gives a call its targets, and decides whether it waits for a search |
//! | `cache` | Holds one entry for each query, runs their searches, and merges their results |
//! | `entry` | One query's last result, and when that expires |
//! | `listing` | Filters and ranks GMLCs for a request |
//! | `canary` | Judges the selection conditions of a canary release |
//! | `search` | One search for GMLCs: asks the NRFs, and applies the query again |
//! | `gmlc` | Reads a GMLC's status, priority, capacity, load and scopes from its profile |
//! | `result` | Fetches one result from one NRF, for any NF type |
//! | `freshness` | Reads how long a result may be reused |
//! | `profile` | Decodes one profile, and tolerates harmless faults |
//! | `address` | Builds a service's apiRoots |
//! | `status` | Subscribes to the NRF's status notifications, each of which invalidates the cache |
//! | `producers` | The cached searches of a client for another API, and the ranking of what they find |
//! | `receivers` | A notifier's searches for consumers, and their cache |
//! | `substitutes` | Works out a callback URI at the other instances that a binding allows |

mod address;
mod cache;
mod canary;
mod entry;
mod freshness;
mod gmlc;
mod listing;
mod lookup;
mod producers;
mod profile;
mod receivers;
mod result;
mod search;
mod settings;
mod status;
mod substitutes;

pub use gmlc::DiscoveredGmlc;
pub use lookup::DiscoveryCache;
pub use producers::{ProducerDirectory, ProducerSearch};
pub use receivers::ReceiverDirectory;
pub use settings::Discovery;
