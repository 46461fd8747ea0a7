//! The inbox: a NEF's notifications, committed to PostgreSQL before they are acknowledged. Any replica can receive a
//! session's reports, any can read them, and a restart loses none.
//!
//! # Model
//!
//! Each session or subscription is a *stream*: a row of `ngmlc.streams`, keyed by its callback id. Its notifications
//! are *entries*: rows of `ngmlc.inbox`, numbered from 1. An entry can also record that we rejected a notification.
//!
//! ```text
//! GMLC ─▶ handler ─▶ notification_write ─▶ PostgreSQL ─▶ cursor ─▶ session or subscription ─▶ the caller
//!         (any replica)                        └─ watchlist wakes ─▶ (the one current reader)
//!
//! consumed  ≤  read  ≤  fetched  ≤  received
//! │            │        │           └ committed and acknowledged (stored)
//! │            │        └ loaded by the reader (in memory)
//! │            └ returned to the caller (in memory)
//! └ confirmed by the caller, and erased (stored). The next reader starts here.
//! ```
//!
//! The handler checks only what SQL can: that the stream is open, has this `ldrReference` and has space. The reader
//! applies the rules of a session, by passing each entry to a `SessionState`. `opening` creates streams,
//! `inbox` resumes them, and `summary` keeps what the state needs of entries that have been erased.
//!
//! # A report that overtakes its response
//!
//! 1. `Inbox::deferred` inserts the stream before it sends the request, so every replica knows the callback id.
//! 2. The report is committed and gets its 204 like any other. If the stream has no `ldrReference` yet, it adopts the
//!    report's.
//! 3. `SAVE_RESPONSE` in `session` then stores the response's reference, which wins. If it differs, the early reports
//!    are still delivered, and a stream that one of them had closed is reopened.
//! 4. If the request fails instead, a stream that has entries is kept, and the error carries its id for
//!    `Inbox::resume`.
//!
//! Two things differ from a session in memory. The report may have reached another replica, so it does not stop the
//! request from being retried after a 503 or a redirect. And after a failed request, further reports still get 204.
//!
//! # Invariants
//!
//! - A notification gets its 204 only after it has been committed.
//! - A stream's row is locked while an entry is added, so entries are numbered without gaps in the order of their
//!   commits. A gap can only mean that the retention has deleted entries, and is reported as a loss.
//! - A repeat is recognised by the digest of its idempotency key, for up to an hour after it was consumed. Equal bodies prove
//!   nothing: an area event can give the same report many times.
//! - A stream has one reader. Resuming raises `reader`, and every statement of a reader checks that number.
//! - No statement moves a reader backwards, or erases an entry that it has not read (see `cursor`).
//! - Time in which no notification could have been stored does not make a session overdue.
//! - A session is closed in the database before the last fetch, so no acknowledged report is left behind its `Ended`.

mod cursor;
mod handler;
mod inbox;
mod notification_write;
mod opening;
mod session;
mod subscription;
mod summary;
mod watchlist;

pub use inbox::Inbox;
pub use session::StoredSession;
pub use subscription::StoredSubscription;
