//! How each kind of value is read, checked and written.

use std::any::Any;
use std::collections::BTreeMap;
use std::marker::PhantomData;

use serde::{Serialize, Serializer};

use super::text::write_str;
use super::unknown_members::UnknownMemberFinder;
use crate::wire::decoding::memory::{allocation_size, btree_size, json_value_size};
use crate::wire::{Fault, Reader};

/// The wire form of one schema. Named types are their own codec; the markers below describe the unnamed ones.
pub trait Codec {
    /// The Rust type that holds the value.
    type Value;

    /// Whether `null` is one of its values. Otherwise an optional member that is `null` counts as absent.
    const TAKES_NULL: bool = false;

    /// Reads a value and enforces its schema.
    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault>;

    /// Appends the value as JSON.
    fn write(value: &Self::Value, out: &mut Vec<u8>);

    /// Enforces the rules `R`, and those constraints of the schema that the Rust type does not guarantee, such as a
    /// list's length. `depth` is how many more levels of nesting are allowed.
    #[inline]
    fn check<R: Rules>(_value: &Self::Value, _depth: usize) -> Result<(), Fault> {
        Ok(())
    }

    /// The bytes that the value holds on the heap.
    #[inline]
    fn heap_size(_value: &Self::Value) -> usize {
        0
    }

    /// Looks in the value for members that the contract does not know.
    fn find_unknown(_value: &Self::Value, _finder: &mut UnknownMemberFinder) {}

    /// Hands the value to serde.
    fn emit<S: Serializer>(value: &Self::Value, serializer: S) -> Result<S::Ok, S::Error>;
}

/// Whether a message is a request or a response.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Request,
    Response,
}

/// Rules beyond the schema, applied to every object of a message.
pub trait Rules {
    /// The message's direction, if `readOnly` and `writeOnly` are to be enforced.
    const DIRECTION: Option<Direction> = None;

    /// Checks one object, not its children.
    fn apply<T: Any>(object: &T) -> Result<(), Fault>;
}

/// Makes a codec's value `Serialize`.
pub(in crate::wire) struct Emit<'a, C: Codec>(pub &'a C::Value);

impl<C: Codec> Serialize for Emit<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        C::emit(self.0, serializer)
    }
}

/// Ends an array or an object whose entries were each followed by a comma: the bracket replaces the last comma.
#[inline]
pub(in crate::wire) fn close(out: &mut Vec<u8>, bracket: u8) {
    match out.last_mut() {
        Some(last @ b',') => *last = bracket,
        _ => out.push(bracket),
    }
}

impl Codec for bool {
    type Value = bool;

    fn read(reader: &mut Reader<'_>) -> Result<bool, Fault> {
        reader.boolean()
    }

    #[inline]
    fn write(value: &bool, out: &mut Vec<u8>) {
        out.extend_from_slice(if *value { b"true" } else { b"false" });
    }

    fn emit<S: Serializer>(value: &bool, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bool(*value)
    }
}

impl Codec for i64 {
    type Value = i64;

    fn read(reader: &mut Reader<'_>) -> Result<i64, Fault> {
        reader.integer()
    }

    #[inline]
    fn write(value: &i64, out: &mut Vec<u8>) {
        out.extend_from_slice(itoa::Buffer::new().format(*value).as_bytes());
    }

    fn emit<S: Serializer>(value: &i64, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i64(*value)
    }
}

/// The integer with exactly this value, so that `500` is not written back as `500.0`. Negative zero has none.
#[inline]
fn as_integer(value: f64) -> Option<i64> {
    let integer = value as i64;
    ((integer as f64).to_bits() == value.to_bits() && integer.unsigned_abs() < 1 << 53).then_some(integer)
}

fn finite(value: f64) -> Result<f64, Fault> {
    if value.is_finite() { Ok(value) } else { Err(Fault::incorrect("must be a finite number")) }
}

impl Codec for f64 {
    type Value = f64;

    fn read(reader: &mut Reader<'_>) -> Result<f64, Fault> {
        finite(reader.number()?)
    }

    fn write(value: &f64, out: &mut Vec<u8>) {
        match as_integer(*value) {
            Some(integer) => i64::write(&integer, out),
            None => out.extend_from_slice(zmij::Buffer::new().format(*value).as_bytes()),
        }
    }

