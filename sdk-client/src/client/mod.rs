//! Sends requests to a GMLC. Retries, failover, tokens and connections are the work of `ngmlc-sbi`'s `Sender`.
//!
//! | File | Subject |
//! |---|---|
//! | `methods` | Every public method of `Client`. Start here |
//! | `builder` | `ClientBuilder` |
//! | `call` | The `Client` type, and how one call gets its options, headers and candidate GMLCs |
//! | `gmlcs` | The candidates: configured, discovered through an NRF, or left to an SCP |
//! | `serving_gmlc` | Which GMLC holds a session |
//! | `cancellation` | Cancels a session, at that GMLC or at any |
//! | `generated` | Converts the errors of the progenitor client into ours |

pub(crate) mod builder;
pub(crate) mod call;
pub(crate) mod cancellation;
#[cfg(feature = "progenitor")]
pub(crate) mod generated;
mod gmlcs;
mod methods;
pub(crate) mod serving_gmlc;
