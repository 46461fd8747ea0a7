//! Strings: their constraints, and their JSON form.

/// The storage of the string newtypes. Most hold short identifiers, which this type stores without an allocation.
pub(crate) type Text = compact_str::CompactString;

/// A pattern of the contract, which the generator compiled to a deterministic automaton over UTF-8 bytes.
/// Matching takes one step a byte, whatever the input.
pub(crate) struct Automaton {
    /// The class of each byte.
    pub(crate) classes: &'static [u8; 256],
    /// For each state, a row: whether it accepts, then the offset of the next state's row for each class.
    /// The first row is the start.
    pub(crate) table: &'static [u16],
}

impl Automaton {
    #[inline]
    pub(crate) fn matches(&self, text: &str) -> bool {
        let step =
            |row: usize, byte: u8| usize::from(self.table[row + 1 + usize::from(self.classes[usize::from(byte)])]);
        self.table[text.bytes().fold(0, step)] == 1
    }
}

/// The string formats that the contract may name and that are not patterns.
#[derive(Clone, Copy)]
pub(crate) enum Format {
    Any,
    DateTime,
}

/// Everything that the contract asks of one string type.
pub(crate) struct TextRule {
    /// The allowed length, in characters.
    pub(crate) length: std::ops::RangeInclusive<usize>,
    pub(crate) patterns: &'static [&'static Automaton],
    pub(crate) format: Format,
}

impl TextRule {
    #[inline(always)]
    pub(crate) fn allows(&self, text: &str) -> bool {
        (self.length == (0..=usize::MAX) || self.length.contains(&text.chars().count()))
            && self.patterns.iter().all(|pattern| pattern.matches(text))
            && match self.format {
                Format::Any => true,
                Format::DateTime => super::date_time::to_system_time(text).is_some(),
            }
    }
}

#[inline]
pub(crate) fn write_str(text: &str, out: &mut Vec<u8>) {
    // No early exit, so that the scan is vectorised.
    if text.bytes().fold(false, |escape, byte| escape | (byte < 0x20) | (byte == b'"') | (byte == b'\\')) {
        return write_escaped(text, out);
    }
    out.reserve(text.len() + 2);
    out.push(b'"');
    out.extend_from_slice(text.as_bytes());
    out.push(b'"');
}

#[cold]
fn write_escaped(text: &str, out: &mut Vec<u8>) {
    serde_json::to_writer(out, text).expect("writing a string to memory cannot fail");
}

/// Implements a newtype around [`Text`]. The first form adds constructors that enforce `$rule`, and fail with the text
/// `$must`. The second has what all string types share.
macro_rules! text_impls {
    ($name:ident, $rule:expr, $must:literal) => {
        impl $name {
            #[doc = concat!("Checks the text, which ", $must, ".")]
            pub fn new(text: impl AsRef<str>) -> Result<Self, InvalidValue> {
                text.as_ref().parse()
            }
        }

        impl std::str::FromStr for $name {
            type Err = InvalidValue;

            #[inline]
            fn from_str(text: &str) -> Result<Self, InvalidValue> {
                const RULE: TextRule = $rule;
                if RULE.allows(text) { Ok(Self(text.into())) } else { Err(InvalidValue::new(stringify!($name), $must)) }
            }
        }

        impl TryFrom<&str> for $name {
            type Error = InvalidValue;

            fn try_from(text: &str) -> Result<Self, InvalidValue> {
                text.parse()
            }
        }

        text_impls!($name);
    };
    ($name:ident) => {
        impl $name {
            /// The text, as it is on the wire.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                &self.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(&self.0)
            }
        }

        impl Codec for $name {
            type Value = Self;

            #[inline]
            fn read(reader: &mut Reader<'_>) -> Result<Self, Fault> {
                let value = reader.string()?.parse()?;
                reader.charge_for::<Self>(value)
            }

            #[inline]
            fn heap_size(value: &Self) -> usize {
                if value.0.is_heap_allocated() { support::allocation_size(value.0.capacity()) } else { 0 }
            }

            #[inline]
            fn write(value: &Self, out: &mut Vec<u8>) {
                support::write_str(&value.0, out)
            }

            fn emit<S: serde::Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&value.0)
            }
        }

        serde_impls!($name);
    };
}
pub(crate) use text_impls;

/// Implements a newtype around [`Text`] that takes any string.
macro_rules! free_text_impls {
    ($name:ident) => {
        impl $name {
            /// Wraps the text. The contract puts no constraint on it.
            pub fn new(text: impl AsRef<str>) -> Self {
                Self(text.as_ref().into())
            }
        }

        impl From<&str> for $name {
            fn from(text: &str) -> Self {
                Self(text.into())
            }
        }

        impl From<String> for $name {
            fn from(text: String) -> Self {
                Self(text.into())
            }
        }

        impl std::str::FromStr for $name {
            type Err = InvalidValue;

            #[inline]
            fn from_str(text: &str) -> Result<Self, InvalidValue> {
                Ok(text.into())
            }
        }

        text_impls!($name);
    };
}
pub(crate) use free_text_impls;
