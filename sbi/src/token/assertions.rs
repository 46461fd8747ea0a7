//! Verifies the client credentials assertions that a server receives (TS 29.500 clauses 5.2.3.2.11 and 6.7.5).

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use http::HeaderMap;
use jsonwebtoken::Algorithm;
use ngmlc_api::Cause;
use parking_lot::RwLock;
use rustls::RootCertStore;
use rustls::pki_types::{CertificateDer, UnixTime};
use serde_json::Value;
use webpki::{EndEntityCert, KeyUsage};

use super::assertion_signer::CLIENT_CREDENTIALS;
use super::jws::Jws;
use super::{claims, keys};
use crate::tls::PROVIDER;
use crate::{PeerCertificate, Problem, SetupError, Tls};

/// How far the caller's clock may differ from ours.
const LEEWAY: Duration = Duration::from_secs(10);
const MAX_CHAIN_LENGTH: usize = 8;
const MAX_CACHED: usize = 1024;
/// How long an assertion is taken without checking its chain again, in which a certificate may have expired.
const MAX_CACHE_AGE: Duration = Duration::from_secs(60);
/// The extended key usage for signing JWTs, 1.3.6.1.5.5.7.3.37 (RFC 9509).
const JWT_SIGNING: &[u8] = &[43, 6, 1, 5, 5, 7, 3, 37];

/// Which client credentials assertions (CCAs) a server accepts. Pass it to the server builder's `assertions`.
///
/// Behind an SCP, mutual TLS shows only the SCP. An assertion is a JWT with which the NF behind it proves who it is. It
/// must carry a certificate chain in `x5c` that leads to a trusted authority, be signed with that certificate's key,
/// have the NF instance that the certificate names as its subject, be meant for our NF type, and not have expired. An
/// `x5u` is never fetched.
///
/// A request whose assertion fails gets 403 `CCA_VERIFICATION_FAILURE`. One whose access token has another subject than
/// its assertion gets 403 `TOKEN_CCA_MISMATCH`. A handler finds the caller in
/// [`Context::asserted_certificate`](crate::Context::asserted_certificate).
///
/// ```
/// use ngmlc_sbi::{Assertions, Tls};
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
/// let tls = Tls::builder().trust(ca_pem).build()?;
/// let assertions = Assertions::trusting(tls)?.required(true);
/// # Ok::<(), ngmlc_sbi::SetupError>(())
/// ```
#[derive(Clone)]
#[must_use]
#[doc(alias("CCA", "ClientCredentialsAssertion"))]
pub struct Assertions {
    trust: Tls,
    is_required: bool,
    /// The assertions whose chains and signatures have been verified. Their claims are still checked at each use.
    verified: Arc<RwLock<ByAssertion>>,
}

type ByAssertion = HashMap<Box<[u8]>, Arc<Verified>>;

struct Verified {
    certificate: PeerCertificate,
    claims: Value,
    at: SystemTime,
    /// The authorities that it was verified against, which may have been replaced since.
    authorities: Arc<RootCertStore>,
}

impl Assertions {
    /// Accepts assertions whose certificates are from the authorities that `tls` trusts. It follows
    /// [`Tls::replace`]. Fails if `tls` names no authority, because the system's must not vouch for an NF.
    pub fn trusting(tls: Tls) -> Result<Self, SetupError> {
        if tls.authorities().is_none() {
            return Err(SetupError::new("verifying client credentials assertions needs a CA certificate to trust"));
        }
        Ok(Self { trust: tls, is_required: false, verified: Arc::default() })
    }

    /// Rejects a request that has no assertion. By default only one that is present must be valid.
    pub fn required(self, is_required: bool) -> Self {
        Self { is_required, ..self }
    }

    /// Takes the assertion out of a request's headers. Returns the certificate of the NF that has made it, or `None` if
    /// there is none and none is required.
    pub(crate) fn check(&self, headers: &mut HeaderMap, nf_type: &str) -> Result<Option<PeerCertificate>, Problem> {
        let is_repeated = headers.get_all(CLIENT_CREDENTIALS).iter().nth(1).is_some();
        let checked = match headers.remove(CLIENT_CREDENTIALS) {
            None if !self.is_required => return Ok(None),
            None => Err("is required".to_owned()),
            Some(_) if is_repeated => Err("is there more than once".to_owned()),
            Some(header) => {
                let now = SystemTime::now();
                self.verify(header.as_bytes().trim_ascii(), now).and_then(|verified| {
                    check_claims(&verified, nf_type, now)?;
                    Ok(Some(verified.certificate.clone()))
                })
            }
        };
        checked.map_err(|why| {
            Problem::new(Cause::CcaVerificationFailure).detail(format!("the client credentials assertion {why}"))
        })
    }

