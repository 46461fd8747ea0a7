//! The entries of a GMLC without a store. They are kept encoded, since that takes a fraction of the memory.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use std::time::SystemTime;

use aws_lc_rs::digest::{SHA256, digest};

/// The start of a label's SHA-256.
type Label = [u8; 16];
/// An entry's encoding and its version.
type Read = (Vec<u8>, u64);

struct Slot {
    value: Box<[u8]>,
    version: u64,
    due: SystemTime,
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

    /// The key must be new.
    pub fn insert(&mut self, key: &str, labels: &[String], value: Vec<u8>, due: SystemTime) {
        let key: Arc<str> = key.into();
        let labels: Box<[_]> = labels.iter().map(|label| shorten(label)).collect();
        self.by_label.extend(labels.iter().map(|label| (*label, key.clone())));
        self.by_due.insert((due, key.clone()));
        self.last_version += 1;
        self.slots.insert(key, Slot { value: value.into(), version: self.last_version, due, labels });
    }

    pub fn get(&self, key: &str) -> Option<Read> {
        self.slots.get(key).map(|slot| (slot.value.to_vec(), slot.version))
    }

    pub fn find(&self, label: &str) -> Vec<Read> {
        let label = shorten(label);
        let keys = self.by_label.range((label, Arc::from(""))..).take_while(|(other, _)| *other == label);
        keys.filter_map(|(_, key)| self.get(key)).collect()
    }

    pub fn due(&self, time: SystemTime, limit: usize) -> Vec<Read> {
        self.by_due
            .iter()
            .take_while(|(due, _)| *due <= time)
            .take(limit)
            .filter_map(|(_, key)| self.get(key))
            .collect()
    }

    /// Takes the entry out of `slots` and `by_due`, if it still has this version.
    fn take(&mut self, key: &str, version: u64) -> Option<(Arc<str>, Slot)> {
        self.slots.get(key).filter(|slot| slot.version == version)?;
        let (key, slot) = self.slots.remove_entry(key)?;
        self.by_due.remove(&(slot.due, key.clone()));
        Some((key, slot))
    }

    pub fn update(&mut self, key: &str, version: &mut u64, value: Vec<u8>, due: SystemTime) -> bool {
        let Some((key, slot)) = self.take(key, *version) else { return false };
        self.last_version += 1;
        *version = self.last_version;
        self.by_due.insert((due, key.clone()));
        self.slots.insert(key, Slot { value: value.into(), version: *version, due, ..slot });
        true
    }

    pub fn delete(&mut self, key: &str, version: u64) -> bool {
        let Some((key, slot)) = self.take(key, version) else { return false };
        for label in slot.labels {
            self.by_label.remove(&(label, key.clone()));
        }
        true
    }
}
