//! Reads a UE's privacy data, which a scenario writes in TOML under 3GPP's own names.

use ngmlc_api::Message;
use ngmlc_api::plumbing::unknown_members;
use ngmlc_api::types::LocationPrivacyVerResult::*;
use ngmlc_api::udm::LcsPrivacyData;
use serde_json::{Value, json};

use super::file;
use super::model::Privacy;

/// The key below the entry, and what is wrong with it.
type Fault = (String, String);

/// A TOML time becomes the text that JSON has for it.
fn as_json(value: &toml::Value) -> Value {
    match value {
        toml::Value::Datetime(time) => time.to_string().into(),
        toml::Value::Array(items) => items.iter().map(as_json).collect(),
        toml::Value::Table(table) => table.iter().map(|(name, value)| (name, as_json(value))).collect(),
        other => json!(other),
    }
}

/// A misspelt member is refused. On the wire it would be ignored, and the scenario would then test something else.
fn read_data(table: &toml::Table) -> Result<LcsPrivacyData, Fault> {
    let text = as_json(&toml::Value::Table(table.clone())).to_string();
    let data = LcsPrivacyData::from_json(&text).map_err(|invalid| ("data".to_owned(), invalid.to_string()))?;
    match unknown_members::<LcsPrivacyData>(text.as_bytes()).first() {
        Some(unknown) => {
            let key = format!("data{}.{}", unknown.object.replace('/', "."), unknown.name);
            Err((key, "is not a member of LcsPrivacyData in TS 29.503".to_owned()))
        }
        None => Ok(data),
    }
}

pub(super) fn read(entry: &file::Privacy, previous: Option<&Privacy>) -> Result<Privacy, Fault> {
    let from = f64::from(entry.from);
    if previous.is_some_and(|it| it.from >= from) {
        return Err(("from".to_owned(), "must be later than that of the entry before".to_owned()));
    }
    if !matches!(entry.answer, None | Some(LocationAllowed | LocationNotAllowed | ResponseTimeOut)) {
        return Err((
            "answer".to_owned(),
            "must be LOCATION_ALLOWED, LOCATION_NOT_ALLOWED or RESPONSE_TIME_OUT".to_owned(),
        ));
    }
    Ok(Privacy { from, data: entry.data.as_ref().map(read_data).transpose()?, answer: entry.answer.clone() })
}
