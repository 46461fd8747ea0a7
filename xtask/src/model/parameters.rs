//! Names the anonymous schemas in the operations of the further APIs. An operation's parameters become the members of
//! one object, so that they are built and validated like any message.

use anyhow::Result;
use serde_json::{Map, Value, json};

use super::Contract;
use super::keywords::{Keywords, schema_name};

/// The SDK's sender sets these headers itself, so they do not become parameters.
const HEADERS_SET_BY_SENDER: &[&str] =
    &["accept", "accept-encoding", "authorization", "content-encoding", "content-type"];

/// Moves the inline schemas into `components`. Each operation's `parameters` is replaced by `x-parameters`, which has
/// the schema of the object of all parameters, and each member's `Placement`.
pub fn name_schemas(contract: &mut Contract) -> Result<()> {
    let whole = contract.document.clone();
    let mut named = Map::new();
    for (path, item) in contract.document["paths"].as_object_mut().into_iter().flatten() {
        for (verb, operation) in item.as_object_mut().into_iter().flatten().filter(|(_, it)| it.is_object()) {
            let location = format!("{}#/paths/{}/{verb}", contract.entry.file, path.replace('/', "~1"));
            let id = operation["operationId"].as_str().map_or_else(|| format!("{verb}{path}"), str::to_owned);
            let id = id.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            operation["operationId"] = id.clone().into();
            let mut name = |part: &str, pointer: &str, schema: &mut Value| {
                if let Some(keywords) = schema.as_object_mut().filter(|it| !it.contains_key("$ref")) {
                    keywords.insert("x-source".to_owned(), format!("{location}/{pointer}").into());
                    let reference = json!({ "$ref": format!("#/components/schemas/{id}.{part}") });
                    named.insert(format!("{id}.{part}"), std::mem::replace(schema, reference));
                }
            };
            let listed = operation.as_object_mut().and_then(|it| it.shift_remove("parameters")).unwrap_or_default();
            let (mut object, placements) = gather(&listed, &format!("{location}/parameters"), &whole)?;
            name("parameters", "parameters", &mut object);
            operation["x-parameters"] = json!({ "schema": object, "placements": placements });
            if let Some(body) = operation.get_mut("requestBody") {
                for schema in schemas_of(body) {
                    name("body", "requestBody", schema);
                }
            }
            let responses = operation.get_mut("responses").and_then(Value::as_object_mut).into_iter().flatten();
            let mut first = None;
            for schema in responses.filter(|(status, _)| status.starts_with('2')).flat_map(|(_, it)| schemas_of(it)) {
                // A success whose schema differs from the first stays inline, and `operations` then rejects it.
                if *first.get_or_insert_with(|| schema.clone()) == *schema {
                    name("answer", "responses", schema);
                }
            }
        }
    }
    for (name, schema) in named {
        contract.document["components"]["schemas"][name] = schema;
    }
    Ok(())
}

fn schemas_of(holder: &mut Value) -> impl Iterator<Item = &mut Value> {
    let contents = holder.get_mut("content").and_then(Value::as_object_mut).into_iter().flatten();
    contents.filter_map(|(_, content)| content.get_mut("schema"))
}

/// What a `$ref` points to within the contract, or else the value itself.
pub fn resolved<'a>(value: &'a Value, contract: &'a Value) -> &'a Value {
    value["$ref"].as_str().and_then(|target| contract.pointer(target.strip_prefix('#')?)).unwrap_or(value)
}

pub fn is_set_by_sender(parameter: &Value) -> bool {
    let name = parameter["name"].as_str().unwrap_or_default().to_ascii_lowercase();
    parameter["in"] == "header" && HEADERS_SET_BY_SENDER.contains(&name.as_str())
}

/// Turns a list of parameters into the schema of one object, and the placement of each of its members.
fn gather(listed: &Value, location: &str, contract: &Value) -> Result<(Value, Map<String, Value>)> {
    let mut object = json!({ "type": "object", "properties": {} });
    let mut required = Vec::new();
    let mut placements = Map::new();
    let listed = listed.as_array().into_iter().flatten().map(|parameter| resolved(parameter, contract));
    for parameter in listed.filter(|parameter| !is_set_by_sender(parameter)) {
        let name = parameter["name"].as_str().unwrap_or_default();
        let mut parameter = Keywords::new(parameter, format!("{location}/{name}"))?;
        parameter.text("name")?;
        parameter.flag("deprecated")?;
        let is_required = parameter.flag("required")?;
        let (schema, placement) = schema_and_placement(&mut parameter, contract)?;
        if placements.insert(name.to_owned(), placement.into()).is_some() {
            return Err(parameter.error("two parameters have this name"));
        }
        parameter.finish()?;
        object["properties"][name] = schema;
        if is_required || placement == "Path" {
            required.push(name);
        }
    }
    if !required.is_empty() {
        object["required"] = required.into();
    }
    Ok((object, placements))
}

fn schema_and_placement(parameter: &mut Keywords, contract: &Value) -> Result<(Value, &'static str)> {
    let location = parameter.text("in")?.unwrap_or_default();
    if location == "query"
        && let Some(content) = parameter.take("content")
    {
        let schema = content["application/json"].get("schema");
        let schema = schema.ok_or_else(|| parameter.error("the generator knows only application/json in `content`"))?;
        return Ok((schema.clone(), "QueryJson"));
    }
    let schema = parameter.take("schema").ok_or_else(|| parameter.error("there is no `schema`"))?;
    let item = resolved(&schema, contract).get("items").unwrap_or(&schema);
    let is_structured = |it: &Value| it["type"] == "object" || it["type"] == "array" || it.get("properties").is_some();
    if is_structured(resolved(item, contract)) {
        let what = schema_name(&item["$ref"]).unwrap_or("its schema");
        return Err(
            parameter.error(format!("{what} is no scalar, so the parameter needs `content` to be written as JSON"))
        );
    }
    let explodes = parameter.take("explode").is_none_or(|explode| explode == true);
    match (location.as_str(), parameter.text("style")?.as_deref()) {
        ("path", None | Some("simple")) => Ok((schema, "Path")),
        ("header", None | Some("simple")) => Ok((schema, "Header")),
        ("query", None | Some("form")) => Ok((schema, if explodes { "QueryRepeated" } else { "Query" })),
        (_, Some(style)) => {
            Err(parameter.error(format!("the generator does not know `style: {style}` in the {location}")))
        }
        _ => Err(parameter.error(format!("the generator does not know `in: {location}`"))),
    }
}
