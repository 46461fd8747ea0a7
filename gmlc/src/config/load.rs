//! Reads the files that the configuration names.

use std::path::Path;
use std::sync::Arc;

use ngmlc_server::types::NfInstanceId;
use ngmlc_server::{Authorization, PeerCertificate, Tls};

use super::error::ConfigError;
use super::file::File;
use super::rules::Rules;
use super::settings::Settings;
use super::source::Source;
use crate::audit::AuditLog;
use crate::cells::CellTable;
use crate::text::read_bytes;

type Result<T> = std::result::Result<T, ConfigError>;

/// Checks the rules, and reads the files. It blocks.
pub(super) fn load(source: &Source, file: &File) -> Result<Settings> {
    let indexes = Rules { source, file }.check()?;
    let loader = Loader { source, file };
    let (tls, certified_id) = loader.tls()?;
    let own_id = file.server.instance_id.as_ref();
    source.ensure(
        own_id.zip(certified_id.as_ref()).is_none_or(|(a, b)| a.as_str().eq_ignore_ascii_case(b.as_str())),
        "server.instance_id",
        "is not the one that tls.certificate names",
    )?;
    Ok(Settings {
        instance_id: own_id.cloned().or(certified_id),
        tls,
        token_keys: loader.token_keys()?,
        cells: Arc::new(loader.cells()?),
        audit: loader.audit_log()?,
        indexes,
        file: file.clone(),
    })
}

struct Loader<'a> {
    source: &'a Source,
    file: &'a File,
}

impl Loader<'_> {
    fn read(&self, path: &Path, key: &str) -> Result<Vec<u8>> {
        let whole = self.source.resolve(path);
        read_bytes(&whole).map_err(|why| self.source.error(key, format!("{} {why}", whole.display())))
    }

    /// Also returns the NF instance that our certificate names, if any.
    fn tls(&self) -> Result<(Tls, Option<NfInstanceId>)> {
        let (section, mut builder, mut instance_id) = (&self.file.tls, Tls::builder(), None);
        // It is built again after each file, so that an error is that file's.
        for (index, path) in section.authorities.iter().enumerate() {
            let key = format!("tls.authorities[{index}]");
            builder = builder.trust(self.read(path, &key)?);
            builder.clone().build().map_err(|error| self.source.error(&key, error))?;
        }
        if let (Some(certificate), Some(key)) = (&section.certificate, &section.key) {
            let chain = self.read(certificate, "tls.certificate")?;
            let own = pem::parse_many(&chain).unwrap_or_default().into_iter().find(|it| it.tag() == "CERTIFICATE");
            let at_fault = if own.is_some() { "tls.key" } else { "tls.certificate" };
            instance_id = own.and_then(|it| PeerCertificate::from_der(it.into_contents()).nf_instance_id().cloned());
            builder = builder.identity(chain, self.read(key, "tls.key")?);
            builder.clone().build().map_err(|error| self.source.error(at_fault, error))?;
        }
        let tls = builder.require_client_certificate(section.require_client_certificate).build();
        Ok((tls.map_err(|error| self.source.error("tls", error))?, instance_id))
    }

    fn token_keys(&self) -> Result<Vec<Vec<u8>>> {
        let read = |(index, path): (usize, &std::path::PathBuf)| {
            let key = format!("tokens.keys[{index}]");
            let pem = self.read(path, &key)?;
            Authorization::new([&pem]).map(|_| pem.clone()).map_err(|error| self.source.error(&key, error))
        };
        self.file.tokens.keys.iter().enumerate().map(read).collect()
    }

    fn cells(&self) -> Result<CellTable> {
        const KEY: &str = "positioning.cells";
        let Some(path) = &self.file.positioning.cells else { return Ok(CellTable::default()) };
        // A setter's path is relative to the current folder.
        let path = if self.source.replaced.contains(&KEY) { path.clone() } else { self.source.resolve(path) };
        let plmns: Vec<_> = self.file.core.plmns.iter().map(|plmn| plmn.0.0.clone()).collect();
        let table = read_bytes(&path).and_then(|bytes| CellTable::from_csv(bytes, &plmns));
        table.map_err(|why| self.source.error(KEY, format!("{}: {why}", path.display())))
    }

    fn audit_log(&self) -> Result<AuditLog> {
        let Some(path) = &self.file.privacy.audit_log else { return Ok(AuditLog::default()) };
        let path = self.source.resolve(path);
        let cannot_write = |error| format!("{} cannot be written: {error}", path.display());
        AuditLog::open(&path).map_err(|error| self.source.error("privacy.audit_log", cannot_write(error)))
    }
}
