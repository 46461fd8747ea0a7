//! Which peer is next, and when. There is no I/O here.
//!
//! A call's `failover` goes through its `target`s. It asks the sender's `peer_states` about each, which keeps every peer's
//! `health` and its `control_info` of load and overload. A `throttle` picks the requests that a peer is spared.

mod control_info;
mod failover;
mod health;
mod load;
mod overload;
mod peer_states;
mod peer_table;
mod target;
#[cfg(test)]
mod tests;
mod throttle;

pub use failover::Preference;
pub(super) use failover::{Failover, Next, RetryParams};
pub(super) use peer_states::PeerStates;
pub use target::{NfIds, Role, SelectionWeight, Target, Targets};