    fn check<R: Rules>(value: &f64, _: usize) -> Result<(), Fault> {
        finite(*value).map(drop)
    }

    fn emit<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
        match as_integer(*value) {
            Some(integer) => serializer.serialize_i64(integer),
            None if value.is_finite() => serializer.serialize_f64(*value),
            None => Err(serde::ser::Error::custom("a number must be finite")),
        }
    }
}

impl Codec for String {
    type Value = String;

    fn read(reader: &mut Reader<'_>) -> Result<String, Fault> {
        let text = reader.string()?.to_owned();
        reader.charge_for::<Self>(text)
    }

    fn heap_size(value: &String) -> usize {
        allocation_size(value.capacity())
    }

    fn write(value: &String, out: &mut Vec<u8>) {
        write_str(value, out);
    }

    fn emit<S: Serializer>(value: &String, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(value)
    }
}

impl Codec for serde_json::Value {
    type Value = Self;

    const TAKES_NULL: bool = true;

    fn read(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let json = reader.raw()?;
        reader.charge(json_value_size(&json))?;
        serde_json::from_str(&json).map_err(|_| Fault::incorrect("holds a number that is out of range"))
    }

    fn heap_size(value: &Self) -> usize {
        json_value_size(&value.to_string())
    }

    fn write(value: &Self, out: &mut Vec<u8>) {
        out.extend_from_slice(value.to_string().as_bytes());
    }

    fn emit<S: Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
        value.serialize(serializer)
    }
}

/// A boolean that may only be `true`.
pub(crate) struct Flag;

impl Codec for Flag {
    type Value = bool;

    fn read(reader: &mut Reader<'_>) -> Result<bool, Fault> {
        if reader.boolean()? { Ok(true) } else { Err(Fault::incorrect("may only be true")) }
    }

    fn write(value: &bool, out: &mut Vec<u8>) {
        bool::write(value, out);
    }

    fn check<R: Rules>(value: &bool, _: usize) -> Result<(), Fault> {
        if *value { Ok(()) } else { Err(Fault::incorrect("may only be true")) }
    }

    fn emit<S: Serializer>(value: &bool, serializer: S) -> Result<S::Ok, S::Error> {
        bool::emit(value, serializer)
    }
}

/// A large, rare or recursive value, kept on the heap.
pub(crate) struct Boxed<C>(PhantomData<C>);

impl<C: Codec> Codec for Boxed<C> {
    type Value = Box<C::Value>;

    const TAKES_NULL: bool = C::TAKES_NULL;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault> {
        reader.charge(allocation_size(size_of::<C::Value>()))?;
        C::read(reader).map(Box::new)
    }

    fn heap_size(value: &Self::Value) -> usize {
        allocation_size(size_of::<C::Value>()) + C::heap_size(value)
    }

    fn find_unknown(value: &Self::Value, finder: &mut UnknownMemberFinder) {
        C::find_unknown(value, finder);
    }

    fn write(value: &Self::Value, out: &mut Vec<u8>) {
        C::write(value, out);
    }

    fn check<R: Rules>(value: &Self::Value, depth: usize) -> Result<(), Fault> {
        C::check::<R>(value, depth)
    }

    fn emit<S: Serializer>(value: &Self::Value, serializer: S) -> Result<S::Ok, S::Error> {
        C::emit(value, serializer)
    }
}

/// The upper bound of a list or map that has none.
pub(crate) const UNBOUNDED: usize = usize::MAX;

#[inline]
fn count_within(count: usize, min: usize, max: usize) -> Result<(), Fault> {
    #[cold]
    fn fault(min: usize, max: usize) -> Fault {
        Fault::incorrect(match (min, max) {
            (1, UNBOUNDED) => "must not be empty".to_owned(),
            (_, UNBOUNDED) => format!("must have at least {min} items"),
            _ => format!("must have {min} to {max} items"),
        })
    }
    if (min..=max).contains(&count) { Ok(()) } else { Err(fault(min, max)) }
}

/// An array of `MIN` to `MAX` items.
pub(crate) struct List<C, const MIN: usize, const MAX: usize>(PhantomData<C>);

