//! The API guard: compares the crates' public API with the listings in `api/`, which may only grow.

mod listing;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::console;

/// The published libraries, and their folders.
const CRATES: [(&str, &str); 8] = [
    ("ngmlc_api", "gen"),
    ("ngmlc_sbi", "sbi"),
    ("ngmlc_gmlc", "gmlc"),
    ("ngmlc_client", "sdk-client"),
    ("ngmlc_server", "sdk-server"),
    ("ngmlc_ngap", "ngap"),
    ("ngmlc_store", "store"),
    ("ngmlc_sandbox", "sandbox"),
];

/// Fails if a released line is missing from the current API. Otherwise, with `record`, adds the new lines to the
/// listings.
pub fn check(root: &Path, rustdoc_json: &Path, record: bool) -> Result<()> {
    let mut broken = Vec::new();
    let mut grown = Vec::new();
    for (name, folder) in CRATES {
        let path = root.join(format!("api/{name}.txt"));
        let text = fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let released: BTreeSet<String> = text.lines().map(str::to_owned).collect();
        let current = listing::of(&rustdoc_json.join(format!("{name}.json")), &root.join(folder).join("Cargo.toml"))?;
        broken.extend(released.difference(&current).map(|line| format!("  {name}: {line}")));
        console::print_line(format!(
            "{name}: {} released lines, {} new",
            released.len(),
            current.difference(&released).count()
        ))?;
        grown.push((path, current));
    }
    ensure!(broken.is_empty(), "this was released, and is now gone or changed:\n{}", broken.join("\n"));
    if record {
        for (path, lines) in grown {
            let text: String = lines.into_iter().map(|line| line + "\n").collect();
            fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
        }
    }
    Ok(())
}
