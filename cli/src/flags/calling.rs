//! The options of a command that calls a GMLC.

use std::net::{IpAddr, SocketAddr};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use ngmlc_api::types::{NfInstanceId, NfType};
use ngmlc_client::headers::MessagePriority;
use ngmlc_client::{Client, ClientBuilder, Discovery, Nrf, Receiver, ReceiverBuilder, Token};
use ngmlc_sbi::plumbing::ApiRoot;

use super::core::{CoreFlags, keep_registered};
use super::{Maybe, NfFlags, configure_sender};
use crate::{console, waiting};

#[derive(clap::Args)]
pub struct GmlcFlags {
    /// The GMLC's apiRoot; repeat it to fail over
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080", visible_alias = "api-root")]
    #[arg(conflicts_with_all = ["discover", "delegate"])]
    pub gmlc: Vec<String>,
    #[command(flatten)]
    pub call: CallFlags,
}

impl GmlcFlags {
    pub fn client(&self) -> Result<Client> {
        self.call.build(self.builder()?)
    }

    /// A client for sessions whose reports go to `receiver`. If it registers with a binding, its profile says where the
    /// receiver listens, so that a GMLC can turn to us when another instance of the binding is gone.
    pub fn client_for(&self, receiver: &ReceiverFlags) -> Result<Client> {
        let root = receiver.fixed_root().filter(|_| self.call.nf.binding.is_some());
        let registration = self.call.core.registration().zip(root).map(|(it, root)| it.advertise(root));
        self.call.build(self.builder()?.maybe(registration, ClientBuilder::register))
    }

    fn builder(&self) -> Result<ClientBuilder> {
        let builder = match (self.call.discovery(), self.delegated_scp()) {
            (Some(discovery), _) => Client::discover(discovery),
            (None, Some(scp)) => Client::delegate(scp),
            (None, None) => self.gmlc[1..].iter().fold(Client::builder(&self.gmlc[0]), ClientBuilder::fallback),
        };
        self.call.configure(builder)
    }

    /// The apiRoot of the first peer that we contact: the NRF, the SCP or the GMLC. If it is on this host, the GMLC is
    /// assumed to be too, and so to be able to send reports to loopback.
    fn first_peer(&self) -> &str {
        self.call.core.discover.first().or(self.delegated_scp()).unwrap_or(&self.gmlc[0])
    }

