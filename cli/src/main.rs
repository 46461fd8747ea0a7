//! The `ngmlc` command.
//!
//! | Module | Job |
//! |---|---|
//! | `flags` | The options that several commands share |
//! | `validate`, `ngap` | Commands that need no network |
//! | `locate`, `subscribe`, `call`, `discover` | Commands that call a GMLC, or find one |
//! | `follow` | Follows a session for `locate` and `watch`, from its request to the exit status |
//! | `sandbox`, `demo` | Commands that run a simulated GMLC |
//! | `serve` | Runs the working GMLC |
//! | `check` | The conformance checker |
//! | `console`, `render` | Output: how it is written safely, and how it looks |
//! | `waiting` | Notices during long waits, signals, and optional deadlines |
//! | `api_guard` | A test that no released command or flag is lost |
//!
//! The doc comments on clap's types are the help text, and the names of their fields are the flags.

#[macro_use]
mod console;
#[cfg(test)]
mod api_guard;
mod call;
mod check;
mod demo;
mod discover;
mod flags;
mod follow;
mod locate;
mod ngap;
mod render;
mod sandbox;
mod serve;
mod subscribe;
mod validate;
mod waiting;

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use clap::{CommandFactory, Parser, Subcommand};
use tracing_subscriber::filter::{LevelFilter, Targets};
use tracing_subscriber::prelude::*;

/// 3GPP TS 29.515 Ngmlc_Location from the command line.
#[derive(Parser)]
#[command(
    name = "ngmlc",
    version,
    after_help = "Exit status: 0 for success, 1 for a refusal or a failure, 2 for misuse."
)]
struct Cli {
    /// Log each request to stderr, without personal data
    #[arg(short, long, global = true)]
    verbose: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Start a GMLC on loopback, and show the main kinds of request against it
    Demo(demo::Args),
    /// Check a JSON message, and print it as it is encoded again
    Validate(validate::Args),
    /// Run a simulated GMLC
    Sandbox(sandbox::Args),
    /// Run a GMLC in front of a UDM and an AMF
    Serve(serve::Args),
    /// Ask where a UE or a group is now
    Locate(locate::LocateArgs),
    /// Print the reports of a deferred request as they come; Ctrl-C cancels it
    Watch(locate::WatchArgs),
    /// Print the location updates that a UE asks to have passed on
    Subscribe(subscribe::Args),
    /// End a deferred session
    Cancel(call::CancelArgs),
    /// Send a JSON message to any operation
    Call(call::CallArgs),
    /// List the GMLCs that an NRF knows
    Discover(discover::Args),
    /// Test a GMLC's conformance from outside
    Check(check::Args),
    /// Work with NGAP location reporting messages
    #[command(subcommand)]
    Ngap(ngap::Command),
    /// Print the completions for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The result of a command. A failure that it has already printed is `Ok` with exit status 1. An `Err` is misuse, such
/// as a bad option or an unusable file, and gives status 2. The exception is an unavailable database, which gives 1.
type Outcome = anyhow::Result<ExitCode>;

fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "ngmlc", &mut script);
    console::print(script.trim_ascii_end());
    Ok(ExitCode::SUCCESS)
}

/// Turns logging off once the command has ended. While the runtime shuts down, its tasks would log errors only because
/// other tasks have been dropped.
static HAS_ENDED: AtomicBool = AtomicBool::new(false);

#[tokio::main]
async fn main() -> ExitCode {
    let cli = Cli::parse();
    // Log only our own events. Those of the HTTP libraries contain headers and URIs, which may hold secrets.
    let filter = Targets::new().with_target("ngmlc", if cli.verbose { LevelFilter::DEBUG } else { LevelFilter::WARN });
    let logs_nrf_events = matches!(cli.command, Command::Sandbox(_) | Command::Serve(_)) && !cli.verbose;
    let filter = if logs_nrf_events { filter.with_target("ngmlc_sbi::nrf", LevelFilter::INFO) } else { filter };
    tracing_subscriber::registry()
        .with(tracing_subscriber::fmt::layer().with_writer(std::io::stderr))
        .with(filter)
        .with(tracing_subscriber::filter::dynamic_filter_fn(|_, _| !HAS_ENDED.load(Relaxed)))
        .init();
    let outcome = match cli.command {
        Command::Demo(args) => demo::run(args).await,
        Command::Validate(args) => validate::run(&args),
        Command::Sandbox(args) => sandbox::run(args).await,
        Command::Serve(args) => serve::run(args).await,
        Command::Locate(args) => locate::locate(args).await,
        Command::Watch(args) => locate::watch(args).await,
        Command::Subscribe(args) => subscribe::run(args).await,
        Command::Cancel(args) => call::cancel(args).await,
        Command::Call(args) => call::call(args).await,
        Command::Discover(args) => discover::run(args).await,
        Command::Check(args) => check::run(args).await,
        Command::Ngap(command) => ngap::run(command),
        Command::Completions { shell } => completions(shell),
    };
    flags::deregister().await;
    HAS_ENDED.store(true, Relaxed);
    match outcome {
        Ok(_) if console::is_output_lost() => ExitCode::FAILURE,
        Ok(code) => code,
        Err(error) => {
            print_stderr!("error: {}", console::with_causes(&error));
            let is_outage = |it: &ngmlc_store::Error| it.kind() == ngmlc_store::ErrorKind::Unavailable;
            ExitCode::from(if error.downcast_ref().is_some_and(is_outage) { 1 } else { 2 })
        }
    }
}
