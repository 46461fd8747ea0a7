//! Bounded numbers and enumerations.

use std::fmt;

use crate::wire::decoding::memory::allocation_size;

/// A value of an open enumeration that this revision of the API does not list.
///
/// Make one by converting a string to the enumeration, so that a listed value is never wrapped.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Unrecognized(
    // A thin pointer keeps every enumeration at two words.
    #[allow(clippy::box_collection)] Box<String>,
);

impl Unrecognized {
    pub(crate) fn new(text: &str) -> Self {
        Self(Box::new(text.to_owned()))
    }

    pub(crate) fn heap_size(&self) -> usize {
        allocation_size(size_of::<String>()) + allocation_size(self.0.capacity())
    }

    /// The text, as it is on the wire.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Unrecognized {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Implements serde's traits through a type's [`Codec`](crate::wire::Codec).
macro_rules! serde_impls {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                <Self as Codec>::emit(self, serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                support::deserialize::<Self, D>(deserializer)
            }
        }
    };
}
pub(crate) use serde_impls;

/// Implements a newtype around a number that is read with `Reader::$read` and written as `$wire`.
macro_rules! number_impls {
    ($name:ident, $min:expr, $max:expr, $must:literal) => {
        number_impls!($name, f64, f64, number, $min, $max, $must);

        // No value is NaN.
        impl Eq for $name {}
    };
    ($name:ident, $repr:ty, $wire:ty, $read:ident, $min:expr, $max:expr, $must:literal) => {
        impl $name {
            /// The smallest value.
            pub const MIN: Self = Self($min);
            /// The largest value.
            pub const MAX: Self = Self($max);
            const OUT_OF_RANGE: InvalidValue = InvalidValue::new(stringify!($name), $must);

            #[doc = concat!("Checks the value, which ", $must, ".")]
            #[inline]
            pub const fn new(value: $repr) -> Result<Self, InvalidValue> {
                if value >= Self::MIN.0 && value <= Self::MAX.0 { Ok(Self(value)) } else { Err(Self::OUT_OF_RANGE) }
            }

            /// The allowed value that is nearest to `value`.
            pub const fn clamped(value: $repr) -> Self {
                match Self::new(value) {
                    Ok(allowed) => allowed,
                    Err(_) if value > Self::MAX.0 => Self::MAX,
                    Err(_) => Self::MIN,
                }
            }

            /// The value.
            pub const fn get(self) -> $repr {
                self.0
            }
        }

        impl TryFrom<$repr> for $name {
            type Error = InvalidValue;

            fn try_from(value: $repr) -> Result<Self, InvalidValue> {
                Self::new(value)
            }
        }

        impl From<$name> for $repr {
            fn from(value: $name) -> Self {
                value.0
            }
        }

        impl std::str::FromStr for $name {
            type Err = InvalidValue;

            fn from_str(text: &str) -> Result<Self, InvalidValue> {
                text.parse().map_or(Err(Self::OUT_OF_RANGE), Self::new)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, f)
            }
        }

        impl Codec for $name {
            type Value = Self;

            #[inline]
            fn read(reader: &mut Reader<'_>) -> Result<Self, Fault> {
                Ok(<$repr>::try_from(reader.$read()?).map_or(Err(Self::OUT_OF_RANGE), Self::new)?)
            }

            #[inline]
            fn write(value: &Self, out: &mut Vec<u8>) {
                <$wire as Codec>::write(&value.0.into(), out)
            }

            fn emit<S: serde::Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                <$wire as Codec>::emit(&value.0.into(), serializer)
            }
        }

        serde_impls!($name);
    };
}
pub(crate) use number_impls;

/// Implements a newtype around an integer.
macro_rules! integer_impls {
    ($name:ident, $repr:ty, $min:expr, $max:expr, $must:literal) => {
        number_impls!($name, $repr, i64, integer, $min, $max, $must);
    };
}
pub(crate) use integer_impls;

/// Implements an enumeration that has `LISTED`, `as_str` and `listed`. A closed one takes `$must`, the error text for
/// any other value.
macro_rules! enum_impls {
    ($name:ident, open) => {
        impl From<&str> for $name {
            #[inline]
            fn from(text: &str) -> Self {
                Self::listed(text).unwrap_or_else(|| Self::Unrecognized(Unrecognized::new(text)))
            }
        }

        enum_impls!($name, |text| Ok(Self::from(text)), |value| match value {
            Self::Unrecognized(text) => text.heap_size(),
            _ => 0,
        });
    };
    ($name:ident, closed, $must:literal) => {
        enum_impls!($name, |text| Self::listed(text).ok_or(InvalidValue::new(stringify!($name), $must)), |_value| 0);
    };
    ($name:ident, |$text:ident| $parse:expr, |$value:ident| $heap_size:expr) => {
        impl std::str::FromStr for $name {
            type Err = InvalidValue;

            #[inline]
            fn from_str($text: &str) -> Result<Self, InvalidValue> {
                $parse
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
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
            fn heap_size($value: &Self) -> usize {
                $heap_size
            }

            fn write(value: &Self, out: &mut Vec<u8>) {
                support::write_str(value.as_str(), out)
            }

            fn emit<S: serde::Serializer>(value: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(value.as_str())
            }
        }

        serde_impls!($name);
    };
}
pub(crate) use enum_impls;
