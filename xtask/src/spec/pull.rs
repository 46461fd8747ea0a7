//! `cargo xtask spec pull`: stores a revision in `spec/`.

use std::path::Path;

use anyhow::Result;

use super::folder::EARLIER;
use super::{Folder, Revision, Source};
use crate::console;
use crate::output::{self, Files};

/// Writes the contracts and their locks, once it is certain that code can be generated from them.
pub fn pull(root: &Path, source: &Source) -> Result<()> {
    let mut folder = Folder::load_leniently(root)?;
    let mut files = Files::new();
    if folder.ledger.is_empty() && folder.has_main() {
        // Without a ledger, the Rust names follow from the old contract alone. Record them before it is replaced.
        folder.ledger.record(&folder.model()?);
        files.extend(folder.ledger.to_file()?);
    }
    let revision = Revision::read(root, &folder, source)?;
    let (updated, earlier) = folder.updated(&revision.contracts)?;
    let model = updated.model()?;
    // A dry run, so that nothing is written for a revision whose code cannot be generated.
    crate::emit::files(&model)?;
    for (contract, lock) in &revision.contracts {
        files.insert(contract.entry.contract_file(), contract.to_json()?);
        files.insert(contract.entry.lock_file(), lock.to_toml()?);
    }
    if !earlier.is_empty() {
        output::replace(&root.join("spec").join(EARLIER), &earlier)?;
    }
    output::replace(&root.join("spec"), &files)?;

    for (contract, lock) in &revision.contracts {
        for (name, file) in &lock.files {
            console::print_line(format!(
                "Read {name}: {} V{}, API {}",
                file.specification, file.version, file.api_version
            ))?;
        }
        for name in &lock.fixes {
            console::print_line(format!("Applied the fix {name}"))?;
        }
        console::print_line(format!(
            "Wrote spec/{} and spec/{}",
            contract.entry.contract_file(),
            contract.entry.lock_file()
        ))?;
    }
    for name in earlier.keys() {
        console::print_line(format!("Wrote spec/{EARLIER}/{name}, for what this revision has removed or renamed"))?;
    }
    for fix in revision.stale_fixes {
        console::warning(format!("the fix {} ({}) no longer applies", fix.name, fix.clause));
    }
    for warning in revision.warnings.iter().chain(&model.warnings) {
        console::warning(warning);
    }
    console::print_line(format!("There are {} types. Next: cargo xtask gen", model.types.len()))
}
