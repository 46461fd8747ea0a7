//! What TS 29.500 asks of every network function, written once for `ngmlc-client` and `ngmlc-server`, and for calls and
//! notifications alike.
//!
//! Depend on one of those two crates: they export again whatever you need from here.
//!
//! | Module | Job |
//! |---|---|
//! | `send` | One call: deadline, retries, failover, redirects, SCP, and the allow-list |
//! | `serve` | One request: limits, token, decoding, the handler, encoding |
//! | `oauth` | Getting, caching and verifying access tokens |
//! | `tls` | Certificates that can be replaced while running |
//! | [`headers`] | The `3gpp-Sbi-*` headers |
//! | `error`, `problem` | How a call fails, and how a handler refuses |
//! | `telemetry` | Metrics and log events |

mod error;
pub mod headers;
mod limits;
mod oauth;
mod problem;
mod send;
mod serve;
mod telemetry;
mod tls;
mod uri;

pub use error::{BoxError, Error, ErrorKind, SetupError};
pub use limits::Limits;
#[cfg(feature = "verify")]
pub use oauth::verify::Authorization;
pub use oauth::{Claims, Nrf, Token, TokenSource};
pub use problem::{Problem, Redirect};
pub use send::{AllowList, Retry};
pub use serve::Context;
pub use tls::{Tls, TlsBuilder};

/// What the other ngmlc crates build on. It is not part of the public API, and may change in any release.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::error::local_error;
    pub use crate::headers::{has_media_type, retry_after};
    pub use crate::oauth::Tokens;
    pub use crate::send::{Answer, CallOptions, Identity, Sender, SenderConfig};
    pub use crate::serve::{Lingering, Listener, OPENING_TIME, Pipeline, PipelineConfig, SETTLING_TIME};
    pub use crate::tls::server_config;
    pub use crate::uri::{ApiRoot, callback_url};
}
