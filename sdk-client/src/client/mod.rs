//! Calls a GMLC.

pub(crate) mod builder;
pub(crate) mod call;
pub(crate) mod cancellation;
#[cfg(feature = "progenitor")]
pub(crate) mod generated;
mod gmlcs;
mod methods;
pub(crate) mod serving_gmlc;
