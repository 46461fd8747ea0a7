//! Moves work on large bodies, such as decoding, off the async worker threads.

use tokio::sync::Semaphore;

use crate::headers::MessagePriority;

/// A body up to this size is cheap enough to be processed in place and in one piece.
pub(crate) const SMALL_BODY: usize = 16 << 10;

/// Limits how many large bodies the whole process works on at once. The result of the work, such as a decoded message,
/// is counted in a memory budget only when it is complete. Until then these permits are what bounds its memory.
static OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(2);
/// Urgent messages have a permit of their own, so that they do not queue behind the others.
static URGENT_OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(1);

/// Runs `work`, whose cost grows with the `length` of a body. For a small body it runs at once. For a large one it runs
/// on a blocking thread, so that the runtime goes on serving other requests.
pub(crate) async fn offload_if_large<T: Send + 'static>(
    length: usize,
    priority: MessagePriority,
    work: impl FnOnce() -> T + Send + 'static,
) -> T {
    if length <= SMALL_BODY {
        return work();
    }
    let permits = if priority.is_urgent() { &URGENT_OFFLOAD_PERMITS } else { &OFFLOAD_PERMITS };
    let permit = permits.acquire().await;
    // The permit moves into the task, because the work runs to its end even if this future is dropped.
    match tokio::task::spawn_blocking(move || Box::new((work(), permit))).await {
        Ok(done) => done.0,
        Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
        // The runtime is shutting down, and drops this task next.
        Err(_) => std::future::pending().await,
    }
}
