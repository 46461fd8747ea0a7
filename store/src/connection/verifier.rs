//! Checks the database's certificate. rustls does the work, and this adds what libpq accepts beyond the rules of the Web:
//!
//! - No check at all, or one of the chain without the name.
//! - A self-signed certificate that is itself in `sslrootcert`.
//! - The host's name as the common name, if the certificate has no `subjectAltName` of the host's kind.
//! - X.509 version 1, but only where no chain has to be verified.
//!
//! It also adds what libpq demands and rustls does not: an issuer must be allowed to sign certificates, and even one in
//! `sslrootcert` must be an authority's and must not have expired.

use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{WebPkiServerVerifier, verify_server_name};
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls13_signature_with_raw_key};
use rustls::pki_types::{CertificateDer, ServerName, SubjectPublicKeyInfoDer, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{CertificateError, DigitallySignedStruct, OtherError, SignatureScheme};
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{BasicConstraints, KeyUsage, NameConstraints, SubjectAltName};
use x509_cert::{Certificate, Version};

#[derive(Debug)]
pub(super) enum Trust {
    /// Encrypts without checking who the server is, which is what `prefer` and `require` mean by default.
    Anyone,
    /// The name is always checked, since anyone can get a certificate from these authorities.
    System(rustls_platform_verifier::Verifier),
    File(Authorities),
}

/// What `sslrootcert` holds.
#[derive(Debug)]
pub(super) struct Authorities {
    pub certificates: Vec<CertificateDer<'static>>,
    /// Verifies the chains that lead to those of them that may issue certificates. `None` if none may.
    pub chains: Option<Arc<WebPkiServerVerifier>>,
    pub has_name_constraints: bool,
    pub checks_name: bool,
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
    in_words(why)
}

fn in_words(why: &str) -> rustls::Error {
    rustls::Error::Other(OtherError(Arc::new(std::io::Error::other(why))))
}

/// The first and the last second of a certificate's validity.
fn validity(certificate: &Certificate) -> std::ops::RangeInclusive<u64> {
    let validity = certificate.tbs_certificate().validity();
    validity.not_before.to_unix_duration().as_secs()..=validity.not_after.to_unix_duration().as_secs()
}

/// Whether a certificate is valid at this time, and may sign others.
pub(super) fn may_issue(der: &CertificateDer<'_>, now: UnixTime) -> bool {
    let Ok(certificate) = parse(der) else { return false };
    let fields = certificate.tbs_certificate();
    let (Ok(constraints), Ok(usage)) = (fields.get_extension::<BasicConstraints>(), fields.get_extension::<KeyUsage>())
    else {
        return false;
    };
    // Version 1 has no extensions, so there a self-signed certificate counts as an authority's.
    let is_old_root = fields.version() == Version::V1 && fields.issuer() == fields.subject();
    constraints.map_or(is_old_root || usage.is_some(), |(_, it)| it.ca)
        && usage.is_none_or(|(_, it)| it.key_cert_sign())
        && validity(&certificate).contains(&now.as_secs())
}

pub(super) fn constrains_names(der: &CertificateDer<'_>) -> bool {
    parse(der).is_ok_and(|it| !matches!(it.tbs_certificate().get_extension::<NameConstraints>(), Ok(None)))
}

/// rustls holds only a `subjectAltName` against the issuers' name constraints. So where there are any, the common name does
/// not count.
fn check_name(
    der: &CertificateDer<'_>,
    name: &ServerName<'_>,
    has_name_constraints: bool,
) -> Result<(), rustls::Error> {
    let certificate = parse(der)?;
    let fields = certificate.tbs_certificate();
    let is_of_hosts_kind = |it: &GeneralName| match name {
        ServerName::DnsName(_) => matches!(it, GeneralName::DnsName(_)),
        _ => matches!(it, GeneralName::IpAddress(_)),
    };
    let names = fields.get_extension::<SubjectAltName>().map_err(|_| CertificateError::BadEncoding)?;
    if has_name_constraints || names.is_some_and(|(_, names)| names.0.iter().any(is_of_hosts_kind)) {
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
        let Authorities { certificates, chains, has_name_constraints, checks_name } = match &self.trust {
            Trust::Anyone => return Ok(ServerCertVerified::assertion()),
            Trust::System(system) => {
                return system
                    .verify_server_cert(der, intermediates, name, ocsp, now)
                    .map_err(|it| explain(it, &certificate));
            }
            Trust::File(authorities) => authorities,
        };
        let fields = certificate.tbs_certificate();
        if fields.issuer() == fields.subject() && certificates.contains(der) {
            let validity = validity(&certificate);
            if !validity.contains(&now.as_secs()) {
                let is_early = now.as_secs() < *validity.start();
                return Err(if is_early { CertificateError::NotValidYet } else { CertificateError::Expired }.into());
            }
        } else {
            let why = "sslrootcert holds neither the server's certificate nor that of an authority which is valid now";
            let chains = chains.as_ref().ok_or_else(|| in_words(why))?;
            let issuers: Vec<_> = intermediates.iter().filter(|it| may_issue(it, now)).cloned().collect();
            // rustls checks the name last, so after this error the chain is known to be good.
            match chains.verify_server_cert(der, &issuers, name, ocsp, now) {
                Ok(_) => {}
                Err(rustls::Error::InvalidCertificate(
                    CertificateError::NotValidForNameContext { .. } | CertificateError::NotValidForName,
                )) => {}
                Err(error) => return Err(explain(error, &certificate)),
            }
        }
        if *checks_name {
            check_name(der, name, *has_name_constraints || intermediates.iter().any(constrains_names))?;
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
