//! A set of connections to one origin: carries out what its allocator decides, by waking requests and by dialling.

use std::sync::{Arc, Weak};
use std::time::Duration;

use bytes::Bytes;
use h2::client::ResponseFuture;
use h2::{Reason, RecvStream, SendStream};
use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::time::Instant;

use super::allocator::{Allocator, Size, TargetKey};
use super::connection::Connection;
use super::dial::{DialError, Dialer, Dialled, NO_STREAMS};
use crate::Error;

/// A caller that gives up sooner than this, and before its deadline, has not waited long enough to judge the connection.
const MIN_SILENCE: Duration = Duration::from_secs(1);
/// After a dial has failed, no connection is opened for this long unless a request needs it.
const DIAL_BACKOFF: Duration = Duration::from_secs(1);

type Granted = Result<Arc<Connection>, Error>;

pub(super) struct ConnectionSet {
    dialer: Arc<Dialer>,
    state: Mutex<State>,
}

struct State {
    allocator: Allocator<Arc<Connection>, oneshot::Sender<Granted>>,
    /// How many dials are in progress.
    dialling: usize,
    /// Set when a dial fails. No other is started until those in progress have ended. The requests that still lack a
    /// connection then get this error.
    dial_error: Option<Error>,
    last_failed_dial: Option<Instant>,
}

impl State {
    /// Returns how many dials the caller must start, and counts them as in progress.
    fn plan_dials(&mut self) -> usize {
        if self.dial_error.is_some() {
            return 0;
        }
        let for_minimum = if self.last_failed_dial.is_none() { self.allocator.connections_missing() } else { 0 };
        let more = self.allocator.connections_needed().max(for_minimum).saturating_sub(self.dialling);
        self.dialling += more;
        more
    }

    fn end_backoff_if_due(&mut self) {
        if self.last_failed_dial.take_if(|failed| failed.elapsed() >= DIAL_BACKOFF).is_some() {
            self.allocator.is_peer_full = false;
        }
    }
}

impl ConnectionSet {
    pub fn new(dialer: Arc<Dialer>, size: Size) -> Arc<Self> {
        let state = State { allocator: Allocator::new(size), dialling: 0, dial_error: None, last_failed_dial: None };
        Arc::new(Self { dialer, state: Mutex::new(state) })
    }

    /// Waits for a stream, and sends the request on it. After an error, nothing has been sent.
    pub async fn send<'a>(
        self: Arc<Self>,
        target: TargetKey,
        head: &mut http::Request<()>,
        body: &'a Bytes,
        deadline: Instant,
    ) -> Result<OpenStream<'a>, Error> {
        loop {
            let connection = match self.take(target) {
                Some(connection) => connection,
                None => Box::pin(self.wait(target)).await?,
            };
            let sent = Instant::now();
            let failure = match connection.open_stream(head, body, sent) {
                Ok(Some((response, upload))) => {
                    let permit = StreamPermit { set: self, connection, target, sent, deadline, is_finished: false };
                    return Ok(OpenStream { response, upload, body, permit });
                }
                Ok(None) => None,
                Err(error) => Some(connection.why_closed(&error)),
            };
            // The connection has closed or lowered its limit, and the allocator had not heard of it yet.
            let limit = connection.stream_limit();
            self.update(|state| {
                state.allocator.set_limit(&connection, connection.stream_limit());
                state.allocator.release(&connection, target);
            });
            match failure {
                Some(why) => return Err(self.dialer.error(&why)),
                // A peer that gives up each connection at once would otherwise have us dial until the deadline.
                None if limit == 0 && !connection.was_used() => return Err(self.dialer.error(NO_STREAMS)),
                None => {}
            }
        }
    }

    fn take(self: &Arc<Self>, target: TargetKey) -> Option<Arc<Connection>> {
        let mut state = self.state.lock();
        // A request that gets no stream starts its dials only once it is in the queue, so that it cannot miss their failure.
        let connection = state.allocator.take(target)?;
        let dials = state.plan_dials();
        drop(state);
        self.start_dials(dials);
        Some(connection)
    }

    async fn wait(self: &Arc<Self>, target: TargetKey) -> Granted {
        let (wake, granted) = oneshot::channel();
        let ticket = self.update(|state| state.allocator.enqueue(target, wake));
        let mut waiting = Waiting { set: self, target, ticket: Some(ticket), granted };
        let granted = (&mut waiting.granted).await.expect("a waiter leaves the queue only with a result");
        waiting.ticket = None;
        granted
    }

    /// Changes the state, and then does what follows from that.
    fn update<T>(self: &Arc<Self>, change: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.state.lock();
        let result = change(&mut state);
        state.end_backoff_if_due();
        // A oneshot receiver is dropped only after its waiter has left the queue, so these sends cannot fail.
        state.allocator.dispatch(|wake, connection| drop(wake.send(Ok(connection))));
        if state.dialling == 0
            && let Some(error) = state.dial_error.take()
        {
            state.allocator.drain_unconnected().for_each(|wake| drop(wake.send(Err(error.clone()))));
        }
        let dials = if state.allocator.connections_needed() > 0 { state.plan_dials() } else { 0 };
        drop(state);
        self.start_dials(dials);
        result
    }

    /// The state must not be locked: a task that cannot be spawned reports its failure at once.
    fn start_dials(self: &Arc<Self>, count: usize) {
        for _ in 0..count {
            let task =
                ConnectionTask { set: Arc::downgrade(self), dialer: self.dialer.clone(), phase: Phase::Dialling };
            if let Ok(runtime) = tokio::runtime::Handle::try_current() {
                runtime.spawn(task.run());
            }
        }
    }

    /// Tells the allocator a connection's present limit, and drops the connection if it is closing or idle.
    fn review(self: &Arc<Self>, connection: &Arc<Connection>) {
        self.update(|state| {
            let is_idle = connection.idle_deadline() <= Instant::now() && !state.allocator.is_in_use(connection);
            if is_idle {
                state.allocator.retire(connection);
            } else {
                state.allocator.set_limit(connection, connection.stream_limit());
            }
        });
    }
}

