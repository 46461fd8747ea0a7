//! Receives a GMLC's notifications.
//!
//! ```text
//! GMLC ─▶ HandlerReceiver ─▶ NotificationHandler ─┬─ the user's own, or the store's Inbox
//!                                                 └─ Streams ─▶ Buffer ─▶ Session or Subscription
//! ```
//!
//! | File | Subject |
//! |---|---|
//! | `callback` | Callback URIs, whose random id both routes and authorizes a notification |
//! | `handler` | The listener, and the trait that it calls |
//! | `repeats` | Acknowledges a retried notification without delivering it again |
//! | `streams` | `Receiver`: the handler that passes each notification to its open stream |
//! | `stream_state` | The lock and the waker that a stream shares with its receiver |
//! | `buffer` | A stream's unread items, and the limits on them |
//! | `subscription` | The stream of location updates. The stream of reports is in `crate::session` |

pub(crate) mod buffer;
pub(crate) mod callback;
pub(crate) mod handler;
mod repeats;
pub(crate) mod stream_state;
pub(crate) mod streams;
pub(crate) mod subscription;
