//! `ngmlc serve`: runs the working GMLC.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use ngmlc_gmlc::{Config, RunningGmlc};

use crate::Outcome;
use crate::console::with_causes;
use crate::flags::Maybe;
use crate::sandbox::hangups;

/// Longer than a request may take by default.
const SHUTDOWN_GRACE: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
#[command(after_help = "Each option replaces the key of the configuration that is named beside it.")]
pub struct Args {
    /// The configuration, in TOML. SIGHUP reads it again
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Print a commented configuration, and exit
    #[arg(long, exclusive = true)]
    print_config: bool,
    /// Check the configuration and the files that it names, and exit
    #[arg(long)]
    check: bool,
    /// The address to listen on (server.listen) [default: 127.0.0.1:8080]
    #[arg(long, value_name = "ADDR")]
    listen: Option<SocketAddr>,
    /// The apiRoot at which others reach us (server.advertise)
    #[arg(long, value_name = "URL")]
    advertise: Option<String>,
    /// The UDM's apiRoot (core.udm)
    #[arg(long, value_name = "URL")]
    udm: Option<String>,
    /// The AMF's apiRoot (core.amf)
    #[arg(long, value_name = "URL")]
    amf: Option<String>,
    /// Find the UDM and the AMFs through this NRF, and register with it (core.nrf)
    #[arg(long, value_name = "NRF")]
    discover: Option<String>,
    /// Share the sessions with other replicas through this PostgreSQL database (server.store)
    #[arg(long, value_name = "URL")]
    store: Option<String>,
    /// The apiRoot for the core's callbacks, which must lead to any replica (server.callback_root)
    #[arg(long, value_name = "URL")]
    callback_root: Option<String>,
    /// The cell table, in CSV (positioning.cells)
    #[arg(long, value_name = "FILE")]
    cells: Option<PathBuf>,
    /// Serve /livez, /readyz and /metrics on this address (server.admin)
    #[arg(long, value_name = "ADDR")]
    admin: Option<SocketAddr>,
}

impl Args {
    fn config(&self) -> anyhow::Result<Config> {
        Ok(self
            .config
            .as_ref()
            .map_or_else(|| Ok(Config::default()), Config::from_file)?
            .maybe(self.listen, Config::listen)
            .maybe(self.advertise.as_ref(), Config::advertise)
            .maybe(self.udm.as_ref(), Config::udm)
            .maybe(self.amf.as_ref(), Config::amf)
            .maybe(self.discover.as_ref(), Config::discover)
            .maybe(self.store.as_ref(), Config::store)
            .maybe(self.callback_root.as_ref(), Config::callback_root)
            .maybe(self.cells.as_ref(), Config::cells)
            .maybe(self.admin, Config::admin))
    }

    /// Reloads on each SIGHUP, and never returns.
    async fn reload_on(&self, mut next_hangup: impl AsyncFnMut() -> Option<()>, gmlc: &RunningGmlc) {
        while next_hangup().await.is_some() {
            match async { anyhow::Ok(gmlc.reload(self.config()?).await?) }.await {
                Ok(()) => print_stderr!("Read the configuration again."),
                Err(error) => print_stderr!("error: {}; nothing has changed", with_causes(&error)),
            }
        }
        std::future::pending().await
    }
}

pub async fn run(args: Args) -> Outcome {
    if args.print_config {
        crate::console::print(Config::TEMPLATE.trim_end().as_bytes());
        return Ok(ExitCode::SUCCESS);
    }
    let config = args.config()?;
    if args.check {
        config.check()?;
        print_stdout!("The configuration is valid.");
        return Ok(ExitCode::SUCCESS);
    }
    let (mut stop, mut hangups) = (ngmlc_server::shutdown_signal(), hangups()?);
    let gmlc = tokio::select! {
        () = &mut stop => return Ok(ExitCode::SUCCESS),
        started = RunningGmlc::start(config) => started?,
    };
    print_stdout!("Listening on {}", gmlc.api_root());
    if let Some(address) = gmlc.admin_addr() {
        print_stdout!("Probes and metrics on http://{address}");
    }
    tokio::select! {
        () = stop => {}
        () = args.reload_on(async || hangups.recv().await, &gmlc) => {}
    }
    gmlc.shutdown(SHUTDOWN_GRACE).await;
    Ok(ExitCode::SUCCESS)
}
