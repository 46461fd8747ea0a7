//! [`Records`]: state that any replica may change, each change committed together with a notification.
//!
//! # Model
//!
//! A record is a row of `ngmlc.records`. Each write gives it a new random version, and succeeds only if the row still has the
//! version that was read. So of two replicas that change a record at once, one fails and starts again, and a statement that
//! arrives late changes nothing. The versions are random so that none is used twice, even after a failover has lost writes.
//!
//! A record's notifications carry its id in `outbox.session`, as those of a leased session do. A record's id is negative, and
//! so never that of a session.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::Notification;
use ngmlc_server::headers::{Binding, MessagePriority, new_idempotency_key};
use ngmlc_server::types::{LdrReference, Uri};
use tokio_postgres::Row;

use super::outbox::Outbox;
use super::queue::{Address, Guard, Queue, RecordUpdate, changed_elsewhere};
use super::subject::lane_key;
use crate::Error;
use crate::database::{Db, Pool, digest};
use crate::store::opaque_debug;

/// State that all replicas of a GMLC share, without leases. Clones are cheap.
///
/// It suits a GMLC that relays reports, which may reach any replica. If your replicas make the reports themselves, use
/// [`Sessions`](crate::Sessions). A record stays until you delete it, so give each a time at which it is [`due`](Self::due).
///
/// ```no_run
/// use ngmlc_server::types::{EventNotifyData, Uri};
/// use ngmlc_store::{Error, ErrorKind, Records};
///
/// /// Relays a report, and counts it in its session's record.
/// async fn relay(records: &Records, key: &str, uri: &Uri, report: EventNotifyData) -> Result<bool, Error> {
///     loop {
///         let Some(mut record) = records.get(key).await? else { return Ok(false) };
///         let count = <[u8; 8]>::try_from(&record.value[..]).map_or(0, u64::from_be_bytes);
///         record.value = (count + 1).to_be_bytes().into();
///         match records.update_and_send(&mut record, uri, report.clone()).await {
///             // Another replica has changed the record since we read it.
///             Err(error) if error.kind() == ErrorKind::Conflict => {}
///             outcome => return outcome.map(|()| true),
///         }
///     }
/// }
/// ```
#[derive(Clone)]
pub struct Records {
    queue: Arc<Queue>,
    priority: MessagePriority,
    binding: Option<Binding>,
}

/// One of the [`Records`], as it was read.
#[derive(Clone)]
pub struct Record {
    /// Your state.
    pub value: Vec<u8>,
    /// From when [`Records::due`] lists it.
    pub due: SystemTime,
    key: Vec<u8>,
    version: i64,
    is_receiver_gone: bool,
}

opaque_debug!(Records, Record);

impl Record {
    fn from_row(row: &Row) -> Self {
        Self {
            value: row.get("value"),
            due: row.get("due_at"),
            key: row.get("key"),
            version: row.get("version"),
            is_receiver_gone: row.get("is_gone"),
        }
    }

    /// Whether a receiver has answered one of its notifications by saying that the session is gone. That makes it due at once.
    pub fn is_receiver_gone(&self) -> bool {
        self.is_receiver_gone
    }
}

fn id_of(key: &[u8]) -> i64 {
    key.first_chunk().copied().map_or(0, i64::from_be_bytes) | i64::MIN
}

fn new_version() -> i64 {
    new_idempotency_key() as i64
}

/// Cuts a time down to what PostgreSQL can store.
fn storable(time: SystemTime) -> SystemTime {
    time.clamp(SystemTime::UNIX_EPOCH, SystemTime::UNIX_EPOCH + Duration::from_secs(1 << 37))
}

impl Records {
    /// The records in the outbox's database. Their notifications go through that outbox.
    pub fn new(outbox: &Outbox) -> Self {
        Self { queue: outbox.queue.clone(), priority: MessagePriority::default(), binding: None }
    }

