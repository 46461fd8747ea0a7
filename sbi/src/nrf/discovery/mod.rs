//! Finding GMLCs, and other receivers for a notification, through an NRF (TS 29.510 clause 5.3.2.2).
//!
//! | Module | Job |
//! |---|---|
//! | `settings` | [`Discovery`], the builder |
//! | `cache` | Keeps the last result, and decides when to search again and whether a call waits for that |
//! | `search` | One search: asks the NRFs, and decodes the profiles that can be used |
//! | `gmlc` | Reads a GMLC's apiRoots, priority, capacity and load from its profile |
//! | `listing` | Filters and ranks one result's GMLCs for a request |
//! | `status` | Subscribes to the NRF's status notifications, each of which invalidates the cache |
//! | `receivers` | A notifier's searches for consumers, and their cache |
//! | `substitutes` | Works out a callback URI at the other instances that a binding allows |

mod cache;
mod gmlc;
mod listing;
mod receivers;
mod search;
mod settings;
mod status;
mod substitutes;

pub use cache::DiscoveryCache;
pub use gmlc::DiscoveredGmlc;
pub use receivers::ReceiverDirectory;
pub use settings::Discovery;
