//! The project's build tasks, run as `cargo xtask`.
//!
//! | Module | Job |
//! |---|---|
//! | `spec` | 3GPP's YAML to the contracts and their locks |
//! | `model` | The contracts to a model of Rust types that keeps every released name; refuses whatever it does not know |
//! | `emit` | The model to source files |
//! | `output` | Writes those files, or checks them for drift |
//! | `diff` | Compares the models of two revisions |
//! | `api` | Holds the crates' public API against what was released |
//! | `undocumented` | Finds members and values without a note |

mod api;
mod bench;
mod console;
mod diff;
mod emit;
mod model;
mod output;
mod spec;
mod undocumented;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Args, Parser, Subcommand};

#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask", about = "Build tasks of the ngmlc workspace")]
struct Cli {
    /// The workspace to work on [default: the one that holds this tool]
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    task: Task,
}

#[derive(Subcommand)]
enum Task {
    /// Work with 3GPP's OpenAPI files
    #[command(subcommand)]
    Spec(SpecTask),
    /// Write gen/src/generated from the contracts, and add new names to spec/names.toml
    Gen {
        /// Change nothing; fail with a diff if the files are not what would be written
        #[arg(long)]
        check: bool,
    },
    /// List the members and values that spec/notes.toml does not explain; fail if one has been released
    Notes,
    /// Fail if something that api/ lists as released is gone or changed; `ci/api` runs this
    Api {
        /// The folder with rustdoc's JSON for each crate
        rustdoc_json: PathBuf,
        /// Then add what is new to the listings, for a release
        #[arg(long)]
        record: bool,
    },
    /// Measure this SDK against a generated server and bare hyper (see docs/performance.md)
    Bench {
        /// Passed on to the benchmark; try `-- --help`
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
}

#[derive(Subcommand)]
enum SpecTask {
    /// Write the contracts and their locks in spec/
    Pull(Origin),
    /// Report how a revision differs from the contract; changes nothing
    Diff {
        #[command(flatten)]
        origin: Origin,
        /// Print JSON in place of Markdown
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
struct Origin {
    /// A folder of YAML files, or a URL in which `<ref>` and `<file>` are replaced (without `<file>`, it is appended)
    #[arg(long, value_name = "DIR|URL", default_value = spec::FORGE)]
    from: String,
    /// The branch, tag or commit that replaces `<ref>` [default: REL-18]
    #[arg(long = "ref", value_name = "REF")]
    reference: Option<String>,
}

impl Origin {
    fn source(&self) -> Result<spec::Source> {
        spec::Source::new(&self.from, self.reference.as_deref())
    }
}

fn generate(root: &Path, check_only: bool) -> Result<()> {
    let folder = spec::Folder::load(root)?;
    folder.ensure_complete()?;
    let model = folder.model()?;
    for warning in &model.warnings {
        console::warning(warning);
    }
    let files = emit::files(&model)?;
    let mut ledger = folder.ledger.clone();
    ledger.record(&model);
    let generated = root.join("gen/src/generated");
    if check_only {
        output::check(&generated, &files)?;
        let is_current = ledger == folder.ledger || folder.ledger.is_empty();
        anyhow::ensure!(is_current, "spec/names.toml lacks names that the code has: run `cargo xtask gen`");
        return Ok(());
    }
    output::replace(&root.join("spec"), &ledger.to_file()?)?;
    output::write(&generated, &files)
}

fn run(cli: Cli) -> Result<()> {
    // Read when run, not when built, so that a copy of the workspace that shares a target folder works on itself.
    let own_folder = std::env::var_os("CARGO_MANIFEST_DIR").map(|folder| PathBuf::from(folder).join(".."));
    let root = cli.root.or(own_folder).context("run this as `cargo xtask`, or give --root")?;
    match cli.task {
        Task::Spec(SpecTask::Pull(origin)) => spec::pull(&root, &origin.source()?),
        Task::Spec(SpecTask::Diff { origin, json }) => {
            let report = diff::Report::new(&root, &origin.source()?)?;
            console::print_line(if json { serde_json::to_string_pretty(&report)? } else { report.to_markdown() })
        }
        Task::Gen { check } => generate(&root, check),
        Task::Notes => undocumented::check(&root),
        Task::Api { rustdoc_json, record } => api::check(&root, &rustdoc_json, record),
        Task::Bench { arguments } => bench::run(&root, &arguments),
    }
}

fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console::error(format!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}