impl<C: Codec, const MIN: usize, const MAX: usize> Codec for List<C, MIN, MAX> {
    type Value = Vec<C::Value>;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault> {
        let mut items = Vec::new();
        let mut count = 0;
        reader.array(|reader, index| {
            count = index + 1;
            if count > MAX {
                // Items past the bound are only counted, so they take no memory.
                return reader.temporarily(|reader| C::read(reader).map(drop));
            }
            reader.make_room(&mut items)?;
            C::read(reader).map(|item| items.push(item))
        })?;
        count_within(count, MIN, MAX).map(|()| items)
    }

    fn heap_size(items: &Self::Value) -> usize {
        allocation_size(items.capacity() * size_of::<C::Value>()) + items.iter().map(C::heap_size).sum::<usize>()
    }

    fn find_unknown(items: &Self::Value, finder: &mut UnknownMemberFinder) {
        items.iter().enumerate().for_each(|(index, item)| finder.enter::<C>(index, item));
    }

    fn write(items: &Self::Value, out: &mut Vec<u8>) {
        out.push(b'[');
        let start = out.len();
        for (index, item) in items.iter().enumerate() {
            C::write(item, out);
            out.push(b',');
            if index == 7 {
                // After eight items, reserve space for the rest at their average length, so that one allocation
                // replaces many doublings. The estimate is capped, so that a few long items at the start cannot reserve
                // much more memory than the list itself takes.
                let each = ((out.len() - start) / 8).min(2 * size_of::<C::Value>());
                out.reserve((each + each / 16) * (items.len() - index));
            }
        }
        close(out, b']');
    }

    fn check<R: Rules>(items: &Self::Value, depth: usize) -> Result<(), Fault> {
        count_within(items.len(), MIN, MAX)?;
        let check = |(index, item)| C::check::<R>(item, depth.saturating_sub(1)).map_err(|fault| fault.in_item(index));
        items.iter().enumerate().try_for_each(check)
    }

    fn emit<S: Serializer>(items: &Self::Value, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(items.iter().map(Emit::<C>))
    }
}

/// An object of `MIN` to `MAX` freely named members of one type.
#[allow(dead_code, reason = "only some revisions reach a map")]
pub(crate) struct Map<C, const MIN: usize, const MAX: usize>(PhantomData<C>);

impl<C: Codec, const MIN: usize, const MAX: usize> Codec for Map<C, MIN, MAX> {
    type Value = BTreeMap<String, C::Value>;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault> {
        let entries = reader.entries()?;
        count_within(entries.len(), MIN, MAX)?;
        reader.charge(btree_size(entries.len(), size_of::<(String, C::Value)>()))?;
        let read = |(key, raw): (Box<str>, Box<str>)| match reader.reread(&raw, C::read) {
            Ok(value) => Ok((key.into(), value)),
            Err(fault) => Err(fault.in_item(key)),
        };
        entries.into_iter().map(read).collect()
    }

    fn heap_size(entries: &Self::Value) -> usize {
        let parts = entries.iter().map(|(key, value)| allocation_size(key.capacity()) + C::heap_size(value));
        btree_size(entries.len(), size_of::<(String, C::Value)>()) + parts.sum::<usize>()
    }

    fn find_unknown(entries: &Self::Value, finder: &mut UnknownMemberFinder) {
        entries.iter().for_each(|(key, value)| finder.enter::<C>(key, value));
    }

    fn write(entries: &Self::Value, out: &mut Vec<u8>) {
        out.push(b'{');
        for (key, value) in entries {
            write_str(key, out);
            out.push(b':');
            C::write(value, out);
            out.push(b',');
        }
        close(out, b'}');
    }

    fn check<R: Rules>(entries: &Self::Value, depth: usize) -> Result<(), Fault> {
        count_within(entries.len(), MIN, MAX)?;
        let check = |(key, value)| C::check::<R>(value, depth.saturating_sub(1)).map_err(|fault| fault.in_item(key));
        entries.iter().try_for_each(check)
    }

    fn emit<S: Serializer>(entries: &Self::Value, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(entries.iter().map(|(key, value)| (key, Emit::<C>(value))))
    }
}
