//! The notifier's queues: one lane for each session that has something to send. An idle session takes no memory.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify, Operation};
use ngmlc_api::types::{LdrReference, Uri};
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::local_error;
use ngmlc_sbi::{Error, ErrorKind};
use tokio::sync::{Semaphore, oneshot};
use url::{Position, Url};

use super::{Notification, Undelivered};

/// How many notifications are under way to one receiver: the streams that HTTP/2 recommends every peer to allow. The
/// rest wait here, where their deadline has not begun and it is certain that they were not sent.
const TURNS: usize = 100;

pub(super) type Key = (Uri, Option<LdrReference>);

#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub session: usize,
    pub receiver: usize,
    pub total: usize,
}

pub(super) struct Job {
    pub notification: Notification,
    pub priority: MessagePriority,
    pub outcome: oneshot::Sender<Result<(), Error>>,
}

impl Job {
    pub fn operation(&self) -> &'static str {
        match self.notification {
            Notification::Event(_) => EventNotify::INFO.name,
            Notification::LocationUpdate(_) => LocationUpdateNotify::INFO.name,
        }
    }

    pub fn tell(self, result: Result<(), Error>) {
        if let Err(error) = &result {
            tracing::warn!(operation = self.operation(), %error, "a notification was not delivered");
        }
        let _ = self.outcome.send(result); // Nobody has to listen.
    }
}

/// What a session's worker holds.
pub(super) struct Lane {
    pub key: Key,
    pub url: Url,
    pub turns: Arc<Semaphore>,
    pub job: Job,
}

pub(super) struct Lanes {
    bounds: Bounds,
    /// For each session with a worker, what waits behind the notification that is being sent.
    waiting: HashMap<Key, VecDeque<Job>>,
    /// For each origin, its notifications with no outcome yet, and its turns.
    receivers: HashMap<String, (usize, Arc<Semaphore>)>,
    total: usize,
    pub closed: bool,
    /// Collects failures during a shutdown.
    pub report: Option<Vec<Undelivered>>,
}

impl Lanes {
    pub fn new(bounds: Bounds) -> Self {
        Self { bounds, waiting: HashMap::new(), receivers: HashMap::new(), total: 0, closed: false, report: None }
    }

    pub fn total(&self) -> usize {
        self.total
    }

    /// Queues a job. Returns a lane if the session has no worker yet.
    pub fn push(&mut self, key: Key, url: Url, job: Job) -> Result<Option<Lane>, (Job, Error)> {
        let origin = &url[..Position::BeforePath];
        let session = self.waiting.entry(key);
        let in_session = if let Entry::Occupied(waiting) = &session { waiting.get().len() + 1 } else { 0 };
        let refusal = match self.receivers.get(origin).map_or(0, |(count, _)| *count) {
            _ if self.closed => Some((ErrorKind::Shutdown, "the notifier has shut down")),
            _ if in_session >= self.bounds.session => Some((ErrorKind::QueueFull, "the session's queue is full")),
            count if count >= self.bounds.receiver => Some((ErrorKind::QueueFull, "the receiver's queue is full")),
            _ if self.total >= self.bounds.total => Some((ErrorKind::QueueFull, "the notifier's queue is full")),
            _ => None,
        };
        if let Some((kind, why)) = refusal {
            return Err((job, local_error(kind, why, false)));
        }
        let (count, turns) =
            self.receivers.entry(origin.to_owned()).or_insert_with(|| (0, Arc::new(Semaphore::new(TURNS))));
        *count += 1;
        self.total += 1;
        Ok(match session {
            Entry::Occupied(mut waiting) => {
                waiting.get_mut().push_back(job);
                None
            }
            Entry::Vacant(free) => {
                let key = free.key().clone();
                free.insert(VecDeque::new());
                Some(Lane { key, turns: turns.clone(), url, job })
            }
        })
    }

    /// Counts a lane's job as done, and returns its next. With none, the lane is gone.
    pub fn finish(&mut self, lane: &Lane) -> Option<Job> {
        self.total -= 1;
        let origin = &lane.url[..Position::BeforePath];
        match self.receivers.get_mut(origin) {
            Some((count @ 2.., _)) => *count -= 1,
            _ => drop(self.receivers.remove(origin)),
        }
        let next = self.waiting.get_mut(&lane.key)?.pop_front();
        if next.is_none() {
            self.waiting.remove(&lane.key);
        }
        next
    }

    pub fn keep_failure(&mut self, uri: &Uri, job: &Job, result: &Result<(), Error>) {
        if let (Some(report), Err(error)) = (&mut self.report, result) {
            report.push(Undelivered { uri: uri.clone(), notification: job.notification.clone(), error: error.clone() });
        }
    }
}
