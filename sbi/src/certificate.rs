//! The certificate that a caller has shown.

use std::fmt;
use std::sync::Arc;

use ngmlc_api::types::NfInstanceId;
use rustls::pki_types::CertificateDer;

/// The certificate with which a caller has passed mutual TLS. Clones are cheap.
#[derive(Clone)]
pub struct PeerCertificate(Arc<Parsed>);

struct Parsed {
    der: Vec<u8>,
    instance: Option<NfInstanceId>,
}

impl PeerCertificate {
    /// For a listener of your own, which puts it among the extensions of each request to the tower service. Nothing is
    /// verified here: give only the certificate that the connection's handshake has verified.
    pub fn from_der(der: impl Into<Vec<u8>>) -> Self {
        let der = der.into();
        Self(Arc::new(Parsed { instance: instance_in(&der), der }))
    }

    /// The certificate, for an X.509 parser.
    pub fn der(&self) -> &[u8] {
        &self.0.der
    }

    /// The NF instance that it names, as a `urn:uuid:` URI among its subject alternative names. `None` if it names none,
    /// or more than one.
    pub fn nf_instance_id(&self) -> Option<&NfInstanceId> {
        self.0.instance.as_ref()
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
