//! The settings that a server and a receiver share.

use std::net::SocketAddr;

use crate::headers::Binding;
use crate::identity::Identity;
use crate::{Gauge, Limits};

/// The settings of a server or a receiver. Each is documented on its setter, most of which
/// [`pipeline_settings`](crate::pipeline_settings) generates.
#[allow(missing_docs)]
#[derive(Clone, Debug)]
pub struct PipelineConfig {
    pub identity: Identity,
    pub limits: Limits,
    pub enforce_deadlines: bool,
    pub address: SocketAddr,
    pub tls: Option<crate::Tls>,
    /// The TLS settings of the NF's identity. They serve for calling the NRF even where we do not listen with them.
    pub identity_tls: Option<crate::Tls>,
    pub gauge: Option<Gauge>,
    pub binding: Option<Binding>,
    #[cfg(feature = "verify")]
    pub authorization: Option<crate::Authorization>,
    #[cfg(feature = "verify")]
    pub assertions: Option<crate::Assertions>,
}

impl PipelineConfig {
    /// The defaults for an NF of this type: a free port on loopback.
    pub fn new(nf_type: &str) -> Self {
        Self {
            identity: Identity::new(nf_type),
            limits: Limits::default(),
            enforce_deadlines: false,
            address: ([127, 0, 0, 1], 0).into(),
            tls: None,
            identity_tls: None,
            gauge: None,
            binding: None,
            #[cfg(feature = "verify")]
            authorization: None,
            #[cfg(feature = "verify")]
            assertions: None,
        }
    }

    /// Whether a request needs an access token.
    pub fn demands_tokens(&self) -> bool {
        #[cfg(feature = "verify")]
        return self.authorization.is_some();
        #[cfg(not(feature = "verify"))]
        false
    }

    /// Whether a request's token needs the scope of its operation.
    pub fn demands_operation_scopes(&self) -> bool {
        #[cfg(feature = "verify")]
        return self.authorization.as_ref().is_some_and(crate::Authorization::demands_operation_scopes);
        #[cfg(not(feature = "verify"))]
        false
    }

    /// The origin at which a listener with these settings is reached on this address.
    pub fn origin(&self, address: SocketAddr) -> String {
        format!("{}://{address}", if self.tls.is_some() { "https" } else { "http" })
    }
}

/// Generates the setters that a server and a receiver share, for a builder with a field `pipeline: PipelineConfig`.
#[doc(hidden)]
#[macro_export]
macro_rules! pipeline_settings {
    () => {
        /// The address to listen on. The default is a free port on `127.0.0.1`.
        pub fn bind(mut self, address: impl Into<std::net::SocketAddr>) -> Self {
            self.pipeline.address = address.into();
            self
        }

        /// Listens with TLS, which needs a certificate.
        pub fn tls(mut self, tls: $crate::Tls) -> Self {
            self.pipeline.tls = Some(tls);
            self
        }

        /// Takes our NF type, instance id and TLS settings from the value that the other parts of this NF are given too.
        /// We listen with TLS if those have a certificate.
        pub fn identity(mut self, identity: &$crate::NfIdentity) -> Self {
            let Some(tls) = identity.apply_to(&mut self.pipeline.identity) else { return self };
            if tls.has_certificate() {
                self.pipeline.tls = Some(tls.clone());
            }
            self.pipeline.identity_tls = Some(tls);
            self
        }

        /// Our NF instance id. It goes into `Server`, and a token may name it as its audience. The default is random.
        pub fn instance_id(mut self, id: ngmlc_api::types::NfInstanceId) -> Self {
            self.pipeline.identity.set_instance_id(id);
            self
        }

        /// The limits on each request, on how many are served at once, and on connections.
        pub fn limits(mut self, limits: $crate::Limits) -> Self {
            self.pipeline.limits = limits;
            self
        }

        /// Lets you raise the load and overload that are reported to peers.
        pub fn gauge(mut self, gauge: $crate::Gauge) -> Self {
            self.pipeline.gauge = Some(gauge);
            self
        }

        /// Announces which other instances can stand in for this one. The binding is sent on each response that opens a
        /// session or accepts a notification.
        pub fn binding(mut self, binding: $crate::headers::Binding) -> Self {
            self.pipeline.binding = Some(binding);
            self
        }

        /// Responds with 504 once the deadline in `3gpp-Sbi-Sender-Timestamp` and `3gpp-Sbi-Max-Rsp-Time` has passed.
        /// It is off by default, because it needs synchronised clocks.
        pub fn enforce_deadlines(mut self, enforce: bool) -> Self {
            self.pipeline.enforce_deadlines = enforce;
            self
        }
    };
}
