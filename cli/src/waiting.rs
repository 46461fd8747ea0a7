//! Waits that are not silent, and waits that may have no end.

use std::time::Duration;

use tokio::time::Instant;

/// A command says what it is waiting for after this long.
pub const SILENCE: Duration = Duration::from_secs(3);

/// Waits for something, and says for what if that takes a while.
pub async fn awaiting<T>(what: &str, limit: Duration, work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    if let Ok(done) = tokio::time::timeout(SILENCE, &mut work).await {
        return done;
    }
    tell!("Still waiting for {what}, for at most {limit:?} in all.");
    work.await
}

/// Completes at this time, or with none never.
pub async fn time_comes(time: Option<Instant>) {
    match time {
        Some(time) => tokio::time::sleep_until(time).await,
        None => std::future::pending().await,
    }
}
