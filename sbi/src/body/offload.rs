//! Moves work on large bodies, such as decoding, off the async worker threads.

use tokio::sync::Semaphore;

use crate::headers::MessagePriority;

/// Up to this size, a body is dealt with on the spot.
pub(crate) const SMALL_BODY: usize = 16 << 10;

/// How many large bodies the whole process works on at once. What comes of one is charged to a budget only when it is
/// whole, so these bound what is not.
static OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(2);
static URGENT_OFFLOAD_PERMITS: Semaphore = Semaphore::const_new(1);

/// Does work whose time grows with a body of this length: at once for a small one, and else on another thread, so that
/// the runtime goes on serving.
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
    // The turn goes with the work, which runs to its end even if this future is dropped.
    match tokio::task::spawn_blocking(move || Box::new((work(), permit))).await {
        Ok(done) => done.0,
        Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
        // The runtime is shutting down, and drops this task next.
        Err(_) => std::future::pending().await,
    }
}
