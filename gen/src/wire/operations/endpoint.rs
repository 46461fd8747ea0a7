//! The operations of APIs other than Ngmlc_Location. Unlike its own, they may have any method, parameters, and several
//! statuses of success.

use super::parameters::{self, Address, Parameter};
use crate::wire::message::without_bom;
use crate::wire::{Bounds, Codec, DEFAULT_MAX_DEPTH, Direction, Fault, Invalid, Message, Reader, Rules};

/// The static description of an endpoint.
#[derive(Clone, Copy, Debug)]
pub struct EndpointInfo {
    /// Such as `register_nf_instance`.
    pub name: &'static str,
    /// The API's name, which is its OAuth2 scope.
    pub service: &'static str,
    /// Such as `/nnrf-nfm/v1`.
    pub base_path: &'static str,
    /// Such as `PUT`.
    pub method: &'static str,
    /// Below the base path, with each path parameter's name in braces.
    pub path: &'static str,
    /// Where each parameter goes.
    pub parameters: &'static [Parameter],
    /// The media type of the request's body, if it has one.
    pub media_type: Option<&'static str>,
    /// Each status of success, and whether it has a body.
    pub successes: &'static [(u16, bool)],
    /// Its own OAuth2 scope, if the contract gives one.
    pub scope: Option<&'static str>,
}

impl EndpointInfo {
    /// Whether sending it twice has the effect of sending it once (RFC 9110 clause 9.2.2).
    pub const fn is_idempotent(&self) -> bool {
        matches!(self.method.as_bytes(), b"GET" | b"PUT" | b"DELETE")
    }
}

/// An operation of an API other than Ngmlc_Location, as a type. `NfClient` in `ngmlc-server` calls any of them.
///
/// The generator implements it, in a module for each API, such as `amf::namf_loc`. It is not for you to implement.
pub trait Endpoint: Send + Sync + 'static {
    /// Its path, query and header parameters, as one object. Its extensions are added to the query.
    type Parameters: Message;
    /// The request's body, or `()`.
    type Request: Send + Sync;
    /// The body of the successes that have one, or `()`.
    type Response: Send + 'static;
    /// Its method, path and statuses.
    #[doc(hidden)]
    const INFO: EndpointInfo;

    /// Validates and encodes a request's body. The result is empty if the endpoint takes none.
    #[doc(hidden)]
    fn encode(request: &Self::Request) -> Result<Vec<u8>, Invalid>;

    /// Reads the body of a success.
    #[doc(hidden)]
    fn read(body: &[u8], bounds: Bounds) -> Result<Self::Response, Invalid>;

    /// Validates the parameters, and turns them into a path, a query and headers.
    #[doc(hidden)]
    fn address(parameters: &Self::Parameters) -> Result<Address, Invalid> {
        parameters::to_address(&parameters.to_json()?, Self::INFO.path, Self::INFO.parameters)
    }

    /// Decodes the body of a successful response, if its status has one. A status that the contract does not list may
    /// come with a body or without.
    #[doc(hidden)]
    fn content(status: u16, body: &[u8], bounds: Bounds) -> Result<Option<Self::Response>, Invalid> {
        let successes = Self::INFO.successes;
        let has_body = match successes.iter().find(|(listed, _)| *listed == status) {
            Some((_, has_body)) => *has_body,
            None => !body.is_empty() && successes.iter().any(|(_, has_body)| *has_body),
        };
        if has_body { Self::read(body, bounds).map(Some) } else { Ok(None) }
    }
}

/// Says that an operation's error response with this status has a body of its own type, and not only a `ProblemDetails`.
pub trait ErrorResponse<const STATUS: u16>: Endpoint {
    /// The type of that body.
    type Body: Message;
}

/// No rules but those of `readOnly` and `writeOnly`.
struct DirectionRules<const IS_REQUEST: bool>;

impl<const IS_REQUEST: bool> Rules for DirectionRules<IS_REQUEST> {
    const DIRECTION: Option<Direction> = Some(if IS_REQUEST { Direction::Request } else { Direction::Response });

    fn apply<T>(_: &T) -> Result<(), Fault> {
        Ok(())
    }
}

#[allow(dead_code, reason = "only the further APIs need it")]
pub(crate) fn encode_request<C: Codec>(request: &C::Value) -> Result<Vec<u8>, Invalid> {
    C::check::<DirectionRules<true>>(request, DEFAULT_MAX_DEPTH)?;
    let mut json = Vec::new();
    C::write(request, &mut json);
    Ok(json)
}

#[allow(dead_code, reason = "only the further APIs need it")]
pub(crate) fn read_response<C: Codec>(body: &[u8], bounds: Bounds) -> Result<C::Value, Invalid> {
    let response = Reader::document::<C>(without_bom(body), bounds.depth(), &mut bounds.meter())?;
    C::check::<DirectionRules<false>>(&response, bounds.depth())?;
    Ok(response)
}
