//! The SDK's own listener, with a bound on everything that a connection can take.
//!
//! HTTP/2 runs on `h2` itself. hyper's server cannot reset a stream whose answer is not read, nor send the last GOAWAY
//! to a peer that ignores the first.

mod accept;
mod activity;
mod connection;
mod host;
mod http1;
mod http2;
mod incoming;
mod lingering;
mod preface;
mod roster;
mod streams;

pub use accept::Listener;
pub use host::Handler;
pub use incoming::Incoming;
