//! Reads JSON straight into typed values, with no tree in between.
//!
//! The generated code drives the reader. For an object, it calls `object` once, and then `member` in a loop, which
//! returns the index of the next known member. It reads that member's value with `required` or `optional`. A union
//! first looks ahead, with `peek_tag` or `peek_members`, to choose its variant.
//!
//! Invariants:
//!
//! - Nesting is limited by `depth_left`, and allocations are charged to the meter as they are made.
//! - A repeated key is an error, in known and unknown members alike.
//! - Unknown members are kept, as compact JSON text.
//! - If a document is malformed and also breaks the schema, the error is that it is malformed.

use std::collections::BTreeMap;

use jiter::Peek;

use super::cursor::Cursor;
use super::memory::{MemoryMeter, allocation_size};
use crate::wire::values::text::write_str;
use crate::wire::{Codec, Extensions, Fault, Object};

/// A position in a JSON document, with the depth and the memory that are left.
pub struct Reader<'a> {
    json: Cursor<'a>,
    /// How many more levels of objects and arrays may open.
    depth_left: usize,
    meter: MemoryMeter,
}

/// The state of one object being read.
pub(crate) struct ObjectState {
    /// Whether the opening brace has been consumed.
    started: bool,
    /// A bit for each known member that has been read, to detect a repeated key.
    seen: u128,
    pub(crate) unknown: Extensions,
}

/// What a look ahead found under a union's discriminator.
pub(crate) enum Tag {
    Variant(usize),
    /// Absent, not a string, or a value that has no variant. Reading the union's fallback type then reports the error,
    /// or keeps the unknown value.
    Other,
}

fn repeated_key() -> Fault {
    Fault::format("an object repeats a key")
}

impl<'a> Reader<'a> {
    /// A reader without a memory limit, for text that is already in memory as part of a message.
    pub(crate) fn new(data: &'a [u8], max_depth: usize) -> Self {
        Self::metered(data, max_depth, MemoryMeter::new(usize::MAX))
    }

    fn metered(data: &'a [u8], max_depth: usize, meter: MemoryMeter) -> Self {
        Self { json: Cursor::new(data), depth_left: max_depth, meter }
    }

    /// Reads a whole document. After an error, other than exceeding the memory limit, it scans the document again for a
    /// format error, which takes precedence wherever it occurs.
    #[inline(always)]
    pub(crate) fn document<C: Codec>(
        data: &[u8],
        max_depth: usize,
        meter: &mut MemoryMeter,
    ) -> Result<C::Value, Fault> {
        let mut reader = Reader::metered(data, max_depth, *meter);
        // The result is changed in place: a message is about a kilobyte, and each move of it is measurable.
        let mut outcome = C::read(&mut reader);
        if outcome.is_ok()
            && let Err(error) = reader.json.finish()
        {
            outcome = Err(error.into());
        }
        match &mut outcome {
            Ok(_) => *meter = reader.meter,
            Err(fault) if fault.is_too_large() => {}
            Err(fault) => {
                if let Err(syntax_fault) = Reader::metered(data, max_depth, *meter).check_syntax() {
                    *fault = syntax_fault;
                }
            }
        }
        outcome
    }

    /// Counts memory that the value being read will hold.
    #[inline]
    pub(crate) fn charge(&mut self, bytes: usize) -> Result<(), Fault> {
        self.meter.charge(bytes)
    }

    /// Charges for a scalar after it has been allocated. That is safe, because it cannot be much larger than its text.
    #[inline]
    pub(crate) fn charge_for<C: Codec>(&mut self, value: C::Value) -> Result<C::Value, Fault> {
        self.charge(C::heap_size(&value)).map(|()| value)
    }

