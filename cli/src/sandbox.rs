//! `ngmlc sandbox`.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use ngmlc_sandbox::{Scenario, Simulator};
use ngmlc_server::{AllowList, Authorization, Limits, Notifier, Server, ServerBuilder, Tls};

use crate::flags::{Maybe, NfFlags, duration, sending};
use crate::{Outcome, console};

#[derive(clap::Args)]
#[command(after_help = "With --cert it listens with TLS. SIGHUP reads the certificates and the token keys again.")]
pub struct Args {
    /// The address to listen on; port 0 takes a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// The scenario, in TOML [default: the built-in one]
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    /// Print the built-in scenario, and exit
    #[arg(long, exclusive = true)]
    print_scenario: bool,
    /// Simulated seconds to the second
    #[arg(long, value_name = "N", default_value = "1")]
    speed: f64,
    /// Let notifications go to this address or network too, beside loopback; may be repeated
    #[arg(long, value_name = "CIDR")]
    allow_callback: Vec<AllowList>,
    /// How long a shutdown may take
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "5s")]
    grace: Duration,

    /// Demand access tokens signed by this public key or certificate, in PEM; may be repeated
    #[arg(long, value_name = "FILE", help_heading = "Authorization")]
    token_key: Vec<PathBuf>,
    /// Demand each operation's own scope too
    #[arg(long, requires = "token_key", help_heading = "Authorization")]
    operation_scopes: bool,
    /// Take tokens with an empty issuer or audience, as free5GC issues them
    #[arg(long, requires = "token_key", help_heading = "Authorization")]
    accept_empty_claims: bool,
    /// Listen beyond loopback although no token is demanded
    #[arg(long, conflicts_with = "token_key", help_heading = "Authorization")]
    allow_unauthorized: bool,

    /// How many requests are served at once [default: 2048]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_in_flight: Option<usize>,
    /// How long a body may take to arrive [default: 10s]
    #[arg(long, value_name = "TIME", value_parser = duration, help_heading = "Limits")]
    body_timeout: Option<Duration>,
    /// How long an answer may take [default: 25s]
    #[arg(long, value_name = "TIME", value_parser = duration, help_heading = "Limits")]
    handler_timeout: Option<Duration>,
    #[command(flatten)]
    nf: NfFlags,
}

impl Args {
    fn token_keys(&self) -> Result<Vec<Vec<u8>>> {
        self.token_key.iter().map(|path| console::read(path)).collect()
    }

    fn authorization(&self) -> Result<Option<Authorization>> {
        if self.token_key.is_empty() {
            let is_local = self.listen.ip().to_canonical().is_loopback();
            ensure!(
                is_local || self.allow_unauthorized,
                "listening beyond loopback takes --token-key or --allow-unauthorized"
            );
            return Ok(None);
        }
        let rules = Authorization::new(self.token_keys()?)?.require_operation_scopes(self.operation_scopes);
        Ok(Some(rules.accept_empty_issuer_and_audience(self.accept_empty_claims)))
    }

    fn limits(&self) -> Limits {
        let limits = self.nf.limits().maybe(self.max_in_flight, Limits::max_in_flight);
        limits.maybe(self.body_timeout, Limits::body_timeout).maybe(self.handler_timeout, Limits::handler_timeout)
    }

    fn reload(&self, tls: &Tls, authorization: Option<&Authorization>) -> Result<()> {
        tls.replace(&self.nf.tls()?)?;
        authorization.map_or(Ok(()), |rules| Ok(rules.replace_keys(self.token_keys()?)?))
    }
}

pub async fn run(mut args: Args) -> Outcome {
    if args.print_scenario {
        console::print(Scenario::BUILT_IN.trim_end().as_bytes());
        return Ok(ExitCode::SUCCESS);
    }
    let load = |path: &PathBuf| Scenario::from_file(path).with_context(|| path.display().to_string());
    let scenario = args.scenario.as_ref().map(load).transpose()?.unwrap_or_else(Scenario::built_in);
    // The server and its notifier are one network function.
    let instance_id = args.nf.instance_id.get_or_insert(uuid::Uuid::new_v4().to_string().parse()?).clone();
    let (tls, authorization) = (args.nf.tls()?, args.authorization()?);
    let allowed = args.allow_callback.iter().cloned().fold(AllowList::loopback(), AllowList::and);
    let notifier = sending!(Notifier::builder(allowed), &args.nf, tls.clone()).build()?;
    let simulator = Simulator::new(scenario, args.speed, notifier.clone())?;

    let builder = Server::builder(simulator.clone()).bind(args.listen).instance_id(instance_id).notifier(notifier);
    let builder =
        builder.limits(args.limits()).enforce_deadlines(args.nf.deadlines).allow_unauthorized(args.allow_unauthorized);
    let builder = builder.maybe(args.nf.cert.as_ref().map(|_| tls.clone()), ServerBuilder::tls);
    let server = builder.maybe(authorization.clone(), ServerBuilder::authorization).start().await?;

    let (mut stop, mut hangups) = (ngmlc_server::shutdown_signal(), hangups()?);
    say!("Listening on {}", server.api_root());
    loop {
        tokio::select! {
            () = &mut stop => break,
            Some(()) = hangups.recv() => match args.reload(&tls, authorization.as_ref()) {
                Ok(()) => tell!("Read the certificates and keys again."),
                Err(error) => tell!("error: {error:#}; what was not replaced stays in use"),
            },
        }
    }
    simulator.end_sessions().await;
    let report = server.shutdown(args.grace).await;
    tell!(
        "Stopped: {} request(s) cut off, {} notification(s) not delivered.",
        report.unfinished_requests,
        report.undelivered.len()
    );
    Ok(ExitCode::SUCCESS)
}

#[cfg(unix)]
fn hangups() -> std::io::Result<tokio::signal::unix::Signal> {
    tokio::signal::unix::signal(tokio::signal::unix::SignalKind::hangup())
}

/// There is no such signal here, so none ever comes.
#[cfg(not(unix))]
fn hangups() -> std::io::Result<tokio::sync::mpsc::Receiver<()>> {
    Ok(tokio::sync::mpsc::channel(1).1)
}
