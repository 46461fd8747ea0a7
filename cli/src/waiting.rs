//! Helpers for waiting: a notice when a call takes long, signals, and an optional deadline.

use std::sync::LazyLock;
use std::time::Duration;

use ngmlc_sbi::plumbing::{PendingCall, PendingCalls};
use tokio::time::Instant;

/// How long a command waits before it prints what it is waiting for.
pub const PROGRESS_DELAY: Duration = Duration::from_secs(3);

/// The calls that the clients of this process are making.
pub static PENDING_CALLS: LazyLock<PendingCalls> = LazyLock::new(PendingCalls::default);

/// Awaits `work`. If it takes longer than [`PROGRESS_DELAY`], prints which peer it is waiting for, and its deadline.
pub async fn awaiting<T>(work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    if let Ok(done) = tokio::time::timeout(PROGRESS_DELAY, &mut work).await {
        return done;
    }
    match PENDING_CALLS.latest() {
        Some(PendingCall { peer_type, is_through_scp, timeout }) => {
            let route = if is_through_scp { ", through the SCP" } else { "" };
            print_stderr!("Still waiting for the {peer_type}{route}, for at most {timeout:?} in all.");
        }
        None => print_stderr!("Still waiting."),
    }
    work.await
}

/// What a signal asks of a session.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Signal {
    /// Ctrl-C.
    Cancel,
    /// SIGTERM, or a hangup of the terminal: exit, and leave the session running if it is stored.
    Terminate,
}

/// Completes at the next signal. The handlers are installed by this call, not at the first poll, so no signal is
/// missed.
#[cfg(unix)]
pub fn signal() -> impl Future<Output = Signal> {
    use std::io::IsTerminal;

    use tokio::signal::unix::{SignalKind, signal};

    let mut kinds = vec![(SignalKind::interrupt(), Signal::Cancel), (SignalKind::terminate(), Signal::Terminate)];
    // Handle SIGHUP only on a terminal. Otherwise we may be running under nohup, and a handler would undo its effect.
    if std::io::stderr().is_terminal() {
        kinds.push((SignalKind::hangup(), Signal::Terminate));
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

/// Sleeps until `time`, or forever if it is `None`.
pub async fn sleep_until_or_forever(time: Option<Instant>) {
    match time {
        Some(time) => tokio::time::sleep_until(time).await,
        None => std::future::pending().await,
    }
}
