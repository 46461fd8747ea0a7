//! The client certificate of a caller, and the NF instance id in it.

use std::fmt;
use std::sync::Arc;

use ngmlc_api::types::NfInstanceId;
use rustls::pki_types::CertificateDer;

/// The client certificate with which a caller has passed mutual TLS. Clones are cheap.
///
/// A handler gets it from [`Context::peer_certificate`](crate::Context::peer_certificate), to find out which NF
/// instance is at the other end of the connection. Behind an SCP, that is the SCP.
///
/// ```
/// # use base64::Engine;
/// # use ngmlc_sbi::PeerCertificate;
/// # let verified_der = base64::engine::general_purpose::STANDARD.decode(concat!(
/// #     "MIIBCDCBu6ADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANuZWYwIBcNMjYxMjIxMTY1NzA0WhgPMjEyNjExMjcxNjU3MDRa",
/// #     "MA4xDDAKBgNVBAMMA25lZjAqMAUGAytlcAMhAKLpAVednLSDT1wKEmG6KAJoWWTm7lPyYV4mF6vlrAFOozwwOjA4BgNVHREE",
/// #     "MTAvhi11cm46dXVpZDowMDAwMDAwMC0wMDAwLTQwMDAtODAwMC0wMDAwMDAwMDAwMDEwBQYDK2VwA0EAUjdjvYgU+iPa74A9",
/// #     "4I+nMxl0FbF2gKl35QPhx3fT3w1VpxjQ2lkAC9kyymaTaZVhQ2BQdr6NyUGdskkDjYUBDw==",
/// # )).unwrap();
/// // `verified_der` is the client certificate that the TLS handshake has verified. Among its subject
/// // alternative names is `urn:uuid:00000000-0000-4000-8000-000000000001`.
/// let certificate = PeerCertificate::from_der(verified_der);
/// let instance = certificate.nf_instance_id().map(|id| id.to_string());
/// assert_eq!(instance.as_deref(), Some("00000000-0000-4000-8000-000000000001"));
/// ```
#[derive(Clone)]
#[doc(alias("mTLS", "ClientCertificate"))]
pub struct PeerCertificate(Arc<Parsed>);

struct Parsed {
    der: Vec<u8>,
    instance: Option<NfInstanceId>,
}

impl PeerCertificate {
    /// Wraps a DER-encoded certificate. Use it if you terminate TLS in a listener of your own, and put the result among
    /// the extensions of each request to the tower service.
    ///
    /// Nothing is verified here: pass only the certificate that the connection's handshake has verified.
    pub fn from_der(der: impl Into<Vec<u8>>) -> Self {
        let der = der.into();
        Self(Arc::new(Parsed { instance: instance_in(&der), der }))
    }

    /// The certificate in DER, for an X.509 parser.
    pub fn der(&self) -> &[u8] {
        &self.0.der
    }

    /// The NF instance that it names, as a `urn:uuid:` URI among its subject alternative names. `None` if it names none,
    /// or more than one.
    pub fn nf_instance_id(&self) -> Option<&NfInstanceId> {
        self.0.instance.as_ref()
    }

    /// Whether it names this NF instance. The case of a UUID's letters does not matter.
    pub(crate) fn names_instance(&self, id: &str) -> bool {
        self.nf_instance_id().is_some_and(|named| named.as_str().eq_ignore_ascii_case(id))
    }
}

fn instance_in(der: &[u8]) -> Option<NfInstanceId> {
    let der = CertificateDer::from(der);
    let certificate = webpki::EndEntityCert::try_from(&der).ok()?;
    let uuid = |uri: &str| uri.to_ascii_lowercase().strip_prefix("urn:uuid:")?.parse::<NfInstanceId>().ok();
    let mut named = certificate.valid_uri_names().filter_map(uuid);
    let first = named.next()?;
    if named.all(|other| other == first) { Some(first) } else { None }
}

impl fmt::Debug for PeerCertificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PeerCertificate").field("nf_instance_id", &self.0.instance).finish_non_exhaustive()
    }
}
