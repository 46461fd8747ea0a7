//! A set of connections to one origin: carries out what its allocator decides, by waking requests and by dialling.

use std::sync::{Arc, Weak};
use std::time::Duration;

use h2::client::{ResponseFuture, SendRequest};
use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::time::Instant;

use super::allocator::{Allocator, Grant, Size, TargetKey};
use super::connection::{Connection, stream_limit};
use super::dial::{Dialer, Dialled, NO_STREAMS};
use super::upload::{BodyCursor, RequestBody, Upload};
use crate::Error;

/// A caller that gives up sooner than this, and before its deadline, has not waited long enough to judge the connection.
const MIN_SILENCE: Duration = Duration::from_secs(1);

type Granted = Result<Grant<Arc<Connection>>, Error>;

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
}

impl State {
    /// Makes sure that this many dials are in progress, and returns how many the caller must start for that.
    fn plan_dials(&mut self, wanted: usize) -> usize {
        let more = if self.dial_error.is_some() { 0 } else { wanted.saturating_sub(self.dialling) };
        self.dialling += more;
        more
    }
}

impl ConnectionSet {
    pub fn new(dialer: Arc<Dialer>, size: Size) -> Arc<Self> {
        let state = State { allocator: Allocator::new(size), dialling: 0, dial_error: None };
        Arc::new(Self { dialer, state: Mutex::new(state) })
    }

    /// Waits for a stream. An error means that no connection could be opened.
    pub async fn acquire(self: Arc<Self>, target: TargetKey) -> Result<StreamPermit, Error> {
        loop {
            let Grant { connection, in_flight } = match self.take(target) {
                Some(grant) => grant,
                None => Box::pin(self.wait(target)).await?,
            };
            // The allocator learns of a GOAWAY or a lower limit from the driver's task, a moment after `h2` does.
            let mut sender = connection.sender();
            let limit = stream_limit(&mut sender).unwrap_or(0);
            if in_flight <= limit {
                return Ok(StreamPermit { set: self, connection, sender, target, unanswered: None });
            }
            self.update(|state| {
                state.allocator.set_limit(&connection, connection.stream_limit());
                state.allocator.release(&connection, target);
            });
            // Otherwise a peer that gives up each connection at once would have us dial until the deadline.
            if limit == 0 && !connection.was_used() {
                return Err(self.dialer.error(NO_STREAMS));
            }
        }
    }

    fn take(self: &Arc<Self>, target: TargetKey) -> Option<Grant<Arc<Connection>>> {
        let mut state = self.state.lock();
        let grant = state.allocator.take(target);
        let missing = state.allocator.connections_missing();
        // Without a grant, the dials start once the request is in the queue, so that it cannot miss their failure.
        let dials = if grant.is_some() { state.plan_dials(missing) } else { 0 };
        drop(state);
        self.start_dials(dials);
        grant
    }

    async fn wait(self: &Arc<Self>, target: TargetKey) -> Granted {
        let (wake, granted) = oneshot::channel();
        let permit = self.update(|state| state.allocator.enqueue(target, wake));
        let mut waiting = Waiting { set: self, target, permit: Some(permit), granted };
        let granted = (&mut waiting.granted).await.expect("a waiter leaves the queue only with a result");
        waiting.permit = None;
        granted
    }

    /// Changes the state, and then does what follows from that.
    fn update<T>(self: &Arc<Self>, change: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.state.lock();
        let result = change(&mut state);
        // A receiver is dropped only after its waiter has left the queue, so these sends cannot fail.
        state.allocator.dispatch(|wake, grant| drop(wake.send(Ok(grant))));
        if state.dialling == 0
            && let Some(error) = state.dial_error.take()
        {
            state.allocator.drain_unconnected().for_each(|wake| drop(wake.send(Err(error.clone()))));
        }
        let needed = state.allocator.connections_needed();
        let wanted = if needed > 0 { needed.max(state.allocator.connections_missing()) } else { 0 };
        let dials = state.plan_dials(wanted);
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
            state.allocator.set_limit(connection, if is_idle { 0 } else { connection.stream_limit() });
        });
    }
}

/// A request in the queue. If its caller gives up, it leaves the queue, or returns the stream that it has just been given.
struct Waiting<'a> {
    set: &'a Arc<ConnectionSet>,
    target: TargetKey,
    permit: Option<u64>,
    granted: oneshot::Receiver<Granted>,
}

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        let Some(permit) = self.permit else { return };
        self.set.update(|state| match self.granted.try_recv() {
            Ok(Ok(grant)) => state.allocator.release(&grant.connection, self.target),
            _ => state.allocator.cancel(permit),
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
    Failed(Error),
    Open(Weak<Connection>),
}

impl ConnectionTask {
    async fn run(mut self) {
        // Boxed, so that an open connection does not keep the memory of its handshake.
        let Dialled { connection, driver, limit } = match Box::pin(self.dialer.dial()).await {
            Ok(dialled) => dialled,
            Err(error) => return self.phase = Phase::Failed(error),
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
        driver.run(review).await;
    }

    fn update(&self, change: impl FnOnce(&mut State)) {
        if let Some(set) = self.set.upgrade() {
            set.update(change);
        }
    }
}

impl Drop for ConnectionTask {
    fn drop(&mut self) {
        let error = match &self.phase {
            Phase::Dialling => self.dialer.error("the runtime has shut down"),
            Phase::Failed(error) => error.clone(),
            Phase::Open(connection) => {
                let Some(connection) = connection.upgrade() else { return };
                return self.update(|state| state.allocator.set_limit(&connection, 0));
            }
        };
        self.update(|state| {
            state.dialling -= 1;
            state.dial_error = Some(error);
        });
    }
}

/// The right to one stream on a connection, until it is dropped.
pub(in crate::send) struct StreamPermit {
    set: Arc<ConnectionSet>,
    pub connection: Arc<Connection>,
    sender: SendRequest<BodyCursor>,
    target: TargetKey,
    /// While the request has no outcome: when it was sent, and its deadline.
    unanswered: Option<(Instant, Instant)>,
}

impl StreamPermit {
    /// Hands a request to `h2`. After an error, nothing has been sent.
    pub fn send<'a>(
        &mut self,
        head: http::Request<()>,
        body: &'a RequestBody,
        now: Instant,
        deadline: Instant,
    ) -> Result<(ResponseFuture, Upload<'a>), h2::Error> {
        let (response, stream) = self.sender.send_request(head, body.is_empty())?;
        let upload = Upload::start(stream, body);
        self.connection.note_request(now);
        self.unanswered = Some((now, deadline));
        Ok((response, upload))
    }

    /// Releases the stream of a request that has had a response or an error.
    pub fn finish(mut self) {
        self.unanswered = None;
    }

    /// Whether the request was given up, and the peer sent nothing at all in the second half of its wait. A firewall may
    /// have forgotten the connection, and the next request should not wait for a ping to show that.
    fn met_silence(&self) -> bool {
        let Some((sent, deadline)) = self.unanswered else { return false };
        let now = Instant::now();
        let waited = now - sent;
        (now >= deadline || waited >= MIN_SILENCE) && self.connection.last_read() < now - waited / 2
    }
}

impl Drop for StreamPermit {
    fn drop(&mut self) {
        let met_silence = self.met_silence();
        self.set.update(|state| {
            state.allocator.release(&self.connection, self.target);
            if met_silence {
                state.allocator.set_limit(&self.connection, 0);
            }
        });
    }
}
