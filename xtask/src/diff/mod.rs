//! Reports how another revision differs from the contract, and what each difference means for users.

mod compare;
mod describe;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use crate::spec::{FileVersion, Folder, Revision, Source, StaleFix};

/// The result of a comparison. Its field names are the keys of the `--json` output.
#[derive(Serialize)]
pub struct Report {
    source: String,
    contract_changed: bool,
    files: Vec<FileChange>,
    changes: Vec<Change>,
    moved_members: Vec<Moved>,
    stale_fixes: Vec<StaleFix>,
    warnings: Vec<String>,
}

/// A member that the old revision did not define, and the field that it has in the new one. Programs that read it from
/// `extensions` must change.
#[derive(Serialize)]
struct Moved {
    member: String,
    field: String,
}

#[derive(Serialize)]
struct FileChange {
    file: String,
    old: Option<FileVersion>,
    new: Option<FileVersion>,
}

#[derive(Serialize)]
struct Change {
    /// `added`, `removed` or `changed`.
    action: &'static str,
    /// Such as `operation`, `type`, `member`, `enum value` or `constraint`.
    subject: &'static str,
    name: String,
    detail: String,
    #[serde(flatten)]
    impact: Impact,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
struct Impact {
    /// A message that was valid may be rejected, mean something else, or be partly ignored.
    breaks_wire: bool,
    /// A program that compiled may no longer compile.
    breaks_rust: bool,
}

impl Impact {
    const COMPATIBLE: Self = Self { breaks_wire: false, breaks_rust: false };
    const WIRE: Self = Self { breaks_wire: true, breaks_rust: false };
    const RUST: Self = Self { breaks_wire: false, breaks_rust: true };
    const BOTH: Self = Self { breaks_wire: true, breaks_rust: true };

    fn label(self) -> &'static str {
        match self {
            Self::COMPATIBLE => "compatible",
            Self::WIRE => "**breaking on the wire**",
            Self::RUST => "**breaking in Rust**",
            Self::BOTH => "**breaking on the wire**, **breaking in Rust**",
        }
    }
}

impl Report {
    /// Builds the model as it is and as it would be after a pull from `source`, and compares the two. It writes
    /// nothing.
    pub fn new(root: &Path, source: &Source) -> Result<Self> {
        let old = Folder::load(root)?;
        let mut before = old.clone();
        let old_model = old.model()?;
        before.ledger.record(&old_model);
        let revision = Revision::read(root, &old, source)?;
        let (new, _) = before.updated(&revision.contracts)?;
        let new_model = new.model()?;
        let mut changes = compare::models(&old_model, &new_model);
        changes.sort_by_key(|change| (!change.impact.breaks_wire, !change.impact.breaks_rust));

        // If two APIs were pulled from different versions of a file, the first API's version is reported, since shared
        // types are generated as that API has them.
        let versions = |folder: &Folder| -> BTreeMap<_, _> {
            folder.pulled.iter().rev().flat_map(|(_, lock)| lock.files.clone()).collect()
        };
        let was = versions(&old);
        let is = versions(&new);
        let names: BTreeSet<_> = was.keys().chain(is.keys()).collect();
        let file =
            |name: &String| FileChange { file: name.clone(), old: was.get(name).cloned(), new: is.get(name).cloned() };
        Ok(Self {
            source: source.describe(),
            contract_changed: old.differs_from(&new),
            files: names.into_iter().map(file).collect(),
            changes,
            moved_members: compare::moved_members(&old_model, &new_model),
            stale_fixes: revision.stale_fixes,
            warnings: revision.warnings,
        })
    }

    pub fn to_markdown(&self) -> String {
        let count = |breaks: fn(&Impact) -> bool| self.changes.iter().filter(|change| breaks(&change.impact)).count();
        let summary = match (self.changes.len(), self.contract_changed) {
            (0, false) => "The contract does not change.".to_owned(),
            (0, true) => "The contract's text changes, but no operation, type or constraint does.".to_owned(),
            (total, _) => format!(
                "Changes: {total}. Breaking on the wire: {}. Breaking in Rust: {}.",
                count(|impact| impact.breaks_wire),
                count(|impact| impact.breaks_rust)
            ),
        };
        let mut lines = vec![format!("# Specification update\n\n{summary} Source: {}.\n", code(&self.source))];
        lines.push("## Versions\n\n| File | Now | New |\n|---|---|---|".to_owned());
        let version = |file: &Option<FileVersion>| match file {
            Some(file) => code(&format!("V{}, API {}", file.version, file.api_version)),
            None => "not reached".to_owned(),
        };
        for FileChange { file, old, new } in &self.files {
            lines.push(format!(
                "| {file} | {} | {} |",
                version(old),
                if old == new { "same".to_owned() } else { version(new) }
            ));
        }
        if !self.changes.is_empty() {
            lines.push("\n## Changes\n\n| Change | Where | Detail | Impact |\n|---|---|---|---|".to_owned());
        }
        for Change { action, subject, name, detail, impact } in &self.changes {
            lines.push(format!("| {subject} {action} | {} | {} | {} |", code(name), code(detail), impact.label()));
        }
        if !self.moved_members.is_empty() {
            lines.push("\n## Members that move out of `extensions`\n".to_owned());
            lines.push(
                "A program that reads one there must now read its field. One that sends it there need not change.\n"
                    .to_owned(),
            );
            lines.extend(
                self.moved_members.iter().map(|it| format!("- {} is now {}", code(&it.member), code(&it.field))),
            );
        }
        if !self.warnings.is_empty() {
            lines.push("\n## Warnings\n".to_owned());
            lines.extend(self.warnings.iter().map(|warning| format!("- {}", code(warning))));
        }
        lines.push("\n## Fixes that no longer apply\n".to_owned());
        lines.extend(self.stale_fixes.iter().map(|fix| format!("- `{}` ({})", fix.name, fix.clause)));
        if self.stale_fixes.is_empty() {
            lines.push("None.".to_owned());
        }
        lines.join("\n")
    }
}

/// Untrusted text as a Markdown code span, which can neither end its table cell nor become markup.
fn code(text: &str) -> String {
    match text {
        "" => String::new(),
        _ => format!("`{}`", text.replace('`', "").replace(char::is_control, " ").replace('|', "\\|")),
    }
}
