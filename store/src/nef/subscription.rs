//! A UE's location updates, read from the inbox.

use std::collections::VecDeque;

use ngmlc_client::CallbackId;
use ngmlc_client::types::LocUpdateNotification;
use tokio_postgres::Transaction;

use super::cursor::{Content, Cursor, Entry, OUTAGE_RETRY_DELAY, Progress};
use crate::database::Db;
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, messages};

/// A subscription to a UE's location updates, read from the [`Inbox`](crate::Inbox).
///
/// As with a [`StoredSession`](crate::StoredSession), reading an update does not remove it. Whoever resumes the
/// subscription gets everything that has not been consumed.
///
/// ```no_run
/// use ngmlc_client::CallbackId;
/// use ngmlc_store::{Error, Inbox};
///
/// async fn print_updates(inbox: &Inbox, id: CallbackId) -> Result<(), Error> {
///     let mut subscription = inbox.resume_subscription(id).await?;
///     loop {
///         let update = subscription.next().await?;
///         println!("{:?}", update.location_estimate);
///         subscription.consume().await?;
///     }
/// }
/// ```
pub struct StoredSubscription {
    cursor: Cursor,
    unread: VecDeque<Entry>,
}

opaque_debug!(StoredSubscription);

impl StoredSubscription {
    pub(super) fn new(cursor: Cursor) -> Self {
        Self { cursor, unread: VecDeque::new() }
    }

    /// The id with which any process can [resume](crate::Inbox::resume_subscription) it.
    pub fn id(&self) -> CallbackId {
        self.cursor.id
    }

    /// The next update. It waits while the database is unavailable. Safe to use in `select!`.
    pub async fn next(&mut self) -> Result<LocUpdateNotification, Error> {
        loop {
            while let Some(Entry { content, end }) = self.unread.pop_front() {
                self.cursor.read = end;
                match content {
                    Content::Notification(update) => return messages::read(&update.json),
                    Content::Lost { count, .. } => {
                        tracing::warn!(count, "location updates were deleted unread, at the end of their retention")
                    }
                    Content::Rejection(_) => {}
                }
            }
            match self.cursor.fetch(self.cursor.fetched).await {
                Ok(entries) => match entries.last() {
                    Some(last) => {
                        self.cursor.fetched = last.end;
                        self.unread = entries.into();
                    }
                    None => self.cursor.changed().await,
                },
                Err(error) if error.kind() == ErrorKind::Unavailable => {
                    tokio::time::sleep(OUTAGE_RETRY_DELAY).await;
                    // If this fails too, so does the next fetch.
                    let _ = self.cursor.rewind_if_undone().await;
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Deletes the updates that have been read.
    pub async fn consume(&mut self) -> Result<(), Error> {
        self.cursor.consume(self.cursor.db(), Progress::Summaries(&[])).await
    }

    /// As [`consume`](Self::consume), inside a transaction of your own.
    pub async fn consume_in(&mut self, transaction: &Transaction<'_>) -> Result<(), Error> {
        self.cursor.consume(Db::InTransaction(transaction), Progress::Summaries(&[])).await
    }

    /// Deletes the subscription and its unread updates. The API has no way to unsubscribe, so the GMLC learns of this
    /// only when its next update is rejected.
    pub async fn end(self) -> Result<(), Error> {
        self.cursor.finish(self.cursor.db(), i64::MAX).await
    }
}
