//! Serve 3GPP TS 29.515 Ngmlc_Location: implement [`Gmlc`], and give it to a [`Server`].
//!
//! ```no_run
#![doc = include_str!("../examples/gmlc.rs")]
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`Gmlc`], [`Context`], [`Problem`] | What you implement |
//! | [`Server`] | Serves it, on the SDK's own listener |
//! | `skeleton`, [`GmlcService`] | Serves it in your own dropshot server, or as a `tower::Service` in hyper or axum |
//! | [`Notifier`], [`AllowList`] | Sends reports |
//! | [`NfIdentity`], [`Tls`], [`Authorization`], [`Assertions`], [`Limits`], [`headers`] | Settings for a real core |
//! | [`Gauge`], and with the feature `nrf` `Registration`, `nrf_types` | Registering with the NRF, and reporting your load to it and to callers |
//! | With the feature `southbound`: `NfClient`, `amf`, `udm`, `lmf` | Calling the UDM and the AMF. [`ServerBuilder::callback`] receives their callbacks |
//! | With the feature `admin`: `Admin` | Liveness, readiness and Prometheus metrics |
//! | [`types`], [`Message`], [`Cause`] | The messages |

// The modules, in the order in which a request meets them:
//
//   builder    The settings. It builds one of the three front ends below.
//   server     The front end on the SDK's own listener.
//   service    The front end that is a `tower::Service`.
//   skeleton   The front end for dropshot.
//   router     Maps a path to an operation, and runs it through `ngmlc_sbi`'s `Pipeline`.
//   gmlc       The trait whose method then handles the request.
//   callbacks  The handlers for what other network functions post to us.
//   nf_client  Calls those network functions.
//   notifier   Queues and sends the notifications that follow.
//   signal     Waits for SIGTERM or Ctrl-C.

mod builder;
mod callbacks;
mod gmlc;
#[cfg(feature = "southbound")]
mod nf_client;
mod notifier;
mod router;
mod server;
mod service;
mod signal;
#[cfg(feature = "dropshot")]
pub mod skeleton;

pub use builder::ServerBuilder;
pub use gmlc::Gmlc;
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
    AllowList, Assertions, Authorization, Claims, Context, Error, ErrorKind, Gauge, Limits, NfIdentity,
    PeerCertificate, Problem, Redirect, Retry, SetupError, Tls, TlsBuilder, headers,
};
#[cfg(feature = "nrf")]
pub use ngmlc_sbi::{Discovery, Registration, RegistrationHandle, RegistrationState};
pub use notifier::{Delivery, Notification, Notifier, NotifierBuilder, Undelivered};
pub use server::{Server, ShutdownReport};
pub use service::GmlcService;
pub use signal::shutdown_signal;
#[cfg(feature = "southbound")]
pub use {
    nf_client::{NfCall, NfClient, NfClientBuilder, NfResponse},
    ngmlc_api::{Endpoint, ErrorResponse, amf, lmf, udm},
    ngmlc_sbi::{BoxError, Nrf, Token, TokenSource},
};
