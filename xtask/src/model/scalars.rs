//! Strings, numbers, booleans and enumerations.

use anyhow::Result;
use serde_json::{Value, json};

use super::keywords::Keywords;
use super::{Automaton, Enum, EnumValue, Kind, Range, Text, TextFormat, TypeRef};

pub fn boolean(schema: &mut Keywords) -> Result<Kind> {
    match schema.list("enum")?.as_slice() {
        [] => Ok(Kind::Alias(TypeRef::Bool)),
        [Value::Bool(true)] => Ok(Kind::Alias(TypeRef::Flag)),
        [Value::Bool(first), Value::Bool(second)] if first != second => Ok(Kind::Alias(TypeRef::Bool)),
        other => {
            Err(schema.error(format!("the generator knows no boolean `enum` but [true], and this is {}", json!(other))))
        }
    }
}

pub fn integer(schema: &mut Keywords, warnings: &mut Vec<String>) -> Result<Kind> {
    // Integers are held in an i64, so the top half of TS 29.571's Uint64 is rejected on the wire.
    let read = |bound: &Value| bound.as_i64().or(bound.as_u64().map(|_| i64::MAX));
    let mut range = schema.range(("minimum", "maximum"), "an integer of at most 64 bits", read)?;
    let skip_min = schema.flag("exclusiveMinimum")?;
    let skip_max = schema.flag("exclusiveMaximum")?;
    range.min = range.min.map(|min| min.saturating_add(skip_min.into()));
    range.max = range.max.map(|max| max.saturating_sub(skip_max.into()));
    match schema.text("format")?.as_deref() {
        None | Some("int64") => {}
        Some("int32") => {
            range.min = range.min.max(Some(i32::MIN.into()));
            range.max = Some(range.max.unwrap_or(i64::MAX).min(i32::MAX.into()));
        }
        Some(other) => warnings.push(unknown_format(schema, other)),
    }
    Ok(Kind::Integer(range))
}

pub fn number(schema: &mut Keywords, warnings: &mut Vec<String>) -> Result<Kind> {
    let Range { min, max } = schema.range(("minimum", "maximum"), "a number", Value::as_f64)?;
    let skip_min = schema.flag("exclusiveMinimum")?;
    let skip_max = schema.flag("exclusiveMaximum")?;
    match schema.text("format")?.as_deref() {
        // `float` is read as f64 too: narrowing would change the digits that a relay passes on.
        None | Some("float" | "double") => {}
        Some(other) => warnings.push(unknown_format(schema, other)),
    }
    Ok(Kind::Number(Range {
        min: min.map(|min| if skip_min { min.next_up() } else { min }),
        max: max.map(|max| if skip_max { max.next_down() } else { max }),
    }))
}

/// JSON Schema lets a tool treat a format that it does not know as an annotation, so this is only a warning.
fn unknown_format(schema: &Keywords, format: &str) -> String {
    format!("{}: the format {format:?} is unknown, so it is not checked", schema.location)
}

pub fn string(schema: &mut Keywords, warnings: &mut Vec<String>) -> Result<Kind> {
    if schema.peek("enum").is_some() {
        // The values say all that a format could.
        schema.text("format")?;
        let values = schema.texts("enum")?;
        return enumeration(schema, values, false);
    }
    let mut patterns = Vec::from_iter(schema.text("pattern")?);
    for (index, part) in schema.list("allOf")?.iter().enumerate() {
        let mut part = schema.child(part, format!("allOf/{index}"))?;
        patterns.extend(part.text("pattern")?);
        part.finish()?;
    }
    for pattern in &patterns {
        Automaton::compile(pattern)
            .map_err(|why| schema.error(format!("cannot compile `pattern` {pattern}: {why:#}")))?;
    }
    let format = match schema.text("format")?.as_deref() {
        None => None,
        Some("date-time") => Some(TextFormat::DateTime),
        Some("uuid") => Some(TextFormat::Uuid),
        Some("byte") => Some(TextFormat::Base64),
        Some(other) => {
            warnings.push(unknown_format(schema, other));
            None
        }
    };
    Ok(Kind::Text(Text { length: schema.count("minLength", "maxLength")?, patterns, format }))
}

/// Lowers an `anyOf` or `oneOf` of strings to one enumeration. It is open if an alternative allows any string, which is
/// how 3GPP marks an extensible one.
pub fn string_alternatives(schema: &mut Keywords, key: &str, options: &[Value]) -> Result<Kind> {
    let mut values = Vec::new();
    let mut open = false;
    for (index, option) in options.iter().enumerate() {
        let mut option = schema.child(option, format!("{key}/{index}"))?;
        let found = option.short_json();
        if option.take("type").is_some_and(|name| name != json!("string")) || option.peek("$ref").is_some() {
            return Err(
                option.error(format!("alternatives must be all named objects or all strings, but one is {found}"))
            );
        }
        open |= option.peek("enum").is_none();
        values.extend(option.texts("enum")?);
        option.finish()?;
    }
    if values.is_empty() { Ok(Kind::Text(Text::default())) } else { enumeration(schema, values, open) }
}

fn enumeration(schema: &mut Keywords, mut wires: Vec<String>, open: bool) -> Result<Kind> {
    let mut seen = std::collections::BTreeSet::new();
    wires.retain(|wire| seen.insert(wire.clone()));
    if wires.is_empty() {
        return Err(schema.error("`enum` is empty, so nothing is valid"));
    }
    let spellings = schema.map("x-also-read")?;
    let value = |wire: String| EnumValue {
        rust: String::new(),
        also_read: also_read(&spellings, &wire),
        wire,
        is_retired: false,
    };
    Ok(Kind::Enum(Enum { open, values: wires.into_iter().map(value).collect() }))
}

/// The other spellings that an `x-also-read` table gives for a name.
pub fn also_read(spellings: &serde_json::Map<String, Value>, wire: &str) -> Vec<String> {
    spellings.iter().filter(|(_, meant)| *meant == wire).map(|(spelling, _)| spelling.clone()).collect()
}
