//! TLS to the database, as libpq's parameters ask for it.

use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls12_signature, verify_tls13_signature};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::{ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme};
use rustls_platform_verifier::BuilderVerifierExt;

use crate::{Error, ErrorKind};

/// The TLS parameters of the database's URL. Each file is in PEM.
#[derive(Default)]
pub(crate) struct TlsSettings {
    /// Whether `sslmode` is `verify-ca` or `verify-full`.
    pub verifies: bool,
    /// `sslrootcert`: a file, or `system` for the platform's authorities.
    pub authorities: Option<String>,
    /// `sslcert`: the file with our own certificate chain.
    pub certificate: Option<String>,
    /// `sslkey`: the file with our private key.
    pub key: Option<String>,
}

fn unusable(parameter: &str, why: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Invalid, format_args!("the database's {parameter} cannot be used: {why}"))
}

/// Reads a PEM file, without its UTF-8 byte order mark if it has one.
fn read(parameter: &str, path: &str) -> Result<Vec<u8>, Error> {
    let bytes = std::fs::read(path).map_err(|error| unusable(parameter, format_args!("{path}: {error}")))?;
    if bytes.contains(&0) {
        return Err(unusable(parameter, format_args!("{path} is UTF-16 or binary, and must be PEM in UTF-8")));
    }
    Ok(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes).to_vec())
}

fn certificates(parameter: &str, path: &str) -> Result<Vec<CertificateDer<'static>>, Error> {
    let all: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(&read(parameter, path)?).collect();
    match all {
        Ok(all) if !all.is_empty() => Ok(all),
        _ => Err(unusable(parameter, format_args!("{path} holds no whole certificate in PEM"))),
    }
}

impl TlsSettings {
    pub fn config(&self) -> Result<ClientConfig, Error> {
        let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
        let algorithms = provider.signature_verification_algorithms;
        let builder = ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
        let builder = builder.map_err(|error| unusable("sslmode", error))?;
        let builder = match self.authorities.as_deref() {
            None if !self.verifies => {
                builder.dangerous().with_custom_certificate_verifier(Arc::new(AcceptAnyCertificate(algorithms)))
            }
            None | Some("system") => {
                builder.with_platform_verifier().map_err(|error| unusable("sslrootcert", error))?
            }
            Some(path) => {
                let mut roots = RootCertStore::empty();
                for certificate in certificates("sslrootcert", path)? {
                    roots.add(certificate).map_err(|error| unusable("sslrootcert", error))?;
                }
                builder.with_root_certificates(roots)
            }
        };
        match (&self.certificate, &self.key) {
            (None, None) => Ok(builder.with_no_client_auth()),
            (Some(chain), Some(path)) => {
                let key = PrivateKeyDer::from_pem_slice(&read("sslkey", path)?);
                let key = key
                    .map_err(|_| unusable("sslkey", format_args!("{path} holds no unencrypted private key in PEM")))?;
                builder
                    .with_client_auth_cert(certificates("sslcert", chain)?, key)
                    .map_err(|error| unusable("sslkey", error))
            }
            _ => Err(unusable("sslcert", "it goes together with sslkey")),
        }
    }
}

/// Encrypts without checking who the server is, which is what `prefer` and `require` mean to libpq.
#[derive(Debug)]
struct AcceptAnyCertificate(WebPkiSupportedAlgorithms);

impl ServerCertVerifier for AcceptAnyCertificate {
    fn verify_server_cert(
        &self,
        _: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(message, certificate, signature, &self.0)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(message, certificate, signature, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}
