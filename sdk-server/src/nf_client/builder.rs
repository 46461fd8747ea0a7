//! The settings of an [`NfClient`].

use std::fmt;
use std::sync::Arc;

use ngmlc_api::types::NfType;
use ngmlc_sbi::plumbing::{ApiRoot, AssertionSigner, Producer, ProducerDirectory, Sender, SenderConfig, Tokens};
use ngmlc_sbi::{Discovery, Nrf, Retry, SetupError, TokenSource};

use super::client::{NfClient, Resources};

/// The settings of an [`NfClient`], from [`NfClient::builder`]. It needs an [`api_root`](Self::api_root), or an NRF to
/// [`discover`](Self::discover) its peers through, unless each call says [where it goes](crate::NfCall::at).
#[derive(Clone)]
#[must_use]
pub struct NfClientBuilder {
    sender: SenderConfig,
    target: NfType,
    roots: Vec<String>,
    discovery: Option<Discovery>,
    nrf: Option<Nrf>,
    tokens: Option<Tokens>,
    operation_scopes: bool,
    sends_assertions: bool,
}

impl NfClient {
    /// Returns a builder for a client of the network functions of this type.
    pub fn builder(target: NfType) -> NfClientBuilder {
        let peer_type = NfType::LISTED.iter().find(|known| **known == target).map_or("NF", NfType::as_str);
        NfClientBuilder {
            sender: SenderConfig { peer_type, ..SenderConfig::new("GMLC", Retry::attempts(3)) },
            target,
            roots: Vec::new(),
            discovery: None,
            nrf: None,
            tokens: None,
            operation_scopes: false,
            sends_assertions: false,
        }
    }
}

impl NfClientBuilder {
    ngmlc_sbi::sender_settings!();

    /// Adds a peer. Several are tried in their order. With discovery, they are used when the NRF names none or
    /// cannot be reached, unless the call searches for an instance or a GUAMI.
    pub fn api_root(mut self, api_root: impl Into<String>) -> Self {
        self.roots.push(api_root.into());
        self
    }

    /// Finds the peers through an NRF, given by its apiRoot or as a [`Discovery`]. That NRF also issues the tokens that a
    /// peer demands, unless you give another source. Its preferred locality and its status subscription do not apply here.
    pub fn discover(self, discovery: impl Into<Discovery>) -> Self {
        Self { discovery: Some(discovery.into()), ..self }
    }

    /// Sends an access token from this NRF with every call. The token is for the client's NF type, and the called API.
    pub fn nrf(mut self, nrf: Nrf) -> Self {
        self.sender.identity.set_instance_id(nrf.token_request().nf_instance_id.clone());
        Self { nrf: Some(nrf), tokens: None, ..self }
    }

    /// Gets access tokens from a source of your own.
    pub fn token_source(self, source: impl TokenSource) -> Self {
        Self { tokens: Some(Tokens::new(source)), nrf: None, ..self }
    }

    /// Requests each operation's own OAuth2 scope too, such as `nudm-sdm:lcs-privacy-data:read`. Off by default.
    pub fn operation_scopes(self, operation_scopes: bool) -> Self {
        Self { operation_scopes, ..self }
    }

    /// Sends a client credentials assertion with each request, signed with the key of our [TLS](Self::tls) certificate. Off
    /// by default.
    pub fn send_assertions(self, sends_assertions: bool) -> Self {
        Self { sends_assertions, ..self }
    }

    /// Checks the settings and builds the client. No connection is opened until the first call.
    pub fn build(mut self) -> Result<NfClient, SetupError> {
        let setting = format!("{}'s apiRoot", self.sender.peer_type);
        let fixed = self.roots.iter().map(|root| ApiRoot::for_setting(&setting, root).map(Producer::at));
        let fixed = fixed.collect::<Result<_, _>>()?;
        self.sender.trusted.extend(self.roots);
        if self.sends_assertions {
            let SenderConfig { tls, identity, .. } = &self.sender;
            self.sender.assertions =
                Some(Arc::new(AssertionSigner::new(tls.clone(), identity.instance_id.clone(), false)?));
        }
        let (config, target) = (&self.sender, &self.target);
        let tokens = match (self.tokens, self.nrf, &self.discovery) {
            (Some(tokens), ..) => Some(tokens),
            (_, Some(nrf), _) => Some(nrf.request(|it| it.target_nf_type(target.clone())).into_tokens(config, None)?),
            (_, _, Some(discovery)) => Some(ProducerDirectory::tokens(discovery, target.clone(), config)?),
            _ => None,
        };
        let directory = self.discovery.map(|it| ProducerDirectory::new(&it, target.clone(), config)).transpose()?;
        let sender = Sender::new(self.sender)?;
        Ok(NfClient(Arc::new(Resources { sender, fixed, directory, tokens, operation_scopes: self.operation_scopes })))
    }
}

impl fmt::Debug for NfClientBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NfClientBuilder")
            .field("target", &self.target)
            .field("roots", &self.roots)
            .finish_non_exhaustive()
    }
}
