//! Tracks whether a connection is serving requests or is idle, and signals when it must close.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use crate::telemetry;

/// How long a connection may take to make its first request, handshakes included.
const FIRST_REQUEST_TIMEOUT: Duration = Duration::from_secs(30);
/// The short time that a peer gets for one step once we no longer want to wait for it: finishing a handshake, reacting
/// to GOAWAY, or reading a response. A draining connection is also checked at this interval.
pub(super) const GRACE_PERIOD: Duration = Duration::from_millis(250);

/// Shared by the task of a connection, the tasks of its requests, and the accept loop.
pub(super) struct Activity {
    state: Mutex<State>,
    closing: CancellationToken,
}

#[derive(Clone, Copy)]
struct State {
    /// How many requests are being served.
    requests: usize,
    /// When the last request ended, or else when the connection was accepted.
    idle_since: Instant,
    /// Whether the connection has ever had a request.
    used: bool,
}

/// Counts one request as being served, until it is dropped.
pub(super) struct RequestGuard(Arc<Activity>);

impl Activity {
    /// For a connection that has just been accepted. Cancelling `stop` asks it to close.
    pub fn new(stop: &CancellationToken) -> Arc<Self> {
        let state = State { requests: 0, idle_since: Instant::now(), used: false };
        Arc::new(Self { state: Mutex::new(state), closing: stop.child_token() })
    }

    pub fn begin_request(self: &Arc<Self>) -> RequestGuard {
        let mut state = self.state.lock();
        state.requests += 1;
        state.used = true;
        RequestGuard(self.clone())
    }

    /// How long the connection has been idle, or `None` while it serves a request.
    pub fn idle_for(&self) -> Option<Duration> {
        let state = *self.state.lock();
        (state.requests == 0).then(|| state.idle_since.elapsed())
    }

    pub fn was_used(&self) -> bool {
        self.state.lock().used
    }

    /// Asks the connection to drain and close. The first `cause` is the label in the metric of closed connections.
    pub fn close(&self, cause: &'static str) {
        if !self.is_closing() {
            telemetry::count(telemetry::CONNECTIONS_CLOSED, cause);
            self.closing.cancel();
        }
    }

    pub fn is_closing(&self) -> bool {
        self.closing.is_cancelled()
    }

    /// Completes when the connection must close: because it was asked to, or because it has been idle too long.
    pub async fn close_due(&self, idle_timeout: Duration) {
        let idle = async {
            loop {
                let allowed = if self.was_used() { idle_timeout } else { idle_timeout.min(FIRST_REQUEST_TIMEOUT) };
                let idle_time = self.idle_for().unwrap_or_default();
                if idle_time >= allowed {
                    self.close("idle");
                    return;
                }
                tokio::time::sleep(allowed - idle_time).await;
            }
        };
        self.closing.run_until_cancelled(idle).await;
    }

    /// Runs one step of the connection's setup, such as a handshake. Once the connection must close, the step gets
    /// [`GRACE_PERIOD`] to finish, and the result is `None` if it does not.
    pub async fn run_setup_step<T>(&self, idle_timeout: Duration, step: impl Future<Output = T>) -> Option<T> {
        let mut step = std::pin::pin!(step);
        tokio::select! {
            biased;
            done = &mut step => Some(done),
            () = self.close_due(idle_timeout) => tokio::time::timeout(GRACE_PERIOD, step).await.ok(),
        }
    }
}

impl Drop for RequestGuard {
    fn drop(&mut self) {
        let mut state = self.0.state.lock();
        state.requests -= 1;
        if state.requests == 0 {
            state.idle_since = Instant::now();
        }
    }
}
