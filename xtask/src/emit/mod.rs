//! Writes the model as Rust. The code leans on `gen/src/wire`, and on nothing else of that crate.

mod client;
mod docs;
mod objects;
mod operations;
mod scalars;
mod server;
mod unions;

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::model::{Kind, Model, Range, Route, Type, Use};
use crate::output::Files;
use crate::spec::specification_of;

const HEADER: &str = "// Written by `cargo xtask gen` from spec/ngmlc.openapi.json. Do not edit.\n\n";

/// Every file of `gen/src/generated`.
pub fn files(model: &Model) -> Result<Files> {
    let mut modules: BTreeMap<String, String> = BTreeMap::new();
    for (name, ty) in &model.types {
        let (subject, code) = match &ty.kind {
            Kind::Text(text) => ("scalars", scalars::text(ty, text)?),
            Kind::Integer(range) => ("scalars", scalars::integer(ty, range)),
            Kind::Number(range) => ("scalars", scalars::number(ty, range)),
            Kind::Enum(values) => ("enums", scalars::enumeration(model, name, values)),
            Kind::Alias(target) => ("scalars", format!("pub type {} = {};\n", ty.rust, model.rust_type(target))),
            Kind::Union(union) => ("unions", unions::union(model, ty, union)),
            Kind::Object(object) => {
                (if model.is_variant(name) { "variants" } else { "objects" }, objects::object(model, name, object)?)
            }
        };
        let specification = specification_of(&ty.place);
        let module = specification.to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric(), "");
        let file = modules.entry(format!("{module}_{subject}"));
        let file = file.or_insert_with(|| format!("//! The {subject} of {specification}.\n\nuse super::*;\n"));
        *file += &format!("\n{}{code}{}", docs::of_type(model, name), schema_impl(model, name, ty));
    }

    let mut files = Files::from([
        ("mod.rs".to_owned(), root_module(model, modules.keys())),
        ("operations.rs".to_owned(), operations::module(model)),
        ("client.rs".to_owned(), client::module(model)?),
        ("server.rs".to_owned(), server::module(model)),
    ]);
    files.extend(modules.into_iter().map(|(module, code)| (format!("{module}.rs"), code)));
    files
        .into_iter()
        .map(|(name, code)| Ok((name.clone(), rustfmt(&format!("{HEADER}{code}")).context(name)?)))
        .collect()
}

fn root_module<'a>(model: &Model, modules: impl Iterator<Item = &'a String> + Clone) -> String {
    let declarations: String = modules.clone().map(|module| format!("mod {module};\n")).collect();
    let exports: String = modules.map(|module| format!("pub use super::{module}::*;\n")).collect();
    let objects = model.types.iter().filter(|(_, ty)| matches!(ty.kind, Kind::Object(_) | Kind::Union(_)));
    let entries: String = objects.map(|(name, ty)| format!("MessageType::of::<{}>({name:?}),\n", ty.rust)).collect();
    format!(
        "//! {} {}.

        // The contract decides how many members are required, how large a variant is, and what things are called.
        #![allow(clippy::too_many_arguments, clippy::large_enum_variant, clippy::enum_variant_names)]
        #![allow(clippy::wrong_self_convention, clippy::should_implement_trait)]

        #[cfg(feature = \"client\")]
        pub(crate) mod client;
        pub(crate) mod operations;
        #[cfg(feature = \"server\")]
        pub(crate) mod server;
        {declarations}
        use crate::wire::*;
        use types::*;

        pub(crate) mod types {{
        {exports}}}

        /// Every object and union, by its name in the contract.
        pub const MESSAGE_TYPES: &[MessageType] = &[\n{entries}];\n",
        model.title, model.api_version
    )
}

/// The schema goes into the code with each `$ref` replaced by a Rust name, for `wire::build_schema`.
fn schema_impl(model: &Model, name: &str, ty: &Type) -> String {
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

impl Model {
    fn rust_type(&self, ty: &Use) -> String {
        match ty {
            Use::Named(name) => self.types[name].rust.clone(),
            Use::Bool | Use::Flag => "bool".to_owned(),
            Use::Integer => "i64".to_owned(),
            Use::Number => "f64".to_owned(),
            Use::Text => "String".to_owned(),
            Use::Any => "serde_json::Value".to_owned(),
            Use::List(item, _) => format!("Vec<{}>", self.rust_type(item)),
            Use::Map(value, _) => format!("std::collections::BTreeMap<String, {}>", self.rust_type(value)),
        }
    }

    /// The `wire::Codec` for a type.
    fn codec(&self, ty: &Use) -> String {
        let counted = |name: &str, item: &Use, count: &Range<u64>| {
            let max = count.max.map_or("UNBOUNDED".to_owned(), |max| max.to_string());
            format!("{name}<{}, {}, {max}>", self.codec(item), count.min.unwrap_or(0))
        };
        match self.resolve(ty) {
            Use::Flag => "Flag".to_owned(),
            Use::List(item, count) => counted("List", item, count),
            Use::Map(value, count) => counted("Map", value, count),
            other => self.rust_type(other),
        }
    }

    fn is_variant(&self, name: &str) -> bool {
        self.types
            .values()
            .any(|ty| matches!(&ty.kind, Kind::Union(union) if union.variants.iter().any(|it| it == name)))
    }

    /// Implements `Message` for an object or a union.
    fn composite_impls(&self, ty: &Type) -> String {
        let calls = self.operations.iter().filter(|operation| matches!(operation.route, Route::Path(_)));
        let is_request = calls.into_iter().any(|operation| self.types[&operation.request].rust == ty.rust);
        format!("composite_impls!({}, is_request: {is_request});\n", ty.rust)
    }
}

fn rustfmt(code: &str) -> Result<String> {
    let settings = include_str!("../../../rustfmt.toml").replace([' ', '"'], "");
    let mut child = Command::new("rustfmt")
        .args(["--edition", "2024", "--config", &settings.lines().collect::<Vec<_>>().join(",")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .context("cannot run rustfmt: install it with `rustup component add rustfmt`")?;
    // rustfmt leaves alone what it cannot fit on a line, so the templates' own indentation must not be there.
    let code: String = code.lines().map(|line| format!("{}\n", line.trim())).collect();
    child.stdin.take().context("rustfmt has no input")?.write_all(code.as_bytes())?;
    let output = child.wait_with_output()?;
    ensure!(
        output.status.success(),
        "the generated code is not valid Rust: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8(output.stdout)?)
}
