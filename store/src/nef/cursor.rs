//! One reader's position in a stream, and the statements that fetch and consume entries.
//!
//! In each statement `$1` is the stream and `$2` the reader's number. It returns no row if another reader has taken
//! over.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_client::CallbackId;
use tokio_postgres::Row;

use super::watchlist::Watchlist;
use crate::database::{Db, Parameters};
use crate::{Error, ErrorKind, Store};

/// How long a duplicate is still recognised after its notification was consumed. An outbox retries for as long by
/// default.
const DUPLICATE_WINDOW: Duration = Duration::from_secs(3600);
/// How long a reader waits between attempts while the database is unavailable.
pub(super) const OUTAGE_RETRY_DELAY: Duration = Duration::from_millis(250);

/// The next unconsumed entries after number `$3`. If there is none, it returns one row with only the stream's counters.
const FETCH: &str = "
    SELECT received, received_bytes, entry.* FROM ngmlc.streams s LEFT JOIN LATERAL (
        SELECT number, digest IS NULL AS is_refusal, body, bytes_so_far, extract(epoch FROM now() - received_at)::float8 AS age
        FROM ngmlc.inbox WHERE stream = s.id AND number > $3 AND body IS NOT NULL ORDER BY number LIMIT 64) AS entry ON true
    WHERE id = $1 AND reader = $2 ORDER BY number";

/// Stores the position (`$3` to `$5`) and the session's state (`$6`, `$7`), and extends an open stream's life (`$8`).
/// Consumed entries lose their bodies, and keep their digests for the duplicate window (`$9`).
const CONSUME: &str = "
    WITH stream AS (
        UPDATE ngmlc.streams SET consumed = $3, consumed_part = $4, consumed_bytes = $5, state = $6, noted = $7, refusals = 0,
            expires_at = CASE WHEN is_closed THEN expires_at ELSE now() + make_interval(secs => $8) END
        WHERE id = $1 AND reader = $2 RETURNING id),
    emptied AS (
        UPDATE ngmlc.inbox SET body = NULL, expires_at = least(expires_at, now() + make_interval(secs => $9))
        WHERE stream = (SELECT id FROM stream) AND number > (SELECT consumed FROM ngmlc.streams WHERE id = $1) AND number <= $3)
    SELECT id FROM stream";

/// Erases a stream whose end has been consumed. The GMLC can now retry only its last notification, so only the digest
/// of that one is kept, for the duplicate window (`$3`).
const FINISH: &str = "
    WITH stream AS (
        UPDATE ngmlc.streams SET is_closed = true, request = NULL, response = NULL, key = NULL, state = NULL, reference = NULL,
            expires_at = now() + make_interval(secs => $3)
        WHERE id = $1 AND reader = $2 RETURNING id),
    last AS (SELECT coalesce(max(number), 0) AS number FROM ngmlc.inbox WHERE stream = $1 AND digest IS NOT NULL),
    others AS (DELETE FROM ngmlc.inbox WHERE stream = (SELECT id FROM stream) AND number <> (SELECT number FROM last)),
    emptied AS (
        UPDATE ngmlc.inbox SET body = NULL, expires_at = least(expires_at, now() + make_interval(secs => $3))
        WHERE stream = (SELECT id FROM stream) AND number = (SELECT number FROM last))
    SELECT id FROM stream";

/// A position in a stream. It can be inside an entry, because one notification may hold several reports.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    /// The last entry that lies wholly before the position.
    pub number: i64,
    /// How many reports of the next entry lie before it.
    pub part: i32,
    /// The total size of the notifications up to entry `number`, for the limit on unconsumed bytes.
    pub bytes: i64,
}

pub(super) struct Entry {
    pub content: Content,
    /// The position after it.
    pub end: Position,
}

pub(super) enum Content {
    Notification {
        json: Vec<u8>,
        age: Duration,
    },
    /// The `ProblemDetails` with which we rejected a notification, as JSON.
    Rejection(Vec<u8>),
    /// This many entries were deleted unread, at the end of their retention.
    Lost(i64),
}

pub(super) struct Cursor {
    pub store: Store,
    pub watchlist: Arc<Watchlist>,
    pub id: CallbackId,
    /// Our number among the stream's readers. Only the latest may read.
    pub reader: i64,
    /// After the last event that the caller has been given. `consume` stores this position.
    pub read: Position,
    /// After the last entry that has been loaded from the database.
    pub fetched: Position,
}

impl Position {
    /// The consumed position in a row of `ngmlc.streams`.
    pub fn of(stream: &Row) -> Self {
        Self { number: stream.get("consumed"), part: stream.get("consumed_part"), bytes: stream.get("consumed_bytes") }
    }
}

impl Cursor {
    /// Runs a statement with the stream and the reader as its first two parameters. If it returns no row, the stream is
    /// no longer ours, and the error is [`ErrorKind::Lost`].
    pub async fn query(&self, db: Db<'_>, sql: &'static str, more: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let id = self.id.to_string();
        let ours: &Parameters<'_> = &[&id, &self.reader];
        let rows = db.query(sql, &[ours, more].concat()).await?;
        if rows.is_empty() {
            return Err(Error::new(ErrorKind::Lost, "the session has been resumed elsewhere, or has been deleted"));
        }
        Ok(rows)
    }

    pub fn db(&self) -> Db<'_> {
        Db::Pool(&self.store.0.pool)
    }

    /// The next entries after a position, if there are any. A gap in their numbers becomes a [`Content::Lost`] entry.
    pub async fn fetch(&self, after: Position) -> Result<Vec<Entry>, Error> {
        let mut entries = Vec::new();
        let mut last = Position { part: 0, ..after };
        for row in self.query(self.db(), FETCH, &[&after.number]).await? {
            let Some(number) = row.get::<_, Option<i64>>("number") else {
                let end = Position { number: row.get("received"), part: 0, bytes: row.get("received_bytes") };
                if end.number > last.number {
                    entries.push(Entry { content: Content::Lost(end.number - last.number), end });
                }
                break;
            };
            if number > last.number + 1 {
                entries.push(Entry {
                    content: Content::Lost(number - 1 - last.number),
                    end: Position { number: number - 1, ..last },
                });
            }
            let json = row.get("body");
            let age = Duration::try_from_secs_f64(row.get("age")).unwrap_or_default();
            let content =
                if row.get("is_refusal") { Content::Rejection(json) } else { Content::Notification { json, age } };
            last = Position { number, part: 0, bytes: row.get("bytes_so_far") };
            entries.push(Entry { content, end: last });
        }
        Ok(entries)
    }

    pub async fn changed(&self) {
        self.watchlist.changed((self.id, self.reader), self.fetched.number).await;
    }

    fn duplicate_window(&self) -> f64 {
        DUPLICATE_WINDOW.min(self.store.0.retention).as_secs_f64()
    }

    /// Consumes everything up to `self.read`. It also stores the session's `state`, which reflects the entries up to
    /// `last_recorded`.
    pub async fn consume(&self, db: Db<'_>, state: &str, last_recorded: i64) -> Result<(), Error> {
        let Position { number, part, bytes } = self.read;
        let idle_limit = self.store.0.idle_limit.as_secs_f64();
        self.query(
            db,
            CONSUME,
            &[&number, &part, &bytes, &state, &last_recorded, &idle_limit, &self.duplicate_window()],
        )
        .await
        .map(drop)
    }

    pub async fn finish(&self, db: Db<'_>) -> Result<(), Error> {
        self.query(db, FINISH, &[&self.duplicate_window()]).await.map(drop)
    }
}
