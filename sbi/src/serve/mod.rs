//! The serving end of calls and notifications.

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
pub use pipeline::Pipeline;
