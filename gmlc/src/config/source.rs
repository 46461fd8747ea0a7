//! The configuration's text. It is kept, so that a mistake can be given its line however late it is found.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::de::{DeTable, DeValue};

use super::error::ConfigError;
use super::file::{FORMAT, File, Version};
use crate::text::line_at;

/// What the parser says, and the same for someone who knows no Rust.
const PLAINER: [(&str, &str); 7] = [
    ("a nonzero u8", "a whole number from 1 to 255"),
    ("a nonzero u32", "a whole number from 1"),
    ("expected u32", "expected a whole number from 0"),
    ("map, expected a sequence", "one table, expected several: write its name in double brackets"),
    ("expected a sequence", "expected a list in square brackets"),
    ("invalid socket address syntax", "must be an IP address and a port, such as 127.0.0.1:8080"),
    ("too few unicode value digits", "a backslash starts an escape, so put a Windows path in single quotes"),
];

#[derive(Clone, Default)]
pub(super) struct Source {
    /// The file that the text is from, if any.
    pub path: Option<PathBuf>,
    pub text: Arc<str>,
    /// The keys that a setter has replaced, so that the text is not at fault for them.
    pub replaced: Vec<&'static str>,
}

impl Source {
    /// Where a relative path in the text leads.
    pub fn resolve(&self, path: &Path) -> PathBuf {
        self.path.as_deref().and_then(Path::parent).unwrap_or(Path::new("")).join(path)
    }

    /// The offset of a key such as `caller[0].types`, or else of the table that should have it.
    fn offset_of(&self, key: &str) -> Option<usize> {
        let root = DeValue::Table(DeTable::parse(&self.text).ok()?.into_inner());
        let (mut value, mut offset) = (&root, None);
        for step in key.split(['.', '[']) {
            let index = step.strip_suffix(']').and_then(|it| it.parse::<usize>().ok());
            let Some(next) = index.map_or_else(|| value.get(step), |index| value.get(index)) else { break };
            (value, offset) = (next.get_ref(), Some(next.span().start));
        }
        offset
    }

    pub fn error_at(&self, offset: Option<usize>, key: &str, message: impl ToString) -> ConfigError {
        let line = offset.map(|offset| line_at(self.text.as_bytes(), offset));
        ConfigError { path: self.path.clone(), line, key: key.to_owned(), message: message.to_string() }
    }

    pub fn error(&self, key: &str, message: impl ToString) -> ConfigError {
        if self.replaced.contains(&key) {
            return Self::default().error_at(None, key, message);
        }
        self.error_at(self.offset_of(key), key, message)
    }

    /// Fails with the message unless the condition holds.
    pub fn ensure(&self, holds: bool, key: &str, message: &str) -> Result<(), ConfigError> {
        if holds { Ok(()) } else { Err(self.error(key, message)) }
    }

    fn deserialize<T: serde::de::DeserializeOwned>(&self) -> Result<T, ConfigError> {
        let convert = |error: &toml::de::Error, key: &str| {
            let message = PLAINER.iter().fold(error.message().to_owned(), |text, (old, new)| text.replace(old, new));
            self.error_at(Some(error.span().unwrap_or_default().start), key, message)
        };
        let document = toml::Deserializer::parse(&self.text).map_err(|error| {
            let repeated = error.span().filter(|_| error.message() == "duplicate key");
            convert(&error, repeated.and_then(|span| self.text.get(span)).unwrap_or_default())
        })?;
        serde_path_to_error::deserialize(document)
            .map_err(|error| convert(error.inner(), error.path().to_string().trim_matches('.')))
    }

    pub fn parse(&self) -> Result<File, ConfigError> {
        if self.deserialize::<Version>()?.format != Some(FORMAT) {
            let message = format!("this release reads only configurations that say `format = {FORMAT}`");
            return Err(self.error_at(self.offset_of("format").or(Some(0)), "format", message));
        }
        self.deserialize()
    }
}
