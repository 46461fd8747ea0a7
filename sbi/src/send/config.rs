//! The settings that a client and a notifier share.

use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, StatusCode};

use super::allow::Resolver;
use crate::identity::Identity;
use crate::{AllowList, Limits, Retry, SetupError, Tls};

type Observer = Arc<dyn Fn(StatusCode, &HeaderMap) + Send + Sync>;

/// The builders that [`sender_settings`](crate::sender_settings) completes explain each setting.
#[allow(missing_docs)]
#[derive(Clone)]
pub struct SenderConfig {
    pub identity: Identity,
    pub tls: Tls,
    pub scp: Option<String>,
    pub timeout: Duration,
    pub connect_timeout: Duration,
    pub connections: usize,
    pub retry: Retry,
    pub limits: Limits,
    pub send_deadline: bool,
    pub allow: Option<AllowList>,
    pub trusted: Vec<String>,
    pub observer: Option<Observer>,
}

impl SenderConfig {
    /// The defaults for an NF of this type.
    pub fn new(nf_type: &str, retry: Retry) -> Self {
        Self {
            identity: Identity::new(nf_type),
            tls: Tls::default(),
            scp: None,
            timeout: Duration::from_secs(30),
            connect_timeout: Duration::from_secs(3),
            connections: 1,
            retry,
            limits: Limits::default(),
            send_deadline: false,
            allow: None,
            trusted: Vec::new(),
            observer: None,
        }
    }

    /// An HTTP/2 client that does nothing by itself: no redirect, no retry, and no proxy from the environment.
    pub(super) fn http_client(&self) -> Result<reqwest::Client, SetupError> {
        let mut builder = reqwest::Client::builder()
            .http2_prior_knowledge()
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .no_proxy()
            .connect_timeout(self.connect_timeout)
            // TS 29.500 clause 5.2.6 allows no more than one ping a minute.
            .http2_keep_alive_interval(Duration::from_secs(60))
            .http2_keep_alive_while_idle(true)
            .tls_backend_preconfigured(self.tls.client_config()?);
        if let Some(list) = &self.allow {
            builder = builder.dns_resolver(Resolver(list.clone()));
        }
        builder.build().map_err(|error| SetupError::because("the HTTP client cannot be built", &error))
    }
}

/// Gives a builder that has a `sender: SenderConfig` the settings of a sending end.
#[doc(hidden)]
#[macro_export]
macro_rules! sender_settings {
    () => {
        /// Our NF instance id, which goes into `User-Agent`. The default is random.
        pub fn instance_id(mut self, id: ngmlc_api::types::NfInstanceId) -> Self {
            self.sender.identity.instance_id = id;
            self
        }

        /// Whom to trust on `https://`, and the certificate to show. The default trusts the system's authorities.
        pub fn tls(mut self, tls: $crate::Tls) -> Self {
            self.sender.tls = tls;
            self
        }

        /// Sends everything through the SCP at this apiRoot.
        pub fn scp(mut self, api_root: impl Into<String>) -> Self {
            self.sender.scp = Some(api_root.into());
            self
        }

        /// The deadline for one request, with all its tries, waits and redirects. The default is 30 s.
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.sender.timeout = timeout;
            self
        }

        /// How long one attempt to connect may take. The default is 3 s.
        pub fn connect_timeout(mut self, timeout: std::time::Duration) -> Self {
            self.sender.connect_timeout = timeout;
            self
        }

        /// How many HTTP/2 connections are held to each peer, from 1, the default, to 64.
        pub fn connections(mut self, connections: usize) -> Self {
            self.sender.connections = connections;
            self
        }

        /// How often a request that was not processed is repeated.
        pub fn retry(mut self, retry: $crate::Retry) -> Self {
            self.sender.retry = retry;
            self
        }

        /// The limits on the size and the depth of answers.
        pub fn limits(mut self, limits: $crate::Limits) -> Self {
            self.sender.limits = limits;
            self
        }

        /// Tells the peer the deadline, in `3gpp-Sbi-Sender-Timestamp` and `3gpp-Sbi-Max-Rsp-Time`. Off by default,
        /// because it takes synchronised clocks.
        pub fn send_deadline(mut self, send: bool) -> Self {
            self.sender.send_deadline = send;
            self
        }
    };
}
