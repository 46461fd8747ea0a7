//! Merges the schemas of several contracts. A schema that they share is kept once, as the first contract defines it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use serde_json::{Map, Value};

use super::keywords::schema_name;
use super::{Contract, parameters};

#[derive(Default)]
pub struct Combined {
    pub schemas: Map<String, Value>,
    /// By the same names as `schemas`.
    pub info: BTreeMap<String, SchemaInfo>,
    /// The contracts, with their references rewritten to the names in `schemas`.
    pub contracts: Vec<Contract>,
}

/// Where a schema comes from. The fields become those of the same names in [`Type`](super::Type).
pub struct SchemaInfo {
    pub key: String,
    pub apis: BTreeSet<String>,
    pub origin: Option<(String, String)>,
}

pub fn combine(contracts: &[&Contract]) -> Result<Combined> {
    let mut combined = Combined::default();
    for original in contracts {
        let mut contract = (*original).clone();
        if !contract.entry.is_main() {
            parameters::name_schemas(&mut contract)?;
        }
        let mut names = BTreeMap::new();
        for (name, schema) in schemas(&contract) {
            let is_listed = original.document["components"]["schemas"].get(name).is_some();
            names.insert(name.clone(), combined.register(&contract.entry.name, name, key(name, schema), is_listed));
        }
        rename_references(&mut contract.document, &names);
        for (name, schema) in schemas(&contract) {
            combined.schemas.entry(&names[name]).or_insert_with(|| schema.clone());
        }
        combined.contracts.push(contract);
    }
    Ok(combined)
}

impl Combined {
    /// Records that an API has a schema, and returns the schema's name in the combined set. `is_listed` is false for a
    /// schema that has no name in the contract.
    fn register(&mut self, api: &str, name: &str, key: String, is_listed: bool) -> String {
        if let Some((known, info)) = self.info.iter_mut().find(|(_, info)| info.key == key) {
            info.apis.insert(api.to_owned());
            return known.clone();
        }
        let free = free_name(name, &key, |name| self.info.contains_key(name));
        let origin = is_listed.then(|| (api.to_owned(), name.to_owned()));
        self.info.insert(free.clone(), SchemaInfo { key, apis: [api.to_owned()].into(), origin });
        free
    }
}

fn schemas(contract: &Contract) -> impl Iterator<Item = (&String, &Value)> {
    contract.document["components"]["schemas"].as_object().into_iter().flatten()
}

/// A schema's key, such as `TS29571_CommonData#Supi`.
fn key(name: &str, schema: &Value) -> String {
    let (file, pointer) = schema["x-source"].as_str().and_then(|location| location.split_once('#')).unwrap_or_default();
    format!("{}#{}", file.trim_end_matches(".yaml"), pointer.strip_prefix("/components/schemas/").unwrap_or(name))
}

/// Returns `name`, with the name of the key's file appended for as long as the result is taken.
pub fn free_name(name: &str, key: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = name.to_owned();
    while is_taken(&name) {
        name = format!("{name}_{}", key.split('#').next().unwrap_or_default());
    }
    name
}

/// Makes each reference to a schema use its new name.
pub fn rename_references(value: &mut Value, names: &BTreeMap<String, String>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| rename_references(item, names)),
        Value::Object(object) => object.values_mut().for_each(|inner| rename_references(inner, names)),
        _ => {
            if let Some(name) = schema_name(value).and_then(|name| names.get(name)) {
                *value = format!("#/components/schemas/{name}").into();
            }
        }
    }
}
