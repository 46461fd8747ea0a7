//! Group commit: concurrent writes share one statement, and so one round trip and one flush to disk.
//!
//! # Model
//!
//! ```text
//! offer ─▶ queue ─▶ a worker takes up to 128 ─▶ Write::run ─┬─ a row for the write ─▶ Ok(Some(row))
//!                                                           ├─ no row for it ───────▶ Ok(None)
//!                                                           └─ an error ────────────▶ see below
//! ```
//!
//! There is no timer. A write starts a worker at once unless two are running, and batches form from the writes that
//! arrive meanwhile. Batching is only a fast path: after `Ok(None)`, the caller runs its write alone, with a statement
//! that may wait for locks.
//!
//! | The statement fails | Its writes get | The writes in the queue |
//! |---|---|---|
//! | quickly, and is known not to be committed | `Ok(None)`, so that one bad write does not fail the others | go on |
//! | quickly, and may have been committed | the error | go on |
//! | after [`STALL_THRESHOLD`] | the error | get the error too |
//!
//! # Invariants
//!
//! - A write that gets `Ok(None)` was not committed, so running it alone cannot store it twice.
//! - A batch skips locked rows and never waits for them, so one long transaction cannot hold up unrelated writes.
//! - A batch has at most one write for each key, because a statement cannot update a row twice.
//! - While the queue is not empty, a worker is running. A worker's permit is acquired and released only under the
//!   queue's lock, so a write cannot arrive unnoticed while the last worker ends.

use std::collections::{HashSet, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};
use tokio::time::Instant;
use tokio_postgres::Row;

use crate::Error;
use crate::database::Pool;

/// With two, one batch can execute while the other waits for the disk.
const MAX_CONCURRENT_BATCHES: usize = 2;
const MAX_BATCH_SIZE: usize = 128;
/// Further writes are run alone, so that no write waits for more than one round of batches before its own.
const MAX_WAITING: usize = MAX_CONCURRENT_BATCHES * MAX_BATCH_SIZE;
/// A larger write is run alone.
const MAX_WRITE_BYTES: usize = 16 << 10;
/// A batch that fails after this long has run into a timeout. The writes in the queue then fail with it, instead of
/// each waiting for another timeout.
const STALL_THRESHOLD: Duration = Duration::from_secs(3);

/// A kind of write that can be batched.
pub(crate) trait Write: Send + Sync + Sized + 'static {
    /// Identifies the row that the write locks.
    fn key(&self) -> &[u8];

    /// The size of its data.
    fn bytes(&self) -> usize;

    /// Runs the batch, which may be empty, as one statement that skips locked rows. Returns a row for each write that
    /// was done. Its column `place` is the position of the write in the batch, counted from 1.
    fn run(pool: &Pool, batch: &[&Self]) -> impl Future<Output = Result<Vec<Row>, Error>> + Send;
}

struct Waiting<W> {
    write: Arc<W>,
    /// Dropping it without sending means that the write was not done.
    reply: oneshot::Sender<Result<Row, Error>>,
}

/// Batches the writes of one kind.
pub(crate) struct Batcher<W> {
    pool: Pool,
    queue: Mutex<VecDeque<Waiting<W>>>,
    /// Each running worker holds one.
    permits: Arc<Semaphore>,
}

/// Collects one field of all rows, as an array parameter for `unnest`.
pub(crate) fn column<'a, R, T>(rows: &'a [R], of: impl Fn(&'a R) -> T) -> Vec<T> {
    rows.iter().map(of).collect()
}

impl<W: Write> Batcher<W> {
    pub fn new(pool: &Pool) -> Arc<Self> {
        Arc::new(Self {
            pool: pool.clone(),
            queue: Mutex::default(),
            permits: Semaphore::new(MAX_CONCURRENT_BATCHES).into(),
        })
    }

    /// Tries to do a write as part of a batch. Returns its row once that is committed, or `None` if it was not done and
    /// the caller must run it alone.
    pub async fn try_in_batch(self: &Arc<Self>, write: &Arc<W>) -> Result<Option<Row>, Error> {
        let (reply, response) = oneshot::channel();
        {
            let mut queue = self.queue.lock();
            if write.bytes() > MAX_WRITE_BYTES || queue.len() >= MAX_WAITING {
                return Ok(None);
            }
            queue.push_back(Waiting { write: write.clone(), reply });
            if let Ok(permit) = self.permits.clone().try_acquire_owned() {
                tokio::spawn(self.clone().run_worker(permit));
            }
        }
        response.await.ok().transpose()
    }

    /// Takes the next batch from the queue. If that is empty, it releases the worker's permit while it still holds the
    /// lock, and returns `None`.
    fn next_batch(&self, permit: &mut Option<OwnedSemaphorePermit>) -> Option<Vec<Waiting<W>>> {
        let mut queue = self.queue.lock();
        if queue.is_empty() {
            *permit = None;
            return None;
        }
        let count = queue.len().min(MAX_BATCH_SIZE);
        let mut keys = HashSet::new();
        let mut batch = Vec::with_capacity(count);
        for waiting in queue.drain(..count) {
            // Leave out a write whose caller has gone, and a second write to the same row, which is then run alone.
            if !waiting.reply.is_closed() && keys.insert(waiting.write.key().to_vec()) {
                batch.push(waiting);
            }
        }
        Some(batch)
    }

    async fn run_worker(self: Arc<Self>, permit: OwnedSemaphorePermit) {
        let mut permit = Some(permit);
        while let Some(batch) = self.next_batch(&mut permit) {
            let writes = column(&batch, |it| &*it.write);
            let started = Instant::now();
            match W::run(&self.pool, &writes).await {
                Ok(rows) => {
                    let mut replies: Vec<_> = batch.into_iter().map(|it| Some(it.reply)).collect();
                    for row in rows {
                        let index = row.get::<_, i64>("place") as usize - 1;
                        if let Some(reply) = replies[index].take() {
                            let _ = reply.send(Ok(row));
                        }
                    }
                }
                Err(error) if started.elapsed() < STALL_THRESHOLD => {
                    // Otherwise the replies are dropped, and each caller runs its write alone.
                    if error.may_have_been_stored() {
                        fail_all(batch, &error);
                    }
                }
                Err(error) => {
                    fail_all(batch, &error);
                    fail_all(self.queue.lock().drain(..), &error.unsent());
                }
            }
        }
    }
}

fn fail_all<W>(writes: impl IntoIterator<Item = Waiting<W>>, error: &Error) {
    for waiting in writes {
        let _ = waiting.reply.send(Err(error.clone()));
    }
}
