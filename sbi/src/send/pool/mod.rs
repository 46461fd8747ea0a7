//! The connections to each peer.
//!
//! reqwest opens no second connection when a peer's streams run out, so each connection here is a reqwest client of its
//! own. Nor does reqwest tell how many streams a peer allows. That is learnt from a request that finds none.

mod choice;
mod connection;
mod gate;
mod lease;
mod peers;
mod vitals;

pub(super) use lease::Lease;
pub(super) use peers::Pool;
pub(super) use vitals::ConnectError;
