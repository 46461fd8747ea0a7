//! The ledger, `spec/names.toml`: the record that keeps the generated Rust API stable when 3GPP revises its files.
//!
//! Names cannot be derived from the current contract alone. `MULTI-RTT` and `MULTI_RTT` both give `MultiRtt`, so a
//! revision that lists the second before the first would change what that variant means. The same goes for other
//! choices that programs come to rely on: the order of a constructor's arguments, which members are boxed, and which
//! can hold `null`. So each choice is made once, recorded here, and looked up from then on.
//!
//! ```text
//! contracts ─────▶ naming and boxing ─────▶ Model ─────▶ generated code
//!                         ▲                   │
//!                look up  │                   │  `record` adds what is new
//!                         └───── Ledger ◀─────┘
//! ```
//!
//! The ledger remembers only names and choices. The definitions of removed items come from `model::earlier`.
//!
//! Invariants:
//!
//! - It only grows: `record` adds entries and extends their lists. It never renames, reorders or removes one.
//! - A recorded name is never assigned to anything else in its scope, even if its item is no longer in the contract.
//! - A type is found by its key (`FILE#Name`), and has one entry for each key that it has had. The tables about a
//!   type's members use its Rust name instead, which survives a renaming by 3GPP.
//! - `gen --check` fails if the code has a name that the ledger lacks. The exception is a `spec/` folder without a
//!   ledger, which is still accepted: `gen` and `spec pull` create one from its contracts.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::{Kind, Model, Object};
use crate::output::Files;

const FILE: &str = "names.toml";
const FORMAT: i64 = 1;

/// Takes the place of a member's name in `nullable` when the entry is about a type alias, which has no members.
pub const WHOLE: &str = "*";

/// Maps a wire name or a key to its Rust name.
type Names = BTreeMap<String, String>;

/// The content of `spec/names.toml`. The field names are the tables of that stored format.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Ledger {
    format: i64,
    /// By Rust type: the members that it has gained since it was first generated. Programs may still send them as
    /// extensions.
    pub later: BTreeMap<String, BTreeSet<String>>,
    /// By Rust type: the members for which `null` is a value, distinct from being absent.
    pub nullable: BTreeMap<String, BTreeSet<String>>,
    /// By Rust type: the members that are boxed because the type is recursive through them.
    pub boxed: BTreeMap<String, BTreeSet<String>>,
    /// By Rust type: the wire names of the arguments of `new`, in order. Only for types with two or more.
    pub arguments: BTreeMap<String, Vec<String>>,
    /// By module of a further API: the Rust names of the types that it exports.
    pub modules: BTreeMap<String, BTreeSet<String>>,
    /// By API: the method name for each operation's key, such as `POST /provide-location`.
    pub operations: BTreeMap<String, Names>,
    /// The Rust name for each type's key.
    pub types: Names,
    /// By Rust type: the Rust name for each member of an object, or each value of an enumeration.
    pub members: BTreeMap<String, Names>,
}

impl Ledger {
    /// Reads the ledger. It is empty if the file does not exist.
    pub fn load(root: &Path) -> Result<Self> {
        let path = format!("spec/{FILE}");
        let Some(table) = crate::spec::read_optional::<toml::Table>(root, &path)? else { return Ok(Self::default()) };
        // The version is checked first, so that a later format is reported as such, and not as an unknown field.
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

    /// Adds the names and choices of the model that are not recorded yet. What is recorded stays as it is.
    pub fn record(&mut self, model: &Model) {
        self.format = FORMAT;
        for api in &model.apis {
            for operation in &api.operations {
                // A callback may have several keys, and is recorded under the first.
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

/// Records a name, unless this wire name already has one.
fn add(names: &mut Names, wire: &str, rust: &str) {
    names.entry(wire.to_owned()).or_insert_with(|| rust.to_owned());
}

fn mark(table: &mut BTreeMap<String, BTreeSet<String>>, rust: &str, wire: &str) {
    table.entry(rust.to_owned()).or_default().insert(wire.to_owned());
}
