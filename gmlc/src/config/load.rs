//! Parses and validates the file, and reads the files that it names. Each error has the line and the key at fault.

use std::collections::HashMap;
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ngmlc_server::types::ExternalClientType;
use ngmlc_server::udm::LcsClientClass;
use ngmlc_server::{Authorization, Tls};
use toml::Spanned;

use super::error::ConfigError;
use super::file::{self, FORMAT, File, Method, Version, is_on};
use super::settings::{Indexes, Settings};
use crate::cells::CellTable;
use crate::text::{line_at, read_bytes};

type Result<T> = std::result::Result<T, ConfigError>;

pub(super) struct Loader<'a> {
    pub text: &'a str,
    /// The folder that relative paths start from.
    pub folder: &'a Path,
}

impl Loader<'_> {
    fn error<T>(&self, value: &Spanned<T>, key: impl Into<String>, message: impl ToString) -> ConfigError {
        ConfigError {
            line: Some(line_at(self.text.as_bytes(), value.span().start)),
            key: key.into(),
            message: message.to_string(),
        }
    }

    fn ensure<T>(&self, holds: bool, value: &Spanned<T>, key: impl Into<String>, message: &str) -> Result<()> {
        if holds { Ok(()) } else { Err(self.error(value, key, message)) }
    }

    fn parse<T: serde::de::DeserializeOwned>(&self) -> Result<T> {
        let at = |error: &toml::de::Error| Spanned::new(error.span().unwrap_or_default(), ());
        let document =
            toml::Deserializer::parse(self.text).map_err(|error| self.error(&at(&error), "", error.message()))?;
        serde_path_to_error::deserialize(document).map_err(|error| {
            // `Spanned` is a step of its own in the path, whose name starts with a dollar sign.
            let path = error.path().to_string();
            let key = path
                .split('.')
                .filter(|step| !step.is_empty() && !step.starts_with("$__"))
                .collect::<Vec<_>>()
                .join(".");
            self.error(&at(error.inner()), key, error.inner().message())
        })
    }

    pub fn load(&self) -> Result<Settings> {
        let format = self.parse::<Version>()?.format.unwrap_or(Spanned::new(0..0, 0));
        let only_ours = format!("this release reads only configurations that say `format = {FORMAT}`");
        self.ensure(*format.get_ref() == FORMAT, &format, "format", &only_ours)?;
        let mut file: File = self.parse()?;
        file.privacy.audit_log = file.privacy.audit_log.map(|path| self.folder.join(path));
        self.check_network_functions(&file)?;
        let indexes = self.index(&file)?;
        let tls = self.tls(&file.tls)?;
        let token_keys = self.token_keys(&file.tokens, &tls)?;
        Ok(Settings { cells: Arc::new(self.cells(&file)?), tls, token_keys, indexes, file })
    }

    fn check_network_functions(&self, file: &File) -> Result<()> {
        for (index, amf) in file.amf.iter().enumerate() {
            let has_id = amf.get_ref().instance_id.is_some() || amf.get_ref().amf_id.is_some();
            self.ensure(has_id, amf, format!("amf[{index}]"), "needs instance_id or amf_id")?;
        }
        for (index, peer) in file.peer.iter().enumerate() {
            let key = |name: &str| format!("peer[{index}].{name}");
            let plmn = &peer.get_ref().plmn;
            self.ensure(
                !file.core.plmns.is_empty(),
                peer,
                key("plmn"),
                "needs core.plmns, to tell our subscribers from theirs",
            )?;
            let mut taken = file.core.plmns.iter().chain(file.peer[..index].iter().map(|other| &other.get_ref().plmn));
            self.ensure(
                taken.all(|other| other != plmn),
                peer,
                key("plmn"),
                "is ours, or that of an earlier [[peer]]",
            )?;
            let is_reachable = peer.get_ref().api_root.is_some() || !file.core.nrf.is_empty();
            self.ensure(is_reachable, peer, key("api_root"), "is needed without core.nrf")?;
        }
        Ok(())
    }

    /// Adds an id to its index, if there is one. Fails if it is there already.
    fn add_id<K: Eq + Hash, T>(
        &self,
        ids: &mut HashMap<K, usize>,
        id: Option<K>,
        index: usize,
        entry: &Spanned<T>,
        key: String,
    ) -> Result<()> {
        self.ensure(id.is_none_or(|id| ids.insert(id, index).is_none()), entry, key, "is used twice")
    }

    fn index(&self, file: &File) -> Result<Indexes> {
        let mut indexes = Indexes::default();
        for (index, entry) in file.client.iter().enumerate() {
            let key = |name: &str| format!("client[{index}].{name}");
            let client = entry.get_ref();
            let id = client.instance_id.as_str().to_ascii_lowercase();
            self.add_id(&mut indexes.clients, Some(id), index, entry, key("instance_id"))?;
            let is_regulatory = client.types.iter().any(|it| is_regulatory(&it.0.0));
            let only_regulatory =
                "counts only for EMERGENCY_SERVICES and LAWFUL_INTERCEPT_SERVICES, and `types` has neither";
            self.ensure(is_regulatory || !client.override_privacy, entry, key("override_privacy"), only_regulatory)?;
            let is_known = !matches!(client.operator_class, Some(LcsClientClass::Unrecognized(_)));
            self.ensure(
                is_known,
                entry,
                key("operator_class"),
                "must be a class of TS 29.503, such as NWDAF_IN_HPLMN",
            )?;
        }
        for (index, entry) in file.subscriber.iter().enumerate() {
            let key = |name: &str| format!("subscriber[{index}].{name}");
            let subscriber = entry.get_ref();
            self.add_id(&mut indexes.supis, Some(subscriber.supi.clone()), index, entry, key("supi"))?;
            self.add_id(&mut indexes.gpsis, subscriber.gpsi.clone(), index, entry, key("gpsi"))?;
            self.add_id(
                &mut indexes.app_layer_ids,
                subscriber.app_layer_id.clone(),
                index,
                entry,
                key("app_layer_id"),
            )?;
            self.ensure(
                subscriber.gpsi.is_some() || subscriber.app_layer_id.is_none(),
                entry,
                key("gpsi"),
                "is needed beside app_layer_id",
            )?;
            // Otherwise an operator could believe that the list restricts who is located.
            let is_used = subscriber.located_by.is_empty() || *file.positioning.method.get_ref() == Method::Cell;
            self.ensure(is_used, entry, key("located_by"), "counts only with the positioning method \"cell\"")?;
        }
        Ok(indexes)
    }

    fn read(&self, path: &Spanned<PathBuf>, key: &str) -> Result<Vec<u8>> {
        let whole = self.folder.join(path.get_ref());
        read_bytes(&whole).map_err(|why| self.error(path, key, format!("{} {why}", whole.display())))
    }

    fn tls(&self, section: &file::Tls) -> Result<Tls> {
        let mut builder = Tls::builder();
        // It is built again after each file, so that an error is that file's.
        for path in &section.authorities {
            builder = builder.trust(self.read(path, "tls.authorities")?);
            builder.clone().build().map_err(|error| self.error(path, "tls.authorities", error))?;
        }
        match (&section.certificate, &section.key) {
            (Some(certificate), Some(key)) => {
                builder = builder.identity(self.read(certificate, "tls.certificate")?, self.read(key, "tls.key")?);
                builder.clone().build().map_err(|error| self.error(certificate, "tls.certificate", error))?;
            }
            (Some(certificate), None) => return Err(self.error(certificate, "tls.certificate", "needs tls.key")),
            (None, Some(key)) => return Err(self.error(key, "tls.key", "needs tls.certificate")),
            (None, None) => {}
        }
        if let Some(switch) = section.require_client_certificate.as_ref().filter(|it| *it.get_ref()) {
            let is_possible = section.certificate.is_some() && !section.authorities.is_empty();
            self.ensure(
                is_possible,
                switch,
                "tls.require_client_certificate",
                "needs tls.certificate and tls.authorities",
            )?;
        }
        let builder = builder.require_client_certificate(is_on(&section.require_client_certificate));
        builder.build().map_err(|error| ConfigError::without_line("tls", error.to_string()))
    }

    fn token_keys(&self, section: &file::Tokens, tls: &Tls) -> Result<Vec<Vec<u8>>> {
        if let Some(switch) = section.bind_to_certificate.as_ref().filter(|it| *it.get_ref()) {
            let is_possible = tls.is_mutual() && !section.keys.is_empty();
            self.ensure(
                is_possible,
                switch,
                "tokens.bind_to_certificate",
                "needs tokens.keys and tls.require_client_certificate",
            )?;
        }
        let read = |path| {
            let pem = self.read(path, "tokens.keys")?;
            Authorization::new([&pem]).map(|_| pem.clone()).map_err(|error| self.error(path, "tokens.keys", error))
        };
        section.keys.iter().map(read).collect()
    }

    fn cells(&self, file: &File) -> Result<CellTable> {
        let method = &file.positioning.method;
        let Some(path) = &file.positioning.cells else {
            self.ensure(*method.get_ref() != Method::Cell, method, "positioning.method", "needs positioning.cells")?;
            return Ok(CellTable::default());
        };
        read_cells(&self.folder.join(path.get_ref()), file).map_err(|why| self.error(path, "positioning.cells", why))
    }
}

pub(super) fn read_cells(path: &Path, file: &File) -> std::result::Result<CellTable, String> {
    let plmns: Vec<_> = file.core.plmns.iter().map(|plmn| plmn.0.0.clone()).collect();
    read_bytes(path)
        .and_then(|bytes| CellTable::from_csv(bytes, &plmns))
        .map_err(|why| format!("{}: {why}", path.display()))
}

/// Whether a client of this type can be provisioned to override privacy.
pub fn is_regulatory(client_type: &ExternalClientType) -> bool {
    matches!(client_type, ExternalClientType::EmergencyServices | ExternalClientType::LawfulInterceptServices)
}
