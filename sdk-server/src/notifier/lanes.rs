//! The notifier's queues. They keep each session's notifications in order, and bound what a slow or dead receiver can
//! hold. There is no I/O here.
//!
//! # Model
//!
//! A *lane* is the queue of one session: a callback URI and an `ldrReference`, or just the URI for location updates.
//! Each lane has one worker task. A *receiver* is the origin of a URI, and may have many lanes.
//!
//! ```text
//!                        in `Lanes::waiting`     in the worker's `Lane`
//! push ─▶ admit ─┬─▶ lane A: [ 4th 3rd 2nd ] ─▶ current: 1st ─┬─▶ the receiver's permits ─▶ Sender
//!                └─▶ lane B: [             ] ─▶ current: 1st ─┘
//! ```
//!
//! [`Lanes::push`] checks four [`Bounds`]: per session, per receiver, in all, and in bytes. The worker calls
//! [`Lanes::finish`] after each outcome, and gets the next notification.
//!
//! # Invariants
//!
//! - A key is in `waiting` exactly while its lane has a worker. So a session has at most one notification in flight,
//!   and an idle session takes no memory.
//! - A notification counts against the bounds from `push` until `finish`, which includes the time that it is being
//!   sent.
//! - A receiver is in `receivers` exactly while it has a pending notification.
//! - Every queued notification has a reservation, and that of a lane's current notification also covers the lane's
//!   overhead.
//! - All of this is behind one mutex, which is never held across an `.await`.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify, Operation};
use ngmlc_api::types::{LdrReference, Uri};
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{Budget, Reservation, Target, local_error};
use ngmlc_sbi::{Error, ErrorKind};
use parking_lot::Mutex;
use tokio::sync::{Semaphore, oneshot};
use url::{Position, Url};

use super::binding_state::BindingState;
use super::notification::{Notification, Undelivered};

/// The number of streams that HTTP/2 recommends every peer to allow. Further notifications wait for a permit, where
/// their deadline has not started and it is certain that they were not sent.
const MAX_IN_FLIGHT_PER_RECEIVER: usize = 100;
/// The bytes that a notification takes beside its message: its slot in the queue, and the channel for its outcome.
const NOTIFICATION_OVERHEAD: usize = 256;

/// Identifies a session. Location updates have no reference.
pub(super) type LaneKey = (Uri, Option<LdrReference>);

/// The bytes that a lane takes: its worker's task, and three copies of its URI. They are charged to the lane's current
/// notification.
fn lane_overhead(key: &LaneKey) -> usize {
    (6 << 10) + 3 * key.0.as_str().len()
}

/// How many notifications may be pending per session, per receiver and in all, and how many bytes they may hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub session: usize,
    pub receiver: usize,
    pub total: usize,
    pub bytes: usize,
}

/// How a notification is repeated.
#[derive(Clone, Copy)]
pub(super) struct Repetition {
    /// The idempotency key of all its attempts. As a `u128` its alignment would make each queued notification larger.
    pub key: [u8; 16],
    /// Whether it is sent again even if it may have arrived.
    pub is_at_least_once: bool,
}

pub(super) struct QueuedNotification {
    pub notification: Notification,
    pub priority: MessagePriority,
    pub binding_state: Option<Arc<Mutex<BindingState>>>,
    pub repetition: Repetition,
    /// Completes the caller's `Delivery`.
    /// While the notification is sent, its worker holds this.
    pub outcome: Option<oneshot::Sender<Result<(), Error>>>,
    pub cancels_on_drop: bool,
    /// Its part of the byte budget, while it is queued.
    pub reservation: Option<Reservation>,
    /// Set if the receiver has responded to an earlier notification that this session or subscription is gone. This one
    /// then fails with the same error, without being sent.
    pub gone_error: Option<Error>,
}

