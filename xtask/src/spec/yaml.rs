//! Parses YAML as 3GPP publishes it into JSON values.

use std::fmt;

use anyhow::Result;
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

/// Replaces the value of a key that a mapping repeats with different values. The bundler fails on it only if the API
/// reaches it: these files are large, and a mistake in an unrelated part must not stop a pull.
pub const REPEATED: &str = "\0repeated key";

pub fn parse(text: &str) -> Result<Value> {
    // Tabs are replaced only in a file that cannot be read with them. Lines keep their numbers.
    let Json(value) = serde_yaml_ng::from_str(text).or_else(|_| serde_yaml_ng::from_str(&without_tabs(text)))?;
    Ok(value)
}

/// Drops the white space at the end of each line, and turns each tab before its text into a space.
fn without_tabs(text: &str) -> String {
    let clean = |line: &str| {
        let content = line.trim_matches([' ', '\t']);
        let indent = if content.is_empty() { 0 } else { line.len() - line.trim_start_matches([' ', '\t']).len() };
        format!("{}{content}\n", " ".repeat(indent))
    };
    text.lines().map(clean).collect()
}

struct Json(Value);

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor).map(Json)
    }
}

struct JsonVisitor;

macro_rules! scalars {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E: Error>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        })*
    };
}

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value that JSON can hold")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_u128<E: Error>(self, value: u128) -> Result<Value, E> {
        Ok((value as f64).into())
    }

    fn visit_unit<E: Error>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_none<E: Error>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).map(|item| item.map(|Json(value)| value)).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let mut map = Map::new();
        while let Some((key, Json(value))) = entries.next_entry::<String, Json>()? {
            let conflicts = map.get(&key).is_some_and(|first| *first != value);
            map.insert(key, if conflicts { REPEATED.into() } else { value });
        }
        Ok(map.into())
    }
}
