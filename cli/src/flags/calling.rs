//! The options of a command that calls a GMLC.

use std::net::{IpAddr, SocketAddr};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use ngmlc_api::types::{NfInstanceId, NfType};
use ngmlc_client::headers::MessagePriority;
use ngmlc_client::{Client, ClientBuilder, Nrf, Receiver, ReceiverBuilder, Token};
use ngmlc_sbi::plumbing::ApiRoot;

use super::{Maybe, NfFlags, sending};
use crate::{console, waiting};

#[derive(clap::Args)]
pub struct GmlcFlags {
    /// The GMLC's apiRoot; repeat it to fail over
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080", visible_alias = "api-root")]
    pub gmlc: Vec<String>,
    #[command(flatten)]
    pub call: CallFlags,
}

impl GmlcFlags {
    /// Waits for a call, and says so if that takes a while.
    pub async fn awaiting<T>(&self, call: impl Future<Output = T>) -> T {
        waiting::awaiting("the GMLC", self.call.nf.timeout, call).await
    }

    pub fn client(&self) -> Result<Client> {
        self.call.build(self.gmlc[1..].iter().fold(self.call.builder(&self.gmlc[0])?, ClientBuilder::fallback))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Calling")]
pub struct CallFlags {
    /// Get access tokens from the NRF at this apiRoot
    #[arg(long, value_name = "URL", requires = "instance_id")]
    nrf: Option<String>,
    /// Ask the NRF for a token for this GMLC instance
    #[arg(long, value_name = "UUID", requires = "nrf")]
    target_instance_id: Option<NfInstanceId>,
    /// Ask the NRF for each operation's own scope too
    #[arg(long, requires = "nrf")]
    operation_scopes: bool,
    /// Send the access token that is in this file
    #[arg(long, value_name = "FILE", conflicts_with = "nrf")]
    token_file: Option<PathBuf>,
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
    pub nf: NfFlags,
}

impl CallFlags {
    pub fn has_tokens(&self) -> bool {
        self.nrf.is_some() || self.token_file.is_some()
    }

    pub fn builder(&self, api_root: &str) -> Result<ClientBuilder> {
        let builder = sending!(Client::builder(api_root), &self.nf, self.nf.tls()?);
        let builder = self.trust_origin.iter().fold(builder.nf_type(self.nf_type.clone()), ClientBuilder::trust_origin);
        let nrf = self.nrf.as_ref().zip(self.nf.instance_id.clone()).map(|(root, us)| {
            Nrf::new(root, us).request(|request| {
                request.maybe(self.target_instance_id.clone(), |it, id| it.target_nf_instance_id(id))
            })
        });
        let token = self.token_file.as_deref().map(console::read_text).transpose()?.map(|text| Token::new(text.trim()));
        Ok(builder
            .operation_scopes(self.operation_scopes)
            .maybe(nrf, ClientBuilder::nrf)
            .maybe(token, ClientBuilder::token_source))
    }

    pub fn build(&self, builder: ClientBuilder) -> Result<Client> {
        Ok(builder.build()?.maybe(self.priority, |client, priority| client.with_priority(priority)))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Receiving reports")]
pub struct ReceiverFlags {
    /// Listen for reports here [default: a free port on loopback]
    #[arg(long, value_name = "ADDR")]
    listen: Option<SocketAddr>,
    /// Tell the GMLC to send them to this root, in place of that address
    #[arg(long, value_name = "URL")]
    pub advertise: Option<String>,
    /// Listen with TLS
    #[arg(long, requires = "cert")]
    pub listen_tls: bool,
}

impl ReceiverFlags {
    /// Where to listen. Fails if the GMLC could not reach the default.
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

    pub fn builder(&self, flags: &GmlcFlags) -> Result<ReceiverBuilder> {
        let nf = &flags.call.nf;
        let builder =
            Receiver::builder().bind(self.address(&flags.gmlc[0])?).limits(nf.limits()).enforce_deadlines(nf.deadlines);
        let tls = self.listen_tls.then(|| nf.tls()).transpose()?;
        Ok(builder.maybe(tls, ReceiverBuilder::tls).maybe(self.advertise.clone(), ReceiverBuilder::advertise))
    }
}
