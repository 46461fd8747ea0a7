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
//! | `memory` | The table of a GMLC without a store |

mod entries;
mod memory;

use std::time::SystemTime;

use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::Uri;
use ngmlc_server::{Cause, Notification, Notifier, Problem};
use ngmlc_store::{ErrorKind, Outbox, Record, Records};
use parking_lot::Mutex;

pub use entries::{EmergencyCall, Ending, Entry, Phase, Session, Subscription};
use memory::Table;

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

    fn from_memory((value, version): (Vec<u8>, u64)) -> Result<Self, Problem> {
        Ok(Self { entry: Entry::decode(&value)?, version: Version::Memory(version) })
    }
}

/// A notification for a caller.
pub struct Letter {
    pub uri: Uri,
    pub notification: Notification,
    pub priority: MessagePriority,
}

/// Why a notification is not safe.
pub enum Unsent {
    /// The receiver no longer knows the session or the subscription.
    Gone,
    Failed(Problem),
}

impl From<Problem> for Unsent {
    fn from(problem: Problem) -> Self {
        Self::Failed(problem)
    }
}

pub enum State {
    Memory(Mutex<Table>, Notifier),
    Stored(Records, Outbox),
}

/// Turns a conflict with another writer into `false`.
fn is_written(outcome: Result<(), ngmlc_store::Error>) -> Result<bool, Problem> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Lost => Ok(false),
        outcome => Ok(outcome.map(|()| true)?),
    }
}

impl State {
    pub async fn count(&self) -> Result<u64, Problem> {
        match self {
            Self::Memory(table, _) => Ok(table.lock().len() as u64),
            Self::Stored(records, _) => Ok(records.count().await?),
        }
    }

    pub async fn insert(&self, entry: &Entry, labels: &[String]) -> Result<(), Problem> {
        let value = entry.encode()?;
        match self {
            Self::Memory(table, _) => table.lock().insert(entry.key(), labels, value, entry.due()),
            Self::Stored(records, _) => {
                let labels: Vec<_> = labels.iter().map(String::as_str).collect();
                records.insert(entry.key(), &labels, value, entry.due()).await?;
            }
        }
        Ok(())
    }

    pub async fn get(&self, key: &str) -> Result<Option<Row>, Problem> {
        match self {
            Self::Memory(table, _) => Some(table.lock().get(key)).flatten().map(Row::from_memory).transpose(),
            Self::Stored(records, _) => records.get(key).await?.map(Row::from_record).transpose(),
        }
    }

    pub async fn find(&self, label: &str) -> Result<Vec<Row>, Problem> {
        match self {
            Self::Memory(table, _) => {
                let found = table.lock().find(label);
                found.into_iter().map(Row::from_memory).collect()
            }
            Self::Stored(records, _) => records.find(label).await?.into_iter().map(Row::from_record).collect(),
        }
    }

    /// The entries that are due by `time`. The store goes by its own clock. One that we cannot read is left to its writer.
    pub async fn due(&self, time: SystemTime, limit: u32) -> Result<Vec<Row>, Problem> {
        Ok(match self {
            Self::Memory(table, _) => {
                let due = table.lock().due(time, limit as usize);
                due.into_iter().flat_map(Row::from_memory).collect()
            }
            Self::Stored(records, _) => records.due(limit).await?.into_iter().flat_map(Row::from_record).collect(),
        })
    }

    /// Writes the row's entry. Returns false if another has written it first.
    pub async fn update(&self, row: &mut Row) -> Result<bool, Problem> {
        let (value, due) = (row.entry.encode()?, row.entry.due());
        match (self, &mut row.version) {
            (Self::Memory(table, _), Version::Memory(version)) => {
                Ok(table.lock().update(row.entry.key(), version, value, due))
            }
            (Self::Stored(records, _), Version::Stored(record)) => {
                (record.value, record.due) = (value, due);
                is_written(records.update(record).await)
            }
            _ => Ok(false),
        }
    }

    /// Changes a session, as often as it takes to be first. `None` if it is gone.
    pub async fn change_session<T>(&self, key: &str, change: impl Fn(&mut Session) -> T) -> Result<Option<T>, Problem> {
        while let Some(mut row) = self.get(key).await? {
            let Entry::Session(session) = &mut row.entry else { break };
            let result = change(session);
            if self.update(&mut row).await? {
                return Ok(Some(result));
            }
        }
        Ok(None)
    }

    /// Makes a notification safe, and changes the session that it is for. With a store, the two are one commit, and the
    /// result is false if another has written the row first. In memory, only the receiver's own 204 makes it safe.
    pub async fn send_for_session(
        &self,
        row: Row,
        letter: Letter,
        change: impl Fn(&mut Session),
    ) -> Result<bool, Unsent> {
        match (self, row.entry, row.version) {
            (Self::Stored(records, _), Entry::Session(mut session), Version::Stored(mut record)) => {
                change(&mut session);
                let entry = Entry::Session(session);
                (record.value, record.due) = (entry.encode()?, entry.due());
                Ok(is_written(
                    records.update_and_send(&mut record, &letter.uri, letter.notification, letter.priority, None).await,
                )?)
            }
            (_, entry, _) => {
                self.send(letter).await?;
                self.change_session(entry.key(), change).await?;
                Ok(true)
            }
        }
    }

    /// Makes a notification safe that belongs to no session.
    pub async fn send(&self, letter: Letter) -> Result<(), Unsent> {
        match self {
            Self::Memory(_, notifier) => deliver(notifier, letter).await,
            Self::Stored(_, outbox) => {
                outbox
                    .with_priority(letter.priority)
                    .send(&letter.uri, letter.notification)
                    .await
                    .map_err(Problem::from)?;
                Ok(())
            }
        }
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
            (Self::Memory(table, _), Version::Memory(version)) => Ok(table.lock().delete(row.entry.key(), *version)),
            (Self::Stored(records, _), Version::Stored(record)) => is_written(records.delete(record).await),
            _ => Ok(false),
        }
    }
}

/// Sends a notification, and waits for the receiver's response.
pub async fn deliver(notifier: &Notifier, letter: Letter) -> Result<(), Unsent> {
    let notifier = notifier.with_priority(letter.priority);
    let delivery = match letter.notification {
        Notification::Event(report) => notifier.event_notify(&letter.uri, *report),
        Notification::LocationUpdate(update) => notifier.location_update_notify(&letter.uri, *update),
        _ => return Err(Problem::new(Cause::SystemFailure).into()),
    };
    delivery.await.map_err(|error| match error.is_gone() {
        true => Unsent::Gone,
        // A 503 asks the sender to try again.
        false => Problem::new(Cause::NfCongestion)
            .log(format_args!("a notification was not delivered: {:?}", error.kind()))
            .into(),
    })
}
