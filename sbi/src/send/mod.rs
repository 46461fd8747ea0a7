//! The sending end of calls and notifications.
//!
//! ```text
//! call      `sender` validates and encodes the request once, and sets the deadline
//!  └ loop   `policy` (no I/O) says: make this attempt, wait, search again, or end
//!     └ attempt   token, route, stream, exchange ─▶ `outcome`: Response, NotSent or Unknown
//! ```
//!
//! An *attempt* is one request on the wire. A *try* of a peer is an attempt together with those that follow from its
//! redirects and from a 401. [`Retry::attempts`] limits the tries.
//!
//! | Module | Job |
//! |---|---|
//! | `sender`, `endpoint` | The entry points, for Ngmlc_Location and for the other APIs, and the loop |
//! | `call`, `options`, `call_state`, `pending` | What a call is, and what its caller can see of its progress |
//! | `policy` | What follows an outcome: a retry, another peer, a redirect, a new token, or the end |
//! | `choice` | The part of the policy that picks a peer, by its health, load and overload |
//! | `attempt`, `route`, `receive` | One request on the wire: where it goes, and reading its response |
//! | `outcome`, `foreign` | How an attempt ends, and whether the peer may have processed the request |
//! | `responder` | Whom an outcome tells about, after a redirect or behind an SCP |
//! | `scp_tokens` | The access tokens that an SCP hands back |
//! | `pool`, `allow` | The HTTP/2 connections, and the addresses that they may go to |
//! | `config`, `retry`, `sender_state`, `directory` | A sender's settings and state, and where targets come from |

mod allow;
mod attempt;
mod call;
mod call_state;
mod choice;
mod config;
mod directory;
mod endpoint;
mod foreign;
mod options;
mod outcome;
mod pending;
mod policy;
mod pool;
mod receive;
mod responder;
mod retry;
mod route;
mod scp_tokens;
mod sender;
mod sender_state;

pub use allow::AllowList;
pub use call_state::{CallState, LastHop};
pub use choice::{NfIds, Preference, Role, SelectionWeight, Target, Targets};
pub use config::SenderConfig;
pub use directory::{Directory, Peers, Requirements};
pub use endpoint::{Producer, Success};
pub use foreign::ForeignFailure;
pub use options::{CallOptions, Credentials};
pub use pending::{PendingCall, PendingCalls};
pub use retry::Retry;
pub use route::callback_url;
pub use sender::Sender;
