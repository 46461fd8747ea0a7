//! The receiver that turns notifications into streams. It maps each callback id to the state of one open stream.

use std::collections::HashMap;
use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::types::{EventNotifyDataExt, LocUpdateNotification, NfType};
use ngmlc_sbi::plumbing::{ApiRoot, Budget, PipelineConfig, local_error};
use ngmlc_sbi::{Context, Error, ErrorKind, Problem, SetupError};
use parking_lot::Mutex;
use tokio::time::Instant;

use super::buffer::BufferLimits;
use super::callback::{CallbackId, CallbackKind, CallbackUri};
use super::stream_state::{StreamState, SubscriptionState};
use crate::session::client::SessionClient;
use crate::session::rules::SessionMachine;
use crate::{HandlerReceiver, NotificationHandler};

/// Listens for a GMLC's notifications, and passes each to its [`Session`](crate::Session) or
/// [`Subscription`](crate::Subscription). One receiver serves any number of them, and their pages show it in use.
///
/// Clones are cheap. It runs until [`shutdown`](Self::shutdown), or until it and all its streams have been dropped.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::Receiver;
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// // In a core, bind an address that the GMLC can reach, and set `advertise` and `tls`.
/// let receiver = Receiver::builder().bind(([127, 0, 0, 1], 0)).buffer(1024).start().await?;
/// println!("listening on {}", receiver.local_addr());
///
/// // Pass `&receiver` to `Client::deferred` or `Client::subscribe`. At the end:
/// receiver.shutdown(Duration::from_secs(5)).await;
/// # Ok(())
/// # }
/// ```
#[doc(alias = "listener")]
#[derive(Clone)]
pub struct Receiver(Arc<ReceiverInner>);

struct ReceiverInner {
    streams: Arc<Streams>,
    running: Mutex<Option<HandlerReceiver>>,
    root: ApiRoot,
    address: SocketAddr,
    #[cfg(feature = "progenitor")]
    instance_id: ngmlc_api::types::NfInstanceId,
}

/// The handler behind a [`Receiver`].
struct Streams {
    /// `None` after a shutdown.
    open: Mutex<Option<HashMap<CallbackId, StreamEntry>>>,
    limits: BufferLimits,
}

/// Where the notifications for one callback id go.
#[derive(Clone)]
pub(crate) enum StreamEntry {
    /// The client that opened the session is there to record the load and binding headers of its notifications.
    Session(StreamState<SessionMachine>, SessionClient),
    Subscription(StreamState<SubscriptionState>),
}

/// Keeps a stream registered, and its receiver running. Once this is dropped, the stream's callback id is unknown.
pub(crate) struct StreamRegistration {
    receiver: Receiver,
    id: CallbackId,
}

impl Drop for StreamRegistration {
    fn drop(&mut self) {
        if let Some(open) = self.receiver.0.streams.open.lock().as_mut() {
            open.remove(&self.id);
        }
    }
}

impl Streams {
    fn get(&self, id: CallbackId) -> Option<StreamEntry> {
        self.open.lock().as_ref()?.get(&id).cloned()
    }
}

impl NotificationHandler for Streams {
    fn may_know(&self, id: CallbackId) -> bool {
        self.get(id).is_some()
    }

    async fn event_notify(&self, cx: &Context, id: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
        let Some(StreamEntry::Session(machine, client)) = self.get(id) else {
            return Err(Cause::LocationSessionUnknown.into());
        };
        if let Some(gmlc) = machine.get(|machine| machine.serving_gmlc.clone())
            && let Some(rebound) = client.record_notification(&gmlc, cx.headers())
        {
            machine.change(|machine| machine.serving_gmlc = Some(rebound));
        }
        machine.change(|machine| machine.accept_reports(reports, cx.priority(), &self.limits, Instant::now()))
    }

    async fn location_update_notify(
        &self,
        cx: &Context,
        id: CallbackId,
        update: LocUpdateNotification,
    ) -> Result<(), Problem> {
        let Some(StreamEntry::Subscription(updates)) = self.get(id) else {
            return Err(Cause::SubscriptionNotFound.into());
        };
        updates.change(|SubscriptionState { buffer, closed }| {
            if *closed {
                return Err(Cause::SubscriptionNotFound.into());
            }
            let reservation = buffer.reserve(&update, 1, cx.priority(), &self.limits)?;
            buffer.push(update, &reservation);
            Ok(())
        })
    }

    fn refused(&self, id: CallbackId, problem: &Problem) {
        if let Some(StreamEntry::Session(machine, _)) = self.get(id) {
            machine.change(|machine| machine.record_rejection(problem));
        }
    }
}

impl Receiver {
    /// Returns a builder. By default the receiver listens on a free port of `127.0.0.1`, which only a local GMLC can
    /// reach.
    pub fn builder() -> ReceiverBuilder {
        ReceiverBuilder {
            pipeline: PipelineConfig::new("NEF"),
            advertised: None,
            buffer: 256,
            buffer_bytes: 256 << 20,
            max_idempotency_keys: 65_536,
        }
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.0.address
    }

