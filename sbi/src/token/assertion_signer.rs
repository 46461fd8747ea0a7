//! Makes a consumer's client credentials assertions (TS 29.500 clauses 5.2.3.2.11 and 6.7.5).
//!
//! An assertion is a short-lived JWT that names our NF instance. It is signed with the key of our TLS certificate, and
//! carries that certificate's chain. Behind an SCP, where TLS shows only the SCP, it proves who has sent a request.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use aws_lc_rs::rand::SystemRandom;
use aws_lc_rs::signature::{
    ECDSA_P256_SHA256_FIXED_SIGNING, ECDSA_P384_SHA384_FIXED_SIGNING, EcdsaKeyPair, RSA_PKCS1_SHA256, RsaKeyPair,
};
use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_api::types::NfInstanceId;
use parking_lot::Mutex;
use serde_json::json;

use crate::error::local_error;
use crate::tls::OwnCertificate;
use crate::{Error, ErrorKind, PeerCertificate, SetupError, Tls};

pub(super) const CLIENT_CREDENTIALS: HeaderName = HeaderName::from_static("3gpp-sbi-client-credentials");
/// Whoever sees an assertion can present it until it expires, so it is short-lived. It is replaced at half its lifetime.
const LIFETIME: Duration = Duration::from_secs(60);
/// The NF type that an SCP presents our assertion to, when it searches or fetches a token for us.
const NRF: &str = "NRF";

/// Signs assertions, and keeps the latest for each audience.
pub struct AssertionSigner {
    tls: Tls,
    instance_id: NfInstanceId,
    /// Whether every assertion is for the NRF too.
    delegates: bool,
    signed: Mutex<Vec<Signed>>,
}

struct Signed {
    peer_type: &'static str,
    header: HeaderValue,
    issued: SystemTime,
    /// The certificate that it was signed with, which may have been replaced since.
    certificate: Arc<OwnCertificate>,
}

/// A private key, by the algorithm that it signs with.
enum SigningKey {
    Es256(EcdsaKeyPair),
    Es384(EcdsaKeyPair),
    Rs256(RsaKeyPair),
}

impl SigningKey {
    fn from_der(der: &[u8]) -> Option<Self> {
        let p256 = EcdsaKeyPair::from_private_key_der(&ECDSA_P256_SHA256_FIXED_SIGNING, der).map(Self::Es256);
        let p384 = |_| EcdsaKeyPair::from_private_key_der(&ECDSA_P384_SHA384_FIXED_SIGNING, der).map(Self::Es384);
        let rsa = |_| RsaKeyPair::from_pkcs8(der).or_else(|_| RsaKeyPair::from_der(der)).map(Self::Rs256);
        p256.or_else(p384).or_else(rsa).ok()
    }

    fn algorithm(&self) -> &'static str {
        match self {
            Self::Es256(_) => "ES256",
            Self::Es384(_) => "ES384",
            Self::Rs256(_) => "RS256",
        }
    }

    fn sign(&self, message: &[u8]) -> Option<Vec<u8>> {
        match self {
            Self::Es256(key) | Self::Es384(key) => {
                Some(key.sign(&SystemRandom::new(), message).ok()?.as_ref().to_vec())
            }
            Self::Rs256(key) => {
                let mut signature = vec![0; key.public_modulus_len()];
                key.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), message, &mut signature).ok()?;
                Some(signature)
            }
        }
    }
}

impl AssertionSigner {
    /// Fails if `tls` has no certificate that names `instance_id`, or its key cannot sign assertions. With `delegates`,
    /// an SCP can present each assertion to the NRF as well.
    pub fn new(tls: Tls, instance_id: NfInstanceId, delegates: bool) -> Result<Self, SetupError> {
        let signer = Self { tls, instance_id, delegates, signed: Mutex::default() };
        signer.sign(NRF, SystemTime::now()).map_err(SetupError::new)?;
        Ok(signer)
    }

    /// Adds an assertion for an NF of this type to a request.
    pub(crate) fn write(&self, peer_type: &'static str, headers: &mut HeaderMap) -> Result<(), Error> {
        let now = SystemTime::now();
        let certificate = self.tls.own_certificate();
        let mut signed = self.signed.lock();
        // This also drops one from the future, after the clock has been set back.
        signed.retain(|it| {
            now.duration_since(it.issued).is_ok_and(|age| age < LIFETIME / 2)
                && certificate.as_ref().is_some_and(|current| Arc::ptr_eq(current, &it.certificate))
        });
        let header = match signed.iter().find(|it| it.peer_type == peer_type) {
            Some(fresh) => fresh.header.clone(),
            None => {
                let fresh = self.sign(peer_type, now).map_err(|why| local_error(ErrorKind::Token, why, false))?;
                let header = fresh.header.clone();
                signed.push(fresh);
                header
            }
        };
        headers.insert(CLIENT_CREDENTIALS, header);
        Ok(())
    }

    fn sign(&self, peer_type: &'static str, now: SystemTime) -> Result<Signed, String> {
        let certificate =
            self.tls.own_certificate().ok_or("client credentials assertions need our certificate and its key")?;
        let chain = &certificate.for_tls.cert;
        let named = PeerCertificate::from_der(chain[0].to_vec());
        if !named.names_instance(self.instance_id.as_str()) {
            return Err(format!(
                "client credentials assertions need a certificate that names our NF instance, as the URI urn:uuid:{}",
                self.instance_id
            ));
        }
        let key = SigningKey::from_der(certificate.key.secret_der())
            .ok_or("client credentials assertions need a private key that is P-256, P-384 or RSA")?;

        let x5c: Vec<_> = chain.iter().map(|der| STANDARD.encode(der)).collect();
        let issued_at = now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
        let audience = if self.delegates && peer_type != NRF { vec![peer_type, NRF] } else { vec![peer_type] };
        let parts = [
            json!({ "alg": key.algorithm(), "typ": "JWT", "x5c": x5c }),
            json!({ "sub": self.instance_id, "iat": issued_at, "exp": issued_at + LIFETIME.as_secs(), "aud": audience }),
        ];
        let message = parts.map(|part| URL_SAFE_NO_PAD.encode(part.to_string())).join(".");
        let signature = key.sign(message.as_bytes()).ok_or("a client credentials assertion could not be signed")?;
        let mut header = HeaderValue::try_from(format!("{message}.{}", URL_SAFE_NO_PAD.encode(signature)))
            .expect("it holds only base64 and dots");
        header.set_sensitive(true);
        Ok(Signed { peer_type, header, issued: now, certificate })
    }
}
