//! One reader's position in a stream, and the statements that fetch and consume entries.
//!
//! # Statements that arrive late
//!
//! A statement that has timed out may still run, after its successors. So a position is stored only if it is not behind the
//! stored one, and a state only if its [version](Cursor::versioned) is not.
//!
//! # A database that has lost writes
//!
//! After a failover to a standby that lagged, the numbers of entries that we have fetched are given to new ones. Going on from
//! our position would skip those, and then erase them. So the cursor remembers when its latest entries were received, and each
//! statement checks that the last of them is still the same. If not, [`Cursor::rewind_if_undone`] goes back to the last entry
//! that is.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_client::CallbackId;
use tokio_postgres::Row;

use super::summary::Summary;
use super::watchlist::Watchlist;
use crate::batch::column;
use crate::database::{Db, Parameters, idle_expiry};
use crate::messages::in_ascii;
use crate::{Error, ErrorKind, Store};

/// How long a repeat is still recognised after its notification was consumed. An outbox retries for as long by default.
const REPEAT_WINDOW: Duration = Duration::from_secs(3600);
/// How long a reader waits between attempts while the database is unavailable.
pub(super) const OUTAGE_RETRY_DELAY: Duration = Duration::from_millis(250);
/// If a failover loses more entries than this, the reader starts again from what the database has as consumed.
const MAX_REMEMBERED_ENTRIES: usize = 128;

/// The condition with which each statement selects its row of `ngmlc.streams`. [`Cursor::query`] gives the parameters: the
/// stream (`$1`), the reader's number (`$2`), and the number and the time of the last entry that it has fetched (`$3`, `$4`).
macro_rules! is_ours {
    () => {
        "id = $1 AND reader = $2 AND received >= $3
            AND NOT EXISTS (SELECT FROM ngmlc.inbox WHERE stream = $1 AND number = $3 AND received_at <> $4)"
    };
}
pub(super) use is_ours;

/// The condition that the state `$5` is not older than the stored one, and that the stream has not been erased.
macro_rules! is_not_late {
    () => {
        "request IS NOT NULL AND coalesce(left(state, 44) <= left($5, 44) COLLATE \"C\", true)"
    };
}

/// The next unconsumed entries after number `$5`. If there is none, it returns one row with only the stream's counters.
const FETCH: &str = concat!(
    "SELECT received, received_bytes, is_closed, entry.* FROM ngmlc.streams s LEFT JOIN LATERAL (
        SELECT number, digest IS NULL AS is_refusal, body, bytes_so_far, received_at,
            extract(epoch FROM now() - received_at)::float8 AS age
        FROM ngmlc.inbox WHERE stream = s.id AND number > $5 AND body IS NOT NULL ORDER BY number LIMIT 64) AS entry ON true
    WHERE ", is_ours!(), " ORDER BY number"
);

/// Stores the position (`$7` to `$9`), and extends the stream's life by the idle limit (`$10`). Consumed entries lose their
/// bodies, and keep their digests for the repeat window (`$11`). It also stores either the session's state (`$5`) with the
/// last entry that this reflects (`$6`), or summaries (`$12` to `$14`).
const CONSUME: &str = concat!(
    "WITH stream AS (
        UPDATE ngmlc.streams SET consumed = $7, consumed_part = $8, consumed_bytes = $9, refusals = 0,
            state = coalesce($5, state), noted = coalesce($6, noted), expires_at = ", idle_expiry!("$10"), "
        WHERE ", is_ours!(), " AND ", is_not_late!(), " AND (consumed, consumed_part) <= ($7, $8) RETURNING id),
    emptied AS (
        UPDATE ngmlc.inbox SET body = NULL, expires_at = least(expires_at, now() + make_interval(secs => $11))
        WHERE stream = (SELECT id FROM stream) AND number > (SELECT consumed FROM ngmlc.streams WHERE id = $1) AND number <= $7),
    reflected AS (
        DELETE FROM ngmlc.summaries
        WHERE stream = (SELECT id FROM stream) AND number > (SELECT noted FROM ngmlc.streams WHERE id = $1) AND number <= $6),
    summarized AS (
        INSERT INTO ngmlc.summaries SELECT id, summary.* FROM stream, unnest($12::bigint[], $13::bytea[], $14::timestamptz[]) AS summary
        ON CONFLICT DO NOTHING)
    SELECT id FROM stream"
);

