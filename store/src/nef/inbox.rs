//! The inbox and its settings, and resuming a stream. `opening` creates streams.

use std::sync::Arc;

use ngmlc_client::{CallbackId, Client};
use tokio::sync::Semaphore;
use tokio_postgres::Row;

use super::cursor::Cursor;
use super::notification_write::NotificationWrite;
use super::session::StoredSession;
use super::subscription::StoredSubscription;
use super::watchlist::Watchlist;
use crate::batch::Batcher;
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, Store};

/// Keeps a NEF's reports in the database until they are consumed, so that sessions survive restarts and any replica can
/// receive any report. Clones are cheap.
///
/// Make it the handler of each replica's [receiver](ngmlc_client::ReceiverBuilder::start_with_handler). The GMLC gets
/// its 204 after the commit, or 503 while the database is unavailable. A notification with the idempotency key of one that is
/// stored, or was consumed within the last hour, is acknowledged and not stored again.
///
/// ```no_run
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, Receiver};
/// use ngmlc_store::{Inbox, Store};
///
/// # async fn example(database_url: String, gmlc: Client) -> Result<(), Box<dyn std::error::Error>> {
/// let inbox = Inbox::start(&Store::connect(database_url).await?).await?;
/// // Each replica listens, and advertises the address that leads to any of them.
/// let receiver = Receiver::builder().bind(([0, 0, 0, 0], 9000)).advertise("http://nef.example:9000");
/// let receiver = receiver.start_with_handler(inbox.clone()).await?;
///
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000007")?);
/// let session = inbox.deferred(&gmlc, &receiver, request.ldr_type(LdrType::UeAvailable)).await?;
/// // Store this with your own records. It lets any replica resume the session.
/// let id = session.id();
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Inbox {
    pub(super) store: Store,
    pub(super) watchlist: Arc<Watchlist>,
    pub(super) batches: Arc<Batcher<NotificationWrite>>,
    pub(super) buffer: i64,
    pub(super) buffer_bytes: i64,
    pub(super) compares_bodies: bool,
    /// Limits how many rejections are being written at once, so that a flood of bad requests cannot occupy the pool.
    pub(super) rejection_permits: Arc<Semaphore>,
}

opaque_debug!(Inbox);

impl Inbox {
    /// Creates an inbox, and starts the task that polls the database for this process's readers.
    pub async fn start(store: &Store) -> Result<Self, Error> {
        let watchlist = Arc::<Watchlist>::default();
        tokio::spawn(Watchlist::poll(Arc::downgrade(&watchlist), store.0.control.clone()));
        Ok(Self {
            store: store.clone(),
            watchlist,
            batches: Batcher::new(&store.0.pool),
            buffer: 10_000,
            buffer_bytes: 64 << 20,
            compares_bodies: false,
            rejection_permits: Arc::new(Semaphore::new(4)),
        })
    }

    /// Returns a clone that, as a handler, lets each session have this many unconsumed notifications and bytes. Beyond
    /// that the GMLC gets 429. The defaults are 10,000 and 64 MiB.
    #[must_use]
    pub fn with_buffer(&self, notifications: u32, bytes: u32) -> Self {
        Self { buffer: notifications.into(), buffer_bytes: bytes.into(), ..self.clone() }
    }

    /// Returns a clone that, as a handler, takes a notification without an idempotency key for a repeat if it equals an
    /// earlier one. By default such a notification is always delivered.
    ///
    /// Choose it only if your GMLCs send no keys, and no two of their reports are equal. Those of an area event without a
    /// location are, and all but the first would be lost.
    #[must_use]
    pub fn with_body_comparison(&self, compares_bodies: bool) -> Self {
        Self { compares_bodies, ..self.clone() }
    }

    pub(super) fn cursor(&self, id: CallbackId) -> Cursor {
        Cursor::new(self.store.clone(), self.watchlist.clone(), id)
    }

    /// Makes the caller the stream's only reader, and returns its row. A stream whose end has been consumed has no
    /// `request`.
    ///
    /// The reader's number is raised only from the value that we have seen. So if that statement arrives late, it cannot
    /// shut out a reader that has resumed since. It is raised to the time in microseconds, so that it is not given out twice even
    /// if a failover has undone a resume.
    async fn take_over(&self, id: CallbackId, is_subscription: bool) -> Result<Row, Error> {
        let pool = &self.store.0.pool;
        let id = id.to_string();
        let unknown = || {
            Error::new(
                ErrorKind::Unknown,
                "the store has nothing under this id: it may have ended, and been read to its end",
            )
        };
        loop {
            let find =
                "SELECT reader FROM ngmlc.streams WHERE id = $1 AND (kind = 'updates') = $2 AND request IS NOT NULL";
            let reader: i64 = pool.query(find, &[&id, &is_subscription]).await?.first().ok_or_else(unknown)?.get(0);
            let raise =
                "UPDATE ngmlc.streams SET reader = greatest(reader + 1, (extract(epoch FROM now()) * 1e6)::bigint)
                WHERE id = $1 AND reader = $2 RETURNING reader";
            let Some(raised) = pool.query(raise, &[&id, &reader]).await?.pop() else { continue };
            let reader: i64 = raised.get(0);
            // The row can be large, so it is read by a statement that holds no lock.
            let load = "SELECT $2::bigint AS reader, request, response, key, state, noted, consumed, consumed_part, consumed_bytes,
                    (SELECT received_at FROM ngmlc.inbox WHERE stream = $1 AND number = greatest(consumed, noted)) AS last_received_at
                FROM ngmlc.streams WHERE id = $1 AND request IS NOT NULL";
            return pool.query(load, &[&id, &reader]).await?.pop().ok_or_else(unknown);
        }
    }

    /// Resumes a session from its first unconsumed report. Any earlier reader fails with [`ErrorKind::Lost`] from now
    /// on. The client is used only to cancel.
    pub async fn resume(&self, client: &Client, id: CallbackId) -> Result<StoredSession, Error> {
        let stream = self.take_over(id, false).await?;
        StoredSession::resumed(self.cursor(id).resumed(&stream), client.clone(), &stream).await
    }

    /// As [`resume`](Self::resume), for a subscription.
    pub async fn resume_subscription(&self, id: CallbackId) -> Result<StoredSubscription, Error> {
        Ok(StoredSubscription::new(self.cursor(id).resumed(&self.take_over(id, true).await?)))
    }
}
