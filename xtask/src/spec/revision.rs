//! Reads a revision of every API from a source, and pulls it into `spec/`.

use std::path::Path;

use anyhow::Result;

use super::corrections::Correction;
use super::folder::EARLIER;
use super::source::MissingFromSource;
use super::{Folder, Lock, Source, StaleFix, bundle, fixes};
use crate::model::Contract;
use crate::output::{self, Files};

/// One revision of the specification, bundled and fixed.
#[derive(Default)]
pub struct Revision {
    pub contracts: Vec<(Contract, Lock)>,
    pub stale_fixes: Vec<StaleFix>,
    pub warnings: Vec<String>,
}

impl Revision {
    /// A further API whose files the source lacks keeps its contract, so a source with only TS 29.515's files will do.
    pub fn read(root: &Path, folder: &Folder, source: &Source) -> Result<Self> {
        let corrections = Correction::load_all(root)?;
        let mut revision = Self::default();
        let mut applied = Vec::new();
        for entry in &folder.entries {
            let mut bundle = match (bundle::bundle(source, entry, &folder.entries, &corrections), folder.find(entry)) {
                (Err(error), Some((_, lock))) if !entry.is_main() && error.is::<MissingFromSource>() => {
                    revision.warnings.push(format!("{} keeps its contract: {error:#}", entry.name));
                    applied.extend(lock.fixes.clone());
                    continue;
                }
                (bundle, _) => bundle?,
            };
            if entry.is_main() {
                let (built_in, stale) = fixes::apply(&mut bundle.contract);
                bundle.fixes.splice(..0, built_in);
                revision.stale_fixes = stale;
            }
            let unmatched = |what| format!("spec/apis.toml names the {what}, which {} does not have here", entry.name);
            revision.warnings.extend(bundle.unmatched.iter().map(unmatched));
            applied.extend(bundle.fixes.clone());
            let lock = Lock::new(source.describe(), &bundle.contract, bundle.fixes, bundle.files);
            revision.contracts.push((Contract { entry: entry.clone(), document: bundle.contract }, lock));
        }
        let stale = corrections.into_iter().filter(|fix| !applied.contains(&fix.name));
        revision.stale_fixes.extend(stale.map(|fix| StaleFix { name: fix.name, clause: fix.clause }));
        Ok(revision)
    }
}

/// Writes the contracts and their locks, once it is certain that code can be generated from them.
pub fn pull(root: &Path, source: &Source) -> Result<()> {
    let mut folder = Folder::load_leniently(root)?;
    let mut files = Files::new();
    if folder.ledger.is_empty() && folder.has_main() {
        // The names that the old contract gave would be lost with it.
        folder.ledger.record(&folder.model()?);
        files.extend(folder.ledger.to_file()?);
    }
    let revision = Revision::read(root, &folder, source)?;
    let (updated, earlier) = folder.updated(&revision.contracts)?;
    let model = updated.model()?;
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
            println!("Read {name}: {} V{}, API {}", file.specification, file.version, file.api_version);
        }
        lock.fixes.iter().for_each(|name| println!("Applied the fix {name}"));
        println!("Wrote spec/{} and spec/{}", contract.entry.contract_file(), contract.entry.lock_file());
    }
    for name in earlier.keys() {
        println!("Wrote spec/{EARLIER}/{name}, for what this revision has removed or renamed");
    }
    for fix in revision.stale_fixes {
        eprintln!("warning: the fix {} ({}) no longer applies", fix.name, fix.clause);
    }
    revision.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    println!("There are {} types. Next: cargo xtask gen", model.types.len());
    Ok(())
}
