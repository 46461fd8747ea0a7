//! TLS to the database, as libpq's parameters ask for it. The files are read for each new connection, so a renewed
//! certificate needs no restart.

use std::path::Path;
use std::sync::Arc;

use rustls::client::{VerifierBuilderError, WebPkiServerVerifier};
use rustls::crypto::CryptoProvider;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, UnixTime};
use rustls::version::{TLS12, TLS13};
use rustls::{ClientConfig, RootCertStore, SupportedProtocolVersion};
use tokio_postgres::config::SslMode;

use super::parameters::Parameters;
use super::verifier::{Authorities, Trust, Verifier, constrains_names, may_issue};
use super::{invalid, read_text};
use crate::{Error, ErrorKind};

/// What `sslmode` asks for, from the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mode {
    Disable,
    /// Also for `allow`. That differs only in trying plain text first.
    Prefer,
    Require,
    VerifyCa,
    VerifyFull,
}

pub(super) struct TlsSettings {
    mode: Mode,
    versions: Vec<&'static SupportedProtocolVersion>,
    sends_server_name: bool,
    sends_certificate: bool,
}

fn unusable(parameter: &str, why: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Invalid, format_args!("the database's {parameter} cannot be used: {why}"))
}

/// Reads all the certificates, or all the revocation lists, in a PEM file. There must be at least one.
fn read_all<T: PemObject>(parameter: &str, path: &Path) -> Result<Vec<T>, Error> {
    match T::pem_slice_iter(read_text(parameter, path)?.as_bytes()).collect::<Result<Vec<_>, _>>() {
        Ok(all) if !all.is_empty() => Ok(all),
        _ => Err(unusable(parameter, format_args!("{} holds no whole PEM block of that kind", path.display()))),
    }
}

impl TlsSettings {
    pub fn new(parameters: &Parameters) -> Result<Self, Error> {
        let mode = match parameters
            .choice("sslmode", &["prefer", "disable", "allow", "require", "verify-ca", "verify-full"])?
        {
            "disable" => Mode::Disable,
            "require" => Mode::Require,
            "verify-ca" => Mode::VerifyCa,
            "verify-full" => Mode::VerifyFull,
            // Naming an authority makes TLS mandatory. A fallback to plain text would bypass the check.
            _ if parameters.get("sslrootcert").is_some() => Mode::Require,
            _ => Mode::Prefer,
        };
        let min = parameters.choice("ssl_min_protocol_version", &["TLSv1.2", "TLSv1.3", "TLSv1.1", "TLSv1"])?;
        let max = parameters.choice("ssl_max_protocol_version", &["TLSv1.3", "TLSv1.2"])?;
        let versions: Vec<_> = [(min != "TLSv1.3").then_some(&TLS12), (max == "TLSv1.3").then_some(&TLS13)]
            .into_iter()
            .flatten()
            .collect();
        if versions.is_empty() {
            return Err(invalid("ssl_min_protocol_version is above ssl_max_protocol_version"));
        }
        Ok(Self {
            mode,
            versions,
            sends_server_name: parameters.choice("sslsni", &["1", "0"])? == "1",
            sends_certificate: parameters.choice("sslcertmode", &["allow", "disable"])? == "allow",
        })
    }

    /// The driver's mode for a first attempt over TCP.
    pub fn driver_mode(&self) -> SslMode {
        match self.mode {
            Mode::Disable => SslMode::Disable,
            Mode::Prefer => SslMode::Prefer,
            _ => SslMode::Require,
        }
    }

    /// Reads the files, and builds the configuration for one connection. The driver needs one even for plain text, and
    /// no file is read for that.
    pub fn config(&self, parameters: &Parameters, mode: SslMode) -> Result<ClientConfig, Error> {
        let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
        let is_plain = mode == SslMode::Disable;
        let trust = if is_plain { Trust::Anyone } else { self.trust(parameters, &provider)? };
        let verifier = Verifier { trust, algorithms: provider.signature_verification_algorithms };
        let builder = ClientConfig::builder_with_provider(provider).with_protocol_versions(&self.versions);
        let builder = builder.map_err(|error| unusable("sslmode", error))?;
        let builder = builder.dangerous().with_custom_certificate_verifier(Arc::new(verifier));
        let chain =
            parameters.file("sslcert", ".postgresql/postgresql.crt").filter(|_| self.sends_certificate && !is_plain);
        let mut config = match chain {
            None => builder.with_no_client_auth(),
            Some(chain) => {
                let path = parameters.file("sslkey", ".postgresql/postgresql.key");
                let path = path.ok_or_else(|| unusable("sslcert", "it goes together with sslkey"))?;
                let no_key = |_| {
                    let why = "holds no unencrypted private key in PEM, and sslpassword is not supported";
                    unusable("sslkey", format_args!("{} {why}", path.display()))
                };
                let key = PrivateKeyDer::from_pem_slice(read_text("sslkey", &path)?.as_bytes()).map_err(no_key)?;
                let mismatch = |error| {
                    unusable("sslcert", format_args!("it must be of X.509 version 3, and belong to sslkey: {error}"))
                };
                builder.with_client_auth_cert(read_all("sslcert", &chain)?, key).map_err(mismatch)?
            }
        };
        config.enable_sni = self.sends_server_name;
        // A server demands this with `sslnegotiation=direct`, and accepts it otherwise.
        config.alpn_protocols = vec![b"postgresql".to_vec()];
        Ok(config)
    }

    /// As for libpq, the server is checked in any mode once there is a file of authorities.
    fn trust(&self, parameters: &Parameters, provider: &Arc<CryptoProvider>) -> Result<Trust, Error> {
        let path = match parameters.file("sslrootcert", ".postgresql/root.crt") {
            None if self.mode < Mode::VerifyCa => return Ok(Trust::Anyone),
            Some(path) if path != Path::new("system") => path,
            _ if parameters.get("sslcrl").is_some() => {
                return Err(unusable("sslcrl", "it needs a file in sslrootcert"));
            }
            _ => {
                let system = rustls_platform_verifier::Verifier::new(provider.clone());
                return system.map(Trust::System).map_err(|error| unusable("sslrootcert", error));
            }
        };
        let mut certificates: Vec<CertificateDer<'static>> = read_all("sslrootcert", &path)?;
        let mut roots = RootCertStore::empty();
        for certificate in certificates.iter().filter(|it| may_issue(it, UnixTime::now())) {
            roots.add(certificate.clone()).map_err(|error| unusable("sslrootcert", error))?;
        }
        let has_name_constraints = certificates.iter().any(constrains_names);
        let mut chains = WebPkiServerVerifier::builder_with_provider(roots.into(), provider.clone());
        if let Some(path) = parameters.file("sslcrl", ".postgresql/root.crl") {
            chains = chains.with_crls(read_all("sslcrl", &path)?).enforce_revocation_expiration();
            // A certificate that is trusted by itself would bypass the lists.
            certificates.clear();
        }
        let chains = match chains.build() {
            Ok(chains) => Some(chains),
            Err(VerifierBuilderError::NoRootAnchors) => None,
            Err(error) => return Err(unusable("sslcrl", format_args!("it must be of version 2: {error}"))),
        };
        Ok(Trust::File(Authorities {
            chains,
            certificates,
            has_name_constraints,
            checks_name: self.mode == Mode::VerifyFull,
        }))
    }
}
