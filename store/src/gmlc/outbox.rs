//! [`Outbox`] and its settings. `queue` adds notifications to it, and `dispatcher` delivers them.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::Uri;
use ngmlc_server::{Notification, Notifier, NotifierBuilder, Retry};
use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::task::JoinHandle;
use tokio_postgres::Transaction;

use super::dispatcher::Dispatcher;
use super::outcome::{Guarantee, NotificationId, Outcome};
use super::queue::{Address, Bounds, Guard, Queue};
use crate::batch::Batcher;
use crate::database::Db;
use crate::store::opaque_debug;
use crate::{Error, Store};

/// A transactional outbox: it commits notifications to the database, and delivers those of every replica. Clones are
/// cheap.
///
/// A session is a URI and an `ldrReference`. Its notifications are sent one at a time, in the order of their commits,
/// and each is retried until it has an [`Outcome`]. The allow-list is checked at each attempt.
///
/// ```no_run
/// use std::time::Duration;
///
/// use ngmlc_server::types::{EventNotifyData, Uri};
/// use ngmlc_server::{AllowList, Notifier};
/// use ngmlc_store::{Error, Guarantee, Outbox, Store};
///
/// # async fn example(store: Store, consumers: AllowList, uri: Uri, report: EventNotifyData) -> Result<(), Error> {
/// let outbox = Outbox::builder(&store, Notifier::builder(consumers), Guarantee::AtLeastOnce)
///     .give_up_after(Duration::from_secs(600))
///     .max_per_session(100)
///     .start()
///     .await?;
///
/// // Once this returns, the report survives a crash, and any replica may deliver it.
/// let id = outbox.send(&uri, report).await?;
/// println!("{:?}", outbox.outcome(id).await?);
///
/// outbox.shutdown(Duration::from_secs(5)).await;
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Outbox {
    pub(super) queue: Arc<Queue>,
    notifier: Notifier,
    priority: MessagePriority,
    /// `None` after the shutdown. The dispatcher also stops when the last clone drops this.
    running: Arc<Mutex<Option<Running>>>,
}

/// The dispatcher's task. `stop` carries the grace period.
struct Running {
    stop: oneshot::Sender<Duration>,
    task: JoinHandle<()>,
}

/// The settings of an [`Outbox`].
#[must_use]
pub struct OutboxBuilder {
    store: Store,
    notifier: NotifierBuilder,
    guarantee: Guarantee,
    give_up_after: Duration,
    bounds: Bounds,
}

opaque_debug!(Outbox, OutboxBuilder);

impl Outbox {
    /// Returns a builder. `notifier` sets how notifications are sent. Its retry, `at_least_once` and `log_failures` settings are
    /// ignored, because the outbox retries and logs by itself.
    pub fn builder(store: &Store, notifier: NotifierBuilder, guarantee: Guarantee) -> OutboxBuilder {
        let bounds = Bounds { session: 1024, total: 1_000_000, bytes: 4 << 30 };
        OutboxBuilder { store: store.clone(), notifier, guarantee, give_up_after: Duration::from_secs(3600), bounds }
    }

    /// A clone whose notifications have this message priority.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        Self { priority, ..self.clone() }
    }

    /// Commits a notification: a report, a batch or a location update.
    pub async fn send(&self, uri: &Uri, notification: impl Into<Notification>) -> Result<NotificationId, Error> {
        self.add(Db::Pool(&self.queue.store.0.pool), uri, notification.into()).await
    }

    /// Adds a notification inside a transaction of your own. Other writes to the same session wait until that ends, so
    /// keep it short.
    pub async fn send_in(
        &self,
        transaction: &Transaction<'_>,
        uri: &Uri,
        notification: impl Into<Notification>,
    ) -> Result<NotificationId, Error> {
        self.add(Db::InTransaction(transaction), uri, notification.into()).await
    }

    async fn add(&self, db: Db<'_>, uri: &Uri, notification: Notification) -> Result<NotificationId, Error> {
        let address = Address { uri, priority: self.priority, binding: None, session: None };
        Ok(self.queue.add(db, &address, &[notification], Guard::None).await?[0])
    }

    /// The status of a notification. `None` if it was never committed, or the retention has passed.
    pub async fn outcome(&self, id: NotificationId) -> Result<Option<Outcome>, Error> {
        let sql = "SELECT outcome, status FROM ngmlc.outbox WHERE lane = $1 AND number = $2";
        Ok(self.queue.store.0.pool.query(sql, &[&id.lane, &id.number]).await?.first().map(Outcome::from_row))
    }

    /// The notifier that makes the attempts. Use it to [check a URI](Notifier::check_uri), and give it to the server's
    /// builder.
    pub fn notifier(&self) -> &Notifier {
        &self.notifier
    }

    /// The database.
    pub fn store(&self) -> &Store {
        &self.queue.store
    }

    /// Stops delivering, and waits at most `grace` for the attempts in flight. Other replicas then take over the rest
    /// at once. Notifications can still be added.
    pub async fn shutdown(&self, grace: Duration) {
        let running = self.running.lock().take();
        if let Some(Running { stop, task }) = running {
            let _ = stop.send(grace);
            // An unresponsive database must not hold up the shutdown.
            let _ = tokio::time::timeout(grace.saturating_add(Duration::from_secs(1)), task).await;
        }
    }
}

