//! Sessions: deferred and group requests, whose results arrive later as notifications.
//!
//! # Model
//!
//! Three parties act on a session, in any order. Each locks the session's `SessionMachine` and calls one method of it.
//! The machine makes every decision, and does no I/O.
//!
//! ```text
//! the request (opening.rs) ─── record_response, record_failure ──▶ ┌────────────────┐
//! the receiver (streams.rs) ── accept_reports ───────────────────▶ │ SessionMachine │
//! the reader (stream.rs) ───── next, record_cancellation, stop ──▶ └────────────────┘
//! ```
//!
//! `streams.rs` is in `receiver/`, and the other two files are here.
//!
//! # A report that overtakes its response
//!
//! Reports travel on another connection than the response, so one can arrive first. It gets its 204, waits in the
//! session's buffer, and is the first that the reader sees. In detail:
//!
//! 1. `Opening::start` registers the session with the receiver before the request is sent, so the callback id is known.
//! 2. `SessionMachine::accept_reports` buffers the report. If the GMLC allocates the `ldrReference`, the report's is
//!    adopted provisionally. From now on the request is not retried, because the session evidently exists.
//! 3. `SessionMachine::record_response` confirms the reference. If the response has another one, that wins: the early
//!    reports are still delivered, but do not count towards the session's amount or its end.
//! 4. If the request fails instead, the session and its reports go into the error, for `Session::recover`.
//!
//! # Invariants
//!
//! - While a `Session` exists, each report that got its 204 is delivered, once and in order of arrival.
//! - A session that may exist at the GMLC is not dropped silently. The caller gets it, or we try to cancel it.
//! - Once the caller has the session, its end reason never changes, and no report is accepted after it.
//!
//! # Files
//!
//! | File | Subject |
//! |---|---|
//! | `rules` | The state machine |
//! | `opening` | Sends the request, and handles its failure or abandonment |
//! | `stream`, `event`, `settings` | `Session`, what it yields, and `SessionSettings` |
//! | `client` | Opens and cancels through either of the two clients |
//! | `start`, `key`, `state` | For a store: starting without a stream, `SessionKey` and `SessionState` |

pub(crate) mod client;
pub(crate) mod event;
pub(crate) mod key;
pub(crate) mod opening;
pub(crate) mod rules;
pub(crate) mod settings;
pub(crate) mod start;
pub(crate) mod state;
pub(crate) mod stream;
