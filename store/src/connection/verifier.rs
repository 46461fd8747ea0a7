//! Checks the database's certificate. rustls does the work, and this adds what libpq accepts beyond the rules of the Web:
//!
//! - No check at all, or one of the chain without the name.
//! - A self-signed certificate that is itself in `sslrootcert`.
//! - The host's name as the common name, if the certificate has no `subjectAltName`.
//! - X.509 version 1, but only where no chain has to be verified.

use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{WebPkiServerVerifier, verify_server_name};
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls13_signature_with_raw_key};
use rustls::pki_types::{CertificateDer, ServerName, SubjectPublicKeyInfoDer, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{CertificateError, DigitallySignedStruct, OtherError, SignatureScheme};
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::{BasicConstraints, SubjectAltName};
use x509_cert::{Certificate, Version};

#[derive(Debug)]
pub(super) enum Trust {
    /// Encrypts without checking who the server is, which is what `prefer` and `require` mean by default.
    Anyone,
    /// The name is always checked, since anyone can get a certificate from these authorities.
    System(rustls_platform_verifier::Verifier),
    /// The `certificates` in `sslrootcert`, and the `chains` that lead to them.
    File { chains: Arc<WebPkiServerVerifier>, certificates: Vec<CertificateDer<'static>>, checks_name: bool },
}

#[derive(Debug)]
pub(super) struct Verifier {
    pub trust: Trust,
    pub algorithms: WebPkiSupportedAlgorithms,
}

fn parse(der: &CertificateDer<'_>) -> Result<Certificate, rustls::Error> {
    Certificate::from_der(der).map_err(|_| CertificateError::BadEncoding.into())
}

fn public_key(der: &CertificateDer<'_>) -> Result<SubjectPublicKeyInfoDer<'static>, rustls::Error> {
    let encoded = parse(der)?.tbs_certificate().subject_public_key_info().to_der();
    encoded.map(Into::into).map_err(|_| CertificateError::BadEncoding.into())
}

/// Puts into words the two faults that rustls reports only as `Other`, and that PostgreSQL's servers often have.
fn explain(error: rustls::Error, certificate: &Certificate) -> rustls::Error {
    let fields = certificate.tbs_certificate();
    let why = match error {
        _ if fields.version() == Version::V1 => {
            "the server's certificate is of X.509 version 1, which cannot be verified: issue it again with a subjectAltName"
        }
        rustls::Error::InvalidCertificate(CertificateError::Other(_))
            if fields.get_extension::<BasicConstraints>().is_ok_and(|it| it.is_some_and(|(_, it)| it.ca)) =>
        {
            "the server's certificate is an authority's, and is not itself in sslrootcert"
        }
        other => return other,
    };
    rustls::Error::Other(OtherError(Arc::new(std::io::Error::other(why))))
}

fn check_name(der: &CertificateDer<'_>, certificate: &Certificate, name: &ServerName<'_>) -> Result<(), rustls::Error> {
    let fields = certificate.tbs_certificate();
    if !matches!(fields.get_extension::<SubjectAltName>(), Ok(None)) {
        return verify_server_name(&ParsedCertificate::try_from(der)?, name);
    }
    let host = name.to_str();
    let is_host = |pattern: &str| match (pattern.strip_prefix("*."), name) {
        (Some(domain), ServerName::DnsName(_)) => {
            host.split_once('.').is_some_and(|(_, it)| it.eq_ignore_ascii_case(domain))
        }
        _ => pattern.eq_ignore_ascii_case(&host),
    };
    match fields.subject().common_name() {
        Ok(Some(common_name)) if is_host(&common_name.value()) => Ok(()),
        _ => Err(CertificateError::NotValidForName.into()),
    }
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        der: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let certificate = parse(der)?;
        let (chains, certificates, checks_name) = match &self.trust {
            Trust::Anyone => return Ok(ServerCertVerified::assertion()),
            Trust::System(system) => {
                return system
                    .verify_server_cert(der, intermediates, name, ocsp, now)
                    .map_err(|it| explain(it, &certificate));
            }
            Trust::File { chains, certificates, checks_name } => (chains, certificates, *checks_name),
        };
        let fields = certificate.tbs_certificate();
        if fields.issuer() == fields.subject() && certificates.contains(der) {
            let [from, until] =
                [fields.validity().not_before, fields.validity().not_after].map(|it| it.to_unix_duration().as_secs());
            if !(from..=until).contains(&now.as_secs()) {
                return Err(if now.as_secs() < from {
                    CertificateError::NotValidYet
                } else {
                    CertificateError::Expired
                }
                .into());
            }
        } else {
            // rustls checks the name last, so after this error the chain is known to be good.
            match chains.verify_server_cert(der, intermediates, name, ocsp, now) {
                Ok(_) => {}
                Err(rustls::Error::InvalidCertificate(
                    CertificateError::NotValidForNameContext { .. } | CertificateError::NotValidForName,
                )) => {}
                Err(error) => return Err(explain(error, &certificate)),
            }
        }
        if checks_name {
            check_name(der, &certificate, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    /// rustls's own functions for the two signatures cannot take the key from a certificate of version 1.
    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        let key = public_key(certificate)?;
        let key = webpki::RawPublicKeyEntity::try_from(&key).map_err(|_| CertificateError::BadEncoding)?;
        let of_scheme = self.algorithms.mapping.iter().filter(|(scheme, _)| *scheme == signed.scheme);
        let mut algorithms = of_scheme.flat_map(|(_, algorithms)| *algorithms);
        let is_valid =
            algorithms.any(|algorithm| key.verify_signature(*algorithm, message, signed.signature()).is_ok());
        if is_valid { Ok(HandshakeSignatureValid::assertion()) } else { Err(CertificateError::BadSignature.into()) }
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature_with_raw_key(message, &public_key(certificate)?, signed, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
