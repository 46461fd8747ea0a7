//! The benchmark. `docs/performance.md` has its method and its results.
//!
//! | Module | Job |
//! |---|---|
//! | `messages` | What is sent |
//! | `codec` | Decoding and encoding, and how they scale |
//! | `servers`, `load` | The servers, and h2load against them |
//! | `driver`, `tls` | A load of our own, for what h2load cannot do, and its certificate |
//! | `overload` | A server that is offered too much |
//! | `store` | The outbox and the inbox, against pgbench |
//! | `store_scale` | How the store's cost grows with sessions, group members and readers |
//! | `senders` | The client and the notifier |
//! | `sessions` | The memory of idle sessions |
//! | `gmlc` | The working GMLC |
//! | `heap`, `process`, `table` | Counting bytes, pinning processes, printing results |

mod codec;
mod driver;
mod gmlc;
mod heap;
mod load;
mod messages;
mod overload;
mod process;
mod senders;
mod servers;
mod sessions;
mod store;
mod store_scale;
mod table;
mod tls;

use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use clap::{Parser, Subcommand, ValueEnum};

pub use codec::Codec;
pub use heap::Counting;
pub use messages::Kind;

/// The generated alternative, which only `bench/run` can build.
pub struct Generated {
    /// Its work on one message.
    pub codec: fn(Kind, &'static [u8]) -> Codec,
    /// Its server, answering with this response.
    pub router: fn(&[u8]) -> axum::Router,
    /// Its client, sending this request to this apiRoot.
    pub client: fn(&str, reqwest::Client, &[u8]) -> Call,
}

/// Makes one call.
pub type Call = Box<dyn Fn() -> futures_util::future::BoxFuture<'static, Result<()>> + Send + Sync>;

#[derive(Parser)]
#[command(
    name = "cargo xtask bench --",
    about = "Measures ngmlc against openapi-generator's code and against bare HTTP/2 stacks"
)]
struct Options {
    /// Run only these parts
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// How often each contender is measured, in turn with the others
    #[arg(long, default_value = "7", value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// How long each measurement over the network lasts
    #[arg(long, default_value = "2", value_parser = clap::value_parser!(u64).range(1..))]
    seconds: u64,
    /// How long the soak lasts, in seconds
    #[arg(long, default_value = "300")]
    soak: u64,
    #[command(subcommand)]
    role: Option<Role>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Codec,
    Server,
    Client,
    Overload,
    Store,
    StoreScale,
    Sessions,
    Gmlc,
}

/// The benchmark starts itself in these roles, each pinned to a core.
#[derive(Subcommand)]
enum Role {
    #[command(hide = true)]
    Serve { contender: servers::Contender },
    #[command(hide = true)]
    Call { caller: senders::Caller, api_root: String },
    #[command(hide = true)]
    Drive { api_root: String, token: String },
    #[command(hide = true)]
    Offer { api_root: String, rate: u32 },
    #[command(hide = true)]
    Notify,
    #[command(hide = true)]
    Receive { api_root: String },
    #[command(hide = true)]
    Gmlc {
        role: gmlc::Role,
        #[arg(default_value = "")]
        peers: String,
    },
}

fn run(options: &Options, generated: &Generated) -> Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let time = Duration::from_secs(options.seconds);
    match &options.role {
        Some(Role::Serve { contender }) => return runtime.block_on(servers::serve(*contender, generated)),
        Some(Role::Call { caller, api_root }) => {
            return runtime.block_on(senders::call(*caller, api_root, time, generated));
        }
        Some(Role::Drive { api_root, token }) => return runtime.block_on(driver::saturate(api_root, token, time)),
        Some(Role::Offer { api_root, rate }) => return runtime.block_on(overload::offer(api_root, *rate, time)),
        Some(Role::Notify) => return runtime.block_on(senders::notify(time)),
        Some(Role::Receive { api_root }) => return runtime.block_on(senders::receive(api_root)),
        Some(Role::Gmlc { role, peers }) => return runtime.block_on(gmlc::play(*role, peers, options)),
        None => {}
    }
    let cpus = std::fs::read_to_string("/proc/cpuinfo")?;
    let model = cpus
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split(": ").nth(1))
        .unwrap_or("an unknown processor");
    println!(
        "{model}, {} cores. Medians of {} rounds, ± half the range.",
        std::thread::available_parallelism()?,
        options.rounds
    );
    for part in Part::value_variants().iter().filter(|part| options.only.is_empty() || options.only.contains(part)) {
        match part {
            Part::Codec => codec::measure(options.rounds, generated),
            Part::Server => load::measure(options)?,
            Part::Client => senders::measure(options)?,
            Part::Overload => overload::measure(options)?,
            Part::Store => runtime.block_on(store::measure(options))?,
            Part::StoreScale => runtime.block_on(store_scale::measure())?,
            Part::Sessions => runtime.block_on(sessions::measure(Duration::from_secs(options.soak)))?,
            Part::Gmlc => gmlc::measure(options)?,
        }
    }
    Ok(())
}

/// Runs the parts that measure the store, which need no generated peer.
pub fn measure_store() -> Result<()> {
    let options = Options::parse();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let is_wanted = |part| options.only.is_empty() || options.only.contains(&part);
    if is_wanted(Part::Store) {
        runtime.block_on(store::measure(&options))?;
    }
    if is_wanted(Part::StoreScale) {
        runtime.block_on(store_scale::measure())?;
    }
    Ok(())
}

/// Runs the part that measures the working GMLC, which needs no generated peer either.
pub fn measure_gmlc() -> Result<()> {
    let options = Options::parse();
    let Some(Role::Gmlc { role, peers }) = &options.role else { return gmlc::measure(&options) };
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(gmlc::play(*role, peers, &options))
}

/// Runs the benchmark. The binary's global allocator must be a [`Counting`].
pub fn main(generated: &Generated) -> ExitCode {
    run(&Options::parse(), generated)
        .inspect_err(|error| eprintln!("error: {error:#}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
