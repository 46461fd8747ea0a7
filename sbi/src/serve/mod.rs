//! The serving end of calls and notifications.

mod admission;
mod body;
mod config;
mod context;
mod herald;
mod listener;
mod outgoing;
mod pipeline;
mod run_queue;

pub use config::PipelineConfig;
pub use context::{Caller, Context};
pub use herald::Herald;
pub use listener::{Handler, Incoming, Listener};
pub use outgoing::Outgoing;
pub use pipeline::Pipeline;
