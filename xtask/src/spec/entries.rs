//! `spec/apis.toml`: the APIs that are generated, and how much of each.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

const FILE: &str = "spec/apis.toml";
const MAIN: &str = "ngmlc";

/// One API. `docs/generator.md` explains each key.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub name: String,
    pub file: String,
    #[serde(default)]
    module: Option<String>,
    pub feature: Option<String>,
    /// The wanted `operationId`s. `None` selects all.
    pub operations: Option<Vec<String>>,
    /// The schemas that are wanted although no wanted operation reaches them.
    #[serde(default)]
    pub schemas: Vec<String>,
    #[serde(default)]
    pub members: BTreeMap<String, Vec<String>>,
    #[serde(default)]
    pub parameters: BTreeMap<String, Vec<String>>,
    #[serde(default)]
    pub callbacks: BTreeMap<String, String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Document {
    api: Vec<Entry>,
}

impl Entry {
    /// All APIs: first Ngmlc_Location, which needs no entry and is always generated in full, then the file's entries in
    /// their order.
    pub fn load_all(root: &Path) -> Result<Vec<Self>> {
        let main = Self { name: MAIN.to_owned(), file: "TS29515_Ngmlc_Location.yaml".to_owned(), ..Self::default() };
        let further = super::read_optional::<Document>(root, FILE)?.unwrap_or_default().api;
        let mut taken = BTreeSet::from([main.rust_name()]);
        for entry in &further {
            entry.check(&further).with_context(|| format!("{FILE}: the API {:?}", entry.name))?;
            ensure!(taken.insert(entry.rust_name()), "{FILE}: there already is an API called {}", entry.name);
        }
        Ok([vec![main], further].concat())
    }

    fn check(&self, all: &[Self]) -> Result<()> {
        for name in [Some(&self.name), self.module.as_ref(), self.feature.as_ref()].into_iter().flatten() {
            let is_plain = name.bytes().all(|byte| byte.is_ascii_lowercase() || b"0123456789-_".contains(&byte));
            let is_identifier = name != "gen" && syn::parse_str::<syn::Ident>(&name.replace('-', "_")).is_ok();
            ensure!(is_plain && is_identifier, "{name:?} must be a name of small letters, digits and hyphens");
        }
        for name in [self.module(), self.rust_name()] {
            let own =
                "cause client extended features generated geometry plumbing rules server shorthand tests types wire";
            ensure!(own.split(' ').all(|it| it != name), "the crate has a module {name} of its own");
        }
        let differs = |other: &Self| other.module() == self.module() && other.feature != self.feature;
        ensure!(!all.iter().any(differs), "APIs that share the module {} must share their feature", self.module());
        Ok(())
    }

    pub fn is_main(&self) -> bool {
        self.name == MAIN
    }

    /// Whether only schemas are wanted, so that the file needs no paths.
    pub fn has_only_schemas(&self) -> bool {
        self.operations.as_ref().is_some_and(Vec::is_empty) && !self.schemas.is_empty()
    }

    /// The API's name as a Rust identifier.
    pub fn rust_name(&self) -> String {
        self.name.replace('-', "_")
    }

    /// The public module that has its types.
    pub fn module(&self) -> String {
        self.module.as_ref().unwrap_or(&self.name).replace('-', "_")
    }

    pub fn contract_file(&self) -> String {
        format!("{}.openapi.json", self.name)
    }

    pub fn lock_file(&self) -> String {
        if self.is_main() { "lock.toml".to_owned() } else { format!("{}.lock.toml", self.name) }
    }
}