    /// Stops listening, and gives open requests at most `grace` to finish. Each stream then yields what it has
    /// buffered, and ends. This cancels no session, but you can still cancel them afterwards.
    pub async fn shutdown(&self, grace: Duration) {
        let running = self.0.running.lock().take();
        if let Some(running) = running {
            running.shutdown(grace).await;
        }
        let open = self.0.streams.open.lock().take();
        for stream in open.into_iter().flat_map(HashMap::into_values) {
            match stream {
                StreamEntry::Session(machine, _) => machine.change(SessionMachine::stop),
                StreamEntry::Subscription(updates) => updates.change(|updates| updates.closed = true),
            }
        }
    }

    #[cfg(feature = "progenitor")]
    pub(crate) fn instance_id(&self) -> &ngmlc_api::types::NfInstanceId {
        &self.0.instance_id
    }

    pub(crate) fn callback(&self, kind: CallbackKind) -> CallbackUri {
        CallbackUri::new(&self.0.root, kind)
    }

    /// Routes the notifications for `callback` to `stream`. Call it before the request is sent.
    pub(crate) fn register(&self, callback: &CallbackUri, stream: StreamEntry) -> Result<StreamRegistration, Error> {
        let stopped = || local_error(ErrorKind::Shutdown, "the receiver has been shut down", false);
        self.0.streams.open.lock().as_mut().ok_or_else(stopped)?.insert(callback.id(), stream);
        Ok(StreamRegistration { receiver: self.clone(), id: callback.id() })
    }
}

impl fmt::Debug for Receiver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Receiver").field("local_addr", &self.0.address).finish_non_exhaustive()
    }
}

/// The settings of a [`Receiver`] or a [`HandlerReceiver`].
#[derive(Clone, Debug)]
#[must_use]
pub struct ReceiverBuilder {
    pipeline: PipelineConfig,
    advertised: Option<String>,
    buffer: usize,
    buffer_bytes: usize,
    max_idempotency_keys: usize,
}

impl ReceiverBuilder {
    ngmlc_sbi::pipeline_settings!();

    /// The root of the callback URIs, where that is not the bound address: behind NAT or a load balancer, or under a
    /// name. It may have a path prefix.
    pub fn advertise(self, root: impl Into<String>) -> Self {
        Self { advertised: Some(root.into()), ..self }
    }

    /// Our NF type, for the `Server` header. The default is `NEF`.
    pub fn nf_type(mut self, nf_type: NfType) -> Self {
        self.pipeline.identity.nf_type = nf_type.to_string();
        self
    }

    /// How many unread reports each stream may hold. Beyond that the GMLC gets 429, and should retry. The default is
    /// 256.
    pub fn buffer(self, reports: usize) -> Self {
        Self { buffer: reports, ..self }
    }

    /// How much memory the unread reports of all streams may hold together. Beyond that the GMLC gets 429. The default
    /// is 256 MiB.
    ///
    /// The memory is shared by message priority, as [`Limits::max_in_flight`](crate::Limits::max_in_flight) is. No
    /// stream may hold more than it leaves free for the others.
    pub fn buffer_bytes(self, buffer_bytes: usize) -> Self {
        Self { buffer_bytes, ..self }
    }

    /// How many idempotency keys of accepted notifications are remembered, the latest of all sessions together. A
    /// notification that comes again with such a key is acknowledged, and not delivered again (TS 29.500 clause 5.2.8).
    ///
    /// The default is 65,536, which take about 8 MB. With 0, every repeat is delivered.
    #[doc(alias("deduplicate", "duplicates"))]
    pub fn max_idempotency_keys(self, max_idempotency_keys: usize) -> Self {
        Self { max_idempotency_keys, ..self }
    }

    /// Starts a receiver for streams.
    pub async fn start(self) -> Result<Receiver, SetupError> {
        let limits = BufferLimits { items: self.buffer, memory: Budget::new(self.buffer_bytes.max(1)) };
        let streams = Arc::new(Streams { open: Mutex::new(Some(HashMap::new())), limits });
        #[cfg(feature = "progenitor")]
        let instance_id = self.pipeline.identity.instance_id.clone();
        let running = HandlerReceiver::start(
            self.pipeline,
            self.advertised.as_deref(),
            self.max_idempotency_keys,
            streams.clone(),
        )?;
        let root = running.root.clone();
        let address = running.local_addr();
        Ok(Receiver(Arc::new(ReceiverInner {
            streams,
            running: Mutex::new(Some(running)),
            root,
            address,
            #[cfg(feature = "progenitor")]
            instance_id,
        })))
    }

    /// Starts a receiver that calls a handler.
    pub async fn start_with_handler(self, handler: impl NotificationHandler) -> Result<HandlerReceiver, SetupError> {
        HandlerReceiver::start(self.pipeline, self.advertised.as_deref(), self.max_idempotency_keys, Arc::new(handler))
    }
}