    /// Reads something that is dropped again at once, and then releases the memory that was charged for it.
    pub(in crate::wire) fn temporarily<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let before = self.meter;
        let value = read(self)?;
        self.meter.release_since(before);
        Ok(value)
    }

    /// Makes room for one more item, and charges for it. The capacity doubles, but grows in smaller steps close to the
    /// memory limit, so that spare capacity does not cause a rejection.
    #[inline]
    pub(in crate::wire) fn make_room<T>(&mut self, items: &mut Vec<T>) -> Result<(), Fault> {
        if items.len() < items.capacity() {
            return Ok(());
        }
        let size = size_of::<T>().max(1);
        let wanted = items.len().max((256 / size).clamp(1, 4));
        let more = wanted.min(self.meter.left() / size / 8).max(1);
        self.charge(allocation_size((items.len() + more) * size) - allocation_size(items.len() * size))?;
        items.reserve_exact(more);
        Ok(())
    }

    /// Checks the whole document without a schema: its encoding, its syntax, its depth, and that no key is repeated.
    #[cold]
    fn check_syntax(mut self) -> Result<(), Fault> {
        crate::wire::utf8_text(self.json.data()).map_err(|why| Fault::format(why.to_string()))?;
        let Err(fault) = self.raw().and_then(|_| Ok(self.json.finish()?)) else { return Ok(()) };
        if fault.is_too_large() {
            return Err(fault);
        }
        let reason = crate::wire::Invalid::from(fault);
        Err(Fault::format(format!("{reason}, near {}", self.json.position())))
    }

    #[inline]
    fn descend(&mut self) -> Result<(), Fault> {
        self.depth_left = self.depth_left.checked_sub(1).ok_or_else(|| Fault::format("nested past the depth limit"))?;
        Ok(())
    }

    #[inline]
    fn expect(&mut self, wanted: Peek, otherwise: &'static str) -> Result<(), Fault> {
        if self.json.peek()? == wanted { Ok(()) } else { Err(Fault::incorrect(otherwise)) }
    }

    #[inline]
    pub(crate) fn string(&mut self) -> Result<&str, Fault> {
        self.expect(Peek::String, "must be a string")?;
        Ok(self.json.string()?)
    }

    #[inline]
    pub(crate) fn boolean(&mut self) -> Result<bool, Fault> {
        match self.json.peek()? {
            peek @ (Peek::True | Peek::False) => Ok(self.json.skip(peek)? == b"true"),
            _ => Err(Fault::incorrect("must be true or false")),
        }
    }

    #[inline]
    pub(crate) fn number(&mut self) -> Result<f64, Fault> {
        match self.json.peek()? {
            peek if peek.is_num() => Ok(self.json.number(peek)?),
            _ => Err(Fault::incorrect("must be a number")),
        }
    }

    #[inline]
    pub(crate) fn integer(&mut self) -> Result<i64, Fault> {
        let peek = self.json.peek()?;
        if !peek.is_num() {
            return Err(Fault::incorrect("must be an integer"));
        }
        let text = self.json.skip(peek)?;
        if text.len() < 19 && text.iter().all(u8::is_ascii_digit) {
            return Ok(text.iter().fold(0, |value, digit| value * 10 + i64::from(digit - b'0')));
        }
        whole_number(text).ok_or_else(|| Fault::incorrect("must be an integer of at most 64 bits"))
    }

    /// Calls `item` for each item of an array, with its index.
    #[inline]
    pub(crate) fn array(&mut self, mut item: impl FnMut(&mut Self, usize) -> Result<(), Fault>) -> Result<(), Fault> {
        self.expect(Peek::Array, "must be an array")?;
        self.descend()?;
        let mut index = 0;
        while self.json.item(index == 0)? {
            item(self, index).map_err(|fault| fault.in_item(index))?;
            index += 1;
        }
        self.depth_left += 1;
        Ok(())
    }

    /// Begins to read an object.
    #[inline]
    pub(crate) fn object(&mut self) -> Result<ObjectState, Fault> {
        self.expect(Peek::Object, "must be an object")?;
        self.descend()?;
        Ok(ObjectState { started: false, seen: 0, unknown: Extensions::new() })
    }

    /// Moves to the value of the next member that `T` knows, and returns its index, or `None` at the object's end.
    /// Unknown members on the way are stored in `members`.
    #[inline(always)]
    pub(crate) fn member<T: Object>(&mut self, members: &mut ObjectState) -> Result<Option<u32>, Fault> {
        let index = match self.json.known_key(!members.started, T::index_at) {
            Some(index) => index,
            None if self.json.object_end() => {
                self.depth_left += 1;
                return Ok(None);
            }
            None => match self.seek(members, T::index_of)? {
                Some(index) => index,
                None => return Ok(None),
            },
        };
        if members.seen & (1 << index) != 0 {
            return Err(repeated_key());
        }
        members.started = true;
        members.seen |= 1 << index;
        Ok(Some(index))
    }

    /// The slow path of `member`, for white space, escaped keys and unknown members.
    #[inline(never)]
    fn seek(&mut self, members: &mut ObjectState, index_of: fn(&str) -> Option<u32>) -> Result<Option<u32>, Fault> {
        while let Some(key) = self.key(&mut members.started)? {
            if let Some(index) = index_of(key) {
                return Ok(Some(index));
            }
            let key = key.into();
            self.keep_unknown(key, &mut members.unknown)?;
        }
        self.depth_left += 1;
        Ok(None)
    }

    #[inline]
    fn key(&mut self, started: &mut bool) -> Result<Option<&str>, Fault> {
        Ok(self.json.key(!std::mem::replace(started, true))?)
    }

    #[cold]
    fn keep_unknown(&mut self, key: Box<str>, unknown: &mut Extensions) -> Result<(), Fault> {
        let raw = self.raw()?;
        self.charge(unknown.growth() + allocation_size(key.len()) + allocation_size(raw.len()))?;
        if unknown.insert_raw(key, raw) { Ok(()) } else { Err(repeated_key()) }
    }

    /// Reads a required member. The result is always `Some`, to fit the variable in which the generated code collects
    /// it.
    #[inline]
    pub(crate) fn required<C: Codec>(&mut self, name: &'static str) -> Result<Option<C::Value>, Fault> {
        match C::read(self) {
            Ok(value) => Ok(Some(value)),
            Err(fault) => Err(fault.in_member(name, true)),
        }
    }

    /// Consumes a `null` if that comes next, and returns whether it did.
    #[inline]
    pub(crate) fn null(&mut self) -> Result<bool, Fault> {
        let is_null = self.json.peek()? == Peek::Null;
        if is_null {
            self.json.skip(Peek::Null)?;
        }
        Ok(is_null)
    }

    /// Reads an optional member. `null` counts as absent, unless it is a value of the member's type.
    #[inline]
    pub(crate) fn optional<C: Codec>(&mut self, name: &'static str) -> Result<Option<C::Value>, Fault> {
        if !C::TAKES_NULL && self.null()? {
            return Ok(None);
        }
        match C::read(self) {
            Ok(value) => Ok(Some(value)),
            Err(fault) => Err(fault.in_member(name, false)),
        }
    }

    /// Reads a discriminator that must name the type being read.
    pub(crate) fn tag(&mut self, name: &'static str, value: &'static str) -> Result<Option<()>, Fault> {
        match self.string() {
            Ok(found) if found == value => Ok(Some(())),
            Ok(_) => Err(Fault::incorrect(format!("must be {value}")).in_member(name, true)),
            Err(fault) => Err(fault.in_member(name, true)),
        }
    }

    /// A second reader at this position, to see what lies ahead.
    fn lookahead(&self) -> Reader<'a> {
        Reader { json: self.json.fork(), depth_left: 1, meter: MemoryMeter::new(usize::MAX) }
    }

    /// Looks ahead in the object that comes next for its discriminator, which is usually the first member.
    #[inline]
    pub(crate) fn peek_tag(&self, name: &str, values: &[&str]) -> Result<Tag, Fault> {
        let mut lookahead = self.lookahead();
        let mut started = lookahead.object()?.started;
        while let Some(key) = lookahead.key(&mut started)? {
            if key == name {
                let found = lookahead.string().ok().and_then(|tag| values.iter().position(|value| *value == tag));
                return Ok(found.map_or(Tag::Other, Tag::Variant));
            }
            let peek = lookahead.json.peek()?;
            lookahead.json.skip(peek)?;
        }
        Ok(Tag::Other)
    }

    /// Looks ahead in the object that comes next, and sets bit `i` if it has `names[i]`. A member counts as absent when
    /// it is `null`, or when it is `""` and its bit is in `empty_is_absent`.
    pub(crate) fn peek_members(&self, names: &[&str], empty_is_absent: u64) -> Result<u64, Fault> {
        let mut lookahead = self.lookahead();
        let mut started = lookahead.object()?.started;
        let mut present = 0;
        while let Some(key) = lookahead.key(&mut started)? {
            let bit = names.iter().position(|name| *name == key).map_or(0, |index| 1 << index);
            let peek = lookahead.json.peek()?;
            let absent = if peek == Peek::String && empty_is_absent & bit != 0 {
                lookahead.json.string()?.is_empty()
            } else {
                lookahead.json.skip(peek)?;
                peek == Peek::Null
            };
            present |= if absent { 0 } else { bit };
        }
        Ok(present)
    }

    /// Reads any value as compact JSON with sorted keys. Numbers keep their spelling, so none loses a digit.
    pub(crate) fn raw(&mut self) -> Result<Box<str>, Fault> {
        let mut out = Vec::new();
        self.copy(&mut out)?;
        String::from_utf8(out).map(String::into_boxed_str).map_err(|_| Fault::format("not UTF-8 text"))
    }

    fn copy(&mut self, out: &mut Vec<u8>) -> Result<(), Fault> {
        match self.json.peek()? {
            Peek::String => write_str(self.json.string()?, out),
            Peek::Array => {
                out.push(b'[');
                self.array(|reader, index| {
                    if index > 0 {
                        out.push(b',');
                    }
                    reader.copy(out)
                })?;
                out.push(b']');
            }
            Peek::Object => {
                out.push(b'{');
                for (key, value) in self.temporarily(Self::entries)? {
                    write_str(&key, out);
                    out.push(b':');
                    out.extend_from_slice(value.as_bytes());
                    out.push(b',');
                }
                crate::wire::values::codec::close(out, b'}');
            }
            peek => out.extend_from_slice(self.json.skip(peek)?),
        }
        Ok(())
    }

    /// Reads an object as the raw value of each key.
    pub(crate) fn entries(&mut self) -> Result<BTreeMap<Box<str>, Box<str>>, Fault> {
        let mut members = self.object()?;
        self.seek(&mut members, |_| None)?;
        Ok(members.unknown.into_raw())
    }

    /// Decodes text that [`Reader::raw`] returned earlier, under this reader's limits.
    pub(crate) fn reread<T>(&mut self, raw: &str, read: impl FnOnce(&mut Reader<'_>) -> T) -> T {
        let mut inner = Reader::metered(raw.as_bytes(), self.depth_left, self.meter);
        let value = read(&mut inner);
        self.meter = inner.meter;
        value
    }
}

/// The integer that a JSON number such as `5.0` or `-12e3` stands for, worked out on its digits so that nothing rounds.
#[cold]
fn whole_number(text: &[u8]) -> Option<i64> {
    let text = std::str::from_utf8(text).ok()?;
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Some(0);
    }
    let zeros = i64::from(exponent.parse::<i32>().ok()?) + whole.len() as i64 - significant.len() as i64;
    let scale = 10i128.checked_pow(u32::try_from(zeros).ok()?)?;
    i64::try_from(significant.parse::<i128>().ok()?.checked_mul(scale)? * sign).ok()
}
