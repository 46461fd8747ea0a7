//! The activity log that the map shows: the latest requests and notifications, and the open sessions.
//!
//! Each write of an entry, and each new session, increments a revision number. The page polls with the last revision
//! that it has seen, and gets the entries that were written since. An entry is written again when its outcome is known.
//!
//! Writing takes a short lock, and never waits for a page to read. The oldest entries are dropped.

mod entry;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use ngmlc_api::Message;
use ngmlc_api::types::*;
use ngmlc_server::Problem;
use parking_lot::Mutex;

use entry::{Direction, EntrySink, PendingEntry};
pub(crate) use entry::{Entry, truncate};

/// How many requests are kept, how many notifications, and how many sessions a poll returns.
const MAX_ENTRIES: usize = 50;

#[derive(Default)]
pub(crate) struct ActivityLog {
    /// False until a map is started. Until then no entries are recorded, but the open sessions are.
    is_enabled: AtomicBool,
    records: Mutex<Records>,
}

#[derive(Default)]
struct Records {
    /// Counts the changes.
    revision: u64,
    requests: VecDeque<Arc<Entry>>,
    notifications: VecDeque<Arc<Entry>>,
    sessions: BTreeMap<u64, Arc<OpenSession>>,
}

pub(crate) struct OpenSession {
    pub input: Arc<InputData>,
    pub reference: LdrReference,
    pub notifications: AtomicU64,
}

/// What has changed since a revision, and the newest sessions.
pub(crate) struct Changes {
    pub revision: u64,
    pub entries: Vec<Arc<Entry>>,
    pub sessions: Vec<(u64, Arc<OpenSession>)>,
    pub session_count: usize,
}

/// The first of the listed identity fields that is set in a message, as text.
macro_rules! subject {
    ($message:expr, $($member:ident),*) => {
        None$(.or($message.$member.as_ref().map(|id| id.as_str())))*
    };
}
pub(crate) use subject;

impl ActivityLog {
    pub fn enable(&self) {
        self.is_enabled.store(true, Relaxed);
    }

    pub fn is_enabled(&self) -> bool {
        self.is_enabled.load(Relaxed)
    }

    fn begin(&self, direction: Direction, title: &str, subject: Option<&str>) -> PendingEntry<'_> {
        PendingEntry { sink: self, entry: self.is_enabled().then(|| Entry::new(direction, title, subject).into()) }
    }

    /// Begins the entry for a request. It appears in the log once it has its outcome.
    pub fn request(&self, operation: &str, subject: Option<&str>, message: &impl Message) -> PendingEntry<'_> {
        self.begin(Direction::Request, operation, subject).with_message(message)
    }

    /// As [`request`](Self::request), for a message that has not been decoded yet.
    pub fn raw_request(&self, operation: &str, subject: Option<&str>, json: &[u8]) -> PendingEntry<'_> {
        self.begin(Direction::Request, operation, subject).with_raw_message(json)
    }

    /// Records a notification that has no location as under way.
    pub fn notification(&self, title: &str, subject: Option<&str>, message: &impl Message) -> PendingEntry<'_> {
        self.begin(Direction::Notification, title, subject).with_message(message).publish()
    }

    /// Records a request that the server rejected before it reached the simulator.
    pub fn record_rejection(&self, operation: Option<&str>, problem: &Problem) {
        self.begin(Direction::Request, operation.unwrap_or("unknown path"), None).finish_with_problem(problem);
    }

    /// Records a location update notification as under way.
    pub fn update(&self, update: &LocUpdateNotification) -> PendingEntry<'_> {
        let pending = self.begin(Direction::Notification, "LOCATION_UPDATE", subject!(update, supi, gpsi));
        pending.with_message(update).with_shapes([(Some(&update.location_estimate), None)]).publish()
    }

    /// Lists a session as open, until the guard is dropped.
    pub fn add_session(self: &Arc<Self>, input: Arc<InputData>, reference: LdrReference) -> SessionGuard {
        let session = Arc::new(OpenSession { input, reference, notifications: 0.into() });
        let mut records = self.records.lock();
        records.revision += 1;
        let id = records.revision;
        records.sessions.insert(id, session.clone());
        SessionGuard { activity: self.clone(), id, session }
    }

    pub fn session(&self, id: u64) -> Option<Arc<OpenSession>> {
        self.records.lock().sessions.get(&id).cloned()
    }

    pub fn since(&self, revision: u64) -> Changes {
        let records = self.records.lock();
        let entries = records.requests.iter().chain(&records.notifications);
        Changes {
            revision: records.revision,
            entries: entries.filter(|entry| entry.revision > revision).cloned().collect(),
            sessions: records
                .sessions
                .iter()
                .rev()
                .take(MAX_ENTRIES)
                .map(|(id, session)| (*id, session.clone()))
                .collect(),
            session_count: records.sessions.len(),
        }
    }
}

impl EntrySink for ActivityLog {
    fn write(&self, mut entry: Entry) -> u64 {
        let records = &mut *self.records.lock();
        records.revision += 1;
        entry.revision = records.revision;
        let list =
            if entry.direction == Direction::Request { &mut records.requests } else { &mut records.notifications };
        if entry.id == 0 {
            entry.id = entry.revision;
        }
        let id = entry.id;
        list.retain(|other| other.id != id);
        if list.len() == MAX_ENTRIES {
            list.pop_front();
        }
        list.push_back(entry.into());
        id
    }
}

/// Keeps a session in the list of open ones until it is dropped.
pub(crate) struct SessionGuard {
    activity: Arc<ActivityLog>,
    id: u64,
    session: Arc<OpenSession>,
}

impl SessionGuard {
    /// Counts a notification of this session, and records it as under way.
    pub fn notification(&self, reports: &EventNotifyDataExt) -> PendingEntry<'_> {
        self.notification_as(reports.event_notify_data_type.as_str(), reports, reports)
    }

    /// The same, for reports that are sent as another API's `message`.
    pub fn notification_as(
        &self,
        title: &str,
        message: &impl Message,
        reports: &EventNotifyDataExt,
    ) -> PendingEntry<'_> {
        self.session.notifications.fetch_add(1, Relaxed);
        let subject = subject!(self.session.input, ext_group_id, int_group_id).or(subject!(reports, supi));
        let shapes = reports.iter().map(|it| (it.location_estimate.as_ref(), it.local_location_estimate.as_deref()));
        let pending = self.activity.begin(Direction::Notification, title, subject);
        pending.with_message(message).with_shapes(shapes).publish()
    }
}

impl Drop for SessionGuard {
    fn drop(&mut self) {
        self.activity.records.lock().sessions.remove(&self.id);
    }
}
