//! `spec/fixes.toml`: corrections to 3GPP's files that are given as data. They apply to a file as it is read, and never
//! change the file itself.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, ensure};
use serde::Deserialize;
use serde_json::Value;

const FILE: &str = "spec/fixes.toml";

/// One fix. `docs/generator.md` explains each key.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Correction {
    pub name: String,
    pub clause: String,
    pub file: String,
    find: Option<String>,
    replace: Option<String>,
    at: Option<String>,
    when: Option<Value>,
    value: Option<Value>,
    #[serde(default)]
    remove: bool,
    /// Whether it is for a revision that has not been pulled yet, so that finding nothing is no cause for a warning.
    #[serde(default)]
    pub for_later_revision: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Document {
    fix: Vec<Correction>,
}

impl Correction {
    pub fn load_all(root: &Path) -> Result<Vec<Self>> {
        let all = super::read_optional::<Document>(root, FILE)?.unwrap_or_default().fix;
        let mut names: BTreeSet<_> = super::fixes::names().collect();
        for fix in &all {
            let is_text_fix = fix.find.as_ref().is_some_and(|text| !text.is_empty()) && fix.replace.is_some();
            let is_pointer_fix =
                fix.at.as_ref().is_some_and(|it| it.starts_with('/')) && fix.value.is_some() != fix.remove;
            let has_text = fix.find.is_some() || fix.replace.is_some();
            let has_pointer = fix.at.is_some() || fix.when.is_some() || fix.value.is_some() || fix.remove;
            ensure!(
                (is_text_fix && !has_pointer) || (is_pointer_fix && !has_text),
                "{FILE}: the fix {} needs either `find` and `replace`, or a JSON Pointer in `at` with `value` or `remove`",
                fix.name
            );
            ensure!(names.insert(&fix.name), "{FILE}: there already is a fix called {}", fix.name);
        }
        Ok(all)
    }

    /// Applies a `find` and `replace` fix, and returns whether the text was found. Finding it twice is an error,
    /// because a fix is meant for one place.
    pub fn correct_text(&self, text: &mut String) -> Result<bool> {
        let Some((find, replace)) = self.find.as_ref().zip(self.replace.as_ref()) else { return Ok(false) };
        let found = text.matches(find.as_str()).count();
        ensure!(found < 2, "{FILE}: the fix {} finds its text {found} times in {}", self.name, self.file);
        *text = text.replace(find, replace);
        Ok(found == 1)
    }

    /// Applies a fix that has a JSON Pointer in `at`, and returns whether the document changed.
    pub fn correct_document(&self, document: &mut Value) -> bool {
        let Some(at) = &self.at else { return false };
        let before = document.clone();
        if self.when.as_ref().is_none_or(|sought| document.pointer(at).is_some_and(|found| contains_all(found, sought)))
        {
            put(document, at, self.value.clone());
        }
        *document != before
    }

    /// Whether the fix can affect the part of its file at this JSON Pointer. A text fix can affect any part.
    pub fn touches(&self, pointer: &str) -> bool {
        let is_within = |inner: &str, outer: &str| format!("{inner}/").starts_with(&format!("{outer}/"));
        self.at.as_ref().is_none_or(|at| is_within(at, pointer) || is_within(pointer, at))
    }
}

/// Whether `found` contains `sought`, recursively: each key of a mapping, and each item of a list in any position.
fn contains_all(found: &Value, sought: &Value) -> bool {
    match (found, sought) {
        (Value::Object(found), Value::Object(sought)) => {
            sought.iter().all(|(key, part)| found.get(key).is_some_and(|it| contains_all(it, part)))
        }
        (Value::Array(found), Value::Array(sought)) => {
            sought.iter().all(|part| found.iter().any(|it| contains_all(it, part)))
        }
        _ => found == sought,
    }
}

/// Sets the key or the array item at `pointer`, or removes it if `value` is `None`. Does nothing if its parent, or the
/// item, does not exist.
fn put(document: &mut Value, pointer: &str, value: Option<Value>) {
    let (parent, step) = pointer.rsplit_once('/').unwrap_or_default();
    let key = step.replace("~1", "/").replace("~0", "~");
    match (document.pointer_mut(parent), value) {
        (Some(Value::Object(map)), Some(value)) => {
            map.insert(key, value);
        }
        (Some(Value::Object(map)), None) => {
            map.shift_remove(&key);
        }
        (Some(Value::Array(items)), value) => {
            if let Some(index) = key.parse::<usize>().ok().filter(|index| *index < items.len()) {
                items.splice(index..=index, value);
            }
        }
        _ => {}
    }
}
