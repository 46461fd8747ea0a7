//! Writes a set of files, or checks that a folder holds exactly that set.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};

use crate::console;

/// File names and their contents.
pub type Files = BTreeMap<String, String>;

/// Creates or replaces these files, and leaves others alone. All are first written under temporary names and then
/// renamed, so that a full disk leaves the old ones as they were.
pub fn replace(folder: &Path, files: &Files) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    // An unchanged file is not rewritten: it keeps its modification time, and so causes no rebuild.
    let differs =
        |(name, text): &(&String, &String)| fs::read(folder.join(name)).ok().as_deref() != Some(text.as_bytes());
    let changed: Vec<_> = files.iter().filter(differs).collect();
    let temporary = |name: &str| folder.join(format!(".{name}.new"));
    if let Err(error) = changed.iter().try_for_each(|(name, text)| fs::write(temporary(name), text)) {
        for (name, _) in &changed {
            // The failed write is the error to report, and some of these files were never made.
            let _ = fs::remove_file(temporary(name));
        }
        return Err(error).with_context(|| format!("cannot write in {}", folder.display()));
    }
    for (name, _) in changed {
        fs::rename(temporary(name), folder.join(name)).with_context(|| format!("cannot replace {name}"))?;
    }
    Ok(())
}

/// The sorted names of what the folder holds besides these files.
fn strays(folder: &Path, files: &Files) -> Result<Vec<String>> {
    if !folder.exists() {
        return Ok(Vec::new());
    }
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.retain(|name| !files.contains_key(name));
    names.sort();
    Ok(names)
}

/// Makes the folder hold exactly these files.
pub fn write(folder: &Path, files: &Files) -> Result<()> {
    replace(folder, files)?;
    for path in strays(folder, files)?.iter().map(|name| folder.join(name)) {
        let removed = if path.is_dir() { fs::remove_dir_all(&path) } else { fs::remove_file(&path) };
        removed.with_context(|| format!("cannot remove {}", path.display()))?;
    }
    console::print_line(format!("Wrote {} files in gen/src/generated.", files.len()))
}

/// Prints how the folder differs from these files, and fails if it does.
pub fn check(folder: &Path, files: &Files) -> Result<()> {
    let mut drift: Vec<_> = strays(folder, files)?.iter().map(|name| format!("stray file: {name}\n")).collect();
    for (name, wanted) in files {
        match fs::read(folder.join(name)) {
            Err(error) => drift.push(format!("missing file: {name} ({error})\n")),
            Ok(found) if found == wanted.as_bytes() => {}
            Ok(found) => {
                let found = String::from_utf8_lossy(&found);
                let diff = similar::TextDiff::from_lines(&*found, wanted.as_str());
                drift.push(
                    diff.unified_diff().header(&format!("{name} (found)"), &format!("{name} (wanted)")).to_string(),
                );
            }
        }
    }
    if !drift.is_empty() {
        console::print(drift.concat())?;
        bail!("gen/src/generated has drifted from the contract in {} file(s): run `cargo xtask gen`", drift.len());
    }
    console::print_line("gen/src/generated matches the contract.")
}
