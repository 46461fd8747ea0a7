//! What `spec/` holds, and the model that follows from it.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::{Entry, Lock, lock, read_text};
use crate::console;
use crate::model::{Contract, Ledger, Model, Notes};
use crate::output::Files;

/// The folder in `spec/` for superseded contracts. A pull stores the old contract there if the new one lacks anything
/// of it, so that what was removed can still be generated.
pub const EARLIER: &str = "earlier";

/// The content of `spec/`, in memory.
#[derive(Clone)]
pub struct Folder {
    pub entries: Vec<Entry>,
    /// The contract and the lock of each API that has been pulled, in the order of `entries`.
    pub pulled: Vec<(Contract, Lock)>,
    /// The contracts in `spec/earlier`, each with the sequence number in its file name. The latest comes first.
    pub earlier: Vec<(u32, Contract)>,
    pub notes: Notes,
    pub ledger: Ledger,
}

impl Folder {
    /// Fails on a contract that does not match its lock.
    pub fn load(root: &Path) -> Result<Self> {
        Self::read(root, Err)
    }

    /// Like `load`, but skips a damaged contract with a warning. This is for a pull, which replaces that contract
    /// anyway.
    pub fn load_leniently(root: &Path) -> Result<Self> {
        Self::read(root, |error| {
            console::warning(format!("{error:#}"));
            Ok(())
        })
    }

    fn read(root: &Path, on_damage: fn(anyhow::Error) -> Result<()>) -> Result<Self> {
        let entries = Entry::load_all(root)?;
        let mut pulled = Vec::new();
        let mut earlier = Vec::new();
        for entry in &entries {
            if root.join("spec").join(entry.contract_file()).exists() {
                match read_pulled(root, entry) {
                    Ok(pair) => pulled.push(pair),
                    Err(error) => on_damage(error)?,
                }
            }
            for number in earlier_numbers(root, entry) {
                let path = format!("spec/{EARLIER}/{}", earlier_file(entry, number));
                earlier.push((number, read_contract(root, &path, entry)?));
            }
        }
        earlier.sort_by_key(|(number, _)| std::cmp::Reverse(*number));
        Ok(Self { entries, pulled, earlier, notes: Notes::load(root)?, ledger: Ledger::load(root)? })
    }

    pub fn find(&self, entry: &Entry) -> Option<&(Contract, Lock)> {
        self.pulled.iter().find(|(contract, _)| contract.entry.name == entry.name)
    }

    pub fn has_main(&self) -> bool {
        self.find(&self.entries[0]).is_some()
    }

    pub fn ensure_complete(&self) -> Result<()> {
        for entry in &self.entries {
            ensure!(
                self.find(entry).is_some(),
                "there is no spec/{}: run `cargo xtask spec pull`",
                entry.contract_file()
            );
        }
        Ok(())
    }

    pub fn model(&self) -> Result<Model> {
        ensure!(self.has_main(), "there is no spec/{}: run `cargo xtask spec pull`", self.entries[0].contract_file());
        let current: Vec<_> = self.pulled.iter().map(|(contract, _)| contract).collect();
        let earlier: Vec<_> = self.earlier.iter().map(|(_, contract)| contract).collect();
        Model::new(&current, &earlier, &self.notes, &self.ledger)
    }

    pub fn differs_from(&self, other: &Self) -> bool {
        let digests = |folder: &Self| folder.pulled.iter().map(|(_, lock)| lock.digest.clone()).collect::<Vec<_>>();
        digests(self) != digests(other)
    }

    /// Returns the folder as it would be after pulling `new`, and the files that the pull must add to `spec/earlier`.
    pub fn updated(&self, new: &[(Contract, Lock)]) -> Result<(Self, Files)> {
        let mut next = self.clone();
        let fresh = |entry: &Entry| new.iter().find(|(contract, _)| contract.entry.name == entry.name);
        next.pulled = self.entries.iter().filter_map(|entry| fresh(entry).or(self.find(entry))).cloned().collect();
        let mut files = Files::new();
        for (old, _) in &self.pulled {
            if self.differs_from(&next) && next.model()?.lacks_any_of(old, &next.ledger)? {
                let number = next.earlier.first().map_or(1, |(latest, _)| latest + 1);
                files.insert(earlier_file(&old.entry, number), old.to_json()?);
                next.earlier.insert(0, (number, old.clone()));
            }
        }
        Ok((next, files))
    }
}

fn earlier_file(entry: &Entry, number: u32) -> String {
    format!("{number}.{}", entry.contract_file())
}

fn earlier_numbers(root: &Path, entry: &Entry) -> Vec<u32> {
    let files = std::fs::read_dir(root.join("spec").join(EARLIER)).into_iter().flatten().flatten();
    let suffix = format!(".{}", entry.contract_file());
    files.filter_map(|file| file.file_name().to_str()?.strip_suffix(&suffix)?.parse().ok()).collect()
}

fn read_contract(root: &Path, path: &str, entry: &Entry) -> Result<Contract> {
    let document = serde_json::from_str(&read_text(root, path)?).with_context(|| path.to_owned())?;
    Ok(Contract { entry: entry.clone(), document })
}

fn read_pulled(root: &Path, entry: &Entry) -> Result<(Contract, Lock)> {
    let contract_path = format!("spec/{}", entry.contract_file());
    let lock_path = format!("spec/{}", entry.lock_file());
    let contract = read_contract(root, &contract_path, entry)?;
    let lock = Lock::from_toml(&read_text(root, &lock_path)?).context(lock_path.clone())?;
    ensure!(
        lock.digest == lock::digest(&contract.document),
        "{contract_path} does not match the digest in {lock_path}: both come from `cargo xtask spec pull`, and neither \
         is edited by hand"
    );
    Ok((contract, lock))
}
