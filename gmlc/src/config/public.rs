//! [`Config`], and the settings that a program or a flag can give.

use std::fmt;
use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;

use ngmlc_server::amf::NotifiedPosInfo;

use super::error::ConfigError;
use super::file::Parsed;
use super::load::{Loader, read_cells};
use super::settings::Settings;
use super::values::HttpUri;
use crate::text::{line_at, normalize, read_bytes};

pub(crate) type EmergencyHook = Arc<dyn Fn(&NotifiedPosInfo) + Send + Sync>;

/// A GMLC's configuration, together with the cell table, the certificates and the keys that it names.
///
/// Read it [from a file](Self::from_file), or parse a string. [`TEMPLATE`](Self::TEMPLATE) explains each key. The default
/// is for loopback: each caller is a value-added client that cannot override privacy. It still needs a [`udm`](Self::udm)
/// and an [`amf`](Self::amf), or an NRF to [`discover`](Self::discover) them. Each setter replaces the key of its name.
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
    pub(crate) settings: Settings,
    pub(crate) on_emergency: Option<EmergencyHook>,
}

fn uri(key: &str, text: &str) -> Result<Parsed<HttpUri>, ConfigError> {
    text.parse().map(Parsed).map_err(|why| ConfigError::without_line(key, why))
}

impl Config {
    /// A commented file, with every key.
    pub const TEMPLATE: &str = include_str!("template.toml");

    /// Reads a file of UTF-8 or UTF-16. It blocks, for a few seconds if the cell table is large.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, ConfigError> {
        let path = path.as_ref();
        let bytes = read_bytes(path).and_then(normalize).map_err(|why| ConfigError::without_line("", why))?;
        let text = str::from_utf8(&bytes).map_err(|error| ConfigError {
            line: Some(line_at(&bytes, error.valid_up_to())),
            ..ConfigError::without_line("", "is not UTF-8: save the file as that")
        })?;
        let settings = Loader { text, folder: path.parent().unwrap_or(Path::new("")) }.load()?;
        Ok(Self { settings, on_emergency: None })
    }

    /// The address to listen on.
    pub fn listen(mut self, address: impl Into<SocketAddr>) -> Self {
        self.settings.file.server.listen = address.into();
        self
    }

    /// The address on which to serve `/livez`, `/readyz` and `/metrics`.
    pub fn admin(mut self, address: impl Into<SocketAddr>) -> Self {
        self.settings.file.server.admin = Some(address.into());
        self
    }

    /// The URL of the PostgreSQL database in which replicas share their sessions.
    pub fn store(mut self, url: impl Into<String>) -> Self {
        self.settings.file.server.store = Some(url.into());
        self
    }

    /// The apiRoot at which others reach this replica.
    pub fn advertise(mut self, api_root: &str) -> Result<Self, ConfigError> {
        self.settings.file.server.advertise = Some(uri("server.advertise", api_root)?);
        Ok(self)
    }

    /// The apiRoot to which the core sends its callbacks. With replicas, it must lead to any of them.
    pub fn callback_root(mut self, api_root: &str) -> Result<Self, ConfigError> {
        self.settings.file.server.callback_root = Some(uri("server.callback_root", api_root)?);
        Ok(self)
    }

    /// The UDM's apiRoot.
    pub fn udm(mut self, api_root: &str) -> Result<Self, ConfigError> {
        self.settings.file.core.udm = Some(uri("core.udm", api_root)?);
        Ok(self)
    }

    /// The AMF's apiRoot.
    pub fn amf(mut self, api_root: &str) -> Result<Self, ConfigError> {
        self.settings.file.core.amf = Some(uri("core.amf", api_root)?);
        Ok(self)
    }

    /// The apiRoot of the NRF through which the UDM and the AMFs are found. It replaces `core.nrf`.
    pub fn discover(mut self, api_root: &str) -> Result<Self, ConfigError> {
        self.settings.file.core.nrf = vec![uri("core.nrf", api_root)?];
        Ok(self)
    }

    /// Reads the cell table from this file. It blocks.
    pub fn cells(mut self, path: impl AsRef<Path>) -> Result<Self, ConfigError> {
        let cells = read_cells(path.as_ref(), &self.settings.file);
        self.settings.cells = Arc::new(cells.map_err(|why| ConfigError::without_line("positioning.cells", why))?);
        Ok(self)
    }

    /// Sets a hook for the AMF's announcements that an emergency call has begun, moved or ended. Ngmlc_Location has no
    /// report for these, so this is the way to pass them on to an emergency centre. The hook must not block.
    pub fn on_emergency(self, hook: impl Fn(&NotifiedPosInfo) + Send + Sync + 'static) -> Self {
        Self { on_emergency: Some(Arc::new(hook)), ..self }
    }
}

/// Paths in the text are relative to the current folder.
impl std::str::FromStr for Config {
    type Err = ConfigError;

    fn from_str(text: &str) -> Result<Self, ConfigError> {
        let settings = Loader { text: text.trim_start_matches('\u{feff}'), folder: Path::new("") }.load()?;
        Ok(Self { settings, on_emergency: None })
    }
}

/// It shows little, because a configuration may hold a password and subscribers' ids.
impl fmt::Debug for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config").field("listen", &self.settings.file.server.listen).finish_non_exhaustive()
    }
}
