//! `ngmlc sandbox`: runs the simulated GMLC of `ngmlc-sandbox` until a signal stops it. `front` starts and stops the
//! server, and each other module has one group of options.

mod authorization;
mod core;
mod front;
mod limits;
mod store;

use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ngmlc_sandbox::{SandboxCoreBuilder, SandboxMap, Scenario, Simulator};
use ngmlc_server::nrf_types::NfProfile;
use ngmlc_server::{AllowList, Authorization, Notifier, NotifierBuilder, ServerBuilder, Tls};
use ngmlc_store::Sessions;

use self::core::CoreFlags;
use crate::flags::{Maybe, NfFlags, configure_sender, duration, map_address};
use crate::{Outcome, console};
use authorization::AuthorizationFlags;
use front::Front;
use limits::LimitFlags;
use store::StoreFlags;

#[derive(clap::Args)]
#[command(after_help = "With --cert it listens with TLS. SIGHUP reads the certificates and the token keys again.")]
pub struct Args {
    /// The address to listen on; port 0 takes a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// What serves the requests
    #[arg(long, value_enum, default_value = "listener")]
    front: Front,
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
    /// Serve a live map here: a port on 127.0.0.1, or an address and a port
    #[arg(long, value_name = "ADDR", value_parser = map_address)]
    map: Option<SocketAddr>,
    /// How long a shutdown may take
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "5s")]
    grace: Duration,

    #[command(flatten)]
    core: CoreFlags,
    #[command(flatten)]
    store: StoreFlags,
    #[command(flatten)]
    authorization: AuthorizationFlags,
    #[command(flatten)]
    limits: LimitFlags,
    #[command(flatten)]
    nf: NfFlags,
}

impl Args {
    fn check(&self, demands_tokens: bool) -> Result<()> {
        let is_local = self.listen.ip().to_canonical().is_loopback();
        ensure!(
            demands_tokens || is_local || self.authorization.allow_unauthorized,
            "listening beyond loopback takes --token-key or --allow-unauthorized"
        );
        ensure!(
            self.front == Front::Listener || !self.limits.has_connection_limits(),
            "dropshot keeps its listener to itself, so --max-connections, --max-streams and --idle-timeout cannot apply"
        );
        Ok(())
    }

    /// Reads the certificates and the token keys again, after SIGHUP.
    fn reload(&self, tls: &Tls, authorization: Option<&Authorization>, own_key: Option<&Vec<u8>>) -> Result<()> {
        tls.replace(&self.nf.tls()?)?;
        if let Some(rules) = authorization {
            rules.replace_keys(self.authorization.keys(own_key)?)?;
        }
        Ok(())
    }
}

