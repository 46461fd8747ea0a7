//! Waits that are not silent, and waits that may have no end.

use std::time::Duration;

use futures_util::FutureExt;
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

/// Completes on Ctrl-C, on SIGTERM, and when the terminal hangs up. It listens from the moment that it is called.
pub fn interruption() -> impl Future<Output = ()> {
    futures_util::future::select(ngmlc_server::shutdown_signal(), Box::pin(hang_up())).map(drop)
}

#[cfg(unix)]
fn hang_up() -> impl Future<Output = ()> {
    use std::io::IsTerminal;

    use tokio::signal::unix::{SignalKind, signal};

    // Without a terminal it may run under nohup, which listening would undo.
    let listener = std::io::stderr().is_terminal().then(|| signal(SignalKind::hangup()).ok()).flatten();
    async move {
        match listener {
            Some(mut listener) => drop(listener.recv().await),
            None => std::future::pending().await,
        }
    }
}

#[cfg(not(unix))]
fn hang_up() -> impl Future<Output = ()> {
    std::future::pending()
}

/// Completes at this time, or with none never.
pub async fn time_comes(time: Option<Instant>) {
    match time {
        Some(time) => tokio::time::sleep_until(time).await,
        None => std::future::pending().await,
    }
}
