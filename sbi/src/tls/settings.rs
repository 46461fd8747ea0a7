//! TLS settings that every handshake looks up afresh, so that they can be replaced while running.
//!
//! A rustls configuration cannot be changed once it is in use. So it gets [`Current`] as its certificate resolver and
//! its verifier, and that delegates to whichever [`Material`] is installed at the time.

use std::fmt;
use std::sync::{Arc, LazyLock};

use parking_lot::RwLock;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{ResolvesClientCert, Resumption, WebPkiServerVerifier};
use rustls::crypto;
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::server::danger::{ClientCertVerified, ClientCertVerifier};
use rustls::server::{ClientHello, NoServerSessionStorage, ResolvesServerCert, WebPkiClientVerifier};
use rustls::sign::CertifiedKey;
use rustls::{ClientConfig, DigitallySignedStruct, DistinguishedName, RootCertStore, ServerConfig, SignatureScheme};

use super::material::{OwnCertificate, PROVIDER, certificates, identity};
use crate::SetupError;

/// Loaded at the first handshake that needs it, so that a host with no root store can still use a private CA.
static SYSTEM_TRUST: LazyLock<Result<rustls_platform_verifier::Verifier, rustls::Error>> =
    LazyLock::new(|| rustls_platform_verifier::Verifier::new(PROVIDER.clone()));

/// A network function's TLS settings: its certificate and key, and the authorities that it trusts.
///
/// The same value can serve a client, a server, a notifier and a receiver. Clones share their content, so
/// [`replace`](Self::replace) reaches them all while they run.
///
/// A client of a core that has a private CA:
///
/// ```
/// use ngmlc_sbi::Tls;
///
/// # let ca_pem = "-----BEGIN CERTIFICATE-----\n\
/// #     MIIBQDCB86ADAgECAhQ7oFzwYOvtiQtKALCRYkxWwKf7lTAFBgMrZXAwFTETMBEG\n\
/// #     A1UEAwwKRXhhbXBsZSBDQTAgFw0yNjEyMjExNzAzNTdaGA8yMTI2MTEyNzE3MDM1\n\
/// #     N1owFTETMBEGA1UEAwwKRXhhbXBsZSBDQTAqMAUGAytlcAMhAFjg+IH1Mu500UyV\n\
/// #     WkogaA539MuB+YifAQfTA3CP4J0Xo1MwUTAdBgNVHQ4EFgQUwF+ooi/wQ2G2TVjs\n\
/// #     isMdkwJVx/EwHwYDVR0jBBgwFoAUwF+ooi/wQ2G2TVjsisMdkwJVx/EwDwYDVR0T\n\
/// #     AQH/BAUwAwEB/zAFBgMrZXADQQDCRZxTtwtCVAzuscjZV4AIHYkubLbcYJ2uLbcG\n\
/// #     nIsX0Xg0+CQd/NZgWTFwE0ioxKypws1jXxWqJJo/I6AEQXIH\n\
/// #     -----END CERTIFICATE-----\n";
/// # let next_ca_pem = ca_pem;
/// let tls = Tls::builder().trust(ca_pem).build()?;
///
/// // While the operator changes to a new CA, trust both.
/// tls.replace(&Tls::builder().trust(ca_pem).trust(next_ca_pem).build()?)?;
/// # Ok::<(), ngmlc_sbi::SetupError>(())
/// ```
///
/// A server with mutual TLS, which reloads its files:
///
/// ```no_run
/// # use ngmlc_sbi::Tls;
/// # use std::fs::read;
/// let load = || -> Result<Tls, Box<dyn std::error::Error>> {
///     let tls = Tls::builder().identity(read("gmlc.pem")?, read("gmlc.key")?).trust(read("ca.pem")?);
///     Ok(tls.require_client_certificate(true).build()?)
/// };
/// let tls = load()?;
/// // When the files have been renewed:
/// tls.replace(&load()?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default)]
pub struct Tls(Arc<Current>);

/// The material in use, which the clones of a [`Tls`] and their rustls configurations share.
#[derive(Default)]
struct Current(RwLock<Material>);

#[derive(Clone, Default)]
struct Material {
    identity: Option<Arc<OwnCertificate>>,
    /// The authorities that we trust. `None` means the system's.
    authorities: Option<Arc<RootCertStore>>,
    /// Verifies the certificates of servers. `None` means that the system's authorities are trusted.
    servers: Option<Arc<WebPkiServerVerifier>>,
    /// Verifies the certificates of clients. `None` means that they are not asked for one.
    clients: Option<Arc<dyn ClientCertVerifier>>,
}

