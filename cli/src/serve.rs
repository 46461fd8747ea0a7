//! `ngmlc serve`: runs the working GMLC.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Context;
use ngmlc_gmlc::{Config, RunningGmlc};

use crate::Outcome;
use crate::console::with_causes;
use crate::sandbox::hangups;

const SHUTDOWN_GRACE: Duration = Duration::from_secs(20);

/// Each option replaces the file's key of the same name.
#[derive(Clone, clap::Args)]
pub struct Args {
    /// The configuration, in TOML. SIGHUP reads it again
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Print a commented configuration, and stop
    #[arg(long, exclusive = true)]
    print_config: bool,
    /// The address to listen on [default: 127.0.0.1:8080]
    #[arg(long, value_name = "ADDR")]
    listen: Option<SocketAddr>,
    /// The apiRoot at which others reach us
    #[arg(long, value_name = "URL")]
    advertise: Option<String>,
    /// The UDM's apiRoot
    #[arg(long, value_name = "URL")]
    udm: Option<String>,
    /// The AMF's apiRoot
    #[arg(long, value_name = "URL")]
    amf: Option<String>,
    /// Find the UDM and the AMFs through this NRF, and register with it
    #[arg(long, value_name = "NRF")]
    discover: Option<String>,
    /// Share the sessions with other replicas through this PostgreSQL database
    #[arg(long, value_name = "URL")]
    store: Option<String>,
    /// The cell table, in CSV
    #[arg(long, value_name = "FILE")]
    cells: Option<PathBuf>,
    /// Serve /livez, /readyz and /metrics on this address
    #[arg(long, value_name = "ADDR")]
    admin: Option<SocketAddr>,
}

impl Args {
    fn read_config(self) -> anyhow::Result<Config> {
        let mut config = match &self.config {
            Some(path) => Config::from_file(path).with_context(|| path.display().to_string())?,
            None => Config::default(),
        };
        config = self.listen.into_iter().fold(config, Config::listen);
        config = self.admin.into_iter().fold(config, Config::admin);
        config = self.store.into_iter().fold(config, Config::store);
        config = self.advertise.as_deref().into_iter().try_fold(config, Config::advertise)?;
        config = self.udm.as_deref().into_iter().try_fold(config, Config::udm)?;
        config = self.amf.as_deref().into_iter().try_fold(config, Config::amf)?;
        config = self.discover.as_deref().into_iter().try_fold(config, Config::discover)?;
        Ok(self.cells.into_iter().try_fold(config, Config::cells)?)
    }

    /// A large cell table takes seconds to read, during which requests must go on.
    async fn config(&self) -> anyhow::Result<Config> {
        let args = self.clone();
        tokio::task::spawn_blocking(|| args.read_config()).await?
    }
}

pub async fn run(args: Args) -> Outcome {
    if args.print_config {
        crate::console::print(Config::TEMPLATE.trim_end().as_bytes());
        return Ok(ExitCode::SUCCESS);
    }
    let (mut stop, mut hangups) = (ngmlc_server::shutdown_signal(), hangups()?);
    let gmlc = RunningGmlc::start(args.config().await?).await?;
    print_stdout!("Listening on {}", gmlc.api_root());
    if let Some(address) = gmlc.admin_addr() {
        print_stdout!("Probes and metrics on http://{address}");
    }
    loop {
        tokio::select! {
            () = &mut stop => break,
            Some(()) = hangups.recv() => match args.config().await.and_then(|config| Ok(gmlc.reload(config)?)) {
                Ok(()) => print_stderr!("Read the configuration again."),
                Err(error) => print_stderr!("error: {}; nothing has changed", with_causes(&error)),
            },
        }
    }
    gmlc.shutdown(SHUTDOWN_GRACE).await;
    Ok(ExitCode::SUCCESS)
}