    /// A clone whose notifications have this message priority.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        Self { priority, ..self.clone() }
    }

    /// A clone whose notifications follow this binding of their receiver.
    #[must_use]
    pub fn with_binding(&self, binding: Option<Binding>) -> Self {
        Self { queue: self.queue.clone(), priority: self.priority, binding }
    }

    fn pool(&self) -> &Pool {
        &self.queue.store.0.pool
    }

    /// Adds a record, which can also be [found](Self::find) by each of `labels`. The error is
    /// [`Conflict`](crate::ErrorKind::Conflict) if there is one with this key. The labels cannot be changed later.
    ///
    /// Only digests of the key and the labels are stored. If you will need the key again, keep it in the value.
    pub async fn insert(&self, key: &str, labels: &[&str], value: Vec<u8>, due: SystemTime) -> Result<Record, Error> {
        let record = Record { value, due, key: digest([key]), version: new_version(), is_receiver_gone: false };
        let labels: Vec<_> = labels.iter().map(|label| digest([label])).collect();
        let sql = "INSERT INTO ngmlc.records (id, key, labels, version, value, due_at) VALUES ($1, $2, $3, $4, $5, $6)
            ON CONFLICT DO NOTHING RETURNING 1";
        let Record { key, version, value, .. } = &record;
        let added = self.pool().query(sql, &[&id_of(key), key, &labels, version, value, &storable(due)]).await?;
        if added.is_empty() { Err(changed_elsewhere()) } else { Ok(record) }
    }

    /// The record with this key.
    pub async fn get(&self, key: &str) -> Result<Option<Record>, Error> {
        let key = digest([key]);
        let sql = "SELECT key, version, value, due_at, is_gone FROM ngmlc.records WHERE id = $1 AND key = $2";
        Ok(self.pool().query(sql, &[&id_of(&key), &key]).await?.first().map(Record::from_row))
    }

    /// All records with this label.
    pub async fn find(&self, label: &str) -> Result<Vec<Record>, Error> {
        let sql = "SELECT key, version, value, due_at, is_gone FROM ngmlc.records WHERE labels @> ARRAY[$1::bytea]";
        Ok(self.pool().query(sql, &[&digest([label])]).await?.iter().map(Record::from_row).collect())
    }

    /// Up to `limit` records that are due by this machine's clock, the earliest first. Every replica sees the same ones: to
    /// claim one, [`update`](Self::update) it with a later time.
    pub async fn due(&self, limit: u32) -> Result<Vec<Record>, Error> {
        let sql = "SELECT key, version, value, due_at, is_gone FROM ngmlc.records WHERE due_at <= $1 ORDER BY due_at LIMIT $2";
        let rows = self.queue.store.0.control.query(sql, &[&SystemTime::now(), &i64::from(limit)]).await?;
        Ok(rows.iter().map(Record::from_row).collect())
    }

    /// How many records there are. It reads them all, so do not call it for each request.
    pub async fn count(&self) -> Result<u64, Error> {
        Ok(self.pool().query("SELECT count(*) FROM ngmlc.records", &[]).await?[0].get::<_, i64>(0).unsigned_abs())
    }

    /// Stores the record's `value` and `due`. The error is [`Conflict`](crate::ErrorKind::Conflict) if it has been changed or deleted
    /// since it was read. Nothing is stored then: read it again.
    pub async fn update(&self, record: &mut Record) -> Result<(), Error> {
        let version = new_version();
        let sql =
            "UPDATE ngmlc.records SET version = $3, value = $4, due_at = $5 WHERE id = $1 AND version = $2 RETURNING 1";
        let Record { key, value, due, .. } = &*record;
        if self.pool().query(sql, &[&id_of(key), &record.version, &version, value, &storable(*due)]).await?.is_empty() {
            return Err(changed_elsewhere());
        }
        record.version = version;
        Ok(())
    }

    /// As [`update`](Self::update), and adds a notification to the outbox in the same commit.
    pub async fn update_and_send(
        &self,
        record: &mut Record,
        uri: &Uri,
        notification: impl Into<Notification>,
    ) -> Result<(), Error> {
        let address =
            Address { uri, priority: self.priority, binding: self.binding.as_ref(), session: Some(id_of(&record.key)) };
        let next_version = new_version();
        let update =
            RecordUpdate { version: record.version, next_version, value: &record.value, due: storable(record.due) };
        self.queue.add(Db::Pool(self.pool()), &address, &[notification.into()], Guard::Record(update)).await?;
        record.version = next_version;
        Ok(())
    }

    /// Drops what this record has queued for the session with this URI and reference.
    pub async fn cancel_notifications(
        &self,
        record: &Record,
        uri: &Uri,
        reference: &LdrReference,
    ) -> Result<(), Error> {
        let lane = lane_key(uri, Some(reference));
        // If this ran late, it would drop what the record has queued since.
        let sql = "UPDATE ngmlc.outbox o SET outcome = 'cancelled', body = NULL FROM ngmlc.lanes l
            WHERE l.key = $2 AND o.lane = l.id AND o.number >= l.head AND o.session = $1 AND o.outcome IS NULL";
        self.pool().execute_in_transaction(sql, &[&id_of(&record.key), &lane]).await
    }

    /// Deletes the record. What it has queued is still delivered. Errors are as for [`update`](Self::update).
    pub async fn delete(&self, record: &Record) -> Result<(), Error> {
        let sql = "DELETE FROM ngmlc.records WHERE id = $1 AND version = $2 RETURNING 1";
        let deleted = self.pool().query(sql, &[&id_of(&record.key), &record.version]).await?;
        if deleted.is_empty() { Err(changed_elsewhere()) } else { Ok(()) }
    }
}
