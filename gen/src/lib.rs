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
//! let invalid = InputData::from_json(r#"{"supi": "imsi-001010000000001"}"#).unwrap_err();
//! assert_eq!(invalid.cause(), Cause::MandatoryIeMissing);
//! assert_eq!(invalid.pointers(), ["/externalClientType"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`types`] | Every type that the API reaches |
//! | [`Message`], [`Invalid`] | Reading, checking and writing JSON |
//! | [`Extensions`], [`Unrecognized`] | What a later release or a vendor added |
//! | [`Cause`] | The causes of an error response, with their statuses |
//! | [`Features`] | The optional features |
//! | `progenitor` | The generated HTTP client, with the feature `client` |
//! | `nrf` | The types of the NRF's two APIs (TS 29.510), with the feature `nrf` |
//! | `amf`, `udm`, `lmf` | What a GMLC needs of those three, with the feature `southbound` |
//! | [`Endpoint`], [`ErrorResponse`] | The operations of those APIs, as types |
//! | `GeographicArea::centre`, `contains`, `to_geojson` | Geometry, with the feature `geometry` |
//!
//! The source is laid out as follows:
//!
//! | Module | Job |
//! |---|---|
//! | `generated` | The types and operations, written by `cargo xtask gen` and never edited |
//! | `wire` | The runtime under them, which reads, validates and writes JSON |
//! | `rules` | The rules that TS 29.515 states only in prose |
//! | `cause`, `features` | Application errors and feature negotiation |
//! | `extended`, `shorthand` | Iterators and convenience methods on the generated types |
//! | `geometry` | The geographic shapes on the WGS 84 ellipsoid |
//! | `plumbing` | What the other ngmlc crates need. It is hidden, and not part of the public API |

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
pub use wire::{Endpoint, ErrorResponse, Extensions, Invalid, InvalidKind, InvalidValue, Message, Unrecognized};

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
/// public. A string or a number with a constraint is checked when it is made, so every value of its type is valid.
pub mod types {
    pub use crate::extended::Area;
    pub use crate::generated::types::*;
}
