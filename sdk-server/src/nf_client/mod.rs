//! Calls to other network functions, such as the UDM and the AMF. Nothing here knows any one API: an operation is a
//! generated type that implements [`Endpoint`](ngmlc_api::Endpoint).
//!
//! | Module | Job |
//! |---|---|
//! | `builder` | The settings |
//! | `client` | [`NfClient`], one call, and its response |

mod builder;
mod client;

pub use builder::NfClientBuilder;
pub use client::{NfCall, NfClient, NfResponse};
