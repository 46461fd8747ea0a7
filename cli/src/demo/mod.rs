//! `ngmlc demo`: a tour of the main kinds of request against a sandbox in this process, and optionally a live map.

mod map;
mod tour;

use std::net::SocketAddr;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result};
use futures_util::TryFutureExt;
use ngmlc_sandbox::Sandbox;

use crate::Outcome;
use crate::flags::map_address;
use tour::{heading, tour};

#[derive(clap::Args)]
pub struct Args {
    /// Then stay up, and show sessions on a live map [default: a free port of 127.0.0.1]
    #[arg(long, value_name = "ADDR", value_parser = map_address, num_args = 0..=1, default_missing_value = "0")]
    map: Option<SocketAddr>,
}

async fn timed_tour() -> Result<()> {
    tokio::time::timeout(Duration::from_secs(30), tour()).await.context("it took too long")?
}

pub async fn run(args: Args) -> Outcome {
    let outcome = match args.map {
        Some(address) => {
            // Start the map before the tour, so that an address in use is reported at once.
            let sandbox = Sandbox::start().await?;
            let map = sandbox.map(address).await?;
            timed_tour().and_then(|()| map::show(sandbox, &map)).await
        }
        None => timed_tour().await.map(|()| {
            heading(
                "Next: `ngmlc demo --map` shows this on a live map. Or run `ngmlc sandbox`, and in another terminal",
            );
            print_stdout!("`ngmlc watch --supi imsi-001010000000001`.");
        }),
    };
    let Err(error) = outcome else { return Ok(ExitCode::SUCCESS) };
    print_stderr!("error: the demo failed: {}", crate::console::with_causes(&error));
    Ok(ExitCode::FAILURE)
}
