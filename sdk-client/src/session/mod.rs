//! Deferred and group requests.

pub(crate) mod client;
pub(crate) mod event;
pub(crate) mod key;
pub(crate) mod opening;
pub(crate) mod rules;
pub(crate) mod settings;
pub(crate) mod start;
pub(crate) mod state;
pub(crate) mod stream;