/// Stores the state (`$5`) with the last entry that it reflects (`$6`), closes the stream if `$7`, and extends its life by the
/// idle limit (`$8`).
const SAVE_STATE: &str = concat!(
    "WITH stream AS (
        UPDATE ngmlc.streams SET state = $5, noted = $6, is_closed = is_closed OR $7, expires_at = ",
    idle_expiry!("$8"),
    "
        WHERE ",
    is_ours!(),
    " AND ",
    is_not_late!(),
    " RETURNING id),
    reflected AS (DELETE FROM ngmlc.summaries WHERE stream = (SELECT id FROM stream) AND number <= $6)
    SELECT id FROM stream"
);

/// Erases a stream whose end has been consumed, unless it has entries after number `$6`. The GMLC can now retry only its last
/// notification, so only the digest of that one is kept, for the repeat window (`$5`).
const FINISH: &str = concat!(
    "WITH stream AS (
        UPDATE ngmlc.streams SET is_closed = true, request = NULL, response = NULL, key = NULL, state = NULL, reference = NULL,
            expires_at = now() + make_interval(secs => $5)
        WHERE ", is_ours!(), " AND received <= $6 RETURNING id),
    last AS (SELECT coalesce(max(number), 0) AS number FROM ngmlc.inbox WHERE stream = $1 AND digest IS NOT NULL),
    others AS (DELETE FROM ngmlc.inbox WHERE stream = (SELECT id FROM stream) AND number <> (SELECT number FROM last)),
    summaries AS (DELETE FROM ngmlc.summaries WHERE stream = (SELECT id FROM stream)),
    emptied AS (
        UPDATE ngmlc.inbox SET body = NULL, expires_at = least(expires_at, now() + make_interval(secs => $5))
        WHERE stream = (SELECT id FROM stream) AND number = (SELECT number FROM last))
    SELECT id FROM stream"
);

