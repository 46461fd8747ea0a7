//! How each kind of value is read, checked and written.

pub(super) mod codec;
pub(super) mod date_time;
pub(super) mod extensions;
pub(super) mod object;
pub(super) mod scalar;
pub(super) mod schema;
pub(super) mod text;
pub(super) mod unknown_members;
pub(super) mod wrappers;
