//! The dropshot API trait, and its implementation for anything that can handle a raw request.

use crate::model::{Model, Route};

pub fn module(model: &Model) -> String {
    let api = model.main();
    // The API version is a path variable, so that a request with a wrong version reaches our pipeline and gets a
    // `ProblemDetails`, and not dropshot's own 404.
    let (api_name, _) = api.base_path.rsplit_once('/').unwrap_or_default();
    let mut endpoints = String::new();
    let mut implementations = String::new();
    for operation in &api.operations {
        let Route::Path(path) = &operation.route else { continue };
        let response = match &operation.response {
            Some(name) => format!("dropshot::HttpResponseOk<{}>", model.types[name].rust),
            None => "dropshot::HttpResponseUpdatedNoContent".to_owned(),
        };
        let signature = format!(
            "async fn {}(cx: RequestContext<Self::Context>, request: Unread<{}>) -> Result<Answer<{response}>, Refusal>",
            operation.method,
            model.body_type(operation.request.as_ref()).trim_start_matches("super::")
        );
        endpoints += &format!(
            "\n/// `{path}`\n#[endpoint {{ method = POST, path = \"{api_name}/{{apiVersion}}{path}\" }}]\n{signature};\n"
        );
        implementations += &format!("\n{signature} {{ Ok(request.dispatch(&cx).await) }}\n");
    }
    format!(
        "//! The dropshot API.

        #![allow(missing_docs)]

        use dropshot::RequestContext;

        use super::types::*;
        use crate::plumbing::server::{{Answer, Dispatch, Endpoints, Refusal, Unread}};

        /// {} as dropshot endpoints.
        #[dropshot::api_description {{ module = \"description\" }}]
        pub trait Api {{
            /// What the endpoints share.
            type Context;
            {endpoints}}}

        impl<D: Dispatch> Api for Endpoints<D> {{
            type Context = D;
            {implementations}}}\n",
        api.title
    )
}
