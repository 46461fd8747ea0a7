//! Each type's `JsonSchema`.

use serde_json::Value;

use crate::model::{Kind, Model, Type};

/// The `schema_impl!` call for a type. It embeds the contract's schema as JSON, with each `$ref` replaced by a Rust
/// name, which `build_schema` in `gen/src/wire` resolves at run time.
pub fn schema_impl(model: &Model, name: &str, ty: &Type) -> String {
    fn convert(model: &Model, schema: &Value, references: &mut Vec<String>) -> Value {
        let Value::Object(keywords) = schema else {
            let items = schema.as_array().map(|items| items.iter().map(|it| convert(model, it, references)).collect());
            return items.unwrap_or_else(|| schema.clone());
        };
        if let Some(target) = schema["$ref"].as_str().and_then(|target| target.rsplit('/').next()) {
            return match model.types.get(target) {
                // An alias has no `JsonSchema` of its own.
                Some(Type { kind: Kind::Alias(_), schema, .. }) => convert(model, schema, references),
                Some(Type { rust, .. }) => {
                    references.push(rust.clone());
                    serde_json::json!({ "$ref": rust })
                }
                None => serde_json::json!({ "type": "null" }),
            };
        }
        let mut converted = serde_json::Map::new();
        for (key, value) in keywords {
            let value = match (key.as_str(), value) {
                ("x-source" | "x-also-read" | "discriminator", _) => continue,
                // OpenAPI 3.0 marks a bound as exclusive. schemars wants the bound itself there.
                ("minimum", _) if schema["exclusiveMinimum"] == true => continue,
                ("maximum", _) if schema["exclusiveMaximum"] == true => continue,
                ("exclusiveMinimum" | "exclusiveMaximum", Value::Bool(false)) => continue,
                ("exclusiveMinimum", _) => schema["minimum"].clone(),
                ("exclusiveMaximum", _) => schema["maximum"].clone(),
                ("properties", Value::Object(members)) => {
                    members.iter().map(|(name, it)| (name.clone(), convert(model, it, references))).collect()
                }
                // dropshot drops the keywords of a part that has no type.
                ("pattern", _) | ("required", _) if !keywords.contains_key("type") => {
                    converted.insert("type".to_owned(), if key == "pattern" { "string" } else { "object" }.into());
                    value.clone()
                }
                _ => convert(model, value, references),
            };
            converted.insert(key.clone(), value);
        }
        converted.into()
    }
    if matches!(ty.kind, Kind::Alias(_)) {
        return String::new();
    }
    let mut references = Vec::new();
    let json = convert(model, &ty.schema, &mut references).to_string();
    references.sort();
    references.dedup();
    let references: String = references.iter().map(|name| format!(", {name}")).collect();
    let literal = if json.contains("\"#") { format!("{json:?}") } else { format!("r#\"{json}\"#") };
    format!("schema_impl!({}, {name:?}, {literal}{references});\n", ty.rust)
}
