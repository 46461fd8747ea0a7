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
//! - `h2` is given a request only if it will open the stream at once. It would queue any excess out of our sight, and send
//!   it later even if the call has ended. [`connection`] says how that holds when the peer lowers its limit, and names the
//!   one exception, a full socket.
//! - An error's message is built from what the failed connection itself has received: its first bytes, a TLS alert or a
//!   GOAWAY.

mod allocator;
mod connection;
mod dial;
mod origins;
mod set;
mod transport;

pub(super) use origins::Pool;
pub(super) use set::OpenStream;
