//! The messages of 3GPP TS 29.515 Ngmlc_Location as Rust types that lose nothing and check everything.
//!
//! With default features this crate pulls in no HTTP stack. To call a GMLC use `ngmlc-client`, and to be one use
//! `ngmlc-server`. Both export these types again.
//!
//! ```
//! use ngmlc_api::types::{ExternalClientType, InputData, Supi};
//! use ngmlc_api::{Cause, Message};
//!
//! let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
//! assert_eq!(InputData::from_json(request.to_json()?)?, request);
//!
//! let refusal = InputData::from_json(r#"{"supi": "imsi-001010000000001"}"#).unwrap_err();
//! assert_eq!(refusal.cause(), Cause::MandatoryIeMissing);
//! assert_eq!(refusal.pointers(), ["/externalClientType"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`types`] | Every type that the API reaches |
//! | [`Message`], [`Invalid`] | Reading, checking and writing JSON |
//! | [`Extensions`], [`Unrecognized`] | What a later release or a vendor added |
//! | [`Cause`] | The causes of a refusal, with their statuses |
//! | [`Features`] | The optional features |
//! | `progenitor` | The generated HTTP client, with the feature `client` |
//! | `nrf` | The types of the NRF's two APIs (TS 29.510), with the feature `nrf` |
//! | `GeographicArea::centre`, `contains`, `to_geojson` | Geometry, with the feature `geometry` |

mod cause;
mod extended;
mod features;
mod generated;
#[cfg(feature = "geometry")]
mod geometry;
#[doc(hidden)]
pub mod plumbing;
mod rules;
mod shorthand;
#[cfg(test)]
mod tests;
mod wire;

pub use cause::Cause;
pub use features::{Feature, Features};
#[allow(unused_imports, reason = "each is behind a feature")]
pub use generated::modules::*;
pub use generated::operations::API_VERSION;
pub use wire::{Extensions, Invalid, InvalidKind, InvalidValue, Message, Unrecognized};

/// The client that progenitor generates. `ngmlc-client` exports it again, with an example.
#[cfg(feature = "client")]
pub mod progenitor {
    #[doc(no_inline)]
    pub use progenitor_client::{ClientInfo, Error, ResponseValue};
    /// The version of reqwest that the client is built on, with HTTP/2 and rustls.
    #[doc(no_inline)]
    pub use reqwest;

    pub use crate::generated::client::Client;
}

/// Every type that the API reaches.
///
/// A struct is made with `new`, which takes its required members, and a setter for each optional one. Its fields are
/// public. A scalar with a constraint can only be made through a check, so it is valid wherever it is met.
pub mod types {
    pub use crate::extended::Area;
    pub use crate::generated::types::*;
}
