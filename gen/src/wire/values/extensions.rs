//! Members that the contract does not know.

use std::collections::BTreeMap;
use std::fmt;

use serde::ser::{Error, SerializeMap};
use serde_json::Value;
use serde_json::value::RawValue;

use super::text::write_str;
use crate::wire::decoding::memory::{allocation_size, btree_size};
use crate::wire::{Fault, Reader};

/// Each member's name, and its value as compact JSON text.
type Raw = BTreeMap<Box<str>, Box<str>>;

/// The members of an object that this revision of the API does not define: a later release's, or a vendor's.
///
/// Generated structs have them in the field `extensions`. They are kept as JSON text and written back, so a message
/// that is decoded and passed on loses nothing, not even a digit of a very long number.
///
/// ```
/// use ngmlc_api::Message;
/// use ngmlc_api::types::LocationData;
/// use serde_json::json;
///
/// let mut data = LocationData::from_json(r#"{"vendorSpecific-032473": {"floor": 3}}"#)?;
/// assert_eq!(data.extensions.get("vendorSpecific-032473"), Some(json!({ "floor": 3 })));
///
/// data.extensions.insert("vendorSpecific-032473", json!({ "floor": 4 }));
/// assert_eq!(data.to_json()?, br#"{"vendorSpecific-032473":{"floor":4}}"#);
/// # Ok::<(), ngmlc_api::Invalid>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[doc(alias = "additionalProperties", alias = "unknown_fields")]
pub struct Extensions(
    // One word when empty, as it nearly always is. An empty map is never stored.
    Option<Box<Raw>>,
);

impl Extensions {
    /// No members.
    pub const fn new() -> Self {
        Self(None)
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// A member's value. `None` also for the rare value that [`Value`] cannot hold; [`iter`](Self::iter) has its text.
    pub fn get(&self, name: &str) -> Option<Value> {
        serde_json::from_str(self.0.as_ref()?.get(name)?).ok()
    }

    /// Each member's name and JSON text, in the order of the names.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().flat_map(|members| members.iter()).map(|(name, raw)| (&**name, &**raw))
    }

    /// Adds or replaces a member.
    ///
    /// The name of a member that the type defines is rejected when the message is validated or sent. The exception is a
    /// member that the type has gained since its first release: this value is then validated, and sent instead of the
    /// field. So a program that sends a newer member as an extension keeps working after an upgrade.
    pub fn insert(&mut self, name: &str, value: impl Into<Value>) {
        let mut value = value.into();
        value.sort_all_objects();
        self.insert_raw(name.into(), value.to_string().into());
    }

    /// Removes a member, and returns whether it was there.
    pub fn remove(&mut self, name: &str) -> bool {
        self.take_raw(name).is_some()
    }

    #[inline]
    pub(crate) fn has(&self, name: &str) -> bool {
        self.0.as_ref().is_some_and(|members| members.contains_key(name))
    }

    /// Inserts a member as JSON text. Returns `false` if the name was already there.
    pub(in crate::wire) fn insert_raw(&mut self, name: Box<str>, raw: Box<str>) -> bool {
        self.0.get_or_insert_default().insert(name, raw).is_none()
    }

    pub(crate) fn take_raw(&mut self, name: &str) -> Option<Box<str>> {
        let raw = self.0.as_mut()?.remove(name);
        self.0.take_if(|members| members.is_empty());
        raw
    }

    /// The memory that the map itself takes for this many members.
    fn map_size(members: usize) -> usize {
        if members == 0 {
            0
        } else {
            allocation_size(size_of::<Raw>()) + btree_size(members, size_of::<[Box<str>; 2]>())
        }
    }

    /// The extra memory that the map needs for one more member, apart from that member's name and text.
    pub(in crate::wire) fn growth(&self) -> usize {
        let members = self.0.as_ref().map_or(0, |members| members.len());
        Self::map_size(members + 1) - Self::map_size(members)
    }

    #[inline]
    pub(in crate::wire) fn heap_size(&self) -> usize {
        let Some(members) = &self.0 else { return 0 };
        Self::map_size(members.len())
            + members.iter().map(|(name, raw)| allocation_size(name.len()) + allocation_size(raw.len())).sum::<usize>()
    }

    pub(in crate::wire) fn into_raw(self) -> Raw {
        self.0.map(|members| *members).unwrap_or_default()
    }

    #[inline]
    pub(in crate::wire) fn write(&self, out: &mut Vec<u8>) {
        let Some(members) = &self.0 else { return };
        for (name, raw) in members.iter() {
            write_str(name, out);
            out.push(b':');
            out.extend_from_slice(raw.as_bytes());
            out.push(b',');
        }
    }

    /// Checks that no extension has a name for which `is_taken` is true, or nests deeper than `depth`.
    #[inline]
    pub(in crate::wire) fn check(&self, is_taken: impl Fn(&str) -> bool, depth: usize) -> Result<(), Fault> {
        let Some(members) = &self.0 else { return Ok(()) };
        for (name, raw) in members.iter() {
            if is_taken(name) {
                return Err(Fault::incorrect("is a known member, so it cannot be an extension").in_member(name, false));
            }
            Reader::new(raw.as_bytes(), depth).raw()?;
        }
        Ok(())
    }

    pub(in crate::wire) fn serialize_into<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        for (name, raw) in self.iter() {
            // Any serde format can serialize a `Value`, but only serde_json understands a `RawValue`. So the raw text
            // is used only where a `Value` would change it, such as by rounding a long number.
            let value = serde_json::from_str::<Value>(raw).ok().map(|value| (value.to_string(), value));
            match value {
                Some((text, value)) if text == raw => map.serialize_entry(name, &value)?,
                _ => map.serialize_entry(name, serde_json::from_str::<&RawValue>(raw).map_err(M::Error::custom)?)?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Extensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
