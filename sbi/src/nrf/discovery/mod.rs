//! Finding GMLCs through an NRF (TS 29.510 clause 5.3.2.2).
//!
//! | Module | Job |
//! |---|---|
//! | `settings` | [`Discovery`], the builder |
//! | `cache` | Keeps the last result, and decides when to search again and whether a call waits for that |
//! | `search` | One search: asks the NRFs, and decodes the profiles that can be used |
//! | `gmlc` | Reads a GMLC's apiRoots, priority, capacity and load from its profile |
//! | `listing` | Filters and ranks one result's GMLCs for a request |
//! | `status` | Subscribes to the NRF's status notifications, each of which invalidates the cache |

mod cache;
mod gmlc;
mod listing;
mod search;
mod settings;
mod status;

pub use cache::DiscoveryCache;
pub use gmlc::DiscoveredGmlc;
pub use settings::Discovery;
