//! Chooses the peer for each attempt of a call, or says how long to wait. There is no I/O here, and the caller gives
//! the time.
//!
//! # Model
//!
//! A call has a list of [`Target`]s: one operation's URL at each peer that could serve it. The call's [`Failover`]
//! picks a candidate among them, and asks the [`PeerStates`], which all calls of a sender share, for a verdict on it.
//!
//! ```text
//! Failover (one for each call)         PeerStates (one for each sender)
//!   pick a candidate ─────────────────▶ a Retry-After is in force     ─▶ Wait
//!     fewest failures in this call,     ejected after a failure       ─▶ Avoid
//!     then best rank,                   its OCI asks for less         ─▶ Reduce
//!     then by weight, or in order       it rejects most requests      ─▶ Throttle
//!                                       none of these                 ─▶ Send
//! ```
//!
//! After any verdict but `Send`, the next candidate is picked. When none is left, the avoided peers are asked again as
//! a last resort. Failing that, the call waits until the first peer is ready again, or it fails. The outcome and the
//! headers of each attempt go back into [`PeerStates`], so that later calls learn from them.
//!
//! | Module | Job |
//! |---|---|
//! | `target` | A URL, and what the settings or the NRF say about its peer |
//! | `failover` | The attempts of one call: which peer is next, and whether a failure is retried |
//! | `peer_states`, `peer_table` | The verdict on a peer, and the bounded map of what is known about each |
//! | `health` | What outcomes show of one peer: its `Retry-After`, its ejection and its failure score |
//! | `load`, `overload`, `control_info` | What peers report in their load (LCI) and overload (OCI) headers |
//! | `throttle` | Which requests are held back when a peer is to get only a share of them |
//!
//! # Invariants
//!
//! - A peer is tried again only if every untried peer has a verdict other than `Send`.
//! - A request that may have been processed is sent again only if it is idempotent, or if it opens nothing and the
//!   response tells us to fail over.
//! - An outcome counts for or against whoever has made it. That may be the peer that a redirect has led to, or our SCP.
//! - Ejection alone never fails a call. An ejected peer is still the last resort.
//! - An essential request is never throttled, and an emergency only by a reduction of 100%.
//! - No wait ends after the call's deadline.
//! - What peers can make us remember is bounded, in size and in how long it holds requests back.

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
pub(super) use failover::{Failover, Next, Responder, RetryParams};
pub(super) use peer_states::PeerStates;
pub use target::{NfIds, Role, SelectionWeight, Target, Targets};
