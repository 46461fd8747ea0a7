//! Sends a GMLC's notifications.

mod binding_state;
mod lanes;
mod notification;

use std::fmt;
use std::pin::{Pin, pin};
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll};
use std::time::Duration;

use http::HeaderMap;
use ngmlc_api::Message;
use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify, memory_of};
use ngmlc_api::types::{EventNotifyDataExt, LocUpdateNotification, Uri};
use ngmlc_sbi::headers::{Binding, MessagePriority, SbiHeader};
use ngmlc_sbi::plumbing::{
    CallOptions, CallState, LoadReporter, Peers, Sender, SenderConfig, Target, callback_url, local_error, pin_in_place,
};
use ngmlc_sbi::{AllowList, Error, ErrorKind, Retry, SetupError};
use parking_lot::Mutex;
use tokio::sync::{Notify, oneshot};
use tokio_util::sync::CancellationToken;

use binding_state::BindingState;
use lanes::{Bounds, Lane, Lanes, QueuedNotification};
pub use notification::{Notification, Undelivered};

/// Sends EventNotify and LocationUpdateNotify. Clones are cheap, and share their queues.
///
/// # The guarantee
///
/// Every notification ends in exactly one outcome, which its [`Delivery`] gives: the receiver acknowledged it, or an
/// [`Error`]. It is delivered **at most once**, because it is repeated only after 429, 503, or a proof that it was not
/// processed. After any other failure, [`Error::may_have_been_processed`] tells whether it may have arrived.
///
/// A session is a URI and an `ldrReference`. Its notifications are sent one at a time, in the order of your calls, and a
/// failure does not hold up the next. Only one that timed out can still be overtaken. Sessions run side by side, and each
/// receiver has a bounded share of the queue, so a dead one delays nobody else.
///
/// When a receiver says that a session or a subscription [is gone](Error::is_gone), what is queued for it gets the same
/// outcome without being sent. End it on your side too.
///
/// A receiver that is overloaded is spared. Notifications wait out its `Retry-After`, and are held back while it refuses most,
/// within their deadline. If it asks for fewer, the least urgent fail with [`ErrorKind::Overloaded`].
///
/// The queues are in memory: a crash loses them, and [`shutdown`](Self::shutdown) hands them back.
#[derive(Clone)]
pub struct Notifier {
    context: Arc<WorkerContext>,
    priority: MessagePriority,
    binding_state: Option<Arc<Mutex<BindingState>>>,
}

struct WorkerContext {
    sender: Sender,
    /// The server's, once it has been given this notifier.
    load_reporter: OnceLock<Arc<LoadReporter>>,
    lanes: Mutex<Lanes>,
    /// Is told when the last notification has its outcome.
    emptied: Notify,
    abandon: CancellationToken,
    logs_failures: bool,
}

/// The outcome of one notification. It is sent whether or not you await this; a failure is also logged and counted.
#[derive(Debug)]
pub struct Delivery(oneshot::Receiver<Result<(), Error>>);

impl Future for Delivery {
    type Output = Result<(), Error>;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        let runtime_gone = |_| Err(local_error(ErrorKind::Shutdown, "the runtime shut down", true));
        Pin::new(&mut self.0).poll(cx).map(|outcome| outcome.unwrap_or_else(runtime_gone))
    }
}

impl Notifier {
    /// Starts the settings, with the addresses that notifications may go to.
    pub fn builder(allow: AllowList) -> NotifierBuilder {
        let sender = SenderConfig { allow: Some(allow), ..SenderConfig::new("GMLC", Retry::attempts(8)) };
        NotifierBuilder {
            sender,
            logs_failures: true,
            bounds: Bounds { session: 1024, receiver: 16_384, total: 131_072, bytes: 256 << 20 },
        }
    }

