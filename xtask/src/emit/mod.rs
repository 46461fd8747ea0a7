//! Writes the model as Rust source, from string templates that rustfmt then formats.
//!
//! The generated types rely only on the traits and macros of `gen/src/wire`, and not on the hand-written code of that
//! crate which names types of the API. So they compile for any revision.
//!
//! | Module | Emits |
//! |---|---|
//! | `scalars`, `unions` | Newtypes and enumerations, and enums of objects |
//! | `objects`, `fields`, `object_codec` | Structs, and the code that reads and walks them |
//! | `docs`, `schema` | Each type's doc comment and `JsonSchema` |
//! | `operations` | A marker type for each operation |
//! | `client`, `server` | The progenitor client and the dropshot trait |
//! | `modules` | The division into files, and the root module |

mod client;
mod docs;
mod fields;
mod modules;
mod object_codec;
mod objects;
mod operations;
mod scalars;
mod schema;
mod server;
mod unions;

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::model::{Kind, Model, Range, Route, Type, TypeRef};
use crate::output::Files;
use modules::Layout;

const HEADER: &str = "// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.\n\n";

/// Every file of `gen/src/generated`.
pub fn files(model: &Model) -> Result<Files> {
    let mut layout = Layout::new(model);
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
        layout.add(
            ty,
            subject,
            &format!("\n{}{code}{}", docs::of_type(model, name), schema::schema_impl(model, name, ty)),
        );
    }

    let mut files = layout.files();
    files.insert("server.rs".to_owned(), server::module(model));
    files.insert("client.rs".to_owned(), client::module(model)?);
    for api in model.apis_with_operations() {
        files.insert(format!("{}.rs", modules::of_api(api, "operations")), operations::module(model, api));
    }
    files
        .into_iter()
        .map(|(name, code)| Ok((name.clone(), rustfmt(&format!("{HEADER}{code}")).context(name)?)))
        .collect()
}

impl Model {
    fn rust_type(&self, ty: &TypeRef) -> String {
        match ty {
            TypeRef::Named(name) => self.types[name].rust.clone(),
            TypeRef::Bool | TypeRef::Flag => "bool".to_owned(),
            TypeRef::Integer => "i64".to_owned(),
            TypeRef::Number => "f64".to_owned(),
            TypeRef::Text => "String".to_owned(),
            TypeRef::Any => "serde_json::Value".to_owned(),
            TypeRef::OrNull(inner) => format!("Option<{}>", self.rust_type(inner)),
            TypeRef::List(item, _) | TypeRef::UniqueList(item, _) => format!("Vec<{}>", self.rust_type(item)),
            TypeRef::Map(value, _) => format!("std::collections::BTreeMap<String, {}>", self.rust_type(value)),
        }
    }

    /// The path of a request's or a response's type, as seen from a submodule of `generated`. `()` if there is no body.
    fn body_type(&self, name: Option<&String>) -> String {
        name.map_or("()".to_owned(), |name| format!("super::{}", self.types[name].rust))
    }

    /// The `wire::Codec` for a type.
    fn codec(&self, ty: &TypeRef) -> String {
        let counted = |name: &str, item: &TypeRef, count: &Range<u64>| {
            let max = count.max.map_or("UNBOUNDED".to_owned(), |max| max.to_string());
            format!("{name}<{}, {}, {max}>", self.codec(item), count.min.unwrap_or(0))
        };
        match self.resolve(ty) {
            TypeRef::Flag => "Flag".to_owned(),
            TypeRef::List(item, count) => counted("List", item, count),
            TypeRef::UniqueList(item, count) => counted("UniqueList", item, count),
            TypeRef::OrNull(inner) => format!("OrNull<{}>", self.codec(inner)),
            TypeRef::Map(value, count) => counted("Map", value, count),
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
        let calls = self.main().operations.iter().filter(|operation| matches!(operation.route, Route::Path(_)));
        let is_request = calls.flat_map(|operation| &operation.request).any(|name| self.types[name].rust == ty.rust);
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
    // rustfmt leaves a line alone if it cannot make it fit, so the templates' own indentation is removed first.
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