    /// Verifies the chain and the signature, unless that has been done lately. An error completes the sentence "the
    /// assertion ...".
    fn verify(&self, assertion: &[u8], now: SystemTime) -> Result<Arc<Verified>, String> {
        let authorities = self.trust.authorities().ok_or("cannot be verified, because no authority is trusted")?;
        let is_current = |it: &Verified| {
            Arc::ptr_eq(&it.authorities, &authorities) && now.duration_since(it.at).is_ok_and(|age| age < MAX_CACHE_AGE)
        };
        if let Some(known) = self.verified.read().get(assertion).filter(|known| is_current(known)) {
            return Ok(known.clone());
        }
        let jws = Jws::parse(assertion, &[Algorithm::ES256, Algorithm::ES384, Algorithm::RS256, Algorithm::RS512])?;
        let chain = chain_in(&jws.header)?;
        verify_chain(&chain, &authorities, now)?;
        let key =
            keys::of_certificate(&chain[0]).map_err(|_| "has a certificate whose key is not P-256, P-384 or RSA")?;
        if !jws.is_signed_by(&key) {
            return Err("is not signed with the key of its certificate".to_owned());
        }
        let claims = jws.claims().ok_or("has claims that are not a JSON object, or repeat a name")?;
        let certificate = PeerCertificate::from_der(chain[0].to_vec());
        let verified = Arc::new(Verified { certificate, claims, at: now, authorities: authorities.clone() });
        let mut cache = self.verified.write();
        if cache.len() >= MAX_CACHED {
            // Drop the stale ones and a random half of the others, so that the cache is not full again at once.
            cache.retain(|_, cached| is_current(cached) && fastrand::bool());
        }
        cache.insert(assertion.into(), verified.clone());
        Ok(verified)
    }
}

/// The certificates in `x5c`, of which the first is the signer's. There is at least one.
fn chain_in(header: &Value) -> Result<Vec<CertificateDer<'static>>, &'static str> {
    if header["x5c"].is_null() {
        // Any caller could make us call an address of its choice.
        return Err("has no x5c with its certificate, and an x5u is never fetched");
    }
    let listed = header["x5c"].as_array().filter(|list| (1..=MAX_CHAIN_LENGTH).contains(&list.len()));
    let decode = |text: &Value| Some(STANDARD.decode(text.as_str()?).ok()?.into());
    listed
        .and_then(|list| list.iter().map(decode).collect())
        .ok_or("has an x5c that is not one to eight certificates in base64")
}

fn verify_chain(
    chain: &[CertificateDer<'_>],
    authorities: &RootCertStore,
    now: SystemTime,
) -> Result<(), &'static str> {
    let certificate = EndEntityCert::try_from(&chain[0]).map_err(|_| "has a malformed certificate")?;
    let time = UnixTime::since_unix_epoch(now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default());
    let algorithms = PROVIDER.signature_verification_algorithms.all;
    let verify_for = |usage: KeyUsage| {
        certificate.verify_for_usage(algorithms, &authorities.roots, &chain[1..], time, usage, None, None).map(drop)
    };
    // A certificate that lists its purposes must be for TLS clients, or for signing JWTs.
    let outcome = match verify_for(KeyUsage::client_auth()) {
        Err(webpki::Error::RequiredEkuNotFoundContext(_)) => verify_for(KeyUsage::required_if_present(JWT_SIGNING)),
        outcome => outcome,
    };
    match outcome {
        Ok(()) => Ok(()),
        Err(webpki::Error::CertExpired { .. }) => Err("has a certificate that has expired"),
        Err(webpki::Error::CertNotValidYet { .. }) => Err("has a certificate that is not valid yet"),
        Err(webpki::Error::RequiredEkuNotFoundContext(_)) => {
            Err("has a certificate that is neither for TLS clients nor for signing JWTs")
        }
        Err(_) => Err("has a certificate that is not from a trusted authority"),
    }
}

fn check_claims(Verified { certificate, claims, .. }: &Verified, nf_type: &str, now: SystemTime) -> Result<(), String> {
    let time =
        |name: &str| claims[name].as_f64().map(claims::time).ok_or_else(|| format!("has no {name} that is a number"));
    let subject = claims["sub"].as_str().ok_or("has no sub that is a string")?;
    let instance = certificate
        .nf_instance_id()
        .ok_or("has a certificate that does not name one NF instance, as a urn:uuid: URI")?;
    let audience = claims["aud"].as_array().map_or(std::slice::from_ref(&claims["aud"]), Vec::as_slice);
    let not_before = if claims["nbf"].is_null() { time("iat")? } else { time("iat")?.max(time("nbf")?) };
    let why = if !subject.eq_ignore_ascii_case(instance.as_str()) {
        "has another subject than the NF instance in its certificate"
    } else if !audience.iter().any(|name| name == nf_type) {
        "is meant for another audience"
    } else if time("exp")? + LEEWAY <= now {
        "has expired"
    } else if not_before > now + LEEWAY {
        "is not valid yet"
    } else {
        return Ok(());
    };
    Err(why.to_owned())
}

impl fmt::Debug for Assertions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Assertions").field("is_required", &self.is_required).finish_non_exhaustive()
    }
}
