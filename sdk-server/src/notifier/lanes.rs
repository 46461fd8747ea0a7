//! The notifier's queues: one lane for each session that has something to send. An idle session takes no memory.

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

/// How many notifications are under way to one receiver: the streams that HTTP/2 recommends every peer to allow. The
/// rest wait here, where their deadline has not begun and it is certain that they were not sent.
const MAX_IN_FLIGHT_PER_RECEIVER: usize = 100;
/// What a notification takes beside its message: its place in the queue, and the channel for its outcome.
const NOTIFICATION_OVERHEAD: usize = 256;

pub(super) type LaneKey = (Uri, Option<LdrReference>);

/// What a session takes while it has something to send: its worker's task, and its URI three times. The job that is
/// being sent is charged for it.
fn lane_overhead(key: &LaneKey) -> usize {
    (6 << 10) + 3 * key.0.as_str().len()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub session: usize,
    pub receiver: usize,
    pub total: usize,
    pub bytes: usize,
}

pub(super) struct QueuedNotification {
    pub notification: Notification,
    pub priority: MessagePriority,
    pub binding_state: Option<Arc<Mutex<BindingState>>>,
    pub outcome: oneshot::Sender<Result<(), Error>>,
    /// Its part of the byte budget, while it is queued.
    pub reservation: Option<Reservation>,
    /// The answer with which the receiver has said, meanwhile, that this job's session or subscription is gone.
    pub gone_error: Option<Error>,
}

impl QueuedNotification {
    pub fn operation(&self) -> &'static str {
        match self.notification {
            Notification::Event(_) => EventNotify::INFO.name,
            Notification::LocationUpdate(_) => LocationUpdateNotify::INFO.name,
        }
    }

    pub fn complete(self, result: Result<(), Error>, logs_failure: bool) {
        if logs_failure && let Err(error) = &result {
            tracing::warn!(operation = self.operation(), %error, "a notification was not delivered");
        }
        let _ = self.outcome.send(result); // Nobody has to listen.
    }
}

/// Urgent notifications have turns of their own, so that they wait behind no others.
pub(super) struct ReceiverPermits {
    ordinary: Semaphore,
    urgent: Semaphore,
}

impl ReceiverPermits {
    pub fn for_priority(&self, priority: MessagePriority) -> &Semaphore {
        if priority.is_urgent() { &self.urgent } else { &self.ordinary }
    }
}

/// What one origin has that has no outcome yet.
struct ReceiverUsage {
    notifications: usize,
    bytes: usize,
    permits: Arc<ReceiverPermits>,
}

/// What a session's worker holds.
pub(super) struct Lane {
    pub key: LaneKey,
    pub callback: Arc<Target>,
    pub permits: Arc<ReceiverPermits>,
    pub current: QueuedNotification,
}

pub(super) struct Lanes {
    bounds: Bounds,
    /// For each session with a worker, what waits behind the notification that is being sent.
    waiting: HashMap<LaneKey, VecDeque<QueuedNotification>>,
    receivers: HashMap<String, ReceiverUsage>,
    total: usize,
    memory: Budget,
    pub closed: bool,
    /// Collects failures during a shutdown.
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

    /// The job's part of the byte budget, or why there is no room for it.
    fn admit(
        &self,
        key: &LaneKey,
        origin: &str,
        priority: MessagePriority,
        memory: usize,
    ) -> Result<Reservation, Error> {
        let full = |why| local_error(ErrorKind::QueueFull, why, false);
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

    /// Queues a job whose notification holds so much memory. Returns a lane if the session has no worker yet.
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

    /// The receiver has said that what the lane's job belongs to is gone, so what waits behind it will not be sent.
    pub fn mark_waiting_as_gone(&mut self, lane: &Lane, gone_error: &Error) {
        let Some(waiting) = self.waiting.get_mut(&lane.key) else { return };
        for queued in waiting {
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

    /// Counts a lane's job as done, and returns its next. With none, the lane is gone.
    pub fn finish(&mut self, lane: &mut Lane) -> Option<QueuedNotification> {
        self.total -= 1;
        // Usually nothing waits, so the queue is taken out first, and put back if need be.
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

    pub fn record_failure(&mut self, uri: &Uri, queued: &QueuedNotification, result: &Result<(), Error>) {
        if let (Some(undelivered), Err(error)) = (&mut self.undelivered, result) {
            undelivered.push(Undelivered {
                uri: uri.clone(),
                notification: queued.notification.clone(),
                error: error.clone(),
            });
        }
    }
}
