//! The lock files, such as `spec/lock.toml`. Each records which of 3GPP's files a contract came from.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};

const FORMAT: i64 = 1;

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lock {
    format: i64,
    pub source: String,
    pub digest: String,
    pub fixes: Vec<String>,
    pub files: BTreeMap<String, FileVersion>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FileVersion {
    pub specification: String,
    pub version: String,
    pub api_version: String,
}

/// The digest of a contract's content. Layout and the order of keys do not affect it.
pub fn digest(contract: &Value) -> String {
    let mut sorted = contract.clone();
    sorted.sort_all_objects();
    format!("sha256:{}", hex::encode(Sha256::digest(sorted.to_string())))
}

impl Lock {
    pub fn new(source: String, contract: &Value, fixes: Vec<String>, files: BTreeMap<String, FileVersion>) -> Self {
        Self { format: FORMAT, source, digest: digest(contract), fixes, files }
    }

    pub fn from_toml(text: &str) -> Result<Self> {
        let format = toml::from_str::<toml::Table>(text)?.get("format").and_then(toml::Value::as_integer);
        ensure!(format == Some(FORMAT), "this release reads only locks with `format = {FORMAT}`");
        Ok(toml::from_str(text)?)
    }

    pub fn to_toml(&self) -> Result<String> {
        Ok(format!("# Written by `cargo xtask spec pull`.\n{}", toml::to_string_pretty(self)?))
    }
}
