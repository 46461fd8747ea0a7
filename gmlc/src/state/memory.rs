//! The entries of a GMLC without a store.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use std::time::SystemTime;

use aws_lc_rs::digest::{SHA256, digest};

use super::entries::Entry;

/// The start of a label's SHA-256, since a label holds a caller's URI, which may be long.
type Label = [u8; 16];
/// A copy of an entry, and its version.
type Read = (Entry, u64);

struct Slot {
    entry: Entry,
    version: u64,
    labels: Box<[Label]>,
}

#[derive(Default)]
pub struct Table {
    slots: HashMap<Arc<str>, Slot>,
    by_label: BTreeSet<(Label, Arc<str>)>,
    by_due: BTreeSet<(SystemTime, Arc<str>)>,
    last_version: u64,
}

fn shorten(label: &str) -> Label {
    let digest = digest(&SHA256, label.as_bytes());
    std::array::from_fn(|index| digest.as_ref()[index])
}

impl Table {
    pub fn len(&self) -> usize {
        self.slots.len()
    }

    /// The entry's key must be new.
    pub fn insert(&mut self, entry: Entry, labels: &[String]) {
        let key: Arc<str> = entry.key().into();
        let labels: Box<[_]> = labels.iter().map(|label| shorten(label)).collect();
        self.by_label.extend(labels.iter().map(|label| (*label, key.clone())));
        self.by_due.insert((entry.due(), key.clone()));
        self.last_version += 1;
        self.slots.insert(key, Slot { entry, version: self.last_version, labels });
    }

    pub fn get(&self, key: &str) -> Option<Read> {
        self.slots.get(key).map(|slot| (slot.entry.clone(), slot.version))
    }

    pub fn find(&self, label: &str) -> Vec<Read> {
        let label = shorten(label);
        let keys = self.by_label.range((label, Arc::from(""))..).take_while(|(other, _)| *other == label);
        keys.filter_map(|(_, key)| self.get(key)).collect()
    }

    pub fn due(&self, time: SystemTime, limit: usize) -> Vec<Read> {
        let keys = self.by_due.iter().take_while(|(due, _)| *due <= time).take(limit);
        keys.filter_map(|(_, key)| self.get(key)).collect()
    }

    /// Changes an entry in place, unless it is gone or no longer has `version`. Returns the result and the new version.
    pub fn change<T>(
        &mut self,
        key: &str,
        version: Option<u64>,
        change: impl FnOnce(&mut Entry) -> T,
    ) -> Option<(T, u64)> {
        let slot = self.slots.get_mut(key).filter(|slot| version.is_none_or(|it| it == slot.version))?;
        let was_due = slot.entry.due();
        let result = change(&mut slot.entry);
        self.last_version += 1;
        slot.version = self.last_version;
        let due = slot.entry.due();
        if due != was_due
            && let Some((_, key)) = self.by_due.take(&(was_due, key.into()))
        {
            self.by_due.insert((due, key));
        }
        Some((result, self.last_version))
    }

    pub fn delete(&mut self, key: &str, version: u64) -> bool {
        let is_current = self.slots.get(key).is_some_and(|slot| slot.version == version);
        let Some((key, slot)) = is_current.then(|| self.slots.remove_entry(key)).flatten() else { return false };
        self.by_due.remove(&(slot.entry.due(), key.clone()));
        for label in slot.labels {
            self.by_label.remove(&(label, key.clone()));
        }
        true
    }
}
