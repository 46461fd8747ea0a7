//! An API's progenitor client.
//!
//! progenitor is given a reduced document, as a workaround that leaves the contract alone. Its types are replaced by
//! ours, since its own drop constraints. Responses are left raw, since it cannot mix redirects with problems and loses
//! the status of a body that it cannot decode. Callbacks, which it ignores, are given to it as operations.
//! Parameters are left out, since the sender needs each URL before it calls, and sets the media type too.

use anyhow::{Context, Result};
use progenitor::{GenerationSettings, Generator, HooksMode};
use serde_json::json;
use syn::visit_mut::VisitMut;

use super::modules;
use crate::model::{Api, Model, Route};

pub fn module(model: &Model, api: &Api) -> Result<String> {
    let mut document = json!({ "openapi": "3.0.0", "info": { "title": api.title, "version": api.version } });
    let mut settings = GenerationSettings::new();
    settings
        .with_hooks(HooksMode::Expected)
        .with_inner_type("crate::plumbing::client::Attempt".parse().unwrap_or_default());
    let mut sends = "\ncrate::plumbing::client::hook!(Client);\n".to_owned();
    for (index, operation) in api.operations.iter().enumerate() {
        // Any name will do, and progenitor would respell some.
        let is_plain_word = operation.method.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
        let method = if is_plain_word { operation.method.clone() } else { format!("operation{index}") };
        let path = match &operation.route {
            Route::Path(path) if operation.parameters.is_none() => path.clone(),
            _ => format!("/{method}"),
        };
        let item = &mut document["paths"][path][operation.verb.to_ascii_lowercase()];
        *item = json!({
            "operationId": method,
            "responses": { "default": { "description": "", "content": { "*/*": {} } } },
        });
        if let Some(name) = &operation.request {
            let request = &model.types[name].rust;
            let schema = json!({ "$ref": format!("#/components/schemas/{request}") });
            item["requestBody"] = json!({ "required": true, "content": { "application/json": { "schema": schema } } });
            document["components"]["schemas"][request] = json!({ "type": "object" });
            settings.with_replacement(request, format!("crate::generated::{request}"), std::iter::empty());
        }
        let (pattern, argument) = if operation.request.is_some() { ("body", "body") } else { ("()", "") };
        sends += &format!(
            "\nimpl crate::plumbing::client::Transmit for super::{}::{} {{
                type Client = Client;
                type Body = {};

                fn call<'a>(client: &'a Client, {pattern}: &'a Self::Body) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {{
                    client.{method}({argument})
                }}
            }}\n",
            modules::of_api(api, "operations"),
            operation.marker(),
            model.body_type(operation.request.as_ref()),
        );
    }
    let tokens = Generator::new(&settings).generate_tokens(&serde_json::from_value(document)?).context("progenitor")?;
    let mut file = syn::parse2(tokens).context("progenitor's output")?;
    SpaceDocs.visit_file_mut(&mut file);
    Ok(format!(
        "//! The progenitor client.\n\n#![allow(missing_docs, dead_code, clippy::all)]\n\n{}{sends}",
        prettyplease::unparse(&file)
    ))
}

/// Keeps prettyplease from writing a doc string of several lines as a block comment, whose layout rustfmt leaves alone.
struct SpaceDocs;

impl VisitMut for SpaceDocs {
    fn visit_attribute_mut(&mut self, attribute: &mut syn::Attribute) {
        if let syn::Meta::NameValue(pair) = &mut attribute.meta
            && pair.path.is_ident("doc")
            && let syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) = &mut pair.value
        {
            *text = syn::LitStr::new(
                &format!(" {}", text.value().split_whitespace().collect::<Vec<_>>().join(" ")),
                text.span(),
            );
        }
    }
}