/// Builds a [`Tls`] from certificates and a key in PEM. [`build`](Self::build) parses and checks them.
///
/// ```
/// use ngmlc_sbi::Tls;
///
/// // Without any parts, it has no certificate of its own and trusts the system's authorities.
/// let tls = Tls::builder().build()?;
///
/// let error = Tls::builder().require_client_certificate(true).build().unwrap_err();
/// assert!(error.to_string().contains("mutual TLS needs a CA certificate"));
/// # Ok::<(), ngmlc_sbi::SetupError>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct TlsBuilder {
    identity: Option<(Vec<u8>, Vec<u8>)>,
    authorities: Vec<Vec<u8>>,
    mutual: bool,
}

impl TlsBuilder {
    /// Our certificate chain, with our own certificate first, and its private key. A listening end needs them. A
    /// calling end presents the certificate when the server asks for one.
    pub fn identity(self, chain: impl Into<Vec<u8>>, key: impl Into<Vec<u8>>) -> Self {
        Self { identity: Some((chain.into(), key.into())), ..self }
    }

    /// Trusts these authorities, in place of the system's. May be called more than once.
    pub fn trust(mut self, certificates: impl Into<Vec<u8>>) -> Self {
        self.authorities.push(certificates.into());
        self
    }

    /// Mutual TLS: a listening end accepts only callers with a certificate from a [trusted](Self::trust) authority.
    #[doc(alias("mTLS"))]
    pub fn require_client_certificate(self, mutual: bool) -> Self {
        Self { mutual, ..self }
    }

    /// Parses the parts, and checks that the key belongs to the certificate.
    pub fn build(self) -> Result<Tls, SetupError> {
        let mut material = Material::default();
        if let Some((chain, key)) = &self.identity {
            material.identity = Some(identity(chain, key)?.into());
        }
        const UNUSABLE: &str = "a CA certificate is unusable";
        let mut roots = RootCertStore::empty();
        for pem in &self.authorities {
            for certificate in certificates("CA certificate", pem)? {
                roots.add(certificate).map_err(|error| SetupError::because(UNUSABLE, error))?;
            }
        }
        let roots = Arc::new(roots);
        if !roots.is_empty() {
            material.authorities = Some(roots.clone());
            let verifier = WebPkiServerVerifier::builder_with_provider(roots.clone(), PROVIDER.clone());
            material.servers = Some(verifier.build().map_err(|error| SetupError::because(UNUSABLE, error))?);
        }
        if self.mutual {
            let verifier = WebPkiClientVerifier::builder_with_provider(roots, PROVIDER.clone()).build();
            material.clients =
                Some(verifier.map_err(|_| SetupError::new("mutual TLS needs a CA certificate to trust"))?);
        }
        Ok(Tls(Arc::new(Current(RwLock::new(material)))))
    }
}

impl Tls {
    /// Starts with no certificate of our own, and the system's authorities.
    pub fn builder() -> TlsBuilder {
        TlsBuilder::default()
    }

    /// Replaces these settings with those of `other`. New connections use them, and open ones are not affected.
    ///
    /// Fails, and changes nothing, if that would remove our certificate or turn mutual TLS off.
    #[doc(alias("reload"))]
    pub fn replace(&self, other: &Tls) -> Result<(), SetupError> {
        let material = other.0.get();
        let mut in_use = self.0.0.write();
        if material.identity.is_none() && in_use.identity.is_some() {
            return Err(SetupError::new("the new TLS settings have no certificate, and those in use have one"));
        }
        if material.clients.is_none() && in_use.clients.is_some() {
            return Err(SetupError::new(
                "the new TLS settings would turn mutual TLS off: build them with require_client_certificate too",
            ));
        }
        if material.servers.is_none() && in_use.servers.is_some() {
            tracing::warn!("the new TLS settings name no authority, so the system's are trusted from now on");
        }
        *in_use = material;
        Ok(())
    }

    /// Whether a listening end demands a certificate. Once it does, it always will.
    #[doc(hidden)]
    pub fn is_mutual(&self) -> bool {
        self.0.get().clients.is_some()
    }

    /// Whether we have a certificate of our own. Once we do, we always will.
    #[doc(hidden)]
    pub fn has_certificate(&self) -> bool {
        self.own_certificate().is_some()
    }

