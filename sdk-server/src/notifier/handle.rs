//! The public handle: it validates notifications, queues them, and starts a worker for each new lane.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::Duration;

use ngmlc_api::Message;
use ngmlc_api::plumbing::memory_of;
use ngmlc_api::types::{EventNotifyDataExt, LocUpdateNotification, Uri};
use ngmlc_sbi::headers::{Binding, MessagePriority, new_idempotency_key};
use ngmlc_sbi::plumbing::{Identity, LoadReporter, NfIds, Target, callback_url, local_error, pin_in_place};
use ngmlc_sbi::{Error, ErrorKind};
use parking_lot::Mutex;
use tokio::sync::oneshot;

use super::binding_state::BindingState;
use super::lanes::{QueuedNotification, Repetition};
use super::notification::{Notification, Undelivered};
use super::worker::WorkerContext;

/// Sends EventNotify and LocationUpdateNotify. Clones are cheap, and share their queues.
///
/// # The guarantee
///
/// Every notification ends in exactly one outcome, which its [`Delivery`] gives: the receiver acknowledged it, or an
/// [`Error`]. By default it is delivered **at most once**, because it is retried only after 429, 503, or a proof that it
/// was not processed. After any other failure, [`Error::may_have_been_processed`] tells whether it may have arrived. Each
/// notification has an idempotency key, by which a receiver can recognise a retry. If yours do, choose
/// [`at_least_once`](crate::NotifierBuilder::at_least_once).
///
/// A session is a URI and an `ldrReference`. Its notifications are sent one at a time, in the order of your calls, and
/// a failure does not hold up the next. Only one that timed out can still be overtaken. Sessions run side by side, and
/// each receiver has a bounded share of the queue, so a dead one delays nobody else.
///
/// When a receiver says that a session or a subscription [is gone](Error::is_gone), what is queued for it gets the same
/// outcome without being sent. End it on your side too.
///
/// Notifications to an overloaded receiver are throttled. Within their deadline, they wait for its `Retry-After`, and
/// are delayed while it rejects most of them. If its overload header asks for less traffic, the least urgent fail with
/// [`ErrorKind::Overloaded`].
///
/// The queues are in memory: a crash loses them, and [`shutdown`](Self::shutdown) hands them back.
///
/// # Example
///
/// ```
/// use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
///
/// use ngmlc_server::types::*;
/// use ngmlc_server::{AllowList, Cause, Context, Gmlc, Notifier, Problem, Server};
///
/// struct MyGmlc {
///     notifier: Notifier,
///     next_reference: AtomicU64,
/// }
///
/// impl Gmlc for MyGmlc {
///     async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
///         if input.ldr_type != Some(LdrType::UeAvailable) {
///             return Err(Cause::UnsupportedEventType.into());
///         }
///         let uri = input.notification_uri().ok_or(Cause::MandatoryIeMissing)?;
///         self.notifier.check_uri(uri).await.map_err(|_| Cause::UnreachableExternalClientOrAf)?;
///         let reference = match &input.ldr_reference {
///             Some(reference) => reference.clone(),
///             None => LdrReference::new(format!("{:016x}", self.next_reference.fetch_add(1, Relaxed)))?,
///         };
///
///         // This UE is available at once, so the first report is also the last.
///         let report = EventNotifyData::new(reference.clone(), EventNotifyDataType::UeAvailable)
///             .termination_cause(TerminationCause::NormalTermination);
///         let _delivery = self.notifier.for_session(cx).event_notify(uri, report);
///         Ok(LocationDataExt::new().ldr_reference(reference))
///     }
/// }
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let notifier = Notifier::builder(AllowList::loopback()).build()?;
/// let gmlc = MyGmlc { notifier: notifier.clone(), next_reference: AtomicU64::new(1) };
/// let server = Server::builder(gmlc).notifier(notifier).start().await?;
///
/// let client = ngmlc_client::Client::builder(server.api_root()).build()?;
/// let receiver = ngmlc_client::Receiver::builder().start().await?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
/// let mut session = client.deferred(&receiver, request.ldr_type(LdrType::UeAvailable)).await?;
/// assert!(session.next().await.is_some());
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct Notifier {
    context: Arc<WorkerContext>,
    priority: MessagePriority,
    /// Only a clone for one session has this.
    binding_state: Option<Arc<Mutex<BindingState>>>,
    /// Only a clone for one notification has this.
    repetition: Option<Repetition>,
    cancels_on_drop: bool,
}

