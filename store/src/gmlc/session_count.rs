//! Enforces the limit on the number of sessions, while seldom counting them.
//!
//! Counting reads every row. But ids only grow, so there cannot be more sessions than the last count plus the ids that
//! have been given out since. We count again only when that sum reaches the limit.

use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;

use crate::Error;
use crate::database::Pool;

/// How late the sessions that other replicas open or end are noticed.
const MAX_AGE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(super) struct SessionCount(Mutex<Estimate>);

#[derive(Default)]
struct Estimate {
    /// The last count, and the highest id at that time.
    counted: i64,
    highest_id_then: i64,
    /// How many sessions this replica has opened since.
    opened_here: i64,
    /// When a caller last began to bring this up to date.
    checked_at: Option<Instant>,
}

impl SessionCount {
    /// Whether the store has fewer than `limit` sessions. While one caller asks the database, others go by the last count.
    pub async fn is_below(&self, limit: i64, pool: &Pool) -> Result<bool, Error> {
        let due = {
            let mut estimate = self.0.lock();
            estimate.checked_at.take_if(|time| time.elapsed() >= MAX_AGE);
            let is_due = estimate.checked_at.is_none();
            estimate.checked_at.get_or_insert_with(Instant::now);
            // If our own sessions alone reach the limit, count in any case: they may have ended, and left no high id behind.
            let room =
                if estimate.counted + estimate.opened_here < limit { limit - estimate.counted } else { i64::MIN };
            is_due.then_some((room, estimate.highest_id_then))
        };
        if let Some((room, highest_id_then)) = due {
            let sql = "SELECT highest, CASE WHEN highest - $1 >= $2 THEN (SELECT count(*) FROM ngmlc.sessions) END
                FROM (SELECT coalesce(max(id), 0) AS highest FROM ngmlc.sessions) AS ids";
            let rows = pool.query(sql, &[&highest_id_then, &room]).await.map_err(Error::unsent)?;
            if let Some(counted) = rows[0].get(1) {
                *self.0.lock() = Estimate {
                    counted,
                    highest_id_then: rows[0].get(0),
                    opened_here: 0,
                    checked_at: Some(Instant::now()),
                };
            }
        }
        let estimate = self.0.lock();
        Ok(estimate.counted + estimate.opened_here < limit)
    }

    pub fn record_opened(&self) {
        self.0.lock().opened_here += 1;
    }
}
