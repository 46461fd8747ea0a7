//! The built-in fixes of TS 29.515's own file, which apply whatever `spec/fixes.toml` says (see `corrections` for
//! those). A fix changes the contract, so workarounds for our own tools do not belong here.
//!
//! A fix looks for the defect itself, never for a version. It returns `None` if the defect is not there.

use serde::Serialize;
use serde_json::{Value, json};

struct Fix {
    name: &'static str,
    clause: &'static str,
    apply: fn(&mut Value) -> Option<()>,
}

const FIXES: &[Fix] = &[
    Fix { name: "add-location-datas-is-an-object", clause: "TS 29.515 clause 6.1.5.2.19", apply: add_location_datas },
    Fix { name: "callback-names-notifURI", clause: "TS 29.515 clause 5.2.2.6.1", apply: callback_expression },
    Fix { name: "read-notifUri-too", clause: "TS 29.515 clause 6.1.5.2.10", apply: notif_uri_spelling },
    Fix {
        name: "read-hyphenated-request-types-too",
        clause: "TS 29.515 clause 6.1.5.3.4",
        apply: request_type_spelling,
    },
];

/// A fix that found nothing to correct.
#[derive(Serialize)]
pub struct StaleFix {
    pub name: String,
    pub clause: String,
}

pub fn names<'a>() -> impl Iterator<Item = &'a str> {
    FIXES.iter().map(|fix| fix.name)
}

/// Returns the names of the fixes that applied, and those that did not.
pub fn apply(contract: &mut Value) -> (Vec<String>, Vec<StaleFix>) {
    let (applied, stale): (Vec<&Fix>, _) = FIXES.iter().partition(|fix| (fix.apply)(contract).is_some());
    (
        applied.iter().map(|fix| fix.name.to_owned()).collect(),
        stale.iter().map(|fix| StaleFix { name: fix.name.to_owned(), clause: fix.clause.to_owned() }).collect(),
    )
}

/// In the YAML, `LocationDataExt` is `allOf` an object and an array, which no value can satisfy. The specification's
/// table has an object with the one member `addLocationDatas` in place of the array.
fn add_location_datas(contract: &mut Value) -> Option<()> {
    let schema = contract.pointer_mut("/components/schemas/AddLocationDatas").filter(|it| it["type"] == "array")?;
    let source = schema.as_object_mut()?.shift_remove("x-source")?;
    *schema = json!({ "x-source": source, "type": "object", "properties": { "addLocationDatas": schema.take() } });
    Some(())
}

/// The callback's expression points at `notifUri`, but the member is called `notifURI`.
fn callback_expression(contract: &mut Value) -> Option<()> {
    contract.pointer("/components/schemas/LocUpdateSubs/properties/notifURI")?;
    let callback = contract.pointer_mut("/paths/~1loc-update-subs/post/callbacks/LocationUpdateNotify")?;
    let item = callback.as_object_mut()?.shift_remove("{$request.body#/notifUri}")?;
    callback["{$request.body#/notifURI}"] = item;
    Some(())
}

/// The specification's table spells `notifURI` as `notifUri`. Peers that were built from the table send that, so both
/// are read.
fn notif_uri_spelling(contract: &mut Value) -> Option<()> {
    let schema = contract.pointer_mut("/components/schemas/LocUpdateSubs")?;
    schema.pointer("/properties/notifURI")?;
    schema["x-also-read"] = json!({ "notifUri": "notifURI" });
    Some(())
}

/// The specification's table spells values such as `MO_LR` with a hyphen, so both spellings are read.
fn request_type_spelling(contract: &mut Value) -> Option<()> {
    let schema = contract.pointer_mut("/components/schemas/LocationRequestType")?;
    let values = schema.pointer("/anyOf/0/enum")?.as_array()?.iter().filter_map(Value::as_str);
    let spellings: serde_json::Map<_, _> =
        values.filter(|value| value.ends_with("_LR")).map(|value| (value.replace('_', "-"), value.into())).collect();
    if spellings.is_empty() {
        return None;
    }
    schema["x-also-read"] = spellings.into();
    Some(())
}
