//! The statement that adds notifications to the inbox, one at a time or in a batch.

use tokio_postgres::Row;

use crate::Error;
use crate::batch::{Write, column};
use crate::database::Pool;

/// Builds the statement, which returns a row for each notification that it has stored. Its parameters are the fields of
/// [`NotificationWrite`], as arrays. It has these steps:
///
/// 1. `free` locks each stream that is open, is of the right kind, has this reference or none yet, and has space.
/// 2. `added` inserts the entry with the stream's next number, unless its digest shows it to be a repeat.
/// 3. `summarized` inserts its summary, if it has one.
/// 4. The update advances the stream, adopts the reference if it had none, and closes a session for one UE at its last
///    report.
///
/// The lock is held until the commit, so entries are numbered in the order of their commits. `$if_locked` says whether
/// to skip a stream that is locked, or to wait for it.
macro_rules! add {
    ($if_locked:literal) => {
        concat!(
            "WITH free AS (
                SELECT w.*, s.* FROM unnest($1::text[], $2::bytea[], $3::bytea[], $4::bytea[], $5::boolean[], $6::bigint[], $7::bigint[],
                    $9::bytea[], $10::boolean[])
                WITH ORDINALITY AS w (stream, digest, body, reference, is_last, buffer, buffer_bytes, summary, wants_key, place), LATERAL (
                    SELECT received, received_bytes FROM ngmlc.streams
                    WHERE id = w.stream AND NOT is_closed AND (kind = 'updates') = (w.reference IS NULL)
                        AND (reference IS NULL OR reference = w.reference)
                        AND received - consumed < w.buffer AND received_bytes - consumed_bytes < w.buffer_bytes
                    FOR NO KEY UPDATE ", $if_locked, ") AS s),
            added AS (
                INSERT INTO ngmlc.inbox (stream, number, digest, body, bytes_so_far, expires_at)
                SELECT stream, received + 1, digest, body, received_bytes + length(body), now() + make_interval(secs => $8) FROM free
                ON CONFLICT (stream, digest) DO NOTHING RETURNING stream, number, bytes_so_far, expires_at),
            summarized AS (
                INSERT INTO ngmlc.summaries SELECT stream, number, summary, now() FROM added JOIN free USING (stream)
                WHERE summary IS NOT NULL)
            UPDATE ngmlc.streams s SET received = number, received_bytes = bytes_so_far,
                reference = coalesce(s.reference, free.reference), is_closed = is_last AND kind = 'single',
                expires_at = CASE WHEN is_last AND kind = 'single' THEN greatest(added.expires_at, s.expires_at) ELSE s.expires_at END
            FROM added JOIN free USING (stream) WHERE s.id = stream RETURNING place, CASE WHEN wants_key THEN key END AS key"
        )
    };
}

pub(super) struct NotificationWrite {
    /// The callback id.
    pub stream: String,
    /// A repeat has the same.
    pub digest: Vec<u8>,
    pub body: Vec<u8>,
    /// The digest of the `ldrReference`. A location update has none.
    pub reference: Option<Vec<u8>>,
    /// Whether it ends the session, if that is for one UE. The end of a group is decided by its reader.
    pub is_last: bool,
    /// See `summary`.
    pub summary: Option<Vec<u8>>,
    /// Whether the row that is returned is to have the session's key.
    pub wants_key: bool,
    /// How many notifications and bytes the stream may have unconsumed.
    pub buffer: i64,
    pub buffer_bytes: i64,
    /// In seconds. It is a setting of the store, and so the same for the whole batch.
    pub retention: f64,
}

async fn add(pool: &Pool, sql: &'static str, batch: &[&NotificationWrite]) -> Result<Vec<Row>, Error> {
    let Some(first) = batch.first() else { return Ok(Vec::new()) };
    pool.query(
        sql,
        &[
            &column(batch, |it| &it.stream),
            &column(batch, |it| &it.digest),
            &column(batch, |it| &it.body),
            &column(batch, |it| &it.reference),
            &column(batch, |it| it.is_last),
            &column(batch, |it| it.buffer),
            &column(batch, |it| it.buffer_bytes),
            &first.retention,
            &column(batch, |it| &it.summary),
            &column(batch, |it| it.wants_key),
        ],
    )
    .await
}

impl NotificationWrite {
    /// Writes outside any batch, and waits for the stream's lock. `None` means that the stream did not accept it.
    pub async fn add_alone(&self, pool: &Pool) -> Result<Option<Row>, Error> {
        Ok(add(pool, add!(""), &[self]).await?.pop())
    }
}

impl Write for NotificationWrite {
    fn key(&self) -> &[u8] {
        self.stream.as_bytes()
    }

    fn bytes(&self) -> usize {
        self.body.len()
    }

    async fn run(pool: &Pool, batch: &[&Self]) -> Result<Vec<Row>, Error> {
        add(pool, add!("SKIP LOCKED"), batch).await
    }
}
