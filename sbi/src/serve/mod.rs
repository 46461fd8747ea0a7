//! The serving end of calls and notifications.

mod admission;
mod body;
mod context;
mod lingering;
mod listener;
mod pipeline;

pub use context::Context;
pub use lingering::Lingering;
pub use listener::{Listener, OPENING_TIME, SETTLING_TIME};
pub use pipeline::{Pipeline, PipelineConfig};