    /// A clone whose notifications have this message priority.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        Self { priority, ..self.clone() }
    }

    /// A clone for the notifications of the session or the subscription that this request opens. It echoes the caller's
    /// [`Binding`], takes any new one from an answer, and stays with the instance that an SCP has moved on to.
    #[must_use]
    pub fn for_session(&self, request: &ngmlc_sbi::Context) -> Self {
        self.with_binding(Binding::of_consumer(request.headers()))
    }

    /// As [`for_session`](Self::for_session), from a [`binding`](Self::binding) that you have stored.
    #[must_use]
    pub fn with_binding(&self, binding: Option<Binding>) -> Self {
        Self { binding_state: Some(Arc::new(Mutex::new(BindingState::new(binding)))), ..self.clone() }
    }

    /// The receiver's binding as it is now, for a clone that is for one session.
    pub fn binding(&self) -> Option<Binding> {
        self.binding_state.as_ref()?.lock().binding.clone()
    }

    pub(crate) fn set_load_reporter(&self, load_reporter: Arc<LoadReporter>) {
        self.context.load_reporter.get_or_init(|| load_reporter);
    }

    /// Takes in what a request with this callback says of its sender's overload.
    pub(crate) fn record_request_headers(&self, uri: &Uri, headers: &HeaderMap) {
        if let Ok(url) = callback_url(uri.as_str()) {
            self.context.sender.note_headers(&Target::callback(url), headers);
        }
    }

    /// Checks that a URI is well formed and allowed, so that a request with a bad one can be refused at once. Each
    /// notification is checked again when it is sent.
    pub async fn check_uri(&self, uri: &Uri) -> Result<(), Error> {
        self.context.sender.check_allowed(&callback_url(uri.as_str())?).await
    }

    /// Queues an EventNotify: one report, or a batch. It never waits, and needs a tokio runtime.
    pub fn event_notify(&self, uri: &Uri, reports: impl Into<EventNotifyDataExt>) -> Delivery {
        self.queue(uri, Notification::Event(Box::new(reports.into())))
    }

    /// Queues a LocationUpdateNotify. It never waits, and needs a tokio runtime.
    pub fn location_update_notify(&self, uri: &Uri, update: LocUpdateNotification) -> Delivery {
        self.queue(uri, Notification::LocationUpdate(Box::new(update)))
    }

    fn queue(&self, uri: &Uri, notification: Notification) -> Delivery {
        let (outcome, delivery) = oneshot::channel();
        let (valid, reference, memory) = match &notification {
            Notification::Event(reports) => {
                (reports.validate(), Some(reports.ldr_reference.clone()), memory_of(&**reports))
            }
            Notification::LocationUpdate(update) => (update.validate(), None, memory_of(&**update)),
        };
        let queued = QueuedNotification {
            notification,
            priority: self.priority,
            binding_state: self.binding_state.clone(),
            outcome,
            reservation: None,
            gone_error: None,
        };
        let no_runtime = |_| local_error(ErrorKind::Shutdown, "there is no tokio runtime on this thread", false);
        let ready = valid.map_err(Error::from).and_then(|()| {
            Ok((callback_url(uri.as_str())?, tokio::runtime::Handle::try_current().map_err(no_runtime)?))
        });
        let pushed = match ready {
            Ok((url, runtime)) => {
                let opened = self.context.lanes.lock().push((uri.clone(), reference), url, queued, memory);
                opened.map(|lane| {
                    drop(lane.map(|lane| runtime.spawn(pin_in_place(|| self.context.clone().run_lane(lane)))))
                })
            }
            Err(error) => Err((queued, error)),
        };
        if let Err((queued, error)) = pushed {
            self.context.sender.count_unsent(queued.operation(), &error);
            self.context.fail_unqueued(uri, queued, Err(error));
        }
        Delivery(delivery)
    }

    /// How many notifications have no outcome yet.
    pub fn pending(&self) -> usize {
        self.context.lanes.lock().total()
    }

    /// From now on, failures are kept for [`shutdown`](Self::shutdown) to return.
    pub(crate) fn start_collecting_undelivered(&self) {
        self.context.lanes.lock().undelivered.get_or_insert_default();
    }

    /// Takes no more notifications, goes on sending for at most `grace`, and returns those that were not delivered.
    pub async fn shutdown(&self, grace: Duration) -> Vec<Undelivered> {
        self.start_collecting_undelivered();
        self.context.lanes.lock().closed = true;
        let emptied = async || {
            loop {
                let notified = self.context.emptied.notified();
                if self.pending() == 0 {
                    return;
                }
                notified.await;
            }
        };
        if tokio::time::timeout(grace, emptied()).await.is_err() {
            self.context.abandon.cancel();
            emptied().await;
        }
        self.context.lanes.lock().undelivered.take().unwrap_or_default()
    }
}

impl WorkerContext {
    /// Sends one session's notifications until it has no more.
    async fn run_lane(self: Arc<Self>, mut lane: Lane) {
        loop {
            let call_state = CallState::default();
            let result = self.abandon.run_until_cancelled(pin!(self.send(&lane, &call_state))).await;
            let result = result.unwrap_or_else(|| {
                let error =
                    local_error(ErrorKind::Shutdown, "the notifier shut down first", call_state.maybe_processed());
                self.sender.count_unsent(lane.current.operation(), &error);
                Err(error)
            });
            // A failure is in the report before the count can reach zero. The place in the queue is free before the
            // vendor hears of the outcome, so that the next notification finds room.
            let (next, total) = {
                let mut lanes = self.lanes.lock();
                lanes.record_failure(&lane.key.0, &lane.current, &result);
                if let (Err(error), None) = (&result, &lane.current.gone_error)
                    && error.is_gone()
                {
                    lanes.mark_waiting_as_gone(&lane, error);
                }
                (lanes.finish(&mut lane), lanes.total())
            };
            if total == 0 {
                self.emptied.notify_waiters();
            }
            let Some(next) = next else { return lane.current.complete(result, self.logs_failures) };
            std::mem::replace(&mut lane.current, next).complete(result, self.logs_failures);
        }
    }

