//! [`Config`], and the settings that a program or a flag can give.

use std::fmt;
use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ngmlc_server::amf::NotifiedPosInfo;

use super::error::ConfigError;
use super::file::{File, Parsed};
use super::load::load;
use super::settings::Settings;
use super::source::Source;
use super::values::HttpUri;
use crate::text::{line_at, normalize, read_bytes};

pub(crate) type EmergencyHook = Arc<dyn Fn(&NotifiedPosInfo) + Send + Sync>;

/// A GMLC's configuration.
///
/// Read it [from a file](Self::from_file), or parse a string. [`TEMPLATE`](Self::TEMPLATE) explains each key, and the setters
/// replace those that often differ between replicas. The whole is [checked](Self::check) when a GMLC starts with it.
///
/// The default is for loopback: each caller is a value-added client that cannot override privacy. It still needs a
/// [`udm`](Self::udm) and an [`amf`](Self::amf), or an NRF to [`discover`](Self::discover) them.
///
/// ```
/// use ngmlc_gmlc::Config;
///
/// let error = "format = 1\n[core]\nudm = \"udm.example\"".parse::<Config>().unwrap_err();
/// assert_eq!((error.line(), error.key()), (Some(3), "core.udm"));
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Config {
    source: Source,
    file: File,
    /// The first value that a setter could not take.
    mistake: Option<ConfigError>,
    pub(crate) on_emergency: Option<EmergencyHook>,
}

impl Config {
    /// A commented file, with every key.
    pub const TEMPLATE: &str = include_str!("template.toml");

    fn from_source(source: Source) -> Result<Self, ConfigError> {
        Ok(Self { file: source.parse()?, source, ..Self::default() })
    }

    /// Reads a file of UTF-8 or UTF-16. Paths in it are relative to its folder.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, ConfigError> {
        let source = Source { path: Some(path.as_ref().to_owned()), ..Source::default() };
        let bytes = read_bytes(path.as_ref()).and_then(normalize).map_err(|why| source.error_at(None, "", why))?;
        let text = str::from_utf8(&bytes).map_err(|error| ConfigError {
            line: Some(line_at(&bytes, error.valid_up_to())),
            ..source.error_at(None, "", "is not UTF-8: save the file as that")
        })?;
        Self::from_source(Source { text: text.into(), ..source })
    }

    /// Checks the rules between the keys, reads the cell table, the certificates and the keys, and opens the audit log. It
    /// blocks, and calls nobody.
    pub fn check(&self) -> Result<(), ConfigError> {
        self.load().map(drop)
    }

    pub(crate) fn load(&self) -> Result<Settings, ConfigError> {
        self.mistake.clone().map_or_else(|| load(&self.source, &self.file), Err)
    }

    /// For a mistake that shows only when the key is used.
    pub(crate) fn error(&self, key: &str, message: impl ToString) -> ConfigError {
        self.source.error(key, message)
    }

    fn replace(mut self, key: &'static str, change: impl FnOnce(&mut File)) -> Self {
        self.source.replaced.push(key);
        change(&mut self.file);
        self
    }

    fn replace_uri(mut self, key: &'static str, text: &str, change: impl FnOnce(&mut File, Parsed<HttpUri>)) -> Self {
        match text.parse() {
            Ok(uri) => return self.replace(key, |file| change(file, Parsed(uri))),
            Err(why) => self.mistake.get_or_insert_with(|| Source::default().error_at(None, key, why)),
        };
        self
    }

    /// `server.listen`: the address to listen on.
    pub fn listen(self, address: impl Into<SocketAddr>) -> Self {
        self.replace("server.listen", |file| file.server.listen = address.into())
    }

    /// `server.admin`: the address on which to serve `/livez`, `/readyz` and `/metrics`.
    pub fn admin(self, address: impl Into<SocketAddr>) -> Self {
        self.replace("server.admin", |file| file.server.admin = Some(address.into()))
    }

    /// `server.store`: the URL of the PostgreSQL database in which replicas share their sessions.
    pub fn store(self, url: impl Into<String>) -> Self {
        self.replace("server.store", |file| file.server.store = Some(url.into()))
    }

    /// `server.advertise`: the apiRoot at which others reach this replica.
    pub fn advertise(self, api_root: impl AsRef<str>) -> Self {
        self.replace_uri("server.advertise", api_root.as_ref(), |file, uri| file.server.advertise = Some(uri))
    }

    /// `server.callback_root`: the apiRoot to which the core sends its callbacks. With replicas, it must lead to any of them.
    pub fn callback_root(self, api_root: impl AsRef<str>) -> Self {
        self.replace_uri("server.callback_root", api_root.as_ref(), |file, uri| file.server.callback_root = Some(uri))
    }

    /// `core.udm`: the UDM's apiRoot.
    pub fn udm(self, api_root: impl AsRef<str>) -> Self {
        self.replace_uri("core.udm", api_root.as_ref(), |file, uri| file.core.udm = Some(uri))
    }

    /// `core.amf`: the AMF's apiRoot.
    pub fn amf(self, api_root: impl AsRef<str>) -> Self {
        self.replace_uri("core.amf", api_root.as_ref(), |file, uri| file.core.amf = Some(uri))
    }

    /// `core.nrf`: the apiRoot of the NRF through which the UDM and the AMFs are found.
    pub fn discover(self, api_root: impl AsRef<str>) -> Self {
        self.replace_uri("core.nrf", api_root.as_ref(), |file, uri| file.core.nrf = vec![uri])
    }

    /// `positioning.cells`: the cell table's file, relative to the current folder.
    pub fn cells(self, path: impl Into<PathBuf>) -> Self {
        self.replace("positioning.cells", |file| file.positioning.cells = Some(path.into()))
    }

    /// Sets a hook for the AMF's announcements that an emergency call has begun, moved or ended. Ngmlc_Location has no
    /// report for these, so this is the way to pass them on to an emergency centre. The hook must not block. A GMLC keeps the
    /// one that it was started with.
    pub fn on_emergency(self, hook: impl Fn(&NotifiedPosInfo) + Send + Sync + 'static) -> Self {
        Self { on_emergency: Some(Arc::new(hook)), ..self }
    }
}

/// Paths in the text are relative to the current folder.
impl std::str::FromStr for Config {
    type Err = ConfigError;

    fn from_str(text: &str) -> Result<Self, ConfigError> {
        Self::from_source(Source { text: text.trim_start_matches('\u{feff}').into(), ..Source::default() })
    }
}

/// It shows little, because a configuration may hold a password and subscribers' ids.
impl fmt::Debug for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config").field("listen", &self.file.server.listen).finish_non_exhaustive()
    }
}
