//! Call a 5G GMLC over 3GPP TS 29.515 Ngmlc_Location, and receive its reports.
//!
//! ```no_run
#![doc = include_str!("../examples/locate.rs")]
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`Client`] | The five operations, and opening sessions and subscriptions |
//! | `progenitor` | The generated client, on a reqwest client of your own, with the default feature `progenitor` |
//! | [`Receiver`], [`Session`], [`Subscription`] | Reports as streams |
//! | [`SessionEvent`], [`EndReason`], [`SessionSettings`] | Whether a session is alive, and when and why it ends |
//! | [`NotificationHandler`], [`HandlerReceiver`], [`SessionKey`], [`SessionState`] | Reports as calls, for a store of your own |
//! | [`Error`] | How a call fails, and whether it may have been processed |
//! | [`NfIdentity`], [`Tls`], [`Nrf`], [`TokenSource`], [`Retry`], [`Limits`], [`headers`] | Settings for a real core |
//! | `Discovery`, `Registration`, `nrf_types` | Finding GMLCs through an NRF, with the feature `nrf` |
//! | [`types`], [`Message`], [`Cause`] | The messages |

// The private modules. Each opens with a map of its files.
//
//   client     Sends requests: the builder, the public methods, and which GMLC a cancellation goes to.
//   receiver   Takes notifications: callback URIs, the handler trait, and the buffers behind the streams.
//   session    Joins the two for a deferred or group request. Start there to learn how a session works.

mod client;
#[cfg(feature = "progenitor")]
pub mod progenitor;
mod receiver;
mod session;

pub use client::builder::ClientBuilder;
pub use client::call::Client;
#[doc(no_inline)]
pub use http::{HeaderMap, HeaderName, HeaderValue, StatusCode};
#[cfg(feature = "nrf")]
pub use ngmlc_api::nrf as nrf_types;
pub use ngmlc_api::{
    Cause, Extensions, Feature, Features, Invalid, InvalidKind, InvalidValue, Message, Unrecognized, types,
};
#[cfg(feature = "admin")]
pub use ngmlc_sbi::Admin;
pub use ngmlc_sbi::{
    BoxError, Context, Error, ErrorKind, Gauge, Limits, NfIdentity, Nrf, PeerCertificate, Problem, Redirect, Retry,
    SetupError, Tls, TlsBuilder, Token, TokenSource, headers,
};
#[cfg(feature = "nrf")]
pub use ngmlc_sbi::{DiscoveredGmlc, Discovery, Registration, RegistrationHandle, RegistrationState};
pub use receiver::callback::{CallbackId, CallbackUri};
pub use receiver::handler::{HandlerReceiver, NotificationHandler};
pub use receiver::streams::{Receiver, ReceiverBuilder};
pub use receiver::subscription::{Subscription, UeId};
pub use session::event::{EndReason, Overdue, SessionEvent};
pub use session::key::SessionKey;
pub use session::settings::SessionSettings;
pub use session::start::StartedSession;
pub use session::state::SessionState;
pub use session::stream::Session;
