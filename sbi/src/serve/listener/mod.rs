//! The SDK's own HTTP listener. It accepts connections, and gives each request to a [`Handler`]. Its purpose is to
//! bound everything that a caller can make us hold: connections, streams, buffers and time.
//!
//! HTTP/2 runs directly on `h2`, because hyper's server can neither reset a stream whose response is not being read,
//! nor send the final GOAWAY to a peer that ignores the first. HTTP/1.1 runs on hyper.
//!
//! # Model
//!
//! ```text
//! accept task           `accept`: at the connection limit, closes an idle connection or rejects the new one
//!  └ connection task    `connection`: the TLS handshake, then protocol detection
//!     ├ `http1`         one request at a time
//!     └ `http2`         accepts streams
//!        └ stream task  calls the handler, writes the response, and waits until it has been written
//! ```
//!
//! A connection goes through three phases: setup, serving and draining. It starts to drain when it has been idle too
//! long, when a new connection displaces it, when its HTTP/2 peer stops reading, or when the listener stops. All four
//! are signalled through its `Activity`.
//!
//! | Module | Job |
//! |---|---|
//! | `accept`, `open_connections` | The accept loop, shutdown, and choosing the idle connections to close |
//! | `connection`, `sniffer`, `transport` | Setting up one connection |
//! | `http1`, `http2`, `date` | Serving and draining it |
//! | `activity` | Whether a connection is idle, and whether it must close |
//! | `lingering_close` | Closing a socket without a TCP reset |
//! | `stream_limits`, `listener_state` | What all connections share |
//! | `handler`, `incoming` | The interface to the code that serves the requests |
//!
//! # Invariants
//!
//! - A new connection is served only if it fits within `max_connections`, not counting those that are closing. At most
//!   `MAX_EXCESS_CONNECTIONS` more are open. The one exception is shutdown, which accepts the kernel's whole backlog.
//! - Only an idle connection is closed to make room for another.
//! - Every wait for a peer has a timeout: for the handshakes, for a request, for a response to be read, and for the
//!   close.
//! - A caller that is turned away can tell that its request was not processed, and so may retry elsewhere. It gets
//!   GOAWAY, `REFUSED_STREAM` or a 503, and the socket lingers so that no TCP reset destroys that signal.
//! - A response counts against the limits until it has been written or abandoned, not just until its handler returns.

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
