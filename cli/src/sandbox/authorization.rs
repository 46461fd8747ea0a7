//! The options that say which access tokens and client credentials assertions the sandbox accepts.

use std::path::PathBuf;

use anyhow::{Context, Result};
use ngmlc_api::types::{Mcc, Mnc, NfInstanceId, NfServiceSetId, NfSetId, PlmnId, Snssai};
use ngmlc_server::{Assertions, Authorization, Gmlc, Message, ServerBuilder, Tls};

use crate::console;

#[derive(clap::Args)]
#[command(next_help_heading = "Authorization")]
#[command(group = clap::ArgGroup::new("a_key").args(["token_key", "demand_tokens"]).multiple(true))]
#[command(group = clap::ArgGroup::new("a_proof").args(["mutual_tls", "verify_assertions", "require_assertions"]).multiple(true))]
pub struct AuthorizationFlags {
    /// Demand access tokens signed by this public key or certificate, in PEM; may be repeated
    #[arg(long, value_name = "FILE")]
    token_key: Vec<PathBuf>,
    /// Demand each operation's own scope too
    #[arg(long, requires = "a_key")]
    operation_scopes: bool,
    /// Take tokens with an empty issuer or audience, as free5GC issues them
    #[arg(long, requires = "a_key")]
    accept_empty_claims: bool,
    /// Take a token only from its subject: the NF instance that the caller's certificate or assertion names
    #[arg(long, requires_all = ["a_key", "a_proof"])]
    bind_tokens: bool,
    /// Verify the client credentials assertions that callers send, against --ca
    #[arg(long, requires = "ca")]
    verify_assertions: bool,
    /// Verify them, and refuse a request that has none
    #[arg(long, requires = "ca")]
    require_assertions: bool,
    /// Let the SCP whose certificate names this NF instance present the tokens of others; may be repeated
    #[arg(long, value_name = "UUID", requires = "bind_tokens")]
    trust_scp: Vec<NfInstanceId>,
    /// An NF set that we are in: a token for another is refused; may be repeated, as may the next three
    #[arg(long, value_name = "ID")]
    pub nf_set: Vec<NfSetId>,
    /// An NF service set that we are in
    #[arg(long, value_name = "ID")]
    nf_service_set: Vec<NfServiceSetId>,
    /// A PLMN that we are in, such as 001-01
    #[arg(long, value_name = "MCC-MNC", value_parser = plmn)]
    plmn: Vec<PlmnId>,
    /// A slice that we serve, such as 1 or 1-00000a
    #[arg(long, value_name = "SST[-SD]", value_parser = slice)]
    slice: Vec<Snssai>,
    /// Refuse a token that is restricted to a set, a network or a slice, if we have not been told our own
    #[arg(long, requires = "a_key")]
    strict_claims: bool,
    /// Listen beyond loopback although no token is demanded
    #[arg(long, conflicts_with = "token_key")]
    pub allow_unauthorized: bool,
}

fn plmn(text: &str) -> Result<PlmnId> {
    let (mcc, mnc) = text.split_once('-').context("a PLMN is written like 001-01")?;
    Ok(PlmnId::new(Mcc::new(mcc)?, Mnc::new(mnc)?))
}

fn slice(text: &str) -> Result<Snssai> {
    let (sst, sd) = text.split_once('-').map_or((text, None), |(sst, sd)| (sst, Some(sd)));
    let sst: u8 = sst.parse().ok().context("a slice starts with its SST, from 0 to 255")?;
    Ok(Snssai::from_json(serde_json::json!({ "sst": sst, "sd": sd }).to_string())?)
}

impl AuthorizationFlags {
    /// The keys that verify tokens, in PEM: those of `--token-key`, and `own`, which is that of the built-in NRF.
    pub fn keys(&self, own: Option<&Vec<u8>>) -> Result<Vec<Vec<u8>>> {
        let read = |path: &PathBuf| {
            let pem = console::read(path)?;
            // Validate each key by itself, so that the error can name its file.
            Authorization::new([&pem]).map(|_| pem).with_context(|| path.display().to_string())
        };
        self.token_key.iter().map(read).chain(own.cloned().map(Ok)).collect()
    }

    /// The rules for tokens. Returns `None` if there is no key, and so no token is demanded.
    pub fn rules(&self, own_key: Option<&Vec<u8>>) -> Result<Option<Authorization>> {
        if self.token_key.is_empty() && own_key.is_none() {
            return Ok(None);
        }
        let rules = Authorization::new(self.keys(own_key)?)?
            .require_operation_scopes(self.operation_scopes)
            .accept_empty_issuer_and_audience(self.accept_empty_claims)
            .refuse_unchecked_restrictions(self.strict_claims)
            .bind_tokens(self.bind_tokens);
        Ok(Some(self.trust_scp.iter().cloned().fold(rules, Authorization::trust_scp)))
    }

    /// The rules for client credentials assertions, if they are verified.
    pub fn assertions(&self, tls: &Tls) -> Result<Option<Assertions>> {
        if !self.verify_assertions && !self.require_assertions {
            return Ok(None);
        }
        Ok(Some(Assertions::trusting(tls.clone())?.required(self.require_assertions)))
    }

    /// Gives the server its NF sets, service sets, PLMNs and slices, against which it checks a token's restrictions.
    pub fn apply_membership<G: Gmlc>(&self, builder: ServerBuilder<G>) -> ServerBuilder<G> {
        let builder = self.nf_set.iter().cloned().fold(builder, ServerBuilder::nf_set);
        let builder = self.nf_service_set.iter().cloned().fold(builder, ServerBuilder::nf_service_set);
        let builder = self.plmn.iter().cloned().fold(builder, ServerBuilder::plmn);
        self.slice.iter().cloned().fold(builder, ServerBuilder::slice)
    }
}
