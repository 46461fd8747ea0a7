//! What TS 29.500 asks of every network function, written once for `ngmlc-client` and `ngmlc-server`, and for calls and
//! notifications alike.
//!
//! Depend on one of those two crates: they re-export whatever you need from here.
//!
//! The modules are layered. Each uses only those of its own layer and below, and never in a circle.
//!
//! | Layer | Module | Job |
//! |---|---|---|
//! | 6 | `nrf` | Tokens, and with the feature `nrf` registration and discovery |
//! | 6 | `admin` | With the feature `admin`: liveness, readiness and metrics |
//! | 5 | `send` | One call: choosing a peer, the route, the pool, retries and the allow-list |
//! | 5 | `serve` | The listener, and one request's way through admission, token, decoding and handler. It knows nothing of `send` |
//! | 4 | `token` | Access tokens and client credentials assertions: sending them, and verifying them |
//! | 3 | `identity` | Who our own network function is, with its TLS settings |
//! | 2 | `tls` | Certificates that can be replaced while running |
//! | 1 | [`headers`], `uri`, `certificate`, `body`, `response`, `pem` | The parts of requests, responses and settings |
//! | 1 | `limits`, `priority`, `budget`, `gauge` | Bounds on what peers can make us hold, their shares by priority, and our present load |
//! | 1 | `error`, `problem`, `setup` | How a call fails, how a handler rejects a request, and how setting up fails |
//! | 1 | `batching`, `boxing` | Fewer system calls, and fewer copies |
//! | 1 | `telemetry` | Metrics and log events |

#[cfg(feature = "admin")]
mod admin;
mod batching;
mod body;
mod boxing;
mod budget;
mod certificate;
mod error;
mod gauge;
pub mod headers;
mod identity;
mod limits;
mod nrf;
mod pem;
mod priority;
mod problem;
mod response;
mod send;
mod serve;
mod setup;
mod telemetry;
mod tls;
mod token;
mod uri;

#[cfg(feature = "admin")]
pub use admin::Admin;
pub use certificate::PeerCertificate;
pub use error::{BoxError, Error, ErrorKind};
pub use gauge::Gauge;
pub use identity::NfIdentity;
pub use limits::Limits;
pub use nrf::Nrf;
#[cfg(feature = "nrf")]
pub use nrf::{DiscoveredGmlc, Discovery, Registration, RegistrationHandle, RegistrationState};
pub use problem::{Problem, Redirect};
pub use send::{AllowList, Retry};
pub use serve::Context;
pub use setup::SetupError;
pub use tls::{Tls, TlsBuilder};
#[cfg(feature = "verify")]
pub use token::{Assertions, Authorization};
pub use token::{Claims, Token, TokenSource};

/// What the other ngmlc crates build on. It is not part of the public API, and may change in any release.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::batching::BatchedWrites;
    pub use crate::boxing::pin_in_place;
    pub use crate::budget::{Budget, Reservation};
    pub use crate::error::local_error;
    pub use crate::headers::{has_media_type, retry_after};
    pub use crate::identity::Identity;
    pub use crate::nrf::Readiness;
    #[cfg(feature = "nrf")]
    pub use crate::nrf::{DiscoveryCache, ProducerDirectory, ProducerSearch, ReceiverDirectory};
    pub use crate::priority::PriorityClass;
    pub use crate::response::BufferedResponse;
    pub use crate::send::{
        CallOptions, CallState, Credentials, Directory, ForeignFailure, LastHop, NfIds, Peers, PendingCall,
        PendingCalls, Preference, Producer, Requirements, Role, SelectionWeight, Sender, SenderConfig, Success, Target,
        Targets, callback_url,
    };
    pub use crate::serve::{
        ConnectionInfo, DecodedCallback, Handler, Incoming, Listener, LoadReporter, Outgoing, Pipeline, PipelineConfig,
    };
    pub use crate::tls::server_config;
    pub use crate::token::{AssertionSigner, Tokens};
    pub use crate::uri::{ApiRoot, is_downgrade};
}