    /// The SCP, if `--delegate` leaves the choice of a GMLC to it.
    fn delegated_scp(&self) -> Option<&String> {
        if self.call.core.delegate { self.call.nf.scp.as_ref() } else { None }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Calling")]
pub struct CallFlags {
    /// Get access tokens from the NRF at this apiRoot; repeat it for NRFs to fall back on
    #[arg(long, value_name = "URL", requires = "instance_id")]
    nrf: Vec<String>,
    /// Ask the NRF for a token for this GMLC instance, and discover no other
    #[arg(long, value_name = "UUID")]
    target_instance_id: Option<NfInstanceId>,
    /// Ask the NRF for a token for each GMLC that is discovered, not for one that all take
    #[arg(long, requires = "nrf")]
    instance_tokens: bool,
    /// Ask the NRF for each operation's own scope too
    #[arg(long)]
    operation_scopes: bool,
    /// Ask for tokens through the SCP, not directly
    #[arg(long, requires_all = ["nrf", "scp"])]
    tokens_through_scp: bool,
    /// Send the access token that is in this file
    #[arg(long, value_name = "FILE", conflicts_with = "nrf")]
    token_file: Option<PathBuf>,
    /// Prove who we are with client credentials assertions, signed with the key of --cert
    #[arg(long, requires_all = ["cert", "instance_id"])]
    assertions: bool,
    /// Let the token follow a redirect to this https origin; may be repeated
    #[arg(long, value_name = "URL")]
    trust_origin: Vec<String>,
    /// Our NF type
    #[arg(long, value_name = "TYPE", default_value = "NEF")]
    nf_type: NfType,
    /// The message priority, from 0 (the highest) to 31
    #[arg(long, value_name = "N")]
    priority: Option<MessagePriority>,
    #[command(flatten)]
    pub core: CoreFlags,
    #[command(flatten)]
    pub nf: NfFlags,
}

impl CallFlags {
    pub fn has_tokens(&self) -> bool {
        !self.nrf.is_empty() || self.token_file.is_some()
    }

    pub fn discovery(&self) -> Option<Discovery> {
        self.core.discovery(self.target_instance_id.clone())
    }

    /// Rejects options that would have no effect without `--nrf` or `--discover`.
    fn check(&self) -> Result<()> {
        let discovers = !self.core.discover.is_empty();
        let about_tokens = self.target_instance_id.is_some() || self.operation_scopes;
        ensure!(
            !about_tokens || discovers || !self.nrf.is_empty(),
            "--target-instance-id and --operation-scopes go with --nrf or --discover"
        );
        let about_discovery = self.instance_tokens || self.core.locality.is_some() || self.core.target_set.is_some();
        ensure!(!about_discovery || discovers, "--instance-tokens, --locality and --target-set go with --discover");
        Ok(())
    }

    fn token_source(&self) -> Option<Nrf> {
        let (first, others) = self.nrf.split_first()?;
        let nrf = others.iter().fold(Nrf::new(first, self.nf.instance_id.clone()?), Nrf::fallback);
        let nrf = nrf.instance_tokens(self.instance_tokens).through_scp(self.tokens_through_scp);
        Some(
            nrf.request(|request| {
                request.maybe(self.target_instance_id.clone(), |it, id| it.target_nf_instance_id(id))
            }),
        )
    }

    pub fn configure(&self, builder: ClientBuilder) -> Result<ClientBuilder> {
        self.check()?;
        let builder = configure_sender!(builder, &self.nf, self.nf.tls()?);
        let builder = self.trust_origin.iter().fold(builder.nf_type(self.nf_type.clone()), ClientBuilder::trust_origin);
        let token = self.token_file.as_deref().map(console::read_text).transpose()?.map(|text| Token::new(text.trim()));
        Ok(builder
            .operation_scopes(self.operation_scopes)
            .send_assertions(self.assertions)
            .pending_calls(waiting::PENDING_CALLS.clone())
            .maybe(self.nf.binding.clone(), ClientBuilder::binding)
            .maybe(self.core.registration(), ClientBuilder::register)
            .maybe(self.token_source(), ClientBuilder::nrf)
            .maybe(token, ClientBuilder::token_source))
    }

    /// Builds the client. If it registers with an NRF, it stays registered until the command ends.
    pub fn build(&self, builder: ClientBuilder) -> Result<Client> {
        let client = builder.build()?;
        keep_registered(&client);
        Ok(client.maybe(self.priority, |client, priority| client.with_priority(priority)))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Receiving reports")]
pub struct ReceiverFlags {
    /// Listen for reports here [default: a free port on loopback]
    #[arg(long, value_name = "ADDR")]
    pub listen: Option<SocketAddr>,
    /// Tell the GMLC to send them to this root, in place of that address
    #[arg(long, value_name = "URL")]
    pub advertise: Option<String>,
    /// Listen with TLS
    #[arg(long, requires = "cert")]
    pub listen_tls: bool,
}

impl ReceiverFlags {
    /// The root of the callback URIs, if it is known before the receiver listens.
    fn fixed_root(&self) -> Option<String> {
        let scheme = if self.listen_tls { "https" } else { "http" };
        let listening =
            self.listen.filter(|address| address.port() != 0).map(|address| format!("{scheme}://{address}"));
        self.advertise.clone().or(listening)
    }

    /// The address to listen on. Fails if the GMLC is on another host and neither `--listen` nor `--advertise` is
    /// given.
    pub fn address(&self, api_root: &str) -> Result<SocketAddr> {
        let root = ApiRoot::for_setting("GMLC's apiRoot", api_root)?;
        let host = root.url().host_str().unwrap_or_default().trim_matches(['[', ']']);
        let is_local = host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback());
        ensure!(
            is_local || self.listen.is_some() || self.advertise.is_some(),
            "a GMLC on another host cannot send reports to loopback: give --listen"
        );
        Ok(self.listen.unwrap_or(([127, 0, 0, 1], 0).into()))
    }

    /// A receiver's builder with its identity, limits and TLS, but without the addresses to bind and to advertise.
    pub fn settings(&self, flags: &GmlcFlags) -> Result<ReceiverBuilder> {
        let nf = &flags.call.nf;
        let tls = self.listen_tls.then(|| nf.tls()).transpose()?;
        Ok(Receiver::builder()
            .nf_type(flags.call.nf_type.clone())
            .instance_id(nf.instance_id())
            .limits(nf.limits())
            .enforce_deadlines(nf.deadlines)
            .maybe(nf.binding.clone(), ReceiverBuilder::binding)
            .maybe(tls, ReceiverBuilder::tls))
    }

    pub fn builder(&self, flags: &GmlcFlags) -> Result<ReceiverBuilder> {
        let builder = self.settings(flags)?.bind(self.address(flags.first_peer())?);
        Ok(builder.maybe(self.advertise.clone(), ReceiverBuilder::advertise))
    }
}
