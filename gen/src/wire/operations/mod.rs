//! Operations as types.

pub(super) mod endpoint;
pub(super) mod operation;
pub(super) mod parameters;
