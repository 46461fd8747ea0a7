//! The sending end of calls and notifications.

mod allow;
mod config;
mod retry;
mod route;
mod sender;

pub use allow::AllowList;
pub use config::SenderConfig;
pub use retry::Retry;
pub use route::callback_url;
pub use sender::{CallOptions, Sender};
