//! One established HTTP/2 connection, and the task that drives it.

use std::future::{pending, poll_fn};
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Weak};
use std::task::{Context, Waker};
use std::time::Duration;

use h2::client::SendRequest;
use parking_lot::Mutex;
use tokio::time::{Instant, sleep_until, timeout};
use tokio_util::sync::CancellationToken;

use super::transport::{Transport, TransportLog};
use super::upload::BodyCursor;
use crate::batching::BatchedWrites;

/// How long a connection stays open without a request.
pub(super) const IDLE_TIMEOUT: Duration = Duration::from_secs(90);
/// How long the peer gets to read our GOAWAY.
const CLOSE_TIMEOUT: Duration = Duration::from_secs(5);
const MAX_PING_TIMEOUT: Duration = Duration::from_secs(20);

pub(super) type Http2 = h2::client::Connection<BatchedWrites<Transport>, BodyCursor>;

/// The handle through which requests are sent. When the last one is dropped, `h2` closes the connection with GOAWAY.
pub(in crate::send) struct Connection {
    sender: SendRequest<BodyCursor>,
    log: Arc<Mutex<TransportLog>>,
    opened: Instant,
    last_request: Mutex<Option<Instant>>,
    has_missed_ping: AtomicBool,
    /// Is cancelled when the peer lowers its stream limit to zero.
    pub streams_revoked: CancellationToken,
}

impl PartialEq for Connection {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// How many streams the peer allows at once. An error once no new stream can be opened, as after a GOAWAY.
pub(super) fn stream_limit(sender: &mut SendRequest<BodyCursor>) -> Result<usize, h2::Error> {
    // A handle that has sent no request is never pending.
    let _ = sender.poll_ready(&mut Context::from_waker(Waker::noop()))?;
    Ok(sender.current_max_send_streams())
}

impl Connection {
    pub(super) fn new(sender: SendRequest<BodyCursor>, log: Arc<Mutex<TransportLog>>) -> Self {
        Self {
            sender,
            log,
            opened: Instant::now(),
            last_request: Mutex::new(None),
            has_missed_ping: false.into(),
            streams_revoked: CancellationToken::new(),
        }
    }

    /// A handle for one request. `h2` refuses a second request on a handle whose first has not been written yet.
    pub(super) fn sender(&self) -> SendRequest<BodyCursor> {
        self.sender.clone()
    }

    /// Zero if the connection is closed or closing.
    pub(super) fn stream_limit(&self) -> usize {
        stream_limit(&mut self.sender()).unwrap_or(0)
    }

    pub(super) fn note_request(&self, now: Instant) {
        *self.last_request.lock() = Some(now);
    }

    pub(super) fn was_used(&self) -> bool {
        self.last_request.lock().is_some()
    }

    pub(super) fn idle_deadline(&self) -> Instant {
        self.last_request.lock().unwrap_or(self.opened) + IDLE_TIMEOUT
    }

    pub(super) fn last_read(&self) -> Instant {
        self.log.lock().last_read
    }

    /// Why the connection has ended, given the error that one of its streams got.
    pub fn why_closed(&self, error: &h2::Error) -> String {
        match error.reason() {
            _ if self.has_missed_ping.load(Relaxed) => "the peer did not answer a ping".to_owned(),
            Some(code) => format!("HTTP/2 ended it with {code:?}"),
            None => "the peer closed it".to_owned(),
        }
    }
}

/// Reads and writes a connection's frames, pings the peer, and tells the pool what has changed.
pub(super) struct Driver {
    pub http2: Http2,
    /// Weak, so that the driver does not keep the connection open.
    pub connection: Weak<Connection>,
    pub ping_interval: Duration,
}

impl Driver {
    /// Runs until the connection has closed. `review` is called when its stream limit has changed, and when it is idle.
    pub async fn run(mut self, review: impl Fn()) {
        let pings = self.http2.ping_pong();
        let mut last_limit = None;
        let frames = poll_fn(|cx| {
            let result = Pin::new(&mut self.http2).poll(cx);
            let limit = self.connection.upgrade().map(|connection| connection.stream_limit());
            if std::mem::replace(&mut last_limit, limit) != limit {
                review();
            }
            if self.http2.max_concurrent_send_streams() == 0
                && let Some(connection) = self.connection.upgrade()
            {
                connection.streams_revoked.cancel();
            }
            result
        });
        // However it ends, dropping `http2` fails the streams that are still open, and each reports that itself.
        tokio::select! {
            biased;
            _ = frames => {}
            () = keep_alive(&self.connection, pings, self.ping_interval) => {}
            () = close_when_idle(&self.connection, &review) => {}
        }
    }
}

/// Pings the peer whenever it has sent nothing for the interval. Completes if a ping is not answered.
async fn keep_alive(connection: &Weak<Connection>, mut pings: Option<h2::PingPong>, interval: Duration) {
    while let Some(pings) = &mut pings
        && let Some(due) = connection.upgrade().map(|it| it.last_read() + interval)
    {
        if Instant::now() < due {
            sleep_until(due).await;
            continue;
        }
        match timeout(interval.min(MAX_PING_TIMEOUT), pings.ping(h2::Ping::opaque())).await {
            Ok(Ok(_)) => {}
            Ok(Err(_)) => break,
            Err(_) => {
                if let Some(connection) = connection.upgrade() {
                    connection.has_missed_ping.store(true, Relaxed);
                }
                return;
            }
        }
    }
    // The connection is closing already.
    pending().await
}

/// Has the pool drop an idle connection. Completes if a connection that the pool has dropped does not close by itself.
async fn close_when_idle(connection: &Weak<Connection>, review: &impl Fn()) {
    while let Some(deadline) = connection.upgrade().map(|it| it.idle_deadline()) {
        if deadline <= Instant::now() {
            review();
        }
        sleep_until(deadline.max(Instant::now() + CLOSE_TIMEOUT)).await;
    }
}
