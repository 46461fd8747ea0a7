//! The serving end of calls and notifications.
//!
//! ```text
//! front (our `listener`, dropshot or the tower service) ─▶ router of the SDK crate ─▶ `pipeline` ─▶ handler
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `listener` | Connections and streams, and the limits on them |
//! | `pipeline` | One request, from its headers to its response |
//! | `admission` | Whether there is room for a request, given its priority |
//! | `run_queue` | Keeping urgent requests from waiting for the processor behind all others |
//! | `body`, `outgoing` | Reading the request's body, and accounting for the response's until it is written |
//! | `load_reporter` | The load and overload headers that we send |
//! | `config`, `context` | The settings, and what a handler knows about its request |

mod admission;
mod body;
mod config;
mod context;
mod listener;
mod load_reporter;
mod outgoing;
mod pipeline;
mod run_queue;

pub use config::PipelineConfig;
pub use context::{ConnectionInfo, Context};
pub use listener::{Handler, Incoming, Listener};
pub use load_reporter::LoadReporter;
pub use outgoing::Outgoing;
pub use pipeline::{DecodedCallback, Pipeline};
