//! Reads our certificates and our key, and says what is wrong with them.

use std::sync::{Arc, LazyLock};

use rustls::crypto::{self, CryptoProvider};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::sign::CertifiedKey;

use super::failure::VERSION_1;
use crate::SetupError;
use crate::pem::{found_instead, labels, pem_text};

pub(crate) static PROVIDER: LazyLock<Arc<CryptoProvider>> =
    LazyLock::new(|| Arc::new(crypto::aws_lc_rs::default_provider()));

/// Parses at least one certificate. `what` names the setting, for the error message.
pub(super) fn certificates(what: &str, pem: &[u8]) -> Result<Vec<CertificateDer<'static>>, SetupError> {
    let why = match CertificateDer::pem_slice_iter(pem_text(what, pem)?).collect::<Result<Vec<_>, _>>() {
        Ok(certificates) if !certificates.is_empty() => return Ok(certificates),
        Ok(_) => found_instead(pem),
        Err(_) => "a block is damaged, or cut short".to_owned(),
    };
    Err(SetupError::new(format!("the {what} is not a certificate in PEM: {why}")))
}

fn private_key(pem: &[u8]) -> Result<PrivateKeyDer<'static>, SetupError> {
    let text = pem_text("private key", pem)?;
    if String::from_utf8_lossy(text).contains("ENCRYPTED") && labels(text).iter().any(|it| it.ends_with("PRIVATE KEY"))
    {
        return Err(SetupError::new("the private key is encrypted: save it without a passphrase, with `openssl pkey`"));
    }
    // The parser's error is not passed on, because its message may quote the key.
    PrivateKeyDer::from_pem_slice(text).map_err(|error| {
        let why = match error {
            rustls::pki_types::pem::Error::NoItemsFound => found_instead(text),
            _ => "a block is damaged, or cut short".to_owned(),
        };
        SetupError::new(format!("the private key is not an unencrypted key in PEM: {why}"))
    })
}

/// Our certificate chain and its private key.
pub(crate) struct OwnCertificate {
    pub for_tls: Arc<CertifiedKey>,
    /// The key again, for signing client credentials assertions, whose signatures have another form than those of TLS.
    pub key: PrivateKeyDer<'static>,
}

/// Parses our certificate chain and private key, and checks that they belong together.
pub(super) fn identity(chain: &[u8], key: &[u8]) -> Result<OwnCertificate, SetupError> {
    let key = private_key(key)?;
    let signing_key = PROVIDER.key_provider.load_private_key(key.clone_key()).map_err(|_| {
        SetupError::new(
            "the private key is of a kind that is not taken: use RSA of 2,048 to 8,192 bits (not RSA-PSS), P-256, P-384, \
            P-521 or Ed25519",
        )
    })?;
    let chain = certificates("certificate", chain)?;
    match webpki::EndEntityCert::try_from(&chain[0]) {
        Ok(_) => {}
        Err(webpki::Error::UnsupportedCertVersion) => {
            return Err(SetupError::new(format!("the certificate {VERSION_1}")));
        }
        Err(error) => return Err(SetupError::because("the certificate is malformed", error)),
    }
    let identity = CertifiedKey::new(chain, signing_key);
    match identity.keys_match() {
        Err(rustls::Error::InconsistentKeys(rustls::InconsistentKeys::KeyMismatch)) => Err(SetupError::new(
            "the key does not suit the certificate: it is another's, or our own certificate is not the first in its file",
        )),
        _ => Ok(OwnCertificate { for_tls: Arc::new(identity), key }),
    }
}
