//! A marker type for each operation and notification.

use crate::model::{Model, Route};

pub fn module(model: &Model) -> String {
    let (mut code, mut visits) = (String::new(), String::new());
    for operation in &model.operations {
        let (path, callback, docs) = match &operation.route {
            Route::Path(path) => (path.as_str(), None, format!("`POST {}{path}`.", model.base_path)),
            Route::Callback(name, members) => (
                "",
                Some(format!("{}_{name}", model.title)),
                format!("The notification to `{}`.", members.join("` or `")),
            ),
        };
        let marker = operation.marker();
        visits += &format!("visitor.visit::<{marker}>();\n");
        code += &format!(
            "\n/// {docs}
            #[derive(Clone, Copy, Debug)]
            pub struct {marker};

            impl Operation for {marker} {{
                type Request = super::{};
                type Response = {};
                const INFO: OperationInfo = OperationInfo {{
                    name: {:?}, path: {path:?}, scope: {:?}, callback: {callback:?}, request: {:?},
                }};
            }}\n",
            model.types[&operation.request].rust,
            operation.response.as_ref().map_or("()".to_owned(), |name| format!("super::{}", model.types[name].rust)),
            operation.method,
            operation.scope,
            operation.request,
        );
    }
    let (name, version) = model.base_path[1..].split_once('/').unwrap_or_default();
    format!(
        "//! The operations and notifications.

        use crate::wire::{{Operation, OperationInfo, OperationVisitor}};

        /// The API's name: the first segment of its paths, and its OAuth2 scope.
        pub const API_NAME: &str = {name:?};
        /// The second segment of its paths.
        pub const API_MAJOR_VERSION: &str = {version:?};
        /// The part of each path between the apiRoot and the operation.
        pub const BASE_PATH: &str = {:?};
        /// The version of the OpenAPI document that the types were generated from.
        pub const API_VERSION: &str = {:?};
        {code}
        /// Shows the visitor each operation, then each notification.
        pub fn visit_operations(visitor: &mut impl OperationVisitor) {{\n{visits}}}\n",
        model.base_path, model.api_version
    )
}
