//! From 3GPP's YAML to the contract and its lock.

mod bundle;
mod fixes;
mod lock;
mod source;
mod yaml;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

pub use bundle::specification_of;
pub use fixes::StaleFix;
pub use lock::{FileVersion, Lock};
pub use source::{FORGE, Source};

use crate::model::{Model, Notes};
use crate::output;

/// The file that defines the API. Every other file is read because this one reaches it.
pub const ROOT_FILE: &str = "TS29515_Ngmlc_Location.yaml";
const CONTRACT: &str = "ngmlc.openapi.json";
const LOCK: &str = "lock.toml";

/// One revision of the specification, bundled and fixed.
pub struct Revision {
    pub contract: Value,
    pub lock: Lock,
    pub stale_fixes: Vec<StaleFix>,
}

impl Revision {
    pub fn read(source: &Source) -> Result<Self> {
        let (mut contract, files) = bundle::bundle(source)?;
        let (applied, stale_fixes) = fixes::apply(&mut contract);
        let lock = Lock::new(source.describe(), &contract, applied, files);
        Ok(Self { contract, lock, stale_fixes })
    }
}

/// Writes the contract and the lock, once it is certain that code can be generated from them.
pub fn pull(root: &Path, source: &Source) -> Result<()> {
    let Revision { contract, lock, stale_fixes } = Revision::read(source)?;
    let model = Model::new(&contract, &Notes::load(root)?)?;
    crate::emit::files(&model)?;
    let contract = serde_json::to_string_pretty(&contract)? + "\n";
    output::replace(&root.join("spec"), &[(CONTRACT.to_owned(), contract), (LOCK.to_owned(), lock.to_toml()?)].into())?;

    for (name, file) in &lock.files {
        println!("Read {name}: {} V{}, API {}", file.specification, file.version, file.api_version);
    }
    for name in &lock.fixes {
        println!("Applied the fix {name}");
    }
    for fix in stale_fixes {
        eprintln!("warning: the fix {} ({}) no longer applies", fix.name, fix.clause);
    }
    println!("Wrote spec/{CONTRACT} with {} types, and spec/{LOCK}. Next: cargo xtask gen", model.types.len());
    Ok(())
}

/// Reads a text file of the workspace, however an editor saved it.
pub fn read_text(root: &Path, path: &str) -> Result<String> {
    let bytes = std::fs::read(root.join(path)).with_context(|| format!("cannot read {path}"))?;
    source::decode(bytes).with_context(|| path.to_owned())
}

/// Reads the committed contract, and holds it against its lock.
pub fn load(root: &Path) -> Result<(Value, Lock)> {
    let (contract_path, lock_path) = (format!("spec/{CONTRACT}"), format!("spec/{LOCK}"));
    let contract = serde_json::from_str(&read_text(root, &contract_path)?).context(contract_path.clone())?;
    let lock = Lock::from_toml(&read_text(root, &lock_path)?).context(lock_path.clone())?;
    ensure!(
        lock.digest == lock::digest(&contract),
        "{contract_path} does not match the digest in {lock_path}: both come from `cargo xtask spec pull`, and neither \
         is edited by hand"
    );
    Ok((contract, lock))
}
