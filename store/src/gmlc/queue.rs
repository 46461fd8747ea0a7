//! Adds notifications to a lane of the outbox, within the bounds and, for a lease, behind its fence. `dispatcher`
//! describes lanes.
//!
//! A single notification outside a transaction is first offered to a batch (see `append`). Everything else, and
//! whatever the batch skips, runs [`ENQUEUE`] or [`ENQUEUE_FENCED`], which create the lane if need be and wait for
//! locks.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::time::{Duration, SystemTime};

use ngmlc_server::headers::{Binding, MessagePriority};
use ngmlc_server::types::Uri;
use ngmlc_server::{Message, Notification};
use tokio::sync::Notify;
use tokio_postgres::Row;
use tokio_postgres::types::ToSql;

use super::append::{Append, OutboxParams, OwnedFence};
use super::outcome::{Guarantee, NotificationId};
use super::subject::{lane_key, reference_of};
use crate::batch::Batcher;
use crate::database::{Db, idle_expiry};
use crate::{Error, ErrorKind, Store};

/// How many notifications may be pending per session and in all, and how many bytes they may have in all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub session: i64,
    pub total: i64,
    pub bytes: i64,
}

/// The writing end of the outbox. The outbox, the sessions, their leases and the dispatcher share it.
pub(super) struct Queue {
    pub store: Store,
    pub guarantee: Guarantee,
    pub give_up_after: Duration,
    pub bounds: Bounds,
    /// The pending notifications of all lanes: the dispatcher's last count, plus what this replica has added since.
    pub waiting: AtomicI64,
    pub waiting_bytes: AtomicI64,
    /// Wakes the dispatcher when this replica has added something.
    pub added: Notify,
    pub batches: Arc<Batcher<Append>>,
}

/// Where notifications go, and how they are sent.
pub(super) struct Address<'a> {
    pub uri: &'a Uri,
    pub priority: MessagePriority,
    pub binding: Option<&'a Binding>,
    /// The id of the stored session that they belong to, if any.
    pub session: Option<i64>,
}

/// Makes a write conditional on a lease: it commits only if `replica` is alive and owns the session at `lease_epoch`.
pub(super) struct Fence<'a> {
    pub replica: i64,
    pub lease_epoch: i64,
    /// The session's new state, which is committed with the notifications. `None` finishes the session.
    pub state: Option<&'a [u8]>,
}

/// Makes a write conditional on a record's `version`, and changes the record in the same commit.
pub(super) struct RecordUpdate<'a> {
    pub version: i64,
    pub next_version: i64,
    pub value: &'a [u8],
    pub due: SystemTime,
}

/// What a write is conditional on.
pub(super) enum Guard<'a> {
    None,
    Lease(Fence<'a>),
    Record(RecordUpdate<'a>),
}

impl Fence<'_> {
    fn to_owned_fence(&self) -> Option<OwnedFence> {
        Some(OwnedFence { replica: self.replica, lease_epoch: self.lease_epoch, state: self.state?.to_vec() })
    }
}

/// Builds the statement that adds notifications to one lane. `APPEND` in `append` restates its lane rules, and the
/// fence of [`ENQUEUE_FENCED`], for batches. **A change to one must be made in the other.**
///
/// - `allowed` is the query `$allowed`. If it has no row, nothing is written.
/// - `lane` creates the lane, or advances its tail if it is empty or has room. A lane keeps the binding that it has,
///   and takes the most urgent priority that was added since it was last empty. Its row stays locked until the commit,
///   so notifications are numbered in the order of their commits.
/// - `added` inserts the notifications, and `$then` adds further steps.
///
/// The result has no row if `allowed` had none. It has NULLs if the lane is full or there was nothing to add, and
/// otherwise the lane's id and the first number.
///
/// | Parameters | Values |
/// |---|---|
/// | `$1` to `$5` | The lane's key, URI, origin, binding and priority |
/// | `$6`, `$7` | The bodies, and their size together |
/// | `$8`, `$9` | `retention` and `max_per_lane` |
/// | `$10`, `$11` | The session's id, and whether these are location updates |
/// | `$12`, `$13` | `may_resend` and `give_up_after` |
/// | `$14` to `$17` | With a fence: its replica, lease epoch and state, and `idle_limit`. For a record: its [`RecordUpdate`] |
macro_rules! enqueue {
    ($allowed:literal, $then:expr) => {
        concat!(
            "WITH allowed AS (", $allowed, "),
            lane AS (
                INSERT INTO ngmlc.lanes AS l (key, uri, origin, binding, priority, tail, bytes, ready_at, expires_at)
                SELECT $1, $2, $3, $4, $5, cardinality($6::bytea[]), $7, now(), now() + make_interval(secs => $8)
                FROM allowed WHERE cardinality($6) > 0
                ON CONFLICT (key) DO UPDATE SET tail = l.tail + excluded.tail, bytes = l.bytes + excluded.bytes,
                    binding = coalesce(l.binding, excluded.binding), expires_at = excluded.expires_at,
                    priority = CASE WHEN l.head = l.tail THEN excluded.priority ELSE least(l.priority, excluded.priority) END
                WHERE l.head = l.tail OR l.tail - l.head + excluded.tail <= $9
                RETURNING id, tail - cardinality($6) AS first),
            added AS (
                INSERT INTO ngmlc.outbox (lane, number, session, is_update, body, bytes, may_repeat, give_up_at, expires_at)
                SELECT id, first + place - 1, $10, $11, body, length(body), $12,
                    now() + make_interval(secs => $13), now() + make_interval(secs => $8)
                FROM lane, unnest($6) WITH ORDINALITY AS bodies (body, place))",
            $then,
            " SELECT lane.id, lane.first FROM allowed LEFT JOIN lane ON true"
        )
    };
}

