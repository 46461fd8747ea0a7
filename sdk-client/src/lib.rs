//! Call a 5G GMLC over 3GPP TS 29.515 Ngmlc_Location, and receive its reports.
//!
//! ```no_run
#![doc = include_str!("../examples/locate.rs")]
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`Client`] | The five operations, and the start of sessions |
//! | `progenitor` | The generated client, on a reqwest client of your own, with the default feature `progenitor` |
//! | [`Receiver`], [`Session`], [`Subscription`] | Reports as streams |
//! | [`SessionEvent`], [`EndReason`] | Whether a session is alive, and why it ended |
//! | [`NotificationHandler`], [`HandlerReceiver`], [`SessionKey`], [`SessionState`] | Reports as calls, for a store of your own |
//! | [`Error`] | How a call fails, and whether it may have been processed |
//! | [`Tls`], [`Nrf`], [`TokenSource`], [`Retry`], [`Limits`], [`headers`] | Settings for a real core |
//! | `Discovery`, `Registration`, `nrf_types` | Finding GMLCs through an NRF, with the feature `nrf` |
//! | [`types`], [`Message`], [`Cause`] | The messages |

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
pub use ngmlc_sbi::{
    BoxError, Context, Error, ErrorKind, Gauge, Limits, Nrf, PeerCertificate, Problem, Redirect, Retry, SetupError,
    Tls, TlsBuilder, Token, TokenSource, headers,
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
