//! The model: the contracts as Rust types and operations, ready for `emit`.
//!
//! Every keyword of a schema is either enforced or rejected with an error, so no constraint is silently dropped (see
//! `keywords`). An unknown `format` is no constraint, and gets a warning. `Model::new` runs these steps:
//!
//! | Step | Modules |
//! |---|---|
//! | Merge the schemas of all contracts into one set | `combine`, `parameters` |
//! | Lower each schema to a `Type`, which `kinds` defines | `types`, `scalars`, `objects`, `presence`, `pattern` |
//! | Lower the paths and callbacks | `operations` |
//! | Restore what earlier revisions had | `earlier` |
//! | Assign the Rust names, keeping those in the ledger | `naming`, `namer`, `ledger`, `notes` |
//! | Box the members of recursive types | `boxing` |

mod boxing;
mod combine;
mod earlier;
mod keywords;
mod kinds;
mod ledger;
mod namer;
mod naming;
mod notes;
mod objects;
mod operations;
mod parameters;
mod pattern;
mod presence;
mod scalars;
mod types;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use serde_json::Value;

pub use kinds::*;
pub use ledger::Ledger;
pub use namer::Namer;
pub use notes::Notes;
pub use operations::{Operation, Route};
pub use pattern::Automaton;
pub use presence::{Condition, Presence};

use crate::spec::Entry;

/// One API's OpenAPI document.
#[derive(Clone)]
pub struct Contract {
    pub entry: Entry,
    pub document: Value,
}

#[derive(Clone)]
pub struct Model {
    /// Ngmlc_Location first.
    pub apis: Vec<Api>,
    /// The types, by their names in the contracts. An inline schema with constraints is called `Owner.member`.
    pub types: BTreeMap<String, Type>,
    /// The Rust names of the types that each further module exports.
    pub modules: BTreeMap<String, BTreeSet<String>>,
    /// The owner and the name of each member that needs a `Box`.
    boxed: BTreeSet<(String, String)>,
    pub notes: Notes,
    pub warnings: Vec<String>,
}

#[derive(Clone)]
pub struct Api {
    pub entry: Entry,
    pub title: String,
    pub version: String,
    /// Such as `/ngmlc-loc/v1`. Empty if only schemas are wanted of the API.
    pub base_path: String,
    /// The operations and the notifications.
    pub operations: Vec<Operation>,
}

impl Contract {
    pub fn to_json(&self) -> Result<String> {
        Ok(serde_json::to_string_pretty(&self.document)? + "\n")
    }
}

impl Model {
    /// Builds the model. `current` starts with Ngmlc_Location, and `earlier` with the latest contract.
    pub fn new(current: &[&Contract], earlier: &[&Contract], notes: &Notes, ledger: &Ledger) -> Result<Self> {
        let mut model = Self::lower(current, notes)?;
        for contract in earlier {
            earlier::restore(&mut model, &Self::lower(&[contract], notes)?, ledger);
        }
        model.propagate_apis();
        naming::name(&mut model, ledger)?;
        boxing::choose_boxed_members(&mut model, ledger);
        Ok(model)
    }

    /// The types and operations of these contracts, without Rust names.
    fn lower(contracts: &[&Contract], notes: &Notes) -> Result<Self> {
        let combined = combine::combine(contracts)?;
        let (types, warnings) = types::lower(&combined)?;
        let apis = combined.contracts.iter().map(|it| operations::lower(it, &types)).collect::<Result<_>>()?;
        let mut model =
            Self { apis, types, modules: BTreeMap::new(), boxed: BTreeSet::new(), notes: notes.clone(), warnings };
        model.propagate_apis();
        Ok(model)
    }

    /// Whether an earlier contract has something that a program may use, and that this model lacks.
    pub fn lacks_any_of(&self, earlier: &Contract, ledger: &Ledger) -> Result<bool> {
        Ok(earlier::restore(&mut self.clone(), &Self::lower(&[earlier], &self.notes)?, ledger))
    }

    /// Marks each type as reached by every API that reaches a type which refers to it.
    fn propagate_apis(&mut self) {
        let mut changed: Vec<_> = self.types.keys().cloned().collect();
        while let Some(mut holder) = changed.pop().and_then(|name| self.types.get(&name).cloned()) {
            for name in holder.kind.references() {
                if let Some(held) = self.types.get_mut(name).filter(|held| !held.apis.is_superset(&holder.apis)) {
                    held.apis.extend(holder.apis.clone());
                    changed.push(name.clone());
                }
            }
        }
    }

    pub fn is_boxed(&self, owner: &str, member: &Member) -> bool {
        self.boxed.contains(&(owner.to_owned(), member.wire.clone()))
    }

    pub fn main(&self) -> &Api {
        &self.apis[0]
    }

    /// The APIs that have operations, and so a module for them.
    pub fn apis_with_operations(&self) -> impl Iterator<Item = &Api> {
        self.apis.iter().filter(|api| !api.operations.is_empty())
    }

    /// Whether Ngmlc_Location reaches the type.
    pub fn is_main(&self, ty: &Type) -> bool {
        ty.apis.contains(&self.main().entry.name)
    }

    /// The object with this name. It panics for another kind, so use it only for known objects: lowering has checked
    /// that each union variant and each base type is one.
    pub fn object(&self, name: &str) -> &Object {
        match &self.types[name].kind {
            Kind::Object(object) => object,
            _ => unreachable!("{name} was checked to be an object"),
        }
    }

    /// Follows aliases to the type that they stand for.
    pub fn resolve<'a>(&'a self, ty: &'a TypeRef) -> &'a TypeRef {
        match ty {
            TypeRef::Named(name) if let Kind::Alias(target) = &self.types[name].kind => self.resolve(target),
            _ => ty,
        }
    }
}
