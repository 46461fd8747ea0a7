//! Compares the OpenAPI document that dropshot emits with the contract.

use ngmlc_api::plumbing::{API_MAJOR_VERSION, API_VERSION, BASE_PATH, server};
use serde_json::{Value, json};

/// A schema with every reference written out, and without what constrains nothing.
fn expand(document: &Value, schema: &Value) -> Value {
    if let Some(target) = schema["$ref"].as_str() {
        return expand(document, document.pointer(&target[1..]).unwrap());
    }
    let Value::Object(keywords) = schema else {
        return match schema {
            Value::Array(items) => items.iter().map(|item| expand(document, item)).collect(),
            other => other.as_f64().map_or(other.clone(), Value::from),
        };
    };
    let mut expanded = json!({});
    for (key, value) in keywords {
        expanded[key] = match key.as_str() {
            // dropshot has no way to emit a discriminator.
            "x-source" | "x-also-read" | "title" | "discriminator" => continue,
            "type" if keywords.contains_key("pattern") || keywords.contains_key("required") => continue,
            "properties" => {
                value.as_object().unwrap().iter().map(|(name, it)| (name.clone(), expand(document, it))).collect()
            }
            "required" => {
                json!(value.as_array().unwrap().iter().map(Value::as_str).collect::<std::collections::BTreeSet<_>>())
            }
            _ => expand(document, value),
        };
    }
    expanded
}

#[test]
fn dropshot_emits_the_contracts_paths_statuses_and_schemas() {
    let contract: Value = serde_json::from_str(include_str!("../../spec/ngmlc.openapi.json")).unwrap();
    let api = server::stub_api_description().unwrap();
    let emitted = api.openapi("Ngmlc_Location", API_VERSION.parse().unwrap()).json().unwrap();
    let paths = contract["paths"].as_object().unwrap();
    assert_eq!(emitted["paths"].as_object().unwrap().len(), paths.len());
    for (path, item) in paths {
        let route = format!("{BASE_PATH}{path}").replace(API_MAJOR_VERSION, "{apiVersion}");
        let theirs = &item["post"];
        let ours = &emitted["paths"][&route]["post"];
        let same = |their_part: &Value, their_type: &str, our_part: &Value| {
            let schema = |document, part, media_type| {
                expand(document, &expand_once(document, part)["content"][media_type]["schema"])
            };
            assert_eq!(
                schema(&emitted, our_part, "application/json"),
                schema(&contract, their_part, their_type),
                "{path}"
            );
        };
        same(&theirs["requestBody"], "application/json", &ours["requestBody"]);
        let success = theirs["responses"].as_object().unwrap().keys().find(|status| status.starts_with('2')).unwrap();
        assert!(ours["responses"][success].is_object(), "{path}");
        same(&theirs["responses"][success], "application/json", &ours["responses"][success]);
        // dropshot calls every body application/json. The server's tests check the media type that is really sent.
        same(&theirs["responses"]["400"], "application/problem+json", &ours["responses"]["4XX"]);
    }
}

fn expand_once<'a>(document: &'a Value, part: &'a Value) -> &'a Value {
    part["$ref"].as_str().map_or(part, |target| document.pointer(&target[1..]).unwrap())
}
