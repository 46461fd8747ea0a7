//! Which specification a 3GPP file belongs to, and which version of it the file is.

use anyhow::{Context, Result};
use serde_json::Value;

use super::FileVersion;

/// `TS 29.515` for a file name or a location that starts with `TS29515`.
pub fn specification_of(file: &str) -> String {
    match file.strip_prefix("TS").and_then(|rest| Some((rest.get(..2)?, rest.get(2..5)?))) {
        Some((series, number)) => format!("TS {series}.{number}"),
        None => file.split('.').next().unwrap_or_default().to_owned(),
    }
}

pub fn file_version(file: &str, document: &Value) -> Result<FileVersion> {
    let api_version = document["info"]["version"].as_str();
    let api_version = api_version.with_context(|| format!("{file}#/info/version: must be a string"))?.to_owned();
    // The specification's version appears only in a sentence of prose, where it is the one number with three parts.
    let sentence = document["externalDocs"]["description"].as_str().unwrap_or_default();
    let numbers = sentence.split(|c: char| !c.is_ascii_digit() && c != '.').map(|word| word.trim_matches('.'));
    let version = numbers.into_iter().find(|number| number.split('.').count() == 3).unwrap_or("unknown").to_owned();
    Ok(FileVersion { specification: specification_of(file), version, api_version })
}
