//! The HTTP/2 connections of one sender.
//!
//! The pool gives each request a stream on a connection that is known to have one free. Until then the request waits in
//! the pool's own queue, where it is certain that nothing of it has been sent.
//!
//! ```text
//! Pool ─▶ for each origin, two ConnectionSets: one for urgent requests, and one for all others
//!           ├ Allocator: which connection carries a request, who waits, and when to dial (no I/O)
//!           └ Connection: made by `dial`, and driven by a task of its own
//! ```
//!
//! Invariants:
//!
//! - A connection is used only after the peer's first SETTINGS. So its stream limit is known, and whatever goes wrong
//!   earlier (TCP, TLS, the wrong protocol, a peer that allows no streams) has provably sent no request.
//! - A connection gets no more requests than its limit. `h2` would queue the excess, out of our sight.
//! - A failure is explained by what the connection that failed has read.
//!
//! The peer may still lower its limit between our handing a request to `h2` and `h2` writing it. The request then waits
//! inside `h2` until other streams end. If the limit has dropped to zero, that wait would be endless, so a request whose
//! body has not begun to leave is withdrawn. One without a body cannot be, and its deadline bounds the wait.

mod allocator;
mod connection;
mod dial;
mod origins;
mod set;
mod transport;
mod upload;

pub(super) use origins::Pool;
pub(super) use set::StreamPermit;
pub(super) use upload::RequestBody;
