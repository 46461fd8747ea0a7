//! The SDK's own listener, with a bound on everything that a connection can take.
//!
//! HTTP/2 runs on `h2` itself. hyper's server cannot reset a stream whose answer is not read, nor send the last GOAWAY
//! to a peer that ignores the first.

mod accept;
mod activity;
mod connection;
mod date;
mod handler;
mod http1;
mod http2;
mod incoming;
mod lingering_close;
mod listener_state;
mod open_connections;
mod sniffer;
mod stream_limits;
mod transport;

pub use accept::Listener;
pub use handler::Handler;
pub use incoming::Incoming;