impl QueuedNotification {
    pub fn operation(&self) -> &'static str {
        match self.notification {
            Notification::Event(_) => EventNotify::INFO.name,
            Notification::LocationUpdate(_) => LocationUpdateNotify::INFO.name,
        }
    }

    /// The notification's type, as `3gpp-Sbi-Callback` and NF profiles name it.
    #[cfg(feature = "nrf")]
    pub fn callback_type(&self) -> Option<&'static str> {
        match self.notification {
            Notification::Event(_) => EventNotify::INFO.callback,
            Notification::LocationUpdate(_) => LocationUpdateNotify::INFO.callback,
        }
    }

    /// Gives the caller the outcome.
    pub fn complete(self, result: Result<(), Error>, logs_failure: bool) {
        if logs_failure
            && !self.is_cancelled()
            && let Err(error) = &result
        {
            tracing::warn!(operation = self.operation(), %error, "a notification was not delivered");
        }
        // The caller may have dropped its `Delivery`.
        let _ = self.outcome.map(|it| it.send(result));
    }

    fn is_cancelled(&self) -> bool {
        self.cancels_on_drop && self.outcome.as_ref().is_some_and(oneshot::Sender::is_closed)
    }
}

/// Limits the notifications in flight to one receiver. Urgent ones have permits of their own, so that they never wait
/// behind ordinary ones.
pub(super) struct ReceiverPermits {
    ordinary: Semaphore,
    urgent: Semaphore,
}

impl ReceiverPermits {
    pub fn for_priority(&self, priority: MessagePriority) -> &Semaphore {
        if priority.is_urgent() { &self.urgent } else { &self.ordinary }
    }
}

/// The pending notifications of one origin, over all its lanes.
struct ReceiverUsage {
    notifications: usize,
    bytes: usize,
    permits: Arc<ReceiverPermits>,
}

/// The part of a lane that its worker owns, and uses without the lock.
pub(super) struct Lane {
    pub key: LaneKey,
    pub callback: Arc<Target>,
    pub permits: Arc<ReceiverPermits>,
    /// The notification that is being sent.
    pub current: QueuedNotification,
}

pub(super) struct Lanes {
    bounds: Bounds,
    /// For each lane, the notifications behind the current one.
    waiting: HashMap<LaneKey, VecDeque<QueuedNotification>>,
    /// By origin.
    receivers: HashMap<String, ReceiverUsage>,
    total: usize,
    memory: Budget,
    /// Set by a shutdown. Nothing is admitted after that.
    pub closed: bool,
    /// Collects the failures during a shutdown. `None` at other times.
    pub undelivered: Option<Vec<Undelivered>>,
}

impl Lanes {
    pub fn new(bounds: Bounds) -> Self {
        Self {
            bounds,
            waiting: HashMap::new(),
            receivers: HashMap::new(),
            total: 0,
            memory: Budget::new(bounds.bytes.max(1)),
            closed: false,
            undelivered: None,
        }
    }

    pub fn total(&self) -> usize {
        self.total
    }

    /// Checks the bounds, and reserves the memory of a notification. The error names the bound that was reached.
    fn admit(
        &self,
        key: &LaneKey,
        origin: &str,
        priority: MessagePriority,
        memory: usize,
    ) -> Result<Reservation, Error> {
        let full = |why| local_error(ErrorKind::QueueFull, why, false);
        // Urgent notifications may exceed the bounds that sessions share by a quarter.
        let with_headroom =
            |bound: usize| if priority.is_urgent() { bound.saturating_add(bound.div_ceil(4)) } else { bound };
        let in_session = self.waiting.get(key).map_or(0, |waiting| waiting.len() + 1);
        let receiver = self.receivers.get(origin);
        if self.closed {
            return Err(local_error(ErrorKind::Shutdown, "the notifier has shut down", false));
        } else if in_session >= self.bounds.session {
            return Err(full("the session's queue is full"));
        } else if receiver.map_or(0, |it| it.notifications) >= with_headroom(self.bounds.receiver) {
            return Err(full("the receiver's queue is full"));
        } else if self.total >= with_headroom(self.bounds.total) {
            return Err(full("the notifier's queue is full"));
        }
        let lane = if in_session == 0 { lane_overhead(key) } else { 0 };
        let reservation = self.memory.reserve_fairly(
            memory + NOTIFICATION_OVERHEAD + lane,
            receiver.map_or(0, |it| it.bytes),
            priority,
        );
        reservation.ok_or_else(|| full("the receiver's notifications hold all the memory that they may"))
    }

