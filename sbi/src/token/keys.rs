//! Reads the public keys with which the signatures of tokens are verified.

use jsonwebtoken::{Algorithm, DecodingKey};
use x509_cert::der::asn1::{ObjectIdentifier, UintRef};
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::BasicConstraints;
use x509_cert::{Certificate, SubjectPublicKeyInfo};

use crate::SetupError;
use crate::pem::{found_instead, pem_text};

const RSA: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.1.1");
const RSA_PSS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.1.10");
const ELLIPTIC: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.10045.2.1");
const P256: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.10045.3.1.7");
const P384: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.132.0.34");
const ED25519: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.101.112");

pub(super) struct Key {
    pub algorithms: &'static [Algorithm],
    pub key: DecodingKey,
}

/// Reads the keys in one PEM file. Of a certificate chain, only the key of the end-entity certificate is used.
pub(super) fn read(pem: &[u8]) -> Result<Vec<Key>, SetupError> {
    let text = pem_text("token key", pem)?;
    let blocks = ::pem::parse_many(text).map_err(|_| SetupError::new("a token key's PEM is damaged"))?;
    let unsuitable =
        |why| SetupError::new(format!("a token key must be the NRF's public key or certificate, in PEM: {why}"));
    let begun = String::from_utf8_lossy(text).matches("-----BEGIN").count();
    if begun != blocks.len() {
        return Err(unsuitable("a block is cut short".to_owned()));
    } else if blocks.is_empty() {
        return Err(unsuitable(found_instead(text)));
    }
    let mut keys = Vec::new();
    let mut certificates = Vec::new();
    for block in &blocks {
        match block.tag() {
            "CERTIFICATE" => certificates.push(Certificate::from_der(block.contents()).map_err(malformed)?),
            "PUBLIC KEY" => {
                keys.push(public_key(&SubjectPublicKeyInfo::from_der(block.contents()).map_err(malformed)?)?)
            }
            "RSA PUBLIC KEY" => keys.push(rsa_key(block.contents())?),
            tag if tag.ends_with("PRIVATE KEY") => {
                return Err(unsuitable(
                    "this is a private key, whose public half `openssl pkey -pubout` gives".to_owned(),
                ));
            }
            _ => return Err(unsuitable(found_instead(::pem::encode(block).as_bytes()))),
        }
    }
    for signer in signers(&certificates, !keys.is_empty()) {
        keys.push(public_key(signer.tbs_certificate().subject_public_key_info())?);
    }
    Ok(keys)
}

/// Reads the key of an NF's certificate in DER. Unlike an NRF's token key it may be on P-384, because it is also the
/// NF's key for TLS.
pub(super) fn of_certificate(der: &[u8]) -> Result<Key, SetupError> {
    let certificate = Certificate::from_der(der).map_err(malformed)?;
    let info = certificate.tbs_certificate().subject_public_key_info();
    if info.algorithm.oid == ELLIPTIC && curve_of(info) == Some(P384) {
        return Ok(Key {
            algorithms: &[Algorithm::ES384],
            key: DecodingKey::from_ec_der(info.subject_public_key.raw_bytes()),
        });
    }
    public_key(info)
}

fn curve_of(info: &SubjectPublicKeyInfo) -> Option<ObjectIdentifier> {
    info.algorithm.parameters.as_ref()?.decode_as().ok()
}

fn malformed(error: x509_cert::der::Error) -> SetupError {
    SetupError::because("a token key is malformed", error)
}

fn public_key(info: &SubjectPublicKeyInfo) -> Result<Key, SetupError> {
    let bytes = info.subject_public_key.raw_bytes();
    let kind = match info.algorithm.oid {
        RSA => return rsa_key(bytes),
        ELLIPTIC if curve_of(info) == Some(P256) => {
            return Ok(Key { algorithms: &[Algorithm::ES256], key: DecodingKey::from_ec_der(bytes) });
        }
        ELLIPTIC => return Err(SetupError::new("an elliptic token key must be on the named curve P-256, for ES256")),
        RSA_PSS => "for RSA-PSS only".to_owned(),
        ED25519 => "Ed25519".to_owned(),
        other => format!("of the kind {other}"),
    };
    Err(SetupError::new(format!("a token key is {kind}: it must be P-256 for ES256, or RSA for RS256 and RS512")))
}

/// Reads a PKCS #1 public key, which is a modulus and an exponent.
fn rsa_key(der: &[u8]) -> Result<Key, SetupError> {
    let numbers = Vec::<UintRef<'_>>::from_der(der).map_err(malformed)?;
    let [modulus, _] = &numbers[..] else { return Err(SetupError::new("an RSA token key is malformed")) };
    let unused = modulus.as_bytes().first().map_or(0, |byte| byte.leading_zeros() as usize);
    match modulus.as_bytes().len() * 8 - unused {
        2041..=8192 => {
            Ok(Key { algorithms: &[Algorithm::RS256, Algorithm::RS512], key: DecodingKey::from_rsa_der(der) })
        }
        bits => Err(SetupError::new(format!("an RSA token key must have 2,048 to 8,192 bits, and this has {bits}"))),
    }
}

/// Selects the certificates whose keys may sign tokens. The authorities of a chain are left out, whatever its order.
///
/// If a file holds nothing but self-signed certificates, such as an old and a new one, their CA flag is ignored,
/// because `openssl req -x509` sets it whatever the certificate is for.
fn signers(certificates: &[Certificate], has_bare_key: bool) -> Vec<&Certificate> {
    let is_self_issued = |it: &Certificate| it.tbs_certificate().issuer() == it.tbs_certificate().subject();
    let is_ca = |certificate: &Certificate| {
        certificate
            .tbs_certificate()
            .get_extension::<BasicConstraints>()
            .is_ok_and(|it| it.is_some_and(|(_, it)| it.ca))
    };
    // A chain may be incomplete, so a certificate can be an authority although it has issued none of the others here.
    let may_be_chain = has_bare_key || !certificates.iter().all(is_self_issued);
    let mut signers = Vec::new();
    for (index, certificate) in certificates.iter().enumerate() {
        let starts_chain = index == 0 && !has_bare_key && !is_self_issued(certificate);
        if certificates.iter().any(|other| was_issued_by(other, certificate)) {
            tracing::debug!(certificate = index + 1, "in a token key's chain, an authority does not sign");
        } else if may_be_chain && is_ca(certificate) && !starts_chain {
            tracing::warn!(
                certificate = index + 1,
                "a CA's certificate among token keys does not sign: if it is the NRF's own, give it as a file of its own"
            );
        } else {
            signers.push(certificate);
        }
    }
    signers
}

fn was_issued_by(certificate: &Certificate, issuer: &Certificate) -> bool {
    let ours = certificate.tbs_certificate();
    let key = issuer.tbs_certificate().subject_public_key_info();
    // If issuer and subject have the same name, only the signature shows who has issued the certificate.
    let is_signed = || {
        let signed = ours.to_der().unwrap_or_default();
        let signature = certificate.signature().raw_bytes();
        let algorithms = rustls::crypto::aws_lc_rs::default_provider().signature_verification_algorithms.all;
        algorithms.iter().any(|it| it.verify_signature(key.subject_public_key.raw_bytes(), &signed, signature).is_ok())
    };
    ours.issuer() == issuer.tbs_certificate().subject()
        && ours.subject_public_key_info() != key
        && (ours.issuer() != ours.subject() || is_signed())
}
