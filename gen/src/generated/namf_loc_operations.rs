// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Namf_Location.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "namf-loc";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v1";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/namf-loc/v1";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "1.3.1";

/// `POST /namf-loc/v1/{ueContextId}/provide-pos-info`.
#[derive(Clone, Copy, Debug)]
pub struct ProvidePositioningInfo;

impl wire::Endpoint for ProvidePositioningInfo {
    type Parameters = super::ProvidePositioningInfoParameters;
    type Request = super::RequestPosInfo;
    type Response = super::ProvidePosInfoExt;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "provide_positioning_info",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "POST",
        path: "/{ueContextId}/provide-pos-info",
        parameters: &[("ueContextId", wire::Placement::Path)],
        media_type: Some("application/json"),
        successes: &[(200, true), (204, false)],
        scope: None,
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<RequestPosInfo>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<ProvidePosInfoExt>(body, bounds)
    }
}

impl wire::ErrorResponse<409> for ProvidePositioningInfo {
    type Body = super::ProblemDetailsProvidePosInfo;
}

/// `POST /namf-loc/v1/{ueContextId}/provide-loc-info`.
#[derive(Clone, Copy, Debug)]
pub struct ProvideLocationInfo;

impl wire::Endpoint for ProvideLocationInfo {
    type Parameters = super::ProvideLocationInfoParameters;
    type Request = super::RequestLocInfo;
    type Response = super::ProvideLocInfo;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "provide_location_info",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "POST",
        path: "/{ueContextId}/provide-loc-info",
        parameters: &[("ueContextId", wire::Placement::Path)],
        media_type: Some("application/json"),
        successes: &[(200, true)],
        scope: None,
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<RequestLocInfo>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<ProvideLocInfo>(body, bounds)
    }
}

/// `POST /namf-loc/v1/{ueContextId}/cancel-pos-info`.
#[derive(Clone, Copy, Debug)]
pub struct CancelLocation;

impl wire::Endpoint for CancelLocation {
    type Parameters = super::CancelLocationParameters;
    type Request = super::CancelPosInfo;
    type Response = ();
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "cancel_location",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "POST",
        path: "/{ueContextId}/cancel-pos-info",
        parameters: &[("ueContextId", wire::Placement::Path)],
        media_type: Some("application/json"),
        successes: &[(204, false)],
        scope: None,
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<CancelPosInfo>(request)
    }

    fn read(_: &[u8], _: wire::Bounds) -> Result<(), wire::Invalid> {
        Ok(())
    }
}

/// The notification to `locationNotificationUri`.
#[derive(Clone, Copy, Debug)]
pub struct LocationNotify;

impl wire::Operation for LocationNotify {
    type Request = super::NotifiedPosInfoExt;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "location_notify",
        path: "",
        scope: None,
        callback: Some("Namf_Location_onUELocationNotification"),
        request: "NotifiedPosInfoExt",
    };
}
