//! One established HTTP/2 connection, and the task that drives it.
//!
//! The peer may lower its stream limit at any time. If `h2` read that between being given a request and writing it, the
//! request would be stuck inside `h2`. So requests are handed over under a lock that the driver holds while it polls, and the
//! driver writes them before it reads on. A request thus either sees the new limit, or crosses it on the wire, where the
//! peer refuses it. Only if the socket is full can it still wait inside `h2`. It then counts as sent.

use std::future::{pending, poll_fn};
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Weak};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use bytes::Bytes;
use h2::SendStream;
use h2::client::{ResponseFuture, SendRequest};
use parking_lot::Mutex;
use tokio::time::{Instant, sleep_until, timeout};

use super::transport::{Transport, TransportState};
use crate::batching::BatchedWrites;

/// How long a connection stays open without a request.
pub(super) const IDLE_TIMEOUT: Duration = Duration::from_secs(90);
/// How long the peer gets to read our GOAWAY.
const CLOSE_TIMEOUT: Duration = Duration::from_secs(5);
const MAX_PING_TIMEOUT: Duration = Duration::from_secs(20);

pub(super) type Http2 = h2::client::Connection<BatchedWrites<Transport>>;

/// The handle through which requests are sent. When the last one is dropped, `h2` closes the connection with GOAWAY.
pub(super) struct Connection {
    sender: SendRequest<Bytes>,
    transport_state: Arc<Mutex<TransportState>>,
    /// Whether `h2` has been given a request since the driver last polled it. This is the lock for handing one over.
    has_unwritten: Arc<Mutex<bool>>,
    open_streams: AtomicUsize,
    opened: Instant,
    last_request: Mutex<Option<Instant>>,
    has_missed_ping: AtomicBool,
}

impl PartialEq for Connection {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// How many streams the peer allows at once. An error once no new stream can be opened, as after a GOAWAY.
pub(super) fn stream_limit(sender: &mut SendRequest<Bytes>) -> Result<usize, h2::Error> {
    // A handle that has sent no request is never pending.
    let _ = sender.poll_ready(&mut Context::from_waker(Waker::noop()))?;
    Ok(sender.current_max_send_streams())
}

impl Connection {
    /// The connection does nothing until its driver is run.
    pub fn new(
        sender: SendRequest<Bytes>,
        http2: Http2,
        transport_state: Arc<Mutex<TransportState>>,
    ) -> (Arc<Self>, Driver) {
        let has_unwritten = Arc::new(Mutex::new(false));
        let connection = Arc::new(Self {
            sender,
            transport_state: transport_state.clone(),
            has_unwritten: has_unwritten.clone(),
            open_streams: AtomicUsize::new(0),
            opened: Instant::now(),
            last_request: Mutex::new(None),
            has_missed_ping: AtomicBool::new(false),
        });
        let driver = Driver { http2, connection: Arc::downgrade(&connection), transport_state, has_unwritten };
        (connection, driver)
    }

    /// Zero if the connection is closed or closing.
    pub fn stream_limit(&self) -> usize {
        stream_limit(&mut self.sender.clone()).unwrap_or(0)
    }

    /// Hands a request to `h2`, unless there is no stream for it, in which case `head` is left alone. After an error, nothing
    /// has been sent. After a success, call [`close_stream`](Self::close_stream) once the stream has been dropped.
    pub fn open_stream(
        &self,
        head: &mut http::Request<()>,
        body: &Bytes,
        now: Instant,
    ) -> Result<Option<(ResponseFuture, SendStream<Bytes>)>, h2::Error> {
        // `h2` refuses a second request on a handle whose first has not been written yet, so each gets its own.
        let mut sender = self.sender.clone();
        let mut has_unwritten = self.has_unwritten.lock();
        if self.open_streams.load(Relaxed) >= stream_limit(&mut sender).unwrap_or(0) {
            return Ok(None);
        }
        let (response, mut upload) = sender.send_request(std::mem::take(head), body.is_empty())?;
        if !body.is_empty() {
            // This fails only if the connection has just ended, and the response then says why.
            let _ = upload.send_data(body.clone(), true);
        }
        *has_unwritten = true;
        self.open_streams.fetch_add(1, Relaxed);
        *self.last_request.lock() = Some(now);
        Ok(Some((response, upload)))
    }

    pub fn close_stream(&self) {
        self.open_streams.fetch_sub(1, Relaxed);
    }

    pub fn was_used(&self) -> bool {
        self.last_request.lock().is_some()
    }

    pub fn idle_deadline(&self) -> Instant {
        self.last_request.lock().unwrap_or(self.opened) + IDLE_TIMEOUT
    }

    pub fn last_read(&self) -> Instant {
        self.transport_state.lock().last_read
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
    http2: Http2,
    /// Weak, so that the driver does not keep the connection open.
    connection: Weak<Connection>,
    transport_state: Arc<Mutex<TransportState>>,
    has_unwritten: Arc<Mutex<bool>>,
}

impl Driver {
    fn poll_frames(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        let mut has_unwritten = self.has_unwritten.lock();
        if std::mem::take(&mut *has_unwritten) {
            // `h2` reads before it writes, so pause reading to force the write out first.
            self.transport_state.lock().is_read_paused = true;
            let progress = Pin::new(&mut self.http2).poll(cx);
            self.transport_state.lock().is_read_paused = false;
            if progress.is_ready() {
                return Poll::Ready(());
            }
        }
        Pin::new(&mut self.http2).poll(cx).map(drop)
    }

    /// Runs until the connection has closed. `review` is called when its stream limit has changed, and when it is idle.
    pub async fn run(mut self, ping_interval: Duration, review: impl Fn()) {
        let connection = self.connection.clone();
        let pings = self.http2.ping_pong();
        let mut last_limit = None;
        let frames = poll_fn(|cx| {
            let progress = self.poll_frames(cx);
            let limit = connection.upgrade().map(|connection| connection.stream_limit());
            if limit != last_limit {
                last_limit = limit;
                review();
            }
            progress
        });
        // However it ends, dropping `http2` fails the streams that are still open, and each reports that itself.
        tokio::select! {
            biased;
            () = frames => {}
            () = keep_alive(&connection, pings, ping_interval) => {}
            () = close_when_idle(&connection, &review) => {}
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
