//! Turns 3GPP's YAML into the contracts and their locks, and loads what `spec/` holds.
//!
//! | Step of a pull | Modules |
//! |---|---|
//! | Find out which APIs are wanted, and what is there already | `entries`, `folder` |
//! | Read and parse each file | `source`, `yaml`, `version` |
//! | Correct 3GPP's defects | `corrections` (from `spec/fixes.toml`), `fixes` (built in) |
//! | Make one document of each API | `selection`, `bundle`, `revision` |
//! | Write the contracts and their locks | `pull`, `lock` |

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

/// Reads a UTF-8 file of the workspace, without its byte-order mark.
pub fn read_text(root: &Path, path: &str) -> Result<String> {
    let bytes = std::fs::read(root.join(path)).with_context(|| format!("cannot read {path}"))?;
    Ok(utf8::utf8_text(&bytes).with_context(|| path.to_owned())?.to_owned())
}

/// Reads an optional TOML file. `None` if it does not exist.
pub fn read_optional<T: DeserializeOwned>(root: &Path, path: &str) -> Result<Option<T>> {
    if !root.join(path).exists() {
        return Ok(None);
    }
    let text = read_text(root, path)?.replace("\r\n", "\n");
    toml::from_str(&text).map(Some).with_context(|| path.to_owned())
}
