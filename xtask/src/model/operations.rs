//! Lowers paths and callbacks to operations and notifications, in one of two forms.
//!
//! - The *plain* form is a POST of a JSON object, with exactly one success status. The SDK's server and receiver handle
//!   only this, so Ngmlc_Location's operations and all notifications must have it.
//! - An *endpoint* may have other methods, parameters and several success statuses. The operations of the further APIs
//!   are endpoints, since the SDK only calls them.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::keywords::{Keywords, schema_name};
use super::parameters::{is_set_by_sender, resolved};
use super::{Api, Contract, Kind, Type, name_in};

const JSON: &str = "application/json";

#[derive(Clone)]
pub struct Operation {
    /// The Rust method's name.
    pub method: String,
    /// What the method's name is derived from: the path, the `operationId` or the callback's name.
    pub wire: String,
    /// Such as `POST`.
    pub verb: String,
    pub route: Route,
    /// The name of the object type that holds its parameters. `None` for the plain form.
    pub parameters: Option<String>,
    /// Each parameter's name, and its `Placement`.
    pub placements: Vec<(String, String)>,
    pub request: Option<String>,
    pub media_type: Option<String>,
    pub response: Option<String>,
    /// Each success status, and whether its response has a body.
    pub successes: Vec<(u16, bool)>,
    pub scope: Option<String>,
    /// Each other status that is listed.
    pub other_statuses: Vec<String>,
    /// For an endpoint, the type of each error response whose body is more than a `ProblemDetails`, by its status.
    pub error_bodies: BTreeMap<u16, String>,
    /// Whether only an earlier revision has it.
    pub is_retired: bool,
}

#[derive(Clone)]
pub enum Route {
    Path(String),
    /// The notification's names, and the request members that may carry its URI.
    Callback {
        names: Vec<String>,
        members: Vec<String>,
    },
}

impl Operation {
    /// The name of its marker type.
    pub fn marker(&self) -> String {
        heck::AsUpperCamelCase(self.method.trim_start_matches("r#")).to_string()
    }

    /// The keys under which the ledger may have it. The names of path parameters are left out, so renaming one changes
    /// no key.
    pub fn keys(&self) -> Vec<String> {
        match &self.route {
            Route::Path(path) => {
                let segments: Vec<_> = path.split('/').map(|it| if it.starts_with('{') { "{}" } else { it }).collect();
                vec![format!("{} {}", self.verb, segments.join("/"))]
            }
            Route::Callback { names, .. } => names.iter().map(|name| format!("callback {name}")).collect(),
        }
    }

    /// The names of the types of its parameters, its request and its response.
    pub fn types(&self) -> [Option<&String>; 3] {
        [&self.parameters, &self.request, &self.response].map(Option::as_ref)
    }
}

struct Lowering<'a> {
    contract: &'a Contract,
    types: &'a BTreeMap<String, Type>,
    notifications: Vec<Operation>,
}

pub fn lower(contract: &Contract, types: &BTreeMap<String, Type>) -> Result<Api> {
    let Contract { entry, document } = contract;
    let text = |key: &str| document["info"][key].as_str().unwrap_or_default().to_owned();
    let api = |base_path, operations| Api {
        entry: entry.clone(),
        title: text("title"),
        version: text("version"),
        base_path,
        operations,
    };
    if entry.has_only_schemas() && document["paths"].as_object().is_none_or(|paths| paths.is_empty()) {
        return Ok(api(String::new(), Vec::new()));
    }
    let url = document["servers"][0]["url"].as_str().unwrap_or_default();
    let base_path = url.strip_prefix("{apiRoot}").filter(|path| is_fixed(path, 2));
    let base_path = base_path
        .with_context(|| format!("{}#/servers/0/url: {url:?} must be {{apiRoot}}/NAME/VERSION", entry.file))?;

    let mut lowering = Lowering { contract, types, notifications: Vec::new() };
    let mut operations = Vec::new();
    for (path, item) in document["paths"].as_object().into_iter().flatten() {
        let mut item = Keywords::new(item, format!("{}#/paths/{}", entry.file, path.replace('/', "~1")))?;
        if entry.is_main() && !is_fixed(path, 1) {
            return Err(item.error("the generator knows only paths of one fixed segment"));
        } else if entry.is_main() {
            operations.push(lowering.plain(item, Route::Path(path.clone()), path)?);
            continue;
        }
        for verb in ["get", "put", "post", "patch", "delete"] {
            if let Some(operation) = item.take(verb) {
                operations.push(lowering.endpoint(item.child(&operation, verb)?, verb, path)?);
            }
        }
        item.finish().context("only GET, PUT, POST, PATCH and DELETE are known: leave it out in spec/apis.toml")?;
    }
    ensure!(!operations.is_empty(), "{} has none of the operations that spec/apis.toml wants", entry.file);
    operations.append(&mut lowering.notifications);
    Ok(api(base_path.to_owned(), operations))
}

