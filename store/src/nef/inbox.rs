//! Creates and resumes the streams of the inbox.

use std::sync::Arc;

use ngmlc_client::types::{InputData, LocUpdateSubs};
use ngmlc_client::{CallbackId, Client, HandlerReceiver, Message, SessionState};
use tokio::sync::Semaphore;
use tokio_postgres::Row;

use super::cursor::{Cursor, Position};
use super::notification_write::NotificationWrite;
use super::session::StoredSession;
use super::subscription::StoredSubscription;
use super::watchlist::Watchlist;
use crate::batch::Batcher;
use crate::database::digest;
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, Store};

/// Keeps a NEF's reports in the database until they are consumed, so that sessions survive restarts and any replica can
/// receive any report. Clones are cheap.
///
/// Make it the handler of each replica's [receiver](ngmlc_client::ReceiverBuilder::start_with_handler). The GMLC gets
/// its 204 after the commit, or 503 while the database is unavailable. A duplicate of a notification that is stored, or
/// was consumed within the last hour, is acknowledged and not stored again.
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
            rejection_permits: Arc::new(Semaphore::new(4)),
        })
    }

    /// Returns a clone that, as a handler, lets each session have this many unconsumed notifications and bytes. Beyond
    /// that the GMLC gets 429. The defaults are 10,000 and 64 MiB.
    #[must_use]
    pub fn with_buffer(&self, notifications: u32, bytes: u32) -> Self {
        Self { buffer: notifications.into(), buffer_bytes: bytes.into(), ..self.clone() }
    }

    /// As [`Client::deferred`], for a stored session. The receiver provides the callback URI, which must lead to any
    /// replica. A report that overtakes the response is stored, and is read first.
    ///
    /// If the call fails after reports have arrived, or when the GMLC may have processed it, the error names the
    /// [session](Error::session).
    pub async fn deferred(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        mut request: InputData,
    ) -> Result<StoredSession, Error> {
        let callback = receiver.event_callback();
        SessionState::prepare(&mut request, &callback)?;
        let kind = if request.is_group() { "group" } else { "single" };
        let reference = request.ldr_reference.as_ref().map(|it| digest([it.as_str()]));
        let cursor = self.create(callback.id(), kind, &request.to_json()?, reference).await?;
        match client.start_session(&request).await {
            Ok(started) => Ok(StoredSession::opened(cursor, client.clone(), request, started).await),
            Err(error) => Err(self.abandon(callback.id(), error).await),
        }
    }

    /// Subscribes to location updates. The receiver's URI goes into the request's `notifURI`.
    pub async fn subscribe(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        mut request: LocUpdateSubs,
    ) -> Result<StoredSubscription, Error> {
        let callback = receiver.update_callback();
        request.notif_uri = callback.uri().clone();
        let cursor = self.create(callback.id(), "updates", &request.to_json()?, None).await?;
        if let Err(error) = client.location_update_subscribe(&request).await {
            return Err(self.abandon(callback.id(), error).await);
        }
        let mut subscription = StoredSubscription::new(cursor);
        // Consuming extends the stream's life from the retention to the idle limit. If this fails, the caller's first
        // `consume` does it.
        let _ = subscription.consume().await;
        Ok(subscription)
    }

    /// Inserts a stream. This must happen before the request is sent, because a report can overtake the response.
    ///
    /// If this process died now, nobody would know the id. So the stream expires after the retention, unless its reader
    /// extends that.
    async fn create(
        &self,
        id: CallbackId,
        kind: &str,
        request: &[u8],
        reference: Option<Vec<u8>>,
    ) -> Result<Cursor, Error> {
        let sql = "INSERT INTO ngmlc.streams (id, kind, request, reference, expires_at)
            VALUES ($1, $2, $3, $4, now() + make_interval(secs => $5)) RETURNING *";
        let retention = self.store.0.retention.as_secs_f64();
        let rows = self.store.0.pool.query(sql, &[&id.to_string(), &kind, &request, &reference, &retention]).await?;
        Ok(self.cursor(id, &rows[0]))
    }

    /// Cleans up after a failed request. The stream is deleted, unless the GMLC may have processed the request or a
    /// notification has arrived. In those cases, and if the deletion fails, the error gets the stream's id, so that the
    /// caller can resume it.
    async fn abandon(&self, id: CallbackId, failure: ngmlc_client::Error) -> Error {
        let sql = "DELETE FROM ngmlc.streams WHERE id = $1 AND received = 0 RETURNING id";
        let is_deleted = !failure.may_have_been_processed()
            && self.store.0.pool.query(sql, &[&id.to_string()]).await.is_ok_and(|deleted| !deleted.is_empty());
        let mut error = Error::from(failure);
        error.session = (!is_deleted).then_some(id);
        error
    }

    fn cursor(&self, id: CallbackId, stream: &Row) -> Cursor {
        let position = Position::of(stream);
        let watchlist = self.watchlist.clone();
        Cursor {
            store: self.store.clone(),
            watchlist,
            id,
            reader: stream.get("reader"),
            read: position,
            fetched: position,
        }
    }

    /// Makes the caller the stream's only reader, and returns its row. A stream whose end has been consumed has no
    /// `request`.
    async fn take_over(&self, id: CallbackId, is_subscription: bool) -> Result<Row, Error> {
        let sql = "UPDATE ngmlc.streams SET reader = reader + 1 WHERE id = $1 AND (kind = 'updates') = $2 AND request IS NOT NULL RETURNING *";
        let unknown = || {
            Error::new(
                ErrorKind::Unknown,
                "the store has nothing under this id: it may have ended, and been read to its end",
            )
        };
        self.store.0.pool.query(sql, &[&id.to_string(), &is_subscription]).await?.pop().ok_or_else(unknown)
    }

    /// Resumes a session from its first unconsumed report. Any earlier reader fails with [`ErrorKind::Lost`] from now
    /// on. The client is used only to cancel.
    pub async fn resume(&self, client: &Client, id: CallbackId) -> Result<StoredSession, Error> {
        let stream = self.take_over(id, false).await?;
        StoredSession::resumed(self.cursor(id, &stream), client.clone(), &stream)
    }

    /// As [`resume`](Self::resume), for a subscription.
    pub async fn resume_subscription(&self, id: CallbackId) -> Result<StoredSubscription, Error> {
        Ok(StoredSubscription::new(self.cursor(id, &self.take_over(id, true).await?)))
    }
}
