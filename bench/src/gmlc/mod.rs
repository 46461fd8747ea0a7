//! The working GMLC: its processor time against that of its parts, its memory, its groups and its cell table.
//!
//! | Module | Job |
//! |---|---|
//! | `peers` | A UDM, an AMF and a NEF that respond with fixed bytes |
//! | `contenders` | The GMLC, and its parts without it |
//! | `measures` | The load, and the tables |

mod contenders;
mod measures;
mod peers;

use std::time::Duration;

use anyhow::{Result, ensure};

use crate::Options;
use crate::process::{LOAD_CORE, pinned};

/// What the benchmark starts itself as, for this part.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Role {
    /// The peers and the load. It starts the others.
    Measure,
    Gmlc,
    /// A server that responds to a request or a report without calling anyone.
    Serve,
    /// A server that makes the GMLC's calls, with prepared messages, and decides nothing.
    Chain,
    /// The three calls of an immediate request, over and over.
    Call,
    /// The notification of a relayed report, over and over.
    Notify,
}

pub(crate) async fn play(role: Role, peers: &str, options: &Options) -> Result<()> {
    let time = Duration::from_secs(options.seconds);
    match role {
        Role::Measure => measures::all(options).await,
        Role::Gmlc => contenders::gmlc(peers).await,
        Role::Serve => contenders::serve(peers, false).await,
        Role::Chain => contenders::serve(peers, true).await,
        Role::Call => contenders::call(peers, time).await,
        Role::Notify => contenders::notify(peers, time).await,
    }
}

pub(crate) fn measure(options: &Options) -> Result<()> {
    let settings = [format!("--rounds={}", options.rounds), format!("--seconds={}", options.seconds)];
    let status = pinned(LOAD_CORE, std::env::current_exe()?).args(settings).args(["gmlc", "measure"]).status()?;
    ensure!(status.success(), "the GMLC could not be measured");
    Ok(())
}
