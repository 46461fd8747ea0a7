// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Nudm_UECM.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "nudm-uecm";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v1";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/nudm-uecm/v1";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "1.3.3";

/// `GET /nudm-uecm/v1/{ueId}/registrations/amf-3gpp-access`.
#[derive(Clone, Copy, Debug)]
pub struct Get3gppRegistration;

impl wire::Endpoint for Get3gppRegistration {
    type Parameters = super::Get3gppRegistrationParameters;
    type Request = ();
    type Response = super::Amf3GppAccessRegistration;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_3gpp_registration",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{ueId}/registrations/amf-3gpp-access",
        parameters: &[("ueId", wire::Placement::Path)],
        media_type: None,
        successes: &[(200, true)],
        scope: None,
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<Amf3GppAccessRegistration>(body, bounds)
    }
}

/// `GET /nudm-uecm/v1/{ueId}/registrations/location`.
#[derive(Clone, Copy, Debug)]
pub struct GetLocationInfo;

impl wire::Endpoint for GetLocationInfo {
    type Parameters = super::GetLocationInfoParameters;
    type Request = ();
    type Response = super::LocationInfo;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_location_info",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{ueId}/registrations/location",
        parameters: &[("ueId", wire::Placement::Path)],
        media_type: None,
        successes: &[(200, true)],
        scope: None,
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<LocationInfo>(body, bounds)
    }
}
