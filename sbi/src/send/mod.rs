//! The sending end of calls and notifications.
//!
//! A [`Sender`] makes a `job` of each call. That asks `choice` which peer is next, its `route` where each hop goes, and
//! the `pool` for a connection. `receive` reads the answer, and `failure` explains why there is none.

mod allow;
mod choice;
mod config;
mod directory;
mod endpoint;
mod failure;
mod job;
mod operation;
mod options;
mod pool;
mod probe;
mod receive;
mod retry;
mod route;
mod sender;
mod shared;
mod state;

pub use allow::AllowList;
pub use choice::{Merit, Names, Preference, Role, Target, Targets, Urgency};
pub use config::SenderConfig;
pub use directory::{Directory, Need, Peers};
pub use endpoint::Success;
pub use options::{CallOptions, Credentials};
pub use retry::Retry;
pub use route::callback_url;
pub use sender::Sender;
pub use state::{CallState, LastHop};
