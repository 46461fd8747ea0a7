//! Sessions, subscriptions and emergency calls, in memory or in PostgreSQL.
//!
//! # Model
//!
//! Each [`Entry`] has a key, some labels by which it can be found, and a time at which the upkeep is due to look at it. A
//! write succeeds only if nobody has written the entry since it was read. So any task at any replica may act on any entry,
//! and nothing is locked while a call is under way.
//!
//! | Module | Job |
//! |---|---|
//! | `entries` | What is kept, and its format |
//! | `delivery` | A notification for a caller, and sending it without a store |
//! | `memory` | The table of a GMLC without a store |

mod delivery;
mod entries;
mod memory;
#[cfg(test)]
mod tests;

use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::{Cause, Notifier, Problem};
use ngmlc_store::{ErrorKind, Outbox, Record, Records};
use parking_lot::Mutex;
use tokio::sync::Notify;

pub use delivery::{Outgoing, Unsent};
pub use entries::{EmergencyCall, Ending, Entry, Phase, Session, Subscription};
use memory::Table;

/// The limit on a new entry's encoding. With the limit on their number, this bounds what callers can make us keep.
const MAX_ENTRY_BYTES: usize = 64 << 10;

/// How many writes one procedure has under way.
pub const MAX_CONCURRENT_WRITES: usize = 16;

/// An entry as it was read.
pub struct Row {
    pub entry: Entry,
    version: Version,
}

enum Version {
    Memory(u64),
    Stored(Record),
}

impl Row {
    /// Whether the store's outbox has heard from the receiver that it no longer wants these notifications.
    pub fn is_receiver_gone(&self) -> bool {
        matches!(&self.version, Version::Stored(record) if record.is_receiver_gone())
    }

    fn from_record(record: Record) -> Result<Self, Problem> {
        Ok(Self { entry: Entry::decode(&record.value)?, version: Version::Stored(record) })
    }

    fn from_memory((entry, version): (Entry, u64)) -> Self {
        Self { entry, version: Version::Memory(version) }
    }
}

/// Where a method is on the path of each report, the store's future is boxed, so that a GMLC without one makes no room for it.
pub enum State {
    Memory {
        table: Mutex<Table>,
        notifier: Notifier,
        /// Notified when a session ends or its privacy changes, so that its reports that are still under way can be given up.
        restricted: Notify,
    },
    Stored(Records, Outbox),
}

/// Turns a conflict with another writer into `false`.
fn is_written(outcome: Result<(), ngmlc_store::Error>) -> Result<bool, Problem> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Conflict => Ok(false),
        outcome => Ok(outcome.map(|()| true)?),
    }
}

/// What must stay the same for a report that has passed the gate to be sent.
fn clearance(session: &Session) -> (bool, u32) {
    (session.has_ended(), session.privacy_changes)
}

impl State {
    pub fn in_memory(notifier: Notifier) -> Self {
        Self::Memory { table: Mutex::default(), notifier, restricted: Notify::new() }
    }

    pub async fn count(&self) -> Result<u64, Problem> {
        match self {
            Self::Memory { table, .. } => Ok(table.lock().len() as u64),
            Self::Stored(records, _) => Ok(records.count().await?),
        }
    }

    pub async fn insert(&self, entry: Entry, labels: &[String]) -> Result<(), Problem> {
        let value = entry.encode()?;
        if value.len() > MAX_ENTRY_BYTES {
            return Err(Problem::new(Cause::InsufficientResources).detail("the request is too large to keep"));
        }
        match self {
            Self::Memory { table, .. } => table.lock().insert(entry, labels),
            Self::Stored(records, _) => {
                let labels: Vec<_> = labels.iter().map(String::as_str).collect();
                records.insert(entry.key(), &labels, value, entry.due()).await?;
            }
        }
        Ok(())
    }

    pub async fn get(&self, key: &str) -> Result<Option<Row>, Problem> {
        match self {
            Self::Memory { table, .. } => Ok(table.lock().get(key).map(Row::from_memory)),
            Self::Stored(records, _) => Box::pin(records.get(key)).await?.map(Row::from_record).transpose(),
        }
    }

    pub async fn find(&self, label: &str) -> Result<Vec<Row>, Problem> {
        match self {
            Self::Memory { table, .. } => Ok(table.lock().find(label).into_iter().map(Row::from_memory).collect()),
            Self::Stored(records, _) => records.find(label).await?.into_iter().map(Row::from_record).collect(),
        }
    }

    /// The entries that are due by `time`. The store goes by the present time.
    pub async fn due(&self, time: SystemTime, limit: u32) -> Result<Vec<Row>, Problem> {
        Ok(match self {
            Self::Memory { table, .. } => {
                table.lock().due(time, limit as usize).into_iter().map(Row::from_memory).collect()
            }
            Self::Stored(records, _) => {
                let mut rows = Vec::new();
                for mut record in records.due(limit).await? {
                    if let Ok(entry) = Entry::decode(&record.value) {
                        rows.push(Row { entry, version: Version::Stored(record) });
                    } else {
                        // It is left to the later release that has written it, but must not stand before all others.
                        record.due = SystemTime::now() + Duration::from_secs(10);
                        is_written(records.update(&mut record).await)?;
                    }
                }
                rows
            }
        })
    }

