//! Reads a UE's privacy data, which a scenario writes in TOML under 3GPP's own names.

use ngmlc_api::Message;
use ngmlc_api::plumbing::unknown_members;
use ngmlc_api::types::LocationPrivacyVerResult::*;
use ngmlc_api::udm::{CodeWordInd, LcsPrivacyData, LocationPrivacyInd, PrivacyCheckRelatedAction};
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

/// The first value in the data that decides about privacy, and that TS 29.503 does not list.
fn unlisted_value(value: &Value) -> Option<&str> {
    let Value::Object(members) = value else { return value.as_array()?.iter().find_map(unlisted_value) };
    members.iter().find_map(|(name, value)| match (name.as_str(), value.as_str()) {
        ("locationPrivacyInd", Some(text)) if !LocationPrivacyInd::LISTED.contains(&text.into()) => Some(text),
        ("privacyCheckRelatedAction", Some(text)) if !PrivacyCheckRelatedAction::LISTED.contains(&text.into()) => {
            Some(text)
        }
        ("codeWordInd", Some(text)) if !CodeWordInd::LISTED.contains(&text.into()) => Some(text),
        _ => unlisted_value(value),
    })
}

/// A misspelt member or value is refused. On the wire it would be ignored, and the scenario would then test something else.
fn read_data(table: &toml::Table) -> Result<LcsPrivacyData, Fault> {
    let value = as_json(&toml::Value::Table(table.clone()));
    if let Some(unlisted) = unlisted_value(&value) {
        return Err(("data".to_owned(), format!("{unlisted:?} is not a value that TS 29.503 lists")));
    }
    let text = value.to_string();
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
