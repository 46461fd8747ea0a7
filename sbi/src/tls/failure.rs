//! Explains why a TLS handshake failed, and names the remedy where there is one.

use std::fmt;
use std::io;

use rustls::{AlertDescription as Alert, CertificateError, Error};

/// The end of a message that starts with "the certificate".
pub(super) const VERSION_1: &str =
    "is of X.509 version 1, as `openssl x509 -req` makes it without extensions: issue it with a subjectAltName";

#[derive(Clone, Debug)]
pub(crate) struct HandshakeFailure {
    /// A short label for the metrics.
    pub cause: &'static str,
    message: String,
}

impl HandshakeFailure {
    pub fn new(cause: &'static str, message: impl Into<String>) -> Self {
        Self { cause, message: message.into() }
    }

    /// Explains the failed handshake of an incoming connection.
    pub fn of_caller(error: &io::Error) -> Self {
        match tls_error(error) {
            Some(Error::InvalidMessage(_)) => {
                Self::new("scheme", "the caller does not speak TLS: it must use https://")
            }
            Some(error) => Self::of("the caller", error),
            None => Self::new("closed", format!("the caller broke it off ({error})")),
        }
    }

    /// Explains the failed handshake of an outgoing connection. Returns `None` if the error does not come from TLS.
    pub fn of_server(error: &io::Error) -> Option<Self> {
        Some(match tls_error(error)? {
            Error::InvalidMessage(_) => {
                Self::new("scheme", "the peer does not speak TLS: use http://, or its TLS port")
            }
            error => Self::of("the peer", error),
        })
    }

    fn of(peer: &str, error: &Error) -> Self {
        match error {
            Error::InvalidCertificate(fault) => {
                Self::new("their_certificate", format!("{peer}'s certificate {}", certificate_fault(fault)))
            }
            Error::NoCertificatesPresented => {
                Self::new("their_certificate", format!("{peer} showed no certificate, and mutual TLS demands one"))
            }
            Error::AlertReceived(Alert::NoApplicationProtocol) | Error::NoApplicationProtocol => {
                Self::new("protocol", format!("{peer} does not speak HTTP/2 over TLS"))
            }
            Error::AlertReceived(Alert::ProtocolVersion) => {
                Self::new("protocol", format!("{peer} speaks neither TLS 1.2 nor TLS 1.3"))
            }
            Error::AlertReceived(alert) => match explain_alert(*alert) {
                Some(why) => Self::new("our_certificate", format!("{peer} {why}")),
                None => Self::new("protocol", format!("{peer} ended the handshake with the alert {alert:?}")),
            },
            Error::PeerIncompatible(detail) => Self::new(
                "protocol",
                format!("{peer} has no TLS version, cipher or kind of key in common with us ({detail:?})"),
            ),
            other => Self::new("protocol", other.to_string()),
        }
    }
}

impl fmt::Display for HandshakeFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// Finds the rustls error inside nested `io::Error`s. It uses `get_ref`, because `io::Error::source` skips the error
/// that is wrapped.
fn tls_error(error: &io::Error) -> Option<&Error> {
    let inner = error.get_ref()?;
    inner.downcast_ref().or_else(|| tls_error(inner.downcast_ref()?))
}

/// For an alert with which a peer may have rejected our certificate, the end of a message that starts with the peer.
fn explain_alert(alert: Alert) -> Option<&'static str> {
    Some(match alert {
        Alert::CertificateRequired | Alert::NoCertificate => {
            "demands a client certificate, and we have none that it takes: give one, with its key"
        }
        Alert::CertificateExpired => "refused our certificate: it has expired, or is not valid yet",
        Alert::CertificateRevoked => "refused our certificate: it has been revoked",
        Alert::UnknownCA => "refused our certificate: it does not trust the authority that issued it",
        Alert::UnsupportedCertificate => {
            "refused our certificate: its extendedKeyUsage may not allow this use (clientAuth to call, serverAuth to listen)"
        }
        Alert::DecryptError => {
            "refused our certificate: its signature does not verify, as when two authorities have the same name"
        }
        Alert::BadCertificate | Alert::CertificateUnknown | Alert::AccessDenied => {
            "refused our certificate, or the lack of one, and gave no reason: see its log"
        }
        // TLS 1.2 also uses this alert for a missing client certificate.
        Alert::HandshakeFailure => {
            "refused the handshake: it may demand a client certificate, or have no cipher in common with us"
        }
        _ => return None,
    })
}

/// The end of a message that starts with "the peer's certificate".
fn certificate_fault(fault: &CertificateError) -> String {
    use CertificateError::*;
    let date = |time: &rustls::pki_types::UnixTime| {
        let time = i64::try_from(time.as_secs()).ok().and_then(|seconds| chrono::DateTime::from_timestamp(seconds, 0));
        time.unwrap_or_default().format("%Y-%m-%d %H:%M UTC")
    };
    match fault {
        Expired => "has expired".to_owned(),
        ExpiredContext { not_after, .. } => format!("expired on {}", date(not_after)),
        NotValidYet => "is not valid yet".to_owned(),
        NotValidYetContext { not_before, .. } => format!("is not valid before {}", date(not_before)),
        UnknownIssuer => "is not from an authority that we trust: trust its CA, or have it send its whole chain".to_owned(),
        NotValidForName => "is for another host".to_owned(),
        NotValidForNameContext { expected, presented } if presented.is_empty() => format!(
            "names no host, since a common name does not count: issue it with a subjectAltName for {}",
            expected.to_str()
        ),
        NotValidForNameContext { expected, presented } => {
            let names: String = presented.join(", ").chars().filter(|c| !c.is_control()).take(200).collect();
            format!("is not for {}: its subjectAltName has {names}", expected.to_str())
        }
        InvalidPurpose | InvalidPurposeContext { .. } => {
            "is not for this use: its extendedKeyUsage needs clientAuth to call, and serverAuth to listen".to_owned()
        }
        BadSignature => "has a signature that does not verify: its CA may only share the name of one that we trust, or \
            have an RSA key of less than 2,048 bits"
            .to_owned(),
        UnsupportedSignatureAlgorithmContext { .. } | UnsupportedSignatureAlgorithmForPublicKeyContext { .. } => {
            "is signed with an algorithm that is not taken, such as SHA-1: sign it with SHA-256, by a key of RSA, P-256, \
            P-384, P-521 or Ed25519"
                .to_owned()
        }
        BadEncoding => "is malformed".to_owned(),
        Other(other) => match other.0.downcast_ref() {
            Some(webpki::Error::CaUsedAsEndEntity) => "is a CA's, as plain `openssl req -x509` makes it: issue one with \
                `-addext basicConstraints=critical,CA:FALSE` and a subjectAltName"
                .to_owned(),
            Some(webpki::Error::EndEntityUsedAsCa) => {
                "was issued by a certificate that is no CA's: the issuer needs basicConstraints=CA:TRUE".to_owned()
            }
            Some(webpki::Error::UnsupportedCertVersion) => VERSION_1.to_owned(),
            Some(webpki::Error::UnsupportedCriticalExtension) => "has a critical extension that is not known".to_owned(),
            _ => format!("is refused ({})", other.0),
        },
        other => format!("is refused ({other})"),
    }
}
