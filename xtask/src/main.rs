//! The project's build tasks, run as `cargo xtask`. Most of it is the generator, which turns 3GPP's OpenAPI files into
//! the Rust types of `ngmlc-api`. `docs/generator.md` describes its use.
//!
//! ```text
//! 3GPP's YAML (never committed)
//!   │  spec     `spec pull`: select, follow references, drop the prose, apply the fixes
//!   ▼
//! spec/*.openapi.json and their locks, with spec/earlier/, spec/notes.toml and spec/names.toml
//!   │  model    `gen`: lower the schemas, restore what was removed, assign the Rust names
//!   ▼
//! Model ──────▶ diff, which compares the models of two revisions (`spec diff`)
//!   │  emit     fill in the templates, and run rustfmt
//!   ▼
//! source files
//!   │  output   write them (`gen`), or compare them with those on disk (`gen --check`)
//!   ▼
//! gen/src/generated/
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `spec` | Turns 3GPP's YAML into the contracts and their locks, and loads `spec/` |
//! | `model` | Turns the contracts into a model of Rust types. It keeps released names, and rejects unknown keywords |
//! | `emit` | Turns the model into source files |
//! | `output` | Writes those files, or checks them for drift |
//! | `diff` | Reports how two revisions differ, and what that breaks |
//! | `api` | Checks the crates' public API against what was released |
//! | `undocumented` | Finds members and values that have no note |
//! | `bench` | Runs the benchmark script |
//! | `console` | Prints, and tolerates a closed pipe. Use it instead of `println!` |
//!
//! Terms that all the modules use:
//!
//! | Term | Meaning |
//! |---|---|
//! | revision | One version of 3GPP's files, such as V18.8.0 |
//! | contract | One API as a self-contained OpenAPI document without prose, committed in `spec/` |
//! | main API, further API | Ngmlc_Location, and any other API that `spec/apis.toml` lists |
//! | wire name | The name of a type, a member or a value in the contract, as opposed to its Rust name |
//! | location | A file and a JSON Pointer, as in `TS29571_CommonData.yaml#/components/schemas/Supi` |
//! | ledger | `spec/names.toml`, the record of the Rust names that have been assigned |
//! | retired | Removed by 3GPP, but still generated, as deprecated |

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

/// `cargo xtask gen`: writes the code and the ledger, or only checks that both are up to date.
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
    // The variable is read at run time, not with `env!`. A copy of the workspace may share this binary through a common
    // target folder, and must still work on its own files.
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
