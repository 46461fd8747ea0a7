//! Objects and unions. A generated struct lists its members once, in `visit`. Encoding, validation, counting memory and
//! serde all walk that list.

use std::any::Any;
use std::convert::Infallible;
use std::marker::PhantomData;

use serde::ser::{SerializeMap, Serializer};

use super::codec::{Emit, close};
use crate::wire::{Codec, Direction, Extensions, Fault, Flag, KnownKey, Reader, Rules};

/// A generated struct.
pub(crate) trait Object: Sized + Any {
    /// The members that it has gained since it was first released. A program may still send them as extensions.
    const LATER: &[&str] = &[];

    /// Reads the members, and enforces their schemas.
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault>;

    /// The position of a known member in `read_members`.
    fn index_of(name: &str) -> Option<u32>;

    /// The fast path of `index_of`: recognizes a known member at the start of `text`, by its name, the closing quote
    /// and the colon.
    fn index_at(text: &[u8]) -> Option<KnownKey>;

    /// Shows each known member to the visitor.
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error>;

    fn unknown_members(&self) -> &Extensions;

    /// The schema's own rules on which members go together.
    fn check_presence(&self) -> Result<(), Fault> {
        Ok(())
    }

    /// What `readOnly` and `writeOnly` demand.
    fn check_direction(&self, _direction: Direction) -> Result<(), Fault> {
        Ok(())
    }

    /// Applies `R` to the type that this one extends.
    fn check_base<R: Rules>(&self) -> Result<(), Fault> {
        Ok(())
    }
}

/// Implements the two look-ups of an [`Object`].
macro_rules! member_names {
    ($(($name:literal, $index:literal)),* $(,)?) => {
        fn index_of(name: &str) -> Option<u32> {
            match name {
                $($name => Some($index),)*
                _ => None,
            }
        }

        #[inline(always)]
        fn index_at(text: &[u8]) -> Option<crate::wire::KnownKey> {
            // Each test starts with the first byte, so that the compiler can turn them into one jump table.
            let _first = *text.first()?;
            $({
                const KEY: &[u8] = concat!($name, "\":").as_bytes();
                if _first == KEY[0] && text.starts_with(KEY) {
                    return Some(crate::wire::KnownKey { member: $index, length: KEY.len() });
                }
            })*
            None
        }
    };
}
pub(crate) use member_names;

/// Something that is done to each member of an object.
pub(crate) trait Visit {
    type Error;

    fn member<C: Codec>(&mut self, name: &'static str, mandatory: bool, value: &C::Value) -> Result<(), Self::Error>;

    /// A discriminator, whose value follows from the type.
    fn tag(&mut self, name: &'static str, value: &'static str) -> Result<(), Self::Error>;

    /// An optional member that is not there.
    #[inline(always)]
    fn absent(&mut self, _name: &'static str) {}

    #[inline(always)]
    fn required<C: Codec>(&mut self, name: &'static str, value: &C::Value) -> Result<(), Self::Error> {
        self.member::<C>(name, true, value)
    }

    #[inline(always)]
    fn optional<C: Codec>(&mut self, name: &'static str, value: &Option<C::Value>) -> Result<(), Self::Error> {
        let Some(value) = value else {
            self.absent(name);
            return Ok(());
        };
        self.member::<C>(name, false, value)
    }

    /// An optional member that may only be `true`.
    #[inline(always)]
    fn flag(&mut self, name: &'static str, value: bool) -> Result<(), Self::Error> {
        self.optional::<Flag>(name, &value.then_some(true))
    }
}

struct Writer<'a>(&'a mut Vec<u8>);

impl Writer<'_> {
    /// Writes `text` in quotes, followed by the byte `then`. The generator allows only names and tags that need no
    /// escaping.
    #[inline(always)]
    fn quoted(&mut self, text: &'static str, then: u8) {
        self.0.reserve(text.len() + 3);
        self.0.push(b'"');
        self.0.extend_from_slice(text.as_bytes());
        self.0.extend_from_slice(&[b'"', then]);
    }
}

impl Visit for Writer<'_> {
    type Error = Infallible;

    #[inline(always)]
    fn member<C: Codec>(&mut self, name: &'static str, _: bool, value: &C::Value) -> Result<(), Infallible> {
        self.quoted(name, b':');
        C::write(value, self.0);
        self.0.push(b',');
        Ok(())
    }

    #[inline(always)]
    fn tag(&mut self, name: &'static str, value: &'static str) -> Result<(), Infallible> {
        self.quoted(name, b':');
        self.quoted(value, b',');
        Ok(())
    }
}

pub(crate) fn write_object<T: Object>(object: &T, out: &mut Vec<u8>) {
    out.push(b'{');
    let Ok(()) = object.visit(&mut Writer(out));
    object.unknown_members().write(out);
    close(out, b'}');
}

struct Checker<R> {
    depth: usize,
    rules: PhantomData<R>,
}

impl<R: Rules> Visit for Checker<R> {
    type Error = Fault;

    #[inline(always)]
    fn member<C: Codec>(&mut self, name: &'static str, mandatory: bool, value: &C::Value) -> Result<(), Fault> {
        C::check::<R>(value, self.depth).map_err(|fault| fault.in_member(name, mandatory))
    }

