//! Wakes the readers of this process when their streams change.
//!
//! A notification that this replica stores wakes its reader at once. Those that other replicas store are found by
//! polling, with one statement for all waiting readers. A spurious wake-up is harmless: the reader just fetches again.

use std::collections::BTreeMap;
use std::sync::{Arc, Weak};
use std::time::Duration;

use ngmlc_client::CallbackId;
use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::time::Instant;

use crate::database::Pool;

/// How soon a report that another replica has stored is noticed. `NOTIFY` would be faster, but it serializes all
/// commits.
const MIN_POLL_INTERVAL: Duration = Duration::from_millis(100);

/// A stream's id, and the number of one of its readers.
type Reader = (CallbackId, i64);

struct Waiter {
    /// The number of the last entry that the reader has fetched.
    fetched: i64,
    /// Dropping it wakes the reader.
    _wake: oneshot::Sender<()>,
}

#[derive(Default)]
pub(super) struct Watchlist(Mutex<BTreeMap<Reader, Waiter>>);

/// Removes a reader from the list when it stops waiting, even if its future is dropped.
struct WaiterGuard<'a>(&'a Watchlist, Reader);

impl Drop for WaiterGuard<'_> {
    fn drop(&mut self) {
        self.0.0.lock().remove(&self.1);
    }
}

impl Watchlist {
    /// Completes when the stream may have entries after `fetched`, or is no longer this reader's.
    pub async fn changed(&self, reader: Reader, fetched: i64) {
        let (wake, woken) = oneshot::channel();
        self.0.lock().insert(reader, Waiter { fetched, _wake: wake });
        let _guard = WaiterGuard(self, reader);
        let _ = woken.await;
    }

    /// Wakes the readers of a stream.
    pub fn wake(&self, id: CallbackId) {
        self.0.lock().extract_if((id, 0)..=(id, i64::MAX), |_, _| true).for_each(drop);
    }

    /// Polls the database until the list is dropped.
    pub async fn poll(list: Weak<Self>, pool: Pool) {
        let mut interval = MIN_POLL_INTERVAL;
        loop {
            tokio::time::sleep(interval).await;
            let Some(list) = list.upgrade() else { return };
            let started = Instant::now();
            list.check(&pool).await;
            // With very many readers a check is slow. Waiting four times as long as it took keeps the database free for
            // other work.
            interval = (4 * started.elapsed()).clamp(MIN_POLL_INTERVAL, 20 * MIN_POLL_INTERVAL);
        }
    }

    /// Wakes each reader whose stream has new entries, has another reader, or is gone.
    async fn check(self: Arc<Self>, pool: &Pool) {
        let waiting: Vec<_> = self.0.lock().iter().map(|(reader, waiter)| (*reader, waiter.fetched)).collect();
        if waiting.is_empty() {
            return;
        }
        let ids: Vec<_> = waiting.iter().map(|((id, _), _)| id.to_string()).collect();
        let (readers, fetched): (Vec<i64>, Vec<i64>) =
            waiting.iter().map(|((_, reader), fetched)| (*reader, *fetched)).unzip();
        let sql = "SELECT place FROM unnest($1::text[], $2::bigint[], $3::bigint[]) WITH ORDINALITY AS w (id, reader, fetched, place)
            WHERE NOT EXISTS (SELECT FROM ngmlc.streams s WHERE s.id = w.id AND s.reader = w.reader AND s.received <= w.fetched)";
        // On an error, wake all readers. They must notice an outage, or they would count it as silence of the GMLC.
        let Ok(rows) = pool.query(sql, &[&ids, &readers, &fetched]).await else {
            self.0.lock().clear();
            return;
        };
        for row in rows {
            // `WITH ORDINALITY` counts from 1.
            let (reader, _) = &waiting[row.get::<_, i64>(0) as usize - 1];
            self.0.lock().remove(reader);
        }
    }
}
