//! Builds the contracts of one revision from 3GPP's files.

use std::path::Path;

use anyhow::Result;

use super::corrections::Correction;
use super::source::MissingFromSource;
use super::{Folder, Lock, Source, StaleFix, bundle, fixes};
use crate::model::Contract;

/// One revision of the specification, bundled and fixed.
#[derive(Default)]
pub struct Revision {
    pub contracts: Vec<(Contract, Lock)>,
    pub stale_fixes: Vec<StaleFix>,
    pub warnings: Vec<String>,
}

impl Revision {
    /// Bundles each API. If the source lacks the files of a further API that has been pulled before, that API is
    /// skipped with a warning and keeps its contract. So a source with only TS 29.515's files is enough.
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
        let stale = corrections.into_iter().filter(|fix| !applied.contains(&fix.name) && !fix.for_later_revision);
        revision.stale_fixes.extend(stale.map(|fix| StaleFix { name: fix.name, clause: fix.clause }));
        Ok(revision)
    }
}
