//! `spec/notes.toml`: our own descriptions and Rust names, which the contract does not hold.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use serde::Deserialize;

use super::{Member, Model, name_in};

/// The content of `spec/notes.toml`, whose own comments explain each table.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Notes {
    pub boxed: Vec<String>,
    pub spellings: BTreeMap<String, String>,
    pub names: BTreeMap<String, String>,
    pub types: BTreeMap<String, String>,
    pub members: BTreeMap<String, String>,
}

impl Notes {
    pub fn load(root: &Path) -> Result<Self> {
        toml::from_str(&crate::spec::read_text(root, "spec/notes.toml")?).context("spec/notes.toml")
    }
}

impl Model {
    /// A type's current and former names in the contract, so that its notes still apply after 3GPP renames it.
    fn names_of<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        std::iter::once(name).chain(self.types[name].former_keys.iter().map(|key| name_in(key)))
    }

    /// The first paragraph of a type's documentation.
    pub fn note_on_type(&self, name: &str) -> Option<&str> {
        self.names_of(name).find_map(|name| self.notes.types.get(name)).map(String::as_str)
    }

    /// The note under `Owner.wire`: for a value of an enumeration, or for a member of this one owner.
    pub fn note_on_value(&self, owner: &str, wire: &str) -> Option<&str> {
        self.names_of(owner).find_map(|owner| self.notes.members.get(&format!("{owner}.{wire}"))).map(String::as_str)
    }

    /// The note on a member: the one for its owner (the base type, if it is inherited), or else the general one for all
    /// members of that name.
    pub fn note_on(&self, owner: &str, member: &Member) -> Option<&str> {
        let base = if member.inherited { self.object(owner).base.as_deref() } else { None };
        let common = || self.notes.members.get(&member.wire).map(String::as_str);
        self.note_on_value(base.unwrap_or(owner), &member.wire).or_else(common)
    }
}
