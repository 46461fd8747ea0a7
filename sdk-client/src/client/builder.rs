//! Configures and builds a client.

use std::fmt;
use std::sync::Arc;

use http::{HeaderMap, StatusCode};
use ngmlc_api::types::NfType;
#[cfg(feature = "nrf")]
use ngmlc_sbi::plumbing::DiscoveryCache;
use ngmlc_sbi::plumbing::{ApiRoot, AssertionSigner, PendingCalls, Sender, SenderConfig, Tokens};
use ngmlc_sbi::{Nrf, Retry, SetupError, TokenSource};

use super::call::{Client, ClientResources};
use super::gmlcs::Gmlcs;
use super::serving_gmlc::ServingGmlcCache;

/// Configures a [`Client`]: its GMLCs, timeouts, retries, TLS and access tokens.
///
/// Get one from [`Client::builder`], from [`Client::delegate`] or, with the feature `nrf`, from `Client::discover`.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::NfType;
/// use ngmlc_client::{Client, Retry};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let first = ngmlc_sandbox::Sandbox::start().await?;
/// # let second = ngmlc_sandbox::Sandbox::start().await?;
/// let gmlc = Client::builder(first.api_root())
///     .fallback(second.api_root())
///     .nf_type(NfType::Nwdaf)
///     .timeout(Duration::from_secs(10))
///     .retry(Retry::attempts(2))
///     .build()?;
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
#[must_use]
pub struct ClientBuilder {
    sender: SenderConfig,
    roots: Vec<String>,
    token_authority: Option<TokenAuthority>,
    operation_scopes: bool,
    sends_assertions: bool,
    delegates: bool,
    #[cfg(feature = "nrf")]
    discovery: Option<Box<ngmlc_sbi::Discovery>>,
    #[cfg(feature = "nrf")]
    registration: Option<ngmlc_sbi::Registration>,
}

/// Where access tokens come from.
#[derive(Clone)]
enum TokenAuthority {
    Nrf(Box<Nrf>),
    Custom(Tokens),
}

impl ClientBuilder {
    pub(super) fn new(roots: Vec<String>) -> Self {
        Self {
            sender: SenderConfig::new("NEF", Retry::attempts(3)),
            roots,
            token_authority: None,
            operation_scopes: false,
            sends_assertions: false,
            delegates: false,
            #[cfg(feature = "nrf")]
            discovery: None,
            #[cfg(feature = "nrf")]
            registration: None,
        }
    }

    pub(super) fn delegating(scp: String) -> Self {
        Self { delegates: true, ..Self::new(Vec::new()).scp(scp) }
    }

    #[cfg(feature = "nrf")]
    pub(super) fn discovering(discovery: ngmlc_sbi::Discovery) -> Self {
        Self { discovery: Some(Box::new(discovery)), ..Self::new(Vec::new()) }
    }

    /// Adds a GMLC to fail over to. The one that last responded is tried first. With discovery, this one is used when
    /// the NRF lists no suitable GMLC.
    #[doc(alias = "failover")]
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

    /// Gets access tokens from an NRF. The NF instance id in its token request becomes the client's own.
    pub fn nrf(mut self, nrf: Nrf) -> Self {
        self.sender.identity.set_instance_id(nrf.token_request().nf_instance_id.clone());
        Self { token_authority: Some(TokenAuthority::Nrf(nrf.into())), ..self }
    }

    /// Gets access tokens from a source of your own. For a fixed token, pass a [`Token`](crate::Token).
    pub fn token_source(self, source: impl TokenSource) -> Self {
        Self { token_authority: Some(TokenAuthority::Custom(Tokens::new(source))), ..self }
    }

    /// Requests each operation's own OAuth scope in addition to `ngmlc-loc`. Off by default, because free5GC's NRF
    /// rejects those scopes.
    pub fn operation_scopes(self, operation_scopes: bool) -> Self {
        Self { operation_scopes, ..self }
    }

    /// Sends a client credentials assertion with each request to a GMLC or an NRF: a short-lived JWT that proves who we
    /// are where TLS cannot, as behind an SCP (TS 29.500 clause 6.7.5). Off by default.
    ///
    /// It is signed with the key of our [TLS](Self::tls) certificate, which must be P-256, P-384 or RSA. The certificate must
    /// name our instance id, as the URI `urn:uuid:<id>`. An assertion follows a redirect only where a token would.
    #[doc(alias("CCA", "ClientCredentialsAssertion"))]
    pub fn send_assertions(self, sends_assertions: bool) -> Self {
        Self { sends_assertions, ..self }
    }

