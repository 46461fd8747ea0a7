//! Whether a connection is at work, and whether it is to close.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use crate::telemetry;

/// How long a connection may take to make its first request, handshakes included.
const FIRST_REQUEST_TIMEOUT: Duration = Duration::from_secs(30);
/// How long a connection that is to close gets for each step: to finish opening, and to heed GOAWAY.
pub(super) const GRACE_PERIOD: Duration = Duration::from_millis(250);

pub(super) struct Activity {
    state: Mutex<State>,
    closing: CancellationToken,
}

#[derive(Clone, Copy)]
struct State {
    requests: usize,
    /// When the last request ended, or else when the connection was accepted.
    idle_since: Instant,
    used: bool,
}

/// A request that is being served, until this is dropped.
pub(super) struct RequestGuard(Arc<Activity>);

impl Activity {
    /// It closes at the latest when the listener stops.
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

    /// `None` while it serves a request.
    pub fn idle_for(&self) -> Option<Duration> {
        let state = *self.state.lock();
        (state.requests == 0).then(|| state.idle_since.elapsed())
    }

    pub fn was_used(&self) -> bool {
        self.state.lock().used
    }

    /// Asks the connection to close. The cause is for the metrics.
    pub fn close(&self, cause: &'static str) {
        if !self.is_closing() {
            telemetry::count(telemetry::CONNECTIONS_CLOSED, cause);
            self.closing.cancel();
        }
    }

    pub fn is_closing(&self) -> bool {
        self.closing.is_cancelled()
    }

    /// Completes when the connection is to close: it was asked to, or has been idle too long.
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

    /// Runs a step of the opening. `None` if it is not done a moment after it is time to close.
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
