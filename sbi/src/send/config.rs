//! The settings that a client and a notifier share.

use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, StatusCode};

use super::PendingCalls;
use crate::headers::Binding;
use crate::identity::Identity;
use crate::token::AssertionSigner;
use crate::{AllowList, Limits, Retry, Tls};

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
    pub max_connections: Option<usize>,
    pub ping_interval: Duration,
    pub retry: Retry,
    pub limits: Limits,
    pub send_deadline: bool,
    pub allow: Option<AllowList>,
    pub trusted: Vec<String>,
    pub observer: Option<Observer>,
    pub binding: Option<Binding>,
    /// The NF type that is called.
    pub peer_type: &'static str,
    /// Makes our client credentials assertions, if we send any.
    pub assertions: Option<Arc<AssertionSigner>>,
    pub pending_calls: Option<PendingCalls>,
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
            max_connections: None,
            ping_interval: Duration::from_secs(60),
            retry,
            limits: Limits::default(),
            send_deadline: false,
            allow: None,
            trusted: Vec::new(),
            observer: None,
            binding: None,
            peer_type: "GMLC",
            assertions: None,
            pending_calls: None,
        }
    }
}

/// Gives a builder that has a `sender: SenderConfig` the settings of a sending end.
#[doc(hidden)]
#[macro_export]
macro_rules! sender_settings {
    () => {
        /// Takes our NF type, instance id and TLS settings from the value that the other parts of this NF are given too.
        pub fn identity(mut self, identity: &$crate::NfIdentity) -> Self {
            if let Some(tls) = identity.apply_to(&mut self.sender.identity) {
                self.sender.tls = tls;
            }
            self
        }

        /// Our NF instance id, which goes into `User-Agent`. The default is random.
        pub fn instance_id(mut self, id: ngmlc_api::types::NfInstanceId) -> Self {
            self.sender.identity.set_instance_id(id);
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

        /// Names the other instances that can take our place. It is sent in `3gpp-Sbi-Binding`, with each request that has a
        /// callback, or with each notification.
        pub fn binding(mut self, binding: $crate::headers::Binding) -> Self {
            self.sender.binding = Some(binding);
            self
        }

        /// The deadline for one request, with all its attempts, waits and redirects. The default is 30 s.
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.sender.timeout = timeout;
            self
        }

        /// How long opening a connection may take: DNS, TCP, TLS and the peer's first SETTINGS. The default is 3 s.
        pub fn connect_timeout(mut self, timeout: std::time::Duration) -> Self {
            self.sender.connect_timeout = timeout;
            self
        }

        /// How many HTTP/2 connections to each peer are used in turn, from 1, the default, to 64. More are opened when
        /// their streams run out.
        pub fn connections(mut self, connections: usize) -> Self {
            self.sender.connections = connections;
            self
        }

        /// How many connections to one peer may be open: at most 1,024. The default is 16, or
        /// [`connections`](Self::connections) if that is more. Priorities 0 to 7 have as many again, for themselves alone.
        pub fn max_connections(mut self, max_connections: usize) -> Self {
            self.sender.max_connections = Some(max_connections);
            self
        }

        /// How long a connection may be silent before it is pinged. It is dropped unless the peer answers within as
        /// long again, or 20 s if that is less. The default is 60 s, the least that TS 29.500 clause 5.2.6 allows.
        pub fn ping_interval(mut self, interval: std::time::Duration) -> Self {
            self.sender.ping_interval = interval;
            self
        }

        /// How often a request that was not processed is retried.
        pub fn retry(mut self, retry: $crate::Retry) -> Self {
            self.sender.retry = retry;
            self
        }

        /// The limits on the size and the depth of responses, and on the memory of those that are being received.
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
