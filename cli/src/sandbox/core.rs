//! The options for registering the sandbox with an NRF, for reporting load, and for running a built-in NRF and core.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use ngmlc_sandbox::{SandboxCore, SandboxCoreBuilder, SandboxNrf, Simulator};
use ngmlc_server::nrf_types::NfProfileHeartBeatTimer;
use ngmlc_server::{AllowList, Discovery, Gauge, Registration, RegistrationHandle, Tls};

use crate::flags::{self, Maybe, NfFlags, duration, seconds};

#[derive(clap::Args)]
#[command(next_help_heading = "Joining a core")]
#[command(group = clap::ArgGroup::new("an_nrf").multiple(true))]
pub struct CoreFlags {
    /// Register with the NRF at this apiRoot, and ask it for another NEF when a bound one is gone; may be repeated
    #[arg(long, value_name = "NRF", group = "an_nrf")]
    register: Vec<String>,
    /// The apiRoot to register [default: the address that we listen on]
    #[arg(long, value_name = "URL", requires = "an_nrf")]
    advertise: Option<String>,
    /// The heartbeat timer to propose [default: 10s]
    #[arg(long, value_name = "TIME", value_parser = seconds::<NfProfileHeartBeatTimer>, requires = "an_nrf")]
    heartbeat: Option<NfProfileHeartBeatTimer>,
    /// Our priority among GMLCs: the lowest number is used first
    #[arg(long, value_name = "N", requires = "an_nrf")]
    priority: Option<u16>,
    /// Our share of the requests, among GMLCs of our priority
    #[arg(long, value_name = "N", requires = "an_nrf")]
    capacity: Option<u16>,
    /// Where we are
    #[arg(long, value_name = "NAME", requires = "an_nrf")]
    locality: Option<String>,
    /// On a stop, go on serving for this long after deregistering, for callers that have cached us
    #[arg(long, value_name = "TIME", value_parser = duration)]
    shutdown_delay: Option<Duration>,
    /// Report at least this load
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    load: Option<u8>,
    /// Ask callers for so many percent fewer requests
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    overload: Option<u8>,
    /// Run a small NRF here, which also issues tokens, and register with it; port 0 takes a free one
    #[arg(long, value_name = "ADDR", group = "an_nrf")]
    serve_nrf: Option<SocketAddr>,
    /// Demand that NRF's tokens
    #[arg(long, requires = "serve_nrf")]
    demand_tokens: bool,
    /// Write the key that checks its tokens to this file, for another GMLC's --token-key
    #[arg(long, value_name = "FILE", requires = "serve_nrf")]
    write_nrf_key: Option<PathBuf>,
    /// Also show the simulated world as a UDM, an AMF and an LMF here, for a GMLC to call; port 0 takes a free one
    #[arg(long, value_name = "ADDR")]
    serve_core: Option<SocketAddr>,
}

impl CoreFlags {
    pub fn gauge(&self) -> Gauge {
        let gauge = Gauge::new();
        gauge.set_load(self.load.unwrap_or(0));
        gauge.set_overload(self.overload.unwrap_or(0));
        gauge
    }

    pub async fn start_nrf(&self, tls: Option<&Tls>, allow_unauthorized: bool) -> Result<Option<SandboxNrf>> {
        let Some(address) = self.serve_nrf else { return Ok(None) };
        ensure!(
            address.ip().to_canonical().is_loopback() || allow_unauthorized,
            "the NRF gives tokens to whoever asks, so serving it beyond loopback takes --allow-unauthorized"
        );
        let nrf = SandboxNrf::start_on(address, tls).await?;
        if let Some(path) = &self.write_nrf_key {
            std::fs::write(path, nrf.public_key()).with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(Some(nrf))
    }

    /// With `--serve-core`, the settings of the core, which registers with the same NRFs as we do.
    pub fn core(
        &self,
        simulator: &Simulator,
        nrf: Option<&SandboxNrf>,
        tls: &Tls,
        allowed: AllowList,
        allow_unauthorized: bool,
    ) -> Result<Option<SandboxCoreBuilder>> {
        let Some(address) = self.serve_core else { return Ok(None) };
        ensure!(
            address.ip().to_canonical().is_loopback() || allow_unauthorized,
            "the core asks for no token, so serving it beyond loopback takes --allow-unauthorized"
        );
        let registration = flags::registration(&self.nrfs(nrf)).map(|it| it.tls(tls.clone()));
        let builder = SandboxCore::builder(simulator).bind(address).allow_callbacks(allowed);
        Ok(Some(builder.maybe(registration, SandboxCoreBuilder::register)))
    }

    /// With `--shutdown-delay`, deregisters and then waits for that long, or until a second signal. This precedes the
    /// server's own shutdown, because the simulator and the outbox must still work meanwhile.
    pub async fn delay_shutdown(&self, registration: Option<&RegistrationHandle>, grace: Duration) {
        let Some(delay) = self.shutdown_delay else { return };
        let second_signal = ngmlc_server::shutdown_signal();
        if let Some(registration) = registration {
            let _ = tokio::time::timeout(grace / 3, registration.withdraw()).await;
        }
        print_stderr!("Serving for another {delay:?}. A second signal stops at once.");
        let _ = tokio::time::timeout(delay, second_signal).await;
    }

    /// The key of our own NRF, if its tokens are demanded.
    pub fn token_key(&self, nrf: Option<&SandboxNrf>) -> Option<Vec<u8>> {
        if self.demand_tokens { nrf.map(|nrf| nrf.public_key().into()) } else { None }
    }

    /// The apiRoots of the built-in NRF (`own`) and those of `--register`.
    fn nrfs(&self, own: Option<&SandboxNrf>) -> Vec<String> {
        // A wildcard address cannot be called, but an NRF that listens on one is reachable on loopback.
        let own = own.map(|nrf| nrf.api_root().replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:"));
        own.into_iter().chain(self.register.iter().cloned()).collect()
    }

    /// The settings with which the notifier asks those NRFs for another NEF of a binding, if there are any.
    pub fn discovery(&self, own: Option<&SandboxNrf>) -> Option<Discovery> {
        let mut nrfs = self.nrfs(own).into_iter();
        let first = Discovery::new(nrfs.next()?);
        Some(nrfs.fold(first, Discovery::fallback))
    }

    /// The settings for registering with those NRFs, if there are any.
    /// `api_root` is our own, and is needed only on dropshot, whose address the SDK does not know.
    pub fn registration(
        &self,
        own: Option<&SandboxNrf>,
        nf: &NfFlags,
        tls: &Tls,
        api_root: Option<String>,
    ) -> Option<Registration> {
        let registration = flags::registration(&self.nrfs(own))?
            .tls(tls.clone())
            .scp(nf.scp.as_deref())
            .features(Simulator::features());
        Some(
            registration
                .maybe(self.advertise.clone().or(api_root), Registration::advertise)
                .maybe(
                    self.heartbeat.map(|timer| Duration::from_secs(timer.get().unsigned_abs())),
                    Registration::heartbeat,
                )
                // With a core, the GMLC that callers are meant to find is the one under test.
                .maybe(self.priority.or(self.serve_core.map(|_| u16::MAX)), Registration::priority)
                .maybe(self.capacity, Registration::capacity)
                .maybe(self.locality.clone(), Registration::locality),
        )
    }
}
