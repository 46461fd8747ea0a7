//! Finds the members and values that `spec/notes.toml` says nothing about.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::console;
use crate::model::{Kind, Model, Type};
use crate::spec::{Folder, read_text, specification_of};

const RELEASED: &str = "api/ngmlc_api.txt";
/// Specifications whose members need no notes. Ngmlc_Location reaches their types only through an error response that
/// quotes an NRF.
const EXEMPT: [&str; 2] = ["TS 29.510", "TS 29.520"];

/// A member or a value without a note.
struct MissingNote {
    /// Its key under `[members]` in `notes.toml`, such as `InputData.supi`.
    key: String,
    /// Such as `InputData::supi`.
    rust_path: String,
}

/// Lists the members and values without a note, and fails if one of them has been released. The notes on what a
/// revision adds may wait until the next release.
pub fn check(root: &Path) -> Result<()> {
    let model = Folder::load(root)?.model()?;
    let listing = read_text(root, RELEASED)?;
    let paths = listing.lines().filter_map(|line| line.strip_prefix("pub ngmlc_api::types::")?.split(": ").next());
    let released: BTreeSet<_> = paths.collect();
    ensure!(!released.is_empty(), "{RELEASED} lists no member");

    let mut released_without_note = Vec::new();
    for missing in model.types.iter().flat_map(|(name, ty)| missing_notes(&model, name, ty)) {
        if released.contains(missing.rust_path.as_str()) {
            released_without_note.push(missing.key);
        } else {
            console::print_line(format!("new, and without a note yet: {}", missing.key))?;
        }
    }
    ensure!(
        released_without_note.is_empty(),
        "these need a line under [members] in spec/notes.toml:\n  {}",
        released_without_note.join("\n  ")
    );
    console::print_line("Every released member and value has its note.")
}

fn missing_notes(model: &Model, name: &str, ty: &Type) -> Vec<MissingNote> {
    if !model.is_main(ty) || EXEMPT.contains(&specification_of(&ty.location).as_str()) {
        return Vec::new();
    }
    let is_blank = |note: Option<&str>| note.is_none_or(|text| text.trim().is_empty());
    let missing = |wire: &str, rust: &str| MissingNote {
        key: format!("{name}.{wire}"),
        rust_path: format!("{}::{}", ty.rust, rust.trim_start_matches("r#")),
    };
    match &ty.kind {
        Kind::Object(object) => {
            let own = object.members.iter().filter(|member| !member.inherited);
            own.filter(|member| is_blank(model.note_on(name, member))).map(|it| missing(&it.wire, &it.rust)).collect()
        }
        Kind::Enum(list) => {
            let bare = list.values.iter().filter(|value| is_blank(model.note_on_value(name, &value.wire)));
            bare.map(|value| missing(&value.wire, &value.rust)).collect()
        }
        _ => Vec::new(),
    }
}