impl OutboxBuilder {
    /// How long a notification is retried, from when it was added. The default is an hour. It is never longer than the
    /// retention.
    pub fn give_up_after(self, give_up_after: Duration) -> Self {
        Self { give_up_after, ..self }
    }

    /// How many notifications may be pending in one session, the one being sent included. Past that the error is
    /// [`Full`](crate::ErrorKind::Full), except that an empty queue accepts any one commit. The default is 1,024.
    pub fn max_per_session(self, notifications: u32) -> Self {
        Self { bounds: Bounds { session: notifications.into(), ..self.bounds }, ..self }
    }

    /// How many notifications may be pending in all. Past that the error is [`Full`](crate::ErrorKind::Full). The
    /// default is a million. Priorities 0 to 7 may exceed it by a quarter, and what other replicas add is counted up to
    /// a second late.
    pub fn max_total(self, notifications: u32) -> Self {
        Self { bounds: Bounds { total: notifications.into(), ..self.bounds }, ..self }
    }

    /// How many bytes of JSON the pending notifications may have together. The default is 4 GiB. It is enforced in the
    /// same way as [`max_total`](Self::max_total).
    pub fn queue_bytes(self, bytes: u64) -> Self {
        Self { bounds: Bounds { bytes: bytes.try_into().unwrap_or(i64::MAX), ..self.bounds }, ..self }
    }

    /// Sets [`max_per_session`](Self::max_per_session), [`max_total`](Self::max_total) and
    /// [`queue_bytes`](Self::queue_bytes), in that order.
    #[deprecated(note = "use `max_per_session`, `max_total` and `queue_bytes`")]
    pub fn queue_bounds(self, session: u32, total: u32, bytes: u64) -> Self {
        self.max_per_session(session).max_total(total).queue_bytes(bytes)
    }

    /// Starts delivering.
    pub async fn start(self) -> Result<Outbox, Error> {
        let notifier = self.notifier.retry(Retry::attempts(1)).log_failures(false).build()?;
        let queue = Arc::new(Queue {
            guarantee: self.guarantee,
            give_up_after: self.give_up_after.min(self.store.0.retention),
            bounds: self.bounds,
            batches: Batcher::new(&self.store.0.pool),
            store: self.store,
            waiting: Default::default(),
            waiting_bytes: Default::default(),
            added: Default::default(),
        });
        let (stop, stopped) = oneshot::channel();
        let task = tokio::spawn(Dispatcher::new(queue.clone(), notifier.clone()).run(stopped));
        let running = Arc::new(Mutex::new(Some(Running { stop, task })));
        Ok(Outbox { queue, notifier, priority: MessagePriority::default(), running })
    }
}

#[cfg(test)]
mod tests {
    use ngmlc_server::AllowList;

    use super::*;

    #[tokio::test]
    #[expect(deprecated)]
    async fn queue_bounds_sets_the_same_bounds_as_the_named_setters() {
        let store = Store::unconnected();
        let builder = || Outbox::builder(&store, Notifier::builder(AllowList::loopback()), Guarantee::AtMostOnce);
        for (bytes, capped) in [(3, 3), (u64::MAX, i64::MAX)] {
            let expected = Bounds { session: 1, total: 2, bytes: capped };
            assert_eq!(builder().max_per_session(1).max_total(2).queue_bytes(bytes).bounds, expected);
            assert_eq!(builder().queue_bounds(1, 2, bytes).bounds, expected);
        }
    }
}