    /// Lists each call in `calls` while it lasts, including those to an NRF.
    #[doc(hidden)]
    pub fn pending_calls(mut self, calls: PendingCalls) -> Self {
        self.sender.pending_calls = Some(calls);
        self
    }

    /// Allows the access token to be sent after a redirect to this `https://` origin. The configured GMLCs are trusted
    /// already. A redirect to any other origin is followed without the token.
    pub fn trust_origin(mut self, origin: impl Into<String>) -> Self {
        self.sender.trusted.push(origin.into());
        self
    }

    /// Calls `observer` with the status and the headers of every response, including redirects and error responses. Use
    /// it, for instance, to read [`ProducerId`](crate::headers::ProducerId).
    pub fn on_response(mut self, observer: impl Fn(StatusCode, &HeaderMap) + Send + Sync + 'static) -> Self {
        self.sender.observer = Some(Arc::new(observer));
        self
    }

    /// Registers us with an NRF until the last clone of the client is dropped. free5GC issues tokens only to registered
    /// NFs. With this setting, [`build`](Self::build) needs a tokio runtime.
    #[cfg(feature = "nrf")]
    pub fn register(mut self, registration: impl Into<ngmlc_sbi::Registration>) -> Self {
        self.registration = Some(registration.into());
        self
    }

    /// Checks the settings and builds the client. No connection to a GMLC is opened until the first call.
    pub fn build(mut self) -> Result<Client, SetupError> {
        let roots = self
            .roots
            .iter()
            .map(|root| ApiRoot::for_setting("GMLC's apiRoot", root))
            .collect::<Result<Vec<_>, _>>()?;
        self.sender.trusted.extend(self.roots);
        if self.sends_assertions {
            let SenderConfig { tls, identity, .. } = &self.sender;
            let signer = AssertionSigner::new(tls.clone(), identity.instance_id.clone(), self.delegates)?;
            self.sender.assertions = Some(Arc::new(signer));
        }
        let sender = Sender::new(self.sender)?;
        let config = sender.config();
        let delegate = if self.delegates { sender.scp().cloned() } else { None };
        let gmlcs = Gmlcs::new(roots, delegate);
        #[cfg(feature = "nrf")]
        let registration = self.registration.map(|it| it.start_for_client(config)).transpose()?;
        #[cfg(feature = "nrf")]
        let ready = registration.as_ref().map(|it| it.readiness());
        #[cfg(not(feature = "nrf"))]
        let ready = None;
        let tokens = match &self.token_authority {
            Some(TokenAuthority::Nrf(nrf)) => Some(nrf.clone().into_tokens(config, ready.clone())?),
            Some(TokenAuthority::Custom(tokens)) => Some(tokens.clone()),
            None => None,
        };
        #[cfg(feature = "nrf")]
        let (gmlcs, tokens) = match &self.discovery {
            Some(discovery) => {
                let mut gmlcs = gmlcs;
                let request = self.token_authority.as_ref().and_then(TokenAuthority::token_request);
                gmlcs.discovery_cache =
                    Some(DiscoveryCache::new(discovery, config, gmlcs.roots.clone(), request, ready.as_ref())?);
                let tokens = match tokens {
                    Some(tokens) => tokens,
                    None => DiscoveryCache::tokens(discovery, config, ready)?,
                };
                (gmlcs, Some(tokens))
            }
            None => (gmlcs, tokens),
        };
        Ok(Client::new(ClientResources {
            sender,
            gmlcs,
            serving_gmlcs: ServingGmlcCache::default(),
            tokens,
            operation_scopes: self.operation_scopes,
            #[cfg(feature = "nrf")]
            registration,
        }))
    }
}

#[cfg(feature = "nrf")]
impl TokenAuthority {
    fn token_request(&self) -> Option<&ngmlc_api::types::AccessTokenReq> {
        match self {
            Self::Nrf(nrf) => Some(nrf.token_request()),
            Self::Custom(_) => None,
        }
    }
}

impl fmt::Debug for ClientBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder").field("roots", &self.roots).finish_non_exhaustive()
    }
}
