//! Lets writes that come together share one statement and one commit.
//!
//! It is only a shortcut. A batch waits for no lock, and whatever it leaves undone its caller then does alone.

use std::collections::{HashSet, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};
use tokio::time::Instant;
use tokio_postgres::Row;

use crate::Error;
use crate::database::Pool;

/// One can run while the other waits for the disk.
const MAX_CONCURRENT_BATCHES: usize = 2;
const MAX_BATCH_SIZE: usize = 128;
/// So that no write waits for more than one round of batches before its own.
const MAX_WAITING: usize = MAX_CONCURRENT_BATCHES * MAX_BATCH_SIZE;
const MAX_WRITE_BYTES: usize = 16 << 10;
/// A batch that fails after so long has met a timeout. The writes behind it then fail too, and do not wait out another.
const STALL_THRESHOLD: Duration = Duration::from_secs(3);

pub(crate) trait Write: Send + Sync + Sized + 'static {
    /// Names the row that it locks. A batch has one write for each.
    fn key(&self) -> &[u8];

    fn bytes(&self) -> usize;

    /// Gives a row for each write that was done, with its `place` in the batch, counted from 1.
    fn run(pool: &Pool, batch: &[&Self]) -> impl Future<Output = Result<Vec<Row>, Error>> + Send;
}

struct Waiting<W> {
    write: Arc<W>,
    /// Dropping it says that the write was not done.
    reply: oneshot::Sender<Result<Row, Error>>,
}

pub(crate) struct Batches<W> {
    pool: Pool,
    queue: Mutex<VecDeque<Waiting<W>>>,
    /// A worker takes its turn and gives it back under the line's lock, so no write is left without one.
    permits: Arc<Semaphore>,
}

/// One column of a batch, as an array parameter.
pub(crate) fn column<'a, R, T>(rows: &'a [R], of: impl Fn(&'a R) -> T) -> Vec<T> {
    rows.iter().map(of).collect()
}

impl<W: Write> Batches<W> {
    pub fn new(pool: &Pool) -> Arc<Self> {
        Arc::new(Self {
            pool: pool.clone(),
            queue: Mutex::default(),
            permits: Semaphore::new(MAX_CONCURRENT_BATCHES).into(),
        })
    }

    /// The write's row once it is committed, or `None` if it was not done.
    pub async fn offer(self: &Arc<Self>, write: &Arc<W>) -> Result<Option<Row>, Error> {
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

    /// With nothing waiting, the turn is given back.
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
                    // What is known to be undone is tried alone, so that one write's fault does not fail the others.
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
