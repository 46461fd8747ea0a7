//! The progenitor client.
//!
//! progenitor is given a reduced document, as a workaround that leaves the contract alone. Its types are replaced by
//! ours, since its own drop constraints. Responses are left raw, since it cannot mix redirects with problems and loses
//! the status of a body that it cannot decode. Callbacks, which it ignores, are given to it as operations.

use anyhow::{Context, Result};
use progenitor::{GenerationSettings, Generator, HooksMode};
use serde_json::json;
use syn::visit_mut::VisitMut;

use crate::model::{Model, Route};

pub fn module(model: &Model) -> Result<String> {
    let mut document = json!({ "openapi": "3.0.0", "info": { "title": model.title, "version": model.api_version } });
    let mut settings = GenerationSettings::new();
    settings
        .with_hooks(HooksMode::Expected)
        .with_inner_type("crate::plumbing::client::Attempt".parse().unwrap_or_default());
    let mut sends = String::new();
    for operation in &model.operations {
        let (method, request) = (&operation.method, &model.types[&operation.request].rust);
        let path = match &operation.route {
            Route::Path(path) => path.clone(),
            Route::Callback(..) => format!("/{method}"),
        };
        let schema = json!({ "$ref": format!("#/components/schemas/{request}") });
        document["paths"][path]["post"] = json!({
            "operationId": method,
            "requestBody": { "required": true, "content": { "application/json": { "schema": schema } } },
            "responses": { "default": { "description": "", "content": { "*/*": {} } } },
        });
        document["components"]["schemas"][request] = json!({ "type": "object" });
        settings.with_replacement(request, format!("crate::generated::types::{request}"), std::iter::empty());
        sends += &format!(
            "\nimpl crate::plumbing::client::Call for super::operations::{} {{
                fn call<'a>(client: &'a Client, body: &'a Self::Request) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {{
                    client.{method}(body)
                }}
            }}\n",
            operation.marker()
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
