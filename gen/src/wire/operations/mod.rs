//! Each operation as a type, so that sending and serving are written once for all operations.

pub(super) mod endpoint;
pub(super) mod operation;
pub(super) mod parameters;