/// Adds without a lease. An empty `SELECT` has one row, so this is always allowed.
const ENQUEUE: &str = enqueue!("SELECT", "");
/// Adds under a lease. `allowed` is the fence, and locks the session's row so that no claim or cancellation can come
/// between the check and the commit.
///
/// `done` has the session unless its lane was full. With a state, `saved` then stores that and restarts the idle limit.
/// Without one, `ended` deletes the session and `finished` keeps what is needed to cancel its last notifications.
const ENQUEUE_FENCED: &str = enqueue!(
    "SELECT id FROM ngmlc.sessions WHERE id = $10 AND owner = $14 AND epoch = $15
        AND EXISTS (SELECT FROM ngmlc.replicas WHERE id = $14 AND alive_until > clock_timestamp()) FOR UPDATE",
    concat!(
        ", done AS (SELECT id FROM allowed WHERE cardinality($6) = 0 OR EXISTS (SELECT FROM lane)),
    saved AS (UPDATE ngmlc.sessions SET state = $16, expires_at = ",
        idle_expiry!("$17"),
        "
        WHERE id IN (SELECT id FROM done) AND $16::bytea IS NOT NULL),
    ended AS (DELETE FROM ngmlc.sessions WHERE id IN (SELECT id FROM done) AND $16 IS NULL
        RETURNING id, lane_key, reference, uris, names),
    finished AS (INSERT INTO ngmlc.finished SELECT * FROM ended)"
    )
);

/// Adds for a record, and changes that unless the lane was full.
const ENQUEUE_FOR_RECORD: &str = enqueue!(
    "SELECT id FROM ngmlc.records WHERE id = $10 AND version = $14 FOR UPDATE",
    ", saved AS (UPDATE ngmlc.records SET version = $15, value = $16, due_at = $17
        WHERE id IN (SELECT id FROM allowed) AND EXISTS (SELECT FROM lane))"
);

/// The message priority and the binding in a row of `sessions` or `lanes`.
pub(super) fn priority_and_binding(row: &Row) -> (MessagePriority, Option<Binding>) {
    let priority = u8::try_from(row.get::<_, i16>("priority")).ok().and_then(MessagePriority::new);
    (priority.unwrap_or_default(), row.get::<_, Option<&str>>("binding").and_then(|text| text.parse().ok()))
}

/// Fails unless the URI is http or https.
pub(super) fn parse_callback(uri: &Uri) -> Result<url::Url, Error> {
    match url::Url::parse(uri.as_str()) {
        Ok(url) if matches!(url.scheme(), "http" | "https") && !uri.as_str().contains(char::is_control) => Ok(url),
        _ => Err(Error::new(ErrorKind::Invalid, "the callback URI is no http or https URI")),
    }
}

fn body(notification: &Notification) -> Result<Vec<u8>, Error> {
    match notification {
        Notification::Event(reports) => Ok(reports.to_json()?),
        Notification::LocationUpdate(update) => Ok(update.to_json()?),
        _ => Err(Error::new(ErrorKind::Invalid, "the store does not know this kind of notification")),
    }
}

