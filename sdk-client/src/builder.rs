//! The settings of a client.

use std::fmt;
use std::sync::Arc;

use http::{HeaderMap, StatusCode};
use ngmlc_api::types::NfType;
use ngmlc_sbi::plumbing::{ApiRoot, Sender, SenderConfig, Tokens};
use ngmlc_sbi::{Nrf, Retry, SetupError, TokenSource};

use crate::Client;

/// The settings of a [`Client`].
#[derive(Clone)]
#[must_use]
pub struct ClientBuilder {
    sender: SenderConfig,
    roots: Vec<String>,
    authority: Option<Authority>,
    operation_scopes: bool,
}

#[derive(Clone)]
enum Authority {
    Nrf(Box<Nrf>),
    Custom(Tokens),
}

impl Client {
    /// Starts the settings for the GMLC at this apiRoot: `http://` or `https://`, a host, and perhaps a port and a path
    /// prefix. `/ngmlc-loc/v1` is not part of it.
    pub fn builder(api_root: impl Into<String>) -> ClientBuilder {
        ClientBuilder::new(api_root.into())
    }
}

impl ClientBuilder {
    fn new(api_root: String) -> Self {
        Self {
            sender: SenderConfig::new("NEF", Retry::attempts(3)),
            roots: vec![api_root],
            authority: None,
            operation_scopes: false,
        }
    }

    /// Adds a GMLC to fail over to. The one that last answered is tried first.
    pub fn fallback(mut self, api_root: impl Into<String>) -> Self {
        self.roots.push(api_root.into());
        self
    }

    /// Our NF type, for `User-Agent` and for the NRF. The default is `NEF`.
    pub fn nf_type(mut self, nf_type: NfType) -> Self {
        self.sender.identity.nf_type = nf_type.to_string();
        self
    }

    ngmlc_sbi::sender_settings!();

    /// Gets access tokens from an NRF, and takes the instance id that it knows us by as our own.
    pub fn nrf(mut self, nrf: Nrf) -> Self {
        self.sender.identity.instance_id = nrf.instance_id().clone();
        Self { authority: Some(Authority::Nrf(nrf.into())), ..self }
    }

    /// Gets access tokens from a source of your own. A [`Token`](crate::Token) is one that never changes.
    pub fn token_source(self, source: impl TokenSource) -> Self {
        Self { authority: Some(Authority::Custom(Tokens::new(source))), ..self }
    }

    /// Asks for each operation's own scope beside `ngmlc-loc`. Off by default, because free5GC's NRF refuses them.
    pub fn operation_scopes(self, operation_scopes: bool) -> Self {
        Self { operation_scopes, ..self }
    }

    /// Lets the token follow a redirect to this `https://` origin. The GMLCs that were configured are trusted already.
    /// A redirect to any other origin is followed without the token.
    pub fn trust_origin(mut self, origin: impl Into<String>) -> Self {
        self.sender.trusted.push(origin.into());
        self
    }

    /// Shows you the status and the headers of every response, redirects and refusals included: for instance, to read
    /// [`ProducerId`](crate::headers::ProducerId).
    pub fn on_response(mut self, observer: impl Fn(StatusCode, &HeaderMap) + Send + Sync + 'static) -> Self {
        self.sender.observer = Some(Arc::new(observer));
        self
    }

    /// Checks the settings. The first call connects.
    pub fn build(mut self) -> Result<Client, SetupError> {
        let roots = self
            .roots
            .iter()
            .map(|root| ApiRoot::for_setting("GMLC's apiRoot", root))
            .collect::<Result<Vec<_>, _>>()?;
        self.sender.trusted.extend(self.roots);
        let tokens = match self.authority {
            Some(Authority::Nrf(nrf)) => Some(nrf.into_tokens(&self.sender)?),
            Some(Authority::Custom(tokens)) => Some(tokens),
            None => None,
        };
        Ok(Client::new(Sender::new(self.sender)?, roots, tokens, self.operation_scopes))
    }
}

impl fmt::Debug for ClientBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder").field("roots", &self.roots).finish_non_exhaustive()
    }
}
