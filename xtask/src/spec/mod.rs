//! From 3GPP's YAML to the contracts and their locks.

mod bundle;
mod corrections;
mod entries;
mod fixes;
mod folder;
mod lock;
mod pull;
mod revision;
mod selection;
mod source;
#[path = "../../../gen/src/wire/decoding/utf8.rs"]
mod utf8;
mod version;
mod yaml;

use std::path::Path;

use anyhow::{Context, Result};
use serde::de::DeserializeOwned;

pub use entries::Entry;
pub use fixes::StaleFix;
pub use folder::Folder;
pub use lock::{FileVersion, Lock};
pub use pull::pull;
pub use revision::Revision;
pub use source::{FORGE, Source};
pub use version::specification_of;

/// Reads a text file of the workspace, however an editor saved it.
pub fn read_text(root: &Path, path: &str) -> Result<String> {
    let bytes = std::fs::read(root.join(path)).with_context(|| format!("cannot read {path}"))?;
    Ok(utf8::utf8_text(&bytes).with_context(|| path.to_owned())?.to_owned())
}

/// Reads a TOML file that a `spec/` folder need not have.
pub fn read_optional<T: DeserializeOwned>(root: &Path, path: &str) -> Result<Option<T>> {
    if !root.join(path).exists() {
        return Ok(None);
    }
    let text = read_text(root, path)?.replace("\r\n", "\n");
    toml::from_str(&text).map(Some).with_context(|| path.to_owned())
}