/// Returns a stream's row if it is still ours but [`is_ours`] does not hold, with the last of the entries `$5` that still has
/// its time in `$6`. If the failover has undone our resume, it is made again.
const FIND_LOSS: &str = concat!(
    "WITH resumed AS (UPDATE ngmlc.streams SET reader = $2 WHERE id = $1 AND reader < $2)
    SELECT consumed, consumed_part, consumed_bytes, noted, kept.* FROM ngmlc.streams LEFT JOIN (
        SELECT number, bytes_so_far FROM unnest($5::bigint[], $6::timestamptz[]) AS ours (number, received_at)
            JOIN ngmlc.inbox USING (number, received_at)
        WHERE stream = $1 ORDER BY number DESC LIMIT 1) AS kept ON true
    WHERE id = $1 AND reader <= $2 AND NOT (",
    is_ours!(),
    ")"
);

/// A position in a stream. It can be inside an entry, because one notification may hold several reports.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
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

/// A notification, or its summary, as it is stored.
pub(super) struct StoredReports {
    pub json: Vec<u8>,
    pub received_at: SystemTime,
    pub age: Duration,
}

pub(super) enum Content {
    Notification(StoredReports),
    /// The `ProblemDetails` with which we rejected a notification, as JSON.
    Rejection(Vec<u8>),
    /// Entries that were deleted unread, at the end of their retention.
    Lost {
        count: i64,
        /// Those of them that have a summary, with their numbers.
        summaries: Vec<(i64, StoredReports)>,
        /// Whether they were the last of a stream that is closed.
        are_last: bool,
    },
}

/// What `consume` stores about a session, beside the position.
pub(super) enum Progress<'a> {
    /// The state, and the last entry that it reflects.
    State(&'a str, i64),
    Summaries(&'a [Summary]),
}

/// Where a reader must go on after the database has lost writes.
pub(super) struct Rewind {
    /// No later position is valid any more.
    pub position: Position,
    /// The entries after this number are new to the session's state.
    pub last_known: i64,
}

#[derive(Clone)]
pub(super) struct Cursor {
    pub store: Store,
    pub watchlist: Arc<Watchlist>,
    pub id: CallbackId,
    /// Our number among the stream's readers. Only the latest may read.
    pub reader: i64,
    /// After the last event that the caller has been given. `consume` stores this position.
    pub read: Position,
    /// After the last entry that has been queued for the caller.
    pub fetched: Position,
    /// The number and the time of the latest entries that we have seen, the oldest first. A lost entry has no time.
    seen: VecDeque<(i64, Option<SystemTime>)>,
    /// How many states we have written.
    states_written: u64,
}

impl Position {
    /// The consumed position in a row of `ngmlc.streams`.
    fn of(stream: &Row) -> Self {
        Self { number: stream.get("consumed"), part: stream.get("consumed_part"), bytes: stream.get("consumed_bytes") }
    }
}

impl StoredReports {
    fn of(row: &Row, column: &str) -> Self {
        let age = Duration::try_from_secs_f64(row.get("age")).unwrap_or_default();
        Self { json: row.get(column), received_at: row.get("received_at"), age }
    }
}

impl Cursor {
    /// The cursor of a stream's first reader.
    pub fn new(store: Store, watchlist: Arc<Watchlist>, id: CallbackId) -> Self {
        let start = Position::default();
        Self { store, watchlist, id, reader: 1, read: start, fetched: start, seen: VecDeque::new(), states_written: 0 }
    }

    /// The cursor of a later reader. `stream` is its row, with the time of the last entry that was consumed or noted.
    pub fn resumed(self, stream: &Row) -> Self {
        let position = Position::of(stream);
        let seen = VecDeque::from([(position.number.max(stream.get("noted")), stream.get("last_received_at"))]);
        Self { reader: stream.get("reader"), read: position, fetched: position, seen, ..self }
    }

    async fn query_unchecked(&self, db: Db<'_>, sql: &'static str, more: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let id = self.id.to_string();
        let (last_number, last_time) = self.seen.back().copied().unwrap_or_default();
        let ours: &Parameters<'_> = &[&id, &self.reader, &last_number, &last_time];
        db.query(sql, &[ours, more].concat()).await
    }

    /// Runs a statement that has [`is_ours`], and gives it those four parameters before `more`.
    ///
    /// If it returns no row, the error is [`ErrorKind::Lost`]. But if the stream is still ours, the database has lost writes.
    /// That counts as an outage, after which the reader calls [`rewind_if_undone`](Self::rewind_if_undone).
    pub async fn query(&self, db: Db<'_>, sql: &'static str, more: &Parameters<'_>) -> Result<Vec<Row>, Error> {
        let rows = self.query_unchecked(db, sql, more).await?;
        if !rows.is_empty() {
            return Ok(rows);
        }
        let sql = "SELECT FROM ngmlc.streams WHERE id = $1 AND reader <= $2 AND request IS NOT NULL";
        if db.query(sql, &[&self.id.to_string(), &self.reader]).await?.is_empty() {
            return Err(Error::new(ErrorKind::Lost, "the session has been resumed elsewhere, or has been deleted"));
        }
        Err(Error::unavailable("it has lost some of its latest writes, as in a failover: read on, or resume", false))
    }

    pub fn db(&self) -> Db<'_> {
        Db::Pool(&self.store.0.pool)
    }

    /// Goes back to the last entry that the database still has, if it has lost any that we have seen.
    pub async fn rewind_if_undone(&mut self) -> Result<Option<Rewind>, Error> {
        let (numbers, times): (Vec<_>, Vec<_>) = self.seen.iter().copied().unzip();
        let Some(stream) = self.query_unchecked(self.db(), FIND_LOSS, &[&numbers, &times]).await?.pop() else {
            return Ok(None);
        };
        tracing::warn!("the database has lost some of its latest writes, so a reader goes back to what it has");
        let kept = stream.get::<_, Option<i64>>("number").map(|number| Position {
            number,
            part: 0,
            bytes: stream.get("bytes_so_far"),
        });
        let position = kept.unwrap_or_default().max(Position::of(&stream));
        self.seen.retain(|(number, _)| kept.is_some_and(|kept| *number <= kept.number));
        self.read = self.read.min(position);
        self.fetched = self.fetched.min(position);
        Ok(Some(Rewind { position, last_known: position.number.max(stream.get("noted")) }))
    }

    /// The next entries after a position, if there are any. A gap in their numbers becomes a [`Content::Lost`] entry.
    pub async fn fetch(&mut self, after: Position) -> Result<Vec<Entry>, Error> {
        let mut entries = Vec::new();
        let mut seen = Vec::new();
        let mut last = Position { part: 0, ..after };
        for row in self.query(self.db(), FETCH, &[&after.number]).await? {
            let number = row.get::<_, Option<i64>>("number");
            let gap_end = match number {
                Some(number) => Position { number: number - 1, ..last },
                None => Position { number: row.get("received"), part: 0, bytes: row.get("received_bytes") },
            };
            if gap_end.number > last.number {
                let summaries = self.summaries(last.number, gap_end.number).await?;
                let are_last = number.is_none() && row.get("is_closed");
                entries.push(Entry {
                    content: Content::Lost { count: gap_end.number - last.number, summaries, are_last },
                    end: gap_end,
                });
                seen.push((gap_end.number, None));
            }
            let Some(number) = number else { break };
            let content = match row.get("is_refusal") {
                true => Content::Rejection(row.get("body")),
                false => Content::Notification(StoredReports::of(&row, "body")),
            };
            last = Position { number, part: 0, bytes: row.get("bytes_so_far") };
            entries.push(Entry { content, end: last });
            seen.push((number, row.get("received_at")));
        }
        let last_seen = self.seen.back().map_or(0, |(number, _)| *number);
        self.seen.extend(seen.into_iter().filter(|(number, _)| *number > last_seen));
        self.seen.drain(..self.seen.len().saturating_sub(MAX_REMEMBERED_ENTRIES));
        Ok(entries)
    }

    /// The summaries of the entries after number `after`, up to and including number `until`.
    pub async fn summaries(&self, after: i64, until: i64) -> Result<Vec<(i64, StoredReports)>, Error> {
        let sql = "SELECT number, reports, received_at, extract(epoch FROM now() - received_at)::float8 AS age
            FROM ngmlc.summaries WHERE stream = $1 AND number > $2 AND number <= $3 ORDER BY number";
        let rows = self.db().query(sql, &[&self.id.to_string(), &after, &until]).await?;
        Ok(rows.iter().map(|row| (row.get("number"), StoredReports::of(row, "reports"))).collect())
    }

    pub async fn changed(&self) {
        self.watchlist.changed((self.id, self.reader), self.fetched.number).await;
    }

    fn repeat_window(&self) -> f64 {
        REPEAT_WINDOW.min(self.store.0.retention).as_secs_f64()
    }

    /// The text to store for a state, which is a JSON object. It gets a first member of fixed width, so that the first 44
    /// characters of a later state sort after those of an earlier one. The version is not a column, because replicas of schema 1
    /// would fail on a new column of `streams`. Their states have no version, and sort first.
    pub fn versioned(&mut self, state: String) -> String {
        self.states_written += 1;
        format!(r#"{{"version":"{:016x}{:016x}",{}"#, self.reader, self.states_written, &in_ascii(state)[1..])
    }

    /// Stores a [versioned](Self::versioned) state, which reflects the entries up to `last_recorded`.
    pub async fn save_state(&self, state: &str, last_recorded: i64, closes: bool) -> Result<(), Error> {
        let idle_limit = self.store.0.idle_limit.as_secs_f64();
        self.query(self.db(), SAVE_STATE, &[&state, &last_recorded, &closes, &idle_limit]).await.map(drop)
    }

    /// Consumes everything up to `self.read`.
    pub async fn consume(&self, db: Db<'_>, progress: Progress<'_>) -> Result<(), Error> {
        let (state, last_recorded, summaries) = match progress {
            Progress::State(state, last_recorded) => (Some(state), Some(last_recorded), &[][..]),
            Progress::Summaries(summaries) => (None, None, summaries),
        };
        let Position { number, part, bytes } = self.read;
        let parameters: &Parameters<'_> = &[
            &state,
            &last_recorded,
            &number,
            &part,
            &bytes,
            &self.store.0.idle_limit.as_secs_f64(),
            &self.repeat_window(),
            &column(summaries, |it| it.number),
            &column(summaries, |it| &it.json),
            &column(summaries, |it| it.received_at),
        ];
        self.query(db, CONSUME, parameters).await.map(drop)
    }

    /// Erases the stream. It fails if that has entries after number `last`.
    pub async fn finish(&self, db: Db<'_>, last: i64) -> Result<(), Error> {
        self.query(db, FINISH, &[&self.repeat_window(), &last]).await.map(drop)
    }
}
