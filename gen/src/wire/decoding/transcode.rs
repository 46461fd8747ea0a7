//! `Deserialize` for every type. Unions need to look ahead, which serde cannot, so the value's JSON text is given to
//! our own reader. Repeated keys survive that detour, and the reader rejects them.

use std::any::type_name;
use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::de::{SliceRead, StrRead};
use serde_json::value::RawValue;

use crate::wire::values::codec::close;
use crate::wire::values::text::write_str;
use crate::wire::{Bounds, Codec, DEFAULT_MAX_DEPTH, Invalid, Reader};

pub(crate) fn deserialize<'de, C: Codec, D: Deserializer<'de>>(deserializer: D) -> Result<C::Value, D::Error> {
    let mut transcoded = Vec::new();
    let json = if reads_json_text::<D>() {
        <&RawValue>::deserialize(deserializer)?.get().as_bytes()
    } else {
        ToJson(&mut transcoded).deserialize(deserializer)?;
        &transcoded
    };
    Reader::document::<C>(json, DEFAULT_MAX_DEPTH, &mut Bounds::permissive(json, DEFAULT_MAX_DEPTH).meter())
        .map_err(|fault| D::Error::custom(Invalid::from(fault)))
}

/// Whether `D` is the deserializer of `serde_json::from_slice` or `from_str`, which can lend us the original text.
/// Going through serde's data model instead would round the long numbers of unknown members. No other deserializer may
/// be asked for a `RawValue`, and a type that borrows has no `TypeId`, so the types are compared by name.
fn reads_json_text<D>() -> bool {
    type Json<'a, R> = &'a mut serde_json::Deserializer<R>;
    [type_name::<Json<SliceRead>>(), type_name::<Json<StrRead>>()].contains(&type_name::<D>())
}

/// Writes a value of any format as JSON.
struct ToJson<'a>(&'a mut Vec<u8>);

impl ToJson<'_> {
    fn put<E>(self, text: impl fmt::Display) -> Result<(), E> {
        self.0.extend_from_slice(text.to_string().as_bytes());
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for ToJson<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for ToJson<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value that JSON can hold")
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.put("null")
    }

    fn visit_none<E>(self) -> Result<(), E> {
        self.put("null")
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_bool<E>(self, value: bool) -> Result<(), E> {
        self.put(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<(), E> {
        self.put(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<(), E> {
        self.put(value)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        self.put(serde_json::Number::from_f64(value).ok_or_else(|| E::custom("must be a finite number"))?)
    }

    fn visit_str<E>(self, value: &str) -> Result<(), E> {
        write_str(value, self.0);
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.0.push(b'[');
        while items.next_element_seed(ToJson(self.0))?.is_some() {
            self.0.push(b',');
        }
        close(self.0, b']');
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        self.0.push(b'{');
        while members.next_key_seed(ToJson(self.0))?.is_some() {
            self.0.push(b':');
            members.next_value_seed(ToJson(self.0))?;
            self.0.push(b',');
        }
        close(self.0, b'}');
        Ok(())
    }
}
