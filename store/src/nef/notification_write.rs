//! The write of a notification to the inbox, alone or in a batch.

use tokio_postgres::Row;

use crate::Error;
use crate::batch::{Write, column};
use crate::database::Pool;

/// Returns a row for each notification that it has stored. A stream's row is locked until the commit, so numbers are in the
/// order of commits.
macro_rules! add {
    ($if_locked:literal) => {
        concat!(
            "WITH free AS (
                SELECT w.*, s.* FROM unnest($1::text[], $2::bytea[], $3::bytea[], $4::bytea[], $5::boolean[], $6::bigint[], $7::bigint[])
                WITH ORDINALITY AS w (stream, digest, body, reference, is_last, buffer, buffer_bytes, place), LATERAL (
                    SELECT received, received_bytes FROM ngmlc.streams
                    WHERE id = w.stream AND NOT is_closed AND (kind = 'updates') = (w.reference IS NULL)
                        AND (reference IS NULL OR reference = w.reference)
                        AND received - consumed < w.buffer AND received_bytes - consumed_bytes < w.buffer_bytes
                    FOR NO KEY UPDATE ", $if_locked, ") AS s),
            added AS (
                INSERT INTO ngmlc.inbox (stream, number, digest, body, bytes_so_far, expires_at)
                SELECT stream, received + 1, digest, body, received_bytes + length(body), now() + make_interval(secs => $8) FROM free
                ON CONFLICT (stream, digest) DO NOTHING RETURNING stream, number, bytes_so_far, expires_at)
            UPDATE ngmlc.streams s SET received = number, received_bytes = bytes_so_far,
                reference = coalesce(s.reference, free.reference), is_closed = is_last AND kind = 'single',
                expires_at = CASE WHEN is_last AND kind = 'single' THEN added.expires_at ELSE s.expires_at END
            FROM added JOIN free USING (stream) WHERE s.id = stream RETURNING place, key"
        )
    };
}

pub(super) struct NotificationWrite {
    pub stream: String,
    pub digest: Vec<u8>,
    pub body: Vec<u8>,
    /// A location update has none.
    pub reference: Option<Vec<u8>>,
    /// Whether it ends a session for one UE.
    pub is_last: bool,
    /// How many notifications and bytes the stream may have unconsumed.
    pub buffer: i64,
    pub buffer_bytes: i64,
    /// In seconds. It is the store's, and so the same throughout a batch.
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
        ],
    )
    .await
}

impl NotificationWrite {
    /// Waits for the stream's lock.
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