impl Queue {
    /// Adds all of the notifications or none. They must belong to one lane.
    pub async fn add(
        &self,
        db: Db<'_>,
        address: &Address<'_>,
        notifications: &[Notification],
        guard: Guard<'_>,
    ) -> Result<Vec<NotificationId>, Error> {
        let bodies = notifications.iter().map(body).collect::<Result<Vec<_>, _>>()?;
        let count = bodies.len() as i64;
        let bytes = bodies.iter().map(|body| body.len() as i64).sum::<i64>();
        self.check_room(count, bytes, address.priority)?;
        let reference = notifications.first().and_then(reference_of);
        let key = lane_key(address.uri, reference);
        let url = parse_callback(address.uri)?;
        let origin = url.origin().ascii_serialization();
        // Only ASCII fits into a database of any encoding. The notifier would encode the URI in the same way.
        let uri = if address.uri.as_str().is_ascii() { address.uri.as_str() } else { url.as_str() };
        let binding = address.binding.map(ToString::to_string);
        let priority = i16::from(address.priority.get());
        let is_update = reference.is_none();
        let params = self.params();

        let mut row = None;
        let fence = if let Guard::Lease(fence) = &guard { Some(fence) } else { None };
        let is_last = fence.is_some_and(|fence| fence.state.is_none());
        if matches!(db, Db::Pool(_))
            && !is_last
            && !matches!(guard, Guard::Record(_))
            && let [body] = &bodies[..]
        {
            let append = Append {
                key: key.clone(),
                binding: binding.clone(),
                priority,
                body: body.clone(),
                is_update,
                session: address.session,
                fence: fence.and_then(Fence::to_owned_fence),
                params,
            };
            row = self.batches.try_in_batch(&Arc::new(append)).await?;
        }
        if row.is_none() {
            let OutboxParams { max_per_lane, retention, may_resend, give_up_after, idle_limit } = &params;
            let mut parameters: Vec<&(dyn ToSql + Sync)> =
                vec![&key, &uri, &origin, &binding, &priority, &bodies, &bytes];
            parameters.extend([
                retention as &(dyn ToSql + Sync),
                max_per_lane,
                &address.session,
                &is_update,
                may_resend,
                give_up_after,
            ]);
            let (sql, more): (_, &[&(dyn ToSql + Sync)]) = match &guard {
                Guard::None => (ENQUEUE, &[]),
                Guard::Lease(Fence { replica, lease_epoch, state }) => {
                    (ENQUEUE_FENCED, &[replica, lease_epoch, state, idle_limit])
                }
                Guard::Record(RecordUpdate { version, next_version, value, due }) => {
                    (ENQUEUE_FOR_RECORD, &[version, next_version, value, due])
                }
            };
            parameters.extend(more);
            row = db.query(sql, &parameters).await?.pop();
        }
        let ids = ids(&row.ok_or_else(if fence.is_some() { lost } else { changed_elsewhere })?, count)?;
        self.waiting.fetch_add(count, Relaxed);
        self.waiting_bytes.fetch_add(bytes, Relaxed);
        if count > 0 {
            self.added.notify_one();
        }
        Ok(ids)
    }

    fn params(&self) -> OutboxParams {
        OutboxParams {
            max_per_lane: self.bounds.session,
            retention: self.store.0.retention.as_secs_f64(),
            may_resend: self.guarantee == Guarantee::AtLeastOnce,
            give_up_after: self.give_up_after.as_secs_f64(),
            idle_limit: self.store.0.idle_limit.as_secs_f64(),
        }
    }

    /// Checks the bounds on the whole outbox. As in the notifier, priorities 0 to 7 may exceed them by a quarter.
    fn check_room(&self, count: i64, bytes: i64, priority: MessagePriority) -> Result<(), Error> {
        let with_headroom = |bound: i64| {
            if priority.get() < MessagePriority::HIGH.get() { bound.saturating_add(bound / 4) } else { bound }
        };
        let fits = self.waiting.load(Relaxed) + count <= with_headroom(self.bounds.total)
            && self.waiting_bytes.load(Relaxed) + bytes <= with_headroom(self.bounds.bytes);
        if fits || count == 0 { Ok(()) } else { Err(Error::new(ErrorKind::Full, "the outbox is full")) }
    }
}

/// Reads the result of adding `count` notifications, where the guard has held.
fn ids(row: &Row, count: i64) -> Result<Vec<NotificationId>, Error> {
    match row.get::<_, Option<i64>>("id").zip(row.get::<_, Option<i64>>("first")) {
        Some((lane, first)) => Ok((first..first + count).map(|number| NotificationId { lane, number }).collect()),
        None if count == 0 => Ok(Vec::new()),
        None => Err(Error::new(ErrorKind::Full, "the session's queue in the outbox is full")),
    }
}

pub(super) fn lost() -> Error {
    Error::new(ErrorKind::Lost, "the lease is over: the session has ended, or is for any replica to claim")
}

pub(super) fn changed_elsewhere() -> Error {
    Error::new(ErrorKind::Conflict, "the record is not as it was read: another write has come first")
}
