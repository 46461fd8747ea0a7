//! A marker type for each operation and notification.

use super::docs::retired;
use crate::model::{Api, Model, Operation, Route, TypeRef};

pub fn module(model: &Model, api: &Api) -> String {
    let marker = |operation: &Operation| {
        let (docs, implementation) = match &operation.route {
            Route::Path(path) if operation.parameters.is_some() => {
                (format!("`{} {}{path}`.", operation.verb, api.base_path), endpoint(model, operation, path))
            }
            Route::Path(path) => (format!("`POST {}{path}`.", api.base_path), plain(model, operation, path, None)),
            Route::Callback { names, members } => (
                format!("The notification to `{}`.", members.join("` or `")),
                plain(model, operation, "", Some(callback_name(api, &names[0]))),
            ),
        };
        let marker = operation.marker();
        let retired = retired(operation.is_retired);
        format!("\n/// {docs}\n{retired}#[derive(Clone, Copy, Debug)]\npub struct {marker};\n\n{implementation}")
    };
    let markers: String = api.operations.iter().map(marker).collect();
    let (name, version) = api.base_path[1..].split_once('/').unwrap_or_default();
    let visits: String = api.operations.iter().map(|it| format!("visitor.visit::<{}>();\n", it.marker())).collect();
    let visit = format!(
        "/// Shows the visitor each operation, then each notification.
        pub fn visit_operations(visitor: &mut impl wire::OperationVisitor) {{\n{visits}}}\n"
    );
    format!(
        "//! The operations and notifications of {}.

        use crate::wire;

        /// The API's name: the first segment of its paths, and its OAuth2 scope.
        pub const API_NAME: &str = {name:?};
        /// The second segment of its paths.
        pub const API_MAJOR_VERSION: &str = {version:?};
        /// The part of each path between the apiRoot and the operation.
        pub const BASE_PATH: &str = {:?};
        /// The version of the OpenAPI document that the types were generated from.
        pub const API_VERSION: &str = {:?};
        {markers}\n{}",
        service(api),
        api.base_path,
        api.version,
        if api.entry.is_main() { &visit } else { "" },
    )
}

/// Such as `Ngmlc_Location`.
fn service(api: &Api) -> &str {
    let stem = api.entry.file.trim_end_matches(".yaml");
    if api.entry.is_main() { &api.title } else { stem.split_once('_').map_or(stem, |(_, name)| name) }
}

/// The value of `3gpp-Sbi-Callback`.
fn callback_name(api: &Api, name: &str) -> String {
    format!("{}_{}", service(api), api.entry.callbacks.get(name).map_or(name, String::as_str))
}

fn plain(model: &Model, operation: &Operation, path: &str, callback: Option<String>) -> String {
    format!(
        "impl wire::Operation for {} {{
            type Request = {};
            type Response = {};
            const INFO: wire::OperationInfo = wire::OperationInfo {{
                name: {:?}, path: {path:?}, scope: {:?}, callback: {callback:?}, request: {:?},
            }};
        }}\n",
        operation.marker(),
        model.body_type(operation.request.as_ref()),
        model.body_type(operation.response.as_ref()),
        operation.method,
        operation.scope,
        operation.request.as_deref().unwrap_or_default(),
    )
}

fn endpoint(model: &Model, operation: &Operation, path: &str) -> String {
    let codec = |name: &String| model.codec(&TypeRef::Named(name.clone()));
    let encode = match &operation.request {
        Some(name) => format!(
            "request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {{\nuse super::*;\n\nsupport::encode_request::<{}>(request)",
            codec(name)
        ),
        None => "(): &()) -> Result<Vec<u8>, wire::Invalid> {\nOk(Vec::new())".to_owned(),
    };
    let read = match &operation.response {
        Some(name) => format!(
            "body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {{
                use super::*;

                support::read_response::<{}>(body, bounds)",
            codec(name)
        ),
        None => "_: &[u8], _: wire::Bounds) -> Result<(), wire::Invalid> {\nOk(())".to_owned(),
    };
    let placements: String =
        operation.placements.iter().map(|(name, it)| format!("({name:?}, wire::Placement::{it}), ")).collect();
    let [parameters, request, response] = operation.types().map(|name| model.body_type(name));
    let Operation { method, verb, media_type, successes, scope, .. } = operation;
    let error_response = |(status, name)| {
        let body = model.body_type(Some(name));
        format!("\nimpl wire::ErrorResponse<{status}> for {} {{\ntype Body = {body};\n}}\n", operation.marker())
    };
    let error_responses: String = operation.error_bodies.iter().map(error_response).collect();
    format!(
        "impl wire::Endpoint for {} {{
            type Parameters = {parameters};
            type Request = {request};
            type Response = {response};
            const INFO: wire::EndpointInfo = wire::EndpointInfo {{
                name: {method:?}, service: API_NAME, base_path: BASE_PATH, method: {verb:?}, path: {path:?},
                parameters: &[{placements}], media_type: {media_type:?}, successes: &{successes:?}, scope: {scope:?},
            }};

            fn encode({encode}\n}}

            fn read({read}\n}}
        }}\n{error_responses}",
        operation.marker(),
    )
}
