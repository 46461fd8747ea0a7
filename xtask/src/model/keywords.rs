//! Reads an OpenAPI object keyword by keyword, so that a keyword which the generator does not handle is an error.

use anyhow::{Error, Result, anyhow};
use serde_json::{Map, Value};

use super::Range;

/// The keywords that say what kind of schema it is.
const KIND_KEYWORDS: &[&str] = &["$ref", "type", "enum", "properties", "items", "allOf", "anyOf", "oneOf"];

/// The other keywords that the generator enforces in some kind of schema. Both lists serve only to word an error.
const CONSTRAINT_KEYWORDS: &str = "additionalProperties exclusiveMaximum exclusiveMinimum format maxItems maxLength maxProperties \
    maximum minItems minLength minProperties minimum not pattern required uniqueItems";

/// An OpenAPI object, and which of its keywords have not been consumed yet.
pub struct Keywords {
    whole: Value,
    rest: Map<String, Value>,
    pub location: String,
}

impl Keywords {
    pub fn new(value: &Value, location: impl Into<String>) -> Result<Self> {
        let location = location.into();
        let rest = value
            .as_object()
            .ok_or_else(|| anyhow!("{location}: must be a mapping, but it is {}", short_json(value)))?
            .clone();
        Ok(Self { whole: value.clone(), rest, location })
    }

    /// Wraps a value that was taken from this object. `step` extends the location.
    pub fn child(&self, value: &Value, step: impl std::fmt::Display) -> Result<Self> {
        Self::new(value, format!("{}/{step}", self.location))
    }

    pub fn error(&self, why: impl std::fmt::Display) -> Error {
        anyhow!("{}: {why}", self.location)
    }

    /// The whole object as shortened JSON, for an error message.
    pub fn short_json(&self) -> String {
        short_json(&self.whole)
    }

    pub fn peek(&self, key: &str) -> Option<&Value> {
        self.rest.get(key)
    }

    /// What has not been taken yet.
    pub fn remaining(&self) -> Value {
        self.rest.clone().into()
    }

    pub fn take(&mut self, key: &str) -> Option<Value> {
        self.rest.shift_remove(key)
    }

    /// Takes a keyword and converts it with `read`. `what` describes the expected value in the error.
    fn typed<T>(&mut self, key: &str, what: &str, read: impl FnOnce(&Value) -> Option<T>) -> Result<Option<T>> {
        let Some(value) = self.take(key) else { return Ok(None) };
        match read(&value) {
            Some(typed) => Ok(Some(typed)),
            None => Err(self.error(format!("`{key}` must be {what}, but it is {}", short_json(&value)))),
        }
    }

    pub fn text(&mut self, key: &str) -> Result<Option<String>> {
        self.typed(key, "a string", |value| value.as_str().map(str::to_owned))
    }

    pub fn flag(&mut self, key: &str) -> Result<bool> {
        Ok(self.typed(key, "true or false", Value::as_bool)?.unwrap_or(false))
    }

    pub fn list(&mut self, key: &str) -> Result<Vec<Value>> {
        let items =
            self.typed(key, "a list that is not empty", |it| it.as_array().filter(|it| !it.is_empty()).cloned());
        Ok(items?.unwrap_or_default())
    }

    pub fn texts(&mut self, key: &str) -> Result<Vec<String>> {
        let items = self.peek(key).and_then(Value::as_array).into_iter().flatten();
        if let Some((index, item)) = items.enumerate().find(|(_, item)| !item.is_string()) {
            let why = format!("`{key}` must be a list of strings, but item {index} is {}", short_json(item));
            return Err(self.error(why));
        }
        let read = |value: &Value| value.as_array()?.iter().map(|item| item.as_str().map(str::to_owned)).collect();
        Ok(self.typed(key, "a list of strings", read)?.unwrap_or_default())
    }

    pub fn map(&mut self, key: &str) -> Result<Map<String, Value>> {
        Ok(self.typed(key, "a mapping", |value| value.as_object().cloned())?.unwrap_or_default())
    }

    pub fn range<T: PartialOrd>(
        &mut self,
        (min_key, max_key): (&str, &str),
        what: &str,
        read: fn(&Value) -> Option<T>,
    ) -> Result<Range<T>> {
        let min = self.typed(min_key, what, read)?;
        let max = self.typed(max_key, what, read)?;
        if min.is_some() && max.is_some() && min > max {
            return Err(self.error(format!(
                "`{min_key}: {}` is above `{max_key}: {}`, so nothing is valid",
                self.whole[min_key], self.whole[max_key]
            )));
        }
        Ok(Range { min, max })
    }

    pub fn count(&mut self, min_key: &str, max_key: &str) -> Result<Range<u64>> {
        self.range((min_key, max_key), "a count", Value::as_u64)
    }

    /// The name of the schema that `$ref` points to.
    pub fn reference(&mut self) -> Result<Option<String>> {
        self.typed("$ref", "a reference to a schema", |value| schema_name(value).map(str::to_owned))
    }

    /// Fails on any keyword that is left: ignoring it might drop a constraint.
    pub fn finish(self) -> Result<()> {
        let Some((key, value)) = self.rest.iter().next() else { return Ok(()) };
        let left = format!("`{key}: {}`", short_json(value));
        let is_known = KIND_KEYWORDS.contains(&key.as_str()) || CONSTRAINT_KEYWORDS.split(' ').any(|it| it == key);
        let taken = KIND_KEYWORDS.iter().filter(|it| self.whole.get(it).is_some() && !self.rest.contains_key(**it));
        let describe = |key: &&str| match self.whole[key].as_str() {
            Some(value) => format!("`{key}: {value}`"),
            None => format!("`{key}`"),
        };
        let others = taken.map(describe).collect::<Vec<_>>().join(" and ");
        let why = if !is_known {
            format!("the generator does not know {left}")
        } else if others.is_empty() {
            format!("the generator cannot enforce {left} here, where nothing gives a type for it")
        } else {
            format!("the generator cannot enforce {left} beside {others}")
        };
        Err(self.error(why))
    }
}

/// A value as JSON for an error message: cut to 120 characters, and without control characters, which a terminal would
/// act on.
pub fn short_json(value: &Value) -> String {
    let json = value.to_string().replace(char::is_control, " ");
    match json.char_indices().nth(120) {
        Some((end, _)) => format!("{}…", &json[..end]),
        None => json,
    }
}

pub fn schema_name(reference: &Value) -> Option<&str> {
    reference.as_str()?.strip_prefix("#/components/schemas/")
}
