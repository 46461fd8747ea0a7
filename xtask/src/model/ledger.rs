//! `spec/names.toml`: every Rust name that has been given out, and what else of a type a program relies on.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::{Kind, Model, Object};
use crate::output::Files;

const FILE: &str = "names.toml";
const FORMAT: i64 = 1;

/// Stands for an alias itself, where an object has a member's name.
pub const WHOLE: &str = "*";

type Names = BTreeMap<String, String>;

/// A table of tables goes by the Rust name of a type, an API or a module.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Ledger {
    format: i64,
    /// The members that a type has gained since it was first generated.
    pub later: BTreeMap<String, BTreeSet<String>>,
    /// The members that tell `null` from absent.
    pub nullable: BTreeMap<String, BTreeSet<String>>,
    /// The members that are in a `Box` because their type holds their owner.
    pub boxed: BTreeMap<String, BTreeSet<String>>,
    /// The order of a constructor's arguments.
    pub arguments: BTreeMap<String, Vec<String>>,
    pub modules: BTreeMap<String, BTreeSet<String>>,
    pub operations: BTreeMap<String, Names>,
    pub types: Names,
    /// An object's members, or an enumeration's values.
    pub members: BTreeMap<String, Names>,
}

impl Ledger {
    pub fn load(root: &Path) -> Result<Self> {
        let path = format!("spec/{FILE}");
        let Some(table) = crate::spec::read_optional::<toml::Table>(root, &path)? else { return Ok(Self::default()) };
        let format = table.get("format").and_then(toml::Value::as_integer);
        ensure!(format == Some(FORMAT), "{path}: this release reads only `format = {FORMAT}`");
        Ok(crate::spec::read_optional(root, &path)?.unwrap_or_default())
    }

    pub fn to_file(&self) -> Result<Files> {
        let header = "# The Rust name of each wire name. `cargo xtask gen` adds to this file, and never changes or removes a line.";
        Ok([(FILE.to_owned(), format!("{header}\n{}", toml::to_string_pretty(self)?))].into())
    }

    pub fn is_empty(&self) -> bool {
        self.types.is_empty()
    }

    /// The names of a type's members or values.
    pub fn members_of(&self, rust: &str) -> &Names {
        const NONE: &Names = &Names::new();
        self.members.get(rust).unwrap_or(NONE)
    }

    /// Adds what is new.
    pub fn record(&mut self, model: &Model) {
        self.format = FORMAT;
        for api in &model.apis {
            for operation in &api.operations {
                let key = operation.keys().remove(0);
                add(self.operations.entry(api.entry.name.clone()).or_default(), &key, &operation.method);
            }
        }
        for (module, names) in &model.modules {
            self.modules.entry(module.clone()).or_default().extend(names.clone());
        }
        for (owner, wire) in &model.boxed {
            mark(&mut self.boxed, &model.types[owner].rust, wire);
        }
        for ty in model.types.values() {
            add(&mut self.types, &ty.key, &ty.rust);
            match &ty.kind {
                Kind::Object(object) => self.record_object(&ty.rust, object),
                Kind::Enum(listed) => {
                    let names = self.members.entry(ty.rust.clone()).or_default();
                    for value in &listed.values {
                        add(names, &value.wire, &value.rust);
                    }
                }
                Kind::Alias(target) if target.keeps_null() => mark(&mut self.nullable, &ty.rust, WHOLE),
                _ => {}
            }
        }
    }

    fn record_object(&mut self, rust: &str, object: &Object) {
        for member in object.members.iter().filter(|member| !member.inherited) {
            add(self.members.entry(rust.to_owned()).or_default(), &member.wire, &member.rust);
            if member.is_added_later {
                mark(&mut self.later, rust, &member.wire);
            }
            if member.ty.keeps_null() {
                mark(&mut self.nullable, rust, &member.wire);
            }
        }
        let arguments = object.arguments();
        if arguments.len() >= 2 {
            let order = self.arguments.entry(rust.to_owned()).or_default();
            let new: Vec<_> = arguments.iter().map(|it| it.wire.clone()).filter(|it| !order.contains(it)).collect();
            order.extend(new);
        }
    }
}

fn add(names: &mut Names, wire: &str, rust: &str) {
    names.entry(wire.to_owned()).or_insert_with(|| rust.to_owned());
}

fn mark(table: &mut BTreeMap<String, BTreeSet<String>>, rust: &str, wire: &str) {
    table.entry(rust.to_owned()).or_default().insert(wire.to_owned());
}
