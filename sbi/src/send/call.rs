//! What stays the same through all the attempts of one call.

use std::time::Duration;

use bytes::Bytes;
use http::Method;
use ngmlc_api::plumbing::{API_NAME, BASE_PATH, Endpoint, Operation};
use tokio::time::Instant;

use super::options::CallOptions;
use super::sender_state::SenderState;

/// The facts from the contract that decide how an operation is sent.
#[derive(Clone, Copy)]
pub(super) struct OperationMeta {
    /// The API's name, which is the scope of its tokens.
    pub service: &'static str,
    pub base_path: &'static str,
    /// For a notification, the value of `3gpp-Sbi-Callback`.
    pub callback: Option<&'static str>,
    /// `None` for a request without a body.
    pub media_type: Option<&'static str>,
    /// Whether it may be retried even if the peer may have processed it.
    pub is_idempotent: bool,
}

impl OperationMeta {
    pub const JSON: Self = Self {
        service: API_NAME,
        base_path: BASE_PATH,
        callback: None,
        media_type: Some("application/json"),
        is_idempotent: false,
    };

    pub const fn of_operation<O: Operation>() -> Self {
        Self { callback: O::INFO.callback, ..Self::JSON }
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

/// A request that has been validated and encoded.
pub(super) struct Request {
    pub meta: &'static OperationMeta,
    pub method: Method,
    pub body: Bytes,
}

pub(super) struct Call<'a> {
    pub sender: &'a SenderState,
    pub request: Request,
    pub options: &'a CallOptions<'a>,
    pub timeout: Duration,
    pub deadline: Instant,
}
