//! Operations and notifications. The SDK knows one form: a POST of a JSON object, with one kind of success.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use serde_json::Value;

use super::keywords::Keywords;
use super::{Kind, Namer, Notes, Operation, Route, Type};
use crate::spec::ROOT_FILE;

struct Lowering<'a> {
    contract: &'a Value,
    types: &'a BTreeMap<String, Type>,
    namer: Namer<'a>,
    notifications: Vec<Operation>,
}

/// The base path, and the operations followed by the notifications.
pub fn lower(contract: &Value, notes: &Notes, types: &BTreeMap<String, Type>) -> Result<(String, Vec<Operation>)> {
    let url = contract["servers"][0]["url"].as_str().unwrap_or_default();
    let base_path = url.strip_prefix("{apiRoot}").filter(|path| is_plain_path(path, 2));
    let base_path =
        base_path.with_context(|| format!("{ROOT_FILE}#/servers/0/url: must be {{apiRoot}}/NAME/VERSION"))?;

    let mut lowering = Lowering { contract, types, namer: Namer::new(notes, "new"), notifications: Vec::new() };
    let mut operations = Vec::new();
    for (path, item) in contract["paths"].as_object().into_iter().flatten() {
        let item = Keywords::new(item, format!("{ROOT_FILE}#/paths/{}", path.replace('/', "~1")))?;
        if !is_plain_path(path, 1) {
            return Err(item.error("the generator knows only paths of one fixed segment"));
        }
        operations.push(lowering.operation(item, Route::Path(path.clone()))?);
    }
    operations.append(&mut lowering.notifications);
    Ok((base_path.to_owned(), operations))
}

fn is_plain_path(path: &str, segments: usize) -> bool {
    let plain = path.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/-_".contains(&byte));
    plain && path.starts_with('/') && path.matches('/').count() == segments
}

impl Lowering<'_> {
    fn operation(&mut self, mut item: Keywords, route: Route) -> Result<Operation> {
        let post = item.take("post").ok_or_else(|| item.error("the generator knows only POST"))?;
        let mut post = item.child(&post, "post")?;
        item.finish()?;
        post.take("operationId");
        post.flag("deprecated")?;

        let body = post.take("requestBody").ok_or_else(|| post.error("there is no `requestBody`"))?;
        let mut body = post.child(&body, "requestBody")?;
        body.flag("required")?;
        let request = self.content(body)?.ok_or_else(|| post.error("the request has no content"))?;

        let (successes, others): (Vec<_>, Vec<_>) =
            post.map("responses")?.into_iter().partition(|(status, _)| status.starts_with('2'));
        let [(status, success)] = successes.as_slice() else {
            return Err(post.error("the generator needs exactly one 2xx response"));
        };
        let shared = success["$ref"].as_str().and_then(|target| self.contract.pointer(target.strip_prefix('#')?));
        let mut success = post.child(shared.unwrap_or(success), format!("responses/{status}"))?;
        success.take("description");
        let response = self.content(success)?;
        if !matches!((status.as_str(), &response), ("200", Some(_)) | ("204", None)) {
            return Err(post.error("the generator knows only 200 with content and 204 without"));
        }

        let security = post.take("security").unwrap_or_default();
        let schemes = security.as_array().into_iter().flatten().filter_map(Value::as_object).flat_map(|it| it.values());
        let mut scopes = schemes.filter_map(Value::as_array).flatten().filter_map(Value::as_str);
        let scope = scopes.find(|scope| scope.contains(':')).map(str::to_owned);

        for (name, expressions) in post.map("callbacks")? {
            for (expression, item) in expressions.as_object().into_iter().flatten() {
                self.callback(&name, expression, post.child(item, format!("callbacks/{name}"))?)?;
            }
        }
        post.finish()?;
        let method = match &route {
            Route::Path(path) => self.namer.lower(path),
            Route::Callback(..) => String::new(),
        };
        let other_statuses = others.into_iter().map(|(status, _)| status).collect();
        Ok(Operation { method, route, request, response, scope, other_statuses })
    }

    /// Callbacks that carry the same type are one notification, which goes by the first of their names.
    fn callback(&mut self, name: &str, expression: &str, item: Keywords) -> Result<()> {
        let member = expression.trim_start_matches("{$request.body#/").trim_end_matches('}').to_owned();
        let mut new = self.operation(item, Route::Callback(name.to_owned(), vec![member.clone()]))?;
        match self
            .notifications
            .iter_mut()
            .find(|known| (&known.request, &known.response) == (&new.request, &new.response))
        {
            Some(Operation { route: Route::Callback(_, members), .. }) => members.push(member),
            _ => {
                new.method = self.namer.lower(name);
                self.notifications.push(new);
            }
        }
        Ok(())
    }

    /// The type of a request's or a response's JSON content.
    fn content(&self, mut holder: Keywords) -> Result<Option<String>> {
        let mut name = None;
        for (media_type, content) in holder.map("content")? {
            let mut content = holder.child(&content, format!("content/{}", media_type.replace('/', "~1")))?;
            if media_type != "application/json" {
                return Err(content.error("the generator knows only application/json"));
            }
            let schema = content.take("schema").unwrap_or_default();
            let mut schema = content.child(&schema, "schema")?;
            name = schema.reference()?;
            if !name
                .as_ref()
                .is_some_and(|name| matches!(self.types.get(name), Some(Type { kind: Kind::Object(_), .. })))
            {
                return Err(schema.error("must refer to an object"));
            }
            schema.finish()?;
            content.finish()?;
        }
        holder.finish()?;
        Ok(name)
    }
}