    fn tag(&mut self, _: &'static str, _: &'static str) -> Result<(), Fault> {
        Ok(())
    }
}

/// Validates an object: first its members and extensions, then the rules on the object as a whole.
#[inline]
pub(crate) fn check_object<T: Object, R: Rules>(object: &T, depth: usize) -> Result<(), Fault> {
    let depth = depth.saturating_sub(1);
    object.visit(&mut Checker::<R> { depth, rules: PhantomData })?;
    object.unknown_members().check(|name| T::index_of(name).is_some() && !T::LATER.contains(&name), depth)?;
    if T::LATER.iter().any(|name| object.unknown_members().has(name)) {
        return check_as_received::<T, R>(object, depth + 1);
    }
    object.check_presence()?;
    R::DIRECTION.map_or(Ok(()), |direction| object.check_direction(direction))?;
    object.check_base::<R>()?;
    R::apply(object)
}

/// Validates an object that has one of its `LATER` members as an extension. It is encoded and decoded again, which
/// moves that member into its field, where the schema and the rules apply to it.
#[cold]
fn check_as_received<T: Object, R: Rules>(object: &T, depth: usize) -> Result<(), Fault> {
    let mut json = Vec::new();
    write_object(object, &mut json);
    check_object::<T, R>(&T::read_members(&mut Reader::new(&json, depth))?, depth)
}

struct HeapCounter(usize);

impl Visit for HeapCounter {
    type Error = Infallible;

    #[inline(always)]
    fn member<C: Codec>(&mut self, _: &'static str, _: bool, value: &C::Value) -> Result<(), Infallible> {
        self.0 += C::heap_size(value);
        Ok(())
    }

    fn tag(&mut self, _: &'static str, _: &'static str) -> Result<(), Infallible> {
        Ok(())
    }
}

pub(crate) fn object_heap_size<T: Object>(object: &T) -> usize {
    let mut counter = HeapCounter(object.unknown_members().heap_size());
    let Ok(()) = object.visit(&mut counter);
    counter.0
}

struct Entries<M>(M);

impl<M: SerializeMap> Visit for Entries<M> {
    type Error = M::Error;

    fn member<C: Codec>(&mut self, name: &'static str, _: bool, value: &C::Value) -> Result<(), M::Error> {
        self.0.serialize_entry(name, &Emit::<C>(value))
    }

    fn tag(&mut self, name: &'static str, value: &'static str) -> Result<(), M::Error> {
        self.0.serialize_entry(name, value)
    }
}

pub(crate) fn serialize_object<T: Object, S: Serializer>(object: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let mut entries = Entries(serializer.serialize_map(None)?);
    object.visit(&mut entries)?;
    object.unknown_members().serialize_into(&mut entries.0)?;
    entries.0.end()
}

/// Implements [`Codec`] for an [`Object`].
macro_rules! object_codec {
    ($name:ident) => {
        impl Codec for $name {
            type Value = Self;

            #[inline]
            fn read(reader: &mut Reader<'_>) -> Result<Self, Fault> {
                Self::read_members(reader)
            }

            fn write(value: &Self, out: &mut Vec<u8>) {
                support::write_object(value, out)
            }

            fn heap_size(value: &Self) -> usize {
                support::object_heap_size(value)
            }

            fn find_unknown(value: &Self, finder: &mut support::UnknownMemberFinder) {
                support::find_unknown_in_object(value, finder)
            }

            #[inline]
            fn check<R: Rules>(value: &Self, depth: usize) -> Result<(), Fault> {
                support::check_object::<Self, R>(value, depth)
            }

            fn emit<S: serde::Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                support::serialize_object(value, serializer)
            }
        }
    };
}
pub(crate) use object_codec;

/// Implements [`Codec`] for an enum of objects that has `read_variant` and `check_variant`.
macro_rules! union_codec {
    ($name:ident: $($variant:ident($codec:ty)),+) => {
        impl Codec for $name {
            type Value = Self;

            #[inline]
            fn read(reader: &mut Reader<'_>) -> Result<Self, Fault> {
                Self::read_variant(reader)
            }

            fn write(value: &Self, out: &mut Vec<u8>) {
                match value {
                    $(Self::$variant(inner) => <$codec>::write(inner, out),)+
                }
            }

            fn heap_size(value: &Self) -> usize {
                match value {
                    $(Self::$variant(inner) => <$codec>::heap_size(inner),)+
                }
            }

            fn find_unknown(value: &Self, finder: &mut support::UnknownMemberFinder) {
                match value {
                    $(Self::$variant(inner) => <$codec>::find_unknown(inner, finder),)+
                }
            }

            fn check<R: Rules>(value: &Self, depth: usize) -> Result<(), Fault> {
                value.check_variant()?;
                match value {
                    $(Self::$variant(inner) => <$codec>::check::<R>(inner, depth),)+
                }
            }

            fn emit<S: serde::Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                match value {
                    $(Self::$variant(inner) => <$codec>::emit(inner, serializer),)+
                }
            }
        }
    };
}
pub(crate) use union_codec;

#[allow(dead_code, reason = "only an API with nested rules on its members needs it")]
pub(crate) fn count_true<const N: usize>(conditions: [bool; N]) -> usize {
    conditions.into_iter().filter(|holds| *holds).count()
}
