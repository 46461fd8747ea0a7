//! Cuts a further API down to what its entry in `spec/apis.toml` selects, before any reference is followed.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::Entry;

/// What is wanted of one API's files.
pub struct Selection<'a> {
    entry: &'a Entry,
    /// The wanted members, by file and schema. APIs share types, so this is the union of what all entries want.
    members: BTreeMap<(&'a str, &'a str), BTreeSet<&'a str>>,
    /// What the entry names, and has not been found in the files yet. Whatever is left at the end becomes a warning.
    unmatched: BTreeSet<String>,
}

/// The file and the schema that a key of `members` names: `FILE#Name`, or `Name` in the entry's own file.
fn owner<'a>(entry: &'a Entry, key: &'a str) -> (&'a str, &'a str) {
    key.split_once('#').unwrap_or((&entry.file, key))
}

impl<'a> Selection<'a> {
    pub fn new(entry: &'a Entry, all: &'a [Entry]) -> Self {
        let mut members = BTreeMap::<_, BTreeSet<_>>::new();
        if !entry.is_main() {
            for other in all {
                for (key, names) in &other.members {
                    members.entry(owner(other, key)).or_default().extend(names.iter().map(String::as_str));
                }
            }
        }
        let mut unmatched: BTreeSet<_> =
            entry.operations.iter().flatten().map(|id| format!("operation {id}")).collect();
        for (key, names) in &entry.members {
            unmatched.extend(names.iter().map(|name| format!("member {}.{name}", owner(entry, key).1)));
        }
        for (id, names) in &entry.parameters {
            unmatched.extend(names.iter().map(|name| format!("parameter {name} of {id}")));
        }
        unmatched.extend(entry.callbacks.keys().map(|name| format!("callback {name}")));
        Self { entry, members, unmatched }
    }

    pub fn unmatched(self) -> Vec<String> {
        self.unmatched.into_iter().collect()
    }

    /// Keeps the operations that are wanted, and of their parameters those that are wanted or required.
    pub fn paths(&mut self, root: &Value) -> Value {
        let mut paths = root["paths"].clone();
        if self.entry.is_main() {
            return paths;
        }
        let Some(items) = paths.as_object_mut() else { return paths };
        for item in items.values_mut().filter_map(Value::as_object_mut) {
            let common = item.shift_remove("parameters").unwrap_or_default();
            item.retain(|_, operation| operation.get("responses").is_some() && self.wants(operation));
            item.values_mut().for_each(|operation| self.parameters(operation, &common, root));
        }
        items.retain(|_, item| item.as_object().is_none_or(|operations| !operations.is_empty()));
        paths
    }

    fn wants(&mut self, operation: &Value) -> bool {
        let id = operation["operationId"].as_str().unwrap_or_default();
        self.unmatched.remove(&format!("operation {id}"));
        for name in operation["callbacks"].as_object().into_iter().flat_map(|callbacks| callbacks.keys()) {
            self.unmatched.remove(&format!("callback {name}"));
        }
        self.entry.operations.as_ref().is_none_or(|wanted| wanted.iter().any(|it| it == id))
    }

    fn parameters(&mut self, operation: &mut Value, common: &Value, root: &Value) {
        let id = operation["operationId"].as_str().unwrap_or_default().to_owned();
        let mut kept: Vec<Value> = Vec::new();
        // The operation's own parameters come first, so that they override those of its path.
        for listed in [&operation["parameters"], common].into_iter().filter_map(Value::as_array).flatten() {
            let local = listed["$ref"].as_str().and_then(|target| root.pointer(target.strip_prefix('#')?));
            let parameter = local.unwrap_or(listed);
            let name = parameter["name"].as_str().unwrap_or_default();
            self.unmatched.remove(&format!("parameter {name} of {id}"));
            let is_wanted = self.entry.parameters.get(&id).is_none_or(|wanted| wanted.iter().any(|it| it == name));
            let is_overridden = kept.iter().any(|it| it["name"] == name && it["in"] == parameter["in"]);
            if (is_wanted || parameter["required"] == true) && !is_overridden {
                kept.push(parameter.clone());
            }
        }
        if operation.get("parameters").is_some() || !kept.is_empty() {
            operation["parameters"] = kept.into();
        }
    }

    /// Keeps the members or alternatives that are wanted, and each member that a rule of the schema names.
    pub fn schema(&mut self, file: &str, name: &str, schema: &mut Value) {
        let Some(wanted) = self.members.get(&(file, name)) else { return };
        let mut ruled = BTreeSet::new();
        required_names(schema, &mut ruled);
        let mut keeps = |part: &str| {
            self.unmatched.remove(&format!("member {name}.{part}"));
            wanted.contains(part) || ruled.contains(part)
        };
        prune(schema, &mut keeps);
    }
}

/// Collects the members that any `required` of the schema names, also inside `allOf`, `anyOf`, `oneOf` and `not`.
fn required_names(schema: &Value, names: &mut BTreeSet<String>) {
    names.extend(schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str).map(str::to_owned));
    let parts = ["allOf", "anyOf", "oneOf"].into_iter().filter_map(|key| schema[key].as_array()).flatten();
    parts.chain(schema.get("not")).for_each(|part| required_names(part, names));
}

fn prune(schema: &mut Value, keeps: &mut impl FnMut(&str) -> bool) {
    for (key, value) in schema.as_object_mut().into_iter().flatten() {
        match (key.as_str(), value) {
            ("properties", Value::Object(members)) => members.retain(|name, _| keeps(name)),
            ("anyOf" | "oneOf", Value::Array(options)) => options
                .retain(|option| option["$ref"].as_str().and_then(|it| it.rsplit('/').next()).is_none_or(&mut *keeps)),
            ("allOf", Value::Array(parts)) => parts.iter_mut().for_each(|part| prune(part, keeps)),
            _ => {}
        }
    }
}
