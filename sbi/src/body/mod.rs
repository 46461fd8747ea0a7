//! Received bodies, of requests and of responses: collecting them, and processing them without blocking other tasks.

mod collector;
mod offload;

pub(crate) use collector::{BodyCollector, Overflow};
pub(crate) use offload::{SMALL_BODY, offload_if_large};