/// The outcome of one notification. The notification is sent whether or not you await this, except with
/// [`Notifier::cancel_on_drop`]. A failure is also logged and counted.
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
    pub(super) fn new(context: WorkerContext) -> Self {
        Self {
            context: Arc::new(context),
            priority: MessagePriority::default(),
            binding_state: None,
            repetition: None,
            cancels_on_drop: false,
        }
    }

    /// A clone whose notifications have this message priority.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        Self { priority, ..self.clone() }
    }

    /// A clone whose notifications are given up when their [`Delivery`] is dropped. Use it for a report that must not be
    /// sent, or sent again, once its session has been cancelled. An attempt that is under way may still arrive.
    #[must_use]
    pub fn cancel_on_drop(&self) -> Self {
        Self { cancels_on_drop: true, ..self.clone() }
    }

    /// A clone for the notifications of the session or the subscription that this request opens. It echoes the caller's
    /// [`Binding`], adopts any new binding from a response, and keeps to the instance that has taken the
    /// receiver's place.
    #[must_use]
    pub fn for_session(&self, request: &ngmlc_sbi::Context) -> Self {
        self.with_state(BindingState::of_request(request.headers()))
    }

    /// As [`for_session`](Self::for_session), from a [`binding`](Self::binding) that you have stored.
    #[must_use]
    pub fn with_binding(&self, binding: Option<Binding>) -> Self {
        self.with_state(BindingState::new(binding))
    }

    fn with_state(&self, state: BindingState) -> Self {
        Self { binding_state: Some(Arc::new(Mutex::new(state))), ..self.clone() }
    }

    /// A clone for one attempt of a notification that the outbox retries by itself. It must send nothing else.
    /// `is_at_least_once` replaces the builder's setting.
    #[doc(hidden)]
    #[must_use]
    pub fn with_idempotency_key(&self, key: u128, is_at_least_once: bool) -> Self {
        Self { repetition: Some(Repetition { key: key.to_be_bytes(), is_at_least_once }), ..self.clone() }
    }

    /// The receiver's current binding. Only a clone from [`for_session`](Self::for_session) or
    /// [`with_binding`](Self::with_binding) has one.
    pub fn binding(&self) -> Option<Binding> {
        self.binding_state.as_ref()?.lock().binding().cloned()
    }

    /// Makes notifications carry a server's load and overload headers. Only the first server counts.
    pub(crate) fn set_load_reporter(&self, load_reporter: Arc<LoadReporter>) {
        self.context.load_reporter.get_or_init(|| load_reporter);
    }

    /// Makes this notifier and its server one NF instance. The one whose id is random takes the other's identity.
    pub(crate) fn share_identity(&self, server: &mut Identity) {
        let sender = &self.context.sender;
        let ours = &sender.config().identity;
        if ours.is_random {
            sender.adopt_identity(server);
        } else if server.is_random {
            server.adopt(ours);
        } else if !ours.instance_id.as_str().eq_ignore_ascii_case(server.instance_id.as_str()) {
            tracing::warn!("the server and its notifier have different instance ids, so peers see two NFs");
        }
    }

    /// Records the overload headers of a request against the receiver that its callback URI names.
    pub(crate) fn record_request(&self, uri: &Uri, request: &ngmlc_sbi::Context) {
        let Ok(url) = callback_url(uri.as_str()) else { return };
        let ids = Binding::of_consumer(request.headers()).as_ref().map(NfIds::of).unwrap_or_default();
        // Where tokens tell who the caller is, it cannot report an overload for another NF instance.
        let may_speak_for_binding = request
            .claims()
            .is_none_or(|claims| ids.instance.as_ref().is_some_and(|id| id.eq_ignore_ascii_case(claims.subject())));
        self.context.sender.record_request(
            &Target::callback(url).with_ids(ids),
            request.headers(),
            may_speak_for_binding,
        );
    }

    /// Checks that a URI is well formed and allowed, so that a request with a bad one can be rejected at once. Each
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

    /// Adds a notification to its lane, and spawns the lane's worker if it has none. A notification that is invalid, or
    /// for which there is no room, gets its outcome at once.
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
            repetition: self.repetition.unwrap_or_else(|| Repetition {
                key: new_idempotency_key().to_be_bytes(),
                is_at_least_once: self.context.is_at_least_once,
            }),
            outcome: Some(outcome),
            cancels_on_drop: self.cancels_on_drop,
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
                opened.map(|new_lane| {
                    if let Some(lane) = new_lane {
                        runtime.spawn(pin_in_place(|| self.context.clone().run_lane(lane)));
                    }
                })
            }
            Err(error) => Err((queued, error)),
        };
        if let Err((queued, error)) = pushed {
            self.context.fail_unqueued(uri, queued, error);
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

    /// Stops accepting notifications, keeps sending for at most `grace`, and returns those that were not delivered.
    pub async fn shutdown(&self, grace: Duration) -> Vec<Undelivered> {
        self.start_collecting_undelivered();
        self.context.lanes.lock().closed = true;
        let emptied = async || {
            loop {
                // Created before the check, so that a wake-up between the two is not lost.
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

impl fmt::Debug for Notifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Notifier").field("pending", &self.pending()).finish_non_exhaustive()
    }
}
