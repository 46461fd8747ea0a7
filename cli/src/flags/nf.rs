//! The options that a caller and the sandbox have in common: identity, TLS, the SCP, timeouts and limits.

use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Duration;

use anyhow::Result;
use ngmlc_api::types::NfInstanceId;
use ngmlc_client::headers::Binding;
use ngmlc_client::{Limits, Tls};

use super::{Maybe, duration};
use crate::console;

/// What every network function has, whichever side it is on.
#[derive(clap::Args)]
#[command(next_help_heading = "Network function")]
pub struct NfFlags {
    /// Our NF instance id [default: random]
    #[arg(long, value_name = "UUID")]
    pub instance_id: Option<NfInstanceId>,
    /// Our certificate chain, in PEM
    #[arg(long, value_name = "FILE", requires = "key")]
    pub cert: Option<PathBuf>,
    /// Its private key, in PEM
    #[arg(long, value_name = "FILE", requires = "cert")]
    key: Option<PathBuf>,
    /// Trust this authority in place of the system's; may be repeated
    #[arg(long, value_name = "FILE")]
    ca: Vec<PathBuf>,
    /// When listening with TLS, demand a certificate from a trusted authority
    #[arg(long, requires_all = ["ca", "cert"])]
    mutual_tls: bool,
    /// Send through the SCP at this apiRoot
    #[arg(long, value_name = "URL")]
    pub scp: Option<String>,
    /// Say which other instances can stand in for us, such as 'bl=nf-set; nfset=set1'
    #[arg(long, value_name = "BINDING")]
    pub binding: Option<Binding>,
    /// The deadline for each request that we send, with all its tries
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "30s")]
    pub timeout: Duration,
    /// How many tries each peer gets [default: 3 for calls, 8 for notifications]
    #[arg(long, value_name = "N")]
    pub attempts: Option<u32>,
    /// How long one attempt to connect may take [default: 3s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    pub connect_timeout: Option<Duration>,
    /// How many connections we may open to one peer [default: 16]
    #[arg(long, value_name = "N")]
    pub max_peer_connections: Option<usize>,
    /// Ping a connection that we opened when it has been silent for this long [default: 60s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    pub ping_interval: Option<Duration>,
    /// Send our deadline in 3gpp-Sbi headers, and honour a caller's
    #[arg(long)]
    pub deadlines: bool,
    /// The largest body that we take [default: 2097152]
    #[arg(long, value_name = "BYTES")]
    max_body_bytes: Option<usize>,
    /// The deepest nesting that we take [default: 32]
    #[arg(long, value_name = "LEVELS")]
    max_depth: Option<usize>,
}

impl NfFlags {
    /// Our NF instance id. If none was given, all the clients and servers of this process share a random one.
    pub fn instance_id(&self) -> NfInstanceId {
        static RANDOM: LazyLock<NfInstanceId> =
            LazyLock::new(|| uuid::Uuid::new_v4().to_string().parse().expect("a UUID is what the type takes"));
        self.instance_id.as_ref().unwrap_or_else(|| &RANDOM).clone()
    }

    /// Builds the TLS settings. Each call reads the certificate and key files again.
    pub fn tls(&self) -> Result<Tls> {
        let mut tls = Tls::builder().require_client_certificate(self.mutual_tls);
        if let Some((cert, key)) = self.cert.as_ref().zip(self.key.as_ref()) {
            tls = tls.identity(console::read(cert)?, console::read(key)?);
        }
        for ca in &self.ca {
            tls = tls.trust(console::read(ca)?);
        }
        Ok(tls.build()?)
    }

    pub fn limits(&self) -> Limits {
        Limits::new().maybe(self.max_body_bytes, Limits::max_body_bytes).maybe(self.max_depth, Limits::max_depth)
    }
}

/// Applies [`NfFlags`] to a client's or a notifier's builder, which have the same settings and no common type.
macro_rules! configure_sender {
    ($builder:expr, $nf:expr, $tls:expr) => {{
        let builder = $builder;
        let nf = $nf;
        let builder = builder.tls($tls).timeout(nf.timeout).limits(nf.limits()).send_deadline(nf.deadlines);
        let builder = builder
            .maybe(nf.connect_timeout, |it, timeout| it.connect_timeout(timeout))
            .maybe(nf.max_peer_connections, |it, max| it.max_connections(max))
            .maybe(nf.ping_interval, |it, interval| it.ping_interval(interval))
            .maybe(nf.scp.clone(), |it, scp| it.scp(scp))
            .instance_id(nf.instance_id());
        builder.maybe(nf.attempts, |it, attempts| it.retry(ngmlc_client::Retry::attempts(attempts)))
    }};
}
pub(crate) use configure_sender;
