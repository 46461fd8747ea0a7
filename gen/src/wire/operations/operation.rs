//! Operations as types, so that sending and serving are each written once.

use crate::wire::{Bounds, Invalid, Message, advice, decode};

/// The static description of an operation or a notification.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OperationInfo {
    /// The name of its method, such as `provide_location`.
    pub name: &'static str,
    /// Its path below the API's base path. Empty for a notification.
    pub path: &'static str,
    /// Its own OAuth2 scope, if the contract gives one.
    pub scope: Option<&'static str>,
    /// For a notification, the value of `3gpp-Sbi-Callback`.
    pub callback: Option<&'static str>,
    /// The name of its request's type in the contract.
    pub request: &'static str,
}

/// An operation or a notification.
pub trait Operation: Send + Sync + 'static {
    /// The body of the request.
    type Request: Message;
    /// The body of a successful response, or `()`.
    type Response: Reply;
    /// Its name, path and scope.
    const INFO: OperationInfo;
}

/// Something that is done for each operation.
pub trait OperationVisitor {
    /// Is called once for `O`.
    fn visit<O: Operation>(&mut self);
}

/// The body of a successful response: a message, or `()` for none.
pub trait Reply: Sized + Send + 'static {
    /// Reads a received body.
    fn decode(body: &[u8], bounds: Bounds) -> Result<Self, Invalid>;
    /// Checks and writes the body, if there is one.
    fn encode(&self) -> Result<Option<Vec<u8>>, Invalid>;
    /// Its violations of the advisory rules, which the SDKs only log.
    fn advice(&self) -> Vec<Invalid> {
        Vec::new()
    }
}

impl Reply for () {
    fn decode(_: &[u8], _: Bounds) -> Result<(), Invalid> {
        Ok(())
    }

    fn encode(&self) -> Result<Option<Vec<u8>>, Invalid> {
        Ok(None)
    }
}

impl<M: Message> Reply for M {
    fn decode(body: &[u8], bounds: Bounds) -> Result<M, Invalid> {
        decode(body, bounds).map(|decoded| decoded.message)
    }

    fn encode(&self) -> Result<Option<Vec<u8>>, Invalid> {
        self.to_json().map(Some)
    }

    fn advice(&self) -> Vec<Invalid> {
        advice(self)
    }
}
