//! What the way of sending a request depends on, of all that the contract says of its operation.

use ngmlc_api::plumbing::{API_NAME, BASE_PATH, Endpoint, Operation};

#[derive(Clone, Copy)]
pub(super) struct OperationMeta {
    /// The API's name, which is the scope of its tokens.
    pub service: &'static str,
    pub base_path: &'static str,
    pub callback: Option<&'static str>,
    /// `None` for a request without a body.
    pub media_type: Option<&'static str>,
    /// Whether it may be repeated even if the peer may have acted on it.
    pub is_idempotent: bool,
}

impl OperationMeta {
    pub const PLAIN: Self = Self {
        service: API_NAME,
        base_path: BASE_PATH,
        callback: None,
        media_type: Some("application/json"),
        is_idempotent: false,
    };

    pub const fn of_operation<O: Operation>() -> Self {
        Self { callback: O::INFO.callback, ..Self::PLAIN }
    }

    pub const fn of_endpoint<E: Endpoint>() -> Self {
        Self {
            service: E::INFO.service,
            base_path: E::INFO.base_path,
            callback: None,
            media_type: E::INFO.media_type,
            is_idempotent: E::INFO.is_idempotent(),
        }
    }
}
