//! Receives notifications.

pub(crate) mod buffer;
pub(crate) mod callback;
pub(crate) mod handler;
pub(crate) mod stream_state;
pub(crate) mod streams;
pub(crate) mod subscription;