    /// Queues a notification whose message holds `memory` bytes. If this creates a lane, the lane is returned, and the
    /// caller must start its worker.
    pub fn push(
        &mut self,
        key: LaneKey,
        url: Url,
        mut queued: QueuedNotification,
        memory: usize,
    ) -> Result<Option<Lane>, (QueuedNotification, Error)> {
        let origin = &url[..Position::BeforePath];
        let reservation = match self.admit(&key, origin, queued.priority, memory) {
            Ok(reservation) => reservation,
            Err(error) => return Err((queued, error)),
        };
        let receiver = self.receivers.entry(origin.to_owned()).or_insert_with(|| ReceiverUsage {
            notifications: 0,
            bytes: 0,
            permits: Arc::new(ReceiverPermits {
                ordinary: Semaphore::new(MAX_IN_FLIGHT_PER_RECEIVER),
                urgent: Semaphore::new(MAX_IN_FLIGHT_PER_RECEIVER),
            }),
        });
        receiver.notifications += 1;
        receiver.bytes += reservation.amount();
        self.total += 1;
        queued.reservation = Some(reservation);
        Ok(match self.waiting.entry(key) {
            Entry::Occupied(mut waiting) => {
                waiting.get_mut().push_back(queued);
                None
            }
            Entry::Vacant(free) => {
                let key = free.key().clone();
                free.insert(VecDeque::new());
                Some(Lane {
                    key,
                    permits: receiver.permits.clone(),
                    callback: Arc::new(Target::callback(url)),
                    current: queued,
                })
            }
        })
    }

    /// Marks what waits in a lane so that it is not sent, after the receiver has responded that the current
    /// notification's session or subscription is gone.
    pub fn mark_waiting_as_gone(&mut self, lane: &Lane, gone_error: &Error) {
        let Some(waiting) = self.waiting.get_mut(&lane.key) else { return };
        for queued in waiting {
            // One URI may serve the subscriptions for several UEs, and only that of this UE is gone.
            let is_same_subject = match (&queued.notification, &lane.current.notification) {
                (Notification::LocationUpdate(a), Notification::LocationUpdate(b)) => {
                    a.supi == b.supi && a.gpsi == b.gpsi
                }
                _ => true,
            };
            if is_same_subject {
                queued.gone_error = Some(gone_error.clone());
            }
        }
    }

    /// Releases what the lane's current notification held, and returns the next one. If there is none, the lane is
    /// removed and its worker must end.
    pub fn finish(&mut self, lane: &mut Lane) -> Option<QueuedNotification> {
        self.total -= 1;
        // Usually nothing waits. Removing the queue first, and putting it back if need be, then takes one lookup.
        let (key, mut waiting) =
            self.waiting.remove_entry(&lane.key).expect("a lane has a queue while it has a worker");
        let mut next = waiting.pop_front();
        let mut done = lane.current.reservation.take();
        if let (Some(done), Some(QueuedNotification { reservation: Some(next), .. })) = (&mut done, &mut next) {
            done.transfer(lane_overhead(&key), next);
            self.waiting.insert(key, waiting);
        }
        let origin = &lane.callback.url[..Position::BeforePath];
        match self.receivers.get_mut(origin) {
            Some(receiver) if receiver.notifications > 1 => {
                receiver.notifications -= 1;
                receiver.bytes -= done.map_or(0, |reservation| reservation.amount());
            }
            _ => {
                self.receivers.remove(origin);
            }
        }
        next
    }

    /// During a shutdown, keeps a failed notification to hand it back.
    pub fn record_failure(&mut self, uri: &Uri, queued: &QueuedNotification, result: &Result<(), Error>) {
        if let (Some(undelivered), Err(error)) = (&mut self.undelivered, result)
            && !queued.is_cancelled()
        {
            undelivered.push(Undelivered {
                uri: uri.clone(),
                notification: queued.notification.clone(),
                error: error.clone(),
            });
        }
    }
}
