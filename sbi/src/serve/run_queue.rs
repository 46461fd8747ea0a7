//! Keeps an urgent request from waiting behind all the others for the processor.
//!
//! Admission keeps room for urgent requests, but tokio runs tasks in the order in which they become ready. Under overload
//! some thousand admitted requests are ready at once. If each handler takes 200 µs, an urgent request then waits for most
//! of a second: to be read, to be handled, and again to be written.
//!
//! So while handlers take noticeable processor time, ordinary requests wait here, in their order, and only a batch at a time
//! enters tokio's queue. Between two such batches the runtime reads and writes its sockets, and runs what is urgent.
//!
//! A request holds its permits only until its handler starts. This bounds the length of tokio's queue, and not how many
//! handlers are in progress.

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use tokio::sync::Semaphore;

use crate::headers::MessagePriority;

/// Below this mean processor time for a handler, even a full queue is short, and waiting here would only cost time.
const MIN_HANDLER_TIME: Duration = Duration::from_micros(20);
/// How much handler time each worker thread may have waiting in tokio's queue. An urgent request waits for two or three such
/// batches.
const BATCH_NANOS: u32 = 10_000_000;
/// The mean lags when handlers suddenly get slower, so the number of requests in a batch has a bound too.
const MAX_BATCH_REQUESTS: u32 = 64;
/// Each sample moves the average by 1/`SMOOTHING` of the difference between them.
const SMOOTHING: u64 = 16;

pub(super) struct RunQueue {
    /// One permit for each nanosecond of a batch.
    permits: Semaphore,
    /// A moving average of the time for which a handler occupies its thread.
    mean_nanos: AtomicU64,
}

impl RunQueue {
    pub fn new() -> Self {
        Self { permits: Semaphore::new(BATCH_NANOS as usize), mean_nanos: AtomicU64::new(0) }
    }

    /// Runs a handler, after waiting for a batch if it must, and adds the time spent polling it to the average.
    pub async fn run<F: Future>(&self, priority: MessagePriority, mut handler: Pin<&mut F>) -> F::Output {
        let expected = Duration::from_nanos(self.mean_nanos.load(Relaxed));
        if !priority.is_urgent() && expected >= MIN_HANDLER_TIME {
            Box::pin(self.wait_for_batch(expected)).await;
        }
        let mut busy = Duration::ZERO;
        let measured = poll_fn(|cx| {
            let started = Instant::now();
            let progress = handler.as_mut().poll(cx);
            busy += started.elapsed();
            progress
        });
        let output = measured.await;
        // Two threads may overwrite each other's sample, which does not matter to an average.
        let mean = self.mean_nanos.load(Relaxed);
        self.mean_nanos.store(mean - mean / SMOOTHING + busy.as_nanos() as u64 / SMOOTHING, Relaxed);
        output
    }

    async fn wait_for_batch(&self, expected: Duration) {
        let nanos = u32::try_from(expected.as_nanos()).unwrap_or(u32::MAX);
        let nanos = nanos.clamp(BATCH_NANOS / MAX_BATCH_REQUESTS, BATCH_NANOS);
        let workers = tokio::runtime::Handle::current().metrics().num_workers() as u32;
        let _permits = self.permits.acquire_many(nanos / workers).await;
        // tokio polls its sockets before it resumes a task that has yielded.
        tokio::task::yield_now().await;
    }
}
