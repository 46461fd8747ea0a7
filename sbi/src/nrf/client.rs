//! How registration and discovery reach an NRF: the settings that they share, and a client for each NRF.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::types::NfType;

use super::tokens::{Nrf, Readiness, roots};
use crate::send::{CallOptions, Credentials, Producer, Sender, SenderConfig};
use crate::token::Tokens;
use crate::uri::ApiRoot;
use crate::{Limits, Retry, SetupError, Tls};

/// Where the NRFs are, and how to connect to them.
#[derive(Clone, Debug)]
pub(super) struct NrfEndpoint {
    pub api_roots: Vec<String>,
    /// `None` uses the settings of the client or the server that owns this.
    pub tls: Option<Tls>,
    /// `None` uses the owner's SCP, if it has one. `Some(None)` connects directly even then.
    pub scp: Option<Option<String>>,
    pub timeout: Duration,
}

/// Adds the setters for those settings to a builder that has a field `endpoint: NrfEndpoint`.
macro_rules! endpoint_settings {
    ($type:ident) => {
        impl $type {
            /// The authorities to trust for the NRF's certificate, and the certificate to present to it. The default is
            /// the client's or the server's own settings.
            pub fn tls(mut self, tls: $crate::Tls) -> Self {
                self.endpoint.tls = Some(tls);
                self
            }

            /// Reaches the NRF through the SCP at this apiRoot, or directly if it is `None`. By default a client uses
            /// the same SCP as for GMLCs, and a server connects directly.
            pub fn scp(mut self, api_root: Option<&str>) -> Self {
                self.endpoint.scp = Some(api_root.map(str::to_owned));
                self
            }

            /// The deadline for one request to one NRF. The default is 5 s.
            pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
                self.endpoint.timeout = timeout;
                self
            }
        }

        /// The defaults, with the NRF at this apiRoot.
        impl From<&str> for $type {
            fn from(api_root: &str) -> Self {
                Self::new(api_root)
            }
        }

        /// The defaults, with the NRF at this apiRoot.
        impl From<String> for $type {
            fn from(api_root: String) -> Self {
                Self::new(api_root)
            }
        }
    };
}
pub(super) use endpoint_settings;

/// Sends requests to one NRF.
pub(super) struct NrfClient {
    pub root: ApiRoot,
    pub sender: Sender,
    /// Tokens for this NRF's own services. They are fetched from the same NRF, and only once it has demanded one.
    pub tokens: Tokens,
}

impl NrfEndpoint {
    pub fn new(api_root: String) -> Self {
        Self { api_roots: vec![api_root], tls: None, scp: None, timeout: Duration::from_secs(5) }
    }

    /// The configuration of a sender to the NRFs. `owner` is that of the client or the server that registers or
    /// searches.
    pub fn config(&self, owner: &SenderConfig) -> SenderConfig {
        SenderConfig {
            identity: owner.identity.clone(),
            tls: self.tls.clone().unwrap_or_else(|| owner.tls.clone()),
            scp: self.scp.clone().unwrap_or_else(|| owner.scp.clone()),
            timeout: self.timeout,
            connect_timeout: owner.connect_timeout,
            peer_type: "NRF",
            assertions: owner.assertions.clone(),
            pending_calls: owner.pending_calls.clone(),
            // One of the configured NRFs may redirect to another, and the token may follow.
            trusted: self.api_roots.clone(),
            ..SenderConfig::new(&owner.identity.nf_type, Retry::attempts(2))
        }
    }

    /// One client for each NRF, in the order of `api_roots`. Their token requests wait for `ready`.
    pub fn clients(
        &self,
        config: &SenderConfig,
        limits: Limits,
        ready: Option<&Readiness>,
    ) -> Result<Vec<Arc<NrfClient>>, SetupError> {
        let nrf = |root: ApiRoot| {
            let source = Nrf::beside(std::slice::from_ref(&root), config.identity.instance_id.clone());
            let source = source.request(|request| request.target_nf_type(NfType::Nrf)).through_scp(true);
            let tokens = source.into_tokens(config, ready.cloned())?.on_demand();
            Ok(Arc::new(NrfClient { root, sender: Sender::new(SenderConfig { limits, ..config.clone() })?, tokens }))
        };
        roots(&self.api_roots)?.into_iter().map(nrf).collect()
    }
}

impl NrfClient {
    pub fn producers(&self) -> [Producer; 1] {
        [Producer::at(self.root.clone())]
    }

    pub fn options(&self) -> CallOptions<'_> {
        CallOptions { credentials: Some(Credentials { tokens: &self.tokens, scope: None }), ..CallOptions::default() }
    }
}

/// The backoff after `failures` failures in a row. It doubles from half a second up to `max`, and is cut by up to half
/// at random.
pub(super) fn backoff(failures: u32, max: Duration) -> Duration {
    Retry::attempts(u32::MAX).backoff(Duration::from_millis(500), max).backoff_after(failures)
}

/// The current tokio runtime. `what` names the activity that needs it, for the error message.
pub(super) fn runtime(what: &str) -> Result<tokio::runtime::Handle, SetupError> {
    tokio::runtime::Handle::try_current().map_err(|_| SetupError::new(format!("{what} needs a tokio runtime")))
}