/// A request in the queue. If its caller gives up, it leaves the queue, or returns the stream that it has just been given.
struct Waiting<'a> {
    set: &'a Arc<ConnectionSet>,
    target: TargetKey,
    ticket: Option<u64>,
    granted: oneshot::Receiver<Granted>,
}

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        let Some(ticket) = self.ticket else { return };
        self.set.update(|state| match self.granted.try_recv() {
            Ok(Ok(connection)) => state.allocator.release(&connection, self.target),
            _ => state.allocator.cancel(ticket),
        });
    }
}

/// Dials one connection and drives it. It reports its end when it is dropped, so also if its runtime shuts down.
struct ConnectionTask {
    set: Weak<ConnectionSet>,
    dialer: Arc<Dialer>,
    phase: Phase,
}

enum Phase {
    Dialling,
    Failed(DialError),
    Open(Weak<Connection>),
}

impl ConnectionTask {
    async fn run(mut self) {
        // Boxed, so that an open connection does not keep the memory of its handshake.
        let Dialled { connection, driver, limit } = match Box::pin(self.dialer.dial()).await {
            Ok(dialled) => dialled,
            Err(error) => {
                self.phase = Phase::Failed(error);
                return;
            }
        };
        let weak = Arc::downgrade(&connection);
        self.phase = Phase::Open(weak.clone());
        self.update(|state| {
            state.dialling -= 1;
            state.allocator.add(connection, limit);
        });
        let review = || {
            if let Some((set, connection)) = self.set.upgrade().zip(weak.upgrade()) {
                set.review(&connection);
            }
        };
        driver.run(self.dialer.ping_interval(), review).await;
    }

    fn update(&self, change: impl FnOnce(&mut State)) {
        if let Some(set) = self.set.upgrade() {
            set.update(change);
        }
    }
}

impl Drop for ConnectionTask {
    fn drop(&mut self) {
        let (error, was_turned_away) = match &self.phase {
            Phase::Dialling => (self.dialer.error("the runtime has shut down"), false),
            Phase::Failed(failure) => (failure.error.clone(), failure.was_turned_away),
            Phase::Open(connection) => {
                let Some(connection) = connection.upgrade() else { return };
                return self.update(|state| state.allocator.retire(&connection));
            }
        };
        self.update(|state| {
            state.dialling -= 1;
            state.dial_error = Some(error);
            state.last_failed_dial = Some(Instant::now());
            // Only a peer that has turned us away is merely full. A silent one may be dead, along with its open
            // connections, so the requests that wait fail over.
            state.allocator.is_peer_full = was_turned_away;
        });
    }
}

/// A request that has been sent. Dropping it ends its stream.
pub(in crate::send) struct OpenStream<'a> {
    response: ResponseFuture,
    upload: SendStream<Bytes>,
    body: &'a Bytes,
    /// Declared last, so that the stream is released only after `h2` has been told to close it.
    permit: StreamPermit,
}

impl OpenStream<'_> {
    pub fn response(&mut self) -> impl Future<Output = Result<http::Response<RecvStream>, h2::Error>> {
        &mut self.response
    }

    /// Why the connection has ended, given the error that the stream got.
    pub fn why_closed(&self, error: &h2::Error) -> String {
        self.permit.connection.why_closed(error)
    }

    /// Ends a request that has had a response or an error, and was not given up.
    pub fn finish(mut self) {
        self.permit.is_finished = true;
    }
}

/// A peer may respond before it has read the body, and never read the rest. `h2` would keep that stream open for ever, where
/// it counts against the peer's limit. So the stream is reset if `h2` still holds its reference to the body.
impl Drop for OpenStream<'_> {
    fn drop(&mut self) {
        if !self.body.is_empty() && !self.body.is_unique() {
            self.upload.send_reset(Reason::CANCEL);
        }
    }
}

/// Returns a stream to the allocator when it is dropped.
struct StreamPermit {
    set: Arc<ConnectionSet>,
    connection: Arc<Connection>,
    target: TargetKey,
    sent: Instant,
    deadline: Instant,
    is_finished: bool,
}

impl StreamPermit {
    /// Whether the peer sent nothing at all in the second half of a long wait. A firewall may have forgotten the connection,
    /// and the next request should not have to wait for a ping to show that.
    fn met_silence(&self) -> bool {
        let now = Instant::now();
        let waited = now - self.sent;
        (now >= self.deadline || waited >= MIN_SILENCE) && self.connection.last_read() < now - waited / 2
    }
}

impl Drop for StreamPermit {
    fn drop(&mut self) {
        let is_suspect = !self.is_finished && self.met_silence();
        self.connection.close_stream();
        self.set.update(|state| {
            state.allocator.release(&self.connection, self.target);
            if is_suspect {
                state.allocator.retire(&self.connection);
            }
        });
    }
}