    /// Writes the row's entry. Returns false if another has written it first.
    pub async fn update(&self, row: &mut Row) -> Result<bool, Problem> {
        match (self, &mut row.version) {
            (Self::Memory { table, .. }, Version::Memory(version)) => {
                let written = table.lock().change(row.entry.key(), Some(*version), |it| it.clone_from(&row.entry));
                Ok(written.map(|((), next)| *version = next).is_some())
            }
            (Self::Stored(records, _), Version::Stored(record)) => {
                (record.value, record.due) = (row.entry.encode()?, row.entry.due());
                is_written(records.update(record).await)
            }
            _ => Ok(false),
        }
    }

    /// Changes a session, as often as it takes to be first. `None` if it is gone.
    pub async fn change_session<T>(&self, key: &str, change: impl Fn(&mut Session) -> T) -> Result<Option<T>, Problem> {
        if let Self::Memory { table, restricted, .. } = self {
            let change = |session: &mut Session| {
                let (before, result) = (clearance(session), change(session));
                (result, clearance(session) != before)
            };
            let changed = table.lock().change(key, None, |entry| entry.session_mut().map(change));
            let Some((Some((result, is_restricted)), _)) = changed else { return Ok(None) };
            if is_restricted {
                restricted.notify_waiters();
            }
            return Ok(Some(result));
        }
        Box::pin(async {
            while let Some(mut row) = self.get(key).await? {
                let Some(result) = row.entry.session_mut().map(&change) else { break };
                if self.update(&mut row).await? {
                    return Ok(Some(result));
                }
            }
            Ok(None)
        })
        .await
    }

    /// Makes a report safe, and changes its session. In memory, only the receiver's own 204 makes it safe. Returns false if
    /// the session has changed meanwhile, so that the report must be decided again.
    pub async fn send_for_session(
        &self,
        row: Row,
        outgoing: Outgoing,
        change: impl Fn(&mut Session),
    ) -> Result<bool, Unsent> {
        let (Self::Memory { table, notifier, restricted }, Entry::Session(session)) = (self, &row.entry) else {
            return Ok(Box::pin(self.queue_for_session(row, outgoing, change)).await?);
        };
        let (key, cleared) = (session.key.clone(), clearance(session));
        // While we share the session, a change would have to copy it.
        drop(row);
        let notifier = notifier.cancel_on_drop();
        let mut delivery = pin!(outgoing.deliver(&notifier));
        loop {
            let restriction = restricted.notified();
            if !matches!(table.lock().get(key.as_str()), Some((Entry::Session(it), _)) if clearance(&it) == cleared) {
                return Ok(false);
            }
            tokio::select! {
                biased;
                outcome = &mut delivery => break outcome?,
                () = restriction => {}
            }
        }
        self.change_session(key.as_str(), change).await?;
        Ok(true)
    }

    /// Queues a notification, and changes its session. With a store, the two are one commit. Returns false if another has
    /// written the row first.
    pub async fn queue_for_session(
        &self,
        mut row: Row,
        outgoing: Outgoing,
        change: impl Fn(&mut Session),
    ) -> Result<bool, Problem> {
        if let Entry::Session(session) = &mut row.entry {
            change(Arc::make_mut(session));
        }
        if let (Self::Stored(records, _), Version::Stored(record)) = (self, &mut row.version) {
            (record.value, record.due) = (row.entry.encode()?, row.entry.due());
            let records = records.with_priority(outgoing.priority).with_binding(outgoing.binding);
            return is_written(records.update_and_send(record, &outgoing.uri, outgoing.notification).await);
        }
        let is_first = self.update(&mut row).await?;
        if is_first {
            self.queue(outgoing).await?;
        }
        Ok(is_first)
    }

    /// Queues a notification that belongs to no session. With a store, that is a commit.
    pub async fn queue(&self, outgoing: Outgoing) -> Result<(), Problem> {
        match self {
            Self::Memory { notifier, .. } => drop(outgoing.queue(notifier)?),
            Self::Stored(_, outbox) => {
                outbox.with_priority(outgoing.priority).send(&outgoing.uri, outgoing.notification).await?;
            }
        }
        Ok(())
    }

    /// Drops the notifications that the store still has queued for a session.
    pub async fn drop_notifications(&self, row: &Row) -> Result<(), Problem> {
        if let (Self::Stored(records, _), Entry::Session(session), Version::Stored(record)) =
            (self, &row.entry, &row.version)
        {
            records.cancel_notifications(record, &session.uri, &session.reference).await?;
        }
        Ok(())
    }

    /// Returns false if another has written the row first.
    pub async fn delete(&self, row: &Row) -> Result<bool, Problem> {
        match (self, &row.version) {
            (Self::Memory { table, .. }, Version::Memory(version)) => {
                Ok(table.lock().delete(row.entry.key(), *version))
            }
            (Self::Stored(records, _), Version::Stored(record)) => is_written(records.delete(record).await),
            _ => Ok(false),
        }
    }
}
