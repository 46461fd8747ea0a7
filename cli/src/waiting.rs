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

/// What a signal asks of a session.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Signal {
    /// Ctrl-C.
    Cancel,
    /// SIGTERM, or the terminal has hung up. Only a stored session can outlive that.
    Leave,
}

/// Completes at a signal. It listens from the moment that it is called.
#[cfg(unix)]
pub fn signal() -> impl Future<Output = Signal> {
    use std::io::IsTerminal;

    use tokio::signal::unix::{SignalKind, signal};

    let mut kinds = vec![(SignalKind::interrupt(), Signal::Cancel), (SignalKind::terminate(), Signal::Leave)];
    // Without a terminal it may run under nohup, which listening would undo.
    if std::io::stderr().is_terminal() {
        kinds.push((SignalKind::hangup(), Signal::Leave));
    }
    let mut listeners: Vec<_> =
        kinds.into_iter().filter_map(|(kind, meaning)| Some((signal(kind).ok()?, meaning))).collect();
    std::future::poll_fn(move |cx| {
        let heard =
            listeners.iter_mut().find_map(|(listener, meaning)| listener.poll_recv(cx).is_ready().then_some(*meaning));
        heard.map_or(std::task::Poll::Pending, std::task::Poll::Ready)
    })
}

/// Completes at Ctrl-C.
#[cfg(not(unix))]
pub fn signal() -> impl Future<Output = Signal> {
    futures_util::FutureExt::map(ngmlc_server::shutdown_signal(), |()| Signal::Cancel)
}

/// Completes at this time, or with none never.
pub async fn time_comes(time: Option<Instant>) {
    match time {
        Some(time) => tokio::time::sleep_until(time).await,
        None => std::future::pending().await,
    }
}