pub async fn run(args: Args) -> Outcome {
    if args.print_scenario {
        console::print(Scenario::BUILT_IN.trim_end().as_bytes());
        return Ok(ExitCode::SUCCESS);
    }
    let scenario = match &args.scenario {
        Some(path) => Scenario::from_file(path).with_context(|| path.display().to_string())?,
        None => Scenario::built_in(),
    };
    let tls = args.nf.tls()?;
    let listening_tls = args.nf.cert.as_ref().map(|_| tls.clone());
    let nrf = args.core.start_nrf(listening_tls.as_ref(), args.authorization.allow_unauthorized).await?;
    let own_key = args.core.token_key(nrf.as_ref());
    let authorization = args.authorization.rules(own_key.as_ref())?;
    args.check(authorization.is_some())?;
    let allowed = args.allow_callback.iter().cloned().fold(AllowList::loopback(), AllowList::and);
    let notifier = configure_sender!(Notifier::builder(allowed.clone()), &args.nf, tls.clone());
    let notifier = notifier
        .at_least_once(args.store.is_at_least_once())
        .maybe(args.core.discovery(nrf.as_ref()), NotifierBuilder::discover)
        .maybe(args.limits.queue_bytes, NotifierBuilder::queue_bytes);
    let outbox = args.store.outbox(&notifier).await?;
    let notifier = match &outbox {
        Some(outbox) => outbox.notifier().clone(),
        None => notifier.build()?,
    };
    let simulator = match &outbox {
        Some(outbox) => Simulator::replica(scenario, args.speed, Sessions::start(outbox).await?).await?,
        None => Simulator::new(scenario, args.speed, notifier.clone())?,
    };

    let core = match args.core.core(&simulator, nrf.as_ref(), &tls, allowed, args.authorization.allow_unauthorized)? {
        Some(builder) => Some(builder.maybe(listening_tls.clone(), SandboxCoreBuilder::tls).start().await?),
        None => None,
    };

    // Replicas are bound to their set by default, so that a caller turns to another when the one that it has called is gone.
    let set = match (&outbox, &args.nf.binding, args.authorization.nf_set.first()) {
        (Some(_), None, Some(given)) => Some(given.clone()),
        (Some(outbox), None, None) => Some(store::shared_set(outbox).await?),
        _ => None,
    };
    let binding = args.nf.binding.clone().or_else(|| format!("bl=nf-set; nfset={}", set.as_ref()?).parse().ok());

    let builder = simulator
        .server()
        .bind(args.listen)
        .instance_id(args.nf.instance_id())
        .limits(args.limits.apply(args.nf.limits()))
        .enforce_deadlines(args.nf.deadlines)
        // `Args::check` has already refused an address beyond loopback without tokens or --allow-unauthorized.
        .allow_unauthorized(true)
        .gauge(args.core.gauge())
        .maybe(binding, ServerBuilder::binding)
        .maybe(listening_tls, ServerBuilder::tls)
        .maybe(args.authorization.assertions(&tls)?, ServerBuilder::assertions)
        .maybe(authorization.clone(), ServerBuilder::authorization);
    let registration = |api_root| {
        let registration = args.core.registration(nrf.as_ref(), &args.nf, &tls, api_root);
        let sets = set.map(|set| vec![set]);
        let add_set =
            move |profile: &mut NfProfile| profile.nf_set_id_list = profile.nf_set_id_list.take().or(sets.clone());
        registration.map(|it| it.persistent_sessions(outbox.is_some()).profile(add_set))
    };
    let server = args.front.start(args.authorization.apply_membership(builder), notifier, registration).await?;

    let map = match args.map {
        Some(address) => Some(SandboxMap::start(&simulator, address, &server.api_root()).await?),
        None => None,
    };

    let mut stop = ngmlc_server::shutdown_signal();
    let mut hangups = hangups()?;
    if let Some(registration) = server.registration() {
        // Register before printing "Listening on", so that a script that waits for that line can discover us at once.
        // The timeout keeps an NRF that does not respond from blocking the start.
        let _ = tokio::time::timeout(Duration::from_secs(1), registration.settled()).await;
    }
    print_stdout!("Listening on {}", server.api_root());
    if let Some(nrf) = &nrf {
        print_stdout!("NRF on {}", nrf.api_root());
    }
    if let Some(core) = &core {
        print_stdout!("Core on {}", core.api_root());
    }
    if let Some(map) = &map {
        print_stdout!("Map on {}", map.url());
    }
    if args.map.is_some_and(|address| !address.ip().to_canonical().is_loopback()) {
        print_stderr!("warning: the map asks for no token, so whoever reaches it sees every request and callback URI");
    }
    loop {
        tokio::select! {
            () = &mut stop => break,
            Some(()) = hangups.recv() => match args.reload(&tls, authorization.as_ref(), own_key.as_ref()) {
                Ok(()) => print_stderr!("Read the certificates and keys again."),
                Err(error) => print_stderr!("error: {}; what was not replaced stays in use", crate::console::with_causes(&error)),
            },
        }
    }
    args.core.delay_shutdown(server.registration(), args.grace).await;
    simulator.end_sessions().await;
    let started = Instant::now();
    if let Some(core) = core {
        core.shutdown(args.grace / 4).await;
    }
    if let Some(outbox) = &outbox {
        outbox.shutdown(args.grace / 2).await;
    }
    let report = server.shutdown(args.grace.saturating_sub(started.elapsed())).await;
    print_stderr!(
        "Stopped: {} request(s) cut off, {} notification(s) not delivered.",
        report.unfinished_requests,
        report.undelivered.len()
    );
    Ok(ExitCode::SUCCESS)
}

#[cfg(unix)]
pub fn hangups() -> std::io::Result<tokio::signal::unix::Signal> {
    tokio::signal::unix::signal(tokio::signal::unix::SignalKind::hangup())
}

/// This platform has no SIGHUP, so the receiver never yields one.
#[cfg(not(unix))]
pub fn hangups() -> std::io::Result<tokio::sync::mpsc::Receiver<()>> {
    Ok(tokio::sync::mpsc::channel(1).1)
}
