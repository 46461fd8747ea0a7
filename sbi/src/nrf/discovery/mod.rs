//! Finding GMLCs (TS 29.510 clause 5.3.2.2).
//!
//! The `cache` caches what a `search` of the NRFs gives: a `listing` of each `gmlc`. The NRF's `status` notifications
//! only tell it to search again.

mod cache;
mod gmlc;
mod listing;
mod search;
mod settings;
mod status;

pub use cache::DiscoveryCache;
pub use gmlc::DiscoveredGmlc;
pub use settings::Discovery;