/// Whether a path has exactly this many segments, and no parameters or unusual characters.
fn is_fixed(path: &str, segments: usize) -> bool {
    let plain = path.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/-_".contains(&byte));
    plain && path.starts_with('/') && path.matches('/').count() == segments
}

impl Lowering<'_> {
    fn plain(&mut self, mut item: Keywords, route: Route, wire: &str) -> Result<Operation> {
        let post = item.take("post").ok_or_else(|| item.error("the generator knows only POST"))?;
        let mut post = item.child(&post, "post")?;
        item.finish()?;
        post.take("operationId");
        if post.peek("parameters").and_then(Value::as_array).is_some_and(|all| all.iter().all(is_set_by_sender)) {
            post.take("parameters");
        }
        let operation = self.operation(&mut post, "post", route, wire)?;
        let is_object = |name: &&String| matches!(self.types[*name].kind, Kind::Object(_));
        if operation.media_type.as_deref() != Some(JSON) {
            return Err(post.error(format!("the request must have content of {JSON}")));
        } else if let Some(other) = operation.types().into_iter().flatten().find(|name| !is_object(name)) {
            return Err(post.error(format!("{other} must be an object")));
        } else if !matches!(operation.successes[..], [(200, true) | (204, false)]) {
            return Err(post.error("the generator needs exactly one 2xx response: 200 with content, or 204 without"));
        }
        post.finish().map(|()| operation)
    }

    fn endpoint(&mut self, mut keywords: Keywords, verb: &str, path: &str) -> Result<Operation> {
        let id = keywords.text("operationId")?.unwrap_or_default();
        let gathered = keywords.take("x-parameters").unwrap_or_default();
        let placements = gathered["placements"].as_object().into_iter().flatten();
        let placements: Vec<_> =
            placements.map(|(name, it)| (name.clone(), it.as_str().unwrap_or_default().to_owned())).collect();
        let mut fixed = path.to_owned();
        for (name, _) in placements.iter().filter(|(_, placement)| placement == "Path") {
            if !path.contains(&format!("{{{name}}}")) {
                return Err(keywords.error(format!("the path has no place for the parameter {name}")));
            }
            fixed = fixed.replace(&format!("{{{name}}}"), "x");
        }
        if !is_fixed(&fixed, path.matches('/').count()) {
            return Err(keywords.error("the path must be plain segments, and parameters that the operation lists"));
        }
        let responses = keywords.peek("responses").and_then(Value::as_object).into_iter().flatten();
        let error_bodies = responses.filter_map(|(status, response)| self.error_body(status, response)).collect();
        let operation = self.operation(&mut keywords, verb, Route::Path(path.to_owned()), &id)?;
        let parameters = schema_name(&gathered["schema"]["$ref"]).map(str::to_owned);
        keywords.finish().map(|()| Operation { parameters, placements, error_bodies, ..operation })
    }

    /// Lowers what both forms have: the bodies, the statuses, the scope and the callbacks.
    fn operation(&mut self, keywords: &mut Keywords, verb: &str, route: Route, wire: &str) -> Result<Operation> {
        let document = &self.contract.document;
        keywords.flag("deprecated")?;
        let mut request = None;
        if let Some(body) = keywords.take("requestBody") {
            let mut body = keywords.child(resolved(&body, document), "requestBody")?;
            body.flag("required")?;
            request = self.content(body)?;
        }
        let (listed, others): (Vec<_>, Vec<_>) =
            keywords.map("responses")?.into_iter().partition(|(status, _)| status.starts_with('2'));
        let mut successes = Vec::new();
        let mut response = None;
        for (status, success) in &listed {
            let mut success = keywords.child(resolved(success, document), format!("responses/{status}"))?;
            let number = status.parse().map_err(|_| success.error("the generator knows no range of statuses"))?;
            success.take("description");
            // The caller gets all the headers of a response, so their declarations are not needed.
            success.take("headers");
            let content = self.content(success)?.map(|(_, name)| name);
            successes.push((number, content.is_some()));
            if let Some(name) = content
                && *response.get_or_insert_with(|| name.clone()) != name
            {
                return Err(keywords.error("the generator needs one type for the content of all its successes"));
            }
        }
        if successes.is_empty() {
            return Err(keywords.error("there is no 2xx response"));
        }

        let security = keywords.take("security").unwrap_or_default();
        let schemes = security.as_array().into_iter().flatten().filter_map(Value::as_object).flat_map(|it| it.values());
        let mut scopes = schemes.filter_map(Value::as_array).flatten().filter_map(Value::as_str);
        let scope = scopes.find(|scope| scope.contains(':')).map(str::to_owned);

        for (name, expressions) in keywords.map("callbacks")? {
            for (expression, item) in expressions.as_object().into_iter().flatten() {
                self.callback(&name, expression, keywords.child(item, format!("callbacks/{name}"))?)?;
            }
        }
        let (media_type, request) = request.unzip();
        Ok(Operation {
            method: String::new(),
            wire: wire.to_owned(),
            verb: verb.to_ascii_uppercase(),
            route,
            parameters: None,
            placements: Vec::new(),
            request,
            media_type,
            response,
            successes,
            scope,
            error_bodies: BTreeMap::new(),
            other_statuses: others.into_iter().map(|(status, _)| status).collect(),
            is_retired: false,
        })
    }

    /// The status and the type of an error response, if its JSON is an object or a union of its own.
    fn error_body(&self, status: &str, response: &Value) -> Option<(u16, String)> {
        let status = status.parse().ok().filter(|status| *status >= 400)?;
        let mut contents = resolved(response, &self.contract.document)["content"].as_object()?.iter();
        contents.find_map(|(media_type, content)| {
            let name = schema_name(&content["schema"]["$ref"]).filter(|_| media_type.ends_with("json"))?;
            let ty = self.types.get(name).filter(|ty| name_in(&ty.key) != "ProblemDetails")?;
            matches!(ty.kind, Kind::Object(_) | Kind::Union(_)).then(|| (status, name.to_owned()))
        })
    }

    /// Adds a callback. Callbacks with the same request and response types are merged into one notification.
    fn callback(&mut self, name: &str, expression: &str, item: Keywords) -> Result<()> {
        let member = expression.trim_start_matches("{$request.body#/").trim_end_matches('}').to_owned();
        let route = Route::Callback { names: vec![name.to_owned()], members: vec![member.clone()] };
        let new = self.plain(item, route, name)?;
        match self.notifications.iter_mut().find(|known| known.types() == new.types()) {
            Some(Operation { route: Route::Callback { names, members }, .. }) => {
                names.push(name.to_owned());
                members.push(member);
            }
            _ => self.notifications.push(new),
        }
        Ok(())
    }

    /// The media type and the type of a request's or a response's content.
    fn content(&self, mut holder: Keywords) -> Result<Option<(String, String)>> {
        let mut found = None;
        for (media_type, content) in holder.map("content")? {
            let mut content = holder.child(&content, format!("content/{}", media_type.replace('/', "~1")))?;
            let is_plain = media_type.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/+-.".contains(&byte));
            let is_json = media_type == JSON || media_type.ends_with("+json") && !self.contract.entry.is_main();
            if !is_plain || !is_json || found.is_some() {
                return Err(content.error("the generator knows only one media type for a body, and only JSON"));
            }
            let schema = content.take("schema").unwrap_or_default();
            let mut schema = content.child(&schema, "schema")?;
            let name = schema.reference()?.filter(|name| self.types.contains_key(name));
            found = Some((media_type, name.ok_or_else(|| schema.error("must refer to a named schema"))?));
            schema.finish()?;
            content.finish()?;
        }
        holder.finish()?;
        Ok(found)
    }
}