    /// Our certificate and key. After a [`replace`](Self::replace) it is another `Arc`.
    pub(crate) fn own_certificate(&self) -> Option<Arc<OwnCertificate>> {
        self.0.0.read().identity.clone()
    }

    /// The authorities that were given to `trust`. After a [`replace`](Self::replace) it is another `Arc`.
    #[cfg(feature = "verify")]
    pub(crate) fn authorities(&self) -> Option<Arc<RootCertStore>> {
        self.0.0.read().authorities.clone()
    }

    pub(crate) fn client_config(&self) -> Result<ClientConfig, SetupError> {
        let builder = ClientConfig::builder_with_provider(PROVIDER.clone()).with_safe_default_protocol_versions();
        let builder = builder.map_err(|error| SetupError::because("TLS is unavailable", error))?;
        // rustls calls every custom verifier dangerous. Ours only delegates to the standard verifiers.
        let mut config = builder
            .dangerous()
            .with_custom_certificate_verifier(self.0.clone())
            .with_client_cert_resolver(self.0.clone());
        config.alpn_protocols = vec![b"h2".to_vec()];
        // A resumed session would skip the checks against replaced certificates.
        config.resumption = Resumption::disabled();
        Ok(config)
    }
}

/// The rustls configuration of a listening end. Fails if `tls` has no certificate.
pub fn server_config(tls: &Tls) -> Result<ServerConfig, SetupError> {
    if tls.0.get().identity.is_none() {
        return Err(SetupError::new("listening with TLS needs a certificate and its key"));
    }
    let builder = ServerConfig::builder_with_provider(PROVIDER.clone()).with_safe_default_protocol_versions();
    let builder = builder.map_err(|error| SetupError::because("TLS is unavailable", error))?;
    let mut config = builder.with_client_cert_verifier(tls.0.clone()).with_cert_resolver(tls.0.clone());
    config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
    // No resumption, for the same reason as in `client_config`.
    config.session_storage = Arc::new(NoServerSessionStorage {});
    config.send_tls13_tickets = 0;
    Ok(config)
}

impl Current {
    fn get(&self) -> Material {
        self.0.read().clone()
    }
}

macro_rules! opaque_debug {
    ($($type:ident),*) => {
        $(impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($type)).finish_non_exhaustive()
            }
        })*
    };
}

opaque_debug!(Tls, TlsBuilder, Current);

impl ResolvesServerCert for Current {
    fn resolve(&self, _: ClientHello<'_>) -> Option<Arc<CertifiedKey>> {
        Some(self.get().identity?.for_tls.clone())
    }
}

impl ResolvesClientCert for Current {
    fn resolve(&self, _: &[&[u8]], _: &[SignatureScheme]) -> Option<Arc<CertifiedKey>> {
        Some(self.get().identity?.for_tls.clone())
    }

    fn has_certs(&self) -> bool {
        self.get().identity.is_some()
    }
}

/// The part that both verifiers share: handshake signatures do not depend on whom we trust.
macro_rules! signature_checks {
    () => {
        signature_checks!(verify_tls12_signature);
        signature_checks!(verify_tls13_signature);

        fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
            PROVIDER.signature_verification_algorithms.supported_schemes()
        }
    };
    ($method:ident) => {
        fn $method(
            &self,
            message: &[u8],
            certificate: &CertificateDer<'_>,
            signature: &DigitallySignedStruct,
        ) -> Result<HandshakeSignatureValid, rustls::Error> {
            crypto::$method(message, certificate, signature, &PROVIDER.signature_verification_algorithms)
        }
    };
}

impl ServerCertVerifier for Current {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        match self.get().servers {
            Some(private) => private.verify_server_cert(certificate, chain, name, ocsp, now),
            None => {
                SYSTEM_TRUST.as_ref().map_err(Clone::clone)?.verify_server_cert(certificate, chain, name, ocsp, now)
            }
        }
    }

    signature_checks!();
}

impl ClientCertVerifier for Current {
    fn offer_client_auth(&self) -> bool {
        self.get().clients.is_some()
    }

    fn root_hint_subjects(&self) -> &[DistinguishedName] {
        &[]
    }

    fn verify_client_cert(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        now: UnixTime,
    ) -> Result<ClientCertVerified, rustls::Error> {
        let replaced = || rustls::Error::General("the TLS settings were replaced during the handshake".to_owned());
        self.get().clients.ok_or_else(replaced)?.verify_client_cert(certificate, chain, now)
    }

    signature_checks!();
}