    async fn send(
        &self,
        Lane { current: queued, callback, permits, .. }: &Lane,
        call_state: &CallState,
    ) -> Result<(), Error> {
        if let Some(gone_error) = &queued.gone_error {
            self.sender.count_unsent(queued.operation(), gone_error);
            return Err(gone_error.clone());
        }
        let mut headers = HeaderMap::new();
        let target = [match &queued.binding_state {
            Some(binding_state) => binding_state.lock().next_target(callback, &mut headers),
            None => callback.clone(),
        }];
        self.load_reporter.get().into_iter().for_each(|load_reporter| load_reporter.write_headers(&mut headers));
        self.sender.config().binding.iter().for_each(|binding| binding.write(&mut headers));
        let options = CallOptions {
            priority: queued.priority,
            headers: Some(&headers),
            concurrency_limit: Some(permits.for_priority(queued.priority)),
            call_state: Some(call_state),
            ..CallOptions::default()
        };
        let peers = Peers::Given(&target);
        match &queued.notification {
            Notification::Event(reports) => self.sender.call::<EventNotify>(peers, reports, options).await?,
            Notification::LocationUpdate(update) => {
                self.sender.call::<LocationUpdateNotify>(peers, update, options).await?
            }
        }
        if let Some((binding_state, hop)) =
            queued.binding_state.as_ref().and_then(|binding_state| Some((binding_state, call_state.last_hop()?)))
        {
            binding_state.lock().record_response(hop, self.sender.scp().is_some());
        }
        Ok(())
    }

    fn fail_unqueued(&self, uri: &Uri, queued: QueuedNotification, result: Result<(), Error>) {
        self.lanes.lock().record_failure(uri, &queued, &result);
        queued.complete(result, self.logs_failures);
    }
}

impl fmt::Debug for Notifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Notifier").field("pending", &self.pending()).finish_non_exhaustive()
    }
}

/// The settings of a [`Notifier`]. By default a notification has eight tries, within 30 seconds of its turn.
#[derive(Clone)]
#[must_use]
pub struct NotifierBuilder {
    sender: SenderConfig,
    bounds: Bounds,
    logs_failures: bool,
}

impl NotifierBuilder {
    ngmlc_sbi::sender_settings!();

    /// How many notifications may wait: in one session, for one receiver (a scheme, host and port), and in all. Past a
    /// bound the outcome is [`ErrorKind::QueueFull`]. The defaults are 1,024, 16,384 and 131,072. Priorities 0 to 7
    /// may go a quarter past the last two.
    pub fn queue_bounds(self, session: usize, receiver: usize, total: usize) -> Self {
        Self { bounds: Bounds { session, receiver, total, ..self.bounds }, ..self }
    }

    /// How much memory the waiting notifications may hold together. It is shared by priority as
    /// [`Limits::max_in_flight`](crate::Limits::max_in_flight) is, and no receiver gets more than it leaves free. Past that
    /// the outcome is [`ErrorKind::QueueFull`]. The default is 256 MiB.
    pub fn queue_bytes(self, bytes: usize) -> Self {
        Self { bounds: Bounds { bytes, ..self.bounds }, ..self }
    }

    /// Whether a notification that was not delivered is logged, as it is by default. Turn it off if you send those again.
    pub fn log_failures(self, logs_failures: bool) -> Self {
        Self { logs_failures, ..self }
    }

    /// Checks the settings.
    pub fn build(self) -> Result<Notifier, SetupError> {
        let sender = Sender::new(self.sender)?;
        let lanes = Mutex::new(Lanes::new(self.bounds));
        let context = WorkerContext {
            sender,
            load_reporter: OnceLock::new(),
            lanes,
            emptied: Notify::new(),
            logs_failures: self.logs_failures,
            abandon: CancellationToken::new(),
        };
        Ok(Notifier { context: Arc::new(context), priority: MessagePriority::default(), binding_state: None })
    }
}

impl fmt::Debug for NotifierBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NotifierBuilder").field("bounds", &self.bounds).finish_non_exhaustive()
    }
}
